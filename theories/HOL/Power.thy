theory Power
  imports Arith
begin

section ‹Powers›

text ‹The exponent is a natural number, whatever the base is.›

class power = one + times
begin

primrec power :: "'a ⇒ nat ⇒ 'a" (infixr "^" 80) where
  power_0: "a ^ 0 = 1"
| power_Suc: "a ^ Suc n = a * a ^ n"

lemma power_eq_if: "p ^ n = (if n = 0 then 1 else p * p ^ (n - 1))"
  by (cases n) simp_all

end

number_operations power

abbreviation (input) power2 :: "'a::power ⇒ 'a" ("_²" [1000] 999) where
  "x² ≡ x ^ 2"

notation (input) power2 ("_⇧2" [1000] 999)

context monoid_mult
begin

subclass power ..

lemma power_one_right [simp]: "a ^ 1 = a" and power_Suc0_right [simp]: "a ^ Suc 0 = a"
  by simp_all

lemma power_one [simp]: "1 ^ n = 1"
  by (induct n) simp_all

lemma power_add: "a ^ (m + n) = a ^ m * a ^ n"
  by (induct m) (simp_all add: mult.assoc)

lemma power_mult: "a ^ (m * n) = (a ^ m) ^ n"
  by (induct n) (simp_all add: power_add)

lemma power_Suc2: "a ^ Suc n = a ^ n * a" and power_commutes: "a ^ n * a = a * a ^ n"
  using power_add [of a n 1] by simp_all

lemma power_minus_mult: "0 < n ⟹ a ^ (n - 1) * a = a ^ n"
  by (cases n) (simp_all add: power_commutes)

lemma power_even_eq: "a ^ (2 * n) = (a ^ n) ^ 2" and power_odd_eq: "a ^ Suc (2 * n) = a * (a ^ n) ^ 2"
  by (simp_all only: power_Suc power_mult mult.commute [of 2 n])

lemma power_numeral_reduce: "x ^ numeral n = x * x ^ pred_numeral n"
  by (simp only: numeral_eq_Suc power_Suc)

lemma power2_eq_square: "a ^ 2 = a * a" and power3_eq_cube: "a ^ 3 = a * a * a" and power4_eq_xxxx: "x ^ 4 = x * x * x * x"
  by (simp_all add: power_numeral_reduce mult.assoc)

end

lemma (in comm_monoid_mult) power_mult_distrib [algebra_simps, algebra_split_simps, field_simps, field_split_simps]:
  "(a * b) ^ n = a ^ n * b ^ n"
  by (induct n) (simp_all add: mult_ac)

lemma power_Suc_0 [simp]: "Suc 0 ^ n = Suc 0"
  by (induct n) simp_all

lemma arith_law.power_zero: "a ^ 0 = (1 :: 'a::monoid_mult)"
  and arith_law.power_one: "a ^ 1 = a"
  and arith_law.power_sum: "i + j = k ⟹ a ^ k = a ^ i * a ^ j"
  by (hypsubst?; simp add: power_add)+

arith_setup

simproc_setup evaluate ("(a :: 'a::power) ^ n")

context semiring_1
begin

lemma power_0_left: "0 ^ n = (if n = 0 then 1 else 0)" and zero_power: "0 < n ⟹ 0 ^ n = 0"
  by (cases n; simp)+

lemma power_zero_numeral [simp]: "0 ^ numeral k = 0" and power_0_Suc: "0 ^ Suc n = 0"
  by (simp_all add: zero_power)

end

context semiring_1_no_zero_divisors
begin

lemma power_eq_0_iff [simp]: "a ^ n = 0 ⟷ a = 0 ∧ 0 < n"
  by (induct n) auto

lemma power_not_zero: "a ≠ 0 ⟹ a ^ n ≠ 0" and zero_eq_power2: "a ^ 2 = 0 ⟷ a = 0"
  by simp_all

end

context ring_1
begin

lemma power_minus: "(- a) ^ n = (- 1) ^ n * a ^ n"
  by (induct n) (simp, simp only: power_Suc2 [of "- a"] power_Suc2 [of a], simp add: mult.assoc)

