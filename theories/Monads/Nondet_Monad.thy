theory Nondet_Monad
  imports Main
begin

section ‹The nondeterministic state monad›

text ‹From a state, a program gives the set of its results, each with an end state, and says whether it may fail.›

type_synonym ('s, 'a) nondet_monad = "'s ⇒ ('a × 's) set × bool"

text ‹One result, and the state as it was.›
definition return :: "'a ⇒ ('s, 'a) nondet_monad" where
  "return a ≡ λs. ({(a, s)}, False)"

text ‹Runs g on every result of f. It may fail if either may.›
definition bind :: "('s, 'a) nondet_monad ⇒ ('a ⇒ ('s, 'b) nondet_monad) ⇒ ('s, 'b) nondet_monad"
    (infixl ">>=" 60) where
  "f >>= g ≡ λs. (⋃ (fst ` (λ(x, y). g x y) ` fst (f s)), True ∈ snd ` (λ(x, y). g x y) ` fst (f s) ∨ snd (f s))"

do_notation "do" "od" bind

text ‹Application that binds weakly, to save parentheses. It leaves no trace in the term.›
abbreviation (input) fun_app :: "('a ⇒ 'b) ⇒ 'a ⇒ 'b" (infixr "$" 10) where
  "f $ x ≡ f x"

lemma fun_app_def: "(f $ x) = f x"
  by (rule refl)

subsection ‹The state›

definition get :: "('s, 's) nondet_monad" where
  "get ≡ λs. ({(s, s)}, False)"

definition put :: "'s ⇒ ('s, unit) nondet_monad" where
  "put s ≡ λ_. ({((), s)}, False)"

text ‹Reads a part of the state.›
definition gets :: "('s ⇒ 'a) ⇒ ('s, 'a) nondet_monad" where
  "gets f ≡ do s ← get; return (f s) od"

definition modify :: "('s ⇒ 's) ⇒ ('s, unit) nondet_monad" where
  "modify f ≡ do s ← get; put (f s) od"

subsection ‹Choice›

text ‹Any member of a set. From the empty set there is no result, and no failure either.›
definition select :: "'a set ⇒ ('s, 'a) nondet_monad" where
  "select A ≡ λs. (A × {s}, False)"

text ‹Either program.›
definition alternative :: "('s, 'a) nondet_monad ⇒ ('s, 'a) nondet_monad ⇒ ('s, 'a) nondet_monad"
    (infixl "⊓" 20) where
  "(f ⊓ g) ≡ λs. (fst (f s) ∪ fst (g s), snd (f s) ∨ snd (g s))"

subsection ‹Failure›

definition fail :: "('s, 'a) nondet_monad" where
  "fail ≡ λs. ({}, True)"

definition assert :: "bool ⇒ ('s, unit) nondet_monad" where
  "assert P ≡ if P then return () else fail"

text ‹The content of an option, which must have one.›
definition assert_opt :: "'a option ⇒ ('s, 'a) nondet_monad" where
  "assert_opt v ≡ case v of None ⇒ fail | Some x ⇒ return x"

definition state_assert :: "('s ⇒ bool) ⇒ ('s, unit) nondet_monad" where
  "state_assert P ≡ do s ← get; assert (P s) od"

text ‹Reads a part of the state that must be there.›
definition gets_the :: "('s ⇒ 'a option) ⇒ ('s, 'a) nondet_monad" where
  "gets_the f ≡ gets f >>= assert_opt"

subsection ‹Control›

definition "when" :: "bool ⇒ ('s, unit) nondet_monad ⇒ ('s, unit) nondet_monad" where
  "when P m ≡ if P then m else return ()"

definition unless :: "bool ⇒ ('s, unit) nondet_monad ⇒ ('s, unit) nondet_monad" where
  "unless P m ≡ when (¬ P) m"

text ‹A branch on the state.›
definition condition :: "('s ⇒ bool) ⇒ ('s, 'a) nondet_monad ⇒ ('s, 'a) nondet_monad ⇒ ('s, 'a) nondet_monad" where
  "condition P L R ≡ λs. if P s then L s else R s"

text ‹Applies a function to the result.›
definition liftM :: "('a ⇒ 'b) ⇒ ('s, 'a) nondet_monad ⇒ ('s, 'b) nondet_monad" where
  "liftM f m ≡ do x ← m; return (f x) od"

text ‹Runs f on the content of an option, if it has one.›
definition maybeM :: "('a ⇒ ('s, unit) nondet_monad) ⇒ 'a option ⇒ ('s, unit) nondet_monad" where
  "maybeM f v ≡ case v of None ⇒ return () | Some x ⇒ f x"

section ‹Results and failures, operation by operation›

named_theorems in_monad
named_theorems snd_monad

lemma in_return[in_monad]: "(r, s') ∈ fst (return v s) ⟷ r = v ∧ s' = s"
  by (simp add: return_def)

