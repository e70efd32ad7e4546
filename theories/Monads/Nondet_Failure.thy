theory Nondet_Failure
  imports Nondet_VCG_Exceptions
begin

section ‹Absence of failure›

definition no_fail :: "('s ⇒ bool) ⇒ ('s, 'a) nondet_monad ⇒ bool" where
  "no_fail P m ≡ ∀s. P s ⟶ ¬ snd (m s)"

lemma no_failD: "⟦no_fail P m; P s⟧ ⟹ ¬ snd (m s)" by (simp add: no_fail_def)
lemma no_fail_pre[wp_pre]: "⟦no_fail P f; ⋀s. Q s ⟹ P s⟧ ⟹ no_fail Q f" by (simp add: no_fail_def)
lemma no_fail_assume_pre: "(⋀s. P s ⟹ no_fail P f) ⟹ no_fail P f" by (auto simp: no_fail_def)
lemma no_fail_grab_asm: "(G ⟹ no_fail P f) ⟹ no_fail (λs. G ∧ P s) f" by (auto simp: no_fail_def)
lemma no_fail_or: "⟦no_fail P f; no_fail Q f⟧ ⟹ no_fail (P or Q) f" by (auto simp: no_fail_def)
lemma no_fail_False[simp]: "no_fail ⊥ f" by (simp add: no_fail_def)

lemma no_failI: "(⋀s. P s ⟹ ¬ snd (f s)) ⟹ no_fail P f" by (simp add: no_fail_def)
lemma no_fail_pre_and: "no_fail P f ⟹ no_fail (P and Q) f" by (simp add: no_fail_def)
lemma no_fail_ex_lift: "(⋀x. no_fail (P x) f) ⟹ no_fail (λs. ∃x. P x s) f" by (auto simp: no_fail_def)

lemma no_fail_bind[wp_split]:
  "⟦⋀rv. no_fail (R rv) (g rv); ⦃Q⦄ f ⦃R⦄; no_fail P f⟧ ⟹ no_fail (P and Q) (do rv ← f; g rv od)"
  unfolding no_fail_def valid_iff snd_bind pred_conj_def by blast

lemma no_fail_if[wp_split]:
  "⟦C ⟹ no_fail P f; ¬ C ⟹ no_fail P' g⟧ ⟹ no_fail (λs. (C ⟶ P s) ∧ (¬ C ⟶ P' s)) (if C then f else g)"
  by (cases C) simp_all

lemma no_fail_return[wp, simp]: "no_fail ⊤ (return x)" by (simp add: no_fail_def snd_monad)
lemma no_fail_get[wp, simp]: "no_fail ⊤ get" by (simp add: no_fail_def snd_monad)
lemma no_fail_put[wp, simp]: "no_fail ⊤ (put s)" by (simp add: no_fail_def snd_monad)
lemma no_fail_gets[wp, simp]: "no_fail ⊤ (gets f)" by (simp add: no_fail_def snd_monad)
lemma no_fail_modify[wp, simp]: "no_fail ⊤ (modify f)" by (simp add: no_fail_def snd_monad)
lemma no_fail_select[wp, simp]: "no_fail ⊤ (select S)" by (simp add: no_fail_def snd_monad)
lemma no_fail_gets_simp[simp]: "no_fail P (gets f)" by (simp add: no_fail_def snd_monad)
lemma no_fail_fail[wp]: "no_fail ⊥ fail" by simp
lemma no_fail_assert[wp, simp]: "no_fail (λ_. P) (assert P)" by (simp add: no_fail_def snd_monad)
lemma no_fail_state_assert[wp]: "no_fail P (state_assert P)" by (simp add: no_fail_def snd_monad)
lemma no_fail_assert_opt[wp]: "no_fail (λ_. v ≠ None) (assert_opt v)" by (simp add: no_fail_def snd_monad)
lemma no_fail_gets_the[wp]: "no_fail (λs. f s ≠ None) (gets_the f)" by (simp add: no_fail_def snd_monad)

lemma no_fail_alt[wp]: "⟦no_fail P f; no_fail Q g⟧ ⟹ no_fail (P and Q) (f ⊓ g)"
  by (simp add: no_fail_def snd_monad)

lemma no_fail_condition[wp]: "⟦no_fail P f; no_fail Q g⟧ ⟹ no_fail (λs. if C s then P s else Q s) (condition C f g)"
  by (simp add: no_fail_def snd_monad)

lemma no_fail_when[wp]: "(C ⟹ no_fail P f) ⟹ no_fail (λs. C ⟶ P s) (when C f)" by (cases C) simp_all
lemma no_fail_unless[wp]: "(¬ C ⟹ no_fail P f) ⟹ no_fail (λs. ¬ C ⟶ P s) (unless C f)" by (cases C) simp_all
lemma no_fail_liftM[wp]: "no_fail P m ⟹ no_fail P (liftM f m)" by (simp add: no_fail_def liftM_def snd_monad)

