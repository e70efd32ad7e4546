theory Annotated_Iteration
  imports Annotated_Loops
begin

section ‹Filtering, folding, and iteration that may throw›

text ‹Like mapMA, each of these follows the recursion of the plain loop, and has the assertions of the body for every
  round that is reached.›

primrec filterMA :: "('a ⇒ ('s, bool) annotated) ⇒ 'a list ⇒ ('s, 'a list) annotated" where
  "filterMA F [] = ⦃⊤⦄ return []"
| "filterMA F (x # xs) = doA b ← F x; ys ← filterMA F xs; ⦃⊤⦄ return (if b then x # ys else ys) odA"

primrec foldMA :: "('b ⇒ 'a ⇒ ('s, 'a) annotated) ⇒ 'b list ⇒ 'a ⇒ ('s, 'a) annotated" where
  "foldMA F [] a = ⦃⊤⦄ return a"
| "foldMA F (x # xs) a = doA b ← foldMA F xs a; F x b odA"

primrec mapME_xA :: "('a ⇒ ('s, 'e + 'b) annotated) ⇒ 'a list ⇒ ('s, 'e + unit) annotated" where
  "mapME_xA F [] = ⦃⊤⦄ returnOk ()"
| "mapME_xA F (x # xs) = doEA F x; mapME_xA F xs odEA"

primrec mapMEA :: "('a ⇒ ('s, 'e + 'b) annotated) ⇒ 'a list ⇒ ('s, 'e + 'b list) annotated" where
  "mapMEA F [] = ⦃⊤⦄ returnOk []"
| "mapMEA F (x # xs) = doEA y ← F x; ys ← mapMEA F xs; ⦃⊤⦄ returnOk (y # ys) odEA"

lemma more_iteration_congs[fundef_cong]:
  "⟦xs = ys; ⋀x. x ∈ set ys ⟹ T x = T' x⟧ ⟹ filterMA T xs = filterMA T' ys"
  "⟦xs = ys; a = b; ⋀x a. x ∈ set ys ⟹ M x a = M' x a⟧ ⟹ foldMA M xs a = foldMA M' ys b"
  "⟦xs = ys; ⋀x. x ∈ set ys ⟹ F x = F' x⟧ ⟹ mapME_xA F xs = mapME_xA F' ys"
  "⟦xs = ys; ⋀x. x ∈ set ys ⟹ F x = F' x⟧ ⟹ mapMEA F xs = mapMEA F' ys"
  by (induct ys arbitrary: xs; simp)+

subsection ‹Using›

lemma filterMA_use[wpA_loop]:
  "⟦⋀x. x ∈ set xs ⟹ ∥I∥ F x ∥λ_. I∥ ⟨G x⟩; ⋀rv s. I s ⟹ Q rv s⟧ ⟹ ∥I∥ filterMA (λx. F x) xs ∥Q∥ ⟨filterMA G xs⟩"
  by (induct xs arbitrary: Q) (auto intro!: bindA_use[where B="λ_. I"] silent_use simp: valid_iff in_monad)

