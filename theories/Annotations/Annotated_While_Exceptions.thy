theory Annotated_While_Exceptions
  imports Annotated_Loops
begin

section ‹While loops that may throw›

text ‹The annotated form of whileLoopE and whileLoopE_inv. As there, the value that passes from round to round is a sum,
  and an exception ends the loop.›
definition whileLoopEA :: "('r ⇒ 's ⇒ bool) ⇒ ('r ⇒ ('s, 'e + 'r) annotated) ⇒ 'r ⇒ ('s, 'e + 'r) annotated" where
  "whileLoopEA C B r ≡ whileLoopA (λv s. case v of Inl e ⇒ False | Inr r ⇒ C r s)
                                  (λv. case v of Inl e ⇒ ⦃⊤⦄ throwError e | Inr r ⇒ B r) (Inr r)"

lemma whileLoopEA_use[wpA_loop]:
  assumes round: "⋀r. ∥λs. I r s ∧ C r s∥ B r ∥outcome E I∥ ⟨B' r⟩" and exit: "⋀r s. ⟦I r s; ¬ C r s⟧ ⟹ Q r s"
  shows "∥I r∥ whileLoopEA C (λr. B r) r ∥outcome E Q∥ ⟨whileLoopEA C B' r⟩"
  unfolding whileLoopEA_def
  apply (rule whileLoopA_use[where I="outcome E I" and r="Inr r", unfolded outcome_simps])
   subgoal for v by (cases v) (simp add: strong_annotator_iff, simp add: round)
  subgoal for v by (cases v) (simp_all add: exit)
  done

lemma whileLoopEA_silent: "⦃⊤⦄ whileLoopE C B r = whileLoopEA C (λr. ⦃⊤⦄ B r) r"
  by (simp add: whileLoopE_def whileLoopEA_def whileLoopA_silent lift_def silent_sum)

lemma whileLoopE_collect[wpA_loop]:
  "⟦⋀r. ⦃λs. I r s ∧ C r s⦄ B r ⦃outcome E I⦄ ⟨B' r⟩; ⋀r s. ⟦I r s; ¬ C r s⟧ ⟹ Q r s⟧
   ⟹ ⦃I r⦄ whileLoopE C (λr. B r) r ⦃outcome E Q⦄ ⟨whileLoopEA C B' r⟩"
  unfolding annotator_strong whileLoopEA_silent by (rule whileLoopEA_use)

lemma whileLoopE_inv_collect[wp_split]:
  "⟦⋀r. ⦃λs. I r s ∧ C r s⦄ B r ⦃outcome E I⦄ ⟨B' r⟩; ⋀r s. ⟦I r s; ¬ C r s⟧ ⟹ Q r s⟧
   ⟹ ⦃I r⦄ whileLoopE_inv C (λr. B r) r I R ⦃outcome E Q⦄ ⟨whileLoopEA C B' r⟩"
  unfolding whileLoopE_inv_def by (rule whileLoopE_collect)

lemma whileLoopEA_drops[wp_split]: "(⋀r. drops (B r) (b r)) ⟹ drops (whileLoopEA C (λr. B r) r) (whileLoopE C b r)"
  unfolding whileLoopEA_def whileLoopE_def lift_def[abs_def] by wp

lemma whileLoopEA_merges[wp_split]:
  "(⋀r. merges (F r) (G r) (H r)) ⟹ merges (whileLoopEA C (λr. F r) r) (whileLoopEA C G r) (whileLoopEA C H r)"
  unfolding whileLoopEA_def by (wp silent_step)

lemma whileLoopEA_asserts[wp_split]:
  "(⋀r. asserts (B r) (b r)) ⟹ asserts (whileLoopEA C (λr. B r) r) (whileLoopE C b r)"
  unfolding whileLoopEA_def whileLoopE_def lift_def[abs_def] by (wp silent_step)

end
