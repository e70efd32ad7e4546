"""The case study: its results are proved, need the annotations that they claim to, and notice planted bugs.

Each test edits a copy of the real theories. A failed proof alone might be a brittle one, so each bug also comes with a
concrete run that refutes the result; that refutation must not go through without the bug.
"""

import re
import shutil
import tempfile
from dataclasses import dataclass
from pathlib import Path

from harness import ProgramTest

STUDY = Path(__file__).resolve().parents[2] / "theories" / "Examples" / "Untyped"

INVARIANTS = {"Invariants_Kept"}
INTEGRITY = {"Integrity_Plain", "Integrity_Annotated"}
CONFIDENTIALITY = {"Confidentiality_Plain", "Confidentiality_Direct", "Confidentiality_Annotated"}
RESULTS = INVARIANTS | INTEGRITY | CONFIDENTIALITY


@dataclass(frozen=True)
class Bug:
    theory: str
    right: str
    wrong: str
    call: str  # The arguments of a call from init_state.
    outcome: str  # What the result forbids of its end state s.
    method: str  # Proves the outcome, once the run is computed.

    @property
    def refutation(self) -> str:
        return f"""
            lemma legal: "valid_untyped_inv {self.call} init_state"
              by (auto simp: init_defs valid_untyped_inv_def assertion_defs)
            lemma refutation: "∃r s. invoke_untyped {self.call} init_state = ({{(r, s)}}, False) ∧ {self.outcome}"
              by (simp add: run_retype, simp add: return_def, {self.method})"""


NO_ZEROING = Bug(
    "Kernel",
    right="clear_memory (obj_range type obj);",
    wrong="",
    call="0 False Frame 1 1",
    outcome="""(∃t. invoke_untyped 0 False Frame 1 1 (init_state⦇memory := (λ_. 42)(24 := 7)⦈) = ({(r, t)}, False) ∧
                    ¬ states_equiv_for init_pas (can_read init_pas) s t)""",
    method="auto simp: states_equiv_for_def can_read_def obj_range_def intro!: exI[where x=24]",
)

OVERLAPPING_REGION = Bug(
    "Kernel",
    right="set_free_ref src (nth_obj type ptr n);",
    wrong="set_free_ref src ptr;",
    call="0 False Frame 1 1",
    outcome="¬ valid_free_refs s",
    method="auto simp: assertion_defs obj_range_def intro!: exI[where x=24]",
)

# Slot 11 belongs to an owner who may not control the subject's objects.
UNCONFINED = """simp add: owns_slot_def, rule notI, unfold pas_refined_def, drule conjunct1, drule spec[where x=11],
                auto simp: permits_def obj_range_def dest!: spec[where x=Control]"""

UNCHECKED_OWNER = Bug(
    "Access",
    right="(∀i<n. owns_slot aag (dest + i))",
    wrong="0 < dest + n",
    call="0 False Endpoint 11 1",
    outcome="authorised_untyped_inv init_pas 0 11 1 ∧ ¬ pas_refined init_pas s",
    method=UNCONFINED,
)

WRONG_SLOT = Bug(
    "Kernel",
    right="(dest + i)",
    wrong="(dest + i + 2)",
    call="0 False Endpoint 9 1",
    outcome="authorised_untyped_inv init_pas 0 9 1 ∧ ¬ pas_refined init_pas s",
    method=UNCONFINED,
)


class CaseStudy(ProgramTest):
    shared_cache: str

    @classmethod
    def setUpClass(cls) -> None:
        """One cache for all the tests, so that the library is proved once."""
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.shared_cache = folder.name

    def setUp(self) -> None:
        super().setUp()
        self.environment["SCHOLIUM_CACHE"] = self.shared_cache
        shutil.copytree(STUDY, self.folder, dirs_exist_ok=True)

    def text(self, theory: str) -> str:
        return (self.folder / f"{theory}.thy").read_text(encoding="utf-8")

    def replace(self, theory: str, old: str, new: str) -> None:
        self.assertIn(old, self.text(theory))
        self.write(f"{theory}.thy", self.text(theory).replace(old, new))

    def unproved(self) -> set[str]:
        """The theories of the results whose theorem is not proved. All that they share must be."""
        report = self.check(*(f"{theory}.thy" for theory in sorted(RESULTS)))
        self.assertLessEqual({Path(error["file"]).stem for error in report.errors}, RESULTS)
        return RESULTS - {event["theory"] for event in report.of_kind("theorem") if event["status"] == "proved"}

    def is_refuted(self, bug: Bug) -> bool:
        self.add_theory("Refutation", "Witness", bug.refutation)
        statuses = self.check("Refutation.thy").statuses
        self.assertEqual(statuses["legal"], "proved")
        return statuses["refutation"] == "proved"

    def plant(self, bug: Bug) -> set[str]:
        self.assertFalse(self.is_refuted(bug))
        self.replace(bug.theory, bug.right, bug.wrong)
        self.assertTrue(self.is_refuted(bug))
        return self.unproved()

    def test_everything_is_proved_without_warnings(self) -> None:
        report = self.check("--validate", ".")
        self.assertEqual((report.status, report.of_kind("diagnostic")), (0, []))
        self.assertEqual(self.unproved(), set())

    def test_both_sides_state_the_same(self) -> None:
        for group in (INTEGRITY, CONFIDENTIALITY):
            first, *others = (re.findall(r'^theorem (\w+)[^"]*"([^"]*)"', self.text(t), re.MULTILINE) for t in group)
            self.assertEqual((len(first), others), (1, [first] * len(others)))

    def test_the_later_proofs_need_the_first_annotation(self) -> None:
        self.replace("Invariants_Kept", "[annotate]", "")
        self.assertEqual(self.unproved(), {"Integrity_Annotated", "Confidentiality_Direct", "Confidentiality_Annotated"})

    def test_confidentiality_needs_the_first_annotation(self) -> None:
        self.replace("Confidentiality_Annotated", "from invoke_untyped_invs_ann ", "from ")
        self.assertEqual(self.unproved(), {"Confidentiality_Annotated"})

    def test_without_zeroing_only_confidentiality_fails(self) -> None:
        self.assertEqual(self.plant(NO_ZEROING), CONFIDENTIALITY)

    def test_an_overlapping_region_breaks_the_invariants(self) -> None:
        self.assertLessEqual(INVARIANTS, self.plant(OVERLAPPING_REGION))

    def test_an_unchecked_owner_breaks_confinement(self) -> None:
        # The annotated proof of confidentiality builds on that of integrity.
        self.assertEqual(self.plant(UNCHECKED_OWNER), INTEGRITY | {"Confidentiality_Annotated"})

    def test_a_capability_in_the_wrong_slot_breaks_confinement(self) -> None:
        self.assertLessEqual(INTEGRITY, self.plant(WRONG_SLOT))
