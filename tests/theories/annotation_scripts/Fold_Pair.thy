(* Style: two statements in the middle are folded into a named function that has a lemma. Reuse is no_fail. *)
theory Fold_Pair imports Model begin

definition fresh_logged :: "nat srv" where "fresh_logged ≡ do n ← creat; journal; return n od"
definition mkfile :: "nat ⇒ nat ⇒ unit srv" where
  "mkfile k l ≡ do lock l; n ← creat; journal; stat n; store n 1; owns l; link k n od"

lemma fresh_logged_fold: "do n ← creat; journal; g n od = do n ← fresh_logged; g n od"
  by (simp add: fresh_logged_def bind_assoc)

lemma fresh_logged_post: "⦃valid_dir and held l⦄ fresh_logged ⦃λn. valid_dir and held l and node_at n⦄"
  unfolding fresh_logged_def by (wpsimp wp: fs_wps)

lemma first[annotate]: "⦃valid_dir⦄ mkfile k l ⦃λ_. valid_dir and held l⦄"
  unfolding mkfile_def
  apply (subst fresh_logged_fold)
  apply (wpsimp wp: fs_wps fresh_logged_post[where l=l])
  done

lemma plain: "no_fail valid_dir (mkfile k l)"
  unfolding mkfile_def by (wpsimp wp: fs_wps)

lemma reuse: "no_fail valid_dir (mkfile k l)"
  by wpA

end
