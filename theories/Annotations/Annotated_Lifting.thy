theory Annotated_Lifting
  imports Annotated_Exceptions
begin

section ‹A function of the result, and a program for an option›

text ‹The annotated forms of liftM, liftME and maybeM. They have the assertions of the program inside, and no others.›

definition liftMA :: "('a ⇒ 'b) ⇒ ('s, 'a) annotated ⇒ ('s, 'b) annotated" where
  "liftMA h F ≡ doA x ← F; ⦃⊤⦄ return (h x) odA"

definition liftMEA :: "('a ⇒ 'b) ⇒ ('s, 'e + 'a) annotated ⇒ ('s, 'e + 'b) annotated" where
  "liftMEA h F ≡ doEA x ← F; ⦃⊤⦄ returnOk (h x) odEA"

definition maybeMA :: "('a ⇒ ('s, unit) annotated) ⇒ 'a option ⇒ ('s, unit) annotated" where
  "maybeMA F v ≡ case v of None ⇒ ⦃⊤⦄ return () | Some x ⇒ F x"

lemmas lifting_defs = liftMA_def liftMEA_def maybeMA_def liftM_def liftME_def maybeM_def

lemma maybeMA_cong[fundef_cong]: "⟦v = w; ⋀x. w = Some x ⟹ F x = G x⟧ ⟹ maybeMA F v = maybeMA G w"
  by (cases w) (simp_all add: maybeMA_def)

lemma liftMA_use[wp_split]: "∥P∥ F ∥λx. Q (h x)∥ ⟨G⟩ ⟹ ∥P∥ liftMA h F ∥Q∥ ⟨liftMA h G⟩"
  unfolding liftMA_def by (erule bindA_use[rotated]) (rule silent_returns)

lemma liftMEA_use[wp_split]: "∥P∥ F ∥outcome E (λx. Q (h x))∥ ⟨G⟩ ⟹ ∥P∥ liftMEA h F ∥outcome E Q∥ ⟨liftMEA h G⟩"
  unfolding liftMEA_def by (erule bindEA_use[rotated]) (rule silent_returns)

lemma maybeMA_use[wp_split]:
  "(⋀x. v = Some x ⟹ ∥P x∥ F x ∥Q∥ ⟨G x⟩)
   ⟹ ∥λs. (∀x. v = Some x ⟶ P x s) ∧ (v = None ⟶ Q () s)∥ maybeMA (λx. F x) v ∥Q∥ ⟨maybeMA G v⟩"
  by (cases v) (simp_all add: maybeMA_def silent_returns)

lemma silent_lifting:
  "⦃⊤⦄ liftM h m = liftMA h (⦃⊤⦄ m)"
  "⦃⊤⦄ liftME h f = liftMEA h (⦃⊤⦄ f)"
  "⦃⊤⦄ maybeM g v = maybeMA (λx. ⦃⊤⦄ g x) v"
  by (simp_all add: lifting_defs bindA_silent silent_exceptions split: option.split)

lemma liftM_collect[wp_split]: "⦃P⦄ f ⦃λx. Q (h x)⦄ ⟨F⟩ ⟹ ⦃P⦄ liftM h f ⦃Q⦄ ⟨liftMA h F⟩"
  unfolding annotator_strong silent_lifting by (rule liftMA_use)

lemma liftME_collect[wp_split]: "⦃P⦄ f ⦃outcome E (λx. Q (h x))⦄ ⟨F⟩ ⟹ ⦃P⦄ liftME h f ⦃outcome E Q⦄ ⟨liftMEA h F⟩"
  unfolding annotator_strong silent_lifting by (rule liftMEA_use)

lemma maybeM_collect[wp_split]:
  "(⋀x. v = Some x ⟹ ⦃P x⦄ f x ⦃Q⦄ ⟨F x⟩)
   ⟹ ⦃λs. (∀x. v = Some x ⟶ P x s) ∧ (v = None ⟶ Q () s)⦄ maybeM (λx. f x) v ⦃Q⦄ ⟨maybeMA F v⟩"
  unfolding annotator_strong silent_lifting by (rule maybeMA_use)

lemma lifting_drops[wp_split]:
  "drops M m ⟹ drops (liftMA h M) (liftM h m)"
  "drops F f ⟹ drops (liftMEA h F) (liftME h f)"
  "(⋀x. drops (G x) (g x)) ⟹ drops (maybeMA (λx. G x) v) (maybeM g v)"
  unfolding lifting_defs by wp+

lemma lifting_merges[wp_split]:
  "merges M M' M'' ⟹ merges (liftMA h M) (liftMA h M') (liftMA h M'')"
  "merges F F' F'' ⟹ merges (liftMEA h F) (liftMEA h F') (liftMEA h F'')"
  "(⋀x. merges (G x) (G' x) (G'' x)) ⟹ merges (maybeMA (λx. G x) v) (maybeMA G' v) (maybeMA G'' v)"
  unfolding lifting_defs by (wp silent_step)+

lemma lifting_asserts[wp_split]:
  "asserts M m ⟹ asserts (liftMA h M) (liftM h m)"
  "asserts F f ⟹ asserts (liftMEA h F) (liftME h f)"
  "(⋀x. v = Some x ⟹ asserts (G x) (g x)) ⟹ asserts (maybeMA (λx. G x) v) (maybeM g v)"
  unfolding lifting_defs by (simp_all add: bindA_asserts exception_asserts(1) silent_asserts split: option.split)

end
