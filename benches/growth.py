"""How the time grows with each dimension of the input."""

import math
import random
from collections.abc import Callable

from timing import duration, heading, one_request, row


def dense(degree: int) -> list[str]:
    """Two generators with every term up to `degree`, a cusp in common to high order, no fixed part."""
    rng = random.Random(degree)

    def tail() -> str:
        monomials = [(i, d - i) for d in range(8, degree + 1) for i in range(d + 1)]
        return " + ".join(f"{rng.randint(1, 99)}*x^{i}*y^{j}" for i, j in monomials)

    return [f"y^2 - x^3 + {tail()}", f"y^2 - x^3 + {tail()}"]


def dense_fixed_part(degree: int) -> list[str]:
    """Two products of total degree `degree` with a dense common factor of half that."""
    rng = random.Random(degree)

    def factor(start: str) -> str:
        monomials = [(i, d - i) for d in range(4, degree // 2 + 1) for i in range(d + 1)]
        return "(" + " + ".join([start] + [f"{rng.randint(1, 9)}*x^{i}*y^{j}" for i, j in monomials]) + ")"

    common = factor("y^2 - x^3")
    return [f"{common}*{factor('y^2')}", f"{common}*{factor('x^3')}"]


def big_coefficients(digits: int) -> list[str]:
    rng = random.Random(digits)
    a, b, c = ("1" + "".join(rng.choices("0123456789", k=digits - 1)) for _ in range(3))
    return [f"(y^2 - {a}*x^3)^3 - {b}*x^8*y", f"(y^2 - {a}*x^3)^4 + {c}*x^19"]


Series = tuple[str, list[int], Callable[[int], list[str]]]

RESOLVE: list[Series] = [
    ("free chain on one curve, length", [200, 2000, 20_000], lambda n: ["y - x - x^2 - y^3", f"x^{n}"]),
    (
        "free chain of a close pencil, length",
        [20, 200, 2000],
        lambda n: ["y - x - y^2", f"(y - x - y^2)*(1 + x) + y^{n}"],
    ),
    (
        "free chain of double points, length",
        [10, 100, 1000],
        lambda n: [f"(y - x - y^2)^2 + x^{2 * n + 1}", f"x^{2 * n + 2}"],
    ),
    ("dense input, degree", [12, 120, 1200], dense),
    ("dense input with a fixed part, degree", [15, 150], dense_fixed_part),
    ("generators", [20, 200, 2000], lambda n: [f"(y^2 - x^3)^2*(1 + {k}*x) + {k}*x^{7 + k % 5}*y" for k in range(n)]),
    ("coefficients, digits", [20, 200, 2000], big_coefficients),
    ("field, degree", [3, 30, 300], lambda n: [f"(y^{n} - x*y^{n - 1} - 3*x^{n})^2 + x^{2 * n + 3}", f"x^{2 * n + 5}"]),
    ("points", [10_000, 100_000, 1_000_000], lambda n: [f"x^{n}", "y"]),
]
CLOSURE: list[Series] = [
    (
        "`closure` with a free chain, length",
        [100, 1000, 10_000],
        lambda n: ["((y^2 - x^3)^2 - x^5*y)^2 - x^10*(y^2 - x^3)", f"x^{n // 8 + 10}"],
    ),
]


def series() -> None:
    """The exponent is the slope of log time against log size over the last step."""
    heading("series", "sizes", "times", "exponent", "peak MB")
    jobs = [("resolve", each) for each in RESOLVE] + [("closure", each) for each in CLOSURE]
    for command, (name, sizes, generators) in jobs:
        runs = [one_request({"command": command, "generators": generators(size)}) for size in sizes]
        exponent = math.log(runs[-1].seconds / runs[-2].seconds, sizes[-1] / sizes[-2])
        times = ", ".join(duration(run.seconds) for run in runs)
        row(name, ", ".join(map(str, sizes)), times, f"{exponent:.1f}", f"{runs[-1].megabytes:.0f}")
