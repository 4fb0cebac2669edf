"""Sage's polynomials, ideals and curves. This is imported only once one of them is given."""

import importlib
import sys
from contextlib import suppress
from typing import Any

# A pickle may lead here first, and Sage's modules can only be imported in Sage's own order.
for _whole in ("sage.all", "passagemath_singular", "passagemath_categories"):
    if "sage.rings.rational_field" not in sys.modules:
        with suppress(ImportError):
            importlib.import_module(_whole)

from sage.categories.finite_fields import FiniteFields
from sage.rings.ideal import Ideal_generic
from sage.rings.infinity import infinity
from sage.rings.integer_ring import ZZ
from sage.rings.number_field.number_field_base import NumberField
from sage.rings.polynomial.multi_polynomial import MPolynomial
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ
from sage.structure.element import Matrix, Vector, get_coercion_model

from . import _ring
from ._errors import InvalidArgumentError, InvalidRingError, inexact
from ._numbers import Column, column_of, ratio
from ._system import Foreign, Question, Terms, by_variable, chosen_variables, library_names, whole


def members(given: Any, is_whole: bool) -> list[Any] | None:
    """The generators of an ideal or a curve, or the entries of a matrix or a point; None for one polynomial."""
    if isinstance(given, Ideal_generic):
        return list(given.gens())
    if isinstance(given, (Matrix, Vector)):
        return list(given.list())
    if hasattr(given, "defining_polynomials"):
        # A subscheme, or a map.
        space, found = given.domain() if hasattr(given, "domain") else given, given.defining_polynomials()
    elif hasattr(given, "scheme") and hasattr(given, "codomain"):
        space, found, is_whole = given.codomain(), given, False
    else:
        return None
    space = space.ambient_space()
    if space.dimension_relative() != 2 or space.ngens() > 2 + is_whole:
        hint = "or the projective plane, not in" if is_whole else "plane, such as an affine_patch, and not in"
        raise InvalidArgumentError(f"{given} must lie in the affine {hint} {space}")
    return list(found)


def listed(f: Any) -> Terms:
    if not isinstance(f, (MPolynomial, Polynomial)):
        return _constant(f)
    parent = f.parent()
    if isinstance(parent.base_ring().zero(), (MPolynomial, Polynomial)):
        f = parent.flattening_morphism()(f)
    names = f.parent().variable_names()
    if isinstance(f, Polynomial):
        return Terms({names[0]: f.exponents()}, f.coefficients(), parent)
    return Terms(by_variable(names, f.exponents(as_ETuples=False)), f.coefficients(), parent)


def _constant(number: Any) -> Terms:
    parent = number.parent() if hasattr(number, "parent") else None
    if isinstance(parent, NumberField) or parent in FiniteFields():
        return Terms({}, [number], parent)
    try:
        return Terms({}, [QQ(ratio(number))], QQ)
    except TypeError as error:
        if isinstance(error, InvalidArgumentError):
            raise
        where = type(number).__name__ if parent is None else f"an element of {parent}"
        raise TypeError(f"expected a polynomial, found {where}; convert it to a ring such as QQ['x, y']") from None


def _flat(parent: Any) -> Any:
    """A tower such as QQ[x][y] as one ring; None for a field."""
    return parent.flattening_morphism().codomain() if hasattr(parent, "flattening_morphism") else None


def _base(parent: Any) -> Any:
    flat = _flat(parent)
    return parent if flat is None else flat.base_ring()


def _served(base: Any) -> Any:
    """The field of a ring of coefficients."""
    if not base.is_exact():
        raise inexact(base)
    if base is ZZ:
        return QQ
    if isinstance(base, NumberField) or (base.is_finite() and base.is_field() and _is_simple(base)):
        return base
    raise InvalidRingError(
        f"the coefficients lie in {base}, which is not ZZ, QQ, a NumberField or a GF; use change_ring"
    )


def _is_simple(field: Any) -> bool:
    return bool(field.order() == field.characteristic() or hasattr(field, "from_integer"))


def _absolute(field: Any) -> Any:
    """The field as one extension of its prime field; None if it is that."""
    if field.characteristic():
        return field if field.order() > field.characteristic() else None
    if field.absolute_degree() == 1:
        return None
    return field if field.is_absolute() else field.absolute_field("a")


def field_text(field: Any, generator: str | None = None) -> str:
    """A field, or a minimal polynomial."""
    if isinstance(field, (MPolynomial, Polynomial)):
        if _served(field.base_ring()) is not QQ:
            raise InvalidRingError(f"a minimal polynomial has rational coefficients, unlike {field}; give the field")
        return str(field)
    characteristic, absolute = int(_served(field).characteristic()), _absolute(_served(field))
    if absolute is None:
        return _ring.field_text(characteristic)
    modulus = [(int(c), 1) for c in absolute.modulus()] if characteristic else map(ratio, absolute.polynomial())
    return _ring.field_text(characteristic, generator or absolute.variable_name(), modulus)


