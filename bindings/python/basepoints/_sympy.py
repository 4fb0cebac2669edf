"""SymPy's expressions and polynomials. This is imported only once one of them is given."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

import sympy
from sympy.polys.domains.domain import Domain
from sympy.polys.polyerrors import BasePolynomialError
from sympy.polys.rings import PolyElement, PolyRing

from . import _ring
from ._errors import InvalidArgumentError, InvalidRingError, inexact
from ._numbers import Column, column_of, ratio
from ._printed import Reader, quotient
from ._system import (
    Foreign,
    Question,
    Terms,
    alphabetical,
    by_variable,
    chosen_variables,
    is_name,
    library_names,
    whole,
)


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
    # A domain with parameters, or None.
    family: Any = None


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
    if parent.domain.is_EX or parent.domain.is_Composite:
        coefficients = list(map(parent.domain.to_sympy, coefficients))
        _refuse_floats(*coefficients)
        parent = parent._replace(domain=None, family=parent.domain if parent.domain.is_Composite else None)
    return Terms(by_variable(parent.symbols, terms), coefficients, parent)


def _refuse_floats(*expressions: Any) -> None:
    for expression in expressions:
        if floats := expression.atoms(sympy.Float):
            raise inexact(floats.pop())


def _expanded(f: Any, is_final: bool) -> Terms | None:
    """The terms of a sum of monomials, several times faster than Poly finds them, and with no dense list.

    For any other expression this gives None, unless that `is_final`: then coefficients take the rest.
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
            coefficients[k] *= factor
    return Terms(exponents, coefficients, None)


def _domain_of(f: Terms) -> Any:
    """None if the coefficients are expressions."""
    return f.parent and f.parent.domain


def field_text(field: Any, generator: str = "a", parameters: Sequence[str] = ()) -> str:
    """A domain, or a minimal polynomial."""
    if not isinstance(field, Domain):
        _refuse_floats(field.as_expr())
        return str(field.as_expr())
    if field.is_Composite:
        names = [*map(str, field.symbols), *parameters]
        return field_text(field.domain, library_names("xy", generator, names)[1], names)
    if field.is_ZZ or field.is_QQ or field.is_FiniteField:
        return _ring.field_text(int(field.characteristic()), parameters=parameters)
    if field.is_GaussianRing or field.is_GaussianField:
        return _ring.field_text(0, generator, [(1, 1), (0, 1), (1, 1)], parameters)
    if field.is_AlgebraicField:
        return _ring.field_text(0, generator, map(ratio, reversed(field.mod.to_list())), parameters)
    if not field.is_Exact:
        raise inexact(f"the domain {field}")
    raise InvalidRingError(f"the coefficients lie in {field}, which is not Q, a number field or a finite field")


def _leaves(c: Any) -> Iterator[Any]:
    """The symbols and the irrational numbers of which a coefficient is a rational function."""
    if c.is_symbol:
        yield c
    elif not c.free_symbols:
        yield from () if c.is_Rational else [c.as_coeff_Mul(rational=True)[1]]
    elif c.is_Add or c.is_Mul or (c.is_Pow and c.exp.is_Integer):
        for part in c.args:
            yield from _leaves(part)
    else:
        raise InvalidArgumentError(f"expected a polynomial, found one with {c}")


def _loose(polynomials: list[Terms]) -> set[Any]:
    expressions = (c for f in polynomials if _domain_of(f) is None for c in f.coefficients if not c.is_Rational)
    return {leaf for c in expressions for leaf in _leaves(c)}


