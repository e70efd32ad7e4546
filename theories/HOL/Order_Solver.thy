theory Order_Solver
  imports Orderings
begin

text ‹The laws from which the method ‹order›, and the simplifier, build their proofs about orders.›

lemma order_solver.refl: "(x :: 'a::preorder) ≤ x"
  and order_solver.equal: "(x :: 'a) = y ⟹ x ≤ y"
  and order_solver.less_le: "(x :: 'a) < y ⟹ x ≤ y"
  and order_solver.less_not_ge: "(x :: 'a) < y ⟹ ¬ y ≤ x"
  and order_solver.le_not_less: "⟦(x :: 'a) ≤ y; ¬ x < y⟧ ⟹ y ≤ x"
  by (simp_all add: less_le_not_le)

lemma order_solver.not_le: "¬ (x :: 'a::linorder) ≤ y ⟹ y ≤ x"
  and order_solver.not_less: "¬ (x :: 'a) < y ⟹ y ≤ x"
  using linear [of x y] by (auto simp: less_le_not_le)

lemmas order_solver.trans = order_trans
  and order_solver.antisym = order_antisym

simproc_setup order

end
