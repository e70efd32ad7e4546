(* Style: a ghost variable names the value of a field, and an equation about it ties a later read to a known context. Reuse is equiv_valid. *)
theory Ghost_Value imports Model begin

lemma cur_frame: "stamp ⦃λs. P (cur s)⦄" "arm t ⦃λs. P (cur s)⦄" "refill c v ⦃λs. P (cur s)⦄"
  unfolding ops by wpsimp+
definition commit_time :: "nat ⇒ nat rtm" where
  "commit_time t ≡ do stamp; arm t; c ← gets cur; b ← get_budget c; refill c (b - 1); stamp; return c od"
lemma quiet_cur[wp]: "quiet ⊤ (gets cur)" by (wpsimp simp: alike_def)

lemma first[annotate]: "⦃λs. cur s = k ∧ sc_at k s⦄ commit_time t ⦃λc s. c = k ∧ sc_at c s⦄"
  unfolding commit_time_def
  apply (rule bind_wp_fwd_skip, wpsimp wp: cur_frame sc_keep)
  apply (rule bind_wp_fwd_skip, wpsimp wp: cur_frame sc_keep)
  apply (rule bind_wp_fwd[OF gets_sp])
  apply (wpsimp wp: sc_keep)
  done

lemma plain: "quiet (λs. cur s = k ∧ sc_at k s) (commit_time t)"
  unfolding commit_time_def by (wpsimp wp: rt_wps hoare_lift_Pf2[where f=cur and P=sc_at and Q=sc_at] cur_frame)

lemma reuse: "quiet (λs. cur s = k ∧ sc_at k s) (commit_time t)"
  by wpA

end