def _common_domain(domains: list[Any], irrational: list[Any]) -> Any:
    """The least field that holds these domains and numbers."""
    if irrational:
        domains = [*domains, sympy.construct_domain(irrational, extension=True)[0]]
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
        # Those of the question that are not its variables, by name.
        self.symbols: dict[str, Any] = {}
        parents = list(dict.fromkeys(f.parent for f in polynomials if f.parent is not None))
        domains = [parent.domain or parent.family for parent in parents] + [field] * isinstance(field, Domain)
        loose = _loose(polynomials)
        declared: set[Any] = set()
        for k, domain in enumerate(domains):
            while domain is not None and domain.is_Composite:
                loose, declared = loose | set(domain.symbols), declared | set(domain.symbols)
                domains[k] = domain = domain.domain
        symbols = {leaf for leaf in loose if leaf.is_symbol}
        self.domain = _common_domain([d for d in domains if d is not None], list(sympy.ordered(loose - symbols)))
        # A field that is given as text serves polynomials that have none of their own.
        given = _ring.Ring.over(field) if isinstance(field, str) else None
        if given is not None and self.domain.is_QQ and given.characteristic and not given.generator:
            self.domain = sympy.GF(given.characteristic)
        root = given.generator if given is not None and self.domain.is_QQ else ""
        reserved = [root, *map(str, declared), *(given.parameters if given else ())]
        self.variables = chosen_variables(question, self.variable, reserved)
        symbols |= {v for f in polynomials for v, exponents in f.exponents.items() if any(exponents)}
        self.symbols = {str(symbol): symbol for symbol in symbols - set(self.variables)}
        if given is not None:
            self.parameters = {name: self.variable(name) for name in given.parameters}
        elif declared & set(self.variables):
            raise InvalidRingError("a Poly needs both variables among its generators")
        else:
            # Once the variables are named, the other symbols are parameters.
            others = declared if question.variables is None or field is not None else symbols - set(self.variables)
            names = Counter(map(str, [*others, *self.variables]))
            self.parameters = {
                str(v) if is_name(str(v)) and names[str(v)] == 1 else f"parameter_{k}": v
                for k, v in enumerate(sorted(others, key=alphabetical), 1)
            }
        self.names, generator = library_names(self.variables, "a", self.parameters)
        own = field if root else field_text(self.domain, generator, list(self.parameters))
        self.ring = _ring.Ring.named(self.names[:2], own)
        if root:
            self.root = self.variable(root)
        elif self.ring.generator:
            self.extension = self.domain
        # Of their domains, it only matters further whether they are ZZ.
        self.parents = [Parent(p.symbols, p.domain if p.domain == sympy.ZZ else None, p.order) for p in parents]
        self.choose_parent()

    def __getstate__(self) -> dict[str, Any]:
        """SymPy cannot pickle a finite field."""
        return {**vars(self), "domain": None if self.domain.is_FiniteField else self.domain}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, domain=state["domain"] or sympy.GF(state["ring"].characteristic))

    def variable(self, name: Any) -> Any:
        return name if getattr(name, "is_symbol", False) is True else self.symbols.get(name, sympy.Symbol(str(name)))

    def take_field_of(self, ring: _ring.Ring) -> None:
        named = {name: self.parameters.get(name, self.variable(name)) for name in (*ring.parameters, ring.generator)}
        root = named.pop(ring.generator)
        self.domain, self.root, self.extension, self.parameters = (
            sympy.QQ,
            root if ring.generator else None,
            None,
            named,
        )

    def choose_parent(self) -> None:
        """The answers are expressions if all the polynomials were, or if no domain is their field."""
        parents = self.parents if self.root is None else []
        fitting = (parent for parent in parents if set(self.variables) <= set(parent.symbols))
        self.parent = next(fitting, parents[0]._replace(symbols=tuple(self.variables)) if parents else None)
        if self.parent is not None:
            symbols = (symbol for symbol in self.parent.symbols if symbol not in self.parameters.values())
            self.parent = self.parent._replace(symbols=tuple(symbols))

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
        self._require_parameters(f)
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

    def _require_parameters(self, f: Terms) -> None:
        for symbol in _loose([f]) - set(self.symbol_names()):
            if symbol in self.variables:
                raise InvalidArgumentError(f"expected a polynomial, found one with {symbol} in a coefficient")
            if symbol.is_symbol:
                raise InvalidRingError(f"{symbol} is neither a variable nor a parameter of {self.ring}")

    def coefficient_texts(self, f: Terms) -> list[str]:
        self._require_parameters(f)
        own, names = _domain_of(f), self.symbol_names()
        if own is not None and own.is_FiniteField:
            raise InvalidRingError(f"the coefficients do not all lie in the ring of {self.ring}")

        @cache
        def written(c: Any) -> str:
            if c.is_Rational or c.is_symbol:
                return quotient(c.p, c.q) if c.is_Rational else names[c]
            if not c.free_symbols:
                parts = enumerate(self.coordinates(Terms({}, [c], None)))
                terms = [f"{quotient(tops[0], bottoms[0])}*{self.ring.generator}^{k}" for k, (tops, bottoms) in parts]
                return f"({' + '.join(terms)})"
            if c.is_Pow:
                return f"({'1/' if c.exp < 0 else ''}{written(c.base)}^{abs(c.exp)})"
            return f"({(' + ' if c.is_Add else '*').join(map(written, c.args))})"

        return [written(c if own is None else own.to_sympy(c)) for c in f.coefficients]

    def reader(self) -> Reader:
        root = self.root if self.extension is None else self.domain.to_sympy(self.coefficient(1, 1, 1))
        return Reader(self.names, {**self.parameters, self.ring.generator: root}, sympy.Integer)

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
            number = domain.to_sympy if self.root is None and not self.parameters else sympy.sympify
            return sympy.Add(*(sympy.Mul(number(c), *map(pow, self.variables, m)) for m, c in terms.items()))
        if self.parameters:
            domain = domain.frac_field(*self.parameters.values())
            terms = {monomial: domain.from_sympy(c) for monomial, c in terms.items()}
        elif domain.is_QQ and parent.domain == sympy.ZZ and all(c.denominator == 1 for c in terms.values()):
            domain, terms = sympy.ZZ, {monomial: sympy.ZZ(c.numerator) for monomial, c in terms.items()}
        if parent.order is None:
            return sympy.Poly.from_dict(self.spread(terms, parent.symbols), *parent.symbols, domain=domain)
        return PolyRing(parent.symbols, domain, parent.order).from_dict(self.spread(terms, parent.symbols))
