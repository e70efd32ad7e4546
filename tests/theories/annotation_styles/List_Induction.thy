(* Style: structured induction on the list of a primrec, with an accumulator made arbitrary. Reuse is no_fail. *)
theory List_Induction imports Model begin

primrec drain :: "nat list ⇒ nat ⇒ nat drv" where
  "drain [] n = return n"
| "drain (b # bs) n = do bump; sync b; v ← peek b; pin b; drain bs (n + v) od"

lemma first[annotate]: "⦃λs. sane s ∧ (∀b ∈ set bs. buf_at b s)⦄ drain bs n ⦃λ_. sane⦄"
proof (induct bs arbitrary: n)
  case Nil
  show ?case by wpsimp
next
  case (Cons b bs)
  show ?case by (simp only: drain.simps) (wpsimp wp: Cons.hyps bufW hoare_vcg_const_Ball_lift)
qed

lemma plain: "no_fail (λs. sane s ∧ (∀b ∈ set bs. buf_at b s)) (drain bs n)"
  proof (induct bs arbitrary: n)
  case (Cons b bs)
  show ?case by (simp only: drain.simps) (wpsimp wp: Cons.hyps bufW)
qed wpsimp

lemma reuse: "no_fail (λs. sane s ∧ (∀b ∈ set bs. buf_at b s)) (drain bs n)"
  by wpA

end
