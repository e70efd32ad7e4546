"""Random programs over the control constructs of Monads, in a model whose operations rely on earlier steps."""

from __future__ import annotations

import random
import re
from dataclasses import dataclass

# The rules for `intact` and no_fail ask for `held` and `live`, and no [wp] rule says that those last. So a proof of
# either learns them from an annotation or not at all.
MODEL = """
record state = locked :: bool  ids :: "nat set"  used :: "nat set"  total :: nat  torn :: bool
type_synonym 'a action = "(state, 'a) nondet_monad"

definition held :: "state ⇒ bool" where "held s ≡ locked s"
definition idle :: "state ⇒ bool" where "idle s ≡ ¬ locked s"
definition live :: "nat ⇒ state ⇒ bool" where "live p s ≡ p ∈ ids s"
definition sound :: "state ⇒ bool" where "sound s ≡ used s ⊆ ids s"
definition intact :: "state ⇒ bool" where "intact s ≡ ¬ torn s"
definition ready :: "nat ⇒ state ⇒ bool" where "ready p ≡ sound and idle and live p"

definition need :: "(state ⇒ bool) ⇒ unit action" where
  "need P ≡ condition P (return ()) (modify (λs. s⦇torn := True⦈) ⊓ fail)"
definition toggle :: "unit action" where "toggle ≡ modify (λs. s⦇locked := ¬ locked s⦈)"
definition alloc :: "nat action" where
  "alloc ≡ do p ← gets total; modify (λs. s⦇ids := insert p (ids s)⦈); return p od"
definition touch :: "nat ⇒ unit action" where
  "touch p ≡ do need (live p); modify (λs. s⦇used := insert p (used s)⦈) od"
definition add :: "nat ⇒ unit action" where "add n ≡ do need held; modify (λs. s⦇total := total s + n⦈) od"
definition peek :: "(nat × nat) action" where "peek ≡ gets (λs. (total s, Suc (total s)))"
definition risk :: "nat ⇒ (nat + unit) action" where "risk n ≡ doE liftE (add n); whenE (n = 0) (throwError n) odE"

lemmas defs = held_def idle_def live_def sound_def intact_def need_def toggle_def alloc_def touch_def add_def peek_def
  risk_def

lemma steps:
  "⦃idle⦄ toggle ⦃λ_. held⦄" "⦃held⦄ toggle ⦃λ_. idle⦄" "toggle ⦃live q⦄" "toggle ⦃sound⦄"
  "alloc ⦃held⦄" "alloc ⦃live q⦄" "⦃⊤⦄ alloc ⦃live⦄" "alloc ⦃sound⦄"
  "touch p ⦃held⦄" "touch p ⦃live q⦄" "⦃sound and live p⦄ touch p ⦃λ_. sound⦄"
  "add n ⦃held⦄" "add n ⦃live q⦄" "add n ⦃sound⦄"
  "peek ⦃held⦄" "peek ⦃live q⦄" "peek ⦃sound⦄"
  "risk n ⦃held⦄" "risk n ⦃live q⦄" "risk n ⦃sound⦄"
  by (wpsimp simp: defs; blast)+

lemma intact_steps[wp]:
  "toggle ⦃intact⦄" "alloc ⦃intact⦄" "peek ⦃intact⦄" "⦃intact and live p⦄ touch p ⦃λ_. intact⦄"
  "⦃intact and held⦄ add n ⦃λ_. intact⦄" "⦃intact and held⦄ risk n ⦃λ_. intact⦄"
  by (wpsimp simp: defs)+

lemma no_fail_steps[wp]:
  "no_fail ⊤ toggle" "no_fail ⊤ alloc" "no_fail ⊤ peek"
  "no_fail (live p) (touch p)" "no_fail held (add n)" "no_fail held (risk n)"
  by (wpsimp simp: defs)+

lemma sequences:
  "sequence [] ⦃P⦄" "⟦sequence ms ⦃P⦄; m ⦃P⦄⟧ ⟹ sequence (m # ms) ⦃P⦄"
  "sequence_x [] ⦃P⦄" "⟦sequence_x ms ⦃P⦄; m ⦃P⦄⟧ ⟹ sequence_x (m # ms) ⦃P⦄"
  "⦃P⦄ sequenceE [] ⦃λ_. P⦄, ⦃E⦄" "⦃P⦄ sequenceE_x [] ⦃λ_. P⦄, ⦃E⦄"
  "⟦⦃P⦄ sequenceE es ⦃λ_. P⦄, ⦃E⦄; ⦃P⦄ e ⦃λ_. P⦄, ⦃E⦄⟧ ⟹ ⦃P⦄ sequenceE (e # es) ⦃λ_. P⦄, ⦃E⦄"
  "⟦⦃P⦄ sequenceE_x es ⦃λ_. P⦄, ⦃E⦄; ⦃P⦄ e ⦃λ_. P⦄, ⦃E⦄⟧ ⟹ ⦃P⦄ sequenceE_x (e # es) ⦃λ_. P⦄, ⦃E⦄"
  by (wpsimp simp: sequence_def sequence_x_def sequenceE_def sequenceE_x_def Let_def | assumption)+

lemmas loops = sequences mapM_wp_inv mapM_x_wp_inv mapME_inv_wp mapME_x_inv_wp zipWithM_inv zipWithM_x_inv
  foldM_inv filterM_preserved whileLoop_invariant whileLoopE_invariant(1) mapM_x_wp_inv[folded sequence_map]

lemma counting_loop:
  assumes "⋀i. no_fail ⊤ (B i)" and "⋀i. ⦃⊤⦄ B i ⦃λj _. i < j⦄"
  shows "no_fail ⊤ (whileLoop (λi _. i < (n :: nat)) B r)"
  by (rule validNF_no_fail, rule validNF_whileLoop_wp[where I="⊤⊤" and Q="⊤⊤" and R="measure (λ(i, _). n - i)"])
     (use assms in ‹fastforce simp: validNF_def valid_iff no_fail_def›)+

lemma counting_loopE:
  assumes "⋀i. no_fail ⊤ (B i)" and "⋀i. ⦃⊤⦄ B i ⦃λj _. i < j⦄, -"
  shows "no_fail ⊤ (whileLoopE (λi _. i < (n :: nat)) B r)"
  by (rule validE_NF_no_fail,
      rule validE_NF_whileLoopE_wp[where I="⊤⊤" and Q="⊤⊤" and A="⊤⊤" and R="measure (λ(i, _). n - i)"])
     (use assms in ‹fastforce simp: validE_NF_def triple_iffs no_fail_def›)+

lemmas counting_loops = counting_loop counting_loopE
"""

