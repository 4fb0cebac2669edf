"""macaulay2.py PREFIX: what the package costs beside Macaulay2's own work, as ratios of processor time in one run."""

import subprocess
import sys

# newtonPolygon does next to nothing in the library, so its time is that of handing the ideal over.
SCRIPT = """
needsPackage "BasePoints"
once = (count, f) -> (start := cpuTime(); for k from 1 to count do f(); (cpuTime() - start) / count)
report = (title, count, ours, theirs) -> (
    times := transpose for round to 4 list {once(count, ours), once(count, theirs)};
    print demark("|", prepend(title, apply(times, seconds -> toString min seconds))))
setRandomSeed 0
handOver = (title, K, coefficient', list') -> (
    R := K[x, y];
    I := ideal apply(3, k -> sum apply(41, i -> sum apply(16, j -> coefficient' K * R_0^(i + 1) * R_1^(j + k))));
    assert(sum(I_*, size) >= 1968);
    report(title, 5, () -> newtonPolygon I, () -> list' \\ I_*))
handOver("1,968 terms over QQ, against listForm", QQ, K -> random(1, 10^6) / random(1, 100), listForm)
handOver("the same over ZZ, with 30 digits", ZZ, K -> random(10^29, 10^30), listForm)
handOver("the same over ZZ/32003", ZZ/32003, K -> random(1, 32002), listForm)
A = QQ[a]
handOver("the same over QQ(a), against listForm of it and of its coefficients", toField(A / (a^2 - 2)),
    K -> random(1, 10^6) * promote(A_0, K) + random(1, 100), f -> apply(listForm f, (e, c) -> listForm lift(c, A)))
R = QQ[x, y]
(f, g) = (y^2, x^3)
I = ideal(f, g)
K = basePoints I
report("basePoints ideal(y^2, x^3), against making that ideal", 2000, () -> basePoints I, () -> ideal(f, g))
report("virtualValues of its cluster, against the same", 2000, () -> virtualValues K, () -> ideal(f, g))
"""


def main(prefix: str) -> None:
    setup = f'path = prepend("{prefix}/share/Macaulay2/", path)'
    command = [
        "M2",
        "-q",
        "--silent",
        "--no-readline",
        "--stop",
        "--no-debug",
        "-e",
        setup,
        "-e",
        SCRIPT,
        "-e",
        "exit 0",
    ]
    output = subprocess.run(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True, check=True).stdout
    print("| Macaulay2 | ours | its own | ratio |\n| --- | ---: | ---: | ---: |")
    for line in output.splitlines():
        title, *times = line.split("|")
        ours, theirs = (1000 * float(seconds) for seconds in times)
        print(f"| {title} | {ours:.3g} ms | {theirs:.3g} ms | {ours / theirs:.2f} |")


if __name__ == "__main__":
    main(sys.argv[1])
