"""Equality, hashing, saving and showing."""

import copy
import json
import math
import pickle
from xml.etree import ElementTree

import basepoints as bp
import pytest
from support import EXAMPLE, ROOT, need, through_pickle

OVER_A = {"field": "a^2 - 2", "variables": "v, u"}
MAKERS = [
    lambda: bp.base_points(EXAMPLE),
    lambda: bp.base_points("x"),
    lambda: bp.base_points("y, x^2"),
    lambda: bp.base_points("x, y^2"),
    lambda: bp.base_points("v, u^2"),
    lambda: bp.base_points("u*(v - a*u)^2, u^5", **OVER_A),
    lambda: bp.multiplier_cluster("y^2 + x^2, x^5", 3),
    lambda: bp.Cluster([[], [0]], multiplicities=[1, 1]),
    lambda: bp.Cluster([[], [0]], multiplicities=[1, 2]),
    lambda: bp.topology("y^2 - x^3, 0"),
    lambda: bp.topology("y^2 - x^3"),
    lambda: bp.Topology([[2, 1001]]),
    lambda: bp.Topology([]),
    lambda: bp.branches("y^2 - x^3"),
    lambda: bp.branches("y^2 - x^3 - x^50"),
    lambda: bp.branches("v^2 - a*u^2 - u^3", **OVER_A),
    lambda: bp.branches(["v^2 - 3*u^2"]),
    lambda: bp.Ideal("y^2, 0, x^3"),
    lambda: bp.Ideal([]),
    lambda: bp.Ideal("a*u", **OVER_A),
    lambda: bp.Ideal("a*u", field="a^2 - 3", variables="v, u"),
    lambda: bp.Ideal("a*u", **OVER_A)[0],
    lambda: bp.stages(EXAMPLE)[1],
    lambda: bp.stages(EXAMPLE)[2],
    lambda: bp.topological_zeta_function(EXAMPLE),
    lambda: bp.coordinates("y^2 + x^2, x^3", 1),
    lambda: bp.SimpleFactor(0, 1),
    lambda: bp.FixedBranch(0, 1),
]


@pytest.mark.parametrize("make", MAKERS)
def test_equal_to_its_like_and_its_copies_alone(make):
    value = make()
    pickled = [pickle.loads(pickle.dumps(value, protocol)) for protocol in (0, 2, pickle.HIGHEST_PROTOCOL)]
    for same in (make(), copy.copy(value), copy.deepcopy(value), *pickled):
        assert (type(same), same, hash(same), repr(same)) == (type(value), value, hash(value), repr(value))
    assert [other for other in MAKERS if other() == value] == [make]


def test_equality_does_not_depend_on_how_it_was_written():
    assert {bp.base_points("y^2, x^3"), bp.base_points("y^2 - x^3, x^3, x^2*y")} == {bp.base_points(["y^2", "x^3"])}
    curve = bp.branches("y2-x3")
    assert {curve, bp.branches(["y^2 - x^3"]), bp.branches(curve)} == {bp.branches(bp.Ideal("-x^3 + y^2"))}
    assert bp.Topology(semigroups=[[2, 3]], multiplicities=[[1, math.inf]]) == bp.topology("x^2 - y^3, 0")


def test_what_was_unpickled_still_computes():
    curve = bp.branches("v^2 - a*u^2 - u^3", **OVER_A)
    assert through_pickle(curve).parametrisation(1, 6) == curve.parametrisation(1, 6)
    cluster = bp.base_points("(v - a*u)^2, u^5", **OVER_A)
    assert through_pickle(cluster).complete_ideal() == cluster.complete_ideal()
    assert through_pickle(cluster.complete_ideal()[0]).field == "a^2 - 2"
    with bp.limited(text_size=100):
        assert len(through_pickle(bp.base_points("x^100, y"))) == 100


def test_exceptions_and_functions_are_pickled_by_their_public_names():
    with pytest.raises(bp.ParseError) as caught:
        bp.base_points("x +")
    again = through_pickle(caught.value)
    assert (type(again), again.kind, str(again)) == (bp.ParseError, "syntax", str(caught.value))
    assert through_pickle(bp.base_points) is bp.base_points
    assert b"basepoints._" not in pickle.dumps([bp.ParseError, bp.base_points, bp.SimpleFactor(0, 1)])


def test_sums():
    parts = [bp.base_points("y, x^2"), bp.base_points("x, y^2")]
    assert parts[0] + parts[1] == sum(parts) == bp.base_points("x*y, y^3, x^3")


@pytest.mark.parametrize("path", sorted((ROOT / "tests" / "saved" / "format-1").iterdir()), ids=lambda path: path.name)
def test_a_released_file_opens(path):
    cluster = bp.Cluster.from_json(path.read_text())
    assert cluster.proximities() == [point["proximate_to"] for point in json.loads(path.read_text())["points"]]
    assert through_pickle(cluster) == cluster


def test_a_file_in_utf_16(tmp_path):
    (tmp_path / "ideal.txt").write_text("y² − a·x³", encoding="utf-16")
    assert bp.read_ideal(tmp_path / "ideal.txt", field="a^2 - 2") == bp.Ideal("y^2 - a*x^3", field="a^2 - 2")


def test_pictures(tmp_path):
    cusp = bp.base_points("y^2, x^3")
    texts = [
        e.text for e in ElementTree.fromstring(cusp.picture("enriques", label=["O", "p<", 7], title="Cusp")).iter()
    ]
    assert {"O", "p<", "7", "Cusp"} <= set(texts)
    chain = bp.base_points("y, x^200")
    assert "100" in chain.picture(format="text", condense="none") and "100" not in chain.picture(format="text")
    cusp.save_picture(tmp_path / "a.tikz", label="index")
    assert (tmp_path / "a.tikz").read_text() == cusp.picture(format="tikz", label="index")
    cusp.save_picture(tmp_path / "a.any", format="text")
    with pytest.raises(bp.InvalidArgumentError):
        cusp.save_picture(tmp_path / "a.any")
    assert (tmp_path / "a.any").read_text(encoding="utf-8") == cusp.picture(format="text")


def test_a_notebook_shows_a_picture_and_a_terminal_a_table():
    need("IPython")
    from IPython.core.formatters import DisplayFormatter

    def shown(value):
        return DisplayFormatter().format(value)[0]

    cluster = bp.base_points(EXAMPLE)
    assert shown(cluster) == {"text/plain": str(cluster), "image/svg+xml": cluster.picture()}
    assert "satellite" in str(cluster)
    assert shown([cluster]) == {"text/plain": "[<Cluster of 12 points>]"}
    assert shown(bp.base_points("x^5000, y")) == {"text/plain": "<Cluster of 5000 points>"}
    assert shown(cluster.picture("enriques"))["image/svg+xml"] == cluster.picture("enriques")
    assert shown(cluster.picture(format="tikz")) == {"text/plain": cluster.picture(format="tikz").rstrip()}
