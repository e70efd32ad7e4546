theory Ring
  imports Order
begin

text ‹Sums and products of numbers, and the negation and absolute value of integers.›

named_theorems ac_simps
named_theorems algebra_simps

section ‹Addition›

generic_lemma add.assoc [ac_simps, algebra_simps]: "(a::'a) + b + c = a + (b + c)"
  and add.commute [ac_simps, algebra_simps]: "(a::'a) + b = b + a"
  and add.left_commute [ac_simps, algebra_simps]: "(b::'a) + (a + c) = a + (b + c)"
  and add_0 [simp]: "0 + (a::'a) = a"
  and add_0_right [simp]: "(a::'a) + 0 = a"
  and add_left_cancel [simp]: "(a::'a) + b = a + c ⟷ b = c"
  and add_right_cancel [simp]: "(b::'a) + a = c + a ⟷ b = c"
  and add_left_imp_eq: "(a::'a) + b = a + c ⟹ b = c"
  and add_right_imp_eq: "(b::'a) + a = c + a ⟹ b = c"
  by linarith+

lemmas add_ac = add.assoc add.commute add.left_commute
  and add.left_neutral = add_0 and add.right_neutral = add_0_right and add_0_left = add_0

declare Un_assoc [ac_simps] Un_commute [ac_simps] Un_left_commute [ac_simps]
  Int_assoc [ac_simps] Int_commute [ac_simps] Int_left_commute [ac_simps]
  conj_assoc [ac_simps] conj_commute [ac_simps] conj_left_commute [ac_simps]
  disj_assoc [ac_simps] disj_commute [ac_simps] disj_left_commute [ac_simps]

declare min.assoc [ac_simps] min.commute [ac_simps] min.left_commute [ac_simps]
  max.assoc [ac_simps] max.commute [ac_simps] max.left_commute [ac_simps]

generic_lemma add_le_cancel_left [simp]: "(c::'a) + a ≤ c + b ⟷ a ≤ b"
  and add_le_cancel_right [simp]: "(a::'a) + c ≤ b + c ⟷ a ≤ b"
  and add_less_cancel_left [simp]: "(c::'a) + a < c + b ⟷ a < b"
  and add_less_cancel_right [simp]: "(a::'a) + c < b + c ⟷ a < b"
  and add_mono: "⟦(a::'a) ≤ b; c ≤ d⟧ ⟹ a + c ≤ b + d"
  and add_left_mono: "(a::'a) ≤ b ⟹ c + a ≤ c + b"
  and add_right_mono: "(a::'a) ≤ b ⟹ a + c ≤ b + c"
  and add_strict_mono: "⟦(a::'a) < b; c < d⟧ ⟹ a + c < b + d"
  and add_strict_left_mono: "(a::'a) < b ⟹ c + a < c + b"
  and add_strict_right_mono: "(a::'a) < b ⟹ a + c < b + c"
  and add_le_less_mono: "⟦(a::'a) ≤ b; c < d⟧ ⟹ a + c < b + d"
  and add_less_le_mono: "⟦(a::'a) < b; c ≤ d⟧ ⟹ a + c < b + d"
  and add_nonneg_nonneg: "⟦0 ≤ (a::'a); 0 ≤ b⟧ ⟹ 0 ≤ a + b"
  and add_pos_pos: "⟦0 < (a::'a); 0 < b⟧ ⟹ 0 < a + b"
  and add_increasing: "⟦0 ≤ (a::'a); b ≤ c⟧ ⟹ b ≤ a + c"
  and add_increasing2: "⟦0 ≤ (c::'a); b ≤ a⟧ ⟹ b ≤ a + c"
  and add_le_imp_le_left: "(c::'a) + a ≤ c + b ⟹ a ≤ b"
  and add_le_imp_le_right: "(a::'a) + c ≤ b + c ⟹ a ≤ b"
  and le_add_same_cancel1: "(a::'a) ≤ a + b ⟷ 0 ≤ b"
  and le_add_same_cancel2: "(a::'a) ≤ b + a ⟷ 0 ≤ b"
  and less_add_same_cancel1: "(a::'a) < a + b ⟷ 0 < b"
  and less_add_same_cancel2: "(a::'a) < b + a ⟷ 0 < b"
  and less_add_one: "(a::'a) < a + 1"
  and discrete: "(a::'a) < b ⟷ a + 1 ≤ b"
  by linarith+

