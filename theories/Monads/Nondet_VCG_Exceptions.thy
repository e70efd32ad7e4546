theory Nondet_VCG_Exceptions
  imports Nondet_VCG Nondet_Exceptions
begin

section ‹Triples for programs that may throw›

text ‹Q is for normal results, E for exceptions.›
definition validE :: "('s ⇒ bool) ⇒ ('s, 'e + 'a) nondet_monad ⇒ ('a ⇒ 's ⇒ bool) ⇒ ('e ⇒ 's ⇒ bool) ⇒ bool"
    ("⦃_⦄/ _/ ⦃_⦄,/ ⦃_⦄" [0, 10, 0, 0] 58) where
  "⦃P⦄ f ⦃Q⦄, ⦃E⦄ ≡ ⦃P⦄ f ⦃λv s. case v of Inl e ⇒ E e s | Inr r ⇒ Q r s⦄"

text ‹About normal results only.›
definition validE_R :: "('s ⇒ bool) ⇒ ('s, 'e + 'a) nondet_monad ⇒ ('a ⇒ 's ⇒ bool) ⇒ bool"
    ("⦃_⦄/ _/ ⦃_⦄, -" [0, 10, 0] 58) where
  "(⦃P⦄ f ⦃Q⦄, -) ≡ ⦃P⦄ f ⦃Q⦄, ⦃λ_ _. True⦄"

text ‹About exceptions only.›
definition validE_E :: "('s ⇒ bool) ⇒ ('s, 'e + 'a) nondet_monad ⇒ ('e ⇒ 's ⇒ bool) ⇒ bool"
    ("⦃_⦄/ _/ -, ⦃_⦄" [0, 10, 0] 58) where
  "⦃P⦄ f -, ⦃E⦄ ≡ ⦃P⦄ f ⦃λ_ _. True⦄, ⦃E⦄"

text ‹From a state that satisfies P, f throws nothing.›
definition no_throw :: "('s ⇒ bool) ⇒ ('s, 'e + 'a) nondet_monad ⇒ bool" where
  "no_throw P f ≡ ⦃P⦄ f ⦃λ_ _. True⦄, ⦃λ_ _. False⦄"

text ‹wp reads all three as the general triple, so a rule in any form serves a goal in any other.›
lemmas [wp_alias] = validE_R_def validE_E_def no_throw_def

lemma validE_iff:
  "⦃P⦄ f ⦃Q⦄, ⦃E⦄ ⟷ (∀s r s'. P s ⟶ (Inr r, s') ∈ fst (f s) ⟶ Q r s') ∧
                    (∀s e s'. P s ⟶ (Inl e, s') ∈ fst (f s) ⟶ E e s')"
  by (auto simp: validE_def valid_iff split: sum.split)

lemma validE_R_iff: "(⦃P⦄ f ⦃Q⦄, -) ⟷ (∀s r s'. P s ⟶ (Inr r, s') ∈ fst (f s) ⟶ Q r s')"
  by (simp add: validE_R_def validE_iff)

lemma validE_E_iff: "⦃P⦄ f -, ⦃E⦄ ⟷ (∀s e s'. P s ⟶ (Inl e, s') ∈ fst (f s) ⟶ E e s')"
  by (simp add: validE_E_def validE_iff)

lemmas triple_iffs = valid_iff validE_iff validE_R_iff validE_E_iff

lemma use_validE_R: "⟦(Inr r, s') ∈ fst (f s); ⦃P⦄ f ⦃Q⦄, -; P s⟧ ⟹ Q r s'" unfolding triple_iffs by blast
lemma use_validE_E: "⟦(Inl e, s') ∈ fst (f s); ⦃P⦄ f -, ⦃E⦄; P s⟧ ⟹ E e s'" unfolding triple_iffs by blast

subsection ‹Between the forms›

