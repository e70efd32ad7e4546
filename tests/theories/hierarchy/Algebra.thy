theory Algebra
  imports Main
begin

section ‹Laws hold in their classes, and no further›

lemma "a + b + c = c + (b + a)" for a :: "'a::ab_semigroup_add"
  by (simp add: ac_simps)

lemma "a + b = b + a" for a :: "'a::group_add"
  by (rule add.commute) (* error *)

lemma "- (a + b) + a = - b" for a :: "'a::group_add"
  by (simp add: minus_add add.assoc del: add_uminus_conv_diff)

lemma "(a + b) * (a + b) = a * a + a * b + b * a + b * b" for a :: "'a::semiring"
  by (simp add: algebra_simps)

lemma "(a + b) * (a - b) = a * a - b * b" for a :: "'a::comm_ring"
  by (simp add: algebra_simps)

lemma "a * b = 0 ⟹ a = 0 ∨ b = 0" for a :: "'a::idom"
  by simp

lemma "a * b = 0 ⟹ a = 0 ∨ b = 0" for a :: "'a::comm_ring_1"
  by simp (* error *)

lemma "a - b + b = a" for a :: nat
  by (rule diff_add_cancel) (* error *)

lemma "⟦0 < a; a < b⟧ ⟹ a ^ Suc n < b ^ Suc n" for a :: "'a::linordered_semidom"
  by (rule power_strict_mono) (simp_all add: less_imp_le)

lemma "¦a * a¦ = a ^ 2" for a :: "'a::linordered_idom"
  by (simp add: power2_eq_square)

lemma "(a * c + b) mod c = b mod c" for a :: "'a::euclidean_semiring_cancel"
  by simp

lemma "(a * c + b) mod c = b mod c" for a :: "'a::semiring_modulo"
  by (rule mod_mult_self3) (* error *)

lemma "((a mod m) * (b mod m) - c mod m) mod m = (a * b - c) mod m" for a :: int
  by (rule mod_diff_cong) (simp_all add: mod_simps)

lemma "gcd (gcd a b) c = gcd c (gcd b a)" for a :: "'a::semiring_gcd"
  by (simp add: ac_simps)

section ‹One fact serves groups and natural numbers›

lemma "k * (m - n) = k * m - k * (n :: nat)" "x * (y - z) = x * y - x * (z :: 'a::ring)"
  by (rule right_diff_distrib)+

lemma "m - m = (0 :: nat)" "x - x = (0 :: 'b::group_add)"
  by (rule diff_self)+

lemma "m - n ≤ k ⟷ m ≤ k + (n :: nat)" "x - y ≤ z ⟷ x ≤ z + (y :: 'c::ordered_ab_group_add)"
  by (rule diff_le_eq)+

section ‹Parity›

term "even (i :: int) ∧ even (n :: nat)" (* output: even (i::int) ∧ even n *)

lemma "even (a * (a + 1))" "odd (2 * a + 3)" for a :: "'a::semiring_parity"
  by simp_all

lemma "even (a - b) ⟷ (a mod 2 = b mod 2)" for a :: "'a::ring_parity"
  by (simp add: mod2_eq_if)

lemma "2 * a div 2 = a" for a :: "'a::ring_parity"
  by simp (* error *)

lemma "odd n ⟹ (- a) ^ n + a ^ n = 0" for a :: "'a::ring_1"
  by simp

lemma "of_nat (n div 4) = (of_nat n div 4 :: 'a::linordered_euclidean_semiring)"
  by (simp add: of_nat_div)

section ‹Sums and products›

lemma "(∑i<n. c) = of_nat n * c" for c :: "'a::semiring_1"
  by simp

lemma "(∑i<n. f (Suc i) - f i) = f n - f 0" for f :: "nat ⇒ 'a::ab_group_add"
  by (induct n) (simp_all add: algebra_simps)

lemma "(x - 1) * (∑i<n. x ^ i) = x ^ n - 1" for x :: "'a::comm_ring_1"
  by (induct n) (simp_all add: algebra_simps)

lemma "(∏i∈A. if i ∈ A then f i else 0) = prod f A" for f :: "'b ⇒ 'a::comm_semiring_1"
  by simp

lemma "prod_list (xs @ replicate n a) = prod_list xs * a ^ n" for a :: "'a::monoid_mult"
  by simp

lemma "horner_sum of_bool 2 [True, False, True, True] = (13 :: nat)"
  by simp

section ‹Fields›

lemma "⟦b ≠ 0; d ≠ 0⟧ ⟹ a / b + c / d = (a * d + c * b) / (b * d)" for a :: "'a::field"
  by (simp add: field_simps)

lemma "a / b * b = a" for a :: "'a::field"
  by (simp add: field_simps) (* error *)

lemma "⟦0 < a; a < b⟧ ⟹ a / b < 1" for a :: "'a::linordered_field"
  using less_trans [of 0 a b] by (simp add: field_simps)

term "(n :: nat) / 2" (* error: no instance nat :: inverse *)

section ‹A ring of one's own›

datatype bit = Off | On

instantiation bit :: comm_ring_1
begin

definition "0 = Off"
definition "1 = On"
definition "a + b = (if a = b then Off else On)"
definition "a - b = a + (b :: bit)"
definition "- a = (a :: bit)"
definition "a * b = (if a = On then b else Off)"

instance
proof
  fix a b c :: bit
  note operations = zero_bit_def one_bit_def minus_bit_def uminus_bit_def plus_bit_def times_bit_def
  show "a + b + c = a + (b + c)" "a + b = b + a" "0 + a = a" "- a + a = 0" "a - b = a + - b" "(0 :: bit) ≠ 1"
    "a * b * c = a * (b * c)" "a * b = b * a" "1 * a = a" "(a + b) * c = a * c + b * c"
    by (cases a; cases b; cases c; simp add: operations)+
qed

end

lemma "(a + b) * (a - b) = a * a - b * (b :: bit)"
  by (simp add: square_diff_square_factored)

lemma "sum_list [On, On, On] ^ n = 1"
  by (simp add: plus_bit_def zero_bit_def) (simp flip: one_bit_def)

lemma "(0 :: bit) ≤ 1" (* error: ord *)
  oops

section ‹An operation of one's own›

interpretation append: monoid "(@)" "[]"
  by unfold_locales simp_all

interpretation differ: group "λa b :: bool. a ≠ b" False id
  by unfold_locales auto

lemma "(a ≠ b) = (a ≠ c) ⟷ b = (c :: bool)"
  by (rule differ.left_cancel)

interpretation nat_minus: semigroup "(-) :: nat ⇒ _"
  by unfold_locales simp (* error *)

section ‹The names of these structures are free to use›

lemma "length (rev group) = length group" (* warning: group *)
  by simp

lemma "ring + field = field + (ring :: nat)"
  by simp

record account = group :: nat

lemma "group (r⦇group := 3⦈) = 3"
  by simp

definition monoid :: "nat ⇒ bool" where "monoid n ⟷ n = 1"

lemma "monoid 1"
  by (simp add: monoid_def)

end
