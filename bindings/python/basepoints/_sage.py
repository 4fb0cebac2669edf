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
from sage.rings.fraction_field import FractionField_generic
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
from ._printed import Reader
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
    if _flat(parent) is not parent:
        f = parent.flattening_morphism()(f)
    names = f.parent().variable_names()
    if isinstance(f, Polynomial):
        return Terms({names[0]: f.exponents()}, f.coefficients(), parent)
    return Terms(by_variable(names, f.exponents(as_ETuples=False)), f.coefficients(), parent)


def _constant(number: Any) -> Terms:
    parent = number.parent() if hasattr(number, "parent") else None
    if isinstance(parent, NumberField) or parent in FiniteFields() or _has_parameters(parent):
        return Terms({}, [number], parent)
    try:
        return Terms({}, [QQ(ratio(number))], QQ)
    except TypeError as error:
        if isinstance(error, InvalidArgumentError):
            raise
        where = type(number).__name__ if parent is None else f"an element of {parent}"
        raise TypeError(f"expected a polynomial, found {where}; convert it to a ring such as QQ['x, y']") from None


def _is_polynomial_ring(ring: Any) -> bool:
    return hasattr(ring, "flattening_morphism")


def _has_parameters(field: Any) -> bool:
    return isinstance(field, FractionField_generic) and _is_polynomial_ring(field.ring())


def _flat(parent: Any) -> Any:
    """A tower such as QQ[x][y] as one ring; None for a field. In QQ[s][x, y], s is a parameter."""
    if not _is_polynomial_ring(parent):
        return None
    is_tower = parent.ngens() == 1 and _is_polynomial_ring(parent.base_ring())
    return parent.flattening_morphism().codomain() if is_tower else parent


def _base(parent: Any) -> Any:
    flat = _flat(parent)
    return parent if flat is None else flat.base_ring()


def _served(base: Any) -> Any:
    """The field of a ring of coefficients."""
    if not base.is_exact():
        raise inexact(base)
    if base is ZZ:
        return QQ
    if _is_polynomial_ring(base) or _has_parameters(base):
        ring = base if _is_polynomial_ring(base) else base.ring()
        constants = _served(ring.base_ring())
        if not _has_parameters(constants) and (_absolute(constants) or constants) is constants:
            return ring.change_ring(constants).fraction_field()
    elif isinstance(base, NumberField) or (base.is_finite() and base.is_field() and _is_simple(base)):
        return base
    raise InvalidRingError(
        f"the coefficients lie in {base}, which is not ZZ, QQ, a NumberField, a GF or one ring of parameters; use change_ring"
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
    field, parameters = _served(field), ()
    if _has_parameters(field):
        field, parameters = field.base_ring(), field.variable_names()
    characteristic, absolute = int(field.characteristic()), _absolute(field)
    if absolute is None:
        return _ring.field_text(characteristic, parameters=parameters)
    modulus = [(int(c), 1) for c in absolute.modulus()] if characteristic else map(ratio, absolute.polynomial())
    return _ring.field_text(characteristic, generator or absolute.variable_name(), modulus, parameters)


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
        self.parameters = {name: name for name in self.field.variable_names()} if _has_parameters(self.field) else {}
        if self.parameters and question.variables is None and not any(map(_is_polynomial_ring, self.parents)):
            raise TypeError(f"expected a polynomial, found an element of {self.field}; take its numerator")
        self.absolute = _absolute(self.field.base_ring() if self.parameters else self.field)
        self.extension = None if self.absolute is None else self.field
        self.variables = chosen_variables(question, self.variable, self.parameters)
        self.names, generator = library_names(self.variables, self.absolute.variable_name() if self.absolute else "a")
        if self.parameters and self.absolute:
            # Sage prints the coefficients in this name.
            generator = self.absolute.variable_name()
        self.ring = _ring.Ring.named(self.names[:2], field_text(self.field, generator))
        self.choose_parent()

    def variable(self, name: Any) -> Any:
        return str(name)

    def take_field_of(self, ring: _ring.Ring) -> None:
        self.parameters = {name: name for name in ring.parameters}
        if self.parameters:
            self.field = QQ[tuple(ring.parameters)].fraction_field()
            if ring.generator:
                modulus = self._reader([ring.generator], None).terms(ring.field.partition("]/(")[2][:-1])
                polynomials = PolynomialRing(self.field, ring.generator)
                self.field = polynomials.quotient(polynomials({k: c for (k,), c in modulus.items()}), ring.generator)
        elif len(ring.modulus) <= 2:
            self.field = self.field.prime_subfield()
        elif p := ring.characteristic:
            from sage.rings.finite_rings.finite_field_constructor import GF

            listed = [top for top, _ in ring.modulus]
            self.field = GF((p, len(listed) - 1), ring.generator, modulus=listed, check_irreducible=False)
        else:
            from sage.rings.number_field import number_field

            minimal = QQ["x"]([QQ(coefficient) for coefficient in ring.modulus])
            self.field = number_field.NumberField(minimal, ring.generator, check=False)
        is_extension = ring.generator and (self.parameters or len(ring.modulus) > 2)
        self.absolute = self.extension = self.field if is_extension else None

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
            self._require_coercion(base)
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

    def coefficient_texts(self, f: Terms) -> list[str]:
        self._require_coercion(_base(f.parent))
        numbers = map(self.field.coerce, f.coefficients)
        if not _has_parameters(self.field):
            return [f"({c})" for c in numbers]
        return [f"({c.numerator()})/({c.denominator()})" for c in numbers]

    def _require_coercion(self, base: Any) -> None:
        if not self.field.has_coerce_map_from(base):
            raise InvalidRingError(f"the coefficients lie in {base}, and those of the ring in {self.field}")

    def reader(self) -> Reader:
        return self._reader(self.names, self.absolute and self.field(self.absolute.gen()))

    def _reader(self, variables: list[str], root: Any) -> Reader:
        functions = self.field if _has_parameters(self.field) else self.field.base_ring()
        values = dict(zip(self.parameters, map(self.field, functions.gens()), strict=True))
        return Reader(variables, {**values, self.ring.generator: root}, self.field)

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
