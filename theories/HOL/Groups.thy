theory Groups
  imports Operations
begin

text ‹Semigroups, monoids and groups: first for any operation, then as classes for ‹+› and ‹*›.›

named_theorems ac_simps
named_theorems algebra_simps
named_theorems algebra_split_simps
named_theorems field_simps
named_theorems field_split_simps

section ‹Laws of one operation›

locale semigroup =
  fixes f :: "'a ⇒ 'a ⇒ 'a"
  assumes assoc [ac_simps]: "f (f a b) c = f a (f b c)"

locale abel_semigroup = semigroup +
  assumes commute [ac_simps]: "f a b = f b a"

lemma (in abel_semigroup) left_commute [ac_simps]: "f b (f a c) = f a (f b c)"
  by (simp only: commute [of b a] flip: assoc)

locale monoid = semigroup +
  fixes z :: 'a
  assumes left_neutral [simp]: "f z a = a" and right_neutral [simp]: "f a z = a"

locale comm_monoid = abel_semigroup +
  fixes z :: 'a
  assumes comm_neutral: "f a z = a"

sublocale comm_monoid ⊆ monoid
  by unfold_locales (subst commute, (rule comm_neutral)+)

locale group = semigroup +
  fixes z :: 'a and inverse :: "'a ⇒ 'a"
  assumes group_left_neutral: "f z a = a" and left_inverse [simp]: "f (inverse a) a = z"
begin

lemma inverse_undoes: "f (inverse a) (f a b) = b"
  by (simp only: left_inverse group_left_neutral flip: assoc)

lemma left_cancel: "f a b = f a c ⟷ b = c"
  by (metis inverse_undoes)

sublocale monoid
  by unfold_locales (rule group_left_neutral, metis inverse_undoes left_inverse)

lemma inverse_unique: "f a b = z ⟹ inverse a = b"
  using inverse_undoes [of a b] by simp

lemma inverse_neutral [simp]: "inverse z = z" and inverse_inverse [simp]: "inverse (inverse a) = a"
  by (rule inverse_unique, simp)+

lemma right_inverse [simp]: "f a (inverse a) = z"
  using left_inverse [of "inverse a"] by (simp only: inverse_inverse)

lemma inverse_distrib_swap: "inverse (f a b) = f (inverse b) (inverse a)"
  using inverse_undoes [of "inverse b" "inverse a"] by (intro inverse_unique) (simp add: assoc)

lemma right_cancel: "f b a = f c a ⟷ b = c"
  by (metis assoc right_inverse right_neutral)

end

yielding_names semigroup abel_semigroup monoid comm_monoid group

section ‹Monoids›

class semigroup_add = plus +
  assumes add_assoc: "a + b + c = a + (b + c)"

sublocale semigroup_add ⊆ add: semigroup "(+) :: 'a ⇒ _"
  by unfold_locales (rule add_assoc)

class ab_semigroup_add = semigroup_add +
  assumes add_commute: "a + b = b + a"

sublocale ab_semigroup_add ⊆ add: abel_semigroup "(+) :: 'a ⇒ _"
  by unfold_locales (rule add_commute)

class monoid_add = zero + semigroup_add +
  assumes add_0_left: "0 + a = a" and add_0_right: "a + 0 = a"

sublocale monoid_add ⊆ add: monoid "(+) :: 'a ⇒ _" 0
  by unfold_locales (rule add_0_left add_0_right)+

class comm_monoid_add = zero + ab_semigroup_add +
  assumes add_0: "0 + a = a"

subclass (in comm_monoid_add) monoid_add
  by standard (rule add_0, subst add_commute, rule add_0)

sublocale comm_monoid_add ⊆ add: comm_monoid "(+) :: 'a ⇒ _" 0
  by unfold_locales (rule add_0_right)

class semigroup_mult = times +
  assumes mult_assoc: "a * b * c = a * (b * c)"

sublocale semigroup_mult ⊆ mult: semigroup "(*) :: 'a ⇒ _"
  by unfold_locales (rule mult_assoc)

class ab_semigroup_mult = semigroup_mult +
  assumes mult_commute: "a * b = b * a"

sublocale ab_semigroup_mult ⊆ mult: abel_semigroup "(*) :: 'a ⇒ _"
  by unfold_locales (rule mult_commute)

