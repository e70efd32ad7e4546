(* The method match. *)
theory Match imports "HOL-Eisbach.Eisbach" begin

section ‹What is matched›

method detach = (match premises in imp: "P ⟶ Q" and fact: P for P Q ⇒ ‹rule mp [OF imp fact]›)
lemma "C ⟶ D ⟹ A ⟶ B ⟹ A ⟹ B" by detach
lemma "⋀x. A x ⟶ B x ⟹ A x ⟹ B x" by detach
lemma "A ⟶ B ⟹ C ⟹ B" by detach (* error: detach fails *)

method member = (match premises in mem: "x ∈ A" for x :: nat and A ⇒ ‹rule exI [of _ x], simp add: mem›)
lemma "True ∈ T ⟹ (n :: nat) ∈ S ⟹ ∃k. k ∈ S ∧ k ≤ n" by member

method take_apart uses defs =
  (match conclusion in "_ ∧ _" ⇒ ‹rule conjI; take_apart defs: defs› ¦ _ ⇒ ‹simp add: defs›)
lemma "id True ∧ (x :: nat) ≤ x + y ∧ (f ∘ g) a = f (g a)" by (take_apart defs: comp_def)

method is_sum for t = match (t) in "_ + _" ⇒ succeed
lemma True
  by (is_sum "(1::nat) + 2", is_sum "(a::int) + b", fails ‹is_sum "(1::nat) * 2"›, rule TrueI)

lemma assumes "A ∧ B" "C ∧ D" shows D
  by (match assms in H: "_ ∧ D" ⇒ ‹rule conjunct2 [OF H]›)

lemma "∃y :: 'b list. y = y"
  by (match conclusion in "∃x :: 'e list. _" ⇒ ‹rule exI [of _ "[] :: 'e list"]›, rule refl)

method has_conclusion for t :: bool = match conclusion in t ⇒ succeed
method is_empty = has_conclusion "_ = []"
lemma "rev [] = []" by (is_empty, has_conclusion "rev ?xs = ?xs", fails ‹has_conclusion "_ ∧ _"›, simp)

method ignores_first for C :: "'a ⇒ 'b ⇒ bool" = match (C) in "λr s. ?rest s" ⇒ succeed
lemma True by (ignores_first "λ(r :: nat) s. s", fails ‹ignores_first "λr s. r = s"›, rule TrueI)

section ‹Clauses and backtracking›

lemma "A ∧ B ⟹ C ∧ D ⟹ C" by (match premises in H: "_ ∧ _" ⇒ ‹rule conjunct1 [OF H]›)
lemma "A ∧ B ⟹ C ∧ D ⟹ C" by (match premises in H: "_ ∧ _" (cut) ⇒ ‹rule conjunct1 [OF H]›) (* error: fails *)
lemma "A ∧ B ⟹ C ∧ D ⟹ C" by (match premises in H: "_ ∧ _" (cut 2) ⇒ ‹rule conjunct1 [OF H]›)

text ‹The first clause that matches decides.›
lemma "True ∧ True" by (match conclusion in "_ ∧ _" ⇒ fail ¦ _ ⇒ simp) (* error: fails *)
lemma "True ∧ True" by (match conclusion in "_ ∧ _" ⇒ fail | simp)
lemma "True ∧ True" by (match conclusion in "_ ∨ _" ⇒ fail | "_ ∧ _" => simp | match conclusion in _ ⇒ fail)

lemma "Q a b ⟹ ∃x. Q x b"
  by (match premises in H: "P x" for P and x :: 'e ⇒ ‹rule exI [of _ x], rule H›)

lemma "A ⟹ B ⟹ A ∧ B" by (match premises in H: _ (multi) ⇒ ‹intro conjI H›)
lemma "P a ⟹ Q b ⟹ P c ⟹ P a ∧ P c" by (match premises in H: "R _" (multi) for R ⇒ ‹intro conjI; rule H›)
lemma "P (a :: nat) ⟹ Q (b :: nat) ⟹ P a ∧ Q b"
  by (match premises in H: "R (_ :: nat)" (multi) for R ⇒ ‹intro conjI; rule H›) (* error: fails *)

section ‹Rules›

lemma "(⋀u v. R u v) ⟹ R a b" by (match premises in H: "⋀x y. R y x" ⇒ ‹rule H [where x = b and y = a]›)
lemma "(⋀u v. R u v) ⟹ R a b" by (match premises in H: "⋀x y. R y x" ⇒ ‹rule H [of b a]›)
lemma "R a ⟹ R a" by (match premises in H: "⋀x. R x" ⇒ ‹rule H›) (* error: fails *)
lemma "(⋀x. R x) ⟹ R a" by (match premises in H: "R a" ⇒ ‹rule H›) (* error: fails *)
lemma "(A ⟹ B) ⟹ True" by (match premises in P for P ⇒ fail ¦ "PROP P" for P ⇒ ‹rule TrueI›)

section ‹Focus›

lemma "⋀x. A x ⟹ B x ⟹ C x ⟹ A x ∧ C x"
  apply (match premises in H [thin]: "B _" ⇒ ‹fails ‹erule thin_rl›, rule conjI›)
   apply (all ‹match premises in "B _" ⇒ fail ¦ _ (cut) ⇒ -›)
  by assumption+

lemma "A ⟹ A" by (match conclusion in _ ⇒ assumption)
lemma "A ⟹ A" by (match premises in _ ⇒ assumption) (* error: fails *)

lemma "A ⟹ B ⟶ A ∧ B"
  by (match premises in _ ⇒ ‹rule impI,
        match premises (local) in A ⇒ fail ¦ _ ⇒ -,
        match premises in a: A and b: B ⇒ ‹rule conjI [OF a b]››)

text ‹An inner match thins an outer premise for all that follows.›
lemma "A ⟹ B ⟹ B"
  apply (match premises in A ⇒ ‹match premises in H [thin]: A ⇒ -, fails ‹match premises in A ⇒ -››)
  apply (fails ‹match premises in A ⇒ -›)
  by assumption

lemma "A ⟹ True ∧ A" by (rule conjI, match premises in _ ⇒ simp_all, assumption)
lemma "P (n :: nat) ⟹ ∃x. P x" by (rule exI, match conclusion in "P y" for y ⇒ assumption)
lemma "P (n :: nat) ⟹ ∃x. P x" by (rule exI, match conclusion in "P n" ⇒ assumption) (* error: fails *)
lemma "A ∧ B ⟹ B" by (match premises in H [THEN conjunct2, intro]: _ ⇒ blast)

section ‹Faults›

lemma A by (match conclusion in H: _ ⇒ -) (* error: only a match of premises or facts can be named *)
lemma A by (match conclusion in "_ ∧ _" for P ⇒ -) (* error: P occurs in no pattern *)
lemma A by (match conclusion in "Z ∧ _" ⇒ -) (* error: Z *)
lemma A by (match conclusion in _ (often) ⇒ -) (* error: expected multi or cut *)
lemma A by (match conclusion in _) (* error: expected "⇒" *)
lemma A by (match in _ ⇒ -) (* error: expected premises, conclusion *)
lemma True by (match conclusion in False ⇒ ‹rule nothing› ¦ _ ⇒ simp) (* error: unknown fact *)

end
