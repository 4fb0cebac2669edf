"""Running the real Singular on the wrapper that is installed under the prefix in the first argument."""

import os
import pty
import re
import select
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

TESTS = Path(__file__).resolve().parent
PREFIX = Path(sys.argv[1]).resolve()
LIBRARY = PREFIX / "share/singular/LIB/basepoints.lib"
MANUAL = TESTS.parents[2] / "docs/singular.md"
LOAD = f'LIB "{LIBRARY}";\n'
COMMAND = ["Singular", "--quiet", "--no-rc", "--no-tty"]
HINTS = ("SINGULARPATH", "LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH")
ENVIRONMENT = {name: value for name, value in os.environ.items() if name not in HINTS}
PROCEDURES = re.findall(r"^proc (\w+)", LIBRARY.read_text(), re.MULTILINE)
COMPLAINT = r"(?m)^ +\? |^// \*\*"
PLANE = "ring R = 0,(x,y),ds;"
CUSP = PLANE + " bpcluster K = basePoints(ideal(y2, x3));"


def singular(script: str, directory: str | None = None, **environment: str) -> str:
    """What Singular prints for `script`, run in `directory` or an empty one."""
    with tempfile.TemporaryDirectory() as empty:
        return subprocess.run(
            COMMAND,
            input=script + "\nquit;\n",
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            cwd=directory or empty,
            env=ENVIRONMENT | environment,
            text=True,
            timeout=600,
            check=True,
        ).stdout


def scripts(*names: str) -> str:
    """The library, the procedures that check, and these files of this directory."""
    return LOAD + "".join((TESTS / f"{name}.sing").read_text() for name in ("check", *names))


class Terminal:
    def __init__(self, child: int, descriptor: int) -> None:
        self.child, self.descriptor = child, descriptor

    def exchange(self, typed: str, awaited: str) -> None:
        os.write(self.descriptor, typed.encode())
        shown = ""
        while awaited not in shown:
            assert select.select([self.descriptor], [], [], 30)[0], shown
            shown += os.read(self.descriptor, 4096).decode()

    def processor_time(self) -> float:
        """The seconds that all of Singular's threads have used."""
        fields = Path(f"/proc/{self.child}/stat").read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


@contextmanager
def terminal() -> Iterator[Terminal]:
    # On a terminal Singular leaves a history file where it runs.
    with tempfile.TemporaryDirectory() as directory:
        child, descriptor = pty.fork()
        if child == 0:
            os.chdir(directory)
            os.execvpe("Singular", ["Singular", "--no-rc"], ENVIRONMENT)
        try:
            yield Terminal(child, descriptor)
        finally:
            os.kill(child, 9)
            os.waitpid(child, 0)
            os.close(descriptor)