# In a template, {M} stands for a program, {E} for one that may throw, {n} for a number, {c} for a condition and {p} for
# a live id. Names after the letter are bound there. Every program returns (), and keeps all facts that held before it.
PLAIN = {
    "bind": "do x ← gets total; {M x}; {M x} od",
    "tuple bind": "do (x, y) ← peek; {M x y} od",
    "allocation": "do p ← alloc; {M p}; touch p od",
    "release": "do toggle; toggle; {M} od",
    "let": "let x = {n} + 1 in {M x}",
    "if": "if {c} then {M} else {M}",
    "case option": "case v of None ⇒ {M} | Some x ⇒ {M x}",
    "case list": "case ns of [] ⇒ {M} | x # _ ⇒ {M x}",
    "case pair": "case w of (x, y) ⇒ {M x y}",
    "when": "when {c} {M}",
    "unless": "unless {c} {M}",
    "condition": "condition (λs. total s < {n}) {M} {M}",
    "alternative": "{M} ⊓ {M}",
    "catch": "{E} <catch> (λx :: nat. {M x})",
    "ifM": "ifM (do {M}; return {c} od) {M} {M}",
    "whenM": "whenM (do {M}; return {c} od) {M}",
    "andM": "do andM (do {M}; return {c} od) (do {M}; return {c} od); return () od",
    "orM": "do orM (do {M}; return {c} od) (do {M}; return {c} od); return () od",
    "notM": "do notM (do {M}; return {c} od); return () od",
    "liftM": "do x ← liftM (λ_. {n}) {M}; add x od",
    "maybeM": "maybeM (λx. {M x}) v",
    "mapM": "do mapM (λx. {M x}) ns; return () od",
    "mapM_x": "mapM_x (λx. {M x}) ns",
    "zipWithM": "do zipWithM (λx y. {M x y}) ns (rev ns); return () od",
    "zipWithM_x": "zipWithM_x (λx y. {M x y}) ns (rev ns)",
    "sequence": "do sequence [{M}, {M}]; return () od",
    "sequence_x": "sequence_x [{M}, {M}]",
    "sequence of map": "sequence_x (map (λx. {M x}) ns)",
    "foldM": "do foldM (λx y. do {M x y}; return (x + y) od) ns 0; return () od",
    "filterM": "do filterM (λx. do {M x}; return (x < {n}) od) ns; return () od",
    "whileLoop": "do whileLoop (λx _. x < n) (λx. do {M x}; return (Suc x) od) 0; return () od",
}
THROWING = {
    "bindE": "doE x ← liftE (gets total); {E x}; {E x} odE",
    "tuple bindE": "doE (x, y) ← liftE peek; {E x y} odE",
    "liftE": "liftE {M}",
    "throwError": "if {c} then throwError {n} else {E}",
    "let in doE": "doE let x = {n} + 1; {E x} odE",
    "case in doE": "case v of None ⇒ throwError {n} | Some x ⇒ {E x}",
    "whenE": "whenE {c} {E}",
    "unlessE": "unlessE {c} {E}",
    "handle": "{E} <handle> (λx :: nat. {E x})",
    "handle2": "{E} <handle2> (λx :: nat. {E x})",
    "handle else": "{E} <handle> (λx :: nat. {E x}) <else> (λ_. {E})",
    "liftME": "doE x ← liftME (λ_. {n}) {E}; risk x odE",
    "mapME": "doE mapME (λx. {E x}) ns; returnOk () odE",
    "mapME_x": "mapME_x (λx. {E x}) ns",
    "sequenceE": "doE sequenceE [{E}, {E}]; returnOk () odE",
    "sequenceE_x": "sequenceE_x [{E}, {E}]",
    "whileLoopE": "doE whileLoopE (λx _. x < n) (λx. doE {E x}; returnOk (Suc x) odE) 0; returnOk () odE",
}
CONSTRUCTS = {"M": PLAIN, "E": THROWING}
LEAVES = {"M": ["add {n}", "touch {p}"], "E": ["risk {n}", "liftE (touch {p})"]}
DEPTH = 3
CALL = "run n ns v w q"
TYPE = "nat ⇒ nat list ⇒ nat option ⇒ nat × nat ⇒ nat ⇒ unit action"


