"""Running the command and other programs under a clock."""

import json
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
CASES = ROOT / "tests" / "conformance"
RELEASE = ROOT / "target" / "release"
COMMAND = str(RELEASE / "basepoints")
# Two times that are compared are each the least of so many alternating runs, to meet a busy machine alike.
ROUNDS = 5

Json = dict[str, Any]


@dataclass
class Run:
    seconds: float
    megabytes: float
    output: str


def cases(name: str) -> list[Json]:
    """The requests of a conformance file, without their answers."""
    lines = (CASES / f"{name}.jsonl").read_text().splitlines()
    return [{k: v for k, v in json.loads(line).items() if k != "expected"} for line in lines]


def require(program: str) -> str:
    return shutil.which(program) or sys.exit(f"the benchmark needs `{program}` on the PATH")


def run(arguments: list[str], text: str = "") -> Run:
    """Wall time and peak resident memory, which GNU time reads without counting this process."""
    with tempfile.TemporaryDirectory() as folder:
        given, answer, peak = (Path(folder) / name for name in ("in", "out", "peak"))
        given.write_text(text)
        timer = [shutil.which("gtime") or require("time"), "-f", "%M", "-o", str(peak)]
        with given.open() as stdin, answer.open("w") as stdout:
            # With a timeout, Python would poll for the end, and round the time up by as much as 50 ms.
            start = time.perf_counter()
            finished = subprocess.run(timer + arguments, stdin=stdin, stdout=stdout, check=False)
            seconds = time.perf_counter() - start
        output = answer.read_text()
        if finished.returncode != 0:
            sys.exit(f"{arguments[0]} failed: {output[:300]}")
        return Run(seconds, int(peak.read_text()) / 1024, output)


def batch(requests: list[Json], jobs: int = 1, repeats: int = 1) -> Run:
    lines = "".join(json.dumps(request) + "\n" for request in requests)
    result = run([COMMAND, "batch", "--jobs", str(jobs)], lines * repeats)
    if '"error"' in result.output:
        sys.exit(f"a request failed: {result.output[:300]}")
    return result


def one_request(request: Json, least_seconds: float = 0.3) -> Run:
    """The time of one request in a long batch: reading, computing and writing."""
    first = result = batch([request])
    repeats = 1
    while result.seconds < least_seconds and repeats < 20_000:
        repeats = min(20_000, int(repeats * 1.5 * least_seconds / result.seconds) + 1)
        result = batch([request], repeats=repeats)
    return Run(result.seconds / repeats, result.megabytes, first.output)


def duration(seconds: float) -> str:
    for unit, size in (("s", 1.0), ("ms", 1e-3)):
        if seconds >= size:
            return f"{seconds / size:.3g} {unit}"
    return f"{seconds * 1e6:.3g} µs"


def heading(*names: str) -> None:
    row(*names)
    row("---", *["---:"] * (len(names) - 1))


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)
