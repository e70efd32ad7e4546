theory Nondet_VCG
  imports Nondet_Monad Nondet_Predicates
begin

section ‹Hoare triples›

text ‹From a state that satisfies P, every result of f satisfies Q. Failure is another judgement's business.›
definition valid :: "('s ⇒ bool) ⇒ ('s, 'a) nondet_monad ⇒ ('a ⇒ 's ⇒ bool) ⇒ bool"
    ("⦃_⦄/ _/ ⦃_⦄" [0, 10, 0] 58) where
  "⦃P⦄ f ⦃Q⦄ ≡ ∀s. P s ⟶ (∀(r, s')∈fst (f s). Q r s')"

abbreviation (input) invariant :: "('s, 'a) nondet_monad ⇒ ('s ⇒ bool) ⇒ bool" ("_ ⦃_⦄" [59, 0] 58) where
  "f ⦃P⦄ ≡ ⦃P⦄ f ⦃λ_. P⦄"

lemma valid_iff: "⦃P⦄ f ⦃Q⦄ ⟷ (∀s r s'. P s ⟶ (r, s') ∈ fst (f s) ⟶ Q r s')"
  by (auto simp: valid_def)

lemma validI: "(⋀s r s'. ⟦P s; (r, s') ∈ fst (f s)⟧ ⟹ Q r s') ⟹ ⦃P⦄ f ⦃Q⦄"
  by (simp add: valid_iff)

lemma use_valid: "⟦(r, s') ∈ fst (f s); ⦃P⦄ f ⦃Q⦄; P s⟧ ⟹ Q r s'"
  unfolding valid_iff by blast

lemma post_by_hoare: "⟦⦃P⦄ f ⦃Q⦄; P s; (r, s') ∈ fst (f s)⟧ ⟹ Q r s'"
  by (rule use_valid)

lemma in_inv_by_hoareD: "⟦⋀P. f ⦃P⦄; (r, s') ∈ fst (f s)⟧ ⟹ s' = s"
  by (erule use_valid[where Q="λ_ t. t = s" and P="λt. t = s"]) simp_all

subsection ‹Consequence›

named_theorems hoare_pre

lemma hoare_chain: "⟦⦃P'⦄ f ⦃Q'⦄; ⋀s. P s ⟹ P' s; ⋀rv s. Q' rv s ⟹ Q rv s⟧ ⟹ ⦃P⦄ f ⦃Q⦄"
  unfolding valid_iff by blast

lemma hoare_weaken_pre[hoare_pre, wp_pre]: "⟦⦃P'⦄ f ⦃Q⦄; ⋀s. P s ⟹ P' s⟧ ⟹ ⦃P⦄ f ⦃Q⦄"
  unfolding valid_iff by blast

lemma hoare_strengthen_post[wp_post]: "⟦⦃P⦄ f ⦃Q'⦄; ⋀rv s. Q' rv s ⟹ Q rv s⟧ ⟹ ⦃P⦄ f ⦃Q⦄"
  unfolding valid_iff by blast

lemma hoare_pre_imp: "⟦⋀s. P s ⟹ P' s; ⦃P'⦄ f ⦃Q⦄⟧ ⟹ ⦃P⦄ f ⦃Q⦄"
  unfolding valid_iff by blast

lemma hoare_post_imp: "⟦⋀rv s. Q' rv s ⟹ Q rv s; ⦃P⦄ f ⦃Q'⦄⟧ ⟹ ⦃P⦄ f ⦃Q⦄"
  unfolding valid_iff by blast

lemma hoare_post_add: "⦃P⦄ f ⦃λrv s. Q' rv s ∧ Q rv s⦄ ⟹ ⦃P⦄ f ⦃Q⦄"
  unfolding valid_iff by blast

lemma hoare_TrueI[simp]: "⦃P⦄ f ⦃λ_ _. True⦄" by (simp add: valid_iff)
lemma hoare_pre_cont[simp]: "⦃⊥⦄ f ⦃Q⦄" by (simp add: valid_iff)
lemma wp_post_taut[wp]: "⦃⊤⦄ f ⦃λ_ _. True⦄" by simp
lemmas hoare_post_taut = hoare_TrueI
lemmas hoare_FalseI = hoare_pre_cont

