theory Ordered_Rings
  imports Rings Ordered_Groups
begin

text ‹Multiplication that respects an order.›

section ‹Semirings›

class ordered_semiring = semiring + ordered_comm_monoid_add +
  assumes mult_left_mono: "⟦a ≤ b; 0 ≤ c⟧ ⟹ c * a ≤ c * b" and mult_right_mono: "⟦a ≤ b; 0 ≤ c⟧ ⟹ a * c ≤ b * c"
begin

lemma mult_mono: "⟦a ≤ b; c ≤ d; 0 ≤ b; 0 ≤ c⟧ ⟹ a * c ≤ b * d"
  by (rule order_trans, erule (1) mult_right_mono, erule (1) mult_left_mono)

lemma mult_mono': "⟦a ≤ b; c ≤ d; 0 ≤ a; 0 ≤ c⟧ ⟹ a * c ≤ b * d"
  by (metis mult_mono order_trans)

end

class ordered_semiring_0 = semiring_0 + ordered_semiring
begin

lemma mult_nonneg_nonneg [simp]: "⟦0 ≤ a; 0 ≤ b⟧ ⟹ 0 ≤ a * b"
  and mult_nonpos_nonneg: "⟦a ≤ 0; 0 ≤ b⟧ ⟹ a * b ≤ 0"
  and mult_nonneg_nonpos2: "⟦0 ≤ a; b ≤ 0⟧ ⟹ b * a ≤ 0"
  by (metis mult_right_mono mult_zero_left)+

lemma mult_nonneg_nonpos: "⟦0 ≤ a; b ≤ 0⟧ ⟹ a * b ≤ 0"
  by (metis mult_left_mono mult_zero_right)

lemma split_mult_neg_le: "0 ≤ a ∧ b ≤ 0 ∨ a ≤ 0 ∧ 0 ≤ b ⟹ a * b ≤ 0"
  by (metis mult_nonneg_nonpos mult_nonpos_nonneg)

end

class ordered_cancel_semiring = ordered_semiring + cancel_comm_monoid_add

subclass (in ordered_cancel_semiring) semiring_0_cancel ..
subclass (in ordered_cancel_semiring) ordered_semiring_0 ..

class linordered_semiring = ordered_semiring + linordered_cancel_ab_semigroup_add
begin

subclass ordered_cancel_semiring ..
subclass ordered_ab_semigroup_monoid_add_imp_le ..

lemma mult_left_less_imp_less: "⟦c * a < c * b; 0 ≤ c⟧ ⟹ a < b"
  and mult_right_less_imp_less: "⟦a * c < b * c; 0 ≤ c⟧ ⟹ a < b"
  by (metis not_le mult_left_mono mult_right_mono)+

end

class zero_less_one = order + zero + one +
  assumes zero_less_one [simp]: "0 < 1"
begin

subclass zero_neq_one
  by standard (rule less_imp_neq [OF zero_less_one])

lemma zero_le_one [simp]: "0 ≤ 1" and not_one_le_zero [simp]: "¬ 1 ≤ 0" and not_one_less_zero [simp]: "¬ 1 < 0"
  by (metis zero_less_one less_le_not_le)+

end

class linordered_semiring_1 = linordered_semiring + semiring_1 + zero_less_one

class linordered_semiring_strict = semiring + comm_monoid_add + linordered_cancel_ab_semigroup_add +
  assumes mult_strict_left_mono: "⟦a < b; 0 < c⟧ ⟹ c * a < c * b"
    and mult_strict_right_mono: "⟦a < b; 0 < c⟧ ⟹ a * c < b * c"
begin

subclass semiring_0_cancel ..

lemma mult_le_cancel_left_pos: "0 < c ⟹ c * a ≤ c * b ⟷ a ≤ b"
  using mult_strict_left_mono [of a b c] mult_strict_left_mono [of b a c] by (metis le_less not_le)

lemma mult_le_cancel_right_pos: "0 < c ⟹ a * c ≤ b * c ⟷ a ≤ b"
  using mult_strict_right_mono [of a b c] mult_strict_right_mono [of b a c] by (metis le_less not_le)

