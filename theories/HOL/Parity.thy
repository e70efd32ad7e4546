theory Parity
  imports Divides
begin

section ‹Divisibility›

lemmas dvd_def = dvd_nat_def dvd_int_def

generic_lemma dvdI [intro?]: "(a::'a) = b * k ⟹ b dvd a"
  and dvdE [elim]: "⟦(b::'a) dvd a; ⋀k. a = b * k ⟹ P⟧ ⟹ P"
  unfolding dvd_def by blast+

generic_lemma dvd_eq_mod_eq_0: "(a::'a) dvd b ⟷ b mod a = 0"
  by (rule iffI, erule dvdE, simp, rule_tac k = "b div a" in dvdI, linarith)+

lemmas mod_eq_0_iff_dvd = dvd_eq_mod_eq_0 [symmetric]

generic_lemma dvd_imp_mod_0 [simp, arith_rule]: "(a::'a) dvd b ⟹ b mod a = 0"
  and not_dvd_for_arith [arith_rule]: "¬ (a::'a) dvd b ⟹ b mod a ≠ 0"
  and mod_0_imp_dvd [dest!]: "(b::'a) mod a = 0 ⟹ a dvd b"
  unfolding dvd_eq_mod_eq_0 .

generic_lemma dvd_refl [simp]: "(a::'a) dvd a"
  and dvd_0_right [iff]: "(a::'a) dvd 0"
  and dvd_0_left_iff [simp]: "0 dvd (a::'a) ⟷ a = 0"
  and one_dvd [simp]: "1 dvd (a::'a)"
  and dvd_triv_left [simp]: "(a::'a) dvd a * b"
  and dvd_triv_right [simp]: "(a::'a) dvd b * a"
  and dvd_add_triv_left_iff [simp]: "(a::'a) dvd a + b ⟷ a dvd b"
  and dvd_add_triv_right_iff [simp]: "(a::'a) dvd b + a ⟷ a dvd b"
  and dvd_add_times_triv_left_iff [simp]: "(a::'a) dvd c * a + b ⟷ a dvd b"
  and dvd_add_times_triv_right_iff [simp]: "(a::'a) dvd b + c * a ⟷ a dvd b"
  by (simp_all add: dvd_eq_mod_eq_0)

generic_lemma dvd_0_left: "0 dvd (a::'a) ⟹ a = 0"
  by simp_all

generic_lemma dvd_trans [trans]: "⟦(a::'a) dvd b; b dvd c⟧ ⟹ a dvd c"
  and dvd_mult2 [simp]: "(a::'a) dvd b ⟹ a dvd b * c"
  and dvd_add_right_iff: "(a::'a) dvd b ⟹ a dvd b + c ⟷ a dvd c"
  and dvd_add_left_iff: "(a::'a) dvd c ⟹ a dvd b + c ⟷ a dvd b"
  and dvd_mult_div_cancel [simp]: "(a::'a) dvd b ⟹ a * (b div a) = b"
  and dvd_div_mult_self [simp]: "(a::'a) dvd b ⟹ b div a * a = b"
  by (elim dvdE; case_tac "a = 0"; simp add: mult.assoc dvd_eq_mod_eq_0)+

generic_lemma dvd_mult [simp]: "(a::'a) dvd c ⟹ a dvd b * c"
  by (subst mult.commute, erule dvd_mult2)+

generic_lemma dvd_add [simp]: "⟦(a::'a) dvd b; a dvd c⟧ ⟹ a dvd b + c"
  by (simp_all add: dvd_add_right_iff)

generic_lemma dvd_diff [simp]: "⟦(x::'a) dvd y; x dvd z⟧ ⟹ x dvd y - z"
  by (elim dvdE, simp flip: right_diff_distrib)+

generic_lemma dvd_mult_left: "(a::'a) * b dvd c ⟹ a dvd c"
  and dvd_mult_right: "(a::'a) * b dvd c ⟹ b dvd c"
  by (rule dvd_trans [rotated], assumption, simp)+

generic_lemma mult_dvd_mono: "⟦(a::'a) dvd b; c dvd d⟧ ⟹ a * c dvd b * d"
  by (elim dvdE, rule_tac k = "k * ka" in dvdI, simp)+

generic_lemma dvd_mod_iff: "(c::'a) dvd b ⟹ c dvd a mod b ⟷ c dvd a"
  by (drule_tac c = "a div b" in dvd_mult2, drule_tac c = "a mod b" in dvd_add_right_iff, simp)+

generic_lemma dvd_mod_imp_dvd: "⟦(c::'a) dvd a mod b; c dvd b⟧ ⟹ c dvd a"
  and dvd_mod: "⟦(k::'a) dvd m; k dvd n⟧ ⟹ k dvd m mod n"
  by (simp_all add: dvd_mod_iff)

