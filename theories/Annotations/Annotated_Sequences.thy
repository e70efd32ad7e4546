theory Annotated_Sequences
  imports Annotated_Iteration Annotated_Lifting Annotation_Translation
begin

text ‹The loops that are mapM and its kin in another guise. Their rules come from those of the loops they stand for.›

section ‹Two lists in step›

text ‹The annotated forms of zipWithM_x and zipWithM: a loop over the pairs.›

definition zipWithM_xA :: "('a ⇒ 'b ⇒ ('s, 'c) annotated) ⇒ 'a list ⇒ 'b list ⇒ ('s, unit) annotated" where
  "zipWithM_xA F xs ys ≡ mapM_xA (λ(x, y). F x y) (zip xs ys)"

definition zipWithMA :: "('a ⇒ 'b ⇒ ('s, 'c) annotated) ⇒ 'a list ⇒ 'b list ⇒ ('s, 'c list) annotated" where
  "zipWithMA F xs ys ≡ mapMA (λ(x, y). F x y) (zip xs ys)"

lemmas zip_as_map = zipWithM_xA_def zipWithMA_def zipWithM_x_mapM_x zipWithM_mapM

lemma zipA_congs[fundef_cong]:
  "⟦xs = xs'; ys = ys'; ⋀x y. (x, y) ∈ set (zip xs' ys') ⟹ F x y = G x y⟧
   ⟹ zipWithM_xA F xs ys = zipWithM_xA G xs' ys'"
  "⟦xs = xs'; ys = ys'; ⋀x y. (x, y) ∈ set (zip xs' ys') ⟹ F x y = G x y⟧ ⟹ zipWithMA F xs ys = zipWithMA G xs' ys'"
  unfolding zip_as_map by (auto intro!: mapM_xA_cong mapMA_cong)

lemma zipA_use[wpA_loop]:
  "⟦⋀x y. (x, y) ∈ set (zip xs ys) ⟹ ∥I∥ F x y ∥λ_. I∥ ⟨G x y⟩; ⋀s. I s ⟹ Q () s⟧
   ⟹ ∥I∥ zipWithM_xA (λx y. F x y) xs ys ∥Q∥ ⟨zipWithM_xA G xs ys⟩"
  "⟦⋀x y. (x, y) ∈ set (zip xs ys) ⟹ ∥I∥ F x y ∥λ_. I∥ ⟨G x y⟩; ⋀rv s. I s ⟹ R rv s⟧
   ⟹ ∥I∥ zipWithMA (λx y. F x y) xs ys ∥R∥ ⟨zipWithMA G xs ys⟩"
  unfolding zip_as_map by (auto intro!: mapM_xA_use mapMA_use)

lemma zip_collect[wpA_loop]:
  "⟦⋀x y. (x, y) ∈ set (zip xs ys) ⟹ ⦃I⦄ f x y ⦃λ_. I⦄ ⟨F x y⟩; ⋀s. I s ⟹ Q () s⟧
   ⟹ ⦃I⦄ zipWithM_x (λx y. f x y) xs ys ⦃Q⦄ ⟨zipWithM_xA F xs ys⟩"
  "⟦⋀x y. (x, y) ∈ set (zip xs ys) ⟹ ⦃I⦄ f x y ⦃λ_. I⦄ ⟨F x y⟩; ⋀rv s. I s ⟹ R rv s⟧
   ⟹ ⦃I⦄ zipWithM (λx y. f x y) xs ys ⦃R⦄ ⟨zipWithMA F xs ys⟩"
  unfolding zip_as_map by (auto intro!: mapM_x_collect mapM_collect)

lemma zipA_drops[wp_split]:
  "(⋀x y. drops (F x y) (f x y)) ⟹ drops (zipWithM_xA (λx y. F x y) xs ys) (zipWithM_x f xs ys)"
  "(⋀x y. drops (F x y) (f x y)) ⟹ drops (zipWithMA (λx y. F x y) xs ys) (zipWithM f xs ys)"
  unfolding zip_as_map by (auto intro!: iteration_drops)

