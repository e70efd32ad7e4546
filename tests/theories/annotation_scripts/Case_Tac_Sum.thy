(* Style: a throwing call in a plain do block, with case_tac on the sum it returns. Reuse is no_fail. *)
theory Case_Tac_Sum imports Model begin

definition open_or_create :: "nat ⇒ nat ⇒ nat srv" where
  "open_or_create k l ≡ do lock l; r ← resolve k;
     case r of Inl e ⇒ do n ← creat; link k n; stat n; owns l; return n od
             | Inr n ⇒ do journal; stat n; unlock l; return n od od"

lemma resolve_sum: "⦃valid_dir and held l⦄ resolve k ⦃λr s. held l s ∧ (∀n. r = Inr n ⟶ node_at n s)⦄"
  unfolding resolve_def by (auto simp: valid_iff in_monad valid_dirD split: option.splits)

lemma first[annotate]: "⦃valid_dir⦄ open_or_create k l ⦃node_at⦄"
  unfolding open_or_create_def
  apply (rule bind_wp)
   apply (rule bind_wp[OF _ resolve_sum[where l=l]])
   apply (rename_tac r)
   apply (case_tac r; simp)
    apply (rule hoare_post_add[where Q'="λ_. held l"])
    apply (wpsimp wp: fs_wps)+
  done

lemma plain: "no_fail valid_dir (open_or_create k l)"
  by (auto simp: open_or_create_def op_defs pred_defs no_fail_def in_monad snd_monad split: option.splits sum.splits)

lemma reuse: "no_fail valid_dir (open_or_create k l)"
  by wpA

end