lemma validE_validE_R: "⦃P⦄ f ⦃Q⦄, ⦃λ_ _. True⦄ ⟹ ⦃P⦄ f ⦃Q⦄, -" by (simp add: validE_R_def)
lemma validE_R_validE: "⦃P⦄ f ⦃Q⦄, - ⟹ ⦃P⦄ f ⦃Q⦄, ⦃λ_ _. True⦄" by (simp add: validE_R_def)
lemma validE_validE_E: "⦃P⦄ f ⦃λ_ _. True⦄, ⦃E⦄ ⟹ ⦃P⦄ f -, ⦃E⦄" by (simp add: validE_E_def)
lemma validE_E_validE: "⦃P⦄ f -, ⦃E⦄ ⟹ ⦃P⦄ f ⦃λ_ _. True⦄, ⦃E⦄" by (simp add: validE_E_def)

lemma valid_by_outcome: "⦃P⦄ f ⦃λr. Q (Inr r)⦄, ⦃λe. Q (Inl e)⦄ ⟹ ⦃P⦄ f ⦃Q⦄"
  unfolding validE_def by (erule hoare_strengthen_post) (simp split: sum.splits)

lemma validE_valid: "⦃P⦄ f ⦃λ_. Q⦄, ⦃λ_. Q⦄ ⟹ ⦃P⦄ f ⦃λ_. Q⦄" by (rule valid_by_outcome)
lemma valid_validE: "⦃P⦄ f ⦃λ_. Q⦄ ⟹ ⦃P⦄ f ⦃λ_. Q⦄, ⦃λ_. Q⦄" unfolding triple_iffs by blast
lemma valid_validE_R: "⦃P⦄ f ⦃λ_. Q⦄ ⟹ ⦃P⦄ f ⦃λ_. Q⦄, -" unfolding triple_iffs by blast
lemma valid_validE_E: "⦃P⦄ f ⦃λ_. Q⦄ ⟹ ⦃P⦄ f -, ⦃λ_. Q⦄" unfolding triple_iffs by blast
lemma validE_by_cases: "⦃P⦄ f ⦃λv s. case v of Inl e ⇒ E e s | Inr r ⇒ Q r s⦄ ⟹ ⦃P⦄ f ⦃Q⦄, ⦃E⦄"
  by (simp add: validE_def)

lemma validE_forget_exception: "⦃P⦄ f ⦃Q⦄, ⦃E⦄ ⟹ ⦃P⦄ f ⦃Q⦄, -" unfolding triple_iffs by blast
lemma validE_forget_result: "⦃P⦄ f ⦃Q⦄, ⦃E⦄ ⟹ ⦃P⦄ f -, ⦃E⦄" unfolding triple_iffs by blast

lemma hoare_vcg_conj_elimE: "⟦⦃P⦄ f -, ⦃E⦄; ⦃P'⦄ f ⦃Q⦄, -⟧ ⟹ ⦃λs. P s ∧ P' s⦄ f ⦃Q⦄, ⦃E⦄"
  unfolding triple_iffs by blast

lemmas hoare_vcg_E_elim = hoare_vcg_conj_elimE

text ‹Newest first: a plain invariant is tried before the outcomes are taken one by one.›
lemmas [wp_comb] =
  hoare_vcg_conj_elimE validE_by_cases validE_forget_result validE_forget_exception
  valid_validE_E valid_validE_R valid_validE valid_by_outcome

subsection ‹Consequence›

lemma hoare_weaken_preE[hoare_pre, wp_pre]: "⟦⦃P'⦄ f ⦃Q⦄, ⦃E⦄; ⋀s. P s ⟹ P' s⟧ ⟹ ⦃P⦄ f ⦃Q⦄, ⦃E⦄"
  unfolding validE_def by (rule hoare_weaken_pre)

lemma hoare_weaken_preE_R[hoare_pre, wp_pre]: "⟦⦃P'⦄ f ⦃Q⦄, -; ⋀s. P s ⟹ P' s⟧ ⟹ ⦃P⦄ f ⦃Q⦄, -"
  unfolding validE_R_def by (rule hoare_weaken_preE)