generic_lemma mod_mod_cancel: "(c::'a) dvd b ⟹ a mod b mod c = a mod c"
  by (erule dvdE, rule trans, rule_tac c = "k * (a div b)" in mod_mult_self2 [symmetric],
      rule_tac f = "λx. x mod c" in arg_cong, hypsubst, linarith)+

generic_lemma dvd_minus_mod [simp]: "(b::'a) dvd a - a mod b"
  by (simp_all add: minus_mod_eq_mult_div)

generic_lemma le_imp_power_dvd: "m ≤ n ⟹ (a::'a) ^ m dvd a ^ n"
  by (drule le_Suc_ex, clarify, simp add: power_add)+

generic_lemma dvd_power_same: "(x::'a) dvd y ⟹ x ^ n dvd y ^ n"
  by (erule dvdE, simp add: power_mult_distrib)+

lemmas dvd_diff_nat = dvd_diff(1)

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

lemma dvd_minus_iff [simp]: "(x::int) dvd - y ⟷ x dvd y"
  using dvd_mult2(2) [of x y "- 1"] dvd_mult2(2) [of x "- y" "- 1"] by auto

lemma minus_dvd_iff [simp]: "- (x::int) dvd y ⟷ x dvd y"
  by (rule iffI; erule dvdE; rule_tac k = "- k" in dvdI; linarith)

lemma abs_dvd_iff [simp]: "¦m::int¦ dvd k ⟷ m dvd k" and dvd_abs_iff [simp]: "m dvd ¦k¦ ⟷ m dvd k"
  by (simp_all add: abs_if)

lemma int_dvd_int_iff [simp]: "int m dvd int n ⟷ m dvd n"
  by (simp add: dvd_eq_mod_eq_0 flip: zmod_int)

generic_lemma div_add [simp]: "⟦(c::'a) dvd a; c dvd b⟧ ⟹ (a + b) div c = a div c + b div c"
  by (case_tac "c = 0", simp, elim dvdE, simp)+

generic_lemma div_mult_swap: "(c::'a) dvd b ⟹ a * (b div c) = a * b div c"
  by (case_tac "c = 0", simp, erule dvdE, hypsubst, subst mult.left_commute, simp)+

lemma mod_eq_dvd_iff: "(a::int) mod c = b mod c ⟷ c dvd a - b"
proof
  assume "c dvd a - b"
  then obtain k where "a = b + c * k" unfolding dvd_def diff_eq_eq add.commute [of b] ..
  then show "a mod c = b mod c" by simp
qed (rule dvdI [where k = "a div c - b div c"], linarith)

section ‹Even and odd›

consts
  even :: "'a ⇒ bool"
  odd :: "'a ⇒ bool"

adhoc_overloading even ⇌ "dvd_nat 2" "dvd_int 2"
adhoc_overloading odd ⇌ "λa. ¬ dvd_nat 2 a" "λa. ¬ dvd_int 2 a"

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

generic_lemma dvd_power: "0 < n ⟹ (x::'a) dvd x ^ n"
  by (case_tac n; simp)+

generic_lemma parity_cases [case_names even odd]: "⟦⟦even (a::'a); a mod 2 = 0⟧ ⟹ P; ⟦odd a; a mod 2 = 1⟧ ⟹ P⟧ ⟹ P"
  by (case_tac "even a"; simp add: odd_iff_mod_2_eq_one)+

section ‹Truth values as numbers›

definition "of_bool_nat b = (if b then 1 else 0 :: nat)"
definition "of_bool_int b = (if b then 1 else 0 :: int)"

consts of_bool :: "bool ⇒ 'a"
adhoc_overloading of_bool ⇌ of_bool_nat of_bool_int
lemmas of_bool_def = of_bool_nat_def of_bool_int_def

lemma of_bool_eq [simp]: "of_bool_nat False = 0" "of_bool_nat True = 1" "of_bool_int False = 0" "of_bool_int True = 1"
  by (simp_all add: of_bool_def)

section ‹Common factors›

lemma div_mult_mult1_if: "c * a div (c * b) = (if c = 0 then 0 else a div b)"
  by simp

lemmas common_factor_laws = mult_cancel_left mult_le_cancel1 mult_less_cancel1 div_mult_mult1_if

simproc_setup cancel_factors
  ("l * m = (n::nat)" | "(l::nat) = m * n" | "l * m ≤ n" | "l ≤ m * n" | "l * m < n" | "l < m * n"
  | "l * m div n" | "l div (m * n)" | "a * b = (c::int)" | "(a::int) = b * c")

end
