#!/usr/bin/env python3
"""Measures Scholium against its speed targets and prints the table. Exits with 1 if a target is missed."""

import argparse
import os
import platform
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import plot
import shapes
from measure import Bench, Failure
from rows import ISABELLE, Benchmarks, Result, Row

ROOT = Path(__file__).resolve().parents[2]
PAGE = ROOT / "docs" / "performance.md"
GENERATED = re.compile(r"(?<=<!-- measured -->\n).*(?=<!-- end measured -->)", re.DOTALL)
HEADING = ["| Work | Scholium | Peer | Target | Met |", "| --- | --- | --- | --- | --- |"]


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--program", type=Path, default=ROOT / "build" / "scholium", help="a Release build")
    parser.add_argument(
        "--data",
        type=Path,
        default=ROOT.parent / "shared",
        help="the folder with bench/generate, opentheory/articles.tar.xz and acceptance/hoare",
    )
    parser.add_argument("--seconds", type=float, default=3, help="how long to go on repeating each measurement")
    parser.add_argument("--hol-light", action="store_true", help=argparse.SUPPRESS)  # Old scripts give it; it always runs.
    extent = parser.add_mutually_exclusive_group()
    extent.add_argument("--only", default="", metavar="WORD", help="measure only the rows whose work mentions WORD")
    extent.add_argument("--write", action="store_true", help="put the table and the plot in docs/performance.md")
    arguments = parser.parse_args()
    for path in (arguments.program, arguments.data / "bench" / "generate"):
        if not path.is_file():
            parser.error(f"there is no {path}")
    return arguments


def hardware() -> str:
    description = Path("/proc/cpuinfo").read_text() if Path("/proc/cpuinfo").exists() else ""
    model = re.search(r"^model name\s*: (.*)", description, re.MULTILINE)
    return f"{model[1] if model else platform.processor()}, {os.cpu_count()} cores, {platform.machine()} {platform.system()}"


def build(program: Path) -> str:
    """The kind of build and its compiler, from the CMake cache beside the program."""
    cache = program.with_name("CMakeCache.txt")
    settings = dict(re.findall(r"^(\w+):\w+=(.*)", cache.read_text() if cache.exists() else "", re.MULTILINE))
    if "CMAKE_CXX_COMPILER" not in settings:
        return "an unknown build"
    compiler = Path(settings["CMAKE_CXX_COMPILER"]).resolve().name
    return f"a {settings.get('CMAKE_BUILD_TYPE') or 'plain'} build by `{compiler}`"


def outcome(row: Row) -> Result:
    try:
        return row.measure()
    except Failure as failure:
        return Result(f"failed: {failure}", "", "", False)


def write_page(table: list[str], benchmarks: Benchmarks, conditions: str) -> None:
    curves: dict[str, dict[int, float]] = {}
    for (family, size), cost in benchmarks.families.items():
        if family not in ("lemmas", *shapes.SHAPES) and cost.cpu > 0:  # The size of `lemmas` is no length.
            curves.setdefault(family, {})[size] = cost.cpu
    peer = {family: ISABELLE[family] for family in curves if family in ISABELLE}
    PAGE.with_suffix(".svg").write_text(plot.draw(curves, peer), encoding="utf-8")
    block = "\n".join([*table, "", conditions, ""])
    PAGE.write_text(GENERATED.sub(lambda _: block, PAGE.read_text(encoding="utf-8")), encoding="utf-8")


def main() -> int:
    arguments = parse_arguments()
    conditions = f"Measured with {build(arguments.program)} on {hardware()}.\nLoad average at the start: {os.getloadavg()[0]:.1f}."
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(arguments.program.resolve(), Path(scratch), arguments.seconds)
        benchmarks = Benchmarks(bench, arguments.data, ROOT / "theories")
        table = list(HEADING)
        print(*table, sep="\n")
        all_met = True
        for row in (row for row in benchmarks.rows() if arguments.only in row.work):
            result = outcome(row)
            all_met &= result.is_met
            cells = [row.work, result.figure, result.peer, result.target, "yes" if result.is_met else "**no**"]
            table.append(f"| {' | '.join(cells)} |")
            print(table[-1], flush=True)
    if arguments.write:
        write_page(table, benchmarks, conditions)
    return 0 if all_met else 1


if __name__ == "__main__":
    try:
        sys.exit(main())
    except (Failure, OSError, subprocess.CalledProcessError) as error:
        sys.exit(str(error))
