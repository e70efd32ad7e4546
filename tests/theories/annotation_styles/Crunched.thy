(* Style: crunch proves that a buffer survives a function and its callee. Reuse is about the outer function. *)
theory Crunched imports Model begin

definition scrub :: "nat ⇒ unit drv" where "scrub b ≡ do bump; fill b 0; bump; fill b 1 od"
definition recycle :: "nat ⇒ unit drv" where "recycle b ≡ do mk_port; scrub b; bump; fill b 2 od"

crunch recycle for first[annotate]: "buf_at c" (wp: bufW)

lemma plain: "⦃calm and buf_at b⦄ recycle b ⦃λ_. calm⦄"
  unfolding recycle_def scrub_def by (wpsimp wp: bufW)

lemma reuse: "⦃calm and buf_at b⦄ recycle b ⦃λ_. calm⦄"
  by wpA

end
