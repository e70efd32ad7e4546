theory Nondet_More_VCG
  imports Nondet_VCG_Exceptions
begin

text ‹Variants of the rules for triples. wp needs none of them; scripts apply them by hand or pass them to it.›

section ‹Plain triples›

lemma state_unchanged: "⟦⋀P. f ⦃P⦄; (r, s') ∈ fst (f s)⟧ ⟹ s' = s" by (rule in_inv_by_hoareD)
lemma post_by_hoare2: "⟦⦃P⦄ f ⦃Q⦄; (r, s') ∈ fst (f s); P s⟧ ⟹ Q r s'" by (rule use_valid)

lemma use_valid_inv: "⟦(r, s') ∈ fst (f s); ⋀P. f ⦃λs. P (g s)⦄⟧ ⟹ g s' = g s"
  by (erule use_valid[where Q="λ_ t. g t = g s" and P="λt. g t = g s"]) (assumption, rule refl)

lemma hoare_grab_asm: "(G ⟹ ⦃P⦄ f ⦃Q⦄) ⟹ ⦃λs. G ∧ P s⦄ f ⦃Q⦄" by (simp add: valid_iff)
lemma hoare_gen_asm_single: "(P ⟹ ⦃⊤⦄ f ⦃Q⦄) ⟹ ⦃K P⦄ f ⦃Q⦄" by (simp add: valid_iff)
lemma hoare_add_K: "⦃P⦄ f ⦃Q⦄ ⟹ ⦃λs. P s ∧ I⦄ f ⦃λrv s. Q rv s ∧ I⦄" by (simp add: valid_iff)
lemma hoare_pre_subst: "⟦P = P'; ⦃P⦄ f ⦃Q⦄⟧ ⟹ ⦃P'⦄ f ⦃Q⦄" by simp
lemma hoare_post_subst: "⟦Q = Q'; ⦃P⦄ f ⦃Q⦄⟧ ⟹ ⦃P⦄ f ⦃Q'⦄" by simp
lemma hoare_post_eq: "⟦Q = Q'; ⦃P⦄ f ⦃Q'⦄⟧ ⟹ ⦃P⦄ f ⦃Q⦄" by simp

