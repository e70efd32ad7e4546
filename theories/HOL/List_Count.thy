theory List_Count
  imports List_Index
begin

text ‹How often elements occur in a list.›

section ‹Lists without repetition›

text ‹No element occurs twice.›

primrec distinct :: "'a list ⇒ bool" where
  "distinct [] ⟷ True"
| "distinct (x # xs) ⟷ x ∉ set xs ∧ distinct xs"

lemma distinct_singleton: "distinct [x]"
  by simp

lemma distinct_length_2_or_more: "distinct (a # b # xs) ⟷ a ≠ b ∧ distinct (a # xs) ∧ distinct (b # xs)"
  by auto

lemma distinct_append [simp]: "distinct (xs @ ys) ⟷ distinct xs ∧ distinct ys ∧ set xs ∩ set ys = {}"
  by (induct xs) auto

lemma distinct_rev [simp]: "distinct (rev xs) ⟷ distinct xs"
  by (induct xs) auto

lemma distinct_tl: "distinct xs ⟹ distinct (tl xs)"
  by (cases xs) simp_all

lemma distinct_butlast: "distinct xs ⟹ distinct (butlast xs)"
  by (cases xs rule: rev_cases) simp_all

lemma distinct_filter [simp]: "distinct xs ⟹ distinct (filter P xs)"
  by (induct xs) simp_all

lemma distinct_map: "distinct (map f xs) ⟷ distinct xs ∧ inj_on f (set xs)"
  by (induct xs) auto

lemma distinct_map_filter: "distinct (map f xs) ⟹ distinct (map f (filter P xs))"
  by (induct xs) auto

lemma distinct_take [simp]: "distinct xs ⟹ distinct (take i xs)"
  by (induct i xs rule: take_induct) (auto dest: in_set_takeD)

lemma distinct_drop [simp]: "distinct xs ⟹ distinct (drop i xs)"
  by (induct i xs rule: take_induct) simp_all

lemma distinct_takeWhile [simp]: "distinct xs ⟹ distinct (takeWhile P xs)"
  by (induct xs) (auto dest: set_takeWhileD)

lemma distinct_dropWhile [simp]: "distinct xs ⟹ distinct (dropWhile P xs)"
  by (induct xs) simp_all

