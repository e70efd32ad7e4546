theory Order
  imports Order_Solver Int_Ring Numeral_Facts
begin

section ‹The numbers as orders›

lemma min_for_arith [arith_rule]: "min a b = x ⟹ x ≤ a ∧ x ≤ b ∧ (a ≤ x ∨ b ≤ x)"
  and max_for_arith [arith_rule]: "max a b = x ⟹ a ≤ x ∧ b ≤ x ∧ (x ≤ a ∨ x ≤ b)"
  for a :: "'a::linorder" using linear [of a b] by (auto simp: min_def max_def split: if_splits)

instance nat :: wellorder
proof
  fix P and a :: nat
  assume step: "⋀x. (⋀y. y < x ⟹ P y) ⟹ P x"
  have "∀y. y < n ⟶ P y" for n
  proof (induct n)
    case (Suc n)
    have "y < Suc n ⟷ y < n ∨ y = n" for y by linarith
    with Suc show ?case by (blast intro: step)
  qed (intro allI impI, linarith)
  then show "P a" by (blast intro: step)
qed

section ‹Minimum and maximum›

generic_lemma min.commute: "min (a::'a) b = min b a"
  and min.assoc: "min (min (a::'a) b) c = min a (min b c)"
  and min.left_commute: "min (b::'a) (min a c) = min a (min b c)"
  and min.idem [simp]: "min (a::'a) a = a"
  and min.left_idem [simp]: "min (a::'a) (min a b) = min a b"
  and min.right_idem [simp]: "min (min (a::'a) b) b = min a b"
  and min.absorb1 [simp]: "(a::'a) ≤ b ⟹ min a b = a"
  and min.absorb2 [simp]: "(b::'a) ≤ a ⟹ min a b = b"
  and min.cobounded1: "min (a::'a) b ≤ a"
  and min.cobounded2: "min (a::'a) b ≤ b"
  and min.coboundedI1: "(a::'a) ≤ c ⟹ min a b ≤ c"
  and min.coboundedI2: "(b::'a) ≤ c ⟹ min a b ≤ c"
  and min.boundedI: "⟦(a::'a) ≤ b; a ≤ c⟧ ⟹ a ≤ min b c"
  and min.absorb3: "(a::'a) < b ⟹ min a b = a"
  and min.absorb4: "(b::'a) < a ⟹ min a b = b"
  and min.mono: "⟦(a::'a) ≤ c; b ≤ d⟧ ⟹ min a b ≤ min c d"
  and min.bounded_iff [simp]: "(a::'a) ≤ min b c ⟷ a ≤ b ∧ a ≤ c"
  and min_less_iff_conj [simp]: "(z::'a) < min x y ⟷ z < x ∧ z < y"
  and min_le_iff_disj: "min (x::'a) y ≤ z ⟷ x ≤ z ∨ y ≤ z"
  and min_less_iff_disj: "min (x::'a) y < z ⟷ x < z ∨ y < z"
  by linarith+

generic_lemma max.commute: "max (a::'a) b = max b a"
  and max.assoc: "max (max (a::'a) b) c = max a (max b c)"
  and max.left_commute: "max (b::'a) (max a c) = max a (max b c)"
  and max.idem [simp]: "max (a::'a) a = a"
  and max.left_idem [simp]: "max (a::'a) (max a b) = max a b"
  and max.right_idem [simp]: "max (max (a::'a) b) b = max a b"
  and max.absorb1 [simp]: "(b::'a) ≤ a ⟹ max a b = a"
  and max.absorb2 [simp]: "(a::'a) ≤ b ⟹ max a b = b"
  and max.cobounded1: "(a::'a) ≤ max a b"
  and max.cobounded2: "(b::'a) ≤ max a b"
  and max.coboundedI1: "(c::'a) ≤ a ⟹ c ≤ max a b"
  and max.coboundedI2: "(c::'a) ≤ b ⟹ c ≤ max a b"
  and max.boundedI: "⟦(b::'a) ≤ a; c ≤ a⟧ ⟹ max b c ≤ a"
  and max.absorb3: "(b::'a) < a ⟹ max a b = a"
  and max.absorb4: "(a::'a) < b ⟹ max a b = b"
  and max.mono: "⟦(c::'a) ≤ a; d ≤ b⟧ ⟹ max c d ≤ max a b"
  and max.bounded_iff [simp]: "max (b::'a) c ≤ a ⟷ b ≤ a ∧ c ≤ a"
  and max_less_iff_conj [simp]: "max (x::'a) y < z ⟷ x < z ∧ y < z"
  and le_max_iff_disj: "(z::'a) ≤ max x y ⟷ z ≤ x ∨ z ≤ y"
  and less_max_iff_disj: "(z::'a) < max x y ⟷ z < x ∨ z < y"
  by linarith+

generic_lemma min_add_distrib_left: "min (x::'a) y + z = min (x + z) (y + z)"
  and min_add_distrib_right: "(x::'a) + min y z = min (x + y) (x + z)"
  and max_add_distrib_left: "max (x::'a) y + z = max (x + z) (y + z)"
  and max_add_distrib_right: "(x::'a) + max y z = max (x + y) (x + z)"
  by linarith+

end
