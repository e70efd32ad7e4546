theory Ring
  imports Order Divisibility
begin

text ‹The natural numbers are an ordered semiring, and the integers an ordered ring.›

declare Un_assoc [ac_simps] Un_commute [ac_simps] Un_left_commute [ac_simps]
  Int_assoc [ac_simps] Int_commute [ac_simps] Int_left_commute [ac_simps]
  conj_assoc [ac_simps] conj_commute [ac_simps] conj_left_commute [ac_simps]
  disj_assoc [ac_simps] disj_commute [ac_simps] disj_left_commute [ac_simps]

declare min.assoc [ac_simps] min.commute [ac_simps] min.left_commute [ac_simps]
  max.assoc [ac_simps] max.commute [ac_simps] max.left_commute [ac_simps]

lemmas add_0 = add_0_left

section ‹Natural numbers›

text ‹The rule of signs, from which linear arithmetic gets what it needs of a product.›

lemma nat_mult_compare: "c = 0 ∧ c * a = 0 ∧ c * b = 0 ∨ 0 < c ∧ (c * a ≤ c * b ⟷ a ≤ b) ∧ (c * b ≤ c * a ⟷ b ≤ a)"
  using arith_law.cancel_le [of "c * a" c b a "c * b"] arith_law.cancel_le [of "c * b" c a b "c * a"]
  by (cases "c = 0") (hypsubst?; linarith)+

lemma diff_mult_distrib: "(m - n) * k = m * k - n * (k :: nat)" and diff_mult_distrib2: "k * (m - n) = k * m - k * n"
  by (rule left_diff_distrib right_diff_distrib)+

instance nat :: semiring_no_zero_divisors_cancel
proof
  fix a b c :: nat
  show "a * c = b * c ⟷ c = 0 ∨ a = b" and "c * a = c * b ⟷ c = 0 ∨ a = b"
    using nat_mult_compare [of c a b] by linarith+
qed

instance nat :: "{ordered_diff, dioid, ordered_cancel_comm_monoid_diff}"
  by standard (rule less_eq_nat_def | linarith)+

section ‹Integers›

lemma int_mult_signs:
  "(0 < (a::int) * b ⟷ 0 < a ∧ 0 < b ∨ a < 0 ∧ b < 0) ∧ (a * b < 0 ⟷ 0 < a ∧ b < 0 ∨ a < 0 ∧ 0 < b)"
  by (intro conjI zero_less_mult_iff mult_less_0_iff)

lemma int_mult_compare:
  "((c::int) * a < c * b ⟷ 0 < c ∧ a < b ∨ c < 0 ∧ b < a) ∧ (c * b < c * a ⟷ 0 < c ∧ b < a ∨ c < 0 ∧ a < b)"
  by (intro conjI mult_less_cancel_left_disj)

lemmas mult_compare = nat_mult_compare int_mult_compare

section ‹Arithmetic in the simplifier›

text ‹From here on, the methods of linear arithmetic know how the factors bound a product.›

lemma nat_times_for_arith [arith_rule]:
  "a * b = x ⟹ x ≤ 0 ∧ (a ≤ 0 ∨ b ≤ 0) ∨ 1 ≤ a ∧ 1 ≤ b ∧ a + b ≤ x + 1 ∧ (x + 1 ≤ a + b ∨ 2 ≤ a ∧ 2 ≤ b)"
  by (cases a; cases b; hypsubst;
      (linarith | rename_tac m n, cut_tac c = m and a = n and b = 0 in nat_mult_compare, linarith))

lemma int_times_for_arith [arith_rule]:
  "(a::int) * b = x ⟹ x = 0 ∧ (a = 0 ∨ b = 0) ∨
     0 < a ∧ (0 < b ∧ a + b ≤ x + 1 ∨ b < 0 ∧ a - b ≤ 1 - x) ∨ a < 0 ∧ (0 < b ∧ b - a ≤ 1 - x ∨ b < 0 ∧ - a - b ≤ x + 1)"
  using int_mult_signs [of a b] int_mult_signs [of "a - 1" "b - 1"] int_mult_signs [of "a - 1" "b + 1"]
    int_mult_signs [of "a + 1" "b - 1"] int_mult_signs [of "a + 1" "b + 1"]
  by linarith

lemma abs_for_arith [arith_rule]: "¦a¦ = x ⟹ a ≤ x ∧ - a ≤ x ∧ (x ≤ a ∨ x ≤ - a)"
  and sgn_for_arith [arith_rule]: "sgn a = x ⟹ 0 < a ∧ x = 1 ∨ a = 0 ∧ x = 0 ∨ a < 0 ∧ x = - 1"
  for a :: "'a::linordered_idom"
  unfolding abs_if sgn_if by linarith+

text ‹The procedures are listed in the reverse of the order in which they are tried.›

arith_setup

simproc_setup linarith
simproc_setup polynomials
simproc_setup antisymmetry ("(a :: 'a::linordered_semidom) ≤ b" | "¬ (a :: 'a::linordered_semidom) < b")
simproc_setup linarith_atom
  ("(a :: 'a::linordered_semidom) = b" | "(a :: 'a::linordered_semidom) ≤ b" | "(a :: 'a::linordered_semidom) < b")
simproc_setup cancel_sides
  ("(a :: 'a::comm_semiring_1) = b" | "(a :: 'a::linordered_semidom) ≤ b" | "(a :: 'a::linordered_semidom) < b"
  | "(a :: 'a::comm_semiring_1_cancel) - b")
simproc_setup combine_summands ("(a :: 'a::comm_semiring_1) + b" | "Suc (m + n)" | "(a :: 'a::comm_ring_1) - b")
simproc_setup combine_factors ("(a :: 'a::comm_semiring_1) * b")
simproc_setup evaluate
  ("(a :: 'a::numeral) = b" | "(a :: 'a::ord) ≤ b" | "(a :: 'a::ord) < b" | "(a :: 'a::plus) + b"
  | "(a :: 'a::minus) - b" | "(a :: 'a::times) * b" | "min (a :: 'a::ord) b" | "max (a :: 'a::ord) b"
  | "¦a :: 'a::abs¦" | "sgn (a :: 'a::sgn)" | "of_nat n :: 'a::semiring_1" | "nat a" | "Suc (numeral k)"
  | "pred_numeral k")

end
