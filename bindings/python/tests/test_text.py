"""Text in, and Python's own types out."""

import math
import warnings
from decimal import Decimal
from fractions import Fraction

import basepoints as bp
import pytest
from support import EXAMPLE, EXAMPLE_VALUES, cases, is_expected, need, python


def test_the_conformance_cases():
    for case in cases("resolve", 3):
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", bp.BasePointsWarning)
            assert is_expected(bp.base_points(case["generators"], field=case.get("field")), case)


@pytest.mark.parametrize("form", [str, bp.Ideal, bp.branches, bp.topology, lambda text: iter(text.split(","))])
def test_whatever_has_base_points_serves_for_a_cluster(form):
    assert bp.virtual_values(form(EXAMPLE)) == EXAMPLE_VALUES


def test_a_method_is_there_where_its_receiver_serves():
    assert bp.Ideal("y^2 - x^3").milnor_number() == bp.branches("y^2 - x^3").milnor_number() == 2
    assert bp.topology("y^2, x^3").virtual_values() == [2, 3, 6]
    assert bp.base_points("y^2 - x^3").milnor_number() == 2 and not hasattr(bp.Topology, "parametrisation")


def test_each_kind_of_answer():
    fixed = bp.base_points("x^2*y, x^4")
    assert fixed.colength() == math.inf and fixed.is_consistent() is True
    assert repr(bp.jumping_numbers("x", 2)) == "[Jump(number=Fraction(1, 1), multiplicity=inf, colength=inf)]"
    assert bp.fixed_branches("x") == [bp.FixedBranch(meets=None, exponent=1)]
    assert bp.values_of("y^2, x^3", ["x", 0, Fraction(1, 2)]) == [[1, 1, 2], math.inf, [0, 0, 0]]
    assert bp.proximity_matrix("y^2, x^3") == [[1, 0, 0], [-1, 1, 0], [-1, -1, 1]]
    assert bp.proximity_matrix("x") == bp.virtual_values("x") == bp.dual_graph("x") == []
    assert bp.coordinates("x^2, y^3", 1).slopes == [None]
    [(number, multiplicity, colength)] = bp.jumping_numbers("y^2, x^3")
    assert (number, multiplicity, colength) == (Fraction(5, 6), 1, 1)


def test_numbers_beyond_64_bits_and_beyond_what_python_prints():
    huge = 7**9000
    assert bp.Ideal([Fraction(-huge, 3)])[0].terms() == {(0, 0, 0): Fraction(-huge, 3)}
    assert bp.jumping_numbers("y^2, x^3", Fraction(5 * huge + 1, 6 * huge))[0].number == Fraction(5, 6)
    assert bp.jumping_numbers("y^2, x^3", Fraction(5 * huge - 1, 6 * huge)) == []


def test_numpys_integers_and_arrays():
    numpy = need("numpy")
    assert bp.with_values("y^2, x^3", numpy.array([4, 6, 12])).virtual_multiplicities() == [4, 2, 2]
    assert len(bp.simple_factor(numpy.array(["y^2", "x^3"]), numpy.int32(1))) == 2
    assert bp.Topology([[1], [1]], intersection_matrix=numpy.array([[0, 2], [2, 0]])).milnor_number() == 3
    with pytest.raises(bp.InexactError):
        bp.jumping_numbers("x", numpy.float32(1))


def test_variables_and_field():
    assert bp.newton_polygon("u^2, v^3") == [(0, 3), (2, 0)]
    for variables in ("v, u", "v u", ("v", "u")):
        assert bp.newton_polygon("u^2, v^3", variables=variables) == [(0, 2), (3, 0)]
    assert bp.orbits("y^2 - 2*x^2, x^3") == [0, 1, 1]
    assert bp.orbits("y^2 - 2*x^2, x^3", field="a^2 - 2") == [0, 1, 2]
    for field, shown in [
        ("2*w^3 - 1/3", "w^3 - 1/6"),
        ("a2^1 - 3", "a2^1 - 3"),
        ("i^2 + i + 1", "i^2 + i + 1"),
        (0, "QQ"),
    ]:
        assert bp.Ideal("x", field=field).field == bp.Ideal("x", field=shown).field == shown


def test_an_answer_keeps_its_ring():
    closure = bp.integral_closure("(u - a*v)^2, v^3", field="a^2 - 2", variables="v, u")
    for again in (closure, list(closure), closure[:]):
        assert (bp.base_points(again).variables, bp.base_points(again).field) == (("v", "u"), "a^2 - 2")
    assert bp.is_integral_over(closure[0], "(u - a*v)^2, v^3")
    assert bp.base_points(closure).values_of(["u - a*v"]) == [[1, 2, 3]]
    assert bp.is_equal(bp.branches(closure).base_points(), bp.topology(closure))


def test_a_ring_is_never_passed_over_in_silence():
    cluster = bp.base_points("y^2, x^3")
    assert cluster.virtual_values(field="QQ", variables="x y") == [2, 3, 6]
    with pytest.raises(bp.InvalidRingError, match="`field` cannot"):
        cluster.orbits(field="a^2 - 2")
    with pytest.raises(bp.InvalidRingError, match="`variables` cannot"):
        cluster.complete_ideal(variables="y, x")
    with pytest.raises(bp.InvalidArgumentError, match="one ring"):
        bp.base_points([bp.Ideal("a*x", field="a^2 - 2")[0], bp.Ideal("a*y", field="a^2 - 3")[0]])


def test_polynomials_refuse_the_arithmetic_of_strings():
    f, g = bp.Ideal("y^2, x^3")
    for wrong in (lambda: f + g, lambda: 2 * f, lambda: f * 2):
        with pytest.raises(TypeError, match="no arithmetic"):
            wrong()
    assert "(" + f + ")" == f"({f})" == "(y^2)" and f + " - 1" == "y^2 - 1"


