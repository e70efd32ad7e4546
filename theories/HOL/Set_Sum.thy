theory Set_Sum
  imports Cardinality Parity
begin

text ‹Sums and products over finite sets.›

section ‹Iterating a commutative monoid›

text ‹‹iterates F f z› says that ‹f› is associative and commutative with the unit ‹z›, and that ‹F g A› combines
  the values of ‹g› on ‹A› by it. What sums and products have in common is proved once, from this.›

definition iterates :: "(('a ⇒ 'b) ⇒ 'a set ⇒ 'b) ⇒ ('b ⇒ 'b ⇒ 'b) ⇒ 'b ⇒ bool" where
  "iterates F f z ⟷ (∀a b c. f (f a b) c = f a (f b c)) ∧ (∀a b. f a b = f b a) ∧ (∀a. f z a = a) ∧
     F = (λg. fold (λx. f (g x)) z)"

lemma iterates_unit:
  "iterates F f z ⟹ f z a = a"
  "iterates F f z ⟹ f a z = a"
  unfolding iterates_def by metis+

lemma iterates_ac:
  "iterates F f z ⟹ f (f a b) c = f a (f b c)"
  "iterates F f z ⟹ f a b = f b a"
  "iterates F f z ⟹ f a (f b c) = f b (f a c)"
  unfolding iterates_def by metis+

lemma iterates_fold: "iterates F f z ⟹ F = (λg. fold (λx. f (g x)) z)"
  unfolding iterates_def by blast

lemma iterates_empty: "iterates F f z ⟹ F g {} = z"
  by (drule iterates_fold) simp

lemma iterates_infinite: "⟦iterates F f z; infinite A⟧ ⟹ F g A = z"
  by (drule iterates_fold) simp

lemma iterates_insert: "⟦iterates F f z; finite A; x ∉ A⟧ ⟹ F g (insert x A) = f (g x) (F g A)"
  by (frule iterates_fold, simp, rule fold_insert, unfold comp_fun_commute_def) (blast intro: iterates_ac(3))+

lemmas iterates_simps = iterates_empty iterates_infinite iterates_insert iterates_unit

lemma iterates_insert_if:
  "⟦iterates F f z; finite A⟧ ⟹ F g (insert x A) = (if x ∈ A then F g A else f (g x) (F g A))"
  by (simp add: iterates_insert insert_absorb)

lemma iterates_remove: "⟦iterates F f z; finite A; x ∈ A⟧ ⟹ F g A = f (g x) (F g (A - {x}))"
  by (drule iterates_insert[where A = "A - {x}" and x = x and g = g]) (simp_all add: insert_absorb)

lemma iterates_cong:
  assumes F: "iterates F f z"
  shows "⟦A = B; ⋀x. x ∈ B ⟹ g x = h x⟧ ⟹ F g A = F h B"
  by (hypsubst_thin, induct B rule: infinite_finite_induct) (simp_all add: iterates_simps[OF F])

lemma iterates_neutral:
  assumes F: "iterates F f z"
  shows "∀x∈A. g x = z ⟹ F g A = z"
  by (induct A rule: infinite_finite_induct) (simp_all add: iterates_simps[OF F])

lemma iterates_neutral_const: "iterates F f z ⟹ F (λ_. z) A = z"
  by (erule iterates_neutral) simp

lemma iterates_distrib:
  assumes F: "iterates F f z"
  shows "F (λx. f (g x) (h x)) A = f (F g A) (F h A)"
  by (induct A rule: infinite_finite_induct) (simp_all add: iterates_simps[OF F] iterates_ac[OF F])

lemma iterates_union_disjoint:
  assumes F: "iterates F f z"
  shows "⟦finite A; finite B; A ∩ B = {}⟧ ⟹ F g (A ∪ B) = f (F g A) (F g B)"
  by (induct rule: finite_induct) (simp_all add: iterates_simps[OF F] iterates_ac(1)[OF F])

lemma iterates_Int_Diff: "⟦iterates F f z; finite A⟧ ⟹ F g A = f (F g (A ∩ B)) (F g (A - B))"
  by (drule iterates_union_disjoint[where A = "A ∩ B" and B = "A - B" and g = g]) (auto simp: Int_Diff_Un)

lemma iterates_subset_diff: "⟦iterates F f z; B ⊆ A; finite A⟧ ⟹ F g A = f (F g (A - B)) (F g B)"
  by (metis iterates_Int_Diff iterates_ac(2) Int_absorb1)

