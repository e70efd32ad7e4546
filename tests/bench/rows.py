"""The rows of the table: what is measured, and the target that it is held to."""

import subprocess
import sys
import tarfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial
from pathlib import Path

import auto_annotate
import goals
import hol_light
import shapes
from measure import MOST_RUNS, Bench, Cost, Failure, Job, run_once

# Size: CPU seconds beyond start-up. docs/performance.md says how these were taken.
ISABELLE = {
    "line": {100: 1.4, 300: 10.8},
    "wide": {10: 2.5, 50: 8.1, 100: 33.7},
    "branch": {10: 1.6, 30: 7.0},
    "counter": {10: 0.7, 50: 6.8, 100: 47.0},
    "lemmas": {100: 3.8, 1000: 27.1},
}
OPENTHEORY_TOOL_SECONDS = 25.6

ANNOTATED: dict[str, tuple[int, ...]] = {
    **dict.fromkeys(("branches", "whens", "heap", "guards", "state_guards", "exceptions", "pure_ifs"), (100, 1000)),
    "cases": (100,),  # Its plain proof takes ten seconds at 1,000.
}
SPEEDUPS = [("line", 300, 100), ("wide", 100, 100), ("branch", 30, 100), ("counter", 100, 100), ("lemmas", 1000, 30)]
LARGEST = {
    "line": 10000, "wide": 2000, "branch": 3000, "counter": 2000, "lemmas": 5000, "collect": 10000, "reuse": 5000,
    **dict.fromkeys(shapes.SHAPES, 3000),
}  # fmt: skip


@dataclass(frozen=True)
class Result:
    figure: str
    peer: str
    target: str
    is_met: bool


@dataclass(frozen=True)
class Row:
    work: str
    measure: Callable[[], Result]


def duration(seconds: float) -> str:
    return f"{seconds * 1000:.3g} ms" if seconds < 0.9995 else f"{seconds:.3g} s"


def both(cost: Cost) -> str:
    return f"{duration(cost.cpu)}, {cost.megabytes:.0f} MB"


def ratio(seconds: float, other: float) -> float:
    if min(seconds, other) <= 0:
        raise Failure("too short to tell from the noise")
    return seconds / other


def faster(seconds: float, peer: str, peer_seconds: float, factor: int) -> Result:
    speedup = ratio(peer_seconds, seconds)
    figure = f"{duration(seconds)}: {speedup:,.{0 if speedup >= 20 else 1}f}× faster"
    return Result(figure, f"{peer} {duration(peer_seconds)}", f"{factor}× faster", speedup >= factor)


def within(cost: Cost, seconds: float, megabytes: int, peer: str) -> Result:
    return Result(both(cost), peer, f"{seconds} s, {megabytes} MB", cost.cpu <= seconds and cost.megabytes <= megabytes)


def at_most_twice(cost: Cost, other: Cost) -> Result:
    factor = ratio(cost.cpu, other.cpu)
    return Result(f"{duration(cost.cpu)} against {duration(other.cpu)}: {factor:.2f}×", "", "2×", factor <= 2)