generic_lemma zero_less_one: "0 < (1::'a)"
  and zero_le_one: "0 ≤ (1::'a)"
  and zero_neq_one: "0 ≠ (1::'a)"
  and one_add_one: "1 + 1 = (2::'a)"
  and zero_less_numeral [simp]: "0 < (numeral n :: 'a)"
  and one_le_numeral: "1 ≤ (numeral n :: 'a)"
  and numeral_neq_zero [simp]: "(numeral n :: 'a) ≠ 0"
  by linarith+

section ‹Multiplication›

generic_lemma mult.assoc [ac_simps, algebra_simps]: "(a::'a) * b * c = a * (b * c)"
  and mult.commute [ac_simps, algebra_simps]: "(a::'a) * b = b * a"
  and mult.left_commute [ac_simps, algebra_simps]: "(b::'a) * (a * c) = a * (b * c)"
  and distrib_left [algebra_simps]: "(a::'a) * (b + c) = a * b + a * c"
  and distrib_right [algebra_simps]: "((a::'a) + b) * c = a * c + b * c"
  and distrib_left_numeral [simp]: "numeral v * ((b::'a) + c) = numeral v * b + numeral v * c"
  and distrib_right_numeral [simp]: "((a::'a) + b) * numeral v = a * numeral v + b * numeral v"
  and mult_zero_left [simp]: "0 * (a::'a) = 0"
  and mult_zero_right [simp]: "(a::'a) * 0 = 0"
  and mult_1 [simp]: "1 * (a::'a) = a"
  and mult_1_right [simp]: "(a::'a) * 1 = a"
  and mult_2: "2 * (z::'a) = z + z"
  and mult_2_right: "(z::'a) * 2 = z + z"
  by linarith+

lemmas mult_ac = mult.assoc mult.commute mult.left_commute
  and mult.left_neutral = mult_1 and mult.right_neutral = mult_1_right and mult_1_left = mult_1

subsection ‹Products and order›

lemmas mult_left_mono = nat_arith.scale_le int_arith.scale_le

generic_lemma mult_right_mono: "⟦(a::'a) ≤ b; 0 ≤ c⟧ ⟹ a * c ≤ b * c"
  by (drule (1) mult_left_mono, linarith)+

generic_lemma mult_mono: "⟦(a::'a) ≤ b; c ≤ d; 0 ≤ b; 0 ≤ c⟧ ⟹ a * c ≤ b * d"
  by (rule order_trans, erule (1) mult_right_mono, erule (1) mult_left_mono)+

generic_lemma mult_nonneg_nonneg [simp]: "⟦0 ≤ (a::'a); 0 ≤ b⟧ ⟹ 0 ≤ a * b"
  by (drule (1) mult_right_mono, linarith)+

generic_lemma mult_strict_left_mono: "⟦(a::'a) < b; 0 < c⟧ ⟹ c * a < c * b"
  and mult_strict_right_mono: "⟦(a::'a) < b; 0 < c⟧ ⟹ a * c < b * c"
  by (cut_tac a = "a + 1" and b = b and c = c in mult_left_mono; linarith)+

generic_lemma mult_pos_pos [simp]: "⟦0 < (a::'a); 0 < b⟧ ⟹ 0 < a * b"
  by (drule (1) mult_strict_right_mono, linarith)+

generic_lemma mult_strict_mono: "⟦(a::'a) < b; c < d; 0 < b; 0 ≤ c⟧ ⟹ a * c < b * d"
  by (rule le_less_trans, erule (1) mult_right_mono [OF less_imp_le], erule (1) mult_strict_left_mono)+

text ‹The rule of signs, from which linear arithmetic gets all that follows.›

lemma nat_mult_compare: "c = 0 ∧ c * a = 0 ∧ c * b = 0 ∨ 0 < c ∧ (c * a ≤ c * b ⟷ a ≤ b) ∧ (c * b ≤ c * a ⟷ b ≤ a)"
  using nat_arith.cancel_le [of "c * a" c b a "c * b"] nat_arith.cancel_le [of "c * b" c a b "c * a"]
  by (cases "c = 0") (hypsubst?; linarith)+

