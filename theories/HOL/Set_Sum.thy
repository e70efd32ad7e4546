theory Set_Sum
  imports Cardinality Parity
begin

text ‹Sums and products over finite sets.›

section ‹Iterating a commutative monoid›

text ‹‹F g A› combines the values of ‹g› on ‹A›. What sums and products have in common is proved once, for ‹F›.›

locale comm_monoid_set = comm_monoid
begin

definition F :: "('b ⇒ 'a) ⇒ 'b set ⇒ 'a" where
  eq_fold: "F g A = Finite_Set.fold (f ∘ g) z A"

lemma empty [simp]: "F g {} = z" and infinite [simp]: "infinite A ⟹ F g A = z"
  by (simp_all add: eq_fold)

lemma insert [simp]: "⟦finite A; x ∉ A⟧ ⟹ F g (insert x A) = f (g x) (F g A)"
  unfolding eq_fold by (subst fold_insert) (simp_all add: comp_fun_commute_def fun_eq_iff left_commute)

lemma insert_if: "finite A ⟹ F g (insert x A) = (if x ∈ A then F g A else f (g x) (F g A))"
  by (simp add: insert_absorb)

lemma insert_remove: "finite A ⟹ F g (insert x A) = f (g x) (F g (A - {x}))"
  using insert [of "A - {x}" x g] by simp

lemma remove: "⟦finite A; x ∈ A⟧ ⟹ F g A = f (g x) (F g (A - {x}))"
  by (simp add: insert_absorb flip: insert_remove)

lemma cong: "⟦A = B; ⋀x. x ∈ B ⟹ g x = h x⟧ ⟹ F g A = F h B"
  by (hypsubst_thin, induct B rule: infinite_finite_induct) simp_all

lemma neutral_const [simp]: "F (λ_. z) A = z"
  by (induct A rule: infinite_finite_induct) simp_all

lemma neutral: "∀x∈A. g x = z ⟹ F g A = z"
  by (simp cong: cong)

lemma distrib: "F (λx. f (g x) (h x)) A = f (F g A) (F h A)"
  by (induct A rule: infinite_finite_induct) (simp_all add: assoc left_commute)

lemma union_disjoint: "⟦finite A; finite B; A ∩ B = {}⟧ ⟹ F g (A ∪ B) = f (F g A) (F g B)"
  by (induct rule: finite_induct) (simp_all add: assoc)

lemma Int_Diff: "finite A ⟹ F g A = f (F g (A ∩ B)) (F g (A - B))"
  using union_disjoint [of "A ∩ B" "A - B" g] by (auto simp: Int_Diff_Un)

lemma subset_diff: "⟦B ⊆ A; finite A⟧ ⟹ F g A = f (F g (A - B)) (F g B)"
  by (drule Int_Diff [of A g B]) (simp add: Int_absorb1 commute)

lemma mono_neutral_left: "⟦finite T; S ⊆ T; ∀i∈T - S. g i = z⟧ ⟹ F g S = F g T"
  by (drule (1) subset_diff [where g = g]) (simp only: neutral left_neutral)

lemmas mono_neutral_right = mono_neutral_left [symmetric]

lemma delta [simp]: "finite S ⟹ F (λk. if k = a then b k else z) S = (if a ∈ S then b a else z)"
  by (induct rule: finite_induct) auto

lemma delta' [simp]: "finite S ⟹ F (λk. if a = k then b k else z) S = (if a ∈ S then b a else z)"
  by (simp only: eq_commute [of a] delta)

lemma inter_restrict: "finite A ⟹ F g (A ∩ B) = F (λx. if x ∈ B then g x else z) A"
  by (induct rule: finite_induct) (simp_all add: Int_insert_left)

lemma inter_filter: "finite A ⟹ F g {x ∈ A. P x} = F (λx. if P x then g x else z) A"
  by (drule inter_restrict [where B = "Collect P" and g = g]) (simp add: Int_def)

lemma If_cases: "finite A ⟹ F (λx. if P x then h x else g x) A = f (F h (A ∩ {x. P x})) (F g (A ∩ - {x. P x}))"
  by (simp only: inter_restrict flip: distrib) (rule cong [OF refl], simp)

lemma union_inter: "⟦finite A; finite B⟧ ⟹ f (F g (A ∪ B)) (F g (A ∩ B)) = f (F g A) (F g B)"
proof (induct rule: finite_induct)
  case (insert x A)
  then show ?case
    by (cases "x ∈ B") (simp_all add: insert_absorb assoc left_commute [of "F g (A ∪ B)" "g x"])
qed simp

