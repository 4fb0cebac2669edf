"""Finite fields from text, SymPy and Sage."""

import re
from fractions import Fraction

import basepoints as bp
import pytest
from support import cases, is_expected, need, need_sage, through_pickle

# Some cases have a generator that is a unit, or 0.
CASES = pytest.mark.filterwarnings("ignore::basepoints.BasePointsWarning")
LARGE = 2**61 - 1


@CASES
def test_the_conformance_cases_as_text():
    for case in cases("finite-fields", 1):
        assert is_expected(bp.base_points(case["generators"], field=case["field"]), case)


@CASES
def test_the_conformance_cases_in_sympy():
    sympy = need("sympy")
    for case in cases("finite-fields", 5):
        generators = [sympy.sympify(text) for text in case["generators"]]
        assert is_expected(bp.base_points(generators, field=case["field"]), case)
        if prime := re.fullmatch(r"GF\((\d+)\)", case["field"]):
            polys = [sympy.Poly(f, *sympy.symbols("x y"), modulus=int(prime[1])) for f in generators]
            assert is_expected(bp.base_points(polys), case)


@CASES
def test_the_conformance_cases_in_sage():
    sage = need_sage()
    for case in cases("finite-fields", 3):
        p, modulus = re.fullmatch(r"GF\((\d+)\)(?:\[a\]/\((.*)\))?", case["field"]).groups()
        field = sage.GF(int(p))
        field = field.extension(field["a"](modulus), "a") if modulus else field
        assert is_expected(bp.base_points([field["x, y"](text) for text in case["generators"]]), case)


def test_text():
    for field in ("GF(5)", "ZZ/5", 5):
        assert bp.orbits("y^2 + x^2, x^3", field=field) == [0, 1, 2]
        assert bp.Ideal(["y/2", Fraction(1, 3)], field=field) == bp.Ideal("3*y, 2", field="GF(5)")
    assert bp.orbits("y^2 + x^2, x^3", field=7) == [0, 1, 1]
    assert bp.base_points("ring r = 7, (u, v), ds; ideal I = u2, v3;").field == "GF(7)"
    assert bp.log_canonical_threshold("y^2, x^3", field=2) == Fraction(5, 6)
    for field in ("GF(2)[a]/(a^2 + a + 1)", "GF(9)", LARGE):
        closure = bp.integral_closure("(y + x)^2, x^3", field=field)
        for made in (closure, closure.base_points(), closure.branches()):
            assert through_pickle(made) == made and made.field == closure[0].field != "QQ"
        assert bp.base_points(list(closure)) == bp.base_points("(y + x)^2, x^3", field=closure.field)
    assert bp.base_points("x, y", field=5) != bp.base_points("x, y", field=7)


@pytest.mark.parametrize("p", [2, 7, 32003, LARGE])
def test_sympys_modulus(p):
    sympy = need("sympy")
    x, y, z = sympy.symbols("x y z")
    line = sympy.Poly(y - 3 * x, x, z, y, modulus=p)
    cluster = bp.base_points([line**2, x**3])
    assert cluster.field == f"GF({p})" and cluster.values_of([line, 3 * x + (p - 1) * y]) == [[1, 2, 3]] * 2
    closure = cluster.complete_ideal()
    assert {(f.gens, f.get_modulus()) for f in closure} == {((x, z, y), p)}
    expected = sympy.groebner([line**2, x**2 * line.as_expr(), x**3], x, z, y, modulus=p)
    assert sympy.groebner(closure, x, z, y, modulus=p) == expected
    assert through_pickle(cluster).complete_ideal() == closure
    assert cluster.log_canonical_threshold() == sympy.Rational(5, 6)
    _, u, v = sympy.ring("u v", sympy.GF(p))
    assert list(bp.Ideal([v - 3 * u])) == [v - 3 * u]


