"""SymPy's polynomials in, and out."""

import warnings

import basepoints as bp
import pytest
from support import cases, is_expected, need, through_pickle

sympy = need("sympy")
QQ, ZZ, I, Poly, Rational, sqrt = sympy.QQ, sympy.ZZ, sympy.I, sympy.Poly, sympy.Rational, sympy.sqrt
a, r, s, t, x, y, z = sympy.symbols("a r s t x y z")


def test_the_conformance_cases():
    for case in cases("resolve", 12):
        generators, field = [sympy.sympify(text) for text in case["generators"]], case.get("field")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", bp.BasePointsWarning)
            assert is_expected(bp.base_points(generators, field=field), case)
            if not field:
                assert is_expected(bp.base_points([Poly(f, x, y) for f in generators]), case)


def test_expressions_come_back_in_their_own_symbols():
    assert bp.integral_closure([s**2, t**3]) == [s**2, s * t**2, t**3]
    for u, v in [
        sympy.symbols("u v", positive=True),
        (sympy.Dummy("x"), sympy.Dummy("x")),
        sympy.symbols(r"\alpha x_{1}"),
    ]:
        assert set(bp.integral_closure([u**2, v**3])) == {u**2, u * v**2, v**3}
    u = sympy.IndexedBase("u")
    assert set(bp.integral_closure([u[1] ** 2, u[2] ** 2])) == {u[1] ** 2, u[1] * u[2], u[2] ** 2}
    for collection in (sympy.Matrix([[x**2, y**2]]), sympy.groebner([x**2, y**2], x, y), sympy.Tuple(x**2, y**2)):
        assert set(bp.integral_closure(collection)) == {x**2, x * y, y**2}


def test_the_order_of_the_variables():
    assert bp.newton_polygon([t**3, s**2]) == bp.newton_polygon("t^3, s^2") == [(0, 3), (2, 0)]
    assert bp.newton_polygon([a**3, x**2]) == bp.newton_polygon("a^3, x^2")
    assert bp.newton_polygon([t**3, s**2], variables=(t, s)) == [(0, 2), (3, 0)]
    assert bp.newton_polygon([t**3, s**2], variables="t s") == [(0, 2), (3, 0)]
    assert bp.newton_polygon(Poly(t**3 + s**2, t, z, s)) == [(0, 2), (3, 0)]
    assert bp.newton_polygon([Poly(t**3), Poly(s**2)]) == [(0, 3), (2, 0)]
    assert (bp.newton_polygon(y**2), bp.newton_polygon(s**2)) == ([(0, 2)], [(2, 0)])


def test_numbers_are_sympys():
    cluster = bp.base_points([y**2, x**3])
    assert cluster.virtual_values()[0] / cluster.virtual_values()[1] == Rational(2, 3)
    assert isinstance(cluster.log_canonical_threshold(), Rational) and bp.colength(x) is sympy.oo
    assert cluster.proximity_matrix() == sympy.Matrix([[1, 0, 0], [-1, 1, 0], [-1, -1, 1]])
    assert bp.proximity_matrix(x).shape == (0, 0)
    assert type(cluster.rees_valuations()[0]) is int
    assert cluster.multiplier_ideal(Rational(5, 6)) == [x, y]
    assert len(cluster.with_values(sympy.Matrix([2, 3, 6])).simple_factor(sympy.Integer(1))) == 2
    assert bp.Topology(
        [[1], [1]], multiplicities=[[1, sympy.oo]] * 2, intersection_matrix=sympy.Matrix([[0, 1], [1, 0]])
    ) == bp.topology([x * y, 0])


def test_polys_come_back_in_their_ring():
    closure = bp.integral_closure([Poly(y**2, y, z, x), Poly(x**2, y, z, x)])
    assert set(closure) == {Poly(f, y, z, x, domain=ZZ) for f in (x**2, x * y, y**2)}
    assert bp.fixed_polynomial(Poly(x, x, y, domain=QQ)) == Poly(x, x, y, domain=QQ)
    assert bp.parametrisation(Poly(y**2 - x**3 - x**4), 0, 6).y == Poly(t**3 + t**5 / 2, t, r)
    ring, u, _, v = sympy.ring("u w v", QQ, "grevlex")
    closure = bp.integral_closure([u**2, v**2])
    assert set(closure) == {u**2, u * v, v**2} and closure[0].ring == ring


@pytest.mark.parametrize(
    "root", [sqrt(2), I, 1 + sqrt(2) / 3, sqrt(2) + sqrt(3), sympy.cbrt(2) / 2, sympy.CRootOf(z**3 + z + 1, 0)]
)
def test_algebraic_coefficients(root):
    line = y - root * x
    for form in (lambda f: f, lambda f: Poly(f, x, y), lambda f: Poly(f, x, y, extension=True)):
        cluster = bp.base_points([form(line**2), form(x**3)])
        assert cluster.values_of([line, y - x, form(line)]) == [[1, 2, 3], [1, 1, 2], [1, 2, 3]]
        slope = cluster.coordinates(1).slopes[0].as_expr()
        assert sympy.expand(slope - root) == 0


