theory Numeral_Facts
  imports Numeral
begin

text ‹Facts about a numeral whose digits are not known. The simplifier's procedures deal with the others.›

section ‹The order of binary numbers›

lemma nat_of_num_pos: "0 < nat_of_num x"
  using nat_of_num_neq_0 [of x] by linarith

lemma num_of_nat_inverse: "0 < n ⟹ nat_of_num (num_of_nat n) = n"
  by (rule nat_of_num_of_nat) linarith

lemma le_num_simps [simp]:
  "num.One ≤ n ⟷ True"
  "num.Bit0 m ≤ num.One ⟷ False"
  "num.Bit1 m ≤ num.One ⟷ False"
  "num.Bit0 m ≤ num.Bit0 n ⟷ m ≤ n"
  "num.Bit0 m ≤ num.Bit1 n ⟷ m ≤ n"
  "num.Bit1 m ≤ num.Bit1 n ⟷ m ≤ n"
  "num.Bit1 m ≤ num.Bit0 n ⟷ m < n"
  and less_num_simps [simp]:
  "m < num.One ⟷ False"
  "num.One < num.Bit0 n ⟷ True"
  "num.One < num.Bit1 n ⟷ True"
  "num.Bit0 m < num.Bit0 n ⟷ m < n"
  "num.Bit0 m < num.Bit1 n ⟷ m ≤ n"
  "num.Bit1 m < num.Bit1 n ⟷ m < n"
  "num.Bit1 m < num.Bit0 n ⟷ m < n"
  and le_num_One_iff: "m ≤ num.One ⟷ m = num.One"
  using nat_of_num_pos [of m] nat_of_num_pos [of n]
  unfolding less_eq_num_def less_num_def num_eq_iff nat_of_num.simps by linarith+

lemmas eq_num_simps = num.inject num.distinct

section ‹Against 0 and 1›

lemma numeral_eq_one_iff [simp]: "numeral n = (1 :: 'a::semiring_char_0) ⟷ n = num.One"
  and one_eq_numeral_iff [simp]: "(1 :: 'a) = numeral n ⟷ num.One = n"
  by (subst numeral_One [symmetric], rule numeral_eq_iff)+

lemma numeral_neq_zero [simp]: "numeral n ≠ (0 :: 'a::semiring_char_0)"
  using of_nat_neq_0 [of "pred_numeral n", where 'a = 'a] by (metis numeral_eq_Suc of_nat_numeral)

lemma zero_neq_numeral: "(0 :: 'a::semiring_char_0) ≠ numeral n"
  by (rule numeral_neq_zero [symmetric])

lemma numeral_le_one_iff: "numeral n ≤ (1 :: 'a::linordered_nonzero_semiring) ⟷ n ≤ num.One"
  and one_less_numeral_iff: "(1 :: 'a) < numeral n ⟷ num.One < n"
  by (subst numeral_One [symmetric], rule numeral_le_iff numeral_less_iff)+

lemma one_le_numeral: "(1 :: 'a::linordered_nonzero_semiring) ≤ numeral n"
  by (subst numeral_One [symmetric], unfold numeral_le_iff, simp)

lemma zero_less_numeral [simp]: "(0 :: 'a::linordered_nonzero_semiring) < numeral n"
  by (rule less_le_trans [OF zero_less_one one_le_numeral])

lemma zero_le_numeral [simp]: "(0 :: 'a::linordered_nonzero_semiring) ≤ numeral n"
  and not_numeral_le_zero [simp]: "¬ numeral n ≤ (0 :: 'a)"
  and not_numeral_less_zero [simp]: "¬ numeral n < (0 :: 'a)"
  and not_numeral_less_one: "¬ numeral n < (1 :: 'a)"
  by (metis zero_less_numeral one_le_numeral less_imp_le not_le)+

lemmas eq_numeral_simps = numeral_eq_iff numeral_eq_one_iff one_eq_numeral_iff numeral_neq_zero zero_neq_numeral
  and le_numeral_simps = numeral_le_iff one_le_numeral numeral_le_one_iff zero_le_numeral not_numeral_le_zero
  and less_numeral_simps = numeral_less_iff one_less_numeral_iff not_numeral_less_one zero_less_numeral
    not_numeral_less_zero

lemma of_nat_eq_numeral_iff [simp]: "of_nat k = (numeral n :: 'a::semiring_char_0) ⟷ k = numeral n"
  by (subst of_nat_numeral [symmetric], rule of_nat_eq_iff)

lemma numeral_nat_le_iff: "numeral n ≤ (of_nat k :: 'a::linordered_nonzero_semiring) ⟷ numeral n ≤ k"
  and of_nat_le_numeral_iff: "of_nat k ≤ (numeral n :: 'a) ⟷ k ≤ numeral n"
  and numeral_nat_less_iff: "numeral n < (of_nat k :: 'a) ⟷ numeral n < k"
  and of_nat_less_numeral_iff: "of_nat k < (numeral n :: 'a) ⟷ k < numeral n"
  by (subst of_nat_numeral [symmetric], rule of_nat_le_iff of_nat_less_iff)+

section ‹Negative numerals›

lemma mult_minus1: "- 1 * z = - (z :: 'a::ring_1)"
  and mult_minus1_right: "z * - 1 = - z"
  and mult_neg_numeral_simps:
    "- numeral m * - numeral n = (numeral (m * n) :: 'a)"
    "- numeral m * numeral n = (- numeral (m * n) :: 'a)"
    "numeral m * - numeral n = (- numeral (m * n) :: 'a)"
  by (simp_all add: numeral_mult)

