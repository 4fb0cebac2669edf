"""The kind in which answers come: Python's own, or that of a computer algebra system."""

import copy
import math
import re
from abc import ABC, abstractmethod
from array import array
from collections.abc import Callable, Collection, Iterable, Sequence
from ctypes import c_void_p
from fractions import Fraction
from itertools import chain, compress, count
from typing import Any, NamedTuple

from . import _library as c
from ._context import made, text
from ._errors import InvalidRingError
from ._numbers import Column, buffer, int64s, packed
from ._polynomial import polynomial_in
from ._printed import Reader
from ._ring import Ring, Term, affine, terms_of, texts_of, texts_of_forms


class System:
    """Python's own numbers, and polynomials as text."""

    # The system's extension field. The library knows only its minimal polynomial, not which root is meant.
    extension: Any = None
    # That of the question, if this serves another ring of its answer.
    home: "System | None" = None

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

    def forms(self, forms: c_void_p) -> Any:
        ring, third = Ring.of(affine(forms)), text(c.forms_third_variable, forms).strip()
        return [polynomial_in(ring, form, third) for form in texts_of_forms(forms)]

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


class Question(NamedTuple):
    """What decides the ring of a call."""

    polynomials: list[Terms]
    # The keywords, or what another argument has.
    variables: Sequence[Any] | None
    field: Any
    # Whether the generators came in a list, and whether they may be forms in three variables.
    is_list: bool
    is_whole: bool


class Foreign(System, ABC):
    """A ring of another system, with two chosen variables or the three of forms."""

    ring: Ring
    variables: list[Any]
    # Those of the variables in the library.
    names: list[str]
    # A variable that stands for the field's generator.
    root: Any = None
    # The variables that stand for the field's parameters, by their names in the library.
    parameters: dict[str, Any]

    @abstractmethod
    def variable(self, name: Any) -> Any: ...

    @abstractmethod
    def take_field_of(self, ring: Ring) -> None: ...

    @abstractmethod
    def choose_parent(self) -> None:
        """Finds the ring of the answers, once the variables and the field are known."""

    @abstractmethod
    def coordinates(self, f: Terms) -> list[Column]:
        """For each power of the field's generator, its part in the coefficients."""

    @abstractmethod
    def coefficient(self, top: int, bottom: int, power: int) -> Any:
        """A rational multiple of a power of the field's generator."""

    @abstractmethod
    def polynomial(self, terms: dict[tuple[int, ...], Any]) -> Any: ...

    @abstractmethod
    def coefficient_texts(self, f: Terms) -> list[str]:
        """Over a field with parameters, in place of `coordinates`."""

    @abstractmethod
    def reader(self) -> Reader:
        """Over a field with parameters, in place of `coefficient`."""

    def ideal(self, generators: list[Any]) -> Any:
        return generators

    def adapted(self, ring: Ring, *third: str) -> "Foreign":
        """For an answer in other variables, as a series is, or over a greater field, as a place is."""
        home, names = self.home or self, [*ring.variables, *third]
        assert isinstance(home, Foreign)
        source = next((known for known in (self, home) if known.ring.has_field_of(ring)), None)
        if source is not None and source.names == names:
            return source
        other, own = copy.copy(source or home), dict(zip(home.names, home.variables, strict=True))
        other.home, other.ring, other.names = home, ring.at_origin, names
        other.variables = [own[name] if name in own else self.variable(name) for name in names]
        if source is None:
            other.take_field_of(ring)
        other.choose_parent()
        return other

    def polynomials(self, ideal: c_void_p) -> list[Any]:
        adapter = self.adapted(Ring.of(ideal))
        return adapter._read(texts_of(ideal)) if adapter.parameters else list(map(adapter._summed, terms_of(ideal)))

    def forms(self, forms: c_void_p) -> Any:
        ideal = affine(forms)
        adapter = self.adapted(Ring.of(ideal), text(c.forms_third_variable, forms).strip())
        if adapter.parameters:
            return adapter.ideal(adapter._read(texts_of_forms(forms)))
        return adapter.ideal(list(map(adapter._summed, terms_of(ideal, forms))))

    def _read(self, texts: list[str]) -> list[Any]:
        return list(map(self.polynomial, map(self.reader().terms, texts)))

    def symbol_names(self) -> dict[Any, str]:
        """Of the variables that stand for elements of the field."""
        return {v: name for name, v in {**self.parameters, self.ring.generator: self.root}.items() if v is not None}

    def _written(self, f: Terms) -> str:
        names = {**dict(zip(self.variables[:2], self.names[:2], strict=True)), **self.symbol_names()}
        factors = [[f"{name}^{k}" for k in f.exponents[v]] for v, name in names.items() if v in f.exponents]
        return " + ".join(map("*".join, zip(self.coefficient_texts(f), *factors, strict=True))) or "0"

    def _summed(self, listed: list[Term]) -> Any:
        terms: dict[tuple[int, ...], Any] = {}
        for monomial, power, top, bottom in listed:
            part = self.coefficient(top, bottom, power)
            terms[monomial] = terms[monomial] + part if monomial in terms else part
        return self.polynomial(terms)

    def spread(self, terms: dict[tuple[int, ...], Any], variables: Sequence[Any]) -> dict[tuple[int, ...], Any]:
        """The terms, in a ring that has more variables or another order of them."""
        places = [self.variables.index(v) if v in self.variables else -1 for v in variables]
        return {tuple(0 if k < 0 else monomial[k] for k in places): number for monomial, number in terms.items()}

    def handed_over(self, generators: list[Terms]) -> c_void_p:
        """Their ideal, where any third variable is 1."""
        allowed = [*self.variables, *self.symbol_names()]
        for f in generators:
            for variable, exponents in f.exponents.items():
                if variable not in allowed and any(exponents):
                    known = ", ".join(map(str, self.variables))
                    raise InvalidRingError(f"{variable} is one variable too many: the ring has only {known}")
        if self.parameters:
            return self.ring.parse(list(map(self._written, generators)))
        read = (*self.variables[:2], self.root)
        return ideal_of(self.ring, (([f.exponents.get(v) for v in read], self.coordinates(f)) for f in generators))

    def homogeneous(self, ideal: c_void_p, generators: list[Terms]) -> c_void_p:
        """The forms that were handed over as `ideal`."""
        degrees = [_degrees(f, self.variables) for f in generators]
        for number, found in enumerate(degrees, 1):
            if len(found) > 1:
                known = ", ".join(map(str, self.variables))
                raise InvalidRingError(
                    f"generator {number} is not homogeneous in {known}: give two variables, or forms in three"
                )
        listed = int64s(max(found, default=0) for found in degrees)
        return made(c.bp_forms, c.forms_new, ideal, self.names[2].encode(), buffer(listed), len(listed))


