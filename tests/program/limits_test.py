"""Files as people save them, files past the stated limits, and damaged files: each gets a proper answer."""

import random
import subprocess
from pathlib import Path

from harness import PROGRAM, ProgramTest, theory

GOOD = 'lemma good: "True" by simp'
MEBIBYTE = 1 << 20
DEEP = 200_000


class FilesAsSaved(ProgramTest):
    CLEAN = theory("T", "Main", '(* café *)\nlemma a: "∀x. x ⟶ x"\n  by simp\nlemma b: "False"\n  by simp')

    def outcome(self, path: str, contents: bytes) -> object:
        (self.folder / path).parent.mkdir(exist_ok=True)
        (self.folder / path).write_bytes(contents)
        report = self.check(path)
        return report.statuses, [(error["line"], error["column"], error["message"]) for error in report.errors]

    def test_each_gives_the_result_of_the_clean_file(self) -> None:
        expected = self.outcome("T.thy", self.CLEAN.encode())
        self.assertEqual(self.check("T.thy").statuses, {"a": "proved", "b": "failed"})
        for folder, contents in {
            "byte-order mark": self.CLEAN.encode("utf-8-sig"),
            "CRLF": self.CLEAN.replace("\n", "\r\n").encode(),
            "UTF-16": self.CLEAN.encode("utf-16"),
            "UTF-16, big end first": ("\ufeff" + self.CLEAN).encode("utf-16-be"),
            "tabs": self.CLEAN.replace(" ", "\t").encode(),
            "no final newline": self.CLEAN.rstrip().encode(),
            "no-break spaces": self.CLEAN.replace(" ", "\xa0").encode(),
            "Latin-1": self.CLEAN.encode().replace("é".encode(), "é".encode("latin-1")),
            "mes théories": self.CLEAN.encode(),
        }.items():
            with self.subTest(folder):
                self.assertEqual(self.outcome(f"{folder}/T.thy", contents), expected)

    def test_the_repl_reads_them_from_a_pipe(self) -> None:
        text = 'lemma a: "∀x. x ⟶ x"\n  by simp\nthm a'
        outputs = {
            subprocess.run([PROGRAM, "repl"], input=data, env=self.environment, capture_output=True, check=True).stdout
            for data in (text.encode(), text.encode("utf-16"), text.replace("\n", "\r\n").encode("utf-32"))
        }
        self.assertEqual([output.decode().splitlines()[-1] for output in outputs], ["∀x. x ⟶ x"])

    def test_an_article_that_is_not_saved_as_its_format_says_is_refused(self) -> None:
        text = "# comment\n6\nversion\n"
        for data, status, part in (
            (text.replace("\n", "\r\n").encode("utf-8-sig"), 0, ""),
            (text.replace("\n", "\r").encode(), 1, "CR alone"),
            (text.encode("utf-16"), 1, "UTF-16"),
        ):
            with self.subTest(data):
                (self.folder / "a.art").write_bytes(data)
                run = self.scholium("article", "--json", "a.art")
                self.assertEqual(run.returncode, status)
                self.assertIn(part, run.stdout)


