theory List_Recursion
  imports Fun_Def List Int
begin

text ‹What lets definitions recur through lists and options, and descend on lists and integers.›

section ‹Calls below the functions on lists and options›

declare map_cong [fundef_cong] filter_cong [fundef_cong] fold_cong [fundef_cong] foldr_cong [fundef_cong]
  foldl_cong [fundef_cong] takeWhile_cong [fundef_cong] dropWhile_cong [fundef_cong]
  map_option_cong [fundef_cong] bind_option_cong [fundef_cong]

lemma list_all_cong [fundef_cong]: "⟦xs = ys; ⋀x. x ∈ set ys ⟹ P x = Q x⟧ ⟹ list_all P xs = list_all Q ys"
  by (simp add: list_all_iff)

lemma list_ex_cong [fundef_cong]: "⟦xs = ys; ⋀x. x ∈ set ys ⟹ P x = Q x⟧ ⟹ list_ex P xs = list_ex Q ys"
  by (simp add: list_ex_iff)

declare list_all_iff [mono] list_ex_iff [mono] list_all2_conv_all_nth [mono]

section ‹Sizes›

lemma size_list_estimation [termination_simp]: "⟦x ∈ set xs; y < f x⟧ ⟹ y < size_list f xs"
  by (induction xs) auto

lemma size_list_estimation' [termination_simp]: "⟦x ∈ set xs; y ≤ f x⟧ ⟹ y ≤ size_list f xs"
  by (induction xs) auto

lemma size_list_append [simp]: "size_list f (xs @ ys) = size_list f xs + size_list f ys"
  by (induction xs) simp_all

lemma size_list_map [simp]: "size_list f (map g xs) = size_list (f ∘ g) xs"
  by (induction xs) simp_all

lemma size_list_pointwise [termination_simp]: "(⋀x. x ∈ set xs ⟹ f x ≤ g x) ⟹ size_list f xs ≤ size_list g xs"
  by (induction xs) (simp_all add: add_le_mono)

declare length_dropWhile_le [termination_simp] length_takeWhile_le [termination_simp]

lemma measure_int [measure_function]: "is_measure (λi. nat ¦i¦)"
  by (rule is_measure_trivial)

section ‹Lists of measures›

text ‹In ‹measures fs›, the first of the measures ‹fs› that changes falls.›

primrec measures :: "('a ⇒ nat) list ⇒ ('a × 'a) set" where
  measures_Nil: "measures [] = {}"
| measures_Cons: "measures (f # fs) = f <*mlex*> measures fs"

declare measures.simps [simp del]

lemma in_measures [simp]:
  "(x, y) ∈ measures [] ⟷ False"
  "(x, y) ∈ measures (f # fs) ⟷ f x < f y ∨ f x = f y ∧ (x, y) ∈ measures fs"
  by (simp_all add: measures.simps mlex_iff)

lemma wf_measures [simp]: "wf (measures fs)"
  by (induction fs) (simp_all add: measures.simps wf_mlex)

lemma measures_less: "f x < f y ⟹ (x, y) ∈ measures (f # fs)"
  by simp

lemma measures_lesseq: "⟦f x ≤ f y; (x, y) ∈ measures fs⟧ ⟹ (x, y) ∈ measures (f # fs)"
  by auto

end
