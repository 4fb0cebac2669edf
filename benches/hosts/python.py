"""python.py PREFIX: what the Python package adds to a call, and to handing over a large ideal.

The times are the processor's, the least of several turns in which the two sides alternate.
"""

import importlib
import os
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
EXAMPLE = "(y^5 + x^7)^2 + y^10*x, x^8*(y^3 + x^5), y^8*(y^2 - x^3)"
# 1,953 of them.
MONOMIALS = [(i, j) for i in range(62) for j in range(62 - i)]
TURNS = 7


def seconds(work: Callable[[], object], repeats: int) -> float:
    start = time.process_time()
    for _ in range(repeats):
        work()
    return (time.process_time() - start) / repeats


def seconds_in_c(program: Path, repeats: int) -> float:
    def used() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    start = used()
    subprocess.run([program, EXAMPLE, "1", str(repeats)], check=True, stdout=subprocess.DEVNULL)
    return (used() - start) / repeats


def one_call(bp: Any, prefix: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        program, lib = Path(folder, "through-c"), prefix / "lib"
        flags = [f"-I{prefix / 'include'}", f"-L{lib}", f"-Wl,-rpath,{lib}", "-lbasepoints", "-o", str(program)]
        compiler = os.environ.get("CC", "cc")
        subprocess.run([compiler, "-O2", "-pthread", ROOT / "benches" / "through-c.c", *flags], check=True)
        turns = [
            (seconds_in_c(program, 5000), seconds(lambda: bp.base_points(EXAMPLE).virtual_values(), 5000))
            for _ in range(TURNS)
        ]
    in_c, in_python = (1e6 * min(times) for times in zip(*turns, strict=True))
    print(
        f"Example 4.9 from text to values: C {in_c:.1f} µs, Python {in_python:.1f} µs, {in_python - in_c:.1f} µs more"
    )


def handing_over(bp: Any, label: str, polynomial: Any, listing: str) -> None:
    assert len(bp.Ideal([polynomial])) == 1
    turns = [
        (seconds(getattr(polynomial, listing), 3), seconds(lambda: bp.Ideal([polynomial]), 3)) for _ in range(TURNS)
    ]
    own, ours = (1e3 * min(times) for times in zip(*turns, strict=True))
    print(f"{label}: {listing}() {own:.2f} ms, handing over {ours:.2f} ms, ratio {ours / own:.2f}")


def imported(*names: str) -> Any:
    for name in names:
        try:
            return importlib.import_module(name)
        except ImportError:
            continue
    print(f"skipped: {names[-1]} is not installed")
    return None


def with_sympy(bp: Any, sympy: Any) -> None:
    x, y = sympy.symbols("x y")
    rational = sympy.Poly({(i, j): sympy.Rational(1 + i + 7 * j, 1 + i * j % 5) for i, j in MONOMIALS}, x, y)
    handing_over(bp, "SymPy, expression", rational.as_expr(), "as_coefficients_dict")
    handing_over(bp, "SymPy, Poly over QQ", rational, "terms")
    modular = sympy.Poly({(i, j): 1 + i + 97 * j for i, j in MONOMIALS}, x, y, modulus=32003)
    handing_over(bp, "SymPy, Poly over GF(32003)", modular, "terms")
    field = sympy.QQ.algebraic_field(sympy.sqrt(2))
    algebraic = sympy.Poly({(i, j): field([j + 1, i]) for i, j in MONOMIALS}, x, y, domain=field)
    handing_over(bp, f"SymPy, Poly over {field}", algebraic, "terms")


def with_sage(bp: Any, sage: Any) -> None:
    fields = {"QQ": sage.QQ, "Q(sqrt(2))": sage.NumberField(sage.polygen(sage.QQ) ** 2 - 2, "a")}
    for name, field in fields.items():
        terms = {(i, j): (field.gen() * (j + 1) + i) / (1 + i * j % 5) for i, j in MONOMIALS}
        handing_over(bp, f"Sage, over {name}", field["x, y"](terms), "dict")
    for p, degree in [(32003, 1), (3, 2), (2, 8), (2, 20)]:
        field = sage.GF(p**degree, "a")
        terms = {(i, j): field.multiplicative_generator() ** (977 * i + 31 * j * j) for i, j in MONOMIALS}
        handing_over(bp, f"Sage, over GF({p}^{degree})", field["x, y"](terms), "dict")


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit("usage: python.py PREFIX")
    prefix = Path(sys.argv[1]).resolve()
    name = "libbasepoints.dylib" if sys.platform == "darwin" else "libbasepoints.so"
    os.environ["BASEPOINTS_LIBRARY"] = str(prefix / "lib" / name)
    sys.path[0] = str(ROOT / "bindings" / "python")
    bp = importlib.import_module("basepoints")
    one_call(bp, prefix)
    if sympy := imported("sympy"):
        with_sympy(bp, sympy)
    if sage := imported("passagemath_singular", "sage.all"):
        with_sage(bp, sage)


if __name__ == "__main__":
    main()
