theory Rewriting
  imports Logic
begin

text ‹The laws of logic as equations, the conditional and ‹let›, and the default rules of the simplifier.›

section ‹Propositional laws›

lemma not_True_eq_False [simp]: "(¬ True) = False"
  by blast

lemma not_False_eq_True [simp]: "(¬ False) = True"
  by blast

lemma not_not: "(¬ ¬ P) = P"
  by blast

lemma Not_eq_iff: "((¬ P) = (¬ Q)) = (P = Q)"
  by blast

lemma eq_True: "(P = True) = P"
  by blast

lemma eq_False: "(P = False) = (¬ P)"
  by blast

lemma simp_thms [simp]:
  "(¬ ¬ P) = P"
  "((¬ P) = (¬ Q)) = (P = Q)"
  "(P ≠ Q) = (P = (¬ Q))"
  "(P ∨ ¬ P) = True"
  "(¬ P ∨ P) = True"
  "(x = x) = True"
  "(¬ True) = False"
  "(¬ False) = True"
  "(¬ P) ≠ P"
  "P ≠ (¬ P)"
  "(True = P) = P"
  "(P = True) = P"
  "(False = P) = (¬ P)"
  "(P = False) = (¬ P)"
  "(True ⟶ P) = P"
  "(False ⟶ P) = True"
  "(P ⟶ True) = True"
  "(P ⟶ P) = True"
  "(P ⟶ False) = (¬ P)"
  "(P ⟶ ¬ P) = (¬ P)"
  "(P ∧ True) = P"
  "(True ∧ P) = P"
  "(P ∧ False) = False"
  "(False ∧ P) = False"
  "(P ∧ P) = P"
  "(P ∧ P ∧ Q) = (P ∧ Q)"
  "(P ∧ ¬ P) = False"
  "(¬ P ∧ P) = False"
  "(P ∨ True) = True"
  "(True ∨ P) = True"
  "(P ∨ False) = P"
  "(False ∨ P) = P"
  "(P ∨ P) = P"
  "(P ∨ P ∨ Q) = (P ∨ Q)"
  "(∀x :: 'a. P) = P"
  "(∃x :: 'a. P) = P"
  "∃x :: 'a. x = t"
  "∃x :: 'a. t = x"
  "(∃x :: 'a. x = t ∧ R x) = R t"
  "(∃x :: 'a. t = x ∧ R x) = R t"
  "(∀x :: 'a. x = t ⟶ R x) = R t"
  "(∀x :: 'a. t = x ⟶ R x) = R t"
  "(∀x :: 'a. x ≠ t) = False"
  "(∀x :: 'a. t ≠ x) = False"
  by blast+

lemma Eq_TrueI: "P ⟹ P ≡ True"
  by blast

lemma Eq_FalseI: "¬ P ⟹ P ≡ False"
  by blast

text ‹‹≡› is ‹=›, so there is nothing to convert between them.›

lemma eq_reflection: "x = y ⟹ x ≡ y"
  by assumption

lemmas meta_eq_to_obj_eq = eq_reflection

lemma eq_commute: "(a = b) = (b = a)"
  by blast

lemma neq_commute: "(a ≠ b) = (b ≠ a)"
  by blast

lemma iff_commute: "(P ⟷ Q) = (Q ⟷ P)"
  by blast

lemma iff_left_commute: "(P ⟷ (Q ⟷ R)) = (Q ⟷ (P ⟷ R))"
  by blast

lemma iff_assoc: "((P ⟷ Q) ⟷ R) = (P ⟷ (Q ⟷ R))"
  by blast

lemmas eq_sym_conv = eq_commute
lemmas eq_ac = eq_commute iff_left_commute iff_assoc

lemma conj_commute: "(P ∧ Q) = (Q ∧ P)"
  by blast

lemma conj_left_commute: "(P ∧ Q ∧ R) = (Q ∧ P ∧ R)"
  by blast

lemma conj_assoc [simp]: "((P ∧ Q) ∧ R) = (P ∧ Q ∧ R)"
  by blast

lemma conj_absorb: "(A ∧ A) = A"
  by blast

lemma conj_left_absorb: "(A ∧ A ∧ B) = (A ∧ B)"
  by blast

