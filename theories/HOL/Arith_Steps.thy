theory Arith_Steps
  imports Instance_Names
begin

text ‹Single steps of calculation on ‹nat› and ‹int›, for tactics that cite them by name. Our own procedures use the
  laws of ‹Arith_Laws›, which hold for every type of a class.›

section ‹Natural numbers›

lemma
  fixes a b c d k p q r t w x y z :: nat
  shows nat_arith.absurd: "⟦a ≤ b; a = b + k; 1 ≤ k⟧ ⟹ False"
    and nat_arith.add_le: "⟦a ≤ b; c ≤ d⟧ ⟹ a + c ≤ b + d"
    and nat_arith.add_swap: "a + b = c ⟹ b + a = c"
    and nat_arith.add_zero_left: "0 + a = a"
    and nat_arith.atom_form: "a = 1 * (a * 1) + 0"
    and nat_arith.cancel_minus: "a + d = c + b ⟹ a - b = c - d"
    and nat_arith.carry_top: "⟦x + y = z; Suc z = w⟧ ⟹ Suc (x + y) = w"
    and nat_arith.equal_le: "a = b ⟹ a ≤ b"
    and nat_arith.greater_not_equal: "b < a ⟹ a ≠ b"
    and nat_arith.le_by_difference: "⟦a + d = b; 0 ≤ d⟧ ⟹ a ≤ b"
    and nat_arith.less_by_successor: "⟦a + 1 = c; c ≤ b⟧ ⟹ a < b"
    and nat_arith.less_not_equal: "a < b ⟹ a ≠ b"
    and nat_arith.literal_form: "a = a * 1 + 0"
    and nat_arith.minus_exact: "b + c = a ⟹ a - b = c"
    and nat_arith.mult_one_left: "1 * a = a"
    and nat_arith.mult_one_right: "a * 1 = a"
    and nat_arith.mult_zero_left: "0 * a = 0"
    and nat_arith.mult_zero_right: "a * 0 = 0"
    and nat_arith.not_le: "b < a ⟹ ¬ a ≤ b"
    and nat_arith.not_less: "b ≤ a ⟹ ¬ a < b"
    and nat_arith.one_plus: "Suc x = y ⟹ 1 + x = y"
    and nat_arith.power_one: "a ^ 1 = a"
    and nat_arith.power_zero: "a ^ 0 = 1"
    and nat_arith.sum_left: "p + q = r ⟹ t + p + q = t + r"
    and nat_arith.sum_right: "p + q = r ⟹ p + (t + q) = t + r"
    and nat_arith.trichotomy: "a = b ∨ a < b ∨ b < a"
  by auto

lemma
  fixes a b c k m n p q r t u v :: nat
  shows nat_arith.factor_left: "m * n = k ⟹ a * m * n = a * k"
    and nat_arith.factor_right: "m * n = k ⟹ m * (a * n) = a * k"
    and nat_arith.mult_swap: "a * b = c ⟹ b * a = c"
    and nat_arith.product_sum: "⟦t * q = u; p * q = v; u + v = r⟧ ⟹ (t + p) * q = r"
    and nat_arith.scale_sum: "⟦a * b = c; m * n = k; a * m * p = r⟧ ⟹ a * m * (b * n + p) = c * k + r"
    and nat_arith.sum_both: "⟦a + b = c; p + q = r⟧ ⟹ a * m + p + (b * m + q) = c * m + r"
  by (auto simp: algebra_simps)

lemma nat_arith.power_sum: "i + j = k ⟹ (a::nat) ^ k = a ^ i * a ^ j"
  by (auto simp: power_add)

lemma
  fixes a b c :: nat
  shows nat_arith.scale_le: "⟦a ≤ b; 0 ≤ c⟧ ⟹ c * a ≤ c * b"
  by (rule mult_left_mono)

lemma
  fixes a b g :: nat
  shows nat_scale_less: "a < b ⟹ g * a + g ≤ g * b"
  using mult_left_mono [of "a + 1" b g] by (simp add: algebra_simps)

