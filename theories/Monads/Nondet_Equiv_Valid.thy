theory Nondet_Equiv_Valid
  imports Nondet_While_Loop
begin

section ‹Confidentiality: two runs of one program›

text ‹Take two states that satisfy P and that an observer cannot tell apart. Then any two runs of f return the same,
  and the observer cannot tell their end states apart either. What the observer sees comes in two parts: the relation
  I holds throughout, while A holds before and B after. Like a triple, it says nothing about failure.›
definition equiv_valid ::
    "('s ⇒ 's ⇒ bool) ⇒ ('s ⇒ 's ⇒ bool) ⇒ ('s ⇒ 's ⇒ bool) ⇒ ('s ⇒ bool) ⇒ ('s, 'a) nondet_monad ⇒ bool" where
  "equiv_valid I A B P f ≡
     ∀s t. P s ∧ P t ∧ I s t ∧ A s t ⟶ (∀(r, s')∈fst (f s). ∀(q, t')∈fst (f t). r = q ∧ I s' t' ∧ B s' t')"

abbreviation equiv_valid_inv ::
    "('s ⇒ 's ⇒ bool) ⇒ ('s ⇒ 's ⇒ bool) ⇒ ('s ⇒ bool) ⇒ ('s, 'a) nondet_monad ⇒ bool" where
  "equiv_valid_inv I A P f ≡ equiv_valid I A A P f"

lemma equiv_validI:
  "(⋀s t r s' q t'. ⟦P s; P t; I s t; A s t; (r, s') ∈ fst (f s); (q, t') ∈ fst (f t)⟧ ⟹ r = q ∧ I s' t' ∧ B s' t')
   ⟹ equiv_valid I A B P f"
  unfolding equiv_valid_def by blast

lemma equiv_validD:
  "⟦equiv_valid I A B P f; (r, s') ∈ fst (f s); (q, t') ∈ fst (f t); P s; P t; I s t; A s t⟧
   ⟹ r = q ∧ I s' t' ∧ B s' t'"
  unfolding equiv_valid_def by fast

subsection ‹Consequence›

lemma equiv_valid_guard_imp[wp_pre]: "⟦equiv_valid I A B Q f; ⋀s. P s ⟹ Q s⟧ ⟹ equiv_valid I A B P f"
  by (rule equiv_validI, erule (2) equiv_validD) simp_all

lemmas pre_ev = equiv_valid_guard_imp

lemma gen_asm_ev: "(C ⟹ equiv_valid I A B P f) ⟹ equiv_valid I A B (P and K C) f"
  by (cases C) (simp_all add: equiv_valid_def)

text ‹A program may be replaced by one that does the same from the precondition, such as one with assertions.›
lemma equiv_valid_replace: "⟦equiv_valid I A B P g; ⋀s. P s ⟹ f s = g s⟧ ⟹ equiv_valid I A B P f"
  by (simp add: equiv_valid_def)

subsection ‹Sequences and branches›

lemma bind_ev_general:
  assumes rest: "⋀rv. equiv_valid I B C (Q rv) (g rv)" and first: "equiv_valid I A B P' f" and between: "⦃P''⦄ f ⦃Q⦄"
  shows "equiv_valid I A C (λs. P' s ∧ P'' s) (do rv ← f; g rv od)"
proof (rule equiv_validI, unfold in_bind, elim exE conjE)
  fix s t r s' q t' u x v y
  assume "P' s" "P' t" "I s t" "A s t" and pre: "P'' s" "P'' t"
     and f: "(x, u) ∈ fst (f s)" "(y, v) ∈ fst (f t)" and g: "(r, s') ∈ fst (g x u)" "(q, t') ∈ fst (g y v)"
  then have "x = y ∧ I u v ∧ B u v" by (intro equiv_validD[OF first f])
  with g use_valid[OF f(1) between pre(1)] use_valid[OF f(2) between pre(2)]
  show "r = q ∧ I s' t' ∧ C s' t'" by (intro equiv_validD[OF rest[of y], where s=u and t=v]) simp_all
qed

