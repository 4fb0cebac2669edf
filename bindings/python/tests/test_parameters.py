"""Fields with parameters, from text, SymPy and Sage."""

import basepoints as bp
import pytest
from support import need, need_sage, through_pickle

QUARTIC = "y^4 + s*x^2*y^2 + x^4 + x^5"


def test_text():
    values = bp.special_values(QUARTIC, field="QQ(s)")
    assert {bp.Ideal([value.equation]) for value in values} == {
        bp.Ideal(f"s {c}", field="QQ(s)") for c in ("+ 2", "- 2")
    }
    assert [len(value.cluster) > 1 for value in values] == [True, True]
    closure = bp.integral_closure("(y - x/(s - 1))^2, x^3", field="QQ(s)")
    for made in (closure, closure.base_points(), closure.branches()):
        assert through_pickle(made) == made and made.field == "QQ(s)"
    assert bp.base_points(list(closure)).values_of("(s - 1)*y - x") == [[1, 2, 3]]
    with pytest.raises(bp.InvalidRingError, match="`field` cannot"):
        closure.colength(field="QQ(t)")


def test_sympy():
    sympy = need("sympy")
    a, s, t, x, y = sympy.symbols("a s t x y")
    quartic = sympy.sympify(QUARTIC)
    for given, keywords in [
        (quartic, {"variables": (x, y)}),
        (quartic, {"field": "QQ(s)"}),
        (quartic, {"field": sympy.QQ.frac_field(s)}),
        (sympy.Poly(quartic, x, y), {}),
        (sympy.Poly(quartic, s, x, y), {"variables": "x y"}),
    ]:
        assert {value.equation.as_expr() for value in bp.special_values(given, **keywords)} == {s - 2, s + 2}
    lam = sympy.Symbol(r"\lambda", positive=True)
    for slope in (s / (t - 1) ** 2, 1 / s + 7**40, (sympy.sqrt(2) + s) / (3 * t + sympy.sqrt(2)), sympy.I * lam, a):
        cluster = bp.base_points([(y - slope * x) ** 2, x**3], variables=(x, y))
        for made in (cluster, through_pickle(cluster)):
            assert sympy.simplify(made.coordinates(1).slopes[0] - slope) == 0
        assert cluster.values_of([y - slope * x, y]) == [[1, 2, 3], [1, 1, 2]]
    poly = sympy.Poly(y - x / (s - 1), x, y)
    [again] = bp.Ideal(poly)
    assert (again.gens, again.domain, sympy.cancel(again.as_expr() - poly.as_expr())) == (
        (x, y),
        sympy.QQ.frac_field(s),
        0,
    )
    assert list(bp.Ideal(a**3 * s * x, field="QQ(s)[a]/(a^2 - s)")) == [a * s**2 * x]
    assert bp.milnor_number(y**2 - (x - s) ** 3, variables="x y", point=(s, 0)) == 2


def test_the_cluster_of_a_special_value_is_in_sympy_too():
    sympy = need("sympy")
    s, x, y = sympy.Symbol("s", real=True), *sympy.symbols("x y")
    values = bp.special_values([y - s * x + x**2, (s**2 - 2) * x**2 + x**3], variables=(x, y))
    [(equation, cluster)] = values
    assert (equation, cluster.field, cluster.coordinates(1).slopes) == (s**2 - 2, "s^2 - 2", [s])
    assert cluster.values_of(y - s * x) == [[1, 2, 2]]


def test_sympys_refusals():
    sympy = need("sympy")
    s, t, x, y = sympy.symbols("s t x y")
    for error, words, given, keywords in [
        (bp.InvalidRingError, "name the `variables`", y - s * x, {}),
        (bp.InvalidRingError, "s is neither", y - x / s, {}),
        (bp.InvalidRingError, "t is one variable too many", y - t * x, {"field": "QQ(s)", "variables": "x y"}),
        (bp.InvalidRingError, "perfect", sympy.Poly(y - s * x, x, y, domain=sympy.GF(7)[s]), {}),
        (bp.InvalidArgumentError, "sqrt", y - sympy.sqrt(s) * x, {"variables": "x y"}),
        (bp.InvalidArgumentError, "x in a coefficient", y / (s + x), {"variables": "x y"}),
        (bp.InexactError, "not exact", sympy.Poly(y - 0.5 * s * x, x, y), {}),
    ]:
        with pytest.raises(error, match=words):
            bp.base_points(given, **keywords)


@pytest.mark.parametrize(
    "base",
    ["QQ['s'].fraction_field()", "ZZ['s']", "QQ['s, t']", "ZZ['t, s'].fraction_field()", "QuadraticField(2, 'w')['s']"],
)
def test_sage(base):
    sage = need_sage()
    base = eval(base, dict(vars(sage)))
    x, y = base["x, y"].gens()
    slope = (3 * base("s") + base.base_ring().gen()) ** 2
    slope = slope / (2 * base.gen() - 1) if base.is_field() else slope
    cluster = bp.base_points([(y - slope * x) ** 2, x**3])
    assert cluster.coordinates(1).slopes == through_pickle(cluster).coordinates(1).slopes == [slope]
    assert cluster.values_of([y - slope * x, y]) == [[1, 2, 3], [1, 1, 2]]
    assert bp.base_points(cluster.complete_ideal()) == cluster
    assert cluster.log_canonical_threshold().parent() is sage.QQ
    assert bp.milnor_number(y**2 - (x - slope) ** 3, point=(slope, 0)) == 2


def test_sages_special_values():
    sage = need_sage()
    ring = sage.QQ["s"].fraction_field()["x, y"]
    values = bp.special_values(ring(QUARTIC))
    assert {value.equation for value in values} == {ring("s - 2"), ring("s + 2")}
    assert {value.cluster.complete_ideal().base_ring() for value in values} == {sage.QQ}
    [(_, cluster)] = bp.special_values(ring.ideal("y - s*x + x^2", "(s^2 - 2)*x^2 + x^3"))
    [slope] = cluster.coordinates(1).slopes
    assert slope**2 == 2 and str(slope) == "s"
    with pytest.raises(bp.InvalidRingError, match="perfect"):
        bp.base_points(sage.GF(7)["s"]["x, y"].gen())
