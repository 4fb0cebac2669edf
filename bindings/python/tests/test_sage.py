"""Sage's polynomials, ideals and curves in, and out."""

import base64
import pickle
import warnings
from fractions import Fraction

import basepoints as bp
import pytest
from support import cases, is_expected, need, need_sage, python, through_pickle

sage = need_sage()
QQ, ZZ, NumberField, PolynomialRing = sage.QQ, sage.ZZ, sage.NumberField, sage.PolynomialRing
R = QQ["x, y"]
x, y = R.gens()
X = sage.polygen(QQ)


def test_the_conformance_cases():
    for case in cases("resolve", 6):
        ring = NumberField(QQ["a"](case["field"]), "a")["x, y"] if case.get("field") else R
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", bp.BasePointsWarning)
            assert is_expected(bp.base_points([ring(text) for text in case["generators"]]), case)


@pytest.mark.parametrize(
    "ring",
    [
        QQ["v, u"],
        QQ["w, v, z, u"],
        PolynomialRing(QQ, "v, u", order="negdegrevlex"),
        PolynomialRing(QQ, "v, u", order="lex", implementation="generic"),
        QQ["v"]["u"],
        QQ["v, w"]["u"],
    ],
    ids=str,
)
def test_polynomials_come_back_in_their_ring(ring):
    u, v = ring("u"), ring("v")
    f = v**2 - QQ((7**40, 3)) * u**3 + 5 * u * v**4
    assert list(bp.Ideal([f, 0, u])) == [f, 0, u]
    assert str(bp.Ideal(f)) == str(bp.Ideal("v^2 - 7^40/3*u^3 + 5*u*v^4", variables="v, u"))
    closure = bp.integral_closure([v**2, u**3])
    assert set(closure) == {v**2, u**2 * v, u**3} and {f.parent() for f in closure} == {ring}
    assert bp.newton_polygon([v**2, u**3]) == [(0, 3), (2, 0)]


def test_ideals_curves_and_matrices():
    closure = R.ideal(y**2, x**2 * y, x**3)
    assert bp.integral_closure(R.ideal(y**2, x**3)) == bp.integral_closure(sage.matrix([[y**2, x**3]])) == closure
    assert bp.base_points(R.ideal(y**2, x**3)).complete_ideal() == closure
    assert bp.integral_closure(sage.vector([y**2, x**3])) == closure
    assert set(bp.integral_closure(R.ideal(y**2, x**3).gens())) == set(closure.gens())
    from sage.schemes.curves.constructor import Curve

    assert bp.multiplier_ideal(Curve(y**2 - x**3), QQ((5, 6))) == R.ideal(x, y)
    assert bp.intersection_number(Curve(y**2 - x**3), y) == 3
    u, v, w = QQ["u, v, w"].gens()
    with pytest.raises(bp.InvalidArgumentError, match="affine_patch"):
        bp.milnor_number(Curve(v**2 * w - u**3))
    assert bp.milnor_number(Curve(v**2 * w - u**3).affine_patch(2)) == 2


def test_rings_that_have_to_grow():
    assert bp.integral_closure(ZZ["x, y"].ideal("x^2", "2*y")) == R.ideal(x**2, y)
    assert bp.integral_closure([X**2, QQ["y"].gen()]) == [x**2, y]
    assert bp.integral_closure(X**2) == R.ideal(x**2)
    field = NumberField(X**2 - 2, "a")
    assert bp.intersection_number(y**2 - 2 * x**2 + x**5, field["x, y"]("y - a*x")) == 5
    u, v, w = QQ["u, v, w"].gens()
    assert bp.base_points(w, variables=[v, w]).values_of(v) == [[]]
    with pytest.raises(bp.InvalidRingError, match="u is one variable too many"):
        bp.base_points([v, w]).values_of(u)


def test_numbers_are_sages():
    cluster = bp.base_points([y**2, x**3])
    assert cluster.log_canonical_threshold().parent() is QQ and cluster.virtual_values()[0].parent() is ZZ
    assert cluster.intersection_matrix() == -cluster.proximity_matrix().T * cluster.proximity_matrix()
    assert bp.colength(x) is sage.infinity and bp.proximity_matrix(x).dimensions() == (0, 0)
    assert cluster.with_values(sage.vector([4, 6, 12])) == cluster + cluster
    assert bp.Topology([[ZZ(1)], [1]], intersection_matrix=sage.matrix([[0, 1], [1, 0]])) == bp.topology(x * y)
    # In a session every literal is Sage's, also beside text.
    assert bp.jumping_numbers(["y^2", "x^3", ZZ(0)], QQ((7, 6)))[0].number == Fraction(5, 6)
    series = bp.parametrisation(y**2 - 2 * x**2 - x**3, ZZ(0), ZZ(2))
    t, r = QQ["t, r"].gens()
    assert tuple(series) == (t, r * t, r**2 - 2)