lemma bind_ev[wp_split]:
  "⟦⋀rv. equiv_valid I A B (Q rv) (g rv); equiv_valid_inv I A P' f; ⦃P''⦄ f ⦃Q⦄⟧
   ⟹ equiv_valid I A B (λs. P' s ∧ P'' s) (do rv ← f; g rv od)"
  by (rule bind_ev_general)

lemma if_ev[wp_split]:
  "⟦C ⟹ equiv_valid I A B P f; ¬ C ⟹ equiv_valid I A B Q g⟧
   ⟹ equiv_valid I A B (λs. (C ⟶ P s) ∧ (¬ C ⟶ Q s)) (if C then f else g)"
  by (cases C) simp_all

subsection ‹The operations›

lemma return_ev[wp]: "equiv_valid_inv I A ⊤ (return x)" by (rule equiv_validI) (simp add: in_monad)
lemma fail_ev[wp]: "equiv_valid I A B ⊤ fail" by (rule equiv_validI) (simp add: in_monad)
lemma assert_ev[wp]: "equiv_valid_inv I A ⊤ (assert C)" by (rule equiv_validI) (simp add: in_monad)
lemma assert_opt_ev[wp]: "equiv_valid_inv I A ⊤ (assert_opt v)" by (rule equiv_validI) (simp add: in_monad)
lemma state_assert_ev[wp]: "equiv_valid_inv I A ⊤ (state_assert C)" by (rule equiv_validI) (simp add: in_monad)

text ‹A read must be of what the observer sees, and a write must treat like states alike. Use these two to prove the
  rules of your own operations. For gets and modify themselves, wp falls back on the forms that follow.›

lemma gets_ev'': "(⋀s t. ⟦I s t; A s t; P s; P t⟧ ⟹ f s = f t) ⟹ equiv_valid_inv I A P (gets f)"
  by (rule equiv_validI) (simp only: in_gets, blast)

lemma modify_ev'':
  "(⋀s t. ⟦I s t; A s t; P s; P t⟧ ⟹ I (f s) (f t) ∧ B (f s) (f t)) ⟹ equiv_valid I A B P (modify f)"
  by (rule equiv_validI) (simp add: in_monad)

lemma gets_ev[wp]: "equiv_valid_inv I A (λs. ∀t. I s t ∧ A s t ⟶ f s = f t) (gets f)"
  by (rule gets_ev'') blast

lemma modify_ev[wp]: "equiv_valid I A B (λs. ∀t. I s t ∧ A s t ⟶ I (f s) (f t) ∧ B (f s) (f t)) (modify f)"
  by (rule modify_ev'') blast

lemma put_ev[wp]: "equiv_valid I A B (λ_. I s s ∧ B s s) (put s)" by (rule equiv_validI) (simp add: in_monad)

lemma gets_the_ev[wp]: "equiv_valid_inv I A (λs. ∀t. I s t ∧ A s t ⟶ f s = f t) (gets_the f)"
  unfolding gets_the_def by wp

text ‹The two runs choose independently, so there must be no choice.›
lemma select_ev[wp]: "equiv_valid_inv I A (λ_. ∀x∈S. ∀y∈S. x = y) (select S)"
  by (rule equiv_validI) (simp only: in_select, blast)

lemma when_ev[wp]: "(C ⟹ equiv_valid_inv I A P f) ⟹ equiv_valid_inv I A (λs. C ⟶ P s) (when C f)"
  by (cases C) (simp_all add: return_ev)

lemma unless_ev[wp]: "(¬ C ⟹ equiv_valid_inv I A P f) ⟹ equiv_valid_inv I A (λs. ¬ C ⟶ P s) (unless C f)"
  unfolding unless_def by (rule when_ev)

lemma liftM_ev[wp]: "equiv_valid_inv I A P m ⟹ equiv_valid_inv I A P (liftM f m)"
  unfolding liftM_def by wp

text ‹The rest of a program may assume what a state assertion says.›
lemma state_assert_bind_ev:
  "⟦equiv_valid I A B Q f; ⋀s. ⟦P s; C s⟧ ⟹ Q s⟧ ⟹ equiv_valid I A B P (do state_assert C; f od)"
  by (rule equiv_validI, clarsimp simp only: in_monad, erule (2) equiv_validD) simp_all

subsection ‹Exceptions›

lemma returnOk_ev[wp]: "equiv_valid_inv I A ⊤ (returnOk x)" by (simp add: returnOk_def return_ev)
lemma throwError_ev[wp]: "equiv_valid_inv I A ⊤ (throwError e)" by (simp add: throwError_def return_ev)
lemma assertE_ev[wp]: "equiv_valid_inv I A ⊤ (assertE C)" unfolding assertE_def by wpsimp
lemma throw_opt_ev[wp]: "equiv_valid_inv I A ⊤ (throw_opt e v)" unfolding throw_opt_def by wpsimp
lemma liftE_ev[wp]: "equiv_valid_inv I A P f ⟹ equiv_valid_inv I A P (liftE f)" unfolding liftE_def by wp

lemma whenE_ev[wp]: "(C ⟹ equiv_valid_inv I A P f) ⟹ equiv_valid_inv I A (λs. C ⟶ P s) (whenE C f)"
  by (cases C) (simp_all add: returnOk_ev)

lemma unlessE_ev[wp]: "(¬ C ⟹ equiv_valid_inv I A P f) ⟹ equiv_valid_inv I A (λs. ¬ C ⟶ P s) (unlessE C f)"
  unfolding unlessE_whenE by (rule whenE_ev)

lemma bindE_ev[wp_split]:
  "⟦⋀rv. equiv_valid_inv I A (Q rv) (g rv); equiv_valid_inv I A P' f; ⦃P''⦄ f ⦃Q⦄, -⟧
   ⟹ equiv_valid_inv I A (λs. P' s ∧ P'' s) (doE rv ← f; g rv odE)"
  unfolding bindE_def validE_R_def validE_def
  by (erule (1) bind_ev[rotated], case_tac rv) (simp_all add: lift_def throwError_ev)

lemma catch_ev[wp]:
  "⟦⋀e. equiv_valid_inv I A (E e) (handler e); equiv_valid_inv I A P' f; ⦃P''⦄ f -, ⦃E⦄⟧
   ⟹ equiv_valid_inv I A (λs. P' s ∧ P'' s) (f <catch> handler)"
  unfolding catch_def validE_E_def validE_def by (erule (1) bind_ev[rotated], case_tac x) (simp_all add: return_ev)

lemma handleE'_ev[wp]:
  "⟦⋀e. equiv_valid_inv I A (E e) (handler e); equiv_valid_inv I A P' f; ⦃P''⦄ f -, ⦃E⦄⟧
   ⟹ equiv_valid_inv I A (λs. P' s ∧ P'' s) (f <handle2> handler)"
  unfolding handleE'_def validE_E_def validE_def by (erule (1) bind_ev[rotated], case_tac x) (simp_all add: return_ev)

lemma handleE_ev[wp]:
  "⟦⋀e. equiv_valid_inv I A (E e) (handler e); equiv_valid_inv I A P' f; ⦃P''⦄ f -, ⦃E⦄⟧
   ⟹ equiv_valid_inv I A (λs. P' s ∧ P'' s) (f <handle> handler)"
  unfolding handleE_def by (rule handleE'_ev)

subsection ‹Loops›

text ‹P is the invariant of the loop.›

lemma mapM_x_ev:
  "⟦⋀x. x ∈ set xs ⟹ equiv_valid_inv I A P (f x); ⋀x. x ∈ set xs ⟹ f x ⦃P⦄⟧ ⟹ equiv_valid_inv I A P (mapM_x f xs)"
  by (induct xs) (wpsimp simp: iteration_steps)+

lemma mapM_ev:
  "⟦⋀x. x ∈ set xs ⟹ equiv_valid_inv I A P (f x); ⋀x. x ∈ set xs ⟹ f x ⦃P⦄⟧ ⟹ equiv_valid_inv I A P (mapM f xs)"
  by (induct xs) (wpsimp simp: iteration_steps)+

text ‹The two runs keep in step, since the condition does not look at the state.›
lemma whileLoop_ev:
  assumes body: "⋀r. C r ⟹ equiv_valid_inv I A (P r) (B r)" and invariant: "⋀r. C r ⟹ ⦃P r⦄ B r ⦃P⦄"
  shows "equiv_valid_inv I A (P r) (whileLoop (λr _. C r) B r)"
proof -
  have "r' = q' ∧ I s' t' ∧ A s' t'"
    if "loop_reaches (λr _. C r) B r s r' s'" "loop_reaches (λr _. C r) B r t q' t'" "¬ C r'" "¬ C q'"
       "P r s" "P r t" "I s t" "A s t" for r s r' s' t q' t'
    using that
    apply (induct arbitrary: t rule: loop_reaches.induct)
     apply (erule loop_reaches.cases; simp)
    apply (erule loop_reaches.cases[where ?a3.0=q'], simp)
    apply (metis equiv_validD[OF body] use_valid[OF _ invariant])
    done
  then show ?thesis by (intro equiv_validI) (unfold in_whileLoop, blast)
qed

end
