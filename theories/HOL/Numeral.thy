theory Numeral
  imports Arith_Laws
begin

text ‹Starts linear arithmetic, on the natural numbers and on any other ordered semiring.›

lemma nat_arith.suc_as_sum: "Suc x = x + 1"
  and nat_arith.predecessor: "1 + x = numeral k ⟹ pred_numeral k = x"
  and nat_arith.nonnegative: "0 ≤ x"
  by (simp_all add: numeral_eq_Suc [of k] less_eq_nat_def)

arith_setup

section ‹Taking formulas apart›

text ‹Linear arithmetic itself knows ‹∧›, ‹∨›, ‹False›, ‹≤›, ‹=› and, on a dense type, ‹<›. These rules give it the
  rest. Of several for one formula it takes the newest that fits.›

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

lemma order_for_arith [arith_rule]:
  "a ≠ (b :: 'a::linordered_semidom) ⟹ a < b ∨ b < a"
  "¬ a ≤ b ⟹ b < a"
  "¬ a < b ⟹ b ≤ a"
  by (simp_all only: neq_iff not_le not_less)

lemma discrete_for_arith [arith_rule]: "a < (b :: 'a::discrete_linordered_semidom) ⟹ a + 1 ≤ b"
  by (simp only: less_iff_succ_less_eq)

text ‹On ‹nat› the same takes one step.›

lemma nat_neq_for_arith [arith_rule]: "a ≠ b ⟹ Suc a ≤ b ∨ Suc b ≤ a"
  and nat_not_le_for_arith [arith_rule]: "¬ a ≤ b ⟹ Suc b ≤ a"
  by (simp_all only: neq_iff not_le less_nat_def)

lemma nat_less_for_arith [arith_rule]: "a < b ⟹ Suc a ≤ b" "¬ a < b ⟹ b ≤ a"
  by (simp only: less_nat_def) (simp only: not_less)

section ‹What is known of atoms›

lemma nat_minus_for_arith [arith_rule]: "a - b = x ⟹ x ≤ a ∧ a ≤ x + b ∧ (x + b ≤ a ∨ x ≤ 0)"
  using nat_minus_cases [of b a] by linarith

lemma numeral_for_arith [arith_rule]: "numeral k = (x :: 'a::linordered_semidom) ⟹ x = of_nat (numeral k)"
  by simp

lemma nat_numeral_for_arith [arith_rule]: "numeral k = x ⟹ x = Suc (pred_numeral k)"
  and of_nat_for_arith [arith_rule]: "of_nat n = x ⟹ x = n"
  by (simp_all add: numeral_eq_Suc)

lemma difference_for_arith: "a - b = (x :: 'a::linordered_semidom) ⟹ a < b ∨ x + b = a"
  by (metis le_add_diff_inverse2 not_less)

lemma negative_times_negative:
  assumes "a < 0" and "b < (0 :: 'a::linordered_semidom)"
  shows "0 < a * b"
proof -
  have opposite: "0 - a + a = 0" using assms by (simp only: le_add_diff_inverse2 less_imp_le)
  then have "(0 - a) * b + a * b = 0" by (simp only: mult_zero_left flip: distrib_right)
  with opposite assms mult_pos_neg [of "0 - a" b] show ?thesis by linarith
qed

lemma product_for_arith:
  "a * b = (x :: 'a::linordered_semidom) ⟹
   x = 0 ∧ (a = 0 ∨ b = 0) ∨ 0 < a ∧ (0 < b ∧ 0 < x ∨ b < 0 ∧ x < 0) ∨ a < 0 ∧ (0 < b ∧ x < 0 ∨ b < 0 ∧ 0 < x)"
  using mult_pos_pos [of a b] mult_pos_neg [of a b] mult_neg_pos [of a b] negative_times_negative [of a b]
    mult_eq_0_iff [of a b]
  by linarith

lemmas arith_law.dense_rules = difference_for_arith product_for_arith

section ‹Rounding›

lemma nat_arith.minus_truncated: "a ≤ b ⟹ a - b = 0"
  by linarith

lemma arith_law.round: "⟦l ≤ r; g * a + r = g * b + l + s; s < g; 0 ≤ g⟧ ⟹ a ≤ (b :: 'a::discrete_linordered_semidom)"
  using mult_left_mono [of "b + 1" a g] by linarith

arith_setup

end