subsection ‹Between the precondition and the assumptions›

lemma hoare_assume_pre: "(⋀s. P s ⟹ ⦃P⦄ f ⦃Q⦄) ⟹ ⦃P⦄ f ⦃Q⦄"
  unfolding valid_iff by blast

lemma hoare_name_pre_state: "(⋀s. P s ⟹ ⦃(=) s⦄ f ⦃Q⦄) ⟹ ⦃P⦄ f ⦃Q⦄"
  unfolding valid_iff by blast

lemma hoare_gen_asm: "(P ⟹ ⦃P'⦄ f ⦃Q⦄) ⟹ ⦃P' and K P⦄ f ⦃Q⦄"
  by (simp add: valid_iff)

lemma hoare_gen_asm_lk: "(P ⟹ ⦃P'⦄ f ⦃Q⦄) ⟹ ⦃K P and P'⦄ f ⦃Q⦄"
  by (simp add: valid_iff)

lemma hoare_gen_asm_conj: "(P ⟹ ⦃P'⦄ f ⦃Q⦄) ⟹ ⦃λs. P' s ∧ P⦄ f ⦃Q⦄"
  by (simp add: valid_iff)

lemma hoare_pre_cases: "⟦⦃λs. C s ∧ P s⦄ f ⦃Q⦄; ⦃λs. ¬ C s ∧ P' s⦄ f ⦃Q⦄⟧ ⟹ ⦃P and P'⦄ f ⦃Q⦄"
  unfolding valid_iff pred_conj_def by blast

lemma hoare_pre_disj: "⟦⦃P⦄ f ⦃Q⦄; ⦃P'⦄ f ⦃Q⦄⟧ ⟹ ⦃P or P'⦄ f ⦃Q⦄"
  unfolding valid_iff pred_disj_def by blast

lemma hoare_exI: "⦃P⦄ f ⦃Q x⦄ ⟹ ⦃P⦄ f ⦃λrv s. ∃x. Q x rv s⦄"
  unfolding valid_iff by blast

lemma hoare_ex_pre: "(⋀x. ⦃P x⦄ f ⦃Q⦄) ⟹ ⦃λs. ∃x. P x s⦄ f ⦃Q⦄"
  unfolding valid_iff by blast

section ‹Lifting a triple through the connectives›

lemma hoare_conjI: "⟦⦃P⦄ f ⦃Q⦄; ⦃P⦄ f ⦃Q'⦄⟧ ⟹ ⦃P⦄ f ⦃λr s. Q r s ∧ Q' r s⦄"
  unfolding valid_iff by blast

lemma hoare_conjD1: "⦃P⦄ f ⦃λrv. Q rv and Q' rv⦄ ⟹ ⦃P⦄ f ⦃Q⦄"
  unfolding valid_iff by blast

lemma hoare_conjD2: "⦃P⦄ f ⦃λrv. Q rv and Q' rv⦄ ⟹ ⦃P⦄ f ⦃Q'⦄"
  unfolding valid_iff by blast

lemma hoare_allI: "(⋀x. ⦃P⦄ f ⦃Q x⦄) ⟹ ⦃P⦄ f ⦃λrv s. ∀x. Q x rv s⦄"
  unfolding valid_iff by blast

lemma hoare_disjI1: "⦃P⦄ f ⦃Q⦄ ⟹ ⦃P⦄ f ⦃λrv s. Q rv s ∨ Q' rv s⦄"
  unfolding valid_iff by blast

lemma hoare_disjI2: "⦃P⦄ f ⦃Q'⦄ ⟹ ⦃P⦄ f ⦃λrv s. Q rv s ∨ Q' rv s⦄"
  unfolding valid_iff by blast

lemma hoare_vcg_conj_lift[wp_lift]:
  "⟦⦃P⦄ f ⦃Q⦄; ⦃P'⦄ f ⦃Q'⦄⟧ ⟹ ⦃λs. P s ∧ P' s⦄ f ⦃λrv s. Q rv s ∧ Q' rv s⦄"
  unfolding valid_iff by blast

