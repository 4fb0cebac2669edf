"""interrupt.py SETUP: Ctrl-C at a terminal stops a long call, and Macaulay2 carries on."""

import os
import pty
import select
import sys
import time
from pathlib import Path

child, terminal = pty.fork()
if child == 0:
    os.execvp("M2", ["M2", "-q", "--silent", "--no-readline", "-e", sys.argv[1]])


def fail(message):
    os.kill(child, 9)
    sys.exit(message)


def send(keys, expected):
    os.write(terminal, keys.encode())
    seen = ""
    while expected not in seen:
        if not select.select([terminal], [], [], 60)[0]:
            fail(f"expected {expected!r} after {seen!r}")
        seen += os.read(terminal, 4096).decode(errors="replace")
    return seen


def processor_seconds():
    fields = Path(f"/proc/{child}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def start(statement):
    """Returns once the library has worked for a while, however busy the machine is."""
    send(f'print("be" | "gun"); {statement}\n', "begun")
    begun, latest = processor_seconds(), time.monotonic() + 60
    while processor_seconds() < begun + 0.3:
        if time.monotonic() > latest:
            fail(f"`{statement}` is no long call")
        time.sleep(0.05)


def expect_rest(since):
    """Processor time is counted, since a busy machine stretches the clock's."""
    time.sleep(0.7)
    stopped = processor_seconds()
    time.sleep(0.5)
    if stopped - since > 0.2 or processor_seconds() - stopped > 0.025:
        fail(f"the work went on for {processor_seconds() - since:.2f} s")


def interrupt(statement):
    start(statement)
    since = processor_seconds()
    send("\x03", "interrupted")
    expect_rest(since)


SLOW = "(y - x - y^2 + x^10000 + x^15000)^2*(1 + y) + x^90001, x^90002"
send(f'needsPackage "BasePoints"; R = QQ[x, y]; I = ideal({SLOW});\n', "i4 :")
# With one thread to spare, a task that did not end would keep the next call from being interrupted.
send("allowableThreads = 2\n", "i5 :")
interrupt("basePoints I")
send("virtualValues ideal(y^2, x^3)\n", "{2, 3, 6}")
interrupt("try jumpingNumbers(I, 2) else 0")

start('alarm 3; try basePoints I else print("ala" | "rmed")')
send("", "alarmed")
expect_rest(processor_seconds())

# In a function from a file, Ctrl-C enters the debugger.
Path("slow.m2").write_text("slow = I -> (K := basePoints I; length K)\n")
interrupt('load "slow.m2"; slow I')
send("break\n", " : ")
send("length basePoints ideal((y - x - y^2)^2 + x^401, x^402) + 1000\n", "= 12")

# The library's warnings are shown, once.
seen = send('basePoints(x + 1); print("do" | "ne")\n', "done")
if seen.count("warning: the curve does not pass through the origin") != 1:
    fail(f"expected one warning in {seen!r}")
os.write(terminal, b"exit 0\n")
sys.exit(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))
