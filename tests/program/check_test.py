"""`scholium check`: its output, its exit status, headers and imports."""

import resource
from pathlib import Path

from harness import PROGRAM, ProgramTest, theory

GOOD = 'lemma good: "x = x" by (rule refl)'
BAD = 'lemma bad: "False" by (rule refl)'
SKIPPED = 'lemma skipped: "False" sorry'


class Output(ProgramTest):
    def test_events_of_a_good_theory(self) -> None:
        self.add_theory("T", body=f'{GOOD}\nlemma\n"True" by (rule TrueI)\nthm good')
        report = self.check("T.thy")
        self.assertEqual(report.status, 0)
        proved = {"kind": "theorem", "theory": "T", "file": "T.thy", "status": "proved", "postulates": []}
        no_reservations = {"not_checked": 0, "unchecked_theories": 0, "proved_from_postulates": 0, "postulates": []}
        self.assertEqual(
            report.untimed,
            [
                {**proved, "name": "good", "line": 2},
                {**proved, "name": "", "line": 3},
                {"kind": "output", "file": "T.thy", "line": 5, "text": "?x = ?x"},
                {"kind": "theory", "theory": "T", "file": "T.thy", "status": "checked"},
                {"kind": "summary", "proved": 2, "failed": 0, "admitted": 0, "errors": 0, **no_reservations},
            ],
        )

    def test_an_error_shows_its_line_and_a_caret(self) -> None:
        self.add_theory("T", body='lemma "∀x. x = x" by (rule nowhere)')
        first, line, caret = self.scholium("check", "T.thy").stderr.splitlines()[:3]
        self.assertTrue(first.startswith("T.thy:2:28: error: "), first)
        self.assertEqual(caret.index("^"), line.index("nowhere"))

    def test_control_characters_do_not_reach_the_terminal(self) -> None:
        self.add_theory("T", body="\x1b[2J")
        self.assertNotIn("\x1b", self.scholium("check", "T.thy").stderr)

    def test_a_failed_lemma_can_be_cited_and_taints_its_users(self) -> None:
        self.add_theory("T", body=f'{BAD}\nlemma user: "False" by (rule bad)\n{GOOD}')
        report = self.check("T.thy")
        self.assert_one_error(report, 2, "")
        self.assertEqual(report.statuses, {"bad": "failed", "user": "admitted", "good": "proved"})

    def test_sorry_needs_permission(self) -> None:
        self.add_theory("T", body=SKIPPED)
        for _ in range(2):  # The second time round, each finds the other's entry in the cache.
            self.assert_one_error(self.check("T.thy"), 2, "sorry")
            allowed = self.check("--allow-sorry", "T.thy")
            self.assertEqual((allowed.status, allowed.statuses), (0, {"skipped": "admitted"}))

    def test_permission_for_sorry_does_not_excuse_a_failure(self) -> None:
        self.add_theory("T", body=BAD)
        self.assertEqual(self.check("--allow-sorry", "T.thy").status, 1)

    def test_an_endless_method_is_stopped_and_the_result_not_kept(self) -> None:
        self.add_theory("T", body=f'lemma endless: "a = b" by (rule sym)+\n{GOOD}')
        for _ in range(2):
            report = self.check("--timeout", "0.2", "T.thy")
            self.assert_one_error(report, 2, "timed out")
            self.assertEqual((report.statuses["good"], report.rechecked), ("proved", {"T"}))

    def test_a_greedy_method_is_stopped(self) -> None:
        self.add_theory("T", body=f'lemma greedy: "a = b" by (rule sym)+\n{GOOD}')
        report = self.check("--timeout", "0", "--memory", "100", "T.thy")
        self.assert_one_error(report, 2, "memory")
        self.assertEqual(report.statuses["good"], "proved")

    def test_what_follows_a_greedy_method_has_the_memory_again(self) -> None:
        long = f'lemma "length (rev {list(range(300))}) = 300" by simp\n'
        self.add_theory("T", "Main", 'lemma "P" by (insert refl)+\n' + long * 3)
        self.assert_one_error(self.check("--timeout", "0", "--memory", "200", "T.thy"), 2, "memory")

    def test_profile_lists_commands_even_of_a_cached_theory(self) -> None:
        self.add_theory("T", body=GOOD)
        self.check("T.thy")
        self.assertRegex(self.scholium("check", "--profile", "T.thy").stdout, r"\d s  T.thy:2:21  by \(rule refl\)")

    def test_a_report_that_is_lost_is_no_success(self) -> None:
        self.add_theory("T", body=GOOD)
        self.limits[resource.RLIMIT_FSIZE] = 0
        self.assertEqual(self.run_command("sh", "-c", '"$0" check T.thy > report', PROGRAM).returncode, 2)

    def test_wrong_usage_and_unreadable_files(self) -> None:
        self.add_theory("T")
        (self.folder / "empty").mkdir()
        for arguments in (
            ["check"],
            ["chekc", "T.thy"],
            ["check", "--nothing", "T.thy"],
            ["check", "-j", "0", "T.thy"],
            ["check", "--timeout", "nan", "T.thy"],
            ["check", "-I", "nowhere", "T.thy"],
            ["check", "T.thy", "Missing.thy"],
            ["check", "empty"],
            ["repl", "Missing.thy"],
            ["repl", "--line", "3"],
        ):
            with self.subTest(arguments):
                process = self.scholium(*arguments)
                self.assertEqual((process.returncode, process.stdout), (2, ""))
                self.assertTrue(process.stderr)


