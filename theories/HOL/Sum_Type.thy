theory Sum_Type
  imports Product_Type
begin

section ‹Disjoint sums›

text ‹A value of a sum is represented by a relation that says which side it is on and what it is there.›

typedef ('a, 'b) sum =
  "λr :: bool ⇒ 'a ⇒ 'b ⇒ bool. (∃a. r = (λleft x y. left ∧ x = a)) ∨ (∃b. r = (λleft x y. ¬ left ∧ y = b))"
  by (rule exI, rule disjI1, rule exI, rule refl)

type_notation sum (infixr "+" 10)

definition Inl :: "'a ⇒ 'a + 'b" where
  "Inl a = Abs_sum (λleft x y. left ∧ x = a)"

definition Inr :: "'b ⇒ 'a + 'b" where
  "Inr b = Abs_sum (λleft x y. ¬ left ∧ y = b)"

lemma Rep_sum_Inl: "Rep_sum (Inl a) = (λleft x y. left ∧ x = a)"
  unfolding Inl_def by (rule Abs_sum_inverse, rule disjI1, rule exI, rule refl)

lemma Rep_sum_Inr: "Rep_sum (Inr b) = (λleft x y. ¬ left ∧ y = b)"
  unfolding Inr_def by (rule Abs_sum_inverse, rule disjI2, rule exI, rule refl)

text ‹Which side a value is on, and what it is on the left or on the right.›

definition isl :: "'a + 'b ⇒ bool" where
  "isl s ⟷ (∃x y. Rep_sum s True x y)"

definition projl :: "'a + 'b ⇒ 'a" where
  "projl s = (SOME x. ∃y. Rep_sum s True x y)"

definition projr :: "'a + 'b ⇒ 'b" where
  "projr s = (SOME y. ∃x. Rep_sum s False x y)"

lemma isl_Inl [simp]: "isl (Inl a)" and not_isl_Inr [simp]: "¬ isl (Inr b)"
  by (simp_all add: isl_def Rep_sum_Inl Rep_sum_Inr)

lemma projl_Inl [simp]: "projl (Inl a) = a"
  unfolding projl_def Rep_sum_Inl by (rule some_equality) blast+

lemma projr_Inr [simp]: "projr (Inr b) = b"
  unfolding projr_def Rep_sum_Inr by (rule some_equality) blast+

definition case_sum :: "('a ⇒ 'c) ⇒ ('b ⇒ 'c) ⇒ 'a + 'b ⇒ 'c" where
  "case_sum f g s = (if isl s then f (projl s) else g (projr s))"

lemma case_sum_Inl: "case_sum f g (Inl a) = f a" and case_sum_Inr: "case_sum f g (Inr b) = g b"
  by (simp_all add: case_sum_def)

lemma sum_induct: "⟦⋀a. P (Inl a); ⋀b. P (Inr b)⟧ ⟹ P s"
  by (rule Abs_sum_induct) (auto simp only: Inl_def Inr_def)

register_datatype sum_induct and case_sum_Inl case_sum_Inr

lemma sumE [case_names Inl Inr, cases type: sum]: "⟦⋀a. s = Inl a ⟹ P; ⋀b. s = Inr b ⟹ P⟧ ⟹ P"
  by (rule sum.exhaust)

declare sum_induct [case_names Inl Inr, induct type: sum]

lemmas sum.sel = projl_Inl projr_Inr
lemmas sum.disc = isl_Inl not_isl_Inr
lemmas sum.case_eq_if = case_sum_def

lemma sum.collapse [simp]: "isl s ⟹ Inl (projl s) = s" "¬ isl s ⟹ Inr (projr s) = s"
  by (cases s, simp_all)+

lemma Inl_inject: "Inl x = Inl y ⟹ x = y" and Inr_inject: "Inr x = Inr y ⟹ x = y"
  by simp_all

lemma Inl_not_Inr: "Inl a ≠ Inr b" and Inr_not_Inl: "Inr b ≠ Inl a"
  by simp_all

lemma split_sum_all: "(∀s. P s) ⟷ (∀a. P (Inl a)) ∧ (∀b. P (Inr b))"
  by (rule iffI, simp, rule allI, rule sum_induct, simp_all)

lemma split_sum_ex: "(∃s. P s) ⟷ (∃a. P (Inl a)) ∨ (∃b. P (Inr b))"
  using split_sum_all [of "λs. ¬ P s"] by blast

lemma surjective_sum: "case_sum (λa. f (Inl a)) (λb. f (Inr b)) = f"
  by (rule ext) (simp split: sum.split)

lemma case_sum_const: "case_sum (λa. c) (λb. c) = (λs. c)"
  by (rule surjective_sum)

text ‹Applies one function on the left and another on the right.›

primrec map_sum :: "('a ⇒ 'c) ⇒ ('b ⇒ 'd) ⇒ 'a + 'b ⇒ 'c + 'd" where
  "map_sum f g (Inl a) = Inl (f a)"
| "map_sum f g (Inr b) = Inr (g b)"

section ‹Sums of sets›

definition Plus :: "'a set ⇒ 'b set ⇒ ('a + 'b) set" (infixr "<+>" 65) where
  "A <+> B = Inl ` A ∪ Inr ` B"

lemma InlI [intro!]: "a ∈ A ⟹ Inl a ∈ A <+> B" and InrI [intro!]: "b ∈ B ⟹ Inr b ∈ A <+> B"
  by (simp_all add: Plus_def)

lemma PlusE [elim!]: "⟦u ∈ A <+> B; ⋀x. ⟦x ∈ A; u = Inl x⟧ ⟹ P; ⋀y. ⟦y ∈ B; u = Inr y⟧ ⟹ P⟧ ⟹ P"
  unfolding Plus_def by blast

hide_const Plus Rep_sum Abs_sum

end
