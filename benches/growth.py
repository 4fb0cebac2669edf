"""How the time grows with each dimension of the input, over each kind of field."""

import math
import random
from collections.abc import Callable
from dataclasses import dataclass

from timing import ROUNDS, Run, duration, heading, one_request, row

# Each field has a constant c that lies in no smaller one, and every series uses it.
FIELDS = {"QQ": "2", "QQ[a]/(a^2 - 2)": "a", "GF(32003)": "2", "GF(32003)[a]/(a^2 + 1)": "a", "QQ(s)": "s"}


def terms(rng: random.Random, degrees: range, bound: int) -> str:
    """Every monomial of the given degrees, with random coefficients."""
    return " + ".join(f"{rng.randint(1, bound)}*x^{i}*y^{d - i}" for d in degrees for i in range(d + 1))


def dense(degree: int, c: str) -> list[str]:
    """Two generators with a cusp in common to high order, and no fixed part."""
    rng = random.Random(degree)
    return [f"y^2 - {c}*x^3 + {terms(rng, range(8, degree + 1), 99)}" for _ in range(2)]


def dense_fixed_part(degree: int, c: str) -> list[str]:
    """Two products of total degree `degree` with a dense common factor of half that."""
    rng = random.Random(degree)
    starts = (f"y^2 - {c}*x^3", "y^2", "x^3")
    common, *others = (f"({start} + {terms(rng, range(4, degree // 2 + 1), 9)})" for start in starts)
    return [f"{common}*{other}" for other in others]


def sparse_fixed_part(n: int, c: str) -> list[str]:
    common = f"(y^{2 * n} + x^{3 * n + 1} + {c}*x*y)"
    return [f"{common}*(x^{2 * n + 1} + y^3)", f"{common}*(y^{2 * n + 3} + x^2)"]


def big_coefficients(digits: int, c: str) -> list[str]:
    rng = random.Random(digits)
    u, v, w = ("1" + "".join(rng.choices("0123456789", k=digits - 1)) for _ in range(3))
    return [f"(y^2 - {u}*{c}*x^3)^3 - {v}*x^8*y", f"(y^2 - {u}*{c}*x^3)^4 + {w}*x^19"]


@dataclass
class Series:
    name: str
    sizes: tuple[int, int]
    generators: Callable[[int, str], list[str]]
    command: str = "resolve"

    def runs(self, field: str) -> list[Run]:
        """The fastest for each size."""
        texts = (self.generators(size, FIELDS[field]) for size in self.sizes)
        requests = [{"command": self.command, "field": field, "generators": text} for text in texts]
        rounds = [[one_request(request) for request in requests] for _ in range(ROUNDS)]
        return [min(runs, key=lambda run: run.seconds) for runs in zip(*rounds, strict=True)]


SERIES = [
    Series("chain on one curve", (2000, 20_000), lambda n, c: [f"y - {c}*x - x^2 - y^3", f"x^{n}"]),
    Series(
        "chain of a close pencil", (200, 2000), lambda n, c: [f"y - {c}*x - y^2", f"(y - {c}*x - y^2)*(1 + x) + y^{n}"]
    ),
    Series(
        "chain of double points", (200, 2000), lambda n, c: [f"(y - {c}*x - y^2)^2 + x^{2 * n + 1}", f"x^{2 * n + 2}"]
    ),
    Series(
        "`branches`, by contact",
        (200, 2000),
        lambda n, c: [f"y - {c}*x - y^2", f"y - {c}*x - y^2 + x^{n}"],
        "branches",
    ),
    Series(
        "`closure` with a chain",
        (1000, 10_000),
        lambda n, c: [f"((y^2 - {c}*x^3)^2 - x^5*y)^2 - x^10*(y^2 - {c}*x^3)", f"x^{n // 8 + 10}"],
        "closure",
    ),
    Series("dense input, by degree", (120, 1200), dense),
    Series("dense fixed part, by degree", (15, 150), dense_fixed_part),
    Series("sparse fixed part, by degree", (1000, 10_000), sparse_fixed_part),
    Series(
        "generators",
        (200, 2000),
        lambda n, c: [f"(y^2 - {c}*x^3)^2*(1 + {k}*x) + {k}*x^{7 + k % 5}*y" for k in range(n)],
    ),
    Series("digits of a coefficient", (200, 2000), big_coefficients),
    Series(
        "degree of a tangent polynomial",
        (30, 300),
        lambda n, c: [f"(y^{n} - {c}*x*y^{n - 1} - 3*x^{n})^2 + x^{2 * n + 3}", f"x^{2 * n + 5}"],
    ),
    Series("points", (100_000, 1_000_000), lambda n, c: [f"x^{n}", f"y - {c}*x"]),
]


def series() -> None:
    """A cell has the larger size's time, and the slopes of log time and log peak memory against log size."""
    heading("series", "sizes", *FIELDS, "memory")
    for each in SERIES:
        step = each.sizes[1] / each.sizes[0]
        runs = [each.runs(field) for field in FIELDS]
        slopes = [(math.log(large.seconds / small.seconds, step), large.seconds) for small, large in runs]
        cells = [f"{slope:.1f} ({duration(seconds)})" for slope, seconds in slopes]
        memory = max(math.log(large.megabytes / small.megabytes, step) for small, large in runs)
        peak = max(large.megabytes for _, large in runs)
        row(each.name, ", ".join(map(str, each.sizes)), *cells, f"{memory:.1f} ({peak:.0f} MB)")