lemma numeral_neq_neg_numeral: "numeral m ≠ (- numeral n :: 'a::ring_char_0)"
  and neg_numeral_neq_numeral: "- numeral m ≠ (numeral n :: 'a)"
  and numeral_neq_neg_one: "numeral n ≠ (- 1 :: 'a)"
  and neg_numeral_neq_one: "- numeral n ≠ (1 :: 'a)"
  and neg_numeral_neq_zero: "- numeral n ≠ (0 :: 'a)"
  and one_neq_neg_one: "1 ≠ (- 1 :: 'a)"
  and neg_one_neq_one: "- 1 ≠ (1 :: 'a)"
  and neg_numeral_eq_iff: "- numeral m = (- numeral n :: 'a) ⟷ m = n"
  by (simp_all only: neg_equal_iff_equal neg_equal_0_iff_equal numeral_eq_iff)
     (simp_all only: eq_neg_iff_add_eq_0 neg_eq_iff_add_eq_0 add_numeral_special numeral_plus_numeral numeral_neq_zero
       not_False_eq_True)

lemma neg_numeral_less_zero: "- numeral n < (0 :: 'a::linordered_idom)"
  and neg_numeral_le_zero: "- numeral n ≤ (0 :: 'a)"
  and neg_numeral_less_numeral: "- numeral m < (numeral n :: 'a)"
  and neg_numeral_le_numeral: "- numeral m ≤ (numeral n :: 'a)"
  and neg_numeral_less_one: "- numeral m < (1 :: 'a)"
  and neg_one_less_numeral: "- 1 < (numeral m :: 'a)"
  and neg_numeral_le_neg_one: "- numeral m ≤ (- 1 :: 'a)"
  by linarith+

lemma neg_numeral_le_iff: "- numeral m ≤ (- numeral n :: 'a::linordered_idom) ⟷ n ≤ m"
  and neg_numeral_less_iff: "- numeral m < (- numeral n :: 'a) ⟷ n < m"
  and abs_numeral: "¦numeral n¦ = (numeral n :: 'a)"
  and abs_neg_numeral: "¦- numeral n¦ = (numeral n :: 'a)"
  by (simp_all add: numeral_le_iff numeral_less_iff)

text ‹Without characteristic 0, whether two numerals are equal comes down to whether one is zero.›

definition iszero :: "'a::ring_1 ⇒ bool" where
  "iszero z ⟷ z = 0"

lemma iszero_0 [simp]: "iszero (0 :: 'a::ring_1)"
  and not_iszero_1 [simp]: "¬ iszero (1 :: 'a)"
  and iszero_neg_numeral [simp]: "iszero (- numeral w :: 'a) ⟷ iszero (numeral w :: 'a)"
  and eq_iff_iszero_diff: "x = y ⟷ iszero (x - y :: 'a)"
  by (simp_all add: iszero_def)

lemma not_iszero_numeral [simp]: "¬ iszero (numeral w :: 'a::ring_char_0)"
  by (simp add: iszero_def)

section ‹Sums and products with a numeral›

lemma distrib_left_numeral [simp]: "numeral v * (b + c) = numeral v * b + numeral v * (c :: 'a::{numeral, semiring})"
  and distrib_right_numeral [simp]: "(a + b) * numeral v = a * numeral v + b * numeral v"
  by (rule distrib_left distrib_right)+

lemma right_diff_distrib_numeral [simp]: "numeral v * (b - c) = numeral v * b - numeral v * (c :: 'a::{numeral, ring})"
  and left_diff_distrib_numeral [simp]: "(a - b) * numeral v = a * numeral v - b * numeral v"
  by (rule right_diff_distrib left_diff_distrib)+

lemma mult_numeral_left: "numeral v * (numeral w * z) = numeral (v * w) * (z :: 'a::semiring_numeral)"
  by (simp only: numeral_mult mult.assoc)

section ‹Numerals as successors›

lemma Suc_numeral: "Suc (numeral n) = numeral (n + num.One)"
  and numerals: "Numeral1 = (1 :: nat)" "2 = Suc (Suc 0)"
  by (simp_all add: numeral_add numeral_digits)

lemma pred_numeral_simps:
  "pred_numeral num.One = 0"
  "pred_numeral (num.Bit0 k) = numeral (Num.BitM k)"
  "pred_numeral (num.Bit1 k) = numeral (num.Bit0 k)"
  using Suc_numeral [of "Num.BitM k"] unfolding BitM_plus_one pred_numeral_def numeral_digits by linarith+

lemma numeral_as_Suc:
  "Numeral1 = Suc 0"
  "numeral (num.Bit0 n) = Suc (numeral (Num.BitM n))"
  "numeral (num.Bit1 n) = Suc (numeral (num.Bit0 n))"
  by (simp, simp_all only: Suc_numeral BitM_plus_one add_num_simps)

lemmas numeral_nat = numeral_as_Suc BitM.simps One_nat_def

lemmas arith_simps = add_num_simps mult_num_simps numeral_plus_numeral numeral_times_numeral mult_neg_numeral_simps
    add_0_left add_0_right minus_zero diff_0 diff_0_right mult_zero_left mult_zero_right BitM.simps
  and rel_simps = le_num_simps less_num_simps eq_num_simps le_numeral_simps less_numeral_simps eq_numeral_simps

lemmas semiring_norm = Let_def arith_simps rel_simps if_False if_True add_Suc add_numeral_left mult_numeral_left
  numeral_One [symmetric]

end
