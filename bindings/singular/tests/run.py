"""Tests of the installed wrapper in the real Singular. Usage: run.py PREFIX [TEST...]."""

import os
import re
import sys
import unittest

from guest import Guest  # noqa: F401 (unittest finds it here)
from harness import (
    COMPLAINT,
    CUSP,
    LIBRARY,
    LOAD,
    MANUAL,
    PLANE,
    PREFIX,
    PROCEDURES,
    TESTS,
    scripts,
    singular,
    terminal,
)

SCRIPTS = "paper procedures fields handles alexpoly examples variables rationals equality finite_fields points"
SCRIPTS += " plane singularity parameters"
# How the typed C functions name what the table names otherwise.
OTHER_SPELLINGS = {"base_points_by", "delta", "fixed_branch_count", "is_isomorphic_to", "multiplicities", "values"}
SEVEN = CUSP + " ring S = 7,(x,y),ds; def q = logCanonicalThreshold(K);"

# What is set up, the call that must fail, and a part of its message.
REFUSALS = [
    ("ring R = (integer,6),(x,y),dp;", "basePoints(x)", "characteristic 0"),
    ("ring R = real,(x,y),ds;", "basePoints(x)", "must be exact"),
    ("ring R = (complex,30,i),(x,y),ds;", "basePoints(x)", "must be exact"),
    ("ring R = 0,x,ds;", "basePoints(x)", "two variables, and it has 1"),
    ("ring R = (0,a),(x,y),ds; minpoly = a2-1;", "basePoints(x)", "reducible"),
    (PLANE + " qring Q = std(x2);", "basePoints(x)", "not a quotient ring"),
    (
        "ring R = 0,(x,y),dp; def W = nc_algebra(1,1); setring W;",
        "basePoints(x)",
        "commutative",
    ),
    ("", "basePoints(1)", "there is no basering"),
    (PLANE, "basePoints(ideal(0))", "zero"),
    (PLANE, 'basePoints("x")', "argument 1 must be a bpcluster, an ideal or a poly"),
    (PLANE, 'basePoints(x, "guess")', "guess"),
    (PLANE, 'basePoints(x, "puiseux", 1)', "too many arguments"),
    (PLANE, 'parseIdeal("x +* y")', "column 4"),
    (PLANE, 'readIdeal("absent.txt")', "cannot read absent.txt"),
    ("bpcluster K;", "virtualValues(K)", "never given a value"),
    (CUSP, "K = 3", "cannot assign int"),
    (CUSP, "pointCoordinates(K, 0)", "no point 0: they go from 1 to 3"),
    (CUSP, "branchExponents(y2-x3, 2)", "no branch 2"),
    (CUSP, "multiplierIdeal(K, x)", "must be a constant"),
    (CUSP, "clusterFromValues(proximities(K), 1..2)", "each of the 2 weights"),
    (CUSP, "clusterFromValues(intmat(1:4, 2, 2), 1..2)", "proximity matrix: in row 1"),
    (CUSP, 'writePicture(K, "absent/k.svg")', "cannot write absent/k.svg"),
    (CUSP, 'clusterPicture(K, "colour=red")', "colour"),
    (CUSP + " ring S = 0,(y,x),ds;", "completeIdeal(K)", "in the variables x,y"),
    (CUSP + " kill R;", "completeIdeal(K)", "there is no basering"),
    (
        """ring R = (0,a),(x,y),ds; minpoly = a2-2; def K = basePoints(ideal(y-a*x, x2));
        ring S = (0,a),(x,y),ds; minpoly = a2-3;""",
        "completeIdeal(K)",
        "another field",
    ),
    ("", "topologyFromExponents(list(intvec(4,6)), 1, 0)", "topologyFromExponents: "),
    ("", "topologyFromExponents(list(1, 1), 1, 0)", "each of the 2 branches"),
    ("", 'setLimit("points", -1)', "an integer from 0"),
    ("", 'setLimit("spoons", 1)', "no limit is named"),
    (PLANE + ' setLimit("points", 5);', "basePoints(ideal(y, x9))", "`points` is 5"),
    (PLANE, "proximityMatrixOf(ideal(y, x^10000))", "`matrix-entries`"),
    ("ring R = 0,(x,y,z),ds;", "basePoints(ideal(x, yz))", "two variables, and it is in x,y,z"),
    ("ring R = 0,(x,y,z),ds;", "intersectionNumber(xy, z)", "it is in x,y,z"),
    ("ring R = 0,(x,y,z),ds;", 'parseIdeal("x + y + z")', "third variable"),
    ("ring R = 0,(x,y,z),ds;", 'parseIdeal("x2 + y3z")', "third variable"),
    (CUSP + " ring S = 0,(x,y,z),ds;", "valuesOf(K, z)", "it is in x,y,z"),
    (CUSP + " ring S = 0,(y,z,x),ds;", "completeIdeal(K)", "in the variables x,y"),
    ("ring R = (7,a),(x,y),ds; minpoly = a2-2;", "basePoints(x)", "reducible"),
    ("ring R = (7,t),(x,y),ds;", "basePoints(x)", "perfect"),
    ("ring R = (0,s),(x,y),ds; def K = basePoints(x); ring S = (0,t),(x,y),ds;", "fixedPart(K)", "another field"),
    ("ring R = (ZZ/bigint(18446744073709551629)),(x,y),dp;", "basePoints(x)", "less than 2^63"),
    ("ring R = 7,(x,y),ds;", 'parseIdeal("x/14")', "7"),
    ("ring R = 7,(x,y),ds; def K = basePoints(x); ring S = 5,(x,y),ds;", "fixedPart(K)", "another field"),
    ("ring R = 7,(x,y),ds; def K = basePoints(x); ring S = 0,(x,y),ds;", "fixedPart(K)", "another field"),
    ("ring r;", "multiplierIdeal(y2-x3, 5/6)", 'a string such as "5/6"'),
    (PLANE, "basePoints(x, list(1, 2, 3))", "two coordinates"),
    (PLANE, "basePoints(x, list(x, 2))", "a point is two elements of the field"),
    (CUSP, "virtualValues(K, list(1, 2))", "which is not the `point`"),
    (CUSP, "simpleFactor(K, 1, list(1, 2))", "which is not the `point`"),
    (CUSP, "idealToText(K)", "not bpcluster"),
    ("ring R = 0,(x,y,z),dp;", "curveGenus(xyz - 1)", "in two variables, or homogeneous in three"),
    ("ring R = 0,(x,y,z),dp;", 'placesPicture(xyz, "surface=p1xp1")', "the projective plane"),
    (PLANE, "curvesThrough(list(x), 2)", "must be a bpcluster, or a place"),
    (PLANE, "placeCluster(ideal(x, y), 0)", "1 or more"),
    ("", "semigroupEquation(intvec(2, 3))", "there is no basering"),
    ("", "virtualValues()", "argument 1 is missing"),
    (SEVEN, "completeIdeal(K)", "another field"),
    (SEVEN, "multiplierCluster(K, 5/6)", 'a string such as "5/6"'),
    (SEVEN, "q == 5/6", 'a string such as "5/6"'),
    (SEVEN, "bprational c = 1/2", 'a string such as "5/6"'),
    (SEVEN, "number(q)", "5/6 needs a basering over QQ"),
    (SEVEN, "q / 0", "division by 0"),
    (SEVEN, 'q < "1/0"', "expected a fraction"),
    (SEVEN, "virtualValues(q)", "not bprational"),
    (CUSP + " ring S = real,x,dp;", "multiplierCluster(K, 0.1)", 'a string such as "5/6"'),
    (CUSP + " ring S = (0,t),x,dp;", "multiplierCluster(K, 1/t)", "must be a rational number"),
    (CUSP + " bpcluster L;", "K == L", "never given a value"),
    (CUSP, "(K, K) == (K, K + K)", "failed"),
    (CUSP, "K == 1", "failed"),
    (PLANE, 'bpcurve C = "8:branches1:x1:y0:99:x"', "not a saved bpcurve"),
    (PLANE, 'bpcurve C = "8:excesses1:x1:y0:2:tx"', "not a saved bpcurve"),
    ("ring R = 0,(x,x2,y),dp;", 'parseIdeal("x*x2*y")', "it is in x,x2,y"),
    (PLANE, 'bpcurve C = "y2 - x3"', "not a saved bpcurve"),
]


