(* Style: the first lemma is a validE_E, about the state when a late preemption throws. Reuse is no_fail. *)
theory Error_Only imports Model begin

definition wait_on :: "nat ⇒ nat ⇒ (err + unit) rtm" where
  "wait_on t c ≡ doE liftE (arm t); liftE stamp; preempt 5; liftE (poll t); b ← liftE (get_budget c); liftE (refill c (b + 1)); preempt b; liftE (disarm t) odE"

lemma first[annotate]: "⦃sc_at c⦄ wait_on t c -, ⦃λ_. armed t and sc_at c⦄"
  unfolding wait_on_def
  apply (rule hoare_pre)
   apply (wp rt_wps | simp add: if_apply_def2)+
  done

lemma plain: "no_fail (sc_at c) (wait_on t c)"
  unfolding wait_on_def by (wpsimp wp: rt_wps)

lemma reuse: "no_fail (sc_at c) (wait_on t c)"
  by wpA

end