lemma zipA_merges[wp_split]:
  "(⋀x y. merges (F x y) (G x y) (H x y))
   ⟹ merges (zipWithM_xA (λx y. F x y) xs ys) (zipWithM_xA G xs ys) (zipWithM_xA H xs ys)"
  "(⋀x y. merges (F x y) (G x y) (H x y))
   ⟹ merges (zipWithMA (λx y. F x y) xs ys) (zipWithMA G xs ys) (zipWithMA H xs ys)"
  unfolding zip_as_map by (auto intro!: iteration_merges)

lemma zipA_asserts[wp_split]:
  "(⋀x y. (x, y) ∈ set (zip xs ys) ⟹ asserts (F x y) (f x y))
   ⟹ asserts (zipWithM_xA (λx y. F x y) xs ys) (zipWithM_x f xs ys)"
  "(⋀x y. (x, y) ∈ set (zip xs ys) ⟹ asserts (F x y) (f x y))
   ⟹ asserts (zipWithMA (λx y. F x y) xs ys) (zipWithM f xs ys)"
  unfolding zip_as_map by (auto intro!: iteration_asserts)

section ‹A list of programs›

text ‹The four sequence functions, over a list of annotated programs.›

definition sequence_xA :: "('s, 'a) annotated list ⇒ ('s, unit) annotated" where
  "sequence_xA Fs ≡ mapM_xA (λF. F) Fs"

definition sequenceA :: "('s, 'a) annotated list ⇒ ('s, 'a list) annotated" where
  "sequenceA Fs ≡ mapMA (λF. F) Fs"

definition sequenceE_xA :: "('s, 'e + 'a) annotated list ⇒ ('s, 'e + unit) annotated" where
  "sequenceE_xA Fs ≡ mapME_xA (λF. F) Fs"

definition sequenceEA :: "('s, 'e + 'a) annotated list ⇒ ('s, 'e + 'a list) annotated" where
  "sequenceEA Fs ≡ mapMEA (λF. F) Fs"

lemma sequenceA_steps:
  "sequence_xA [] = ⦃⊤⦄ return ()"
  "sequence_xA (F # Fs) = doA F; sequence_xA Fs odA"
  "sequenceA [] = ⦃⊤⦄ return []"
  "sequenceA (F # Fs) = doA y ← F; ys ← sequenceA Fs; ⦃⊤⦄ return (y # ys) odA"
  "sequenceE_xA [] = ⦃⊤⦄ returnOk ()"
  "sequenceE_xA (G # Gs) = doEA G; sequenceE_xA Gs odEA"
  "sequenceEA [] = ⦃⊤⦄ returnOk []"
  "sequenceEA (G # Gs) = doEA y ← G; ys ← sequenceEA Gs; ⦃⊤⦄ returnOk (y # ys) odEA"
  by (simp_all add: sequence_xA_def sequenceA_def sequenceE_xA_def sequenceEA_def)

lemma sequenceA_map:
  "sequence_xA (map F xs) = mapM_xA F xs"
  "sequenceA (map F xs) = mapMA F xs"
  "sequenceE_xA (map G xs) = mapME_xA G xs"
  "sequenceEA (map G xs) = mapMEA G xs"
  by (induct xs; simp add: sequenceA_steps)+

subsection ‹Made by map, it is a loop›