lemma reindex: "inj_on h A ⟹ F g (h ` A) = F (g ∘ h) A"
  by (induct A rule: infinite_finite_induct) (simp_all add: finite_image_iff)

lemma reindex_bij_betw: "bij_betw h S T ⟹ F (λx. g (h x)) S = F g T"
  and reindex_cong: "⟦inj_on l B; A = l ` B; ⋀x. x ∈ B ⟹ g (l x) = k x⟧ ⟹ F g A = F k B"
  by (auto simp: bij_betw_def reindex cong: cong)

lemma swap: "F (λi. F (g i) B) A = F (λj. F (λi. g i j) A) B"
  by (induct A rule: infinite_finite_induct) (simp_all add: distrib)

end

yielding_names comm_monoid_set

section ‹Sums›

text ‹‹sum g A›, written ‹∑x∈A. g x›, adds up the values of ‹g› on ‹A›. It is 0 if ‹A› is infinite.›

sublocale comm_monoid_add ⊆ sum: comm_monoid_set "(+) :: 'a ⇒ _" 0
  defines sum = sum.F ..

abbreviation Sum :: "'a::comm_monoid_add set ⇒ 'a" ("∑ _" [1000] 999) where
  "Sum ≡ sum (λx. x)"

notation (input) Sum ("∑")

number_operations sum

declare sum.cong [cong]

text ‹The first statement is the second at ‹nat›, where ‹of_nat› does nothing.›

lemma sum_constant [simp]: "(∑x∈A. y) = card A * y" "(∑x∈A. i) = of_nat (card A) * (i :: 'b::semiring_1)"
  by (induct A rule: infinite_finite_induct; simp add: algebra_simps)+

context semiring_0
begin

lemma sum_distrib_left: "r * sum f A = (∑n∈A. r * f n)" and sum_distrib_right: "sum f A * r = (∑n∈A. f n * r)"
  by (induct A rule: infinite_finite_induct) (simp_all add: algebra_simps)

lemma sum_product: "sum f A * sum g B = (∑i∈A. ∑j∈B. f i * g j)"
  by (simp flip: sum_distrib_left sum_distrib_right)

end

lemma (in comm_semiring_1) dvd_sum: "(⋀a. a ∈ A ⟹ d dvd f a) ⟹ d dvd sum f A"
  by (induct A rule: infinite_finite_induct) simp_all

lemma (in euclidean_semiring_cancel) mod_sum_eq [mod_simps]: "(∑i∈A. f i mod a) mod a = sum f A mod a"
  by (induct A rule: infinite_finite_induct) (simp_all add: mod_add_cong [OF mod_mod_trivial])

context ab_group_add
begin

lemma sum_negf: "(∑x∈A. - f x) = - sum f A" and sum_subtractf: "(∑x∈A. f x - g x) = sum f A - sum g A"
  by (induct A rule: infinite_finite_induct) (simp_all add: algebra_simps)

lemma sum_diff: "⟦finite A; B ⊆ A⟧ ⟹ sum f (A - B) = sum f A - sum f B"
  by (drule (1) sum.subset_diff [where g = f]) simp

lemma sum_diff1: "finite A ⟹ sum f (A - {a}) = (if a ∈ A then sum f A - f a else sum f A)"
  by (simp add: sum_diff)

lemma sum_Un: "⟦finite A; finite B⟧ ⟹ sum f (A ∪ B) = sum f A + sum f B - sum f (A ∩ B)"
  by (simp only: eq_diff_eq sum.union_inter)

end

context ordered_comm_monoid_add
begin

lemma sum_mono: "(⋀i. i ∈ A ⟹ f i ≤ g i) ⟹ sum f A ≤ sum g A"
  by (induct A rule: infinite_finite_induct) (simp_all add: add_mono)

lemma sum_nonneg: "(⋀x. x ∈ A ⟹ 0 ≤ f x) ⟹ 0 ≤ sum f A" and sum_nonpos: "(⋀x. x ∈ A ⟹ f x ≤ 0) ⟹ sum f A ≤ 0"
  using sum_mono [of A "λ_. 0" f] sum_mono [of A f "λ_. 0"] by simp_all

lemma sum_nonneg_eq_0_iff: "⟦finite A; ⋀x. x ∈ A ⟹ 0 ≤ f x⟧ ⟹ sum f A = 0 ⟷ (∀x∈A. f x = 0)"
  by (induct rule: finite_induct) (simp_all add: add_nonneg_eq_0_iff sum_nonneg)

lemma sum_mono2: "⟦finite B; A ⊆ B; ⋀b. b ∈ B - A ⟹ 0 ≤ f b⟧ ⟹ sum f A ≤ sum f B"
  by (drule (1) sum.subset_diff [where g = f]) (simp add: add_increasing sum_nonneg)

