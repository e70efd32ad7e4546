theory Wellfounded
  imports Transitive_Closure Cardinality
begin

section ‹Well-founded relations›

text ‹A relation is well-founded if induction along it is valid: no chain descends in it for ever. The smaller value
  of a pair comes first.›

definition wf :: "('a × 'a) set ⇒ bool" where
  "wf r ⟷ (∀P. (∀x. (∀y. (y, x) ∈ r ⟶ P y) ⟶ P x) ⟶ (∀x. P x))"

lemma wfUNIVI: "(⋀P x. ∀x. (∀y. (y, x) ∈ r ⟶ P y) ⟶ P x ⟹ P x) ⟹ wf r"
  unfolding wf_def by (intro allI impI) (erule meta_allE, erule meta_allE, erule (1) meta_mp)

lemma wf_induct: "⟦wf r; ⋀x. ∀y. (y, x) ∈ r ⟶ P y ⟹ P x⟧ ⟹ P a"
  unfolding wf_def by (drule spec[where x = P]) blast

lemma wf_induct_rule [consumes 1, case_names less, induct set: wf]:
  "⟦wf r; ⋀x. (⋀y. (y, x) ∈ r ⟹ P y) ⟹ P x⟧ ⟹ P a"
  by (erule wf_induct) blast

lemma wf_not_sym: "⟦wf r; (a, x) ∈ r⟧ ⟹ (x, a) ∉ r"
  by (induct a arbitrary: x rule: wf_induct_rule) blast

lemma wf_asym: "⟦wf r; (a, x) ∈ r; (x, a) ∉ r ⟹ thesis⟧ ⟹ thesis"
  by (drule (1) wf_not_sym) blast

lemma wf_not_refl [simp]: "wf r ⟹ (a, a) ∉ r"
  by (rule notI, frule (1) wf_not_sym, erule (1) notE)

lemma wf_irrefl: "⟦wf r; (a, a) ∉ r ⟹ thesis⟧ ⟹ thesis"
  by (blast dest: wf_not_refl)

lemma wfE_min: "⟦wf R; x ∈ Q; ⋀z. ⟦z ∈ Q; ⋀y. (y, z) ∈ R ⟹ y ∉ Q⟧ ⟹ thesis⟧ ⟹ thesis"
  by (induct x rule: wf_induct_rule) blast

lemma wfI_min:
  assumes "⋀x Q. x ∈ Q ⟹ ∃z∈Q. ∀y. (y, z) ∈ R ⟶ y ∉ Q"
  shows "wf R"
proof (rule wfUNIVI)
  fix P x
  assume "∀x. (∀y. (y, x) ∈ R ⟶ P y) ⟶ P x"
  with assms[of x "{x. ¬ P x}"] show "P x" by blast
qed

lemma wf_eq_minimal: "wf r ⟷ (∀Q x. x ∈ Q ⟶ (∃z∈Q. ∀y. (y, z) ∈ r ⟶ y ∉ Q))"
  by (rule iffI, intro allI impI, erule (1) wfE_min, blast, rule wfI_min, blast)

lemma wf_empty [iff]: "wf {}"
  by (simp add: wf_def)

lemma wf_subset: "⟦wf r; p ⊆ r⟧ ⟹ wf p"
  by (rule wfUNIVI, erule wf_induct) blast

lemma wf_Int1: "wf r ⟹ wf (r ∩ r')"
  by (erule wf_subset) (rule Int_lower1)

lemma wf_Int2: "wf r ⟹ wf (r' ∩ r)"
  by (erule wf_subset) (rule Int_lower2)

lemma wfI:
  assumes "r ⊆ A × B" and inside: "⋀x P. ⟦∀x. (∀y. (y, x) ∈ r ⟶ P y) ⟶ P x; x ∈ A; x ∈ B⟧ ⟹ P x"
  shows "wf r"
proof (rule wfUNIVI)
  fix P x assume step: "∀x. (∀y. (y, x) ∈ r ⟶ P y) ⟶ P x"
  have "P y" if "y ∈ A" for y using that step inside [of P y, OF step] assms(1) by blast
  with step assms(1) show "P x" by blast
qed

lemma wf_Un:
  assumes "wf r" and "wf s" and apart: "Domain r ∩ Range s = {}"
  shows "wf (r ∪ s)"
