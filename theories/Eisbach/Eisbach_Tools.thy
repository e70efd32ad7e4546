theory Eisbach_Tools
  imports Eisbach
begin

text ‹The attribute ‹uncurry› joins the premises of a rule by this conjunction, and ‹curry› parts them again.›

definition conjunction :: "bool ⇒ bool ⇒ bool" (infixr "&&&" 2) where
  "conjunction A B ⟷ A ∧ B"

lemma conjunctionI: "⟦A; B⟧ ⟹ (A &&& B)"
  and conjunctionD1: "(A &&& B) ⟹ A"
  and conjunctionD2: "(A &&& B) ⟹ B"
  by (simp_all add: conjunction_def)

hide_const (open) conjunction

end