lemma hoare_weaken_preE_E[hoare_pre, wp_pre]: "⟦⦃P'⦄ f -, ⦃Q⦄; ⋀s. P s ⟹ P' s⟧ ⟹ ⦃P⦄ f -, ⦃Q⦄"
  unfolding validE_E_def by (rule hoare_weaken_preE)

lemma no_throw_pre[wp_pre]: "⟦no_throw P' f; ⋀s. P s ⟹ P' s⟧ ⟹ no_throw P f"
  unfolding no_throw_def by (rule hoare_weaken_preE)

lemma hoare_strengthen_postE[wp_post]:
  "⟦⦃P⦄ f ⦃Q'⦄, ⦃E'⦄; ⋀rv s. Q' rv s ⟹ Q rv s; ⋀e s. E' e s ⟹ E e s⟧ ⟹ ⦃P⦄ f ⦃Q⦄, ⦃E⦄"
  unfolding triple_iffs by blast

lemma hoare_strengthen_postE_R: "⟦⦃P⦄ f ⦃Q'⦄, -; ⋀rv s. Q' rv s ⟹ Q rv s⟧ ⟹ ⦃P⦄ f ⦃Q⦄, -"
  unfolding triple_iffs by blast

lemma hoare_strengthen_postE_E: "⟦⦃P⦄ f -, ⦃E'⦄; ⋀e s. E' e s ⟹ E e s⟧ ⟹ ⦃P⦄ f -, ⦃E⦄"
  unfolding triple_iffs by blast

lemma hoare_post_impE:
  "⟦⋀rv s. Q' rv s ⟹ Q rv s; ⋀e s. E' e s ⟹ E e s; ⦃P⦄ f ⦃Q'⦄, ⦃E'⦄⟧ ⟹ ⦃P⦄ f ⦃Q⦄, ⦃E⦄"
  by (rule hoare_strengthen_postE)

lemma hoare_post_impE_R: "⟦⋀rv s. Q' rv s ⟹ Q rv s; ⦃P⦄ f ⦃Q'⦄, -⟧ ⟹ ⦃P⦄ f ⦃Q⦄, -"
  by (rule hoare_strengthen_postE_R)

lemma hoare_post_impE_E: "⟦⋀e s. E' e s ⟹ E e s; ⦃P⦄ f -, ⦃E'⦄⟧ ⟹ ⦃P⦄ f -, ⦃E⦄"
  by (rule hoare_strengthen_postE_E)

lemma hoare_chainE:
  "⟦⦃P'⦄ f ⦃Q'⦄, ⦃E'⦄; ⋀s. P s ⟹ P' s; ⋀rv s. Q' rv s ⟹ Q rv s; ⋀e s. E' e s ⟹ E e s⟧ ⟹ ⦃P⦄ f ⦃Q⦄, ⦃E⦄"
  unfolding triple_iffs by blast

lemma hoare_gen_asmE: "(P ⟹ ⦃P'⦄ f ⦃Q⦄, -) ⟹ ⦃P' and K P⦄ f ⦃Q⦄, -" by (simp add: triple_iffs)
lemma hoare_gen_asmE': "(P ⟹ ⦃P'⦄ f ⦃Q⦄, ⦃E⦄) ⟹ ⦃P' and K P⦄ f ⦃Q⦄, ⦃E⦄" unfolding validE_def by (rule hoare_gen_asm)
lemma hoare_assume_preE: "(⋀s. P s ⟹ ⦃P⦄ f ⦃Q⦄, ⦃E⦄) ⟹ ⦃P⦄ f ⦃Q⦄, ⦃E⦄" unfolding validE_def by (rule hoare_assume_pre)

lemma hoare_name_pre_stateE: "(⋀s. P s ⟹ ⦃(=) s⦄ f ⦃Q⦄, ⦃E⦄) ⟹ ⦃P⦄ f ⦃Q⦄, ⦃E⦄"
  unfolding validE_def by (rule hoare_name_pre_state)