lemmas conj_comms = conj_commute conj_left_commute
lemmas conj_ac = conj_commute conj_left_commute conj_assoc

lemma disj_commute: "(P ∨ Q) = (Q ∨ P)"
  by blast

lemma disj_left_commute: "(P ∨ Q ∨ R) = (Q ∨ P ∨ R)"
  by blast

lemma disj_assoc [simp]: "((P ∨ Q) ∨ R) = (P ∨ Q ∨ R)"
  by blast

lemma disj_absorb: "(A ∨ A) = A"
  by blast

lemma disj_left_absorb: "(A ∨ A ∨ B) = (A ∨ B)"
  by blast

lemmas disj_comms = disj_commute disj_left_commute
lemmas disj_ac = disj_commute disj_left_commute disj_assoc

lemma conj_disj_distribL: "(P ∧ (Q ∨ R)) = (P ∧ Q ∨ P ∧ R)"
  by blast

lemma conj_disj_distribR: "((P ∨ Q) ∧ R) = (P ∧ R ∨ Q ∧ R)"
  by blast

lemma disj_conj_distribL: "(P ∨ Q ∧ R) = ((P ∨ Q) ∧ (P ∨ R))"
  by blast

lemma disj_conj_distribR: "(P ∧ Q ∨ R) = ((P ∨ R) ∧ (Q ∨ R))"
  by blast

lemma imp_conjR: "(P ⟶ Q ∧ R) = ((P ⟶ Q) ∧ (P ⟶ R))"
  by blast

lemma imp_conjL: "(P ∧ Q ⟶ R) = (P ⟶ Q ⟶ R)"
  by blast

lemma imp_disjL [simp]: "(P ∨ Q ⟶ R) = ((P ⟶ R) ∧ (Q ⟶ R))"
  by blast

lemma imp_disj_not1: "(P ⟶ Q ∨ R) = (¬ Q ⟶ P ⟶ R)"
  by blast

lemma imp_disj_not2: "(P ⟶ Q ∨ R) = (¬ R ⟶ P ⟶ Q)"
  by blast

lemma imp_disj1 [simp]: "((P ⟶ Q) ∨ R) = (P ⟶ Q ∨ R)"
  by blast

lemma imp_disj2 [simp]: "(Q ∨ (P ⟶ R)) = (P ⟶ Q ∨ R)"
  by blast

lemma de_Morgan_disj [simp]: "(¬ (P ∨ Q)) = (¬ P ∧ ¬ Q)"
  by blast

lemma de_Morgan_conj [simp]: "(¬ (P ∧ Q)) = (¬ P ∨ ¬ Q)"
  by blast

lemma not_imp [simp]: "(¬ (P ⟶ Q)) = (P ∧ ¬ Q)"
  by blast

lemma not_iff: "(P ≠ Q) = (P = (¬ Q))"
  by blast

lemma disj_not1 [simp]: "(¬ P ∨ Q) = (P ⟶ Q)"
  by blast

lemma disj_not2: "(P ∨ ¬ Q) = (Q ⟶ P)"
  by blast

lemma imp_conv_disj: "(P ⟶ Q) = (¬ P ∨ Q)"
  by blast

lemma disj_imp: "(P ∨ Q) = (¬ P ⟶ Q)"
  by blast

lemma iff_conv_conj_imp: "(P ⟷ Q) = ((P ⟶ Q) ∧ (Q ⟶ P))"
  by blast

text ‹This one removes a split whose two cases have come to the same.›

lemma cases_simp [simp]: "((P ⟶ Q) ∧ (¬ P ⟶ Q)) = Q"
  by blast

section ‹Quantifiers›

lemma not_all [simp]: "(¬ (∀x. P x)) = (∃x. ¬ P x)"
  by blast

lemma not_ex [simp]: "(¬ (∃x. P x)) = (∀x. ¬ P x)"
  by blast

lemma imp_all: "((∀x. P x) ⟶ Q) = (∃x. P x ⟶ Q)"
  by blast

lemma imp_ex: "((∃x. P x) ⟶ Q) = (∀x. P x ⟶ Q)"
  by blast

lemma all_not_ex: "(∀x. P x) = (¬ (∃x. ¬ P x))"
  by blast

