(* Style: a mapM_x inside a mapM_x, with a stronger invariant for the inner one. Reuse is a triple. *)
theory Nested_Loops imports Model begin

definition spray :: "nat list ⇒ nat list ⇒ unit drv" where
  "spray irqs vs ≡ mapM_x (λi. do
     p ← mk_port;
     mapM_x (λv. do b ← mk_buf; ring p; fill b v; pin b od) vs;
     wire i p
   od) irqs"

lemma first[annotate]: "spray irqs vs ⦃sane⦄"
  unfolding spray_def
  apply (rule mapM_x_wp')
  apply wp
    apply (rule_tac P="sane and port_at p" in mapM_x_wp')
    apply (wpsimp wp: bufW portW)+
  done

lemma plain: "⦃sane and calm⦄ spray irqs vs ⦃λ_. calm⦄"
  unfolding spray_def
  apply (rule hoare_pre, rule mapM_x_wp')
   apply (rule bind_wp_fwd[where Q'="λp. calm and port_at p"], wpsimp wp: portW)
   apply (rule bind_wp_fwd_skip, rule mapM_x_wp')
    apply (wpsimp wp: bufW portW)+
  done

lemma reuse: "⦃sane and calm⦄ spray irqs vs ⦃λ_. calm⦄"
  by wpA

end