lemma hoareE_TrueI[simp]: "⦃P⦄ f ⦃λ_ _. True⦄, ⦃λ_ _. True⦄" by (simp add: triple_iffs)
lemma hoareE_R_TrueI[simp]: "⦃P⦄ f ⦃λ_ _. True⦄, -" by (simp add: triple_iffs)
lemma hoareE_E_TrueI[simp]: "⦃P⦄ f -, ⦃λ_ _. True⦄" by (simp add: triple_iffs)
lemma hoare_FalseE[simp]: "⦃⊥⦄ f ⦃Q⦄, ⦃E⦄" by (simp add: triple_iffs)
lemma hoare_FalseE_R[simp]: "⦃⊥⦄ f ⦃Q⦄, -" by (simp add: triple_iffs)
lemma wp_post_tautE[wp]: "⦃⊤⦄ f ⦃λ_ _. True⦄, ⦃λ_ _. True⦄" by simp

section ‹Lifting›

lemma hoare_vcg_conj_liftE:
  "⟦⦃P⦄ f ⦃Q⦄, ⦃E⦄; ⦃P'⦄ f ⦃Q'⦄, ⦃E'⦄⟧
   ⟹ ⦃λs. P s ∧ P' s⦄ f ⦃λrv s. Q rv s ∧ Q' rv s⦄, ⦃λe s. E e s ∧ E' e s⦄"
  unfolding triple_iffs by blast

lemma hoare_vcg_conj_liftE_R:
  "⟦⦃P⦄ f ⦃Q⦄, -; ⦃P'⦄ f ⦃Q'⦄, -⟧ ⟹ ⦃λs. P s ∧ P' s⦄ f ⦃λrv s. Q rv s ∧ Q' rv s⦄, -"
  unfolding triple_iffs by blast

lemma hoare_vcg_conj_liftE_E:
  "⟦⦃P⦄ f -, ⦃E⦄; ⦃P'⦄ f -, ⦃E'⦄⟧ ⟹ ⦃λs. P s ∧ P' s⦄ f -, ⦃λe s. E e s ∧ E' e s⦄"
  unfolding triple_iffs by blast

lemma hoare_vcg_disj_liftE_R:
  "⟦⦃P⦄ f ⦃Q⦄, -; ⦃P'⦄ f ⦃Q'⦄, -⟧ ⟹ ⦃λs. P s ∨ P' s⦄ f ⦃λrv s. Q rv s ∨ Q' rv s⦄, -"
  unfolding triple_iffs by blast

lemma hoare_vcg_all_liftE:
  "(⋀x. ⦃P x⦄ f ⦃Q x⦄, ⦃E⦄) ⟹ ⦃λs. ∀x. P x s⦄ f ⦃λrv s. ∀x. Q x rv s⦄, ⦃E⦄"
  unfolding triple_iffs by blast

lemma hoare_vcg_all_liftE_R: "(⋀x. ⦃P x⦄ f ⦃Q x⦄, -) ⟹ ⦃λs. ∀x. P x s⦄ f ⦃λrv s. ∀x. Q x rv s⦄, -"
  unfolding triple_iffs by blast

lemma hoare_vcg_all_liftE_E: "(⋀x. ⦃P x⦄ f -, ⦃E x⦄) ⟹ ⦃λs. ∀x. P x s⦄ f -, ⦃λe s. ∀x. E x e s⦄"
  unfolding triple_iffs by blast

lemma hoare_vcg_ex_liftE:
  "(⋀x. ⦃P x⦄ f ⦃Q x⦄, ⦃E⦄) ⟹ ⦃λs. ∃x. P x s⦄ f ⦃λrv s. ∃x. Q x rv s⦄, ⦃E⦄"
  unfolding triple_iffs by blast

lemma hoare_vcg_ex_liftE_R: "(⋀x. ⦃P x⦄ f ⦃Q x⦄, -) ⟹ ⦃λs. ∃x. P x s⦄ f ⦃λrv s. ∃x. Q x rv s⦄, -"
  unfolding triple_iffs by blast

