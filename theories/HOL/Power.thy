theory Power
  imports Arith
begin

section ‹Powers›

text ‹The exponent is a natural number, whatever the base is.›

primrec power_nat :: "nat ⇒ nat ⇒ nat" where
  "power_nat a 0 = 1"
| "power_nat a (Suc n) = a * power_nat a n"

primrec power_int :: "int ⇒ nat ⇒ int" where
  "power_int a 0 = 1"
| "power_int a (Suc n) = a * power_int a n"

consts power :: "'a ⇒ nat ⇒ 'a" (infixr "^" 80)

adhoc_overloading power ⇌ power_nat power_int

abbreviation (input) power2 ("_²" [1000] 999) where
  "x² ≡ x ^ 2"

notation (input) power2 ("_⇧2" [1000] 999)

lemmas power_0 = power_nat.simps(1) power_int.simps(1)
  and power_Suc = power_nat.simps(2) power_int.simps(2)
  and power.simps = power_nat.simps power_int.simps

generic_lemma power_one_right [simp]: "(a::'a) ^ 1 = a"
  by simp_all

generic_lemma power_one [simp]: "(1::'a) ^ n = 1"
  and power_add: "(a::'a) ^ (m + n) = a ^ m * a ^ n"
  and power_mult_distrib: "((a::'a) * b) ^ n = a ^ n * b ^ n"
  and power_commutes: "(a::'a) ^ n * a = a * a ^ n"
  and power_Suc2: "(a::'a) ^ Suc n = a ^ n * a"
  by (induct_tac n; simp add: mult_ac)+

lemma power_Suc_0 [simp]: "Suc 0 ^ n = Suc 0"
  by (induct n) simp_all

generic_lemma power_mult: "(a::'a) ^ (m * n) = (a ^ m) ^ n"
  by (induct_tac n; simp add: power_add)+

lemma nat_arith.power_zero: "a ^ 0 = 1"
  and nat_arith.power_one: "a ^ 1 = a"
  and nat_arith.power_sum: "i + j = k ⟹ a ^ k = a ^ i * a ^ j"
  and int_arith.power_zero: "(b::int) ^ 0 = 1"
  and int_arith.power_one: "b ^ 1 = b"
  and int_arith.power_sum: "i + j = k ⟹ b ^ k = b ^ i * b ^ j"
  by (hypsubst?; simp add: power_add)+

arith_setup

simproc_setup evaluate ("m ^ n" | "(a::int) ^ n")

generic_lemma power2_eq_square: "(a::'a) ^ 2 = a * a"
  and power3_eq_cube: "(a::'a) ^ 3 = a * a * a"
  and power4_eq_xxxx: "(x::'a) ^ 4 = x * x * x * x"
  and power2_sum: "((x::'a) + y) ^ 2 = x ^ 2 + y ^ 2 + 2 * x * y"
  by linarith+

lemma power2_diff: "((x::int) - y) ^ 2 = x ^ 2 + y ^ 2 - 2 * x * y"
  and power2_minus [simp]: "(- x) ^ 2 = x ^ 2"
  and power2_commute: "(x - y) ^ 2 = (y - x) ^ 2"
  by linarith+

generic_lemma power_0_left: "(0::'a) ^ n = (if n = 0 then 1 else 0)"
  and power_eq_if: "(p::'a) ^ n = (if n = 0 then 1 else p * p ^ (n - 1))"
  by (case_tac n; simp)+

section ‹Powers and order›

generic_lemma zero_le_power [simp]: "0 ≤ (a::'a) ⟹ 0 ≤ a ^ n"
  and zero_less_power [simp]: "0 < (a::'a) ⟹ 0 < a ^ n"
  and power_eq_0_iff [simp]: "(a::'a) ^ n = 0 ⟷ a = 0 ∧ 0 < n"
  by (induct_tac n; auto)+

lemma nat_zero_less_power_iff [simp]: "0 < x ^ n ⟷ 0 < x ∨ n = 0"
  by (induct n) auto

text ‹Linear arithmetic knows that a power of a numeral is positive.›

generic_lemma power_for_arith [arith_rule]: "numeral k ^ n = (x::'a) ⟹ 0 < x"
  by (hypsubst, simp)+

generic_lemma one_le_power [simp]: "1 ≤ (a::'a) ⟹ 1 ≤ a ^ n"
  by (cut_tac a = a and n = n in zero_less_power; linarith)+

lemma nat_one_le_power [simp]: "Suc 0 ≤ i ⟹ Suc 0 ≤ i ^ n"
  by (simp add: Suc_le_eq)

generic_lemma power_mono: "⟦(a::'a) ≤ b; 0 ≤ a⟧ ⟹ a ^ n ≤ b ^ n"
  by (induct_tac n, simp, unfold power_Suc, rule mult_mono; simp)+

generic_lemma power_less_Suc: "1 < (a::'a) ⟹ a ^ n < a ^ Suc n"
  by (frule_tac c = "a ^ n" in mult_strict_right_mono, simp, simp only: power_Suc mult_1)+

