(* Style: get names the state, and a put of an update of it is unfolded by simp. Reuse is validNF. *)
theory Get_Put imports Model begin

definition chdir :: "nat ⇒ nat ⇒ unit srv" where
  "chdir n l ≡ do lock l; s0 ← get; put (s0⦇cwd := n⦈); journal; c ← gets cwd; stat c; store c 0; commit l; link 0 c od"

lemma first[annotate]: "⦃valid_dir and node_at n⦄ chdir n l ⦃λ_. valid_dir and held l⦄"
  unfolding chdir_def
  apply (rule bind_wp_fwd[where Q'="λ_. valid_dir and node_at n and held l"], wpsimp wp: fs_wps)
  apply (rule bind_wp[OF _ get_sp])
  apply (rule_tac Q'="λ_ s. valid_dir s ∧ node_at n s ∧ held l s ∧ cwd s = n" in bind_wp_fwd)
   apply (wpsimp simp: pred_defs)
  apply (rule bind_wp_fwd_skip, wpsimp wp: fs_wps cwd_wps)
  apply (wpsimp wp: fs_wps)
  done

lemma plain: "⦃intact and valid_dir and node_at n⦄ chdir n l ⦃λ_. intact⦄!"
  by (auto simp: chdir_def op_defs pred_defs validNF_iff valid_iff no_fail_def in_monad snd_monad)

lemma "⦃intact and valid_dir and node_at n⦄ chdir n l ⦃λ_. intact⦄!"
  by wpA (* error: intact (s⦇cwd := n⦈) is needed before the statement *)

lemma intact_cwd: "intact (s⦇cwd := n⦈) = intact s"
  by (simp add: intact_def)

lemma reuse: "⦃intact and valid_dir and node_at n⦄ chdir n l ⦃λ_. intact⦄!"
  by (wpA simp: intact_cwd)

end