lemma sequenceA_map_use[wpA_loop]:
  "⟦⋀x. x ∈ set xs ⟹ ∥I∥ F x ∥λ_. I∥ ⟨F' x⟩; ⋀s. I s ⟹ Q () s⟧
   ⟹ ∥I∥ sequence_xA (map (λx. F x) xs) ∥Q∥ ⟨sequence_xA (map F' xs)⟩"
  "⟦⋀x. x ∈ set xs ⟹ ∥I∥ F x ∥λ_. I∥ ⟨F' x⟩; ⋀rv s. I s ⟹ R rv s⟧
   ⟹ ∥I∥ sequenceA (map (λx. F x) xs) ∥R∥ ⟨sequenceA (map F' xs)⟩"
  "⟦⋀x. x ∈ set xs ⟹ ∥I∥ G x ∥outcome E (λ_. I)∥ ⟨G' x⟩; ⋀s. I s ⟹ Q () s⟧
   ⟹ ∥I∥ sequenceE_xA (map (λx. G x) xs) ∥outcome E Q∥ ⟨sequenceE_xA (map G' xs)⟩"
  "⟦⋀x. x ∈ set xs ⟹ ∥I∥ G x ∥outcome E (λ_. I)∥ ⟨G' x⟩; ⋀rv s. I s ⟹ R rv s⟧
   ⟹ ∥I∥ sequenceEA (map (λx. G x) xs) ∥outcome E R∥ ⟨sequenceEA (map G' xs)⟩"
  unfolding sequenceA_map by (rule mapM_xA_use mapMA_use mapME_xA_use mapMEA_use; blast)+

lemma sequence_map_collect[wpA_loop]:
  "⟦⋀x. x ∈ set xs ⟹ ⦃I⦄ f x ⦃λ_. I⦄ ⟨F x⟩; ⋀s. I s ⟹ Q () s⟧
   ⟹ ⦃I⦄ sequence_x (map (λx. f x) xs) ⦃Q⦄ ⟨sequence_xA (map F xs)⟩"
  "⟦⋀x. x ∈ set xs ⟹ ⦃I⦄ f x ⦃λ_. I⦄ ⟨F x⟩; ⋀rv s. I s ⟹ R rv s⟧
   ⟹ ⦃I⦄ sequence (map (λx. f x) xs) ⦃R⦄ ⟨sequenceA (map F xs)⟩"
  "⟦⋀x. x ∈ set xs ⟹ ⦃I⦄ g x ⦃outcome E (λ_. I)⦄ ⟨G x⟩; ⋀s. I s ⟹ Q () s⟧
   ⟹ ⦃I⦄ sequenceE_x (map (λx. g x) xs) ⦃outcome E Q⦄ ⟨sequenceE_xA (map G xs)⟩"
  "⟦⋀x. x ∈ set xs ⟹ ⦃I⦄ g x ⦃outcome E (λ_. I)⦄ ⟨G x⟩; ⋀rv s. I s ⟹ R rv s⟧
   ⟹ ⦃I⦄ sequenceE (map (λx. g x) xs) ⦃outcome E R⦄ ⟨sequenceEA (map G xs)⟩"
  unfolding sequence_map sequenceA_map by (rule mapM_x_collect mapM_collect mapME_x_collect mapME_collect; blast)+

lemma sequenceA_map_drops[wp_split]:
  "(⋀x. drops (F x) (f x)) ⟹ drops (sequence_xA (map (λx. F x) xs)) (sequence_x (map f xs))"
  "(⋀x. drops (F x) (f x)) ⟹ drops (sequenceA (map (λx. F x) xs)) (sequence (map f xs))"
  "(⋀x. drops (G x) (g x)) ⟹ drops (sequenceE_xA (map (λx. G x) xs)) (sequenceE_x (map g xs))"
  "(⋀x. drops (G x) (g x)) ⟹ drops (sequenceEA (map (λx. G x) xs)) (sequenceE (map g xs))"
  unfolding sequence_map sequenceA_map by wp+

lemma sequenceA_map_merges[wp_split]:
  "(⋀x. merges (F x) (F' x) (F'' x))
   ⟹ merges (sequence_xA (map (λx. F x) xs)) (sequence_xA (map F' xs)) (sequence_xA (map F'' xs))"
  "(⋀x. merges (F x) (F' x) (F'' x))
   ⟹ merges (sequenceA (map (λx. F x) xs)) (sequenceA (map F' xs)) (sequenceA (map F'' xs))"
  "(⋀x. merges (G x) (G' x) (G'' x))
   ⟹ merges (sequenceE_xA (map (λx. G x) xs)) (sequenceE_xA (map G' xs)) (sequenceE_xA (map G'' xs))"
  "(⋀x. merges (G x) (G' x) (G'' x))
   ⟹ merges (sequenceEA (map (λx. G x) xs)) (sequenceEA (map G' xs)) (sequenceEA (map G'' xs))"
  unfolding sequenceA_map by wp+

lemma sequenceA_map_asserts[wp_split]:
  "(⋀x. x ∈ set xs ⟹ asserts (F x) (f x)) ⟹ asserts (sequence_xA (map (λx. F x) xs)) (sequence_x (map f xs))"
  "(⋀x. x ∈ set xs ⟹ asserts (F x) (f x)) ⟹ asserts (sequenceA (map (λx. F x) xs)) (sequence (map f xs))"
  "(⋀x. x ∈ set xs ⟹ asserts (G x) (g x)) ⟹ asserts (sequenceE_xA (map (λx. G x) xs)) (sequenceE_x (map g xs))"
  "(⋀x. x ∈ set xs ⟹ asserts (G x) (g x)) ⟹ asserts (sequenceEA (map (λx. G x) xs)) (sequenceE (map g xs))"
  unfolding sequence_map sequenceA_map by (simp_all add: iteration_asserts more_iteration_asserts)

subsection ‹Written out, it is a sequence›

lemma sequenceA_Nil_use[wp_split]:
  "∥Q ()∥ sequence_xA [] ∥Q∥ ⟨sequence_xA []⟩"
  "∥R []∥ sequenceA [] ∥R∥ ⟨sequenceA []⟩"
  "∥Q ()∥ sequenceE_xA [] ∥outcome E Q∥ ⟨sequenceE_xA []⟩"
  "∥R []∥ sequenceEA [] ∥outcome E R∥ ⟨sequenceEA []⟩"
  unfolding sequenceA_steps by (rule silent_returns)+

text ‹An assertion in the list cannot name the results of the programs before it. So for a postcondition about the
  results, what is collected while the list is in use has the form of a do-block.›
lemma sequenceA_results_use[wp_split]:
  "∥A∥ doA y ← F; liftMA ((#) y) (sequenceA Fs) odA ∥R∥ ⟨H⟩ ⟹ ∥A∥ sequenceA (F # Fs) ∥R∥ ⟨H⟩"
  "∥A∥ doEA y ← G; liftMEA ((#) y) (sequenceEA Gs) odEA ∥R'∥ ⟨H'⟩ ⟹ ∥A∥ sequenceEA (G # Gs) ∥R'∥ ⟨H'⟩"
  by (simp_all only: sequenceA_steps lifting_defs)

lemma sequenceA_Cons_use[wp_split]:
  "⟦∥B∥ sequence_xA Fs ∥Q∥ ⟨sequence_xA Fs'⟩; ∥A∥ F ∥λ_. B∥ ⟨F'⟩⟧
   ⟹ ∥A∥ sequence_xA (F # Fs) ∥Q∥ ⟨sequence_xA (F' # Fs')⟩"
  "⟦∥B∥ sequenceA Fs ∥λ_. C∥ ⟨sequenceA Fs'⟩; ∥A∥ F ∥λ_. B∥ ⟨F'⟩⟧
   ⟹ ∥A∥ sequenceA (F # Fs) ∥λ_. C∥ ⟨sequenceA (F' # Fs')⟩"
  "⟦∥B∥ sequenceE_xA Gs ∥outcome E Q∥ ⟨sequenceE_xA Gs'⟩; ∥A∥ G ∥outcome E (λ_. B)∥ ⟨G'⟩⟧
   ⟹ ∥A∥ sequenceE_xA (G # Gs) ∥outcome E Q∥ ⟨sequenceE_xA (G' # Gs')⟩"
  "⟦∥B∥ sequenceEA Gs ∥outcome E (λ_. C)∥ ⟨sequenceEA Gs'⟩; ∥A∥ G ∥outcome E (λ_. B)∥ ⟨G'⟩⟧
   ⟹ ∥A∥ sequenceEA (G # Gs) ∥outcome E (λ_. C)∥ ⟨sequenceEA (G' # Gs')⟩"
  unfolding sequenceA_steps by (wp silent_returns)+

lemma sequence_Nil_collect[wp_split]:
  "⦃Q ()⦄ sequence_x [] ⦃Q⦄ ⟨sequence_xA []⟩"
  "⦃R []⦄ sequence [] ⦃R⦄ ⟨sequenceA []⟩"
  "⦃Q ()⦄ sequenceE_x [] ⦃outcome E Q⦄ ⟨sequenceE_xA []⟩"
  "⦃R []⦄ sequenceE [] ⦃outcome E R⦄ ⟨sequenceEA []⟩"
  unfolding sequence_steps sequenceA_steps annotator_strong by (rule silent_returns)+

lemma sequence_Cons_collect[wp_split]:
  "⟦⦃B⦄ sequence_x fs ⦃Q⦄ ⟨sequence_xA Fs⟩; ⦃A⦄ f ⦃λ_. B⦄ ⟨F⟩⟧
   ⟹ ⦃A⦄ sequence_x (f # fs) ⦃Q⦄ ⟨sequence_xA (F # Fs)⟩"
  "⟦⋀y. ⦃B' y⦄ sequence fs ⦃λys. R (y # ys)⦄ ⟨sequenceA Fs⟩; ⦃A⦄ f ⦃B'⦄ ⟨F⟩⟧
   ⟹ ⦃A⦄ sequence (f # fs) ⦃R⦄ ⟨sequenceA (F # Fs)⟩"
  "⟦⦃B⦄ sequenceE_x gs ⦃outcome E Q⦄ ⟨sequenceE_xA Gs⟩; ⦃A⦄ g ⦃outcome E (λ_. B)⦄ ⟨G⟩⟧
   ⟹ ⦃A⦄ sequenceE_x (g # gs) ⦃outcome E Q⦄ ⟨sequenceE_xA (G # Gs)⟩"
  "⟦⋀y. ⦃B' y⦄ sequenceE gs ⦃outcome E (λys. R (y # ys))⦄ ⟨sequenceEA Gs⟩; ⦃A⦄ g ⦃outcome E B'⦄ ⟨G⟩⟧
   ⟹ ⦃A⦄ sequenceE (g # gs) ⦃outcome E R⦄ ⟨sequenceEA (G # Gs)⟩"
  unfolding sequence_steps sequenceA_steps by (wp silent_returns[folded annotator_strong])+

text ‹The rest of the list may be neither written out nor a map. Its programs then get no assertions.›
lemma sequence_rest_collect[wp_fallback]:
  "⦃P⦄ sequence_x fs ⦃Q⦄ ⟹ ⦃P⦄ sequence_x fs ⦃Q⦄ ⟨sequence_xA (map (λf. ⦃⊤⦄ f) fs)⟩"
  "⦃P⦄ sequence fs ⦃R⦄ ⟹ ⦃P⦄ sequence fs ⦃R⦄ ⟨sequenceA (map (λf. ⦃⊤⦄ f) fs)⟩"
  "⦃P⦄ sequenceE_x gs ⦃Q'⦄ ⟹ ⦃P⦄ sequenceE_x gs ⦃Q'⦄ ⟨sequenceE_xA (map (λg. ⦃⊤⦄ g) gs)⟩"
  "⦃P⦄ sequenceE gs ⦃R'⦄ ⟹ ⦃P⦄ sequenceE gs ⦃R'⦄ ⟨sequenceEA (map (λg. ⦃⊤⦄ g) gs)⟩"
  unfolding sequenceA_map silent_iteration[symmetric] silent_more_iteration[symmetric] sequence_map[symmetric]
  by (simp_all add: annotation_iffs)

lemma sequenceA_Nil_drops[wp_split]:
  "drops (sequence_xA []) (sequence_x [])"
  "drops (sequenceA []) (sequence [])"
  "drops (sequenceE_xA []) (sequenceE_x [])"
  "drops (sequenceEA []) (sequenceE [])"
  unfolding sequence_steps sequenceA_steps by wp+

lemma sequenceA_Cons_drops[wp_split]:
  "⟦drops (sequence_xA Fs) (sequence_x fs); drops F f⟧ ⟹ drops (sequence_xA (F # Fs)) (sequence_x (f # fs))"
  "⟦drops (sequenceA Fs) (sequence fs); drops F f⟧ ⟹ drops (sequenceA (F # Fs)) (sequence (f # fs))"
  "⟦drops (sequenceE_xA Gs) (sequenceE_x gs); drops G g⟧ ⟹ drops (sequenceE_xA (G # Gs)) (sequenceE_x (g # gs))"
  "⟦drops (sequenceEA Gs) (sequenceE gs); drops G g⟧ ⟹ drops (sequenceEA (G # Gs)) (sequenceE (g # gs))"
  unfolding sequence_steps sequenceA_steps by wp+

lemma sequenceA_Nil_merges[wp_split]:
  "merges (sequence_xA []) (sequence_xA []) (sequence_xA [])"
  "merges (sequenceA []) (sequenceA []) (sequenceA [])"
  "merges (sequenceE_xA []) (sequenceE_xA []) (sequenceE_xA [])"
  "merges (sequenceEA []) (sequenceEA []) (sequenceEA [])"
  unfolding sequenceA_steps by (rule silent_merges)+

lemma sequenceA_Cons_merges[wp_split]:
  "⟦merges (sequence_xA Fs) (sequence_xA Fs') (sequence_xA Fs''); merges F F' F''⟧
   ⟹ merges (sequence_xA (F # Fs)) (sequence_xA (F' # Fs')) (sequence_xA (F'' # Fs''))"
  "⟦merges (sequenceA Fs) (sequenceA Fs') (sequenceA Fs''); merges F F' F''⟧
   ⟹ merges (sequenceA (F # Fs)) (sequenceA (F' # Fs')) (sequenceA (F'' # Fs''))"
  "⟦merges (sequenceE_xA Gs) (sequenceE_xA Gs') (sequenceE_xA Gs''); merges G G' G''⟧
   ⟹ merges (sequenceE_xA (G # Gs)) (sequenceE_xA (G' # Gs')) (sequenceE_xA (G'' # Gs''))"
  "⟦merges (sequenceEA Gs) (sequenceEA Gs') (sequenceEA Gs''); merges G G' G''⟧
   ⟹ merges (sequenceEA (G # Gs)) (sequenceEA (G' # Gs')) (sequenceEA (G'' # Gs''))"
  unfolding sequenceA_steps by (wp silent_step)+

lemma sequenceA_Nil_asserts[wp_split]:
  "asserts (sequence_xA []) (sequence_x [])"
  "asserts (sequenceA []) (sequence [])"
  "asserts (sequenceE_xA []) (sequenceE_x [])"
  "asserts (sequenceEA []) (sequenceE [])"
  unfolding sequence_steps sequenceA_steps by (rule silent_asserts)+

lemma sequenceA_Cons_asserts[wp_split]:
  "⟦asserts (sequence_xA Fs) (sequence_x fs); asserts F f⟧ ⟹ asserts (sequence_xA (F # Fs)) (sequence_x (f # fs))"
  "⟦asserts (sequenceA Fs) (sequence fs); asserts F f⟧ ⟹ asserts (sequenceA (F # Fs)) (sequence (f # fs))"
  "⟦asserts (sequenceE_xA Gs) (sequenceE_x gs); asserts G g⟧ ⟹ asserts (sequenceE_xA (G # Gs)) (sequenceE_x (g # gs))"
  "⟦asserts (sequenceEA Gs) (sequenceE gs); asserts G g⟧ ⟹ asserts (sequenceEA (G # Gs)) (sequenceE (g # gs))"
  unfolding sequence_steps sequenceA_steps by (simp_all add: bindA_asserts exception_asserts(1) silent_asserts)

end
