theory Euclidean_Rings
  imports Power
begin

text ‹The laws of ‹div› and ‹mod› that hold of natural numbers and integers alike.›

class euclidean_semiring = semidom_modulo +
  fixes euclidean_size :: "'a ⇒ nat"
  assumes size_0 [simp]: "euclidean_size 0 = 0"
    and mod_size_less: "b ≠ 0 ⟹ euclidean_size (a mod b) < euclidean_size b"
    and size_mult_mono: "b ≠ 0 ⟹ euclidean_size a ≤ euclidean_size (a * b)"

yielding_names euclidean_size

class euclidean_ring = idom_modulo + euclidean_semiring

class euclidean_semiring_cancel = euclidean_semiring +
  assumes div_mult_self1 [simp]: "b ≠ 0 ⟹ (a + c * b) div b = c + a div b"
    and div_mult_mult1 [simp]: "c ≠ 0 ⟹ c * a div (c * b) = a div b"

section ‹Multiples of the divisor›

context euclidean_semiring_cancel
begin

lemma div_mult_self2 [simp]: "b ≠ 0 ⟹ (a + b * c) div b = c + a div b"
  and div_mult_self3 [simp]: "b ≠ 0 ⟹ (c * b + a) div b = c + a div b"
  and div_mult_self4 [simp]: "b ≠ 0 ⟹ (b * c + a) div b = c + a div b"
  by (drule div_mult_self1 [of b a c], simp only: add.commute mult.commute)+

lemma mod_mult_self1 [simp]: "(a + c * b) mod b = a mod b"
  by (cases "b = 0") (simp_all add: distrib_right add.commute [of "c * b"] flip: minus_div_mult_eq_mod)

lemma mod_mult_self2 [simp]: "(a + b * c) mod b = a mod b"
  and mod_mult_self3 [simp]: "(c * b + a) mod b = a mod b"
  and mod_mult_self4 [simp]: "(b * c + a) mod b = a mod b"
  using mod_mult_self1 [of a c b] by (simp_all only: add.commute mult.commute)

lemma mod_add_self1 [simp]: "(b + a) mod b = a mod b" and mod_add_self2 [simp]: "(a + b) mod b = a mod b"
  using mod_mult_self1 [of a 1 b] by (simp_all only: add.commute mult_1)

lemma div_add_self1: "b ≠ 0 ⟹ (b + a) div b = a div b + 1" and div_add_self2: "b ≠ 0 ⟹ (a + b) div b = a div b + 1"
  by (drule div_mult_self1 [of b a 1], simp only: add.commute mult_1)+

lemma div_plus_div_distrib_dvd_left: "c dvd a ⟹ (a + b) div c = a div c + b div c"
  and div_plus_div_distrib_dvd_right: "c dvd b ⟹ (a + b) div c = a div c + b div c"
  by (erule dvdE, cases "c = 0"; simp add: add.commute [of "a div c"])+

lemma div_mult_mult2 [simp]: "c ≠ 0 ⟹ a * c div (b * c) = a div b"
  and div_mult_mult1_if: "c * a div (c * b) = (if c = 0 then 0 else a div b)"
  by (simp_all add: mult.commute [of _ c])

lemma mod_mult_mult1: "c * a mod (c * b) = c * (a mod b)"
  by (simp add: div_mult_mult1_if right_diff_distrib mult.assoc flip: minus_mult_div_eq_mod)

lemma mod_mult_mult2: "a * c mod (b * c) = a mod b * c"
  and mult_mod_left: "a mod b * c = a * c mod (b * c)"
  and mult_mod_right: "c * (a mod b) = c * a mod (c * b)"
  by (simp_all only: mult.commute [of _ c] mod_mult_mult1)

lemma div_add1_eq: "(a + b) div c = a div c + b div c + (a mod c + b mod c) div c"
proof (cases "c = 0")
  case False
  have "a + b = (a div c * c + a mod c) + (b div c * c + b mod c)" by simp
  also have "… = (a mod c + b mod c) + (a div c + b div c) * c" by (simp only: distrib_right add_ac)
  finally show ?thesis by (simp only: div_mult_self1 [OF False])
