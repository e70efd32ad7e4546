theory Annotation_Steps
  imports Annotation_Logic
begin

text ‹Five judgements walk over an annotated program, each driven by wp: the annotator collects, the strong
  annotator uses, and the three below drop, merge and assert. A construct takes part by one wp_split rule for each.
  This theory has the rules for a single step, for a sequence and for a conditional.›

section ‹Dropping, merging and asserting›

definition drops :: "('s, 'a) annotated ⇒ ('s, 'a) nondet_monad ⇒ bool" where
  "drops F f ≡ dropA F = f"

text ‹F and G annotate one program, and H has the assertions of both.›
definition merges :: "('s, 'a) annotated ⇒ ('s, 'a) annotated ⇒ ('s, 'a) annotated ⇒ bool" where
  "merges F G H ≡ dropA F = dropA G ∧ F ⋈ G = H"

text ‹Where the assertions of F hold, g is its program. The rules build a g that checks them with state_assert.›
definition asserts :: "('s, 'a) annotated ⇒ ('s, 'a) nondet_monad ⇒ bool" where
  "asserts F g ≡ ∀s. ¬ afails (F s) ⟶ g s = dropA F s"

lemma merges_iff:
  "merges F G H ⟷ dropA G = dropA F ∧ dropA H = dropA F ∧ (∀s. afails (H s) ⟷ afails (F s) ∨ afails (G s))"
  unfolding merges_def by (auto intro: annotated_eqI)

lemma dropsD: "drops F f ⟹ dropA F = f" by (simp add: drops_def)
lemma drops_dropA: "drops F (dropA F)" by (simp add: drops_def)
lemma mergesD: "merges F G H ⟹ F ⋈ G = H" by (simp add: merges_def)

lemma merges_adheres: "⟦⦃P⦄ f ⊑ F; ⦃P⦄ f ⊑ G; merges F G H⟧ ⟹ ⦃P⦄ f ⊑ H"
  by (simp add: merges_iff stronger_iff)

lemma adheres_pre: "⟦⦃P'⦄ f ⊑ F; ⋀s. P s ⟹ P' s⟧ ⟹ ⦃P⦄ f ⊑ F"
  by (simp add: stronger_iff)

lemma asserts_eq: "⟦⦃P⦄ f ⊑ F; asserts F g; P s⟧ ⟹ f s = g s"
  by (simp add: asserts_def stronger_iff)

text ‹If G adds nothing to F, it may stand in its place.›
named_theorems annotation_weaken

lemma strong_annotator_weaken[annotation_weaken]: "⟦∥P∥ F ∥Q∥ ⟨G⟩; merges G G' G⟧ ⟹ ∥P∥ F ∥Q∥ ⟨G'⟩"
  unfolding strong_annotator_iff merges_iff by force

lemma annotator_weaken[annotation_weaken]: "⟦⦃P⦄ f ⦃Q⦄ ⟨G⟩; merges G G' G⟧ ⟹ ⦃P⦄ f ⦃Q⦄ ⟨G'⟩"
  unfolding annotator_strong by (rule strong_annotator_weaken)

lemma adheres_weaken: "⟦F ⊑ G; merges G G' G⟧ ⟹ F ⊑ G'"
  unfolding stronger_iff merges_iff by force

section ‹A single step›

text ‹At a step, wp has computed W and the annotation in use supplies K. wpA chooses the assertion S to store and
  the assertion A to ask of the steps before.›
definition step_link :: "('s ⇒ bool) ⇒ ('s ⇒ bool) ⇒ ('s ⇒ bool) ⇒ ('s ⇒ bool) ⇒ bool" where
  "step_link A K' W S ≡ ∀s. A s ⟶ K' s ⟶ W s ∧ S s"

lemma step_linkI: "(⋀s. ⟦A s; K' s⟧ ⟹ W s ∧ S s) ⟹ step_link A K' W S" by (simp add: step_link_def)
lemma step_link_same: "step_link W K' W W" by (simp add: step_link_def)
lemma step_link_supplied: "step_link A ⊤ W S ⟹ step_link A K' W S" by (simp add: step_link_def)