lemma no_fail_maybeM[wp]: "(⋀x. v = Some x ⟹ no_fail (P x) (f x)) ⟹ no_fail (λs. ∀x. v = Some x ⟶ P x s) (maybeM f v)"
  by (cases v) (simp_all add: maybeM_def)

lemma no_fail_returnOk[wp, simp]: "no_fail ⊤ (returnOk x)" by (simp add: no_fail_def snd_monad)
lemma no_fail_throwError[wp, simp]: "no_fail ⊤ (throwError e)" by (simp add: no_fail_def snd_monad)
lemma no_fail_liftE[wp]: "no_fail P f ⟹ no_fail P (liftE f)" by (simp add: no_fail_def snd_monad)
lemma no_fail_assertE[wp]: "no_fail (λ_. P) (assertE P)" by (simp add: assertE_def)
lemma no_fail_whenE[wp]: "(C ⟹ no_fail P f) ⟹ no_fail (λs. C ⟶ P s) (whenE C f)" by (cases C) simp_all
lemma no_fail_unlessE[wp]: "(¬ C ⟹ no_fail P f) ⟹ no_fail (λs. ¬ C ⟶ P s) (unlessE C f)" by (cases C) simp_all
lemma no_fail_throw_opt[wp]: "no_fail ⊤ (throw_opt e v)" by (cases v) (simp_all add: throw_opt_def)

lemma no_fail_bindE[wp_split]:
  "⟦⋀rv. no_fail (R rv) (g rv); ⦃Q⦄ f ⦃R⦄, -; no_fail P f⟧ ⟹ no_fail (P and Q) (doE rv ← f; g rv odE)"
  unfolding bindE_def validE_R_def validE_def
  by (erule (1) no_fail_bind[rotated], case_tac rv) (simp_all add: lift_def)

lemma no_fail_liftME[wp]: "no_fail P m ⟹ no_fail P (liftME f m)"
  unfolding liftME_def by wpsimp

lemma no_fail_catch[wp]:
  "⟦⋀e. no_fail (E e) (handler e); ⦃Q⦄ f -, ⦃E⦄; no_fail P f⟧ ⟹ no_fail (P and Q) (f <catch> handler)"
  unfolding catch_def validE_E_def validE_def by (erule (1) no_fail_bind[rotated], case_tac x) simp_all

lemma no_fail_handleE'[wp]:
  "⟦⋀e. no_fail (E e) (handler e); ⦃Q⦄ f -, ⦃E⦄; no_fail P f⟧ ⟹ no_fail (P and Q) (f <handle2> handler)"
  unfolding handleE'_def validE_E_def validE_def by (erule (1) no_fail_bind[rotated], case_tac x) simp_all

