(* A small imperative language: big steps, small steps, their agreement, and a sound Hoare logic. *)
theory While_Language
  imports Main
begin

type_synonym vname = string
type_synonym state = "vname ⇒ int"

datatype aexp = N int | V vname | Plus aexp aexp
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

datatype com =
    SKIP
  | Assign vname aexp ("_ ::= _" [1000, 61] 61)
  | Seq com com ("_;;/ _" [60, 61] 60)
  | Cond bexp com com ("(IF _/ THEN _/ ELSE _)" [0, 0, 61] 61)
  | While bexp com ("(WHILE _/ DO _)" [0, 61] 61)

inductive big_step :: "com × state ⇒ state ⇒ bool" (infix "⇒" 55) where
  Skip: "(SKIP, s) ⇒ s"
| Assign: "(x ::= a, s) ⇒ s(x := aval a s)"
| Seq: "⟦(c₁, s₁) ⇒ s₂; (c₂, s₂) ⇒ s₃⟧ ⟹ (c₁;; c₂, s₁) ⇒ s₃"
| IfTrue: "⟦bval b s; (c₁, s) ⇒ t⟧ ⟹ (IF b THEN c₁ ELSE c₂, s) ⇒ t"
| IfFalse: "⟦¬ bval b s; (c₂, s) ⇒ t⟧ ⟹ (IF b THEN c₁ ELSE c₂, s) ⇒ t"
| WhileFalse: "¬ bval b s ⟹ (WHILE b DO c, s) ⇒ s"
| WhileTrue: "⟦bval b s₁; (c, s₁) ⇒ s₂; (WHILE b DO c, s₂) ⇒ s₃⟧ ⟹ (WHILE b DO c, s₁) ⇒ s₃"

schematic_goal run: "(''x'' ::= N 5;; ''y'' ::= V ''x'', s) ⇒ ?t"
  apply (rule Seq)
   apply (rule Assign)
  apply simp
  apply (rule Assign)
  done

declare big_step.intros [intro]
lemmas big_step_induct = big_step.induct[split_format(complete)]

inductive_cases SkipE[elim!]: "(SKIP, s) ⇒ t"
inductive_cases AssignE[elim!]: "(x ::= a, s) ⇒ t"
inductive_cases SeqE[elim!]: "(c1;; c2, s1) ⇒ s3"
inductive_cases IfE[elim!]: "(IF b THEN c1 ELSE c2, s) ⇒ t"
inductive_cases WhileE[elim]: "(WHILE b DO c, s) ⇒ t"

lemma idle_branches:
  assumes "(IF b THEN SKIP ELSE SKIP, s) ⇒ t"
  shows "t = s"
proof -
  from assms show ?thesis
  proof cases
    case IfTrue
    thus ?thesis by blast
  next
    case IfFalse
    thus ?thesis by blast
  qed
qed

lemma seq_assoc: "(c1;; c2;; c3, s) ⇒ s' ⟷ (c1;; (c2;; c3), s) ⇒ s'"
proof
  assume "(c1;; c2;; c3, s) ⇒ s'"
  then obtain s1 s2 where c1: "(c1, s) ⇒ s1" and c2: "(c2, s1) ⇒ s2" and c3: "(c3, s2) ⇒ s'" by auto
  from c2 c3 have "(c2;; c3, s1) ⇒ s'" by (rule Seq)
  with c1 show "(c1;; (c2;; c3), s) ⇒ s'" by (rule Seq)
next
  assume "(c1;; (c2;; c3), s) ⇒ s'"
  thus "(c1;; c2;; c3, s) ⇒ s'" by auto
qed

abbreviation equiv_c :: "com ⇒ com ⇒ bool" (infix "∼" 50) where
  "c ∼ c' ≡ (∀s t. (c, s) ⇒ t = (c', s) ⇒ t)"

