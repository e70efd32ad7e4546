#!/usr/bin/env python3
"""Checks the article reader against the OpenTheory library and against one-line mutants of it."""

import argparse
import csv
import json
import resource
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path
from typing import NamedTuple


class Verdict(NamedTuple):
    accepted: bool
    theorems: int


def read_table(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def read_articles(archive: Path) -> dict[str, bytes]:
    with tarfile.open(archive) as tar:
        files = ((Path(member.name).name, tar.extractfile(member)) for member in tar)
        return {name: file.read() for name, file in files if file is not None}


def verdicts(program: Path, articles: list[bytes]) -> list[Verdict]:
    """What one run of the program says of each article, in order."""
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, f"{number}.art") for number in range(len(articles))]
        for path, text in zip(paths, articles):
            path.write_bytes(text)
        run = subprocess.run([program, "article", "--json", *paths], capture_output=True, timeout=600, check=False)
    events = (json.loads(line) for line in run.stdout.splitlines())
    found = [Verdict(event["status"] == "accepted", event["theorems"]) for event in events if event["kind"] == "article"]
    if len(found) != len(articles) or run.returncode != (0 if all(each.accepted for each in found) else 1):
        sys.exit(f"{len(found)} verdicts on {len(articles)} articles, and exit status {run.returncode}")
    return found


def mutate(article: bytes, line: int, replacement: str) -> bytes:
    lines = article.split(b"\n")
    lines[line - 1] = replacement.encode()
    return b"\n".join(lines)


def check_library(program: Path, articles: dict[str, bytes], expected: list[dict[str, str]]) -> list[str]:
    found = verdicts(program, [articles[row["article"]] for row in expected])
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    print(f"{len(found)} articles in {usage.ru_utime + usage.ru_stime:.2f} s of CPU")
    return [
        f"{row['article']}: {verdict}, but it has {row['theorems']} theorems"
        for row, verdict in zip(expected, found)
        if verdict != Verdict(True, int(row["theorems"]))
    ]


def check_mutants(program: Path, articles: dict[str, bytes], mutants: list[dict[str, str]]) -> list[str]:
    found = verdicts(program, [mutate(articles[row["article"]], int(row["line"]), row["replacement"]) for row in mutants])
    print(f"{len(found)} mutants")
    return [
        f"{row['article']}:{row['line']} as {row['replacement']}: the reference says {row['verdict']}"
        for row, verdict in zip(mutants, found)
        if verdict.accepted != (row["verdict"] == "accept")
    ]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("data", type=Path, help="the folder with articles.tar.xz, expected.tsv and mutants.tsv")
    arguments = parser.parse_args()
    articles = read_articles(arguments.data / "articles.tar.xz")
    faults = check_library(arguments.program, articles, read_table(arguments.data / "expected.tsv"))
    faults += check_mutants(arguments.program, articles, read_table(arguments.data / "mutants.tsv"))
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
