theory List_Sorted
  imports List_Count
begin

section ‹Ordered lists›

text ‹‹sorted_wrt P xs›: ‹P› relates each element to every later one.›

primrec sorted_wrt :: "('a ⇒ 'a ⇒ bool) ⇒ 'a list ⇒ bool" where
  "sorted_wrt P [] ⟷ True"
| "sorted_wrt P (x # ys) ⟷ (∀y ∈ set ys. P x y) ∧ sorted_wrt P ys"

abbreviation sorted :: "'a::linorder list ⇒ bool" where
  "sorted ≡ sorted_wrt (≤)"

lemma sorted_wrt_true [simp]: "sorted_wrt (λ_ _. True) xs"
  by (induct xs) simp_all

lemma sorted_wrt_append:
  "sorted_wrt P (xs @ ys) ⟷ sorted_wrt P xs ∧ sorted_wrt P ys ∧ (∀x ∈ set xs. ∀y ∈ set ys. P x y)"
  by (induct xs) auto

lemma sorted_wrt_map: "sorted_wrt R (map f xs) ⟷ sorted_wrt (λx y. R (f x) (f y)) xs"
  by (induct xs) simp_all

lemma sorted_wrt_rev: "sorted_wrt P (rev xs) ⟷ sorted_wrt (λx y. P y x) xs"
  by (induct xs) (auto simp: sorted_wrt_append)

lemma sorted_wrt_filter: "sorted_wrt f xs ⟹ sorted_wrt f (filter P xs)"
  by (induct xs) simp_all

lemma sorted_wrt_take [simp]: "sorted_wrt f xs ⟹ sorted_wrt f (take n xs)"
  by (induct n xs rule: take_induct) (auto dest: in_set_takeD)

lemma sorted_wrt_drop [simp]: "sorted_wrt f xs ⟹ sorted_wrt f (drop n xs)"
  by (induct n xs rule: take_induct) simp_all

lemma sorted_wrt_mono_rel: "⟦⋀x y. ⟦x ∈ set xs; y ∈ set xs; P x y⟧ ⟹ Q x y; sorted_wrt P xs⟧ ⟹ sorted_wrt Q xs"
  by (induct xs) simp_all

lemma sorted_wrt_iff_nth_less: "sorted_wrt P xs ⟷ (∀j < length xs. ∀i < j. P (xs ! i) (xs ! j))"
  by (induct xs) (auto simp: All_less_Suc2 all_set_conv_all_nth)

lemma sorted_wrt_nth_less: "⟦sorted_wrt P xs; i < j; j < length xs⟧ ⟹ P (xs ! i) (xs ! j)"
  by (simp add: sorted_wrt_iff_nth_less)

lemma sorted_wrt_iff_neighbours:
  assumes trans: "⋀x y z. ⟦P x y; P y z⟧ ⟹ P x z"
  shows "sorted_wrt P xs ⟷ (∀i. Suc i < length xs ⟶ P (xs ! i) (xs ! Suc i))"
proof
  assume next_to: "∀i. Suc i < length xs ⟶ P (xs ! i) (xs ! Suc i)"
  have "⟦i < j; j < length xs⟧ ⟹ P (xs ! i) (xs ! j)" for i j
    by (induct j) (auto simp: less_Suc_eq next_to elim!: trans)
  then show "sorted_wrt P xs" by (simp add: sorted_wrt_iff_nth_less)
qed (simp add: sorted_wrt_nth_less)

lemma sorted_wrt_upt [simp]: "sorted_wrt (<) [m..<n]"
  by (induct n) (auto simp: sorted_wrt_append in_set_upt)

text ‹What holds for any relation holds for ‹sorted›.›

lemmas sorted_simps = sorted_wrt.simps
lemmas sorted_append = sorted_wrt_append
lemmas sorted_map = sorted_wrt_map
lemmas sorted_take = sorted_wrt_take
lemmas sorted_drop = sorted_wrt_drop

lemma sorted_tl: "sorted_wrt R xs ⟹ sorted_wrt R (tl xs)"
  by (cases xs) simp_all

lemma sorted_butlast: "sorted_wrt R xs ⟹ sorted_wrt R (butlast xs)"
  by (simp add: butlast_conv_take)

lemma sorted_filter: "sorted_wrt R (map f xs) ⟹ sorted_wrt R (map f (filter P xs))"
  by (induct xs) simp_all

lemma sorted_remdups [simp]: "sorted_wrt R xs ⟹ sorted_wrt R (remdups xs)"
  by (induct xs) simp_all

