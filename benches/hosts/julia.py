"""What it costs to hand an ideal from Julia to the library: julia.py PREFIX.

It needs AbstractAlgebra, in Julia's default environment or in BASEPOINTS_JULIA_PACKAGES.
"""

import os
import subprocess
import sys

PROGRAM = r"""
Base.find_package("AbstractAlgebra") === nothing && (println("Julia: skipped without AbstractAlgebra"); exit())
import AbstractAlgebra, BasePoints
const A, BP = AbstractAlgebra, BasePoints
polynomial_ring(K, names) = (isdefined(A, :polynomial_ring) ? A.polynomial_ring : A.PolynomialRing)(K, names)

processor_seconds() = ccall(:clock, Clong, ()) / 1e6

# The median of rounds that take turns, each with the collection of its own garbage.
function medians(works...; rounds=9, repeats=40)
    function timed(work)
        start = processor_seconds()
        foreach(_ -> work(), 1:repeats)
        GC.gc(false)
        return (processor_seconds() - start) / repeats
    end
    times = [timed(work) for work in works, _ in 1:rounds]
    return [sort(times[k, :])[cld(rounds, 2)] for k in 1:length(works)]
end

function row(title, K, c)
    _, (x, y) = polynomial_ring(K, ["x", "y"])
    ideal = [(x + c * y + x * y)^43, (x - y + c * x^2)^43]
    listing() = [collect(zip(A.coefficients(f), A.exponent_vectors(f))) for f in ideal]
    pairs, terms, ours = medians(listing, () -> [collect(A.terms(f)) for f in ideal], () -> BP.Ideal(ideal))
    cells = Any[title, sum(length, ideal), round.([1e3 * ours, ours / terms, ours / pairs]; digits=2)...]
    println("| ", join(cells, " | "), " |")
end

println("| Coefficients | Terms | Hand-over (ms) | Over `terms` | Over `coefficients` and `exponent_vectors` |")
println("|---|---:|---:|---:|---:|")
row("integers", A.ZZ, 2)
row("rationals", A.QQ, A.QQ(2, 3))
row("GF(32003)", A.GF(32003), 2)
"""


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    places = [f"{sys.argv[1]}/share/julia", os.environ.get("BASEPOINTS_JULIA_PACKAGES"), "@v#.#", "@stdlib"]
    environment = os.environ | {"JULIA_LOAD_PATH": ":".join(filter(None, places))}
    subprocess.run(["julia", "--startup-file=no", "-e", PROGRAM], env=environment, check=True)


if __name__ == "__main__":
    main()
