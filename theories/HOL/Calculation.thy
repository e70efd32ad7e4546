theory Calculation
  imports Order
begin

text ‹Steps of ‹also› that compare a part of one side. Each leaves a premise that says that the
  context of that part is monotone.›

generic_lemma order_subst1 [trans]: "⟦(a::'a) ≤ f b; (b::'a) ≤ c; ⋀x y. x ≤ y ⟹ f x ≤ f y⟧ ⟹ a ≤ f c"
  and order_subst2 [trans]: "⟦(a::'a) ≤ b; f b ≤ (c::'a); ⋀x y. x ≤ y ⟹ f x ≤ f y⟧ ⟹ f a ≤ c"
  by (blast intro: order_trans)+

generic_lemma order_less_subst1 [trans]: "⟦(a::'a) < f b; (b::'a) < c; ⋀x y. x < y ⟹ f x < f y⟧ ⟹ a < f c"
  and order_less_subst2 [trans]: "⟦(a::'a) < b; f b < (c::'a); ⋀x y. x < y ⟹ f x < f y⟧ ⟹ f a < c"
  by (blast intro: less_trans)+

generic_lemma order_le_less_subst1 [trans]: "⟦(a::'a) ≤ f b; (b::'a) < c; ⋀x y. x < y ⟹ f x < f y⟧ ⟹ a < f c"
  and order_le_less_subst2 [trans]: "⟦(a::'a) ≤ b; f b < (c::'a); ⋀x y. x ≤ y ⟹ f x ≤ f y⟧ ⟹ f a < c"
  by (blast intro: le_less_trans)+

generic_lemma order_less_le_subst1 [trans]: "⟦(a::'a) < f b; (b::'a) ≤ c; ⋀x y. x ≤ y ⟹ f x ≤ f y⟧ ⟹ a < f c"
  and order_less_le_subst2 [trans]: "⟦(a::'a) < b; f b ≤ (c::'a); ⋀x y. x < y ⟹ f x < f y⟧ ⟹ f a < c"
  by (blast intro: less_le_trans)+

generic_lemma ord_eq_le_subst [trans]: "⟦(a::'a) = f b; (b::'a) ≤ c; ⋀x y. x ≤ y ⟹ f x ≤ f y⟧ ⟹ a ≤ f c"
  and ord_le_eq_subst [trans]: "⟦(a::'a) ≤ b; f b = (c::'a); ⋀x y. x ≤ y ⟹ f x ≤ f y⟧ ⟹ f a ≤ c"
  and ord_eq_less_subst [trans]: "⟦(a::'a) = f b; (b::'a) < c; ⋀x y. x < y ⟹ f x < f y⟧ ⟹ a < f c"
  and ord_less_eq_subst [trans]: "⟦(a::'a) < b; f b = (c::'a); ⋀x y. x < y ⟹ f x < f y⟧ ⟹ f a < c"
  by blast+

end
