"""Every example in the docstrings and the manual, and the static types."""

import doctest
import inspect
import re
import subprocess
import sys

import basepoints as bp
import pytest
from support import ROOT, need, need_sage, python

PUBLIC = {name: member for name, member in vars(bp).items() if not name.startswith("_")}
OWN_METHODS = {
    f"{name}.{key}": getattr(owner, key)
    for name, owner in PUBLIC.items()
    if inspect.isclass(owner)
    for key in vars(owner)
    if not key.startswith("_") and key != "kind"
}
DOCUMENTED = {"basepoints": bp, **PUBLIC, **OWN_METHODS}
MANUAL = (ROOT / "README.md").read_text() + (ROOT / "docs" / "python.md").read_text()
BLOCKS = re.findall(r"^```(pycon|python|sage)\n(.*?)^```", MANUAL, re.DOTALL | re.MULTILINE)
OPERATIONS = re.findall(
    r"^ \* (\w+)\(", (ROOT / "include" / "basepoints.h").read_text().split("operations of bp_call.")[1], re.MULTILINE
)


def run_examples(text, names):
    test = doctest.DocTestParser().get_doctest(text, names, "example", None, 0)
    result = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE | doctest.ELLIPSIS).run(test)
    assert result.attempted > 0 and result.failed == 0


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("name", [name for name, member in DOCUMENTED.items() if ">>>" in (member.__doc__ or "")])
def test_docstring(name):
    run_examples(DOCUMENTED[name].__doc__, {"bp": bp})


def test_everything_public_has_help_and_every_operation_an_example():
    assert [name for name, member in DOCUMENTED.items() if not member.__doc__] == []
    generated = [name for name, member in PUBLIC.items() if f">>> bp.{name}(" in member.__doc__]
    assert len(bp._operations.__all__) == len(OPERATIONS) > 60
    assert set(bp._operations.__all__) <= set(generated)


def test_no_name_hides_one_of_pythons():
    assert not set(PUBLIC) & {*dir(__import__("builtins")), *sys.stdlib_module_names}


@pytest.mark.parametrize(("language", "block"), BLOCKS, ids=range(len(BLOCKS)))
def test_manual(language, block, tmp_path):
    for module in ("sympy", "dask"):
        if module in block:
            need(module)
    if language == "pycon":
        run_examples(block, {"bp": bp})
    elif language == "sage":
        names = {**vars(need_sage()), "bp": bp}
        from sage.repl.preparse import preparse

        run_examples(re.sub(r"(?m)^sage: (.*)", lambda line: ">>> " + preparse(line[1]), block), names)
    else:
        # A script, whose last comment is what it prints.
        (tmp_path / "survey.py").write_text(block)
        done = subprocess.run([sys.executable, "survey.py"], capture_output=True, text=True, timeout=300, check=False)
        assert (done.returncode, done.stdout) == (0, block.rpartition("# ")[2]), done.stderr


def test_a_type_checker_knows_the_answers(tmp_path):
    need("mypy")
    (tmp_path / "client.py").write_text(
        "from fractions import Fraction\n"
        "import basepoints as bp\n"
        "K = bp.base_points(['y^2', 'x^3'], field='a^2 - 2') + bp.branches('y').base_points()\n"
        "values: list[int] = K.virtual_values()\n"
        "jump: Fraction = K.jumping_numbers(Fraction(3, 2))[0].number\n"
        "wrong: str = K.virtual_values()\n"
        "K.multiplier_ideal(0.5)\n"
        "bp.topology(K).parametrisation(0)\n"
    )
    report = python("from mypy import api; print(api.run(['--strict', '--follow-imports=silent', 'client.py'])[0])")
    assert re.findall(r"client.py:(\d+): error", report) == ["6", "7", "8"], report


def test_the_declarations_agree_with_the_header():
    header = re.sub(r"/\*.*?\*/", "", (ROOT / "include" / "basepoints.h").read_text(), flags=re.DOTALL)
    letters = {
        "size_t": "n",
        "uint64_t": "u",
        "uint32_t": "i",
        "int32_t": "i",
        "bp_status": "i",
        "bp_kind": "i",
        "void": "v",
    }
    signatures = {}
    for result, name, arguments in re.findall(r"^([\w ]+[ *])bp_(\w+)\((.*?)\);", header, re.DOTALL | re.MULTILINE):
        kinds = ["p" if "*" in a or "bp_progress" in a else letters[a.split()[0]] for a in arguments.split(",")]
        returned = "s" if "char *" in result else "p" if "*" in result else letters[result.strip()]
        signatures[name] = "".join(kinds).replace("v", "") + ":" + returned
    declared = dict(re.findall(r'_declared\("(\w+)", "(.*?)"', inspect.getsource(bp._library)))
    assert len(declared) > 50 and declared == {name: signatures[name] for name in declared}
    for name, number in re.findall(r"#define BP_KIND_(\w+) (\d+)", header):
        assert getattr(bp._library, name) == int(number)
