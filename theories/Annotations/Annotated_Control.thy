theory Annotated_Control
  imports Annotation_Steps
begin

section ‹when and unless›

definition whenA :: "bool ⇒ ('s, unit) annotated ⇒ ('s, unit) annotated" where
  "whenA C F ≡ if C then F else ⦃⊤⦄ return ()"

definition unlessA :: "bool ⇒ ('s, unit) annotated ⇒ ('s, unit) annotated" where
  "unlessA C F ≡ whenA (¬ C) F"

lemma whenA_cong[fundef_cong]: "⟦C = C'; C' ⟹ F = G⟧ ⟹ whenA C F = whenA C' G"
  by (simp add: whenA_def)

lemma unlessA_cong[fundef_cong]: "⟦C = C'; ¬ C' ⟹ F = G⟧ ⟹ unlessA C F = unlessA C' G"
  by (simp add: unlessA_def whenA_def)

lemma whenA_use[wp_split]:
  "(C ⟹ ∥P∥ F ∥Q∥ ⟨G⟩) ⟹ ∥λs. (C ⟶ P s) ∧ (¬ C ⟶ Q () s)∥ whenA C F ∥Q∥ ⟨whenA C G⟩"
  unfolding whenA_def by (wp silent_step)

lemma when_collect[wp_split]:
  "(C ⟹ ⦃P⦄ f ⦃Q⦄ ⟨F⟩) ⟹ ⦃λs. (C ⟶ P s) ∧ (¬ C ⟶ Q () s)⦄ when C f ⦃Q⦄ ⟨whenA C F⟩"
  by (cases C) (simp_all add: whenA_def annotator_strong silent_use return_wp)

lemma whenA_drops[wp_split]: "drops F f ⟹ drops (whenA C F) (when C f)"
  unfolding whenA_def when_def by wp

lemma whenA_merges[wp_split]: "merges F G H ⟹ merges (whenA C F) (whenA C G) (whenA C H)"
  unfolding whenA_def by (wp silent_step)

lemma whenA_asserts[wp_split]: "(C ⟹ asserts F f) ⟹ asserts (whenA C F) (when C f)"
  unfolding whenA_def when_def by (wp silent_step)

lemma unlessA_use[wp_split]:
  "(¬ C ⟹ ∥P∥ F ∥Q∥ ⟨G⟩) ⟹ ∥λs. (¬ C ⟶ P s) ∧ (C ⟶ Q () s)∥ unlessA C F ∥Q∥ ⟨unlessA C G⟩"
  unfolding unlessA_def by wpsimp

lemma unless_collect[wp_split]:
  "(¬ C ⟹ ⦃P⦄ f ⦃Q⦄ ⟨F⟩) ⟹ ⦃λs. (¬ C ⟶ P s) ∧ (C ⟶ Q () s)⦄ unless C f ⦃Q⦄ ⟨unlessA C F⟩"
  unfolding unlessA_def unless_def by wpsimp

lemma unlessA_drops[wp_split]: "drops F f ⟹ drops (unlessA C F) (unless C f)"
  unfolding unlessA_def unless_def by wp

lemma unlessA_merges[wp_split]: "merges F G H ⟹ merges (unlessA C F) (unlessA C G) (unlessA C H)"
  unfolding unlessA_def by wp

lemma unlessA_asserts[wp_split]: "(¬ C ⟹ asserts F f) ⟹ asserts (unlessA C F) (unless C f)"
  unfolding unlessA_def unless_def by wp

section ‹A branch on the state›

definition conditionA :: "('s ⇒ bool) ⇒ ('s, 'a) annotated ⇒ ('s, 'a) annotated ⇒ ('s, 'a) annotated" where
  "conditionA C F G ≡ λs. if C s then F s else G s"

lemma dropA_conditionA[simp]: "dropA (conditionA C F G) = condition C (dropA F) (dropA G)"
  by (simp add: conditionA_def condition_def dropA_def fun_eq_iff)

lemma afails_conditionA: "afails (conditionA C F G s) ⟷ (C s ⟶ afails (F s)) ∧ (¬ C s ⟶ afails (G s))"
  by (simp add: conditionA_def)

