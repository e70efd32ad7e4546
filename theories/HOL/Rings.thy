theory Rings
  imports Groups
begin

text ‹Addition and multiplication together.›

section ‹Semirings›

class semiring = ab_semigroup_add + semigroup_mult +
  assumes distrib_right [algebra_simps]: "(a + b) * c = a * c + b * c"
    and distrib_left [algebra_simps]: "a * (b + c) = a * b + a * c"

lemma (in semiring) combine_common_factor: "a * e + (b * e + c) = (a + b) * e + c"
  by (simp only: algebra_simps)

class mult_zero = times + zero +
  assumes mult_zero_left [simp]: "0 * a = 0" and mult_zero_right [simp]: "a * 0 = 0"

lemma (in mult_zero) mult_not_zero: "a * b ≠ 0 ⟹ a ≠ 0 ∧ b ≠ 0"
  by (metis mult_zero_left mult_zero_right)

class semiring_0 = semiring + comm_monoid_add + mult_zero

class semiring_0_cancel = semiring + cancel_comm_monoid_add

subclass (in semiring_0_cancel) semiring_0
  by standard (metis distrib_right add_cancel_right_right, metis distrib_left add_cancel_right_right)

class comm_semiring = ab_semigroup_add + ab_semigroup_mult +
  assumes distrib: "(a + b) * c = a * c + b * c"

subclass (in comm_semiring) semiring
  by standard (rule distrib, metis distrib mult.commute)

class comm_semiring_0 = comm_semiring + comm_monoid_add + mult_zero

subclass (in comm_semiring_0) semiring_0 ..

class comm_semiring_0_cancel = comm_semiring + cancel_comm_monoid_add

subclass (in comm_semiring_0_cancel) semiring_0_cancel ..
subclass (in comm_semiring_0_cancel) comm_semiring_0 ..

class zero_neq_one = zero + one +
  assumes zero_neq_one [simp]: "0 ≠ 1"

lemma (in zero_neq_one) one_neq_zero [simp]: "1 ≠ 0"
  by (metis zero_neq_one)

class semiring_1 = zero_neq_one + semiring_0 + monoid_mult

class comm_semiring_1 = zero_neq_one + comm_semiring_0 + comm_monoid_mult

subclass (in comm_semiring_1) semiring_1 ..

class semiring_1_cancel = semiring + cancel_comm_monoid_add + zero_neq_one + monoid_mult

subclass (in semiring_1_cancel) semiring_0_cancel ..
subclass (in semiring_1_cancel) semiring_1 ..

text ‹Laws that hold in rings and on the natural numbers. Isabelle has no such class, and states them for rings.›

class diff_distrib = times + minus +
  assumes right_diff_distrib [algebra_simps]: "a * (b - c) = a * b - a * c"
    and left_diff_distrib [algebra_simps]: "(a - b) * c = a * c - b * c"

lemmas ring_distribs = distrib_left distrib_right left_diff_distrib right_diff_distrib

class comm_semiring_1_cancel = comm_semiring + cancel_comm_monoid_add + zero_neq_one + comm_monoid_mult +
  assumes right_diff_distrib': "a * (b - c) = a * b - a * c"
begin

subclass semiring_1_cancel ..
subclass comm_semiring_0_cancel ..
subclass comm_semiring_1 ..