lemma mult_less_cancel_left_pos: "0 < c ⟹ c * a < c * b ⟷ a < b"
  and mult_less_cancel_right_pos: "0 < c ⟹ a * c < b * c ⟷ a < b"
  by (metis not_le mult_le_cancel_left_pos, metis not_le mult_le_cancel_right_pos)

lemma mult_left_le_imp_le: "⟦c * a ≤ c * b; 0 < c⟧ ⟹ a ≤ b" and mult_right_le_imp_le: "⟦a * c ≤ b * c; 0 < c⟧ ⟹ a ≤ b"
  by (simp_all only: mult_le_cancel_left_pos mult_le_cancel_right_pos)

subclass linordered_semiring
  by standard (drule le_imp_less_or_eq [of 0], elim disjE; simp add: mult_le_cancel_left_pos mult_le_cancel_right_pos)+

lemma mult_pos_pos [simp]: "⟦0 < a; 0 < b⟧ ⟹ 0 < a * b"
  and mult_pos_neg: "⟦0 < a; b < 0⟧ ⟹ a * b < 0"
  and zero_less_mult_pos: "⟦0 < a * b; 0 < a⟧ ⟹ 0 < b"
  by (metis mult_less_cancel_left_pos mult_zero_right)+

lemma mult_neg_pos: "⟦a < 0; 0 < b⟧ ⟹ a * b < 0"
  and mult_pos_neg2: "⟦0 < a; b < 0⟧ ⟹ b * a < 0"
  and zero_less_mult_pos2: "⟦0 < b * a; 0 < a⟧ ⟹ 0 < b"
  by (metis mult_less_cancel_right_pos mult_zero_left)+

lemma mult_strict_mono: "⟦a < b; c < d; 0 < b; 0 ≤ c⟧ ⟹ a * c < b * d"
  by (rule le_less_trans, erule (1) mult_right_mono [OF less_imp_le], erule (1) mult_strict_left_mono)

lemma mult_strict_mono': "⟦a < b; c < d; 0 ≤ a; 0 ≤ c⟧ ⟹ a * c < b * d"
  by (metis mult_strict_mono le_less_trans)

lemma mult_less_le_imp_less: "⟦a < b; c ≤ d; 0 ≤ a; 0 < c⟧ ⟹ a * c < b * d"
  by (rule le_less_trans, erule (1) mult_left_mono, erule mult_strict_right_mono, erule (1) less_le_trans)

lemma mult_le_less_imp_less: "⟦a ≤ b; c < d; 0 < a; 0 ≤ c⟧ ⟹ a * c < b * d"
  by (rule le_less_trans, erule (1) mult_right_mono, erule mult_strict_left_mono, erule (1) less_le_trans)

end

class linordered_semiring_1_strict = linordered_semiring_strict + semiring_1 + zero_less_one

subclass (in linordered_semiring_1_strict) linordered_semiring_1 ..

class ordered_comm_semiring = comm_semiring_0 + ordered_ab_semigroup_add +
  assumes comm_mult_left_mono: "⟦a ≤ b; 0 ≤ c⟧ ⟹ c * a ≤ c * b"

subclass (in ordered_comm_semiring) ordered_semiring
  by standard (metis comm_mult_left_mono mult.commute)+

class ordered_cancel_comm_semiring = ordered_comm_semiring + cancel_comm_monoid_add

subclass (in ordered_cancel_comm_semiring) comm_semiring_0_cancel ..
subclass (in ordered_cancel_comm_semiring) ordered_cancel_semiring ..

class linordered_comm_semiring_strict = comm_semiring_0 + linordered_cancel_ab_semigroup_add +
  assumes comm_mult_strict_left_mono: "⟦a < b; 0 < c⟧ ⟹ c * a < c * b"

subclass (in linordered_comm_semiring_strict) linordered_semiring_strict
  by standard (metis comm_mult_strict_left_mono mult.commute)+

subclass (in linordered_comm_semiring_strict) ordered_cancel_comm_semiring
  by standard (rule mult_left_mono)

class dioid = semiring_1 + canonically_ordered_monoid_add

