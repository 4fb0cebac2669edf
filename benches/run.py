#!/usr/bin/env python3
"""Time basepoints beside its peers, in one run. `make bench` builds what this needs.

run.py [SECTION ...]    any of SECTIONS below; all by default
"""

import sys
from collections.abc import Callable

import fields
import growth
import guards
import hard
import peers
import plane
import scale
import singularity

SECTIONS: dict[str, Callable[[], None]] = {
    "workloads": peers.workloads,
    "branches": peers.branches,
    "closure": peers.closure,
    "finite-fields": fields.finite,
    "plane": plane.plane,
    "singularity": singularity.main,
    "families": fields.families,
    "hard": hard.main,
    "growth": growth.series,
    "guards": guards.main,
    "large": scale.large,
    "threads": scale.threads,
}


def main(names: list[str]) -> None:
    if not set(names) <= SECTIONS.keys():
        sys.exit(f"usage: run.py [SECTION ...], from: {', '.join(SECTIONS)}")
    for name in names or SECTIONS:
        print(f"\n## {name}\n", flush=True)
        SECTIONS[name]()


if __name__ == "__main__":
    main(sys.argv[1:])