lemma power2_minus [simp]: "(- x) ^ 2 = x ^ 2" and power2_commute: "(x - y) ^ 2 = (y - x) ^ 2"
  unfolding power2_eq_square by (metis minus_mult_minus minus_diff_eq)+

lemma power_minus1_even [simp]: "(- 1) ^ (2 * n) = 1" and power_minus1_odd: "(- 1) ^ Suc (2 * n) = - 1"
  by (simp_all add: power_mult)

end

lemma (in idom) power2_eq_iff: "x ^ 2 = y ^ 2 ⟷ x = y ∨ x = - y"
  unfolding power2_eq_square by (rule square_eq_iff)

lemma power2_sum: "((x :: 'a::comm_semiring_1) + y) ^ 2 = x ^ 2 + y ^ 2 + 2 * x * y"
  by linarith+

lemma power2_diff: "((x :: 'a::comm_ring_1) - y) ^ 2 = x ^ 2 + y ^ 2 - 2 * x * y"
  by linarith

section ‹Powers and divisors›

context comm_monoid_mult
begin

lemma le_imp_power_dvd: "m ≤ n ⟹ a ^ m dvd a ^ n"
  by (erule less_eqE) (simp add: power_add)

lemma dvd_power_same: "x dvd y ⟹ x ^ n dvd y ^ n"
  by (erule dvdE) (simp add: power_mult_distrib)

lemma power_le_dvd: "⟦a ^ n dvd b; m ≤ n⟧ ⟹ a ^ m dvd b" and dvd_power_le: "⟦x dvd y; n ≤ m⟧ ⟹ x ^ n dvd y ^ m"
  by (metis dvd_trans le_imp_power_dvd dvd_power_same)+

lemma dvd_power [simp]: "0 < n ⟹ x dvd x ^ n"
  by (cases n) simp_all

end

lemma (in semidom_divide) power_diff: "⟦a ≠ 0; n ≤ m⟧ ⟹ a ^ (m - n) = a ^ m div a ^ n"
  by (erule less_eqE) (simp add: power_add)

lemma (in algebraic_semidom) div_power: "b dvd a ⟹ (a div b) ^ n = a ^ n div b ^ n"
  by (induct n) (simp_all add: div_mult_div_if_dvd dvd_power_same)

section ‹Powers and order›

context linordered_semidom
begin

lemma zero_le_power [simp]: "0 ≤ a ⟹ 0 ≤ a ^ n" and zero_less_power [simp]: "0 < a ⟹ 0 < a ^ n"
  by (induct n) simp_all

