(* Style: the second half has a helper lemma of its own, cited with OF after a forward step. Reuse is about a caller under when. *)
theory Suffix_Lemma imports Model begin

definition publish :: "nat ⇒ nat ⇒ unit srv" where
  "publish k l ≡ do lock l; n ← creat; journal; v ← load n; store n (v + k); commit l; link k n od"
definition maybe_publish :: "bool ⇒ nat ⇒ unit srv" where
  "maybe_publish b k ≡ do when b (publish k 3); journal od"

lemma publish_tail:
  "⦃valid_dir and held l and node_at n⦄ do v ← load n; store n (v + k); commit l; link k n od ⦃λ_. valid_dir and held l⦄"
  by (wpsimp wp: fs_wps)

lemma first[annotate]: "⦃valid_dir⦄ publish k l ⦃λ_. valid_dir and held l⦄"
  unfolding publish_def
  apply (rule hoare_pre)
   apply (rule bind_wp, rule bind_wp, rule bind_wp[OF publish_tail])
     apply (wp fs_wps)+
  apply simp
  done

lemma plain: "⦃valid_dir and intact⦄ maybe_publish b k ⦃λ_. intact⦄"
  unfolding maybe_publish_def publish_def by (wpsimp wp: fs_wps)

lemma reuse: "⦃valid_dir and intact⦄ maybe_publish b k ⦃λ_. intact⦄"
  by wpA

end
