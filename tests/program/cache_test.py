"""The cache of checked theories, and builds that run one theory a job."""

import shutil
import string
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from harness import PROGRAM, ProgramTest

ALL = {"Base", "Left", "Right", "Top"}


class Diamond(ProgramTest):
    def setUp(self) -> None:
        super().setUp()
        self.add_theory(
            "Base",
            body="""typedecl 'a box
            definition same :: "'a box ⇒ 'a box ⇒ bool" (infix "≈" 50) where "same = (λa b. a = b)"
            lemma base: "(a ≈ b) = (a ≈ b)" by (rule refl)""",
        )
        self.add_theory("Left", "Base", 'consts l :: "bool box" lemma left: "(l ≈ b) = (l ≈ b)" by (rule base)')
        self.add_theory("Right", "Base", 'consts r :: "bool box" lemma right: "(a ≈ r) = (a ≈ r)" by (rule base)')
        self.add_theory("Top", "Left Right", 'lemma top: "(l ≈ r) = (l ≈ r)" by (rule left) thm same_def right')

    def touch(self, name: str) -> None:
        with (self.folder / f"{name}.thy").open("a") as file:
            file.write("(* edited *)\n")

    def entries(self) -> list[Path]:
        return sorted(self.cache.glob("*.checked"))


class Cache(Diamond):
    def test_a_second_run_says_the_same_without_checking(self) -> None:
        first, second = self.check("Top.thy"), self.check("Top.thy")
        self.assertEqual((first.status, first.rechecked, second.rechecked), (0, ALL, set()))
        self.assertEqual(first.untimed, second.untimed)

    def test_an_edit_rechecks_only_that_theory_and_its_importers(self) -> None:
        expected = self.check("Top.thy").untimed
        for name, stale in (("Top", {"Top"}), ("Left", {"Left", "Top"}), ("Base", ALL)):
            self.touch(name)
            report = self.check("Top.thy")
            self.assertEqual((report.rechecked, report.untimed), (stale, expected))

    def test_a_stale_entry_does_not_hide_a_broken_import(self) -> None:
        self.check("Top.thy")
        self.add_theory("Left", "Base", 'consts l :: "bool box" lemma left: "True" by (rule TrueI)')
        self.assertEqual(self.check("Top.thy").statuses["top"], "failed")

    def test_each_damaged_entry_is_rebuilt_without_complaint(self) -> None:
        expected = self.check("Top.thy").untimed
        self.assertEqual(len(self.entries()), len(ALL))
        for entry in self.entries():
            good = entry.read_bytes()
            middle = len(good) // 2
            flipped = good[:middle] + bytes([good[middle] ^ 1]) + good[middle + 1 :]
            foreign = next(other for other in self.entries() if other != entry).read_bytes()
            for damaged in (b"", good[:10], good[:-1], flipped, foreign):
                entry.write_bytes(damaged)
                report = self.check("Top.thy")
                self.assertEqual((report.untimed, report.stderr, len(report.rechecked)), (expected, "", 1))
        self.assertEqual(self.check("Top.thy").rechecked, set())

    def test_a_read_only_folder_is_read(self) -> None:
        self.check("Left.thy")
        self.cache.chmod(0o555)
        self.addCleanup(self.cache.chmod, 0o755)
        report = self.check("Top.thy")
        self.assertEqual((report.status, report.stderr, report.rechecked), (0, "", {"Right", "Top"}))

    def test_a_folder_that_cannot_be_made_is_not_missed(self) -> None:
        report = self.check("--cache", "Top.thy/cache", "Top.thy")
        self.assertEqual((report.status, report.stderr), (0, ""))

    def test_a_relative_xdg_folder_is_ignored(self) -> None:
        del self.environment["SCHOLIUM_CACHE"]
        self.environment["HOME"] = str(self.folder / "home")
        for value, used in ("xdg", "home/.cache"), (str(self.folder / "xdg"), "xdg"):
            self.assertFalse((self.folder / "xdg").exists())
            self.environment["XDG_CACHE_HOME"] = value
            self.check("Base.thy")
            self.assertTrue(list(self.folder.glob(f"{used}/scholium/*.checked")))

    def test_runs_at_once(self) -> None:
        with ThreadPoolExecutor(6) as pool:
            reports = list(pool.map(lambda _: self.check("Top.thy"), range(6)))
        self.assertEqual([report.untimed for report in reports], [self.check("--fresh", "Top.thy").untimed] * 6)
        self.assertEqual((self.check("Top.thy").rechecked, list(self.cache.glob(".*.tmp"))), (set(), []))

    def test_fresh_neither_reads_nor_writes(self) -> None:
        self.check("--fresh", "Top.thy")
        self.assertFalse(self.cache.exists())
        self.check("Top.thy")
        self.assertEqual(self.check("--fresh", "Top.thy").rechecked, ALL)

    def test_validation_checks_again(self) -> None:
        self.check("Top.thy")
        self.assertEqual(self.check("--validate", "Top.thy").rechecked, ALL)

    def test_a_named_folder_serves_another_checkout(self) -> None:
        self.check("--cache", "shared", "Top.thy")
        (self.folder / "copy").mkdir()
        for file in self.folder.glob("*.thy"):
            shutil.copy(file, self.folder / "copy")
        report = self.check("--cache", "shared", "copy/Top.thy")
        self.assertEqual((report.rechecked, report.events[0]["file"]), (set(), "copy/Base.thy"))

    def test_a_cached_theorem_remembers_its_sorry(self) -> None:
        self.add_theory("Gap", body='lemma gap: "False" sorry lemma whole: "True" by (rule TrueI)')
        self.check("--allow-sorry", "Gap.thy")
        self.add_theory(
            "User", "Gap", 'lemma a: "False" by (rule gap) lemma b: "True" by (rule whole) print_axioms a'
        )
        report = self.check("--allow-sorry", "User.thy")
        self.assertEqual((report.rechecked, report.statuses["a"], report.statuses["b"]), ({"User"}, "admitted", "proved"))
        self.assertRegex(report.of_kind("output")[0]["text"], "sorry: line 2 of Gap\ncached: Gap")


