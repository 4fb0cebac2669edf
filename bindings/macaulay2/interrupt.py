"""interrupt.py SETUP: Ctrl-C at a terminal stops a long call, and Macaulay2 carries on."""

import os
import pty
import select
import sys
import time

child, terminal = pty.fork()
if child == 0:
    os.execvp("M2", ["M2", "-q", "--silent", "--no-readline", "-e", sys.argv[1]])


def send(keys, expected):
    os.write(terminal, keys.encode())
    seen = ""
    while expected not in seen:
        if not select.select([terminal], [], [], 60)[0]:
            os.kill(child, 9)
            sys.exit(f"expected {expected!r} after {seen!r}")
        seen += os.read(terminal, 4096).decode(errors="replace")


send('needsPackage "BasePoints"; R = QQ[x, y]; I = ideal((y - x - y^2)^2 + x^20001, x^20002);\n', "i4 :")
send('print("be" | "gun"); basePoints I\n', "begun")
time.sleep(2)
send("\x03", "interrupted")
send("virtualValues ideal(y^2, x^3)\n", "{2, 3, 6}")
os.write(terminal, b"exit 0\n")
sys.exit(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))
