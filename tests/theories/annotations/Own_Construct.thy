(* A construct takes part through five rules, with no C++; without them it is one step. *)
theory Own_Construct
  imports Locks
begin

definition twice :: "unit kernel ⇒ unit kernel" where "twice m ≡ do m; m od"
definition job :: "unit kernel" where "job ≡ do toggle; twice (do poke; poke od); toggle od"

lemma twice_inv: "m ⦃P⦄ ⟹ twice m ⦃P⦄" unfolding twice_def by wp

lemma as_one_step[annotate]: "job ⦃idle⦄" unfolding job_def by (wp lock_rules twice_inv)
lemma "as_one_step_ann = doA ⦃idle⦄ toggle; ⦃held⦄ twice (do poke; poke od); ⦃held⦄ toggle odA"
  by (fact as_one_step_ann_def)

definition twiceA :: "(state, unit) annotated ⇒ (state, unit) annotated" where "twiceA F ≡ doA F; F odA"

lemma twice_rules[wp_split]:
  "⦃P⦄ m ⦃λ_. P⦄ ⟨F⟩ ⟹ ⦃P⦄ twice m ⦃λ_. P⦄ ⟨twiceA F⟩"
  "∥P∥ F ∥λ_. P∥ ⟨G⟩ ⟹ ∥P∥ twiceA F ∥λ_. P∥ ⟨twiceA G⟩"
  "drops F m ⟹ drops (twiceA F) (twice m)"
  "merges F G H ⟹ merges (twiceA F) (twiceA G) (twiceA H)"
  "asserts F m ⟹ asserts (twiceA F) (twice m)"
  unfolding twice_def twiceA_def by wp+

definition job' :: "unit kernel" where "job' ≡ do toggle; twice (do poke; poke od); toggle od"

lemma inside[annotate]: "job' ⦃idle⦄" unfolding job'_def by (wp lock_rules twice_inv)
lemma "inside_ann = doA ⦃idle⦄ toggle; twiceA (doA ⦃held⦄ poke; ⦃held⦄ poke odA); ⦃held⦄ toggle odA"
  by (fact inside_ann_def)

lemma job'_intact[annotate]: "⦃intact and idle⦄ job' ⦃λ_. intact⦄" by wpA
merge_annotations both from inside_ann job'_intact_ann
asserted checked from both

end
