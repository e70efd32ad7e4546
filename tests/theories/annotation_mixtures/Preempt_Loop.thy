(* Style: mapME_x_inv_wp through validE_valid, with a preemption point in the body and a plain triple as the lemma. Reuse is validE_R. *)
theory Preempt_Loop imports Model begin

definition revoke :: "nat ⇒ nat list ⇒ (err + unit) rtm" where
  "revoke t us ≡ doE c ← lookup t; liftE stamp; mapME_x (λu. doE liftE (refill c u); liftE (bind_sc u c); preempt u odE) us;
     liftE (disarm t); liftE (refill c 0); liftE (bind_sc t c) odE"

lemma first[annotate]: "revoke t us ⦃valid_owners⦄"
  unfolding revoke_def
  apply (rule validE_valid)
  apply (rule bindE_wp_fwd[where Q'="λc. valid_owners and sc_at c"], wpsimp wp: rt_wps)
  apply (rule bindE_wp_fwd_skip, wpsimp wp: rt_wps)
  apply (rename_tac c u)
  apply (rule_tac Q'="λ_. valid_owners and sc_at c" in bindE_wp_fwd)
   apply (rule hoare_post_impE[rotated 2], rule valid_validE, rule validE_valid, rule mapME_x_wp')
     apply (wpsimp wp: rt_wps)+
  done

lemma plain: "⦃steady and valid_owners⦄ revoke t us ⦃λ_. steady⦄, -"
  unfolding revoke_def by (wpsimp wp: rt_wps mapME_x_wp')

lemma reuse: "⦃steady and valid_owners⦄ revoke t us ⦃λ_. steady⦄, -"
  by wpA

end
