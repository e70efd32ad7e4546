(* Style: rev_induct with mapM_x_append for a loop in the middle, inside a subgoal. Reuse is a triple. *)
theory Rev_Induct imports Model begin

definition write_all :: "nat list ⇒ nat ⇒ nat srv" where
  "write_all vs l ≡ do lock l; n ← creat; mapM_x (λv. do stat n; store n v; commit l od) vs; journal; owns l; return n od"

lemma first[annotate]: "⦃⊤⦄ write_all vs l ⦃λn. node_at n and held l⦄"
  unfolding write_all_def
  apply (rule bind_wp_fwd[where Q'="λ_. held l"], wpsimp wp: fs_wps)
  apply (rule bind_wp_fwd[where Q'="λn. node_at n and held l"], wpsimp wp: fs_wps)
  apply (rule bind_wp_fwd_skip)
  subgoal for x n
    apply (induct vs rule: rev_induct)
     apply (simp add: mapM_x_Nil)
    apply (simp add: mapM_x_append mapM_x_singleton)
    apply (erule bind_wp_fwd)
    apply (wpsimp wp: fs_wps)
    done
  apply (wpsimp wp: fs_wps)
  done

lemma plain: "write_all vs l ⦃intact⦄"
  unfolding write_all_def
  apply (rule bind_wp_fwd[where Q'="λ_. intact and held l"], wpsimp wp: fs_wps)
  apply (rule bind_wp_fwd[where Q'="λn. intact and node_at n and held l"], wpsimp wp: fs_wps)
  apply (rule bind_wp_fwd_skip, rule mapM_x_wp', wpsimp wp: fs_wps)
  apply wpsimp
  done

lemma reuse: "write_all vs l ⦃intact⦄"
  by wpA

end
