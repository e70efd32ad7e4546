(* A method is bound where it is defined. *)
theory Closures imports Definitions begin

section ‹Later names do not reach the body›

lemma chosen: "True" ..
hide_fact Definitions.chosen
method inner = fail
method blast = fail
definition secret :: nat where "secret = 0"
no_notation double ("⟪_⟫")
definition triple :: "nat ⇒ nat" ("⟪_⟫") where "triple n = 3 * n"

lemma "Definitions.secret = 7" by outer
lemma "Definitions.secret = 7" by inner (* error: inner fails *)
lemma "Definitions.secret = 7" by by_pattern
lemma "secret = 7" by by_pattern (* error: by_pattern fails *)
lemma "∃n. n = Definitions.secret" by (by_constant, rule refl)
lemma "∃n. n = secret" by (by_constant, rule refl) (* error: fails *)
lemma "∃n. n = Definitions.secret" by (by_constant_in_goal, rule refl)
lemma "∃n. n = double 2" by (by_notation, rule refl)
lemma "A ⟶ A" by by_builtin

lemma assumes chosen: False shows "Definitions.secret = 7" by outer
lemma fixes secret :: nat shows "∃n. n = Definitions.secret" by (by_constant, rule refl)

text ‹Also within one theory, where the full name stays the same.›

method first_step = rule TrueI
method second_step = first_step
method first_step = fail
lemma True by second_step

section ‹Collections and the simpset are those of the call›

declare conjI [steps]
lemma "True ∧ x = x" by (by_steps steps: TrueI refl)
lemma "True ∧ True" by by_steps (* error: 2 goals are left *)
lemma assumes [steps]: A shows "A ∧ A" by by_steps

lemma "triple 1 = 3" by by_simp (* error: not finished *)
declare triple_def [simp]
lemma "triple 1 = 3" by by_simp
lemma assumes "P (triple 1)" shows "P 3" by (by_simplified rule: assms)

declare TrueI [idle]
lemmas idle = refl
lemma True by by_idle

text ‹A method that is passed keeps the names of the caller, and sees what the callee declares.›

method with_simp methods m uses rules = match rules in H [simp]: _ (multi) ⇒ m
method with_steps methods m declares steps = m
lemma "secret < 1" by (with_simp simp rules: secret_def)
lemma assumes rules: A shows A by (with_simp ‹rule rules› rules: TrueI)
lemma assumes A shows A by (with_steps ‹rule steps› steps: assms)

section ‹Parameters›

method witness for x :: nat ‹The value of the first quantifier.› = rule exI [where x = x]
lemma "∃n. n > (0::nat)" by (witness 1, simp)
lemma "∃b. b" by (witness True) (* error: type *)

method both for x y :: 'a = rule exI [where 'a = 'a and x = x], rule exI [of _ y]
lemma "∃a b. a < (b :: int)" by (both "0 :: int" 1, simp)

method witness_of for x = witness x
lemma "⋀x :: nat. ∃n. n = Suc 0" by (witness_of "Suc 0", rule refl)

method via uses r = rule_tac P = True in r | cut_tac r | subst r | erule conjE [OF r] | rule refl [THEN r]
method analyse for x uses r = cases x rule: r | induct x rule: r
lemma "xs = [] ∨ xs ≠ []" by (analyse xs r: list.exhaust; simp)

section ‹A faulty body is refused›

method m1 = match premises in H: _ ⇒ ‹rule G› (* error: unknown fact "G" *)
method m2 = match conclusion in _ ⇒ ‹match conclusion in _ ⇒ simpp› (* error: unknown method *)
method m3 = rule_tac x = "1 +" in exI (* error: syntax error *)
method m4 = match conclusion in "1 + True ∧ []" ⇒ - (* error: type *)
method m5 declares nothing = fail (* error: unknown attribute *)
method m6 = rule conjI [where Z = True] (* error: no variable ?Z *)
method m7 = witness (* error: expected a term for x *)
method m8 uses a a = fail (* error: a is given twice *)
method m9 = with_simp ‹rule later› (* error: unknown fact *)

method endless = match conclusion in _ ⇒ endless
lemma "⋀x. P x" by endless (* error: call each other more than *)

end