lemma hoare_pred_conj_lift[wp_lift]: "⟦⦃P⦄ f ⦃Q⦄; ⦃P'⦄ f ⦃Q'⦄⟧ ⟹ ⦃P and P'⦄ f ⦃λrv. Q rv and Q' rv⦄"
  unfolding pred_conj_def by (rule hoare_vcg_conj_lift)

lemma hoare_vcg_disj_lift: "⟦⦃P⦄ f ⦃Q⦄; ⦃P'⦄ f ⦃Q'⦄⟧ ⟹ ⦃λs. P s ∨ P' s⦄ f ⦃λrv s. Q rv s ∨ Q' rv s⦄"
  unfolding valid_iff by blast

lemma hoare_vcg_all_lift[wp_lift]: "(⋀x. ⦃P x⦄ f ⦃Q x⦄) ⟹ ⦃λs. ∀x. P x s⦄ f ⦃λrv s. ∀x. Q x rv s⦄"
  unfolding valid_iff by blast

lemma hoare_vcg_ex_lift: "(⋀x. ⦃P x⦄ f ⦃Q x⦄) ⟹ ⦃λs. ∃x. P x s⦄ f ⦃λrv s. ∃x. Q x rv s⦄"
  unfolding valid_iff by blast

lemma hoare_vcg_ball_lift[wp_lift]:
  "(⋀x. x ∈ S ⟹ ⦃P x⦄ f ⦃Q x⦄) ⟹ ⦃λs. ∀x∈S. P x s⦄ f ⦃λrv s. ∀x∈S. Q x rv s⦄"
  unfolding valid_iff by blast

lemmas hoare_vcg_const_Ball_lift = hoare_vcg_ball_lift

lemma hoare_vcg_bex_lift: "(⋀x. x ∈ S ⟹ ⦃P x⦄ f ⦃Q x⦄) ⟹ ⦃λs. ∃x∈S. P x s⦄ f ⦃λrv s. ∃x∈S. Q x rv s⦄"
  unfolding valid_iff by blast

lemma hoare_vcg_const_imp_lift[wp_lift]: "(P ⟹ ⦃P'⦄ m ⦃Q⦄) ⟹ ⦃λs. P ⟶ P' s⦄ m ⦃λrv s. P ⟶ Q rv s⦄"
  unfolding valid_iff by blast

lemma hoare_weak_lift_imp: "⦃P'⦄ f ⦃Q⦄ ⟹ ⦃λs. P ⟶ P' s⦄ f ⦃λrv s. P ⟶ Q rv s⦄"
  by (rule hoare_vcg_const_imp_lift)

lemmas static_imp_wp = hoare_weak_lift_imp

lemma hoare_vcg_imp_lift:
  "⟦⦃P'⦄ f ⦃λrv s. ¬ P rv s⦄; ⦃Q'⦄ f ⦃Q⦄⟧ ⟹ ⦃λs. P' s ∨ Q' s⦄ f ⦃λrv s. P rv s ⟶ Q rv s⦄"
  unfolding valid_iff by blast

lemma hoare_vcg_imp_lift':
  "⟦⦃P'⦄ f ⦃λrv s. ¬ P rv s⦄; ⦃Q'⦄ f ⦃Q⦄⟧ ⟹ ⦃λs. ¬ P' s ⟶ Q' s⦄ f ⦃λrv s. P rv s ⟶ Q rv s⦄"
  unfolding valid_iff by blast

lemma hoare_convert_imp:
  "⟦⦃λs. ¬ P s⦄ f ⦃λrv s. ¬ Q s⦄; ⦃P'⦄ f ⦃S⦄⟧ ⟹ ⦃λs. P s ⟶ P' s⦄ f ⦃λrv s. Q s ⟶ S rv s⦄"
  unfolding valid_iff by blast

named_theorems hoare_drop_imps
named_theorems hoare_vcg_if_lift