lemma in_bind[in_monad]:
  "(r, s') ∈ fst ((f >>= g) s) ⟷ (∃s'' x. (x, s'') ∈ fst (f s) ∧ (r, s') ∈ fst (g x s''))"
  by (force simp: bind_def)

lemma in_get[in_monad]: "(r, s') ∈ fst (get s) ⟷ r = s ∧ s' = s"
  by (simp add: get_def)

lemma in_put[in_monad]: "(r, s') ∈ fst (put x s) ⟷ s' = x ∧ r = ()"
  by (auto simp: put_def)

lemma in_gets[in_monad]: "(r, s') ∈ fst (gets f s) ⟷ r = f s ∧ s' = s"
  by (simp add: gets_def in_monad)

lemma in_modify[in_monad]: "(r, s') ∈ fst (modify f s) ⟷ s' = f s ∧ r = ()"
  by (simp add: modify_def in_monad)

lemma in_select[in_monad]: "(r, s') ∈ fst (select A s) ⟷ r ∈ A ∧ s' = s"
  by (simp add: select_def)

lemma in_alternative[in_monad]: "(r, s') ∈ fst ((f ⊓ g) s) ⟷ (r, s') ∈ fst (f s) ∨ (r, s') ∈ fst (g s)"
  by (simp add: alternative_def)

lemma in_fail[in_monad]: "x ∈ fst (fail s) ⟷ False"
  by (simp add: fail_def)

lemma in_assert[in_monad]: "(r, s') ∈ fst (assert P s) ⟷ P ∧ s' = s"
  by (simp add: assert_def in_monad)

lemma in_assert_opt[in_monad]: "(r, s') ∈ fst (assert_opt v s) ⟷ v = Some r ∧ s' = s"
  by (cases v) (auto simp: assert_opt_def in_monad)

lemma in_state_assert[in_monad]: "(r, s') ∈ fst (state_assert P s) ⟷ P s ∧ s' = s"
  by (simp add: state_assert_def in_monad)

lemma in_gets_the[in_monad]: "(r, s') ∈ fst (gets_the f s) ⟷ f s = Some r ∧ s' = s"
  by (simp add: gets_the_def in_monad)

lemma in_when[in_monad]: "(r, s') ∈ fst (when P f s) ⟷ (P ⟶ (r, s') ∈ fst (f s)) ∧ (¬ P ⟶ s' = s)"
  by (simp add: when_def in_monad)

lemma in_unless[in_monad]: "(r, s') ∈ fst (unless P f s) ⟷ (¬ P ⟶ (r, s') ∈ fst (f s)) ∧ (P ⟶ s' = s)"
  by (simp add: unless_def in_monad)

lemma in_condition[in_monad]:
  "x ∈ fst (condition P L R s) ⟷ (P s ⟶ x ∈ fst (L s)) ∧ (¬ P s ⟶ x ∈ fst (R s))"
  by (simp add: condition_def)

lemma in_liftM[in_monad]: "(r, s') ∈ fst (liftM f m s) ⟷ (∃x. (x, s') ∈ fst (m s) ∧ r = f x)"
  by (auto simp: liftM_def in_monad)

lemma snd_bind[snd_monad]:
  "snd ((f >>= g) s) ⟷ snd (f s) ∨ (∃x s'. (x, s') ∈ fst (f s) ∧ snd (g x s'))"
  by (force simp: bind_def)

lemma snd_return[snd_monad]: "¬ snd (return v s)" by (simp add: return_def)
lemma snd_get[snd_monad]: "¬ snd (get s)" by (simp add: get_def)
lemma snd_put[snd_monad]: "¬ snd (put x s)" by (simp add: put_def)
lemma snd_gets[snd_monad]: "¬ snd (gets f s)" by (simp add: gets_def snd_monad)
lemma snd_modify[snd_monad]: "¬ snd (modify f s)" by (simp add: modify_def snd_monad)
lemma snd_select[snd_monad]: "¬ snd (select A s)" by (simp add: select_def)
lemma snd_fail[snd_monad]: "snd (fail s)" by (simp add: fail_def)
lemma snd_assert[snd_monad]: "snd (assert P s) ⟷ ¬ P" by (simp add: assert_def snd_monad)

lemma snd_alternative[snd_monad]: "snd ((f ⊓ g) s) ⟷ snd (f s) ∨ snd (g s)"
  by (simp add: alternative_def)

lemma snd_assert_opt[snd_monad]: "snd (assert_opt v s) ⟷ v = None"
  by (cases v) (simp_all add: assert_opt_def snd_monad)

lemma snd_state_assert[snd_monad]: "snd (state_assert P s) ⟷ ¬ P s"
  by (simp add: state_assert_def snd_monad in_monad)

lemma snd_gets_the[snd_monad]: "snd (gets_the f s) ⟷ f s = None"
  by (simp add: gets_the_def snd_monad in_monad)

