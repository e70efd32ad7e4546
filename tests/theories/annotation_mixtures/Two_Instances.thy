(* Style: one frame lemma with a side condition, proved by hoare_assume_pre and clarsimp, used for two timers. Reuse is no_fail. *)
theory Two_Instances imports Model begin

definition swap_timers :: "nat ⇒ nat ⇒ nat ⇒ unit rtm" where
  "swap_timers a b d ≡ do poll a; disarm d; stamp; poll b; c ← new_sc; bind_sc a c; poll a; poll b od"

lemma first[annotate]: "⦃λs. armed x s ∧ x ≠ d⦄ swap_timers a b d ⦃λ_. armed x⦄"
  apply (rule hoare_assume_pre)
  apply (clarsimp simp: swap_timers_def)
  apply (wpsimp wp: armed_wps)
  done

lemma plain: "no_fail (armed a and armed b and K (d ∉ {a, b})) (swap_timers a b d)"
  unfolding swap_timers_def by (wpsimp wp: rt_wps)

lemma reuse: "no_fail (armed a and armed b and K (d ∉ {a, b})) (swap_timers a b d)"
  by wpA

end
