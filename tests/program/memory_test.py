"""Limits on memory hold, and the program works within the caps that the system sets."""

from __future__ import annotations

import resource
import signal
import sys

from harness import PROGRAM, ProgramTest
from lsp_client import Buffer, Client

MEGABYTE = 1 << 20
GOOD = 'lemma good: "x = x" by (rule refl)'
ENDLESS = 'lemma endless: "a = b" by (rule sym)+'
PEAK = """import resource, subprocess, sys
subprocess.run(sys.argv[1:], capture_output=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss << 10)"""


class Limit(ProgramTest):
    def test_many_small_commands_cannot_pass_it(self) -> None:
        lemmas = "\n".join(f'lemma l{n}: "P {"x " * 50}⟹ P {"x " * 50}" by assumption' for n in range(200))
        for n in range(100):
            self.add_theory(f"T{n}", body=lemmas)
        arguments = ["--fresh", "-j2", "--memory", "80", "."]
        peak = int(self.run_command(sys.executable, "-c", PEAK, PROGRAM, "check", *arguments).stdout)
        self.assertLess(peak, 90 * MEGABYTE)
        report = self.check(*arguments)
        self.assertEqual((report.status, len(report.of_kind("theory"))), (1, 100))
        self.assertEqual(sum("nothing more is checked" in error["message"] for error in report.errors), 1)
        self.assertLessEqual(len(report.errors), 3)
        self.assertGreater(report.summary["proved"], 0)
        self.assertGreater(report.summary["unchecked_theories"], 0)

    def test_work_beside_a_runaway_goes_on(self) -> None:
        self.add_theory("Greedy", body=f"{ENDLESS}\n" * 3)
        self.add_theory("Modest", body='lemma "x = x" by (rule refl)\n' * 20_000)
        report = self.check("--fresh", "-j2", "--timeout", "0", "--memory", "200", ".")
        self.assertEqual([error["file"] for error in report.errors], ["./Greedy.thy"] * 3)
        self.assertEqual(report.summary["proved"], 20_000)


class Caps(ProgramTest):
    def test_stacks_leave_room_for_the_work(self) -> None:
        # Together these need far less than the cap, but more than a gigabyte for each thread would leave.
        deep = f'term "{"(" * 20_000}x{")" * 20_000}"\n'
        for n in range(8):
            self.add_theory(f"T{n}", body=deep + 'lemma "x = x" by (rule refl)\n' * 5000)
        for cap in resource.RLIMIT_DATA, resource.RLIMIT_AS:
            with self.subTest(cap):
                self.limits = {cap: 6 * 1024 * MEGABYTE + 100 * MEGABYTE}
                report = self.check("--fresh", "-j8", ".")
                self.assertEqual((report.status, report.stderr, report.errors), (0, "", []))

    def test_an_editor_may_open_many_files(self) -> None:
        self.add_theory("First", "Main")
        self.check("First.thy")
        for option in "-d", "-v":
            with self.subTest(option):
                script = f'ulimit {option} {(6 * 1024 + 200) * 1024}; exec "$0" lsp'
                client = Client(["sh", "-c", script, PROGRAM], self.environment)
                self.addCleanup(client.close)
                client.initialize()
                for n in range(12):
                    text = f"theory T{n} imports Main begin {GOOD} end"
                    self.assertEqual(Buffer(client, self.folder / f"T{n}.thy", text).diagnostics(), [])

    def test_a_command_that_reaches_one_fails_alone(self) -> None:
        self.add_theory("T", body=f"{ENDLESS}\n{GOOD}")
        for cap in resource.RLIMIT_DATA, resource.RLIMIT_AS:
            for limit in "0", "4096":
                with self.subTest(cap=cap, limit=limit):
                    self.limits = {cap: 400 * MEGABYTE}
                    report = self.check("--timeout", "0", "--memory", limit, "T.thy")
                    self.assert_one_error(report, 2, "memory")
                    self.assertEqual(report.statuses["good"], "proved")

    def test_the_cap_on_cpu_time_is_named(self) -> None:
        self.add_theory("T", body=f"{ENDLESS}\n" * 100)
        script = 'ulimit -c 0; ulimit -S -t 1; exec "$0" check --timeout 0 --memory 200 T.thy'
        run = self.run_command("sh", "-c", script, PROGRAM)
        self.assertEqual(run.returncode, -signal.SIGXCPU)
        self.assertIn("limit on CPU time", run.stderr)
