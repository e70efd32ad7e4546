theory Nondet_Iteration
  imports Nondet_Failure
begin

section ‹Iteration over lists›

text ‹Runs the programs in order. The names with _x throw the results away.›

definition sequence :: "('s, 'a) nondet_monad list ⇒ ('s, 'a list) nondet_monad" where
  "sequence xs ≡ let mcons = λp q. do x ← p; y ← q; return (x # y) od in foldr mcons xs (return [])"

definition sequence_x :: "('s, 'a) nondet_monad list ⇒ ('s, unit) nondet_monad" where
  "sequence_x xs ≡ foldr (λx y. do x; y od) xs (return ())"

definition mapM :: "('a ⇒ ('s, 'b) nondet_monad) ⇒ 'a list ⇒ ('s, 'b list) nondet_monad" where
  "mapM f xs ≡ sequence (map f xs)"

definition mapM_x :: "('a ⇒ ('s, 'b) nondet_monad) ⇒ 'a list ⇒ ('s, unit) nondet_monad" where
  "mapM_x f xs ≡ sequence_x (map f xs)"

abbreviation (input) forM :: "'a list ⇒ ('a ⇒ ('s, 'b) nondet_monad) ⇒ ('s, 'b list) nondet_monad" where
  "forM xs f ≡ mapM f xs"

abbreviation (input) forM_x :: "'a list ⇒ ('a ⇒ ('s, 'b) nondet_monad) ⇒ ('s, unit) nondet_monad" where
  "forM_x xs f ≡ mapM_x f xs"

definition zipWith :: "('a ⇒ 'b ⇒ 'c) ⇒ 'a list ⇒ 'b list ⇒ 'c list" where
  "zipWith f xs ys ≡ map (λ(x, y). f x y) (zip xs ys)"

text ‹Runs f on the elements of two lists in step, as far as the shorter goes.›
definition zipWithM :: "('a ⇒ 'b ⇒ ('s, 'c) nondet_monad) ⇒ 'a list ⇒ 'b list ⇒ ('s, 'c list) nondet_monad" where
  "zipWithM f xs ys ≡ sequence (zipWith f xs ys)"

definition zipWithM_x :: "('a ⇒ 'b ⇒ ('s, 'c) nondet_monad) ⇒ 'a list ⇒ 'b list ⇒ ('s, unit) nondet_monad" where
  "zipWithM_x f xs ys ≡ sequence_x (zipWith f xs ys)"

text ‹Passes a value along the list, from its last element to its first.›
definition foldM :: "('b ⇒ 'a ⇒ ('s, 'a) nondet_monad) ⇒ 'b list ⇒ 'a ⇒ ('s, 'a) nondet_monad" where
  "foldM m xs a ≡ foldr (λp q. q >>= m p) xs (return a)"

text ‹The elements for which a program answers True.›
primrec filterM :: "('a ⇒ ('s, bool) nondet_monad) ⇒ 'a list ⇒ ('s, 'a list) nondet_monad" where
  "filterM P [] = return []"
| "filterM P (x # xs) = do b ← P x; ys ← filterM P xs; return (if b then x # ys else ys) od"

text ‹The same for programs that may throw: the first exception ends the iteration.›

definition sequenceE :: "('s, 'e + 'a) nondet_monad list ⇒ ('s, 'e + 'a list) nondet_monad" where
  "sequenceE xs ≡ let mcons = λp q. doE x ← p; y ← q; returnOk (x # y) odE in foldr mcons xs (returnOk [])"

definition sequenceE_x :: "('s, 'e + 'a) nondet_monad list ⇒ ('s, 'e + unit) nondet_monad" where
  "sequenceE_x xs ≡ foldr (λx y. doE x; y odE) xs (returnOk ())"

definition mapME :: "('a ⇒ ('s, 'e + 'b) nondet_monad) ⇒ 'a list ⇒ ('s, 'e + 'b list) nondet_monad" where
  "mapME f xs ≡ sequenceE (map f xs)"

definition mapME_x :: "('a ⇒ ('s, 'e + 'b) nondet_monad) ⇒ 'a list ⇒ ('s, 'e + unit) nondet_monad" where
  "mapME_x f xs ≡ sequenceE_x (map f xs)"

