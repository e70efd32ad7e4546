theory Parity
  imports Divides
begin

section ‹Divisibility›

lemma dvd_for_arith [arith_rule]: "(m::nat) dvd n ⟹ n mod m = 0" "(a::int) dvd b ⟹ b mod a = 0"
  and not_dvd_for_arith [arith_rule]: "¬ m dvd n ⟹ n mod m ≠ 0" "¬ a dvd b ⟹ b mod a ≠ 0"
  unfolding dvd_eq_mod_eq_0 .

lemma dvd_diff_nat: "⟦(x::nat) dvd y; x dvd z⟧ ⟹ x dvd y - z"
  by (rule dvd_diff)

lemma dvd_diffD: "⟦k dvd m - n; k dvd n; n ≤ m⟧ ⟹ k dvd m"
  by (drule (1) dvd_add) simp

lemma dvd_imp_le: "⟦k dvd n; 0 < n⟧ ⟹ k ≤ n"
  by (erule dvdE) linarith

lemma nat_dvd_not_less: "⟦0 < m; m < n⟧ ⟹ ¬ n dvd m"
  by linarith

lemma dvd_antisym: "⟦m dvd n; n dvd m⟧ ⟹ m = n"
  by (elim dvdE) linarith

lemma dvd_1_left [iff]: "Suc 0 dvd k"
  by linarith

lemma dvd_1_iff_1 [simp]: "m dvd Suc 0 ⟷ m = Suc 0"
  by (blast intro: dvd_antisym)

lemma dvd_fact: "⟦1 ≤ m; m ≤ n⟧ ⟹ m dvd fact n"
  by (induct n) (auto simp: le_Suc_eq simp del: mult_Suc)

lemma int_dvd_int_iff [simp]: "int m dvd int n ⟷ m dvd n"
  by (simp add: dvd_eq_mod_eq_0 flip: zmod_int)

lemma mod_greater_zero_iff_not_dvd: "0 < m mod n ⟷ ¬ n dvd m"
  by linarith

lemma dvd_power_iff_le: "2 ≤ (k::nat) ⟹ k ^ m dvd k ^ n ⟷ m ≤ n"
  using dvd_imp_le [of "k ^ m" "k ^ n"] by (auto simp: le_imp_power_dvd)

section ‹Even and odd›

class semiring_parity = comm_semiring_1 + semiring_modulo +
  assumes mod_2_eq_of_bool: "a mod 2 = of_bool (¬ 2 dvd a)"
    and odd_one [simp]: "¬ 2 dvd 1"
    and even_half_succ_eq [simp]: "2 dvd a ⟹ (1 + a) div 2 = a div 2"

abbreviation even :: "'a::semiring_parity ⇒ bool" where
  "even a ≡ 2 dvd a"

abbreviation odd :: "'a::semiring_parity ⇒ bool" where
  "odd a ≡ ¬ 2 dvd a"

context semiring_parity
begin

lemma even_zero: "even 0"
  by (rule dvd_0_right)

lemma even_iff_mod_2_eq_zero: "even a ⟷ a mod 2 = 0"
  and odd_iff_mod_2_eq_one: "odd a ⟷ a mod 2 = 1"
  and mod_2_eq_odd: "a mod 2 = (if odd a then 1 else 0)"
  and mod2_eq_if: "a mod 2 = (if even a then 0 else 1)"
  and of_bool_odd_eq_mod_2: "of_bool (odd a) = a mod 2"
  and not_mod_2_eq_0_eq_1 [simp]: "a mod 2 ≠ 0 ⟷ a mod 2 = 1"
  and not_mod_2_eq_1_eq_0 [simp]: "a mod 2 ≠ 1 ⟷ a mod 2 = 0"
  and even_mod_2_iff [simp]: "even (a mod 2) ⟷ even a"
  and odd_of_bool_self [simp]: "odd (of_bool p) ⟷ p"
  and zero_mod_two_eq_zero [simp]: "0 mod 2 = 0"
  and one_mod_two_eq_one [simp]: "1 mod 2 = 1"
  unfolding mod_2_eq_of_bool by simp_all

lemma parity_cases [case_names even odd]: "⟦⟦even a; a mod 2 = 0⟧ ⟹ P; ⟦odd a; a mod 2 = 1⟧ ⟹ P⟧ ⟹ P"
  by (metis even_iff_mod_2_eq_zero odd_iff_mod_2_eq_one)

lemma even_two_times_div_two: "even a ⟹ 2 * (a div 2) = a"
  and odd_two_times_div_two_succ [simp]: "odd a ⟹ 2 * (a div 2) + 1 = a"
  using mult_div_mod_eq [of 2 a] by (metis even_iff_mod_2_eq_zero add_0_right, metis odd_iff_mod_2_eq_one)

lemma evenE [elim?]: "⟦even a; ⋀b. a = 2 * b ⟹ P⟧ ⟹ P" and oddE [elim?]: "⟦odd a; ⋀b. a = 2 * b + 1 ⟹ P⟧ ⟹ P"
  by (metis even_two_times_div_two, metis odd_two_times_div_two_succ)

lemma odd_even_add: "⟦odd a; odd b⟧ ⟹ even (a + b)"
  by (elim oddE, rule_tac k = "ba + bb + 1" in dvdI) simp

lemma even_add [simp]: "even (a + b) ⟷ (even a ⟷ even b)"
  by (metis odd_even_add dvd_add_left_iff dvd_add_right_iff)