lemma sorted_remove1: "sorted_wrt R xs ⟹ sorted_wrt R (remove1 a xs)"
  by (induct xs) (auto dest: set_remove1_subset [THEN subsetD])

lemma sorted_takeWhile [simp]: "sorted_wrt R xs ⟹ sorted_wrt R (takeWhile P xs)"
  by (induct xs) (auto dest: set_takeWhileD)

lemma sorted_dropWhile [simp]: "sorted_wrt R xs ⟹ sorted_wrt R (dropWhile P xs)"
  by (induct xs) simp_all

lemma sorted_upt [simp]: "sorted [m..<n]"
  by (induct n) (auto simp: sorted_wrt_append in_set_upt)

lemma sorted_replicate [simp]: "sorted (replicate n (x :: 'a::linorder))"
  by (induct n) simp_all

lemma sorted0: "sorted_wrt R [] ⟷ True" and sorted1: "sorted_wrt R [x] ⟷ True"
  by simp_all

lemma sorted_wrt01: "length xs ≤ 1 ⟹ sorted_wrt P xs"
  by (cases xs) simp_all

lemmas sorted01 = sorted_wrt01

lemma sorted2: "sorted (x # y # zs) ⟷ x ≤ (y :: 'a::linorder) ∧ sorted (y # zs)"
  by (auto intro: order_trans)

lemma sorted_nth_mono: "⟦sorted xs; i ≤ j; j < length xs⟧ ⟹ xs ! i ≤ (xs ! j :: 'a::linorder)"
  by (cases "i = j") (simp_all add: sorted_wrt_iff_nth_less)

lemmas sorted2_simps = sorted1 sorted2

lemma sorted_iff_nth_mono: "sorted (xs :: 'a::linorder list) ⟷ (∀i j. i ≤ j ⟶ j < length xs ⟶ xs ! i ≤ xs ! j)"
  by (rule iffI, blast intro: sorted_nth_mono, simp add: sorted_wrt_iff_nth_less)

lemma sorted_iff_nth_mono_less: "sorted (xs :: 'a::linorder list) ⟷ (∀i j. i < j ⟶ j < length xs ⟶ xs ! i ≤ xs ! j)"
  unfolding sorted_wrt_iff_nth_less by blast

lemma sorted_iff_nth_Suc: "sorted (xs :: 'a::linorder list) ⟷ (∀i. Suc i < length xs ⟶ xs ! i ≤ xs ! Suc i)"
  by (rule sorted_wrt_iff_neighbours, erule (1) order_trans)

lemma strict_sorted_iff: "sorted_wrt (<) (l :: 'a::linorder list) ⟷ sorted l ∧ distinct l"
  by (induct l) (auto simp: less_le)

lemma strict_sorted_imp_sorted: "sorted_wrt (<) (xs :: 'a::linorder list) ⟹ sorted xs"
  by (simp add: strict_sorted_iff)

lemma sorted_wrt_set_unique:
  assumes asym: "⋀x y. R x y ⟹ ¬ R y x"
  shows "⟦sorted_wrt R xs; sorted_wrt R ys; set xs = set ys⟧ ⟹ xs = ys"
