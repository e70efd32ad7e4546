theory First imports Main begin

lemma "⟦A ∧ B; C ∧ D ∧ E⟧ ⟹ (E ∧ A) ∧ C"
  by shuffle

lemma "A ∧ B ⟹ B ∨ C"
  apply (fails ‹shuffle›)
  by (rule disjI1, shuffle)

lemma bounds: "min a b ≤ a ∧ a ≤ max a b" by simp
lemma "x ≤ max x y" by (rule bounds[parts])

simproc_setup numeral_last ("max (m :: nat) n")

lemma "P (max n 3) ⟹ P (max 3 n)" by simp

end
