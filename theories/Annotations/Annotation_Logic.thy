theory Annotation_Logic
  imports Monads
begin

text ‹The logic of function annotations, after Daniel Matichuk, "Automatic Function Annotations for Hoare Logic",
  SSV 2012.›

section ‹Annotated programs›

text ‹What the program does, and whether some assertion in it is false on the way.›
type_synonym ('s, 'a) annotated = "'s ⇒ (('a × 's) set × bool) × bool"

definition afails :: "(('a × 's) set × bool) × bool ⇒ bool" where
  "afails outcome ≡ snd outcome"

text ‹The program without its assertions.›
definition dropA :: "('s, 'a) annotated ⇒ ('s, 'a) nondet_monad" where
  "dropA F ≡ λs. fst (F s)"

text ‹One step, with an assertion before it.›
definition annotate :: "('s ⇒ bool) ⇒ ('s, 'a) nondet_monad ⇒ ('s, 'a) annotated" ("⦃_⦄/ _" [0, 60] 58) where
  "(⦃P⦄ f) ≡ λs. (f s, ¬ P s)"

text ‹Some result of F makes an assertion of G false.›
definition can_fail_from :: "('s, 'a) annotated ⇒ ('a ⇒ ('s, 'b) annotated) ⇒ 's ⇒ bool" where
  "can_fail_from F G s ≡ True ∈ afails ` (λ(x, y). G x y) ` fst (dropA F s)"

definition bindA :: "('s, 'a) annotated ⇒ ('a ⇒ ('s, 'b) annotated) ⇒ ('s, 'b) annotated" where
  "bindA F G ≡ λs. ((do x ← dropA F; dropA (G x) od) s, can_fail_from F G s ∨ afails (F s))"

do_notation "doA" "odA" bindA

text ‹The assertions of both. It is meant for two annotations of one program, and runs the left one.›
definition mergeA :: "('s, 'a) annotated ⇒ ('s, 'a) annotated ⇒ ('s, 'a) annotated" (infixl "⋈" 55) where
  "F ⋈ G ≡ λs. (dropA F s, afails (F s) ∨ afails (G s))"

lemma annotated_eqI: "⟦dropA F = dropA G; ⋀s. afails (F s) = afails (G s)⟧ ⟹ F = G"
  by (simp add: dropA_def afails_def fun_eq_iff prod_eq_iff)

lemma dropA_annotate[simp]: "dropA (⦃P⦄ f) = f" by (simp add: dropA_def annotate_def)
lemma afails_annotate[simp]: "afails ((⦃P⦄ f) s) ⟷ ¬ P s" by (simp add: afails_def annotate_def)
lemma dropA_mergeA[simp]: "dropA (F ⋈ G) = dropA F" by (simp add: dropA_def mergeA_def)
lemma afails_mergeA[simp]: "afails ((F ⋈ G) s) ⟷ afails (F s) ∨ afails (G s)" by (simp add: afails_def mergeA_def)

lemma dropA_bindA[simp]: "dropA (doA x ← F; G x odA) = do x ← dropA F; dropA (G x) od"
  by (simp add: bindA_def dropA_def)

lemma afails_bindA:
  "afails (bindA F G s) ⟷ afails (F s) ∨ (∃x t. (x, t) ∈ fst (dropA F s) ∧ afails (G x t))"
  by (force simp: bindA_def can_fail_from_def afails_def)

lemma bindA_assoc: "bindA (bindA F G) H = doA x ← F; bindA (G x) H odA"
  by (rule annotated_eqI) (simp add: bind_assoc, simp only: afails_bindA dropA_bindA in_bind, blast)

section ‹Judgements›

text ‹A triple that may take the assertions of F for granted.›
definition validA :: "('s ⇒ bool) ⇒ ('s, 'a) annotated ⇒ ('a ⇒ 's ⇒ bool) ⇒ bool" ("∥_∥/ _/ ∥_∥" [0, 10, 0] 58) where
  "(∥P∥ F ∥Q∥) ≡ ∀s. ¬ afails (F s) ⟶ P s ⟶ (∀(r, s')∈fst (dropA F s). Q r s')"

text ‹Wherever the assertions of F hold, so do those of G, and the two are the same program.
  So ⦃P⦄ f ⊑ G says that f, started from P, adheres to G.›
definition stronger :: "('s, 'a) annotated ⇒ ('s, 'a) annotated ⇒ bool" (infix "⊑" 50) where
  "(F ⊑ G) ≡ ∀s. (¬ afails (F s) ⟶ dropA F s = dropA G s) ∧ (afails (G s) ⟶ afails (F s))"

text ‹A triple, and that f adheres to F.›
definition annotator :: "('s ⇒ bool) ⇒ ('s, 'a) nondet_monad ⇒ ('a ⇒ 's ⇒ bool) ⇒ ('s, 'a) annotated ⇒ bool"
    ("⦃_⦄/ _/ ⦃_⦄/ ⟨_⟩" [0, 10, 0, 0] 58) where
  "(⦃P⦄ f ⦃Q⦄ ⟨F⟩) ≡ ⦃P⦄ f ⦃Q⦄ ∧ ⦃P⦄ f ⊑ F"