lemma hoare_drop_imp[hoare_drop_imps]: "⦃P⦄ f ⦃Q⦄ ⟹ ⦃P⦄ f ⦃λrv s. Q' rv s ⟶ Q rv s⦄"
  unfolding valid_iff by blast

lemma hoare_vcg_if_lift_formula[hoare_vcg_if_lift]:
  "⦃P⦄ f ⦃λrv s. (P' ⟶ X rv s) ∧ (¬ P' ⟶ Y rv s)⦄ ⟹ ⦃P⦄ f ⦃λrv s. if P' then X rv s else Y rv s⦄"
  by (erule hoare_strengthen_post) simp

lemma hoare_vcg_if_lift_predicate[hoare_vcg_if_lift]:
  "⦃P⦄ f ⦃λrv s. (P' ⟶ X rv s) ∧ (¬ P' ⟶ Y rv s)⦄ ⟹ ⦃P⦄ f ⦃λrv. if P' then X rv else Y rv⦄"
  by (erule hoare_strengthen_post) simp

lemma hoare_vcg_if_lift2:
  "⦃P⦄ f ⦃λrv s. (C rv s ⟶ X rv s) ∧ (¬ C rv s ⟶ Y rv s)⦄ ⟹ ⦃P⦄ f ⦃λrv s. if C rv s then X rv s else Y rv s⦄"
  "⦃P⦄ f ⦃λrv s. (C' rv ⟶ X rv s) ∧ (¬ C' rv ⟶ Y rv s)⦄ ⟹ ⦃P⦄ f ⦃λrv. if C' rv then X rv else Y rv⦄"
  by (erule hoare_strengthen_post, simp)+

text ‹The last resorts of wp. Each forgets something that a rule about the program might have used.›

lemma hoare_drop_result_guard[wp_fallback]: "⦃P⦄ f ⦃Q⦄ ⟹ ⦃P⦄ f ⦃λrv s. C rv ⟶ Q rv s⦄"
  by (rule hoare_drop_imp)

lemma hoare_vcg_prop[wp_fallback]: "⦃λs. P⦄ f ⦃λrv s. P⦄"
  by (simp add: valid_iff)

subsection ‹Through a part of the state that the program leaves alone›

lemma hoare_lift_Pf3:
  "⟦⋀x. ⦃Q x⦄ m ⦃P x⦄; ⋀P. ⦃λs. P (f s)⦄ m ⦃λ_ s. P (f s)⦄⟧ ⟹ ⦃λs. Q (f s) s⦄ m ⦃λrv s. P (f s) rv s⦄"
proof (rule validI)
  fix s r s'
  assume each: "⋀x. ⦃Q x⦄ m ⦃P x⦄" and same: "⋀P. ⦃λs. P (f s)⦄ m ⦃λ_ s. P (f s)⦄"
  assume pre: "Q (f s) s" and result: "(r, s') ∈ fst (m s)"
  have "f s' = f s" by (rule use_valid[OF result same[of "λx. x = f s"]]) (rule refl)
  with use_valid[OF result each pre] show "P (f s') r s'" by simp
qed

lemma hoare_lift_Pf2:
  "⟦⋀x. ⦃Q x⦄ m ⦃λ_. P x⦄; ⋀P. ⦃λs. P (f s)⦄ m ⦃λ_ s. P (f s)⦄⟧ ⟹ ⦃λs. Q (f s) s⦄ m ⦃λrv s. P (f s) s⦄"
  by (rule hoare_lift_Pf3[where P="λx _. P x" and Q=Q and f=f])

lemma hoare_lift_Pf:
  "⟦⋀x. ⦃P x⦄ m ⦃λ_. P x⦄; ⋀P. ⦃λs. P (f s)⦄ m ⦃λ_ s. P (f s)⦄⟧ ⟹ ⦃λs. P (f s) s⦄ m ⦃λrv s. P (f s) s⦄"
  by (rule hoare_lift_Pf2[where P=P and Q=P and f=f])

lemma hoare_use_eq:
  "⟦⋀P. ⦃λs. P (f s)⦄ m ⦃λ_ s. P (f s)⦄; ⋀f. ⦃P f⦄ m ⦃λ_. Q f⦄⟧ ⟹ ⦃λs. P (f s) s⦄ m ⦃λ_ s. Q (f s) s⦄"
  by (rule hoare_lift_Pf2[where P=Q and Q=P and f=f])