class monoid_mult = one + semigroup_mult +
  assumes mult_1_left: "1 * a = a" and mult_1_right: "a * 1 = a"

sublocale monoid_mult ⊆ mult: monoid "(*) :: 'a ⇒ _" 1
  by unfold_locales (rule mult_1_left mult_1_right)+

class comm_monoid_mult = one + ab_semigroup_mult +
  assumes mult_1: "1 * a = a"

subclass (in comm_monoid_mult) monoid_mult
  by standard (rule mult_1, subst mult_commute, rule mult_1)

sublocale comm_monoid_mult ⊆ mult: comm_monoid "(*) :: 'a ⇒ _" 1
  by unfold_locales (rule mult_1_right)

lemmas add_0 = add_0_left and mult_1 = mult_1_left
  and add_ac = add.assoc add.commute add.left_commute
  and mult_ac = mult.assoc mult.commute mult.left_commute

declare add_ac [algebra_simps] mult_ac [algebra_simps]

lemma zero_reorient: "0 = x ⟷ x = (0 :: 'a::zero)"
  by (rule eq_commute)

lemma one_reorient: "1 = x ⟷ x = (1 :: 'a::one)"
  by (rule eq_commute)

lemma Let_0 [simp]: "Let (0 :: 'a::zero) f = f 0" and Let_1 [simp]: "Let (1 :: 'b::one) g = g 1"
  by (rule Let_def)+

section ‹Cancelling and subtracting›

class cancel_semigroup_add = semigroup_add +
  assumes add_left_imp_eq: "a + b = a + c ⟹ b = c" and add_right_imp_eq: "b + a = c + a ⟹ b = c"
begin

lemma add_left_cancel [simp]: "a + b = a + c ⟷ b = c" and add_right_cancel [simp]: "b + a = c + a ⟷ b = c"
  by (rule iffI, erule add_left_imp_eq add_right_imp_eq, simp)+

end

class cancel_ab_semigroup_add = ab_semigroup_add + minus +
  assumes add_diff_cancel_left' [simp]: "a + b - a = b" and diff_diff_add [algebra_simps]: "a - b - c = a - (b + c)"
begin