qed simp

lemma div_mult1_eq: "a * b div c = a * (b div c) + a * (b mod c) div c"
  using div_mult_self1 [of c "a * (b mod c)" "a * (b div c)"]
  by (cases "c = 0") (simp_all add: mult.assoc flip: distrib_left)

lemma power_diff_power_eq: "a ≠ 0 ⟹ a ^ m div a ^ n = (if n ≤ m then a ^ (m - n) else 1 div a ^ (n - m))"
  using div_mult_mult1 [of "a ^ m" 1 "a ^ (n - m)"] power_diff [of a n m] by (auto simp flip: power_add)

end

section ‹Congruences›

named_theorems mod_simps

context euclidean_semiring_cancel
begin

lemma mod_add_left_eq [mod_simps]: "(a mod c + b) mod c = (a + b) mod c"
  using mod_mult_self3 [of "a div c" c "a mod c + b"] by (simp only: div_mult_mod_eq flip: add.assoc)

lemma mod_add_right_eq [mod_simps]: "(a + b mod c) mod c = (a + b) mod c"
  unfolding add.commute [of a] by (rule mod_add_left_eq)

lemma mod_mult_right_eq [mod_simps]: "a * (b mod c) mod c = a * b mod c"
  using mod_mult_self1 [of "a * (b mod c)" "a * (b div c)" c]
  by (simp only: mult.assoc mod_div_mult_eq flip: distrib_left)

lemma mod_mult_left_eq [mod_simps]: "a mod c * b mod c = a * b mod c"
  unfolding mult.commute [of _ b] by (rule mod_mult_right_eq)

lemma mod_add_eq: "(a mod c + b mod c) mod c = (a + b) mod c" and mod_mult_eq: "a mod c * (b mod c) mod c = a * b mod c"
  by (simp_all only: mod_simps)

lemma mod_add_cong: "⟦a mod c = a' mod c; b mod c = b' mod c⟧ ⟹ (a + b) mod c = (a' + b') mod c"
  and mod_mult_cong: "⟦a mod c = a' mod c; b mod c = b' mod c⟧ ⟹ a * b mod c = a' * b' mod c"
  by (metis mod_add_eq, metis mod_mult_eq)

lemma mod_mod_trivial [simp]: "a mod b mod b = a mod b"
  using mod_add_left_eq [of a b 0] by simp

lemma mod_div_trivial [simp]: "a mod b div b = 0"
  by (simp flip: mod_eq_self_iff_div_eq_0)

lemma mod_mod_cancel: "c dvd b ⟹ a mod b mod c = a mod c"
  using mod_add_right_eq [of "a mod b" "a div b * b" c] by simp

lemma power_mod [mod_simps]: "(a mod b) ^ n mod b = a ^ n mod b"
  by (induct n, simp, unfold power_Suc) (erule mod_mult_cong [OF mod_mod_trivial])

end

class euclidean_ring_cancel = euclidean_ring + euclidean_semiring_cancel
begin

lemma div_minus_minus [simp]: "- a div - b = a div b" and mod_minus_minus [simp]: "- a mod - b = - (a mod b)"
  using div_mult_mult1 [of "- 1" a b] mod_mult_mult1 [of "- 1" a b] by simp_all

lemma div_minus_right: "a div - b = - a div b" and mod_minus_right: "a mod - b = - (- a mod b)"
  by (metis div_minus_minus minus_minus, metis mod_minus_minus minus_minus)

lemma div_minus1_right [simp]: "a div - 1 = - a" and mod_minus1_right [simp]: "a mod - 1 = 0"
  by (simp_all add: div_minus_right)

lemma mod_minus_eq [mod_simps]: "- (a mod b) mod b = - a mod b"
  using mod_mult_right_eq [of "- 1" a b] by simp

lemma mod_minus_cong: "a mod b = a' mod b ⟹ - a mod b = - a' mod b"
  by (metis mod_minus_eq)

lemma mod_diff_cong: "⟦a mod c = a' mod c; b mod c = b' mod c⟧ ⟹ (a - b) mod c = (a' - b') mod c"
  unfolding diff_conv_add_uminus by (erule mod_add_cong, erule mod_minus_cong)

