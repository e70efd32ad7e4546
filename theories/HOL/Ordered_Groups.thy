theory Ordered_Groups
  imports Groups Orderings
begin

text ‹Addition that respects an order, and the absolute value.›

section ‹Semigroups›

class ordered_ab_semigroup_add = order + ab_semigroup_add +
  assumes add_left_mono: "a ≤ b ⟹ c + a ≤ c + b"
begin

lemma add_right_mono: "a ≤ b ⟹ a + c ≤ b + c"
  unfolding add.commute [of _ c] by (rule add_left_mono)

lemma add_mono: "⟦a ≤ b; c ≤ d⟧ ⟹ a + c ≤ b + d"
  by (rule order_trans, erule add_left_mono, erule add_right_mono)

lemma add_mono_thms_linordered_semiring:
  "i ≤ j ∧ k ≤ l ⟹ i + k ≤ j + l" "i = j ∧ k ≤ l ⟹ i + k ≤ j + l" "i ≤ j ∧ k = l ⟹ i + k ≤ j + l"
  "i = j ∧ k = l ⟹ i + k = j + l"
  by (simp_all add: add_mono)

end

class strict_ordered_ab_semigroup_add = ordered_ab_semigroup_add +
  assumes add_strict_mono: "⟦a < b; c < d⟧ ⟹ a + c < b + d"

class ordered_cancel_ab_semigroup_add = ordered_ab_semigroup_add + cancel_ab_semigroup_add
begin

lemma add_strict_left_mono: "a < b ⟹ c + a < c + b" and add_strict_right_mono: "a < b ⟹ a + c < b + c"
  unfolding less_le by (simp_all add: add_mono)

lemma add_less_le_mono: "⟦a < b; c ≤ d⟧ ⟹ a + c < b + d"
  by (rule le_less_trans, erule add_left_mono, erule add_strict_right_mono)

lemma add_le_less_mono: "⟦a ≤ b; c < d⟧ ⟹ a + c < b + d"
  by (rule le_less_trans, erule add_right_mono, erule add_strict_left_mono)

subclass strict_ordered_ab_semigroup_add
  by standard (erule add_less_le_mono, erule less_imp_le)

end

class ordered_ab_semigroup_add_imp_le = ordered_cancel_ab_semigroup_add +
  assumes add_le_imp_le_left: "c + a ≤ c + b ⟹ a ≤ b"
begin

lemma add_le_cancel_left [simp]: "c + a ≤ c + b ⟷ a ≤ b"
  by (rule iffI) (erule add_le_imp_le_left add_left_mono)+

lemma add_le_cancel_right [simp]: "a + c ≤ b + c ⟷ a ≤ b"
  and add_less_cancel_left [simp]: "c + a < c + b ⟷ a < b"
  and add_less_cancel_right [simp]: "a + c < b + c ⟷ a < b"
  by (simp_all only: add.commute [of _ c] less_le_not_le add_le_cancel_left)

lemma add_le_imp_le_right: "a + c ≤ b + c ⟹ a ≤ b"
  and add_less_imp_less_left: "c + a < c + b ⟹ a < b"
  and add_less_imp_less_right: "a + c < b + c ⟹ a < b"
  and min_add_distrib_left: "min x y + z = min (x + z) (y + z)"
  and min_add_distrib_right: "x + min y z = min (x + y) (x + z)"
  and max_add_distrib_left: "max x y + z = max (x + z) (y + z)"
  and max_add_distrib_right: "x + max y z = max (x + y) (x + z)"
  by (simp_all add: min_def max_def)

end

class linordered_ab_semigroup_add = linorder + ordered_ab_semigroup_add

class linordered_cancel_ab_semigroup_add = linorder + ordered_cancel_ab_semigroup_add
begin

subclass linordered_ab_semigroup_add ..

subclass ordered_ab_semigroup_add_imp_le
  by standard (metis add_strict_left_mono not_le)

end

section ‹Monoids›

class ordered_comm_monoid_add = comm_monoid_add + ordered_ab_semigroup_add
begin