lemma ex_disj_distrib: "(∃x. P x ∨ Q x) = ((∃x. P x) ∨ (∃x. Q x))"
  by blast

lemma all_conj_distrib: "(∀x. P x ∧ Q x) = ((∀x. P x) ∧ (∀x. Q x))"
  by blast

lemma all_comm: "(∀x y. P x y) = (∀y x. P x y)"
  by blast

lemma ex_comm: "(∃x y. P x y) = (∃y x. P x y)"
  by blast

text ‹The simplifier gives each quantifier the smallest scope.›

lemma ex_simps [simp]:
  "(∃x. P x ∧ Q) = ((∃x. P x) ∧ Q)"
  "(∃x. Q ∧ P x) = (Q ∧ (∃x. P x))"
  "(∃x. P x ∨ Q) = ((∃x. P x) ∨ Q)"
  "(∃x. Q ∨ P x) = (Q ∨ (∃x. P x))"
  "(∃x. P x ⟶ Q) = ((∀x. P x) ⟶ Q)"
  "(∃x. Q ⟶ P x) = (Q ⟶ (∃x. P x))"
  by blast+

lemma all_simps [simp]:
  "(∀x. P x ∧ Q) = ((∀x. P x) ∧ Q)"
  "(∀x. Q ∧ P x) = (Q ∧ (∀x. P x))"
  "(∀x. P x ∨ Q) = ((∀x. P x) ∨ Q)"
  "(∀x. Q ∨ P x) = (Q ∨ (∀x. P x))"
  "(∀x. P x ⟶ Q) = ((∃x. P x) ⟶ Q)"
  "(∀x. Q ⟶ P x) = (Q ⟶ (∀x. P x))"
  by blast+

text ‹It also removes a variable that an equation defines, wherever that stands.›

simproc_setup defined_Ex ("∃x. P x")
simproc_setup defined_All ("∀x. P x" | "⋀x. P x")

lemma ex1_eq [simp, intro!]: "∃!x. x = t" "∃!x. t = x"
  by blast+

lemma the_eq_trivial [simp]: "(THE x. x = a) = a"
  by blast

lemma the_sym_eq_trivial [simp]: "(THE y. x = y) = x"
  by blast

lemma some_eq_trivial [simp]: "(SOME y. y = x) = x"
  by blast

lemma some_sym_eq_trivial [simp]: "(SOME y. x = y) = x"
  by blast

lemma fun_eq_iff: "(f = g) = (∀x. f x = g x)"
  by (rule iffI, rule allI, erule fun_cong, rule ext, erule spec)

lemma eta_contract_eq: "(λs. f s) = f"
  by (rule refl)

section ‹Rules within formulas›

lemma True_implies_equals [simp]: "(True ⟹ P) ≡ P"
  unfolding atomize_imp by blast

lemma implies_True_equals [simp]: "(P ⟹ True) ≡ True"
  unfolding atomize_imp by blast

lemma False_implies_equals [simp]: "(False ⟹ P) ≡ True"
  unfolding atomize_imp by blast

lemma triv_forall_equality [simp]: "(⋀x :: 'a. P) ≡ P"
  unfolding atomize_all by blast

lemma atomize_conjL: "(A ⟹ B ⟹ C) ≡ (A ∧ B ⟹ C)"
  unfolding atomize_imp by blast

section ‹Congruences›

lemma imp_cong [cong]: "⟦P = P'; P' ⟹ Q = Q'⟧ ⟹ (P ⟶ Q) = (P' ⟶ Q')"
  by blast

lemma atomize_not: "(A ⟹ False) ≡ ¬ A"
  by (rule iffI, rule notI, assumption, erule (1) notE)

lemma conj_cong: "⟦P = P'; P' ⟹ Q = Q'⟧ ⟹ (P ∧ Q) = (P' ∧ Q')"
  by blast

lemma rev_conj_cong: "⟦Q = Q'; Q' ⟹ P = P'⟧ ⟹ (P ∧ Q) = (P' ∧ Q')"
  by blast

lemma disj_cong: "⟦P = P'; ¬ P' ⟹ Q = Q'⟧ ⟹ (P ∨ Q) = (P' ∨ Q')"
  by blast