text ‹The rules of the method wps. Each has the preserved part as its variable f.›
named_theorems wps_lift

lemma hoare_freeze[wps_lift]:
  "⟦⋀P. ⦃λs. P (f s)⦄ m ⦃λ_ s. P (f s)⦄; ⋀x. ⦃P' x⦄ m ⦃Q x⦄⟧ ⟹ ⦃λs. P' (f s) s⦄ m ⦃λrv s. Q (f s) rv s⦄"
  by (rule hoare_lift_Pf3[where P=Q and Q=P' and f=f])

section ‹The rules of the operations›

lemma bind_wp[wp_split]: "⟦⋀rv. ⦃Q' rv⦄ g rv ⦃Q⦄; ⦃P⦄ f ⦃Q'⦄⟧ ⟹ ⦃P⦄ do rv ← f; g rv od ⦃Q⦄"
  unfolding valid_iff in_bind by blast

lemma bind_wp_fwd: "⟦⦃P⦄ f ⦃Q'⦄; ⋀rv. ⦃Q' rv⦄ g rv ⦃Q⦄⟧ ⟹ ⦃P⦄ do rv ← f; g rv od ⦃Q⦄"
  by (rule bind_wp)

lemma bind_wp_skip: "⟦⋀rv. ⦃P⦄ g rv ⦃Q⦄; f ⦃P⦄⟧ ⟹ ⦃P⦄ do rv ← f; g rv od ⦃Q⦄"
  by (rule bind_wp[where Q'="λ_. P"])

lemmas hoare_seq_ext = bind_wp
lemmas hoare_seq_ext_skip = bind_wp_skip

lemma hoare_vcg_if_split[wp_split]:
  "⟦C ⟹ ⦃P⦄ f ⦃Q⦄; ¬ C ⟹ ⦃P'⦄ g ⦃Q⦄⟧ ⟹ ⦃λs. (C ⟶ P s) ∧ (¬ C ⟶ P' s)⦄ if C then f else g ⦃Q⦄"
  by (cases C) simp_all

lemma hoare_if: "⟦C ⟹ ⦃P⦄ f ⦃Q⦄; ¬ C ⟹ ⦃P⦄ g ⦃Q⦄⟧ ⟹ ⦃P⦄ if C then f else g ⦃Q⦄"
  by simp

lemma return_wp[wp]: "⦃P x⦄ return x ⦃P⦄" by (simp add: valid_iff in_monad)
lemma get_wp[wp]: "⦃λs. P s s⦄ get ⦃P⦄" by (simp add: valid_iff in_monad)
lemma put_wp[wp]: "⦃λ_. Q () s⦄ put s ⦃Q⦄" by (auto simp: valid_iff in_monad)
lemma gets_wp[wp]: "⦃λs. P (f s) s⦄ gets f ⦃P⦄" by (simp add: valid_iff in_monad)
lemma modify_wp[wp]: "⦃λs. Q () (f s)⦄ modify f ⦃Q⦄" by (auto simp: valid_iff in_monad)
lemma select_wp[wp]: "⦃λs. ∀x∈S. Q x s⦄ select S ⦃Q⦄" by (simp add: valid_iff in_monad)
lemma fail_wp[wp]: "⦃⊤⦄ fail ⦃Q⦄" by (simp add: valid_iff in_monad)
lemma assert_wp[wp]: "⦃λs. P ⟶ Q () s⦄ assert P ⦃Q⦄" by (auto simp: valid_iff in_monad)
lemma state_assert_wp[wp]: "⦃λs. P s ⟶ Q () s⦄ state_assert P ⦃Q⦄" by (auto simp: valid_iff in_monad)

lemma assert_opt_wp[wp]: "⦃λs. ∀x. v = Some x ⟶ Q x s⦄ assert_opt v ⦃Q⦄"
  by (auto simp: valid_iff in_monad)

lemma gets_the_wp[wp]: "⦃λs. ∀x. f s = Some x ⟶ Q x s⦄ gets_the f ⦃Q⦄"
  by (auto simp: valid_iff in_monad)

lemma alternative_wp[wp]: "⟦⦃P⦄ f ⦃Q⦄; ⦃P'⦄ g ⦃Q⦄⟧ ⟹ ⦃P and P'⦄ f ⊓ g ⦃Q⦄"
  unfolding valid_iff in_alternative pred_conj_def by blast

lemma condition_wp[wp]:
  "⟦⦃P⦄ f ⦃Q⦄; ⦃P'⦄ g ⦃Q⦄⟧ ⟹ ⦃λs. if C s then P s else P' s⦄ condition C f g ⦃Q⦄"
  unfolding valid_iff in_condition if_assertion by blast

lemma when_wp[wp]: "(P ⟹ ⦃P'⦄ f ⦃Q⦄) ⟹ ⦃if P then P' else Q ()⦄ when P f ⦃Q⦄"
  by (cases P) (simp_all add: return_wp)

lemma unless_wp[wp]: "(¬ P ⟹ ⦃P'⦄ f ⦃Q⦄) ⟹ ⦃if P then Q () else P'⦄ unless P f ⦃Q⦄"
  by (cases P) (simp_all add: return_wp)

lemma liftM_wp[wp]: "⦃P⦄ m ⦃λrv. Q (f rv)⦄ ⟹ ⦃P⦄ liftM f m ⦃Q⦄"
  unfolding valid_iff in_liftM by blast

lemma maybeM_wp[wp]:
  "(⋀x. v = Some x ⟹ ⦃P x⦄ f x ⦃Q⦄) ⟹ ⦃λs. (v = None ⟶ Q () s) ∧ (∀x. v = Some x ⟶ P x s)⦄ maybeM f v ⦃Q⦄"
  by (cases v) (simp_all add: maybeM_def return_wp)

subsection ‹Forwards, and as invariants›

lemma return_sp: "⦃P⦄ return x ⦃λrv. P and K (rv = x)⦄" by (simp add: valid_iff in_monad)
lemma get_sp: "⦃P⦄ get ⦃λrv s. s = rv ∧ P s⦄" by (simp add: valid_iff in_monad)
lemma gets_sp: "⦃P⦄ gets f ⦃λrv. P and (λs. f s = rv)⦄" by (simp add: valid_iff in_monad)
lemma assert_sp: "⦃P⦄ assert C ⦃λ_ s. P s ∧ C⦄" by (simp add: valid_iff in_monad)
lemma state_assert_sp: "⦃P⦄ state_assert C ⦃λ_. P and C⦄" by (simp add: valid_iff in_monad)
lemma gets_the_sp: "⦃P⦄ gets_the f ⦃λrv. P and (λs. f s = Some rv)⦄" by (simp add: valid_iff in_monad)
lemma select_sp: "⦃P⦄ select S ⦃λrv. P and K (rv ∈ S)⦄" by (simp add: valid_iff in_monad)
lemma modify_sp: "⦃P⦄ modify f ⦃λ_ s. ∃s'. P s' ∧ s = f s'⦄" by (auto simp: valid_iff in_monad)

lemma return_inv[simp]: "return x ⦃P⦄" by (simp add: valid_iff in_monad)
lemma gets_inv[simp]: "gets f ⦃P⦄" by (simp add: valid_iff in_monad)
lemma get_inv: "get ⦃P⦄" by (simp add: valid_iff in_monad)
lemma select_inv: "select S ⦃P⦄" by (simp add: valid_iff in_monad)
lemma assert_inv: "assert C ⦃P⦄" by (simp add: valid_iff in_monad)
lemma hoare_fail_any[simp]: "⦃P⦄ fail ⦃Q⦄" by (simp add: valid_iff in_monad)
lemma when_inv: "f ⦃P⦄ ⟹ when C f ⦃P⦄" by (cases C) simp_all

text ‹seL4's scripts include these to change how ‹wp› begins. Ours needs neither.›

bundle no_pre begin end
bundle classic_wp_pre begin end

end