lemma step_use: "⟦⦃W⦄ f ⦃Q⦄; step_link A K' W S⟧ ⟹ ∥A∥ ⦃K'⦄ f ∥Q∥ ⟨⦃S⦄ f⟩"
  by (simp add: annotation_iffs step_link_def) blast

lemma step_collect: "⟦⦃W⦄ f ⦃Q⦄; step_link A ⊤ W S⟧ ⟹ ⦃A⦄ f ⦃Q⦄ ⟨⦃S⦄ f⟩"
  unfolding annotator_strong by (rule step_use)

text ‹S is P and Q, however it is written.›
definition conjoins :: "('s ⇒ bool) ⇒ ('s ⇒ bool) ⇒ ('s ⇒ bool) ⇒ bool" where
  "conjoins P Q S ≡ ∀s. S s ⟷ P s ∧ Q s"

lemma conjoinsI: "⟦⋀s. ⟦P s; Q s⟧ ⟹ S s; ⋀s. S s ⟹ P s ∧ Q s⟧ ⟹ conjoins P Q S"
  unfolding conjoins_def by blast

lemma step_drops[wp]: "drops (⦃P⦄ f) f" by (simp add: drops_def)

lemma step_merges[wp]: "conjoins P Q S ⟹ merges (⦃P⦄ f) (⦃Q⦄ f) (⦃S⦄ f)"
  by (simp add: merges_iff conjoins_def)

lemma exec_state_assert: "P s ⟹ (do state_assert P; f od) s = f s"
  by (simp add: state_assert_def bind_assoc exec_get)

lemma step_asserts[wp]: "asserts (⦃P⦄ f) (do state_assert P; f od)"
  by (simp add: asserts_def exec_state_assert)

text ‹The constructs are defined with steps that assert nothing, and for which these rules are all that is needed.›

lemma silent_use: "⦃P⦄ f ⦃Q⦄ ⟹ ∥P∥ ⦃⊤⦄ f ∥Q∥ ⟨⦃⊤⦄ f⟩" by (simp add: annotation_iffs)
lemma silent_merges: "merges (⦃⊤⦄ f) (⦃⊤⦄ f) (⦃⊤⦄ f)" by (simp add: merges_iff)
lemma silent_asserts: "asserts (⦃⊤⦄ f) f" by (simp add: asserts_def)
lemmas silent_step = silent_use silent_merges silent_asserts

section ‹A recursive call›

text ‹It is annotated ⦃S⦄ f x ⋈ A x: with what holds at the call, and with the annotation itself again.›

lemma call_use:
  "⟦⦃R⦄ f ⦃Q'⦄ ⟨F⟩; ⦃W⦄ f ⦃Q⦄; step_link A K' (W and R) S⟧ ⟹ ∥A∥ ⦃K'⦄ f ∥Q∥ ⟨⦃S⦄ f ⋈ F⟩"
  by (simp add: annotation_iffs step_link_def) blast

lemma call_collect: "⟦⦃R⦄ f ⦃Q'⦄ ⟨F⟩; ⦃W⦄ f ⦃Q⦄; step_link A ⊤ (W and R) S⟧ ⟹ ⦃A⦄ f ⦃Q⦄ ⟨⦃S⦄ f ⋈ F⟩"
  by (subst annotator_strong) (rule call_use)

lemma call_as_step[wp_split]: "∥A∥ ⦃K'⦄ f ∥Q∥ ⟨G⟩ ⟹ ∥A∥ ⦃K'⦄ f ⋈ F ∥Q∥ ⟨G⟩"
  by (simp add: annotation_iffs)

lemma call_drops[wp]: "drops (⦃P⦄ f ⋈ F) f" by (simp add: drops_def)

lemma call_merges[wp]:
  "conjoins P Q S ⟹ merges (⦃P⦄ f) (⦃Q⦄ f ⋈ G) (⦃S⦄ f ⋈ G)"
  "conjoins P Q S ⟹ merges (⦃P⦄ f ⋈ F) (⦃Q⦄ f) (⦃S⦄ f ⋈ F)"
  "conjoins P Q S ⟹ merges (⦃P⦄ f ⋈ F) (⦃Q⦄ f ⋈ G) (⦃S⦄ f ⋈ (F ⋈ G))"
  by (auto simp: merges_iff conjoins_def)