lemma distinct_zipI1: "distinct xs ⟹ distinct (zip xs ys)"
  by (induct xs ys rule: list_induct2') (auto dest: set_zip_leftD)

lemma distinct_zipI2: "distinct ys ⟹ distinct (zip xs ys)"
  by (induct xs ys rule: list_induct2') (auto dest: set_zip_rightD)

lemma distinct_conv_nth: "distinct xs ⟷ (∀i < length xs. ∀j < length xs. i ≠ j ⟶ xs ! i ≠ xs ! j)"
  by (induct xs) (auto simp: All_less_Suc2 in_set_conv_nth)

lemma nth_eq_iff_index_eq: "⟦distinct xs; i < length xs; j < length xs⟧ ⟹ xs ! i = xs ! j ⟷ i = j"
  unfolding distinct_conv_nth by blast

lemma set_take_disj_set_drop: "distinct xs ⟹ set (take i xs) ∩ set (drop i xs) = {}"
  using distinct_append [of "take i xs" "drop i xs"] by simp

text ‹Keeps the last occurrence of each element.›

primrec remdups :: "'a list ⇒ 'a list" where
  "remdups [] = []"
| "remdups (x # xs) = (if x ∈ set xs then remdups xs else x # remdups xs)"

lemma set_remdups [simp]: "set (remdups xs) = set xs"
  by (induct xs) auto

lemma distinct_remdups [iff]: "distinct (remdups xs)"
  by (induct xs) simp_all

lemma distinct_remdups_id: "distinct xs ⟹ remdups xs = xs"
  by (induct xs) simp_all

lemma remdups_id_iff_distinct [simp]: "remdups xs = xs ⟷ distinct xs"
  by (rule iffI, erule subst, rule distinct_remdups, erule distinct_remdups_id)

lemma remdups_remdups: "remdups (remdups xs) = remdups xs"
  by simp

lemma remdups_eq_nil_iff [simp]: "remdups x = [] ⟷ x = []"
  by (induct x) auto

lemma length_remdups_leq [iff]: "length (remdups xs) ≤ length xs"
  by (induct xs) simp_all

lemma remdups_filter: "remdups (filter P xs) = filter P (remdups xs)"
  by (induct xs) simp_all

section ‹Removing elements›

text ‹‹remove1› takes out the first occurrence, and ‹removeAll› every one.›

primrec remove1 :: "'a ⇒ 'a list ⇒ 'a list" where
  "remove1 x [] = []"
| "remove1 x (y # xs) = (if x = y then xs else y # remove1 x xs)"

primrec removeAll :: "'a ⇒ 'a list ⇒ 'a list" where
  "removeAll x [] = []"
| "removeAll x (y # xs) = (if x = y then removeAll x xs else y # removeAll x xs)"

lemma remove1_append: "remove1 x (xs @ ys) = (if x ∈ set xs then remove1 x xs @ ys else xs @ remove1 x ys)"
  by (induct xs) auto

lemma remove1_commute: "remove1 x (remove1 y zs) = remove1 y (remove1 x zs)"
  by (induct zs) auto

lemma remove1_idem: "x ∉ set xs ⟹ remove1 x xs = xs"
  by (induct xs) simp_all

lemma in_set_remove1 [simp]: "a ≠ b ⟹ a ∈ set (remove1 b xs) ⟷ a ∈ set xs"
  by (induct xs) auto

lemma notin_set_remove1 [simp]: "x ∉ set xs ⟹ x ∉ set (remove1 y xs)"
  by (induct xs) simp_all

lemma set_remove1_subset: "set (remove1 x xs) ⊆ set xs"
  by (induct xs) auto

lemma set_remove1_eq [simp]: "distinct xs ⟹ set (remove1 x xs) = set xs - {x}"
  by (induct xs) auto

lemma length_remove1: "length (remove1 x xs) = (if x ∈ set xs then length xs - 1 else length xs)"
  by (induct xs) (auto dest: length_pos_if_in_set)

lemma distinct_remove1 [simp]: "distinct xs ⟹ distinct (remove1 x xs)"
  by (induct xs) simp_all

lemma filter_remove1: "filter Q (remove1 x xs) = remove1 x (filter Q xs)"
  by (induct xs) (auto simp: remove1_idem)

lemma removeAll_filter_not_eq: "removeAll x = filter (λy. x ≠ y)"
proof
  show "removeAll x xs = filter (λy. x ≠ y) xs" for xs
    by (induct xs) auto
qed

lemma removeAll_append [simp]: "removeAll x (xs @ ys) = removeAll x xs @ removeAll x ys"
  by (simp add: removeAll_filter_not_eq)

lemma set_removeAll [simp]: "set (removeAll x xs) = set xs - {x}"
  by (auto simp: removeAll_filter_not_eq)

lemma removeAll_id [simp]: "x ∉ set xs ⟹ removeAll x xs = xs"
  by (induct xs) simp_all

lemma distinct_removeAll: "distinct xs ⟹ distinct (removeAll x xs)"
  by (simp add: removeAll_filter_not_eq)

lemma distinct_remove1_removeAll: "distinct xs ⟹ remove1 x xs = removeAll x xs"
  by (induct xs) simp_all

lemma length_removeAll_less_eq [simp]: "length (removeAll x xs) ≤ length xs"
  by (simp add: removeAll_filter_not_eq)

lemma length_removeAll_less: "x ∈ set xs ⟹ length (removeAll x xs) < length xs"
  by (simp add: removeAll_filter_not_eq length_filter_less)

section ‹Repeating an element›

text ‹A list of ‹n› copies.›

primrec replicate :: "nat ⇒ 'a ⇒ 'a list" where
  replicate_0: "replicate 0 x = []"
| replicate_Suc: "replicate (Suc n) x = x # replicate n x"

lemma replicate_numeral: "replicate (numeral k) x = x # replicate (pred_numeral k) x"
  by (simp only: numeral_eq_Suc replicate_Suc)

text ‹Only a short list is spelt out: a page of 4096 zeros is better left to the lemmas below.›
lemma replicate_short [simp]: "numeral k ≤ (32 :: nat) ⟹ replicate (numeral k) x = x # replicate (pred_numeral k) x"
  by (rule replicate_numeral)

lemma length_replicate [simp]: "length (replicate n x) = n"
  by (induct n) simp_all

lemma replicate_empty [simp]: "replicate n x = [] ⟷ n = 0"
  by (cases n) simp_all

lemma empty_replicate [simp]: "[] = replicate n x ⟷ n = 0"
  by (cases n) simp_all

lemma map_replicate [simp]: "map f (replicate n x) = replicate n (f x)"
  by (induct n) simp_all

lemma map_replicate_const: "map (λx. k) lst = replicate (length lst) k"
  by (induct lst) simp_all

lemma replicate_app_Cons_same: "replicate n x @ x # xs = x # replicate n x @ xs"
  by (induct n) simp_all

lemma replicate_append_same: "replicate i x @ [x] = x # replicate i x"
  by (induct i) simp_all

lemma rev_replicate [simp]: "rev (replicate n x) = replicate n x"
  by (induct n) (simp_all add: replicate_append_same)

lemma replicate_add: "replicate (n + m) x = replicate n x @ replicate m x"
  by (induct n) simp_all

lemma filter_replicate: "filter P (replicate n x) = (if P x then replicate n x else [])"
  by (induct n) auto

lemma hd_replicate [simp]: "n ≠ 0 ⟹ hd (replicate n x) = x"
  by (cases n) simp_all

lemma tl_replicate [simp]: "tl (replicate n x) = replicate (n - 1) x"
  by (cases n) simp_all

lemma last_replicate [simp]: "n ≠ 0 ⟹ last (replicate n x) = x"
  by (induct n) auto

lemma nth_replicate [simp]: "i < n ⟹ replicate n x ! i = x"
  by (induct n arbitrary: i) (simp, case_tac i, simp_all)

lemma take_replicate [simp]: "take i (replicate k x) = replicate (min i k) x"
  by (induct k arbitrary: i) (simp, case_tac i, simp_all)

lemma drop_replicate [simp]: "drop i (replicate k x) = replicate (k - i) x"
  by (induct k arbitrary: i) (simp, case_tac i, simp_all)

lemma in_set_replicate [simp]: "x ∈ set (replicate n y) ⟷ x = y ∧ n ≠ 0"
  by (induct n) auto

lemma set_replicate [simp]: "n ≠ 0 ⟹ set (replicate n x) = {x}"
  by auto

lemma set_replicate_conv_if: "set (replicate n x) = (if n = 0 then {} else {x})"
  by simp

lemma Ball_set_replicate [simp]: "(∀x ∈ set (replicate n a). P x) ⟷ P a ∨ n = 0"
  by (simp add: set_replicate_conv_if)

lemma Bex_set_replicate [simp]: "(∃x ∈ set (replicate n a). P x) ⟷ P a ∧ n ≠ 0"
  by (simp add: set_replicate_conv_if)

lemma replicate_length_same: "∀y ∈ set xs. y = x ⟹ replicate (length xs) x = xs"
  by (induct xs) simp_all

lemma replicate_eq_replicate [simp]: "replicate m x = replicate n y ⟷ m = n ∧ (m ≠ 0 ⟶ x = y)"
  by (induct m arbitrary: n; case_tac n) auto

lemma concat_replicate_trivial [simp]: "concat (replicate i []) = []"
  by (induct i) simp_all

section ‹Counting up›

text ‹‹[i..<j]› lists the numbers from ‹i› up to, but without, ‹j›.›

primrec upt :: "nat ⇒ nat ⇒ nat list" ("(1[_..</_'])") where
  upt_0: "[i..<0] = []"
| upt_Suc: "[i..<Suc j] = (if i ≤ j then [i..<j] @ [j] else [])"

lemma upt_conv_Nil [simp]: "j ≤ i ⟹ [i..<j] = []"
  by (cases j) simp_all

lemma upt_conv_Cons: "i < j ⟹ [i..<j] = i # [Suc i..<j]"
  by (induct j) auto

lemma upt_rec: "[i..<j] = (if i < j then i # [Suc i..<j] else [])"
  by (simp add: upt_conv_Cons)

lemmas upt_rec_numeral [simp] = upt_rec [of "numeral m" "numeral n"] for m n

lemma upt_Suc_append: "i ≤ j ⟹ [i..<Suc j] = [i..<j] @ [j]"
  by simp

lemma length_upt [simp]: "length [i..<j] = j - i"
  by (induct j) auto

lemma upt_eq_Nil_conv [simp]: "[i..<j] = [] ⟷ j = 0 ∨ j ≤ i"
  by (cases j) auto

lemma in_set_upt: "k ∈ set [i..<j] ⟷ i ≤ k ∧ k < j"
  by (induct j) auto

lemma distinct_upt [simp]: "distinct [i..<j]"
  by (induct j) (simp_all add: in_set_upt)

lemma nth_upt [simp]: "i + k < j ⟹ [i..<j] ! k = i + k"
  by (induct j) (auto simp: nth_append)

lemma hd_upt [simp]: "i < j ⟹ hd [i..<j] = i"
  by (simp add: upt_conv_Cons)

lemma tl_upt [simp]: "tl [m..<n] = [Suc m..<n]"
  by (cases "m < n") (simp_all add: upt_conv_Cons [of m])

lemma last_upt [simp]: "i < j ⟹ last [i..<j] = j - 1"
  by (cases j) simp_all

lemma upt_add_eq_append: "i ≤ j ⟹ [i..<j + k] = [i..<j] @ [j..<j + k]"
  by (induct k) simp_all

lemma take_upt [simp]: "i + m ≤ n ⟹ take m [i..<n] = [i..<i + m]"
  by (rule nth_equalityI) simp_all

lemma drop_upt [simp]: "drop m [i..<j] = [i + m..<j]"
  by (rule nth_equalityI) simp_all

lemma map_Suc_upt: "map Suc [m..<n] = [Suc m..<Suc n]"
  by (rule nth_equalityI) (simp_all del: upt_Suc)

lemma map_upt_Suc: "map f [0..<Suc n] = f 0 # map (λi. f (Suc i)) [0..<n]"
  by (simp add: upt_conv_Cons [of 0] comp_def flip: map_Suc_upt del: upt_Suc)

lemma nth_map_upt: "i < n - m ⟹ map f [m..<n] ! i = f (m + i)"
  by simp

lemma map_nth: "map (λi. xs ! i) [0..<length xs] = xs"
  by (rule nth_equalityI) simp_all

section ‹Sums›

text ‹‹F xs› combines the elements of a list from the right. ‹sum_list› and ‹prod_list› are its instances.›

locale monoid_list = monoid
begin

definition F :: "'a list ⇒ 'a" where
  eq_foldr: "F xs = foldr f xs z"

lemma Nil [simp]: "F [] = z" and Cons [simp]: "F (x # xs) = f x (F xs)"
  by (simp_all add: eq_foldr)

lemma append [simp]: "F (xs @ ys) = f (F xs) (F ys)"
  by (induct xs) (simp_all add: assoc)

end

sublocale monoid_add ⊆ sum_list: monoid_list "(+) :: 'a ⇒ _" 0
  defines sum_list = sum_list.F ..

sublocale monoid_mult ⊆ prod_list: monoid_list "(*) :: 'a ⇒ _" 1
  defines prod_list = prod_list.F ..

yielding_names monoid_list

number_operations sum_list prod_list

lemmas sum_list_simps = sum_list.Nil sum_list.Cons
  and sum_list_append = sum_list.append and prod_list_append = prod_list.append

lemma (in monoid_add) sum_list_0 [simp]: "sum_list (map (λx. 0) xs) = 0"
  by (induct xs) simp_all

context comm_monoid_add
begin

lemma sum_list_rev [simp]: "sum_list (rev xs) = sum_list xs"
  by (induct xs) (simp_all add: add.commute)

lemma sum_list_addf: "sum_list (map (λx. f x + g x) xs) = sum_list (map f xs) + sum_list (map g xs)"
  by (induct xs) (simp_all add: add_ac)

end

lemma (in comm_monoid_mult) prod_list.rev [simp]: "prod_list (rev xs) = prod_list xs"
  by (induct xs) (simp_all add: mult.commute)

lemma (in monoid_mult) prod_list_replicate [simp]: "prod_list (replicate n c) = c ^ n"
  by (induct n) simp_all

lemma (in ab_group_add) sum_list_subtractf:
  "sum_list (map (λx. f x - g x) xs) = sum_list (map f xs) - sum_list (map g xs)"
  by (induct xs) (simp_all add: algebra_simps)

context semiring_0
begin

lemma sum_list_const_mult: "sum_list (map (λx. c * f x) xs) = c * sum_list (map f xs)"
  and sum_list_mult_const: "sum_list (map (λx. f x * c) xs) = sum_list (map f xs) * c"
  by (induct xs) (simp_all add: algebra_simps)

end

lemma sum_list_replicate: "sum_list (replicate n c) = n * c" "sum_list (replicate n d) = of_nat n * (d :: 'a::semiring_1)"
  by (induct n; simp add: algebra_simps)+

context ordered_comm_monoid_add
begin

lemma sum_list_mono: "(⋀x. x ∈ set xs ⟹ f x ≤ g x) ⟹ sum_list (map f xs) ≤ sum_list (map g xs)"
  by (induct xs) (simp_all add: add_mono)

lemma sum_list_nonneg: "(⋀x. x ∈ set xs ⟹ 0 ≤ x) ⟹ 0 ≤ sum_list xs"
  by (induct xs) simp_all

end

context canonically_ordered_monoid_add
begin

lemma sum_list_eq_0_iff [simp]: "sum_list ns = 0 ⟷ (∀n ∈ set ns. n = 0)"
  by (induct ns) simp_all

lemma member_le_sum_list: "x ∈ set xs ⟹ x ≤ sum_list xs"
  by (induct xs) (auto simp: add_increasing add_increasing2)

end

lemma length_concat: "length (concat xss) = sum_list (map length xss)"
  by (induct xss) simp_all

section ‹Counting an element›

text ‹How often it occurs.›

primrec count_list :: "'a list ⇒ 'a ⇒ nat" where
  "count_list [] y = 0"
| "count_list (x # xs) y = (if x = y then count_list xs y + 1 else count_list xs y)"

lemma count_list_append [simp]: "count_list (xs @ ys) x = count_list xs x + count_list ys x"
  by (induct xs) simp_all

lemma count_list_rev [simp]: "count_list (rev xs) x = count_list xs x"
  by (induct xs) simp_all

lemma count_list_0_iff: "count_list xs x = 0 ⟷ x ∉ set xs"
  by (induct xs) auto

lemma count_notin [simp]: "x ∉ set xs ⟹ count_list xs x = 0"
  by (simp add: count_list_0_iff)

lemma count_le_length: "count_list xs x ≤ length xs"
  by (induct xs) simp_all

lemma count_list_eq_length_filter: "count_list xs y = length (filter ((=) y) xs)"
  by (induct xs) simp_all

end