def _degrees(f: Terms, variables: Sequence[Any]) -> set[int]:
    """Those of its terms."""
    return set(map(sum, zip(*(f.exponents[v] for v in variables if v in f.exponents), strict=True)))


def ideal_of(ring: Ring, generators: Iterable[tuple[list[Sequence[int] | None], list[Column]]]) -> c_void_p:
    """Each generator has the exponents of the variables and the field's generator, and its coordinates."""
    rows, size = array("q"), 0
    numerators: list[int] = []
    denominators: list[int] = []
    for size, (exponents, coordinates) in enumerate(generators, 1):
        for power, (tops, bottoms) in enumerate(coordinates):
            kept = list(compress(tops, tops))
            block = array("q", [size - 1, 0, 0, power]) * len(kept)
            for place, column in enumerate(exponents, 1):
                if column is not None:
                    block[place::4] = int64s(column if len(kept) == len(tops) else compress(column, tops))
            rows += block
            numerators += kept
            denominators += compress(bottoms, tops)
    coefficients = packed(numerators, denominators)
    return made(c.bp_ideal, c.ideal_from_terms, ring.pointer, size, buffer(rows), len(numerators), coefficients)


def by_variable(variables: Sequence[Any], monomials: Collection[Sequence[int]]) -> dict[Any, Sequence[int]]:
    columns = zip(*monomials, strict=True) if monomials else [()] * len(variables)
    return dict(zip(variables, columns, strict=True))


def whole(integers: Sequence[int]) -> Column:
    return integers, [1] * len(integers)


def alphabetical(variable: Any) -> tuple[bool, str, int, str]:
    """The order in which the library takes the variables of a text."""
    name = str(variable)
    return name != "x", re.sub(r"[\W\d_]+$", "", name), len(name), name


def chosen_variables(question: Question, named: Callable[[Any], Any], reserved: Collection[str] = ()) -> list[Any]:
    """Those that are wanted; or else those in use, in their ring's order, with others to make two.

    Forms have all three variables of their ring. `named` makes a variable, and `reserved` has the
    names of those that stand for elements of the field.
    """
    polynomials = question.polynomials
    ordered = [v for f in polynomials if f.parent is not None and len(f.exponents) > 1 for v in f.exponents]
    loose = sorted(dict.fromkeys(v for f in polynomials for v in f.exponents), key=alphabetical)
    declared = [v for v in dict.fromkeys(ordered + loose) if str(v) not in reserved]
    if question.variables is not None:
        by_name = {str(v): v for v in reversed(declared)}
        wanted = [by_name[w] if isinstance(w, str) and w in by_name else named(w) for w in question.variables]
        if len(set(wanted)) < len(wanted) or len(wanted) > 2 + question.is_whole:
            raise InvalidRingError(f"{', '.join(map(str, wanted))} cannot be the variables of these arguments")
        return wanted
    used = [v for v in declared if any(any(f.exponents.get(v, ())) for f in polynomials)]
    if question.is_whole and len(declared) == 3 and all(len(_degrees(f, declared)) <= 1 for f in polynomials):
        return declared
    if len(used) > 2 + question.is_whole:
        served = "two variables" + ", or forms in three," * question.is_whole
        raise InvalidRingError(
            f"the polynomials use {', '.join(map(str, used))}, and only {served} are served. For parameters, "
            "name the `variables` in SymPy, and in Sage take a ring such as QQ['s']['x, y']"
        )
    chosen = (used + [v for v in declared if v not in used])[: max(len(used), 2)]
    if len(chosen) >= 2:
        return [v for v in declared if v in chosen]
    if not chosen:
        return [named("x"), named("y")]
    return [named("x"), *chosen] if str(chosen[0]) == "y" else [*chosen, named("y")]


def is_name(text: str) -> bool:
    return re.fullmatch(r"[^\W\d_]\w*", text) is not None


def library_names(variables: Sequence[Any], generator: str = "a", taken: Collection[str] = ()) -> tuple[list[str], str]:
    """Names for the variables and a field's generator: their own, where the library can read them."""
    names = [str(variable) for variable in variables]
    if len(set(names)) < len(names) or not all(map(is_name, names)):
        names = ["x", "y", "z"][: len(names)]
    candidates = chain([generator, "a", "b"], (f"a_{k}" for k in count(1)))
    return names, next(name for name in candidates if name not in names and name not in taken)