subclass (in dioid) ordered_semiring
  by standard (metis le_iff_add distrib_left, metis le_iff_add distrib_right)

class linordered_nonzero_semiring = ordered_comm_semiring + monoid_mult + linorder + zero_less_one +
  assumes add_mono1: "a < b ⟹ a + 1 < b + 1"
begin

subclass comm_semiring_1
  by standard (rule mult_1)

lemma mult_left_le: "⟦c ≤ 1; 0 ≤ a⟧ ⟹ a * c ≤ a"
  by (drule (1) mult_left_mono) simp

lemma mult_le_one: "⟦a ≤ 1; 0 ≤ b; b ≤ 1⟧ ⟹ a * b ≤ 1"
  by (metis mult_right_mono mult_1 order_trans)

lemma zero_less_two: "0 < 1 + 1"
  by (simp add: add_pos_nonneg)

end

class linordered_semidom = semidom + linordered_comm_semiring_strict + zero_less_one +
  assumes le_add_diff_inverse2 [simp]: "b ≤ a ⟹ a - b + b = a"
begin

subclass linordered_nonzero_semiring
  by standard (erule add_strict_right_mono)

lemma le_add_diff_inverse [simp]: "b ≤ a ⟹ b + (a - b) = a" and add_diff_inverse: "¬ a < b ⟹ b + (a - b) = a"
  by (simp_all add: add.commute [of b] not_less)

lemma less_add_one: "a < a + 1"
  by simp

lemma less_1_mult: "⟦1 < m; 1 < n⟧ ⟹ 1 < m * n"
  using mult_strict_mono' [of 1 m 1 n] by simp

lemma add_le_imp_le_diff: "i + k ≤ n ⟹ i ≤ n - k"
  using le_add_diff_inverse2 [of "i + k" n] by (metis add.assoc add_diff_cancel add_le_cancel_right)

end

class discrete_linordered_semidom = linordered_semidom +
  assumes less_iff_succ_less_eq: "a < b ⟷ a + 1 ≤ b"

lemma (in discrete_linordered_semidom) less_eq_iff_succ_less: "a ≤ b ⟷ a < b + 1"
  by (simp only: less_iff_succ_less_eq add_le_cancel_right)

lemmas discrete = less_iff_succ_less_eq

section ‹Rings›

class ordered_ring = ring + ordered_cancel_semiring
begin

subclass ordered_ab_group_add ..

lemma mult_left_mono_neg: "⟦b ≤ a; c ≤ 0⟧ ⟹ c * a ≤ c * b" and mult_right_mono_neg: "⟦b ≤ a; c ≤ 0⟧ ⟹ a * c ≤ b * c"
  using mult_left_mono [of b a "- c"] mult_right_mono [of b a "- c"] by simp_all

lemma mult_nonpos_nonpos: "⟦a ≤ 0; b ≤ 0⟧ ⟹ 0 ≤ a * b"
  by (metis mult_left_mono_neg mult_zero_right)

lemma split_mult_pos_le: "0 ≤ a ∧ 0 ≤ b ∨ a ≤ 0 ∧ b ≤ 0 ⟹ 0 ≤ a * b"
  by (metis mult_nonneg_nonneg mult_nonpos_nonpos)

lemma le_add_iff1: "a * e + c ≤ b * e + d ⟷ (a - b) * e + c ≤ d"
  and le_add_iff2: "a * e + c ≤ b * e + d ⟷ c ≤ (b - a) * e + d"
  and less_add_iff1: "a * e + c < b * e + d ⟷ (a - b) * e + c < d"
  and less_add_iff2: "a * e + c < b * e + d ⟷ c < (b - a) * e + d"
  by (simp_all only: algebra_simps)

end

class ordered_comm_ring = comm_ring + ordered_comm_semiring

subclass (in ordered_comm_ring) ordered_cancel_comm_semiring ..
subclass (in ordered_comm_ring) ordered_ring ..

class abs_if = minus + uminus + ord + zero + abs +
  assumes abs_if: "¦a¦ = (if a < 0 then - a else a)"

class linordered_ring = ring + linordered_semiring + linordered_ab_group_add + abs_if
begin

subclass ordered_ring ..