lemma mapM_Nil: "mapM f [] = return []" by (simp add: mapM_def sequence_def Let_def)
lemma mapM_x_Nil: "mapM_x f [] = return ()" by (simp add: mapM_x_def sequence_x_def)
lemma mapME_Nil: "mapME f [] = returnOk []" by (simp add: mapME_def sequenceE_def Let_def)
lemma mapME_x_Nil: "mapME_x f [] = returnOk ()" by (simp add: mapME_x_def sequenceE_x_def)

lemma mapM_Cons: "mapM f (x # xs) = do y ← f x; ys ← mapM f xs; return (y # ys) od"
  by (simp add: mapM_def sequence_def Let_def)

lemma mapM_x_Cons: "mapM_x f (x # xs) = do f x; mapM_x f xs od" by (simp add: mapM_x_def sequence_x_def)
lemma mapME_Cons: "mapME f (x # xs) = doE y ← f x; ys ← mapME f xs; returnOk (y # ys) odE"
  by (simp add: mapME_def sequenceE_def Let_def)
lemma mapME_x_Cons: "mapME_x f (x # xs) = doE f x; mapME_x f xs odE" by (simp add: mapME_x_def sequenceE_x_def)

lemma foldM_Nil: "foldM m [] a = return a" by (simp add: foldM_def)
lemma foldM_Cons: "foldM m (x # xs) a = foldM m xs a >>= m x" by (simp add: foldM_def)

lemma zipWithM_mapM: "zipWithM f xs ys = mapM (λ(x, y). f x y) (zip xs ys)"
  by (simp add: zipWithM_def zipWith_def mapM_def)

lemma zipWithM_x_mapM_x: "zipWithM_x f xs ys = mapM_x (λ(x, y). f x y) (zip xs ys)"
  by (simp add: zipWithM_x_def zipWith_def mapM_x_def)

lemmas iteration_steps = mapM_Nil mapM_Cons mapM_x_Nil mapM_x_Cons mapME_Nil mapME_Cons mapME_x_Nil mapME_x_Cons

lemma mapM_x_append: "mapM_x f (xs @ ys) = do mapM_x f xs; mapM_x f ys od"
  by (induct xs) (simp_all add: iteration_steps bind_assoc)

lemma mapM_x_mapM: "mapM_x f xs = do mapM f xs; return () od"
  by (induct xs) (simp_all add: iteration_steps bind_assoc)

lemma mapM_singleton: "mapM f [x] = do r ← f x; return [r] od" by (simp add: iteration_steps)
lemma mapM_x_singleton: "mapM_x f [x] = f x" by (simp add: iteration_steps)
lemma mapME_x_singleton: "mapME_x f [x] = doE f x; returnOk () odE" by (simp add: iteration_steps)

lemma mapM_append: "mapM f (xs @ ys) = do x ← mapM f xs; y ← mapM f ys; return (x @ y) od"
  by (induct xs) (simp_all add: iteration_steps bind_assoc)

lemma mapME_append: "mapME f (xs @ ys) = doE x ← mapME f xs; y ← mapME f ys; returnOk (x @ y) odE"
  by (induct xs) (simp_all add: iteration_steps bindE_assoc)

lemma mapME_x_append: "mapME_x f (xs @ ys) = doE mapME_x f xs; mapME_x f ys odE"
  by (induct xs) (simp_all add: iteration_steps bindE_assoc)

lemma mapM_x_split_append: "mapM_x f xs = do mapM_x f (take n xs); mapM_x f (drop n xs) od"
  by (simp flip: mapM_x_append)

lemma mapM_map_simp: "mapM m (map f xs) = mapM (m ∘ f) xs" by (simp add: mapM_def)
lemma mapM_x_map: "mapM_x f (map g xs) = mapM_x (λx. f (g x)) xs" by (simp add: mapM_x_def comp_def)
lemma mapME_x_map_simp: "mapME_x m (map f xs) = mapME_x (m ∘ f) xs" by (simp add: mapME_x_def)
lemma mapM_return: "mapM (λx. return (f x)) xs = return (map f xs)" by (induct xs) (simp_all add: iteration_steps)
lemma mapM_discarded: "do mapM f xs; g od = do mapM_x f xs; g od" by (simp add: mapM_x_mapM bind_assoc)

