theory Divisibility
  imports Ordered_Rings
begin

section ‹Truth values as numbers›

context zero_neq_one
begin

definition of_bool :: "bool ⇒ 'a" where
  "of_bool b = (if b then 1 else 0)"

lemma of_bool_eq [simp]: "of_bool False = 0" "of_bool True = 1"
  and of_bool_eq_0_iff [simp]: "of_bool A = 0 ⟷ ¬ A"
  and of_bool_eq_1_iff [simp]: "of_bool A = 1 ⟷ A"
  and of_bool_eq_iff: "of_bool p = of_bool q ⟷ p = q"
  and split_of_bool [split]: "P (of_bool p) ⟷ (p ⟶ P 1) ∧ (¬ p ⟶ P 0)"
  and split_of_bool_asm: "P (of_bool p) ⟷ ¬ (p ∧ ¬ P 1 ∨ ¬ p ∧ ¬ P 0)"
  by (simp_all add: of_bool_def)

end

lemma (in semiring_1) of_bool_conj: "of_bool (P ∧ Q) = of_bool P * of_bool Q"
  by simp

lemma (in ring_1) of_bool_not_iff: "of_bool (¬ P) = 1 - of_bool P"
  by simp

context zero_less_one
begin

lemma of_bool_less_eq_iff [simp]: "of_bool P ≤ of_bool Q ⟷ (P ⟶ Q)"
  and of_bool_less_iff [simp]: "of_bool P < of_bool Q ⟷ ¬ P ∧ Q"
  and zero_less_eq_of_bool [simp]: "0 ≤ of_bool P"
  and zero_less_of_bool_iff [simp]: "0 < of_bool P ⟷ P"
  and of_bool_less_eq_one [simp]: "of_bool P ≤ 1"
  and of_bool_less_one_iff [simp]: "of_bool P < 1 ⟷ ¬ P"
  by simp_all

end

lemma (in linordered_idom) abs_bool_eq [simp]: "¦of_bool P¦ = of_bool P"
  by simp

section ‹Divisors›

class dvd = times
begin

definition dvd :: "'a ⇒ 'a ⇒ bool" (infix "dvd" 50) where
  "b dvd a ⟷ (∃k. a = b * k)"

lemma dvdI [intro?]: "a = b * k ⟹ b dvd a" and dvdE [elim]: "⟦b dvd a; ⋀k. a = b * k ⟹ P⟧ ⟹ P"
  unfolding dvd_def by blast+

end

context comm_monoid_mult
begin

subclass dvd ..

lemma dvd_refl [simp]: "a dvd a"
  and one_dvd [simp]: "1 dvd a"
  and dvd_triv_left [simp]: "a dvd a * b"
  and dvd_triv_right [simp]: "a dvd b * a"
  by (metis dvdI mult_1 mult.commute)+

lemma dvd_trans [trans]: "⟦a dvd b; b dvd c⟧ ⟹ a dvd c"
  by (elim dvdE) (simp add: mult.assoc)

lemma dvd_mult [simp]: "a dvd c ⟹ a dvd b * c"
  and dvd_mult2 [simp]: "a dvd b ⟹ a dvd b * c"
  and dvd_mult_left: "a * b dvd c ⟹ a dvd c"
  and dvd_mult_right: "a * b dvd c ⟹ b dvd c"
  by (metis dvd_trans dvd_triv_left dvd_triv_right)+

lemma mult_dvd_mono: "⟦a dvd b; c dvd d⟧ ⟹ a * c dvd b * d"
  by (elim dvdE, rule_tac k = "k * ka" in dvdI) (simp only: mult_ac)

end

context comm_semiring_1
begin

lemma dvd_0_right [iff]: "a dvd 0"
  by (rule dvdI [where k = 0]) simp

lemma dvd_0_left_iff [simp]: "0 dvd a ⟷ a = 0" and dvd_0_left: "0 dvd a ⟹ a = 0"
  by (simp_all add: dvd_def)

lemma dvd_add [simp]: "⟦a dvd b; a dvd c⟧ ⟹ a dvd b + c"
  by (elim dvdE) (simp flip: distrib_left)

end

context comm_semiring_1_cancel
begin

lemma dvd_diff [simp]: "⟦x dvd y; x dvd z⟧ ⟹ x dvd y - z"
  by (elim dvdE) (simp flip: right_diff_distrib)

