"""Locales, classes and dialects across files, the cache and the REPL."""

from harness import ProgramTest

BASE = """
locale positive = fixes n :: nat assumes pos: "0 < n"
begin
definition below :: "nat ⇒ bool" ("_ fits" [60] 60) where "i fits ⟷ i < n"
lemma zero_fits [simp]: "0 fits" by (simp add: below_def pos)
end
class pointed = fixes point :: 'a assumes only: "x = point"
definition half :: "nat ⇒ nat" where "half k = k div 2"
bundle halves = half_def [simp]
"""


class Imports(ProgramTest):
    def setUp(self) -> None:
        super().setUp()
        self.add_theory("Base", "Main", BASE)

    def test_all_that_a_target_holds_comes_back_from_the_cache(self) -> None:
        self.add_theory("Left", "Base", 'lemma (in positive) last_fits: "(n - 1) fits" using pos by (simp add: below_def)')
        self.add_theory(
            "Right",
            "Base",
            """interpretation five: positive 5 by standard simp
            instantiation unit :: pointed begin definition "point = ()" instance by standard simp end""",
        )
        self.assertEqual(self.check("Left.thy", "Right.thy").status, 0)
        self.add_theory(
            "Top",
            "Left Right",
            """lemma (in positive) both: "0 fits ∧ (n - 1) fits" using last_fits by simp
            lemma five: "five.below 0" by simp
            lemma unit: "() = point" by (rule only)
            lemma bundled: "half 4 = 2" including halves by simp
            lemma leaked: "positive.below k 0" by simp""",
        )
        report = self.check("Top.thy")
        self.assertEqual(report.rechecked, {"Top"})
        self.assertEqual({name for name, status in report.statuses.items() if status != "proved"}, {"leaked"})

    def test_the_isabelle_dialect_has_a_cache_entry_of_its_own(self) -> None:
        self.add_theory("Sums", "Main", 'lemma swap: "x + y = y + x" by simp')
        runs: list[list[str]] = [[], ["--isabelle"], []]
        verdicts = [self.check("Sums.thy", *flags).statuses["swap"] for flags in runs]
        self.assertEqual(verdicts, ["proved", "failed", "proved"])

    def test_the_isabelle_dialect_hides_a_constant_whole(self) -> None:
        self.add_theory("Hiding", "Base", 'hide_const half lemma long: "Base.half = Base.half" by (rule refl)')
        self.assertEqual(self.check("Hiding.thy").status, 0)
        self.assertEqual(self.check("Hiding.thy", "--isabelle").status, 1)

    def test_a_block_that_is_left_open_is_an_error_and_loses_nothing(self) -> None:
        self.add_theory("Open", "Base", 'context positive begin lemma kept: "0 fits" by simp')
        self.add_theory("Later", "Open", 'lemma cited: "positive.below 1 0" by (rule positive.kept) (simp add: positive_def)')
        report = self.check("Later.thy")
        self.assertEqual((report.status, report.statuses["cited"]), (1, "proved"))

    def test_undo_crosses_the_ends_of_a_block(self) -> None:
        lines = ("context positive begin", "end", "undo", "thm zero_fits", "undo", "thm zero_fits", "")
        process = self.scholium("repl", "Base.thy", stdin="\n".join(lines))
        self.assertEqual((process.stdout.count("0 fits"), process.stderr.count("unknown fact")), (1, 1), process.stderr)
