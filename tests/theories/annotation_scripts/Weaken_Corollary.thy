(* Style: the lemma is a weakening, by attributes, of a stronger one with an instantiated variable. Reuse is no_fail. *)
theory Weaken_Corollary imports Model begin

definition copy :: "nat ⇒ nat ⇒ nat srv" where
  "copy src l ≡ do lock l; d ← creat; stat src; v ← load src; store d v; owns l; stat d; return d od"

lemma copy_strong: "⦃node_at m⦄ copy src l ⦃λd. node_at d and (node_at m and held l)⦄"
  unfolding copy_def by (wpsimp wp: fs_wps)

lemma first[annotate]: "⦃node_at src and valid_dir⦄ copy src l ⦃node_at⦄"
  by (fastforce intro: hoare_weaken_pre[OF copy_strong[where m=src, THEN hoare_conjD1]])

lemma plain: "no_fail (node_at src and valid_dir) (copy src l)"
  unfolding copy_def by (wpsimp wp: fs_wps)

lemma reuse: "no_fail (node_at src and valid_dir) (copy src l)"
  by wpA

end
