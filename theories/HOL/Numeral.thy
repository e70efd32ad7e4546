theory Numeral
  imports Nat_Semiring
begin

text ‹Binary numerals, and the laws against which the kernel checks what the arithmetic procedures compute
  for natural numbers. The command ‹arith_setup› finds these laws by their names.›

section ‹Binary numbers›

text ‹A value of type ‹num› stands for a positive number. It is written as a leading ‹num_one›, to which
  ‹num_bit0› and ‹num_bit1› append digits.›

typedef num = "UNIV :: nat set"
  by (rule exI, rule UNIV_I)

definition pred_numeral :: "num ⇒ nat" where
  "pred_numeral k = Rep_num k"

definition numeral_nat :: "num ⇒ nat" where
  numeral_eq_Suc: "numeral_nat k = Suc (pred_numeral k)"

definition num_one :: num where
  "num_one = Abs_num 0"

definition num_bit0 :: "num ⇒ num" where
  "num_bit0 k = Abs_num (pred_numeral k + numeral_nat k)"

definition num_bit1 :: "num ⇒ num" where
  "num_bit1 k = Abs_num (numeral_nat k + numeral_nat k)"

consts numeral :: "num ⇒ 'a"

adhoc_overloading numeral ⇌ numeral_nat

lemma numeral_digits:
  "numeral num_one = Suc 0"
  "numeral (num_bit0 k) = numeral k + numeral k"
  "numeral (num_bit1 k) = Suc (numeral k + numeral k)"
  by (simp_all add: numeral_eq_Suc pred_numeral_def num_one_def num_bit0_def num_bit1_def Abs_num_inverse)

hide_const Rep_num Abs_num

section ‹Calculating digit by digit›

lemma nat_arith.suc_one: "Suc (numeral num_one) = numeral (num_bit0 num_one)"
  and nat_arith.suc_even: "Suc (numeral (num_bit0 a)) = numeral (num_bit1 a)"
  and nat_arith.one_plus_one: "1 + 1 = numeral (num_bit0 num_one)"
  and nat_arith.mult_top: "numeral num_one * x = x"
  and nat_arith.suc_as_sum: "Suc x = x + 1"
  by (simp_all add: numeral_digits)

lemma nat_arith.suc_odd: "Suc (numeral a) = numeral c ⟹ Suc (numeral (num_bit1 a)) = numeral (num_bit0 c)"
  and nat_arith.add_00:
    "numeral a + numeral b = numeral c ⟹ numeral (num_bit0 a) + numeral (num_bit0 b) = numeral (num_bit0 c)"
  and nat_arith.add_01:
    "numeral a + numeral b = numeral c ⟹ numeral (num_bit0 a) + numeral (num_bit1 b) = numeral (num_bit1 c)"
  and nat_arith.add_10:
    "numeral a + numeral b = numeral c ⟹ numeral (num_bit1 a) + numeral (num_bit0 b) = numeral (num_bit1 c)"
  and nat_arith.add_11:
    "Suc (numeral a + numeral b) = numeral c ⟹
     numeral (num_bit1 a) + numeral (num_bit1 b) = numeral (num_bit0 c)"
  and nat_arith.carry_00:
    "numeral a + numeral b = numeral c ⟹
     Suc (numeral (num_bit0 a) + numeral (num_bit0 b)) = numeral (num_bit1 c)"
  and nat_arith.carry_01:
    "Suc (numeral a + numeral b) = numeral c ⟹
     Suc (numeral (num_bit0 a) + numeral (num_bit1 b)) = numeral (num_bit0 c)"
  and nat_arith.carry_10:
    "Suc (numeral a + numeral b) = numeral c ⟹
     Suc (numeral (num_bit1 a) + numeral (num_bit0 b)) = numeral (num_bit0 c)"
  and nat_arith.carry_11:
    "Suc (numeral a + numeral b) = numeral c ⟹
     Suc (numeral (num_bit1 a) + numeral (num_bit1 b)) = numeral (num_bit1 c)"
  and nat_arith.mult_even: "numeral a * x = numeral c ⟹ numeral (num_bit0 a) * x = numeral (num_bit0 c)"
  and nat_arith.mult_odd:
    "⟦numeral a * x = numeral c; numeral (num_bit0 c) + x = y⟧ ⟹ numeral (num_bit1 a) * x = y"
  by (drule sym, simp add: numeral_digits add_mult_distrib add_mult_distrib2 nat_add_ac)+

