theory Cardinality
  imports Finite_Set Arith
begin

text ‹The number of members of a finite set; 0 for an infinite one.›

definition card :: "'a set ⇒ nat" where
  "card A = fold (λ_. Suc) 0 A"

lemma card.empty [simp]: "card {} = 0"
  by (simp add: card_def)

lemma card.infinite [simp]: "infinite A ⟹ card A = 0"
  by (simp add: card_def)

lemma card_insert_disjoint [simp]: "⟦finite A; x ∉ A⟧ ⟹ card (insert x A) = Suc (card A)"
  by (simp add: card_def fold_insert comp_fun_commute_def)

lemmas card.insert = card_insert_disjoint

lemma card_insert_if: "finite A ⟹ card (insert x A) = (if x ∈ A then card A else Suc (card A))"
  by (simp add: insert_absorb)

lemma card_insert_le: "card A ≤ card (insert x A)"
  by (cases "finite A") (simp_all add: card_insert_if)

lemma card.remove: "⟦finite A; x ∈ A⟧ ⟹ card A = Suc (card (A - {x}))"
  using card_insert_disjoint[of "A - {x}" x] by (simp add: insert_absorb)

lemma card.insert_remove: "finite A ⟹ card (insert x A) = Suc (card (A - {x}))"
  by (subst insert_Diff_single [symmetric], rule card_insert_disjoint) simp_all

lemma card_Suc_Diff1: "⟦finite A; x ∈ A⟧ ⟹ Suc (card (A - {x})) = card A"
  by (rule card.remove[symmetric])

lemma card_0_eq [simp]: "finite A ⟹ card A = 0 ⟷ A = {}"
  by (erule finite_induct) simp_all

lemma card_eq_0_iff: "card A = 0 ⟷ A = {} ∨ infinite A"
  by (cases "finite A") simp_all

lemma card_gt_0_iff: "0 < card A ⟷ A ≠ {} ∧ finite A"
  by (metis card_eq_0_iff neq0_conv)

lemma card_ge_0_finite: "0 < card A ⟹ finite A"
  by (simp add: card_gt_0_iff)

lemma card_Diff_singleton: "x ∈ A ⟹ card (A - {x}) = card A - 1"
  by (cases "finite A", drule (1) card.remove) simp_all

lemma card_Diff_singleton_if: "card (A - {x}) = (if x ∈ A then card A - 1 else card A)"
  by (simp add: card_Diff_singleton)

lemma card_Diff_insert [simp]: "⟦a ∈ A; a ∉ B⟧ ⟹ card (A - insert a B) = card (A - B) - 1"
  by (subst Diff_insert) (simp add: card_Diff_singleton)

lemma card_Diff1_less: "⟦finite A; x ∈ A⟧ ⟹ card (A - {x}) < card A"
  by (drule (1) card.remove) linarith

lemma card_Diff1_le: "card (A - {x}) ≤ card A"
  by (simp add: card_Diff_singleton_if)

lemma card_Un_Int: "⟦finite A; finite B⟧ ⟹ card A + card B = card (A ∪ B) + card (A ∩ B)"
  by (induct rule: finite_induct) (simp_all add: card_insert_if Int_insert_left)

lemma card_Un_disjoint: "⟦finite A; finite B; A ∩ B = {}⟧ ⟹ card (A ∪ B) = card A + card B"
  by (drule (1) card_Un_Int) simp

lemma card_Un_le: "card (A ∪ B) ≤ card A + card B"
  using card_Un_Int[of A B] by (cases "finite (A ∪ B)") simp_all

lemma card_Int_Diff: "finite A ⟹ card A = card (A ∩ B) + card (A - B)"
  by (subst card_Un_disjoint[symmetric]) (auto simp: Int_Diff_Un)

lemma card_Diff_subset: "⟦finite B; B ⊆ A⟧ ⟹ card (A - B) = card A - card B"
  using card_Int_Diff[of A B] by (cases "finite A") (simp_all add: Int_absorb1)

lemma card_mono: "⟦finite B; A ⊆ B⟧ ⟹ card A ≤ card B"
  using card_Int_Diff[of B A] by (simp add: Int_absorb1)

lemma card_seteq: "⟦finite B; A ⊆ B; card B ≤ card A⟧ ⟹ A = B"
  using card_Int_Diff[of B A] by (simp add: Int_absorb1 equalityI)

lemma card_subset_eq: "⟦finite B; A ⊆ B; card A = card B⟧ ⟹ A = B"
  by (simp add: card_seteq)