text ‹Reduces a goal to a known fact and an equation, as when a triple asks for P (f s') from P (f s).›
lemma rsubst: "⟦P s; s = t⟧ ⟹ P t" by (rule back_subst)

lemma hoare_eq_P: "(⋀P. f ⦃P⦄) ⟹ f ⦃(=) s⦄" by assumption
lemma hoare_triv: "⦃P⦄ f ⦃Q⦄ ⟹ ⦃P⦄ f ⦃Q⦄" by assumption
lemma hoare_ex_all: "(∀x. ⦃P x⦄ f ⦃Q⦄) ⟷ ⦃λs. ∃x. P x s⦄ f ⦃Q⦄" unfolding valid_iff by blast
lemma hoare_pre_add: "∀s. P s ⟶ R s ⟹ ⦃P⦄ f ⦃Q⦄ ⟷ ⦃P and R⦄ f ⦃Q⦄" unfolding valid_iff pred_conj_def by blast

lemma hoare_disj_division: "⟦P ∨ Q; P ⟹ ⦃R⦄ f ⦃S⦄; Q ⟹ ⦃T⦄ f ⦃S⦄⟧ ⟹ ⦃λs. (P ⟶ R s) ∧ (Q ⟶ T s)⦄ f ⦃S⦄"
  unfolding valid_iff by blast

lemma hoare_vcg_mp: "⟦⦃P⦄ f ⦃Q⦄; ⦃P⦄ f ⦃λrv s. Q rv s ⟶ Q' rv s⦄⟧ ⟹ ⦃P⦄ f ⦃Q'⦄" unfolding valid_iff by blast

lemma hoare_post_comb_imp_conj:
  "⟦⦃P'⦄ f ⦃Q⦄; ⦃P⦄ f ⦃Q'⦄; ⋀s. P s ⟹ P' s⟧ ⟹ ⦃P⦄ f ⦃λrv s. Q rv s ∧ Q' rv s⦄"
  unfolding valid_iff by blast

lemma hoare_pre_tautI: "⟦⦃A and P⦄ f ⦃Q⦄; ⦃A and not P⦄ f ⦃Q⦄⟧ ⟹ ⦃A⦄ f ⦃Q⦄"
  unfolding valid_iff pred_conj_def pred_neg_def by blast

lemma hoare_add_post: "⟦⦃P'⦄ f ⦃Q'⦄; ⋀s. P s ⟹ P' s; ⦃P⦄ f ⦃λrv s. Q' rv s ⟶ Q rv s⦄⟧ ⟹ ⦃P⦄ f ⦃Q⦄"
  unfolding valid_iff by blast

lemma hoare_post_conj: "⟦⦃P⦄ f ⦃Q⦄; ⦃P⦄ f ⦃Q'⦄⟧ ⟹ ⦃P⦄ f ⦃Q and Q'⦄" by (simp add: valid_iff)
lemma hoare_conj: "⟦⦃P⦄ f ⦃Q⦄; ⦃P'⦄ f ⦃Q'⦄⟧ ⟹ ⦃P and P'⦄ f ⦃Q and Q'⦄" by (rule hoare_pred_conj_lift)

lemma hoare_vcg_conj_lift_pre_fix: "⟦⦃P⦄ f ⦃Q⦄; ⦃P⦄ f ⦃Q'⦄⟧ ⟹ ⦃P⦄ f ⦃λrv s. Q rv s ∧ Q' rv s⦄"
  by (rule hoare_conjI)

lemma hoare_impI: "(C ⟹ ⦃P⦄ f ⦃Q⦄) ⟹ ⦃P⦄ f ⦃λrv s. C ⟶ Q rv s⦄" unfolding valid_iff by blast

lemma hoare_absorb_imp: "⦃P⦄ f ⦃λrv s. Q rv s ∧ R rv s⦄ ⟹ ⦃P⦄ f ⦃λrv s. Q rv s ⟶ R rv s⦄"
  unfolding valid_iff by blast

lemma hoare_weaken_imp:
  "⟦⋀rv s. Q rv s ⟹ Q' rv s; ⦃P⦄ f ⦃λrv s. Q' rv s ⟶ R rv s⦄⟧ ⟹ ⦃P⦄ f ⦃λrv s. Q rv s ⟶ R rv s⦄"
  unfolding valid_iff by blast

lemma hoare_weak_lift_imp_conj:
  "⟦⦃Q⦄ m ⦃Q'⦄; ⦃R⦄ m ⦃R'⦄⟧ ⟹ ⦃λs. (P ⟶ Q s) ∧ R s⦄ m ⦃λrv s. (P ⟶ Q' rv s) ∧ R' rv s⦄"
  by (intro hoare_vcg_conj_lift hoare_weak_lift_imp)

lemma hoare_vcg_imp_conj_lift:
  "⟦⦃P⦄ f ⦃λrv s. Q rv s ⟶ Q' rv s⦄; ⦃P'⦄ f ⦃λrv s. (Q rv s ⟶ Q'' rv s) ∧ Q''' rv s⦄⟧
   ⟹ ⦃P and P'⦄ f ⦃λrv s. (Q rv s ⟶ Q' rv s ∧ Q'' rv s) ∧ Q''' rv s⦄"
  by (simp add: valid_iff)

lemma hoare_vcg_split_case_option:
  "⟦v = None ⟹ ⦃P v⦄ f v ⦃Q v⦄; ⋀y. v = Some y ⟹ ⦃P' v y⦄ g v y ⦃Q v⦄⟧
   ⟹ ⦃λs. (v = None ⟶ P v s) ∧ (∀y. v = Some y ⟶ P' v y s)⦄ case v of None ⇒ f v | Some y ⇒ g v y ⦃Q v⦄"
  by (cases v) simp_all

lemma hoare_case_option_wp:
  "⟦⦃P⦄ f None ⦃Q⦄; ⋀x. ⦃P' x⦄ f (Some x) ⦃Q' x⦄⟧
   ⟹ ⦃case_option P P' v⦄ f v ⦃λrv. case v of None ⇒ Q rv | Some x ⇒ Q' x rv⦄"
  by (cases v) simp_all

lemma case_option_wp:
  "⟦⋀x. ⦃P x⦄ m x ⦃Q⦄; ⦃P'⦄ m' ⦃Q⦄⟧ ⟹ ⦃λs. (x = None ⟶ P' s) ∧ (x ≠ None ⟶ P (the x) s)⦄ case_option m' m x ⦃Q⦄"
  by (cases x) simp_all

lemma hoare_vcg_split_case_sum:
  "⟦⋀a. v = Inl a ⟹ ⦃P v a⦄ f v a ⦃Q v⦄; ⋀b. v = Inr b ⟹ ⦃P' v b⦄ g v b ⦃Q v⦄⟧
   ⟹ ⦃λs. (∀a. v = Inl a ⟶ P v a s) ∧ (∀b. v = Inr b ⟶ P' v b s)⦄ case v of Inl a ⇒ f v a | Inr b ⇒ g v b ⦃Q v⦄"
  by (cases v) simp_all

lemma hoare_Ball_helper:
  assumes each: "⋀x. ⦃P x⦄ f ⦃Q x⦄" and same: "⋀P. f ⦃λs. P (S s)⦄"
  shows "⦃λs. ∀x∈S s. P x s⦄ f ⦃λrv s. ∀x∈S s. Q x rv s⦄"
  by (rule hoare_lift_Pf3[where f=S, OF _ same]) (intro hoare_vcg_ball_lift each)

lemmas hoare_vcg_op_lift =
  hoare_vcg_const_imp_lift hoare_vcg_const_Ball_lift hoare_vcg_all_lift hoare_vcg_ex_lift hoare_vcg_conj_lift
  hoare_vcg_disj_lift

lemma bind_wp_fwd_skip: "⟦f ⦃P⦄; ⋀rv. ⦃P⦄ g rv ⦃Q⦄⟧ ⟹ ⦃P⦄ do rv ← f; g rv od ⦃Q⦄" by (rule bind_wp_skip)

lemma hoare_when_cases: "⟦⋀s. ⟦¬ C; P s⟧ ⟹ Q () s; C ⟹ ⦃P⦄ f ⦃Q⦄⟧ ⟹ ⦃P⦄ when C f ⦃Q⦄"
  by (auto simp: valid_iff in_monad)

lemma hoare_return_sp: "⦃P⦄ return x ⦃λrv. P and K (rv = x)⦄" by (rule return_sp)
lemma hoare_gets_sp: "⦃P⦄ gets f ⦃λrv s. rv = f s ∧ P s⦄" by (simp add: valid_iff in_monad)
lemma hoare_returnOk_sp: "⦃P⦄ returnOk x ⦃λrv s. rv = x ∧ P s⦄, ⦃E⦄" by (simp add: triple_iffs in_monad)
lemma assert_opt_sp: "⦃P⦄ assert_opt v ⦃λrv s. P s ∧ v = Some rv⦄" by (simp add: valid_iff in_monad)
lemma assert_opt_inv: "assert_opt v ⦃P⦄" by (simp add: valid_iff in_monad)
lemma gets_the_inv: "gets_the f ⦃P⦄" by (simp add: valid_iff in_monad)
lemma unless_inv: "f ⦃P⦄ ⟹ unless C f ⦃P⦄" by (cases C) simp_all
lemma throwError_inv: "throwError e ⦃P⦄" by (simp add: throwError_def)
lemma returnOk_inv: "returnOk x ⦃P⦄" by (simp add: returnOk_def)

lemma hoare_return_drop_var: "return x ⦃Q⦄" by (rule return_inv)
lemma hoare_gets_post: "⦃P⦄ gets f ⦃λrv s. rv = f s ∧ P s⦄" by (rule hoare_gets_sp)
lemma assertE_inv: "assertE C ⦃P⦄" by (simp add: valid_iff in_monad)
lemma hoare_when_weak_wp: "f ⦃P⦄ ⟹ when G f ⦃P⦄" by (rule when_inv)
lemma alternative_valid: "⟦⦃P⦄ f ⦃Q⦄; ⦃P⦄ g ⦃Q⦄⟧ ⟹ ⦃P⦄ f ⊓ g ⦃Q⦄" unfolding valid_iff in_alternative by blast

lemmas hoare_when_wp = when_wp
lemmas hoare_unless_wp = unless_wp
lemmas hoare_vcg_precond_imp = hoare_weaken_pre

lemmas hoare_ex_wp = hoare_vcg_ex_lift
lemmas seq_ext = bind_wp_fwd

section ‹Triples for programs that may throw›

lemma use_validE_norm: "⟦(Inr r, s') ∈ fst (f s); ⦃P⦄ f ⦃Q⦄, ⦃E⦄; P s⟧ ⟹ Q r s'" unfolding triple_iffs by blast
lemma use_validE_except: "⟦(Inl e, s') ∈ fst (f s); ⦃P⦄ f ⦃Q⦄, ⦃E⦄; P s⟧ ⟹ E e s'" unfolding triple_iffs by blast

lemma use_validE:
  "⟦(r, s') ∈ fst (f s); ⦃P⦄ f ⦃Q⦄, ⦃E⦄; P s⟧ ⟹ case r of Inl e ⇒ E e s' | Inr rv ⇒ Q rv s'"
  unfolding validE_def by (drule (2) use_valid) (simp split: sum.splits)

lemma hoare_trivE: "⦃P⦄ f ⦃Q⦄, ⦃E⦄ ⟹ ⦃P⦄ f ⦃Q⦄, ⦃E⦄" by assumption

lemma hoare_post_impErr:
  "⟦⦃P⦄ f ⦃Q⦄, ⦃E⦄; ⋀rv s. Q rv s ⟹ R rv s; ⋀e s. E e s ⟹ F e s⟧ ⟹ ⦃P⦄ f ⦃R⦄, ⦃F⦄"
  unfolding triple_iffs by blast

lemma hoare_vcg_precond_impE: "⟦⦃Q⦄ f ⦃R⦄, ⦃E⦄; ⋀s. P s ⟹ Q s⟧ ⟹ ⦃P⦄ f ⦃R⦄, ⦃E⦄" unfolding triple_iffs by blast
lemma hoare_vcg_precond_impE_R: "⟦⦃P'⦄ f ⦃Q⦄, -; ⋀s. P s ⟹ P' s⟧ ⟹ ⦃P⦄ f ⦃Q⦄, -" unfolding triple_iffs by blast

lemma hoare_pre_impE: "⟦⋀s. P s ⟹ P' s; ⦃P'⦄ f ⦃Q⦄, ⦃E⦄⟧ ⟹ ⦃P⦄ f ⦃Q⦄, ⦃E⦄" by (rule hoare_weaken_preE)

lemma hoare_chainE_R: "⟦⦃P'⦄ f ⦃Q'⦄, -; ⋀s. P s ⟹ P' s; ⋀rv s. Q' rv s ⟹ Q rv s⟧ ⟹ ⦃P⦄ f ⦃Q⦄, -"
  unfolding triple_iffs by blast

lemma hoare_chainE_E: "⟦⦃P'⦄ f -, ⦃E'⦄; ⋀s. P s ⟹ P' s; ⋀e s. E' e s ⟹ E e s⟧ ⟹ ⦃P⦄ f -, ⦃E⦄"
  unfolding triple_iffs by blast

lemma hoare_post_addE: "⦃P⦄ f ⦃λrv s. Q' rv s ∧ Q rv s⦄, ⦃E⦄ ⟹ ⦃P⦄ f ⦃Q⦄, ⦃E⦄" unfolding triple_iffs by blast
lemma hoare_post_imp_dc: "⟦⦃P⦄ f ⦃λ_. Q⦄; ⋀s. Q s ⟹ R s⟧ ⟹ ⦃P⦄ f ⦃λ_. R⦄, ⦃λ_. R⦄" unfolding triple_iffs by blast
lemma hoare_post_imp_dc2: "⟦⦃P⦄ f ⦃λ_. Q⦄; ⋀s. Q s ⟹ R s⟧ ⟹ ⦃P⦄ f ⦃λ_. R⦄, ⦃⊤⊤⦄" unfolding triple_iffs by blast
lemma hoare_post_imp_dc2E: "⟦⦃P⦄ f ⦃λ_. Q⦄; ⋀s. Q s ⟹ R s⟧ ⟹ ⦃P⦄ f ⦃⊤⊤⦄, ⦃λ_. R⦄" unfolding triple_iffs by blast
lemma hoare_gen_asmE_E: "(P ⟹ ⦃P'⦄ f -, ⦃E⦄) ⟹ ⦃P' and K P⦄ f -, ⦃E⦄" by (simp add: triple_iffs)
lemma hoare_assume_preE_R: "(⋀s. P s ⟹ ⦃P⦄ f ⦃Q⦄, -) ⟹ ⦃P⦄ f ⦃Q⦄, -" unfolding triple_iffs by blast
lemma hoare_FalseE_E[simp]: "⦃⊥⦄ f -, ⦃E⦄" by (simp add: triple_iffs)
lemma hoare_failE[simp]: "⦃P⦄ fail ⦃Q⦄, ⦃E⦄" by (simp add: validE_def)
lemma wp_post_tautE_R: "⦃⊤⦄ f ⦃⊤⊤⦄, -" by simp
lemma wp_post_tautE_E: "⦃⊤⦄ f -, ⦃⊤⊤⦄" by simp

lemmas hoare_True_E_R = hoareE_R_TrueI
lemmas hoare_post_imp_R = hoare_strengthen_postE_R
lemmas validE_weaken = hoare_chainE

subsection ‹Lifting›

lemma hoare_validE_conj: "⟦⦃P⦄ f ⦃Q⦄, ⦃E⦄; ⦃P⦄ f ⦃Q'⦄, ⦃E⦄⟧ ⟹ ⦃P⦄ f ⦃λrv s. Q rv s ∧ Q' rv s⦄, ⦃E⦄"
  unfolding triple_iffs by blast

lemma hoare_validE_R_conj: "⟦⦃P⦄ f ⦃Q⦄, -; ⦃P⦄ f ⦃Q'⦄, -⟧ ⟹ ⦃P⦄ f ⦃Q and Q'⦄, -" by (simp add: triple_iffs)

lemma hoare_vcg_conj_liftE1:
  "⟦⦃P⦄ f ⦃Q⦄, -; ⦃P'⦄ f ⦃Q'⦄, ⦃E⦄⟧ ⟹ ⦃P and P'⦄ f ⦃λrv s. Q rv s ∧ Q' rv s⦄, ⦃E⦄"
  unfolding pred_conj_def by (rule result_conj_lift)

lemma hoare_vcg_E_conj:
  "⟦⦃P⦄ f -, ⦃E⦄; ⦃P'⦄ f ⦃Q'⦄, ⦃E'⦄⟧ ⟹ ⦃λs. P s ∧ P' s⦄ f ⦃Q'⦄, ⦃λe s. E e s ∧ E' e s⦄"
  unfolding triple_iffs by blast

lemma hoare_vcg_ex_lift_R1: "(⋀x. ⦃P x⦄ f ⦃Q⦄, -) ⟹ ⦃λs. ∃x. P x s⦄ f ⦃Q⦄, -" unfolding triple_iffs by blast

lemma hoare_lift_Pf_E_R:
  assumes each: "⋀x. ⦃P x⦄ m ⦃λ_. P x⦄, -" and same: "⋀P. ⦃λs. P (f s)⦄ m ⦃λ_ s. P (f s)⦄, -"
  shows "⦃λs. P (f s) s⦄ m ⦃λ_ s. P (f s) s⦄, -"
  using each same[of "λy. y = x" for x] unfolding triple_iffs by metis

lemma hoare_lift_Pf_E_E:
  assumes each: "⋀x. ⦃P x⦄ m -, ⦃λ_. P x⦄" and same: "⋀P. ⦃λs. P (f s)⦄ m -, ⦃λ_ s. P (f s)⦄"
  shows "⦃λs. P (f s) s⦄ m -, ⦃λ_ s. P (f s) s⦄"
  using each same[of "λy. y = x" for x] unfolding triple_iffs by metis

lemma hoare_vcg_disj_liftE_E:
  "⟦⦃P⦄ f -, ⦃E⦄; ⦃P'⦄ f -, ⦃E'⦄⟧ ⟹ ⦃λs. P s ∨ P' s⦄ f -, ⦃λe s. E e s ∨ E' e s⦄"
  unfolding triple_iffs by blast

lemma hoare_vcg_ex_liftE_E: "(⋀x. ⦃P x⦄ f -, ⦃E x⦄) ⟹ ⦃λs. ∃x. P x s⦄ f -, ⦃λe s. ∃x. E x e s⦄"
  unfolding triple_iffs by blast

lemma hoare_vcg_const_Ball_liftE:
  "⟦⋀x. x ∈ S ⟹ ⦃P x⦄ f ⦃Q x⦄, ⦃E⦄; ⦃⊤⦄ f ⦃⊤⊤⦄, ⦃E⦄⟧ ⟹ ⦃λs. ∀x∈S. P x s⦄ f ⦃λrv s. ∀x∈S. Q x rv s⦄, ⦃E⦄"
  unfolding triple_iffs by blast

lemma hoare_vcg_const_Ball_liftE_E:
  "(⋀x. x ∈ S ⟹ ⦃P x⦄ f -, ⦃E x⦄) ⟹ ⦃λs. ∀x∈S. P x s⦄ f -, ⦃λe s. ∀x∈S. E x e s⦄"
  unfolding triple_iffs by blast

lemma hoare_vcg_imp_liftE_E:
  "⟦⦃P'⦄ f -, ⦃λe s. ¬ P e s⦄; ⦃Q'⦄ f -, ⦃E⦄⟧ ⟹ ⦃λs. P' s ∨ Q' s⦄ f -, ⦃λe s. P e s ⟶ E e s⦄"
  unfolding triple_iffs by blast

lemma hoare_vcg_imp_liftE_E':
  "⟦⦃P'⦄ f -, ⦃λe s. ¬ P e s⦄; ⦃Q'⦄ f -, ⦃E⦄⟧ ⟹ ⦃λs. ¬ P' s ⟶ Q' s⦄ f -, ⦃λe s. P e s ⟶ E e s⦄"
  unfolding triple_iffs by blast

lemma hoare_weak_lift_impE:
  "⦃P'⦄ f ⦃Q⦄, ⦃E⦄ ⟹ ⦃λs. P ⟶ P' s⦄ f ⦃λrv s. P ⟶ Q rv s⦄, ⦃λe s. P ⟶ E e s⦄"
  unfolding triple_iffs by blast

lemma hoare_weak_lift_impE_R: "⦃P'⦄ f ⦃Q⦄, - ⟹ ⦃λs. P ⟶ P' s⦄ f ⦃λrv s. P ⟶ Q rv s⦄, -"
  by (rule hoare_vcg_const_imp_liftE_R)

lemma hoare_vcg_if_lift_ER:
  "⦃P⦄ f ⦃λrv s. (C rv s ⟶ X rv s) ∧ (¬ C rv s ⟶ Y rv s)⦄, - ⟹ ⦃P⦄ f ⦃λrv s. if C rv s then X rv s else Y rv s⦄, -"
  "⦃P⦄ f ⦃λrv s. (C' rv ⟶ X rv s) ∧ (¬ C' rv ⟶ Y rv s)⦄, - ⟹ ⦃P⦄ f ⦃λrv. if C' rv then X rv else Y rv⦄, -"
  by (erule hoare_strengthen_postE_R, simp)+

lemmas hoare_vcg_all_lift_R = hoare_vcg_all_liftE_R
lemmas hoare_vcg_conj_lift_R = hoare_vcg_conj_liftE_R
lemmas hoare_vcg_R_conj = hoare_vcg_conj_liftE_R
lemmas hoare_vcg_disj_lift_R = hoare_vcg_disj_liftE_R
lemmas hoare_vcg_imp_lift_R = hoare_vcg_imp_liftE_R
lemmas hoare_vcg_const_imp_lift_R = hoare_vcg_const_imp_liftE_R
lemmas hoare_vcg_const_Ball_lift_R = hoare_vcg_const_Ball_liftE_R

subsection ‹The operations, in the forms for one outcome›

lemma bindE_E_wp: "⟦⋀rv. ⦃Q' rv⦄ g rv -, ⦃E⦄; ⦃P⦄ f ⦃Q'⦄, ⦃E⦄⟧ ⟹ ⦃P⦄ doE rv ← f; g rv odE -, ⦃E⦄"
  unfolding validE_E_def by (rule bindE_wp)

lemma bindE_wp_skip: "⟦⋀rv. ⦃P⦄ g rv ⦃Q⦄, ⦃E⦄; ⦃P⦄ f ⦃λ_. P⦄, ⦃E⦄⟧ ⟹ ⦃P⦄ doE rv ← f; g rv odE ⦃Q⦄, ⦃E⦄"
  by (rule bindE_wp[where Q'="λ_. P"])

lemmas bindE_wp_fwd_skip = bindE_wp_skip[rotated]
lemmas bindE_R_wp_fwd = bindE_R_wp[rotated]
lemmas bindE_E_wp_fwd = bindE_E_wp[rotated]

lemma returnOkE_R_wp: "⦃Q x⦄ returnOk x ⦃Q⦄, -" by wp
lemma returnOk_E: "⦃⊤⦄ returnOk x -, ⦃E⦄" by wp
lemma throwErrorE_R: "⦃⊤⦄ throwError e ⦃Q⦄, -" by wp
lemma throwErrorE_E: "⦃E e⦄ throwError e -, ⦃E⦄" by wp
lemma liftE_validE_R: "⦃P⦄ f ⦃Q⦄ ⟹ ⦃P⦄ liftE f ⦃Q⦄, -" by wp
lemma liftE_validE_E: "⦃⊤⦄ liftE f -, ⦃E⦄" by wp
lemma assertE_sp: "⦃P⦄ assertE C ⦃λ_ s. C ∧ P s⦄, ⦃E⦄" by (simp add: triple_iffs in_monad)

lemma whenE_throwError_sp: "⦃P⦄ whenE C (throwError e) ⦃λ_ s. ¬ C ∧ P s⦄, ⦃λ_. P⦄"
  by (auto simp: triple_iffs in_monad)

lemmas hoare_whenE_wp = whenE_wp

lemmas hoare_unlessE_wp = unlessE_wp
lemmas static_imp_wpE = hoare_weak_lift_impE
lemmas seqE = bindE_wp[rotated]

end