def number_fields():
    quadratic = NumberField(X**2 - 2, "a")
    yield quadratic
    yield NumberField(3 * X**3 - QQ((1, 2)), "w")
    yield NumberField(X**2 + 1, "I")
    yield NumberField(X**2 + X + 3, "z2")
    yield NumberField(X - 5, "a")
    yield sage.CyclotomicField(5)
    yield quadratic.extension(sage.polygen(quadratic) ** 2 - quadratic.gen(), "b")


@pytest.mark.parametrize("field", list(number_fields()), ids=str)
def test_number_fields(field):
    ring = field["x, z, y"]
    x, _, y = ring.gens()
    slope = (field.gen() + QQ((1, 3))) ** 3
    f = (y - slope * x) ** 2 + field.gen() * x**7
    assert list(bp.Ideal([f, field.gen()])) == [f, field.gen()]
    cluster = bp.base_points(ring.ideal(f, x**3))
    assert cluster.coordinates(1).slopes == [slope]
    assert cluster.complete_ideal() == ring.ideal((y - slope * x) ** 2, x**2 * (y - slope * x), x**3)
    assert through_pickle(cluster).complete_ideal() == cluster.complete_ideal()


def test_a_field_for_text():
    assert bp.Ideal("y - w*x", field=NumberField(X**3 - 2, "w")).field == "w^3 - 2"
    assert bp.Ideal("x", field=QQ).field == "QQ" and bp.Ideal("x", field=QQ["b"]("b^2 + 1")).field == "b^2 + 1"


def test_conjugate_embeddings_are_not_confused():
    fields = [NumberField(X**2 - 2, "a", embedding=sage.RDF(root)) for root in (1.4, -1.4)]
    one, other = (bp.base_points(field["x, y"].ideal("y - a*x", "x^2")) for field in fields)
    assert one != other
    with pytest.raises(bp.InvalidArgumentError, match="one ring"):
        one + other


@pytest.mark.parametrize(
    ("error", "words", "call"),
    [
        (bp.InexactError, "Real", lambda: bp.base_points(sage.RR["x, y"].gen())),
        (bp.InexactError, "Real", lambda: bp.base_points([x, sage.RDF["x, y"].gen()])),
        (bp.InexactError, "0.5", lambda: bp.base_points([x, sage.RR(0.5)])),
        (bp.InexactError, "0.5", lambda: bp.multiplier_ideal(x, sage.RR(0.5))),
        (bp.InvalidRingError, "u, v, w", lambda: bp.base_points(sum(QQ["u, v, w"].gens()))),
        (bp.InvalidRingError, "modulo 6", lambda: bp.base_points(sage.Zmod(6)["x, y"].gen())),
        (bp.InvalidRingError, "one ring of parameters", lambda: bp.base_points(QQ["s"]["t"]["x, y"].gen())),
        (bp.InvalidRingError, "`field` cannot", lambda: bp.base_points(x, field="a^2 - 2")),
        (
            bp.InvalidRingError,
            "no field holds",
            lambda: bp.base_points([NumberField(X**2 - d, "a")["x, y"].gen() for d in (2, 3)]),
        ),
        (bp.InvalidRingError, "lie in", lambda: bp.base_points(x).values_of(NumberField(X**2 - 2, "a")["x, y"].gen())),
        (TypeError, "Fraction Field", lambda: bp.base_points(x / y)),
        (TypeError, "Quotient", lambda: bp.base_points(R.quotient(y**2).gen())),
        (TypeError, "Power Series", lambda: bp.base_points(QQ[["x"]].gen())),
        (TypeError, "SymPy's or all be Sage's", lambda: bp.base_points([x, need("sympy").Symbol("y")])),
    ],
)
def test_refusals(error, words, call):
    with pytest.raises(error, match=words):
        call()


def test_sages_own_way_of_saving():
    for made in (bp.base_points([y**2, x**3]), bp.branches(y**2 - x**3), bp.topology(y), bp.Ideal(R.ideal(x, y))):
        again = sage.loads(sage.dumps(made))
        assert again == made and again.log_canonical_threshold().parent() is QQ


def test_a_pickle_opens_in_a_process_that_has_not_imported_sage():
    data = base64.b64encode(pickle.dumps(bp.base_points(R.ideal(y**2, x**3))))
    script = f"import base64, pickle; print(pickle.loads(base64.b64decode({data})).complete_ideal().gens())"
    assert python(script) == "[x^3, x^2*y, y^2]"