lemma no_fail_handleE[wp]:
  "⟦⋀e. no_fail (E e) (handler e); ⦃Q⦄ f -, ⦃E⦄; no_fail P f⟧ ⟹ no_fail (P and Q) (f <handle> handler)"
  unfolding handleE_def by (rule no_fail_handleE')

section ‹No result without failure›

text ‹Where m has no result it fails, so that no triple about it holds for want of results.›
definition empty_fail :: "('s, 'a) nondet_monad ⇒ bool" where
  "empty_fail m ≡ ∀s. fst (m s) = {} ⟶ snd (m s)"

named_theorems empty_fail

lemma empty_fail_iff: "empty_fail m ⟷ (∀s. snd (m s) ∨ (∃r t. (r, t) ∈ fst (m s)))"
  unfolding empty_fail_def by fast

lemma empty_failD: "⟦empty_fail m; fst (m s) = {}⟧ ⟹ snd (m s)" by (simp add: empty_fail_def)
lemma empty_failD2: "⟦empty_fail m; ¬ snd (m s)⟧ ⟹ ∃v. v ∈ fst (m s)" unfolding empty_fail_def by blast
lemma empty_failD3: "⟦empty_fail m; ¬ snd (m s)⟧ ⟹ fst (m s) ≠ {}" unfolding empty_fail_def by blast
lemmas empty_fail_not_snd = empty_failD2[rotated]

lemma empty_fail_bind[empty_fail, wp_split]: "⟦empty_fail f; ⋀rv. empty_fail (g rv)⟧ ⟹ empty_fail (do rv ← f; g rv od)"
  unfolding empty_fail_iff in_bind snd_bind by blast

lemma empty_fail_If[empty_fail, wp_split]: "⟦C ⟹ empty_fail f; ¬ C ⟹ empty_fail g⟧ ⟹ empty_fail (if C then f else g)"
  by simp

lemma empty_fail_return[empty_fail, wp, simp]: "empty_fail (return x)" by (simp add: empty_fail_def return_def)
lemma empty_fail_get[empty_fail, wp, simp]: "empty_fail get" by (simp add: empty_fail_def get_def)
lemma empty_fail_put[empty_fail, wp, simp]: "empty_fail (put s)" by (simp add: empty_fail_def put_def)
lemma empty_fail_fail[empty_fail, wp, simp]: "empty_fail fail" by (simp add: empty_fail_def fail_def)
lemma empty_fail_gets[empty_fail, wp, simp]: "empty_fail (gets f)" unfolding gets_def by wp
lemma empty_fail_modify[empty_fail, wp, simp]: "empty_fail (modify f)" unfolding modify_def by wp
lemma empty_fail_assert[empty_fail, wp, simp]: "empty_fail (assert P)" unfolding assert_def by wp
lemma empty_fail_assert_opt[empty_fail, wp, simp]: "empty_fail (assert_opt v)" unfolding assert_opt_def by wp
lemma empty_fail_state_assert[empty_fail, wp, simp]: "empty_fail (state_assert P)" unfolding state_assert_def by wp
lemma empty_fail_gets_the[empty_fail, wp, simp]: "empty_fail (gets_the f)" unfolding gets_the_def by wp
lemma empty_fail_select[empty_fail, wp]: "S ≠ {} ⟹ empty_fail (select S)" by (auto simp: empty_fail_iff in_monad)
lemma empty_fail_when[empty_fail, wp]: "(C ⟹ empty_fail f) ⟹ empty_fail (when C f)" by (cases C) simp_all
lemma empty_fail_unless[empty_fail, wp]: "(¬ C ⟹ empty_fail f) ⟹ empty_fail (unless C f)" by (cases C) simp_all
lemma empty_fail_liftM[empty_fail, wp]: "empty_fail m ⟹ empty_fail (liftM f m)" unfolding liftM_def by wp
lemma empty_fail_maybeM[empty_fail, wp]: "(⋀x. empty_fail (f x)) ⟹ empty_fail (maybeM f v)" unfolding maybeM_def by wp

lemma empty_fail_alt[empty_fail, wp]: "⟦empty_fail f; empty_fail g⟧ ⟹ empty_fail (f ⊓ g)"
  by (simp add: empty_fail_def alternative_def)

lemma empty_fail_condition[empty_fail, wp]: "⟦empty_fail f; empty_fail g⟧ ⟹ empty_fail (condition C f g)"
  by (simp add: empty_fail_def condition_def)

lemma empty_fail_returnOk[empty_fail, wp, simp]: "empty_fail (returnOk x)" by (simp add: returnOk_def)
lemma empty_fail_throwError[empty_fail, wp, simp]: "empty_fail (throwError e)" by (simp add: throwError_def)
lemma empty_fail_assertE[empty_fail, wp, simp]: "empty_fail (assertE P)" unfolding assertE_def by wp
lemma empty_fail_throw_opt[empty_fail, wp, simp]: "empty_fail (throw_opt e v)" unfolding throw_opt_def by wp
lemma empty_fail_liftE[empty_fail, wp]: "empty_fail f ⟹ empty_fail (liftE f)" unfolding liftE_def by wp
lemma empty_fail_whenE[empty_fail, wp]: "(C ⟹ empty_fail f) ⟹ empty_fail (whenE C f)" by (cases C) simp_all
lemma empty_fail_unlessE[empty_fail, wp]: "(¬ C ⟹ empty_fail f) ⟹ empty_fail (unlessE C f)" by (cases C) simp_all

lemma empty_fail_bindE[empty_fail, wp_split]:
  "⟦empty_fail f; ⋀rv. empty_fail (g rv)⟧ ⟹ empty_fail (doE rv ← f; g rv odE)"
  unfolding bindE_def by (erule empty_fail_bind, unfold lift_def) wp

lemma empty_fail_liftME[empty_fail, wp]: "empty_fail m ⟹ empty_fail (liftME f m)" unfolding liftME_def by wp

lemma empty_fail_catch[empty_fail, wp]: "⟦empty_fail f; ⋀e. empty_fail (handler e)⟧ ⟹ empty_fail (f <catch> handler)"
  unfolding catch_def by wp

lemma empty_fail_handleE'[empty_fail, wp]:
  "⟦empty_fail f; ⋀e. empty_fail (handler e)⟧ ⟹ empty_fail (f <handle2> handler)"
  unfolding handleE'_def by wp

lemma empty_fail_handleE[empty_fail, wp]: "⟦empty_fail f; ⋀e. empty_fail (handler e)⟧ ⟹ empty_fail (f <handle> handler)"
  unfolding handleE_def by wp

end
