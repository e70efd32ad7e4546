(* Style: computation induction over a fun that takes two elements at a time, with subst of its equation. Reuse is a triple. *)
theory Fun_Induct imports Model begin

fun pair_up :: "nat ⇒ nat list ⇒ unit rtm" where
  "pair_up c (a # b # ts) = do arm a; stamp; refill c b; disarm b; bind_sc a c; pair_up c ts od"
| "pair_up c _ = refill c 0"

lemma first[annotate]: "pair_up c ts ⦃sc_at c and valid_owners⦄"
proof (induct c ts rule: pair_up.induct)
  case (1 c a b ts)
  show ?case by (subst pair_up.simps) (wpsimp wp: 1 rt_wps)
qed (wpsimp wp: rt_wps)+

lemma plain: "⦃steady and sc_at c and valid_owners⦄ pair_up c ts ⦃λ_. steady⦄"
  by (induct c ts rule: pair_up.induct) (wpsimp wp: rt_wps)+

lemma reuse: "⦃steady and sc_at c and valid_owners⦄ pair_up c ts ⦃λ_. steady⦄"
  by wpA

end
