"""Builds the library and the command with Cargo, and puts them in the wheel."""

import json
import os
import platform
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


def built(root: str) -> tuple[Path, Path]:
    """The shared library and the command. Cargo says where they are, so CARGO_TARGET_DIR counts."""
    cargo = shutil.which(os.environ.get("CARGO", "cargo"))
    if cargo is None:
        sys.exit("building basepoints needs Rust: `cargo` is not on the PATH")
    arguments = [cargo, "build", "--release", "--locked", "--message-format=json-render-diagnostics"]
    output = subprocess.run(arguments, cwd=root, check=True, stdout=subprocess.PIPE).stdout
    messages = [json.loads(line) for line in output.splitlines()]
    ours = [m for m in messages if m["reason"] == "compiler-artifact" and m["target"]["name"] == "basepoints"]
    [library] = [Path(name) for m in ours for name in m["filenames"] if name.endswith((".so", ".dylib", ".dll"))]
    [command] = [Path(m["executable"]) for m in ours if m["executable"]]
    return library, command


def platform_tag() -> str:
    name = sysconfig.get_platform()
    # Python may be built for two processors, but Cargo builds for one.
    if sys.platform == "darwin":
        name = f"macosx-{os.environ.get('MACOSX_DEPLOYMENT_TARGET', '11.0')}-{platform.machine()}"
    return name.replace("-", "_").replace(".", "_")


class CargoHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        library, command = built(self.root)
        # The library does not link Python, so one wheel serves every version.
        build_data.update(pure_python=False, tag=f"py3-none-{platform_tag()}")
        build_data["shared_scripts"][str(command)] = command.name
        if version == "editable":
            beside = Path(self.root, "bindings", "python", "basepoints", library.name)
            beside.unlink(missing_ok=True)
            beside.symlink_to(library)
        else:
            build_data["force_include"][str(library)] = f"basepoints/{library.name}"