lemma conditionA_use[wp_split]:
  "⟦∥P∥ F ∥Q∥ ⟨F'⟩; ∥P'∥ G ∥Q∥ ⟨G'⟩⟧
   ⟹ ∥λs. (C s ⟶ P s) ∧ (¬ C s ⟶ P' s)∥ conditionA C F G ∥Q∥ ⟨conditionA C F' G'⟩"
  by (simp add: strong_annotator_iff afails_conditionA condition_def) blast

lemma conditionA_silent: "⦃⊤⦄ condition C f g = conditionA C (⦃⊤⦄ f) (⦃⊤⦄ g)"
  by (rule annotated_eqI) (simp_all add: afails_conditionA)

lemma condition_collect[wp_split]:
  "⟦⦃P⦄ f ⦃Q⦄ ⟨F⟩; ⦃P'⦄ g ⦃Q⦄ ⟨G⟩⟧ ⟹ ⦃λs. (C s ⟶ P s) ∧ (¬ C s ⟶ P' s)⦄ condition C f g ⦃Q⦄ ⟨conditionA C F G⟩"
  unfolding annotator_strong conditionA_silent by (rule conditionA_use)

lemma conditionA_drops[wp_split]: "⟦drops F f; drops G g⟧ ⟹ drops (conditionA C F G) (condition C f g)"
  by (simp add: drops_def)

lemma conditionA_merges[wp_split]:
  "⟦merges F F' F''; merges G G' G''⟧ ⟹ merges (conditionA C F G) (conditionA C F' G') (conditionA C F'' G'')"
  by (auto simp: merges_iff afails_conditionA)

lemma conditionA_asserts[wp_split]: "⟦asserts F f; asserts G g⟧ ⟹ asserts (conditionA C F G) (condition C f g)"
  by (simp add: asserts_def afails_conditionA condition_def)

section ‹Choice›

definition alternativeA :: "('s, 'a) annotated ⇒ ('s, 'a) annotated ⇒ ('s, 'a) annotated" where
  "alternativeA F G ≡ λs. ((dropA F ⊓ dropA G) s, afails (F s) ∨ afails (G s))"

lemma dropA_alternativeA[simp]: "dropA (alternativeA F G) = (dropA F ⊓ dropA G)"
  by (simp add: alternativeA_def dropA_def)

lemma afails_alternativeA[simp]: "afails (alternativeA F G s) ⟷ afails (F s) ∨ afails (G s)"
  by (simp add: alternativeA_def afails_def)

lemma alternativeA_use[wp_split]:
  "⟦∥P∥ F ∥Q∥ ⟨F'⟩; ∥P'∥ G ∥Q∥ ⟨G'⟩⟧ ⟹ ∥P and P'∥ alternativeA F G ∥Q∥ ⟨alternativeA F' G'⟩"
  by (simp add: strong_annotator_iff alternative_def)

lemma alternativeA_silent: "⦃⊤⦄ (f ⊓ g) = alternativeA (⦃⊤⦄ f) (⦃⊤⦄ g)"
  by (rule annotated_eqI) simp_all

lemma alternative_collect[wp_split]:
  "⟦⦃P⦄ f ⦃Q⦄ ⟨F⟩; ⦃P'⦄ g ⦃Q⦄ ⟨G⟩⟧ ⟹ ⦃P and P'⦄ f ⊓ g ⦃Q⦄ ⟨alternativeA F G⟩"
  unfolding annotator_strong alternativeA_silent by (rule alternativeA_use)

lemma alternativeA_drops[wp_split]: "⟦drops F f; drops G g⟧ ⟹ drops (alternativeA F G) (f ⊓ g)"
  by (simp add: drops_def)

lemma alternativeA_merges[wp_split]:
  "⟦merges F F' F''; merges G G' G''⟧ ⟹ merges (alternativeA F G) (alternativeA F' G') (alternativeA F'' G'')"
  by (auto simp: merges_iff)

lemma alternativeA_asserts[wp_split]: "⟦asserts F f; asserts G g⟧ ⟹ asserts (alternativeA F G) (f ⊓ g)"
  by (simp add: asserts_def alternative_def)

end