lemma abs_eq_max: "¦a¦ = max a (- a)"
  unfolding abs_if max_def less_eq_neg_nonpos by (simp add: le_less)

subclass ordered_ab_group_add_abs
proof
  fix a b :: 'a
  have above: "x ≤ ¦x¦" "- x ≤ ¦x¦" for x :: 'a
    unfolding abs_eq_max max_def using linear [of x 0] by auto
  show least: "⟦x ≤ y; - x ≤ y⟧ ⟹ ¦x¦ ≤ y" for x y :: 'a
    by (simp add: abs_if)
  show "a ≤ ¦a¦"
    by (rule above)
  show "0 ≤ ¦a¦"
    by (simp add: abs_if not_less less_imp_le)
  show "¦- a¦ = ¦a¦"
    by (metis order_antisym least above minus_minus)
  show "¦a + b¦ ≤ ¦a¦ + ¦b¦"
    by (rule least, unfold minus_add_distrib) (intro add_mono above)+
qed

lemma zero_le_square [simp]: "0 ≤ a * a"
  by (metis split_mult_pos_le linear)

lemma not_square_less_zero [simp]: "¬ a * a < 0"
  and sum_squares_ge_zero: "0 ≤ x * x + y * y"
  and not_sum_squares_lt_zero: "¬ x * x + y * y < 0"
  by (simp_all add: not_less)

lemma abs_cases: "¦a¦ = a ∨ ¦a¦ = - a"
  by (simp add: abs_if)

lemma abs_split: "P ¦a¦ ⟷ (0 ≤ a ⟶ P a) ∧ (a < 0 ⟶ P (- a))"
  by (simp add: abs_if flip: not_less)

lemma abs_less_iff: "¦a¦ < b ⟷ a < b ∧ - a < b"
  by (metis abs_cases abs_ge_self abs_ge_minus_self le_less_trans)

lemma abs_eq_iff': "¦a¦ = b ⟷ 0 ≤ b ∧ (a = b ∨ a = - b)"
  by (metis abs_cases abs_ge_zero abs_of_nonneg abs_minus_cancel minus_minus)

lemma abs_mult: "¦a * b¦ = ¦a¦ * ¦b¦"
  by (cases a 0 rule: le_cases; cases b 0 rule: le_cases) (simp_all add: split_mult_pos_le split_mult_neg_le)

lemma abs_mult_self_eq [simp]: "¦a¦ * ¦a¦ = a * a"
  and abs_mult_pos: "0 ≤ x ⟹ ¦y¦ * x = ¦y * x¦"
  and abs_mult_pos': "0 ≤ x ⟹ x * ¦y¦ = ¦x * y¦"
  by (simp add: abs_if, simp_all add: abs_mult)

lemma abs_diff_less_iff: "¦x - a¦ < r ⟷ a - r < x ∧ x < a + r"
  and abs_diff_le_iff: "¦x - a¦ ≤ r ⟷ a - r ≤ x ∧ x ≤ a + r"
  by (simp_all only: abs_less_iff abs_le_iff minus_diff_eq algebra_simps conj_commute)

end

class linordered_ring_strict = ring + linordered_semiring_strict + ordered_ab_group_add + abs_if
begin

subclass linordered_ring ..

lemma mult_le_cancel_left_neg: "c < 0 ⟹ c * a ≤ c * b ⟷ b ≤ a"
  and mult_le_cancel_right_neg: "c < 0 ⟹ a * c ≤ b * c ⟷ b ≤ a"
  using mult_le_cancel_left_pos [of "- c" b a] mult_le_cancel_right_pos [of "- c" b a] by simp_all

lemma mult_le_cancel_left: "c * a ≤ c * b ⟷ (0 < c ⟶ a ≤ b) ∧ (c < 0 ⟶ b ≤ a)"
  and mult_le_cancel_right: "a * c ≤ b * c ⟷ (0 < c ⟶ a ≤ b) ∧ (c < 0 ⟶ b ≤ a)"
  by (cases c 0 rule: linorder_cases; simp add: less_not_sym mult_le_cancel_left_pos mult_le_cancel_left_neg
      mult_le_cancel_right_pos mult_le_cancel_right_neg)+