def instance(constant: str, type_: str, body: str) -> str:
    """On one line."""
    name = f"{constant}_{type_.split()[0]}".replace("'", "")
    return f'overloading {name} ≡ "{constant} :: {type_}" begin definition "({name} :: {type_}) ≡ {body}" end'


class Overloading(ProgramTest):
    """What would be unsound in one run is refused when any part of it comes from the cache."""

    def setUp(self) -> None:
        super().setUp()
        self.add_theory("Base", body="consts on :: bool consts off :: bool consts pick :: 'a")

    def assert_refused(self, parts: list[str], line: int, reason: str) -> None:
        """Top is refused with none, each and all of its parts in the cache."""
        choices: list[list[str]] = [[], *([part] for part in parts), parts]
        for cached in choices:
            with self.subTest(cached=cached):
                shutil.rmtree(self.cache, ignore_errors=True)
                for part in cached:
                    self.assertEqual(self.check(f"{part}.thy").status, 0)
                report = self.check("Top.thy")
                self.assert_one_error(report, line, reason)
                self.assertGreaterEqual(report.summary["cached_theories"], len(cached))

    def assert_accepted_on_the_cache(self, imports: str, body: str) -> None:
        self.add_theory("Fine", imports, body)
        report = self.check("Fine.thy")
        self.assertEqual((report.status, report.summary["checked_theories"]), (0, 1), report.errors)

    def test_a_second_instance_in_an_importer(self) -> None:
        self.add_theory("Left", "Base", instance("on", "bool", "True"))
        self.add_theory("Top", "Left", instance("on", "bool", "False").replace("on_bool", "again"))
        self.assert_refused(["Left"], 2, "defined twice")
        self.assert_accepted_on_the_cache("Left", instance("off", "bool", "on"))

    def test_a_second_instance_in_another_import(self) -> None:
        self.add_theory("Left", "Base", instance("on", "bool", "True"))
        self.add_theory("Right", "Base", instance("on", "bool", "False"))
        self.add_theory("Top", "Left Right")
        self.assert_refused(["Left", "Right"], 1, "defined twice")

    def test_a_cycle_between_two_imports(self) -> None:
        self.add_theory("Left", "Base", instance("on", "bool", "off"))
        self.add_theory("Right", "Base", instance("off", "bool", "¬ on"))
        self.add_theory("Top", "Left Right")
        self.assert_refused(["Left", "Right"], 1, "depends on itself")

    def test_a_cycle_through_a_definition_and_an_instance(self) -> None:
        self.add_theory("Left", "Base", instance("pick", "ind ⇒ 'a", "λi. pick"))
        self.add_theory("Right", "Base", 'definition "probe (i :: ind) ≡ pick i"')
        self.add_theory("Top", "Left Right", instance("pick", "bool", "¬ probe pick"))
        self.assert_refused(["Left", "Right"], 2, "depends on itself")
        self.assert_accepted_on_the_cache("Left Right", instance("on", "bool", "¬ probe pick"))

    def test_a_cycle_through_a_type(self) -> None:
        just = """typedef (overloaded) 'a just = "λx :: 'a. x = pick" by (rule exI, rule refl)"""
        self.add_theory("Left", "Base", just)
        self.add_theory("Top", "Left", instance("pick", "bool", "∀a b :: bool just. a = b"))
        self.assert_refused(["Left"], 2, "depends on itself")
        self.assert_accepted_on_the_cache("Left", instance("pick", "bool", "∀a b :: ind just. a = b"))

    def test_an_instance_that_two_imports_share_is_one(self) -> None:
        self.add_theory("Shared", "Base", instance("on", "bool", "True"))
        self.add_theory("Left", "Shared", 'lemma left: "on = True" by (rule on_bool_def)')
        self.add_theory("Right", "Shared", instance("off", "bool", "on"))
        for part in ("Left", "Right"):
            self.assertEqual(self.check(f"{part}.thy").status, 0)
        self.assert_accepted_on_the_cache("Left Right", 'lemma "off = True" by (rule trans [OF off_bool_def left])')