proof (rule wfI_min)
  fix x :: 'a and Q assume "x ∈ Q"
  let ?lowest = "{z ∈ Q. ∀y. (y, z) ∈ s ⟶ y ∉ Q}"
  obtain w where "w ∈ ?lowest" by (rule wfE_min [OF ‹wf s› ‹x ∈ Q›]) blast
  then obtain z where "z ∈ ?lowest" and "⋀y. (y, z) ∈ r ⟹ y ∉ ?lowest" by (rule wfE_min [OF ‹wf r›]) blast
  with apart show "∃z∈Q. ∀y. (y, z) ∈ r ∪ s ⟶ y ∉ Q" by (intro bexI [of _ z]) blast+
qed

lemma wf_trancl:
  assumes "wf r"
  shows "wf (r⇧+)"
proof (rule wfUNIVI)
  fix P x
  assume step: "∀x. (∀y. (y, x) ∈ r⇧+ ⟶ P y) ⟶ P x"
  from assms have "∀y. (y, x) ∈ r⇧+ ⟶ P y"
    by (induct x rule: wf_induct_rule) (insert step, blast elim: tranclE)
  with step show "P x" by blast
qed

lemma wf_acyclic: "wf r ⟹ acyclic r"
  by (simp add: acyclic_def wf_trancl)

lemma wf_no_infinite_down_chain: "wf r ⟹ ∄f. ∀i. (f (Suc i), f i) ∈ r"
  by (clarify, rule_tac Q = "range f" in wfE_min, assumption, rule rangeI) blast

text ‹The same for a relation that is written as a predicate.›

definition wfP :: "('a ⇒ 'a ⇒ bool) ⇒ bool" where
  "wfP r ⟷ wf {(x, y). r x y}"

lemma wfP_induct_rule [consumes 1, case_names less, induct pred: wfP]:
  "⟦wfP r; ⋀x. (⋀y. r y x ⟹ P y) ⟹ P x⟧ ⟹ P a"
  unfolding wfP_def by (erule wf_induct_rule) simp

section ‹Measures›

text ‹The order of the natural numbers is well-founded, and so is whatever is pulled back from it.›

definition less_than :: "(nat × nat) set" where
  "less_than = {(x, y). x < y}"

definition measure :: "('a ⇒ nat) ⇒ ('a × 'a) set" where
  "measure = inv_image less_than"

lemma less_than_iff [iff]: "(x, y) ∈ less_than ⟷ x < y"
  by (simp add: less_than_def)

lemma in_measure [simp]: "(x, y) ∈ measure f ⟷ f x < f y"
  by (simp add: measure_def)

lemma wf_less_than [iff]: "wf less_than"
  by (rule wfUNIVI, rule nat_less_induct) simp

lemma wf_less: "wf {(x, y :: nat). x < y}"
  by (fold less_than_def) (rule wf_less_than)

lemma trans_less_than [iff]: "trans less_than"
  by (rule transI) simp

lemma wf_inv_image [simp, intro!]:
  assumes "wf r"
  shows "wf (inv_image r f)"
proof (rule wfUNIVI)
  fix P x
  assume step: "∀x. (∀y. (y, x) ∈ inv_image r f ⟶ P y) ⟶ P x"
  from assms have "∀x. f x = z ⟶ P x" for z
    by (induct z rule: wf_induct_rule) (insert step, simp only: in_inv_image, blast)
  then show "P x" by blast
qed

lemma wf_map_prod_image: "⟦wf r; inj f⟧ ⟹ wf (map_prod f f ` r)"
  by (erule wf_subset [OF wf_inv_image [of _ "inv f"]]) auto

lemma (in wellorder) wf: "wf {(x, y :: 'a). x < y}"
  by (rule wfUNIVI, rule less_induct) simp

lemma wf_measure [iff]: "wf (measure f)"
  by (simp add: measure_def)

lemma wf_if_measure: "(⋀x. P x ⟹ f (g x) < (f x :: nat)) ⟹ wf {(y, x). P x ∧ y = g x}"
  by (rule wf_subset[OF wf_measure[of f]]) auto

lemma wf_bounded_measure:
  fixes ub f :: "'a ⇒ nat"
  assumes "⋀a b. (b, a) ∈ r ⟹ ub b ≤ ub a ∧ f b ≤ ub a ∧ f a < f b"
  shows "wf r"
  by (rule wf_subset[OF wf_measure[of "λa. ub a - f a"]]) (auto dest!: assms)