lemma sequence_x_Cons: "sequence_x (x # xs) = do x; sequence_x xs od" by (simp add: sequence_x_def)
lemma zipWithM_x_Nil: "zipWithM_x f [] ys = return ()" by (simp add: zipWithM_x_mapM_x mapM_x_Nil)

lemma zipWithM_x_Cons: "zipWithM_x f (x # xs) (y # ys) = do f x y; zipWithM_x f xs ys od"
  by (simp add: zipWithM_x_mapM_x mapM_x_Cons)

lemma zipWithM_x_mapM: "zipWithM_x f as bs = do mapM (case_prod f) (zip as bs); return () od"
  by (simp add: zipWithM_x_mapM_x mapM_x_mapM)

lemma filterM_append:
  "filterM f (xs @ ys :: 'a list) = do xs' ← filterM f xs; ys' ← filterM f ys; return (xs' @ ys') od"
proof -
  have "(if b then x # us else us) @ vs = (if b then x # us @ vs else us @ vs)" for b x and us vs :: "'a list" by simp
  then show ?thesis by (induct xs) (simp_all add: bind_assoc cong: if_cong)
qed

lemma mapM_x_cong[fundef_cong]: "⟦xs = ys; ⋀x. x ∈ set ys ⟹ f x = g x⟧ ⟹ mapM_x f xs = mapM_x g ys"
  by (simp add: mapM_x_def cong: map_cong)

lemma mapM_cong[fundef_cong]: "⟦xs = ys; ⋀x. x ∈ set ys ⟹ f x = g x⟧ ⟹ mapM f xs = mapM g ys"
  by (simp add: mapM_def cong: map_cong)

subsection ‹Invariants›

lemma mapM_x_wp': "(⋀x. x ∈ set xs ⟹ f x ⦃P⦄) ⟹ mapM_x f xs ⦃P⦄"
  by (induct xs) (auto simp: iteration_steps intro!: bind_wp_skip)

lemma mapM_wp': "(⋀x. x ∈ set xs ⟹ f x ⦃P⦄) ⟹ mapM f xs ⦃P⦄"
  by (induct xs) (auto simp: iteration_steps intro!: bind_wp_skip)

