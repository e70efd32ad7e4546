theory Extrema
  imports Set_Interval
begin

section ‹Greatest and least members›

text ‹Of a finite set of numbers that is not empty. Every other set has one and the same unknown value.›

definition "Max_nat A = (SOME m :: nat. finite A ∧ m ∈ A ∧ (∀a∈A. a ≤ m))"
definition "Max_int A = (SOME m :: int. finite A ∧ m ∈ A ∧ (∀a∈A. a ≤ m))"
definition "Min_nat A = (SOME m :: nat. finite A ∧ m ∈ A ∧ (∀a∈A. m ≤ a))"
definition "Min_int A = (SOME m :: int. finite A ∧ m ∈ A ∧ (∀a∈A. m ≤ a))"

consts Max :: "'a set ⇒ 'a"  Min :: "'a set ⇒ 'a"
adhoc_overloading Max ⇌ Max_nat Max_int
adhoc_overloading Min ⇌ Min_nat Min_int

generic_lemma Max_greatest_member: "⟦finite (A :: 'a set); A ≠ {}⟧ ⟹ Max A ∈ A ∧ (∀a∈A. a ≤ Max A)"
  unfolding Max_nat_def Max_int_def
  by (simp only: simp_thms, rule someI_ex, erule (1) finite_ne_induct, simp, clarify, rule_tac x = "max x xa" in exI,
      rule conjI, simp add: max_def, simp add: le_max_iff_disj)+

generic_lemma Min_least_member: "⟦finite (A :: 'a set); A ≠ {}⟧ ⟹ Min A ∈ A ∧ (∀a∈A. Min A ≤ a)"
  unfolding Min_nat_def Min_int_def
  by (simp only: simp_thms, rule someI_ex, erule (1) finite_ne_induct, simp, clarify, rule_tac x = "min x xa" in exI,
      rule conjI, simp add: min_def, simp add: min_le_iff_disj)+

generic_lemma Max_in [simp]: "⟦finite (A :: 'a set); A ≠ {}⟧ ⟹ Max A ∈ A"
  and Min_in [simp]: "⟦finite (A :: 'a set); A ≠ {}⟧ ⟹ Min A ∈ A"
  by (blast dest: Max_greatest_member Min_least_member)+

generic_lemma Max_ge [simp]: "⟦finite A; (x :: 'a) ∈ A⟧ ⟹ x ≤ Max A"
  and Min_le [simp]: "⟦finite A; (x :: 'a) ∈ A⟧ ⟹ Min A ≤ x"
  by (blast dest: Max_greatest_member Min_least_member)+

generic_lemma Max_le_iff [simp]: "⟦finite (A :: 'a set); A ≠ {}⟧ ⟹ Max A ≤ x ⟷ (∀a∈A. a ≤ x)"
  and Min_ge_iff [simp]: "⟦finite (A :: 'a set); A ≠ {}⟧ ⟹ x ≤ Min A ⟷ (∀a∈A. x ≤ a)"
  by (blast intro: Max_in Min_in Max_ge Min_le order_trans)+

generic_lemma Max_ge_iff: "⟦finite (A :: 'a set); A ≠ {}⟧ ⟹ x ≤ Max A ⟷ (∃a∈A. x ≤ a)"
  and Min_le_iff: "⟦finite (A :: 'a set); A ≠ {}⟧ ⟹ Min A ≤ x ⟷ (∃a∈A. a ≤ x)"
  by (blast intro: Max_in Min_in Max_ge Min_le order_trans)+

generic_lemma Max_less_iff [simp]: "⟦finite (A :: 'a set); A ≠ {}⟧ ⟹ Max A < x ⟷ (∀a∈A. a < x)"
  and Min_gr_iff [simp]: "⟦finite (A :: 'a set); A ≠ {}⟧ ⟹ x < Min A ⟷ (∀a∈A. x < a)"
  by (simp_all add: Max_ge_iff Min_le_iff flip: not_le)