class Files(ProgramTest):
    def test_a_fault_in_the_frame_gets_one_message(self) -> None:
        for text, line, part in (
            ("", 1, "header"),
            (GOOD, 1, "header"),
            ("theory T begin end", 1, "imports"),
            ("theory T imports begin end", 1, "a theory to import"),
            (f"theory T imports Pure\n{GOOD}\nend", 2, "begin"),
            (theory("Other"), 1, "Other.thy"),
            (f"theory T imports Pure begin\n{GOOD}\n", 2, '"end"'),
            ('theory T imports Pure begin\nlemma "True"\n', 2, "not finished"),
            (theory("T") + f"{GOOD}\n{GOOD}", 4, "already ended"),
            (theory("T", body=f"{GOOD}\n(* (* *)"), 3, "comment is never closed"),
            (theory("T", body="text ‹ ‹ ›"), 2, "cartouche is never closed"),
            (theory("T", body='lemma "True'), 2, "string is never closed"),
            (theory("T", body="(*" * 500_000), 2, "never closed"),
        ):
            with self.subTest(text[:80]):
                self.write("T.thy", text)
                self.assert_one_error(self.check("T.thy"), line, part)

    def test_text_may_come_before_the_header(self) -> None:
        self.write("T.thy", "(* c *) section ‹begin›\n" + theory("T", body=GOOD))
        self.assertEqual(self.check("T.thy").status, 0)

    def test_files_as_other_editors_save_them(self) -> None:
        for encoding in ("utf-8-sig", "utf-16"):
            (self.folder / "T.thy").write_bytes(theory("T", body=GOOD).replace("\n", "\r\n").encode(encoding))
            self.assertEqual(self.check("T.thy").statuses, {"good": "proved"})


class Imports(ProgramTest):
    def test_beside_the_file_then_in_the_search_folders_then_in_the_library(self) -> None:
        self.add_theory("src/T", 'Main "../other/Far"')
        self.add_theory("other/Far")
        self.add_theory("lib/Main", body=GOOD.replace("good", "from_lib"))
        self.assertEqual(set(self.check("-I", "lib", "src/T.thy").statuses), {"from_lib"})
        self.add_theory("src/Main", body=GOOD.replace("good", "from_src"))
        self.assertEqual(set(self.check("-I", "lib", "src/T.thy").statuses), {"from_src"})

    def test_a_shared_ancestor_is_checked_once(self) -> None:
        self.add_theory("Base", body=f"consts c :: bool\n{GOOD}")
        self.add_theory("Left", "Base", 'lemma left: "c = c" by (rule good)')
        self.add_theory("Right", '"./Base"')
        self.add_theory("Top", "Right Left", 'lemma top: "c = c" by (rule left)')
        names = [event["name"] for event in self.check(".").of_kind("theorem")]
        self.assertEqual(names, ["good", "left", "top"])

    def test_a_missing_import_is_one_error_for_all_its_importers(self) -> None:
        self.add_theory("A", "Nowhere", GOOD)
        self.add_theory("B", "A", GOOD)
        self.assert_one_error(self.check("B.thy"), 1, "cannot find the theory Nowhere")

    def test_cycles(self) -> None:
        self.add_theory("A", "B")
        self.add_theory("B", "A")
        self.add_theory("C", "C")
        self.assert_one_error(self.check("A.thy"), 1, "A imports B imports A")
        self.assert_one_error(self.check("C.thy"), 1, "C imports C")

    def test_a_theory_may_have_the_name_of_an_ancestor(self) -> None:
        self.add_theory("lib/T", body="consts c :: bool")
        self.add_theory("T", '"lib/T"', f"consts c :: bool\n{GOOD}")
        report = self.check("T.thy")
        self.assertEqual((report.status, report.of_kind("theorem")[0]["theory"]), (0, "T"))

    def test_two_imports_may_not_have_one_name(self) -> None:
        self.add_theory("a/Util")
        self.add_theory("b/Util")
        self.add_theory("T", '"a/Util" "b/Util"')
        self.assert_one_error(self.check("T.thy"), 1, "two different theories called Util")

    def test_output_is_the_same_on_any_number_of_threads(self) -> None:
        for i in range(20):
            lemmas = [GOOD.replace("good", f"good{k}") for k in range(5 * (20 - i))]
            self.add_theory(f"T{i}", f"T{i // 3}" if i > 2 else "Pure", "\n".join([*lemmas, BAD]))
        alone = self.check("--fresh", "-j", "1", ".").untimed
        self.assertEqual(self.check("--fresh", "-j", "8", ".").untimed, alone)


class Library(ProgramTest):
    def test_everything_in_it_rests_on_the_three_axioms_only(self) -> None:
        library = Path(__file__).resolve().parents[2] / "theories"
        self.add_theory("All", " ".join(sorted(file.stem for file in library.rglob("*.thy"))), "print_axioms")
        report = self.check("--fresh", "All.thy")
        self.assertEqual(report.errors, [])
        self.assertEqual(
            report.of_kind("output")[0]["text"].splitlines(),
            ["axiom: choice", "axiom: extensionality", "axiom: infinity"],
        )
