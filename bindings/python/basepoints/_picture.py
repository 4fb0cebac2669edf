"""Drawings of a cluster, and of all the places of a base locus."""

from collections.abc import Iterable
from ctypes import c_void_p
from typing import Any, Literal

from . import _library as c
from ._arguments import Whole, choice, prepared
from ._context import made, text
from ._errors import InvalidArgumentError
from ._object import Forms, Object
from ._ring import affine, parsed_forms
from ._types import Field, FormsLike, Variables

__all__ = ["Picture", "places_picture"]

Condense = Literal["auto", "all", "chains", "conjugates", "none"]
Diagram = Literal["dual-graph", "enriques"]
Format = Literal["svg", "tikz", "tex", "dot", "text"]
Label = Literal["value", "multiplicity", "self-intersection", "index", "none"] | Iterable[object]


class Picture(str):
    """The source of a drawing. A notebook shows an SVG as an image."""

    def _repr_svg_(self) -> str | None:
        return str(self) if self.startswith(("<svg", "<?xml")) else None

    def _repr_pretty_(self, printer: Any, _: bool) -> None:
        printer.text(self.rstrip("\n"))


def drawn(function: c.Function, pointer: c_void_p, label: Label, **settings: str | None) -> Picture:
    options = [f"{name.replace('_', '-')}={value}" for name, value in settings.items() if value is not None]
    options += [f"label={label}"] if isinstance(label, str) else [f"text={own}" for own in label]
    return Picture(text(function, pointer, *c.strings(options)))


def places_picture(
    ideal: FormsLike,
    surface: Literal["affine", "projective", "p1xp1"] | None = None,
    *,
    diagram: Diagram = "dual-graph",
    format: Format = "svg",
    label: Label = "value",
    title: str | None = None,
    condense: Condense = "auto",
    field: Field = None,
    variables: Variables = None,
) -> Picture:
    """One drawing of all the places of `base_locus`. The options are those of `Cluster.picture`.

    >>> with open("cremona.svg", "w", encoding="utf-8") as file:
    ...     print(bp.places_picture("y*z, x*z, x*y"), file=file)
    """
    (given, _), ring, _ = prepared((Whole(ideal), choice(surface)), field, variables)
    if isinstance(given, str):
        is_plane = ring is not None
        pointer = parsed_forms([given], None, None) if ring is None else ring.parse(given)
    elif isinstance(given, Object) and given._kind in (c.IDEAL, c.FORMS):
        is_plane, pointer = not isinstance(given, Forms), given._pointer
    else:
        raise TypeError(f"expected polynomials, found {type(ideal).__name__}")
    if not is_plane and not text(c.forms_third_variable, pointer).strip():
        is_plane, pointer = True, affine(pointer)
    if is_plane:
        places = made(c.bp_places, c.ideal_places, pointer, None if surface is None else c.encoded(surface))
    elif surface in (None, "projective"):
        places = made(c.bp_places, c.forms_places, pointer)
    else:
        raise InvalidArgumentError(f"forms in three variables lie on the projective plane, not on `{surface}`")
    return drawn(c.places_picture, places, label, diagram=diagram, format=format, title=title, condense=condense)
