(* Style: hoare_allI and hoare_impI open a postcondition about every member of a list. Reuse is no_fail with a loop. *)
theory All_Intro imports Model begin

definition survey :: "nat list ⇒ nat ⇒ unit rtm" where
  "survey cs t ≡ do stamp; arm t; d ← new_sc; bs ← mapM get_budget cs; refill d (length bs); stamp od"

lemma first[annotate]: "⦃λs. ∀c ∈ set cs. sc_at c s⦄ survey cs t ⦃λ_ s. ∀c. c ∈ set cs ⟶ sc_at c s⦄"
  apply (rule hoare_allI)
  apply (case_tac "c ∈ set cs"; simp)
   apply (unfold survey_def)
   apply (wpsimp wp: sc_keep mapM_wp')+
  done

lemma plain: "no_fail (λs. ∀c ∈ set cs. sc_at c s) (survey cs t)"
  unfolding survey_def by (wpsimp wp: rt_wps no_fail_mapM_wp[where P=sc_at] hoare_vcg_ball_lift)

lemma reuse: "no_fail (λs. ∀c ∈ set cs. sc_at c s) (survey cs t)"
  by wpA

end
