theory Annotated_Exceptions
  imports Annotated_Control
begin

section ‹Two postconditions as one›

text ‹An annotator has one postcondition. This one is E for an exception and Q for a normal result.›
definition outcome :: "('e ⇒ 's ⇒ bool) ⇒ ('a ⇒ 's ⇒ bool) ⇒ 'e + 'a ⇒ 's ⇒ bool" where
  "outcome E Q v s ≡ case v of Inl e ⇒ E e s | Inr r ⇒ Q r s"

abbreviation (input) annotatorE ("⦃_⦄/ _/ ⦃_⦄,/ ⦃_⦄/ ⟨_⟩" [0, 10, 0, 0, 0] 58) where
  "annotatorE P f Q E F ≡ ⦃P⦄ f ⦃outcome E Q⦄ ⟨F⟩"

lemma outcome_simps[simp, wp_unfold]: "outcome E Q (Inl e) = E e" "outcome E Q (Inr r) = Q r"
  by (simp_all add: outcome_def fun_eq_iff)

lemma validE_outcome: "⦃P⦄ f ⦃Q⦄, ⦃E⦄ ⟷ ⦃P⦄ f ⦃outcome E Q⦄"
  by (simp add: validE_def outcome_def[abs_def])

lemma outcome_wp: "⦃P⦄ f ⦃Q⦄, ⦃E⦄ ⟹ ⦃P⦄ f ⦃outcome E Q⦄"
  by (simp add: validE_outcome)

lemma outcome_of: "outcome (λe. Q (Inl e)) (λr. Q (Inr r)) = Q"
  by (simp add: fun_eq_iff outcome_def split: sum.split)

lemma by_outcome[wp_comb]:
  "∥P∥ F ∥outcome (λe. Q (Inl e)) (λr. Q (Inr r))∥ ⟨G⟩ ⟹ ∥P∥ F ∥Q∥ ⟨G⟩"
  "⦃P⦄ f ⦃outcome (λe. Q (Inl e)) (λr. Q (Inr r))⦄ ⟨G⟩ ⟹ ⦃P⦄ f ⦃Q⦄ ⟨G⟩"
  by (simp_all only: outcome_of)

section ‹The constructs›

definition bindEA :: "('s, 'e + 'a) annotated ⇒ ('a ⇒ ('s, 'e + 'b) annotated) ⇒ ('s, 'e + 'b) annotated" where
  "bindEA F G ≡ doA v ← F; case v of Inl e ⇒ ⦃⊤⦄ throwError e | Inr x ⇒ G x odA"

do_notation "doEA" "odEA" bindEA

definition liftEA :: "('s, 'a) annotated ⇒ ('s, 'e + 'a) annotated" where
  "liftEA F ≡ doA r ← F; ⦃⊤⦄ return (Inr r) odA"

definition whenEA :: "bool ⇒ ('s, 'e + unit) annotated ⇒ ('s, 'e + unit) annotated" where
  "whenEA C F ≡ if C then F else ⦃⊤⦄ returnOk ()"

definition unlessEA :: "bool ⇒ ('s, 'e + unit) annotated ⇒ ('s, 'e + unit) annotated" where
  "unlessEA C F ≡ if C then ⦃⊤⦄ returnOk () else F"

definition catchA :: "('s, 'e + 'a) annotated ⇒ ('e ⇒ ('s, 'a) annotated) ⇒ ('s, 'a) annotated" where
  "catchA F H ≡ doA v ← F; case v of Inl e ⇒ H e | Inr x ⇒ ⦃⊤⦄ return x odA"

definition handleA :: "('s, 'e + 'a) annotated ⇒ ('e ⇒ ('s, 'f + 'a) annotated) ⇒ ('s, 'f + 'a) annotated" where
  "handleA F H ≡ doA v ← F; case v of Inl e ⇒ H e | Inr x ⇒ ⦃⊤⦄ return (Inr x) odA"