lemma mapM_x_wp: "⟦⋀x. x ∈ S ⟹ f x ⦃P⦄; set xs ⊆ S⟧ ⟹ mapM_x f xs ⦃P⦄" by (rule mapM_x_wp') auto
lemma mapM_wp: "⟦⋀x. x ∈ S ⟹ f x ⦃P⦄; set xs ⊆ S⟧ ⟹ mapM f xs ⦃P⦄" by (rule mapM_wp') auto
lemma mapM_x_wp_inv: "(⋀x. f x ⦃P⦄) ⟹ mapM_x f xs ⦃P⦄" by (rule mapM_x_wp')
lemma mapM_wp_inv: "(⋀x. f x ⦃P⦄) ⟹ mapM f xs ⦃P⦄" by (rule mapM_wp')

lemma mapM_x_inv_wp: "⟦⋀s. P s ⟹ I s; ⋀x. x ∈ set xs ⟹ f x ⦃I⦄; ⋀s. I s ⟹ Q s⟧ ⟹ ⦃P⦄ mapM_x f xs ⦃λ_. Q⦄"
  by (rule hoare_chain[OF mapM_x_wp'[where P=I]])

text ‹An invariant that knows which elements are still to come.›
lemma mapM_x_rest_wp:
  "(⋀x rest. ⦃I (x # rest)⦄ f x ⦃λ_. I rest⦄) ⟹ ⦃I xs⦄ mapM_x f xs ⦃λ_. I []⦄"
  by (induct xs) (auto simp: iteration_steps intro: bind_wp)

text ‹Each round establishes its own part, and keeps the parts of the others.›
lemma mapM_x_each_wp:
  assumes establishes: "⋀x. x ∈ set xs ⟹ ⦃I⦄ f x ⦃λ_. I and Q x⦄"
      and keeps: "⋀x y. ⟦x ∈ set xs; y ∈ set xs⟧ ⟹ ⦃I and Q y⦄ f x ⦃λ_. Q y⦄"
  shows "⦃I⦄ mapM_x f xs ⦃λ_ s. I s ∧ (∀x∈set xs. Q x s)⦄"
  using assms
proof (induct xs rule: rev_induct)
  case Nil
  show ?case by (simp add: iteration_steps)
next
  case (snoc x xs)
  have "⦃I⦄ mapM_x f xs ⦃λ_ s. I s ∧ (∀x∈set xs. Q x s)⦄" by (rule snoc.hyps) (simp_all add: snoc.prems)
  moreover have "⦃λs. I s ∧ (∀y∈set xs. Q y s)⦄ f x ⦃λ_ s. I s ∧ (∀y∈set (xs @ [x]). Q y s)⦄"
    using snoc.prems(1)[of x] snoc.prems(2)[of x] by (simp add: valid_iff)
  ultimately show ?case
    unfolding mapM_x_append iteration_steps by wp
qed

lemma mapM_set_inv:
  assumes "⋀x. x ∈ set xs ⟹ f x ⦃P⦄" and "⋀x. x ∈ set xs ⟹ ⦃P⦄ f x ⦃λ_. Q x⦄"
      and "⋀x y. ⟦x ∈ set xs; y ∈ set xs⟧ ⟹ ⦃P and Q y⦄ f x ⦃λ_. Q y⦄"
  shows "⦃P⦄ mapM f xs ⦃λ_ s. P s ∧ (∀x∈set xs. Q x s)⦄"
proof -
  have "⦃P⦄ mapM_x f xs ⦃λ_ s. P s ∧ (∀x∈set xs. Q x s)⦄"
    by (rule mapM_x_each_wp[OF _ assms(3)]) (simp_all only: pred_conj_def hoare_conjI assms(1, 2))
  then show ?thesis unfolding mapM_x_mapM valid_iff in_bind in_return by blast
qed

lemma mapM_set:
  "⟦⋀x. x ∈ set xs ⟹ f x ⦃P⦄; ⋀x. x ∈ set xs ⟹ ⦃P⦄ f x ⦃λ_. Q x⦄;
    ⋀x y. ⟦x ∈ set xs; y ∈ set xs⟧ ⟹ ⦃P and Q y⦄ f x ⦃λ_. Q y⦄⟧ ⟹ ⦃P⦄ mapM f xs ⦃λ_ s. ∀x∈set xs. Q x s⦄"
  by (rule hoare_post_add, rule mapM_set_inv)

lemma mapM_length: "⦃λs. P (length xs)⦄ mapM f xs ⦃λrv s. P (length rv)⦄"
proof -
  have "(rv, t) ∈ fst (mapM f xs s) ⟹ length rv = length xs" for rv s t
    by (induct xs arbitrary: rv s t) (auto simp: iteration_steps in_monad)
  then show ?thesis by (auto simp: valid_iff)
qed

lemma filterM_subset: "⦃⊤⦄ filterM m xs ⦃λrv s. set rv ⊆ set xs⦄"
  by (induct xs) (simp_all add: valid_iff in_monad, fastforce)

lemma zipWithM_x_inv: "(⋀x y. f x y ⦃P⦄) ⟹ zipWithM_x f xs ys ⦃P⦄"
  unfolding zipWithM_x_mapM_x by (wp mapM_x_wp')

lemma zipWithM_inv: "(⋀x y. f x y ⦃P⦄) ⟹ zipWithM f xs ys ⦃P⦄"
  unfolding zipWithM_mapM by (wp mapM_wp')

lemma filterM_preserved: "(⋀x. x ∈ set xs ⟹ m x ⦃P⦄) ⟹ filterM m xs ⦃P⦄"
  by (induct xs) (auto intro!: bind_wp_skip)

lemma foldM_wp: "(⋀x a. x ∈ set xs ⟹ ⦃I a⦄ m x a ⦃I⦄) ⟹ ⦃I a⦄ foldM m xs a ⦃I⦄"
  by (induct xs) (auto simp: foldM_Nil foldM_Cons intro!: return_wp bind_wp[where Q'=I])

lemma foldM_inv: "(⋀x a. x ∈ set xs ⟹ m x a ⦃P⦄) ⟹ foldM m xs a ⦃P⦄"
  by (rule foldM_wp[where I="λ_. P"])

lemma mapME_wp': "(⋀x. x ∈ set xs ⟹ ⦃P⦄ f x ⦃λ_. P⦄, ⦃E⦄) ⟹ ⦃P⦄ mapME f xs ⦃λ_. P⦄, ⦃E⦄"
  by (induct xs) (auto simp: iteration_steps intro!: bindE_wp[where Q'="λ_. P"] returnOk_wp[where Q="λ_. P"])

lemma mapME_x_wp': "(⋀x. x ∈ set xs ⟹ ⦃P⦄ f x ⦃λ_. P⦄, ⦃E⦄) ⟹ ⦃P⦄ mapME_x f xs ⦃λ_. P⦄, ⦃E⦄"
  by (induct xs) (auto simp: iteration_steps intro!: bindE_wp[where Q'="λ_. P"] returnOk_wp[where Q="λ_. P"])

lemma mapME_wp: "⟦⋀x. x ∈ S ⟹ ⦃P⦄ f x ⦃λ_. P⦄, ⦃λ_. E⦄; set xs ⊆ S⟧ ⟹ ⦃P⦄ mapME f xs ⦃λ_. P⦄, ⦃λ_. E⦄"
  by (rule mapME_wp') auto

lemma mapME_x_inv_wp: "(⋀x. ⦃P⦄ f x ⦃λ_. P⦄, ⦃E⦄) ⟹ ⦃P⦄ mapME_x f xs ⦃λ_. P⦄, ⦃E⦄" by (rule mapME_x_wp')
lemma mapME_inv_wp: "(⋀x. ⦃P⦄ f x ⦃λ_. P⦄, ⦃E⦄) ⟹ ⦃P⦄ mapME f xs ⦃λ_. P⦄, ⦃E⦄" by (rule mapME_wp')

text ‹Each round establishes P for its result, and keeps it for the results before.›
lemma mapME_set:
  assumes establishes: "⋀x. ⦃R⦄ f x ⦃P⦄, -" and keeps: "⋀x y. ⦃R and P x⦄ f y ⦃λ_. P x⦄, -"
      and invariant: "⋀x. ⦃R⦄ f x ⦃λ_. R⦄, -"
  shows "⦃R⦄ mapME f xs ⦃λrv s. ∀x∈set rv. P x s⦄, -"
proof -
  have "⟦(Inr rv, t) ∈ fst (mapME f xs s); R s⟧ ⟹ P x s ∨ x ∈ set rv ⟹ P x t" for rv s t x
  proof (induct xs arbitrary: rv s t)
    case (Cons y ys)
    then obtain r rs u where step: "(Inr r, u) ∈ fst (f y s)" and "(Inr rs, t) ∈ fst (mapME f ys u)" and "rv = r # rs"
      by (auto simp: iteration_steps in_monad)
    with Cons use_validE_R[OF step establishes] use_validE_R[OF step keeps[of x]] use_validE_R[OF step invariant]
    show ?case by auto
  qed (simp add: iteration_steps in_monad)
  then show ?thesis unfolding triple_iffs by blast
qed

subsection ‹Failure›

lemma no_fail_mapM_x_inv: "⟦⋀x. x ∈ set xs ⟹ no_fail P (f x); ⋀x. x ∈ set xs ⟹ f x ⦃P⦄⟧ ⟹ no_fail P (mapM_x f xs)"
  by (induct xs) (wpsimp simp: iteration_steps)+

lemma no_fail_mapM_inv: "⟦⋀x. x ∈ set xs ⟹ no_fail P (f x); ⋀x. x ∈ set xs ⟹ f x ⦃P⦄⟧ ⟹ no_fail P (mapM f xs)"
  by (induct xs) (wpsimp simp: iteration_steps)+

lemma no_fail_mapM_x: "(⋀x. x ∈ set xs ⟹ no_fail ⊤ (f x)) ⟹ no_fail ⊤ (mapM_x f xs)"
  by (rule no_fail_mapM_x_inv) simp_all

lemma no_fail_mapM: "(⋀x. x ∈ set xs ⟹ no_fail ⊤ (f x)) ⟹ no_fail ⊤ (mapM f xs)"
  by (rule no_fail_mapM_inv) simp_all

lemma no_fail_mapM_wp:
  assumes "⋀x. x ∈ set xs ⟹ no_fail (P x) (f x)" and "⋀x y. ⟦x ∈ set xs; y ∈ set xs⟧ ⟹ f y ⦃P x⦄"
  shows "no_fail (λs. ∀x∈set xs. P x s) (mapM f xs)"
  by (rule no_fail_mapM_inv) (blast intro: no_fail_pre assms(1), intro hoare_vcg_ball_lift assms(2))

lemma no_fail_mapM_x_wp:
  "⟦⋀x. x ∈ set xs ⟹ no_fail (P x) (f x); ⋀x y. ⟦x ∈ set xs; y ∈ set xs⟧ ⟹ f y ⦃P x⦄⟧
   ⟹ no_fail (λs. ∀x∈set xs. P x s) (mapM_x f xs)"
  using no_fail_mapM_wp[of xs P f] by (simp add: mapM_x_mapM no_fail_def snd_monad)

lemma empty_fail_mapM_x[empty_fail, wp]: "(⋀x. x ∈ set xs ⟹ empty_fail (f x)) ⟹ empty_fail (mapM_x f xs)"
  by (induct xs) (simp_all add: iteration_steps empty_fail_bind)

lemma empty_fail_mapM[empty_fail, wp]: "(⋀x. x ∈ set xs ⟹ empty_fail (f x)) ⟹ empty_fail (mapM f xs)"
  by (induct xs) (simp_all add: iteration_steps empty_fail_bind)

lemma empty_fail_mapME_x[empty_fail, wp]: "(⋀x. x ∈ set xs ⟹ empty_fail (f x)) ⟹ empty_fail (mapME_x f xs)"
  by (induct xs) (simp_all add: iteration_steps empty_fail_bindE)

lemma empty_fail_mapME[empty_fail, wp]: "(⋀x. x ∈ set xs ⟹ empty_fail (f x)) ⟹ empty_fail (mapME f xs)"
  by (induct xs) (simp_all add: iteration_steps empty_fail_bindE)

lemma empty_fail_zipWithM_x[empty_fail, wp]: "(⋀x y. empty_fail (f x y)) ⟹ empty_fail (zipWithM_x f xs ys)"
  unfolding zipWithM_x_mapM_x by wp

lemma empty_fail_zipWithM[empty_fail, wp]: "(⋀x y. empty_fail (f x y)) ⟹ empty_fail (zipWithM f xs ys)"
  unfolding zipWithM_mapM by wp

lemma empty_fail_filterM[empty_fail, wp]: "(⋀x. x ∈ set xs ⟹ empty_fail (m x)) ⟹ empty_fail (filterM m xs)"
  by (induct xs) (simp_all add: empty_fail_bind)

lemma empty_fail_foldM[empty_fail, wp]: "(⋀x a. empty_fail (m x a)) ⟹ empty_fail (foldM m xs a)"
  by (induct xs) (simp_all add: foldM_Nil foldM_Cons empty_fail_bind)

text ‹crunch proves invariants, so it takes the invariant for that of every loop.›
named_theorems crunch_wps
lemmas [crunch_wps] =
  mapM_x_wp' mapM_wp' mapME_x_wp' mapME_wp' zipWithM_x_inv zipWithM_inv filterM_preserved foldM_inv
  no_fail_mapM_x no_fail_mapM

named_theorems crunch_simps
lemmas [crunch_simps] = split_def Let_def if_distribR whenE_def unlessE_def assertE_def

end