lemma all_cong1: "(⋀x. P x = P' x) ⟹ (∀x. P x) = (∀x. P' x)"
  by (rule iff_allI)

lemma ex_cong1: "(⋀x. P x = P' x) ⟹ (∃x. P x) = (∃x. P' x)"
  by (rule iff_exI)

lemma all_cong: "(⋀x. Q x ⟹ P x = P' x) ⟹ (∀x. Q x ⟶ P x) = (∀x. Q x ⟶ P' x)"
  by simp

lemma ex_cong: "(⋀x. Q x ⟹ P x = P' x) ⟹ (∃x. Q x ∧ P x) = (∃x. Q x ∧ P' x)"
  by (simp cong: conj_cong)

section ‹The conditional›

text ‹‹if P then x else y› is ‹x› where ‹P› holds, and ‹y› where it does not.›

definition If :: "bool ⇒ 'a ⇒ 'a ⇒ 'a" where
  "If P x y = (THE z. (P = True ⟶ z = x) ∧ (P = False ⟶ z = y))"

lemma if_True [simp]: "(if True then x else y) = x"
  by (simp add: If_def)

lemma if_False [simp]: "(if False then x else y) = y"
  by (simp add: If_def)

lemma if_P: "P ⟹ (if P then x else y) = x"
  by simp

lemma if_not_P: "¬ P ⟹ (if P then x else y) = y"
  by simp

lemma if_split [split]: "P (if Q then x else y) = ((Q ⟶ P x) ∧ (¬ Q ⟶ P y))"
  by (rule case_split[of Q]) simp_all

lemma if_split_asm: "P (if Q then x else y) = (¬ (Q ∧ ¬ P x ∨ ¬ Q ∧ ¬ P y))"
  by simp

lemmas if_splits = if_split if_split_asm

lemma if_cancel [simp]: "(if c then x else x) = x"
  by simp

lemma if_eq_cancel [simp]: "(if x = y then y else x) = x"
  by simp

lemma if_bool_eq_conj: "(if P then Q else R) = ((P ⟶ Q) ∧ (¬ P ⟶ R))"
  by (rule if_split)

lemma if_bool_eq_disj: "(if P then Q else R) = (P ∧ Q ∨ ¬ P ∧ R)"
  by simp

lemma if_distrib: "f (if c then x else y) = (if c then f x else f y)"
  by simp

lemma if_apply_def2: "(if P then F else G) = (λx. (P ⟶ F x) ∧ (¬ P ⟶ G x))"
  by (cases P) simp_all

lemma if_distribR: "(if b then f else g) x = (if b then f x else g x)"
  by simp

lemma if_if_eq_conj: "(if P then if Q then x else y else y) = (if P ∧ Q then x else y)"
  by simp

lemma if_cong: "⟦b = c; c ⟹ x = u; ¬ c ⟹ y = v⟧ ⟹ (if b then x else y) = (if c then u else v)"
  by simp

text ‹By default the branches are left alone, so that a recursive equation does not unfold for ever.›

lemma if_weak_cong [cong]: "b = c ⟹ (if b then x else y) = (if c then x else y)"
  by (erule arg_cong)

section ‹Local definitions›

text ‹‹let x = s in f x› names a value.›

definition Let :: "'a ⇒ ('a ⇒ 'b) ⇒ 'b" where
  "Let s f = f s"

lemma let_weak_cong [cong]: "a = b ⟹ (let x = a in t x) = (let x = b in t x)"
  by (erule arg_cong)

lemma let_cong: "⟦M = N; ⋀x. x = N ⟹ f x = g x⟧ ⟹ Let M f = Let N g"
  by (simp add: Let_def)

text ‹A ‹let› is unfolded if its value is a variable or a constant, or is used at most once.›

simproc_setup let_simp ("Let x f")

lemma uncurry: "P ⟶ Q ⟶ R ⟹ P ∧ Q ⟶ R"
  by blast

lemma all_reg: "⟦∀x. P x ⟶ Q x; All P⟧ ⟹ All Q"
  by blast

lemma subst_all: "(⋀x. x = a ⟹ P x) ≡ P a" "(⋀x. a = x ⟹ P x) ≡ P a"
  by (simp_all add: atomize_all atomize_imp)

end
