"""SymPy's expressions and polynomials. This is imported only once one of them is given."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import sympy
from sympy.polys.domains.domain import Domain
from sympy.polys.polyerrors import BasePolynomialError
from sympy.polys.rings import PolyElement, PolyRing

from . import _ring
from ._errors import InvalidArgumentError, InvalidRingError, inexact
from ._numbers import Column, column_of, ratio
from ._system import Foreign, Question, Terms, by_variable, chosen_variables, library_names, whole


def members(given: Any, is_whole: bool) -> list[Any] | None:
    """The generators in a collection; None for one polynomial."""
    collections = sympy.MatrixBase, sympy.Tuple, sympy.GroebnerBasis, sympy.Point
    return list(given) if isinstance(given, collections) else None


class Parent(NamedTuple):
    """Where a polynomial lies that is not an expression."""

    symbols: tuple[Any, ...]
    # None if the coefficients are expressions.
    domain: Any
    # That of a sparse ring; None for a Poly.
    order: Any


def listed(f: Any) -> Terms:
    if isinstance(f, sympy.Poly):
        return _listed(f.as_dict(native=True), Parent(f.gens, f.domain, None))
    if isinstance(f, PolyElement):
        return _listed(f, Parent(f.ring.symbols, f.ring.domain, f.ring.order))
    if not isinstance(f, sympy.Basic):
        f = sympy.Rational(*ratio(f))
    if not isinstance(f, sympy.Expr) or not f.is_commutative:
        raise TypeError(f"expected a polynomial, found SymPy's {type(f).__name__}")
    terms = _expanded(f, is_final=False) or _expanded(f.expand(), is_final=True)
    assert terms is not None
    return terms


def _listed(terms: dict[tuple[int, ...], Any], parent: Parent) -> Terms:
    for symbol in parent.symbols:
        if not symbol.is_symbol:
            raise InvalidRingError(f"the generator {symbol} of a Poly is not a symbol; try its as_expr()")
    coefficients = list(terms.values())
    if parent.domain.is_EX and not any(c.ex.free_symbols for c in coefficients):
        coefficients, parent = [c.ex for c in coefficients], parent._replace(domain=None)
        _refuse_floats(*coefficients)
    return Terms(by_variable(parent.symbols, terms), coefficients, parent)


def _refuse_floats(*expressions: Any) -> None:
    for expression in expressions:
        if floats := expression.atoms(sympy.Float):
            raise inexact(floats.pop())


def _expanded(f: Any, is_final: bool) -> Terms | None:
    """The terms of a sum of monomials, several times faster than Poly finds them, and with no dense list.

    For any other expression this gives None, or if that `is_final` refuses it.
    """
    terms = sympy.Add.make_args(f)
    exponents: dict[Any, Any] = {}
    coefficients = [sympy.S.One] * len(terms)
    for k, term in enumerate(terms):
        for factor in term.args if term.is_Mul else (term,):
            if factor.is_Rational and coefficients[k] is sympy.S.One:
                coefficients[k] = factor
                continue
            base, power = factor.args if factor.is_Pow else (factor, sympy.S.One)
            if base.is_symbol and power.is_Integer and power.p >= 0:
                column = exponents.get(base) or exponents.setdefault(base, [0] * len(terms))
                column[k] += power.p
                continue
            _refuse_floats(factor)
            if not is_final:
                return None
            if factor.free_symbols:
                raise InvalidArgumentError(f"expected a polynomial, found one with the factor {factor}")
            coefficients[k] *= factor
    return Terms(exponents, coefficients, None)


def _domain_of(f: Terms) -> Any:
    """None if the coefficients are expressions."""
    return f.parent and f.parent.domain


def field_text(field: Any, generator: str = "a") -> str:
    """A domain, or a minimal polynomial."""
    if not isinstance(field, Domain):
        _refuse_floats(field.as_expr())
        return str(field.as_expr())
    if field.is_ZZ or field.is_QQ or field.is_FiniteField:
        return _ring.field_text(int(field.characteristic()))
    if field.is_GaussianRing or field.is_GaussianField:
        return f"{generator}^2 + 1"
    if field.is_AlgebraicField:
        return _ring.field_text(0, generator, map(ratio, reversed(field.mod.to_list())))
    if not field.is_Exact:
        raise inexact(f"the domain {field}")
    raise InvalidRingError(
        f"the coefficients lie in {field}, which is not Q, a number field or a finite field; "
        "a Poly needs both variables among its generators"
    )


def _common_domain(polynomials: list[Terms]) -> Any:
    """The least field that holds the coefficients."""
    domains = [domain for domain in map(_domain_of, polynomials) if domain is not None]
    loose = (c for f in polynomials if _domain_of(f) is None for c in f.coefficients if not c.is_Rational)
    if irrational := list(sympy.ordered({c.as_coeff_Mul(rational=True)[1] for c in loose})):
        domains.append(sympy.construct_domain(irrational, extension=True)[0])
        if not domains[-1].is_Numerical or not domains[-1].is_Exact:
            named = next((c for c in irrational if not c.is_algebraic), irrational[0])
            raise InvalidRingError(f"the coefficient {named} is not known to be an algebraic number")
    common = sympy.QQ
    for domain in dict.fromkeys(domains):
        if field_text(domain) == "QQ":
            continue
        if not common.is_QQ and (common.is_FiniteField or domain.is_FiniteField):
            raise InvalidRingError(f"no field holds both {common} and {domain}")
        common = domain if common.is_QQ else common.unify(domain)
    return common if common.is_FiniteField else common.get_field()


class Adapter(Foreign):
    def __init__(self, question: Question) -> None:
        polynomials, field = question.polynomials, question.field
        self.domain = _common_domain(polynomials)
        # A field that is given serves polynomials that have none of their own.
        named: _ring.Ring | None = None
        if self.domain.is_QQ and isinstance(field, Domain):
            self.domain = field if field.is_FiniteField or field_text(field) != "QQ" else sympy.QQ
        elif self.domain.is_QQ and field is not None:
            named = _ring.Ring.over(field)
            if named.characteristic and not named.generator:
                self.domain = sympy.GF(named.characteristic)
        root = named.generator if named else ""
        self.variables = chosen_variables(question, self.variable, root)
        self.names, generator = library_names(self.variables)
        self.ring = _ring.Ring.named(self.names[:2], field if root else field_text(self.domain, generator))
        if root:
            self.root = next((v for f in polynomials for v in f.exponents if str(v) == root), self.variable(root))
        elif self.ring.generator:
            self.extension = self.domain
        # Of their domains, it only matters further whether they are ZZ.
        parents = dict.fromkeys(f.parent for f in polynomials if f.parent is not None)
        self.parents = [parent if parent.domain == sympy.ZZ else parent._replace(domain=None) for parent in parents]
        self.choose_parent()

    def __getstate__(self) -> dict[str, Any]:
        """SymPy cannot pickle a finite field."""
        return {**vars(self), "domain": None if self.domain.is_FiniteField else self.domain}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, domain=state["domain"] or sympy.GF(state["ring"].characteristic))

    def variable(self, name: Any) -> Any:
        return name if getattr(name, "is_symbol", False) is True else sympy.Symbol(str(name))

    def take_field_of(self, ring: _ring.Ring) -> None:
        self.domain, self.root, self.extension = sympy.QQ, self.variable(ring.generator), None

    def choose_parent(self) -> None:
        """The answers are expressions if all the polynomials were, or if no domain is their field."""
        parents = self.parents if self.root is None else []
        fitting = (parent for parent in parents if set(self.variables) <= set(parent.symbols))
        self.parent = next(fitting, parents[0]._replace(symbols=tuple(self.variables)) if parents else None)

    def integers(self, entries: list[int]) -> list[Any]:
        return list(map(sympy.Integer, entries))

    def rational(self, top: int, bottom: int) -> Any:
        return sympy.Rational(top, bottom)

    def infinity(self) -> Any:
        return sympy.oo

    def matrix(self, rows: list[list[int]], columns: int) -> Any:
        return sympy.Matrix(rows) if rows else sympy.zeros(0, columns)

    def coordinates(self, f: Terms) -> list[Column]:
        own = _domain_of(f)
        if own is None and all(c.is_Rational for c in f.coefficients):
            return [([c.p for c in f.coefficients], [c.q for c in f.coefficients])]
        if own is not None and (own.is_ZZ or (own.is_FiniteField and own == self.domain)):
            return [whole(list(map(int, f.coefficients)))]
        if own is not None and own.is_QQ:
            return [([c.numerator for c in f.coefficients], [c.denominator for c in f.coefficients])]
        elements = f.coefficients if own == self.domain else self._converted(f.coefficients, own)
        if self.domain.is_AlgebraicField:
            rows = [c.to_list()[::-1] for c in elements]
        else:
            rows = [(c.x, c.y) for c in elements]
        columns = ([row[k] if k < len(row) else 0 for row in rows] for k in range(len(self.ring.modulus) - 1))
        return [column_of([(q.numerator, q.denominator) for q in column]) for column in columns]

    def _converted(self, coefficients: Sequence[Any], own: Any) -> list[Any]:
        """SymPy takes long to find a number in a field, so each irrational part is looked for once."""
        refusal = InvalidRingError(f"the coefficients do not all lie in the ring of {self.ring}")
        if self.extension is None or (own is not None and (own.is_FiniteField or field_text(own) == "QQ")):
            raise refusal
        elements, found = [], {}
        for c in coefficients:
            total = self.domain.zero
            for term in sympy.Add.make_args(c if own is None else own.to_sympy(c)):
                rational, irrational = term.as_coeff_Mul(rational=True)
                if irrational not in found:
                    try:
                        found[irrational] = self.domain.from_sympy(irrational)
                    except BasePolynomialError:
                        raise refusal from None
                total += self.coefficient(rational.p, rational.q, 0) * found[irrational]
            elements.append(total)
        return elements

    def coefficient(self, top: int, bottom: int, power: int) -> Any:
        if self.root is not None:
            return sympy.Rational(top, bottom) * self.root**power
        if self.domain.is_AlgebraicField:
            return self.domain([sympy.QQ(top, bottom)] + [sympy.QQ.zero] * power)
        if self.extension is not None:
            return self.domain(0, sympy.QQ(top, bottom)) if power else self.domain(sympy.QQ(top, bottom))
        return self.domain(top) if bottom == 1 else sympy.QQ(top, bottom)

    def polynomial(self, terms: dict[tuple[int, ...], Any]) -> Any:
        domain, parent = self.domain, self.parent
        if parent is None:
            number = domain.to_sympy if self.root is None else sympy.sympify
            return sympy.Add(*(sympy.Mul(number(c), *map(pow, self.variables, m)) for m, c in terms.items()))
        if domain.is_QQ and parent.domain == sympy.ZZ and all(c.denominator == 1 for c in terms.values()):
            domain, terms = sympy.ZZ, {monomial: sympy.ZZ(c.numerator) for monomial, c in terms.items()}
        if parent.order is None:
            return sympy.Poly.from_dict(self.spread(terms, parent.symbols), *parent.symbols, domain=domain)
        return PolyRing(parent.symbols, domain, parent.order).from_dict(self.spread(terms, parent.symbols))
