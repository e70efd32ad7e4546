theory Transitive_Closure
  imports Inductive Relation
begin

section ‹The closures of a relation›

text ‹‹r⇧*› holds along any number of steps of ‹r›, ‹r⇧+› along at least one, and ‹r⇧=› along at most one.›

inductive_set rtrancl :: "('a × 'a) set ⇒ ('a × 'a) set" ("_⇧*" [1000] 999) for r where
  rtrancl_refl [intro!, Pure.intro!, simp]: "(a, a) ∈ r⇧*"
| rtrancl_into_rtrancl [Pure.intro]: "⟦(a, b) ∈ r⇧*; (b, c) ∈ r⟧ ⟹ (a, c) ∈ r⇧*"

inductive_set trancl :: "('a × 'a) set ⇒ ('a × 'a) set" ("_⇧+" [1000] 999) for r where
  r_into_trancl [intro, Pure.intro]: "(a, b) ∈ r ⟹ (a, b) ∈ r⇧+"
| trancl_into_trancl [Pure.intro]: "⟦(a, b) ∈ r⇧+; (b, c) ∈ r⟧ ⟹ (a, c) ∈ r⇧+"

abbreviation reflcl :: "('a × 'a) set ⇒ ('a × 'a) set" ("_⇧=" [1000] 999) where
  "r⇧= ≡ r ∪ Id"

notation (input) rtrancl ("_^*" [1000] 999) and trancl ("_^+" [1000] 999)

section ‹The reflexive and transitive closure›

lemma r_into_rtrancl [intro]: "p ∈ r ⟹ p ∈ r⇧*"
  by (cases p) (simp add: rtrancl_into_rtrancl[OF rtrancl_refl])

lemma rtrancl_induct [consumes 1, case_names base step, induct set: rtrancl]:
  assumes "(a, b) ∈ r⇧*" and "P a" and "⋀y z. ⟦(a, y) ∈ r⇧*; (y, z) ∈ r; P y⟧ ⟹ P z"
  shows "P b"
  using assms by (induct rule: rtrancl.induct) blast+

lemma rtranclE [consumes 1, case_names base step, cases set: rtrancl]:
  "⟦(a, b) ∈ r⇧*; a = b ⟹ P; ⋀y. ⟦(a, y) ∈ r⇧*; (y, b) ∈ r⟧ ⟹ P⟧ ⟹ P"
  by (erule rtrancl.cases) blast+

lemma rtrancl_trans: "⟦(x, y) ∈ r⇧*; (y, z) ∈ r⇧*⟧ ⟹ (x, z) ∈ r⇧*"
  by (erule rtrancl_induct[where b = z], assumption, erule (1) rtrancl_into_rtrancl)

lemma converse_rtrancl_into_rtrancl: "⟦(a, b) ∈ r; (b, c) ∈ r⇧*⟧ ⟹ (a, c) ∈ r⇧*"
  by (erule (1) rtrancl_trans[OF r_into_rtrancl])

lemma converse_rtrancl_induct [consumes 1, case_names base step]:
  assumes "(a, b) ∈ r⇧*" and "P b" and "⋀y z. ⟦(y, z) ∈ r; (z, b) ∈ r⇧*; P z⟧ ⟹ P y"
  shows "P a"
proof -
  from assms(1) have "(b, b) ∈ r⇧* ⟶ P b ⟶ P a"
    by (rule rtrancl_induct[where P = "λc. (c, b) ∈ r⇧* ⟶ P c ⟶ P a"])
      (blast intro: converse_rtrancl_into_rtrancl assms(3))+
  with assms(2) show "P a" by simp
qed

lemma rtrancl_induct2 [consumes 1, case_names refl step]:
  assumes "((ax, ay), (bx, by)) ∈ r⇧*" and "P ax ay"
    and "⋀a b aa ba. ⟦((ax, ay), (a, b)) ∈ r⇧*; ((a, b), (aa, ba)) ∈ r; P a b⟧ ⟹ P aa ba"
  shows "P bx by"
  using rtrancl_induct[OF assms(1), where P = "λp. P (fst p) (snd p)"] assms(2, 3) by force

