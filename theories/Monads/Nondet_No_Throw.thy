theory Nondet_No_Throw
  imports Nondet_VCG_Exceptions
begin

section ‹Programs that never throw›

lemma no_throw_iff: "no_throw P f ⟷ (∀s e s'. P s ⟶ (Inl e, s') ∉ fst (f s))"
  by (simp add: no_throw_def validE_iff)

lemma no_throw_validE: "⟦no_throw P f; ⦃P'⦄ f ⦃Q⦄, -⟧ ⟹ ⦃P and P'⦄ f ⦃Q⦄, ⦃E⦄"
  unfolding no_throw_def triple_iffs pred_conj_def by blast

lemma no_throw_returnOk[simp]: "no_throw P (returnOk x)" by wp
lemma no_throw_liftE[simp]: "no_throw P (liftE f)" by wp
lemma no_throw_fail[simp]: "no_throw P fail" by wp

lemma no_throw_bindE:
  "⟦no_throw A f; ⋀rv. no_throw (B rv) (g rv); ⦃A⦄ f ⦃B⦄, ⦃λ_ _. True⦄⟧ ⟹ no_throw A (f >>=E g)"
  unfolding no_throw_iff validE_iff in_bindE_L by blast

lemma no_throw_bindE_simple: "⟦no_throw ⊤ f; ⋀rv. no_throw ⊤ (g rv)⟧ ⟹ no_throw ⊤ (f >>=E g)"
  unfolding no_throw_iff in_bindE_L by blast

lemma no_throw_handleE_simple: "(⋀e. no_throw ⊤ (handler e)) ⟹ no_throw ⊤ (f <handle> handler)"
  by wp

section ‹Programs that always throw›

definition no_return :: "('s ⇒ bool) ⇒ ('s, 'e + 'a) nondet_monad ⇒ bool" where
  "no_return P f ≡ ⦃P⦄ f ⦃λ_ _. False⦄, ⦃λ_ _. True⦄"

declare no_return_def[wp_alias]

lemma no_return_pre[wp_pre]: "⟦no_return P' f; ⋀s. P s ⟹ P' s⟧ ⟹ no_return P f"
  unfolding no_return_def by (rule hoare_weaken_preE)

lemma no_return_throwError[simp]: "no_return P (throwError e)" by wp

end
