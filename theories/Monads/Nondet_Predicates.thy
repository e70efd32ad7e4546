theory Nondet_Predicates
  imports Main
begin

section ‹Assertions without the state written out›

abbreviation pred_top :: "'s ⇒ bool" ("⊤") where "⊤ ≡ λ_. True"
abbreviation pred_bot :: "'s ⇒ bool" ("⊥") where "⊥ ≡ λ_. False"
abbreviation (input) post_top :: "'a ⇒ 's ⇒ bool" ("⊤⊤") where "⊤⊤ ≡ λ_ _. True"
abbreviation (input) post_bot :: "'a ⇒ 's ⇒ bool" ("⊥⊥") where "⊥⊥ ≡ λ_ _. False"

definition pred_conj :: "('s ⇒ bool) ⇒ ('s ⇒ bool) ⇒ 's ⇒ bool" where
  "pred_conj P Q ≡ λs. P s ∧ Q s"

definition pred_disj :: "('s ⇒ bool) ⇒ ('s ⇒ bool) ⇒ 's ⇒ bool" where
  "pred_disj P Q ≡ λs. P s ∨ Q s"

definition pred_neg :: "('s ⇒ bool) ⇒ 's ⇒ bool" where
  "pred_neg P ≡ λs. ¬ P s"

text ‹The same words join postconditions, which also take a result. The types decide, and otherwise the newer notation.›

abbreviation (input) post_conj :: "('a ⇒ 's ⇒ bool) ⇒ ('a ⇒ 's ⇒ bool) ⇒ 'a ⇒ 's ⇒ bool" (infixl "and" 35) where
  "post_conj Q R ≡ λrv. pred_conj (Q rv) (R rv)"

abbreviation (input) post_disj :: "('a ⇒ 's ⇒ bool) ⇒ ('a ⇒ 's ⇒ bool) ⇒ 'a ⇒ 's ⇒ bool" (infixl "or" 30) where
  "post_disj Q R ≡ λrv. pred_disj (Q rv) (R rv)"

abbreviation (input) post_neg :: "('a ⇒ 's ⇒ bool) ⇒ 'a ⇒ 's ⇒ bool" ("not _" [40] 40) where
  "post_neg Q ≡ λrv. pred_neg (Q rv)"

notation pred_conj (infixl "and" 35)
notation pred_disj (infixl "or" 30)
notation pred_neg ("not _" [40] 40)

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
lemma pred_neg_neg[simp]: "(not not a) = a" by (simp add: fun_eq_iff)
lemma pred_conj_left_comm: "(a and (b and c)) = (b and (a and c))" by (auto simp: fun_eq_iff)

lemmas pred_conj_aci = pred_conj_assoc[symmetric] pred_conj_comm pred_conj_left_comm pred_conj_absorb

text ‹How wp sees through the spelling of an assertion or of a program.›

lemma if_assertion[wp_unfold]: "(if c then P else Q) ⟷ (c ⟶ P) ∧ (¬ c ⟶ Q)" by simp
lemma if_applied[wp_unfold]: "(if c then f else g) x = (if c then f x else g x)" by simp
lemma Ball_assertion[wp_unfold]: "(∀x∈A. P x) ⟷ (∀x. x ∈ A ⟶ P x)" by blast

lemmas [wp_unfold] = pred_conj_app K_apply Let_def comp_apply

end
