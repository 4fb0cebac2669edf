"""What several files of tests use."""

import importlib
import importlib.util
import json
import os
import pickle
import subprocess
import sys
import textwrap
from pathlib import Path

import basepoints as bp
import pytest

ROOT = Path(__file__).resolve().parents[3]
EXAMPLE = "(y^5 + x^7)^2 + y^10*x, x^8*(y^3 + x^5), y^8*(y^2 - x^3)"
EXAMPLE_VALUES = [10, 13, 25, 36, 39, 40, 41, 42, 47, 58, 69, 80]
# It takes far longer than any test waits.
SLOW = "(y - x - y^2 + x^10000 + x^15000)^2*(1 + y) + x^90001, x^90002"


def lacking(what):
    if os.environ.get("BASEPOINTS_REQUIRE_HOSTS"):
        pytest.fail(f"this needs {what}")
    pytest.skip(f"{what} is not installed", allow_module_level=True)


def need(module):
    if importlib.util.find_spec(module) is None:
        lacking(module)
    return importlib.import_module(module)


def need_sage():
    """The global names of Sage, or of those parts of it that are installed."""
    if importlib.util.find_spec("passagemath_singular"):
        return need("passagemath_singular")
    need("sage")
    return need("sage.all")


def cases(name, step):
    """Each `step`th conformance case that expects a cluster, and all those over extension fields."""
    lines = (ROOT / "tests" / "conformance" / f"{name}.jsonl").read_text().splitlines()
    found = [case for case in map(json.loads, lines) if "points" in case["expected"]]
    return [case for k, case in enumerate(found) if k % step == 0 or "a" in case.get("field", "")]


def is_expected(cluster, case):
    """A case numbers the points in its own way, and leaves out the fixed part."""
    points = case["expected"]["points"]
    expected = bp.Cluster([point[0] for point in points], values=[point[2] for point in points])
    return cluster.with_values(cluster.virtual_values()).is_isomorphic(expected)


def through_pickle(value):
    return pickle.loads(pickle.dumps(value))


def python(script, **options):
    """What a script prints in a new interpreter, which must end well and say nothing else."""
    command = [sys.executable, "-c", textwrap.dedent(script)]
    done = subprocess.run(command, capture_output=True, text=True, timeout=300, check=False, **options)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout.strip()
