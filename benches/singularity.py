#!/usr/bin/env python3
"""Spectra and Tjurina numbers beside Singular's, which is stopped after 10 s and then counts as 10 s."""

import json
import statistics

from peers import singular
from timing import Json, duration, heading, one_request, row

SINGULAR_SECONDS = 10
# Four each: near a weighted homogeneous germ, with several Puiseux pairs, and with several slopes or
# tangents. Each is timed as it is written, and again in general coordinates.
GERMS = [
    "y^5 - x^7 + x^4*y^3",
    "y^7 - x^10 + 2*x^6*y^3 - 3*x^5*y^5",
    "y^10 - x^13 + x^7*y^5 + 5*x^10*y^3",
    "y^13 - x^17 + x^9*y^7 - 2*x^12*y^5 + 7*x^4*y^11",
    "(y^2 - x^3)^2 + x^9*y",
    "(y^2 - x^3)^3 + x^8*y^2",
    "(y^2 - x^3)^4 + x^8*y^5",
    "((y^2 - x^3)^2 - x^5*y)^2 - x^14*(y^2 - x^3) + y^13",
    "x^7 + y^7 + x^2*y^2*(x - y)^2",
    "(y^2 - x^3)*(y^3 - x^5)*(y - x^2)",
    "(y^3 - x^4)*(y^2 - x^5)*(x^3 - y^5)*(y - x)",
    "(y^3 - x^7)*(y^2 - x^5)*(y^4 - 2*x^9)",
]
LARGE = "(y^4-x^11)*(y^3-x^8)*(y^9-x^22)*(y^12-x^29)*(y^4-x^9)"


def ours(command: str, germ: str, *extras: str) -> tuple[float, Json]:
    result = one_request({"command": command, "generators": germ, "include": list(extras)}, least_seconds=0.1)
    return result.seconds, json.loads(result.output)


def theirs(library: str, procedure: str, germ: str) -> float | None:
    setup = f'LIB "{library}"; ring r = 0, (x, y), ds; poly f = {germ};'
    return singular(setup, f"{procedure}(f)", SINGULAR_SECONDS)


def shown(seconds: float | None) -> str:
    return duration(seconds) if seconds else f"over {SINGULAR_SECONDS} s"


def in_general_coordinates(germ: str) -> str:
    return germ.translate({ord("x"): "(x + 2*y + y^2)", ord("y"): "(y - 3*x + x^2)"})


def compare(germ: str, label: str) -> list[float]:
    """Prints a row, and gives the ratios that `summarise` names."""
    (spectrum, _), (page, answer) = ours("spectrum", germ), ours("singularity", germ)
    tjurina, analytic = ours("tjurina-number", germ)
    peer_spectrum, peer_tjurina = theirs("gmssing.lib", "spectrum", germ), theirs("sing.lib", "tjurina", germ)
    times = (spectrum, page, peer_spectrum, tjurina, peer_tjurina)
    row(label, str(answer["milnor_number"]), str(analytic["tjurina_number"]), *map(shown, times))
    pairs = ((peer_spectrum, spectrum), (peer_spectrum, page), (peer_tjurina, tjurina))
    return [(peer or SINGULAR_SECONDS) / own for peer, own in pairs]


def summarise(title: str, rows: list[list[float]]) -> None:
    for name, ratios in zip(("spectrum", "page", "τ"), zip(*rows, strict=True), strict=True):
        print(f"{title}, {name}: geometric mean {statistics.geometric_mean(ratios):.1f} times, least {min(ratios):.1f}")


def main() -> None:
    heading("germ", "μ", "τ", "spectrum", "page", "Singular's spectrum", "τ", "Singular's τ")
    written = [compare(germ, f"`{germ}`") for germ in GERMS]
    general = [compare(in_general_coordinates(germ), f"`{germ}`, moved") for germ in GERMS]
    compare(LARGE, f"`{LARGE}`")
    print()
    for title, rows in (("as written", written), ("moved", general), ("all", written + general)):
        summarise(title, rows)


if __name__ == "__main__":
    main()