lemma left_diff_distrib': "(a - b) * c = a * c - b * c"
  unfolding mult.commute [of _ c] by (rule right_diff_distrib')

subclass diff_distrib
  by standard (rule right_diff_distrib' left_diff_distrib')+

end

section ‹Rings›

class ring = semiring + ab_group_add
begin

subclass semiring_0_cancel ..

subclass diff_distrib
  by standard (simp_all only: eq_diff_eq diff_add_cancel flip: distrib_left distrib_right)

lemma mult_minus_left [simp]: "- a * b = - (a * b)" and mult_minus_right [simp]: "a * - b = - (a * b)"
  using left_diff_distrib [of 0 a b] right_diff_distrib [of a 0 b] by simp_all

lemma minus_mult_left: "- (a * b) = - a * b"
  and minus_mult_right: "- (a * b) = a * - b"
  and minus_mult_minus: "- a * - b = a * b"
  and minus_mult_commute: "- a * b = a * - b"
  by simp_all

lemma eq_add_iff1: "a * e + c = b * e + d ⟷ (a - b) * e + c = d"
  and eq_add_iff2: "a * e + c = b * e + d ⟷ c = (b - a) * e + d"
  by (simp_all only: algebra_simps)

end

class comm_ring = comm_semiring + ab_group_add
begin

subclass ring ..
subclass comm_semiring_0_cancel ..

lemma square_diff_square_factored: "x * x - y * y = (x + y) * (x - y)"
  by (simp only: right_diff_distrib distrib_right mult.commute [of y x] add.commute [of "x * x"] add_diff_cancel_left)

end

class ring_1 = ring + zero_neq_one + monoid_mult
begin

subclass semiring_1_cancel ..

lemma square_diff_one_factored: "x * x - 1 = (x + 1) * (x - 1)"
  by (simp add: right_diff_distrib distrib_right flip: diff_diff_add)

end

class comm_ring_1 = comm_ring + zero_neq_one + comm_monoid_mult

subclass (in comm_ring_1) ring_1 ..

subclass (in comm_ring_1) comm_semiring_1_cancel
  by standard (rule right_diff_distrib)

section ‹No zero divisors›

class semiring_no_zero_divisors = semiring_0 +
  assumes no_zero_divisors: "⟦a ≠ 0; b ≠ 0⟧ ⟹ a * b ≠ 0"
begin

lemma mult_eq_0_iff [simp]: "a * b = 0 ⟷ a = 0 ∨ b = 0" and divisors_zero: "a * b = 0 ⟹ a = 0 ∨ b = 0"
  by (metis no_zero_divisors mult_not_zero)+

end

class semiring_1_no_zero_divisors = semiring_1 + semiring_no_zero_divisors

class semiring_no_zero_divisors_cancel = semiring_no_zero_divisors +
  assumes mult_cancel_right [simp]: "a * c = b * c ⟷ c = 0 ∨ a = b"
    and mult_cancel_left [simp]: "c * a = c * b ⟷ c = 0 ∨ a = b"
begin

lemma mult_left_cancel: "c ≠ 0 ⟹ c * a = c * b ⟷ a = b" and mult_right_cancel: "c ≠ 0 ⟹ a * c = b * c ⟷ a = b"
  by simp_all

end

lemma mult_cancel_left1 [simp]: "c = c * b ⟷ c = 0 ∨ b = 1"
  and mult_cancel_left2 [simp]: "c * b = c ⟷ c = 0 ∨ b = 1"
  and mult_cancel_right1 [simp]: "c = b * c ⟷ c = 0 ∨ b = 1"
  and mult_cancel_right2 [simp]: "b * c = c ⟷ c = 0 ∨ b = 1"
  for b c :: "'a::{semiring_no_zero_divisors_cancel, monoid_mult}"
  by (metis mult_cancel_left mult_1_right, metis mult_cancel_left mult_1_right,
      metis mult_cancel_right mult_1, metis mult_cancel_right mult_1)

class ring_no_zero_divisors = ring + semiring_no_zero_divisors

subclass (in ring_no_zero_divisors) semiring_no_zero_divisors_cancel
  by standard (metis mult_eq_0_iff right_minus_eq left_diff_distrib, metis mult_eq_0_iff right_minus_eq right_diff_distrib)

class ring_1_no_zero_divisors = ring_1 + ring_no_zero_divisors
begin

subclass semiring_1_no_zero_divisors ..

lemma square_eq_1_iff: "x * x = 1 ⟷ x = 1 ∨ x = - 1"
  using square_diff_one_factored [of x] by (metis mult_eq_0_iff right_minus_eq eq_neg_iff_add_eq_0)

end

class semidom = comm_semiring_1_cancel + semiring_no_zero_divisors

subclass (in semidom) semiring_1_no_zero_divisors ..

class idom = comm_ring_1 + semiring_no_zero_divisors
begin

subclass semidom ..
subclass ring_1_no_zero_divisors ..

lemma square_eq_iff: "a * a = b * b ⟷ a = b ∨ a = - b"
  using square_diff_square_factored [of a b] by (metis mult_eq_0_iff right_minus_eq eq_neg_iff_add_eq_0)

end

end
