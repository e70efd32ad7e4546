(* Facts that users of Isabelle/HOL and l4v cite by name, in proofs that need them. *)
theory Cited_Facts
  imports Monads
begin

section ‹Sorting, on both types of number›

lemma "sorted_wrt (<) (xs :: nat list) ⟹ distinct xs" by (simp add: strict_sorted_iff)
lemma "sorted_wrt (<) (xs :: int list) ⟹ distinct xs" by (simp add: strict_sorted_iff)
lemma "sorted (xs :: int list) ⟹ distinct xs" by (simp add: strict_sorted_iff) (* error: simp fails *)

lemma "⟦distinct xs; distinct ys; set xs = set ys⟧ ⟹ sort xs = sort (ys :: int list)"
  by (rule sorted_distinct_set_unique) simp_all

lemma "⟦sorted xs; distinct xs; sorted ys; distinct ys; set xs = set ys⟧ ⟹ xs = (ys :: nat list)"
  by (rule sorted_distinct_set_unique(1))

lemma "sorted (map (λi. 2 * int i - 7) [0..<n])" by (simp add: sorted_iff_nth_Suc)
lemma "sorted_wrt (<) (xs :: int list) ⟷ sorted xs" by (simp add: strict_sorted_iff) (* error: distinct xs *)

section ‹Sums and sizes›

lemma "finite A ⟹ (∑x∈A. if P x then 1 else 0) = card {x ∈ A. P x}" by (simp flip: sum.inter_filter)

lemma "finite A ⟹ (∑x∈A. if P x then f x else 0 :: int) = sum f (A ∩ {x. P x})" by (simp add: sum.If_cases)

lemma "m ≤ n ⟹ sum f {0..<n} - sum f {0..<m} = (sum f {m..<n :: nat} :: int)"
  using sum.atLeastLessThan_concat [of 0 m n f] by simp

lemma "even (∑i∈A. 2 * f i :: int)" by (rule dvd_sum) simp
lemma "card {a..<a + 3 :: int} = 3" by (simp add: card_atLeastLessThan_int)
lemma "Option.these (Some ` A) = A" by (simp add: these_image_Some_eq)

section ‹Divisibility›

lemma "⟦a dvd b; a = 0⟧ ⟹ b = (0 :: int)" by (blast intro: dvd_0_left)
lemma "⟦coprime a b; a dvd b * c⟧ ⟹ a dvd (c :: int)" by (simp add: coprime_dvd_mult_right_iff)
lemma "⟦a ≠ 0; coprime a b⟧ ⟹ ∃x y. a * x = b * y + (1 :: nat)" using bezout_nat [of a b] by simp
lemma "⟦n dvd m; Suc n dvd m⟧ ⟹ n * Suc n dvd m" by (rule divides_mult) simp_all

section ‹Functions and relations›

lemma shift: "bij_betw (λx. x + k) {a..<b} {a + k..<b + k :: int}" by (rule bij_betwI [where g = "λx. x - k"]) auto
lemma "(∑x∈{a..<b}. f (x + k)) = (sum f {a + k..<b + k :: int} :: nat)" by (rule sum.reindex_bij_betw [OF shift])
lemma "strict_mono f ⟹ card (f ` A) = card A" by (intro card_image strict_mono_imp_inj_on)
lemma "⟦finite r; acyclic s; r ⊆ s⟧ ⟹ wf r" by (blast intro: finite_acyclic_wf acyclic_subset)
lemma "map_option (λn. n + 0) x = map_option (λn :: nat. n) x" by (rule option.map_cong) simp_all
lemma "x ∈ set xs ⟹ xs ≠ []" by (erule list.set_cases) simp_all

lemma
  assumes "i < n" and "⋀i. f (Suc i) < (f i :: nat)"
  shows "f n < f i"
  using assms(1) by (induct rule: strict_inc_induct) (auto intro: assms(2) less_trans)

section ‹Iteration›

definition mark :: "nat ⇒ (nat set, unit) nondet_monad" where "mark x ≡ modify (insert x)"

lemma "⦃⊤⦄ mapM mark xs ⦃λ_ s. ∀x∈set xs. x ∈ s⦄" by (rule mapM_set) (wpsimp simp: mark_def)+
lemma "⦃λ_. length xs = 2⦄ mapM mark xs ⦃λrv _. length rv = 2⦄" by (rule mapM_length)
lemma "mapM_x mark (xs @ [x]) = do mapM_x mark xs; mark x od" by (simp add: mapM_x_append mapM_x_singleton)

lemma "mapM f (xs @ [x]) = do ys ← mapM f xs; y ← f x; return (ys @ [y]) od"
  by (simp add: mapM_append mapM_singleton bind_assoc)

lemma "zipWithM_x (λx y. mark (x + y)) xs ys ⦃λs. a ∈ s⦄"
  unfolding zipWithM_x_mapM by (wpsimp wp: mapM_wp' simp: mark_def)

lemma "no_fail (λs. ∀x∈set xs. x ∈ s) (mapM (λx. do state_assert (λs. x ∈ s); mark (Suc x) od) xs)"
  by (rule no_fail_mapM_wp) (wpsimp simp: mark_def)+

lemma "⦃⊤⦄ mapME (λx. doE liftE (mark x); returnOk x odE) xs ⦃λrv s. ∀x∈set rv. x ∈ s⦄, -"
  by (rule mapME_set) (wpsimp simp: mark_def)+

lemma "when c (mark x) ⦃λs. a ∈ s⦄" by (rule hoare_when_weak_wp) (wpsimp simp: mark_def)

lemma "mark x ⦃λs. P (s ∪ {x})⦄"
  unfolding mark_def by wp (erule rsubst [where P = P], blast)

end