proof (induct xs ys rule: list_induct2')
  case (4 x xs y ys)
  from ‹set (x # xs) = set (y # ys)› have "x ∈ set (y # ys)" and "y ∈ set (x # xs)"
    by (blast intro: list.set_intros)+
  with ‹sorted_wrt R (x # xs)› ‹sorted_wrt R (y # ys)› have "x = y" and "x ∉ set xs" and "y ∉ set ys"
    using asym [of x y] asym [of x x] by auto
  with 4 show ?case
    by (simp add: insert_ident)
qed simp_all

lemma strict_sorted_equal: "⟦sorted_wrt (<) xs; sorted_wrt (<) ys; set ys = set xs⟧ ⟹ ys = (xs :: 'a::linorder list)"
  by (rule sorted_wrt_set_unique [where R = "(<) :: 'a ⇒ _"], erule less_not_sym, assumption+)

lemma sorted_distinct_set_unique:
  "⟦sorted xs; distinct xs; sorted ys; distinct ys; set xs = set ys⟧ ⟹ xs = (ys :: 'a::linorder list)"
  by (rule strict_sorted_equal; simp add: strict_sorted_iff)

section ‹Sorting›

text ‹Insertion sort, by any relation. It keeps the order of elements that the relation does not tell apart.›

primrec insort_wrt :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ 'a list ⇒ 'a list" where
  "insort_wrt R x [] = [x]"
| "insort_wrt R x (y # ys) = (if R x y then x # y # ys else y # insort_wrt R x ys)"

definition sort_wrt :: "('a ⇒ 'a ⇒ bool) ⇒ 'a list ⇒ 'a list" where
  "sort_wrt R xs = foldr (insort_wrt R) xs []"

text ‹The usual forms use a linear order, of the elements or of a key.›

abbreviation insort_key :: "('b ⇒ 'a::linorder) ⇒ 'b ⇒ 'b list ⇒ 'b list" where
  "insort_key f ≡ insort_wrt (λx y. f x ≤ f y)"

abbreviation sort_key :: "('b ⇒ 'a::linorder) ⇒ 'b list ⇒ 'b list" where
  "sort_key f ≡ sort_wrt (λx y. f x ≤ f y)"

abbreviation insort :: "'a::linorder ⇒ 'a list ⇒ 'a list" where
  "insort ≡ insort_wrt (≤)"

abbreviation sort :: "'a::linorder list ⇒ 'a list" where
  "sort ≡ sort_wrt (≤)"

lemmas insort_key.simps = insort_wrt.simps and sort_key_def = sort_wrt_def

lemma sort_key_simps [simp]: "sort_wrt R [] = []" "sort_wrt R (x # xs) = insort_wrt R x (sort_wrt R xs)"
  by (simp_all add: sort_key_def)

lemma length_insort [simp]: "length (insort_wrt R x xs) = Suc (length xs)"
  by (induct xs) simp_all

lemma insort_not_Nil [simp]: "insort_wrt R a xs ≠ []"
  by (cases xs) simp_all

lemma set_insort_key: "set (insort_wrt R x xs) = insert x (set xs)"
  by (induct xs) auto

lemma distinct_insort: "distinct (insort_wrt R x xs) ⟷ x ∉ set xs ∧ distinct xs"
  by (induct xs) (auto simp: set_insort_key)

lemma sorted_insort_key: "sorted (map (f :: 'b ⇒ 'a::linorder) (insort_key f x xs)) ⟷ sorted (map f xs)"
  by (induct xs) (auto simp: set_insort_key not_le intro: order_trans less_imp_le)

lemma sorted_insort: "sorted (insort (x :: 'a::linorder) xs) ⟷ sorted xs"
  by (induct xs) (auto simp: set_insort_key not_le intro: order_trans less_imp_le)

lemma insort_is_Cons: "∀x ∈ set xs. R a x ⟹ insort_wrt R a xs = a # xs"
  by (cases xs) simp_all

lemma insort_left_comm: "insort (x :: 'a::linorder) (insort y xs) = insort y (insort x xs)"
  by (induct xs) (simp_all, (metis linear order_trans order_antisym)+)

lemma remove1_insort_key [simp]: "R x x ⟹ remove1 x (insort_wrt R x xs) = xs"
  by (induct xs) auto

lemma count_list_insort [simp]: "count_list (insort_wrt R x xs) y = count_list (x # xs) y"
  by (induct xs) auto

lemma length_sort [simp]: "length (sort_wrt R xs) = length xs"
  by (induct xs) simp_all

lemma set_sort [simp]: "set (sort_wrt R xs) = set xs"
  by (induct xs) (simp_all add: set_insort_key)

lemma distinct_sort [simp]: "distinct (sort_wrt R xs) ⟷ distinct xs"
  by (induct xs) (simp_all add: distinct_insort)

lemma count_list_sort [simp]: "count_list (sort_wrt R xs) y = count_list xs y"
  by (induct xs) simp_all

lemma sorted_sort_key [simp]: "sorted (map (f :: 'b ⇒ 'a::linorder) (sort_key f xs))"
  by (induct xs) (simp_all add: sorted_insort_key)

lemma sorted_sort [simp]: "sorted (sort (xs :: 'a::linorder list))"
  by (induct xs) (simp_all add: sorted_insort)

lemma sorted_sort_id: "sorted_wrt R xs ⟹ sort_wrt R xs = xs"
  by (induct xs) (simp_all add: insort_is_Cons)

lemma sort_upt: "sort [m..<n] = [m..<n]"
  by (simp add: sorted_sort_id)

lemma sort_key_id_if_sorted: "sorted_wrt R (map f xs) ⟹ sort_wrt (λx y. R (f x) (f y)) xs = xs"
  by (simp add: sorted_sort_id sorted_wrt_map)

end
