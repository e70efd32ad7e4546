(* Style: simp with split_del and if_cong, then hoare_if by hand on a test of a result. Reuse is a triple. *)
theory Split_Del_Cong imports Model begin

definition append_rec :: "nat ⇒ nat ⇒ nat ⇒ unit srv" where
  "append_rec k l d ≡ do lock l; v ← load d; n ← (if v = 0 then creat else return d); journal;
     if v < 8 then do store n (v + 1); commit l od else store n 0; link k n; commit l od"

lemma first[annotate]: "⦃valid_dir and node_at d⦄ append_rec k l d ⦃λ_. valid_dir and held l⦄"
  apply (simp add: append_rec_def split del: if_split cong: if_cong)
  apply (rule bind_wp_fwd[where Q'="λ_. valid_dir and node_at d and held l"], wpsimp wp: fs_wps)
  apply (rule bind_wp_fwd_skip, wp)
  apply (rule bind_wp_fwd[where Q'="λn. valid_dir and node_at n and held l"])
   apply (rule hoare_if; wpsimp wp: fs_wps)
  apply (wpsimp wp: fs_wps split_del: if_split)
  done

lemma plain: "⦃intact and valid_dir and node_at d⦄ append_rec k l d ⦃λ_. intact⦄"
  unfolding append_rec_def by (wpsimp wp: fs_wps)

lemma reuse: "⦃intact and valid_dir and node_at d⦄ append_rec k l d ⦃λ_. intact⦄"
  by wpA

end
