theory Annotation_Assuming
  imports Annotated_Entry
begin

text ‹How a judgement other than the triple, such as no_fail or equiv_valid, comes to assume stored assertions.›

section ‹A program that assumes its assertions›

text ‹The plain program of F, from the states where its assertions hold. From any other it has no result and does not
  fail, so that there is nothing to prove about it.›
definition assumingA :: "('s, 'a) annotated ⇒ ('s, 'a) nondet_monad" where
  "assumingA F ≡ λs. if afails (F s) then ({}, False) else dropA F s"

lemma asserts_assumingA: "asserts F (assumingA F)" by (simp add: asserts_def assumingA_def)
lemma asserts_dropped: "dropA F = f ⟹ asserts F f" by (simp add: asserts_def)
lemma valid_assumingA: "∥P∥ F ∥Q∥ ⟹ ⦃P⦄ assumingA F ⦃Q⦄" by (simp add: annotation_iffs assumingA_def)
lemma step_linkD: "⟦step_link A K' W S; A s; K' s⟧ ⟹ W s ∧ S s" by (simp add: step_link_def)
lemma validA_dropped: "⟦dropA F = f; ⦃P⦄ f ⦃Q⦄⟧ ⟹ ∥P∥ F ∥Q∥ ⟨⦃P⦄ f⟩" by (simp add: annotation_iffs)

section ‹Judgements that look only at runs›

text ‹J takes a precondition and a program. It looks at runs if it depends only on what the program does from the states
  of the precondition, and asks nothing where the program has no result and does not fail. So J P f follows from J W g
  when, from each state of P, f either does nothing or does what g does from a state of W.›
definition looks_at_runs :: "(('s ⇒ bool) ⇒ ('s, 'a) nondet_monad ⇒ bool) ⇒ bool" where
  "looks_at_runs J ≡
     ∀P f W g. ((∃s. P s) ⟶ J W g) ⟶ (∀s. P s ⟶ f s = ({}, False) ∨ (W s ∧ f s = g s)) ⟶ J P f"

lemma looks_at_runsI:
  assumes vacuous: "⋀f. J ⊥ f"
      and transfer: "⋀P f W g. ⟦J W g; ⋀s. ⟦P s; f s ≠ ({}, False)⟧ ⟹ W s ∧ f s = g s⟧ ⟹ J P f"
  shows "looks_at_runs J"
  unfolding looks_at_runs_def
proof (intro allI impI)
  fix P f W g
  assume "(∃s. P s) ⟶ J W g" and "∀s. P s ⟶ f s = ({}, False) ∨ (W s ∧ f s = g s)"
  then show "J P f" by (cases "∃s. P s") (rule transfer[of W g], blast, blast, rule transfer[OF vacuous], blast)
qed

text ‹For a judgement about one run at a time. R says what it asks of the outcome from a state.›
lemma looks_at_runs_pointwise:
  assumes "⋀P f. J P f ⟷ (∀s. P s ⟶ R s (f s))" and "⋀s. R s ({}, False)"
  shows "looks_at_runs J"
  unfolding looks_at_runs_def assms(1) using assms(2) by metis

lemma looks_at_runsD:
  "⟦looks_at_runs J; ⋀s. P s ⟹ J W g; ⋀s. P s ⟹ f s = ({}, False) ∨ (W s ∧ f s = g s)⟧ ⟹ J P f"
  unfolding looks_at_runs_def by (drule spec[where x=P], drule spec[where x=f]) blast

lemma runs_annotation: "⟦looks_at_runs J; ⦃P⦄ f ⊑ F; J P (assumingA F)⟧ ⟹ J P f"
  by (erule (1) looks_at_runsD) (simp add: stronger_iff assumingA_def)

lemma runs_part: "⟦looks_at_runs J; asserts F g; J P g⟧ ⟹ J P (assumingA F)"
  by (erule (1) looks_at_runsD) (simp add: asserts_def assumingA_def)

lemma runs_step: "⟦looks_at_runs J; J W f; step_link A K' W S⟧ ⟹ J A (assumingA (⦃K'⦄ f))"
  by (erule (1) looks_at_runsD) (simp add: step_link_def assumingA_def)

lemma runs_entry: "⟦looks_at_runs J; J W (assumingA F); step_link A K' W S⟧ ⟹ J A (assumingA (assertA K' F))"
  by (erule (1) looks_at_runsD) (simp add: step_link_def assumingA_def)

lemma runs_call: "⟦looks_at_runs J; J W f; step_link A K' W S⟧ ⟹ J A (assumingA (⦃K'⦄ f ⋈ F))"
  by (erule (1) looks_at_runsD) (simp add: step_link_def assumingA_def)

lemma runs_pure: "⟦looks_at_runs J; ⋀s. P s ⟹ C; C ⟹ J P f⟧ ⟹ J P f"
  by (erule looks_at_runsD[where W=P and g=f]) blast+

text ‹The judgements in which wpA may assume assertions. To add one, prove that it looks at runs.›
named_theorems wpA_judgement

lemma valid_looks_at_runs[wpA_judgement]: "looks_at_runs (λP f. ⦃P⦄ f ⦃Q⦄)"
  by (rule looks_at_runs_pointwise[where R="λs run. ∀r t. (r, t) ∈ fst run ⟶ Q r t"]) (auto simp: valid_iff)

lemma validE_looks_at_runs[wpA_judgement]: "looks_at_runs (λP f. ⦃P⦄ f ⦃Q⦄, ⦃E⦄)"
  unfolding validE_def by (rule valid_looks_at_runs)

lemma no_fail_looks_at_runs[wpA_judgement]: "looks_at_runs (λP f. no_fail P f)"
  by (rule looks_at_runs_pointwise[where R="λs run. ¬ snd run"]) (simp_all add: no_fail_def)

lemma validNF_looks_at_runs[wpA_judgement]: "looks_at_runs (λP f. ⦃P⦄ f ⦃Q⦄!)"
  by (rule looks_at_runs_pointwise[where R="λs run. ¬ snd run ∧ (∀r t. (r, t) ∈ fst run ⟶ Q r t)"])
     (simp_all add: validNF_iff)

lemma validE_NF_looks_at_runs[wpA_judgement]: "looks_at_runs (λP f. ⦃P⦄ f ⦃Q⦄, ⦃E⦄!)"
  unfolding validE_NF_alt_def by (rule validNF_looks_at_runs)

lemma equiv_valid_looks_at_runs[wpA_judgement]: "looks_at_runs (λP f. equiv_valid I A B P f)"
proof (rule looks_at_runsI, simp add: equiv_valid_def, rule equiv_validI)
  fix P f W g s t r s' q t'
  assume known: "equiv_valid I A B W g" and same: "⋀s. ⟦P s; f s ≠ ({}, False)⟧ ⟹ W s ∧ f s = g s"
     and "P s" "P t" "I s t" "A s t" "(r, s') ∈ fst (f s)" "(q, t') ∈ fst (f t)"
  moreover from calculation have "W s ∧ f s = g s" and "W t ∧ f t = g t" by (intro same; force)+
  ultimately show "r = q ∧ I s' t' ∧ B s' t'" by (intro equiv_validD[OF known, where s=s and t=t]) simp_all
qed

end
