"""The kind in which answers come: Python's own, or that of a computer algebra system."""

import math
import re
from abc import ABC, abstractmethod
from array import array
from collections.abc import Callable, Collection, Iterable, Sequence
from ctypes import c_void_p
from fractions import Fraction
from itertools import compress
from typing import Any, NamedTuple

from . import _library as c
from ._context import made
from ._errors import InvalidRingError
from ._numbers import Column, buffer, int64s, packed
from ._polynomial import polynomial_in
from ._ring import Ring, terms_of, texts_of


class System:
    """Python's own numbers, and polynomials as text."""

    # The system's extension field. The library knows only its minimal polynomial, not which root is meant.
    extension: Any = None

    def integers(self, entries: list[int]) -> list[Any]:
        return entries

    def rational(self, top: int, bottom: int) -> Any:
        return Fraction(top, bottom)

    def infinity(self) -> Any:
        return math.inf

    def matrix(self, rows: list[list[int]], columns: int) -> Any:
        return rows

    def polynomials(self, ideal: c_void_p) -> list[Any]:
        ring = Ring.of(ideal)
        return [polynomial_in(ring, text) for text in texts_of(ideal)]

    def agrees_with(self, other: "System") -> bool:
        """Whether the fields' generators, if there are any, stand for one number."""
        if type(self) is not type(other) or self.extension is None or other.extension is None:
            return True
        return bool(self.extension == other.extension)


PYTHON = System()


class Terms(NamedTuple):
    """A polynomial, as a system lists it."""

    # For each variable, its exponent in each term.
    exponents: dict[Any, Sequence[int]]
    coefficients: Sequence[Any]
    # Its ring; None for an expression or a bare number.
    parent: Any


class Foreign(System, ABC):
    """A ring of another system, with two chosen variables."""

    ring: Ring
    variables: list[Any]
    # A variable that stands for the field's generator.
    root: Any = None

    @abstractmethod
    def coordinates(self, f: Terms) -> list[Column]:
        """For each power of the field's generator, its part in the coefficients."""

    @abstractmethod
    def coefficient(self, top: int, bottom: int, power: int) -> Any:
        """A rational multiple of a power of the field's generator."""

    @abstractmethod
    def polynomial(self, terms: dict[tuple[int, int], Any], names: tuple[str, str] | None) -> Any:
        """A polynomial in the two variables, or in others with these names."""

    def ideal(self, generators: list[Any]) -> Any:
        return generators

    def polynomials(self, ideal: c_void_p) -> list[Any]:
        names, polynomials = Ring.of(ideal).variables, []
        for listed in terms_of(ideal):
            terms: dict[tuple[int, int], Any] = {}
            for i, j, k, top, bottom in listed:
                part = self.coefficient(top, bottom, k)
                terms[i, j] = terms[i, j] + part if (i, j) in terms else part
            polynomials.append(self.polynomial(terms, None if names == self.ring.variables else names))
        return polynomials

    def handed_over(self, generators: list[Terms]) -> c_void_p:
        for f in generators:
            for variable, exponents in f.exponents.items():
                if variable not in self.variables and variable != self.root and any(exponents):
                    x, y = self.variables
                    raise InvalidRingError(f"{variable} is a third variable: the ring has only {x} and {y}")
        columns = (
            ([f.exponents.get(v) for v in (*self.variables, self.root)], self.coordinates(f)) for f in generators
        )
        return ideal_of(self.ring, columns)


def ideal_of(ring: Ring, generators: Iterable[tuple[list[Sequence[int] | None], list[Column]]]) -> c_void_p:
    """Each generator has the exponents of the variables and the field's generator, and its coordinates."""
    rows, count = array("q"), 0
    numerators: list[int] = []
    denominators: list[int] = []
    for count, (exponents, coordinates) in enumerate(generators, 1):
        for power, (tops, bottoms) in enumerate(coordinates):
            kept = list(compress(tops, tops))
            block = array("q", [count - 1, 0, 0, power]) * len(kept)
            for place, column in enumerate(exponents, 1):
                if column is not None:
                    block[place::4] = int64s(column if len(kept) == len(tops) else compress(column, tops))
            rows += block
            numerators += kept
            denominators += compress(bottoms, tops)
    coefficients = packed(numerators, denominators)
    return made(c.bp_ideal, c.ideal_from_terms, ring.pointer, count, buffer(rows), len(numerators), coefficients)


def by_variable(variables: Sequence[Any], monomials: Collection[Sequence[int]]) -> dict[Any, Sequence[int]]:
    columns = zip(*monomials, strict=True) if monomials else [()] * len(variables)
    return dict(zip(variables, columns, strict=True))


def whole(integers: Sequence[int]) -> Column:
    return integers, [1] * len(integers)


def _alphabetical(variable: Any) -> tuple[bool, str, int, str]:
    """The order in which the library takes the variables of a text."""
    name = str(variable)
    return name != "x", re.sub(r"[\W\d_]+$", "", name), len(name), name


def two_variables(
    polynomials: list[Terms], wanted: Sequence[Any] | None, named: Callable[[Any], Any], reserved: str = ""
) -> list[Any]:
    """Those that are wanted; or else those in use, in their ring's order, with others to make two.

    `named` makes a variable, and `reserved` is the name of one that stands for the field's generator.
    """
    ordered = [v for f in polynomials if f.parent is not None and len(f.exponents) > 1 for v in f.exponents]
    loose = sorted(dict.fromkeys(v for f in polynomials for v in f.exponents), key=_alphabetical)
    declared = [v for v in dict.fromkeys(ordered + loose) if str(v) != reserved]
    if wanted is not None:
        by_name = {str(v): v for v in reversed(declared)}
        return [by_name[w] if isinstance(w, str) and w in by_name else named(w) for w in wanted]
    used = [v for v in declared if any(any(f.exponents.get(v, ())) for f in polynomials)]
    if len(used) > 2:
        raise InvalidRingError(f"the polynomials use {', '.join(map(str, used))}, and only two variables are served")
    chosen = (used + [v for v in declared if v not in used])[:2]
    if len(chosen) == 2:
        return [v for v in declared if v in chosen]
    if not chosen:
        return [named("x"), named("y")]
    return [named("x"), *chosen] if str(chosen[0]) == "y" else [*chosen, named("y")]


def library_names(variables: Sequence[Any], generator: str = "a") -> tuple[list[str], str]:
    """Names for two variables and a field's generator: their own, where the library can read them."""
    names = [str(variable) for variable in variables]
    if names[0] == names[1] or not all(re.fullmatch(r"[^\W\d_]\w*", name) for name in names):
        names = ["x", "y"]
    return names, next(name for name in (generator, "a", "b", "c") if name not in names)