lemma add_increasing: "⟦0 ≤ a; b ≤ c⟧ ⟹ b ≤ a + c"
  and add_increasing2: "⟦0 ≤ c; b ≤ a⟧ ⟹ b ≤ a + c"
  and add_decreasing: "⟦a ≤ 0; c ≤ b⟧ ⟹ a + c ≤ b"
  and add_decreasing2: "⟦c ≤ 0; a ≤ b⟧ ⟹ a + c ≤ b"
  by (drule (1) add_mono, simp only: add_0 add.commute [of c a])+

lemma add_nonneg_nonneg [simp]: "⟦0 ≤ a; 0 ≤ b⟧ ⟹ 0 ≤ a + b" and add_nonpos_nonpos: "⟦a ≤ 0; b ≤ 0⟧ ⟹ a + b ≤ 0"
  by (erule (1) add_increasing add_decreasing)+

lemma add_pos_nonneg: "⟦0 < a; 0 ≤ b⟧ ⟹ 0 < a + b" and add_nonneg_pos: "⟦0 ≤ a; 0 < b⟧ ⟹ 0 < a + b"
  by (erule less_le_trans, erule add_increasing add_increasing2, rule order_refl)+

lemma add_neg_nonpos: "⟦a < 0; b ≤ 0⟧ ⟹ a + b < 0" and add_nonpos_neg: "⟦a ≤ 0; b < 0⟧ ⟹ a + b < 0"
  by (erule le_less_trans [rotated], erule add_decreasing add_decreasing2, rule order_refl)+

lemma add_pos_pos: "⟦0 < a; 0 < b⟧ ⟹ 0 < a + b" and add_neg_neg: "⟦a < 0; b < 0⟧ ⟹ a + b < 0"
  by (erule add_pos_nonneg add_neg_nonpos, erule less_imp_le)+

lemma add_nonneg_eq_0_iff: "⟦0 ≤ x; 0 ≤ y⟧ ⟹ x + y = 0 ⟷ x = 0 ∧ y = 0"
  by (metis add_pos_nonneg less_le add_0)

lemma add_nonpos_eq_0_iff: "⟦x ≤ 0; y ≤ 0⟧ ⟹ x + y = 0 ⟷ x = 0 ∧ y = 0"
  by (metis add_neg_nonpos less_le add_0)

end

class strict_ordered_comm_monoid_add = comm_monoid_add + strict_ordered_ab_semigroup_add

lemma (in strict_ordered_comm_monoid_add) pos_add_strict: "⟦0 < a; b < c⟧ ⟹ b < a + c"
  by (drule (1) add_strict_mono) simp

class ordered_cancel_comm_monoid_add = ordered_comm_monoid_add + cancel_ab_semigroup_add
begin

subclass ordered_cancel_ab_semigroup_add ..
subclass strict_ordered_comm_monoid_add ..

lemma add_strict_increasing: "⟦0 < a; b ≤ c⟧ ⟹ b < a + c" and add_strict_increasing2: "⟦0 ≤ a; b < c⟧ ⟹ b < a + c"
  by (metis add_0 add_less_le_mono, metis add_0 add_le_less_mono)

end

class ordered_ab_semigroup_monoid_add_imp_le = monoid_add + ordered_ab_semigroup_add_imp_le
begin

subclass cancel_comm_monoid_add
  by standard (rule add_0)

subclass ordered_cancel_comm_monoid_add ..

lemma le_add_same_cancel1 [simp]: "a ≤ a + b ⟷ 0 ≤ b"
  and less_add_same_cancel1 [simp]: "a < a + b ⟷ 0 < b"
  and add_le_same_cancel1 [simp]: "b + a ≤ b ⟷ a ≤ 0"
  and add_less_same_cancel1 [simp]: "b + a < b ⟷ a < 0"
  by (metis add_0_right add_le_cancel_left add_less_cancel_left)+