@dataclass(frozen=True)
class Program:
    """Its first statement takes the lock and its last gives it back."""

    statements: list[str]
    constructs: frozenset[str]

    @property
    def definition(self) -> str:
        body = ";\n    ".join(self.statements)
        return f'definition run :: "{TYPE}" where\n  "{CALL} ≡ do\n    {body}\n  od"'


class Generator:
    """Prefers constructs that it has not used yet, so that a few programs have them all."""

    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.unused = {*PLAIN, *THROWING}
        self.chosen: set[str] = set()

    def program(self) -> Program:
        # An annotation keeps only what its proof needed, so each id is touched where its scope ends.
        self.chosen = set()
        templates = ["toggle", "{M}", "({E} <catch> add)", "add n", "touch q", "toggle"]
        statements = [self.fill(template, DEPTH + 1, ["n", "q"]) for template in templates]
        return Program(statements, frozenset(self.chosen))

    def part(self, kind: str, depth: int, scope: list[str]) -> str:
        if depth == 0:
            return f"({self.fill(self.random.choice(LEAVES[kind]), 0, scope)})"
        names = list(CONSTRUCTS[kind])
        name = self.random.choice([name for name in names if name in self.unused] or names)
        self.unused.discard(name)
        self.chosen.add(name)
        return f"({self.fill(CONSTRUCTS[kind][name], depth, scope)})"

    def fill(self, template: str, depth: int, scope: list[str]) -> str:
        def hole(match: re.Match[str]) -> str:
            kind, *bound = match[1].split()
            if kind == "n":
                return self.random.choice(scope)
            if kind == "c":
                return f"({self.random.choice(scope)} < {self.random.randint(2, 9)})"
            if kind == "p":
                return self.random.choice([name for name in scope if name[0] in "pq"])
            return self.part(kind, depth - 1, scope + bound)

        unshadowed = re.sub(r"(?<!\{)\b[xyp]\b", rf"\g<0>{depth}", template, flags=re.ASCII)
        return re.sub(r"\{(.*?)\}", hole, unshadowed)


def sample(seed: int) -> list[Program]:
    """As many programs as it takes to use every construct."""
    generator = Generator(seed)
    programs = []
    while generator.unused:
        programs.append(generator.program())
    return programs