lemma
  fixes a b g l r s :: nat
  shows nat_arith.round: "⟦l ≤ r; g * a + r = g * b + l + s; s < g; 0 ≤ g⟧ ⟹ a ≤ b"
  using nat_scale_less [of b a g] by linarith

lemma
  fixes a b g l r :: nat
  shows nat_arith.cancel_equal: "⟦l + g * b = g * a + r; 1 ≤ g⟧ ⟹ l = r = (a = b)"
    and nat_arith.cancel_le: "⟦l + g * b = g * a + r; 1 ≤ g⟧ ⟹ l ≤ r = (a ≤ b)"
    and nat_arith.cancel_less: "⟦l + g * b = g * a + r; 1 ≤ g⟧ ⟹ l < r = (a < b)"
  using nat_scale_less [of a b g] nat_scale_less [of b a g] by (cases a b rule: linorder_cases; simp; linarith)+

lemma nat_arith.add_00:
      "numeral a + numeral b = numeral_nat c ⟹ numeral (num.Bit0 a) + numeral (num.Bit0 b) = numeral_nat (num.Bit0 c)"
  and nat_arith.add_01:
      "numeral a + numeral b = numeral_nat c ⟹ numeral (num.Bit0 a) + numeral (num.Bit1 b) = numeral_nat (num.Bit1 c)"
  and nat_arith.add_10:
      "numeral a + numeral b = numeral_nat c ⟹ numeral (num.Bit1 a) + numeral (num.Bit0 b) = numeral_nat (num.Bit1 c)"
  and nat_arith.add_11:
      "Suc (numeral a + numeral b) = numeral_nat c ⟹ numeral (num.Bit1 a) + numeral (num.Bit1 b) = numeral_nat (num.Bit0 c)"
  and nat_arith.add_top_left: "Suc x = y ⟹ numeral_nat num.One + x = y"
  and nat_arith.add_top_right: "Suc x = y ⟹ x + numeral num.One = y"
  and nat_arith.carry_00:
      "numeral a + numeral b = numeral_nat c ⟹ Suc (numeral (num.Bit0 a) + numeral (num.Bit0 b)) = numeral_nat (num.Bit1 c)"
  and nat_arith.carry_01:
      "Suc (numeral a + numeral b) = numeral_nat c ⟹ Suc (numeral (num.Bit0 a) + numeral (num.Bit1 b)) = numeral_nat (num.Bit0 c)"
  and nat_arith.carry_10:
      "Suc (numeral a + numeral b) = numeral_nat c ⟹ Suc (numeral (num.Bit1 a) + numeral (num.Bit0 b)) = numeral_nat (num.Bit0 c)"
  and nat_arith.carry_11:
      "Suc (numeral a + numeral b) = numeral_nat c ⟹ Suc (numeral (num.Bit1 a) + numeral (num.Bit1 b)) = numeral_nat (num.Bit1 c)"
  and nat_arith.mult_even: "numeral a * x = numeral_nat c ⟹ numeral (num.Bit0 a) * x = numeral_nat (num.Bit0 c)"
  and nat_arith.mult_odd:
      "⟦numeral a * x = numeral_nat c; numeral_nat (num.Bit0 c) + x = y⟧ ⟹ numeral (num.Bit1 a) * x = y"
  and nat_arith.mult_top: "numeral_nat num.One * x = x"
  and nat_arith.suc_even: "Suc (numeral (num.Bit0 a)) = numeral (num.Bit1 a)"
  and nat_arith.suc_odd: "Suc (numeral a) = numeral_nat c ⟹ Suc (numeral (num.Bit1 a)) = numeral_nat (num.Bit0 c)"
  and nat_arith.suc_one: "Suc (numeral num.One) = 2"
  by (simp_all only: numeral_Bit0 numeral_Bit1 numeral_One)

section ‹Integers›