class Adapter(Foreign):
    def __init__(self, question: Question) -> None:
        self.is_list = question.is_list
        self.parents = list(dict.fromkeys(f.parent for f in question.polynomials))
        # A bare rational number goes into any field.
        bases = [_base(parent) for parent in self.parents if parent is not QQ] or [QQ]
        try:
            self.field = _served(get_coercion_model().common_parent(*bases) if len(bases) > 1 else bases[0])
        except TypeError as error:
            if isinstance(error, InvalidArgumentError):
                raise
            raise InvalidRingError(f"no field holds all of {', '.join(map(str, bases))}") from None
        self.absolute = _absolute(self.field)
        self.extension = None if self.absolute is None else self.field
        self.variables = chosen_variables(question, self.variable)
        self.names, generator = library_names(self.variables, self.absolute.variable_name() if self.absolute else "a")
        self.ring = _ring.Ring.named(self.names[:2], field_text(self.field, generator))
        self.choose_parent()

    def variable(self, name: Any) -> Any:
        return str(name)

    def take_field_of(self, ring: _ring.Ring) -> None:
        if p := ring.characteristic:
            from sage.rings.finite_rings.finite_field_constructor import GF

            modulus = [top for top, _ in ring.modulus]
            self.field = GF((p, len(modulus) - 1), ring.generator, modulus=modulus, check_irreducible=False)
        else:
            from sage.rings.number_field import number_field

            modulus = QQ["x"]([QQ(coefficient) for coefficient in ring.modulus])
            self.field = number_field.NumberField(modulus, ring.generator, check=False)
        self.absolute = self.extension = self.field

    def choose_parent(self) -> None:
        rings = (parent for parent in self.parents if _flat(parent) is not None)
        fitting = (ring for ring in rings if set(self.variables) <= set(_flat(ring).variable_names()))
        self.parent: Any = next(fitting, None)
        if self.parent is None:
            self.parent = PolynomialRing(self.field, self.variables)
        elif _base(self.parent) is not self.field:
            self.parent = _flat(self.parent).change_ring(self.field)

    def integers(self, entries: list[int]) -> list[Any]:
        return list(map(ZZ, entries))

    def rational(self, top: int, bottom: int) -> Any:
        return QQ((top, bottom))

    def infinity(self) -> Any:
        return infinity

    def matrix(self, rows: list[list[int]], columns: int) -> Any:
        from sage.matrix.constructor import matrix

        return matrix(ZZ, len(rows), columns, rows)

    def coordinates(self, f: Terms) -> list[Column]:
        coefficients, base = f.coefficients, _base(f.parent)
        if base is ZZ or f.parent is QQ or (base is QQ and not self.field.characteristic()):
            return [column_of([c.as_integer_ratio() for c in coefficients])]
        if base is not self.field:
            if not self.field.has_coerce_map_from(base):
                raise InvalidRingError(f"the coefficients lie in {base}, and those of the ring in {self.field}")
            coefficients = list(map(self.field.coerce, coefficients))
        p, degree = int(self.field.characteristic()), max(len(self.ring.modulus) - 1, 1)
        if p:
            codes = list(map(int, coefficients)) if degree == 1 else [int(c.to_integer()) for c in coefficients]
            return [whole([code // unit % p for code in codes]) for unit in (p**k for k in range(degree))]
        if degree == 1:
            return [column_of([QQ(c).as_integer_ratio() for c in coefficients])]
        if self.absolute is not self.field:
            coefficients = list(map(self.absolute.structure()[1], coefficients))
        rows = [c.list() for c in coefficients]
        return [column_of([row[k].as_integer_ratio() for row in rows]) for k in range(degree)]

    def coefficient(self, top: int, bottom: int, power: int) -> Any:
        number = self.field(top if bottom == 1 else QQ((top, bottom)))
        if not power:
            return number
        root = self.absolute.gen()
        return number * (root if self.absolute is self.field else self.absolute.structure()[0](root)) ** power

    def polynomial(self, terms: dict[tuple[int, ...], Any]) -> Any:
        flat = _flat(self.parent)
        f = flat(self.spread(terms, flat.variable_names()))
        return f if flat is self.parent else self.parent.flattening_morphism().section()(f)

    def ideal(self, generators: list[Any]) -> Any:
        if self.is_list:
            return generators
        return (generators[0].parent() if generators else self.parent).ideal(generators)
