(* Style: whileLoop_add_inv puts an invariant about the loop's own value into the program. Reuse is a triple. *)
theory While_Add_Inv imports Model begin

definition chain :: "nat ⇒ nat drv" where
  "chain n ≡ do
     b ← mk_buf;
     (_, c) ← whileLoop (λ(k, c) s. k < n) (λ(k, c). do d ← mk_buf; fill c d; pin c; return (k + 1, d) od) (0, b);
     fill c 0;
     pin c;
     return b
   od"

lemma first[annotate]: "chain n ⦃sane⦄"
  unfolding chain_def
  apply (subst whileLoop_add_inv[where I="λ(k, c) s. sane s ∧ buf_at c s" and M="λ_. 0"])
  apply (wpsimp wp: bufW)+
  done

lemma plain: "⦃sane and calm⦄ chain n ⦃λ_. calm⦄"
  unfolding chain_def
  apply (subst whileLoop_add_inv[where I="λ(k, c) s. calm s ∧ buf_at c s" and M="λ_. 0"])
  apply (wpsimp wp: bufW)+
  done

lemma reuse: "⦃sane and calm⦄ chain n ⦃λ_. calm⦄"
  by wpA

end
