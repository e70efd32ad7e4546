theory Semantics
  imports Main
begin

text ‹A while-language, with a big-step and a small-step semantics that are proved to agree.›

type_synonym state = "string ⇒ int"

datatype aexp = N int | V string | Plus aexp aexp
datatype bexp = Bc bool | Neg bexp | And bexp bexp | Less aexp aexp

fun aval :: "aexp ⇒ state ⇒ int" where
  "aval (N n) s = n"
| "aval (V x) s = s x"
| "aval (Plus a b) s = aval a s + aval b s"

fun bval :: "bexp ⇒ state ⇒ bool" where
  "bval (Bc v) s = v"
| "bval (Neg b) s = (¬ bval b s)"
| "bval (And a b) s = (bval a s ∧ bval b s)"
| "bval (Less a b) s = (aval a s < aval b s)"

fun add :: "aexp ⇒ aexp ⇒ aexp" where
  "add (N i) (N j) = N (i + j)"
| "add (N i) a = (if i = 0 then a else Plus (N i) a)"
| "add a (N i) = (if i = 0 then a else Plus a (N i))"
| "add a b = Plus a b"

lemma aval_add [simp]: "aval (add a b) s = aval a s + aval b s"
  by (induction a b rule: add.induct) simp_all

fun fold_constants :: "aexp ⇒ aexp" where
  "fold_constants (Plus a b) = add (fold_constants a) (fold_constants b)"
| "fold_constants a = a"

lemma "aval (fold_constants a) s = aval a s"
  by (induction a) simp_all

datatype com =
  SKIP
| Assign string aexp ("_ ::= _" [1000, 61] 61)
| Seq com com ("_;;/ _" [60, 61] 60)
| Cond bexp com com ("(IF _/ THEN _/ ELSE _)" [0, 0, 61] 61)
| While bexp com ("(WHILE _/ DO _)" [0, 61] 61)

section ‹Big steps›

inductive big_step :: "com × state ⇒ state ⇒ bool" (infix "⇓" 55) where
  Skip: "(SKIP, s) ⇓ s"
| Assign: "(x ::= a, s) ⇓ s(x := aval a s)"
| Seq: "⟦(c1, s1) ⇓ s2; (c2, s2) ⇓ s3⟧ ⟹ (c1;; c2, s1) ⇓ s3"
| IfTrue: "⟦bval b s; (c1, s) ⇓ t⟧ ⟹ (IF b THEN c1 ELSE c2, s) ⇓ t"
| IfFalse: "⟦¬ bval b s; (c2, s) ⇓ t⟧ ⟹ (IF b THEN c1 ELSE c2, s) ⇓ t"
| WhileFalse: "¬ bval b s ⟹ (WHILE b DO c, s) ⇓ s"
| WhileTrue: "⟦bval b s1; (c, s1) ⇓ s2; (WHILE b DO c, s2) ⇓ s3⟧ ⟹ (WHILE b DO c, s1) ⇓ s3"

declare big_step.intros [intro]
lemmas big_step_induct = big_step.induct[split_format (complete)]

inductive_cases SkipE [elim!]: "(SKIP, s) ⇓ t"
inductive_cases AssignE [elim!]: "(x ::= a, s) ⇓ t"
inductive_cases SeqE [elim!]: "(c1;; c2, s1) ⇓ s3"
inductive_cases IfE [elim!]: "(IF b THEN c1 ELSE c2, s) ⇓ t"
inductive_cases WhileE [elim]: "(WHILE b DO c, s) ⇓ t"

lemma "(IF b THEN SKIP ELSE SKIP, s) ⇓ t ⟹ t = s"
  by blast

lemma seq_assoc: "(c1;; c2;; c3, s) ⇓ t ⟷ (c1;; (c2;; c3), s) ⇓ t"
  by blast

lemma unfold_while: "(WHILE b DO c, s) ⇓ t ⟷ (IF b THEN c;; WHILE b DO c ELSE SKIP, s) ⇓ t"
  by blast

