#!/usr/bin/env python3
"""Check theories with one run of scholium, and compare what it says with the marks in them.

Every lemma must be proved and no error or warning may occur, except where a line has a mark:

    (* error *)  (* error: part of the message *)  (* warning: part *)  (* output: part *)

Runs of blanks in a part match any white space. Options after the paths go to `scholium check`.
"""

from __future__ import annotations

import argparse
import json
import re
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

MARK = re.compile(r"\(\* (error|warning|output)(?:: (.*?))? \*\)")


@dataclass(frozen=True)
class Remark:
    """An error, warning or output, as a mark asks for it or as it was reported."""

    line: int
    kind: str
    text: str

    def is_met_by(self, reported: Remark) -> bool:
        return (self.line, self.kind) == (reported.line, reported.kind) and (
            " ".join(self.text.split()) in " ".join(reported.text.split())
        )


@dataclass(frozen=True)
class Theorem:
    line: int
    status: str


@dataclass
class Run:
    remarks: defaultdict[Path, list[Remark]]
    theorems: defaultdict[Path, list[Theorem]]
    finished: bool = False


def marks_in(theory: Path) -> list[Remark]:
    lines = theory.read_text(encoding="utf-8", errors="replace").split("\n")
    return [
        Remark(number, kind, part) for number, line in enumerate(lines, 1) for kind, part in MARK.findall(line)
    ]


def parse(output: str) -> Run:
    run = Run(defaultdict(list), defaultdict(list))
    for event in map(json.loads, output.split("\n")[:-1]):
        if event["kind"] == "summary":
            run.finished = True
            continue
        file = Path(event["file"]).resolve()
        if event["kind"] == "theorem":
            run.theorems[file].append(Theorem(event["line"], event["status"]))
        elif event["kind"] == "diagnostic":
            run.remarks[file].append(Remark(event["line"], event["severity"], event["message"]))
        elif event["kind"] == "output":
            run.remarks[file].append(Remark(event["line"], "output", event["text"]))
    return run


def faults(marks: list[Remark], remarks: list[Remark], theorems: list[Theorem]) -> Iterator[tuple[int, str]]:
    for mark in marks:
        if not any(mark.is_met_by(remark) for remark in remarks):
            found = [f"{r.kind}: {r.text}" for r in remarks if r.line == mark.line] or ["nothing"]
            yield mark.line, f"wanted {mark.kind}: {mark.text or '(any)'}\n  but got " + "\n  and ".join(found)
    errors = [remark for remark in remarks if remark.kind == "error"]
    for error in errors:
        if not any(mark.line == error.line and mark.kind == "error" for mark in marks):
            yield error.line, f"error: {error.text}"
    for warning in (remark for remark in remarks if remark.kind == "warning"):
        if not any(mark.is_met_by(warning) for mark in marks):
            yield warning.line, f"warning: {warning.text}"
    # What is not proved must be explained by an error, or by a sorry that was expected.
    if not errors and not any(mark.kind == "warning" and "sorry" in mark.text for mark in marks):
        yield from ((t.line, f"this lemma is {t.status}") for t in theorems if t.status != "proved")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("binary")
    parser.add_argument("paths", nargs="+", type=Path, help="theory files, or folders of them")
    arguments, options = parser.parse_known_args()

    paths: list[Path] = arguments.paths
    theories = {t.resolve() for path in paths for t in (path.rglob("*.thy") if path.is_dir() else [path])}
    command = [arguments.binary, "check", "--json", *options, *map(str, paths)]
    process = subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8", check=False)
    run = parse(process.stdout)
    if not run.finished or process.returncode not in (0, 1):
        print(f"scholium stopped with status {process.returncode}")
        return 1

    failed = set()
    for theory in sorted(theories | run.remarks.keys()):
        for line, fault in sorted(faults(marks_in(theory), run.remarks[theory], run.theorems[theory])):
            print(f"{theory}:{line}: {fault}")
            failed.add(theory)
    print(f"{len(theories - failed)} passed, {len(failed)} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
