#!/usr/bin/env python3
"""The genus beside Singular's, its growth with the degree, and the base loci of a map's iterates."""

import json
import math
import statistics
import subprocess
from collections.abc import Callable

from timing import Json, batch, cases, duration, heading, one_request, require, row

SINGULAR_SECONDS = 10


def gp(code: str) -> str:
    arguments = [require("gp"), "-q", "-f", "-s", "1G"]
    return subprocess.run(arguments, input=code, text=True, capture_output=True, check=True).stdout.strip()


def singular_seconds(curve: str) -> float | None:
    """The computation alone; None if it is stopped."""
    script = (
        f'LIB "normal.lib"; system("--ticks-per-sec", 1000); ring r = 0, (x, y), dp; ideal I = {curve};'
        "int t = rtimer; int n, g; while (rtimer - t < 300) { g = genus(I); n++; } rtimer - t; n; quit;"
    )
    arguments = [require("Singular"), "-q", "--no-rc", "-t"]
    try:
        printed = subprocess.run(
            arguments, input=script, text=True, capture_output=True, check=True, timeout=SINGULAR_SECONDS
        )
    except subprocess.TimeoutExpired:
        return None
    milliseconds, runs = map(int, printed.stdout.split()[-2:])
    return milliseconds / runs / 1000


def genus() -> None:
    """A stopped run of Singular counts as the time that it was given."""
    heading("curve", "basepoints", "peak MB", "Singular", "ratio")
    ratios = []
    for case in cases("genus-workloads"):
        ours, theirs = one_request(case), singular_seconds(case["generators"][0])
        ratios.append((theirs or SINGULAR_SECONDS) / ours.seconds)
        shown = duration(theirs) if theirs else "stopped"
        row(case["id"], duration(ours.seconds), f"{ours.megabytes:.0f}", shown, f"{ratios[-1]:.0f}")
    row("geometric mean", "", "", "", f"{statistics.geometric_mean(ratios):.0f}")


def rational(degree: int) -> str:
    """The image of a general map of the line: it has (d - 1)(d - 2)/2 nodes, all conjugate."""
    return gp(
        f"setrand({degree}); [a, b, c] = vector(3, k, Pol(vector({degree + 1}, j, 1 + random(9) - 10 * random(2)), t));"
        "print(polresultant(c * x - a, c * y - b, t))"
    )


def dynatomic(period: int) -> str:
    return gp(
        f"f = n -> my(z = x); for (k = 1, n, z = z^2 + y); z - x;\n"
        f"print(vecprod([f(n)^moebius({period} / n) | n <- divisors({period})]))"
    )


# The name, the sizes, the equation and the genus that theory gives.
FAMILIES: list[tuple[str, dict[int, int], Callable[[int], str]]] = [
    ("modular, level", {7: 0, 13: 0, 19: 1}, lambda n: gp(f"print(polmodular({n}))")),
    ("dynatomic, period", {4: 2, 5: 14, 6: 34}, dynatomic),
    (
        "Lissajous, degree",
        {21: 0, 41: 0, 61: 0},
        lambda n: gp(f"print(polchebyshev({n - 1}) - polchebyshev({n}, 1, y))"),
    ),
    ("rational, degree", {6: 0, 12: 0, 18: 0}, rational),
]


def growth() -> None:
    """The exponent is the slope of log time against log size over the last step."""
    heading("genus of", "sizes", "times", "exponent", "peak MB")
    for name, genera, equation in FAMILIES:
        sizes = list(genera)
        runs = [one_request({"command": "genus", "generators": [equation(size)]}) for size in sizes]
        if [json.loads(run.output)["genus"] for run in runs] != list(genera.values()):
            raise SystemExit(f"a genus is wrong: {name}")
        exponent = math.log(runs[-1].seconds / runs[-2].seconds, sizes[-1] / sizes[-2])
        times = ", ".join(duration(run.seconds) for run in runs)
        row(name, ", ".join(map(str, sizes)), times, f"{exponent:.1f}", f"{runs[-1].megabytes:.0f}")


def iterates() -> None:
    """Of (x, y) -> (y, -x + y + 1/y^2). Each is timed without the common factor that composing leaves."""
    heading("iterate", "degree", "base points", "time", "peak MB")
    x, y, z = "xyz"
    for count in range(1, 5):
        composed = [f"({y})^3", f"({y})^3 - ({x})*({y})^2 + ({z})^3", f"({y})^2*({z})"]
        request: Json = {"command": "base-locus", "generators": composed}
        x, y, z = json.loads(batch([request]).output)["moving_part"] or composed
        run = one_request({"command": "base-locus", "generators": [x, y, z]})
        degree, *multiplicities = json.loads(run.output)["homaloidal_type"]
        row(str(count), str(degree), str(len(multiplicities)), duration(run.seconds), f"{run.megabytes:.0f}")


def plane() -> None:
    for table in (genus, growth, iterates):
        table()
        print()


if __name__ == "__main__":
    plane()
