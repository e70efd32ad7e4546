"""What wp says and leaves, where a mark in a theory cannot tell that something is absent."""

from __future__ import annotations

import re

from harness import ProgramTest, Report

MODEL = """
consts ok :: "nat ⇒ bool"  step :: "nat ⇒ (nat, nat) nondet_monad"  other :: "(nat, nat) nondet_monad"
axiomatization where
  older[wp]: "step n ⦃ok⦄" and newer[wp]: "step 0 ⦃ok⦄" and unused[wp]: "other ⦃ok⦄"
"""


class WpTest(ProgramTest):
    def check_body(self, body: str) -> Report:
        self.add_theory("T", "Monads", MODEL + body)
        report = self.check("--allow-sorry", "T.thy")
        self.assertEqual(report.errors, [])
        return report

    def test_the_trace_has_the_rules_that_were_kept_and_no_others(self) -> None:
        report = self.check_body(
            'lemma "do step n; step 0 od ⦃ok⦄" by (wp (trace) comb: hoare_post_add)\n'
            'lemma "other ⦃ok⦄" by ((wp (trace), fail) | wp)'
        )
        used = [re.findall(r"wp used (\w+)", event["text"])[0] for event in report.of_kind("output")]
        self.assertEqual(used, ["hoare_weaken_pre", "bind_wp", "newer", "older"])

    def test_branches_in_a_row_leave_one_copy_of_the_invariant(self) -> None:
        round_ = (
            "x ← if x < 3 then step x else other; when (x = 1) (do step 1; return () od); "
            "x ← case x of 0 ⇒ other | Suc n ⇒ step n; "
        )
        report = self.check_body(
            f'definition "run x ≡ do x ← step x; {round_ * 20} return x od"\n'
            'schematic_goal computed: "⦃?P⦄ run x ⦃λ_. ok⦄" unfolding run_def by wp\nthm computed'
        )
        self.assertEqual([event["text"].count("ok") for event in report.of_kind("output")], [2])