lemma foldMA_use[wpA_loop]:
  "⟦⋀x a. x ∈ set xs ⟹ ∥I a∥ F x a ∥I∥ ⟨G x a⟩; ⋀rv s. I rv s ⟹ Q rv s⟧
   ⟹ ∥I a∥ foldMA (λx a. F x a) xs a ∥Q∥ ⟨foldMA G xs a⟩"
  by (rule strong_annotator_post[where Q'=I], induct xs) (auto intro!: bindA_use[where B=I] silent_returns)

text ‹The invariant need hold only after a normal result.›

lemma silent_returnOk: "(⋀s. P s ⟹ Q x s) ⟹ ∥P∥ ⦃⊤⦄ returnOk x ∥outcome E Q∥ ⟨⦃⊤⦄ returnOk x⟩"
  by (simp add: annotation_iffs in_monad)

lemma mapME_xA_use[wpA_loop]:
  "⟦⋀x. x ∈ set xs ⟹ ∥I∥ F x ∥outcome E (λ_. I)∥ ⟨G x⟩; ⋀s. I s ⟹ Q () s⟧
   ⟹ ∥I∥ mapME_xA (λx. F x) xs ∥outcome E Q∥ ⟨mapME_xA G xs⟩"
  by (induct xs) (auto intro!: bindEA_use[where B="λ_. I"] silent_returnOk)

lemma mapMEA_use[wpA_loop]:
  "⟦⋀x. x ∈ set xs ⟹ ∥I∥ F x ∥outcome E (λ_. I)∥ ⟨G x⟩; ⋀rv s. I s ⟹ Q rv s⟧
   ⟹ ∥I∥ mapMEA (λx. F x) xs ∥outcome E Q∥ ⟨mapMEA G xs⟩"
  by (induct xs arbitrary: Q) (auto intro!: bindEA_use[where B="λ_. I"] silent_returnOk)

subsection ‹Collecting›

lemma silent_more_iteration:
  "⦃⊤⦄ filterM t xs = filterMA (λx. ⦃⊤⦄ t x) xs"
  "⦃⊤⦄ foldM m xs a = foldMA (λx a. ⦃⊤⦄ m x a) xs a"
  "⦃⊤⦄ mapME_x f xs = mapME_xA (λx. ⦃⊤⦄ f x) xs"
  "⦃⊤⦄ mapME f xs = mapMEA (λx. ⦃⊤⦄ f x) xs"
  by (induct xs; simp add: iteration_steps foldM_Nil foldM_Cons bindA_silent silent_exceptions)+

lemma filterM_collect[wpA_loop]:
  "⟦⋀x. x ∈ set xs ⟹ ⦃I⦄ f x ⦃λ_. I⦄ ⟨F x⟩; ⋀rv s. I s ⟹ Q rv s⟧ ⟹ ⦃I⦄ filterM (λx. f x) xs ⦃Q⦄ ⟨filterMA F xs⟩"
  unfolding annotator_strong silent_more_iteration by (rule filterMA_use)

lemma foldM_collect[wpA_loop]:
  "⟦⋀x a. x ∈ set xs ⟹ ⦃I a⦄ f x a ⦃I⦄ ⟨F x a⟩; ⋀rv s. I rv s ⟹ Q rv s⟧
   ⟹ ⦃I a⦄ foldM (λx a. f x a) xs a ⦃Q⦄ ⟨foldMA F xs a⟩"
  unfolding annotator_strong silent_more_iteration by (rule foldMA_use)

lemma mapME_x_collect[wpA_loop]:
  "⟦⋀x. x ∈ set xs ⟹ ⦃I⦄ f x ⦃outcome E (λ_. I)⦄ ⟨F x⟩; ⋀s. I s ⟹ Q () s⟧
   ⟹ ⦃I⦄ mapME_x (λx. f x) xs ⦃outcome E Q⦄ ⟨mapME_xA F xs⟩"
  unfolding annotator_strong silent_more_iteration by (rule mapME_xA_use)

lemma mapME_collect[wpA_loop]:
  "⟦⋀x. x ∈ set xs ⟹ ⦃I⦄ f x ⦃outcome E (λ_. I)⦄ ⟨F x⟩; ⋀rv s. I s ⟹ Q rv s⟧
   ⟹ ⦃I⦄ mapME (λx. f x) xs ⦃outcome E Q⦄ ⟨mapMEA F xs⟩"
  unfolding annotator_strong silent_more_iteration by (rule mapMEA_use)

subsection ‹Dropping, merging and asserting›

lemma more_iteration_drops[wp_split]:
  "(⋀x. drops (T x) (t x)) ⟹ drops (filterMA (λx. T x) xs) (filterM t xs)"
  "(⋀x a. drops (M x a) (m x a)) ⟹ drops (foldMA (λx a. M x a) xs a) (foldM m xs a)"
  "(⋀x. drops (F x) (f x)) ⟹ drops (mapME_xA (λx. F x) xs) (mapME_x f xs)"
  "(⋀x. drops (F x) (f x)) ⟹ drops (mapMEA (λx. F x) xs) (mapME f xs)"
  by (induct xs; simp add: iteration_steps foldM_Nil foldM_Cons step_drops bindA_drops exception_drops(1))+

lemma more_iteration_merges[wp_split]:
  "(⋀x. merges (T x) (T' x) (T'' x)) ⟹ merges (filterMA (λx. T x) xs) (filterMA T' xs) (filterMA T'' xs)"
  "(⋀x a. merges (M x a) (M' x a) (M'' x a))
   ⟹ merges (foldMA (λx a. M x a) xs a) (foldMA M' xs a) (foldMA M'' xs a)"
  "(⋀x. merges (F x) (G x) (H x)) ⟹ merges (mapME_xA (λx. F x) xs) (mapME_xA G xs) (mapME_xA H xs)"
  "(⋀x. merges (F x) (G x) (H x)) ⟹ merges (mapMEA (λx. F x) xs) (mapMEA G xs) (mapMEA H xs)"
  by (induct xs; simp add: silent_merges bindA_merges exception_merges(1))+

lemma more_iteration_asserts[wp_split]:
  "(⋀x. x ∈ set xs ⟹ asserts (T x) (t x)) ⟹ asserts (filterMA (λx. T x) xs) (filterM t xs)"
  "(⋀x a. x ∈ set xs ⟹ asserts (M x a) (m x a)) ⟹ asserts (foldMA (λx a. M x a) xs a) (foldM m xs a)"
  "(⋀x. x ∈ set xs ⟹ asserts (F x) (f x)) ⟹ asserts (mapME_xA (λx. F x) xs) (mapME_x f xs)"
  "(⋀x. x ∈ set xs ⟹ asserts (F x) (f x)) ⟹ asserts (mapMEA (λx. F x) xs) (mapME f xs)"
  by (induct xs; simp add: iteration_steps foldM_Nil foldM_Cons silent_asserts bindA_asserts exception_asserts(1))+

end