lemma iterates_insert_remove: "⟦iterates F f z; finite A⟧ ⟹ F g (insert x A) = f (g x) (F g (A - {x}))"
  by (drule iterates_insert[where A = "A - {x}" and x = x and g = g]) simp_all

lemma iterates_neutral_outside: "⟦iterates F f z; finite T; S ⊆ T; ∀i∈T - S. g i = z⟧ ⟹ F g S = F g T"
  by (metis iterates_subset_diff iterates_neutral iterates_unit(1))

lemma iterates_delta:
  assumes F: "iterates F f z"
  shows "finite S ⟹ F (λk. if k = a then b k else z) S = (if a ∈ S then b a else z)"
  by (induct rule: finite_induct) (auto simp: iterates_simps[OF F])

lemma iterates_delta': "⟦iterates F f z; finite S⟧ ⟹ F (λk. if a = k then b k else z) S = (if a ∈ S then b a else z)"
  by (simp only: eq_commute[of a] iterates_delta)

lemma iterates_inter_restrict:
  assumes F: "iterates F f z"
  shows "finite A ⟹ F g (A ∩ B) = F (λx. if x ∈ B then g x else z) A"
  by (induct rule: finite_induct) (simp_all add: iterates_simps[OF F] Int_insert_left)

lemma iterates_inter_filter: "⟦iterates F f z; finite A⟧ ⟹ F g {x ∈ A. P x} = F (λx. if P x then g x else z) A"
  by (drule (1) iterates_inter_restrict[where B = "Collect P" and g = g]) (simp add: Int_def)

lemma iterates_If_cases:
  assumes F: "iterates F f z"
  shows "finite A ⟹ F (λx. if P x then h x else g x) A = f (F h (A ∩ {x. P x})) (F g (A ∩ - {x. P x}))"
  by (simp only: iterates_inter_restrict[OF F] flip: iterates_distrib[OF F])
    (rule iterates_cong[OF F refl], simp add: iterates_unit[OF F])

lemma iterates_union_inter:
  assumes F: "iterates F f z"
  shows "⟦finite A; finite B⟧ ⟹ f (F g (A ∪ B)) (F g (A ∩ B)) = f (F g A) (F g B)"
proof (induct rule: finite_induct)
  case (insert x A)
  then show ?case
    by (cases "x ∈ B")
      (simp_all add: iterates_insert[OF F] insert_absorb iterates_ac(1)[OF F]
        iterates_ac(3)[OF F, of "F g (A ∪ B)" "g x"])
qed (simp add: iterates_simps[OF F])

lemma iterates_reindex:
  assumes F: "iterates F f z" and G: "iterates G f z"
  shows "inj_on h A ⟹ F g (h ` A) = G (g ∘ h) A"
  by (induct A rule: infinite_finite_induct) (simp_all add: iterates_simps[OF F] iterates_simps[OF G] finite_image_iff)

lemma iterates_swap:
  assumes F: "iterates F f z" and G: "iterates G f z"
  shows "F (λi. G (g i) B) A = G (λj. F (λi. g i j) A) B"
  by (induct A rule: infinite_finite_induct)
    (simp_all add: iterates_simps[OF F] iterates_neutral_const[OF G] iterates_distrib[OF G])

section ‹Sums›

text ‹‹sum g A›, written ‹∑x∈A. g x›, adds up the values of ‹g› on ‹A›. It is 0 if ‹A› is infinite. Each fact
  has a statement for ‹nat› and one for ‹int›.›

definition sum_nat :: "('a ⇒ nat) ⇒ 'a set ⇒ nat" where
  "sum_nat = (λg. fold (λx rest. g x + rest) 0)"

definition sum_int :: "('a ⇒ int) ⇒ 'a set ⇒ int" where
  "sum_int = (λg. fold (λx rest. g x + rest) 0)"

consts sum :: "('a ⇒ 'b) ⇒ 'a set ⇒ 'b"
adhoc_overloading sum ⇌ sum_nat sum_int

consts Sum :: "'a set ⇒ 'a" ("∑ _" [1000] 999)
notation (input) Sum ("∑")
adhoc_overloading Sum ⇌ "sum_nat (λx. x)" "sum_int (λx. x)"

lemma sum_iterates:
  "iterates sum_nat (+) 0"
  "iterates sum_int (+) 0"
  by (simp_all add: iterates_def sum_nat_def sum_int_def)

