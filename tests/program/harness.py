"""Runs the program named by $SCHOLIUM in a folder of its own, with a cache and a history of its own."""

from __future__ import annotations

import json
import os
import resource
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

PROGRAM = str(Path(os.environ.get("SCHOLIUM", "build/scholium")).resolve())
PATIENCE_SECONDS = 600

Event = dict[str, Any]


def theory(name: str, imports: str = "Pure", body: str = "") -> str:
    """The body starts on line 2."""
    return f"theory {name} imports {imports} begin\n{body}\nend\n"


class Report:
    """What `scholium check --json` said."""

    def __init__(self, process: subprocess.CompletedProcess[str]) -> None:
        self.status = process.returncode
        self.stderr = process.stderr
        self.events: list[Event] = [json.loads(line) for line in process.stdout.splitlines()]

    def of_kind(self, kind: str) -> list[Event]:
        return [event for event in self.events if event["kind"] == kind]

    @property
    def summary(self) -> Event:
        (summary,) = self.of_kind("summary")
        return summary

    @property
    def errors(self) -> list[Event]:
        return [event for event in self.of_kind("diagnostic") if event["severity"] == "error"]

    @property
    def statuses(self) -> dict[str, str]:
        return {event["name"]: event["status"] for event in self.of_kind("theorem")}

    @property
    def rechecked(self) -> set[str]:
        return {event["theory"] for event in self.of_kind("theorem") if not event["cached"]}

    @property
    def untimed(self) -> list[Event]:
        """The events, without what may differ between two runs."""
        varying = {"seconds", "cached", "checked_theories", "cached_theories"}
        return [{key: value for key, value in event.items() if key not in varying} for event in self.events]


class ProgramTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.cache = self.folder / ".cache"
        self.environment = {
            **{key: value for key, value in os.environ.items() if key != "NO_COLOR"},
            "SCHOLIUM_CACHE": str(self.cache),
            "XDG_STATE_HOME": str(self.folder / ".state"),
            "INPUTRC": os.devnull,
            "TERM": "xterm",
        }
        self.limits: dict[int, int] = {}

    def apply_limits(self) -> None:
        """In the program's process, before it starts. One on the size of files stands in for a full disk."""
        for kind, limit in self.limits.items():
            resource.setrlimit(kind, (limit, limit))

    def write(self, path: str, text: str) -> None:
        (self.folder / path).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / path).write_text(text, encoding="utf-8")

    def add_theory(self, path: str, imports: str = "Pure", body: str = "") -> None:
        self.write(f"{path}.thy", theory(Path(path).name, imports, body))

    def run_command(self, *command: str, stdin: str = "") -> subprocess.CompletedProcess[str]:
        return subprocess.run(
            command,
            input=stdin,
            cwd=self.folder,
            env=self.environment,
            preexec_fn=self.apply_limits if self.limits else None,
            capture_output=True,
            encoding="utf-8",
            timeout=PATIENCE_SECONDS,
            check=False,
        )

    def scholium(self, *arguments: str, stdin: str = "") -> subprocess.CompletedProcess[str]:
        return self.run_command(PROGRAM, *arguments, stdin=stdin)

    def check(self, *arguments: str) -> Report:
        return Report(self.scholium("check", "--json", *arguments))

    def assert_one_error(self, report: Report, line: int, part: str) -> None:
        self.assertEqual(report.status, 1)
        self.assertEqual([error["line"] for error in report.errors], [line], report.errors)
        self.assertIn(part, report.errors[0]["message"])