lemmas exception_defs =
  bindEA_def liftEA_def whenEA_def unlessEA_def catchA_def handleA_def
  bindE_def lift_def[abs_def] liftE_def whenE_def unlessE_def catch_def handleE_def handleE'_def

lemma whenEA_cong[fundef_cong]: "⟦C = C'; C' ⟹ F = G⟧ ⟹ whenEA C F = whenEA C' G"
  by (simp add: whenEA_def)

lemma unlessEA_cong[fundef_cong]: "⟦C = C'; ¬ C' ⟹ F = G⟧ ⟹ unlessEA C F = unlessEA C' G"
  by (simp add: unlessEA_def)

subsection ‹Using›

lemma by_outcome_use:
  "⟦⋀e. ∥E e∥ H e ∥Q∥ ⟨H' e⟩; ⋀x. ∥B x∥ G x ∥Q∥ ⟨G' x⟩; ∥A∥ F ∥outcome E B∥ ⟨F'⟩⟧
   ⟹ ∥A∥ doA v ← F; case v of Inl e ⇒ H e | Inr x ⇒ G x odA ∥Q∥ ⟨doA v ← F'; case v of Inl e ⇒ H' e | Inr x ⇒ G' x odA⟩"
  by (erule bindA_use[rotated]) (simp split: sum.split)

lemma silent_returns:
  "∥E e∥ ⦃⊤⦄ throwError e ∥outcome E Q∥ ⟨⦃⊤⦄ throwError e⟩"
  "∥Q x∥ ⦃⊤⦄ returnOk x ∥outcome E Q∥ ⟨⦃⊤⦄ returnOk x⟩"
  "∥Q x∥ ⦃⊤⦄ return (Inr x) ∥outcome E Q∥ ⟨⦃⊤⦄ return (Inr x)⟩"
  "∥Q x∥ ⦃⊤⦄ return x ∥Q∥ ⟨⦃⊤⦄ return x⟩"
  by (simp_all add: annotation_iffs in_monad)

lemma bindEA_use[wp_split]:
  "⟦⋀x. ∥B x∥ G x ∥outcome E Q∥ ⟨G' x⟩; ∥A∥ F ∥outcome E B∥ ⟨F'⟩⟧
   ⟹ ∥A∥ doEA x ← F; G x odEA ∥outcome E Q∥ ⟨bindEA F' G'⟩"
  unfolding bindEA_def by (rule by_outcome_use[where E=E and B=B]) (rule silent_returns)

lemma liftEA_use[wp_split]: "∥P∥ F ∥Q∥ ⟨G⟩ ⟹ ∥P∥ liftEA F ∥outcome E Q∥ ⟨liftEA G⟩"
  unfolding liftEA_def by (erule bindA_use[rotated]) (rule silent_returns)

lemma whenEA_use[wp_split]:
  "(C ⟹ ∥P∥ F ∥outcome E Q∥ ⟨G⟩) ⟹ ∥λs. (C ⟶ P s) ∧ (¬ C ⟶ Q () s)∥ whenEA C F ∥outcome E Q∥ ⟨whenEA C G⟩"
  unfolding whenEA_def by (wp silent_returns)

lemma unlessEA_use[wp_split]:
  "(¬ C ⟹ ∥P∥ F ∥outcome E Q∥ ⟨G⟩) ⟹ ∥λs. (C ⟶ Q () s) ∧ (¬ C ⟶ P s)∥ unlessEA C F ∥outcome E Q∥ ⟨unlessEA C G⟩"
  unfolding unlessEA_def by (wp silent_returns)

lemma catchA_use[wp_split]:
  "⟦⋀e. ∥E e∥ H e ∥Q∥ ⟨H' e⟩; ∥P∥ F ∥outcome E Q∥ ⟨F'⟩⟧ ⟹ ∥P∥ catchA F (λe. H e) ∥Q∥ ⟨catchA F' H'⟩"
  unfolding catchA_def by (rule by_outcome_use[where E=E and B=Q]) (assumption, rule silent_returns)

