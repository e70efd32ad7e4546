"""Loading plugins, and what becomes of their faults."""

from __future__ import annotations

import os
from pathlib import Path

from harness import ProgramTest, Report

PLUGINS = Path(os.environ.get("SCHOLIUM_TEST_PLUGINS", "build/tests/plugins")).resolve()
FAULTY = str(PLUGINS / "faulty.so")
SOUND = 'lemma sound: "A ⟹ A" by assumption'
USES_PLUGIN = 'lemma sound: "A ⟹ A" by (parsed "assumption")'


class Loading(ProgramTest):
    def assert_refused(self, plugin: str, reason: str) -> None:
        self.add_theory("T", body=SOUND)
        report = self.check("--plugin", plugin, "T.thy")
        self.assertEqual((report.status, report.statuses), (2, {"sound": "proved"}))
        self.assertIn(f"cannot load the plugin {plugin}", report.stderr)
        self.assertIn(reason, report.stderr)

    def copy_of_plugin(self, name: str, contents: bytes) -> str:
        (self.folder / name).write_bytes(contents)
        return name

    def test_missing(self) -> None:
        self.assert_refused("absent.so", "No such file")

    def test_not_a_library(self) -> None:
        self.assert_refused("T.thy", "no shared library")

    def test_cut_short(self) -> None:
        self.assert_refused(self.copy_of_plugin("short.so", Path(FAULTY).read_bytes()[:-4096]), "cut short")

    def test_not_a_plugin(self) -> None:
        contents = Path(FAULTY).read_bytes().replace(b"Scholium plugin", b"Another library")
        self.assert_refused(self.copy_of_plugin("other.so", contents), "no SCHOLIUM_PLUGIN")

    def test_built_for_other_headers(self) -> None:
        contents = Path(FAULTY).read_bytes().replace(b"(headers ", b"(headers0")
        self.assert_refused(self.copy_of_plugin("old.so", contents), "build it again")

    def test_postulate_is_out_of_reach(self) -> None:
        self.assert_refused(str(PLUGINS / "postulating.so"), "must prove its theorems")

    def test_a_taken_name_refuses_the_whole_plugin(self) -> None:
        self.environment["FAULTY_REGISTRATION"] = "1"
        self.assert_refused(FAULTY, "already a method called simp")
        self.add_theory("T", body=USES_PLUGIN)
        self.assertIn("unknown method", self.check("--plugin", FAULTY, "T.thy").errors[0]["message"])

    def test_bare_name_and_repetition(self) -> None:
        self.add_theory("T", body=USES_PLUGIN)
        here = self.copy_of_plugin("here.so", Path(FAULTY).read_bytes())
        self.assertEqual(self.check("--plugin", here, "--plugin", here, "--depfile", "T.d", "T.thy").status, 0)
        self.assertIn("here.so", (self.folder / "T.d").read_text(encoding="utf-8"))

    def test_the_cache_knows_the_plugins(self) -> None:
        self.add_theory("T", "Logic", USES_PLUGIN)
        self.assertEqual(self.check("--plugin", FAULTY, "T.thy").rechecked, {"T"})
        self.assertEqual(self.check("--plugin", FAULTY, "T.thy").rechecked, set())
        self.assert_one_error(self.check("T.thy"), 2, "unknown method")
        rebuilt = self.check("--plugin", self.copy_of_plugin("new.so", Path(FAULTY).read_bytes() + b"\0"), "T.thy")
        self.assertEqual((rebuilt.status, rebuilt.of_kind("summary")[0]["checked_theories"]), (0, 1))
        self.assertEqual(rebuilt.rechecked, {"T"})

    def test_repl(self) -> None:
        self.add_theory("T")
        script = f'lemma "False"\napply throws\noops\n{USES_PLUGIN}\nthm sound\n'
        process = self.scholium("repl", "--plugin", FAULTY, "T.thy", stdin=script)
        self.assertIn('the method "throws" of faulty.so', process.stdout + process.stderr)
        self.assertIn("?A ⟹ ?A", process.stdout)


class Faults(ProgramTest):
    def run_body(self, body: str, *options: str, imports: str = "Logic") -> Report:
        self.add_theory("T", imports, f"{body}\n{SOUND}")
        report = self.check("--plugin", FAULTY, *options, "T.thy")
        self.assertEqual(report.statuses["sound"], "proved")
        return report

    def test_each_faulty_method_is_named(self) -> None:
        faults = {
            "throws": "off the end",
            "throws_lazily": "unknown type",
            "throws_at_last": "unknown type",
            "throws_reading": "unknown type",
            "misuses_kernel": "refused by the kernel",
            "proves_truth": "it proves True",
            "assumes_goal": "it assumes",
            "adds_assumption": "it assumes",
            "swaps_proof": "not a state of the proof",
            "drops_goal": "lost a goal",
        }
        proofs = [
            '"False" by {}',
            '"True ∧ (∀x. P x)" apply (rule conjI, rule TrueI, rule allI) apply {} by succeed',
            '"Q" proof - have "False" by {} then show "Q" by (parsed "rule FalseE, assumption") qed',
        ]
        for method, fault in faults.items():
            for proof in proofs:
                for options in list[str](), ["--validate"]:
                    with self.subTest(method=method, proof=proof, options=options):
                        report = self.run_body("lemma wrong: " + proof.format(method), *options)
                        self.assert_one_error(report, 2, f'the method "{method}" of faulty.so')
                        self.assertIn(fault, report.errors[0]["message"])
                        self.assertEqual(report.statuses["wrong"], "failed")

    def test_validate_stops_at_the_step(self) -> None:
        body = 'lemma "False"\napply proves_truth\ndone'
        self.assert_one_error(self.run_body(body), 4, "proves_truth")
        self.assert_one_error(self.run_body(body, "--validate"), 3, "proves_truth")

    def test_timeout(self) -> None:
        self.assert_one_error(self.run_body('lemma "False" by loops', "--timeout", "1", imports="Pure"), 2, "time")

    def test_attribute_and_command(self) -> None:
        self.assert_one_error(self.run_body("thm refl[throwing]"), 2, 'the attribute "throwing" of faulty.so')
        self.assert_one_error(self.run_body("throw_now"), 2, 'the command "throw_now" of faulty.so')

    def test_procedure(self) -> None:
        body = 'simproc_setup no_equation ("P ∧ Q")\nlemma "A ∧ B" by simp'
        self.assert_one_error(self.run_body(body, imports="Rewriting"), 3, 'the procedure "no_equation" of faulty.so')

    def test_text_from_a_plugin_is_quoted(self) -> None:
        self.assert_one_error(self.run_body('lemma "A" by (parsed "nonsense")'), 2, 'in "nonsense": unknown method')

    def test_sound_steps_may_use_local_facts(self) -> None:
        body = 'lemma assumes e: "f a = b" shows "⋀x. P b x ⟹ P (f a) x" by (everywhere e)'
        self.assertEqual(self.run_body(body).status, 0)
        self.assertEqual(self.run_body(body, "--validate").status, 0)
