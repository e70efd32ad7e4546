(* [annotate] leaves the script as it is, whatever kind it is. *)
theory Scripts
  imports Locks
begin

definition job :: "nat ⇒ unit kernel" where
  "job n ≡ do toggle; m ← add n; add m; toggle od"

abbreviation expected :: "nat ⇒ (state, unit) annotated" where
  "expected n ≡ doA ⦃idle⦄ toggle; m ← ⦃held⦄ add n; ⦃held⦄ add m; ⦃held⦄ toggle odA"

lemma by_wp[annotate]: "job n ⦃idle⦄" unfolding job_def by (wp lock_rules)
lemma "by_wp_ann n = expected n" by (fact by_wp_ann_def)

lemma by_simp_unfolding[annotate]: "job n ⦃idle⦄" by (wpsimp wp: lock_rules simp: job_def)
lemma "by_simp_unfolding_ann n = expected n" by (fact by_simp_unfolding_ann_def)

lemma by_hand[annotate]: "job n ⦃idle⦄"
  unfolding job_def
  apply (rule bind_wp_fwd, rule lock_rules)
  apply (rule bind_wp_fwd, rule lock_rules)
  apply (rule bind_wp, rule lock_rules(2))
  apply (rule lock_rules)
  done
lemma "by_hand_ann n = expected n" by (fact by_hand_ann_def)

lemma structured[annotate]: "job n ⦃idle⦄"
proof -
  have rest: "⦃held⦄ do add m; toggle od ⦃λ_. idle⦄" for m by (wp lock_rules)
  show ?thesis unfolding job_def by (wp rest lock_rules)
qed
lemma "structured_ann n = expected n" by (fact structured_ann_def)

(* The script asks for more in the middle than the later steps need, and in other words. *)
lemma in_other_words[annotate]: "⦃λs. ¬ locked s⦄ job n ⦃λ_. idle⦄"
  unfolding job_def
  apply (rule_tac Q'="λ_ s. locked s" in bind_wp_fwd)
   apply (wpsimp simp: toggle_def)
  apply (wp lock_rules)
  apply (simp add: held_def)
  done
lemma "⦃intact and (λs. ¬ locked s)⦄ job n ⦃λ_. intact⦄" by wpA (* output: used in_other_words_ann *)

(* It unfolds the callees; the annotation is still over the function's own steps. *)
lemma unfolded_callees[annotate]: "job n ⦃λs. P (locked s)⦄"
  unfolding job_def toggle_def add_def by wpsimp
lemma "dropA (unfolded_callees_ann P n) = job n" by (fact unfolded_callees_ann_drop)

lemma with_premise[annotate]: "0 < n ⟹ job n ⦃idle⦄" unfolding job_def by (wp lock_rules)
lemma "0 < n ⟹ ⦃idle⦄ job n ⦃λ_. idle⦄ ⟨with_premise_ann n⟩" by (fact with_premise_ann_annotator)

definition throwing :: "nat ⇒ (nat + unit) kernel" where
  "throwing n ≡ doE liftE toggle; check n; liftE poke; liftE toggle odE"

lemma throwing_idle[annotate]: "⦃idle⦄ throwing n ⦃λ_. idle⦄,-" unfolding throwing_def by (wp lock_rules)
lemma "⦃intact and idle⦄ throwing n ⦃λ_. intact⦄,⦃λ_. intact⦄" by wpA
lemma "⦃intact⦄ throwing n ⦃λ_. intact⦄,⦃λ_. intact⦄" by wpA (* error: for want of idle *)

(* Where there is no annotation to be had, the lemma stands. *)
lemma no_triple[annotate]: "empty_fail toggle" unfolding toggle_def by wp (* warning: not a Hoare triple *)
lemma [annotate]: "job n ⦃idle⦄" by (fact by_wp) (* warning: no name *)

definition count_to :: "nat ⇒ nat kernel" where "count_to n ≡ whileLoop (λi _. i < n) (λi. return (Suc i)) 0"
lemma counted: "⦃⊤⦄ count_to n ⦃λi _. i = n⦄"
  unfolding count_to_def by (wpsimp wp: whileLoop_wp[where I="λi _. i ≤ n"])
lemma cited[annotate]: "⦃⊤⦄ count_to n ⦃λi _. i = n⦄" by (fact counted)
print_annotations count_to (* output: whileLoopA *)
lemma "⦃⊤⦄ count_to 1 ⦃λi _. i = 1⦄" by (rule cited)

(* A script that rests on the definitions of its assertions, and one that unfolds what a loop calls. *)
definition lock :: "unit kernel" where "lock ≡ do modify (λs. s⦇locked := True⦈); modify (λs. s⦇total := 0⦈) od"
lemma lock_held[annotate]: "⦃⊤⦄ lock ⦃λ_. held⦄" unfolding lock_def by (wpsimp simp: held_def)
print_annotations lock (* output: lock_held_ann *)

definition step_up :: "nat ⇒ nat kernel" where "step_up i ≡ return (Suc i)"
definition climb :: "nat ⇒ nat kernel" where "climb n ≡ whileLoop (λi _. i < n) step_up 0"
lemma climbed[annotate]: "⦃⊤⦄ climb n ⦃λi _. i = n⦄"
  unfolding climb_def step_up_def by (wpsimp wp: whileLoop_wp[where I="λi _. i ≤ n"])
print_annotations climb (* output: Suc r ≤ n *)

end