lemma while_cong:
  "⟦(WHILE b DO c, s) ⇓ t; ∀s t. (c, s) ⇓ t ⟷ (d, s) ⇓ t⟧ ⟹ (WHILE b DO d, s) ⇓ t"
  by (induction "WHILE b DO c" s t arbitrary: b c rule: big_step_induct) blast+

theorem big_step_determ: "⟦(c, s) ⇓ t; (c, s) ⇓ u⟧ ⟹ u = t"
  by (induction arbitrary: u rule: big_step.induct) blast+

section ‹Small steps›

inductive star :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ 'a ⇒ bool" for r where
  refl: "star r x x"
| step: "r x y ⟹ star r y z ⟹ star r x z"

lemma star_trans: "star r x y ⟹ star r y z ⟹ star r x z"
  by (induction rule: star.induct) (auto intro: star.step)

lemmas star_induct = star.induct[of "r :: 'a × 'b ⇒ 'a × 'b ⇒ bool", split_format (complete)]
declare star.refl [simp, intro]

lemma star_step1 [simp, intro]: "r x y ⟹ star r x y"
  by (blast intro: star.step)

inductive small_step :: "com × state ⇒ com × state ⇒ bool" (infix "↝" 55) where
  Assign: "(x ::= a, s) ↝ (SKIP, s(x := aval a s))"
| Seq1: "(SKIP;; c2, s) ↝ (c2, s)"
| Seq2: "(c1, s) ↝ (c1', s') ⟹ (c1;; c2, s) ↝ (c1';; c2, s')"
| IfTrue: "bval b s ⟹ (IF b THEN c1 ELSE c2, s) ↝ (c1, s)"
| IfFalse: "¬ bval b s ⟹ (IF b THEN c1 ELSE c2, s) ↝ (c2, s)"
| While: "(WHILE b DO c, s) ↝ (IF b THEN c;; WHILE b DO c ELSE SKIP, s)"

abbreviation small_steps :: "com × state ⇒ com × state ⇒ bool" (infix "↝*" 55) where
  "x ↝* y ≡ star small_step x y"

declare small_step.intros [simp, intro]

inductive_cases [elim!]: "(SKIP, s) ↝ ct" "(x ::= a, s) ↝ ct" "(IF b THEN c1 ELSE c2, s) ↝ ct"
inductive_cases [elim]: "(c1;; c2, s) ↝ ct" "(WHILE b DO c, s) ↝ ct"

lemma deterministic: "cs ↝ cs' ⟹ cs ↝ cs'' ⟹ cs'' = cs'"
  by (induction arbitrary: cs'' rule: small_step.induct) blast+

lemma star_seq2: "(c1, s) ↝* (c1', s') ⟹ (c1;; c2, s) ↝* (c1';; c2, s')"
proof (induction rule: star_induct)
  case refl
  show ?case by simp
next
  case step
  then show ?case by (blast intro: star.step)
qed

lemma seq_comp: "⟦(c1, s1) ↝* (SKIP, s2); (c2, s2) ↝* (SKIP, s3)⟧ ⟹ (c1;; c2, s1) ↝* (SKIP, s3)"
  by (blast intro: star.step star_seq2 star_trans)

lemma big_to_small: "cs ⇓ t ⟹ cs ↝* (SKIP, t)"
  by (induction rule: big_step.induct) (blast intro: seq_comp star.step)+

lemma small1_big_continue: "cs ↝ cs' ⟹ cs' ⇓ t ⟹ cs ⇓ t"
  by (induction arbitrary: t rule: small_step.induct) auto

lemma small_to_big: "cs ↝* (SKIP, t) ⟹ cs ⇓ t"
  by (induction cs "(SKIP, t)" rule: star.induct) (auto intro: small1_big_continue)

lemma "(WHILE Bc True DO SKIP, s) ⇓ s" by (rule WhileFalse) simp (* error *)

end