lemma le_add_same_cancel2 [simp]: "a ≤ b + a ⟷ 0 ≤ b"
  and less_add_same_cancel2 [simp]: "a < b + a ⟷ 0 < b"
  and add_le_same_cancel2 [simp]: "a + b ≤ b ⟷ a ≤ 0"
  and add_less_same_cancel2 [simp]: "a + b < b ⟷ a < 0"
  by (subst add.commute, simp)+

end

text ‹The order of the natural numbers: one element is below another if something can be added to reach it.›

class canonically_ordered_monoid_add = comm_monoid_add + order +
  assumes le_iff_add: "m ≤ n ⟷ (∃k. n = m + k)"
begin

subclass ordered_comm_monoid_add
  by standard (metis le_iff_add add.assoc)

lemma less_eqE: "⟦a ≤ b; ⋀c. b = a + c ⟹ thesis⟧ ⟹ thesis"
  unfolding le_iff_add by blast

lemma zero_le [simp]: "0 ≤ n"
  by (simp add: le_iff_add)

lemma le_zero_eq [simp]: "n ≤ 0 ⟷ n = 0"
  by (metis zero_le order_antisym)

lemma not_less_zero [simp]: "¬ n < 0"
  and zero_less_iff_neq_zero: "0 < n ⟷ n ≠ 0"
  and not_gr_zero [simp]: "¬ 0 < n ⟷ n = 0"
  and gr_zeroI: "(n = 0 ⟹ False) ⟹ 0 < n"
  and gr_implies_not_zero: "m < n ⟹ n ≠ 0"
  by (auto simp: less_le_not_le)

lemma add_eq_0_iff_both_eq_0 [simp]: "x + y = 0 ⟷ x = 0 ∧ y = 0"
  and zero_eq_add_iff_both_eq_0 [simp]: "0 = x + y ⟷ x = 0 ∧ y = 0"
  by (metis add_nonneg_eq_0_iff zero_le)+

end

class ordered_cancel_comm_monoid_diff =
  canonically_ordered_monoid_add + comm_monoid_diff + ordered_ab_semigroup_add_imp_le

section ‹Groups›

text ‹Subtracting is adjoint to adding, both in groups and on the natural numbers. Isabelle has no such class.›

class ordered_diff = ord + plus + minus +
  assumes diff_le_eq: "a - b ≤ c ⟷ a ≤ c + b" and less_diff_eq: "a < c - b ⟷ a + b < c"

class ordered_ab_group_add = ab_group_add + ordered_ab_semigroup_add
begin

subclass ordered_cancel_ab_semigroup_add ..

subclass ordered_ab_semigroup_monoid_add_imp_le
  by standard (metis add_left_mono minus_add_cancel)

subclass ordered_diff
  by standard (metis add_le_cancel_right diff_add_cancel, metis add_less_cancel_right diff_add_cancel)

lemma le_diff_eq [algebra_simps]: "a ≤ c - b ⟷ a + b ≤ c" and diff_less_eq [algebra_simps]: "a - b < c ⟷ a < c + b"
  by (metis add_le_cancel_right diff_add_cancel, metis add_less_cancel_right diff_add_cancel)

lemma [algebra_simps]: "a - b ≤ c ⟷ a ≤ c + b" "a < c - b ⟷ a + b < c"
  by (rule diff_le_eq less_diff_eq)+

lemma diff_ge_0_iff_ge [simp]: "0 ≤ a - b ⟷ b ≤ a"
  and diff_gt_0_iff_gt [simp]: "0 < a - b ⟷ b < a"
  and diff_le_0_iff_le [simp]: "a - b ≤ 0 ⟷ a ≤ b"
  and diff_less_0_iff_less [simp]: "a - b < 0 ⟷ a < b"
  by (simp_all add: algebra_simps)

lemma neg_le_iff_le [simp]: "- b ≤ - a ⟷ a ≤ b"
  using diff_le_eq [of 0 b "- a"] by simp

lemma neg_less_iff_less [simp]: "- b < - a ⟷ a < b" and le_imp_neg_le: "a ≤ b ⟹ - b ≤ - a"
  by (simp_all add: less_le_not_le)