lemma int_mult_signs:
  "(0 < (a::int) * b ⟷ 0 < a ∧ 0 < b ∨ a < 0 ∧ b < 0) ∧ (a * b < 0 ⟷ 0 < a ∧ b < 0 ∨ a < 0 ∧ 0 < b)"
  using mult_pos_pos(2) [of a b] mult_pos_pos(2) [of "- a" b] mult_pos_pos(2) [of a "- b"]
    mult_pos_pos(2) [of "- a" "- b"]
  by (cases "a = 0"; cases "b = 0"; hypsubst?; linarith)

lemma int_mult_compare:
  "((c::int) * a < c * b ⟷ 0 < c ∧ a < b ∨ c < 0 ∧ b < a) ∧ (c * b < c * a ⟷ 0 < c ∧ b < a ∨ c < 0 ∧ a < b)"
  using int_mult_signs [of c "b - a"] by linarith

lemmas mult_compare = nat_mult_compare int_mult_compare

generic_lemma mult_cancel_left [simp]: "(c::'a) * a = c * b ⟷ c = 0 ∨ a = b"
  and mult_cancel_right [simp]: "(a::'a) * c = b * c ⟷ c = 0 ∨ a = b"
  and mult_le_cancel_left_pos: "0 < (c::'a) ⟹ c * a ≤ c * b ⟷ a ≤ b"
  and mult_less_cancel_left_pos: "0 < (c::'a) ⟹ c * a < c * b ⟷ a < b"
  by (cut_tac a = a and b = b and c = c in mult_compare, linarith)+

generic_lemma mult_eq_0_iff [simp]: "(a::'a) * b = 0 ⟷ a = 0 ∨ b = 0"
  by (cut_tac a = b and b = 0 and c = a in mult_compare, linarith)+

generic_lemma mult_cancel_left1 [simp]: "(c::'a) = c * b ⟷ c = 0 ∨ b = 1"
  and mult_cancel_left2 [simp]: "(c::'a) * b = c ⟷ c = 0 ∨ b = 1"
  and mult_cancel_right1 [simp]: "(c::'a) = b * c ⟷ c = 0 ∨ b = 1"
  and mult_cancel_right2 [simp]: "(b::'a) * c = c ⟷ c = 0 ∨ b = 1"
  by (cut_tac a = b and b = 1 and c = c in mult_compare, linarith)+

lemma zero_less_mult_iff: "0 < (a::int) * b ⟷ 0 < a ∧ 0 < b ∨ a < 0 ∧ b < 0"
  and zero_le_mult_iff: "0 ≤ a * b ⟷ 0 ≤ a ∧ 0 ≤ b ∨ a ≤ 0 ∧ b ≤ 0"
  and mult_less_0_iff: "a * b < 0 ⟷ 0 < a ∧ b < 0 ∨ a < 0 ∧ 0 < b"
  and mult_le_0_iff: "a * b ≤ 0 ⟷ 0 ≤ a ∧ b ≤ 0 ∨ a ≤ 0 ∧ 0 ≤ b"
  and mult_neg_neg: "⟦a < 0; b < 0⟧ ⟹ 0 < a * b"
  and mult_pos_neg: "⟦0 < a; b < 0⟧ ⟹ a * b < 0"
  and mult_neg_pos: "⟦a < 0; 0 < b⟧ ⟹ a * b < 0"
  and mult_nonneg_nonpos: "⟦0 ≤ a; b ≤ 0⟧ ⟹ a * b ≤ 0"
  and mult_nonpos_nonneg: "⟦a ≤ 0; 0 ≤ b⟧ ⟹ a * b ≤ 0"
  and mult_nonpos_nonpos: "⟦a ≤ 0; b ≤ 0⟧ ⟹ 0 ≤ a * b"
  using int_mult_signs [of a b] by linarith+

