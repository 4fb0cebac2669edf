"""Lists of generators."""

import os
from collections.abc import Iterator
from ctypes import c_void_p
from functools import cached_property
from typing import Any, overload

from . import _library as c
from ._arguments import Plain, pair, prepared
from ._context import made, room_for, text
from ._methods import IdealMethods
from ._object import Located
from ._polynomial import Polynomial
from ._printed import quotient
from ._ring import Ring, texts_of
from ._system import System
from ._types import Field, IdealLike, Native, Point, Variables

__all__ = ["Ideal", "read_ideal"]


class Ideal(Located, IdealMethods, kind=c.IDEAL):
    """A sequence of generators, read once for many calls.

    Two are equal if they have the same ring and point, and the same generators in the same order.

    >>> I = bp.Ideal(["v^2", "u^3"])
    >>> I
    Ideal('v^2, u^3', variables=('u', 'v'))
    >>> list(I.integral_closure())
    ['u^3', 'u^2*v', 'v^2']
    """

    def __init__(
        self, generators: IdealLike, *, point: Point = None, field: Field = None, variables: Variables = None
    ) -> None:
        (value, centre), ring, self._system = prepared((generators, pair(point)), field, variables)
        if isinstance(value, str):
            self._pointer = (ring or Ring.inferred([value], None)).parse(value)
        elif isinstance(value, Ideal):
            self._pointer = value._pointer
        else:
            raise TypeError(f"expected polynomials, found {type(generators).__name__}")
        if isinstance(centre, Ideal):
            self._move_to(centre._pointer)
        elif isinstance(centre, Plain):
            given = centre.content
            self._move_to(
                Ring.of(self._pointer).at_origin.parse(
                    given if isinstance(given, str) else [quotient(*q) for q in given]
                )
            )

    def _move_to(self, point: c_void_p) -> None:
        self._pointer = made(c.bp_ideal, c.ideal_at, self._pointer, point)

    @cached_property
    def _ring(self) -> Ring:
        return Ring.of(self._pointer)

    @cached_property
    def _generators(self) -> list[Any]:
        return self._system.polynomials(self._pointer)

    def __len__(self) -> int:
        """The number of generators."""
        return int(c.ideal_size(self._pointer))

    def __iter__(self) -> Iterator[Polynomial | Native]:
        return iter(self._generators)

    @overload
    def __getitem__(self, index: int) -> Polynomial | Native: ...
    @overload
    def __getitem__(self, index: slice) -> list[Polynomial | Native]: ...
    def __getitem__(self, index: int | slice) -> Any:
        return self._generators[index]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Ideal):
            return NotImplemented
        return self._ring == other._ring and self._system.agrees_with(other._system) and str(self) == str(other)

    def __hash__(self) -> int:
        return hash(str(self))

    def __str__(self) -> str:
        return text(c.ideal_to_text, self._pointer)

    def __repr__(self) -> str:
        field = f", field={self.field!r}" * (self.field != "QQ")
        variables = f", variables={self.variables!r}" * (self.variables != ("x", "y"))
        point = f", point={', '.join(self._ring.point)!r}" * (self._ring.point != ["0", "0"])
        return f"Ideal({str(self) or []!r}{point}{field}{variables})"

    def __getstate__(self) -> tuple[Ring, list[str], list[str], System]:
        return self._ring, texts_of(self._pointer), self._ring.point, self._system

    def __setstate__(self, state: tuple[Ring, list[str], list[str], System]) -> None:
        ring, texts, point, self._system = state
        with room_for(*texts, *point):
            self._pointer = ring.parse(texts)
            self._move_to(ring.parse(point))


def read_ideal(path: str | os.PathLike[str], *, field: Field = None, variables: Variables = None) -> Ideal:
    """The ideal in a file of UTF-8 or UTF-16 text.

    >>> with open("ideal.txt", "w") as file:
    ...     print("ideal I = y2-x3, x5;", file=file)
    >>> bp.read_ideal("ideal.txt")
    Ideal('y^2 - x^3, x^5')
    """
    with open(path, "rb") as file:
        data = file.read()
    return Ideal(text(c.text_decode, data, len(data)), field=field, variables=variables)