text ‹The same, with the assertions of F taken for granted.›
definition strong_annotator ::
    "('s ⇒ bool) ⇒ ('s, 'a) annotated ⇒ ('a ⇒ 's ⇒ bool) ⇒ ('s, 'a) annotated ⇒ bool"
    ("∥_∥/ _/ ∥_∥/ ⟨_⟩" [0, 10, 0, 0] 58) where
  "(∥P∥ F ∥Q∥ ⟨G⟩) ≡ ∥P∥ F ∥Q∥ ∧ ⦃P⦄ dropA F ⋈ F ⊑ G"

lemma validA_iff: "(∥P∥ F ∥Q∥) ⟷ (∀s r t. P s ⟶ ¬ afails (F s) ⟶ (r, t) ∈ fst (dropA F s) ⟶ Q r t)"
  by (auto simp: validA_def)

lemma stronger_iff: "F ⊑ G ⟷ (∀s. ¬ afails (F s) ⟶ dropA G s = dropA F s ∧ ¬ afails (G s))"
  by (auto simp: stronger_def)

lemma strong_annotator_iff:
  "(∥P∥ F ∥Q∥ ⟨G⟩) ⟷
     (∀s. P s ⟶ ¬ afails (F s) ⟶ dropA G s = dropA F s ∧ ¬ afails (G s) ∧ (∀r t. (r, t) ∈ fst (dropA F s) ⟶ Q r t))"
  by (simp add: strong_annotator_def validA_iff stronger_iff) blast

text ‹To collect is to use an annotation that says nothing.›
lemma annotator_strong: "(⦃P⦄ f ⦃Q⦄ ⟨G⟩) ⟷ ∥P∥ ⦃⊤⦄ f ∥Q∥ ⟨G⟩"
  by (simp add: annotator_def strong_annotator_def validA_iff valid_iff stronger_iff)

lemmas annotation_iffs = annotator_strong strong_annotator_iff validA_iff stronger_iff valid_iff

section ‹The order and the merge›

lemma stronger_refl[simp]: "F ⊑ F" by (simp add: stronger_iff)
lemma stronger_trans[trans]: "⟦F ⊑ G; G ⊑ H⟧ ⟹ F ⊑ H" by (simp add: stronger_iff)
lemma annotate_mono: "(⋀s. P s ⟹ Q s) ⟹ ⦃P⦄ f ⊑ ⦃Q⦄ f" by (simp add: stronger_iff)

text ‹Only a preorder: where an assertion is false, it does not compare the programs.›
lemma stronger_not_antisym: "∃F G :: (unit, bool) annotated. F ⊑ G ∧ G ⊑ F ∧ F ≠ G"
  by (rule exI[where x="⦃⊥⦄ return True"], rule exI[where x="⦃⊥⦄ return False"])
     (simp add: stronger_iff, simp add: annotate_def return_def fun_eq_iff)

lemma merge_annotate: "⦃P⦄ f ⋈ ⦃Q⦄ f = ⦃P and Q⦄ f"
  by (rule annotated_eqI) simp_all

lemma merge_bindA:
  "doA x ← ⦃P⦄ f; G x odA ⋈ doA x ← ⦃Q⦄ f; G' x odA = doA x ← ⦃P and Q⦄ f; G x ⋈ G' x odA"
  by (rule annotated_eqI) (auto simp: afails_bindA)

lemma merge_adheres: "⟦⦃P⦄ f ⊑ F; ⦃Q⦄ f ⊑ F'⟧ ⟹ ⦃P and Q⦄ f ⊑ F ⋈ F'"
  by (simp add: stronger_iff)

section ‹Using an annotation›

lemma validA_annotate: "⦃R and P⦄ f ⦃Q⦄ ⟹ ∥R∥ ⦃P⦄ f ∥Q∥"
  by (simp add: annotation_iffs)

lemma validA_bindA: "⟦⋀x. ∥B x∥ G x ∥C∥; ∥A∥ F ∥B∥⟧ ⟹ ∥A∥ doA x ← F; G x odA ∥C∥"
  unfolding validA_iff afails_bindA dropA_bindA in_bind by blast

lemma wp_strong_split: "⟦⋀x. ∥B x∥ G x ∥C∥; ⦃A and P⦄ f ⦃B⦄⟧ ⟹ ∥A∥ doA x ← ⦃P⦄ f; G x odA ∥C∥"
  by (erule validA_bindA) (erule validA_annotate)

lemma validA_pre[wp_pre]: "⟦∥P'∥ F ∥Q∥; ⋀s. P s ⟹ P' s⟧ ⟹ ∥P∥ F ∥Q∥"
  unfolding validA_iff by blast

lemma use_annotation: "⟦⦃P⦄ f ⊑ F; ∥P∥ F ∥Q∥⟧ ⟹ ⦃P⦄ f ⦃Q⦄"
  by (simp add: annotation_iffs)

section ‹Using one and collecting another›

lemma strong_annotator_validA: "∥P∥ F ∥Q∥ ⟨G⟩ ⟹ ∥P∥ F ∥Q∥"
  by (simp add: strong_annotator_def)