lemma mult_le_cancel_left: "(c::int) * a ≤ c * b ⟷ (0 < c ⟶ a ≤ b) ∧ (c < 0 ⟶ b ≤ a)"
  and mult_le_cancel_right: "a * c ≤ b * c ⟷ (0 < c ⟶ a ≤ b) ∧ (c < 0 ⟶ b ≤ a)"
  and mult_less_cancel_left: "c * a < c * b ⟷ (0 ≤ c ⟶ a < b) ∧ (c ≤ 0 ⟶ b < a)"
  and mult_less_cancel_right: "a * c < b * c ⟷ (0 ≤ c ⟶ a < b) ∧ (c ≤ 0 ⟶ b < a)"
  and mult_left_mono_neg: "⟦b ≤ a; c ≤ 0⟧ ⟹ c * a ≤ c * b"
  and mult_right_mono_neg: "⟦b ≤ a; c ≤ 0⟧ ⟹ a * c ≤ b * c"
  using int_mult_compare [of c a b] by linarith+

lemma zero_le_square [simp]: "0 ≤ (a::int) * a"
  and not_square_less_zero [simp]: "¬ a * a < 0"
  using int_mult_signs [of a a] by linarith+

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

section ‹Subtraction›

generic_lemma diff_zero [simp]: "(a::'a) - 0 = a"
  and diff_self [simp]: "(a::'a) - a = 0"
  and add_diff_cancel_left' [simp]: "(a::'a) + b - a = b"
  and add_diff_cancel_right' [simp]: "(a::'a) + b - b = a"
  and add_diff_cancel_left [simp]: "(c::'a) + a - (c + b) = a - b"
  and add_diff_cancel_right [simp]: "(a::'a) + c - (b + c) = a - b"
  and le_add_diff_inverse [simp]: "(b::'a) ≤ a ⟹ b + (a - b) = a"
  and le_add_diff_inverse2 [simp]: "(b::'a) ≤ a ⟹ a - b + b = a"
  and diff_diff_eq [algebra_simps]: "(a::'a) - b - c = a - (b + c)"
  and diff_right_commute: "(a::'a) - c - b = a - b - c"
  and add_le_imp_le_diff: "(i::'a) + k ≤ n ⟹ i ≤ n - k"
  and less_diff_eq: "(a::'a) < c - b ⟷ a + b < c"
  and diff_le_eq: "(a::'a) - b ≤ c ⟷ a ≤ c + b"
  by linarith+

lemmas diff_0_right = diff_zero and add_diff_cancel = add_diff_cancel_right' and diff_diff_add = diff_diff_eq

lemma diff_mult_distrib2: "k * (m - n) = k * m - k * n"
proof (cases "n ≤ m")
  case True
  then obtain d where "m = n + d" by (blast dest: le_Suc_ex)
  then show ?thesis by (simp add: distrib_left)
next
  case False
  then have "m - n = 0" and "k * m ≤ k * n" using nat_mult_compare [of k m n] by linarith+
  then show ?thesis by (simp only:) linarith
qed

lemma diff_mult_distrib: "(m - n) * k = m * k - n * k"
  by (simp add: mult.commute [of _ k] diff_mult_distrib2)

generic_lemma right_diff_distrib [algebra_simps]: "(a::'a) * (b - c) = a * b - a * c"
  and left_diff_distrib [algebra_simps]: "((a::'a) - b) * c = a * c - b * c"
  by (rule diff_mult_distrib diff_mult_distrib2 | linarith)+

lemmas right_diff_distrib' = right_diff_distrib and left_diff_distrib' = left_diff_distrib
  and ring_distribs = distrib_left distrib_right left_diff_distrib right_diff_distrib

section ‹Negation›

lemma minus_minus [simp]: "- (- a) = (a::int)"
  and diff_0 [simp]: "0 - a = - a"
  and left_minus [simp]: "- a + a = 0"
  and right_minus [simp]: "a + - a = 0"
  and diff_add_cancel [simp]: "a - b + b = a"
  and add_uminus_conv_diff [simp]: "a + - b = a - b"
  and uminus_add_conv_diff [simp]: "- a + b = b - a"
  and diff_minus_eq_add [simp]: "a - - b = a + b"
  and minus_diff_eq [simp]: "- (a - b) = b - a"
  and minus_add_distrib [simp]: "- (a + b) = - a + - b"
  and diff_conv_add_uminus: "a - b = a + - b"
  and mult_minus_left [simp]: "- a * b = - (a * b)"
  and mult_minus_right [simp]: "a * - b = - (a * b)"
  and minus_mult_minus: "- a * - b = a * b"
  and right_diff_distrib_numeral [simp]: "numeral v * (b - c) = numeral v * b - numeral v * c"
  and left_diff_distrib_numeral [simp]: "(a - b) * numeral v = a * numeral v - b * numeral v"
  and minus_zero [simp]: "- 0 = (0::int)"
  by linarith+

