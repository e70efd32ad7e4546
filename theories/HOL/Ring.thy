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
  using nat_arith.cancel_le [of "c * a" c b a "c * b"] nat_arith.cancel_le [of "c * b" c a b "c * a"]
  by (cases "c = 0") (hypsubst?; linarith)+

lemma diff_mult_distrib2: "k * (m - n) = k * m - k * n"
proof (cases "n ≤ m")
  case True
  then obtain d where "m = n + d" by (blast dest: le_Suc_ex)
  moreover have "n + d - n = d" by linarith
  ultimately show ?thesis by (simp only:) linarith
next
  case False
  then have "m - n = 0" and "k * m ≤ k * n" using nat_mult_compare [of k m n] by linarith+
  then show ?thesis by (simp only:) linarith
qed

instance nat :: comm_semiring_1_cancel
  by standard (rule diff_mult_distrib2 | linarith)+

lemma diff_mult_distrib: "(m - n) * k = m * k - n * (k :: nat)"
  by (rule left_diff_distrib)

instance nat :: semiring_no_zero_divisors_cancel
proof
  fix a b c :: nat
  show "⟦a ≠ 0; b ≠ 0⟧ ⟹ a * b ≠ 0" using nat_mult_compare [of a b 0] by linarith
  show "a * c = b * c ⟷ c = 0 ∨ a = b" and "c * a = c * b ⟷ c = 0 ∨ a = b"
    using nat_mult_compare [of c a b] by linarith+
qed

instance nat :: linordered_comm_semiring_strict
  by standard (linarith, cut_tac a = a and b = b and c = c in nat_mult_compare, linarith)

instance nat :: "{discrete_linordered_semidom, ordered_diff, dioid, ordered_cancel_comm_monoid_diff}"
  by standard (rule less_eq_nat_def | linarith)+

section ‹Integers›

instantiation int :: "{abs, sgn}"
begin

definition zabs_def: "¦a :: int¦ = (if a < 0 then - a else a)"
definition zsgn_def: "sgn (a :: int) = (if a = 0 then 0 else if 0 < a then 1 else - 1)"

instance ..

end

instance int :: comm_ring_1
  by standard linarith+

instance int :: linordered_comm_semiring_strict
  by standard (linarith, cut_tac a = a and b = b and g = c in int_scale_less, linarith+)

instance int :: linordered_idom
  by standard (rule zabs_def zsgn_def)+

instance int :: discrete_linordered_semidom
  by standard linarith

instance nat :: no_top
  by standard (blast intro: less_add_one)

instance int :: "{no_top, no_bot}"
  by standard (rule_tac x = "x - 1" in exI, linarith, blast intro: less_add_one)

lemma int_mult_signs:
  "(0 < (a::int) * b ⟷ 0 < a ∧ 0 < b ∨ a < 0 ∧ b < 0) ∧ (a * b < 0 ⟷ 0 < a ∧ b < 0 ∨ a < 0 ∧ 0 < b)"
  by (intro conjI zero_less_mult_iff mult_less_0_iff)

lemma int_mult_compare:
  "((c::int) * a < c * b ⟷ 0 < c ∧ a < b ∨ c < 0 ∧ b < a) ∧ (c * b < c * a ⟷ 0 < c ∧ b < a ∨ c < 0 ∧ a < b)"
  by (intro conjI mult_less_cancel_left_disj)

lemmas mult_compare = nat_mult_compare int_mult_compare

section ‹Numerals›

generic_lemma one_add_one: "1 + 1 = (2::'a)"
  and zero_less_numeral [simp]: "0 < (numeral n :: 'a)"
  and one_le_numeral: "1 ≤ (numeral n :: 'a)"
  and numeral_neq_zero [simp]: "(numeral n :: 'a) ≠ 0"
  and distrib_left_numeral [simp]: "numeral v * ((b::'a) + c) = numeral v * b + numeral v * c"
  and distrib_right_numeral [simp]: "((a::'a) + b) * numeral v = a * numeral v + b * numeral v"
  and mult_2: "2 * (z::'a) = z + z"
  and mult_2_right: "(z::'a) * 2 = z + z"
  by linarith+

lemma right_diff_distrib_numeral [simp]: "numeral v * (b - c :: int) = numeral v * b - numeral v * c"
  and left_diff_distrib_numeral [simp]: "(a - b) * numeral v = a * numeral v - b * numeral v"
  by linarith+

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
  for a :: int
  unfolding abs_if sgn_if by linarith+

text ‹The procedures are listed in the reverse of the order in which they are tried.›

arith_setup

simproc_setup linarith
simproc_setup polynomials
simproc_setup antisymmetry ("m ≤ n" | "¬ m < n" | "(a::int) ≤ b" | "¬ (a::int) < b")
simproc_setup linarith_atom ("(m::nat) = n" | "m ≤ n" | "m < n" | "(a::int) = b" | "(a::int) ≤ b" | "(a::int) < b")
simproc_setup cancel_sides
  ("(m::nat) = n" | "m ≤ n" | "m < n" | "m - n" | "(a::int) = b" | "(a::int) ≤ b" | "(a::int) < b")
simproc_setup combine_summands ("m + n" | "Suc (m + n)" | "(a::int) + b" | "(a::int) - b")
simproc_setup combine_factors ("m * n" | "(a::int) * b")
simproc_setup evaluate
  ("(m::nat) = n" | "m ≤ n" | "m < n" | "Suc (numeral k)" | "pred_numeral k" | "m + n" | "m - n" | "m * n"
  | "min m n" | "max m n" | "int n" | "nat a" | "(a::int) = b" | "(a::int) ≤ b" | "(a::int) < b" | "(a::int) + b"
  | "(a::int) - b" | "(a::int) * b" | "min (a::int) b" | "max (a::int) b" | "¦a::int¦" | "sgn (a::int)")

end
