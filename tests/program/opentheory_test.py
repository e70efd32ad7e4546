"""The subcommands `export` and `article`."""

from __future__ import annotations

import re
import unittest
from pathlib import Path

from harness import ProgramTest, Report, theory
from second_checker import Machine, Verdict, check, check_file
from second_logic import Constant, Term, show

LIBRARY = Path(__file__).resolve().parents[2] / "theories"

# Extensionality, choice and infinity. They say what they should only if the connectives do, so those are fixed too.
AXIOMS = {
    "(Pure.All (λv0:('a -> 'b). ((λv1:'a. (v0 v1)) = v0)))",
    "(Pure.All (λv0:('a -> bool). (Pure.All (λv1:'a. ((Pure.implies (v0 v1)) (v0 (select v0)))))))",
    "(Pure.Ex (λv0:(ind -> ind). ((Pure.conj"
    " (Pure.All (λv1:ind. (Pure.All (λv2:ind. ((Pure.implies ((v0 v1) = (v0 v2))) (v1 = v2)))))))"
    " (Pure.Not (Pure.All (λv1:ind. (Pure.Ex (λv2:ind. (v1 = (v0 v2))))))))))",
}
CONNECTIVES = {
    "Pure.True": "((λv0:bool. v0) = (λv0:bool. v0))",
    "Pure.All": "(λv0:('a -> bool). (v0 = (λv1:'a. Pure.True)))",
    "Pure.conj": "(λv0:bool. (λv1:bool. ((λv2:(bool -> (bool -> bool)). ((v2 v0) v1))"
    " = (λv2:(bool -> (bool -> bool)). ((v2 Pure.True) Pure.True)))))",
    "Pure.implies": "(λv0:bool. (λv1:bool. (((Pure.conj v0) v1) = v0)))",
    "Pure.Ex": "(λv0:('a -> bool). (Pure.All (λv1:bool."
    " ((Pure.implies (Pure.All (λv2:'a. ((Pure.implies (v0 v2)) v1)))) v1))))",
    "Pure.False": "(Pure.All (λv0:bool. v0))",
    "Pure.Not": "(λv0:bool. ((Pure.implies v0) Pure.False))",
}

PACKAGES = """
datatype 'a tree = Leaf | Node "'a tree" (label: 'a) "'a tree"
fun mirror :: "'a tree ⇒ 'a tree" where
  "mirror Leaf = Leaf"
| "mirror (Node l x r) = Node (mirror r) x (mirror l)"
lemma "mirror (mirror t) = t" by (induction t) auto
record ('b, 'a) cell = key :: 'b  content :: 'a
lemma "key (c⦇content := x⦈) = key c" by simp
typedef ('b, 'a) arrow = "λf :: 'a ⇒ 'b. True" by (rule exI, rule TrueI)
lemma "Abs_arrow (Rep_arrow f) = f" by (rule Rep_arrow_inverse)
inductive twos :: "nat ⇒ bool" where none: "twos 0" | more: "twos n ⟹ twos (Suc (Suc n))"
lemma "twos (Suc (Suc 0))" by (intro more none)
"""

AWKWARD_NAMES = """
definition α₁' where "α₁' (β :: 'γ) = β"
lemma "α₁' x' = x'" by (rule α₁'_def)
definition "dotted.name" ("⋆") where "⋆ = True"
lemma "⋆ = ⋆" by (rule refl)
lemma at_bool: "(x :: bool) = x" by (rule refl)
lemma at_ind: "(x :: ind) = x" by (rule refl)
lemmas both = conjI [OF at_bool at_ind]
lemma "(x :: bool) = x ∧ (∀x :: ind. x = x ∧ (∀x :: 'a. x = x ∧ x_1 = x_1))" by (intro conjI allI refl)
lemma "(λx y. x) y = (λx. y)" by (rule refl)
definition select where "select P = (SOME x. P x)"
lemma "select P = (SOME x. P x)" by (rule select_def)
typedef ind = "λb. b = True" by (rule exI, rule refl)
typedef bool = "λb. b = True" by (rule exI, rule refl)
lemma "Abs_ind (Rep_ind i) = i ∧ Abs_bool (Rep_bool b) = b" by (intro conjI Rep_ind_inverse Rep_bool_inverse)
"""

