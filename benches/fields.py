"""The same work over other coefficient fields."""

import statistics

from peers import PEER_SECONDS, printed, singular, summary
from timing import cases, duration, heading, one_request, row

PRIME = 32003


def workloads() -> None:
    heading("workload", "over Q", f"over GF({PRIME})", "ratio")
    ratios = []
    for case in cases("workloads"):
        rational, finite = (one_request(request).seconds for request in (case, {**case, "field": f"GF({PRIME})"}))
        ratios.append(rational / finite)
        row(case["id"], duration(rational), duration(finite), f"{ratios[-1]:.2f}")
    print(f"\nGF({PRIME}) is {statistics.geometric_mean(ratios):.2f} times as fast as Q, in geometric mean")


def branches() -> None:
    """Both are given the same reduced product, expanded."""
    ring, ratios = f"ring r = {PRIME}, (x, y), ls; short = 0;", []
    for case in cases("branches"):
        product = "*".join(f"({generator})" for generator in case["generators"])
        script = f'{ring} poly f = {product}; print("result " + string(sqrfree(f, 3))); quit;'
        curve = "".join(printed(["Singular", "-q", "--no-rc", "-t"], script) or [])
        ours = one_request({"command": "branches", "field": f"GF({PRIME})", "generators": [curve]}, least_seconds=0.1)
        theirs = singular(f'LIB "hnoether.lib"; {ring} poly f = {curve};', "hnexpansion(f)", PEER_SECONDS)
        if theirs is None:
            print(f"{case['id']}: hnexpansion gave no answer in {PEER_SECONDS} s; left out")
        else:
            ratios.append(theirs / ours.seconds)
    summary(ratios)


def families() -> None:
    """The generic cluster with its conditions, beside the member at s = 7."""
    ratios = []
    for case in cases("parameters"):
        member = {"command": "resolve", "generators": [text.replace("s", "(7)") for text in case["generators"]]}
        generic, one = (one_request(request, least_seconds=0.05).seconds for request in (case, member))
        ratios.append(generic / one)
    mean = statistics.geometric_mean(ratios)
    print(f"{len(ratios)} families: {mean:.1f} times one member in geometric mean, at most {max(ratios):.1f} times")


def finite() -> None:
    workloads()
    print(f"\n`branches` against `hnexpansion`, over GF({PRIME}):")
    branches()
