(* Style: hoare_when_cases and a repeated forward skip under a guard that covers the whole body. Reuse is equiv_valid of a caller. *)
theory When_Cases imports Model begin

definition maybe_resume :: "nat ⇒ bool ⇒ unit rtm" where
  "maybe_resume c go ≡ when go $ do stamp; b ← get_budget c; unless (b > 0) $ do arm c; x ← get_budget c; refill c (x + 1) od; stamp; y ← get_budget c; switch c od"
definition resume_new :: "nat ⇒ (err + unit) rtm" where
  "resume_new t ≡ doE preempt t; c ← liftE new_sc; liftE (maybe_resume c (t > 0)) odE"

lemma first[annotate]: "⦃λs. go ⟶ sc_at c s⦄ maybe_resume c go ⦃λ_ s. go ⟶ cur_sc s⦄"
  unfolding maybe_resume_def fun_app_def
  apply (rule hoare_when_cases, simp)
  apply simp
  apply (rule bind_wp_fwd_skip, solves ‹wpsimp wp: sc_keep›)+
  apply (wpsimp wp: cur_wps)
  done

lemma plain: "quiet ⊤ (resume_new t)"
  unfolding resume_new_def maybe_resume_def by (wpsimp wp: rt_wps)

lemma reuse: "quiet ⊤ (resume_new t)"
  by (wpA wp: new_sc_at)

end
