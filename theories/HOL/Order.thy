theory Order
  imports Int_Ring
begin

text ‹The order of numbers. A ‹generic_lemma› is stated once and proved with ‹nat› and with ‹int› for ‹'a›;
  its name stands for both theorems.›

section ‹Linear order›

generic_lemma order_refl [iff]: "(x::'a) ≤ x"
  and less_irrefl [iff]: "¬ (x::'a) < x"
  and order_trans: "⟦(x::'a) ≤ y; y ≤ z⟧ ⟹ x ≤ z"
  and order_antisym: "⟦(x::'a) ≤ y; y ≤ x⟧ ⟹ x = y"
  and less_trans: "⟦(x::'a) < y; y < z⟧ ⟹ x < z"
  and le_less_trans: "⟦(x::'a) ≤ y; y < z⟧ ⟹ x < z"
  and less_le_trans: "⟦(x::'a) < y; y ≤ z⟧ ⟹ x < z"
  and eq_refl: "(x::'a) = y ⟹ x ≤ y"
  and less_imp_le: "(x::'a) < y ⟹ x ≤ y"
  and less_imp_neq: "(x::'a) < y ⟹ x ≠ y"
  and less_not_sym: "(x::'a) < y ⟹ ¬ y < x"
  and le_imp_less_or_eq: "(x::'a) ≤ y ⟹ x < y ∨ x = y"
  and le_neq_trans: "⟦(a::'a) ≤ b; a ≠ b⟧ ⟹ a < b"
  and neq_le_trans: "⟦(a::'a) ≠ b; a ≤ b⟧ ⟹ a < b"
  and less_le: "(x::'a) < y ⟷ x ≤ y ∧ x ≠ y"
  and le_less: "(x::'a) ≤ y ⟷ x < y ∨ x = y"
  and less_le_not_le: "(x::'a) < y ⟷ x ≤ y ∧ ¬ y ≤ x"
  and order_eq_iff: "(x::'a) = y ⟷ x ≤ y ∧ y ≤ x"
  and antisym_conv: "(y::'a) ≤ x ⟹ x ≤ y ⟷ x = y"
  and antisym_conv1: "¬ (x::'a) < y ⟹ x ≤ y ⟷ x = y"
  and antisym_conv2: "(x::'a) ≤ y ⟹ ¬ x < y ⟷ x = y"
  and antisym_conv3: "¬ (y::'a) < x ⟹ ¬ x < y ⟷ x = y"
  by linarith+

generic_lemma linear: "(x::'a) ≤ y ∨ y ≤ x"
  and less_linear: "(x::'a) < y ∨ x = y ∨ y < x"
  and le_less_linear: "(x::'a) ≤ y ∨ y < x"
  and not_le: "¬ (x::'a) ≤ y ⟷ y < x"
  and not_less: "¬ (x::'a) < y ⟷ y ≤ x"
  and not_less_iff_gr_or_eq: "¬ (x::'a) < y ⟷ y < x ∨ x = y"
  and neq_iff: "(x::'a) ≠ y ⟷ x < y ∨ y < x"
  and leI: "¬ (x::'a) < y ⟹ y ≤ x"
  and leD: "(y::'a) ≤ x ⟹ ¬ x < y"
  and nle_le: "¬ (a::'a) ≤ b ⟷ b ≤ a ∧ b ≠ a"
  and not_le_imp_less: "¬ (y::'a) ≤ x ⟹ x < y"
  by linarith+

generic_lemma le_cases [case_names le ge]: "⟦(x::'a) ≤ y ⟹ P; y ≤ x ⟹ P⟧ ⟹ P"
  and linorder_cases [case_names less equal greater]: "⟦(x::'a) < y ⟹ P; x = y ⟹ P; y < x ⟹ P⟧ ⟹ P"
  and neqE: "⟦(x::'a) ≠ y; x < y ⟹ R; y < x ⟹ R⟧ ⟹ R"
  and less_asym: "⟦(x::'a) < y; ¬ P ⟹ y < x⟧ ⟹ P"
  by linarith+

text ‹A calculation may go on inside a term, if that is monotone. Later rules are preferred to these.›

generic_lemma order_subst1 [trans]: "⟦(a::'a) ≤ f b; (b::'a) ≤ c; ⋀x y. x ≤ y ⟹ f x ≤ f y⟧ ⟹ a ≤ f c"
  and order_less_le_subst1 [trans]: "⟦(a::'a) < f b; (b::'a) ≤ c; ⋀x y. x ≤ y ⟹ f x ≤ f y⟧ ⟹ a < f c"
  and ord_eq_le_subst [trans]: "⟦(a::'a) = f b; (b::'a) ≤ c; ⋀x y. x ≤ y ⟹ f x ≤ f y⟧ ⟹ a ≤ f c"
  and order_less_subst1 [trans]: "⟦(a::'a) < f b; (b::'a) < c; ⋀x y. x < y ⟹ f x < f y⟧ ⟹ a < f c"
  and order_le_less_subst1 [trans]: "⟦(a::'a) ≤ f b; (b::'a) < c; ⋀x y. x < y ⟹ f x < f y⟧ ⟹ a < f c"
  and ord_eq_less_subst [trans]: "⟦(a::'a) = f b; (b::'a) < c; ⋀x y. x < y ⟹ f x < f y⟧ ⟹ a < f c"
  by (drule_tac x = b in meta_spec, drule_tac x = c in meta_spec, linarith)+

