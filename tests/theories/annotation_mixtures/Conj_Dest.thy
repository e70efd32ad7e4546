(* Style: the lemma is drawn with THEN hoare_conjD1 from a proof by subgoal with for and premises. Reuse is validNF of a caller. *)
theory Conj_Dest imports Model begin

definition yield_to :: "nat ⇒ nat ⇒ unit rtm" where
  "yield_to c t ≡ do arm t; b ← get_budget c; if b = 0 then do refill c 5; poll t od else do stamp; fire t od; stamp; poll t; switch c od"
definition yield_new :: "nat ⇒ unit rtm" where "yield_new t ≡ do c ← new_sc; yield_to c t od"

lemma both: "⦃sc_at c⦄ yield_to c t ⦃λ_. cur_sc and armed t⦄"
  unfolding yield_to_def
  apply (rule bind_wp_fwd[where Q'="λ_. sc_at c and armed t"], wpsimp wp: rt_wps)
  apply (rule bind_wp_fwd_skip, wp)
  subgoal for u b by (cases "b = 0"; simp add: bind_assoc; wpsimp wp: rt_wps)
  done
lemma first[annotate]: "⦃sc_at c⦄ yield_to c t ⦃λ_. cur_sc⦄"
  by (rule both[THEN hoare_conjD1])

lemma plain: "⦃steady⦄ yield_new t ⦃λ_. steady⦄!"
  unfolding yield_new_def yield_to_def by (wpsimp wp: rt_wps)

lemma reuse: "⦃steady⦄ yield_new t ⦃λ_. steady⦄!"
  by (wpA wp: new_sc_at)

end