lemmas sum.empty [simp] = sum_iterates[THEN iterates_empty]
  and sum.infinite [simp] = sum_iterates[THEN iterates_infinite]
  and sum.insert [simp] = sum_iterates[THEN iterates_insert]
  and sum.insert_if = sum_iterates[THEN iterates_insert_if]
  and sum.remove = sum_iterates[THEN iterates_remove]
  and sum.insert_remove = sum_iterates[THEN iterates_insert_remove]
  and sum.mono_neutral_left = sum_iterates[THEN iterates_neutral_outside]
  and sum.mono_neutral_right = sum_iterates[THEN iterates_neutral_outside, symmetric]
  and sum.cong [cong] = sum_iterates[THEN iterates_cong]
  and sum.neutral = sum_iterates[THEN iterates_neutral]
  and sum.neutral_const [simp] = sum_iterates[THEN iterates_neutral_const]
  and sum.distrib = sum_iterates[THEN iterates_distrib]
  and sum.union_disjoint = sum_iterates[THEN iterates_union_disjoint]
  and sum.Int_Diff = sum_iterates[THEN iterates_Int_Diff]
  and sum.subset_diff = sum_iterates[THEN iterates_subset_diff]
  and sum.delta [simp] = sum_iterates[THEN iterates_delta]
  and sum.reindex = iterates_reindex[OF sum_iterates(1) sum_iterates(1)]
    iterates_reindex[OF sum_iterates(2) sum_iterates(2)]
  and sum.swap = iterates_swap[OF sum_iterates(1) sum_iterates(1)] iterates_swap[OF sum_iterates(2) sum_iterates(2)]

lemmas sum.delta' = sum_iterates[THEN iterates_delta']
  and sum.inter_restrict = sum_iterates[THEN iterates_inter_restrict]
  and sum.inter_filter = sum_iterates[THEN iterates_inter_filter]
  and sum.If_cases = sum_iterates[THEN iterates_If_cases]
  and sum.union_inter = sum_iterates[THEN iterates_union_inter]

generic_lemma sum.reindex_bij_betw: "bij_betw h S T ⟹ (∑x∈S. g (h x)) = (sum g T :: 'a)"
  and sum.reindex_cong: "⟦inj_on l B; A = l ` B; ⋀x. x ∈ B ⟹ g (l x) = k x⟧ ⟹ sum g A = (sum k B :: 'a)"
  by (auto simp: bij_betw_def sum.reindex)

lemma sum_constant [simp]:
  "(∑x∈A. y) = card A * y"
  "(∑x∈A. i) = int (card A) * i"
  by (induct A rule: infinite_finite_induct; simp add: algebra_simps)+

lemma sum_distrib_left:
  "r * sum_nat f A = (∑n∈A. r * f n)"
  "i * sum_int g A = (∑n∈A. i * g n)"
  by (induct A rule: infinite_finite_induct; simp add: algebra_simps)+

lemma sum_distrib_right:
  "sum_nat f A * r = (∑n∈A. f n * r)"
  "sum_int g A * i = (∑n∈A. g n * i)"
  by (induct A rule: infinite_finite_induct; simp add: algebra_simps)+

lemma sum_mono:
  "(⋀i. i ∈ A ⟹ f i ≤ g i) ⟹ sum_nat f A ≤ sum g A"
  "(⋀i. i ∈ A ⟹ u i ≤ v i) ⟹ sum_int u A ≤ sum v A"
  by (induct A rule: infinite_finite_induct; simp add: add_mono)+

lemma sum_strict_mono:
  "⟦finite A; A ≠ {}; ⋀x. x ∈ A ⟹ f x < g x⟧ ⟹ sum_nat f A < sum g A"
  "⟦finite A; A ≠ {}; ⋀x. x ∈ A ⟹ u x < v x⟧ ⟹ sum_int u A < sum v A"
  by (induct A rule: finite_ne_induct; simp add: add_strict_mono)+

lemma dvd_sum:
  "(⋀a. a ∈ A ⟹ d dvd f a) ⟹ d dvd sum_nat f A"
  "(⋀a. a ∈ A ⟹ i dvd g a) ⟹ i dvd sum_int g A"
  by (induct A rule: infinite_finite_induct; simp)+

lemma sum_nonneg: "(⋀x. x ∈ A ⟹ 0 ≤ f x) ⟹ 0 ≤ sum_int f A"
  using sum_mono(2)[of A "λ_. 0" f] by simp

lemma sum_negf: "(∑x∈A. - f x) = - sum_int f A"
  by (induct A rule: infinite_finite_induct) simp_all

