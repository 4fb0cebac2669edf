"""Short inputs with long chains, large fields or long coefficients."""

import math
import random

from growth import terms
from peers import against_reference
from timing import ROUNDS, Json, duration, heading, one_request, row

SMOOTH = f"y - x + {terms(random.Random(1), range(2, 7), 8)}"
CUSP = f"y^2 - x^3 + {terms(random.Random(2), range(4, 9), 8)}"
PENCIL = f"{CUSP} + x^300, ({CUSP})*(1 + x + y) + y^200"
SPARSE = "(y^20011 + 3*x^30001 + x^7*y^11 + x^20000*y^15000)"


def request(command: str, generators: str, **options: str) -> Json:
    return {"command": command, "generators": generators, **{name.rstrip("_"): text for name, text in options.items()}}


CASES = {
    "`resolve '(y-x-x*y-y^3)^2-x^4001'`": request("resolve", "(y-x-x*y-y^3)^2-x^4001"),
    "`resolve '(y-x-y^2)^2+x^4001, x^4002'`": request("resolve", "(y-x-y^2)^2+x^4001, x^4002"),
    "`branches` of two curves with contact 2000": request("branches", "y-x-x*y-y^3, (y-x-x*y-y^3)*(1+x)+x^2000"),
    "`resolve '(y-x-y^2+x^3000)^2*(1+y)+x^15001'`": request("resolve", "(y-x-y^2+x^3000)^2*(1+y)+x^15001"),
    "`branches` of a double chain and a curve that leaves it": request(
        "branches", f"({SMOOTH})^2 - x^2001, {SMOOTH} + x^500"
    ),
    "a tangent polynomial of degree 1000": request("resolve", "(y^1000-x*y^999-3*x^1000)^2+x^2003, x^2005"),
    "the same over GF(32003²)": request(
        "resolve", "(y^1000-a*x*y^999-3*x^1000)^2+x^2003, x^2005", field="GF(32003)[a]/(a^2+1)"
    ),
    "a face that splits over a tangent of degree 45": request("resolve", "(y^45-2*x*y^44-3*x^45)^2-x^92, x^95"),
    "the same over Q(s), in degree 11": request("resolve", "(y^11-s*x*y^10-3*x^11)^2-x^24, x^27", field="QQ(s)"),
    "`values` along a chain of 500 points": request("values", f"{SMOOTH}, x^500", of=SMOOTH),
    "`add` along it": request("add", f"{SMOOTH}, x^500", with_=f"{SMOOTH} + x^400, x^500"),
    "`values` there over Q(s)": request("values", f"{SMOOTH} - s*x, x^500", of=f"{SMOOTH} - s*x", field="QQ(s)"),
    "`mixed-multiplicity` of a close dense pencil with itself": request("mixed-multiplicity", PENCIL, with_=PENCIL),
    "a sparse fixed part of degree 35,000": request(
        "resolve", f"{SPARSE}*(x^25000 + y^3 + x*y), {SPARSE}*(y^27000 + x^2 - x^9000*y^8001)"
    ),
    "`closure '(y^2-x^3)^250, x^1000'`": request("closure", "(y^2-x^3)^250, x^1000"),
    "`closure '(y^10-x^13)^50-x^651*y, x^780'`": request("closure", "(y^10-x^13)^50-x^651*y, x^780"),
    "`closure '((y^2-x^3)^2-x^5*y)^125+x^900, x^1000'`": request("closure", "((y^2-x^3)^2-x^5*y)^125+x^900, x^1000"),
}


SMALL = [
    ["(y^3 + x^5)^2 + y^6*x", "x^6*(y^2 + x^3)", "y^5*(y^2 - x^3)"],
    ["(y^4 - x^7)^2 + x*y^8", "x^9*(y^3 - x^4)", "y^7*(y^2 + x^5)"],
    ["(y^2 - x^3)^3", "x^3*(y^2 - x^3)^2", "x^6*y^3"],
    ["(y^2 - x^3)^2 - x^5*y", "x^8 + y^7"],
    ["y^2 - x^3", "x^2*y"],
]


def variations(count: int) -> list[list[str]]:
    """The paper's example with other exponents and coefficients."""
    rng, ideals = random.Random(5), []
    for _ in range(count):
        n = rng.randint(3, 7)
        m = rng.choice([m for m in range(n + 1, 2 * n) if math.gcd(m, n) == 1])
        a, b, c = (rng.choice(["+ ", "- ", "+ 2*", "- 3*"]) for _ in range(3))
        second = f"x^{m + rng.randint(0, 2)}*(y^3 {b}x^{rng.choice([4, 5, 7])})"
        third = f"y^{2 * n - rng.randint(1, 2)}*(y^2 {c}x^{rng.choice([3, 5])})"
        ideals.append([f"(y^{n} {a}x^{m})^2 + y^{2 * n}*x", second, third])
    return ideals


def close_pencils() -> list[Json]:
    """Two curves that part after a few points, with coefficients of 300 bits."""
    rng, pencils = random.Random(3), []
    for name, start, order in (("smooth", "y - 7*x", 2), ("cusps", "y^2 - 7*x^3", 4), ("nodes", "y^2 - 7*x^2", 3)):
        curve = f"{start} + {terms(rng, range(order, order + 3), 2**300)}"
        for kind, other in (("", curve), (", times a unit", f"({curve})*(1 + {terms(rng, range(1, 2), 2**300)})")):
            pencils.append({"id": name + kind, "command": "resolve", "generators": [curve, f"{other} + x^11"]})
    return pencils


def main() -> None:
    heading("input", "least", "greatest", "peak MB")
    for name, case in CASES.items():
        runs = sorted((run.seconds, run.megabytes) for run in (one_request(case) for _ in range(ROUNDS)))
        row(name, duration(runs[0][0]), duration(runs[-1][0]), f"{runs[0][1]:.0f}")
    print("\nClose pencils with long coefficients:\n")
    against_reference(close_pencils())
    for title, ideals in (("Variations on the paper's example", variations(20)), ("Very small ideals", SMALL)):
        print(f"\n{title}:\n")
        against_reference([{"id": ", ".join(texts), "command": "resolve", "generators": texts} for texts in ideals])
