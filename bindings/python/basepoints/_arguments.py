"""From the arguments of a function to those of bp_call."""

from collections.abc import Iterable, Mapping, Sized
from collections.abc import Set as AbstractSet
from numbers import Number, Rational
from typing import Any, NamedTuple

from . import _library as c
from ._errors import InvalidArgumentError
from ._generators import generators_of, in_one_ring
from ._numbers import ratio
from ._object import Object, Record
from ._polynomial import Polynomial
from ._printed import quotient
from ._ring import Ring
from ._system import PYTHON, Foreign, System


class Plain(NamedTuple):
    """An argument that holds no polynomials: a text, or numerators and denominators."""

    content: str | tuple[tuple[int, int], ...]


class Clusters(NamedTuple):
    members: tuple[Object, ...]


class Whole(NamedTuple):
    """Polynomials on a whole surface, which may be homogeneous in three variables."""

    content: Any


def numeric(given: Any) -> Plain | None:
    """A number, or a list of them."""
    if given is None or isinstance(given, str):
        return choice(given)
    is_list = isinstance(given, (Sized, Iterable)) and not isinstance(given, (Number, bytes, Mapping, AbstractSet))
    return Plain(tuple(map(ratio, given if is_list else [given])))


def choice(given: str | None) -> Plain | None:
    if given is not None and not isinstance(given, str):
        raise TypeError(f"expected text, found {type(given).__name__}")
    return None if given is None else Plain(given)


def pair(given: Any) -> Plain | list[Any] | None:
    """A point. Coordinates that are not rational have a say in the field, as generators do."""
    if given is None or isinstance(given, str):
        return choice(given)
    if isinstance(given, AbstractSet) or len(coordinates := generators_of(given)) != 2:
        raise InvalidArgumentError(f"`point` must be two elements of the field, not {given}")
    if all(isinstance(q, Rational) for q in coordinates):
        return numeric(coordinates)
    if all(isinstance(q, (str, Rational)) for q in coordinates):
        return Plain(", ".join(q if isinstance(q, str) else quotient(*ratio(q)) for q in coordinates))
    return coordinates


def cluster_list(given: Any) -> Clusters | str | None:
    if given is None or isinstance(given, str):
        return given
    members = tuple(map(_unwrapped, [given] if isinstance(given, (Object, Record)) else given))
    for member in members:
        if not isinstance(member, Object) or member._kind != c.CLUSTER:
            raise TypeError(f"expected clusters or places, found {type(member).__name__}")
    return Clusters(members)


def _unwrapped(given: Any) -> Any:
    """A place stands for its cluster."""
    return getattr(given, "cluster", given) if isinstance(given, Record) else given


class Arguments(NamedTuple):
    values: tuple[Object | Plain | Clusters | str | None, ...]
    # In which text is read; None to leave that to the library.
    ring: Ring | None
    system: System


def prepared(given: tuple[Any, ...], field: Any = None, variables: Any = None) -> Arguments:
    values, system, lists, whole = list(given), PYTHON, {}, None
    for k, value in enumerate(given):
        if value is None or type(value) is str or type(value) is Plain:
            continue
        if isinstance(value, Whole):
            # A ring may have a spare third variable, so another surface overrules homogeneous generators.
            is_plane = any(isinstance(other, Plain) and other.content in ("affine", "p1xp1") for other in given)
            value, whole = value.content, None if is_plane else k
        values[k] = value = _unwrapped(value)
        if isinstance(value, Object):
            if system is PYTHON:
                system = value._system
            elif not system.agrees_with(value._system):
                fields = f"{system.extension} and {value._system.extension}"
                raise InvalidArgumentError(f"the arguments must be in one ring, but their fields are {fields}")
        elif isinstance(value, Clusters):
            system = _common_home(value.members, system)
        elif isinstance(value, Polynomial) or not (value is None or isinstance(value, str)):
            lists[k] = generators_of(value, is_whole=k == whole)
    if not lists and field is None and variables is None:
        # Branch data has no ring, and its equations belong in the one that it came from.
        if system is not PYTHON and isinstance(system, Foreign) and str not in map(type, values):
            return Arguments(tuple(values), system.ring, system)
        return Arguments(tuple(values), None, system)
    ring, system = in_one_ring(values, lists, whole, system, field, variables)
    return Arguments(tuple(values), ring, system)


def _common_home(clusters: tuple[Object, ...], system: System) -> System:
    """That of the questions, since each place has a field of its own."""
    for home in (cluster._system.home or cluster._system for cluster in clusters):
        if not system.agrees_with(home):
            raise InvalidArgumentError(f"the clusters lie over two fields, {system.extension} and {home.extension}")
        if system is PYTHON or (system.extension is None and home.extension is not None):
            system = home
    return system