lemma dvd_add_right_iff: "a dvd b ⟹ a dvd b + c ⟷ a dvd c" and dvd_add_left_iff: "a dvd c ⟹ a dvd b + c ⟷ a dvd b"
  by (metis dvd_add dvd_diff add_diff_cancel_left', metis dvd_add dvd_diff add_diff_cancel)

lemma dvd_add_triv_left_iff [simp]: "a dvd a + b ⟷ a dvd b"
  and dvd_add_triv_right_iff [simp]: "a dvd b + a ⟷ a dvd b"
  and dvd_add_times_triv_left_iff [simp]: "a dvd c * a + b ⟷ a dvd b"
  and dvd_add_times_triv_right_iff [simp]: "a dvd b + c * a ⟷ a dvd b"
  by (simp_all add: dvd_add_right_iff dvd_add_left_iff)

end

context comm_ring_1
begin

lemma dvd_minus_iff [simp]: "x dvd - y ⟷ x dvd y" and minus_dvd_iff [simp]: "- x dvd y ⟷ x dvd y"
  unfolding dvd_def by (metis mult_minus_right minus_minus, metis minus_mult_commute minus_minus)

lemma dvd_diff_commute: "a dvd c - b ⟷ a dvd b - c"
  by (metis dvd_minus_iff minus_diff_eq)

end

context idom
begin

lemma dvd_mult_cancel_left [simp]: "c * a dvd c * b ⟷ c = 0 ∨ a dvd b"
  by (simp add: dvd_def mult.assoc)

lemma dvd_mult_cancel_right [simp]: "a * c dvd b * c ⟷ c = 0 ∨ a dvd b"
  by (simp add: mult.commute [of _ c])

end

context linordered_idom
begin

lemma abs_dvd_iff [simp]: "¦m¦ dvd k ⟷ m dvd k" and dvd_abs_iff [simp]: "m dvd ¦k¦ ⟷ m dvd k"
  by (simp_all add: abs_if)

end

section ‹Exact division›

class divide_trivial = zero + one + divide +
  assumes div_by_0 [simp]: "a div 0 = 0" and div_by_1 [simp]: "a div 1 = a" and div_0 [simp]: "0 div a = 0"

class semidom_divide = semidom + divide +
  assumes nonzero_mult_div_cancel_right [simp]: "a ≠ 0 ⟹ b * a div a = b" and semidom_div_by_0: "a div 0 = 0"
begin

lemma nonzero_mult_div_cancel_left [simp]: "a ≠ 0 ⟹ a * b div a = b"
  by (simp add: mult.commute [of a])

lemma div_self [simp]: "a ≠ 0 ⟹ a div a = 1"
  using nonzero_mult_div_cancel_right [of a 1] by simp

subclass divide_trivial
  by standard (rule semidom_div_by_0, metis nonzero_mult_div_cancel_right mult_1_right one_neq_zero,
    metis nonzero_mult_div_cancel_right mult_zero_left semidom_div_by_0)

subclass semiring_no_zero_divisors_cancel
  by standard (metis nonzero_mult_div_cancel_right mult_zero_right, metis nonzero_mult_div_cancel_left mult_zero_left)

lemma dvd_mult_div_cancel [simp]: "a dvd b ⟹ a * (b div a) = b" and dvd_div_mult_self [simp]: "a dvd b ⟹ b div a * a = b"
  by (erule dvdE, cases "a = 0"; simp add: mult.commute [of _ a])+

lemma dvd_div_eq_0_iff: "b dvd a ⟹ a div b = 0 ⟷ a = 0"
  and dvd_div_eq_cancel: "⟦a div c = b div c; c dvd a; c dvd b⟧ ⟹ a = b"
  and dvd_div_eq_iff: "⟦c dvd a; c dvd b⟧ ⟹ a div c = b div c ⟷ a = b"
  by (metis dvd_mult_div_cancel div_0 mult_zero_right)+

end

class idom_divide = idom + semidom_divide
begin

lemma dvd_neg_div: "b dvd a ⟹ - a div b = - (a div b)" and dvd_div_neg: "b dvd a ⟹ a div - b = - (a div b)"
  using nonzero_mult_div_cancel_left [of b "- (a div b)"] nonzero_mult_div_cancel_left [of "- b" "- (a div b)"]
  by (cases "b = 0"; simp)+

end

class algebraic_semidom = semidom_divide
begin

lemma dvd_times_left_cancel_iff [simp]: "a ≠ 0 ⟹ a * b dvd a * c ⟷ b dvd c"
  by (simp add: dvd_def mult.assoc)

lemma dvd_times_right_cancel_iff [simp]: "a ≠ 0 ⟹ b * a dvd c * a ⟷ b dvd c"
  by (simp add: mult.commute [of _ a])

lemma div_add [simp]: "⟦c dvd a; c dvd b⟧ ⟹ (a + b) div c = a div c + b div c"
  by (elim dvdE, cases "c = 0") (simp_all flip: distrib_left)

lemma div_mult_swap: "c dvd b ⟹ a * (b div c) = a * b div c"
  by (erule dvdE, cases "c = 0") (simp_all add: mult.left_commute [of a c])

lemma dvd_div_mult: "c dvd b ⟹ b div c * a = b * a div c"
  by (simp only: mult.commute [of _ a] div_mult_swap)

lemma dvd_div_eq_mult: "⟦a ≠ 0; a dvd b⟧ ⟹ b div a = c ⟷ b = c * a"
  by (metis dvd_div_mult_self nonzero_mult_div_cancel_right)

lemma div_dvd_iff_mult: "⟦b ≠ 0; b dvd a⟧ ⟹ a div b dvd c ⟷ a dvd c * b"
  and dvd_div_iff_mult: "⟦c ≠ 0; c dvd b⟧ ⟹ a dvd b div c ⟷ a * c dvd b"
  by (metis dvd_div_mult_self dvd_times_right_cancel_iff)+

lemma div_dvd_div [simp]: "⟦a dvd b; a dvd c⟧ ⟹ b div a dvd c div a ⟷ b dvd c"
  by (elim dvdE, cases "a = 0") simp_all

lemma dvd_mult_imp_div: "a * c dvd b ⟹ a dvd b div c"
  by (cases "c = 0") (simp_all add: dvd_div_iff_mult dvd_mult_right [of a])

lemma dvd_div_mult2_eq: "b * c dvd a ⟹ a div (b * c) = a div b div c"
  by (erule dvdE, cases "b * c = 0", fastforce, simp, simp add: mult.assoc)

lemma div_mult_div_if_dvd: "⟦b dvd a; d dvd c⟧ ⟹ a div b * (c div d) = a * c div (b * d)"
  by (cases "b * d = 0", fastforce, rule sym, subst dvd_div_eq_mult)
    (auto simp: mult_ac mult_dvd_mono elim!: dvdE)

end

section ‹Division with a remainder›

class semiring_modulo = comm_semiring_1_cancel + divide + modulo +
  assumes div_mult_mod_eq [simp]: "a div b * b + a mod b = a"
begin

lemma mod_div_mult_eq [simp]: "a mod b + a div b * b = a"
  and mult_div_mod_eq [simp]: "b * (a div b) + a mod b = a"
  and mod_mult_div_eq [simp]: "a mod b + b * (a div b) = a"
  using div_mult_mod_eq [of a b] by (simp_all only: add.commute mult.commute)

lemma minus_div_mult_eq_mod: "a - a div b * b = a mod b"
  and minus_mult_div_eq_mod: "a - b * (a div b) = a mod b"
  and minus_mod_eq_div_mult: "a - a mod b = a div b * b"
  and minus_mod_eq_mult_div: "a - a mod b = b * (a div b)"
  by (rule add_implies_diff [symmetric], simp)+

lemma mod_div_decomp: "(⋀q r. ⟦q = a div b; r = a mod b; a = q * b + r⟧ ⟹ thesis) ⟹ thesis"
  by (metis div_mult_mod_eq)

lemma mod_0_imp_dvd [dest!]: "b mod a = 0 ⟹ a dvd b"
  using mult_div_mod_eq [of a b] by (metis add_0_right dvd_triv_left)

lemma dvd_minus_mod [simp]: "b dvd a - a mod b"
  by (simp add: minus_mod_eq_mult_div)

lemma dvd_mod_iff: "c dvd b ⟹ c dvd a mod b ⟷ c dvd a"
  using dvd_add_right_iff [of c "a div b * b" "a mod b"] by simp

lemma dvd_mod_imp_dvd: "⟦c dvd a mod b; c dvd b⟧ ⟹ c dvd a" and dvd_mod: "⟦k dvd m; k dvd n⟧ ⟹ k dvd m mod n"
  by (simp_all add: dvd_mod_iff)

lemma mod_eq_self_if_div_eq_0: "a div b = 0 ⟹ a mod b = a"
  by (simp flip: minus_mult_div_eq_mod)

end

class semiring_modulo_trivial = semiring_modulo + divide_trivial
begin

lemma mod_0 [simp]: "0 mod a = 0" and mod_by_0 [simp]: "a mod 0 = a" and mod_by_1 [simp]: "a mod 1 = 0"
  by (simp_all flip: minus_mult_div_eq_mod)

end

class semidom_modulo = algebraic_semidom + semiring_modulo
begin

subclass semiring_modulo_trivial ..

lemma dvd_imp_mod_0 [simp]: "a dvd b ⟹ b mod a = 0"
  by (simp flip: minus_mult_div_eq_mod)

lemma mod_self [simp]: "a mod a = 0"
  and mod_mult_self1_is_0 [simp]: "b * a mod b = 0"
  and mod_mult_self2_is_0 [simp]: "a * b mod b = 0"
  by simp_all

lemma dvd_eq_mod_eq_0: "a dvd b ⟷ b mod a = 0" and mod_eq_0_iff_dvd: "b mod a = 0 ⟷ a dvd b"
  by (metis dvd_imp_mod_0 mod_0_imp_dvd)+

lemma mod_eq_self_iff_div_eq_0: "a mod b = a ⟷ a div b = 0"
  using div_mult_mod_eq [of a b] by (metis add_cancel_left_left mod_eq_self_if_div_eq_0 mult_eq_0_iff div_by_0)

end

class idom_modulo = idom + semidom_modulo
begin

subclass idom_divide ..

lemma div_diff [simp]: "⟦c dvd a; c dvd b⟧ ⟹ (a - b) div c = a div c - b div c"
  by (elim dvdE, cases "c = 0") (simp_all flip: right_diff_distrib)

end

number_operations dvd of_bool

end
