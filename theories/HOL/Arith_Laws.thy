theory Arith_Laws
  imports Num
begin

text ‹The laws against which the kernel checks what the arithmetic procedures compute. ‹arith_setup› finds them by
  their names. A type gets those whose sort it has, and these decide what the procedures do on it.›

section ‹Calculating digit by digit›

lemma arith_law.suc_one: "num.One + num.One = num.Bit0 num.One"
  and arith_law.suc_even: "num.Bit0 a + num.One = num.Bit1 a"
  and arith_law.mult_top: "num.One * b = b"
  by simp_all

lemma arith_law.suc_odd: "a + num.One = c ⟹ num.Bit1 a + num.One = num.Bit0 c"
  and arith_law.add_top: "b + num.One = c ⟹ num.One + b = c"
  and arith_law.add_00: "a + b = c ⟹ num.Bit0 a + num.Bit0 b = num.Bit0 c"
  and arith_law.add_01: "a + b = c ⟹ num.Bit0 a + num.Bit1 b = num.Bit1 c"
  and arith_law.add_10: "a + b = c ⟹ num.Bit1 a + num.Bit0 b = num.Bit1 c"
  and arith_law.add_11: "a + b + num.One = c ⟹ num.Bit1 a + num.Bit1 b = num.Bit0 c"
  and arith_law.carry_top: "⟦a + b = c; c + num.One = d⟧ ⟹ a + b + num.One = d"
  and arith_law.carry_00: "a + b = c ⟹ num.Bit0 a + num.Bit0 b + num.One = num.Bit1 c"
  and arith_law.carry_01: "a + b + num.One = c ⟹ num.Bit0 a + num.Bit1 b + num.One = num.Bit0 c"
  and arith_law.carry_10: "a + b + num.One = c ⟹ num.Bit1 a + num.Bit0 b + num.One = num.Bit0 c"
  and arith_law.carry_11: "a + b + num.One = c ⟹ num.Bit1 a + num.Bit1 b + num.One = num.Bit1 c"
  by (simp_all add: add_One_commute)

lemma arith_law.mult_even: "a * b = c ⟹ num.Bit0 a * b = num.Bit0 c"
  and arith_law.mult_odd: "⟦a * b = c; num.Bit0 c + b = d⟧ ⟹ num.Bit1 a * b = d"
  by (hypsubst; unfold num_as_nat nat_of_num.simps; simp add: distrib_right add_ac)+

section ‹Literals›

lemma arith_law.one_plus_one: "1 + 1 = (2 :: 'a::numeral)"
  and arith_law.one_plus: "a + num.One = c ⟹ 1 + numeral a = (numeral c :: 'a)"
  and arith_law.plus_one: "a + num.One = c ⟹ numeral a + 1 = (numeral c :: 'a)"
  and arith_law.add_numerals: "a + b = c ⟹ numeral a + numeral b = (numeral c :: 'a)"
  by (simp_all only: add_numeral_special numeral_plus_numeral add_One_commute)

lemma arith_law.mult_numerals: "a * b = c ⟹ numeral a * numeral b = (numeral c :: 'a::semiring_numeral)"
  and arith_law.mult_numerals_swapped: "a * b = c ⟹ numeral b * numeral a = (numeral c :: 'a)"
  by (simp_all only: numeral_times_numeral num_mult_commute [of b a])

lemmas arith_law.add_zero_left = add_0_left and arith_law.add_zero_right = add_0_right
  and arith_law.mult_zero_left = mult_zero_left and arith_law.mult_zero_right = mult_zero_right
  and arith_law.mult_one_left = mult_1_left and arith_law.mult_one_right = mult_1_right

