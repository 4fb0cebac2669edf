"""The wrapper beside the rest of Singular: other versions and libraries, saving, warnings and Ctrl-C."""

import re
import shutil
import tempfile
import time
import unittest
from pathlib import Path

from harness import COMPLAINT, CUSP, LIBRARY, LOAD, PLANE, PREFIX, PROCEDURES, TESTS, scripts, singular, terminal

TYPES = ["bpcluster", "bpcurve", "bptopology", "bprational"]


class Guest(unittest.TestCase):
    maxDiff = None

    def with_altered_module(self, old: bytes, new: bytes, script: str) -> str:
        """Runs `script` beside a copy of the installation whose module has `new` for `old`."""
        with tempfile.TemporaryDirectory() as directory:
            folder = Path(directory) / LIBRARY.parent.relative_to(PREFIX)
            shutil.copytree(LIBRARY.parent, folder)
            (Path(directory) / "lib").symlink_to(PREFIX / "lib")
            module = folder / "basepoints_core.so"
            self.assertTrue(old in module.read_bytes())
            module.write_bytes(module.read_bytes().replace(old, new))
            return singular(script, SINGULARPATH=str(folder))

    def test_a_module_for_another_version_says_how_to_rebuild(self) -> None:
        major = singular('system("version");')[0]
        for loading in ('LIB "basepoints.lib";', 'load("basepoints_core.so"); Basepoints_core::run("listLimits");'):
            script = f'{loading}\n"@@";\n{PLANE} Basepoints_core::run("basePoints", x);\n"@@";\nstd(ideal(x, x2));'
            output = self.with_altered_module(f"version {major}.".encode(), b"version 0.", script)
            loaded, called, afterwards = output.split("@@\n")
            for part in (loaded, called):
                self.assertRegex(part, r"\? .*built for Singular .* run `make install`")
            self.assertEqual(afterwards, "_[1]=x\n")

    def test_a_module_that_needs_an_absent_function_says_how_to_rebuild(self) -> None:
        script = f'LIB "basepoints.lib";\n{PLANE} std(ideal(x, x2));'
        output = self.with_altered_module(b"setBlackboxStuff", b"setBlackboxStuft", script)
        self.assertRegex(output, r"(?s)`make install`.*setBlackboxStuft.*\n_\[1\]=x\n\Z")

    def test_no_name_is_taken_by_singular_or_its_libraries(self) -> None:
        folders = singular('system("SingularLib");').strip().split(":")
        libraries = {path.resolve() for folder in folders for path in Path(folder).glob("*.lib")}
        texts = {path.name: path.read_text("latin-1") for path in libraries if path.name != LIBRARY.name}
        self.assertGreater(len(texts), 100)
        # A procedure would also hide what a returned ring holds under its name.
        held = re.findall(r'\}, "(\w+)"\}', (TESTS.parent / "src/table.cpp").read_text())
        self.assertIn("rootMinpoly", held)
        self.assertFalse(set(held).intersection(PROCEDURES))
        ours = {*PROCEDURES, *TYPES, *held}
        reserved = singular("string(reservedNameList());").strip().split(",")
        self.assertIn("std", reserved)
        clashes = {(name, "Singular") for name in ours.intersection(reserved)}
        for library, text in texts.items():
            theirs = re.findall(r'(?m)(?:^\s*proc\s+|newstruct\(\s*")(\w+)', text)
            # A type's name is a keyword, so it must not even be one of their variables.
            theirs += [name for name in TYPES if re.search(rf"\b{name}\b", text)]
            clashes |= {(name, library) for name in ours.intersection(theirs)}
        self.assertEqual(clashes, set())

    def test_loading_defines_only_the_documented_names(self) -> None:
        before, after = singular(f"string(names(Top)); {LOAD} string(names(Top));").split()
        added = set(after.split(",")) - set(before.split(","))
        self.assertEqual(added, {*PROCEDURES, "Basepoints", "Basepoints_core"})

    def test_a_dump_brings_every_object_back(self) -> None:
        for link in ("ssi:{} saved", "ASCII:{} saved"):
            for loaded in ("", LOAD):
                with self.subTest(link=link, loaded=loaded), tempfile.TemporaryDirectory() as directory:
                    output = singular(scripts("before_dump") + f'dump("{link.format("w")}"); K == K;', directory)
                    self.assertEqual(output, "1\n")
                    checks = scripts("after_dump").removeprefix(LOAD)
                    output = singular(f'{loaded} getdump("{link.format("r")}");\n{checks} "finished";', directory)
                    if loaded and link.startswith("ssi"):  # it loads every library again
                        output = re.sub(r"// \*\* redefining .*\n", "", output)
                    self.assertEqual(output, "finished\n")

    def test_the_library_loads_after_a_dump_that_declared_its_package(self) -> None:
        self.assertEqual(singular(f"package Basepoints_core; {LOAD}{CUSP} size(K);"), "3\n")

    def test_a_warning_is_shown_once_and_the_answer_follows(self) -> None:
        output = singular(f"{LOAD}{PLANE} size(basePoints(y2 - x3 - 1)); size(basePoints(y2 - x3));")
        self.assertRegex(output, r"\A// \*\* basePoints: [^\n]*origin[^\n]*\n0\n3\n\Z")

    def test_a_failed_call_leaves_no_warning_for_the_next(self) -> None:
        output = singular(f'{LOAD}{PLANE} simpleFactor(x - 1, 1);\n"@@"; virtualValues(y2 - x3);')
        failed, following = output.split("@@\n")
        self.assertRegex(failed, COMPLAINT)
        self.assertEqual(following, "2,3,6\n")

    @unittest.skipUnless(Path("/proc/self/stat").exists(), "it reads the processor time in /proc")
    def test_ctrl_c_leaves_the_processor_idle(self) -> None:
        """It counts processor time, which other programs on the machine do not stretch."""
        calls = (
            "def S = branchParametrisation(y3-x2+x3y+y5+x7, 1, 1000000);",
            "def J = jumpingNumbers(ideal(y^601, x^709), 2);",
        )
        with terminal() as session:
            session.exchange(f"{LOAD}{CUSP} 6*7*1001;\n", "42042")
            for call in calls:
                start = session.processor_time()
                session.exchange(f"6*7*1001; {call}\n", "42042")
                deadline = time.monotonic() + 30
                while session.processor_time() < start + 0.25:
                    self.assertLess(time.monotonic(), deadline, f"{call} is too short to interrupt")
                    time.sleep(0.01)
                pressed = session.processor_time()
                session.exchange("\x03", "the computation was interrupted")
                time.sleep(0.6)
                self.assertLess(session.processor_time() - pressed, 0.2, call)
                session.exchange("virtualValues(K + K);\n", "4,6,12")
