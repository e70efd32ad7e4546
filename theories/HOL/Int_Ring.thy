theory Int_Ring
  imports Numeral Product_Type
begin

text ‹The integers, with the laws that the arithmetic procedures need of them.›

section ‹Integers as differences›

text ‹An integer is a positive and a negative part, one of which is 0.›

typedef int = "{p :: nat × nat. fst p = 0 ∨ snd p = 0}"
  by (rule exI [of _ "(0, 0)"]) simp

definition int_diff :: "nat ⇒ nat ⇒ int" where
  "int_diff m n = Abs_int (m - n, n - m)"

text ‹‹nat z› is the positive part: ‹z› itself, or 0 if that is negative.›

definition nat :: "int ⇒ nat" where
  "nat z = fst (Rep_int z)"

definition int_neg :: "int ⇒ nat" where
  "int_neg z = snd (Rep_int z)"

lemma Rep_int_diff: "Rep_int (int_diff m n) = (m - n, n - m)"
  unfolding int_diff_def by (rule Abs_int_inverse) (unfold mem_Collect_eq fst_conv snd_conv, linarith)

lemma int_diff_parts: "nat (int_diff m n) = m - n" "int_neg (int_diff m n) = n - m"
  by (simp_all only: nat_def int_neg_def Rep_int_diff fst_conv snd_conv)

lemma int_diff_eq: "int_diff a b = int_diff c d ⟷ a + d = c + b"
  unfolding Rep_int_inject [symmetric] Rep_int_diff prod.inject by linarith

lemma int_diff_of_parts: "z = int_diff (nat z) (int_neg z)"
  using Rep_int [of z]
  unfolding Rep_int_inject [symmetric] Rep_int_diff nat_def int_neg_def prod_eq_iff
  unfolding mem_Collect_eq fst_conv snd_conv by linarith

lemma int_diff_exhaust [cases type: int]: "(⋀m n. z = int_diff m n ⟹ P) ⟹ P"
  using int_diff_of_parts [of z] by blast

section ‹Operations›

text ‹‹int n› is the natural number ‹n› as an integer.›

definition int :: "nat ⇒ int" where
  "int n = int_diff n 0"

definition numeral_int :: "num ⇒ int" where
  "numeral_int k = int (numeral k)"

adhoc_overloading numeral ⇌ numeral_int

instantiation int :: "{zero, one, plus, uminus, minus, times, ord}"
begin

definition "0 = int 0"
definition "1 = int 1"
definition "a + b = int_diff (nat a + nat b) (int_neg a + int_neg b)"
definition "- a = int_diff (int_neg a) (nat a)"
definition "a - b = a + - (b :: int)"
definition "a * b = int_diff (nat a * nat b + int_neg a * int_neg b) (nat a * int_neg b + int_neg a * nat b)"
definition "a ≤ b ⟷ nat a + int_neg b ≤ nat b + int_neg a"
definition "a < b ⟷ ¬ b ≤ (a :: int)"

instance ..

end

lemma int_diff_plus: "int_diff a b + int_diff c d = int_diff (a + c) (b + d)"
  and int_diff_uminus: "- int_diff a b = int_diff b a"
  and int_diff_le: "int_diff a b ≤ int_diff c d ⟷ a + d ≤ c + b"
  unfolding plus_int_def uminus_int_def less_eq_int_def int_diff_parts int_diff_eq by linarith+

lemma int_diff_times: "int_diff a b * int_diff c d = int_diff (a * c + b * d) (a * d + b * c)"
proof -
  have scaled: "k * (m - n) + k * n = k * (n - m) + k * m" for k m n :: nat
    by (unfold add_mult_distrib2 [symmetric], rule arg_cong [where f = "λx. k * x"], linarith)
  show ?thesis
    unfolding times_int_def int_diff_parts int_diff_eq
    using scaled [of "c - d" a b] scaled [of "d - c" a b] scaled [of a c d] scaled [of b c d] by linarith
qed

lemmas int_operations = int_diff_plus int_diff_uminus int_diff_times int_diff_le int_diff_eq int_diff_parts
  minus_int_def less_int_def zero_int_def one_int_def int_def

