(* Style: hoare_pre_tautI splits on a fact about the state, with a subgoal block for each half. Reuse is no_fail. *)
theory Pre_Cases_State imports Model begin

definition ensure :: "nat ⇒ nat drv" where
  "ensure b ≡ do
     ok ← has_buf b;
     c ← if ok then return b else mk_buf;
     bump;
     sync c;
     pin c;
     return c
   od"

lemma first[annotate]: "ensure b ⦃sane⦄"
  unfolding ensure_def
  apply (rule hoare_pre_tautI[where P="buf_at b"])
  subgoal
    apply (rule bind_wp_fwd[where Q'="λok. sane and buf_at b and K ok"], wpsimp wp: has_buf_wp)
    apply (rule hoare_gen_asm)
    by (simp, wpsimp wp: bufW)
  subgoal
    apply (rule bind_wp_fwd[where Q'="λok. sane and K (¬ ok)"], wpsimp wp: has_buf_wp)
    apply (rule hoare_gen_asm)
    by (simp, wpsimp wp: bufW)
  done

lemma plain: "no_fail sane (ensure b)"
  unfolding ensure_def by (wpsimp wp: bufW has_buf_wp)

lemma reuse: "no_fail sane (ensure b)"
  by wpA

end
