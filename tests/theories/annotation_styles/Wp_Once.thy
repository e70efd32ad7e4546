(* Style: wp_pre, then wp (once) one rule at a time, including no_pre. Reuse is equiv_valid. *)
theory Wp_Once imports Model begin

definition echo :: "nat ⇒ nat drv" where
  "echo v ≡ do b ← mk_buf; fill b v; bump; w ← peek b; pin b; return w od"

lemma first[annotate]: "echo v ⦃sane⦄"
  including no_pre
  unfolding echo_def
  apply wp_pre
   apply (wp (once) bufW)+
  apply simp
  done

lemma plain: "sealed sane (echo v)"
  unfolding echo_def by (wpsimp wp: bufW)

lemma reuse: "sealed sane (echo v)"
  by wpA

end
