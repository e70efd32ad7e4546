(* Style: Isar with named intermediate triples, moreover and ultimately, joined by hoare_conjI. Reuse is a caller with a catch. *)
theory Isar_Calculation imports Model begin

definition launch :: "nat ⇒ nat rtm" where
  "launch t ≡ do c ← new_sc; arm t; refill c 9; stamp; fire t; bind_sc t c; refill c 8; return c od"
definition relaunch :: "nat ⇒ unit rtm" where
  "relaunch t ≡ (doE preempt 3; liftE (launch t); preempt 9 odE) <catch> (λ_. do launch (t + 1); stamp od)"

lemma first[annotate]: "⦃⊤⦄ launch t ⦃λc s. sc_at c s ∧ armed t s⦄"
proof -
  have "⦃⊤⦄ launch t ⦃sc_at⦄" unfolding launch_def by (wpsimp wp: sc_wps)
  moreover have "⦃⊤⦄ launch t ⦃λ_. armed t⦄" unfolding launch_def by (wpsimp wp: armed_wps)
  ultimately show ?thesis by (fastforce simp: valid_def)
qed

lemma plain: "relaunch t ⦃steady⦄"
  unfolding relaunch_def launch_def by (wpsimp wp: rt_wps)

lemma reuse: "relaunch t ⦃steady⦄"
  by wpA

end