lemma nat_arith.one_plus: "Suc x = y ⟹ 1 + x = y"
  and nat_arith.add_top_left: "Suc x = y ⟹ numeral num_one + x = y"
  and nat_arith.add_top_right: "Suc x = y ⟹ x + numeral num_one = y"
  and nat_arith.carry_top: "⟦x + y = z; Suc z = w⟧ ⟹ Suc (x + y) = w"
  and nat_arith.predecessor: "1 + x = numeral k ⟹ pred_numeral k = x"
  by (simp_all add: numeral_digits(1) numeral_eq_Suc [of k])

section ‹Normalising polynomials›

lemma nat_arith.add_zero_left: "0 + a = a"
  and nat_arith.add_zero_right: "a + 0 = a"
  and nat_arith.mult_zero_left: "0 * a = 0"
  and nat_arith.mult_zero_right: "a * 0 = 0"
  and nat_arith.mult_one_left: "1 * a = a"
  and nat_arith.mult_one_right: "a * 1 = a"
  and nat_arith.atom_form: "a = 1 * (a * 1) + 0"
  and nat_arith.literal_form: "a = a * 1 + 0"
  by simp_all

lemma nat_arith.add_swap: "a + b = c ⟹ b + a = c"
  and nat_arith.mult_swap: "a * b = c ⟹ b * a = c"
  and nat_arith.sum_left: "p + q = r ⟹ t + p + q = t + r"
  and nat_arith.sum_right: "p + q = r ⟹ p + (t + q) = t + r"
  and nat_arith.sum_both: "⟦a + b = c; p + q = r⟧ ⟹ a * m + p + (b * m + q) = c * m + r"
  and nat_arith.factor_left: "m * n = k ⟹ a * m * n = a * k"
  and nat_arith.factor_right: "m * n = k ⟹ m * (a * n) = a * k"
  and nat_arith.scale_sum: "⟦a * b = c; m * n = k; a * m * p = r⟧ ⟹ a * m * (b * n + p) = c * k + r"
  and nat_arith.product_sum: "⟦t * q = u; p * q = v; u + v = r⟧ ⟹ (t + p) * q = r"
  by (clarify; simp add: add_mult_distrib add_mult_distrib2 nat_add_ac nat_mult_ac)+

section ‹Adding up inequalities›

lemma nat_arith.nonnegative: "0 ≤ a"
  by (rule nat_leI [where k = a]) simp

lemma nat_arith.le_by_difference: "⟦a + d = b; 0 ≤ d⟧ ⟹ a ≤ b"
  by (erule nat_leI [OF sym])

lemma nat_arith.equal_le: "a = b ⟹ a ≤ b"
  by (rule nat_leI [where k = 0]) simp

lemma nat_arith.scale_le: "⟦a ≤ b; 0 ≤ c⟧ ⟹ c * a ≤ c * b"
  by (drule le_Suc_ex, clarify, rule nat_leI, rule add_mult_distrib2)

lemma nat_arith.add_le:
  assumes "a ≤ b" and "c ≤ d"
  shows "a + c ≤ b + d"
proof -
  obtain i j where "b = a + i" and "d = c + j" using assms unfolding less_eq_nat_def by blast
  then show ?thesis by (intro nat_leI [where k = "i + j"]) (simp add: nat_add_ac)
qed

lemma nat_arith.absurd:
  assumes "a ≤ b" and "a = b + k" and "1 ≤ k"
  shows False
proof -
  obtain i where "b = a + i" using le_Suc_ex [OF assms(1)] by (rule exE)
  also note assms(2)
  also obtain j where "k = 1 + j" using le_Suc_ex [OF assms(3)] by (rule exE)
  also have "b + (1 + j) + i = Suc (b + (j + i))" by (simp add: nat_add_assoc)
  finally show False by (rule notE [OF nat_add_self_neq])
qed

arith_setup

section ‹Taking formulas apart›

text ‹Linear arithmetic itself knows ‹∧›, ‹∨›, ‹False›, ‹≤› and ‹=›. These rules give it the rest.›