lemma strong_annotator_pre[wp_pre]: "⟦∥P'∥ F ∥Q∥ ⟨G⟩; ⋀s. P s ⟹ P' s⟧ ⟹ ∥P∥ F ∥Q∥ ⟨G⟩"
  unfolding strong_annotator_iff by blast

lemma strong_annotator_post[wp_post]: "⟦∥P∥ F ∥Q'∥ ⟨G⟩; ⋀rv s. Q' rv s ⟹ Q rv s⟧ ⟹ ∥P∥ F ∥Q∥ ⟨G⟩"
  unfolding strong_annotator_iff by blast

lemma bindA_use[wp_split]:
  "⟦⋀x. ∥B x∥ G x ∥C∥ ⟨G' x⟩; ∥A∥ F ∥B∥ ⟨F'⟩⟧ ⟹ ∥A∥ doA x ← F; G x odA ∥C∥ ⟨bindA F' G'⟩"
  unfolding strong_annotator_iff afails_bindA dropA_bindA
  by (intro allI impI conjI bind_apply_cong; (simp only: in_bind)?; force)

lemma strong_annotator_step: "⟦⦃W⦄ f ⦃B⦄; ⋀s. ⟦A s; P s⟧ ⟹ W s⟧ ⟹ ∥A∥ ⦃P⦄ f ∥B∥ ⟨⦃W⦄ f⟩"
  by (simp add: annotation_iffs) blast

lemma strong_annotator_bind:
  "⟦⋀x. ∥B x∥ G x ∥C∥ ⟨G' x⟩; ⦃W⦄ f ⦃B⦄; ⋀s. ⟦A s; P s⟧ ⟹ W s⟧
   ⟹ ∥A∥ doA x ← ⦃P⦄ f; G x odA ∥C∥ ⟨doA x ← ⦃W⦄ f; G' x odA⟩"
  by (erule bindA_use) (erule strong_annotator_step)

lemma strong_annotator_use: "⟦⦃R⦄ f ⦃Q'⦄ ⟨F⟩; ∥P∥ F ∥Q∥ ⟨G⟩⟧ ⟹ ⦃P and R⦄ f ⦃Q⦄ ⟨G⟩"
  by (simp add: annotation_iffs)

lemma use_and_collect: "⟦⦃P⦄ f ⊑ F; ∥P∥ F ∥Q∥ ⟨G⟩⟧ ⟹ ⦃P⦄ f ⦃Q⦄ ⟨G⟩"
  by (simp add: annotation_iffs)

lemma strong_annotator_adheres: "⟦⦃R⦄ f ⊑ F; ∥P∥ F ∥Q∥ ⟨G⟩⟧ ⟹ ⦃P and R⦄ f ⊑ G"
  by (simp add: annotation_iffs)

section ‹Collecting an annotation›

lemma annotator_valid: "⦃P⦄ f ⦃Q⦄ ⟨F⟩ ⟹ ⦃P⦄ f ⦃Q⦄" by (simp add: annotator_def)
lemma annotator_adheres: "⦃P⦄ f ⦃Q⦄ ⟨F⟩ ⟹ ⦃P⦄ f ⊑ F" by (simp add: annotator_def)
lemma annotator_step: "⦃P⦄ f ⦃Q⦄ ⟹ ⦃P⦄ f ⦃Q⦄ ⟨⦃P⦄ f⟩" by (simp add: annotator_def)

lemma annotator_pre[wp_pre]: "⟦⦃P'⦄ f ⦃Q⦄ ⟨F⟩; ⋀s. P s ⟹ P' s⟧ ⟹ ⦃P⦄ f ⦃Q⦄ ⟨F⟩"
  unfolding annotator_strong by (rule strong_annotator_pre)

lemma annotator_post[wp_post]: "⟦⦃P⦄ f ⦃Q'⦄ ⟨F⟩; ⋀rv s. Q' rv s ⟹ Q rv s⟧ ⟹ ⦃P⦄ f ⦃Q⦄ ⟨F⟩"
  unfolding annotator_strong by (rule strong_annotator_post)

lemma bindA_silent: "⦃⊤⦄ f >>= g = doA x ← ⦃⊤⦄ f; ⦃⊤⦄ g x odA"
  by (rule annotated_eqI) (simp_all add: afails_bindA)

lemma bind_collect[wp_split]:
  "⟦⋀x. ⦃B x⦄ g x ⦃C⦄ ⟨G x⟩; ⦃A⦄ f ⦃B⦄ ⟨F⟩⟧ ⟹ ⦃A⦄ do x ← f; g x od ⦃C⦄ ⟨bindA F G⟩"
  unfolding annotator_strong bindA_silent by (rule bindA_use)

lemma annotator_bind:
  "⟦⋀x. ⦃B x⦄ g x ⦃C⦄ ⟨G x⟩; ⦃A⦄ f ⦃B⦄⟧ ⟹ ⦃A⦄ do x ← f; g x od ⦃C⦄ ⟨doA x ← ⦃A⦄ f; G x odA⟩"
  by (erule bind_collect) (erule annotator_step)

end
