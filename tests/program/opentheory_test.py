"""The subcommands `export` and `article`."""

from __future__ import annotations

from pathlib import Path

from harness import ProgramTest, Report

LIBRARY = Path(__file__).resolve().parents[2] / "theories"


class OpenTheoryTest(ProgramTest):
    def read_back(self, article: str) -> tuple[int, int]:
        """How many theorems and assumptions an accepted article has."""
        report = Report(self.scholium("article", "--json", article))
        self.assertEqual(report.status, 0, report.events)
        (verdict,) = report.of_kind("article")
        return verdict["theorems"], verdict["assumptions"]

    def test_every_example_is_exported_and_read_back(self) -> None:
        for example in [LIBRARY / "HOL" / "GCD.thy", *sorted(LIBRARY.glob("Examples/*.thy"))]:
            with self.subTest(example.name):
                run = self.scholium("export", str(example), "-o", "out.art")
                self.assertEqual((run.returncode, run.stderr), (0, ""))
                theorems, assumptions = self.read_back("out.art")
                self.assertGreater(theorems, 0)
                self.assertLessEqual(assumptions, 3)

    def test_only_the_theorys_own_lemmas_are_exported_named_or_not(self) -> None:
        self.add_theory("Base", body='lemma same: "P ⟹ P" by assumption')
        self.add_theory("Top", "Base", 'lemma "x = x" by (rule refl)\nlemma again: "Q ⟹ Q" by (rule same)')
        self.assertEqual(self.scholium("export", "Top.thy", "-o", "top.art").returncode, 0)
        self.assertEqual(self.read_back("top.art")[0], 2)

    def test_a_sorry_becomes_an_axiom_with_a_warning(self) -> None:
        self.add_theory("Gap", body='lemma gap: "False" sorry')
        run = self.scholium("export", "Gap.thy", "-o", "gap.art")
        self.assertEqual(run.returncode, 0)
        self.assertIn("states as an axiom", run.stderr)
        self.assertEqual(self.read_back("gap.art"), (1, 1))

    def test_a_theory_with_an_error_is_not_exported(self) -> None:
        self.add_theory("Wrong", body='lemma "x = y" by (rule refl)')
        self.assertEqual(self.scholium("export", "Wrong.thy", "-o", "wrong.art").returncode, 1)
        self.assertFalse((self.folder / "wrong.art").exists())

    def test_each_article_is_judged_on_its_own(self) -> None:
        self.write("bad.art", "nil\n0\ndef\nrefl\n")
        self.write("needy.art", "0\nref\n")
        self.write("empty.art", "6\nversion\n")
        report = Report(self.scholium("article", "--json", "bad.art", "needy.art", "empty.art"))
        self.assertEqual(report.status, 1)
        self.assertEqual([event["status"] for event in report.of_kind("article")], ["rejected", "rejected", "accepted"])
        self.assertEqual([(error["file"], error["line"]) for error in report.errors], [("bad.art", 4), ("needy.art", 2)])

    def test_a_missing_article_is_wrong_usage(self) -> None:
        self.assertEqual(self.scholium("article", "absent.art").returncode, 2)
