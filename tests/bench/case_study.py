#!/usr/bin/env python3
"""Count the lines, words and time of the case study's proofs, with annotations and without."""

import argparse
import re
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from measure import Bench, Failure, run_once

ROOT = Path(__file__).resolve().parents[2]
STUDY = ROOT / "theories" / "Examples" / "Untyped"
PAGE = ROOT / "docs" / "case-study.md"

SHARED = ("Invariants", "Invariant_Rules", "Access", "Info_Flow")
PAPER_LINES = {"Integrity": (192, 56), "Confidentiality": (215, 39)}

HEADER = re.compile(r"\Atheory \w+(\s+imports\b.*?\bbegin\b)", re.DOTALL)
PROSE = re.compile(r"^(?:text|(?:sub)*section) ‹.*?›$|\(\*.*?\*\)|^end$", re.DOTALL | re.MULTILINE)
STATEMENT = re.compile(r'^theorem [^"]*"[^"]*"', re.MULTILINE)
MEASURED = re.compile(r"(?<=<!-- measured -->\n).*(?=<!-- end measured -->)", re.DOTALL)


@dataclass(frozen=True)
class Effort:
    lines: int
    words: int
    milliseconds: float

    def __add__(self, other: "Effort") -> "Effort":
        return Effort(self.lines + other.lines, self.words + other.words, self.milliseconds + other.milliseconds)


def source(theory: str) -> str:
    return (STUDY / f"{theory}.thy").read_text(encoding="utf-8")


def formal_lines(text: str) -> list[str]:
    """The lines of a theory without its header, prose and blank lines."""
    return [line for line in PROSE.sub("", HEADER.sub("", text)).splitlines() if line.strip()]


def milliseconds(bench: Bench, text: str) -> float:
    """The CPU time of a theory, beyond that of an empty one with the same imports."""
    copy = HEADER.sub(r"theory Measured\1", text)
    empty = copy[: copy.index("begin")] + "begin end"
    whole, imports = bench.compare(bench.checking({"Measured": copy}), bench.checking({"Measured": empty}))
    return 1000 * whole.beyond(imports).cpu


def effort(bench: Bench, text: str) -> Effort:
    """All that the theory holds but the statement of its theorem, which is the same on both sides."""
    script = formal_lines(STATEMENT.sub("", text))
    return Effort(len(script), sum(len(line.split()) for line in script), milliseconds(bench, text))


def row(name: str, plain: Effort, annotated: Effort, paper: tuple[int, int]) -> str:
    pairs = [
        (plain.lines, annotated.lines),
        (plain.words, annotated.words),
        (round(plain.milliseconds), round(annotated.milliseconds)),
        paper,
    ]
    cells = [f"{before} → {after} ({before / max(after, 1):.1f}×)" for before, after in pairs]
    return f"| {' | '.join([name, *cells])} |"


def comparison(bench: Bench) -> list[str]:
    plain = [effort(bench, source(f"{result}_Plain")) for result in PAPER_LINES]
    annotated = [effort(bench, source(theory)) for theory in ("Integrity_Annotated", "Confidentiality_Direct")]
    before, after = map(sum, zip(*PAPER_LINES.values()))
    return [
        "| Plain → annotated | Lines | Words | CPU ms | Lines in the paper |",
        "| --- | --- | --- | --- | --- |",
        *map(row, PAPER_LINES, plain, annotated, PAPER_LINES.values()),
        row("Both", plain[0] + plain[1], annotated[0] + annotated[1], (before, after)),
    ]


def surroundings(bench: Bench) -> list[str]:
    first = source("Invariants_Kept")
    collecting = effort(bench, first)
    rules = sum(len(formal_lines(source(theory))) for theory in SHARED)
    theories = {path.stem: source(path.stem) for path in sorted(STUDY.glob("*.thy"))}
    folder, start = bench.compare(bench.checking(theories), bench.starting("Asserted_Equiv_Valid"))
    return [
        "| Around them | |",
        "| --- | --- |",
        f"| The model | {len(formal_lines(source('Kernel')))} lines |",
        f"| Definitions and per-operation lemmas, shared by both sides | {rules} lines |",
        f"| The proof of the invariants | {collecting.lines} lines, {collecting.words} words |",
        f"| Its CPU time without `[annotate]` | {milliseconds(bench, first.replace('[annotate]', '')):.0f} ms |",
        f"| Its CPU time with `[annotate]` | {collecting.milliseconds:.0f} ms |",
        f"| The whole folder, CPU time beyond start-up | {folder.beyond(start).cpu:.2f} s |",
    ]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--program", type=Path, default=ROOT / "build" / "scholium")
    parser.add_argument("--seconds", type=float, default=5, help="how long to repeat each measurement")
    parser.add_argument("--write", action="store_true", help=f"also put the tables into {PAGE.relative_to(ROOT)}")
    arguments = parser.parse_args()

    try:
        with tempfile.TemporaryDirectory() as scratch:
            bench = Bench(arguments.program, Path(scratch), arguments.seconds)
            run_once([arguments.program, "check", "--cache", Path(scratch, "cache"), STUDY])
            tables = "\n".join([*comparison(bench), "", *surroundings(bench), ""])
    except (Failure, OSError) as error:
        print(f"case_study.py: {error}", file=sys.stderr)
        return 1
    print(tables, end="")
    if arguments.write:
        PAGE.write_text(MEASURED.sub(lambda _: tables, PAGE.read_text(encoding="utf-8")), encoding="utf-8")
    return 0


if __name__ == "__main__":
    sys.exit(main())