generic_lemma power_strict_increasing: "⟦n < N; 1 < (a::'a)⟧ ⟹ a ^ n < a ^ N"
  by (erule dec_induct [OF Suc_leI], erule power_less_Suc, erule less_trans, erule power_less_Suc)+

generic_lemma power_increasing: "⟦n ≤ N; 1 ≤ (a::'a)⟧ ⟹ a ^ n ≤ a ^ N"
  by (case_tac "a = 1 ∨ n = N", (erule disjE; simp), rule less_imp_le, rule power_strict_increasing; linarith)+

generic_lemma power_strict_increasing_iff [simp]: "1 < (b::'a) ⟹ b ^ x < b ^ y ⟷ x < y"
  by (case_tac "x < y", simp add: power_strict_increasing, simp add: not_less power_increasing)+

generic_lemma power_increasing_iff [simp]: "1 < (b::'a) ⟹ b ^ x ≤ b ^ y ⟷ x ≤ y"
  by (drule_tac x = y and y = x in power_strict_increasing_iff, linarith)+

generic_lemma power_inject_exp [simp]: "1 < (a::'a) ⟹ a ^ m = a ^ n ⟷ m = n"
  by (frule_tac x = m and y = n in power_increasing_iff, drule_tac x = n and y = m in power_increasing_iff, linarith)+

generic_lemma power_strict_mono: "⟦(a::'a) < b; 0 ≤ a; 0 < n⟧ ⟹ a ^ n < b ^ n"
  by (erule nat_induct_non_zero, simp, unfold power_Suc, rule mult_strict_mono; simp)+

generic_lemma power_less_imp_less_base: "⟦(a::'a) ^ n < b ^ n; 0 ≤ b⟧ ⟹ a < b"
  by (rule not_le_imp_less, rule notI, drule_tac n = n in power_mono; linarith)+

generic_lemma one_less_power: "⟦1 < (a::'a); 0 < n⟧ ⟹ 1 < a ^ n"
  by (drule (1) power_strict_increasing, simp)+

generic_lemma self_le_power: "⟦1 ≤ (a::'a); 0 < n⟧ ⟹ a ≤ a ^ n"
  by (drule Suc_leI, drule (1) power_increasing, simp)+

generic_lemma power_not_zero: "(a::'a) ≠ 0 ⟹ a ^ n ≠ 0"
  and power_minus_mult: "0 < n ⟹ (a::'a) ^ (n - 1) * a = a ^ n"
  and power_even_eq: "(a::'a) ^ (2 * n) = (a ^ n) ^ 2"
  by (simp_all add: power_Suc2 [symmetric] power_mult [symmetric] mult.commute [of n])

lemma less_exp [simp]: "n < 2 ^ n"
  by (induct n) simp_all

lemma two_power_for_arith [arith_rule]: "2 ^ n = x ⟹ n < x"
  by (hypsubst, rule less_exp)

lemma zero_le_power2 [simp]: "0 ≤ (a::int) ^ 2"
  and power2_abs [simp]: "¦a¦ ^ 2 = a ^ 2"
  by (simp_all add: power2_eq_square)

lemma power_abs: "¦(a::int) ^ n¦ = ¦a¦ ^ n"
  by (induct n) (simp_all add: abs_mult)

lemma power_minus: "(- (a::int)) ^ n = (- 1) ^ n * a ^ n"
  by (induct n) simp_all

section ‹Factorial›

text ‹‹fact n› is the product of the numbers from 1 to ‹n›.›

primrec fact :: "nat ⇒ nat" where
  fact_0: "fact 0 = 1"
| fact_Suc: "fact (Suc n) = Suc n * fact n"

lemma fact_gt_zero [simp]: "0 < fact n"
  by (induct n) simp_all

lemma fact_ge_1 [simp]: "Suc 0 ≤ fact n"
  by (simp add: Suc_le_eq)

lemma fact_numeral [simp]: "fact (numeral k) = numeral k * fact (pred_numeral k)"
  by (simp only: numeral_eq_Suc fact_Suc)

lemma fact_mono: "m ≤ n ⟹ fact m ≤ fact n"
  by (rule lift_Suc_mono_le [of fact]) simp_all

section ‹Binomial coefficients›

text ‹‹n choose k› counts the ways to pick ‹k› of ‹n› things. It is defined by Pascal's triangle.›

primrec binomial :: "nat ⇒ nat ⇒ nat" (infix "choose" 64) where
  "0 choose k = (if k = 0 then 1 else 0)"
| "Suc n choose k = (if k = 0 then 1 else (n choose (k - 1)) + (n choose k))"

lemma binomial_n_0 [simp]: "n choose 0 = 1"
  and binomial_0_Suc [simp]: "0 choose Suc k = 0"
  and binomial_Suc_Suc [simp]: "Suc n choose Suc k = (n choose k) + (n choose Suc k)"
  by (cases n) simp_all

declare binomial.simps [simp del]

lemma binomial_eq_0: "n < k ⟹ n choose k = 0"
  by (induct n arbitrary: k) (case_tac k; simp)+

lemma binomial_n_n [simp]: "n choose n = 1"
  and binomial_1 [simp]: "n choose Suc 0 = n"
  by (induct n) (simp_all add: binomial_eq_0)

end
