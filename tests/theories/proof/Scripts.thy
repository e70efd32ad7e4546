(* Statements, apply scripts, method combinators and fact expressions. *)
theory Scripts
  imports Main
begin

section ‹Statements›

lemma pair: "A ⟹ A" "B ⟹ B ∨ C"
  by (assumption, erule disjI1)

thm pair(2) (* output: ?B ⟹ ?B ∨ ?C *)
thm pair(3) (* error: pair has 2 facts *)
thm pair(0) (* error: numbered from 1 *)
thm pair(1-) pair(1, 2)
thm piar (* error: did you mean pair *)

lemma both:
  fixes P :: "'a ⇒ bool"
  assumes here: "P a" and there: "P b" "P c"
  shows first: "P a" and rest: "P b ∧ P c"
  by (rule here, rule conjI, rule there(1), rule assms(3))

thm both(2) rest (* output: ⟦?P ?a; ?P ?b; ?P ?c⟧ ⟹ ?P ?b ∧ ?P ?c *)

lemma conditional: "P x ∧ Q" if p: "P x" and "Q" for x :: nat
  by (rule conjI[OF p that(2)])

lemma by_definition:
  fixes f :: "'a ⇒ 'a"
  defines "g ≡ λx. f (f x)"
  shows "g x = f (f x)"
  unfolding g_def ..

thm by_definition (* output: ?f (?f ?x) = ?f (?f ?x) *)

lemma option_forms:
  assumes "x ≠ y"
  obtains (left) a where "x = Some a" | (right) b where "y = Some b"
  using assms by (cases x; cases y) auto

lemma uses_obtains: "x ≠ y ⟹ x ≠ None ∨ y ≠ None"
  by (cases rule: option_forms) auto

lemma no_holes: "?x = ?x" (* error *)
  oops

lemma pair: "True" .. (* warning: already has a fact named pair *)

section ‹Unknowns›

schematic_goal found: "P (f a) ⟹ P ?x"
  by assumption

thm found (* output: ?P (?f ?a) ⟹ ?P (?f ?a) *)

schematic_goal needed: assumes "P ?y" shows "P a"
  by (rule assms)

thm needed (* output: ?P ?a ⟹ ?P ?a *)

schematic_goal "?x = ?x"
  apply (rule refl)
  done (* error: has not given ?x a value *)

schematic_goal "⋀y. P y ⟹ P ?x"
  by assumption (* error: assumption fails *)

lemma "∃x. ∀y. x = y"
  by (rule exI, rule allI, rule refl) (* error *)

section ‹Scripts›

lemma "⟦A; B⟧ ⟹ A ∧ B"
  apply (rule conjI)
  done (* error: 2 goals are left *)

lemma "A ⟹ A"
  apply assumption
  apply assumption (* error: no goal is left *)
  done

lemma "⟦A; B; C⟧ ⟹ A ∧ B ∧ C"
  apply (intro conjI)
    prefer 3
    apply (thin_tac A, thin_tac B, assumption)
   defer
   apply (thin_tac A, assumption)
  prefer 2 (* error: no goal number 2 *)
  oops

lemma "⟦P a; P b; Q b⟧ ⟹ ∃x. P x ∧ Q x"
  apply (rule exI, rule conjI, assumption)
   back
  apply assumption
  done

lemma "A ⟹ A ∧ A"
  apply (rule conjI)
  back (* error: no further result *)
  oops

lemma "⟦P a; P b; Q b⟧ ⟹ ∃x. P x ∧ Q x"
  by (rule exI, rule conjI) assumption+

lemma "A ⟹ (A ∧ True) ∧ (True ∧ A)"
  by (rule conjI; rule conjI; (rule TrueI)?)

lemma "A ⟹ True ∧ True ∧ A"
  apply (intro conjI)
    apply (rule TrueI)+[1]
   apply (fail | rule TrueI, succeed)
  apply -
  apply fact?
  apply assumption
  done

lemma "A" by asumption (* error: did you mean assumption *)
lemma "A" by (assumption A) (* error: takes no such argument *)
lemma "A" by (rule conjI,) (* error: expected a method *)
lemma still_known[smip]: "True" .. (* error: did you mean simp *)
thm still_known

lemma
  assumes "f x = x"
  shows "f (f x) = x"
  supply assms[simp]
  by simp