@pytest.mark.parametrize(
    ("error", "kind", "words", "call"),
    [
        (bp.ParseError, "syntax", "column 7", lambda: bp.base_points("y^2 + * x")),
        (bp.ParseError, "syntax", "character 4", lambda: bp.base_points("y^2\0, x^3")),
        (bp.ParseError, "syntax", "UTF-8", lambda: bp.base_points("y\ud800")),
        (bp.ZeroIdealError, "zero-ideal", "zero ideal", lambda: bp.base_points([0, "0"])),
        (bp.ZeroIdealError, "zero-ideal", "zero ideal", lambda: bp.base_points([])),
        (bp.InvalidRingError, "invalid-ring", "reducible", lambda: bp.base_points("x", field="a^2 - 4")),
        (bp.InvalidRingError, "invalid-ring", "two different", lambda: bp.base_points("x", variables="x y z")),
        (bp.InvalidArgumentError, "invalid-argument", "missing", lambda: bp.base_points(None)),
        (bp.InvalidArgumentError, "invalid-argument", "newton", lambda: bp.base_points("x", "newton")),
        (bp.InvalidArgumentError, "invalid-argument", "0 or more", lambda: bp.semigroup("x", -1)),
        (bp.InvalidArgumentError, "invalid-argument", "branch data", lambda: bp.branches(bp.topology("x"))),
        (bp.InvalidClusterError, "invalid-cluster", "point", lambda: bp.Cluster([[], [1]], values=[1, 2])),
        (bp.InvalidClusterError, "invalid-cluster", "point 0", lambda: bp.Cluster([[-1]], values=[1])),
        (bp.InvalidClusterError, "invalid-cluster", "as many", lambda: bp.Cluster([[]], values=[1, 2])),
        (bp.InvalidTopologyError, "invalid-topology", "matrix", lambda: bp.Topology([[1], [1]])),
        (bp.InvalidTopologyError, "invalid-topology", "rows", lambda: bp.Topology([[1]], multiplicities=[])),
        (bp.InvalidTopologyError, "invalid-topology", "branch", lambda: bp.Topology([[2, 4]])),
        (bp.IntegerOverflowError, "overflow", "64 bits", lambda: bp.Cluster([[]], values=[2**64 + 1])),
        (bp.IntegerOverflowError, "overflow", "64-bit", lambda: bp.with_values("x, y", [2**64 + 1])),
        (bp.LimitError, "limit", "`points`", lambda: bp.base_points("x^5000000, y")),
        (bp.UndefinedError, "undefined", "along a curve", lambda: bp.mixed_multiplicity("x", "x, y")),
        (bp.NoCoordinatesError, "no-coordinates", "", lambda: bp.Cluster([[]], values=[1]).complete_ideal()),
        (bp.NoCoordinatesError, "no-coordinates", "", lambda: bp.Cluster([[]], values=[1]).field),
        (bp.InexactError, "invalid-argument", "0.5", lambda: bp.multiplier_ideal("x", 0.5)),
        (bp.InexactError, "invalid-argument", "1.0", lambda: bp.base_points(["x", 1.0])),
        (bp.InexactError, "invalid-argument", "1.0", lambda: bp.with_values("x, y", [1.0])),
        (bp.InexactError, "invalid-argument", "1.0", lambda: bp.Cluster([[]], values=[1.0])),
        (bp.InexactError, "invalid-argument", "2.0", lambda: bp.Topology([[1]], multiplicities=[[2.0]])),
    ],
)
def test_a_refusal_has_its_kind_and_the_next_call_works(error, kind, words, call):
    with pytest.raises(error) as caught:
        call()
    assert caught.value.kind == kind and words in str(caught.value)
    assert len(bp.base_points(EXAMPLE)) == 12


@pytest.mark.parametrize(
    "call",
    [
        lambda: bp.base_points(b"x"),
        lambda: bp.base_points({"x": 1}),
        lambda: bp.base_points([["x"]]),
        lambda: bp.base_points(object()),
        lambda: bp.base_points("x", 1),
        lambda: bp.base_points("x", field=["a"]),
        lambda: bp.multiplier_ideal("x", Decimal(1)),
        lambda: bp.with_values("x, y", {1}),
        lambda: bp.Ideal(bp.base_points("x")),
        lambda: bp.Cluster([[]]),
        lambda: bp.Cluster.from_json(b"{}"),
        lambda: bp.Topology([[1]], semigroups=[[1]]),
        lambda: bp.Curve(),
        lambda: bp.base_points("x") + "y",
    ],
)
def test_a_wrong_type_is_a_type_error(call):
    with pytest.raises(TypeError):
        call()


def test_a_warning_points_at_the_caller_and_comes_once():
    for call in (lambda: bp.base_points("1 + x"), lambda: bp.Ideal("1 + x").base_points()):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            assert len(call()) == 0
            bp.base_points(EXAMPLE)
        assert [(w.category, w.filename, "origin" in str(w.message)) for w in caught] == [
            (bp.BasePointsWarning, __file__, True)
        ]


def test_text_needs_no_other_package():
    script = """
        import pickle, sys
        before = set(sys.modules)
        import basepoints as bp
        pickle.loads(pickle.dumps(bp.base_points(["y^2", "x^3", 0], field="a^2 - 2"))).complete_ideal()[0]
        print({name.partition(".")[0] for name in set(sys.modules) - before} - sys.stdlib_module_names)
    """
    assert python(script) == "{'basepoints'}"
