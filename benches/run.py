#!/usr/bin/env python3
"""Time basepoints beside its peers, in one run. `make bench` builds what this needs.

run.py [SECTION ...]    workloads, branches, closure, finite-fields, families, growth, large, threads;
                        all by default
"""

import sys
from collections.abc import Callable

import fields
import growth
import peers
import scale

SECTIONS: dict[str, Callable[[], None]] = {
    "workloads": peers.workloads,
    "branches": peers.branches,
    "closure": peers.closure,
    "finite-fields": fields.finite,
    "families": fields.families,
    "growth": growth.series,
    "large": scale.large,
    "threads": scale.threads,
}


def main(names: list[str]) -> None:
    if not set(names) <= SECTIONS.keys():
        sys.exit(__doc__)
    for name in names or SECTIONS:
        print(f"\n## {name}\n", flush=True)
        SECTIONS[name]()


if __name__ == "__main__":
    main(sys.argv[1:])