lemma hoare_vcg_const_Ball_liftE_R:
  "(⋀x. x ∈ S ⟹ ⦃P x⦄ f ⦃Q x⦄, -) ⟹ ⦃λs. ∀x∈S. P x s⦄ f ⦃λrv s. ∀x∈S. Q x rv s⦄, -"
  unfolding triple_iffs by blast

lemma hoare_vcg_const_imp_liftE_R: "(P ⟹ ⦃P'⦄ m ⦃Q⦄, -) ⟹ ⦃λs. P ⟶ P' s⦄ m ⦃λrv s. P ⟶ Q rv s⦄, -"
  unfolding triple_iffs by blast

lemma hoare_vcg_const_imp_liftE_E: "(P ⟹ ⦃P'⦄ m -, ⦃E⦄) ⟹ ⦃λs. P ⟶ P' s⦄ m -, ⦃λe s. P ⟶ E e s⦄"
  unfolding triple_iffs by blast

lemma hoare_vcg_imp_liftE:
  "⟦⦃P'⦄ f ⦃λrv s. ¬ P rv s⦄, ⦃E⦄; ⦃Q'⦄ f ⦃Q⦄, ⦃E⦄⟧ ⟹ ⦃λs. P' s ∨ Q' s⦄ f ⦃λrv s. P rv s ⟶ Q rv s⦄, ⦃E⦄"
  unfolding triple_iffs by blast

lemma hoare_vcg_imp_liftE':
  "⟦⦃P'⦄ f ⦃λrv s. ¬ P rv s⦄, ⦃E⦄; ⦃Q'⦄ f ⦃Q⦄, ⦃E⦄⟧ ⟹ ⦃λs. ¬ P' s ⟶ Q' s⦄ f ⦃λrv s. P rv s ⟶ Q rv s⦄, ⦃E⦄"
  unfolding triple_iffs by blast

lemma hoare_vcg_imp_liftE_R:
  "⟦⦃P'⦄ f ⦃λrv s. ¬ P rv s⦄, -; ⦃Q'⦄ f ⦃Q⦄, -⟧ ⟹ ⦃λs. P' s ∨ Q' s⦄ f ⦃λrv s. P rv s ⟶ Q rv s⦄, -"
  unfolding triple_iffs by blast

lemma hoare_vcg_imp_liftE_R':
  "⟦⦃P'⦄ f ⦃λrv s. ¬ P rv s⦄, -; ⦃Q'⦄ f ⦃Q⦄, -⟧ ⟹ ⦃λs. ¬ P' s ⟶ Q' s⦄ f ⦃λrv s. P rv s ⟶ Q rv s⦄, -"
  unfolding triple_iffs by blast

lemma hoare_drop_impE[hoare_drop_imps]: "⦃P⦄ f ⦃Q⦄, ⦃E⦄ ⟹ ⦃P⦄ f ⦃λrv s. Q' rv s ⟶ Q rv s⦄, ⦃E⦄"
  unfolding triple_iffs by blast

lemma hoare_drop_impE_R[hoare_drop_imps]: "⦃P⦄ f ⦃Q⦄, - ⟹ ⦃P⦄ f ⦃λrv s. Q' rv s ⟶ Q rv s⦄, -"
  unfolding triple_iffs by blast

lemma hoare_drop_impE_E[hoare_drop_imps]: "⦃P⦄ f -, ⦃Q⦄ ⟹ ⦃P⦄ f -, ⦃λrv s. Q' rv s ⟶ Q rv s⦄"
  unfolding triple_iffs by blast

subsection ‹What wp lifts by itself›

text ‹One conjunct at a time is taken off, first from the normal postcondition and then from the other.›

lemma exception_conj_lift[wp_lift]:
  "⟦⦃P⦄ f -, ⦃E⦄; ⦃P'⦄ f ⦃Q⦄, ⦃E'⦄⟧ ⟹ ⦃λs. P s ∧ P' s⦄ f ⦃Q⦄, ⦃λe s. E e s ∧ E' e s⦄"
  "⟦⦃P⦄ f -, ⦃E⦄; ⦃P'⦄ f ⦃Q⦄, ⦃E'⦄⟧ ⟹ ⦃P and P'⦄ f ⦃Q⦄, ⦃λe. E e and E' e⦄"
  unfolding triple_iffs pred_conj_def by blast+