lemma psubset_card_mono: "⟦finite B; A ⊂ B⟧ ⟹ card A < card B"
  by (metis card_seteq psubset_eq not_le)

lemma card_image_le: "finite A ⟹ card (f ` A) ≤ card A"
  by (erule finite_induct) (simp_all add: card_insert_if)

lemma card_image: "inj_on f A ⟹ card (f ` A) = card A"
  by (induct A rule: infinite_finite_induct) (simp_all add: finite_image_iff)

lemma bij_betw_same_card: "bij_betw f A B ⟹ card A = card B"
  by (metis bij_betw_def card_image)

lemma card_inj_on_le: "⟦inj_on f A; f ` A ⊆ B; finite B⟧ ⟹ card A ≤ card B"
  by (metis card_image card_mono)

lemma card_bij_eq: "⟦inj_on f A; f ` A ⊆ B; inj_on g B; g ` B ⊆ A; finite A; finite B⟧ ⟹ card A = card B"
  by (rule le_antisym; erule (2) card_inj_on_le)

lemma pigeonhole: "card (f ` A) < card A ⟹ ¬ inj_on f A"
  by (auto dest: card_image)

lemma card_Suc_eq_finite: "card A = Suc k ⟷ (∃b B. A = insert b B ∧ b ∉ B ∧ card B = k ∧ finite B)"
  by (rule iffI, induct A rule: infinite_finite_induct) auto

lemma card_1_singletonE: "⟦card A = 1; ⋀x. A = {x} ⟹ thesis⟧ ⟹ thesis"
  by (auto simp: card_Suc_eq_finite)

lemma card_Suc_eq: "card A = Suc k ⟷ (∃b B. A = insert b B ∧ b ∉ B ∧ card B = k ∧ (k = 0 ⟶ B = {}))"
  unfolding card_Suc_eq_finite by (metis card_eq_0_iff finite.emptyI)

lemma card_1_singleton_iff: "card A = Suc 0 ⟷ (∃x. A = {x})"
  by (simp add: card_Suc_eq)

lemma card_2_iff: "card S = 2 ⟷ (∃x y. S = {x, y} ∧ x ≠ y)"
  by (auto simp: numeral_2_eq_2 card_Suc_eq[where k = "Suc 0"] card_1_singleton_iff)

lemma card_le_Suc0_iff_eq: "finite A ⟹ card A ≤ Suc 0 ⟷ (∀a1∈A. ∀a2∈A. a1 = a2)"
  by (erule finite_induct) auto

lemma card_Diff_subset_Int: "finite (A ∩ B) ⟹ card (A - B) = card A - card (A ∩ B)"
  by (drule card_Diff_subset[OF _ Int_lower1]) (simp add: Diff_Int)

lemma diff_card_le_card_Diff: "finite B ⟹ card A - card B ≤ card (A - B)"
  using card_mono[OF _ Int_lower2, of B A] by (simp add: card_Diff_subset_Int)

lemma card_psubset: "⟦finite B; A ⊆ B; card A < card B⟧ ⟹ A ⊂ B"
  by auto

lemma surj_card_le: "⟦finite A; B ⊆ f ` A⟧ ⟹ card B ≤ card A"
  by (metis card_image_le card_mono finite_imageI le_trans)

lemma eq_card_imp_inj_on: "⟦finite A; card (f ` A) = card A⟧ ⟹ inj_on f A"
  by (induct rule: finite_induct, simp, frule card_image_le[where f = f]) (auto simp: card_insert_if split: if_splits)

lemma inj_on_iff_eq_card: "finite A ⟹ inj_on f A ⟷ card (f ` A) = card A"
  by (metis card_image eq_card_imp_inj_on)

lemma finite_surj_inj: "⟦finite A; A ⊆ f ` A⟧ ⟹ inj_on f A"
  by (metis card_image_le card_seteq eq_card_imp_inj_on finite_imageI)

lemma endo_inj_surj: "⟦finite A; f ` A ⊆ A; inj_on f A⟧ ⟹ f ` A = A"
  by (simp add: card_image card_subset_eq)

lemma finite_psubset_induct [consumes 1, case_names psubset]:
  assumes "finite A" and step: "⋀A. ⟦finite A; ⋀B. B ⊂ A ⟹ P B⟧ ⟹ P A"
  shows "P A"
  using assms(1)
  by (induct "card A" arbitrary: A rule: less_induct) (metis step psubset_card_mono psubset_eq finite_subset)
end
