(* Style: hoare_pre_tautI splits on the state, and each half goes through a loop. Reuse is a triple. *)
theory State_Cases_Loop imports Model begin
definition go :: "nat ⇒ nat list ⇒ unit drv" where "go b xs ≡ do c ← mk_buf; mapM_x (λx. do fill c x; pin c od) xs; pin c od"
lemma first[annotate]: "go b xs ⦃sane⦄"
  unfolding go_def
  apply (rule hoare_pre_tautI[where P="buf_at b"])
  subgoal by (wpsimp wp: mapM_x_wp' bufW)
  subgoal by (wpsimp wp: mapM_x_wp' bufW)
  done
lemma reuse: "⦃sane and calm⦄ go b xs ⦃λ_. calm⦄" by wpA
end