text ‹So every law of the integers comes down to one of the natural numbers.›

lemma int_add_ac: "(a::int) + b + c = a + (b + c)" "a + b = b + a" "b + (a + c) = a + (b + c)"
  and int_mult_ac: "a * b * c = a * (b * c)" "a * b = b * a" "b * (a * c) = a * (b * c)"
  and int_distrib: "(a + b) * c = a * c + b * c" "c * (a + b) = c * a + c * b"
  by (cases a; cases b; cases c; hypsubst; unfold int_operations; linarith)+

section ‹Signs and the embedding›

lemma int_arith.embed_zero: "int 0 = 0"
  and int_arith.embed_one: "int 1 = 1"
  and int_arith.embed_numeral: "int (numeral k) = numeral k"
  unfolding zero_int_def one_int_def numeral_int_def by (rule refl)+

lemma int_arith.embed_sum: "⟦int m = a; int n = b⟧ ⟹ int (m + n) = a + b"
  and int_arith.embed_product: "⟦int m = a; int n = b⟧ ⟹ int (m * n) = a * b"
  and int_arith.add_embedded: "⟦m + n = k; int m = a; int n = b; int k = c⟧ ⟹ a + b = c"
  and int_arith.mult_embedded: "⟦m * n = k; int m = a; int n = b; int k = c⟧ ⟹ a * b = c"
  and int_arith.nonnegative: "int n = a ⟹ 0 ≤ a"
  by (hypsubst; unfold int_operations; linarith)+

lemma int_arith.embed_le: "m ≤ n ⟹ int m ≤ int n"
  unfolding int_operations by linarith

lemma int_arith.add_negatives: "(a::int) + b = c ⟹ - a + - b = - c"
  and int_arith.add_small_negative: "c + b = a ⟹ a + - b = c"
  and int_arith.add_large_negative: "a + c = b ⟹ a + - b = - c"
  and int_arith.mult_negative: "a * b = c ⟹ - a * b = - c"
  and int_arith.mult_negatives: "a * b = c ⟹ - a * - b = c"
  and int_arith.le_by_difference: "⟦a + c = b; 0 ≤ c⟧ ⟹ a ≤ b"
  and int_arith.equal_le: "a = b ⟹ a ≤ b"
  and int_arith.absurd: "⟦a ≤ b; a = b + c; 1 ≤ c⟧ ⟹ False"
  and int_add_le: "a ≤ b ⟹ a + c ≤ b + c"
  and int_le_trans: "⟦a ≤ b; b ≤ c⟧ ⟹ a ≤ c"
  by (cases a; cases b; cases c; hypsubst; unfold int_operations; linarith)+

section ‹Normalising polynomials›

lemma int_arith.add_zero_left: "0 + (a::int) = a"
  and int_arith.add_zero_right: "a + 0 = a"
  and int_arith.mult_zero_left: "0 * a = 0"
  and int_arith.mult_zero_right: "a * 0 = 0"
  and int_arith.mult_one_left: "1 * a = a"
  and int_arith.mult_one_right: "a * 1 = a"
  and int_arith.atom_form: "a = 1 * (a * 1) + 0"
  and int_arith.literal_form: "a = a * 1 + 0"
  and int_arith.negate_as_product: "- a = - 1 * a"
  by (cases a; hypsubst; unfold int_operations; linarith)+

lemma int_arith.minus_as_sum: "(a::int) - b = a + - b"
  by (rule minus_int_def)

lemma int_arith.add_swap: "(a::int) + b = c ⟹ b + a = c"
  and int_arith.mult_swap: "a * b = c ⟹ b * a = c"
  and int_arith.sum_left: "p + q = (r::int) ⟹ t + p + q = t + r"
  and int_arith.sum_right: "p + q = r ⟹ p + (t + q) = t + r"
  and int_arith.sum_both: "⟦a + b = c; p + q = r⟧ ⟹ a * m + p + (b * m + q) = c * m + r"
  and int_arith.factor_left: "m * n = k ⟹ a * m * n = a * k"
  and int_arith.factor_right: "m * n = k ⟹ m * (a * n) = a * k"
  and int_arith.scale_sum: "⟦a * b = c; m * n = k; a * m * p = r⟧ ⟹ a * m * (b * n + p) = c * k + r"
  and int_arith.product_sum: "⟦t * q = u; p * q = v; u + v = r⟧ ⟹ (t + p) * q = r"
  by (hypsubst; simp add: int_distrib int_add_ac int_mult_ac)+

