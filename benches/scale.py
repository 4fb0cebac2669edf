"""Large answers and several threads."""

import statistics
from collections.abc import Callable

from timing import RELEASE, Json, Run, batch, duration, heading, row, run

THROUGH_C = str(RELEASE / "through-c")


def large() -> None:
    heading("ideal, through C", "points", "time", "peak MB")
    for ideal in ("x^1000000, y", "y - x - x^2 - y^3, x^20000", "y^2 - x^3 - x^4, x^20000"):
        result = run([THROUGH_C, ideal, "1", "1"])
        row(f"`{ideal}`", result.output.strip(), duration(result.seconds), f"{result.megabytes:.0f}")


def small_ideal(k: int) -> list[str]:
    return [f"(y^2 - {k % 7 + 1}*x^3)^2 + x^{5 + k % 4}*y", f"x^{3 + k % 5}*(y^3 + x^5)", f"y^{6 + k % 3}"]


def compare(name: str, with_threads: Callable[[int], Run]) -> None:
    """100 alternating runs. On a shared machine two cores are not always free, which the median shows."""
    times = [[with_threads(count).seconds for count in (1, 2)] for _ in range(100)]
    one, two = map(min, zip(*times, strict=True))
    median = statistics.median(pair[0] / pair[1] for pair in times)
    row(name, duration(one), duration(two), f"{one / two:.2f}", f"{median:.2f}")


def threads() -> None:
    heading("10,000 small ideals", "one thread", "two threads", "ratio of the best", "median ratio")
    requests: list[Json] = [{"id": k, "command": "resolve", "generators": small_ideal(k)} for k in range(10_000)]
    compare("`batch`", lambda jobs: batch(requests, jobs))
    ideal = ", ".join(small_ideal(0))
    compare("C, a context for each thread", lambda n: run([THROUGH_C, ideal, str(n), str(10_000 // n)]))
