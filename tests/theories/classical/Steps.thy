(* The goals that the safe steps leave, and what they must leave alone. *)
theory Steps
  imports Main
begin

section ‹clarify and safe›

lemma "A ∧ (∃x. P x) ⟶ (∀y. Q y ∧ R y)"
  apply clarify
  done (* error: ⋀y x. ⟦A; P x⟧ ⟹ Q y ∧ R y *)

lemma "A ∨ B ⟹ C ∧ D"
  by clarify (* error: clarify fails *)

lemma "A ∨ B ⟹ C ∧ D"
  apply safe
  done (* error: 4 goals *)

lemma one_premise_is_immediate: "⟦A; A ⟶ B⟧ ⟹ A ∧ C"
  apply clarify
  done (* error: ⟦A; B⟧ ⟹ C *)

lemma other_disjunct_is_negated: "A ∨ B"
  apply safe
  done (* error: ¬ B ⟹ A *)

lemma swapped_introduction: "¬ (A ⟶ B) ⟹ C"
  apply safe
  done (* error: ⟦¬ C; A⟧ ⟹ B *)

lemma conclusion_survives_a_side_premise:
  assumes rule: "⟦A; B⟧ ⟹ C"
  shows "A ⟹ D"
  apply (safe dest!: rule)
  done (* error: ¬ D ⟹ B *)

section ‹Substitution›

lemma parameter_goes: "⋀x. ⟦x = f a; P x⟧ ⟹ Q x"
  apply clarify
  done (* error: P (f a) ⟹ Q (f a) *)

lemma fixed_variable_keeps_its_equation: "⟦f a = x; P x⟧ ⟹ Q x"
  apply clarify
  done (* error: ⟦P (f a); x = f a⟧ ⟹ Q (f a) *)

lemma "⟦f a = x; P x⟧ ⟹ Q x"
  apply hypsubst_thin
  done (* error: 1. P (f a) ⟹ Q (f a) *)

lemma "⟦x = f x; P x⟧ ⟹ Q x"
  by hypsubst (* error: hypsubst fails *)

lemma "⋀f. ⟦f = (λx. g x x); P (f a)⟧ ⟹ P (g a a)"
  by hypsubst

lemma tuples_are_split: "∀p :: 'a × 'b × 'c. P p"
  apply safe
  done (* error: ⋀a aa b. P (a, aa, b) *)

section ‹Unknowns›

schematic_goal "?x = a ∧ P ?x"
  apply safe
  done (* error: ?x = a *)

schematic_goal precondition: "⋀s. ?P s ⟹ Q s"
  by blast

lemma "Q s ⟹ Q s"
  by (erule precondition)

schematic_goal "⋀s. ?P s ⟹ False"
  by blast (* error: blast fails *)

schematic_goal "⋀s. ?P s ⟹ False"
  by fastforce (* error: fastforce fails *)

schematic_goal "⋀s. ?P s ⟹ False"
  by force (* error: force fails *)

schematic_goal "⋀s. ⟦?P s; ¬ A⟧ ⟹ False"
  by auto (* error *)

schematic_goal "⋀s. ?P s ⟹ Q s ∧ R s"
  by blast (* error: blast fails *)

lemma witness_may_be_a_tuple: "⋀p :: 'a × 'b. P p ⟹ ∃q. A ⟶ P q"
  apply (rule exI)
  apply safe
  apply assumption
  done

lemma witness_may_be_a_defined_parameter: "⋀x. P x ⟹ ∃z. ∀y. x = f y ⟶ P z"
  apply (rule exI)
  apply clarify
  apply assumption
  done

lemma "∃x. P (f x) ⟹ ∃y. P y ∧ y = y"
  by (erule exE, rule exI, rule conjI, blast, rule refl)

section ‹Rules›

definition near :: "'a ⇒ 'a ⇒ bool" where
  "near x y ⟷ x = y"

lemma near_iff: "near x y ⟷ y = x"
  by (auto simp: near_def)

lemma "near a a"
  by blast (* error: blast fails *)

declare near_iff [iff]

lemma "near a b ⟹ near b a"
  by blast

declare near_iff [iff del]

lemma "near a a"
  by auto (* error *)

lemma "near a b ⟹ near b a"
  by (auto iff: near_iff)

lemma "A ∩ B ⊆ A"
  by (blast del: IntE) (* error: blast fails *)

declare TrueI [elim] (* error: an elimination rule needs a premise *)

lemma "f a = g b ⟹ P"
  by (safe dest!: sym) (* error: the safe steps do not come to an end *)

lemma "⟦¬ P a; P a⟧ ⟹ Q"
  by contradiction

lemma "⟦¬ P a; P b⟧ ⟹ Q"
  by contradiction (* error: contradiction fails *)

end
