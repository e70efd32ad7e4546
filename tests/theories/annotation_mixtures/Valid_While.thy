(* Style: valid_whileLoop by rule_tac on a loop over a pair, with the invariant about its first part. Reuse is an exception triple of a caller. *)
theory Valid_While imports Model begin

definition chain_scs :: "nat ⇒ nat rtm" where
  "chain_scs n ≡ do c ← new_sc; stamp;
     (d, k) ← whileLoop (λ(d, k) s. k < n) (λ(d, k). do refill d k; e ← new_sc; bind_sc k d; return (e, k + 1) od) (c, 0);
     refill d 1; stamp; return d od"
definition sys_chain :: "nat ⇒ (err + nat) rtm" where "sys_chain n ≡ doE preempt n; liftE (chain_scs n) odE"

lemma first[annotate]: "⦃valid_owners⦄ chain_scs n ⦃λd. sc_at d and valid_owners⦄"
  unfolding chain_scs_def
  apply (rule bind_wp_fwd[where Q'="λc. sc_at c and valid_owners"], wpsimp wp: rt_wps)
  apply (rule bind_wp_fwd_skip, wpsimp wp: rt_wps)
  apply (rule bind_wp_fwd[where Q'="λr. sc_at (fst r) and valid_owners"])
   apply (rule_tac I="λr. sc_at (fst r) and valid_owners" in valid_whileLoop)
     apply (wpsimp wp: rt_wps)+
  done

lemma plain: "⦃steady and valid_owners⦄ sys_chain n ⦃λ_. steady⦄, ⦃λ_. steady⦄"
  unfolding sys_chain_def chain_scs_def by (wpsimp wp: rt_wps whileLoop_wp[where I="λr. steady and sc_at (fst r)"])

lemma reuse: "⦃steady and valid_owners⦄ sys_chain n ⦃λ_. steady⦄, ⦃λ_. steady⦄"
  by wpA

end
