(* Style: a forward step on an optional read, then case_tac with simp_all and one script for both arms. Reuse is equiv_valid. *)
theory Option_Tac_Lift imports Model begin

definition ensure_sc :: "nat ⇒ nat rtm" where
  "ensure_sc t ≡ do stamp; r ← get_owner t; c ← (case r of None ⇒ new_sc | Some c ⇒ return c); arm t; b ← get_budget c; refill c (b + 1); bind_sc t c; return b od"

lemma first[annotate]: "ensure_sc t ⦃valid_owners⦄"
  unfolding ensure_sc_def
  apply (rule bind_wp_fwd_skip, wp owners_wps)
  apply (rule_tac Q'="λr s. valid_owners s ∧ (∀c. r = Some c ⟶ sc_at c s)" in bind_wp_fwd)
   apply (wpsimp wp: get_owner_sc)
  apply (rename_tac r, case_tac r; simp; wpsimp wp: rt_wps)
  done

lemma plain: "quiet valid_owners (ensure_sc t)"
  unfolding ensure_sc_def by (wpsimp wp: rt_wps get_owner_wp simp: valid_ownersD)

lemma reuse: "quiet valid_owners (ensure_sc t)"
  by wpA

end
