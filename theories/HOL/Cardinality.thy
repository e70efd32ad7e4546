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

lemma pigeonhole: "card (f ` A) < card A ⟹ ¬ inj_on f A"
  by (auto dest: card_image)

lemma card_Suc_eq_finite: "card A = Suc k ⟷ (∃b B. A = insert b B ∧ b ∉ B ∧ card B = k ∧ finite B)"
  by (rule iffI, induct A rule: infinite_finite_induct) auto

lemma card_1_singletonE: "⟦card A = 1; ⋀x. A = {x} ⟹ thesis⟧ ⟹ thesis"
  by (auto simp: card_Suc_eq_finite)

lemma finite_psubset_induct [consumes 1, case_names psubset]:
  assumes "finite A" and step: "⋀A. ⟦finite A; ⋀B. B ⊂ A ⟹ P B⟧ ⟹ P A"
  shows "P A"
  using assms(1)
  by (induct "card A" arbitrary: A rule: less_induct) (metis step psubset_card_mono psubset_eq finite_subset)
end
