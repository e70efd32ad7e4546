(* Style: mapM_wp with subset_refl and an invariant over the whole list, lifted by hoare_vcg_ball_lift. Reuse is equiv_valid. *)
theory Ball_Invariant imports Model begin

definition gather :: "nat list ⇒ nat list drv" where
  "gather bs ≡ do bump; mapM (λb. do mk_port; v ← peek b; pin b; return v od) bs od"

lemma first[annotate]: "⦃λs. sane s ∧ (∀b ∈ set bs. buf_at b s)⦄ gather bs ⦃λ_. sane⦄"
  unfolding gather_def
  apply (rule bind_wp_skip)
   apply (rule hoare_strengthen_post)
    apply (rule mapM_wp[OF _ subset_refl])
    apply (wpsimp wp: bufW hoare_vcg_ball_lift)
   apply simp
  apply (wpsimp wp: bufW)
  done

lemma plain: "sealed (λs. sane s ∧ (∀b ∈ set bs. buf_at b s)) (gather bs)"
  unfolding gather_def
  by (wpsimp wp: mapM_ev[where P="λs. ∀b ∈ set bs. buf_at b s"] bufW)

lemma reuse: "sealed (λs. sane s ∧ (∀b ∈ set bs. buf_at b s)) (gather bs)"
  by wpA

end
