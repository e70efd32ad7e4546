theory List_Of_Set
  imports List
begin

section ‹The members of a set in order›

definition sorted_list_of_set :: "'a::linorder set ⇒ 'a list" where
  "sorted_list_of_set A = (if finite A then sort (SOME xs. set xs = A ∧ distinct xs) else [])"

context
  fixes A :: "'a::linorder set"
begin

lemma set_sorted_list_of_set [simp]: "finite A ⟹ set (sorted_list_of_set A) = A"
  and distinct_sorted_list_of_set [simp]: "distinct (sorted_list_of_set A)"
  and sorted_sorted_list_of_set [simp]: "sorted (sorted_list_of_set A)"
  using someI_ex [OF finite_distinct_list, of A] by (simp_all add: sorted_list_of_set_def)

lemmas sorted_list_of_set = set_sorted_list_of_set sorted_sorted_list_of_set distinct_sorted_list_of_set

lemma length_sorted_list_of_set [simp]: "length (sorted_list_of_set A) = card A"
  by (cases "finite A", simp flip: distinct_card, simp add: sorted_list_of_set_def)

lemma sorted_list_of_set_eq_Nil_iff [simp]: "finite A ⟹ sorted_list_of_set A = [] ⟷ A = {}"
  by (metis set_sorted_list_of_set set_empty)

lemma strict_sorted_list_of_set [simp]: "sorted_wrt (<) (sorted_list_of_set A)"
  by (simp add: strict_sorted_iff)

end

lemma sorted_list_of_set_empty [simp]: "sorted_list_of_set {} = []"
  by simp

lemma sorted_list_of_set_insert_remove [simp]:
  "finite A ⟹ sorted_list_of_set (insert x A) = insort x (sorted_list_of_set (A - {x}))"
  by (rule sorted_distinct_set_unique) (simp_all add: sorted_insort distinct_insort set_insort_key)

lemma sorted_list_of_set_sort_remdups: "sorted_list_of_set (set xs) = sort (remdups xs)"
  by (rule sorted_distinct_set_unique) simp_all

yielding_names sorted_list_of_set

end