lemma mult_less_cancel_left_disj: "c * a < c * b ⟷ 0 < c ∧ a < b ∨ c < 0 ∧ b < a"
  and mult_less_cancel_right_disj: "a * c < b * c ⟷ 0 < c ∧ a < b ∨ c < 0 ∧ b < a"
  using mult_le_cancel_left [of c b a] mult_le_cancel_right [of b c a] unfolding not_less [symmetric] by blast+

lemma mult_less_cancel_left_neg: "c < 0 ⟹ c * a < c * b ⟷ b < a"
  and mult_less_cancel_right_neg: "c < 0 ⟹ a * c < b * c ⟷ b < a"
  and mult_strict_left_mono_neg: "⟦b < a; c < 0⟧ ⟹ c * a < c * b"
  and mult_strict_right_mono_neg: "⟦b < a; c < 0⟧ ⟹ a * c < b * c"
  by (simp_all add: mult_less_cancel_left_disj mult_less_cancel_right_disj less_not_sym)

lemma mult_less_cancel_left: "c * a < c * b ⟷ (0 ≤ c ⟶ a < b) ∧ (c ≤ 0 ⟶ b < a)"
  and mult_less_cancel_right: "a * c < b * c ⟷ (0 ≤ c ⟶ a < b) ∧ (c ≤ 0 ⟶ b < a)"
  using less_not_sym [of a b] less_not_sym [of c 0]
  unfolding mult_less_cancel_left_disj mult_less_cancel_right_disj not_less [symmetric] by blast+

lemma zero_less_mult_iff: "0 < a * b ⟷ 0 < a ∧ 0 < b ∨ a < 0 ∧ b < 0"
  and mult_less_0_iff: "a * b < 0 ⟷ 0 < a ∧ b < 0 ∨ a < 0 ∧ 0 < b"
  using mult_less_cancel_left_disj [of a 0 b] mult_less_cancel_left_disj [of a b 0] by (simp_all only: mult_zero_right)

lemma zero_le_mult_iff: "0 ≤ a * b ⟷ 0 ≤ a ∧ 0 ≤ b ∨ a ≤ 0 ∧ b ≤ 0"
  and mult_le_0_iff: "a * b ≤ 0 ⟷ 0 ≤ a ∧ b ≤ 0 ∨ a ≤ 0 ∧ 0 ≤ b"
  using less_not_sym [of a 0] less_not_sym [of b 0]
  unfolding not_less [symmetric] zero_less_mult_iff mult_less_0_iff by blast+

lemma mult_neg_neg: "⟦a < 0; b < 0⟧ ⟹ 0 < a * b"
  by (simp add: zero_less_mult_iff)

subclass ring_no_zero_divisors
  by standard (unfold neq_iff zero_less_mult_iff mult_less_0_iff, blast)

lemma sum_squares_eq_zero_iff: "x * x + y * y = 0 ⟷ x = 0 ∧ y = 0"
  by (simp add: add_nonneg_eq_0_iff)