lemma converse_rtrancl_induct2 [consumes 1, case_names refl step]:
  assumes "((ax, ay), (bx, by)) ∈ r⇧*" and "P bx by"
    and "⋀a b aa ba. ⟦((a, b), (aa, ba)) ∈ r; ((aa, ba), (bx, by)) ∈ r⇧*; P aa ba⟧ ⟹ P a b"
  shows "P ax ay"
  using converse_rtrancl_induct[OF assms(1), where P = "λp. P (fst p) (snd p)"] assms(2, 3) by force

lemma converse_rtranclE [consumes 1, case_names base step]:
  assumes "(x, z) ∈ r⇧*" and "x = z ⟹ P" and "⋀y. ⟦(x, y) ∈ r; (y, z) ∈ r⇧*⟧ ⟹ P"
  shows "P"
proof -
  from assms(1) have "x = z ∨ (∃y. (x, y) ∈ r ∧ (y, z) ∈ r⇧*)"
    by (induct rule: converse_rtrancl_induct) blast+
  with assms(2, 3) show "P" by blast
qed

lemma rtrancl_mono_mp [mono]: "(⋀q. q ∈ r ⟶ q ∈ s) ⟹ p ∈ r⇧* ⟶ p ∈ s⇧*"
  by (cases p, simp only:, rule impI, erule rtrancl_induct) (blast intro: rtrancl_into_rtrancl)+

lemma rtrancl_mono: "r ⊆ s ⟹ r⇧* ⊆ s⇧*"
  by (rule subsetI, erule rtrancl_mono_mp[THEN mp, rotated]) blast

lemma trans_rtrancl: "trans (r⇧*)"
  by (rule transI) (rule rtrancl_trans)

lemma refl_rtrancl: "refl (r⇧*)"
  by (simp add: refl_on_def)

lemma rtrancl_idemp [simp]: "(r⇧*)⇧* = r⇧*"
  by (auto elim: rtrancl_induct[where r = "r⇧*"] intro: rtrancl_trans)

lemma rtrancl_idemp_self_comp [simp]: "R⇧* O R⇧* = R⇧*"
  by (auto intro: rtrancl_trans)

lemma rtrancl_subset_rtrancl: "r ⊆ s⇧* ⟹ r⇧* ⊆ s⇧*"
  by (drule rtrancl_mono) simp

lemma rtrancl_subset: "⟦R ⊆ S; S ⊆ R⇧*⟧ ⟹ S⇧* = R⇧*"
  by (rule equalityI, erule rtrancl_subset_rtrancl, erule rtrancl_mono)

lemma rtrancl_reflcl [simp]: "(R⇧=)⇧* = R⇧*"
  by (rule rtrancl_subset) auto

lemma rtrancl_empty [simp]: "{}⇧* = Id"
  by (auto elim: rtranclE)

lemma rtrancl_converseD: "(x, y) ∈ (r¯)⇧* ⟹ (y, x) ∈ r⇧*"
  by (erule rtrancl_induct) (auto intro: converse_rtrancl_into_rtrancl)

lemma rtrancl_converseI: "(y, x) ∈ r⇧* ⟹ (x, y) ∈ (r¯)⇧*"
  by (rule rtrancl_converseD) simp

lemma rtrancl_converse: "(r¯)⇧* = (r⇧*)¯"
  by (auto dest: rtrancl_converseD intro: rtrancl_converseI)

lemma rtrancl_unfold: "r⇧* = Id ∪ r⇧* O r"
  by (auto intro: rtrancl_into_rtrancl elim: rtranclE)

lemma in_rtrancl_UnI: "x ∈ R⇧* ∨ x ∈ S⇧* ⟹ x ∈ (R ∪ S)⇧*"
  using rtrancl_mono[OF Un_upper1, of R S] rtrancl_mono[OF Un_upper2, of S R] by blast

lemma Image_closed_trancl: "r `` X ⊆ X ⟹ r⇧* `` X = X"
proof -
  assume closed: "r `` X ⊆ X"
  have "y ∈ X" if "(x, y) ∈ r⇧*" and "x ∈ X" for x y
    using that closed by (induct rule: rtrancl_induct) blast+
  then show ?thesis by blast
qed

section ‹The transitive closure›

lemma r_into_trancl': "p ∈ r ⟹ p ∈ r⇧+"
  by (cases p) (simp add: r_into_trancl)