lemma arith_law.minus_exact: "b + c = a ⟹ a - b = (c :: 'a::cancel_comm_monoid_add)"
  by (hypsubst, rule add_diff_cancel_left')

lemma arith_law.distinct_sums: "⟦a + s = c; b + s = d; c ≠ d⟧ ⟹ a ≠ (b :: 'a::plus)"
  by blast

subsection ‹Signs›

lemma arith_law.add_negatives: "b + a = c ⟹ - a + - b = - (c :: 'a::group_add)"
  and arith_law.add_small_negative: "c + b = a ⟹ a + - b = c"
  and arith_law.add_large_negative: "c + a = b ⟹ a + - b = - c"
  and arith_law.add_to_small_negative: "a + c = b ⟹ - a + b = c"
  and arith_law.add_to_large_negative: "b + c = a ⟹ - a + b = - c"
  by (hypsubst; simp only: minus_add add.assoc right_minus left_minus add_0_right minus_add_cancel add_minus_cancel)+

lemmas arith_law.negate_zero = minus_zero and arith_law.negate_negative = minus_minus
  and arith_law.minus_as_sum = diff_conv_add_uminus

lemma arith_law.mult_negative_left: "a * b = c ⟹ - a * b = - (c :: 'a::ring_1)"
  and arith_law.mult_negative_right: "a * b = c ⟹ a * - b = - c"
  and arith_law.mult_negatives: "a * b = c ⟹ - a * - b = c"
  and arith_law.negate_as_product: "- a = - 1 * a"
  by simp_all

subsection ‹The embedding of the natural numbers›

lemmas arith_law.embed_zero = of_nat_0 and arith_law.embed_one = of_nat_1 and arith_law.embed_numeral = of_nat_numeral
  and arith_law.embed_le = of_nat_mono

lemma arith_law.embed_sum: "⟦of_nat m = a; of_nat n = b⟧ ⟹ of_nat (m + n) = a + (b :: 'a::semiring_1)"
  and arith_law.embed_product: "⟦of_nat m = a; of_nat n = b⟧ ⟹ of_nat (m * n) = a * b"
  by simp_all

lemma arith_law.embedded_distinct: "⟦m ≠ n; of_nat m = a; of_nat n = b⟧ ⟹ a ≠ (b :: 'a::semiring_char_0)"
  by hypsubst simp

lemma arith_law.embedded_less: "⟦m < n; of_nat m = a; of_nat n = b⟧ ⟹ a < (b :: 'a::linordered_nonzero_semiring)"
  and arith_law.embedded_nonnegative: "of_nat n = a ⟹ 0 ≤ a"
  by (hypsubst, simp)+

subsection ‹Comparing›

lemma arith_law.le_by_difference: "⟦a + d = b; 0 ≤ d⟧ ⟹ a ≤ (b :: 'a::linordered_nonzero_semiring)"
  by (hypsubst, erule add_increasing2, rule order_refl)

lemma arith_law.not_le: "b < a ⟹ ¬ a ≤ (b :: 'a::linordered_nonzero_semiring)"
  and arith_law.not_less: "b ≤ a ⟹ ¬ a < b"
  and arith_law.less_not_equal: "a < b ⟹ a ≠ b"
  and arith_law.greater_not_equal: "b < a ⟹ a ≠ b"
  and arith_law.trichotomy: "a = b ∨ a < b ∨ b < a"
  by (metis not_le less_irrefl less_linear)+

lemma arith_law.less_by_successor: "⟦a + 1 = c; c ≤ b⟧ ⟹ a < (b :: 'a::linordered_semidom)"
  by (hypsubst, erule less_le_trans [OF less_add_one])

section ‹Normalising polynomials›

lemma arith_law.atom_form: "a = 1 * (a * 1) + (0 :: 'a::comm_semiring_1)"
  and arith_law.literal_form: "a = a * 1 + 0"
  by simp_all

lemma arith_law.sum_left: "p + q = r ⟹ t + p + q = t + (r :: 'a::comm_semiring_1)"
  and arith_law.sum_right: "p + q = r ⟹ p + (t + q) = t + r"
  and arith_law.sum_both: "⟦a + b = c; p + q = r⟧ ⟹ a * m + p + (b * m + q) = c * m + r"
  and arith_law.factor_left: "m * n = k ⟹ a * m * n = a * k"
  and arith_law.factor_right: "m * n = k ⟹ m * (a * n) = a * k"
  and arith_law.scale_sum: "⟦a * b = c; m * n = k; a * m * p = r⟧ ⟹ a * m * (b * n + p) = c * k + r"
  and arith_law.product_sum: "⟦t * q = u; p * q = v; u + v = r⟧ ⟹ (t + p) * q = r"
  by (hypsubst; simp add: distrib_left distrib_right add_ac mult_ac)+

lemma arith_law.sum_cancel: "⟦a + b = 0; p + q = r⟧ ⟹ a * m + p + (b * m + q) = (r :: 'a::comm_semiring_1)"
  by (drule (1) arith_law.sum_both [where m = m]) (simp only: mult_zero_left add_0_left)

section ‹Adding up inequalities›

lemmas arith_law.equal_le = eq_refl and arith_law.less_le = less_imp_le
  and arith_law.scale_le = mult_left_mono and arith_law.add_less = add_less_le_mono

lemma arith_law.add_le: "⟦a ≤ b; c ≤ d⟧ ⟹ a + c ≤ b + (d :: 'a::linordered_semidom)"
  by (rule add_mono)

lemma arith_law.scale_less: "⟦a < b; 1 ≤ c⟧ ⟹ c * a < c * (b :: 'a::linordered_semidom)"
  by (erule mult_strict_left_mono, erule less_le_trans [OF zero_less_one])

lemma arith_law.absurd: "⟦a ≤ b; a = b + k; (1 :: 'a::linordered_semidom) ≤ k⟧ ⟹ False"
  by (hypsubst, drule add_le_same_cancel1 [THEN iffD1], drule (1) order_trans, simp)

lemma balanced_le: "l + b = a + r ⟹ l ≤ r ⟷ a ≤ (b :: 'a::linordered_semidom)"
  by (metis add_le_cancel_right add_le_cancel_left add.commute)

lemma balanced_less: "l + b = a + r ⟹ l < r ⟷ a < (b :: 'a::linordered_semidom)"
  by (metis add_less_cancel_right add_less_cancel_left add.commute)

text ‹What a dense type says of natural numbers alone holds of them.›

lemma arith_law.reflect_le: "⟦l ≤ r; l + of_nat n = r + (of_nat m :: 'a::linordered_semidom)⟧ ⟹ m ≤ n"
  unfolding add.commute [of r] by (drule balanced_le) simp

lemma arith_law.reflect_less: "⟦l < r; l + of_nat n = r + (of_nat m :: 'a::linordered_semidom)⟧ ⟹ m + 1 ≤ n"
  unfolding add.commute [of r] by (drule balanced_less) (simp add: less_nat_def)

section ‹Cancelling›

lemma arith_law.cancel_summands: "l + b = a + r ⟹ l = r ⟷ a = (b :: 'a::cancel_comm_monoid_add)"
  by (metis add_left_cancel add.commute)

lemma arith_law.cancel_minus: "a + d = c + b ⟹ a - b = c - (d :: 'a::cancel_comm_monoid_add)"
  by (metis add_diff_cancel_right add.commute)

lemma arith_law.cancel_le: "⟦l + g * b = g * a + r; 1 ≤ g⟧ ⟹ l ≤ r ⟷ a ≤ (b :: 'a::linordered_semidom)"
  and arith_law.cancel_less: "⟦l + g * b = g * a + r; 1 ≤ g⟧ ⟹ l < r ⟷ a < b"
  by (drule less_le_trans [OF zero_less_one],
      metis balanced_le balanced_less mult_le_cancel_left_pos mult_less_cancel_left_pos)+

lemma cancel_equal_by_order: "⟦l + g * b = g * a + r; 0 ≠ g⟧ ⟹ l = r ⟷ a = (b :: 'a::linordered_semidom)"
proof (drule arith_law.cancel_summands, erule ssubst)
  have "g * x = g * (x + k) ⟹ 0 ≠ g ⟹ k = 0" for x k by (simp add: distrib_left)
  then show "0 ≠ g ⟹ g * a = g * b ⟷ a = b" by (metis linear le_add_diff_inverse add_0_right)
qed

lemma cancel_equal_in_domain:
  "⟦l + g * b = g * a + r; 0 ≠ g⟧ ⟹ l = r ⟷ a = (b :: 'a::{idom, ring_char_0})"
  by (drule arith_law.cancel_summands) auto

lemmas arith_law.cancel_equal = cancel_equal_by_order cancel_equal_in_domain

end
