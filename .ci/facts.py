#!/usr/bin/env python3
"""Checks that the library has each fact of a table, with that statement and those variable names.

The fact must be printed as the table writes it, or as Scholium prints what the table writes.
"""

import argparse
import csv
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

HEADER = "theory Facts imports Monads begin"


class Row(NamedTuple):
    name: str
    statement: str

    def is_collection(self) -> bool:
        return self.statement.startswith("(a collection of")


def read_rows(path: Path) -> list[Row]:
    with path.open(encoding="utf-8", newline="") as file:
        table = csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
        return [Row(row["name"], row["statement"]) for row in table]


def answers(program: Path, commands: list[str]) -> list[str]:
    """What each command prints, or its error."""
    with tempfile.TemporaryDirectory() as folder:
        theory = Path(folder) / "Facts.thy"
        theory.write_text("\n".join([HEADER, *commands, "end"]), encoding="utf-8")
        run = subprocess.run([program, "check", "--json", theory], capture_output=True, encoding="utf-8", check=False)
    said = [""] * len(commands)
    for event in map(json.loads, run.stdout.splitlines()):
        if event["kind"] == "output":
            said[event["line"] - 2] += event["text"]
        elif event.get("severity") == "error":
            said[event["line"] - 2] += "error: " + event["message"]
    return said


def plain(text: str) -> str:
    """On one line, without the marks and the classes of variables, and with binds η-contracted."""
    line = " ".join(re.sub(r"[?‹›]", "", text).split())
    line = re.sub(r"\((\w+)::'\w+::\w+\)", r"\1", line)
    return re.sub(r"do(E?) (\w+) ← (\w+); (\w+) \2 od\1", r"\3 >>=\1 \4", line)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("table", type=Path)
    arguments = parser.parse_args()
    rows = read_rows(arguments.table)
    facts = answers(arguments.program, [f"thm {row.name}" for row in rows])
    statements = answers(arguments.program, [f'prop "{row.statement}"' for row in rows])

    faults = 0
    for row, fact, statement in zip(rows, facts, statements):
        exists = fact != "" and not fact.startswith("error: ")
        is_stated = any(f" {plain(text)} " in f" {plain(fact)} " for text in (row.statement, statement))
        if exists and (row.is_collection() or is_stated):
            continue
        faults += 1
        print(f"{row.name}\n  wanted: {plain(statement)}\n  found:  {plain(fact)}")
    print(f"{len(rows) - faults} facts agree, {faults} do not")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
