theory List_Index
  imports List_Fold Parity
begin

text ‹Lists by the positions of their elements.›

section ‹Lengths›

lemma length_greater_0_conv [iff]: "0 < length xs ⟷ xs ≠ []"
  by (cases xs) simp_all

lemma length_pos_if_in_set: "x ∈ set xs ⟹ 0 < length xs"
  by auto

lemma Suc_le_length_iff: "Suc n ≤ length xs ⟷ (∃x ys. xs = x # ys ∧ n ≤ length ys)"
  by (cases xs) auto

lemma impossible_Cons: "length xs ≤ length ys ⟹ (xs = x # ys) = False"
  by auto

lemma length_tl [simp]: "length (tl xs) = length xs - 1"
  by (cases xs) simp_all

lemma length_butlast [simp]: "length (butlast xs) = length xs - 1"
  by (cases xs rule: rev_cases) simp_all

lemma length_filter_le [simp]: "length (filter P xs) ≤ length xs"
  by (induct xs) simp_all

lemma length_filter_less: "⟦x ∈ set xs; ¬ P x⟧ ⟹ length (filter P xs) < length xs"
  by (induct xs) (auto simp: less_Suc_eq_le)

lemma sum_length_filter_compl: "length (filter P xs) + length (filter (λx. ¬ P x) xs) = length xs"
  by (induct xs) simp_all

lemma length_takeWhile_le: "length (takeWhile P xs) ≤ length xs"
  by (induct xs) simp_all

lemma length_dropWhile_le: "length (dropWhile P xs) ≤ length xs"
  by (induct xs) simp_all