lemma abs_mult_less: "⟦¦a¦ < c; ¦b¦ < d⟧ ⟹ ¦a¦ * ¦b¦ < c * d"
  by (simp add: mult_strict_mono')

end

lemmas mult_sign_intros = mult_nonneg_nonneg mult_nonneg_nonpos mult_nonpos_nonneg mult_nonpos_nonpos
    mult_pos_pos mult_pos_neg mult_neg_pos mult_neg_neg
  and abs_mult_self = abs_mult_self_eq

class linordered_idom = comm_ring_1 + linordered_comm_semiring_strict + ordered_ab_group_add + abs_if + sgn +
  assumes sgn_if: "sgn a = (if a = 0 then 0 else if 0 < a then 1 else - 1)"
begin

subclass linordered_ring_strict ..

subclass linordered_semiring_1_strict
  by standard (metis zero_le_square mult_1 zero_neq_one less_le)

subclass ordered_comm_ring ..
subclass idom ..

subclass linordered_semidom
  by standard (rule diff_add_cancel)

lemma sgn_0 [simp]: "sgn 0 = 0" and sgn_pos [simp]: "0 < a ⟹ sgn a = 1" and sgn_neg [simp]: "a < 0 ⟹ sgn a = - 1"
  by (auto simp: sgn_if less_not_sym)

lemma abs_1 [simp]: "¦1¦ = 1" and sgn_1 [simp]: "sgn 1 = 1" and sgn_minus_1: "sgn (- 1) = - 1"
  by simp_all

lemma sgn_0_0: "sgn a = 0 ⟷ a = 0"
  and sgn_1_pos: "sgn a = 1 ⟷ 0 < a"
  and sgn_1_neg: "sgn a = - 1 ⟷ a < 0"
  and sgn_greater [simp]: "0 < sgn a ⟷ 0 < a"
  and sgn_less [simp]: "sgn a < 0 ⟷ a < 0"
  and sgn_sgn [simp]: "sgn (sgn a) = sgn a"
  and sgn_minus [simp]: "sgn (- a) = - sgn a"
  and sgn_mult_abs: "sgn a * ¦a¦ = a"
  and abs_mult_sgn: "¦a¦ * sgn a = a"
  and abs_sgn: "¦a¦ = a * sgn a"
  and abs_sgn_eq: "¦sgn a¦ = (if a = 0 then 0 else 1)"
  by (cases a 0 rule: linorder_cases; auto simp: less_not_sym abs_of_pos abs_of_neg)+

lemma sgn_mult: "sgn (a * b) = sgn a * sgn b"
  by (cases a 0 rule: linorder_cases; cases b 0 rule: linorder_cases) (simp_all add: mult_sign_intros)

lemma mult_le_cancel_left1: "c ≤ c * b ⟷ (0 < c ⟶ 1 ≤ b) ∧ (c < 0 ⟶ b ≤ 1)"
  and mult_le_cancel_left2: "c * a ≤ c ⟷ (0 < c ⟶ a ≤ 1) ∧ (c < 0 ⟶ 1 ≤ a)"
  and mult_le_cancel_right1: "c ≤ b * c ⟷ (0 < c ⟶ 1 ≤ b) ∧ (c < 0 ⟶ b ≤ 1)"
  and mult_le_cancel_right2: "a * c ≤ c ⟷ (0 < c ⟶ a ≤ 1) ∧ (c < 0 ⟶ 1 ≤ a)"
  by (simp_all only: mult.commute [of _ c] mult_1_right flip: mult_le_cancel_left)

lemma mult_less_cancel_left1: "c < c * b ⟷ (0 ≤ c ⟶ 1 < b) ∧ (c ≤ 0 ⟶ b < 1)"
  and mult_less_cancel_left2: "c * a < c ⟷ (0 ≤ c ⟶ a < 1) ∧ (c ≤ 0 ⟶ 1 < a)"
  and mult_less_cancel_right1: "c < b * c ⟷ (0 ≤ c ⟶ 1 < b) ∧ (c ≤ 0 ⟶ b < 1)"
  and mult_less_cancel_right2: "a * c < c ⟷ (0 ≤ c ⟶ a < 1) ∧ (c ≤ 0 ⟶ 1 < a)"
  by (simp_all only: mult.commute [of _ c] mult_1_right flip: mult_less_cancel_left)

lemma mult_right_le_one_le: "⟦0 ≤ x; 0 ≤ y; y ≤ 1⟧ ⟹ x * y ≤ x"
  and mult_left_le_one_le: "⟦0 ≤ x; 0 ≤ y; y ≤ 1⟧ ⟹ y * x ≤ x"
  by (simp_all only: mult.commute [of y] mult_left_le)

end

lemmas mult_sgn_abs = sgn_mult_abs [of x] for x

lemmas [field_simps] = algebra_simps
  and [algebra_split_simps, field_split_simps] =
    algebra_simps zero_less_mult_iff zero_le_mult_iff mult_less_0_iff mult_le_0_iff

lemmas abs_one = abs_1 and abs_0 = abs_zero and abs_abs = abs_idempotent and abs_minus = abs_minus_cancel
  and abs_eq_0_iff = abs_eq_0 and sgn_eq_0_iff = sgn_0_0

end
