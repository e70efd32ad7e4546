(* Style: a lifting lemma with assumes for a program argument, chained into the proof. Reuse is at an instance. *)
theory Higher_Order imports Model begin

definition with_buf :: "(nat ⇒ unit drv) ⇒ nat drv" where
  "with_buf body ≡ do b ← mk_buf; body b; bump; v ← peek b; pin b; return v od"

lemma first[annotate]:
  assumes keeps_sane: "⋀b. body b ⦃sane⦄" and keeps_buf: "⋀b. body b ⦃buf_at b⦄"
  shows "with_buf body ⦃sane⦄"
  unfolding with_buf_def using keeps_sane by (wpsimp wp: keeps_buf bufW)

lemma plain: "sealed sane (with_buf (λb. sync b))"
  unfolding with_buf_def by (wpsimp wp: bufW)

lemma reuse: "sealed sane (with_buf (λb. sync b))"
  by wpA

end