def test_a_field_that_is_given():
    assert bp.orbits([y**2 - 2 * x**2, x**3], field=QQ.algebraic_field(sqrt(2))) == [0, 1, 2]
    assert (
        bp.orbits("y^2 + x^2, x^3", field=sympy.QQ_I) == bp.orbits([y**2 + x**2, x**3], field=sympy.ZZ_I) == [0, 1, 2]
    )
    for field in ("a^2 - 2", a**2 - 2, Poly(a**2 - 2)):
        assert bp.coordinates([y - a**3 * x, x**2], 1, field=field).slopes == [2 * a]
    assert bp.base_points("y - a*x, x^2", field="a^2 - 2").values_of(y - a * x) == [[1, 2]]


def test_roots_of_one_polynomial_are_not_confused():
    one, other = (bp.base_points([y - sympy.CRootOf(z**3 + z + 1, k) * x, x**2]) for k in (0, 1))
    assert one != other
    with pytest.raises(bp.InvalidArgumentError, match="one ring"):
        one + other
    assert bp.intersection_number(y - sqrt(2) * x, y - sqrt(3) * x) == 1
    assert bp.intersection_number(Poly(y - sqrt(2) * x, x, y, extension=True), y**2 - 2 * x**2 + sqrt(3) * x**5) == 5


def test_beside_text_and_numbers():
    assert bp.is_integral_over("s*t^2", [s**2, t**3]) and bp.is_integral_over(t**3, "s^2, t^3")
    assert bp.Ideal(["s^2", t**3, 0, Rational(1, 2)]) == bp.Ideal("s^2, t^3, 0, 1/2")
    assert bp.base_points("s^2, t^3").values_of(t) == [[1, 1, 2]]
    assert list(bp.Ideal([sympy.S.Zero, 7**50 * x / 3, (x + y) ** 2])) == [0, 7**50 * x / 3, x**2 + 2 * x * y + y**2]
    assert sympy.sympify(bp.fixed_polynomial("y - x^2/3")) in (y - x**2 / 3, 3 * y - x**2, x**2 - 3 * y)
    assert bp.newton_polygon(x**50_000_000 + y) == [(0, 1), (50_000_000, 0)]
    assert bp.Ideal(sympy.Add(x, x, sympy.Mul(2, 3, y, y, evaluate=False), evaluate=False)) == bp.Ideal("2*x + 6*y^2")


@pytest.mark.parametrize(
    ("error", "words", "call"),
    [
        (bp.InexactError, "0.5", lambda: bp.base_points(y - 0.5 * x)),
        (bp.InexactError, "2.0", lambda: bp.base_points(y - x**2.0)),
        (bp.InexactError, "0.5", lambda: bp.base_points((y - 0.5 * sqrt(2) * x) ** 2)),
        (bp.InexactError, "RR", lambda: bp.base_points(Poly(y - 0.5 * x))),
        (bp.InexactError, "0.5", lambda: bp.base_points(Poly(y - 0.5 * x, x, y, domain="EX"))),
        (bp.InexactError, "0.5", lambda: bp.base_points([x, 0.5])),
        (bp.InexactError, "0.5", lambda: bp.base_points("x", field=a**2 - 0.5)),
        (bp.InexactError, "0.5", lambda: bp.multiplier_ideal(x, sympy.Float(0.5))),
        (bp.InexactError, "RR", lambda: bp.base_points(x, field=sympy.RR)),
        (bp.InvalidRingError, "x, y, z", lambda: bp.base_points([x, y * z])),
        (bp.InvalidRingError, "z is one variable too many", lambda: bp.base_points([x, y]).values_of(z)),
        (bp.InvalidRingError, "pi", lambda: bp.base_points(y - sympy.pi * x)),
        (bp.InvalidRingError, "oo", lambda: bp.base_points(y - sympy.oo * x)),
        (bp.InvalidRingError, "both variables", lambda: bp.base_points(Poly(y - x, y))),
        (bp.InvalidRingError, "not a symbol", lambda: bp.base_points(Poly(y - sympy.sin(x)))),
        (bp.InvalidRingError, "do not all lie", lambda: bp.base_points([x, y]).values_of(sqrt(2) * x)),
        (bp.InvalidRingError, "do not all lie", lambda: bp.base_points([x, I * y]).values_of(sqrt(2) * x)),
        (bp.InvalidRingError, "`field` cannot", lambda: bp.base_points(sqrt(2) * x, field="a^2 - 3")),
        (bp.InvalidArgumentError, r"sin\(x\)", lambda: bp.base_points(y - sympy.sin(x))),
        (bp.InvalidArgumentError, "x in a coefficient", lambda: bp.base_points(y / x)),
        (bp.InvalidArgumentError, r"sqrt\(x\)", lambda: bp.base_points(y - sqrt(x))),
        (bp.IntegerOverflowError, "64 bits", lambda: bp.base_points(x ** (2**64 + 1))),
        (TypeError, "Equality", lambda: bp.base_points(sympy.Eq(y, x))),
        (TypeError, "polynomial", lambda: bp.base_points(sympy.Symbol("n", commutative=False))),
    ],
)
def test_refusals(error, words, call):
    with pytest.raises(error, match=words):
        call()


def test_a_pickle_keeps_the_kind():
    for generators in ([s**2, t**3], [Poly(y - sqrt(2) * x, x, y, extension=True), x**2], sympy.ring("u v", QQ)[1:]):
        for made in (bp.base_points(generators), bp.Ideal(generators)):
            assert through_pickle(made) == made
            assert through_pickle(made).complete_ideal() == made.complete_ideal()
        curve = bp.branches(generators)
        assert through_pickle(curve).parametrisation(0) == curve.parametrisation(0)