lemma neg_equal_iff_equal [simp]: "- (a::int) = - b ⟷ a = b"
  and neg_equal_0_iff_equal [simp]: "- a = 0 ⟷ a = 0"
  and neg_le_iff_le [simp]: "- b ≤ - a ⟷ a ≤ b"
  and neg_less_iff_less [simp]: "- b < - a ⟷ a < b"
  and neg_le_0_iff_le [simp]: "- a ≤ 0 ⟷ 0 ≤ a"
  and neg_0_le_iff_le [simp]: "0 ≤ - a ⟷ a ≤ 0"
  and neg_less_0_iff_less [simp]: "- a < 0 ⟷ 0 < a"
  and neg_0_less_iff_less [simp]: "0 < - a ⟷ a < 0"
  and right_minus_eq [simp]: "a - b = 0 ⟷ a = b"
  and diff_ge_0_iff_ge [simp]: "0 ≤ a - b ⟷ b ≤ a"
  and diff_gt_0_iff_gt [simp]: "0 < a - b ⟷ b < a"
  and diff_le_0_iff_le [simp]: "a - b ≤ 0 ⟷ a ≤ b"
  and diff_less_0_iff_less [simp]: "a - b < 0 ⟷ a < b"
  and minus_equation_iff: "- a = b ⟷ - b = a"
  and equation_minus_iff: "a = - b ⟷ b = - a"
  and minus_le_iff: "- a ≤ b ⟷ - b ≤ a"
  and le_minus_iff: "a ≤ - b ⟷ b ≤ - a"
  and minus_less_iff: "- a < b ⟷ - b < a"
  and less_minus_iff: "a < - b ⟷ b < - a"
  by linarith+

text ‹On the integers, ‹algebra_simps› also moves every subtrahend to the other side of a relation.›

lemma add_diff_eq [algebra_simps]: "(a::int) + (b - c) = a + b - c"
  and diff_add_eq [algebra_simps]: "a - b + c = a + c - b"
  and diff_diff_eq2 [algebra_simps]: "a - (b - c) = a + c - b"
  and diff_eq_eq [algebra_simps]: "a - b = c ⟷ a = c + b"
  and eq_diff_eq [algebra_simps]: "a = c - b ⟷ a + b = c"
  and diff_less_eq [algebra_simps]: "a - b < c ⟷ a < c + b"
  and le_diff_eq [algebra_simps]: "a ≤ c - b ⟷ a + b ≤ c"
  by linarith+

declare less_diff_eq(2) [algebra_simps] diff_le_eq(2) [algebra_simps]

lemmas field_simps = algebra_simps

section ‹Absolute value and sign›

instantiation int :: "{abs, sgn}"
begin

definition abs_if: "¦a :: int¦ = (if a < 0 then - a else a)"
definition sgn_if: "sgn (a :: int) = (if a = 0 then 0 else if 0 < a then 1 else - 1)"

instance ..

end

lemma abs_for_arith [arith_rule]: "¦a¦ = x ⟹ a ≤ x ∧ - a ≤ x ∧ (x ≤ a ∨ x ≤ - a)"
  and sgn_for_arith [arith_rule]: "sgn a = x ⟹ 0 < a ∧ x = 1 ∨ a = 0 ∧ x = 0 ∨ a < 0 ∧ x = - 1"
  for a :: int
  unfolding abs_if sgn_if by linarith+