lemma trancl_induct [consumes 1, case_names base step, induct set: trancl]:
  assumes "(a, b) ∈ r⇧+" and "⋀y. (a, y) ∈ r ⟹ P y" and "⋀y z. ⟦(a, y) ∈ r⇧+; (y, z) ∈ r; P y⟧ ⟹ P z"
  shows "P b"
  using assms by (induct rule: trancl.induct) blast+

lemma tranclE [consumes 1, case_names base step, cases set: trancl]:
  "⟦(a, b) ∈ r⇧+; (a, b) ∈ r ⟹ P; ⋀c. ⟦(a, c) ∈ r⇧+; (c, b) ∈ r⟧ ⟹ P⟧ ⟹ P"
  by (erule trancl.cases) blast+

lemma trancl_into_rtrancl: "(a, b) ∈ r⇧+ ⟹ (a, b) ∈ r⇧*"
  by (erule trancl_induct, erule r_into_rtrancl, erule (1) rtrancl_into_rtrancl)

lemma trancl_rtrancl_trancl: "⟦(a, b) ∈ r⇧+; (b, c) ∈ r⇧*⟧ ⟹ (a, c) ∈ r⇧+"
  by (erule rtrancl_induct, assumption, erule (1) trancl_into_trancl)

lemma rtrancl_into_trancl2: "⟦(a, b) ∈ r; (b, c) ∈ r⇧*⟧ ⟹ (a, c) ∈ r⇧+"
  by (erule (1) trancl_rtrancl_trancl[OF r_into_trancl])

lemma trancl_trans: "⟦(x, y) ∈ r⇧+; (y, z) ∈ r⇧+⟧ ⟹ (x, z) ∈ r⇧+"
  by (erule trancl_rtrancl_trancl, erule trancl_into_rtrancl)

lemma trancl_into_trancl2: "⟦(a, b) ∈ r; (b, c) ∈ r⇧+⟧ ⟹ (a, c) ∈ r⇧+"
  by (erule (1) trancl_trans[OF r_into_trancl])

lemma rtrancl_eq_or_trancl: "(x, y) ∈ R⇧* ⟷ x = y ∨ x ≠ y ∧ (x, y) ∈ R⇧+"
  by (blast elim: converse_rtranclE intro: rtrancl_into_trancl2 trancl_into_rtrancl)

lemma rtranclD: "(a, b) ∈ R⇧* ⟹ a = b ∨ a ≠ b ∧ (a, b) ∈ R⇧+"
  by (simp only: rtrancl_eq_or_trancl)

lemma rtrancl_trancl_trancl: "⟦(x, y) ∈ r⇧*; (y, z) ∈ r⇧+⟧ ⟹ (x, z) ∈ r⇧+"
  by (drule rtranclD) (blast intro: trancl_trans)

lemma rtrancl_into_trancl1: "⟦(a, b) ∈ r⇧*; (b, c) ∈ r⟧ ⟹ (a, c) ∈ r⇧+"
  by (erule rtrancl_trancl_trancl, erule r_into_trancl)

lemma tranclD: "(x, y) ∈ R⇧+ ⟹ ∃z. (x, z) ∈ R ∧ (z, y) ∈ R⇧*"
  by (erule trancl_induct) (blast intro: rtrancl_into_rtrancl)+

lemma tranclD2: "(x, y) ∈ R⇧+ ⟹ ∃z. (x, z) ∈ R⇧* ∧ (z, y) ∈ R"
  by (erule tranclE) (blast intro: trancl_into_rtrancl)+

lemma converse_tranclE:
  "⟦(x, z) ∈ r⇧+; (x, z) ∈ r ⟹ P; ⋀y. ⟦(x, y) ∈ r; (y, z) ∈ r⇧+⟧ ⟹ P⟧ ⟹ P"
  by (drule tranclD) (blast dest: rtranclD)

lemma trancl_converseI: "(x, y) ∈ (r⇧+)¯ ⟹ (x, y) ∈ (r¯)⇧+"
  by (drule converseD, erule trancl_induct) (auto intro: trancl_into_trancl2)

lemma trancl_converseD: "(x, y) ∈ (r¯)⇧+ ⟹ (x, y) ∈ (r⇧+)¯"
  using trancl_converseI[of y x "r¯"] by simp

