"""The library's rings, and the terms of their polynomials."""

import re
from collections.abc import Iterable, Sequence
from ctypes import c_void_p
from fractions import Fraction
from functools import cached_property

from . import _library as c
from ._context import made, run, text
from ._numbers import buffer, unpacked, zeros

# The exponents of the variables, that of the field's generator, a numerator and a denominator.
Term = tuple[tuple[int, ...], int, int, int]


def field_text(
    characteristic: int, generator: str = "", modulus: Iterable[tuple[int, int]] = (), parameters: Sequence[str] = ()
) -> str:
    """A field as the library reads it. `modulus` has the coefficients, from the constant one up."""
    terms: list[str] = []
    for power, (top, bottom) in reversed(list(enumerate(modulus))):
        # Without its exponent, a first `a2` would be read as Singular's a^2.
        monomial = generator if power == 1 and terms else f"{generator}^{power}"
        size = Fraction(abs(top), bottom)
        if size:
            terms += ["-" if top < 0 else "+", f"{size}" if not power else f"{size}*" * (size != 1) + monomial]
    polynomial = " ".join(terms).removeprefix("+ ")
    if not characteristic and not parameters:
        return polynomial or "QQ"
    # SymPy's GF(4) has the characteristic 4, and must not pass for the field of that order.
    ground = (f"ZZ/{characteristic}" if characteristic else "QQ") + f"({', '.join(parameters)})" * bool(parameters)
    return ground + (polynomial and f"[{generator}]/({polynomial})")


def _field_argument(field: str | None) -> bytes | None:
    return None if field is None else c.encoded(field)


class Ring:
    """Two named variables over a field."""

    def __init__(self, pointer: c_void_p) -> None:
        self.pointer = pointer

    @staticmethod
    def named(variables: Sequence[str], field: str | None) -> "Ring":
        return Ring(made(c.bp_ring, c.ring_new, *map(c.encoded, variables), _field_argument(field)))

    @staticmethod
    def over(field: str) -> "Ring":
        """A ring for the sake of its field, in names that no generator has."""
        return Ring.named(["first_variable", "second_variable"], field)

    @staticmethod
    def inferred(texts: list[str], field: str | None) -> "Ring":
        return Ring(made(c.bp_ring, c.ring_infer, *c.strings(texts), _field_argument(field)))

    @staticmethod
    def of(ideal: c_void_p) -> "Ring":
        return Ring(made(c.bp_ring, c.ideal_ring, ideal))

    @cached_property
    def _names(self) -> list[str]:
        return text(c.ring_names, self.pointer).split()

    @property
    def variables(self) -> tuple[str, str]:
        return self._names[0], self._names[1]

    @property
    def generator(self) -> str:
        """The name of the field's generator; empty for a prime field."""
        return "".join(self._names[2:3])

    @property
    def characteristic(self) -> int:
        return int(c.ring_characteristic(self.pointer))

    @cached_property
    def modulus(self) -> tuple[tuple[int, int], ...]:
        return tuple(unpacked(made(c.bp_numbers, c.ring_minimal_polynomial, self.pointer)))

    @cached_property
    def field(self) -> str:
        return text(c.ring_field, self.pointer)

    def has_field_of(self, other: "Ring") -> bool:
        """The generators may have different names."""
        return self.field == other.field or self._unnamed_field() == other._unnamed_field()

    def _unnamed_field(self) -> str:
        return re.sub(rf"(?<!\w){re.escape(self.generator)}(?!\w)", "?", self.field) if self.generator else self.field

    @cached_property
    def parameters(self) -> list[str]:
        listed = re.match(r"QQ\((.*?)\)(?:\[|$)", self.field)
        return listed[1].split(", ") if listed else []

    @cached_property
    def centre(self) -> c_void_p:
        """Where the ring is local, as an ideal of two constants."""
        return made(c.bp_ideal, c.ring_point, self.pointer)

    @property
    def point(self) -> list[str]:
        return texts_of(self.centre)

    @cached_property
    def at_origin(self) -> "Ring":
        return Ring.of(self.centre)

    def __eq__(self, other: object) -> bool:
        return self is other or (isinstance(other, Ring) and self._key() == other._key())

    def __hash__(self) -> int:
        return hash(self._key())

    def _key(self) -> object:
        return self.variables, self.field, *self.point

    def __reduce__(self) -> tuple[object, ...]:
        """The point is not kept: the ring serves to read text, and an argument or an ideal has the point."""
        return Ring.named, (self.variables, self.field)

    def __str__(self) -> str:
        return f"{', '.join(self.variables)} over {self.field}"

    def parse(self, generators: str | list[str]) -> c_void_p:
        """The ideal in one text, or with one generator in each."""
        if isinstance(generators, str):
            return made(c.bp_ideal, c.ideal_parse, self.pointer, c.encoded(generators))
        return made(c.bp_ideal, c.ideal_parse_generators, self.pointer, *c.strings(generators))


def parsed_forms(texts: list[str], variables: Sequence[str] | None, field: str | None) -> c_void_p:
    names = None if variables is None else c.encoded(", ".join(variables))
    return made(c.bp_forms, c.forms_parse, *c.strings(texts), names, _field_argument(field))


def affine(forms: c_void_p) -> c_void_p:
    """The ideal of forms where their third variable is 1."""
    return made(c.bp_ideal, c.forms_affine, forms)


def texts_of_forms(forms: c_void_p) -> list[str]:
    return [form for form in text(c.forms_to_text, forms).split(", ") if form]


def texts_of(ideal: c_void_p) -> list[str]:
    return text(c.ideal_to_text, ideal).split(", ") if c.ideal_size(ideal) else []


def terms_of(ideal: c_void_p, forms: c_void_p | None = None) -> list[list[Term]]:
    """The terms of each generator, or of the `forms` whose affine ideal this is."""
    degrees = zeros(c.ideal_size(ideal))
    if forms is not None:
        run(c.forms_degrees, forms, buffer(degrees), len(degrees))
    rows = zeros(4 * c.ideal_term_count(ideal))
    coefficients = unpacked(made(c.bp_numbers, c.ideal_terms, ideal, buffer(rows), len(rows)))
    generators: list[list[Term]] = [[] for _ in degrees]
    entries = iter(rows)
    for generator, i, j, k, (top, bottom) in zip(entries, entries, entries, entries, coefficients, strict=True):
        monomial = (i, j) if forms is None else (i, j, degrees[generator] - i - j)
        generators[generator].append((monomial, k, top, bottom))
    return generators