lemma neg_le_0_iff_le [simp]: "- a ≤ 0 ⟷ 0 ≤ a"
  and neg_0_le_iff_le [simp]: "0 ≤ - a ⟷ a ≤ 0"
  and le_minus_iff: "a ≤ - b ⟷ b ≤ - a"
  and minus_le_iff: "- a ≤ b ⟷ - b ≤ a"
  by (metis neg_le_iff_le minus_minus minus_zero)+

lemma neg_less_0_iff_less [simp]: "- a < 0 ⟷ 0 < a"
  and neg_0_less_iff_less [simp]: "0 < - a ⟷ a < 0"
  and less_minus_iff: "a < - b ⟷ b < - a"
  and minus_less_iff: "- a < b ⟷ - b < a"
  by (metis neg_less_iff_less minus_minus minus_zero)+

lemma diff_mono: "⟦a ≤ b; d ≤ c⟧ ⟹ a - c ≤ b - d"
  and diff_left_mono: "b ≤ a ⟹ c - a ≤ c - b"
  and diff_right_mono: "a ≤ b ⟹ a - c ≤ b - c"
  and diff_strict_mono: "⟦a < b; d < c⟧ ⟹ a - c < b - d"
  and diff_strict_left_mono: "b < a ⟹ c - a < c - b"
  and diff_strict_right_mono: "a < b ⟹ a - c < b - c"
  by (simp_all add: diff_conv_add_uminus add_mono add_strict_mono del: add_uminus_conv_diff)

lemma diff_eq_diff_less: "a - b = c - d ⟹ a < b ⟷ c < d" and diff_eq_diff_less_eq: "a - b = c - d ⟹ a ≤ b ⟷ c ≤ d"
  by (metis diff_less_0_iff_less, metis diff_le_0_iff_le)

lemma min_diff_distrib_left: "min x y - z = min (x - z) (y - z)"
  and max_diff_distrib_left: "max x y - z = max (x - z) (y - z)"
  unfolding diff_conv_add_uminus by (rule min_add_distrib_left max_add_distrib_left)+

end

lemmas le_iff_diff_le_0 = diff_le_0_iff_le [symmetric] and less_iff_diff_less_0 = diff_less_0_iff_less [symmetric]

class linordered_ab_group_add = linorder + ordered_ab_group_add
begin

subclass linordered_cancel_ab_semigroup_add ..

lemma zero_le_double_add_iff_zero_le_single_add [simp]: "0 ≤ a + a ⟷ 0 ≤ a"
  and double_add_le_zero_iff_single_add_le_zero [simp]: "a + a ≤ 0 ⟷ a ≤ 0"
  by (metis add_nonneg_nonneg add_neg_neg not_le, metis add_nonpos_nonpos add_pos_pos not_le)

lemma zero_less_double_add_iff_zero_less_single_add [simp]: "0 < a + a ⟷ 0 < a"
  and double_add_less_zero_iff_single_add_less_zero [simp]: "a + a < 0 ⟷ a < 0"
  by (simp_all add: less_le_not_le)

lemma double_zero [simp]: "a + a = 0 ⟷ a = 0" and double_zero_sym [simp]: "0 = a + a ⟷ a = 0"
  by (metis add_0 add_pos_pos add_neg_neg neq_iff)+

lemma equal_neg_zero [simp]: "a = - a ⟷ a = 0"
  and neg_equal_zero [simp]: "- a = a ⟷ a = 0"
  and neg_less_eq_nonneg [simp]: "- a ≤ a ⟷ 0 ≤ a"
  and neg_less_pos [simp]: "- a < a ⟷ 0 < a"
  and less_eq_neg_nonpos [simp]: "a ≤ - a ⟷ a ≤ 0"
  and less_neg_neg [simp]: "a < - a ⟷ a < 0"
  unfolding diff_0 [symmetric] algebra_simps by simp_all

lemma minus_max_eq_min: "- max x y = min (- x) (- y)" and minus_min_eq_max: "- min x y = max (- x) (- y)"
  by (cases x y rule: le_cases; simp add: min_absorb1 min_absorb2 max_absorb1 max_absorb2)+

end

section ‹Absolute value›