lemma trancl_converse: "(r¯)⇧+ = (r⇧+)¯"
  by (rule equalityI; rule subrelI) (erule trancl_converseD, erule trancl_converseI)

lemma converse_trancl_induct [consumes 1, case_names base step]:
  assumes "(a, b) ∈ r⇧+" and "⋀y. (y, b) ∈ r ⟹ P y" and "⋀y z. ⟦(y, z) ∈ r; (z, b) ∈ r⇧+; P z⟧ ⟹ P y"
  shows "P a"
  using trancl_converseI[OF converseI[OF assms(1)]]
  by (rule trancl_induct) (auto simp: trancl_converse intro: assms(2, 3))

lemma trancl_trans_induct [consumes 1]:
  assumes "(x, y) ∈ r⇧+" and "⋀x y. (x, y) ∈ r ⟹ P x y"
    and "⋀x y z. ⟦(x, y) ∈ r⇧+; P x y; (y, z) ∈ r⇧+; P y z⟧ ⟹ P x z"
  shows "P x y"
  using assms(1)
  by (rule trancl_induct) (erule assms(2), erule (1) assms(3), erule r_into_trancl, erule assms(2))

lemma trancl_mono_mp [mono]: "(⋀q. q ∈ r ⟶ q ∈ s) ⟹ p ∈ r⇧+ ⟶ p ∈ s⇧+"
  by (cases p, simp only:, rule impI, erule trancl_induct) (blast intro: trancl_into_trancl)+

lemma trancl_mono: "⟦p ∈ r⇧+; r ⊆ s⟧ ⟹ p ∈ s⇧+"
  by (erule trancl_mono_mp[THEN mp, rotated]) blast

lemma trans_trancl [simp]: "trans (r⇧+)"
  by (rule transI) (rule trancl_trans)

lemma trancl_id [simp]: "trans r ⟹ r⇧+ = r"
  by (rule equalityI; rule subrelI) (erule trancl_induct, assumption, erule (2) transD, erule r_into_trancl)

lemma trancl_empty [simp]: "{}⇧+ = {}"
  by (auto elim: tranclE)

lemma reflcl_trancl [simp]: "(r⇧+)⇧= = r⇧*"
  by (auto simp: rtrancl_eq_or_trancl)

lemma trancl_unfold: "r⇧+ = r ∪ r⇧+ O r"
  by (auto intro: trancl_into_trancl elim: tranclE)

lemma trancl_unfold_left: "r⇧+ = r O r⇧*"
  by (auto dest: tranclD intro: rtrancl_into_trancl2)

lemma trancl_unfold_right: "r⇧+ = r⇧* O r"
  by (auto dest: tranclD2 intro: rtrancl_into_trancl1)

text ‹A relation is acyclic if no path leads back to where it started.›

definition acyclic :: "('a × 'a) set ⇒ bool" where
  "acyclic r ⟷ (∀x. (x, x) ∉ r⇧+)"

lemma acyclicI: "∀x. (x, x) ∉ r⇧+ ⟹ acyclic r"
  by (simp add: acyclic_def)

lemma acyclic_subset: "⟦acyclic s; r ⊆ s⟧ ⟹ acyclic r"
  unfolding acyclic_def by (blast intro: trancl_mono)

section ‹The closures of a binary predicate›

text ‹The same for relations that are written as predicates.›

inductive rtranclp :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ 'a ⇒ bool" ("_⇧*⇧*" [1000] 1000) for r where
  rtranclp_refl [intro!, Pure.intro!, simp]: "r⇧*⇧* a a"
| rtranclp_into_rtranclp [Pure.intro]: "⟦r⇧*⇧* a b; r b c⟧ ⟹ r⇧*⇧* a c"

inductive tranclp :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ 'a ⇒ bool" ("_⇧+⇧+" [1000] 1000) for r where
  r_into_tranclp [intro, Pure.intro]: "r a b ⟹ r⇧+⇧+ a b"
| tranclp_into_tranclp [Pure.intro]: "⟦r⇧+⇧+ a b; r b c⟧ ⟹ r⇧+⇧+ a c"

notation (input) rtranclp ("_^**" [1000] 1000) and tranclp ("_^++" [1000] 1000)

