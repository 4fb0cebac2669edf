"""exports.py FILE: no export of ours is a distributed package's, but those that neighbors.m2 shares.

The file has a line each for our exports, the shared names, Macaulay2's own names, and its folder of packages.
"""

import re
import sys
from pathlib import Path

ours, shared, core, (folder,) = (set(line.split("\t")) for line in Path(sys.argv[1]).read_text().splitlines())
COMMENT = re.compile(r"-\*.*?\*-|--[^\n]*", re.DOTALL)
EXPORT = re.compile(r'\bexport(?:Mutable|From[_(]\s*\w+,?)?[\s(]*(\{[^}]*\}|"[^"]*")')

owners = {name: {"Core"} for name in core}
for source in Path(folder).rglob("*.m2"):
    package = source.relative_to(folder).parts[0].removesuffix(".m2")
    text = source.read_text(errors="replace")
    if package != "BasePoints" and "export" in text:
        for names in EXPORT.findall(COMMENT.sub("", text)):
            for name in re.findall(r'"([^"]*)"', names):
                owners.setdefault(name, set()).add(package)

assert len(owners) > 5000 and "SimplicialComplexes" in owners["Labels"], "the packages' exports were not found"
assert "basePoints" in ours
clashes = {name: sorted(owners[name]) for name in ours - shared if name in owners}
assert not clashes, f"these names are taken, and need another spelling in the table of operations: {clashes}"
