theory Order_Reasoning
  imports Main
begin

lemma "⟦a ≤ b; b < c; c ≤ d⟧ ⟹ a < (d :: 'a::preorder)" by order
lemma "⟦a ≤ b; b ≤ c; c ≤ a⟧ ⟹ a = (c :: 'a::order)" by simp
lemma "⟦a ≤ b; a ≠ b; b = c⟧ ⟹ a < (c :: 'a::order)" by simp
lemma "⟦¬ a ≤ b; ¬ c < a⟧ ⟹ b < (c :: 'a::linorder)" by simp
lemma "⟦a < b; b < (a :: 'a::preorder)⟧ ⟹ P" by order
lemma "⟦A ⊂ B; B ⊆ C⟧ ⟹ ¬ C ⊆ A" by order
lemma "x ≤ y ⟹ max lo (min hi x) ≤ max lo (min hi (y :: 'a::linorder))" by (auto simp: max_def min_def)

lemma "⟦a ≤ b; b ≤ a⟧ ⟹ a = (b :: 'a::preorder)" by order (* error: order fails *)
lemma "¬ a ≤ b ⟹ b ≤ (a :: 'a::order)" by order (* error: order fails *)
lemma "⟦a ≤ b; a ≤ c⟧ ⟹ b ≤ (c :: 'a::linorder)" by order (* error: order fails *)

end
