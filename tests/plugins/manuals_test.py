"""What is written about the program keeps in step with it."""

from __future__ import annotations

import re
from pathlib import Path

from harness import ProgramTest

ROOT = Path(__file__).resolve().parents[2]


def read(path: str) -> str:
    return (ROOT / path).read_text(encoding="utf-8")


class Manuals(ProgramTest):
    def options(self) -> dict[str, set[str]]:
        """Those of each subcommand, by its `--help`."""
        subcommands = re.findall(r"^  (\w+) ", self.scholium("--help").stdout.split("Subcommands:")[1], re.M)
        self.assertIn("check", subcommands)
        listed = {name: re.findall(r"^  (-\S+)", self.scholium(name, "--help").stdout, re.M) for name in subcommands}
        return {name: set(",".join(options).split(",")) for name, options in listed.items()}

    def completions(self, *words: str) -> set[str]:
        script = 'source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _scholium; echo "${COMPREPLY[@]}"'
        completion = str(ROOT / "cmake/package/scholium.bash")
        return set(self.run_command("bash", "-c", script, completion, "scholium", *words).stdout.split())

    def test_the_guide_quotes_the_example(self) -> None:
        sources = [path.read_text(encoding="utf-8") for path in (ROOT / "examples/custom_tactic").glob("*.*")]
        blocks = re.findall(r"^```(?:cpp|cmake|text)\n(.*?)^```", read("docs/tactics.md"), re.M | re.S)
        self.assertTrue(blocks)
        for block in blocks:
            self.assertTrue(any(block in source for source in sources), block)

    def test_the_man_page_has_every_option(self) -> None:
        page = set(re.findall(r"[-\w]+", read("cmake/package/scholium.1.in").replace("\\-", "-")))
        for subcommand, options in self.options().items():
            self.assertEqual(({subcommand} | options) - page, set())

    def test_completion_offers_exactly_the_options(self) -> None:
        self.assertEqual(self.completions(""), set(self.options()))
        for subcommand, options in self.options().items():
            self.assertEqual(self.completions(subcommand, "-"), options, subcommand)

    def test_completion_offers_the_right_files(self) -> None:
        for name in "A.thy", "a.art", "a.so", "more/B.thy":
            self.write(name, "")
        self.assertEqual(self.completions("check", ""), {"A.thy", "more"})
        self.assertEqual(self.completions("check", "--plugin", ""), {"a.so", "more"})
        self.assertEqual(self.completions("article", ""), {"a.art", "more"})
