"""The build refuses folders that include each other in a cycle, and nothing else."""

import subprocess
import tempfile
import unittest
from pathlib import Path

SCRIPT = Path(__file__).resolve().parents[2] / "cmake" / "RefuseCycles.cmake"


def check(includes: list[str]) -> "subprocess.CompletedProcess[str]":
    """Runs the check on a source tree that has just these lines, each of the form `SOURCE includes HEADER`."""
    with tempfile.TemporaryDirectory() as root:
        for line in includes:
            source, header = line.split(" includes ")
            path = Path(root, source)
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("a") as file:
                file.write(f'#include "{header}"\n')
        return subprocess.run(["cmake", f"-DROOT={root}", "-P", SCRIPT], capture_output=True, text=True, check=False)


class IncludeCycles(unittest.TestCase):
    def test_a_cycle_is_refused_with_its_includes_and_any_cut_mends_it(self) -> None:
        bystander = "tactics/_first/f.cpp includes tactics/a/f.hpp"
        for cycle in (
            ["tactics/a/f.cpp includes tactics/b/f.hpp", "tactics/b/g.cpp includes tactics/a/g.hpp"],
            [
                "tactics/a/f.cpp includes tactics/b/f.hpp",
                "tactics/b/g.hpp includes tactics/c/inner/f.hpp",
                "tactics/c/other/g.cpp includes tactics/a/g.hpp",
            ],
            ["repl/a/x/f.cpp includes repl/a/y/f.hpp", "repl/a/y/g.cpp includes repl/a/x/g.hpp"],
            ["repl/a/f.hpp includes repl/a/x/f.hpp", "repl/a/x/g.cpp includes repl/a/f.hpp"],
            ["scholium/f.hpp includes repl/methods/f.hpp", "repl/methods/g.cpp includes scholium/g.hpp"],
        ):
            with self.subTest(cycle[0]):
                run = check([bystander, *cycle])
                self.assertNotEqual(run.returncode, 0)
                self.assertNotIn(bystander, run.stderr)
                for line in cycle:
                    self.assertIn(line, run.stderr)
                    cut = check([other for other in cycle if other != line])
                    self.assertEqual(cut.returncode, 0, cut.stderr)

    def test_shared_folders_and_subfolders_are_no_cycle(self) -> None:
        run = check(
            [
                "tactics/a/f.cpp includes tactics/b/f.hpp",
                "tactics/a/f.cpp includes tactics/c/f.hpp",
                "tactics/b/f.hpp includes tactics/c/f.hpp",
                "tactics/c/f.cpp includes tactics/c/inner/f.hpp",
                "tactics/c/inner/f.hpp includes tactics/c/f.hpp",
                "repl/methods/f.cpp includes scholium/f.hpp",
                "scholium/f.hpp includes repl/engine/f.hpp",
            ]
        )
        self.assertEqual(run.returncode, 0, run.stderr)