class Benchmarks:
    def __init__(self, bench: Bench, data: Path, library: Path) -> None:
        self._bench = bench
        self._data = data
        self._library = library
        self.families: dict[tuple[str, int], Cost] = {}

    def rows(self) -> Iterator[Row]:
        for family, size, factor in SPEEDUPS:
            yield Row(f"`{family}` {size:,}", partial(self._against_isabelle, family, size, factor))
        for family, size in LARGEST.items():
            yield Row(f"`{family}` {size // 10:,} → {size:,}", partial(self._growth, family, size))
        yield Row("`line` 10,000", self._longest_line)
        for size in (1000, 10000):
            yield Row(f"`collect` against `line`, {size:,}", partial(self._collecting, size))
        for shape, sizes in ANNOTATED.items():
            for size in sizes:
                yield Row(f"`[annotate]` against plain, `{shape}` {size:,}", partial(self._annotating, shape, size))
        yield Row("`auto_annotate` on against off", self._auto_annotate)
        yield Row("start-up to the prompt", self._start_up)
        yield Row("the library, `--fresh -j1`", self._fresh_library)
        yield Row("`-j2` against `-j1`, elapsed", self._two_threads)
        yield Row("113 OpenTheory articles", self._articles)
        for suite in goals.suites():
            yield Row(f"{suite.name}, {len(suite.goals)} goals", partial(self._against_hol_light, suite))

    def _generate(self, family: str, size: int) -> str:
        if family in shapes.SHAPES:
            return shapes.generate(family, size)
        command = [sys.executable, str(self._data / "bench" / "generate"), family, str(size)]
        return subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout

    def _families(self, *members: tuple[str, int]) -> list[Cost]:
        """The cost of each beyond start-up, measured in turns."""
        texts = [self._generate(family, size) for family, size in members]
        libraries = [text.split(maxsplit=4)[3] for text in texts]  # theory Bench imports LIBRARY
        jobs = [self._bench.checking({"Bench": text}) for text in texts]
        costs = self._bench.compare(*jobs, *map(self._bench.starting, libraries))
        beyond = [whole.beyond(start) for whole, start in zip(costs, costs[len(texts) :])]
        self.families.update(zip(members, beyond))
        return beyond

    def _family(self, family: str, size: int) -> Cost:
        return self.families.get((family, size)) or self._families((family, size))[0]

    def _against_isabelle(self, family: str, size: int, factor: int) -> Result:
        return faster(self._family(family, size).cpu, "Isabelle", ISABELLE[family][size], factor)

    def _growth(self, family: str, size: int) -> Result:
        small, large = self._families((family, size // 10), (family, size))
        time, memory = ratio(large.cpu, small.cpu), large.megabytes / small.megabytes
        figure = f"{both(small)} → {both(large)}: {time:.1f}×, {memory:.1f}×"
        return Result(figure, "", "12×, 12×", max(time, memory) <= 12)

    def _longest_line(self) -> Result:
        return within(self._family("line", 10000), 3, 500, "Isabelle: 1,000 stopped at 420 s")

    def _collecting(self, size: int) -> Result:
        return at_most_twice(*self._families(("collect", size), ("line", size)))

    def _annotating(self, shape: str, size: int) -> Result:
        def checking(mode: str) -> Job:
            command = [sys.executable, "-B", str(self._data / "bench" / "programs.py"), shape, str(size), mode]
            return self._bench.checking({"T": subprocess.check_output(command, text=True)})

        annotated, plain, start = self._bench.compare(checking("annotate"), checking("plain"), self._bench.starting("Annotations"))
        return at_most_twice(annotated.beyond(start), plain.beyond(start))

    def _auto_annotate(self) -> Result:
        def checking(is_on: bool) -> Job:
            theories = auto_annotate.theories_in(self._data / "acceptance" / "hoare", is_on)
            return self._bench.checking({name: text for name, text in theories.items() if "(* error" not in text})

        on, off, start = self._bench.compare(checking(True), checking(False), self._bench.starting("Annotations"))
        return at_most_twice(on.beyond(start), off.beyond(start))

    def _start_up(self) -> Result:
        return within(self._bench.compare(self._bench.prompt)[0], 0.1, 60, "Isabelle 1.1 s, 318 MB")

    def _fresh_library(self) -> Result:
        [cost] = self._bench.compare(lambda: run_once([self._bench.program, "check", "--fresh", "-j1", self._library])[0])
        return Result(both(cost), "", "5 s", cost.cpu <= 5)

    def _two_threads(self) -> Result:
        text = self._generate("lemmas", 500)
        folder = {f"Bench{n}": text.replace("theory Bench", f"theory Bench{n}", 1) for n in range(4)}
        # Elapsed time suffers from whatever else the host runs, so it takes more runs to settle.
        one, two = self._bench.compare(self._bench.checking(folder, 1), self._bench.checking(folder, 2), fewest=MOST_RUNS)
        speedup = one.elapsed / two.elapsed
        figure = f"{duration(two.elapsed)} against {duration(one.elapsed)}: {speedup:.2f}× faster"
        return Result(figure, "", "1.6× faster", speedup >= 1.6)

    def _articles(self) -> Result:
        paths = []
        with tarfile.open(self._data / "opentheory" / "articles.tar.xz") as archive:
            for member in archive:
                if (file := archive.extractfile(member)) is not None:
                    paths.append(self._bench.scratch / Path(member.name).name)
                    paths[-1].write_bytes(file.read())

        def reading(*articles: Path) -> Cost:
            return run_once([self._bench.program, "article", *articles])[0]

        def one_process_each(articles: list[Path]) -> Cost:
            costs = [reading(path) for path in articles]
            return Cost(sum(c.cpu for c in costs), sum(c.elapsed for c in costs), max(c.megabytes for c in costs))

        empty = self._bench.scratch / "empty.art"
        empty.touch()
        together, apart, starts = self._bench.compare(
            lambda: reading(*paths), lambda: one_process_each(paths), lambda: one_process_each([empty] * len(paths))
        )
        result = faster(apart.beyond(starts).cpu, "opentheory", OPENTHEORY_TOOL_SECONDS, 30)
        others = f"{duration(apart.cpu)} with the start-ups, {duration(together.cpu)} in one process"
        return replace(result, figure=f"{result.figure} ({others})")

    @cached_property
    def _hol_light_seconds(self) -> dict[str, float]:
        return hol_light.time_suites(goals.suites())

    def _against_hol_light(self, suite: goals.Suite) -> Result:
        copies = 20

        def checking(proof: str) -> Job:
            lemmas = "".join(f'lemma "{goal}" {proof}\n' for goal in suite.goals) * copies
            return self._bench.checking({"Bench": f"theory Bench imports Main begin\n{lemmas}end"})

        peer_seconds = self._hol_light_seconds[suite.name]
        proving, reading = self._bench.compare(checking(f"by {suite.method}"), checking("oops"))
        return faster(proving.beyond(reading).cpu / copies, "HOL Light", peer_seconds, 10)
