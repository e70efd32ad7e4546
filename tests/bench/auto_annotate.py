#!/usr/bin/env python3
"""Checks that turning on auto_annotate changes the verdict on no lemma in a folder of theories."""

import argparse
import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from pathlib import Path

HEADER = re.compile(r"(\btheory\s+\w+\s+imports\b.*?)(\s+begin\b)", re.DOTALL)


def theories_in(folder: Path, auto_annotate: bool) -> dict[str, str]:
    """The texts by name, each importing Annotations and declaring the option, with no line moved."""
    header = rf"\1 Annotations\2 declare [[auto_annotate = {str(auto_annotate).lower()}]]"
    texts = {path.stem: path.read_text(encoding="utf-8") for path in sorted(folder.glob("*.thy"))}
    return {name: HEADER.sub(header, text, count=1) for name, text in texts.items()}


def verdicts(program: Path, theories: Mapping[str, str]) -> set[str]:
    """The status of each lemma and the place of each error."""
    with tempfile.TemporaryDirectory() as folder:
        for name, text in theories.items():
            Path(folder, f"{name}.thy").write_text(text, encoding="utf-8")
        run = subprocess.run([program, "check", "--json", folder], stdout=subprocess.PIPE, check=False)
    if run.returncode not in (0, 1):
        sys.exit(f"scholium stopped with status {run.returncode}")
    return {
        f"{Path(event['file']).name}:{event['line']}: {event.get('status', 'error')}"
        for event in map(json.loads, run.stdout.splitlines())
        if event["kind"] == "theorem" or event.get("severity") == "error"
    }


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("folder", type=Path)
    arguments = parser.parse_args()
    off, on = (verdicts(arguments.program, theories_in(arguments.folder, value)) for value in (False, True))
    proved = sum(verdict.endswith("proved") for verdict in off)
    for verdict in sorted(off ^ on):
        print(f"{verdict}, only with the option {'on' if verdict in on else 'off'}", file=sys.stderr)
    print(f"{proved} lemmas proved, {len(off ^ on)} differences")
    return 0 if proved > 0 and off == on else 1


if __name__ == "__main__":
    sys.exit(main())
