"""Comparisons with reference.gp, Singular and Macaulay2. A peer's time is its computation alone."""

import json
import statistics
import subprocess

from timing import CASES, ROUNDS, Json, Run, cases, duration, heading, one_request, require, row

PEER_SECONDS = 30
EXAMPLE = ["(y^5 + x^7)^2 + y^10*x", "x^8*(y^3 + x^5)", "y^8*(y^2 - x^3)"]


def printed(arguments: list[str], script: str, timeout: float = 600) -> list[str] | None:
    """The words after each `result` that a peer prints, or None if it takes too long."""
    command = [require("timeout"), "-s", "KILL", str(timeout), require(arguments[0]), *arguments[1:]]
    finished = subprocess.run(command, input=script, text=True, capture_output=True, check=False)
    words = [word for line in finished.stdout.splitlines() if line.startswith("result ") for word in line.split()[1:]]
    if not words and finished.returncode not in (-9, 137):
        raise RuntimeError(f"{arguments[0]} gave no result: {finished.stdout[-500:]} {finished.stderr[-500:]}")
    return words or None


def singular(setup: str, call: str, timeout: float = 600) -> float | None:
    script = f"""system("--ticks-per-sec", 1000000); {setup} int n = 0; int start = rtimer;
        while (rtimer - start < 100000) {{ def answer = {call}; kill answer; n++; }}
        print("result " + string((rtimer - start) div n)); quit;"""
    words = printed(["Singular", "-q", "--no-rc", "-t"], script, timeout)
    return int(words[0]) / 1e6 if words else None


def summary(ratios: list[float]) -> None:
    mean = statistics.geometric_mean(ratios)
    print(f"\n{len(ratios)} cases: geometric mean {mean:.0f} times, least {min(ratios):.0f} times")


def workloads() -> None:
    against_reference(cases("workloads"))


def against_reference(requests: list[Json]) -> None:
    heading("workload", "basepoints", "reference.gp", "ratio", "peak MB")
    ratios = []
    for case in requests:
        script = (
            f"G=[{','.join(case['generators'])}];T=getwalltime();n=0;"
            'until(getwalltime()-T>300,base_points(G);n++);printf("result %.9f\\n",(getwalltime()-T)/n/1000.)'
        )
        runs, times = list[Run](), list[float]()
        for _ in range(ROUNDS):
            runs.append(one_request(case))
            times.extend(map(float, printed(["gp", "-q", "-f", "-s", "2G", str(CASES / "reference.gp")], script) or []))
        ours, theirs = min(runs, key=lambda run: run.seconds), min(times)
        ratios.append(theirs / ours.seconds)
        row(case["id"], duration(ours.seconds), duration(theirs), f"{ratios[-1]:.0f}", f"{ours.megabytes:.1f}")
    summary(ratios)


def reduced_product(case: Json) -> str:
    product = "*".join(f"({generator})" for generator in case["generators"])
    script = f"""ring r = 0, (x, y), dp; short = 0; poly f = {product};
        print("result " + string(cleardenom(sqrfree(f, 3)))); quit;"""
    return "".join(printed(["Singular", "-q", "--no-rc", "-t"], script) or [])


def branches() -> None:
    """Both are given the same reduced product, expanded."""
    ratios, peak = [], 0.0
    for case in cases("branches"):
        curve = reduced_product(case)
        ours = one_request({"command": "branches", "generators": [curve]}, least_seconds=0.1)
        setup = f'LIB "hnoether.lib"; ring r = 0, (x, y), ls; poly f = {curve};'
        theirs = singular(setup, "hnexpansion(f)", PEER_SECONDS)
        if theirs is None:
            print(f"{case['id']}: hnexpansion gave no answer in {PEER_SECONDS} s; left out")
            continue
        ratios.append(theirs / ours.seconds)
        peak = max(peak, ours.megabytes)
    summary(ratios)
    print(f"peak {peak:.1f} MB")


def closure() -> None:
    heading("ideal", "basepoints", "`integralClosure`", "`normalI`")
    for generators in (["y^2 - x^3", "x^2*y"], ["y^3 - x^5", "x^4*y"], ["(y^2 - x^3)^2", "x^5*y", "x^7"], EXAMPLE):
        ideal = ", ".join(generators)
        ours = one_request({"command": "closure", "generators": generators})
        script = (
            f'R = QQ[x, y]; I = ideal({ideal}); print("result " | toString first elapsedTiming integralClosure I)\n'
        )
        words = printed(["M2", "--script", "/dev/stdin"], script, PEER_SECONDS)
        setup = f'LIB "reesclos.lib"; ring r = 0, (x, y), dp; ideal I = {ideal};'
        theirs = [float(words[0]) if words else None, singular(setup, "normalI(I)", PEER_SECONDS)]
        row(f"`{ideal}`", duration(ours.seconds), *(duration(t) if t else f"over {PEER_SECONDS} s" for t in theirs))
    jumps = one_request({"command": "jumping-numbers", "generators": EXAMPLE, "below": "2"})
    count = len(json.loads(jumps.output)["jumping_numbers"])
    print(f"\nThe last ideal's {count} jumping numbers below 2: {duration(jumps.seconds)}")