lemma abs_ge_zero [simp]: "0 ≤ ¦a::int¦"
  and abs_of_nonneg [simp]: "0 ≤ a ⟹ ¦a¦ = a"
  and abs_of_nonpos [simp]: "a ≤ 0 ⟹ ¦a¦ = - a"
  and abs_of_pos: "0 < a ⟹ ¦a¦ = a"
  and abs_of_neg: "a < 0 ⟹ ¦a¦ = - a"
  and abs_minus_cancel [simp]: "¦- a¦ = ¦a¦"
  and abs_idempotent [simp]: "¦¦a¦¦ = ¦a¦"
  and abs_eq_0 [simp]: "¦a¦ = 0 ⟷ a = 0"
  and zero_less_abs_iff [simp]: "0 < ¦a¦ ⟷ a ≠ 0"
  and abs_le_zero_iff [simp]: "¦a¦ ≤ 0 ⟷ a = 0"
  and abs_ge_self: "a ≤ ¦a¦"
  and abs_ge_minus_self: "- a ≤ ¦a¦"
  and abs_minus_commute: "¦a - b¦ = ¦b - a¦"
  and abs_le_iff: "¦a¦ ≤ b ⟷ a ≤ b ∧ - a ≤ b"
  and abs_less_iff: "¦a¦ < b ⟷ a < b ∧ - a < b"
  and abs_triangle_ineq: "¦a + b¦ ≤ ¦a¦ + ¦b¦"
  and sgn_pos [simp]: "0 < a ⟹ sgn a = 1"
  and sgn_neg [simp]: "a < 0 ⟹ sgn a = - 1"
  and sgn_0_0: "sgn a = 0 ⟷ a = 0"
  and sgn_minus [simp]: "sgn (- a) = - sgn a"
  by linarith+

lemma abs_triangle_ineq2: "¦a¦ - ¦b¦ ≤ ¦a - b :: int¦"
  by linarith

lemma abs_triangle_ineq3: "¦¦a¦ - ¦b¦¦ ≤ ¦a - b :: int¦"
  by linarith

lemma abs_triangle_ineq4: "¦a - b :: int¦ ≤ ¦a¦ + ¦b¦"
  by linarith

lemma abs_split: "P ¦a::int¦ ⟷ (0 ≤ a ⟶ P a) ∧ (a < 0 ⟶ P (- a))"
  by (simp add: abs_if not_less [symmetric])

lemma abs_mult: "¦(a::int) * b¦ = ¦a¦ * ¦b¦"
  using int_mult_signs [of a b] unfolding abs_if [of a] abs_if [of b] by (split if_split)+ linarith

lemma abs_mult_self_eq [simp]: "¦a::int¦ * ¦a¦ = a * a"
  and sgn_mult_abs: "sgn a * ¦a¦ = a"
  by (cases "a < 0"; cases "a = 0"; simp add: abs_if sgn_if not_less le_less less_not_sym)+

lemma sgn_mult: "sgn ((a::int) * b) = sgn a * sgn b"
  using int_mult_signs [of a b] unfolding sgn_if [of a] by (split if_split)+ linarith

section ‹Arithmetic in the simplifier›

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

generic_lemma add_pos_nonneg: "⟦0 < (a::'a); 0 ≤ b⟧ ⟹ 0 < a + b"
  by linarith+

generic_lemma mult_left_cancel: "(c::'a) ≠ 0 ⟹ c * a = c * b ⟷ a = b"
  by simp_all

generic_lemma mult_mono': "⟦(a::'a) ≤ b; c ≤ d; 0 ≤ a; 0 ≤ c⟧ ⟹ a * c ≤ b * d"
  by (rule mult_mono; linarith)+

lemma minus_mult_left: "- (a * b) = - a * (b :: int)"
  by linarith

lemma minus_mult_right: "- (a * b) = a * - (b :: int)"
  by linarith

lemma square_diff_square_factored: "x * x - y * y = (x + y) * (x - y :: int)"
  by linarith

lemma square_eq_iff: "a * a = b * b ⟷ a = b ∨ a = - (b :: int)"
  using mult_eq_0_iff [of "a + b" "a - b"] by linarith

lemma sum_squares_ge_zero: "0 ≤ x * x + y * (y :: int)"
  using zero_le_square [of x] zero_le_square [of y] by linarith

lemma sum_squares_eq_zero_iff: "x * x + y * y = 0 ⟷ x = 0 ∧ y = (0 :: int)"
  using zero_le_square [of x] zero_le_square [of y] mult_eq_0_iff [of x x] mult_eq_0_iff [of y y] by linarith

generic_lemma gt_ex: "∃y. (x::'a) < y"
  by (blast intro: less_add_one)+

lemma lt_ex: "∃y. y < (x :: int)"
  by (rule exI [of _ "x - 1"]) linarith

lemma mult_sgn_abs: "sgn x * ¦x¦ = (x :: int)"
  by (simp add: sgn_if)

lemmas zabs_def = abs_if

end