lemma
  fixes a b c d p q r t :: int
  shows int_add_le: "a ≤ b ⟹ a + c ≤ b + c"
    and int_arith.absurd: "⟦a ≤ b; a = b + c; 1 ≤ c⟧ ⟹ False"
    and int_arith.add_large_negative: "a + c = b ⟹ a + - b = - c"
    and int_arith.add_le: "⟦a ≤ b; c ≤ d⟧ ⟹ a + c ≤ b + d"
    and int_arith.add_negatives: "a + b = c ⟹ - a + - b = - c"
    and int_arith.add_small_negative: "c + b = a ⟹ a + - b = c"
    and int_arith.add_swap: "a + b = c ⟹ b + a = c"
    and int_arith.add_zero_left: "0 + a = a"
    and int_arith.add_zero_right: "a + 0 = a"
    and int_arith.atom_form: "a = 1 * (a * 1) + 0"
    and int_arith.equal_le: "a = b ⟹ a ≤ b"
    and int_arith.greater_not_equal: "b < a ⟹ a ≠ b"
    and int_arith.le_by_difference: "⟦a + c = b; 0 ≤ c⟧ ⟹ a ≤ b"
    and int_arith.less_by_successor: "⟦a + 1 = c; c ≤ b⟧ ⟹ a < b"
    and int_arith.less_not_equal: "a < b ⟹ a ≠ b"
    and int_arith.literal_form: "a = a * 1 + 0"
    and int_arith.mult_negative: "a * b = c ⟹ - a * b = - c"
    and int_arith.mult_negatives: "a * b = c ⟹ - a * - b = c"
    and int_arith.mult_one_left: "1 * a = a"
    and int_arith.mult_one_right: "a * 1 = a"
    and int_arith.mult_zero_left: "0 * a = 0"
    and int_arith.mult_zero_right: "a * 0 = 0"
    and int_arith.negate_as_product: "- a = - 1 * a"
    and int_arith.not_le: "b < a ⟹ ¬ a ≤ b"
    and int_arith.not_less: "b ≤ a ⟹ ¬ a < b"
    and int_arith.power_one: "b ^ 1 = b"
    and int_arith.power_zero: "b ^ 0 = 1"
    and int_arith.sum_left: "p + q = r ⟹ t + p + q = t + r"
    and int_arith.sum_right: "p + q = r ⟹ p + (t + q) = t + r"
    and int_arith.trichotomy: "a = b ∨ a < b ∨ b < a"
    and int_le_trans: "⟦a ≤ b; b ≤ c⟧ ⟹ a ≤ c"
  by auto

lemma
  fixes a b c k m n p q r t u v :: int
  shows int_arith.factor_left: "m * n = k ⟹ a * m * n = a * k"
    and int_arith.factor_right: "m * n = k ⟹ m * (a * n) = a * k"
    and int_arith.mult_swap: "a * b = c ⟹ b * a = c"
    and int_arith.product_sum: "⟦t * q = u; p * q = v; u + v = r⟧ ⟹ (t + p) * q = r"
    and int_arith.scale_sum: "⟦a * b = c; m * n = k; a * m * p = r⟧ ⟹ a * m * (b * n + p) = c * k + r"
    and int_arith.sum_both: "⟦a + b = c; p + q = r⟧ ⟹ a * m + p + (b * m + q) = c * m + r"
    and int_arith.sum_cancel: "⟦a + b = 0; p + q = r⟧ ⟹ a * m + p + (b * m + q) = r"
  by (auto simp: algebra_simps add_eq_0_iff)

lemma int_arith.power_sum: "i + j = k ⟹ (b::int) ^ k = b ^ i * b ^ j"
  by (auto simp: power_add)

lemma
  fixes a b c :: int
  shows int_arith.scale_le: "⟦a ≤ b; 0 ≤ c⟧ ⟹ c * a ≤ c * b"
  by (rule mult_left_mono)

lemma
  fixes a b g :: int
  shows int_scale_less: "⟦a < b; 0 ≤ g⟧ ⟹ g * a + g ≤ g * b"
  using mult_left_mono [of "a + 1" b g] by (simp add: algebra_simps)

lemma
  fixes a b g l r s :: int
  shows int_arith.round: "⟦l ≤ r; g * a + r = g * b + l + s; s < g; 0 ≤ g⟧ ⟹ a ≤ b"
  using int_scale_less [of b a g] by linarith

