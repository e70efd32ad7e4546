"""run_theories.py, on which every test theory relies, can refuse."""

import sys
from pathlib import Path

from harness import PROGRAM, ProgramTest

RUNNER = str(Path(__file__).resolve().parents[1] / "run_theories.py")
PASSED_OVER = 'lemma "(n :: nat) + 0 = n" by (simp, arith)'
SKIPPED = 'lemma "False" sorry'


class Runner(ProgramTest):
    def test_each_remark_needs_its_mark_and_each_mark_its_remark(self) -> None:
        for body, fault in (
            (PASSED_OVER, "T.thy:2: warning: no goal is left"),
            (f"{PASSED_OVER} (* warning: no goal is left *)", None),
            (f"{PASSED_OVER} (* warning: something else *)", "T.thy:2: warning: no goal is left"),
            (f"(* warning *)\n{PASSED_OVER}", "T.thy:2: wanted warning"),
            (f"{SKIPPED} (* warning: sorry *)", None),
            (f"{SKIPPED} (* warning *)", "T.thy:2: this lemma is admitted"),
            ("thm nothing", "T.thy:2: error"),
            ("thm nothing (* error *)", None),
        ):
            with self.subTest(body):
                self.add_theory("T", "Main", body)
                run = self.run_command(sys.executable, RUNNER, PROGRAM, "T.thy", "--allow-sorry")
                self.assertEqual(run.returncode, 1 if fault else 0, run.stdout)
                self.assertIn(fault or "1 passed", run.stdout)
