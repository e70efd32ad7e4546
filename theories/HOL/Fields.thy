theory Fields
  imports Power
begin

text ‹Rings in which every element but 0 has an inverse. Dividing by 0 gives 0.›

named_theorems divide_simps

class inverse = divide +
  fixes inverse :: "'a ⇒ 'a"

text ‹On these types, ‹a div b› is written ‹a / b›. An abbreviation, as Isabelle has, would hold for all types.›

context inverse
begin

definition inverse_divide :: "'a ⇒ 'a ⇒ 'a" (infixl "'/" 70) where
  "a / b = a div b"

lemma div_eq_divide [simp]: "a div b = a / b"
  by (rule inverse_divide_def [symmetric])

end

yielding_names inverse inverse_divide

section ‹Division rings›

class division_ring = ring_1 + inverse +
  assumes left_inverse [simp]: "a ≠ 0 ⟹ inverse a * a = 1"
    and right_inverse [simp]: "a ≠ 0 ⟹ a * inverse a = 1"
    and divide_inverse: "a / b = a * inverse b"
    and inverse_zero [simp]: "inverse 0 = 0"
begin

lemma inverse_cancels: "a ≠ 0 ⟹ inverse a * (a * b) = b"
  by (simp flip: mult.assoc)

subclass ring_1_no_zero_divisors
  by standard (metis inverse_cancels mult_zero_right)

lemma inverse_unique: "a * b = 1 ⟹ inverse a = b"
  using inverse_cancels [of a b] by (cases "a = 0") simp_all

lemma inverse_1 [simp]: "inverse 1 = 1"
  by (simp add: inverse_unique)

lemma inverse_inverse_eq [simp]: "inverse (inverse a) = a" and inverse_minus_eq [simp]: "inverse (- a) = - inverse a"
  by (cases "a = 0", simp, rule inverse_unique, simp)+

lemma inverse_eq_iff_eq [simp]: "inverse a = inverse b ⟷ a = b"
  and inverse_nonzero_iff_nonzero [simp]: "inverse a = 0 ⟷ a = 0"
  and inverse_eq_1_iff [simp]: "inverse x = 1 ⟷ x = 1"
  by (metis inverse_inverse_eq inverse_zero inverse_1)+

lemma nonzero_inverse_mult_distrib: "⟦a ≠ 0; b ≠ 0⟧ ⟹ inverse (a * b) = inverse b * inverse a"
  using inverse_cancels [of "inverse b" "inverse a"] by (intro inverse_unique) (simp add: mult.assoc)

subclass divide_trivial
  by standard (simp_all add: divide_inverse)

lemma division_ring_divide_zero [simp]: "a / 0 = 0"
  and divide_zero_left [simp]: "0 / a = 0"
  and divide_1 [simp]: "a / 1 = a"
  and nonzero_mult_divide_cancel_right [simp]: "b ≠ 0 ⟹ a * b / b = a"
  and divide_self [simp]: "a ≠ 0 ⟹ a / a = 1"
  and divide_self_if [simp]: "a / a = (if a = 0 then 0 else 1)"
  and inverse_eq_divide [field_simps, field_split_simps, divide_simps]: "inverse a = 1 / a"
  and times_divide_eq_right [simp]: "a * (b / c) = a * b / c"
  and divide_minus_left [simp]: "- a / b = - (a / b)"
  and divide_minus_right [simp]: "a / - b = - (a / b)"
  and minus_divide_left: "- (a / b) = - a / b"
  and add_divide_distrib: "(a + b) / c = a / c + b / c"
  and diff_divide_distrib: "(a - b) / c = a / c - b / c"
  and divide_eq_0_iff [simp]: "a / b = 0 ⟷ a = 0 ∨ b = 0"
  and divide_cancel_right [simp]: "a / c = b / c ⟷ c = 0 ∨ a = b"
  and divide_cancel_left [simp]: "c / a = c / b ⟷ c = 0 ∨ a = b"
  by (simp_all add: divide_inverse mult.assoc ring_distribs)

lemma nonzero_divide_eq_eq [field_simps]: "c ≠ 0 ⟹ b / c = a ⟷ b = a * c"
  and nonzero_eq_divide_eq [field_simps]: "c ≠ 0 ⟹ a = b / c ⟷ a * c = b"
  by (auto simp: divide_inverse mult.assoc)

lemma divide_eq_eq [field_split_simps, divide_simps]: "b / c = a ⟷ (if c ≠ 0 then b = a * c else a = 0)"
  and eq_divide_eq [field_split_simps, divide_simps]: "a = b / c ⟷ (if c ≠ 0 then a * c = b else a = 0)"
  and divide_eq_1_iff [simp]: "a / b = 1 ⟷ b ≠ 0 ∧ a = b"
  by (auto simp: divide_inverse mult.assoc, metis inverse_unique inverse_inverse_eq)