lemma handleA_use[wp_split]:
  "⟦⋀e. ∥E' e∥ H e ∥outcome E Q∥ ⟨H' e⟩; ∥P∥ F ∥outcome E' Q∥ ⟨F'⟩⟧
   ⟹ ∥P∥ handleA F (λe. H e) ∥outcome E Q∥ ⟨handleA F' H'⟩"
  unfolding handleA_def by (rule by_outcome_use[where E=E' and B=Q]) (assumption, rule silent_returns)

subsection ‹Collecting›

lemma silent_sum: "⦃⊤⦄ (case v of Inl e ⇒ h e | Inr x ⇒ g x) = (case v of Inl e ⇒ ⦃⊤⦄ h e | Inr x ⇒ ⦃⊤⦄ g x)"
  by (simp split: sum.split)

lemma silent_exceptions:
  "⦃⊤⦄ f >>=E g = bindEA (⦃⊤⦄ f) (λx. ⦃⊤⦄ g x)"
  "⦃⊤⦄ liftE m = liftEA (⦃⊤⦄ m)"
  "⦃⊤⦄ whenE C u = whenEA C (⦃⊤⦄ u)"
  "⦃⊤⦄ unlessE C u = unlessEA C (⦃⊤⦄ u)"
  "⦃⊤⦄ (f <catch> h) = catchA (⦃⊤⦄ f) (λe. ⦃⊤⦄ h e)"
  "⦃⊤⦄ (f <handle2> k) = handleA (⦃⊤⦄ f) (λe. ⦃⊤⦄ k e)"
  by (simp_all add: exception_defs bindA_silent silent_sum)

lemma bindE_collect[wp_split]:
  "⟦⋀x. ⦃B x⦄ g x ⦃outcome E Q⦄ ⟨G x⟩; ⦃A⦄ f ⦃outcome E B⦄ ⟨F⟩⟧ ⟹ ⦃A⦄ doE x ← f; g x odE ⦃outcome E Q⦄ ⟨bindEA F G⟩"
  unfolding annotator_strong silent_exceptions by (rule bindEA_use)

lemma liftE_collect[wp_split]: "⦃P⦄ f ⦃Q⦄ ⟨F⟩ ⟹ ⦃P⦄ liftE f ⦃outcome E Q⦄ ⟨liftEA F⟩"
  unfolding annotator_strong silent_exceptions by (rule liftEA_use)

lemma whenE_collect[wp_split]:
  "(C ⟹ ⦃P⦄ f ⦃outcome E Q⦄ ⟨F⟩) ⟹ ⦃λs. (C ⟶ P s) ∧ (¬ C ⟶ Q () s)⦄ whenE C f ⦃outcome E Q⦄ ⟨whenEA C F⟩"
  unfolding annotator_strong silent_exceptions by (rule whenEA_use)

lemma unlessE_collect[wp_split]:
  "(¬ C ⟹ ⦃P⦄ f ⦃outcome E Q⦄ ⟨F⟩) ⟹ ⦃λs. (C ⟶ Q () s) ∧ (¬ C ⟶ P s)⦄ unlessE C f ⦃outcome E Q⦄ ⟨unlessEA C F⟩"
  unfolding annotator_strong silent_exceptions by (rule unlessEA_use)

lemma catch_collect[wp_split]:
  "⟦⋀e. ⦃E e⦄ h e ⦃Q⦄ ⟨H e⟩; ⦃P⦄ f ⦃outcome E Q⦄ ⟨F⟩⟧ ⟹ ⦃P⦄ f <catch> (λe. h e) ⦃Q⦄ ⟨catchA F H⟩"
  unfolding annotator_strong silent_exceptions by (rule catchA_use)

lemma handleE'_collect[wp_split]:
  "⟦⋀e. ⦃E' e⦄ h e ⦃outcome E Q⦄ ⟨H e⟩; ⦃P⦄ f ⦃outcome E' Q⦄ ⟨F⟩⟧
   ⟹ ⦃P⦄ f <handle2> (λe. h e) ⦃outcome E Q⦄ ⟨handleA F H⟩"
  unfolding annotator_strong silent_exceptions by (rule handleA_use)

lemma handleE_collect[wp_split]:
  "⟦⋀e. ⦃E' e⦄ h e ⦃outcome E Q⦄ ⟨H e⟩; ⦃P⦄ f ⦃outcome E' Q⦄ ⟨F⟩⟧
   ⟹ ⦃P⦄ f <handle> (λe. h e) ⦃outcome E Q⦄ ⟨handleA F H⟩"
  unfolding handleE_def by (rule handleE'_collect)

subsection ‹Dropping, merging and asserting›

lemma exception_drops[wp_split]:
  "⟦⋀x. drops (G x) (g x); drops F f⟧ ⟹ drops (doEA x ← F; G x odEA) (f >>=E g)"
  "drops M m ⟹ drops (liftEA M) (liftE m)"
  "drops U u ⟹ drops (whenEA C U) (whenE C u)"
  "drops U u ⟹ drops (unlessEA C U) (unlessE C u)"
  "⟦⋀e. drops (H e) (h e); drops F f⟧ ⟹ drops (catchA F (λe. H e)) (f <catch> h)"
  "⟦⋀e. drops (J e) (j e); drops F f⟧ ⟹ drops (handleA F (λe. J e)) (f <handle2> j)"
  "⟦⋀e. drops (L e) (l e); drops F f⟧ ⟹ drops (handleA F (λe. L e)) (f <handle> l)"
  unfolding exception_defs by wp+

lemma exception_merges[wp_split]:
  "⟦⋀x. merges (G x) (G' x) (G'' x); merges F F' F''⟧
   ⟹ merges (doEA x ← F; G x odEA) (bindEA F' G') (bindEA F'' G'')"
  "merges M M' M'' ⟹ merges (liftEA M) (liftEA M') (liftEA M'')"
  "merges U U' U'' ⟹ merges (whenEA C U) (whenEA C U') (whenEA C U'')"
  "merges U U' U'' ⟹ merges (unlessEA C U) (unlessEA C U') (unlessEA C U'')"
  "⟦⋀e. merges (H e) (H' e) (H'' e); merges F F' F''⟧ ⟹ merges (catchA F (λe. H e)) (catchA F' H') (catchA F'' H'')"
  "⟦⋀e. merges (J e) (J' e) (J'' e); merges F F' F''⟧ ⟹ merges (handleA F (λe. J e)) (handleA F' J') (handleA F'' J'')"
  unfolding exception_defs by (wp silent_step)+

lemma exception_asserts[wp_split]:
  "⟦⋀x. asserts (G x) (g x); asserts F f⟧ ⟹ asserts (doEA x ← F; G x odEA) (f >>=E g)"
  "asserts M m ⟹ asserts (liftEA M) (liftE m)"
  "(C ⟹ asserts U u) ⟹ asserts (whenEA C U) (whenE C u)"
  "(¬ C ⟹ asserts U u) ⟹ asserts (unlessEA C U) (unlessE C u)"
  "⟦⋀e. asserts (H e) (h e); asserts F f⟧ ⟹ asserts (catchA F (λe. H e)) (f <catch> h)"
  "⟦⋀e. asserts (J e) (j e); asserts F f⟧ ⟹ asserts (handleA F (λe. J e)) (f <handle2> j)"
  "⟦⋀e. asserts (L e) (l e); asserts F f⟧ ⟹ asserts (handleA F (λe. L e)) (f <handle> l)"
  unfolding exception_defs by (wp silent_step)+

lemma step_bindEA_asserts[wp_split]:
  "(⋀x. asserts (G x) (g x)) ⟹ asserts (doEA x ← ⦃P⦄ f; G x odEA) (doE liftE (state_assert P); f >>=E g odE)"
  by (subst bindE_assoc[symmetric], subst liftE_bindE) (erule exception_asserts(1)[OF _ step_asserts])

end