lemma exception_all_lift[wp_lift]:
  "(⋀x. ⦃P x⦄ f ⦃Q⦄, ⦃E x⦄) ⟹ ⦃λs. ∀x. P x s⦄ f ⦃Q⦄, ⦃λe s. ∀x. E x e s⦄"
  unfolding triple_iffs by blast

lemma exception_imp_lift[wp_lift]:
  "⟦C ⟹ ⦃P⦄ f -, ⦃E⦄; ⦃P'⦄ f ⦃Q⦄, -⟧ ⟹ ⦃λs. (C ⟶ P s) ∧ P' s⦄ f ⦃Q⦄, ⦃λe s. C ⟶ E e s⦄"
  unfolding triple_iffs by blast

lemma result_conj_lift[wp_lift]:
  "⟦⦃P⦄ f ⦃Q⦄, -; ⦃P'⦄ f ⦃Q'⦄, ⦃E⦄⟧ ⟹ ⦃λs. P s ∧ P' s⦄ f ⦃λrv s. Q rv s ∧ Q' rv s⦄, ⦃E⦄"
  "⟦⦃P⦄ f ⦃Q⦄, -; ⦃P'⦄ f ⦃Q'⦄, ⦃E⦄⟧ ⟹ ⦃P and P'⦄ f ⦃λrv. Q rv and Q' rv⦄, ⦃E⦄"
  unfolding triple_iffs pred_conj_def by blast+

lemma result_imp_lift[wp_lift]:
  "⟦C ⟹ ⦃P⦄ f ⦃Q⦄, -; ⦃P'⦄ f -, ⦃E⦄⟧ ⟹ ⦃λs. (C ⟶ P s) ∧ P' s⦄ f ⦃λrv s. C ⟶ Q rv s⦄, ⦃E⦄"
  unfolding triple_iffs by blast

lemmas [wp_lift] = hoare_vcg_all_liftE hoare_vcg_const_imp_liftE_R hoare_vcg_const_imp_liftE_E

lemma hoare_drop_result_guardE[wp_fallback]:
  "⦃P⦄ f ⦃Q⦄, ⦃E⦄ ⟹ ⦃P⦄ f ⦃Q⦄, ⦃λe s. C e ⟶ E e s⦄"
  "⦃P⦄ f ⦃Q⦄, ⦃E⦄ ⟹ ⦃P⦄ f ⦃λrv s. D rv ⟶ Q rv s⦄, ⦃E⦄"
  unfolding triple_iffs by blast+

lemma hoare_vcg_propE[wp_fallback]:
  "⦃P⦄ f ⦃Q⦄, - ⟹ ⦃λs. P s ∧ C⦄ f ⦃Q⦄, ⦃λ_ _. C⦄"
  "⦃P⦄ f -, ⦃E⦄ ⟹ ⦃λs. C ∧ P s⦄ f ⦃λ_ _. C⦄, ⦃E⦄"
  unfolding triple_iffs by blast+

lemma hoare_vcg_propE_R[wp_fallback]: "⦃λs. P⦄ f ⦃λrv s. P⦄, -" by (simp add: triple_iffs)
lemma hoare_vcg_propE_E[wp_fallback]: "⦃λs. P⦄ f -, ⦃λe s. P⦄" by (simp add: triple_iffs)

lemma hoare_freezeE[wps_lift]:
  "⟦⋀P. ⦃λs. P (f s)⦄ m ⦃λ_ s. P (f s)⦄; ⋀x. ⦃P' x⦄ m ⦃Q x⦄, ⦃E x⦄⟧
   ⟹ ⦃λs. P' (f s) s⦄ m ⦃λrv s. Q (f s) rv s⦄, ⦃λe s. E (f s) e s⦄"
  unfolding validE_def
  by (rule hoare_freeze[where f=f and P'=P' and Q="λx v s. case v of Inl e ⇒ E x e s | Inr r ⇒ Q x r s"])