class Wrapper(unittest.TestCase):
    maxDiff = None

    def test_scripts(self) -> None:
        for name in SCRIPTS.split():
            with self.subTest(name):
                output = singular(scripts(name) + '"finished";')
                self.assertEqual(output, "finished\n")

    def test_the_library_loads_by_name_and_twice(self) -> None:
        script = f'LIB "basepoints.lib"; option(noredefine); {CUSP} {LOAD} size(K + K);'
        self.assertEqual(singular(script, SINGULARPATH=str(LIBRARY.parent)), "3\n")

    def test_every_procedure_has_help(self) -> None:
        """`help` prefers a page of Singular's manual whose name differs only in case."""
        if "No functioning help browser" in singular("help groebner;"):
            reason = "Singular's own manual is not installed, so it shows no help at all"
            self.assertNotIn("BASEPOINTS_REQUIRE_HOSTS", list(os.environ), reason)
            print(f"SKIPPED the help texts: {reason}")
            self.skipTest(reason)
        for name in PROCEDURES:
            with self.subTest(name):
                output = singular(f"{LOAD} help {name};")
                self.assertRegex(output, rf"USAGE: +{name}\(")
                self.assertNotRegex(output, COMPLAINT)

    def test_every_procedure_has_an_example_and_a_check(self) -> None:
        checks = "".join(path.read_text() for path in TESTS.glob("*.sing"))
        for name in PROCEDURES:
            with self.subTest(name):
                output = singular(f"{LOAD} example {name};")
                self.assertRegex(output, rf"(?s)\nEXAMPLE:\n.*\b{name}\(")
                self.assertNotRegex(output, COMPLAINT)
                self.assertIn(f"{name}(", checks)
                self.assertIn(f"`{name}(", MANUAL.read_text())

    def test_the_whole_c_interface_is_reached(self) -> None:
        header = (PREFIX / "include/basepoints.h").read_text()
        source = "".join(path.read_text() for path in (TESTS.parent / "src").iterdir())
        unused = set(re.findall(r"\b(bp_\w+)\(", header))
        unused -= set(re.findall(r"\bbp_\w+", source))
        # The typed function of an operation is reached through bp_call.
        operations = set(re.findall(r"(?m)^ \* (\w+)\(", header.partition("The operations of bp_call")[2]))
        self.assertEqual(operations, set(re.findall(r'\{"(\w+)", \{\{BP_KIND', source)))
        typed = r"bp_(stages|place)_\w+|bp_(ideal|cluster|curve|topology)_({})".format(
            "|".join(operations | OTHER_SPELLINGS)
        )
        unused = {name for name in unused if not re.fullmatch(typed, name)}
        needless = {
            "bp_context_free",  # Singular never unloads a module
            "bp_curve_parse",  # bp_call reads the text
            "bp_forms_parse",  # forms cross term by term
            "bp_forms_to_text",
            "bp_ideal_at",  # bp_call takes the point
            "bp_numbers_parse",  # numbers cross as bytes
            "bp_numbers_to_int64",
            "bp_numbers_to_text",
            "bp_places_get",  # planeBaseLocus lists the places
            "bp_places_size",
            "bp_ring_field_degree",  # Singular knows its own field
            "bp_ring_from_coefficients",  # every field crosses as text
            "bp_ring_point",  # a cluster prints its point
            "bp_status_name",  # its errors have messages only
            "bp_value_name",  # a record is a list
            "bp_value_to_json",
        }
        self.assertEqual(unused, needless)

    def test_bad_input_gets_an_error_and_singular_carries_on(self) -> None:
        afterwards = "ring After = 0,(x,y),ds; virtualValues(ideal(y2, x3));"
        for setup, call, message in REFUSALS:
            with self.subTest(setup=setup, call=call):
                output = singular(f"{LOAD}{setup}\n{call};\n{afterwards}")
                self.assertRegex(output, rf"\A +\? .*{re.escape(message)}")
                self.assertTrue(output.endswith("\n2,3,6\n"), output)

    def assert_flat(self, setup: str, body: str, rounds: int) -> None:
        """After a warm-up, `rounds` runs of `body` add less than 16 bytes each."""
        script = f"""{LOAD}{setup}
            proc work(int rounds)
            {{
              for (int i = 1; i <= rounds; i++) {{ {body} }}
              int failed = system("sh", "ps -o rss= -p " + string(system("pid")));
            }}
            work(1000); work({rounds});"""
        before, after = map(int, singular(script).split())
        self.assertLess(1024 * (after - before), 16 * rounds)

    def test_memory_stays_flat_over_100000_calls(self) -> None:
        setup = CUSP + " ideal I = y2-x3, x2y; intvec v;"
        self.assert_flat(setup, "K = basePoints(I); v = virtualValues(K);", 100_000)

    def test_no_kind_of_answer_leaks(self) -> None:
        setup = """ring R = (0,a),(x,y),ds; minpoly = a2-2; number c = 10;
            ideal I = (y - a*x*(c^30)/7)^2, x3; bpcluster K = basePoints(I);"""
        body = """list answers = K + K, proximityMatrixOf(K), closureColength(K),
            logCanonicalThreshold(K), fixedPart(K), jumpingNumbers(K, 1), toJson(K),
            valuesOf(K, I), clusterRing(K), pointCoordinates(K, 2); kill answers;"""
        self.assert_flat(setup, body, 20_000)

    def test_operands_and_saved_objects_do_not_leak(self) -> None:
        setup = SEVEN + " setring R; string json = toJson(K);"
        body = """list answers = K + K + K == K + K, size(K + K), typeof(K + K), -(q + q) < q * 2,
            bpcluster(json), puiseuxBranches(y2 - x3), branchParametrisation(y2 - x3, 1); kill answers;"""
        self.assert_flat(setup, body, 10_000)

    def test_ctrl_c_returns_to_the_prompt(self) -> None:
        with terminal() as session:
            exchange = session.exchange
            exchange(f"{LOAD}{CUSP} option(prot); 6*7*1001;\n", "42042")
            # More often than Singular itself allows a command to be aborted. The line from
            # option(prot) shows that the library is at work.
            for _ in range(5):
                exchange("branchParametrisation(y3-x2+x3y+y5+x7, 1, 1000000);\n", "// ")
                exchange("\x03", "the computation was interrupted")
                exchange("virtualValues(K + K);\n", "4,6,12")
            # Outside a call, Singular's own handler is back.
            exchange("6*7*1001; while (1) {};\n", "42042")
            exchange("\x03", "abort")

    def test_the_manual(self) -> None:
        """Runs its blocks as one session. BLESS=1 rewrites what they print."""
        manual = MANUAL.read_text()
        pattern = re.compile(r"(?<=```singular\n).*?(?=```)", re.DOTALL)
        typed = re.findall(r"(?m)^> (.*)", "".join(pattern.findall(manual)))
        self.assertGreater(len(typed), 20)
        script = "".join(f'{line}\n"@@";\n' for line in typed)
        output = singular(script, SINGULARPATH=str(LIBRARY.parent))
        output = re.sub(r"(?m) +$|^ +(\? error occurred|\? leaving|skipping text) .*\n", "", output)
        answers = iter(output.split("@@\n"))

        def replay(block: re.Match[str]) -> str:
            lines = re.findall(r"(?m)^> .*\n", block[0])
            return "".join(line + next(answers) for line in lines)

        replayed = pattern.sub(replay, manual)
        if os.environ.get("BLESS"):
            MANUAL.write_text(replayed)
        else:
            self.assertEqual(manual, replayed)


if __name__ == "__main__":
    unittest.main(argv=[sys.argv[0], *sys.argv[2:]])
