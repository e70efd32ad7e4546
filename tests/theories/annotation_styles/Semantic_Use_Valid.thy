(* Style: validI, then use_valid follows one run from state to state. Reuse is a triple. *)
theory Semantic_Use_Valid imports Model begin

definition stamp :: "nat ⇒ unit drv" where "stamp v ≡ do b ← mk_buf; bump; fill b v; pin b od"

lemma first[annotate]: "stamp v ⦃sane⦄"
proof (rule validI)
  fix s r t
  assume start: "sane s" and "(r, t) ∈ fst (stamp v s)"
  then obtain b s1 s2 s3 where made: "(b, s1) ∈ fst (mk_buf s)" and bumped: "((), s2) ∈ fst (bump s1)"
      and filled: "((), s3) ∈ fst (fill b v s2)" and pinned: "(r, t) ∈ fst (pin b s3)"
    by (auto simp: stamp_def in_bind)
  have "sane s1 ∧ buf_at b s1" by (rule use_valid[OF made, where Q="λb s. sane s ∧ buf_at b s"], wp bufW, simp add: start)
  then have "sane s2 ∧ buf_at b s2" using use_valid[OF bumped saneW(1)] use_valid[OF bumped bufW(1)] by blast
  then have "sane s3 ∧ buf_at b s3" using use_valid[OF filled saneW(5)] use_valid[OF filled bufW(4)] by blast
  then show "sane t" using use_valid[OF pinned saneW(7)] by simp
qed

lemma plain: "⦃sane and calm⦄ stamp v ⦃λ_. calm⦄"
  unfolding stamp_def by (wpsimp wp: bufW)

lemma reuse: "⦃sane and calm⦄ stamp v ⦃λ_. calm⦄"
  by wpA

end
