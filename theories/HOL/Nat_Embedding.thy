theory Nat_Embedding
  imports Nat_Semiring
begin

text ‹‹of_nat n› is the sum of ‹n› ones, in any semiring.›

primrec of_nat :: "nat ⇒ 'a::semiring_1" where
  of_nat_0: "of_nat 0 = 0"
| of_nat_Suc: "of_nat (Suc m) = 1 + of_nat m"

lemma of_nat_1 [simp]: "of_nat 1 = (1 :: 'a::semiring_1)"
  by simp

lemma of_nat_add [simp]: "of_nat (m + n) = of_nat m + (of_nat n :: 'a::semiring_1)"
  by (induct m) (simp_all add: add.assoc)

lemma of_nat_mult [simp]: "of_nat (m * n) = of_nat m * (of_nat n :: 'a::semiring_1)"
  by (induct m) (simp_all add: distrib_right)

lemma mult_of_nat_commute: "of_nat x * y = y * (of_nat x :: 'a::semiring_1)"
  by (induct x) (simp_all add: distrib_left distrib_right)

lemma of_nat_diff [simp]: "n ≤ m ⟹ of_nat (m - n) = of_nat m - (of_nat n :: 'a::semiring_1_cancel)"
  by (drule le_Suc_ex) auto

lemma of_nat_id [simp]: "of_nat n = n"
  by (induct n) simp_all

lemma of_nat_eq_id [simp]: "of_nat = id"
  by (rule ext) simp

lemmas of_nat_simps = of_nat_0 of_nat_1 of_nat_Suc of_nat_add of_nat_mult

section ‹Characteristic 0›

text ‹No two sums of ones are equal. Machine words are not like this.›

class semiring_char_0 = semiring_1 +
  assumes inj_of_nat: "inj (of_nat :: nat ⇒ 'a)"

class ring_char_0 = ring_1 + semiring_char_0

lemma of_nat_eq_iff [simp]: "of_nat m = (of_nat n :: 'a::semiring_char_0) ⟷ m = n"
  by (rule inj_eq [OF inj_of_nat])

lemma of_nat_eq_0_iff [simp]: "of_nat m = (0 :: 'a::semiring_char_0) ⟷ m = 0"
  and of_nat_0_eq_iff [simp]: "(0 :: 'a) = of_nat n ⟷ 0 = n"
  by (subst of_nat_0 [symmetric], rule of_nat_eq_iff)+

lemma of_nat_eq_1_iff [simp]: "of_nat n = (1 :: 'a::semiring_char_0) ⟷ n = 1"
  by (subst of_nat_1 [symmetric], rule of_nat_eq_iff)

lemma of_nat_1_eq_iff [simp]: "(1 :: 'a::semiring_char_0) = of_nat n ⟷ n = 1"
  by (subst eq_commute, rule of_nat_eq_1_iff)

lemma of_nat_neq_0 [simp]: "of_nat (Suc n) ≠ (0 :: 'a::semiring_char_0)"
  and of_nat_0_neq [simp]: "(0 :: 'a) ≠ of_nat (Suc n)"
  unfolding of_nat_eq_0_iff of_nat_0_eq_iff by simp_all

section ‹Order›

lemma of_nat_less_Suc: "of_nat n < (of_nat (Suc n) :: 'a::linordered_nonzero_semiring)"
  by (induct n) (simp, drule add_mono1, simp add: add_ac)

lemma less_imp_of_nat_less:
  assumes "m < n"
  shows "of_nat m < (of_nat n :: 'a::linordered_nonzero_semiring)"
proof -
  have gap: "of_nat m < (of_nat (Suc (m + k)) :: 'a)" for k
    by (induct k; unfold nat_add_0_right add_Suc_right; (erule less_trans)?; rule of_nat_less_Suc)
  from assms obtain k where "n = Suc (m + k)" unfolding less_nat_def less_eq_nat_def add_Suc by blast
  with gap show ?thesis by blast
qed

lemma of_nat_less_iff [simp]: "of_nat m < (of_nat n :: 'a::linordered_nonzero_semiring) ⟷ m < n"
  using less_imp_of_nat_less [of m n, where 'a = 'a] less_imp_of_nat_less [of n m, where 'a = 'a]
  by (metis less_linear less_irrefl less_not_sym)

lemma of_nat_le_iff [simp]: "of_nat m ≤ (of_nat n :: 'a::linordered_nonzero_semiring) ⟷ m ≤ n"
  by (simp only: not_less [symmetric] of_nat_less_iff)

lemma of_nat_mono: "i ≤ j ⟹ of_nat i ≤ (of_nat j :: 'a::linordered_nonzero_semiring)"
  and of_nat_less_imp_less: "of_nat m < (of_nat n :: 'a) ⟹ m < n"
  and of_nat_min: "of_nat (min m n) = min (of_nat m) (of_nat n :: 'a)"
  and of_nat_max: "of_nat (max m n) = max (of_nat m) (of_nat n :: 'a)"
  by (simp_all add: min_def max_def)

lemma of_nat_0_le_iff [simp]: "(0 :: 'a::linordered_nonzero_semiring) ≤ of_nat n"
  by (subst of_nat_0 [symmetric], rule of_nat_mono, rule nat_leI, rule add_0_left [symmetric])

lemma of_nat_less_0_iff [simp]: "¬ of_nat m < (0 :: 'a::linordered_nonzero_semiring)"
  by (simp add: not_less)

lemma of_nat_0_less_iff [simp]: "(0 :: 'a::linordered_nonzero_semiring) < of_nat n ⟷ 0 < n"
  by (subst of_nat_0 [symmetric], rule of_nat_less_iff)

subclass (in linordered_nonzero_semiring) semiring_char_0
  by standard (rule injI, metis of_nat_le_iff order_refl order_antisym)

subclass (in linordered_idom) ring_char_0 ..

lemma of_nat_le_0_iff [simp]: "of_nat m ≤ (0 :: 'a::linordered_nonzero_semiring) ⟷ m = 0"
  by (simp add: le_less)

lemma abs_of_nat [simp]: "¦of_nat n¦ = (of_nat n :: 'a::linordered_idom)"
  by simp

end
