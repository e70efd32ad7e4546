(* Style: an existential postcondition, with hoare_exI giving a bound result as witness. Reuse is equiv_valid. *)
theory Ex_Witness imports Model begin

definition probe :: "nat ⇒ nat srv" where
  "probe l ≡ do journal; n ← creat; lock l; v ← load n; store n (v + 1); w ← load n; unlock l; return (v + w) od"

lemma first[annotate]: "⦃⊤⦄ probe l ⦃λ_ s. ∃m. node_at m s⦄"
  unfolding probe_def
  apply (rule bind_wp_fwd_skip, wp)
  apply (rule bind_wp_fwd[OF node_wps(8)])
  apply (rename_tac n)
  apply (rule_tac x=n in hoare_exI)
  apply (wpsimp wp: node_wps)
  done

lemma plain: "noleak ⊤ (probe l)"
  unfolding probe_def by (wpsimp wp: fs_wps)

lemma reuse: "noleak ⊤ (probe l)"
  by wpA

end
