(* Style: validE_valid, then hoare_post_impE with stronger result and exception assertions. Reuse is validE_NF. *)
theory Post_ImpE imports Model begin

definition rename :: "nat ⇒ nat ⇒ nat ⇒ (fault + unit) srv" where
  "rename a b l ≡ doE liftE (lock l); n ← resolve a; charge 10; liftE journal; liftE (stat n); liftE (link b n);
     whenE (a = b) (throwError NoEntry); liftE (owns l); liftE (commit l) odE"

lemma first[annotate]: "rename a b l ⦃valid_dir⦄"
  unfolding rename_def
  apply (rule validE_valid)
  apply (rule_tac Q'="λ_. valid_dir and held l" and E'="λ_. valid_dir and held l" in hoare_post_impE)
    apply simp
   apply simp
  apply (wpsimp wp: fs_wps)
  done

lemma plain: "⦃valid_dir and intact⦄ rename a b l ⦃λ_. intact⦄, ⦃λ_. intact⦄!"
  unfolding rename_def by (wpsimp wp: fs_wps)

lemma reuse: "⦃valid_dir and intact⦄ rename a b l ⦃λ_. intact⦄, ⦃λ_. intact⦄!"
  by wpA

end