lemma add_divide_eq_iff [field_simps]: "z ≠ 0 ⟹ x + y / z = (x * z + y) / z"
  and divide_add_eq_iff [field_simps]: "z ≠ 0 ⟹ x / z + y = (x + y * z) / z"
  and diff_divide_eq_iff [field_simps]: "z ≠ 0 ⟹ x - y / z = (x * z - y) / z"
  and divide_diff_eq_iff [field_simps]: "z ≠ 0 ⟹ x / z - y = (x - y * z) / z"
  by (simp_all add: divide_inverse ring_distribs mult.assoc)

lemma nonzero_neg_divide_eq_eq [field_simps]: "b ≠ 0 ⟹ - (a / b) = c ⟷ - a = c * b"
  and nonzero_neg_divide_eq_eq2 [field_simps]: "b ≠ 0 ⟹ c = - (a / b) ⟷ c * b = - a"
  unfolding minus_divide_left by (erule nonzero_divide_eq_eq nonzero_eq_divide_eq)+

end

section ‹Fields›

class field = comm_ring_1 + inverse +
  assumes field_inverse: "a ≠ 0 ⟹ inverse a * a = 1"
    and field_divide_inverse: "a / b = a * inverse b"
    and field_inverse_zero: "inverse 0 = 0"
begin

subclass division_ring
  by standard (metis field_inverse field_divide_inverse field_inverse_zero mult.commute)+

subclass idom_divide
  by standard (simp_all add: divide_inverse mult.assoc)

lemma nonzero_mult_divide_cancel_left [simp]: "a ≠ 0 ⟹ a * b / a = b"
  by (simp add: mult.commute [of a])

lemma inverse_mult_distrib [simp]: "inverse (a * b) = inverse a * inverse b"
  by (cases "a = 0"; cases "b = 0") (simp_all add: nonzero_inverse_mult_distrib mult.commute [of "inverse a"])

lemma times_divide_eq_left [simp]: "b / c * a = b * a / c"
  and times_divide_times_eq: "x / y * (z / w) = x * z / (y * w)"
  and inverse_divide [simp]: "inverse (a / b) = b / a"
  and divide_divide_eq_right [simp]: "a / (b / c) = a * c / b"
  and divide_divide_eq_left [simp]: "a / b / c = a / (b * c)"
  by (simp_all only: divide_inverse inverse_mult_distrib inverse_inverse_eq mult_ac)

lemma nonzero_mult_divide_mult_cancel_left [simp]: "c ≠ 0 ⟹ c * a / (c * b) = a / b"
  by (simp flip: divide_divide_eq_left)

lemma nonzero_mult_divide_mult_cancel_right [simp]: "c ≠ 0 ⟹ a * c / (b * c) = a / b"
  and nonzero_mult_divide_mult_cancel_left2 [simp]: "c ≠ 0 ⟹ c * a / (b * c) = a / b"
  and nonzero_mult_divide_mult_cancel_right2 [simp]: "c ≠ 0 ⟹ a * c / (c * b) = a / b"
  by (simp_all add: mult.commute [of _ c])

lemma nonzero_divide_mult_cancel_left [simp]: "a ≠ 0 ⟹ a / (a * b) = 1 / b"
  and nonzero_divide_mult_cancel_right [simp]: "b ≠ 0 ⟹ b / (a * b) = 1 / a"
  by (metis nonzero_mult_divide_mult_cancel_left mult_1 mult.commute)+

lemma add_frac_eq: "⟦y ≠ 0; z ≠ 0⟧ ⟹ x / y + w / z = (x * z + w * y) / (y * z)"
  and diff_frac_eq: "⟦y ≠ 0; z ≠ 0⟧ ⟹ x / y - w / z = (x * z - w * y) / (y * z)"
  by (simp_all add: add_divide_distrib diff_divide_distrib)

lemma frac_eq_eq: "⟦y ≠ 0; z ≠ 0⟧ ⟹ x / y = w / z ⟷ x * z = w * y"
  by (simp add: nonzero_divide_eq_eq nonzero_eq_divide_eq)

lemma power_inverse [field_simps]: "inverse a ^ n = inverse (a ^ n)"
  and power_divide [field_simps]: "(a / b) ^ n = a ^ n / b ^ n"
  by (induct n) (simp_all add: mult_ac)

end

section ‹Ordered fields›

class linordered_field = field + linordered_idom
begin

lemma inverse_positive_iff_positive [simp]: "0 < inverse a ⟷ 0 < a"
  and inverse_negative_iff_negative [simp]: "inverse a < 0 ⟷ a < 0"
  using zero_less_mult_iff [of a "inverse a"] less_not_sym [of a 0] less_not_sym [of "inverse a" 0]
  by (cases "a = 0"; auto)+