lemmas rtranclp.rtrancl_refl = rtranclp_refl
lemmas rtranclp.rtrancl_into_rtrancl = rtranclp_into_rtranclp
lemmas tranclp.r_into_trancl = r_into_tranclp
lemmas tranclp.trancl_into_trancl = tranclp_into_tranclp

lemma r_into_rtranclp [intro]: "r x y ⟹ r⇧*⇧* x y"
  by (erule rtranclp_into_rtranclp[OF rtranclp_refl])

lemma rtranclp_induct [consumes 1, case_names base step, induct pred: rtranclp]:
  assumes "r⇧*⇧* a b" and "P a" and "⋀y z. ⟦r⇧*⇧* a y; r y z; P y⟧ ⟹ P z"
  shows "P b"
  using assms by (induct rule: rtranclp.induct) blast+

lemma tranclp_induct [consumes 1, case_names base step, induct pred: tranclp]:
  assumes "r⇧+⇧+ a b" and "⋀y. r a y ⟹ P y" and "⋀y z. ⟦r⇧+⇧+ a y; r y z; P y⟧ ⟹ P z"
  shows "P b"
  using assms by (induct rule: tranclp.induct) blast+

lemma rtranclp_rtrancl_eq: "r⇧*⇧* a b ⟷ (a, b) ∈ {(x, y). r x y}⇧*"
  by (rule iffI, erule rtranclp_induct, simp, erule rtrancl_into_rtrancl, simp)
    (erule rtrancl_induct, simp, erule rtranclp_into_rtranclp, simp)

lemma tranclp_trancl_eq: "r⇧+⇧+ a b ⟷ (a, b) ∈ {(x, y). r x y}⇧+"
  by (rule iffI, erule tranclp_induct, rule r_into_trancl, simp, erule trancl_into_trancl, simp)
    (erule trancl_induct, rule r_into_tranclp, simp, erule tranclp_into_tranclp, simp)

lemmas closures_as_sets = rtranclp_rtrancl_eq tranclp_trancl_eq

lemma rtranclp_trans: "⟦r⇧*⇧* x y; r⇧*⇧* y z⟧ ⟹ r⇧*⇧* x z"
  unfolding closures_as_sets by (rule rtrancl_trans)

lemma converse_rtranclp_into_rtranclp: "⟦r a b; r⇧*⇧* b c⟧ ⟹ r⇧*⇧* a c"
  by (rule rtranclp_trans[OF r_into_rtranclp])

lemma converse_rtranclp_induct [consumes 1, case_names base step]:
  assumes "r⇧*⇧* a b" and "P b" and "⋀y z. ⟦r y z; r⇧*⇧* z b; P z⟧ ⟹ P y"
  shows "P a"
  using assms(1)[unfolded closures_as_sets]
  by (rule converse_rtrancl_induct) (auto intro: assms(2) assms(3)[unfolded closures_as_sets])

lemma rtranclp_induct2 [consumes 1, case_names refl step]:
  assumes "r⇧*⇧* (ax, ay) (bx, by)" and "P ax ay"
    and "⋀a b aa ba. ⟦r⇧*⇧* (ax, ay) (a, b); r (a, b) (aa, ba); P a b⟧ ⟹ P aa ba"
  shows "P bx by"
  using rtranclp_induct[OF assms(1), where P = "λp. P (fst p) (snd p)"] assms(2, 3) by force

lemma converse_rtranclp_induct2 [consumes 1, case_names refl step]:
  assumes "r⇧*⇧* (ax, ay) (bx, by)" and "P bx by"
    and "⋀a b aa ba. ⟦r (a, b) (aa, ba); r⇧*⇧* (aa, ba) (bx, by); P aa ba⟧ ⟹ P a b"
  shows "P ax ay"
  using converse_rtranclp_induct[OF assms(1), where P = "λp. P (fst p) (snd p)"] assms(2, 3) by force

lemma converse_rtranclpE [consumes 1, case_names base step]:
  "⟦r⇧*⇧* x z; x = z ⟹ P; ⋀y. ⟦r x y; r⇧*⇧* y z⟧ ⟹ P⟧ ⟹ P"
  unfolding closures_as_sets by (erule converse_rtranclE) auto

lemma rtranclp_mono_mp [mono]: "(⋀x y. r x y ⟶ s x y) ⟹ r⇧*⇧* a b ⟶ s⇧*⇧* a b"
  unfolding closures_as_sets by (rule rtrancl_mono_mp) auto

