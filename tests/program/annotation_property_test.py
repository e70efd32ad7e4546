"""However an invariant of a random program is proved, its annotation is stored and serves later proofs.

$SCHOLIUM_SEED chooses another sample.
"""

from __future__ import annotations

import os
import re
from pathlib import Path

from harness import ProgramTest, theory
from random_programs import CALL, MODEL, PLAIN, THROWING, Program, sample

SEED = int(os.environ.get("SCHOLIUM_SEED", "1"))
UNPROVED = re.compile("the proof is not finished|wpA fails")

INVARIANT = f'"{CALL} ⦃ready q⦄"'
LOCK = f'"{CALL} ⦃idle⦄"'
IDS = f'"{CALL} ⦃sound and live q⦄"'
INSIDE = "sound and held and live q"
WPSIMP = "(wpsimp wp: steps loops)"
PLAIN_PROOF = f"lemma first: {INVARIANT} unfolding run_def ready_def by {WPSIMP}"

CONSEQUENCES = [
    f'lemma "⦃intact and ready q⦄ {CALL} ⦃λ_. intact⦄" by wpA',
    f'lemma "no_fail (ready q) ({CALL})" by (wpA wp: counting_loops)',
    f'lemma "⦃intact and ready q⦄ {CALL} ⦃λ_. intact⦄!" by (wpA wp: counting_loops)',
    f'lemma "⦃intact and ready q⦄ do {CALL}; peek od ⦃λ_. intact⦄" by wpA',
]
UNTRUE = [
    f'lemma "⦃intact and ready q⦄ {CALL} ⦃λ_. held⦄" by (wpA wp: steps)',
    f'lemma "⦃intact and sound and idle⦄ {CALL} ⦃λ_. intact⦄" by wpA',
    f'lemma "no_fail (sound and live q) ({CALL})" by (wpA wp: counting_loops)',
]


def styles(program: Program) -> dict[str, str]:
    """Scripts that each leave an annotation of the program."""
    first = f"lemma first[annotate]: {INVARIANT}"
    inner = program.statements[1:-1]
    cut = f'\n  apply (rule bind_wp_fwd[where Q\'="λ_. {INSIDE}"], solves ‹{WPSIMP}›)'
    parts = "".join(f'\n    "{statement} ⦃{INSIDE}⦄"' for statement in inner)
    return {
        "wp": f"{first} unfolding run_def ready_def by (wp steps loops | simp)+",
        "wpsimp": f"{first} by (wpsimp wp: steps loops simp: run_def ready_def)",
        "forward": f"{first} unfolding run_def ready_def{cut * (len(inner) + 1)}\n  by {WPSIMP}",
        "structured": f"""{first}
proof -
  have enter: "⦃ready q⦄ toggle ⦃λ_. {INSIDE}⦄" and leave: "⦃{INSIDE}⦄ toggle ⦃λ_. ready q⦄"
    unfolding ready_def by {WPSIMP}+
  have parts:{parts}
    by {WPSIMP}+
  show ?thesis unfolding run_def by (rule bind_wp_fwd[OF enter] parts[THEN bind_wp_fwd] leave)+
qed""",
        "unfolded": f"""{first} unfolding run_def ready_def sound_def live_def
  by (wpsimp wp: steps[unfolded sound_def live_def] loops)""",
        "conjunction": f"""{first}
proof -
  have lock: {LOCK} and ids: {IDS} unfolding run_def by {WPSIMP}+
  show ?thesis by (rule hoare_chain[OF hoare_conj[OF lock ids]]) (auto simp: ready_def)
qed""",
        "merged": f"""lemma halves[annotate]: {LOCK} {IDS} unfolding run_def by {WPSIMP}+
declare ready_def[simp]""",
        "afterwards": f"{PLAIN_PROOF}\nannotation A from first",
        "automatic": f"declare [[auto_annotate]]\n{PLAIN_PROOF}",
        "schematic": f"""schematic_goal first: "⦃ready q⦄ {CALL} ⦃λ_. ready q⦄ ⟨?L⟩"
  unfolding ready_def by (wpA wp: steps loops)
annotation A from first""",
    }


class AnnotationPropertyTest(ProgramTest):
    def test_every_construct_occurs_in_the_sample(self) -> None:
        found = {construct for program in sample(SEED) for construct in program.constructs}
        self.assertEqual(found, {*PLAIN, *THROWING}, f"SCHOLIUM_SEED={SEED}")

    def test_every_style_stores_what_the_consequences_need_and_proves_nothing_untrue(self) -> None:
        cases: dict[str, tuple[str, list[str]]] = {}

        def add_case(name: str, accepted: list[str], rejected: list[str]) -> None:
            cases[name] = theory(name, "Model", "\n".join(accepted + rejected)), rejected
            self.write(f"{name}.thy", cases[name][0])

        self.add_theory("Model", "Annotations", MODEL)
        for index, program in enumerate(sample(SEED)):
            add_case(f"unannotated_{index}", [program.definition, PLAIN_PROOF], CONSEQUENCES)
            for style, script in styles(program).items():
                add_case(f"{style}_{index}", [program.definition, script, *CONSEQUENCES], UNTRUE)

        diagnostics = self.check(".").of_kind("diagnostic")
        self.assertEqual([event for event in diagnostics if Path(event["file"]).stem not in cases], [])
        for name, (text, rejected) in cases.items():
            with self.subTest(name):
                found = [event for event in diagnostics if Path(event["file"]).stem == name]
                said = "\n".join(f"line {event['line']}: {event['message']}" for event in found)
                self.assertEqual(
                    [(event["line"], bool(UNPROVED.match(event["message"]))) for event in found],
                    [(text.splitlines().index(lemma) + 1, True) for lemma in rejected],
                    f"\nSCHOLIUM_SEED={SEED}\n{text}\n{said}",
                )