text ‹Sets are ordered by inclusion.›

lemmas order_refl = order_refl subset_refl
  and order_trans [trans] = order_trans subset_trans
  and order_antisym = order_antisym subset_antisym
  and less_le = less_le psubset_eq
  and less_imp_le = less_imp_le psubset_imp_subset

declare less_trans [trans] le_less_trans [trans] less_le_trans [trans]

generic_lemma ord_eq_le_trans [trans]: "⟦(a::'a) = b; b ≤ c⟧ ⟹ a ≤ c"
  and ord_le_eq_trans [trans]: "⟦(a::'a) ≤ b; b = c⟧ ⟹ a ≤ c"
  and ord_eq_less_trans [trans]: "⟦(a::'a) = b; b < c⟧ ⟹ a < c"
  and ord_less_eq_trans [trans]: "⟦(a::'a) < b; b = c⟧ ⟹ a < c"
  by linarith+

lemmas order.refl = order_refl and order.trans = order_trans and order.antisym = order_antisym
  and antisym = order_antisym and eq_iff = order_eq_iff and order.strict_trans = less_trans
  and order.strict_trans1 = le_less_trans and order.strict_trans2 = less_le_trans
  and order.strict_implies_order = less_imp_le and order.strict_iff_order = less_le
  and order.order_iff_strict = le_less and order_less_irrefl = less_irrefl and order_less_trans = less_trans
  and order_le_less_trans = le_less_trans and order_less_le_trans = less_le_trans
  and order_less_imp_le = less_imp_le and order_less_le = less_le and order_le_less = le_less
  and order_eq_refl = eq_refl and order_less_asym = less_asym and linorder_linear = linear
  and linorder_not_le = not_le and linorder_not_less = not_less and linorder_neq_iff = neq_iff
  and linorder_le_less_linear = le_less_linear and dual_order.refl = order_refl
  and linorder_neqE = neqE and linorder_le_cases = le_cases and linorder_less_linear = less_linear

generic_lemma dual_order.trans: "⟦(b::'a) ≤ a; c ≤ b⟧ ⟹ c ≤ a"
  and dual_order.antisym: "⟦(b::'a) ≤ a; a ≤ b⟧ ⟹ a = b"
  and dual_order.strict_trans: "⟦(b::'a) < a; c < b⟧ ⟹ c < a"
  and dual_order.strict_trans1: "⟦(b::'a) ≤ a; c < b⟧ ⟹ c < a"
  and dual_order.strict_trans2: "⟦(b::'a) < a; c ≤ b⟧ ⟹ c < a"
  by linarith+

section ‹Minimum and maximum›

definition min_nat :: "nat ⇒ nat ⇒ nat" where
  "min_nat a b = (if a ≤ b then a else b)"

definition max_nat :: "nat ⇒ nat ⇒ nat" where
  "max_nat a b = (if a ≤ b then b else a)"

definition min_int :: "int ⇒ int ⇒ int" where
  "min_int a b = (if a ≤ b then a else b)"

definition max_int :: "int ⇒ int ⇒ int" where
  "max_int a b = (if a ≤ b then b else a)"

consts
  min :: "'a ⇒ 'a ⇒ 'a"
  max :: "'a ⇒ 'a ⇒ 'a"

adhoc_overloading min ⇌ min_nat min_int
adhoc_overloading max ⇌ max_nat max_int

lemmas min_def = min_nat_def min_int_def
  and max_def = max_nat_def max_int_def

generic_lemma min_for_arith [arith_rule]: "min (a::'a) b = x ⟹ x ≤ a ∧ x ≤ b ∧ (a ≤ x ∨ b ≤ x)"
  and max_for_arith [arith_rule]: "max (a::'a) b = x ⟹ a ≤ x ∧ b ≤ x ∧ (x ≤ a ∨ x ≤ b)"
  unfolding min_def max_def by linarith+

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

lemmas min_absorb1 = min.absorb1 and min_absorb2 = min.absorb2
  and max_absorb1 = max.absorb1 and max_absorb2 = max.absorb2

generic_lemma min_add_distrib_left: "min (x::'a) y + z = min (x + z) (y + z)"
  and min_add_distrib_right: "(x::'a) + min y z = min (x + y) (x + z)"
  and max_add_distrib_left: "max (x::'a) y + z = max (x + z) (y + z)"
  and max_add_distrib_right: "(x::'a) + max y z = max (x + y) (x + z)"
  by linarith+

generic_lemma split_min: "P (min (i::'a) j) ⟷ (i ≤ j ⟶ P i) ∧ (¬ i ≤ j ⟶ P j)"
  and split_max: "P (max (i::'a) j) ⟷ (i ≤ j ⟶ P j) ∧ (¬ i ≤ j ⟶ P i)"
  by (simp_all add: min_def max_def)

end
