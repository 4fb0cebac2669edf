"""The whole plane and the singularity of a curve: forms, places, and answers in other rings."""

from fractions import Fraction

import basepoints as bp
import pytest
from support import need, need_sage, through_pickle

CREMONA = "y*z, x*z, x*y"
# Three cusps, two of them conjugate.
DELTOID = "x^2*y^2 - 4*x^3*z - 4*y^3*z + 18*x*y*z^2 - 27*z^4"


def test_forms_as_text():
    for given, keywords in [(CREMONA, {}), (CREMONA.split(","), {"field": 7}), (CREMONA, {"variables": "z, y, x"})]:
        locus = bp.base_locus(given, **keywords)
        assert (len(locus.places), locus.birational, locus.homaloidal_type) == (3, True, [2, 1, 1, 1])
        assert through_pickle(locus) == locus and hash(through_pickle(locus)) == hash(locus)
    locus = bp.base_locus("u*w*(v + a*w), u*v*(v + a*w)", field="a^2 - 2", variables="w u v")
    [fixed] = locus.fixed_curve
    assert (fixed.variables, fixed.field, {sum(term[:3]) for term in fixed.terms()}) == (
        ("w", "u", "v"),
        "a^2 - 2",
        {2},
    )
    assert [place.coordinates for place in bp.base_locus(locus.moving_part).places] == [["0", "1", "0"]]
    assert bp.curve_genus(through_pickle(fixed)).components == 2
    with pytest.raises(bp.InvalidRingError, match="w, u, v"):
        bp.curve_genus(fixed, variables="u v w")
    with pytest.raises(bp.ParseError, match="homogeneous"):
        bp.base_locus("x + y*z", field=7)
    assert bp.Ideal("y^2 - x^5 - 1").curve_genus().genus == bp.curve_genus(["y^2 - x^5 - 1"], field=7).genus == 2


def test_a_place_serves_for_its_cluster():
    places = bp.singular_places(DELTOID).places
    assert sorted((place.conjugates, bp.milnor_number(place), bp.arnold_name(place)) for place in places) == [
        (1, 2, "A_2"),
        (2, 2, "A_2"),
    ]
    points = [bp.with_multiplicities(place, [1, 0, 0]) for place in places]
    assert bp.curves_through(points, 2).dimension == bp.curves_through(through_pickle(points), 2).dimension == 2
    assert bp.curves_through(bp.base_locus(CREMONA).places, 2).dimension == 2
    assert bp.curves_through(bp.base_points("x, y"), 1).dimension == 1
    with pytest.raises(TypeError, match="clusters or places"):
        bp.curves_through(["x, y"], 1)


def test_a_picture_of_all_places():
    text = bp.places_picture(CREMONA, format="text", title="Cremona")
    assert text.count("[1]") == 3 and "Cremona" in text
    assert bp.places_picture(CREMONA.split(","), field=7, format="text").count("[1]") == 3
    for pencil in ("x*y, x - 1", ["x*y", "x - 1"], bp.Ideal("x*y, x - 1")):
        counts = [bp.places_picture(pencil, surface, format="text").count("[1]") for surface in (None, "affine")]
        assert counts == [1, 1] and bp.places_picture(pencil, "projective") != bp.places_picture(pencil)
    with pytest.raises(bp.InvalidArgumentError, match="projective"):
        bp.places_picture(CREMONA, "p1xp1")


def test_sympy():
    sympy = need("sympy")
    r, w, x, y, z = sympy.symbols("r w x y z")
    line = x + 2 * y - z
    locus = bp.base_locus([y * z * line, x * z * line, x * y * line])
    assert locus.birational and sympy.cancel(locus.fixed_curve[0] / line).is_Rational
    assert {sympy.monic(f).as_expr() for f in locus.moving_part} == {y * z, x * z, x * y}
    deltoid = sympy.sympify(DELTOID)
    for given in (deltoid, deltoid.subs(z, 1), sympy.Poly(deltoid, x, w, y, z), sympy.Poly(deltoid, modulus=5)):
        found = bp.singular_places(given)
        assert (found.genus, sorted(place.conjugates for place in found.places)) == (0, [1, 2])
        for place in found.places:
            assert bp.log_canonical_threshold(place) == sympy.Rational(5, 6)
            assert through_pickle(place.cluster).complete_ideal() == place.cluster.complete_ideal()
    [place] = [place for place in bp.singular_places(deltoid).places if place.conjugates == 2]
    assert sympy.rem(deltoid.subs(zip((x, y, z), place.coordinates)).expand(), place.minimal_polynomial, r) == 0
    assert place.cluster.values_of(deltoid.subs(z, 1)) == [[2, 3, 6]]
    assert set(bp.curves_through(bp.base_locus([y * z, x * z, x * y]).places, 2).basis) == {x, y, x * y}
    with pytest.raises(bp.InvalidRingError, match="not homogeneous"):
        bp.base_locus([x + y * z])