lemma member_le_sum: "⟦i ∈ A; ⋀x. x ∈ A - {i} ⟹ 0 ≤ f x; finite A⟧ ⟹ f i ≤ sum f A"
  using sum_mono2 [of A "{i}" f] by simp

end

lemma (in strict_ordered_comm_monoid_add) sum_strict_mono:
  "⟦finite A; A ≠ {}; ⋀x. x ∈ A ⟹ f x < g x⟧ ⟹ sum f A < sum g A"
  by (induct A rule: finite_ne_induct) (simp_all add: add_strict_mono)

lemma (in canonically_ordered_monoid_add) sum_eq_0_iff [simp]: "finite A ⟹ sum f A = 0 ⟷ (∀a∈A. f a = 0)"
  by (simp add: sum_nonneg_eq_0_iff)

lemma (in ordered_ab_group_add_abs) sum_abs: "¦sum f A¦ ≤ (∑i∈A. ¦f i¦)"
  by (induct A rule: infinite_finite_induct) (simp_all add: order_trans [OF abs_triangle_ineq])

lemma of_nat_sum [simp]: "of_nat (sum f A) = (∑x∈A. of_nat (f x) :: 'a::semiring_1)"
  and of_int_sum [simp]: "of_int (sum g A) = (∑x∈A. of_int (g x) :: 'b::ring_1)"
  by (induct A rule: infinite_finite_induct) simp_all

lemma sum_diff1_nat: "⟦finite A; a ∈ A⟧ ⟹ sum f (A - {a}) = sum f A - (f a :: nat)"
  by (drule (1) sum.remove [where g = f]) simp

lemma sum_bounded_above: "(⋀i. i ∈ A ⟹ f i ≤ K) ⟹ sum f A ≤ card A * K"
  using sum_mono [of A f "λ_. K"] by simp

lemma sum_Suc: "(∑x∈A. Suc (f x)) = sum f A + card A"
  by (induct A rule: infinite_finite_induct) simp_all

lemma card_eq_sum: "card A = (∑x∈A. 1)"
  by simp

lemma card_SigmaI [simp]: "⟦finite A; ∀a∈A. finite (B a)⟧ ⟹ card (Sigma A B) = (∑a∈A. card (B a))"
  by (induct rule: finite_induct) (simp_all add: Sigma_eq_UN, subst card_Un_disjoint, auto simp: card_image inj_on_def)

lemma card_cartesian_product: "⟦finite A; finite B⟧ ⟹ card (A × B) = card A * card B"
  by simp

section ‹Products›

text ‹‹prod g A›, written ‹∏x∈A. g x›, multiplies the values of ‹g› on ‹A›. It is 1 if ‹A› is infinite.›

context comm_monoid_mult
begin

sublocale prod: comm_monoid_set "(*) :: 'a ⇒ _" 1
  defines prod = prod.F ..

lemma prod_constant [simp]: "(∏x∈A. y) = y ^ card A"
  and prod_power_distrib: "prod f A ^ n = (∏x∈A. f x ^ n)"
  and power_sum: "c ^ sum k A = (∏a∈A. c ^ k a)"
  by (induct A rule: infinite_finite_induct) (simp_all add: power_mult_distrib power_add)

lemma dvd_prodI: "⟦finite A; a ∈ A⟧ ⟹ f a dvd prod f A"
  by (drule (1) prod.remove [where g = f]) simp

end

number_operations prod

declare prod.cong [cong]

lemma of_nat_prod [simp]: "of_nat (prod f A) = (∏x∈A. of_nat (f x) :: 'a::comm_semiring_1)"
  by (induct A rule: infinite_finite_induct) simp_all

lemma (in semidom) prod_zero_iff [simp]: "finite A ⟹ prod f A = 0 ⟷ (∃a∈A. f a = 0)"
  by (induct rule: finite_induct) simp_all

context linordered_semidom
begin

lemma prod_nonneg: "∀a∈A. 0 ≤ f a ⟹ 0 ≤ prod f A" and prod_pos: "∀a∈A. 0 < f a ⟹ 0 < prod f A"
  by (induct A rule: infinite_finite_induct) simp_all

end

lemma card_Pow: "finite A ⟹ card (Pow A) = 2 ^ card A"
proof (induct rule: finite_induct)
  case (insert x F)
  then have "inj_on (insert x) (Pow F)" by (metis inj_onI insert_ident PowD subsetD)
  moreover have "Pow F ∩ insert x ` Pow F = {}" using ‹x ∉ F› by blast
  ultimately show ?case using insert by (simp add: Pow_insert card_Un_disjoint card_image)
qed simp

end
