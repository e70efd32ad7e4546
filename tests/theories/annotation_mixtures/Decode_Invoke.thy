(* Style: a decoder with unlessE guards, simp with unlessE_whenE, and whenE_throwError_sp stepped forwards. Reuse is validE_NF. *)
theory Decode_Invoke imports Model begin

definition configure :: "nat ⇒ nat list ⇒ (err + nat) rtm" where
  "configure t args ≡ doE unlessE (length args ≥ 2) (throwError Unbound); c ← lookup t; preempt (args ! 0);
     b ← liftE (get_budget c); whenE (b > args ! 1) (throwError (Overrun b)); liftE (refill c (args ! 1)); liftE stamp; returnOk c odE"

lemma first[annotate]: "⦃valid_owners⦄ configure t args ⦃sc_at⦄, -"
  unfolding configure_def validE_R_def
  apply (simp add: unlessE_whenE split del: if_split)
  apply (rule hoare_strengthen_postE[where Q'=sc_at and E'="λ_. valid_owners"])
    apply (rule bindE_wp_fwd[OF whenE_throwError_sp])
    apply (wpsimp wp: sc_wps owners_wps)+
  done

lemma plain: "⦃valid_owners and steady⦄ configure t args ⦃λ_. steady⦄, ⦃λ_. steady⦄!"
  unfolding configure_def by (wpsimp wp: rt_wps)

lemma reuse: "⦃valid_owners and steady⦄ configure t args ⦃λ_. steady⦄, ⦃λ_. steady⦄!"
  by wpA

end