lemma sum_subtractf: "(∑x∈A. f x - g x) = sum_int f A - sum g A"
  by (induct A rule: infinite_finite_induct) simp_all

lemma of_nat_sum [simp]: "int (sum f A) = (∑x∈A. int (f x))"
  by (induct A rule: infinite_finite_induct) simp_all

lemma sum_eq_0_iff [simp]: "finite A ⟹ sum_nat f A = 0 ⟷ (∀a∈A. f a = 0)"
  by (induct rule: finite_induct) simp_all

lemma sum_diff1_nat: "⟦finite A; a ∈ A⟧ ⟹ sum_nat f (A - {a}) = sum f A - f a"
  by (drule (1) sum.remove[where g = f]) simp

lemma sum_mono2: "⟦finite B; A ⊆ B; ⋀b. b ∈ B - A ⟹ 0 ≤ f b⟧ ⟹ sum_nat f A ≤ sum f B"
  by (drule (1) sum.subset_diff[where g = f]) simp

lemma member_le_sum: "⟦i ∈ A; ⋀x. x ∈ A - {i} ⟹ 0 ≤ f x; finite A⟧ ⟹ f i ≤ sum_nat f A"
  by (drule (1) sum.remove[where g = f]) simp

lemma sum_bounded_above: "(⋀i. i ∈ A ⟹ f i ≤ K) ⟹ sum_nat f A ≤ card A * K"
  using sum_mono(1)[of A f "λ_. K"] by simp

lemma card_eq_sum: "card A = (∑x∈A. 1)"
  by simp

lemma card_SigmaI [simp]: "⟦finite A; ∀a∈A. finite (B a)⟧ ⟹ card (Sigma A B) = (∑a∈A. card (B a))"
  by (induct rule: finite_induct) (simp_all add: Sigma_eq_UN, subst card_Un_disjoint, auto simp: card_image inj_on_def)

lemma card_cartesian_product: "⟦finite A; finite B⟧ ⟹ card (A × B) = card A * card B"
  by simp

section ‹Products›

text ‹‹prod g A›, written ‹∏x∈A. g x›, multiplies the values of ‹g› on ‹A›. It is 1 if ‹A› is infinite.›

definition prod_nat :: "('a ⇒ nat) ⇒ 'a set ⇒ nat" where
  "prod_nat = (λg. fold (λx rest. g x * rest) 1)"

definition prod_int :: "('a ⇒ int) ⇒ 'a set ⇒ int" where
  "prod_int = (λg. fold (λx rest. g x * rest) 1)"

consts prod :: "('a ⇒ 'b) ⇒ 'a set ⇒ 'b"
adhoc_overloading prod ⇌ prod_nat prod_int

lemma prod_iterates:
  "iterates prod_nat (*) 1"
  "iterates prod_int (*) 1"
  by (simp_all add: iterates_def prod_nat_def prod_int_def)

lemmas prod.empty [simp] = prod_iterates[THEN iterates_empty]
  and prod.infinite [simp] = prod_iterates[THEN iterates_infinite]
  and prod.insert [simp] = prod_iterates[THEN iterates_insert]
  and prod.remove = prod_iterates[THEN iterates_remove]
  and prod.cong [cong] = prod_iterates[THEN iterates_cong]
  and prod.neutral = prod_iterates[THEN iterates_neutral]
  and prod.distrib = prod_iterates[THEN iterates_distrib]
  and prod.union_disjoint = prod_iterates[THEN iterates_union_disjoint]

lemmas prod.inter_restrict = prod_iterates[THEN iterates_inter_restrict]
  and prod.inter_filter = prod_iterates[THEN iterates_inter_filter]
  and prod.If_cases = prod_iterates[THEN iterates_If_cases]

lemma prod_constant [simp]:
  "(∏x∈A. y) = (y :: nat) ^ card A"
  "(∏x∈A. i) = (i :: int) ^ card A"
  by (induct A rule: infinite_finite_induct; simp)+

lemma card_Pow: "finite A ⟹ card (Pow A) = 2 ^ card A"
proof (induct rule: finite_induct)
  case (insert x F)
  then have "inj_on (insert x) (Pow F)" by (metis inj_onI insert_ident PowD subsetD)
  moreover have "Pow F ∩ insert x ` Pow F = {}" using ‹x ∉ F› by blast
  ultimately show ?case using insert by (simp add: Pow_insert card_Un_disjoint card_image)
qed simp

end