lemma inverse_nonnegative_iff_nonnegative [simp]: "0 ≤ inverse a ⟷ 0 ≤ a"
  and inverse_nonpositive_iff_nonpositive [simp]: "inverse a ≤ 0 ⟷ a ≤ 0"
  by (simp_all flip: not_less)

lemma zero_less_divide_iff: "0 < a / b ⟷ 0 < a ∧ 0 < b ∨ a < 0 ∧ b < 0"
  and divide_less_0_iff: "a / b < 0 ⟷ 0 < a ∧ b < 0 ∨ a < 0 ∧ 0 < b"
  and zero_le_divide_iff: "0 ≤ a / b ⟷ 0 ≤ a ∧ 0 ≤ b ∨ a ≤ 0 ∧ b ≤ 0"
  and divide_le_0_iff: "a / b ≤ 0 ⟷ 0 ≤ a ∧ b ≤ 0 ∨ a ≤ 0 ∧ 0 ≤ b"
  and divide_pos_pos [simp]: "⟦0 < x; 0 < y⟧ ⟹ 0 < x / y"
  and divide_nonneg_nonneg [simp]: "⟦0 ≤ x; 0 ≤ y⟧ ⟹ 0 ≤ x / y"
  by (simp_all add: divide_inverse zero_less_mult_iff mult_less_0_iff zero_le_mult_iff mult_le_0_iff)

lemma pos_le_divide_eq [field_simps]: "0 < c ⟹ a ≤ b / c ⟷ a * c ≤ b"
  and pos_divide_le_eq [field_simps]: "0 < c ⟹ b / c ≤ a ⟷ b ≤ a * c"
  using mult_le_cancel_right_pos [of c a "b / c"] mult_le_cancel_right_pos [of c "b / c" a]
  by (simp_all add: less_imp_not_eq2)

lemma neg_le_divide_eq [field_simps]: "c < 0 ⟹ a ≤ b / c ⟷ b ≤ a * c"
  and neg_divide_le_eq [field_simps]: "c < 0 ⟹ b / c ≤ a ⟷ a * c ≤ b"
  using pos_le_divide_eq [of "- c" a "- b"] pos_divide_le_eq [of "- c" "- b" a] by simp_all

lemma pos_less_divide_eq [field_simps]: "0 < c ⟹ a < b / c ⟷ a * c < b"
  and pos_divide_less_eq [field_simps]: "0 < c ⟹ b / c < a ⟷ b < a * c"
  and neg_less_divide_eq [field_simps]: "c < 0 ⟹ a < b / c ⟷ b < a * c"
  and neg_divide_less_eq [field_simps]: "c < 0 ⟹ b / c < a ⟷ a * c < b"
  by (metis not_le pos_le_divide_eq pos_divide_le_eq neg_le_divide_eq neg_divide_le_eq)+

lemma divide_right_mono: "⟦a ≤ b; 0 ≤ c⟧ ⟹ a / c ≤ b / c" and divide_strict_right_mono: "⟦a < b; 0 < c⟧ ⟹ a / c < b / c"
  by (simp_all add: divide_inverse mult_right_mono mult_strict_right_mono)

lemma inverse_le_iff_le [simp]: "⟦0 < a; 0 < b⟧ ⟹ inverse a ≤ inverse b ⟷ b ≤ a"
  and inverse_less_iff_less [simp]: "⟦0 < a; 0 < b⟧ ⟹ inverse a < inverse b ⟷ b < a"
  by (simp_all add: field_simps)

lemma abs_inverse [simp]: "¦inverse a¦ = inverse ¦a¦"
  by (simp add: abs_if)

lemma abs_divide [simp]: "¦a / b¦ = ¦a¦ / ¦b¦"
  by (simp add: divide_inverse abs_mult)

lemma less_half_sum: "a < b ⟹ a < (a + b) / (1 + 1)" and gt_half_sum: "a < b ⟹ (a + b) / (1 + 1) < b"
  by (simp_all only: pos_less_divide_eq [OF zero_less_two] pos_divide_less_eq [OF zero_less_two] distrib_left
    mult_1_right add_less_cancel_left add_less_cancel_right)

subclass unbounded_dense_linorder
  by standard (metis less_half_sum gt_half_sum less_add_one diff_add_cancel)+

end

lemma divide_for_arith [arith_rule]: "a / b = (x :: 'a::linordered_field) ⟹ b ≠ 0 ∧ b * x = a ∨ b = 0 ∧ x = 0"
  by (hypsubst, cases "b = 0") simp_all

end