text ‹In a finite relation without cycles, each step down leaves fewer values below.›

lemma finite_acyclic_wf:
  assumes "finite r" and "acyclic r"
  shows "wf r"
proof (rule wf_subset[OF wf_measure[of "λx. card {y. (y, x) ∈ r⇧+}"]], clarify)
  fix a b
  assume "(a, b) ∈ r"
  with assms(2) have "{y. (y, a) ∈ r⇧+} ⊂ {y. (y, b) ∈ r⇧+}"
    unfolding acyclic_def by (blast intro: trancl_into_trancl)
  moreover have "finite {y. (y, b) ∈ r⇧+}"
    by (rule finite_surj[OF assms(1), where f = fst]) (force dest: tranclD)
  ultimately show "(a, b) ∈ measure (λx. card {y. (y, x) ∈ r⇧+})" by (simp add: psubset_card_mono)
qed

lemma wf_iff_acyclic_if_finite: "finite r ⟹ wf r ⟷ acyclic r"
  by (blast intro: finite_acyclic_wf wf_acyclic)

section ‹Lexicographic combinations›

text ‹In ‹ra <*lex*> rb›, the first component descends, or it stays and the second descends. In ‹f <*mlex*> R›, the
  measure ‹f› falls, or it does not rise and ‹R› holds.›

definition lex_prod :: "('a × 'a) set ⇒ ('b × 'b) set ⇒ (('a × 'b) × ('a × 'b)) set" (infixr "<*lex*>" 80) where
  "ra <*lex*> rb = {((a, b), (a', b')). (a, a') ∈ ra ∨ a = a' ∧ (b, b') ∈ rb}"

definition mlex_prod :: "('a ⇒ nat) ⇒ ('a × 'a) set ⇒ ('a × 'a) set" (infixr "<*mlex*>" 80) where
  "f <*mlex*> R = inv_image (less_than <*lex*> R) (λx. (f x, x))"

lemma in_lex_prod [simp]: "((a, b), (a', b')) ∈ r <*lex*> s ⟷ (a, a') ∈ r ∨ a = a' ∧ (b, b') ∈ s"
  by (simp add: lex_prod_def)

lemma wf_lex_prod [intro!]:
  assumes "wf ra" and "wf rb"
  shows "wf (ra <*lex*> rb)"
proof (rule wfUNIVI)
  fix P p
  assume step: "∀x. (∀y. (y, x) ∈ ra <*lex*> rb ⟶ P y) ⟶ P x"
  from assms(1) have "P (a, b)" for a b
  proof (induct a arbitrary: b rule: wf_induct_rule)
    case outer: (less a b)
    from assms(2) show "P (a, b)"
      by (induct b rule: wf_induct_rule) (rule step[rule_format], auto intro: outer)
  qed
  then show "P p" by (cases p) simp
qed

lemma wf_mlex: "wf R ⟹ wf (f <*mlex*> R)"
  unfolding mlex_prod_def by (intro wf_inv_image wf_lex_prod wf_less_than)

lemma mlex_iff: "(x, y) ∈ f <*mlex*> R ⟷ f x < f y ∨ f x = f y ∧ (x, y) ∈ R"
  by (simp add: mlex_prod_def)

lemma mlex_less: "f x < f y ⟹ (x, y) ∈ f <*mlex*> R"
  by (simp add: mlex_iff)

lemma mlex_leq: "⟦f x ≤ f y; (x, y) ∈ R⟧ ⟹ (x, y) ∈ f <*mlex*> R"
  by (auto simp: mlex_iff)

section ‹The accessible part›

text ‹A value is accessible if every chain that descends from it ends.›

inductive accp :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ bool" for r where
  accI: "(⋀y. r y x ⟹ accp r y) ⟹ accp r x"

lemmas accpI = accp.accI

lemma accp_induct_rule [consumes 1, case_names step]:
  "⟦accp r a; ⋀x. ⟦accp r x; ⋀y. r y x ⟹ P y⟧ ⟹ P x⟧ ⟹ P a"
  by (erule accp.induct) (blast intro: accpI)

lemma accp_downward: "⟦accp r b; r a b⟧ ⟹ accp r a"
  by (erule accp.cases) blast

lemma wf_accp: "wf r ⟹ ∀x. accp (λy x. (y, x) ∈ r) x"
  by (rule allI, erule wf_induct_rule, erule accpI)

end
