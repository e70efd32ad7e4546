#!/usr/bin/env python3
"""Checks that what worked with the first release works with PROGRAM.

Its test theories, example theories, the examples in its manual and its example C++ project are taken unchanged from
git. The theories are judged by the release's own test runner, which so also stands for a script that reads our JSON.
A line may differ only if released.tsv lists it, with the wrong result that was corrected.
"""

import argparse
import csv
import io
import re
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
sys.path.append(str(ROOT / "tests/program"))

from docs_test import theories_of

RELEASE = "1835f02"
CPP_PROJECT = Path("examples/custom_tactic")
PARTS = [Path("tests/theories"), Path("theories/Examples"), Path("README.md"), Path("docs"), CPP_PROJECT]

Faults = dict[str, str]
"""What went wrong, by FILE:LINE."""


def unpack_release(folder: Path) -> None:
    archive = subprocess.run(["git", "-C", ROOT, "archive", RELEASE], stdout=subprocess.PIPE, check=False)
    if archive.returncode != 0:
        sys.exit(f"This checkout lacks commit {RELEASE}; `git fetch --unshallow` brings it.")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as tar:
        tar.extractall(folder)


def replace_page_by_its_theories(page: Path) -> None:
    """The folder takes the name of the page, and the lines keep their numbers."""
    theories = theories_of(page.read_text(encoding="utf-8"), page.stem.replace("-", "_") + "_md")
    page.unlink()
    page.mkdir()
    for name, text in theories.items():
        (page / f"{name}.thy").write_text(text, encoding="utf-8")


def check_theories(program: Path, release: Path, parts: list[Path]) -> Faults:
    for page in [release / "README.md", *release.glob("docs/*.md")]:
        replace_page_by_its_theories(page)
    command = [sys.executable, "tests/run_theories.py", str(program), *map(str, parts), "--fresh"]
    said = subprocess.run(command, cwd=release, stdout=subprocess.PIPE, encoding="utf-8", check=False).stdout
    report, _, count = said.rstrip("\n").rpartition("\n")
    if not re.fullmatch(r"\d+ passed, \d+ failed", count):
        sys.exit(f"The released test runner did not finish.\n{said}")
    print(f"Theories: {count}")
    faults: Faults = {}
    pieces = re.split(r"^(/.*?\.thy):(\d+): ", report, flags=re.MULTILINE)
    for file, line, fault in zip(pieces[1::3], pieces[2::3], pieces[3::3]):
        name = re.sub(r"(?<=\.md)/.*", "", file.removeprefix(f"{release}/"))
        faults.setdefault(f"{name}:{line}", fault.rstrip())
    return faults


def check_cpp_project(program: Path, release: Path) -> Faults:
    """PROGRAM is in a build folder, which is installed for this, or else in the `bin` of an installed copy."""
    build = str(release / "build")
    prefix = program.parents[1]
    commands = []
    if (program.parent / "CMakeCache.txt").exists():
        prefix = release / "installed"
        commands.append(["cmake", "--install", str(program.parent), "--prefix", str(prefix)])
    commands += [
        ["cmake", "-S", str(release / CPP_PROJECT), "-B", build, "-G", "Ninja", f"-DCMAKE_PREFIX_PATH={prefix}"],
        ["cmake", "--build", build],
        ["ctest", "--test-dir", build, "--output-on-failure", "--no-tests=error"],
    ]
    for command in commands:
        run = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8", check=False)
        if run.returncode != 0:
            return {f"{CPP_PROJECT}/CMakeLists.txt:1": f"`{' '.join(command)}` failed\n{run.stdout}"}
    print("The C++ project builds, and passes its tests")
    return {}


def corrected_places(table: Path, parts: list[Path]) -> set[str]:
    with table.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    for row in rows:
        if not row["wrong result"]:
            sys.exit(f"{table}: {row['place']} must say which wrong result was corrected")
    return {row["place"] for row in rows if any(Path(row["place"].split(":")[0]).is_relative_to(p) for p in parts)}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("program", type=Path)
    parser.add_argument("parts", nargs="*", type=Path, default=PARTS, help="paths in the release (default: all)")
    parser.add_argument("--corrected", type=Path, default=ROOT / ".ci/released.tsv", help="the list of lines")
    arguments = parser.parse_args()
    program = arguments.program.resolve()
    corrected = corrected_places(arguments.corrected, arguments.parts)

    faults: Faults = {}
    with tempfile.TemporaryDirectory() as folder:
        release = Path(folder).resolve()
        unpack_release(release)
        if theories := [part for part in arguments.parts if not CPP_PROJECT.is_relative_to(part)]:
            faults |= check_theories(program, release, theories)
        if len(theories) < len(arguments.parts):
            faults |= check_cpp_project(program, release)

    for place, fault in faults.items():
        if place not in corrected:
            print(f"{place}: {fault}")
    for place in sorted(corrected - faults.keys()):
        print(f"{place}: listed in {arguments.corrected.name}, but it does not differ")
    print(f"{len(faults)} lines differ from the release, of which {len(faults.keys() - corrected)} are not listed")
    return 0 if faults.keys() == corrected else 1


if __name__ == "__main__":
    sys.exit(main())
