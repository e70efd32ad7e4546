"""A report says all that was found, and all that was not looked at."""

from __future__ import annotations

import resource

from harness import ProgramTest, Report, theory

GOOD = 'lemma good: "x = x" by (rule refl)'
BAD = 'lemma bad: "False" by (rule refl)'


def theories_in(report: Report) -> list[tuple[str, str]]:
    return [(event["file"], event["status"]) for event in report.of_kind("theory")]


class Folders(ProgramTest):
    def setUp(self) -> None:
        super().setUp()
        self.add_theory("top/A", body=GOOD)

    def test_a_linked_folder_is_checked(self) -> None:
        self.add_theory("elsewhere/B", body=BAD)
        (self.folder / "top/link").symlink_to("../elsewhere")
        report = self.check("top")
        self.assertEqual((report.status, report.errors[0]["file"]), (1, "top/link/B.thy"))

    def test_cycles_end_and_each_file_is_checked_once_under_its_own_name(self) -> None:
        self.add_theory("top/real/B")
        for link, target in ("top/again", "real"), ("top/real/up", ".."), ("top/here", "."):
            (self.folder / link).symlink_to(target)
        report = self.check("top")
        self.assertEqual(theories_in(report), [("top/A.thy", "checked"), ("top/real/B.thy", "checked")])
        self.assertEqual((report.status, report.of_kind("notice")), (0, []))

    def test_what_is_left_out_is_named(self) -> None:
        self.add_theory("top/.old/deep/B", body=BAD)
        self.add_theory("top/.C", body=BAD)
        self.write("top/.git/HEAD", "")
        (self.folder / "top/.#A.thy").symlink_to("an editor's lock")
        (self.folder / "top/broken").symlink_to("nowhere")
        report = self.check("top")
        named = [event["file"] for event in report.of_kind("notice")]
        self.assertEqual(named, ["top/.C.thy", "top/.old", "top/broken"])
        self.assertIn(("top/.old/deep/B.thy", "not_checked"), theories_in(report))
        run = self.scholium("check", "top")
        self.assertIn("warning: top/.old is left out, because it is hidden", run.stderr)
        self.assertIn("1 proved, 2 theories not checked", run.stdout)
        self.assertEqual(self.check("top/.old").statuses, {"bad": "failed"})

    def test_a_hidden_theory_that_is_imported_is_not_left_out(self) -> None:
        self.add_theory("top/.old/B")
        self.add_theory("top/A", '".old/B"')
        report = self.check("top")
        self.assertEqual((report.of_kind("notice"), {status for _, status in theories_in(report)}), ([], {"checked"}))


class Events(ProgramTest):
    def test_each_theory_has_one(self) -> None:
        self.add_theory("Fine", "Logic", GOOD)
        self.add_theory("Faulty", "Fine", BAD)
        self.add_theory("Orphan", "Nowhere", GOOD)
        self.add_theory("Top", "Faulty Orphan", GOOD)
        for _ in "proved", "cached":
            report = self.check("Top.thy")
            self.assertEqual(
                [(event["theory"], event["status"]) for event in report.of_kind("theory")],
                [("Fine", "checked"), ("Faulty", "checked"), ("Orphan", "not_checked"), ("Top", "not_checked")],
            )
            self.assertEqual(report.summary["unchecked_theories"], 2)
        self.assertEqual(self.check("Orphan.thy").summary["checked_theories"], 0)

    def test_lemmas_that_are_passed_over(self) -> None:
        inner = "\n".join([GOOD.replace("good", "inner"), "no_such_block b begin", 'theorem "A" oops', "end"])
        self.write("T.thy", theory("T", body=f"no_such_block a begin\n{inner}\nend\n{GOOD}") + f"{BAD}\n{BAD}")
        for _ in "proved", "cached":
            report = self.check("T.thy")
            self.assertEqual(
                [(event["name"], event["line"], event["status"]) for event in report.of_kind("theorem")],
                [
                    ("inner", 3, "not_checked"),
                    ("", 5, "not_checked"),
                    ("good", 8, "proved"),
                    ("bad", 10, "not_checked"),
                    ("bad", 11, "not_checked"),
                ],
            )
            self.assertEqual((report.status, report.summary["not_checked"]), (1, 4))
        self.assertIn("1 proved, 4 not checked", self.scholium("check", "T.thy").stdout)

    def test_the_lemmas_of_crunch(self) -> None:
        body = """definition "f ≡ modify Suc" definition "g ≡ do f; f od"
            crunch g for positive: "λs. 0 < s"
            crunch g for small: "λs. s < 5"
            lemma gap[wp]: "f ⦃λs. s = 0⦄" sorry
            crunch g for zero: "λs. s = 0" """
        self.add_theory("T", "Monads", body)
        expected = {"f_positive": "proved", "g_positive": "proved", "g_small": "failed"}
        for _ in "proved", "cached":
            report = self.check("--allow-sorry", "T.thy")
            self.assertEqual(report.statuses, {**expected, "gap": "admitted", "g_zero": "admitted"})
            self.assertEqual([report.summary[count] for count in ("proved", "failed", "admitted")], [2, 1, 2])
        self.assertIn("admitted g_zero", self.scholium("repl", "--allow-sorry", stdin=body).stdout)


class Postulates(ProgramTest):
    def setUp(self) -> None:
        super().setUp()
        self.add_theory("Base", body='axiomatization where wild: "False" and unused: "False"')

    def test_what_rests_on_one_says_so(self) -> None:
        self.add_theory("T", "Base", f'lemma a: "False" by (rule wild)\nlemma b: "False" by (rule a)\n{GOOD}')
        self.check("Base.thy")
        for _ in "proved", "cached":
            report = self.check("T.thy")
            self.assertEqual([event["postulates"] for event in report.of_kind("theorem")], [["Base.wild"]] * 2 + [[]])
            self.assertEqual(
                (report.status, report.summary["proved_from_postulates"], report.summary["postulates"]),
                (0, 2, ["Base.wild"]),
            )
        self.assertIn("3 proved (2 rest on axiomatization: Base.wild)", self.scholium("check", "T.thy").stdout)
        self.scholium("html", "T.thy", "-o", "site")
        self.assertIn("(2 rest on axiomatization: Base.wild)", (self.folder / "site/index.html").read_text())
        said = self.scholium("repl", "T.thy", stdin='lemma c: "False" by (rule b)').stdout
        self.assertIn("c rests on axiomatization: Base.wild", said)

    def test_one_that_is_not_used_is_not_held_against_a_result(self) -> None:
        self.add_theory("T", "Base", GOOD)
        self.assertNotIn("axiomatization", self.scholium("check", "T.thy").stdout)


class FullCache(ProgramTest):
    def test_it_gets_one_warning_and_the_check_stands(self) -> None:
        self.add_theory("A", body=GOOD)
        self.add_theory("B", "A")
        self.limits[resource.RLIMIT_FSIZE] = 16
        report = self.check("B.thy")
        self.assertEqual((report.status, report.statuses), (0, {"good": "proved"}))
        (notice,) = report.of_kind("notice")
        self.assertRegex(notice["message"], "the cache did not keep .*File too large")
        self.assertEqual([file.name for file in self.cache.iterdir()], [".trimmed"])
        self.assertIn("the cache did not keep", self.scholium("repl", "B.thy").stderr)
