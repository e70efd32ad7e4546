(* Style: a conditional postcondition weakened in mid-proof by hoare_drop_imps inside a (wp | simp)+ loop. Reuse is a triple. *)
theory Drop_Imps imports Model begin

definition replenish :: "nat ⇒ nat ⇒ bool rtm" where
  "replenish c t ≡ do stamp; b ← get_budget c; arm t; n ← gets now; when (b < n) (refill c n); fire t; stamp; return (b < n) od"

lemma first[annotate]: "⦃sc_at c and armed t⦄ replenish c t ⦃λr s. (r ⟶ sc_at c s) ∧ (now s > 3 ⟶ armed t s)⦄"
  apply (simp add: replenish_def)
  apply (rule hoare_pre)
   apply (wp hoare_drop_imps rt_wps | simp)+
  done

lemma plain: "⦃steady and sc_at c and armed t⦄ replenish c t ⦃λ_. steady⦄"
  unfolding replenish_def by (wpsimp wp: rt_wps hoare_drop_imps)

lemma reuse: "⦃steady and sc_at c and armed t⦄ replenish c t ⦃λ_. steady⦄"
  by wpA

end