lemma tranclp_mono_mp [mono]: "(⋀x y. r x y ⟶ s x y) ⟹ r⇧+⇧+ a b ⟶ s⇧+⇧+ a b"
  unfolding closures_as_sets by (rule trancl_mono_mp) auto

lemmas mono_rtranclp = rtranclp_mono_mp

lemma tranclp_into_rtranclp: "r⇧+⇧+ a b ⟹ r⇧*⇧* a b"
  unfolding closures_as_sets by (rule trancl_into_rtrancl)

lemma tranclp_trans: "⟦r⇧+⇧+ x y; r⇧+⇧+ y z⟧ ⟹ r⇧+⇧+ x z"
  unfolding closures_as_sets by (rule trancl_trans)

lemma tranclp_into_tranclp2: "⟦r a b; r⇧+⇧+ b c⟧ ⟹ r⇧+⇧+ a c"
  by (rule tranclp_trans[OF r_into_tranclp])

lemma rtranclp_into_tranclp1: "⟦r⇧*⇧* a b; r b c⟧ ⟹ r⇧+⇧+ a c"
  unfolding closures_as_sets by (erule rtrancl_into_trancl1) simp

lemma rtranclp_into_tranclp2: "⟦r a b; r⇧*⇧* b c⟧ ⟹ r⇧+⇧+ a c"
  unfolding closures_as_sets by (erule rtrancl_into_trancl2[rotated]) simp

lemma rtranclp_tranclp_tranclp: "⟦r⇧*⇧* x y; r⇧+⇧+ y z⟧ ⟹ r⇧+⇧+ x z"
  unfolding closures_as_sets by (rule rtrancl_trancl_trancl)

lemma tranclp_rtranclp_tranclp: "⟦r⇧+⇧+ a b; r⇧*⇧* b c⟧ ⟹ r⇧+⇧+ a c"
  unfolding closures_as_sets by (rule trancl_rtrancl_trancl)

lemma rtranclpD: "R⇧*⇧* a b ⟹ a = b ∨ a ≠ b ∧ R⇧+⇧+ a b"
  unfolding closures_as_sets by (rule rtranclD)

lemma tranclpD: "R⇧+⇧+ x y ⟹ ∃z. R x z ∧ R⇧*⇧* z y"
  unfolding closures_as_sets by (drule tranclD) simp

lemma rtranclp_idemp [simp]: "(r⇧*⇧*)⇧*⇧* = r⇧*⇧*"
  by (intro ext iffI, erule rtranclp_induct, rule rtranclp_refl, erule (1) rtranclp_trans, erule r_into_rtranclp)

section ‹Chains of steps›

text ‹Paths can be joined in a calculation, and the simplifier looks for one among its assumptions.›

lemma r_r_into_trancl: "⟦(a, b) ∈ R; (b, c) ∈ R⟧ ⟹ (a, c) ∈ R⇧+"
  by (erule trancl_into_trancl2, erule r_into_trancl)

lemmas transitive_closure_trans [trans] =
  r_r_into_trancl trancl_trans rtrancl_trans trancl_into_trancl trancl_into_trancl2 rtrancl_into_rtrancl
  converse_rtrancl_into_rtrancl rtrancl_trancl_trancl trancl_rtrancl_trancl

lemmas transitive_closurep_trans [trans] =
  tranclp_trans rtranclp_trans tranclp_into_tranclp tranclp_into_tranclp2 rtranclp_into_rtranclp
  converse_rtranclp_into_rtranclp rtranclp_tranclp_tranclp tranclp_rtranclp_tranclp

declare trancl_into_rtrancl [elim]

simproc_setup transitive_closure

lemma rtranclp_mono: "r ≤ s ⟹ r⇧*⇧* ≤ s⇧*⇧*"
  by (intro predicate2I, erule rtranclp_induct) (auto intro: rtranclp.rtrancl_into_rtrancl)

lemma transp_rtranclp: "transp R⇧*⇧*"
  by (blast intro: transpI rtranclp_trans)

lemma rtrancl_trancl_reflcl: "r⇧* = (r⇧+)⇧="
  by (auto simp: rtrancl_eq_or_trancl)

end