lemma snd_condition[snd_monad]: "snd (condition P L R s) ⟷ (P s ⟶ snd (L s)) ∧ (¬ P s ⟶ snd (R s))"
  by (simp add: condition_def)

section ‹Laws›

lemma monad_state_eqI:
  "⟦⋀r t. (r, t) ∈ fst (f s) ⟷ (r, t) ∈ fst (g s'); snd (f s) = snd (g s')⟧
   ⟹ (f :: ('s, 'a) nondet_monad) s = (g :: ('s, 'a) nondet_monad) s'"
  by (auto simp: prod_eq_iff)

lemma monad_eqI:
  "⟦⋀s r t. (r, t) ∈ fst (f s) ⟷ (r, t) ∈ fst (g s); ⋀s. snd (f s) = snd (g s)⟧
   ⟹ (f :: ('s, 'a) nondet_monad) = g"
  by (intro ext monad_state_eqI) simp_all

lemma return_bind[simp]: "return x >>= f = f x"
  by (rule monad_eqI) (simp_all add: in_monad snd_monad)

lemma bind_return[simp]: "m >>= return = m"
  by (rule monad_eqI) (simp_all add: in_monad snd_monad)

lemma bind_return_unit[simp]: "do (m :: ('s, unit) nondet_monad); return () od = m"
  by (rule monad_eqI) (auto simp: in_monad snd_monad)

lemma bind_assoc: "m >>= f >>= g = do x ← m; f x >>= g od"
  by (rule monad_eqI; simp only: in_bind snd_bind; blast)

lemma fail_bind[simp]: "fail >>= f = fail"
  by (rule monad_eqI) (simp_all add: in_monad snd_monad)

lemma bind_apply_cong:
  "⟦f s = f' s; ⋀x t. (x, t) ∈ fst (f' s) ⟹ g x t = g' x t⟧ ⟹ (f >>= g) s = (f' >>= g') s"
  by (rule monad_state_eqI[where f="f >>= g" and g="f' >>= g'"]; simp only: in_bind snd_bind; force)

lemma bind_cong:
  "⟦f = f'; ⋀x s t. (x, t) ∈ fst (f' s) ⟹ g x t = g' x t⟧ ⟹ f >>= g = f' >>= g'"
  by (intro ext bind_apply_cong) simp_all

lemma exec_get: "(get >>= f) s = f s s"
  by (rule monad_state_eqI[where f="get >>= f" and g="f s"]) (simp_all add: in_monad snd_monad)

lemma exec_put: "(put t >>= f) s = f () t"
  by (rule monad_state_eqI[where f="put t >>= f" and g="f ()"]) (auto simp: in_monad snd_monad)

lemma exec_gets: "(gets g >>= f) s = f (g s) s"
  by (simp add: gets_def bind_assoc exec_get)

lemma exec_modify: "(modify g >>= f) s = f () (g s)"
  by (simp add: modify_def bind_assoc exec_get exec_put)

lemma simpler_gets_def: "gets f = (λs. ({(f s, s)}, False))"
  by (rule ext) (simp add: gets_def exec_get, simp add: return_def)

lemma simpler_modify_def: "modify f = (λs. ({((), f s)}, False))"
  by (rule ext) (simp add: modify_def exec_get, simp add: put_def)

lemma modify_modify: "do modify f; modify g od = modify (λs. g (f s))"
  by (rule ext) (simp add: exec_modify, simp add: simpler_modify_def)

lemma gets_const[simp]: "gets (λ_. x) = return x"
  by (simp add: simpler_gets_def return_def)

lemma assert_True[simp]: "assert True = return ()" by (simp add: assert_def)
lemma assert_False[simp]: "assert False = fail" by (simp add: assert_def)
lemma assert_opt_Some[simp]: "assert_opt (Some x) = return x" by (simp add: assert_opt_def)
lemma assert_opt_None[simp]: "assert_opt None = fail" by (simp add: assert_opt_def)
lemma when_True[simp]: "when True m = m" by (simp add: when_def)
lemma when_False[simp]: "when False m = return ()" by (simp add: when_def)
lemma unless_True[simp]: "unless True m = return ()" by (simp add: unless_def)
lemma unless_False[simp]: "unless False m = m" by (simp add: unless_def)

lemma alternative_com: "(f ⊓ g) = (g ⊓ f)"
  by (rule monad_eqI) (auto simp: in_monad snd_monad)

lemma alternative_bind: "(f ⊓ g) >>= h = (f >>= h ⊓ g >>= h)"
  by (rule monad_eqI; simp only: in_bind snd_bind in_alternative snd_alternative; blast)

lemma select_singleton[simp]: "select {x} = return x"
  by (rule monad_eqI) (simp_all add: in_monad snd_monad)

lemma liftM_id[simp]: "liftM (λx. x) m = m"
  by (simp add: liftM_def)

lemma if_bind: "(if c then f else g) >>= h = (if c then f >>= h else g >>= h)"
  by simp

end
