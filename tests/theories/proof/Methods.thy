(* Methods defined from others. *)
theory Methods
  imports Main
begin

method split_all = (rule conjI | rule impI | erule conjE | assumption)+

lemma "A ∧ B ⟶ B ∧ A"
  by split_all

method witness for x = rule exI[where x = x]
method instance_at for x y :: nat = (drule_tac x = x in spec, drule_tac x = y in spec)

lemma "⋀a. P (f a) ⟹ ∃y. P y"
  by (witness "f a")

lemma "∀x y. R x y ⟹ R 0 (Suc n)"
  by (instance_at "0 :: nat" "Suc n")

method finish uses defs rules = simp add: defs; rule rules

definition good :: "bool ⇒ bool" where
  "good x ⟷ x"

lemma
  assumes "A"
  shows "good A"
  by (finish rules: assms defs: good_def)

method twice methods m = m, m

lemma "A ⟶ B ⟶ A"
  by (twice ‹rule impI›)

method conjuncts methods leaf = (rule conjI; conjuncts leaf) | leaf

lemma "A ⟹ (A ∧ A) ∧ A ∧ A"
  by (conjuncts assumption)

named_theorems steps
method run declares steps = (rule steps)+

declare conjI[steps]

lemma "True ∧ x = x"
  by (run steps: TrueI refl)

lemma "True ∧ x = x"
  by run (* error: 2 goals are left *)

lemma
  assumes "A" and "A ⟶ B"
  shows "B ∧ A"
  apply (fails ‹solves ‹rule conjI››)
  apply (succeeds ‹rule conjI›)
  apply (determ ‹rule conjI›)
   apply (all ‹use assms in ‹changed simp››)
  done

lemma "A ⟹ A ∧ True"
  apply (rule conjI)
   apply (find_goal ‹rule TrueI›)
  apply assumption
  done

method broken = rule no_such_fact (* error: unknown fact *)
method misspelt = asumption (* error: unknown method *)
method for_ever = succeed, for_ever

lemma "True"
  by for_ever (* error: call each other more than *)

lemma "∃x. x"
  by witness (* error: expected a term for x *)

lemma "A"
  by (witness "(") (* error: syntax error *)

end
