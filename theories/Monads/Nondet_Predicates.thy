theory Nondet_Predicates
  imports Main
begin

section ‹Assertions without the state written out›

abbreviation pred_top :: "'s ⇒ bool" ("⊤") where "⊤ ≡ λ_. True"
abbreviation pred_bot :: "'s ⇒ bool" ("⊥") where "⊥ ≡ λ_. False"
abbreviation (input) post_top :: "'a ⇒ 's ⇒ bool" ("⊤⊤") where "⊤⊤ ≡ λ_ _. True"
abbreviation (input) post_bot :: "'a ⇒ 's ⇒ bool" ("⊥⊥") where "⊥⊥ ≡ λ_ _. False"

definition pred_conj :: "('s ⇒ bool) ⇒ ('s ⇒ bool) ⇒ 's ⇒ bool" (infixl "and" 35) where
  "(P and Q) ≡ λs. P s ∧ Q s"

definition pred_disj :: "('s ⇒ bool) ⇒ ('s ⇒ bool) ⇒ 's ⇒ bool" (infixl "or" 30) where
  "(P or Q) ≡ λs. P s ∨ Q s"

definition pred_neg :: "('s ⇒ bool) ⇒ 's ⇒ bool" ("not _" [40] 40) where
  "(not P) ≡ λs. ¬ P s"

text ‹A constant function; as an assertion, one that ignores the state.›
definition K :: "'a ⇒ 'b ⇒ 'a" where
  "K ≡ λx y. x"

lemma pred_conj_app[simp]: "(P and Q) s ⟷ P s ∧ Q s" by (simp add: pred_conj_def)
lemma pred_disj_app[simp]: "(P or Q) s ⟷ P s ∨ Q s" by (simp add: pred_disj_def)
lemma pred_neg_app[simp]: "(not P) s ⟷ ¬ P s" by (simp add: pred_neg_def)
lemma K_apply[simp]: "K x y = x" by (simp add: K_def)

lemma pred_conjI[intro!]: "⟦P s; Q s⟧ ⟹ (P and Q) s" by simp
lemma pred_conjE[elim!]: "⟦(P and Q) s; ⟦P s; Q s⟧ ⟹ R⟧ ⟹ R" by simp

lemma pred_conj_assoc: "(a and (b and c)) = (a and b and c)" by (simp add: fun_eq_iff)
lemma pred_conj_comm: "(a and b) = (b and a)" by (auto simp: fun_eq_iff)
lemma pred_conj_absorb[simp]: "(a and a) = a" by (simp add: fun_eq_iff)
lemma pred_conj_top[simp]: "(a and ⊤) = a" "(⊤ and a) = a" by (simp_all add: fun_eq_iff)
lemma pred_disj_assoc: "(a or (b or c)) = (a or b or c)" by (simp add: fun_eq_iff)
lemma pred_disj_comm: "(a or b) = (b or a)" by (auto simp: fun_eq_iff)

text ‹How wp sees through the spelling of an assertion or of a program.›

lemma if_assertion[wp_unfold]: "(if c then P else Q) ⟷ (c ⟶ P) ∧ (¬ c ⟶ Q)" by simp
lemma if_applied[wp_unfold]: "(if c then f else g) x = (if c then f x else g x)" by simp
lemma Ball_assertion[wp_unfold]: "(∀x∈A. P x) ⟷ (∀x. x ∈ A ⟶ P x)" by blast

lemmas [wp_unfold] = pred_conj_app K_apply Let_def comp_apply

end