lemma
  fixes a b g l r :: int
  shows int_arith.cancel_equal: "⟦l + g * b = g * a + r; 1 ≤ g⟧ ⟹ l = r = (a = b)"
    and int_arith.cancel_le: "⟦l + g * b = g * a + r; 1 ≤ g⟧ ⟹ l ≤ r = (a ≤ b)"
    and int_arith.cancel_less: "⟦l + g * b = g * a + r; 1 ≤ g⟧ ⟹ l < r = (a < b)"
  using int_scale_less [of a b g] int_scale_less [of b a g] by (cases a b rule: linorder_cases; simp; linarith)+

lemma int_arith.add_embedded: "⟦m + n = k; int m = a; int n = b; int k = c⟧ ⟹ a + b = c"
  and int_arith.embed_le: "m ≤ n ⟹ int m ≤ int n"
  and int_arith.embed_one: "int 1 = 1"
  and int_arith.embed_product: "⟦int m = a; int n = b⟧ ⟹ int (m * n) = a * b"
  and int_arith.embed_sum: "⟦int m = a; int n = b⟧ ⟹ int (m + n) = a + b"
  and int_arith.embed_zero: "int 0 = 0"
  and int_arith.mult_embedded: "⟦m * n = k; int m = a; int n = b; int k = c⟧ ⟹ a * b = c"
  and int_arith.nonnegative: "int n = a ⟹ 0 ≤ a"
  by auto

lemma int_arith.embed_numeral: "int (numeral k) = numeral k"
  and int_numeral_for_arith: "numeral k = a ⟹ a = int (numeral k)"
  by auto

section ‹Binary numbers as a copy of the natural numbers›

abbreviation (input) "Rep_num ≡ pred_numeral"

definition Abs_num :: "nat ⇒ num" where
  "Abs_num n = num_of_nat (Suc n)"

lemma Abs_num_inverse: "y ∈ UNIV ⟹ Rep_num (Abs_num y) = y"
  and Rep_num_inverse: "Abs_num (Rep_num x) = x"
  unfolding Abs_num_def pred_numeral_def nat_of_num_numeral [symmetric]
  by (simp_all add: nat_of_num_inverse nat_of_num_of_nat nat_of_num_neq_0 [unfolded neq0_conv]
    del: num_of_nat.simps)

lemma Abs_num_cases: "(⋀y. ⟦x = Abs_num y; y ∈ UNIV⟧ ⟹ P) ⟹ P"
  and Rep_num: "Rep_num x ∈ UNIV"
  and Rep_num_cases: "⟦y ∈ UNIV; ⋀x. y = Rep_num x ⟹ P⟧ ⟹ P"
  by (metis Rep_num_inverse Abs_num_inverse UNIV_I)+

lemma Abs_num_inject: "⟦x ∈ UNIV; y ∈ UNIV⟧ ⟹ Abs_num x = Abs_num y = (x = y)"
  by (metis Abs_num_inverse)

lemma Rep_num_inject: "Rep_num x = Rep_num y = (x = y)"
  by (metis Rep_num_inverse)

lemma Abs_num_induct: "(⋀y. y ∈ UNIV ⟹ P (Abs_num y)) ⟹ P x"
  by (metis Rep_num_inverse UNIV_I)

lemma Rep_num_induct: "⟦y ∈ UNIV; ⋀x. P (Rep_num x)⟧ ⟹ P y"
  by (metis Abs_num_inverse)

lemma num_bit0_def: "num.Bit0 k = Abs_num (pred_numeral k + numeral k)"
  and num_bit1_def: "num.Bit1 k = Abs_num (numeral k + numeral k)"
  and num_one_def: "num.One = Abs_num 0"
  by (subst Rep_num_inject [symmetric], simp add: Abs_num_inverse,
    unfold pred_numeral_def numeral_Bit0 numeral_Bit1 numeral_One, linarith)+

hide_const Rep_num Abs_num
hide_fact Abs_num_def

end
