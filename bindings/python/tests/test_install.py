"""pip installs a wheel, a source archive and a repository, each in a new environment."""

import os
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import basepoints as bp
import pytest
from support import EXAMPLE, EXAMPLE_VALUES, ROOT, lacking, need

CLEAN = {name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "BASEPOINTS_LIBRARY")}


@pytest.fixture(autouse=True)
def tools():
    need("build")
    if not shutil.which("cargo"):
        lacking("cargo")


@pytest.fixture(scope="module")
def unoptimised(tmp_path_factory):
    """An environment in which Cargo builds quickly, and builds the dependencies once."""
    profile = {"OPT_LEVEL": "0", "LTO": "off", "CODEGEN_UNITS": "16"}
    settings = {f"CARGO_PROFILE_RELEASE_{name}": value for name, value in profile.items()}
    target = tmp_path_factory.mktemp("target")
    yield {**CLEAN, **settings, "CARGO_TARGET_DIR": str(target)}
    shutil.rmtree(target)


def output(*command, env=CLEAN, cwd=None):
    done = subprocess.run(command, env=env, cwd=cwd, capture_output=True, text=True, timeout=3000, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def built(kind, folder):
    output(sys.executable, "-m", "build", f"--{kind}", "--outdir", folder / "dist", ROOT)
    [archive] = (folder / "dist").iterdir()
    return archive


def check_installation(source, folder, env=CLEAN):
    output(sys.executable, "-m", "venv", folder / "venv")
    programs = folder / "venv" / "bin"
    output(programs / "pip", "install", "--no-cache-dir", source, env=env, cwd=folder)
    alone = {"PATH": str(programs)}
    script = f"import basepoints as bp; print(bp.base_points({EXAMPLE!r}).virtual_values()); print(bp.__file__)"
    values, file = output("python", "-c", script, env=alone, cwd=folder).splitlines()
    assert values == str(EXAMPLE_VALUES)
    assert Path(file).is_relative_to(folder) and Path(file).with_name("py.typed").exists()
    assert output("basepoints", "resolve", EXAMPLE, env=alone, cwd=folder).startswith("12 points")


def test_wheel(tmp_path):
    """It is built in the checkout, so Cargo uses a release build that is there."""
    wheel = built("wheel", tmp_path)
    assert wheel.name.startswith(f"basepoints-{bp.__version__}-py3-none-{sysconfig.get_platform().split('-')[0]}_")
    check_installation(wheel, tmp_path)


def test_source_archive(tmp_path, unoptimised):
    check_installation(built("sdist", tmp_path), tmp_path, unoptimised)


def test_repository(tmp_path, unoptimised):
    if not (ROOT / ".git").exists() or not shutil.which("git"):
        lacking("a git repository")
    commit = output("git", "rev-parse", "HEAD", cwd=ROOT).strip()
    check_installation(f"git+{ROOT.as_uri()}@{commit}", tmp_path, unoptimised)
