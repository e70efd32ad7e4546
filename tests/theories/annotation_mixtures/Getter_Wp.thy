(* Style: a getter is given its exact wp rule, and the fact about its result comes from a dest rule at the end. Reuse is a triple. *)
theory Getter_Wp imports Model begin

definition unbind_timer :: "nat ⇒ nat ⇒ unit rtm" where
  "unbind_timer t u ≡ do stamp; r ← get_owner t; c ← assert_opt r; disarm t; b ← get_budget c; refill c (b + 2); bind_sc u c; stamp od"

lemma owner_frame: "stamp ⦃λs. P (owner s)⦄" unfolding ops by wpsimp

lemma first[annotate]: "unbind_timer t u ⦃valid_owners⦄"
  unfolding unbind_timer_def
  apply (rule bind_wp_fwd_skip, wp owners_wps)
  apply (wp sc_keep owners_wps get_owner_wp)
  apply (fastforce dest: valid_ownersD)
  done

lemma plain: "⦃steady and valid_owners⦄ unbind_timer t u ⦃λ_. steady⦄"
  unfolding unbind_timer_def by (wpsimp wp: rt_wps get_owner_wp hoare_vcg_imp_lift owner_frame simp: valid_ownersD)

lemma reuse: "⦃steady and valid_owners⦄ unbind_timer t u ⦃λ_. steady⦄"
  by wpA

end