CLASSES = """
class mergeable = fixes merge :: "'a ⇒ 'a ⇒ 'a" (infixl "⊕" 65) assumes assoc: "(x ⊕ y) ⊕ z = x ⊕ (y ⊕ z)"
begin
definition twice :: "'a ⇒ 'a" where "twice x = x ⊕ x"
lemma shift: "twice x ⊕ x = x ⊕ twice x" by (simp add: twice_def assoc)
end
instantiation bool :: mergeable begin
definition merge_bool_def: "x ⊕ y ⟷ x ∧ y"
instance by standard (simp add: merge_bool_def)
end
instantiation list :: (type) mergeable begin
definition merge_list_def: "xs ⊕ ys = xs @ ys"
lemma merge_nil: "[] ⊕ ys = ys" by (simp add: merge_list_def)
instance by standard (simp add: merge_list_def)
end
instantiation prod :: (mergeable, mergeable) mergeable begin
definition merge_prod_def: "p ⊕ q = (fst p ⊕ fst q, snd p ⊕ snd q)"
instance by standard (simp add: merge_prod_def assoc)
end
lemma "twice x ⊕ x = x ⊕ twice (x :: nat list)" by (rule shift)
lemma "twice x ⊕ x = x ⊕ twice (x :: bool × 'a list)" by (rule shift)
lemma "twice [True] = [True] ⊕ [True]" by (rule twice_def)
lemma lawless: "twice x = x ⊕ x" by (rule twice_def)
lemma one_open: "twice True" and "fst (p ⊕ p) = fst p ⊕ fst p"
  by (simp_all add: twice_def merge_bool_def merge_prod_def)
lemma "snd (twice (x, True))" for x :: "'a list" by (simp add: twice_def merge_bool_def merge_prod_def)
"""

WORDS = """
class sized = fixes width :: "'a itself ⇒ nat" assumes wide: "0 < width TYPE('a)"
datatype one = One
datatype 'a twice = Twice 'a 'a
instantiation one :: sized begin
definition width_one_def: "width (t :: one itself) = 1"
instance by standard (simp add: width_one_def)
end
instantiation twice :: (sized) sized begin
definition width_twice_def: "width (t :: 'a twice itself) = 2 * width TYPE('a)"
instance by standard (simp add: width_twice_def wide)
end
typedef (overloaded) ('a::sized, 'b) row = "{xs :: 'b list. length xs = width TYPE('a)}"
  by (rule exI[of _ "replicate (width TYPE('a)) undefined"]) simp
lemma length_row: "length (Rep_row (r :: ('a::sized, 'b) row)) = width TYPE('a)" using Rep_row[of r] by simp
instantiation row :: (sized, type) sized begin
definition width_row_def: "width (t :: ('a, 'b) row itself) = Suc (length (Rep_row (undefined :: ('a, 'b) row)))"
instance by standard (simp add: width_row_def)
end
record registers = pc :: "(one twice twice, bool) row"
lemma "length (Rep_row (pc s)) = 4" by (simp add: length_row width_twice_def width_one_def)
lemma "length (Rep_row (r :: ((one, 'c) row, (one twice, 'b) row) row)) = 2"
  by (simp add: length_row width_row_def width_one_def)
lemma "Abs_row (Rep_row r) = (r :: (one, 'b) row)" by (rule Rep_row_inverse)
"""

