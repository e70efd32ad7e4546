theory Extrema
  imports Set_Interval
begin

section ‹Greatest and least members›

text ‹Of a finite set that is not empty. Every other set has one and the same unknown value.›

context linorder
begin

definition Max :: "'a set ⇒ 'a" where
  "Max A = (SOME m. finite A ∧ m ∈ A ∧ (∀a∈A. a ≤ m))"

definition Min :: "'a set ⇒ 'a" where
  "Min A = (SOME m. finite A ∧ m ∈ A ∧ (∀a∈A. m ≤ a))"

lemma Max_greatest_member: "⟦finite A; A ≠ {}⟧ ⟹ Max A ∈ A ∧ (∀a∈A. a ≤ Max A)"
  unfolding Max_def
  by (simp only: simp_thms, rule someI_ex, erule (1) finite_ne_induct, simp, clarify, rule_tac x = "max x xa" in exI,
      rule conjI, simp add: max_def, simp add: le_max_iff_disj)

lemma Min_least_member: "⟦finite A; A ≠ {}⟧ ⟹ Min A ∈ A ∧ (∀a∈A. Min A ≤ a)"
  unfolding Min_def
  by (simp only: simp_thms, rule someI_ex, erule (1) finite_ne_induct, simp, clarify, rule_tac x = "min x xa" in exI,
      rule conjI, simp add: min_def, simp add: min_le_iff_disj)

lemma Max_in [simp]: "⟦finite A; A ≠ {}⟧ ⟹ Max A ∈ A"
  and Min_in [simp]: "⟦finite A; A ≠ {}⟧ ⟹ Min A ∈ A"
  by (blast dest: Max_greatest_member Min_least_member)+

lemma Max_ge [simp]: "⟦finite A; x ∈ A⟧ ⟹ x ≤ Max A"
  and Min_le [simp]: "⟦finite A; x ∈ A⟧ ⟹ Min A ≤ x"
  by (blast dest: Max_greatest_member Min_least_member)+

lemma Max_le_iff [simp]: "⟦finite A; A ≠ {}⟧ ⟹ Max A ≤ x ⟷ (∀a∈A. a ≤ x)"
  and Min_ge_iff [simp]: "⟦finite A; A ≠ {}⟧ ⟹ x ≤ Min A ⟷ (∀a∈A. x ≤ a)"
  by (blast intro: Max_in Min_in Max_ge Min_le order_trans)+

lemma Max_ge_iff: "⟦finite A; A ≠ {}⟧ ⟹ x ≤ Max A ⟷ (∃a∈A. x ≤ a)"
  and Min_le_iff: "⟦finite A; A ≠ {}⟧ ⟹ Min A ≤ x ⟷ (∃a∈A. a ≤ x)"
  by (blast intro: Max_in Min_in Max_ge Min_le order_trans)+

lemma Max_less_iff [simp]: "⟦finite A; A ≠ {}⟧ ⟹ Max A < x ⟷ (∀a∈A. a < x)"
  and Min_gr_iff [simp]: "⟦finite A; A ≠ {}⟧ ⟹ x < Min A ⟷ (∀a∈A. x < a)"
  by (simp_all add: Max_ge_iff Min_le_iff flip: not_le)

lemma Max_gr_iff: "⟦finite A; A ≠ {}⟧ ⟹ x < Max A ⟷ (∃a∈A. x < a)"
  and Min_less_iff: "⟦finite A; A ≠ {}⟧ ⟹ Min A < x ⟷ (∃a∈A. a < x)"
  by (simp_all flip: not_le)

lemma Max_eqI: "⟦finite A; ⋀y. y ∈ A ⟹ y ≤ x; x ∈ A⟧ ⟹ Max A = x"
  and Min_eqI: "⟦finite A; ⋀y. y ∈ A ⟹ x ≤ y; x ∈ A⟧ ⟹ Min A = x"
  by (rule order_antisym; blast intro: Max_in Min_in Max_ge Min_le)+

lemma Max_singleton [simp]: "Max {x} = x"
  and Min_singleton [simp]: "Min {x} = x"
  by (rule Max_eqI Min_eqI; simp)+

lemma Max_insert [simp]: "⟦finite A; A ≠ {}⟧ ⟹ Max (insert x A) = max x (Max A)"
  by (rule Max_eqI, simp, force simp: le_max_iff_disj, simp add: max_def)

lemma Min_insert [simp]: "⟦finite A; A ≠ {}⟧ ⟹ Min (insert x A) = min x (Min A)"
  by (rule Min_eqI, simp, force simp: min_le_iff_disj, simp add: min_def)

lemma Max_Un: "⟦finite A; A ≠ {}; finite B; B ≠ {}⟧ ⟹ Max (A ∪ B) = max (Max A) (Max B)"
  and Min_Un: "⟦finite A; A ≠ {}; finite B; B ≠ {}⟧ ⟹ Min (A ∪ B) = min (Min A) (Min B)"
  by (erule (1) finite_ne_induct; simp add: max.assoc min.assoc)+

lemma Max.boundedI: "⟦finite A; A ≠ {}; ⋀a. a ∈ A ⟹ a ≤ x⟧ ⟹ Max A ≤ x"
  and Min.boundedI: "⟦finite A; A ≠ {}; ⋀a. a ∈ A ⟹ x ≤ a⟧ ⟹ x ≤ Min A"
  by simp_all

lemmas Max.insert = Max_insert and Max.coboundedI = Max_ge and Min.insert = Min_insert and Min.coboundedI = Min_le

lemma Max_mono: "⟦M ⊆ N; M ≠ {}; finite N⟧ ⟹ Max M ≤ Max N"
  and Min_antimono: "⟦M ⊆ N; M ≠ {}; finite N⟧ ⟹ Min N ≤ Min M"
  by (frule (1) finite_subset, blast intro: Max_ge Min_le Max_in Min_in)+

lemma Max_eq_iff: "⟦finite A; A ≠ {}⟧ ⟹ Max A = m ⟷ m ∈ A ∧ (∀a∈A. a ≤ m)"
  and Min_eq_iff: "⟦finite A; A ≠ {}⟧ ⟹ Min A = m ⟷ m ∈ A ∧ (∀a∈A. m ≤ a)"
  by (blast intro: Max_in Min_in Max_ge Min_le Max_eqI Min_eqI)+

lemmas Max.bounded_iff = Max_le_iff and Min.bounded_iff = Min_ge_iff and Max.subset_imp = Max_mono
  and Min.subset_imp = Min_antimono and Max.union = Max_Un and Min.union = Min_Un

end

number_operations Max Min

section ‹Finite sets of natural numbers›

lemma finite_nat_set_iff_bounded_le: "finite N ⟷ (∃m. ∀n∈N. n ≤ m)"
  by (metis Max_ge bounded_nat_set_is_finite less_Suc_eq_le)

lemma finite_nat_set_iff_bounded: "finite N ⟷ (∃m. ∀n∈N. n < m)"
  by (metis Max_ge bounded_nat_set_is_finite less_Suc_eq_le)

lemma infinite_UNIV_nat [iff]: "infinite (UNIV :: nat set)"
  by (auto simp: finite_nat_set_iff_bounded)

lemma ex_new_if_finite: "⟦infinite (UNIV :: 'a set); finite A⟧ ⟹ ∃a :: 'a. a ∉ A"
  by (metis UNIV_eq_I)

end