lemma connectives_for_arith [arith_rule]:
  "¬ True ⟹ False"
  "¬ ¬ P ⟹ P"
  "¬ (P ∧ Q) ⟹ ¬ P ∨ ¬ Q"
  "¬ (P ∨ Q) ⟹ ¬ P ∧ ¬ Q"
  "P ⟶ Q ⟹ ¬ P ∨ Q"
  "¬ (P ⟶ Q) ⟹ P ∧ ¬ Q"
  "P ⟷ Q ⟹ P ∧ Q ∨ ¬ P ∧ ¬ Q"
  "¬ (P ⟷ Q) ⟹ P ∧ ¬ Q ∨ ¬ P ∧ Q"
  by blast+

lemma conditionals_for_arith [arith_rule]:
  "if P then Q else R ⟹ P ∧ Q ∨ ¬ P ∧ R"
  "¬ (if P then Q else R) ⟹ P ∧ ¬ Q ∨ ¬ P ∧ ¬ R"
  "(if P then a else b) = x ⟹ P ∧ x = a ∨ ¬ P ∧ x = b"
  by (cases P; simp)+

lemma quantifiers_for_arith [arith_rule]:
  "∃x. P x ⟹ P (SOME x. P x)"
  "¬ (∀x. P x) ⟹ ∃x. ¬ P x"
  "¬ (∃x. P x) ⟹ ∀x. ¬ P x"
  by (erule someI_ex) blast+

lemma nat_neq_for_arith [arith_rule]: "a ≠ b ⟹ Suc a ≤ b ∨ Suc b ≤ a"
  using nat_trichotomy [of a b] by blast

lemma nat_not_le_for_arith [arith_rule]: "¬ a ≤ b ⟹ Suc b ≤ a"
  by (rule disjE [OF nat_trichotomy [of a b]]; (erule disjE)?; (assumption | erule notE))
     (erule nat_arith.equal_le, drule le_Suc_ex, erule exE, rule_tac k = "Suc n" in nat_leI, simp)

lemma nat_less_for_arith [arith_rule]: "a < b ⟹ Suc a ≤ b" "¬ a < b ⟹ b ≤ a"
  unfolding less_nat_def by linarith+

lemma nat_minus_for_arith [arith_rule]: "a - b = x ⟹ x ≤ a ∧ a ≤ x + b ∧ (x + b ≤ a ∨ x ≤ 0)"
  using nat_minus_cases [of b a] by linarith

lemma nat_numeral_for_arith [arith_rule]: "numeral k = x ⟹ x = Suc (pred_numeral k)"
  by (simp add: numeral_eq_Suc)

section ‹Comparing, rounding and cancelling›

lemma nat_arith.less_by_successor: "⟦a + 1 = c; c ≤ b⟧ ⟹ a < b"
  and nat_arith.not_le: "b < a ⟹ ¬ a ≤ b"
  and nat_arith.not_less: "b ≤ a ⟹ ¬ a < b"
  and nat_arith.less_not_equal: "a < b ⟹ a ≠ b"
  and nat_arith.greater_not_equal: "b < a ⟹ a ≠ b"
  and nat_arith.trichotomy: "a = b ∨ a < b ∨ b < a"
  and nat_arith.minus_exact: "b + c = a ⟹ a - b = c"
  and nat_arith.minus_truncated: "a ≤ b ⟹ a - b = 0"
  and nat_arith.cancel_minus: "a + d = c + b ⟹ a - b = c - d"
  by linarith+

lemma nat_scale_less: "a < b ⟹ g * a + g ≤ g * b"
  using nat_arith.scale_le [of "Suc a" b g] by linarith

lemma nat_arith.round: "⟦l ≤ r; g * a + r = g * b + l + s; s < g; 0 ≤ g⟧ ⟹ a ≤ b"
  using nat_scale_less [of b a g] by linarith

lemma nat_arith.cancel_le: "⟦l + g * b = g * a + r; 1 ≤ g⟧ ⟹ l ≤ r ⟷ a ≤ b"
  using nat_scale_less [of b a g] nat_arith.scale_le [of a b g] by linarith

lemma nat_arith.cancel_less: "⟦l + g * b = g * a + r; 1 ≤ g⟧ ⟹ l < r ⟷ a < b"
  using nat_arith.cancel_le [of r g a b l] by linarith

lemma nat_arith.cancel_equal: "⟦l + g * b = g * a + r; 1 ≤ g⟧ ⟹ l = r ⟷ a = b"
  using nat_arith.cancel_le [of l g b a r] nat_arith.cancel_le [of r g a b l] by linarith

arith_setup

end
