(* Style: a handler that rethrows, reached by bindE_wp_fwd and validE_R_def. Reuse is an exception triple. *)
theory Handle_Chain imports Model begin

definition write_path :: "nat ⇒ nat ⇒ (fault + nat) srv" where
  "write_path k l ≡ doE liftE (lock l);
     n ← resolve k <handle> (λe. case e of NoEntry ⇒ liftE creat | Quota u ⇒ throwError e);
     (charge 5 <handle> (λe. doE liftE (store n 0); liftE (commit l); charge 50 odE));
     liftE (store n 7); liftE (commit l); returnOk n odE"

lemma first[annotate]: "⦃valid_dir⦄ write_path k l ⦃λn. node_at n and held l⦄, -"
  unfolding write_path_def validE_R_def
  apply (rule bindE_wp_fwd[where Q'="λ_. valid_dir and held l"], wpsimp wp: fs_wps)
  apply (rule bindE_wp_fwd[where Q'="λn. node_at n and held l"])
   apply (rule hoare_pre, rule handleE_wp)
     apply (wpsimp wp: fs_wps)+
  done

lemma plain: "⦃valid_dir and intact⦄ write_path k l ⦃λ_. intact⦄, ⦃λ_. intact⦄"
  unfolding write_path_def by (wpsimp wp: fs_wps)

lemma reuse: "⦃valid_dir and intact⦄ write_path k l ⦃λ_. intact⦄, ⦃λ_. intact⦄"
  by wpA

end
