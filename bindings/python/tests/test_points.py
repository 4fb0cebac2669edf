"""Local operations away from the origin."""

from fractions import Fraction

import basepoints as bp
import pytest
from support import need, need_sage, through_pickle

CUSP = "(y + 2/3)^2, (x - 1)^3"


@pytest.mark.parametrize("point", ["1, -2/3", (1, Fraction(-2, 3)), ["1", "-2/3"], ("1", Fraction(-2, 3))])
def test_text(point):
    cluster = bp.base_points(CUSP, point=point)
    assert cluster.virtual_values() == [2, 3, 6] and cluster.point == ("1", "-2/3")
    assert cluster.values_of(["y + 2/3", "y"]) == cluster.values_of("y + 2/3, y") == [[1, 2, 3], [0, 0, 0]]
    assert bp.Ideal(CUSP, point=point).base_points() == cluster != bp.base_points("y^2, x^3")
    assert bp.Ideal(CUSP).base_points(point=point) == cluster == bp.base_points(CUSP, point=cluster.point)


def test_what_remembers_its_point():
    point = "1, -2/3"
    closure = bp.integral_closure(CUSP, point=point)
    assert closure.base_points() == bp.base_points(list(closure), point=point)
    assert eval(repr(closure), vars(bp).copy()) == closure != bp.Ideal(list(closure))
    for made in (closure, closure.base_points(), bp.branches("(y + 2/3)^2 - (x - 1)^3", point=point)):
        again = through_pickle(made)
        assert (again, hash(again), again.point) == (made, hash(made), ("1", "-2/3"))
    assert bp.branches("y", point="1, 0") == bp.branches(["y"], point=(1, 0)) != bp.branches("y")
    with pytest.raises(bp.InvalidArgumentError, match="lies at"):
        closure.base_points().colength(point=(0, 0))


def test_refusals():
    for point in [(1, 2, 3), 1, "x, 0", {1, 2}]:
        with pytest.raises((bp.InvalidArgumentError, bp.ParseError), match="point"):
            bp.base_points("x, y", point=point)
    with pytest.raises(bp.InexactError):
        bp.base_points("x, y", point=(0.5, 0))


def test_sympy():
    sympy = need("sympy")
    s, t = sympy.symbols("s t")
    assert set(bp.multiplier_ideal(t**2 - (s - 1) ** 3, "5/6", point=sympy.Point(1, 0))) == {s - 1, t}
    cluster = bp.base_points([t**2, (s**2 - 2) ** 3], point=(-sympy.sqrt(2), 0))
    assert cluster.point == (-sympy.sqrt(2), 0)
    assert cluster.values_of([s + sympy.sqrt(2), s - sympy.sqrt(2)]) == [[1, 1, 2], [0, 0, 0]]
    assert bp.milnor_number(sympy.Poly(t**2 - (s - 4) ** 3, modulus=7), point=(sympy.Rational(1, 2), 0)) == 2


def test_sage():
    sage = need_sage()
    from sage.schemes.curves.constructor import Curve

    ring = sage.QQ["x, y"]
    x, y = ring.gens()
    curve = Curve(y**2 - (x - 1) ** 3)
    for point in (curve(1, 0), sage.vector([1, 0]), (sage.ZZ(1), 0)):
        assert bp.multiplier_ideal(curve, "5/6", point=point) == ring.ideal(x - 1, y)
    root = sage.NumberField(sage.polygen(sage.QQ) ** 2 - 2, "a").gen()
    assert bp.milnor_number(y**2 - (x**2 - 2) ** 3, point=(root, 0)) == 2
    field = sage.GF(25, "w")
    assert bp.base_points(field["x, y"].ideal("y^2", "(x - w)^3"), point=(field.gen(), 0)).point == (field.gen(), 0)
