theory Typedef
  imports Fun
begin

text ‹‹Rep› and ‹Abs› are a bijection between a type and the set ‹A›. In a theory that imports this one, ‹typedef›
  proves so of each new type ‹t›, as ‹type_definition_t›.›

locale type_definition =
  fixes Rep :: "'b ⇒ 'a" and Abs :: "'a ⇒ 'b" and A :: "'a set"
  assumes Rep: "Rep x ∈ A"
    and Rep_inverse: "Abs (Rep x) = x"
    and Abs_inverse: "y ∈ A ⟹ Rep (Abs y) = y"
begin

lemma Rep_inject: "Rep x = Rep y ⟷ x = y"
  by (metis Rep_inverse)

lemma Abs_inject: "⟦x ∈ A; y ∈ A⟧ ⟹ Abs x = Abs y ⟷ x = y"
  by (metis Abs_inverse)

lemma Rep_cases: "⟦y ∈ A; ⋀x. y = Rep x ⟹ P⟧ ⟹ P"
  and Rep_induct: "⟦y ∈ A; ⋀x. Q (Rep x)⟧ ⟹ Q y"
  by (metis Abs_inverse)+

lemma Abs_cases: "(⋀y. ⟦x = Abs y; y ∈ A⟧ ⟹ P) ⟹ P"
  and Abs_induct: "(⋀y. y ∈ A ⟹ Q (Abs y)) ⟹ Q x"
  by (metis Rep Rep_inverse)+

lemma Rep_range: "range Rep = A"
  by (blast intro: Rep elim: Rep_cases)

lemma Abs_image: "Abs ` A = UNIV"
  by (blast intro: Rep Rep_inverse [symmetric])

end

lemma bijection_with_set:
  "⟦⋀x. Rep x ∈ A; ⋀x. Abs (Rep x) = x; ⋀y. y ∈ A ⟹ Rep (Abs y) = y⟧ ⟹ type_definition Rep Abs A"
  by (simp add: type_definition_def)

lemma bijection_with_predicate:
  "⟦⋀x. A (Rep x); ⋀x. Abs (Rep x) = x; ⋀y. A y ⟹ Rep (Abs y) = y⟧ ⟹ type_definition Rep Abs (Collect A)"
  by (simp add: type_definition_def)

yielding_names type_definition

end