lemma power_mono: "⟦a ≤ b; 0 ≤ a⟧ ⟹ a ^ n ≤ b ^ n"
  by (induct n) (simp_all add: mult_mono')

lemma power_strict_mono: "⟦a < b; 0 ≤ a; 0 < n⟧ ⟹ a ^ n < b ^ n"
  by (erule nat_induct_non_zero) (simp_all add: mult_strict_mono')

lemma one_le_power [simp]: "1 ≤ a ⟹ 1 ≤ a ^ n"
  and power_le_one: "⟦0 ≤ a; a ≤ 1⟧ ⟹ a ^ n ≤ 1"
  and one_less_power [simp]: "⟦1 < a; 0 < n⟧ ⟹ 1 < a ^ n"
  and power_gt1: "1 < a ⟹ 1 < a ^ Suc n"
  using power_mono [of 1 a n] power_mono [of a 1 n] power_strict_mono [of 1 a n] power_strict_mono [of 1 a "Suc n"]
  by simp_all

lemma power_less_imp_less_base: "⟦a ^ n < b ^ n; 0 ≤ b⟧ ⟹ a < b"
  by (metis power_mono not_le)

lemma power_mono_iff [simp]: "⟦0 ≤ a; 0 ≤ b; 0 < n⟧ ⟹ a ^ n ≤ b ^ n ⟷ a ≤ b"
  by (metis power_mono power_strict_mono not_le)

lemma power_eq_iff_eq_base: "⟦0 < n; 0 ≤ a; 0 ≤ b⟧ ⟹ a ^ n = b ^ n ⟷ a = b"
  by (metis power_mono_iff order_eq_iff)

lemma power_eq_imp_eq_base: "⟦a ^ n = b ^ n; 0 ≤ a; 0 ≤ b; 0 < n⟧ ⟹ a = b"
  by (simp only: power_eq_iff_eq_base)

lemma power_increasing: "⟦n ≤ N; 1 ≤ a⟧ ⟹ a ^ n ≤ a ^ N"
  using mult_left_mono [of 1 "a ^ (N - n)" "a ^ n"] order_trans [OF zero_le_one, of a] by (simp flip: power_add)

lemma power_strict_increasing: "⟦n < N; 1 < a⟧ ⟹ a ^ n < a ^ N"
  using mult_strict_left_mono [of 1 "a ^ (N - n)" "a ^ n"] less_trans [OF zero_less_one, of a]
  by (simp add: one_less_power flip: power_add)

lemma power_decreasing: "⟦n ≤ N; 0 ≤ a; a ≤ 1⟧ ⟹ a ^ N ≤ a ^ n"
  by (erule less_eqE) (simp add: power_add mult_left_le power_le_one)

lemma power_increasing_iff [simp]: "1 < b ⟹ b ^ x ≤ b ^ y ⟷ x ≤ y"
  using power_increasing [of x y b] power_strict_increasing [of y x b] by (metis less_imp_le not_le)

lemma power_strict_increasing_iff [simp]: "1 < b ⟹ b ^ x < b ^ y ⟷ x < y"
  and power_inject_exp [simp]: "1 < a ⟹ a ^ m = a ^ n ⟷ m = n"
  by (simp only: less_le_not_le [of "b ^ x"] less_le_not_le [of x] power_increasing_iff)
    (simp only: order_eq_iff [of "a ^ m"] order_eq_iff [of m] power_increasing_iff)

lemma power_le_imp_le_exp: "⟦1 < a; a ^ m ≤ a ^ n⟧ ⟹ m ≤ n"
  and power_less_imp_less_exp: "⟦1 < a; a ^ m < a ^ n⟧ ⟹ m < n"
  and power_less_Suc: "1 < a ⟹ a ^ n < a ^ Suc n"
  by (simp_all del: power_Suc)

lemma self_le_power: "⟦1 ≤ a; 0 < n⟧ ⟹ a ≤ a ^ n"
  using power_increasing [of 1 n a] by simp

end

context linordered_idom
begin

lemma zero_le_power2 [simp]: "0 ≤ a ^ 2"
  and power2_less_0 [simp]: "¬ a ^ 2 < 0"
  and power2_abs [simp]: "¦a¦ ^ 2 = a ^ 2"
  by (simp_all add: power2_eq_square)

lemma zero_less_power2 [simp]: "0 < a ^ 2 ⟷ a ≠ 0"
  by (metis less_le zero_le_power2 zero_eq_power2)

lemma power_abs: "¦a ^ n¦ = ¦a¦ ^ n" and power_sgn [simp]: "sgn (a ^ n) = sgn a ^ n"
  by (induct n) (simp_all add: abs_mult sgn_mult)

lemma abs_le_square_iff: "¦x¦ ≤ ¦y¦ ⟷ x ^ 2 ≤ y ^ 2"
  using power_mono_iff [of "¦x¦" "¦y¦" 2] by simp

end

section ‹Powers of natural numbers›

lemma nat_zero_less_power_iff [simp]: "0 < x ^ n ⟷ 0 < x ∨ n = 0"
  and nat_power_eq_Suc_0_iff [simp]: "x ^ n = Suc 0 ⟷ n = 0 ∨ x = Suc 0"
  by (induct n) auto

lemma nat_one_le_power [simp]: "Suc 0 ≤ i ⟹ Suc 0 ≤ i ^ n"
  by (simp add: Suc_le_eq)

lemma nat_power_less_imp_less: "⟦0 < (i::nat); i ^ m < i ^ n⟧ ⟹ m < n"
  by (cases "i = 1") simp_all

text ‹Linear arithmetic knows that a power of a numeral is positive.›

lemma power_for_arith [arith_rule]: "numeral k ^ n = (x :: 'a::linordered_semidom) ⟹ 0 < x"
  by (hypsubst, simp)+

lemma less_exp [simp]: "n < 2 ^ n"
  by (induct n) simp_all

lemma two_power_for_arith [arith_rule]: "2 ^ n = x ⟹ n < x"
  by (hypsubst, rule less_exp)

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
