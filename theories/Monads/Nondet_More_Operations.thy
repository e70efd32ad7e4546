theory Nondet_More_Operations
  imports Nondet_Failure
begin

text ‹The less common operations, each with its rules.›

section ‹Choosing an outcome or a state›

text ‹Takes over a set of results and a failure flag that were computed elsewhere.›
definition select_f :: "'a set × bool ⇒ ('s, 'a) nondet_monad" where
  "select_f S ≡ λs. (fst S × {s}, snd S)"

lemma in_select_f[in_monad]: "(r, s') ∈ fst (select_f S s) ⟷ r ∈ fst S ∧ s' = s" by (simp add: select_f_def)
lemma snd_select_f[snd_monad]: "snd (select_f S s) = snd S" by (simp add: select_f_def)
lemma select_f_wp[wp]: "⦃λs. ∀x∈fst S. Q x s⦄ select_f S ⦃Q⦄" by (simp add: valid_iff in_monad)
lemma select_f_inv: "select_f S ⦃P⦄" by (simp add: valid_iff in_monad)
lemma no_fail_select_f[wp]: "no_fail (λ_. ¬ snd S) (select_f S)" by (simp add: no_fail_def snd_monad)

lemma empty_fail_select_f[empty_fail, wp]: "(fst S = {} ⟹ snd S) ⟹ empty_fail (select_f S)"
  by (auto simp: empty_fail_iff in_monad snd_monad)

text ‹Goes to any state that a relation allows, and fails if it allows none.›
definition state_select :: "('s × 's) set ⇒ ('s, unit) nondet_monad" where
  "state_select R ≡ λs. ((λt. ((), t)) ` {t. (s, t) ∈ R}, ¬ (∃t. (s, t) ∈ R))"

lemma in_state_select[in_monad]: "(r, s') ∈ fst (state_select R s) ⟷ (s, s') ∈ R" by (auto simp: state_select_def)
lemma snd_state_select[snd_monad]: "snd (state_select R s) ⟷ ¬ (∃t. (s, t) ∈ R)" by (simp add: state_select_def)
lemma state_select_wp[wp]: "⦃λs. ∀t. (s, t) ∈ R ⟶ Q () t⦄ state_select R ⦃Q⦄" by (auto simp: valid_iff in_monad)
lemma no_fail_state_select[wp]: "no_fail (λs. ∃t. (s, t) ∈ R) (state_select R)" by (simp add: no_fail_def snd_monad)

lemma empty_fail_state_select[empty_fail, wp, simp]: "empty_fail (state_select R)"
  by (auto simp: empty_fail_iff in_monad snd_monad)

section ‹Assertions and look-ups›

text ‹An assertion on the state that carries a message for the reader.›
definition stateAssert :: "('s ⇒ bool) ⇒ string ⇒ ('s, unit) nondet_monad" where
  "stateAssert P message ≡ do s ← get; assert (P s) od"

lemma stateAssert_eq: "stateAssert P message = state_assert P" by (simp add: stateAssert_def state_assert_def)
lemma stateAssert_wp[wp]: "⦃λs. P s ⟶ Q () s⦄ stateAssert P message ⦃Q⦄" unfolding stateAssert_eq by wp
lemma no_fail_stateAssert[wp]: "no_fail P (stateAssert P message)" unfolding stateAssert_eq by wp
lemma empty_fail_stateAssert[empty_fail, wp, simp]: "empty_fail (stateAssert P message)" unfolding stateAssert_eq by wp

text ‹Reads an entry, which must be there, of a map in the state.›
definition gets_map :: "('s ⇒ 'a ⇒ 'b option) ⇒ 'a ⇒ ('s, 'b) nondet_monad" where
  "gets_map f p ≡ do m ← gets f; assert_opt (m p) od"

lemma in_gets_map[in_monad]: "(r, s') ∈ fst (gets_map f p s) ⟷ f s p = Some r ∧ s' = s"
  by (simp add: gets_map_def in_monad)

lemma gets_map_wp[wp]: "⦃λs. ∀rv. f s p = Some rv ⟶ Q rv s⦄ gets_map f p ⦃Q⦄" unfolding gets_map_def by wpsimp
lemma no_fail_gets_map[wp]: "no_fail (λs. f s p ≠ None) (gets_map f p)" unfolding gets_map_def by wpsimp
lemma empty_fail_gets_map[empty_fail, wp, simp]: "empty_fail (gets_map f p)" unfolding gets_map_def by wp

section ‹Conditions that are programs›

definition ifM :: "('s, bool) nondet_monad ⇒ ('s, 'a) nondet_monad ⇒ ('s, 'a) nondet_monad ⇒ ('s, 'a) nondet_monad"
  where "ifM test t f ≡ do c ← test; if c then t else f od"

definition whenM :: "('s, bool) nondet_monad ⇒ ('s, unit) nondet_monad ⇒ ('s, unit) nondet_monad" where
  "whenM test m ≡ ifM test m (return ())"

text ‹The second operand runs only if the first leaves the answer open.›

definition orM :: "('s, bool) nondet_monad ⇒ ('s, bool) nondet_monad ⇒ ('s, bool) nondet_monad" where
  "orM a b ≡ ifM a (return True) b"

definition andM :: "('s, bool) nondet_monad ⇒ ('s, bool) nondet_monad ⇒ ('s, bool) nondet_monad" where
  "andM a b ≡ ifM a b (return False)"

definition notM :: "('s, bool) nondet_monad ⇒ ('s, bool) nondet_monad" where
  "notM m ≡ do c ← m; return (¬ c) od"

text ‹Ignores the result of the statement before. A do-block does without it, but scripts unfold it.›
definition K_bind :: "'a ⇒ 'b ⇒ 'a" where
  K_bind_def[simp]: "K_bind ≡ λx y. x"

section ‹A handler with a branch for success›

text ‹Exceptions of the last part are not handled.›
definition handle_elseE ::
  "('s, 'e + 'a) nondet_monad ⇒ ('e ⇒ ('s, 'f + 'b) nondet_monad) ⇒ ('a ⇒ ('s, 'f + 'b) nondet_monad)
   ⇒ ('s, 'f + 'b) nondet_monad" ("_ <handle> _ <else> _" [11, 11, 11] 10) where
  "handle_elseE f handler continue ≡ do v ← f; case v of Inl e ⇒ handler e | Inr x ⇒ continue x od"

lemma handle_elseE_wp[wp]:
  "⟦⋀x. ⦃R x⦄ g x ⦃Q⦄, ⦃E⦄; ⋀e. ⦃F e⦄ handler e ⦃Q⦄, ⦃E⦄; ⦃P⦄ f ⦃R⦄, ⦃F⦄⟧
   ⟹ ⦃P⦄ f <handle> handler <else> g ⦃Q⦄, ⦃E⦄"
  unfolding handle_elseE_def validE_def by (erule bind_wp[rotated], case_tac v) simp_all

text ‹For the other judgements wp reads these as what they stand for.›
lemmas [wp_unfold] = ifM_def whenM_def orM_def andM_def notM_def K_bind_def handle_elseE_def

end