lemma call_asserts[wp]: "asserts (⦃P⦄ f ⋈ F) (do state_assert P; f od)"
  by (simp add: asserts_def exec_state_assert)

text ‹Under an induction hypothesis the result is recursive too.›

lemma call_by_induction:
  "⟦merges F G H; conjoins P Q S⟧ ⟹ merges (⦃P⦄ f ⋈ F) (⦃Q⦄ f ⋈ G) (⦃S⦄ f ⋈ H)"
  "⟦asserts F g; dropA F = f⟧ ⟹ asserts (⦃P⦄ f ⋈ F) (do state_assert P; g od)"
  by (auto simp: merges_iff conjoins_def asserts_def exec_state_assert)

section ‹A sequence›

text ‹The first statement and the rest at once, for the common case.›

lemma step_bind_collect:
  "⟦⋀x. ⦃B x⦄ g x ⦃C⦄ ⟨G x⟩; ⦃W⦄ f ⦃B⦄; step_link A ⊤ W S⟧ ⟹ ⦃A⦄ f >>= g ⦃C⦄ ⟨bindA (⦃S⦄ f) G⟩"
  by (erule bind_collect) (rule step_collect)

lemma dropA_bindA_plain: "dropA (bindA F G) = do x ← dropA F; dropA (G x) od" by simp

lemma bindA_drops[wp_split]: "⟦⋀x. drops (G x) (g x); drops F f⟧ ⟹ drops (doA x ← F; G x odA) (f >>= g)"
  by (simp add: drops_def)

lemma bindA_merges[wp_split]:
  "⟦⋀x. merges (G x) (G' x) (G'' x); merges F F' F''⟧ ⟹ merges (doA x ← F; G x odA) (bindA F' G') (bindA F'' G'')"
  by (simp add: merges_iff afails_bindA) blast

lemma bindA_asserts[wp_split]: "⟦⋀x. asserts (G x) (g x); asserts F f⟧ ⟹ asserts (doA x ← F; G x odA) (f >>= g)"
  unfolding asserts_def afails_bindA dropA_bindA by (blast intro: bind_apply_cong)

text ‹These two keep the sequence flat.›

lemma bindA_bindA_asserts[wp_split]:
  "asserts (doA x ← F; bindA (G x) H odA) h ⟹ asserts (bindA (doA x ← F; G x odA) H) h"
  by (simp only: bindA_assoc)

lemma step_bindA_asserts[wp_split]:
  "(⋀x. asserts (G x) (g x)) ⟹ asserts (doA x ← ⦃P⦄ f; G x odA) (do state_assert P; f >>= g od)"
  by (subst bind_assoc[symmetric]) (erule bindA_asserts[OF _ step_asserts])

section ‹A conditional›

text ‹if, case and let need no annotated forms of their own. wp has the last two built in.›

lemma if_use[wp_split]:
  "⟦C ⟹ ∥P∥ F ∥Q∥ ⟨F'⟩; ¬ C ⟹ ∥P'∥ G ∥Q∥ ⟨G'⟩⟧
   ⟹ ∥λs. (C ⟶ P s) ∧ (¬ C ⟶ P' s)∥ if C then F else G ∥Q∥ ⟨if C then F' else G'⟩"
  by (cases C) simp_all

lemma if_collect[wp_split]:
  "⟦C ⟹ ⦃P⦄ f ⦃Q⦄ ⟨F⟩; ¬ C ⟹ ⦃P'⦄ g ⦃Q⦄ ⟨G⟩⟧
   ⟹ ⦃λs. (C ⟶ P s) ∧ (¬ C ⟶ P' s)⦄ if C then f else g ⦃Q⦄ ⟨if C then F else G⟩"
  by (cases C) simp_all

lemma if_drops[wp_split]: "⟦drops F f; drops G g⟧ ⟹ drops (if C then F else G) (if C then f else g)"
  by simp

lemma if_merges[wp_split]:
  "⟦merges F F' F''; merges G G' G''⟧ ⟹ merges (if C then F else G) (if C then F' else G') (if C then F'' else G'')"
  by simp

lemma if_asserts[wp_split]:
  "⟦C ⟹ asserts F f; ¬ C ⟹ asserts G g⟧ ⟹ asserts (if C then F else G) (if C then f else g)"
  by simp

end