lemma add_diff_cancel_right' [simp]: "a + b - b = a"
  by (subst add.commute) (rule add_diff_cancel_left')

subclass cancel_semigroup_add
  by standard (metis add_diff_cancel_left', metis add_diff_cancel_right')

lemma add_diff_cancel_left [simp]: "c + a - (c + b) = a - b"
  by (simp flip: diff_diff_add)

lemma add_diff_cancel_right [simp]: "a + c - (b + c) = a - b"
  by (simp add: add.commute [of _ c])

lemma diff_right_commute: "a - c - b = a - b - c"
  by (simp only: diff_diff_add add.commute [of c])

end

lemmas diff_diff_eq = diff_diff_add

text ‹What groups have in common with the natural numbers. Isabelle has no such class, and states these laws for groups.›

class monoid_with_diff = monoid_add + minus +
  assumes add_diff_cancel [simp]: "a + b - b = a"
begin

lemma diff_self [simp]: "a - a = 0" and diff_0_right [simp]: "a - 0 = a"
  using add_diff_cancel [of 0 a] add_diff_cancel [of a 0] by (simp_all only: add_0 add_0_right)

end

class cancel_comm_monoid_add = cancel_ab_semigroup_add + comm_monoid_add
begin

subclass monoid_with_diff
  by standard (rule add_diff_cancel_right')

lemma add_implies_diff: "c + b = a ⟹ c = a - b"
  by (drule sym) simp

lemma add_cancel_right_right [simp]: "a = a + b ⟷ b = 0"
  and add_cancel_right_left [simp]: "a = b + a ⟷ b = 0"
  and add_cancel_left_right [simp]: "a + b = a ⟷ b = 0"
  and add_cancel_left_left [simp]: "b + a = a ⟷ b = 0"
  by (metis add_left_cancel add_0_right add.commute)+

end

lemmas diff_zero = diff_0_right and diff_cancel = diff_self

class comm_monoid_diff = cancel_comm_monoid_add +
  assumes zero_diff [simp]: "0 - a = 0"

lemma (in comm_monoid_diff) diff_add_zero [simp]: "a - (a + b) = 0"
  by (simp flip: diff_diff_add)

section ‹Groups›

class group_add = minus + uminus + monoid_add +
  assumes left_minus: "- a + a = 0" and add_uminus_conv_diff: "a + - b = a - b"
begin

sublocale add: group "(+) :: 'a ⇒ _" 0 uminus
  by unfold_locales (rule add_0_left left_minus)+

lemma diff_conv_add_uminus: "a - b = a + - b"
  by (rule add_uminus_conv_diff [symmetric])

subclass cancel_semigroup_add
  by standard (simp_all only: add.left_cancel add.right_cancel)

subclass monoid_with_diff
  by standard (simp add: diff_conv_add_uminus add.assoc)

lemma minus_unique: "a + b = 0 ⟹ - a = b"
  by (rule add.inverse_unique)

lemma minus_zero: "- 0 = 0"
  and minus_minus: "- (- a) = a"
  and right_minus: "a + - a = 0"
  and minus_add: "- (a + b) = - b + - a"
  and minus_add_cancel [simp]: "- a + (a + b) = b"
  and add_minus_cancel [simp]: "a + (- a + b) = b"
  by (simp_all add: add.inverse_distrib_swap flip: add.assoc)

lemma diff_add_cancel [simp]: "a - b + b = a"
  and diff_0 [simp]: "0 - a = - a"
  and diff_minus_eq_add [simp]: "a - - b = a + b"
  and minus_diff_eq [simp]: "- (a - b) = b - a"
  and add_diff_eq [algebra_simps]: "a + (b - c) = a + b - c"
  and diff_diff_eq2 [algebra_simps]: "a - (b - c) = a + c - b"
  and diff_add_eq_diff_diff_swap: "a - (b + c) = a - c - b"
  unfolding diff_conv_add_uminus by (simp_all add: minus_add add.assoc)

lemma diff_eq_eq [algebra_simps]: "a - b = c ⟷ a = c + b" and eq_diff_eq [algebra_simps]: "a = c - b ⟷ a + b = c"
  by (metis diff_add_cancel add_diff_cancel)+

lemma right_minus_eq [simp]: "a - b = 0 ⟷ a = b" and eq_iff_diff_eq_0: "a = b ⟷ a - b = 0"
  by (simp_all only: diff_eq_eq add_0)

lemma diff_eq_diff_eq: "a - b = c - d ⟹ a = b ⟷ c = d"
  by (metis right_minus_eq)

lemma neg_equal_iff_equal [simp]: "- a = - b ⟷ a = b"
  and neg_equal_0_iff_equal [simp]: "- a = 0 ⟷ a = 0"
  and neg_0_equal_iff_equal [simp]: "0 = - a ⟷ 0 = a"
  and equation_minus_iff: "a = - b ⟷ b = - a"
  and minus_equation_iff: "- a = b ⟷ - b = a"
  by (metis minus_minus minus_zero)+

lemma eq_neg_iff_add_eq_0: "a = - b ⟷ a + b = 0"
  and neg_eq_iff_add_eq_0: "- a = b ⟷ a + b = 0"
  and add_eq_0_iff: "a + b = 0 ⟷ b = - a"
  and add_eq_0_iff2: "a + b = 0 ⟷ a = - b"
  by (metis minus_unique minus_minus right_minus)+

end

declare add_uminus_conv_diff [simp]

class ab_group_add = minus + uminus + comm_monoid_add +
  assumes ab_left_minus: "- a + a = 0" and ab_diff_conv_add_uminus: "a - b = a + - b"
begin

subclass group_add
  by standard (rule ab_left_minus, rule ab_diff_conv_add_uminus [symmetric])

subclass cancel_comm_monoid_add
  by standard (metis add.commute add_diff_cancel, metis add.commute diff_add_eq_diff_diff_swap)

lemma uminus_add_conv_diff [simp]: "- a + b = b - a"
  and minus_add_distrib [simp]: "- (a + b) = - a + - b"
  and diff_add_eq [algebra_simps]: "a - b + c = a + c - b"
  and minus_diff_commute: "- b - a = - a - b"
  by (simp_all only: diff_conv_add_uminus minus_add add_ac)

end

end
