(* Style: state_select and stateAssert give facts that the precondition lacks; an unfolded predicate is folded again. Reuse is a triple. *)
theory State_Select imports Model begin

definition recover :: "nat ⇒ nat ⇒ unit srv" where
  "recover n l ≡ do state_select {(s, t). t = s⦇nodes := insert n (nodes s), serial := 0⦈}; journal;
     stateAssert (held l) []; m ← creat; store n m; commit l; store m n; link 0 m od"

lemma first[annotate]: "⦃valid_dir⦄ recover n l ⦃λ_. valid_dir and node_at n and held l⦄"
  unfolding recover_def
  apply (rule bind_wp[where Q'="λ_ s. valid_dir s ∧ n ∈ nodes s"])
   apply (fold node_at_def)
   apply (rule bind_wp_fwd_skip, wpsimp wp: fs_wps)
   apply (wpsimp wp: fs_wps)
  apply (wpsimp simp: pred_defs)
  done

lemma plain: "⦃valid_dir and intact⦄ recover n l ⦃λ_. intact⦄"
  unfolding recover_def
  apply (rule bind_wp[where Q'="λ_. intact and node_at n"])
   apply (rule bind_wp_fwd_skip, wpsimp wp: fs_wps)
   apply (wpsimp wp: fs_wps)
  apply (wpsimp simp: pred_defs)
  done

lemma reuse: "⦃valid_dir and intact⦄ recover n l ⦃λ_. intact⦄"
  by wpA (simp add: intact_def)

end
