(* Style: the first lemma is a validNF, whose assertions are what sync and ack need. Reuse is a plain triple. *)
theory Total_First imports Model begin

definition probe :: "nat ⇒ unit drv" where
  "probe v ≡ do b ← mk_buf; p ← mk_port; fill b v; ring p; sync b; ack p od"

lemma first[annotate]: "⦃sane⦄ probe v ⦃λ_. sane⦄!"
  unfolding probe_def
  apply (rule validNF)
   apply wp
  apply (wpsimp wp: bufW portW)
  done

lemma plain: "⦃sane and calm⦄ probe v ⦃λ_. calm⦄"
  unfolding probe_def by (wpsimp wp: bufW portW)

lemma reuse: "⦃sane and calm⦄ probe v ⦃λ_. calm⦄"
  by wpA

end