lemma unroll: "(WHILE b DO c) ∼ (IF b THEN c;; WHILE b DO c ELSE SKIP)" (is "?w ∼ ?iw")
proof -
  have "(?iw, s) ⇒ t" if assm: "(?w, s) ⇒ t" for s t
  proof -
    from assm show ?thesis
    proof cases
      case WhileFalse
      thus ?thesis by blast
    next
      case WhileTrue
      from ‹bval b s› ‹(?w, s) ⇒ t› obtain s' where "(c, s) ⇒ s'" and "(?w, s') ⇒ t" by auto
      hence "(c;; ?w, s) ⇒ t" by (rule Seq)
      with ‹bval b s› show ?thesis by (rule IfTrue)
    qed
  qed
  moreover have "(?w, s) ⇒ t" if "(?iw, s) ⇒ t" for s t
    using that by blast
  ultimately show ?thesis by blast
qed

lemma body_cong: "(WHILE b DO c, s) ⇒ t ⟹ c ∼ c' ⟹ (WHILE b DO c', s) ⇒ t"
  apply (induction "WHILE b DO c" s t arbitrary: b c rule: big_step_induct)
   apply blast
  apply blast
  done

theorem big_step_determ: "⟦(c, s) ⇒ t; (c, s) ⇒ u⟧ ⟹ u = t"
  by (induction arbitrary: u rule: big_step.induct) blast+

theorem "(c, s) ⇒ t ⟹ (c, s) ⇒ t' ⟹ t' = t"
proof (induction arbitrary: t' rule: big_step.induct)
  fix b c s s₁ t t'
  assume "bval b s" and "(c, s) ⇒ s₁" and "(WHILE b DO c, s₁) ⇒ t"
  assume IHc: "⋀t'. (c, s) ⇒ t' ⟹ t' = s₁"
  assume IHw: "⋀t'. (WHILE b DO c, s₁) ⇒ t' ⟹ t' = t"
  assume "(WHILE b DO c, s) ⇒ t'"
  with ‹bval b s› obtain s₁' where c: "(c, s) ⇒ s₁'" and w: "(WHILE b DO c, s₁') ⇒ t'" by auto
  from c IHc have "s₁' = s₁" by blast
  with w IHw show "t' = t" by blast
qed blast+

section ‹Small steps›

inductive star :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ 'a ⇒ bool" for r where
  refl: "star r x x"
| step: "r x y ⟹ star r y z ⟹ star r x z"

hide_fact (open) refl step

lemma star_trans: "star r x y ⟹ star r y z ⟹ star r x z"
proof (induction rule: star.induct)
  case refl thus ?case .
next
  case step thus ?case by (metis star.step)
qed

lemmas star_induct = star.induct[of "r :: 'a * 'b ⇒ 'a * 'b ⇒ bool", split_format(complete)]
declare star.refl[simp, intro]

lemma star_step1[simp, intro]: "r x y ⟹ star r x y"
  by (metis star.refl star.step)

inductive small_step :: "com * state ⇒ com * state ⇒ bool" (infix "→" 55) where
  Assign: "(x ::= a, s) → (SKIP, s(x := aval a s))"
| Seq1: "(SKIP;; c₂, s) → (c₂, s)"
| Seq2: "(c₁, s) → (c₁', s') ⟹ (c₁;; c₂, s) → (c₁';; c₂, s')"
| IfTrue: "bval b s ⟹ (IF b THEN c₁ ELSE c₂, s) → (c₁, s)"
| IfFalse: "¬ bval b s ⟹ (IF b THEN c₁ ELSE c₂, s) → (c₂, s)"
| While: "(WHILE b DO c, s) → (IF b THEN c;; WHILE b DO c ELSE SKIP, s)"

abbreviation small_steps :: "com * state ⇒ com * state ⇒ bool" (infix "→*" 55) where
  "x →* y == star small_step x y"

declare small_step.intros[simp, intro]
inductive_cases [elim!]: "(SKIP, s) → ct" "(x ::= a, s) → ct" "(IF b THEN c1 ELSE c2, s) → ct"
inductive_cases [elim]: "(c1;; c2, s) → ct" "(WHILE b DO c, s) → ct"

lemma deterministic: "cs → cs' ⟹ cs → cs'' ⟹ cs'' = cs'"
  apply (induction arbitrary: cs'' rule: small_step.induct)
       apply blast+
  done

lemma star_seq2: "(c1, s) →* (c1', s') ⟹ (c1;; c2, s) →* (c1';; c2, s')"
proof (induction rule: star_induct)
  case refl thus ?case by simp
next
  case step
  thus ?case by (metis Seq2 star.step)
qed

lemma seq_comp: "⟦(c1, s1) →* (SKIP, s2); (c2, s2) →* (SKIP, s3)⟧ ⟹ (c1;; c2, s1) →* (SKIP, s3)"
  by (blast intro: star.step star_seq2 star_trans)

lemma big_to_small: "cs ⇒ t ⟹ cs →* (SKIP, t)"
proof (induction rule: big_step.induct)
  fix s show "(SKIP, s) →* (SKIP, s)" by simp
next
  fix x a s show "(x ::= a, s) →* (SKIP, s(x := aval a s))" by auto
next
  fix c1 c2 s1 s2 s3
  assume "(c1, s1) →* (SKIP, s2)" and "(c2, s2) →* (SKIP, s3)"
  thus "(c1;; c2, s1) →* (SKIP, s3)" by (rule seq_comp)
next
  fix s :: state and b c0 c1 t
  assume "bval b s"
  hence "(IF b THEN c0 ELSE c1, s) → (c0, s)" by simp
  moreover assume "(c0, s) →* (SKIP, t)"
  ultimately show "(IF b THEN c0 ELSE c1, s) →* (SKIP, t)" by (metis star.simps)
next
  case IfFalse thus ?case by (blast intro: star.step)
next
  case WhileFalse thus ?case by (blast intro: star.step)
next
  fix b c s s' t
  let ?w = "WHILE b DO c"
  let ?if = "IF b THEN c;; ?w ELSE SKIP"
  assume w: "(?w, s') →* (SKIP, t)" and c: "(c, s) →* (SKIP, s')" and b: "bval b s"
  have "(?w, s) → (?if, s)" by blast
  moreover have "(?if, s) → (c;; ?w, s)" by (simp add: b)
  moreover have "(c;; ?w, s) →* (SKIP, t)" by (rule seq_comp[OF c w])
  ultimately show "(WHILE b DO c, s) →* (SKIP, t)" by (metis star.simps)
qed

lemma small1_big_continue: "cs → cs' ⟹ cs' ⇒ t ⟹ cs ⇒ t"
  apply (induction arbitrary: t rule: small_step.induct)
       apply auto
  done

lemma small_to_big: "cs →* (SKIP, t) ⟹ cs ⇒ t"
  apply (induction cs "(SKIP, t)" rule: star.induct)
   apply (auto intro: small1_big_continue)
  done

section ‹Hoare logic›

type_synonym assn = "state ⇒ bool"

definition hoare_valid :: "assn ⇒ com ⇒ assn ⇒ bool" ("⊨ {(1_)}/ (_)/ {(1_)}" 50) where
  "⊨ {P} c {Q} = (∀s t. P s ∧ (c, s) ⇒ t ⟶ Q t)"

inductive hoare :: "assn ⇒ com ⇒ assn ⇒ bool" ("⊢ ({(1_)}/ (_)/ {(1_)})" 50) where
  Skip: "⊢ {P} SKIP {P}"
| Assign: "⊢ {λs. P (s(x := aval a s))} x ::= a {P}"
| Seq: "⟦⊢ {P} c₁ {Q}; ⊢ {Q} c₂ {R}⟧ ⟹ ⊢ {P} c₁;; c₂ {R}"
| If: "⟦⊢ {λs. P s ∧ bval b s} c₁ {Q}; ⊢ {λs. P s ∧ ¬ bval b s} c₂ {Q}⟧ ⟹ ⊢ {P} IF b THEN c₁ ELSE c₂ {Q}"
| While: "⊢ {λs. P s ∧ bval b s} c {P} ⟹ ⊢ {P} WHILE b DO c {λs. P s ∧ ¬ bval b s}"
| conseq: "⟦∀s. P' s ⟶ P s; ⊢ {P} c {Q}; ∀s. Q s ⟶ Q' s⟧ ⟹ ⊢ {P'} c {Q'}"

lemma hoare_sound: "⊢ {P} c {Q} ⟹ ⊨ {P} c {Q}"
proof (induction rule: hoare.induct)
  case (While P b c)
  have "(WHILE b DO c, s) ⇒ t ⟹ P s ⟹ P t ∧ ¬ bval b t" for s t
  proof (induction "WHILE b DO c" s t rule: big_step_induct)
    case WhileFalse thus ?case by blast
  next
    case WhileTrue thus ?case using While.IH unfolding hoare_valid_def by blast
  qed
  thus ?case unfolding hoare_valid_def by blast
qed (auto simp: hoare_valid_def)

end
