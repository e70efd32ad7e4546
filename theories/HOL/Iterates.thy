theory Iterates
  imports Instance_Names Set_Interval
begin

text ‹‹iterates F f z› says that ‹f› is associative and commutative with the unit ‹z›, and that ‹F g A› combines
  the values of ‹g› on ‹A› by it. The locale ‹comm_monoid_set› says the same, and is the one to use.›

definition iterates :: "(('a ⇒ 'b) ⇒ 'a set ⇒ 'b) ⇒ ('b ⇒ 'b ⇒ 'b) ⇒ 'b ⇒ bool" where
  "iterates F f z ⟷ (∀a b c. f (f a b) c = f a (f b c)) ∧ (∀a b. f a b = f b a) ∧ (∀a. f z a = a) ∧
     F = (λg. Finite_Set.fold (λx. f (g x)) z)"

lemma iterates_unit:
  "iterates F f z ⟹ f z a = a"
  "iterates F f z ⟹ f a z = a"
  unfolding iterates_def by metis+

lemma iterates_ac:
  "iterates F f z ⟹ f (f a b) c = f a (f b c)"
  "iterates F f z ⟹ f a b = f b a"
  "iterates F f z ⟹ f a (f b c) = f b (f a c)"
  unfolding iterates_def by metis+

lemma iterates_fold: "iterates F f z ⟹ F = (λg. Finite_Set.fold (λx. f (g x)) z)"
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

lemma iterates_lessThan_Suc: "iterates F f z ⟹ F g {..<Suc n} = f (F g {..<n}) (g n)"
  by (simp add: lessThan_Suc iterates_insert, erule iterates_ac(2))

lemma iterates_atMost_Suc: "iterates F f z ⟹ F g {..Suc n} = f (F g {..n}) (g (Suc n))"
  by (simp add: atMost_Suc iterates_insert, erule iterates_ac(2))

lemma iterates_atLeastLessThan_Suc:
  "iterates F f z ⟹ F g {m..<Suc n} = (if n < m then z else f (F g {m..<n}) (g n))"
  by (auto simp: atLeastLessThanSuc iterates_insert iterates_empty elim: iterates_ac(2))

lemma iterates_atLeastAtMost_Suc:
  "iterates F f z ⟹ F g {m..Suc n} = (if Suc n < m then z else f (F g {m..n}) (g (Suc n)))"
  by (simp only: iterates_atLeastLessThan_Suc[where n = "Suc n"] flip: atLeastLessThanSuc_atLeastAtMost)

lemma iterates_lessThan_Suc_shift: "iterates F f z ⟹ F g {..<Suc n} = f (g 0) (F (λi. g (Suc i)) {..<n})"
  by (simp add: lessThan_Suc_eq_insert_0 iterates_insert iterates_reindex[of F f z F] comp_def image_iff)

lemma sum_iterates: "iterates sum_nat (+) 0" "iterates sum_int (+) 0"
  and prod_iterates: "iterates prod_nat (*) 1" "iterates prod_int (*) 1"
  by (simp_all add: iterates_def sum_nat_def sum_int_def prod_nat_def prod_int_def)

hide_const iterates

end
