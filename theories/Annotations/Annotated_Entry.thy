theory Annotated_Entry
  imports Annotated_Exceptions
begin

section ‹An assertion before a compound part›

text ‹A step has an assertion of its own, but a loop or a branch has only those of the steps inside. assertA P F is F
  with one more assertion, P, which holds when F is entered.›
definition assertA :: "('s ⇒ bool) ⇒ ('s, 'a) annotated ⇒ ('s, 'a) annotated" where
  "assertA P F ≡ λs. (dropA F s, ¬ P s ∨ afails (F s))"

lemma dropA_assertA[simp]: "dropA (assertA P F) = dropA F" by (simp add: assertA_def dropA_def)
lemma afails_assertA[simp]: "afails (assertA P F s) ⟷ ¬ P s ∨ afails (F s)" by (simp add: assertA_def afails_def)

lemma assertA_use[wp_split]: "⟦∥W∥ F ∥Q∥ ⟨G⟩; step_link A K' W S⟧ ⟹ ∥A∥ assertA K' F ∥Q∥ ⟨G⟩"
  by (simp add: strong_annotator_iff step_link_def) blast

lemma assertA_collect: "⟦⦃W⦄ f ⦃Q⦄ ⟨F⟩; step_link A ⊤ W S⟧ ⟹ ⦃A⦄ f ⦃Q⦄ ⟨assertA S F⟩"
  by (simp add: annotation_iffs step_link_def) blast

lemma assertA_drops[wp_split]: "drops F f ⟹ drops (assertA P F) f" by (simp add: drops_def)

lemma assertA_asserts[wp_split]: "asserts F f ⟹ asserts (assertA P F) (do state_assert P; f od)"
  by (simp add: asserts_def exec_state_assert)

text ‹These two keep a sequence flat.›
lemma assertA_first_asserts[wp_split]:
  "asserts (doA x ← F; G x odA) f ⟹ asserts (doA x ← assertA P F; G x odA) (do state_assert P; f od)"
  "asserts (doEA x ← M; N x odEA) m ⟹ asserts (doEA x ← assertA P M; N x odEA) (doE liftE (state_assert P); m odE)"
  by (simp_all add: asserts_def bindEA_def afails_bindA liftE_bindE exec_state_assert)

subsection ‹Merging›

text ‹One annotation may have as a single step what another takes apart. The step's assertion then goes to the entry.
  The first rule waits until no other fits. The second must be tried before wp splits a case on the left.›

lemma step_structure_merges[wp_fallback]: "drops G f ⟹ merges (⦃P⦄ f) G (assertA P G)"
  by (auto simp: merges_iff drops_def)

lemma structure_step_merges[wp_split]: "drops G f ⟹ merges G (⦃P⦄ f) (assertA P G)"
  by (auto simp: merges_iff drops_def)

lemma assertA_one_side_merges[wp_split]:
  "merges F G H ⟹ merges (assertA P F) G (assertA P H)"
  "merges F G H ⟹ merges F (assertA P G) (assertA P H)"
  by (auto simp: merges_iff)

lemma step_assertA_merges[wp_split]:
  "⟦drops G f; conjoins P Q S⟧ ⟹ merges (⦃P⦄ f) (assertA Q G) (assertA S G)"
  "⟦drops G f; conjoins P Q S⟧ ⟹ merges (assertA P G) (⦃Q⦄ f) (assertA S G)"
  by (auto simp: merges_iff drops_def conjoins_def)

text ‹The newest rule is tried first. It has to be this one, since keep: leaves the second annotation unknown.›
lemma assertA_merges[wp_split]:
  "⟦merges F G H; conjoins P Q S⟧ ⟹ merges (assertA P F) (assertA Q G) (assertA S H)"
  by (auto simp: merges_iff conjoins_def)

end