class Library(ProgramTest):
    def test_it_behaves_the_same_from_the_cache(self) -> None:
        root = Path(__file__).resolve().parents[2]
        self.check(str(root / "theories"))
        self.assertEqual(self.check(str(root / "theories")).rechecked, set())
        tests = str(root / "tests" / "theories")
        cached, fresh = self.check(tests), self.check("--fresh", tests)
        self.assertEqual(cached.statuses, fresh.statuses)
        self.assertEqual(cached.errors, fresh.errors)


class BuildSystems(Diamond):
    def ninja(self) -> set[str]:
        """The jobs that it ran."""
        process = self.run_command("ninja")
        self.assertEqual(process.returncode, 0, process.stdout)
        return {name for name in ALL if f"checking {name}.thy" in process.stdout}

    def test_ninja_finds_the_imports_in_the_depfile(self) -> None:
        rule = f"""rule check
          command = '{PROGRAM}' check --cache shared --depfile $out.d $in && touch $out
          depfile = $out.d
          deps = gcc
          description = checking $in\n"""
        self.write("build.ninja", rule + "".join(f"build {name}.ok: check {name}.thy\n" for name in ALL))
        self.assertEqual(self.ninja(), ALL)
        self.assertEqual(self.ninja(), set())
        self.touch("Left")
        self.assertEqual(self.ninja(), {"Left", "Top"})

    def test_the_depfile_escapes_its_paths(self) -> None:
        self.add_theory("a b#$/T")
        self.check("--depfile", "T.ok.d", "a b#$/T.thy")
        rule = (self.folder / "T.ok.d").read_text()
        self.assertTrue(rule.startswith("T.ok: "))
        self.assertIn(r"a\ b\#$$/T.thy", rule)

    def test_a_path_that_ninja_misreads_gets_a_warning(self) -> None:
        rule = f"rule r\n command = '{PROGRAM}' check --json --depfile ok.d odd > said && touch ok\n depfile = ok.d"
        self.write("build.ninja", f"{rule}\n deps = gcc\nbuild ok: r\n")
        for letter in string.punctuation.replace("/", "") + " é":
            with self.subTest(letter):
                shutil.rmtree(self.folder / "odd", ignore_errors=True)
                (self.folder / "ok").unlink(missing_ok=True)
                self.add_theory(f"odd/a{letter}b/T")
                self.run_command("ninja")
                is_read = f"odd/a{letter}b/T.thy\n" in self.run_command("ninja", "-t", "deps").stdout
                is_warned_of = "will misread" in (self.folder / "said").read_text(encoding="utf-8")
                self.assertTrue(is_read or is_warned_of)
                self.assertEqual(is_warned_of, letter in "\"&'*;<=>?^`|")
