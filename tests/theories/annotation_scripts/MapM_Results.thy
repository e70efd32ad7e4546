(* Style: mapM_set gives a fact about each result of one loop, which a second loop consumes. Reuse is a triple. *)
theory MapM_Results imports Model begin

definition prealloc :: "nat list ⇒ nat ⇒ nat list srv" where
  "prealloc ks l ≡ do lock l; ns ← mapM (λ_. creat) ks; journal; mapM_x (λn. do store n 0; commit l od) ns;
     unlock l; return ns od"

lemma creats: "⦃⊤⦄ mapM (λ_. creat) ks ⦃λns s. ∀n ∈ set ns. node_at n s⦄"
  by (induct ks) (wpsimp wp: node_wps mapM_wp' simp: mapM_Cons mapM_Nil | assumption)+

lemma first[annotate]: "⦃⊤⦄ prealloc ks l ⦃λns s. ∀n ∈ set ns. node_at n s⦄"
  unfolding prealloc_def
  apply (rule bind_wp_fwd[where Q'="λ_. held l"], wpsimp wp: fs_wps)
  apply (rule bind_wp_fwd[where Q'="λns s. held l s ∧ (∀n ∈ set ns. node_at n s)"])
   apply (rule hoare_pre, rule hoare_vcg_conj_lift[OF mapM_wp' creats], rule held_wps, simp)
  apply (rule bind_wp_fwd_skip, wpsimp wp: fs_wps)
  apply (rule bind_wp_fwd_skip, rule mapM_x_wp', wpsimp wp: fs_wps)
  apply (wpsimp wp: fs_wps)
  done

lemma plain: "prealloc ks l ⦃intact⦄"
  unfolding prealloc_def
  apply (rule bind_wp_fwd[where Q'="λ_. intact and held l"], wpsimp wp: fs_wps)
  apply (rule bind_wp_fwd[where Q'="λns s. (intact s ∧ held l s) ∧ (∀n ∈ set ns. node_at n s)"])
   apply (rule hoare_pre, rule hoare_vcg_conj_lift[OF mapM_wp' creats], wpsimp wp: held_wps, simp)
  apply (rule bind_wp_fwd_skip, wpsimp wp: fs_wps)
  apply (rule bind_wp_fwd_skip, rule mapM_x_wp', wpsimp wp: fs_wps)
  apply wpsimp
  done

lemma reuse: "prealloc ks l ⦃intact⦄"
  by wpA

end