section ‹The rules of the operations›

lemma bindE_wp[wp_split]:
  "⟦⋀rv. ⦃Q' rv⦄ g rv ⦃Q⦄, ⦃E⦄; ⦃P⦄ f ⦃Q'⦄, ⦃E⦄⟧ ⟹ ⦃P⦄ doE rv ← f; g rv odE ⦃Q⦄, ⦃E⦄"
  unfolding triple_iffs in_bindE_R in_bindE_L by blast

lemma bindE_wp_fwd: "⟦⦃P⦄ f ⦃Q'⦄, ⦃E⦄; ⋀rv. ⦃Q' rv⦄ g rv ⦃Q⦄, ⦃E⦄⟧ ⟹ ⦃P⦄ doE rv ← f; g rv odE ⦃Q⦄, ⦃E⦄"
  by (rule bindE_wp)

lemma bindE_R_wp: "⟦⋀rv. ⦃Q' rv⦄ g rv ⦃Q⦄, -; ⦃P⦄ f ⦃Q'⦄, -⟧ ⟹ ⦃P⦄ doE rv ← f; g rv odE ⦃Q⦄, -"
  unfolding validE_R_def by (rule bindE_wp)

lemma validE_R_sp: "⟦⦃P⦄ f ⦃Q⦄, -; ⋀x. ⦃Q x⦄ g x ⦃R⦄, -⟧ ⟹ ⦃P⦄ doE x ← f; g x odE ⦃R⦄, -"
  by (rule bindE_R_wp)

lemmas hoare_vcg_seqE = bindE_wp

lemma bindE_valid[wp_split]: "⦃P⦄ f >>=E g ⦃λr. Q (Inr r)⦄, ⦃λe. Q (Inl e)⦄ ⟹ ⦃P⦄ f >>=E g ⦃Q⦄"
  by (rule valid_by_outcome)

lemma bind_wpE[wp_split]: "⟦⋀rv. ⦃Q' rv⦄ g rv ⦃Q⦄, ⦃E⦄; ⦃P⦄ f ⦃Q'⦄⟧ ⟹ ⦃P⦄ do rv ← f; g rv od ⦃Q⦄, ⦃E⦄"
  unfolding validE_def by (rule bind_wp)

lemma hoare_vcg_if_splitE[wp_split]:
  "⟦C ⟹ ⦃P⦄ f ⦃Q⦄, ⦃E⦄; ¬ C ⟹ ⦃P'⦄ g ⦃Q⦄, ⦃E⦄⟧ ⟹ ⦃λs. (C ⟶ P s) ∧ (¬ C ⟶ P' s)⦄ if C then f else g ⦃Q⦄, ⦃E⦄"
  unfolding validE_def by (rule hoare_vcg_if_split)

lemma returnOk_wp[wp]: "⦃Q x⦄ returnOk x ⦃Q⦄, ⦃E⦄" by (simp add: triple_iffs in_monad)
lemma throwError_wp[wp]: "⦃E e⦄ throwError e ⦃Q⦄, ⦃E⦄" by (simp add: triple_iffs in_monad)
lemma failE_wp[wp]: "⦃⊤⦄ fail ⦃Q⦄, ⦃E⦄" by (simp add: validE_def)
lemma assertE_wp[wp]: "⦃λs. P ⟶ Q () s⦄ assertE P ⦃Q⦄, ⦃E⦄" by (auto simp: triple_iffs in_monad)
lemma liftE_wp[wp]: "⦃P⦄ f ⦃Q⦄ ⟹ ⦃P⦄ liftE f ⦃Q⦄, ⦃E⦄" unfolding triple_iffs in_liftE by blast
lemma liftE_validE[simp]: "⦃P⦄ liftE f ⦃Q⦄, ⦃E⦄ ⟷ ⦃P⦄ f ⦃Q⦄" by (simp add: triple_iffs in_monad)