class ordered_ab_group_add_abs = ordered_ab_group_add + abs +
  assumes abs_ge_zero [simp]: "0 ≤ ¦a¦"
    and abs_ge_self: "a ≤ ¦a¦"
    and abs_leI: "⟦a ≤ b; - a ≤ b⟧ ⟹ ¦a¦ ≤ b"
    and abs_minus_cancel [simp]: "¦- a¦ = ¦a¦"
    and abs_triangle_ineq: "¦a + b¦ ≤ ¦a¦ + ¦b¦"
begin

lemma abs_ge_minus_self: "- a ≤ ¦a¦" and abs_minus_commute: "¦a - b¦ = ¦b - a¦"
  by (metis abs_ge_self abs_minus_cancel, metis abs_minus_cancel minus_diff_eq)

lemma abs_le_iff: "¦a¦ ≤ b ⟷ a ≤ b ∧ - a ≤ b"
  by (metis abs_leI abs_ge_self abs_ge_minus_self order_trans)

lemma abs_le_D1: "¦a¦ ≤ b ⟹ a ≤ b" and abs_le_D2: "¦a¦ ≤ b ⟹ - a ≤ b" and abs_minus_le_zero: "- ¦a¦ ≤ 0"
  by (simp_all add: abs_le_iff)

lemma abs_le_self_iff [simp]: "¦a¦ ≤ a ⟷ 0 ≤ a"
  by (metis abs_leI abs_ge_zero order_refl order_trans neg_le_0_iff_le)

lemma abs_of_nonneg [simp]: "0 ≤ a ⟹ ¦a¦ = a"
  by (rule order_antisym) (simp_all add: abs_ge_self)

lemma abs_of_nonpos [simp]: "a ≤ 0 ⟹ ¦a¦ = - a"
  by (metis abs_of_nonneg abs_minus_cancel neg_0_le_iff_le)

lemma abs_of_pos: "0 < a ⟹ ¦a¦ = a"
  and abs_of_neg: "a < 0 ⟹ ¦a¦ = - a"
  and abs_zero [simp]: "¦0¦ = 0"
  and abs_idempotent [simp]: "¦¦a¦¦ = ¦a¦"
  and abs_add_abs [simp]: "¦¦a¦ + ¦b¦¦ = ¦a¦ + ¦b¦"
  and abs_not_less_zero [simp]: "¬ ¦a¦ < 0"
  by (simp_all add: less_le_not_le)

lemma abs_le_zero_iff [simp]: "¦a¦ ≤ 0 ⟷ a = 0"
  unfolding abs_le_iff neg_le_0_iff_le by (rule order_eq_iff [symmetric])

lemma abs_eq_0 [simp]: "¦a¦ = 0 ⟷ a = 0" and abs_0_eq [simp]: "0 = ¦a¦ ⟷ a = 0"
  by (metis abs_le_zero_iff abs_zero)+

lemma zero_less_abs_iff [simp]: "0 < ¦a¦ ⟷ a ≠ 0"
  by (simp add: less_le_not_le)

lemma abs_triangle_ineq2: "¦a¦ - ¦b¦ ≤ ¦a - b¦"
  unfolding diff_le_eq by (metis abs_triangle_ineq diff_add_cancel)

lemma abs_triangle_ineq2_sym: "¦a¦ - ¦b¦ ≤ ¦b - a¦"
  by (subst abs_minus_commute) (rule abs_triangle_ineq2)

lemma abs_triangle_ineq3: "¦¦a¦ - ¦b¦¦ ≤ ¦a - b¦"
  by (simp add: abs_le_iff abs_triangle_ineq2 abs_triangle_ineq2_sym)

lemma abs_triangle_ineq4: "¦a - b¦ ≤ ¦a¦ + ¦b¦"
  using abs_triangle_ineq [of a "- b"] by simp

lemma abs_diff_triangle_ineq: "¦a + b - (c + d)¦ ≤ ¦a - c¦ + ¦b - d¦"
  using abs_triangle_ineq [of "a - c" "b - d"] by (simp add: algebra_simps)

end

end
