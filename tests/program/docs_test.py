"""The examples in the README and under docs/ are checked.

The `isabelle` blocks of a page, in order, are the body of one theory. It imports Main, or what a comment
`<!-- imports Monads -->` on the page names. A block that starts with `theory` is a theory by itself.
Lines may carry the marks of run_theories.py, and they keep their numbers, so a fault names its line on the page.
"""

from __future__ import annotations

import re
import subprocess
import sys
from pathlib import Path

from harness import PATIENCE_SECONDS, PROGRAM, ProgramTest

ROOT = Path(__file__).resolve().parents[2]
BLOCK = re.compile(r"^```isabelle\n(.*?)^```$", re.MULTILINE | re.DOTALL)
IMPORTS = re.compile(r"<!-- imports (.+?) -->")
HEADER = re.compile(r"theory\s+(\w+)")


def theories_of(page: str, name: str) -> dict[str, str]:
    """The theories on a page, by name."""
    theories: dict[str, str] = {}
    body = ""
    for block in BLOCK.finditer(page):
        lines_before = page.count("\n", 0, block.start(1))
        if header := HEADER.match(block[1]):
            theories[header[1]] = "\n" * lines_before + block[1]
        else:
            body += "\n" * (lines_before - body.count("\n")) + block[1]
    if body:
        imports = IMPORTS.search(page)
        theories[name] = f"theory {name} imports {imports[1] if imports else 'Main'} begin{body}end\n"
    return theories


class DocsTest(ProgramTest):
    def write_page(self, name: str, page: str) -> None:
        for theory, text in theories_of(page, name.replace("-", "_") + "_md").items():
            self.write(f"{name}/{theory}.thy", text)

    def check_pages(self) -> subprocess.CompletedProcess[str]:
        command = [sys.executable, str(ROOT / "tests/run_theories.py"), PROGRAM, str(self.folder)]
        return subprocess.run(
            command, env=self.environment, capture_output=True, encoding="utf-8", timeout=PATIENCE_SECONDS, check=False
        )

    def test_every_example_checks(self) -> None:
        for page in [*ROOT.glob("README.md"), *ROOT.glob("docs/*.md")]:
            self.write_page(page.stem, page.read_text(encoding="utf-8"))
        self.assertTrue((self.folder / "wp/wp_md.thy").exists())
        result = self.check_pages()
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)

    def test_a_wrong_example_is_reported_at_its_line(self) -> None:
        blocks = ["lemma a: \"P ⟹ P\" by assumption", "lemma \"P ⟹ Q\" by (rule a)"]
        self.write_page("page", "<!-- imports Pure -->\n" + "".join(f"\n```isabelle\n{b}\n```\n" for b in blocks))
        result = self.check_pages()
        self.assertEqual(result.returncode, 1)
        self.assertEqual(re.findall(r"page_md\.thy:(\d+)", result.stdout), ["8"])
