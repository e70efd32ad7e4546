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

consts
  even :: "'a ⇒ bool"
  odd :: "'a ⇒ bool"

adhoc_overloading even ⇌ "(dvd) (2::nat)" "(dvd) (2::int)"
adhoc_overloading odd ⇌ "λa::nat. ¬ 2 dvd a" "λa::int. ¬ 2 dvd a"

generic_lemma even_add [simp]: "even ((a::'a) + b) ⟷ (even a ⟷ even b)"
  and odd_add: "odd ((a::'a) + b) ⟷ ¬ (odd a ⟷ odd b)"
  and odd_one [simp]: "odd (1::'a)"
  and even_zero: "even (0::'a)"
  and even_iff_mod_2_eq_zero: "even (a::'a) ⟷ a mod 2 = 0"
  and odd_iff_mod_2_eq_one: "odd (a::'a) ⟷ a mod 2 = 1"
  and mod_2_eq_odd: "(a::'a) mod 2 = (if odd a then 1 else 0)"
  and mod2_eq_if: "(a::'a) mod 2 = (if even a then 0 else 1)"
  and not_mod_2_eq_0_eq_1 [simp]: "(a::'a) mod 2 ≠ 0 ⟷ a mod 2 = 1"
  and not_mod_2_eq_1_eq_0 [simp]: "(a::'a) mod 2 ≠ 1 ⟷ a mod 2 = 0"
  and even_two_times_div_two: "even (a::'a) ⟹ 2 * (a div 2) = a"
  and odd_two_times_div_two_succ [simp]: "odd (a::'a) ⟹ 2 * (a div 2) + 1 = a"
  by linarith+

generic_lemma evenE [elim?]: "⟦even (a::'a); ⋀b. a = 2 * b ⟹ P⟧ ⟹ P"
  and oddE [elim?]: "⟦odd (a::'a); ⋀b. a = 2 * b + 1 ⟹ P⟧ ⟹ P"
  by arith+

generic_lemma even_mult_iff [simp]: "even ((a::'a) * b) ⟷ even a ∨ even b"
  by (case_tac "even a", simp, erule oddE, hypsubst, linarith)+

generic_lemma even_power [simp]: "even ((a::'a) ^ n) ⟷ even a ∧ 0 < n"
  by (induct_tac n; auto)+

lemma even_Suc [simp]: "even (Suc n) ⟷ odd n"
  and even_Suc_Suc_iff [simp]: "even (Suc (Suc n)) ⟷ even n"
  and even_diff_nat [simp]: "even (m - n) ⟷ m < n ∨ even (m + n)"
  and odd_pos: "odd n ⟹ 0 < n"
  and even_Suc_div_two [simp]: "even n ⟹ Suc n div 2 = n div 2"
  and odd_Suc_div_two [simp]: "odd n ⟹ Suc n div 2 = Suc (n div 2)"
  and not_mod2_eq_Suc_0_eq_0 [simp]: "n mod 2 ≠ Suc 0 ⟷ n mod 2 = 0"
  and mod2_gr_0 [simp]: "0 < m mod 2 ⟷ m mod 2 = 1"
  and even_of_nat [simp]: "even (int n) ⟷ even n"
  and even_diff [simp]: "even ((a::int) - b) ⟷ even (a + b)"
  by linarith+

lemma power_minus_even [simp]: "even n ⟹ (- (a::int)) ^ n = a ^ n"
  by (erule evenE) (simp add: power_mult)

lemma power_minus_odd [simp]: "odd n ⟹ (- (a::int)) ^ n = - (a ^ n)"
  by (erule oddE) simp

generic_lemma parity_cases [case_names even odd]: "⟦⟦even (a::'a); a mod 2 = 0⟧ ⟹ P; ⟦odd a; a mod 2 = 1⟧ ⟹ P⟧ ⟹ P"
  by (case_tac "even a"; simp add: odd_iff_mod_2_eq_one)+

section ‹Common factors›

lemmas common_factor_laws = mult_cancel_left mult_le_cancel1 mult_less_cancel1 div_mult_mult1_if

simproc_setup cancel_factors
  ("l * m = (n::nat)" | "(l::nat) = m * n" | "l * m ≤ n" | "l ≤ m * n" | "l * m < n" | "l < m * n"
  | "l * m div n" | "l div (m * n)" | "a * b = (c :: 'a::idom)" | "(a :: 'a::idom) = b * c")

end
