(* Style: hoare_vcg_disj_lift carries "one of two locks" up to a test of the state. Reuse is a triple. *)
theory Disj_Lift imports Model begin

definition flush_either :: "nat ⇒ nat ⇒ nat srv" where
  "flush_either a b ≡ do journal; n ← creat; store n 2; mine ← gets (held a);
     commit (if mine then a else b); journal; return (if mine then a else b) od"

lemma first[annotate]: "⦃λs. held a s ∨ held b s⦄ flush_either a b ⦃held⦄"
  unfolding flush_either_def
  apply (rule bind_wp_fwd_skip, wpsimp wp: hoare_vcg_disj_lift held_wps)
  apply (rule bind_wp_fwd[where Q'="λn s. node_at n s ∧ (held a s ∨ held b s)"])
   apply (wpsimp wp: hoare_vcg_disj_lift fs_wps)
  apply (rule bind_wp_fwd[where Q'="λ_ s. held a s ∨ held b s"])
   apply (wpsimp wp: hoare_vcg_disj_lift held_wps)
  apply (wpsimp wp: held_wps split_del: if_split)
  apply auto
  done

lemma plain: "⦃λs. intact s ∧ (held a s ∨ held b s)⦄ flush_either a b ⦃λ_. intact⦄"
  unfolding flush_either_def
  apply (rule bind_wp_fwd_skip, wpsimp wp: hoare_vcg_disj_lift held_wps)
  apply (rule bind_wp_fwd[where Q'="λn s. intact s ∧ node_at n s ∧ (held a s ∨ held b s)"])
   apply (wpsimp wp: hoare_vcg_disj_lift fs_wps)
  apply (rule bind_wp_fwd[where Q'="λ_ s. intact s ∧ (held a s ∨ held b s)"])
   apply (wpsimp wp: hoare_vcg_disj_lift held_wps)
  apply (wpsimp split_del: if_split)
  apply auto
  done

lemma reuse: "⦃λs. intact s ∧ (held a s ∨ held b s)⦄ flush_either a b ⦃λ_. intact⦄"
  by wpA

end
