(* What Eisbach_Tools offers. *)
theory Tools imports "HOL-Eisbach.Eisbach_Tools" begin

lemma "(A &&& B) ⟹ A ∧ B" by (fact conjI [uncurry])
lemma "⟦A; B⟧ ⟹ A ∧ B" by (fact conjI [uncurry, curry])

lemma assumes rules: "⟦A; B ∧ C; D⟧ ⟹ E" "F ⟹ G" and facts: A "B ∧ C" D shows E
  by (match rules [uncurry] in H [curry]: "_ ⟹ E" ⇒ ‹rule H [OF facts]›)

lemma assumes rules: "B ⟹ C" "A ⟹ C" and a: A shows C
  by (match rules in H: _ ⇒ ‹catch ‹rule H [OF a]› fail›)
lemma assumes rules: "B ⟹ C" "A ⟹ C" and a: A shows C
  by (match rules in H: _ ⇒ ‹rule H [OF a]›) (* error: do not fit *)
lemma assumes rules: "B ⟹ C" and a: A shows True
  by (match rules in H: _ ⇒ ‹rule TrueI | rule H [OF a]›)
lemma True by (catch fail simp) (* error: fails *)

method show_all for t :: 'a uses f = print_term t, print_type 'a, print_fact f, print_headgoal, print_raw_goal
lemma "x = x" by (show_all "[1::int]" f: refl, timeit ‹rule refl›)
lemma True by (print_type "nat nat", rule TrueI) (* error: nat *)

lemma "A ⟹ A ∧ True ∧ x = x"
  by (intro conjI, defer_tac, rule TrueI, prefer_last, assumption, rule refl)

end
