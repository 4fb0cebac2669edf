"""What handing an ideal to the library costs in Singular. Usage: singular.py PREFIX.

The call is newtonVertices, which does next to nothing with the terms. Beside it stand three ways in which
Singular lists them: a loop over leadexp and leadcoef, `coef` and `string`. Times are processor time.
"""

import subprocess
import sys
from pathlib import Path

# A ring, its minpoly, and a factor of every coefficient.
CASES = {
    "small integers": ("0,(x,y),dp", "", ""),
    "long fractions": ("0,(x,y),dp", "", "(123456789/1000003)*"),
    "a third variable": ("0,(x,y,z),dp", "", ""),
    "a number field": ("(0,a),(x,y),dp", "minpoly = a2-2;", "(a+1)*"),
    "GF(32003)": ("32003,(x,y,z),dp", "", ""),
    "GF(7^5) by a table": ("(16807,a),(x,y),dp", "", "a^9001*"),
}

WAYS = {
    "call": "intmat v = newtonVertices(I); kill v;",
    "loop": """for (k = 1; k <= ncols(I); k++) {
        for (f = I[k]; f != 0; f = f - lead(f)) { e = leadexp(f); c = leadcoef(f); } }""",
    "coef": "for (k = 1; k <= ncols(I); k++) { m = coef(I[k], x*y); }",
    "string": "s = string(I);",
}


def seconds(library: Path, ring: str, minpoly: str, factor: str) -> dict[str, float]:
    """Each way is repeated until it has taken half a second."""
    script = f"""LIB "{library}"; system("--ticks-per-sec", 1000); ring R = {ring}; {minpoly}
        ideal I; poly f; intvec e; number c; string s; matrix m; int i, j, k, start;
        for (k = 1; k <= 3; k++) {{ for (i = 1; i <= 41; i++) {{ for (j = 1; j <= 16; j++) {{
          f = f + {factor}(1 + (i*j + k) mod 6)*x^i*y^j; }} }} I[k] = f; f = 0; }}"""
    for body in WAYS.values():
        script += f"start = timer; for (i = 0; timer - start < 500; i++) {{ {body} }} timer - start, i;"
    command = ["Singular", "--quiet", "--no-rc", "--no-tty"]
    output = subprocess.run(command, input=script + "quit;", capture_output=True, text=True, check=True).stdout
    if "?" in output:
        sys.exit(output)
    pairs = (line.split() for line in output.splitlines())
    return {way: int(total) / int(rounds) / 1000 for way, (total, rounds) in zip(WAYS, pairs, strict=True)}


def main(prefix: str) -> None:
    library = Path(prefix).resolve() / "share/singular/LIB/basepoints.lib"
    print("| 1,968 terms | hand-over | over the loop | over `coef` | over `string` |")
    print("| --- | ---: | ---: | ---: | ---: |")
    for name, case in CASES.items():
        took = seconds(library, *case)
        call = took.pop("call")
        ratios = " | ".join(f"{call / other:.2g}" for other in took.values())
        print(f"| {name} | {call * 1000:.2f} ms | {ratios} |")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