lemma mod_diff_left_eq [mod_simps]: "(a mod c - b) mod c = (a - b) mod c"
  and mod_diff_right_eq [mod_simps]: "(a - b mod c) mod c = (a - b) mod c"
  and mod_diff_eq: "(a mod c - b mod c) mod c = (a - b) mod c"
  by (rule mod_diff_cong; simp)+

lemma minus_mod_self1 [simp]: "(b - a) mod b = - a mod b" and minus_mod_self2 [simp]: "(a - b) mod b = a mod b"
  using mod_diff_left_eq [of b b a] mod_diff_right_eq [of a b b] by simp_all

lemma mod_eq_dvd_iff: "a mod c = b mod c ⟷ c dvd a - b"
  using mod_diff_eq [of a c b] mod_add_left_eq [of "a - b" c b] by (auto simp: dvd_eq_mod_eq_0)

lemma mod_eqE: "⟦a mod c = b mod c; ⋀d. b = a + c * d ⟹ thesis⟧ ⟹ thesis"
  by (drule sym, unfold mod_eq_dvd_iff dvd_def diff_eq_eq add.commute [of _ a]) blast

end

section ‹Division that rounds down›

text ‹Isabelle's class of this name has other axioms, and the same two instances.›

class linordered_euclidean_semiring = euclidean_semiring_cancel + discrete_linordered_semidom +
  assumes mod_range: "0 < b ⟹ 0 ≤ a mod b ∧ a mod b < b"
begin

lemma le_div_iff_mult_le: "0 < b ⟹ q ≤ a div b ⟷ q * b ≤ a"
proof -
  assume "0 < b"
  then have "a div b * b ≤ a" and "a < (a div b + 1) * b"
    using mod_range [of b a] div_mult_mod_eq [of a b] unfolding distrib_right mult_1
    by (metis le_add_same_cancel1, metis add_less_cancel_left)
  with ‹0 < b› show ?thesis
    by (metis less_eq_iff_succ_less mult_less_cancel_right_pos mult_le_cancel_right_pos le_less_trans order_trans)
qed

lemma div_unique: "⟦a = b * q + r; 0 ≤ r; r < b⟧ ⟹ a div b = q"
proof -
  assume "a = b * q + r" and "0 ≤ r" and "r < b"
  moreover from this have "0 < b" by (metis le_less_trans)
  moreover have "r div b = 0"
    using le_div_iff_mult_le [OF ‹0 < b›, of 0 r] le_div_iff_mult_le [OF ‹0 < b›, of 1 r] ‹0 ≤ r› ‹r < b›
    by (metis mult_zero_left mult_1 not_le less_eq_iff_succ_less add_0 order_antisym)
  ultimately show ?thesis by (simp add: less_imp_neq [symmetric])
qed

lemma mod_unique: "⟦a = b * q + r; 0 ≤ r; r < b⟧ ⟹ a mod b = r"
  by (frule (2) div_unique) (metis minus_mult_div_eq_mod add_diff_cancel_left')

lemma div_mult2_nonneg: "⟦0 ≤ b; 0 ≤ c⟧ ⟹ a div (b * c) = a div b div c"
proof (cases "b = 0 ∨ c = 0")
  case False
  moreover assume "0 ≤ b" and "0 ≤ c"
  ultimately have "0 < b" and "0 < c" by (auto simp: less_le)
  then have "q ≤ a div (b * c) ⟷ q ≤ a div b div c" for q
    by (simp add: le_div_iff_mult_le mult_ac)
  then show ?thesis by (blast intro: order_antisym)
qed auto

lemma mod_mult2_nonneg: "⟦0 ≤ b; 0 ≤ c⟧ ⟹ a mod (b * c) = b * (a div b mod c) + a mod b"
  apply (rule add_left_imp_eq [of "b * c * (a div (b * c))"], unfold mult_div_mod_eq)
  apply (simp only: div_mult2_nonneg mult.assoc mult_div_mod_eq flip: add.assoc distrib_left)
  done

end

end