lemma int_arith.sum_cancel: "⟦(a::int) + b = 0; p + q = r⟧ ⟹ a * m + p + (b * m + q) = r"
  by (drule (1) int_arith.sum_both [where m = m]) (simp only: int_arith.mult_zero_left int_arith.add_zero_left)

section ‹Adding up inequalities›

lemma int_arith.add_le: "⟦(a::int) ≤ b; c ≤ d⟧ ⟹ a + c ≤ b + d"
  by (rule int_le_trans, erule int_add_le) (unfold int_add_ac(2) [of b], erule int_add_le)

arith_setup

lemma int_order_for_arith [arith_rule]:
  "(a::int) < b ⟹ a + 1 ≤ b"
  "¬ a < b ⟹ b ≤ a"
  "¬ a ≤ b ⟹ b + 1 ≤ a"
  "a ≠ b ⟹ a + 1 ≤ b ∨ b + 1 ≤ a"
  by (cases a; cases b; hypsubst; unfold int_operations; linarith)+

lemma nat_for_arith [arith_rule]: "nat a = n ⟹ a ≤ int n ∧ (int n ≤ a ∨ n ≤ 0)"
  by (hypsubst; cases a; hypsubst; unfold int_operations; linarith)

lemma int_numeral_for_arith [arith_rule]: "numeral k = a ⟹ a = int (numeral k)"
  by (simp add: numeral_int_def)

lemma int_arith.scale_le:
  assumes "(a::int) ≤ b" and "0 ≤ c"
  shows "c * a ≤ c * b"
proof -
  have "int (nat c) = c" and "int (nat (b - a)) = b - a" using assms by linarith+
  from int_arith.embed_product [OF this] show ?thesis by linarith
qed

arith_setup

section ‹Comparing, rounding and cancelling›

lemma int_arith.less_by_successor: "⟦(a::int) + 1 = c; c ≤ b⟧ ⟹ a < b"
  and int_arith.not_le: "b < a ⟹ ¬ a ≤ b"
  and int_arith.not_less: "b ≤ a ⟹ ¬ a < b"
  and int_arith.less_not_equal: "a < b ⟹ a ≠ b"
  and int_arith.greater_not_equal: "b < a ⟹ a ≠ b"
  and int_arith.trichotomy: "a = b ∨ a < b ∨ b < a"
  by linarith+

lemma int_scale_less: "⟦(a::int) < b; 0 ≤ g⟧ ⟹ g * a + g ≤ g * b"
  using int_arith.scale_le [of "a + 1" b g] by linarith

lemma int_arith.round: "⟦(l::int) ≤ r; g * a + r = g * b + l + s; s < g; 0 ≤ g⟧ ⟹ a ≤ b"
  using int_scale_less [of b a g] by linarith

lemma int_arith.cancel_le: "⟦(l::int) + g * b = g * a + r; 1 ≤ g⟧ ⟹ l ≤ r ⟷ a ≤ b"
  using int_scale_less [of b a g] int_arith.scale_le [of a b g] by linarith

lemma int_arith.cancel_less: "⟦(l::int) + g * b = g * a + r; 1 ≤ g⟧ ⟹ l < r ⟷ a < b"
  using int_arith.cancel_le [of r g a b l] by linarith

lemma int_arith.cancel_equal: "⟦(l::int) + g * b = g * a + r; 1 ≤ g⟧ ⟹ l = r ⟷ a = b"
  using int_arith.cancel_le [of l g b a r] int_arith.cancel_le [of r g a b l] by linarith

arith_setup

hide_const Rep_int Abs_int int_diff int_neg

end
