theory List_Related
  imports List_Index Relator
begin

section ‹Related lists›

text ‹‹list_all2 P xs ys›: the lists are equally long, and ‹P› relates their elements at each position.›

definition list_all2 :: "('a ⇒ 'b ⇒ bool) ⇒ 'a list ⇒ 'b list ⇒ bool" where
  list_all2_iff: "list_all2 P xs ys ⟷ length xs = length ys ∧ (∀(x, y) ∈ set (zip xs ys). P x y)"

lemma list_all2_Nil [iff]: "list_all2 P [] ys ⟷ ys = []"
  by (cases ys) (simp_all add: list_all2_iff)

lemma list_all2_Nil2 [iff]: "list_all2 P xs [] ⟷ xs = []"
  by (simp add: list_all2_iff)

lemma list_all2_Cons [iff]: "list_all2 P (x # xs) (y # ys) ⟷ P x y ∧ list_all2 P xs ys"
  by (auto simp: list_all2_iff)

lemma list_all2_Cons1: "list_all2 P (x # xs) ys ⟷ (∃z zs. ys = z # zs ∧ P x z ∧ list_all2 P xs zs)"
  by (cases ys) auto

lemma list_all2_Cons2: "list_all2 P xs (y # ys) ⟷ (∃z zs. xs = z # zs ∧ P z y ∧ list_all2 P zs ys)"
  by (cases xs) auto

lemma list_all2_lengthD [intro?]: "list_all2 P xs ys ⟹ length xs = length ys"
  by (simp add: list_all2_iff)

lemma list_all2_induct [consumes 1, case_names Nil Cons]:
  assumes "list_all2 P xs ys" and base: "R [] []"
    and step: "⋀x xs y ys. ⟦P x y; list_all2 P xs ys; R xs ys⟧ ⟹ R (x # xs) (y # ys)"
  shows "R xs ys"
  using assms(1) by (induct xs ys rule: list_induct2') (simp_all add: base step)

lemma list_all2_conv_all_nth: "list_all2 P xs ys ⟷ length xs = length ys ∧ (∀i < length xs. P (xs ! i) (ys ! i))"
  by (induct xs ys rule: list_induct2') (simp_all add: All_less_Suc2, blast)

lemma list_all2_nthD: "⟦list_all2 P xs ys; p < length xs⟧ ⟹ P (xs ! p) (ys ! p)"
  by (simp add: list_all2_conv_all_nth)

lemma list_all2_all_nthI: "⟦length a = length b; ⋀n. n < length a ⟹ P (a ! n) (b ! n)⟧ ⟹ list_all2 P a b"
  by (simp add: list_all2_conv_all_nth)

lemma list_all2_append: "length xs = length ys ⟹
    list_all2 P (xs @ us) (ys @ vs) ⟷ list_all2 P xs ys ∧ list_all2 P us vs"
  by (induct xs ys rule: list_induct2) simp_all

lemma list_all2_appendI [intro?]: "⟦list_all2 P a b; list_all2 P c d⟧ ⟹ list_all2 P (a @ c) (b @ d)"
  by (induct a b rule: list_all2_induct) simp_all

lemma list_all2_rev [iff]: "list_all2 P (rev xs) (rev ys) ⟷ list_all2 P xs ys"
  by (simp add: list_all2_iff zip_rev cong: conj_cong)

lemma list_all2_map1: "list_all2 P (map f as) bs ⟷ list_all2 (λx y. P (f x) y) as bs"
  by (induct as bs rule: list_induct2') simp_all

lemma list_all2_map2: "list_all2 P as (map f bs) ⟷ list_all2 (λx y. P x (f y)) as bs"
  by (induct as bs rule: list_induct2') simp_all

lemma list_all2_same: "list_all2 P xs xs ⟷ (∀x ∈ set xs. P x x)"
  by (induct xs) simp_all

lemma list_all2_refl [intro?]: "(⋀x. P x x) ⟹ list_all2 P xs xs"
  by (simp add: list_all2_same)

lemma list_all2_mono [intro?]: "⟦list_all2 P xs ys; ⋀x y. P x y ⟹ Q x y⟧ ⟹ list_all2 Q xs ys"
  by (simp add: list_all2_conv_all_nth)

lemma list_all2_eq: "xs = ys ⟷ list_all2 (=) xs ys"
  by (induct xs ys rule: list_induct2') simp_all

lemma list.rel_eq: "list_all2 (=) = (=)"
  by (intro ext) (rule list_all2_eq [symmetric])

lemmas list.rel_refl = list_all2_refl

register_relator list_all2_Nil list_all2_Cons1 and list_all.simps

lemma list.rel_sel: "list_all2 R a b ⟷
    (a = []) = (b = []) ∧ (a ≠ [] ⟶ b ≠ [] ⟶ R (hd a) (hd b) ∧ list_all2 R (tl a) (tl b))"
  by (cases a; cases b; simp)

end