lemma length_zip [simp]: "length (zip xs ys) = min (length xs) (length ys)"
  by (induct xs ys rule: list_induct2') simp_all

lemma length_induct [case_names 1]: "(⋀xs. ∀ys. length ys < length xs ⟶ P ys ⟹ P xs) ⟹ P (xs :: 'a list)"
  by (rule measure_induct [of length]) blast

lemma append_eq_append_conv [simp]:
  assumes "length xs = length ys ∨ length us = length vs"
  shows "xs @ us = ys @ vs ⟷ xs = ys ∧ us = vs"
proof -
  have "xs @ us = ys @ vs ⟷ xs = ys ∧ us = vs" if "length xs = length ys"
    using that by (induct xs ys rule: list_induct2) simp_all
  moreover have "length xs = length ys" if "xs @ us = ys @ vs"
    using assms arg_cong [OF that, of length] by auto
  ultimately show ?thesis
    by blast
qed

section ‹The element at a position›

text ‹Positions count from 0. Nothing is known about those past the end.›

primrec (nonexhaustive) nth :: "'a list ⇒ nat ⇒ 'a" (infixl "!" 100) where
  nth_Cons: "(x # xs) ! n = (case n of 0 ⇒ x | Suc k ⇒ xs ! k)"

declare nth_Cons [simp del]

lemma nth_Cons_0 [simp]: "(x # xs) ! 0 = x"
  by (simp add: nth_Cons)

lemma nth_Cons_Suc [simp]: "(x # xs) ! Suc n = xs ! n"
  by (simp add: nth_Cons)

lemma nth_Cons': "(x # xs) ! n = (if n = 0 then x else xs ! (n - 1))"
  by (cases n) simp_all

lemma nth_Cons_pos [simp]: "0 < n ⟹ (x # xs) ! n = xs ! (n - 1)"
  by (cases n) simp_all

lemma nth_append: "(xs @ ys) ! n = (if n < length xs then xs ! n else ys ! (n - length xs))"
  by (induct xs arbitrary: n) (simp, case_tac n, simp_all)

lemma nth_append_length [simp]: "(xs @ x # ys) ! length xs = x"
  by (induct xs) simp_all

lemma nth_append_length_plus [simp]: "(xs @ ys) ! (length xs + n) = ys ! n"
  by (induct xs) simp_all

lemma nth_map [simp]: "n < length xs ⟹ map f xs ! n = f (xs ! n)"
  by (induct xs arbitrary: n) (simp, case_tac n, simp_all)

lemma nth_tl: "n < length (tl xs) ⟹ tl xs ! n = xs ! Suc n"
  by (cases xs) simp_all

lemma nth_zip [simp]: "⟦i < length xs; i < length ys⟧ ⟹ zip xs ys ! i = (xs ! i, ys ! i)"
  by (induct xs ys arbitrary: i rule: list_induct2') (simp_all, case_tac i, simp_all)

lemma hd_conv_nth: "xs ≠ [] ⟹ hd xs = xs ! 0"
  by (cases xs) simp_all

lemma last_conv_nth: "xs ≠ [] ⟹ last xs = xs ! (length xs - 1)"
  by (cases xs rule: rev_cases) simp_all

lemma nth_butlast: "n < length (butlast xs) ⟹ butlast xs ! n = xs ! n"
  by (cases xs rule: rev_cases) (simp_all add: nth_append)

lemma rev_nth: "n < length xs ⟹ rev xs ! n = xs ! (length xs - Suc n)"
  by (induct xs) (auto simp: nth_append less_Suc_eq)

lemma all_set_conv_all_nth: "(∀x ∈ set xs. P x) ⟷ (∀i. i < length xs ⟶ P (xs ! i))"
  by (induct xs) (simp_all add: All_less_Suc2)

lemma nth_mem [simp]: "n < length xs ⟹ xs ! n ∈ set xs"
  using all_set_conv_all_nth [of xs "λx. x ∈ set xs"] by blast

lemma in_set_conv_nth: "x ∈ set xs ⟷ (∃i. i < length xs ∧ xs ! i = x)"
  using all_set_conv_all_nth [of xs "λy. y ≠ x"] by blast

lemma set_conv_nth: "set xs = {xs ! i | i. i < length xs}"
  by (auto simp: in_set_conv_nth)

lemma all_nth_imp_all_set: "⟦∀i < length xs. P (xs ! i); x ∈ set xs⟧ ⟹ P x"
  by (auto simp: in_set_conv_nth)

lemma list_all_length: "list_all P xs ⟷ (∀n < length xs. P (xs ! n))"
  by (simp only: list_all_iff all_set_conv_all_nth)

lemma list_ex_length: "list_ex P xs ⟷ (∃n < length xs. P (xs ! n))"
  unfolding list_ex_iff Bex_def in_set_conv_nth by blast

lemma list_eq_iff_nth_eq: "xs = ys ⟷ length xs = length ys ∧ (∀i < length xs. xs ! i = ys ! i)"
  by (induct xs ys rule: list_induct2') (simp_all add: All_less_Suc2, blast)

lemma nth_equalityI: "⟦length xs = length ys; ⋀i. i < length xs ⟹ xs ! i = ys ! i⟧ ⟹ xs = ys"
  by (simp add: list_eq_iff_nth_eq)

lemma in_set_zip: "p ∈ set (zip xs ys) ⟷ (∃n. xs ! n = fst p ∧ ys ! n = snd p ∧ n < length xs ∧ n < length ys)"
  by (cases p) (auto simp: in_set_conv_nth cong: conj_cong)

section ‹Updating a position›

text ‹‹xs[i := v]› has ‹v› at position ‹i›. Past the end, nothing changes.›

primrec list_update :: "'a list ⇒ nat ⇒ 'a ⇒ 'a list" where
  "list_update [] i v = []"
| "list_update (x # xs) i v = (case i of 0 ⇒ v # xs | Suc j ⇒ x # list_update xs j v)"

lemma list_update_code [simp]:
  "(x # xs)[0 := y] = y # xs"
  "(x # xs)[Suc i := y] = x # xs[i := y]"
  by simp_all

lemma length_list_update [simp]: "length (xs[i := x]) = length xs"
  by (induct xs arbitrary: i) (simp_all split: nat.split)

lemma nth_list_update_eq [simp]: "i < length xs ⟹ xs[i := x] ! i = x"
  by (induct xs arbitrary: i) (auto split: nat.split)

lemma nth_list_update_neq [simp]: "i ≠ j ⟹ xs[i := x] ! j = xs ! j"
  by (induct xs arbitrary: i j) (auto simp: nth_Cons split: nat.split)

lemma nth_list_update: "i < length xs ⟹ xs[i := x] ! j = (if i = j then x else xs ! j)"
  by auto

lemma list_update_id [simp]: "xs[i := xs ! i] = xs"
  by (induct xs arbitrary: i) (simp_all split: nat.split)

lemma list_update_beyond [simp]: "length xs ≤ i ⟹ xs[i := x] = xs"
  by (induct xs arbitrary: i) (auto split: nat.split)

lemma list_update_nonempty [simp]: "xs[k := x] = [] ⟷ xs = []"
  by (cases xs) (simp_all split: nat.split)

lemma list_update_same_conv: "i < length xs ⟹ xs[i := x] = xs ⟷ xs ! i = x"
  by (induct xs arbitrary: i) (auto split: nat.split)

lemma list_update_overwrite [simp]: "xs[i := x, i := y] = xs[i := y]"
  by (induct xs arbitrary: i) (simp_all split: nat.split)

lemma list_update_swap: "i ≠ i' ⟹ xs[i := x, i' := x'] = xs[i' := x', i := x]"
  by (induct xs arbitrary: i i') (auto split: nat.split)

lemma list_update_append: "(xs @ ys)[n := x] = (if n < length xs then xs[n := x] @ ys else xs @ ys[n - length xs := x])"
  by (induct xs arbitrary: n) (simp, case_tac n, simp_all)

lemma list_update_append1: "i < length xs ⟹ (xs @ ys)[i := x] = xs[i := x] @ ys"
  by (simp add: list_update_append)

lemma list_update_length [simp]: "(xs @ x # ys)[length xs := y] = xs @ y # ys"
  by (induct xs) simp_all

lemma map_update: "map f (xs[k := y]) = (map f xs)[k := f y]"
  by (induct xs arbitrary: k) (simp_all split: nat.split)

lemma set_update_subset_insert: "set (xs[i := x]) ⊆ insert x (set xs)"
  by (induct xs arbitrary: i) (auto split: nat.split)

lemma set_update_subsetI: "⟦set xs ⊆ A; x ∈ A⟧ ⟹ set (xs[i := x]) ⊆ A"
  using set_update_subset_insert [of xs i x] by blast

lemma set_update_memI: "n < length xs ⟹ x ∈ set (xs[n := x])"
  by (induct xs arbitrary: n) (auto split: nat.split)

lemma set_swap [simp]:
  assumes "i < length xs" and "j < length xs"
  shows "set (xs[i := xs ! j, j := xs ! i]) = set xs"
proof (rule equalityI)
  show "set (xs[i := xs ! j, j := xs ! i]) ⊆ set xs"
    using assms by (simp add: set_update_subsetI)
  have "xs ! k ∈ set (xs[i := xs ! j, j := xs ! i])" if "k < length xs" for k
    unfolding in_set_conv_nth using assms that
    by (rule_tac x = "if k = i then j else if k = j then i else k" in exI) (auto simp: nth_list_update)
  then show "set xs ⊆ set (xs[i := xs ! j, j := xs ! i])"
    by (simp only: subset_iff Ball_def [symmetric] all_set_conv_all_nth) blast
qed

section ‹Taking and dropping›

text ‹The first ‹n› elements, and the others.›

primrec take :: "nat ⇒ 'a list ⇒ 'a list" where
  take_Nil: "take n [] = []"
| take_Cons: "take n (x # xs) = (case n of 0 ⇒ [] | Suc m ⇒ x # take m xs)"

primrec drop :: "nat ⇒ 'a list ⇒ 'a list" where
  drop_Nil: "drop n [] = []"
| drop_Cons: "drop n (x # xs) = (case n of 0 ⇒ x # xs | Suc m ⇒ drop m xs)"

declare take_Cons [simp del] drop_Cons [simp del]

lemma take_0: "take 0 xs = []"
  by (cases xs) (simp_all add: take_Cons)

lemma drop_0: "drop 0 xs = xs"
  by (cases xs) (simp_all add: drop_Cons)

lemma take0 [simp]: "take 0 = (λxs. [])"
  by (rule ext, rule take_0)

lemma drop0 [simp]: "drop 0 = (λx. x)"
  by (rule ext, rule drop_0)

lemma take_Suc_Cons [simp]: "take (Suc n) (x # xs) = x # take n xs"
  by (simp add: take_Cons)

lemma drop_Suc_Cons [simp]: "drop (Suc n) (x # xs) = drop n xs"
  by (simp add: drop_Cons)

lemma take_Cons': "take n (x # xs) = (if n = 0 then [] else x # take (n - 1) xs)"
  by (cases n) simp_all

lemma drop_Cons': "drop n (x # xs) = (if n = 0 then x # xs else drop (n - 1) xs)"
  by (cases n) simp_all

lemma take_Cons_numeral [simp]: "take (numeral v) (x # xs) = x # take (numeral v - 1) xs"
  by (simp add: take_Cons')

lemma drop_Cons_numeral [simp]: "drop (numeral v) (x # xs) = drop (numeral v - 1) xs"
  by (simp add: drop_Cons')

text ‹Both recur on the number and the list at once.›

lemma take_induct [case_names 0 Nil Cons]:
  assumes "⋀xs. P 0 xs" and "⋀n. P (Suc n) []" and "⋀n x xs. P n xs ⟹ P (Suc n) (x # xs)"
  shows "P n xs"
  by (induct n arbitrary: xs) (rule assms(1), case_tac xs, simp_all add: assms)

lemma take_Suc: "xs ≠ [] ⟹ take (Suc n) xs = hd xs # take n (tl xs)"
  by (cases xs) simp_all

lemma drop_Suc: "drop (Suc n) xs = drop n (tl xs)"
  by (cases xs) simp_all

lemma take_tl: "take n (tl xs) = tl (take (Suc n) xs)"
  by (cases xs) simp_all

lemma drop_tl: "drop n (tl xs) = tl (drop n xs)"
  by (induct n xs rule: take_induct) (simp_all add: drop_Suc)

lemmas tl_drop = drop_tl [symmetric]

lemma append_take_drop_id [simp]: "take n xs @ drop n xs = xs"
  by (induct n xs rule: take_induct) simp_all

lemma length_take [simp]: "length (take n xs) = min (length xs) n"
  by (induct n xs rule: take_induct) simp_all

lemma length_drop [simp]: "length (drop n xs) = length xs - n"
  by (induct n xs rule: take_induct) simp_all

lemma take_all [simp]: "length xs ≤ n ⟹ take n xs = xs"
  by (induct n xs rule: take_induct) simp_all

lemma drop_all [simp]: "length xs ≤ n ⟹ drop n xs = []"
  by (induct n xs rule: take_induct) simp_all

lemma take_all_iff [simp]: "take n xs = xs ⟷ length xs ≤ n"
  by (induct n xs rule: take_induct) auto

lemma take_eq_Nil [simp]: "take n xs = [] ⟷ n = 0 ∨ xs = []"
  by (induct n xs rule: take_induct) simp_all

lemma drop_eq_Nil [simp]: "drop n xs = [] ⟷ length xs ≤ n"
  by (induct n xs rule: take_induct) simp_all

lemma take_append [simp]: "take n (xs @ ys) = take n xs @ take (n - length xs) ys"
  by (induct n xs rule: take_induct) simp_all

lemma drop_append [simp]: "drop n (xs @ ys) = drop n xs @ drop (n - length xs) ys"
  by (induct n xs rule: take_induct) simp_all

lemma take_take [simp]: "take n (take m xs) = take (min n m) xs"
  by (induct m xs arbitrary: n rule: take_induct) (simp_all, case_tac na, simp_all)

lemma drop_drop [simp]: "drop n (drop m xs) = drop (n + m) xs"
  by (induct m xs rule: take_induct) simp_all

lemma take_drop: "take n (drop m xs) = drop m (take (n + m) xs)"
  by (induct m xs rule: take_induct) simp_all

lemma drop_take: "drop n (take m xs) = take (m - n) (drop n xs)"
  by (induct n xs arbitrary: m rule: take_induct) (simp_all, case_tac m, simp_all)

lemma take_add: "take (i + j) xs = take i xs @ take j (drop i xs)"
  by (induct i xs rule: take_induct) simp_all

lemma take_map: "take n (map f xs) = map f (take n xs)"
  by (induct n xs rule: take_induct) simp_all

lemma drop_map: "drop n (map f xs) = map f (drop n xs)"
  by (induct n xs rule: take_induct) simp_all

lemma take_zip: "take n (zip xs ys) = zip (take n xs) (take n ys)"
  by (induct n xs arbitrary: ys rule: take_induct) (simp_all, case_tac ys, simp_all)

lemma drop_zip: "drop n (zip xs ys) = zip (drop n xs) (drop n ys)"
  by (induct n xs arbitrary: ys rule: take_induct) (simp_all, case_tac ys, simp_all)

lemma rev_take: "rev (take i xs) = drop (length xs - i) (rev xs)"
  by (induct i xs rule: take_induct) simp_all

lemma rev_drop: "rev (drop i xs) = take (length xs - i) (rev xs)"
  by (induct i xs rule: take_induct) simp_all

lemma take_rev: "take n (rev xs) = rev (drop (length xs - n) xs)"
  by (cases "n ≤ length xs") (simp_all add: rev_drop)

lemma drop_rev: "drop n (rev xs) = rev (take (length xs - n) xs)"
  by (cases "n ≤ length xs") (simp_all add: rev_take)

lemma nth_take [simp]: "i < n ⟹ take n xs ! i = xs ! i"
  by (induct n xs arbitrary: i rule: take_induct) (simp_all, case_tac i, simp_all)

lemma nth_drop [simp]: "n ≤ length xs ⟹ drop n xs ! i = xs ! (n + i)"
  by (induct n xs rule: take_induct) simp_all

lemma hd_take [simp]: "0 < j ⟹ hd (take j xs) = hd xs"
  by (induct j xs rule: take_induct) simp_all

lemma hd_drop_conv_nth: "n < length xs ⟹ hd (drop n xs) = xs ! n"
  by (induct n xs rule: take_induct) (simp_all add: hd_conv_nth)

lemma last_drop [simp]: "n < length xs ⟹ last (drop n xs) = last xs"
  by (induct n xs rule: take_induct) auto

lemma butlast_conv_take: "butlast xs = take (length xs - 1) xs"
  by (cases xs rule: rev_cases) simp_all

lemma take_Suc_conv_app_nth: "i < length xs ⟹ take (Suc i) xs = take i xs @ [xs ! i]"
  by (induct xs arbitrary: i) (simp, case_tac i, simp_all)

lemma Cons_nth_drop_Suc: "i < length xs ⟹ xs ! i # drop (Suc i) xs = drop i xs"
  by (induct xs arbitrary: i) (simp, case_tac i, simp_all)

lemma id_take_nth_drop: "i < length xs ⟹ xs = take i xs @ xs ! i # drop (Suc i) xs"
  by (simp add: Cons_nth_drop_Suc)

lemma upd_conv_take_nth_drop: "i < length xs ⟹ xs[i := a] = take i xs @ a # drop (Suc i) xs"
  by (induct xs arbitrary: i) (simp, case_tac i, simp_all)

lemma take_update_cancel [simp]: "n ≤ m ⟹ take n (xs[m := y]) = take n xs"
  by (induct n xs arbitrary: m rule: take_induct) (auto split: nat.split)

lemma drop_update_cancel [simp]: "n < m ⟹ drop m (xs[n := x]) = drop m xs"
  by (induct m xs arbitrary: n rule: take_induct) (auto split: nat.split)

lemma append_eq_conv_conj: "xs @ ys = zs ⟷ xs = take (length xs) zs ∧ ys = drop (length xs) zs"
  by (induct xs zs rule: list_induct2') simp_all

lemma in_set_takeD: "x ∈ set (take n xs) ⟹ x ∈ set xs"
  by (induct n xs rule: take_induct) auto

lemma in_set_dropD: "x ∈ set (drop n xs) ⟹ x ∈ set xs"
  by (induct n xs rule: take_induct) auto

lemma set_take_subset: "set (take n xs) ⊆ set xs"
  by (blast dest: in_set_takeD)

lemma set_drop_subset: "set (drop n xs) ⊆ set xs"
  by (blast dest: in_set_dropD)

lemma takeWhile_eq_take: "takeWhile P xs = take (length (takeWhile P xs)) xs"
  by (induct xs) simp_all

lemma dropWhile_eq_drop: "dropWhile P xs = drop (length (takeWhile P xs)) xs"
  by (induct xs) simp_all

end