@pytest.mark.parametrize("field", ["QQ", "GF(5)", "GF(125, 'a')", "QuadraticField(2)"])
def test_sage(field):
    sage = need_sage()
    from sage.schemes.curves.constructor import Curve

    ring = eval(field, dict(vars(sage)))["x, y, z"]
    x, y, z = ring.gens()
    deltoid = ring(DELTOID)
    found = bp.singular_places(Curve(deltoid) if field == "QQ" else deltoid)
    assert (found.genus, sorted(place.conjugates for place in found.places)) == (0, [1, 2])
    for place in found.places:
        a, b = (c.constant_coefficient() for c in place.cluster.point)
        assert a**3 == b**3 == a * b * 3 == 27
        local = bp.multiplier_ideal(place, "5/6")
        u, v = local.ring()("x"), local.ring()("y")
        assert set(local.gens()) == {u - a, v - b}
        assert through_pickle(place.cluster).point == place.cluster.point
    points = [bp.with_multiplicities(place, [1, 0, 0]) for place in found.places]
    conics = bp.curves_through(points, 2).basis
    assert conics.ring() is ring and conics.ngens() == 3 and all(f(3, 3, 1) == 0 for f in conics.gens())
    locus = bp.base_locus(ring.ideal(y * z, x * z, x * y) * (x + y + z))
    assert locus.fixed_curve == ring.ideal(x + y + z) and locus.moving_part == ring.ideal(y * z, x * z, x * y)


def test_sages_spare_variable_and_its_maps():
    sage = need_sage()
    x, y, z = sage.QQ["x, y, z"].gens()
    assert len(bp.base_locus([x, y]).places) == 1 and len(bp.base_locus([x * y, x**2]).places[0].coordinates) == 3
    assert [place.coordinates for place in bp.base_locus([x - 1, z - 2]).places] == [[1, 2]]
    assert [place.coordinates for place in bp.base_locus([y, z], "affine").places] == [[0, 0]]
    assert bp.places_picture([y * z, x * z, x * y]) == bp.places_picture(CREMONA)
    at_infinity = bp.base_locus([y**2, z**2]).places[0].cluster
    assert at_infinity.variables == ("y", "z") and at_infinity.values_of(y * z) == [[2]]
    from sage.schemes.projective.projective_space import ProjectiveSpace

    plane = ProjectiveSpace(x.parent())
    assert bp.base_locus(plane.hom([y * z, x * z, x * y], plane)).birational


def test_the_page_of_a_singularity():
    page = bp.singularity("y^2 - x^3")
    assert (page.arnold_name, page.milnor_number, page.monodromy.order) == ("A_2", 2, 6)
    assert [tuple(entry) for entry in page.spectrum] == [(Fraction(5, 6), 1), (Fraction(7, 6), 1)]
    assert {page, through_pickle(page), bp.singularity("x = t^2, y = t^3")} == {page}
    assert bp.Topology([[2, 3]]).spectrum() == bp.spectrum(["y^2 - x^3"]) == page.spectrum
    assert bp.singularity("y^2 - x^3", field=2).spectrum is None


def test_equations_come_in_the_ring_that_is_meant():
    assert bp.semigroup_equation([2, 3], field=7, variables="u v").field == "GF(7)"
    sympy = need("sympy")
    s, t = sympy.symbols("s t")
    for cusp in (bp.semigroup_equation([2, 3], variables=(s, t)), bp.topology(t**2 - s**3).curve_equations()[0]):
        assert cusp.free_symbols == {s, t} and bp.semigroup(cusp, 0) == [2, 3]
    ring = need_sage().GF(7)["u, v"]
    cusp = bp.semigroup_equation([2, 3], variables=ring.gens())
    assert cusp.parent() is ring and bp.semigroup(cusp, 0) == [2, 3]