def test_sympys_expressions_with_a_field():
    sympy = need("sympy")
    a, x, y = sympy.symbols("a x y")
    for field in (7, "GF(7)", sympy.GF(7)):
        assert list(bp.Ideal(y / 2 + 13 * x, field=field)) == [-3 * y - x]
        assert list(bp.Ideal(sympy.Poly(y + 13 * x), field=field)) == [sympy.Poly(y - x, modulus=7)]
    assert list(bp.Ideal(y + a**2 * x, field="GF(2)[a]/(a^2 + a + 1)")) == [y + (a + 1) * x]
    five, seven = (sympy.Poly(x + y, modulus=p) for p in (5, 7))
    for wrong in ([five, seven], [five, sympy.sqrt(2) * x], sympy.Poly(x + y, modulus=6)):
        with pytest.raises(bp.InvalidRingError):
            bp.base_points(wrong)
    with pytest.raises(bp.InvalidRingError):
        bp.base_points(five).values_of(seven)
    with pytest.raises(bp.InvalidRingError, match="`field` cannot"):
        bp.base_points(five, field=7)


@pytest.mark.parametrize(
    "field",
    [
        "GF(2)",
        "GF(32003)",
        "Zmod(7)",
        f"GF({LARGE})",
        "GF(9)",
        "GF(9, 'i', modulus=[1, 0, 1])",
        "GF(2**20, 'w')",
        "GF(3**12, 'a')",
        f"GF({LARGE}**2, 'a')",
        "GF(7, modulus='primitive')",
    ],
)
def test_sages_fields(field):
    sage = need_sage()
    field = eval(field, dict(vars(sage)))
    ring = field["x, z, y"]
    x, _, y = ring.gens()
    slope = field.gen() ** 57 + 2
    f = (y - slope * x) ** 2 + field.gen() * x**7
    assert list(bp.Ideal([f, 0, field.gen()])) == [f, 0, field.gen()]
    assert bp.Ideal("x", field=field).field == bp.Ideal(x).field
    cluster = bp.base_points(ring.ideal(f, x**3))
    assert cluster.coordinates(1).slopes == [slope]
    closure = cluster.complete_ideal()
    assert closure.ring() is ring and bp.base_points(closure) == cluster and closure.ngens() == 3
    assert through_pickle(cluster).complete_ideal().gens() == closure.gens()
    threshold = cluster.log_canonical_threshold()
    assert threshold.parent() is sage.QQ and threshold == sage.QQ((5, 6))


def test_sages_fields_together():
    sage = need_sage()
    small, large, other = (sage.GF(q)["x, y"] for q in (3, 9, 5))
    assert bp.intersection_number(small("y^2 + x^2 + x^5"), large("y - (z2 + 1)*x")) == 5
    assert bp.base_points(small.ideal("y - 2*x", "x^2")).values_of(sage.ZZ["x, y"]("y + x")) == [[1, 2]]
    for wrong in (other.gen(), sage.QQ["x, y"].gen()):
        with pytest.raises(bp.InvalidRingError):
            bp.base_points([small.gen(), wrong])
    with pytest.raises(bp.InvalidRingError):
        bp.base_points(small.gen()).values_of(large.gen())
    with pytest.raises(bp.InvalidRingError, match="2\\^63"):
        bp.base_points(sage.GF(2**89 - 1)["x, y"].gen())


def test_refusals_and_the_warning():
    for field, words in [(6, "6"), ("GF(2)[a]/(a^2 + 1)", "reducible")]:
        with pytest.raises(bp.InvalidRingError, match=words):
            bp.base_points("x", field=field)
    with pytest.raises(bp.BasePointsError, match="7"):
        bp.base_points(["x", Fraction(1, 14)], field=7)
    with pytest.warns(bp.BasePointsWarning, match="0 in characteristic 7"):
        bp.base_points("x, 7*y", field=7)
    x, y = need("sympy").symbols("x y")
    with pytest.warns(bp.BasePointsWarning, match="generator 2"):
        bp.base_points([x, 7 * y], field=7)


def test_the_integers_modulo_4_are_not_taken_for_a_field():
    sympy = need("sympy")
    x, y = sympy.symbols("x y")
    with pytest.raises(bp.InvalidRingError, match="is not a prime"):
        bp.base_points(sympy.Poly(y**2 - x**3, modulus=4))
