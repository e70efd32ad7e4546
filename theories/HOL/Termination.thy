theory Termination
  imports Fun_Def List Int Set_Sum
begin

text ‹What lets definitions recur through lists, options and sums, and descend on lists, integers and finite sets.›

section ‹Calls below the functions on lists, options and sets›

declare map_cong [fundef_cong] filter_cong [fundef_cong] fold_cong [fundef_cong] foldr_cong [fundef_cong]
  foldl_cong [fundef_cong] takeWhile_cong [fundef_cong] dropWhile_cong [fundef_cong]
  map_option_cong [fundef_cong] bind_option_cong [fundef_cong] sum.cong [fundef_cong] prod.cong [fundef_cong]

lemma list_all_cong [fundef_cong]: "⟦xs = ys; ⋀x. x ∈ set ys ⟹ P x = Q x⟧ ⟹ list_all P xs = list_all Q ys"
  by (simp add: list_all_iff)

lemma list_ex_cong [fundef_cong]: "⟦xs = ys; ⋀x. x ∈ set ys ⟹ P x = Q x⟧ ⟹ list_ex P xs = list_ex Q ys"
  by (simp add: list_ex_iff)

declare list_all_iff [mono] list_ex_iff [mono] list_all2_conv_all_nth [mono]

lemma lists_mono [mono]: "A ⊆ B ⟹ lists A ⊆ lists B"
  by (auto simp: lists_eq_set)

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

section ‹Finite sets›

text ‹A finite set cannot shrink for ever.›

definition finite_psubset :: "('a set × 'a set) set" where
  "finite_psubset = {(A, B). A ⊂ B ∧ finite B}"

lemma in_finite_psubset [simp]: "(A, B) ∈ finite_psubset ⟷ A ⊂ B ∧ finite B"
  by (simp add: finite_psubset_def)

lemma wf_finite_psubset [simp]: "wf finite_psubset"
  by (rule wf_subset[OF wf_measure[of card]], rule subrelI) (simp add: psubset_card_mono)

lemma wf_iff_no_infinite_down_chain: "wf r ⟷ (∄f. ∀i. (f (Suc i), f i) ∈ r)"
proof
  assume "wf r"
  then have "f 0 = x ⟹ ¬ (∀i. (f (Suc i), f i) ∈ r)" for f x
  proof (induct x arbitrary: f rule: wf_induct_rule)
    case (less x)
    from less(1) [of "f (Suc 0)" "λi. f (Suc i)"] less(2) show ?case by blast
  qed
  then show "∄f. ∀i. (f (Suc i), f i) ∈ r" by blast
next
  assume no_chain: "∄f. ∀i. (f (Suc i), f i) ∈ r"
  show "wf r" unfolding wf_eq_minimal
  proof (intro allI impI, rule ccontr)
    fix Q x
    assume "x ∈ Q" and "¬ (∃z∈Q. ∀y. (y, z) ∈ r ⟶ y ∉ Q)"
    then obtain down where down: "⋀z. z ∈ Q ⟹ (down z, z) ∈ r ∧ down z ∈ Q" by metis
    have "(down ^^ i) x ∈ Q" for i using ‹x ∈ Q› down by (induct i) simp_all
    then have "∀i. ((down ^^ Suc i) x, (down ^^ i) x) ∈ r" using down by simp
    with no_chain show False by (auto dest: spec [of _ "λi. (down ^^ i) x"])
  qed
qed

end