# The proof that the type has a member mentions `pick`, which is then defined by way of the type.
LATE_INSTANCE = """
consts pick :: 'a
typedef any = "UNIV :: bool set" by (rule exI[of _ "pick :: bool"]) simp
overloading pick_bool ≡ "pick :: bool" begin
definition pick_bool :: bool where "pick_bool = Rep_any (Abs_any True)"
end
lemma "pick :: bool" by (simp add: pick_bool_def Abs_any_inverse)
lemma "∃x :: 'a list. x = x" by (rule exI[of _ pick]) (rule refl)
"""

LOCALES = """
locale positive = fixes n :: nat assumes pos: "0 < n" begin
lemma nonzero: "n ≠ 0" using pos by simp
end
context fixes b :: bool assumes b: "b" begin
lemma "b ∨ c" using b by simp
end
interpretation one: positive 1 by unfold_locales simp
lemma "(1 :: nat) ≠ 0" by (rule one.nonzero)
"""


def constants_in(term: Term) -> set[Constant]:
    """With those that their definitions mention."""
    if isinstance(term.label, Constant):
        return {term.label} | (constants_in(term.label.definition) if term.label.definition else set())
    return {symbol for part in term.parts for symbol in constants_in(part)}


class OpenTheoryTest(ProgramTest):
    def read_back(self, article: str) -> tuple[int, int]:
        """How many theorems and assumptions an accepted article has."""
        report = Report(self.scholium("article", "--json", article))
        self.assertEqual(report.status, 0, report.events)
        (verdict,) = report.of_kind("article")
        return verdict["theorems"], verdict["assumptions"]

    def second_opinion(self, article: str) -> Verdict:
        """The second checker accepts the article without a warning, and counts as Scholium's reader does."""
        verdict = check_file(self.folder / article)
        self.assertIsNone(verdict.error)
        self.assertEqual((len(verdict.theorems), len(verdict.axioms)), self.read_back(article))
        self.assertEqual(verdict.warnings, [])
        return verdict

    def export(self, name: str) -> Verdict:
        run = self.scholium("export", f"{name}.thy", "-o", "out.art")
        self.assertEqual(run.returncode, 0, run.stderr)
        return self.second_opinion("out.art")

    def assert_self_contained(self, verdict: Verdict) -> None:
        """The article rests on nothing but the three axioms and the five primitive symbols."""
        for axiom in verdict.axioms:
            self.assertFalse(axiom.hypotheses)
            self.assertIn(show(axiom.conclusion), AXIOMS)
            for symbol in constants_in(axiom.conclusion):
                if symbol.general_type:
                    self.assertEqual(symbol.definition and show(symbol.definition), CONNECTIVES[symbol.name])
        self.assertEqual(verdict.externals, set())

    def test_every_example_is_exported_and_read_back(self) -> None:
        for example in sorted([*LIBRARY.glob("Examples/*.thy"), *LIBRARY.glob("Examples/Untyped/*_Annotated.thy")]):
            with self.subTest(example.name):
                run = self.scholium("export", str(example), "-o", "out.art")
                self.assertEqual((run.returncode, run.stderr), (0, ""))
                verdict = self.second_opinion("out.art")
                self.assertGreater(len(verdict.theorems), 0)
                self.assert_self_contained(verdict)

    def test_a_theory_of_the_library_is_exported_but_for_its_lemmas_about_classes(self) -> None:
        run = self.scholium("export", str(LIBRARY / "HOL" / "GCD.thy"), "-o", "out.art")
        self.assertEqual(run.returncode, 0, run.stderr)
        self.assertEqual(run.stderr.count("warning:"), run.stderr.count("is left out"), run.stderr)
        verdict = self.second_opinion("out.art")
        self.assertGreater(len(verdict.theorems), 20)
        self.assert_self_contained(verdict)

    def test_the_definitional_packages_use_every_command_of_the_writer(self) -> None:
        self.add_theory("Packages", "Main", PACKAGES)
        verdict = self.export("Packages")
        self.assertEqual((len(verdict.theorems), len(verdict.axioms)), (4, 3))
        self.assertLessEqual(set(Machine().commands) - verdict.commands, {"defineConst", "pragma"})
        self.assert_self_contained(verdict)

    def test_awkward_names_are_kept_apart(self) -> None:
        self.add_theory("Names", body=AWKWARD_NAMES)
        verdict = self.export("Names")
        self.assertEqual(len(verdict.theorems), AWKWARD_NAMES.count("\nlemma "))
        self.assert_self_contained(verdict)

    def left_out(self, name: str) -> list[str]:
        """Exports the theory, and says what the warnings call each lemma that is not in the article."""
        run = self.scholium("export", f"{name}.thy", "-o", "out.art")
        self.assertEqual(run.returncode, 0, run.stderr)
        return re.findall("warning: (.*) is left out", run.stderr)

    def names_in_article(self, start: str) -> set[str]:
        """The last parts of those that start so."""
        lines = (self.folder / "out.art").read_text(encoding="utf-8").splitlines()
        names = {line.strip('"').split(".")[-1] for line in lines if line.startswith('"') and "." in line}
        return {name for name in names if name.startswith(start)}

    def test_instances_become_constants_and_general_lemmas_are_left_out_by_name(self) -> None:
        self.add_theory("Classes", "Main", CLASSES)
        self.assertEqual(self.left_out("Classes"), ["shift", "lawless", "part 2 of one_open"])
        verdict = self.second_opinion("out.art")
        self.assertEqual(len(verdict.theorems), 6)
        self.assert_self_contained(verdict)
        copies = {"twice[bool]", "twice[_ list]", "twice[(bool, _ list) prod]", "twice[(_ list, bool) prod]"}
        self.assertEqual(self.names_in_article("twice"), copies)

    def test_a_type_that_depends_on_a_class_has_a_copy_for_each_instance(self) -> None:
        self.add_theory("Words", "Main", WORDS)
        self.assertEqual(self.left_out("Words"), ["length_row"])
        verdict = self.second_opinion("out.art")
        self.assertEqual(len(verdict.theorems), 3)
        self.assert_self_contained(verdict)
        copies = {"row[one, _]", "row[one twice, _]", "row[one twice twice, _]", "row[(one, _) row, _]"}
        self.assertEqual(self.names_in_article("row"), copies)

    def test_a_proof_may_mention_a_constant_that_is_defined_later_or_never(self) -> None:
        self.add_theory("Late", "Main", LATE_INSTANCE)
        verdict = self.export("Late")
        self.assertEqual(len(verdict.theorems), 2)
        self.assert_self_contained(verdict)

    def test_no_value_is_picked_for_a_constant_of_which_something_is_postulated(self) -> None:
        postulate = 'axiomatization where odd: "pick = Suc 0"\nlemma "∃n. n = Suc 0" by (rule exI, rule odd)'
        self.add_theory("Late", "Main", LATE_INSTANCE + postulate)
        self.assertEqual(self.export("Late").externals, {"Late.pick"})

    def test_a_lemma_in_a_locale_or_a_context_has_its_assumptions_as_premises(self) -> None:
        self.add_theory("Locales", "Main", LOCALES)
        verdict = self.export("Locales")
        self.assertEqual([len(theorem.hypotheses) for theorem in verdict.theorems], [0, 0, 0])
        self.assertRegex(show(verdict.theorems[0].conclusion), r"^\(\(Pure.rule.imp \(Locales.positive n")
        self.assertRegex(show(verdict.theorems[1].conclusion), r"^\(\(Pure.rule.imp b")
        self.assert_self_contained(verdict)

    def test_the_name_of_a_theory_is_escaped(self) -> None:
        body = 'definition c where "c = True"\nlemma "c = True" by (rule c_def)'
        for name, quoted in [('a"b', r'a\"b'), ("a\\b", r"a\\b"), ("Ünï", "Ünï"), ("a b", "a b"), ("a.b", "a.b")]:
            with self.subTest(name):
                self.write(f"{name}.thy", theory(f'"{quoted}"', body=body))
                (theorem,) = self.export(name).theorems
                self.assertEqual(show(theorem.conclusion), f"({quoted.replace('.', '_')}.c = Pure.True)")

    def test_a_declared_symbol_is_external_and_never_a_primitive(self) -> None:
        self.add_theory("Own", body='typedecl ind\nconsts select :: ind\nlemma "select = select" by (rule refl)')
        self.assertEqual(self.export("Own").externals, {"Own.ind", "Own.select"})

    def test_each_lemma_and_each_sorry_has_its_command_even_if_another_says_the_same(self) -> None:
        self.add_theory("Twice", body='lemma a: "False" sorry\nlemma b: "False" sorry')
        self.assertEqual(self.scholium("export", "Twice.thy", "-o", "out.art").returncode, 0)
        self.assertIsNone(check_file(self.folder / "out.art").error)
        self.assertEqual(self.read_back("out.art"), (2, 2))

    def test_only_the_theorys_own_lemmas_are_exported_named_or_not(self) -> None:
        self.add_theory("Base", body='lemma same: "P ⟹ P" by assumption')
        self.add_theory("Top", "Base", 'lemma "x = x" by (rule refl)\nlemma again: "Q ⟹ Q" by (rule same)')
        self.assertEqual(self.scholium("export", "Top.thy", "-o", "top.art").returncode, 0)
        self.assertEqual(self.read_back("top.art")[0], 2)

    def test_the_lemmas_of_crunch_are_exported(self) -> None:
        body = 'definition "f ≡ modify Suc"\ndefinition "g ≡ do f; f od"\ncrunch g for positive: "λs. 0 < s"'
        self.add_theory("Crunched", "Monads", body)
        self.assertEqual(self.scholium("export", "Crunched.thy", "-o", "out.art").returncode, 0)
        self.assertEqual(self.read_back("out.art")[0], 2)

    def test_a_sorry_becomes_an_axiom_with_a_warning(self) -> None:
        self.add_theory("Gap", body='lemma gap: "False" sorry')
        run = self.scholium("export", "Gap.thy", "-o", "gap.art")
        self.assertEqual(run.returncode, 0)
        self.assertIn("states as an axiom", run.stderr)
        verdict = self.second_opinion("gap.art")
        self.assertEqual([show(each.conclusion) for each in verdict.theorems + verdict.axioms], ["Pure.False"] * 2)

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
        places = [(error["file"], error["line"]) for error in report.errors]
        self.assertEqual(places, [("bad.art", 4), ("needy.art", 2)])

    def test_a_missing_article_is_wrong_usage(self) -> None:
        self.assertEqual(self.scholium("article", "absent.art").returncode, 2)