class Limits(ProgramTest):
    def test_a_file_may_have_32_mebibytes(self) -> None:
        text = theory("T", "Main", GOOD)
        self.write("T.thy", text.ljust(32 * MEBIBYTE))
        self.assertEqual(self.check("T.thy").status, 0)
        self.write("T.thy", text.ljust(32 * MEBIBYTE + 1))
        report = self.check("T.thy")
        self.assertEqual(report.status, 2)
        self.assertIn("larger than 32", report.stderr)

    def test_past_a_limit_there_is_one_error_and_checking_goes_on(self) -> None:
        for command, part in (
            (f'term "{"(" * DEEP}x{")" * DEEP}"', "nested"),
            (f'term "{"¬ " * DEEP}x"', "nested"),
            (f'term "{"x ∧ " * DEEP}x"', "nested"),
            (f'term "{"λx. " * DEEP}x"', "nested"),
            (f'typ "{"nat ⇒ " * DEEP}nat"', "nested"),
            (f'typ "nat{" list" * 3000}"', "deep"),
            (f'term "[{"x, " * DEEP}x]"', "deep"),
            (f'term "{"9" * DEEP}"', "numeral"),
            (f"term \"''{'a' * DEEP}''\"", "string"),
            (f'lemma "True" by {"(" * DEEP}simp{")" * DEEP}', "nested"),
            (f'thm {"sym[OF " * DEEP}refl{"]" * DEEP}', "nested"),
            (f"lemmas some = {'refl ' * 400} lemmas many = {'some ' * 400}", "facts"),
            (f"lemmas {'a' * DEEP} = refl thm {'a' * DEEP}b", "unknown fact"),
            (f'lemma "True" proof - {"{ " * 10_000}', "nested"),
            (f'lemma "True" {"proof - show True " * 10_000}', "nested"),
        ):
            with self.subTest(command[:20]):
                self.add_theory("T", "Main", f"{command}\n{GOOD}")
                report = self.check("T.thy")
                self.assert_one_error(report, 2, part)
                self.assertEqual(report.statuses["good"], "proved")

    def test_whatever_else_nests_or_grows_is_done_or_refused(self) -> None:
        for command in (
            f'lemma "True" by {"(" * 20_000}simp{")" * 20_000}',
            f'lemma "True" by (simp{"?" * DEEP})',
            f'lemma "True" by ({"simp | " * DEEP}simp)',
            f'thm {"sym[OF " * 20_000}refl{"]" * 20_000}',
            f'text {"‹" * DEEP}{"›" * DEEP}',
            f'term "x{" + x" * DEEP}"',
            f'term "f{" x" * DEEP}"',
            'value "(2 :: nat) ^ 2 ^ 60"',
            'lemma "(2 :: nat) ^ 2 ^ 60 = 3" by simp',
            'lemma "length [0..<1000000000] = length (replicate 1000000000 x)" by eval',
        ):
            with self.subTest(command[:30]):
                self.add_theory("T", "Main", f"{command}\n{GOOD}")
                report = self.check("--timeout", "0.5", "--memory", "1000", "T.thy")
                self.assertIn(report.status, (0, 1), report.stderr)
                self.assertEqual(report.statuses["good"], "proved")


class SlowAnnotation(ProgramTest):
    def test_the_clock_does_not_decide_what_is_stored(self) -> None:
        steps = "; ".join(f"let x{n + 1} = x{n} + 1; use x{n + 1}" for n in range(1500))
        body = f"""definition use :: "nat ⇒ (nat, unit) nondet_monad" where "use n ≡ return ()"
            lemma [wp]: "use n ⦃P⦄" by (wpsimp simp: use_def)
            definition "f x0 ≡ do {steps} od"
            lemma kept[annotate]: "f n ⦃P⦄" unfolding f_def by wp"""
        self.add_theory("T", "Annotations", f"{body}\n{GOOD}")
        report = self.check("--timeout", "1", "--memory", "0", "T.thy")
        self.assertEqual((report.statuses["kept"], report.statuses["good"]), ("failed", "proved"))
        self.assertIn("time", report.of_kind("diagnostic")[0]["message"])


class DamagedFiles(ProgramTest):
    def test_test_theories_with_words_lost_and_misplaced(self) -> None:
        chance = random.Random(1)
        originals = sorted((Path(__file__).parents[1] / "theories").rglob("*.thy"))
        for original in chance.sample(originals, 10):
            header, begin, body = original.read_text(encoding="utf-8").partition("begin")
            words = body.split(" ")
            for _ in range(len(words) // 30):
                words[chance.randrange(len(words))] = chance.choice(["", chance.choice(words)])
            with self.subTest(original.name):
                self.write(original.name, header + begin + " ".join(words))
                report = self.check("--timeout", "0.2", "-I", str(original.parent), original.name)
                self.assertIn(report.status, (0, 1), report.stderr)
                self.assertEqual([error for error in report.errors if "raised an exception" in error["message"]], [])
