"""Runs the program and measures what a run costs."""

import itertools
import json
import os
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

FEWEST_RUNS = 7
MOST_RUNS = 40


class Failure(Exception):
    """A benchmark did not go through, so it has no figure."""


@dataclass(frozen=True)
class Cost:
    cpu: float  # User and system seconds.
    elapsed: float
    megabytes: float  # Peak resident memory.

    def beyond(self, baseline: "Cost") -> "Cost":
        """The times less those of the baseline. Peaks do not add up, so the memory stays whole."""
        return Cost(self.cpu - baseline.cpu, self.elapsed - baseline.elapsed, self.megabytes)


def run_once(command: Sequence[str | Path]) -> tuple[Cost, str]:
    """The cost of a command that must succeed, and the last line that it printed."""
    with tempfile.TemporaryFile("w+", encoding="utf-8") as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output, stderr=output)
        _, status, usage = os.wait4(process.pid, 0)
        elapsed = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        lines = output.read().splitlines() or [""]
    if process.returncode != 0:
        first_error = next((line for line in lines if '"severity":"error"' in line or "error:" in line), lines[-1])
        raise Failure(f"exit status {process.returncode}: {first_error[:300]}")
    return Cost(usage.ru_utime + usage.ru_stime, elapsed, usage.ru_maxrss / 1024), lines[-1]


def median(costs: Sequence[Cost]) -> Cost:
    return Cost(
        statistics.median(cost.cpu for cost in costs),
        statistics.median(cost.elapsed for cost in costs),
        statistics.median(cost.megabytes for cost in costs),
    )


Job = Callable[[], Cost]


class Bench:
    """The program, with a cache of its own in a scratch folder."""

    def __init__(self, program: Path, scratch: Path, seconds: float) -> None:
        self.program = program
        self.scratch = scratch
        self._seconds = seconds
        self._serials = itertools.count()
        self._cache = ["--cache", str(scratch / "cache")]
        self.prompt()  # Puts the library in the cache.

    def compare(self, *jobs: Job, fewest: int = FEWEST_RUNS) -> list[Cost]:
        """The median cost of each job. They take turns, so that a change in the machine's load hits all alike."""
        rounds: list[list[Cost]] = []
        deadline = time.perf_counter() + self._seconds
        while len(rounds) < fewest or (len(rounds) < MOST_RUNS and time.perf_counter() < deadline):
            rounds.append([job() for job in jobs])
        return [median(costs) for costs in zip(*rounds)]

    def prompt(self) -> Cost:
        return run_once([self.program, "repl", *self._cache])[0]

    def checking(self, theories: Mapping[str, str], threads: int = 1) -> Job:
        """Checks theories, given by name and text, with only the library taken from the cache."""

        def job() -> Cost:
            with tempfile.TemporaryDirectory(dir=self.scratch) as folder:
                for name, text in theories.items():
                    # The cache would only replay a text that it has seen.
                    Path(folder, f"{name}.thy").write_text(f"{text}\n(* {next(self._serials)} *)\n", encoding="utf-8")
                cost, summary = run_once([self.program, "check", "--json", f"-j{threads}", *self._cache, folder])
            if (checked := json.loads(summary)["checked_theories"]) != len(theories):
                raise Failure(f"{checked} theories were checked instead of {len(theories)}")
            return cost

        return job

    def starting(self, library: str) -> Job:
        """Checks a theory that imports `library` and says nothing."""
        return self.checking({"Bench": f"theory Bench imports {library} begin end"})