class SecondCheckerTest(unittest.TestCase):
    """Its approval of an export means something only if it can refuse. A space here stands for the end of a line."""

    BOOL = '"bool" typeOp nil opType'
    X = f'"x" {BOOL} var'
    P, Q = f"{X} varTerm", f'"y" {BOOL} var varTerm'
    A = '"a" "A" varType var'
    IDENTITY, ANY_IDENTITY = f"{X} {P} absTerm", f"{A} {A} varTerm absTerm"
    PREDICATE = f'"->" typeOp "A" varType {BOOL} nil cons cons opType'
    WITNESS = f'nil "p" const {PREDICATE} constTerm {A} varTerm appTerm axiom'
    EXPORT = f"{P} assume {P} nil cons {P} thm"

    def judge(self, words: str, header: str = "6 version") -> Verdict:
        return check(f"{word}\n".encode() for word in f"{header} {words}".split(" "))

    def test_an_article_must_start_with_its_version(self) -> None:
        self.assertIsNone(self.judge("nil pop", "#comment 6 version").error)
        for header in ["5 version", "nil pop 6 version", "6 pop", "6 version 6 version"]:
            with self.subTest(header):
                self.assertIn("version", self.judge("nil pop", header).error or "")

    def test_invalid_articles_are_rejected(self) -> None:
        p, q = self.P, self.Q
        malformed = ["", "007", "-0", "+1", "1\r", "Nil", '"a', '"a"b"', r'"a\n"', r'"a\"']
        define = f'"c" {self.IDENTITY} defineConst'
        for words, reason in [
            *[(line, "not a number, a name or a command") for line in malformed],
            ("pop", "too few"),
            ("nil hdTl", "empty"),
            ("nil 0 def 0 remove 0 ref", "not in the dictionary"),
            (f"{self.X} refl", "expected Term"),
            ('"a.b" varType', "global namespace"),
            (f'"a.b" {self.BOOL} var', "global namespace"),
            (f"{p} {q} appTerm", "ill-typed"),
            (f"{self.IDENTITY} assume", "proposition"),
            (f"{p} betaConv", "redex"),
            (f"{p} assume sym", "equation"),
            (f"{p} refl {q} refl trans", "do not meet"),
            (f"{p} refl {q} assume eqMp", "not the left side"),
            (f"{self.X} {p} assume {q} assume deductAntisym absThm", "free in a hypothesis"),
            (f"nil {self.A} {p} nil cons cons nil cons nil cons cons {p} refl subst", "differ in type"),
            (f"{p} assume nil {p} thm", "not listed"),
            (f"{p} assume {p} nil cons {q} thm", "another conclusion"),
            (f'"c" {p} defineConst', "free variable"),
            (f'"c" "p" const {self.PREDICATE} constTerm "k" const "A" varType constTerm appTerm defineConst', "hidden"),
            (f"{define} pop {self.BOOL} constTerm", "instance"),
            (f'"c" {self.ANY_IDENTITY} defineConst pop {self.PREDICATE} constTerm', "instance"),
            (f"nil {p} refl defineConstList", "free variable"),
            (f"nil {p} assume defineConstList", "equation"),
            *[
                (f'"t" "abs" "rep" {names} {self.WITNESS} defineTypeOp', "type variables")
                for names in ["nil", '"A" "A" nil cons cons', '"A" "B" nil cons cons']
            ],
            (f'"t" "abs" "rep" "A" nil cons {self.WITNESS} defineTypeOp pop pop pop pop nil opType', "arguments"),
        ]:
            with self.subTest(words):
                self.assertIn(reason, self.judge(words).error or "")

    def test_untidy_articles_are_accepted_with_a_warning(self) -> None:
        define, axiom = f'"c" {self.IDENTITY} defineConst pop pop', f"nil {self.P} axiom pop"
        for words, reason in [
            ("nil", "left on the stack"),
            ("nil 0 def pop", "left in the dictionary"),
            (f"{define} {define}", "two symbols"),
            (f'{define} "c" const pop', "two symbols"),
            (f'"select" {self.IDENTITY} defineConst pop pop', "two symbols"),
            (f'"=" const {self.BOOL} constTerm pop', "wrong type"),
            ('"->" typeOp nil opType pop', "two arities"),
            (f"{axiom} {axiom}", "stated twice"),
            (f"{self.EXPORT} {self.EXPORT}", "exported twice"),
        ]:
            with self.subTest(words):
                verdict = self.judge(words)
                self.assertIsNone(verdict.error)
                self.assertEqual([reason in warning for warning in verdict.warnings], [True], verdict.warnings)

    def test_a_term_may_be_deep_and_shared(self) -> None:
        binary = f'"->" typeOp {self.BOOL} "->" typeOp {self.BOOL} {self.BOOL}' + " nil cons cons opType" * 2
        doublings = " 0 ref 1 ref appTerm 1 ref appTerm 1 def pop" * 20_000
        build = f'"=" const {binary} constTerm 0 def pop {self.P} 1 def pop{doublings} 0 remove pop'
        verdict = self.judge(f"{build} {self.X} 1 remove absTerm {self.Q} appTerm betaConv pop")
        self.assertEqual((verdict.error, verdict.warnings), (None, []))