lemma
  assumes "P (g x)" and g: "⋀y. g y = y"
  shows "P (g (g x))"
  using assms(1) unfolding g .

section ‹The goal's own variables›

lemma "⋀x y. ⟦∀z. R z; R x ⟶ Q y⟧ ⟹ Q y"
  apply (rename_tac a b)
  apply (frule_tac x = a in spec)
  apply (rotate_tac -1)
  apply (erule_tac P = "R a" and Q = "Q b" in mp)
  apply assumption
  done

lemma "⋀x. P x ⟹ ∃y. P y"
  apply (rule exI)
  apply (rename_tac z)
  apply assumption
  done

lemma "⋀x. P x ⟹ P x"
  apply (rename_tac a b) (* error: fewer parameters *)
  oops

lemma "⋀x. P x ⟹ ∃y. P y"
  apply (rule_tac z = x in exI) (* error: there is no variable ?z *)
  oops

lemma "⋀x. Q x ∨ ¬ Q x"
  apply (cut_tac P = "Q x" in excluded_middle)
  apply (subgoal_tac "True" "x = x")
    apply (erule disjE, erule disjI2, erule disjI1)
   apply (rule refl)
  apply (rule TrueI)
  done

section ‹Attributes›

thm conjI[OF _ TrueI] (* output: ?P ⟹ ?P ∧ True *)
thm conjI[OF TrueI TrueI TrueI] (* error: do not fit *)
thm TrueI[THEN [2] conjI] (* output: ?P ⟹ ?P ∧ True *)
thm TrueI[THEN conjunct1] (* error: does not fit premise 1 *)
thm mp[rotated] (* output: ⟦?P; ?P ⟶ ?Q⟧ ⟹ ?Q *)
thm conjunct1[elim_format] (* output: ⟦?P ∧ ?Q; ?P ⟹ ?R⟧ ⟹ ?R *)
thm mp[of _ True] (* output: ⟦?P ⟶ True; ?P⟧ ⟹ True *)
thm mp[of concl: True] (* output: ⟦?P ⟶ True; ?P⟧ ⟹ True *)
thm mp[of A B C] (* error: no variable left *)
thm refl[where t = "Some x" for x] (* output: Some ?x = Some ?x *)
thm mp[where P = A and P = B] (* error: given a value twice *)
thm mp[where P = None] (* error *)
thm option.distinct(1)[symmetric] (* output: ≠ None *)
thm TrueI[symmetric] (* error: no rule of symmetry *)

lemma "∃x :: int. x + 3 = 4"
  by (rule exI[of _ 1]) simp

lemma nested[rule_format]: "∀x∈A. (∀y. P y ⟶ Q y) ⟶ P x ⟶ Q x"
  by blast

thm nested (* output: ⟦?x ∈ ?A; ⋀y. ?P y ⟹ ?Q y; ?P ?x⟧ ⟹ ?Q ?x *)

lemmas swapped = conjI[rotated] and sides = conjunct1 conjunct2
thm sides(2) (* output: ?P ∧ ?Q ⟹ ?Q *)

section ‹Collections›

named_theorems swap.rules "Rules that turn something round."

lemma [swap.rules]: "A ∧ B ⟹ B ∧ A" "A ∨ B ⟹ B ∨ A"
  by blast+

lemma "A ∨ B ⟹ B ∨ A"
  by (rule swap.rules)

lemma
  assumes "A ∨ B"
  shows "B ∨ A"
  by (rule swap.rules[OF assms])

declare swap.rules(1)[swap.rules del]
thm swap.rules(2) (* error: has 1 fact *)
named_theorems simp (* error: already an attribute *)

hide_fact (open) swapped
thm Scripts.swapped
thm swapped (* error: unknown fact *)

section ‹Searching›

find_theorems name: "neste" (* output: found 1 theorem *)
find_theorems "_ ∧ _ ⟹ _" name: conjunct -name: "2" (* output: conjunct1 *)
find_theorems Some name: "option*inj" (* output: option.inject *)
find_theorems simp: "True ∧ _" (* output: (True ∧ ?P) *)
find_theorems conjunct (* error: write name: conjunct *)
find_theorems intro (* error: needs a goal *)

lemma "A ∧ B ⟹ B ∨ C"
  find_theorems intro name: disj (* output: disjI1 *)
  find_theorems elim name: conj (* output: conjE *)
  find_theorems dest name: conj (* output: conjunct2 *)
  oops

end