lemma whenE_wp[wp]: "(P ⟹ ⦃P'⦄ f ⦃Q⦄, ⦃E⦄) ⟹ ⦃if P then P' else Q ()⦄ whenE P f ⦃Q⦄, ⦃E⦄"
  by (cases P) (simp_all add: returnOk_wp)

lemma unlessE_wp[wp]: "(¬ P ⟹ ⦃P'⦄ f ⦃Q⦄, ⦃E⦄) ⟹ ⦃if P then Q () else P'⦄ unlessE P f ⦃Q⦄, ⦃E⦄"
  by (cases P) (simp_all add: returnOk_wp)

lemma whenE_throwError_wp: "⦃λs. ¬ P ⟶ Q s⦄ whenE P (throwError e) ⦃λ_. Q⦄, ⦃λ_ _. True⦄"
  by wpsimp

lemma whenE_inv: "⦃P⦄ f ⦃λ_. P⦄ ⟹ ⦃P⦄ whenE Q f ⦃λ_. P⦄" by (cases Q) (simp_all add: returnOk_def)
lemma unlessE_inv: "⦃P⦄ f ⦃λ_. P⦄ ⟹ ⦃P⦄ unlessE Q f ⦃λ_. P⦄" by (cases Q) (simp_all add: returnOk_def)

lemma alternativeE_wp[wp]: "⟦⦃P⦄ f ⦃Q⦄, ⦃E⦄; ⦃P'⦄ g ⦃Q⦄, ⦃E⦄⟧ ⟹ ⦃P and P'⦄ f ⊓ g ⦃Q⦄, ⦃E⦄"
  unfolding validE_def by (rule alternative_wp)

lemma conditionE_wp[wp]:
  "⟦⦃P⦄ f ⦃Q⦄, ⦃E⦄; ⦃P'⦄ g ⦃Q⦄, ⦃E⦄⟧ ⟹ ⦃λs. if C s then P s else P' s⦄ condition C f g ⦃Q⦄, ⦃E⦄"
  unfolding validE_def by (rule condition_wp)

lemma liftME_wp[wp]: "⦃P⦄ m ⦃λrv. Q (f rv)⦄, ⦃E⦄ ⟹ ⦃P⦄ liftME f m ⦃Q⦄, ⦃E⦄"
  unfolding liftME_def by (rule bindE_wp[OF returnOk_wp])

lemma throw_opt_wp[wp]: "⦃λs. (v = None ⟶ E e s) ∧ (∀x. v = Some x ⟶ Q x s)⦄ throw_opt e v ⦃Q⦄, ⦃E⦄"
  unfolding throw_opt_def by wp

lemma catch_wp[wp]: "⟦⋀e. ⦃E e⦄ handler e ⦃Q⦄; ⦃P⦄ f ⦃Q⦄, ⦃E⦄⟧ ⟹ ⦃P⦄ f <catch> handler ⦃Q⦄"
  unfolding catch_def validE_def by (erule bind_wp[rotated]) (simp add: return_wp split: sum.split)

lemma handleE'_wp[wp]:
  "⟦⋀e. ⦃F e⦄ handler e ⦃Q⦄, ⦃E⦄; ⦃P⦄ f ⦃Q⦄, ⦃F⦄⟧ ⟹ ⦃P⦄ f <handle2> handler ⦃Q⦄, ⦃E⦄"
  unfolding handleE'_def validE_def
  by (erule bind_wp[rotated], case_tac x) (simp, simp add: valid_iff in_monad)

lemma handleE_wp[wp]:
  "⟦⋀e. ⦃F e⦄ handler e ⦃Q⦄, ⦃E⦄; ⦃P⦄ f ⦃Q⦄, ⦃F⦄⟧ ⟹ ⦃P⦄ f <handle> handler ⦃Q⦄, ⦃E⦄"
  unfolding handleE_def by (rule handleE'_wp)

end
