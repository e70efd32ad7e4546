theory Calculation
  imports Order
begin

text ‹Steps of ‹also› for a calculation that descends, as in ‹also (xtrans)›.›

lemma xt1:
  "⟦a = b; b > c⟧ ⟹ a > c"
  "⟦a > b; b = c⟧ ⟹ a > c"
  "⟦a = b; b ≥ c⟧ ⟹ a ≥ c"
  "⟦a ≥ b; b = c⟧ ⟹ a ≥ c"
  "⟦x ≥ y; y ≥ x⟧ ⟹ x = y"
  "⟦x ≥ y; y ≥ z⟧ ⟹ x ≥ z"
  "⟦x > y; y ≥ z⟧ ⟹ x > z"
  "⟦x ≥ y; y > z⟧ ⟹ x > z"
  "⟦a > b; b > a⟧ ⟹ P"
  "⟦x > y; y > z⟧ ⟹ x > z"
  "⟦a ≥ b; a ≠ b⟧ ⟹ a > b"
  "⟦a ≠ b; a ≥ b⟧ ⟹ a > b"
  for a x :: "'a::order" unfolding less_le_not_le by (blast intro: order_trans order_antisym)+

lemma xt2: "⟦a ≥ f b; b ≥ c; ⋀x y. x ≥ y ⟹ f x ≥ f y⟧ ⟹ a ≥ f c"
  and xt4: "⟦a > f b; b ≥ c; ⋀x y. x ≥ y ⟹ f x ≥ f y⟧ ⟹ a > f c"
  and xt6: "⟦a ≥ f b; b > c; ⋀x y. x > y ⟹ f x > f y⟧ ⟹ a > f c"
  and xt8: "⟦a > f b; b > c; ⋀x y. x > y ⟹ f x > f y⟧ ⟹ a > f c"
  for f :: "'b::order ⇒ 'a::order" by (erule xt1(6-8,10), blast)+

lemma xt3: "⟦a ≥ b; f b ≥ c; ⋀x y. x ≥ y ⟹ f x ≥ f y⟧ ⟹ f a ≥ c"
  and xt5: "⟦a > b; f b ≥ c; ⋀x y. x > y ⟹ f x > f y⟧ ⟹ f a > c"
  and xt7: "⟦a ≥ b; f b > c; ⋀x y. x ≥ y ⟹ f x ≥ f y⟧ ⟹ f a > c"
  and xt9: "⟦a > b; f b > c; ⋀x y. x > y ⟹ f x > f y⟧ ⟹ f a > c"
  for f :: "'a::order ⇒ 'b::order" by (erule order_trans less_trans le_less_trans less_le_trans, blast)+

lemmas xtrans = xt1 xt2 xt3 xt4 xt5 xt6 xt7 xt8 xt9

end