generic_lemma Max_gr_iff: "⟦finite (A :: 'a set); A ≠ {}⟧ ⟹ x < Max A ⟷ (∃a∈A. x < a)"
  and Min_less_iff: "⟦finite (A :: 'a set); A ≠ {}⟧ ⟹ Min A < x ⟷ (∃a∈A. a < x)"
  by (simp_all flip: not_le)

generic_lemma Max_eqI: "⟦finite A; ⋀y. y ∈ A ⟹ y ≤ x; x ∈ A⟧ ⟹ Max A = (x :: 'a)"
  and Min_eqI: "⟦finite A; ⋀y. y ∈ A ⟹ x ≤ y; x ∈ A⟧ ⟹ Min A = (x :: 'a)"
  by (rule order_antisym; blast intro: Max_in Min_in Max_ge Min_le)+

generic_lemma Max_singleton [simp]: "Max {x :: 'a} = x"
  and Min_singleton [simp]: "Min {x :: 'a} = x"
  by (rule Max_eqI Min_eqI; simp)+

generic_lemma Max_insert [simp]: "⟦finite (A :: 'a set); A ≠ {}⟧ ⟹ Max (insert x A) = max x (Max A)"
  by (rule Max_eqI; auto simp: max_def dest: Max_ge simp del: Max_le_iff)+

generic_lemma Min_insert [simp]: "⟦finite (A :: 'a set); A ≠ {}⟧ ⟹ Min (insert x A) = min x (Min A)"
  by (rule Min_eqI; auto simp: min_def dest: Min_le simp del: Min_ge_iff)+

generic_lemma Max_Un: "⟦finite (A :: 'a set); A ≠ {}; finite B; B ≠ {}⟧ ⟹ Max (A ∪ B) = max (Max A) (Max B)"
  and Min_Un: "⟦finite (A :: 'a set); A ≠ {}; finite B; B ≠ {}⟧ ⟹ Min (A ∪ B) = min (Min A) (Min B)"
  by (erule (1) finite_ne_induct; simp add: max.assoc min.assoc)+

generic_lemma Max.boundedI: "⟦finite A; A ≠ {}; ⋀a. a ∈ A ⟹ a ≤ x⟧ ⟹ Max A ≤ (x :: 'a)"
  and Min.boundedI: "⟦finite A; A ≠ {}; ⋀a. a ∈ A ⟹ x ≤ a⟧ ⟹ (x :: 'a) ≤ Min A"
  by simp_all

lemmas Max.insert = Max_insert and Max.coboundedI = Max_ge and Min.insert = Min_insert and Min.coboundedI = Min_le

generic_lemma Max_mono: "⟦M ⊆ N; M ≠ {}; finite (N :: 'a set)⟧ ⟹ Max M ≤ Max N"
  and Min_antimono: "⟦M ⊆ N; M ≠ {}; finite (N :: 'a set)⟧ ⟹ Min N ≤ Min M"
  by (frule (1) finite_subset, blast intro: Max_ge Min_le Max_in Min_in)+

section ‹Finite sets of natural numbers›

lemma finite_nat_set_iff_bounded_le: "finite N ⟷ (∃m. ∀n∈N. n ≤ m)"
  by (metis Max_ge(1) bounded_nat_set_is_finite less_Suc_eq_le)

lemma finite_nat_set_iff_bounded: "finite N ⟷ (∃m. ∀n∈N. n < m)"
  by (metis Max_ge(1) bounded_nat_set_is_finite less_Suc_eq_le)

lemma infinite_UNIV_nat [iff]: "infinite (UNIV :: nat set)"
  by (auto simp: finite_nat_set_iff_bounded)

lemma ex_new_if_finite: "⟦infinite (UNIV :: 'a set); finite A⟧ ⟹ ∃a :: 'a. a ∉ A"
  by (metis UNIV_eq_I)

end