lemma odd_add: "odd (a + b) ⟷ ¬ (odd a ⟷ odd b)" and even_plus_one_iff: "even (a + 1) ⟷ odd a"
  by simp_all

lemma even_mult_iff [simp]: "even (a * b) ⟷ even a ∨ even b"
  by (cases "even a", simp, erule oddE) (simp add: distrib_right mult.assoc)

lemma even_power [simp]: "even (a ^ n) ⟷ even a ∧ 0 < n"
  by (induct n) auto

lemma even_numeral [simp]: "even (numeral (num.Bit0 n))" and odd_numeral [simp]: "odd (numeral (num.Bit1 n))"
  by (simp_all only: numeral_Bit0 [of n] numeral_Bit1 [of n] even_add odd_one simp_thms)

lemma even_succ_div_two [simp]: "even a ⟹ (a + 1) div 2 = a div 2"
  by (subst add.commute) (erule even_half_succ_eq)

end

class ring_parity = ring + semiring_parity
begin

subclass comm_ring_1 ..

lemma even_minus: "even (- a) ⟷ even a" and even_diff [simp]: "even (a - b) ⟷ even (a + b)"
  by (simp_all only: diff_conv_add_uminus even_add dvd_minus_iff)

end

context linordered_euclidean_semiring
begin

lemma mod_2_cases: "a mod 2 = 0 ∨ a mod 2 = 1"
  using mod_range [OF zero_less_two, of a] unfolding one_add_one [symmetric]
  by (metis less_eq_iff_succ_less less_iff_succ_less_eq add_0 le_less not_le)

lemma one_div_two_eq_zero [simp]: "1 div 2 = 0"
  by (rule div_unique [where r = 1]) simp_all

subclass semiring_parity
proof
  fix a :: 'a
  show "a mod 2 = of_bool (¬ 2 dvd a)" using mod_2_cases [of a] by (auto simp: dvd_eq_mod_eq_0)
  show "¬ 2 dvd (1 :: 'a)" using dvd_mult_div_cancel [of 2 1] by (metis one_div_two_eq_zero mult_zero_right zero_neq_one)
  show "2 dvd a ⟹ (1 + a) div 2 = a div 2" by (simp only: div_plus_div_distrib_dvd_right one_div_two_eq_zero add_0)
qed

lemma odd_succ_div_two [simp]: "odd a ⟹ (a + 1) div 2 = a div 2 + 1"
  by (drule odd_two_times_div_two_succ, rule div_unique [where r = 0]) linarith+

end

instance int :: ring_parity ..

lemma (in semiring_parity) even_of_nat_iff [simp]: "even (of_nat n) ⟷ 2 dvd n"
  by (induct n) (simp, simp only: of_nat_Suc even_add odd_one, linarith)

lemmas even_of_nat = even_of_nat_iff

lemma even_nat_iff: "0 ≤ k ⟹ even (nat k) ⟷ even k"
  by linarith

lemma even_Suc [simp]: "even (Suc n) ⟷ odd n"
  and even_Suc_Suc_iff [simp]: "even (Suc (Suc n)) ⟷ even n"
  and even_diff_nat [simp]: "even (m - n) ⟷ m < n ∨ even (m + n)"
  and odd_pos: "odd n ⟹ 0 < n"
  and even_Suc_div_two [simp]: "even n ⟹ Suc n div 2 = n div 2"
  and odd_Suc_div_two [simp]: "odd n ⟹ Suc n div 2 = Suc (n div 2)"
  and not_mod2_eq_Suc_0_eq_0 [simp]: "n mod 2 ≠ Suc 0 ⟷ n mod 2 = 0"
  and mod2_gr_0 [simp]: "0 < m mod 2 ⟷ m mod 2 = 1"
  by linarith+

context ring_1
begin

lemma power_minus_even [simp]: "even n ⟹ (- a) ^ n = a ^ n"
  by (erule evenE) (simp add: power_mult)

lemma power_minus_odd [simp]: "odd n ⟹ (- a) ^ n = - (a ^ n)"
  by (erule oddE) simp

lemma uminus_power_if: "(- a) ^ n = (if even n then a ^ n else - (a ^ n))"
  and minus_one_power_iff: "(- 1) ^ n = (if even n then 1 else - 1)"
  by simp_all

end

context linordered_idom
begin

lemma power_even_abs: "even n ⟹ ¦a¦ ^ n = a ^ n"
  by (simp add: abs_if)

lemma zero_le_even_power: "even n ⟹ 0 ≤ a ^ n"
  by (metis power_even_abs abs_ge_zero zero_le_power)

lemma power_less_zero_eq [simp]: "a ^ n < 0 ⟷ odd n ∧ a < 0"
  using zero_le_even_power [of n a] zero_le_power [of a n] zero_less_power [of "- a" n] power_minus_odd [of n a]
  by linarith

lemma zero_le_power_eq: "0 ≤ a ^ n ⟷ even n ∨ odd n ∧ 0 ≤ a"
  using power_less_zero_eq [of a n] by linarith

end

section ‹Common factors›

lemmas common_factor_laws = mult_cancel_left mult_le_cancel1 mult_less_cancel1 div_mult_mult1_if

simproc_setup cancel_factors
  ("l * m = (n::nat)" | "(l::nat) = m * n" | "l * m ≤ n" | "l ≤ m * n" | "l * m < n" | "l < m * n"
  | "l * m div n" | "l div (m * n)" | "a * b = (c :: 'a::idom)" | "(a :: 'a::idom) = b * c")

end
