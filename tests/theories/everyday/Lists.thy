(* The functions on lists. *)
theory Lists
  imports Main
begin

primrec count :: "'a ⇒ 'a list ⇒ nat" where
  "count a [] = 0" | "count a (x # xs) = (if x = a then Suc (count a xs) else count a xs)"

lemma count_app [simp]: "count a (xs @ ys) = count a xs + count a ys" by (induct xs) auto
lemma "count a (rev xs) = count a xs" by (induct xs) auto
lemma "count a xs = 0 ⟷ a ∉ set xs" by (induct xs) auto
lemma "count a (replicate n a) = n" by (induct n) auto
lemma "count a (remove1 a xs) = count a xs - 1" by (induct xs) auto
lemma "count a (take n xs) ≤ count a xs" by (metis append_take_drop_id count_app le_add1)
lemma "count a (concat xss) = sum_list (map (count a) xss)" by (induct xss) auto
lemma "count a xs = length (filter ((=) a) xs)" by (induct xs) auto

primrec snoc :: "'a list ⇒ 'a ⇒ 'a list" where "snoc [] a = [a]" | "snoc (x # xs) a = x # snoc xs a"

primrec prefixes :: "'a list ⇒ 'a list list" where
  "prefixes [] = [[]]" | "prefixes (x # xs) = [] # map (Cons x) (prefixes xs)"

lemma "length (prefixes xs) = length xs + 1" by (induct xs) auto
lemma "ys ∈ set (prefixes xs) ⟹ ∃zs. xs = ys @ zs" by (induct xs arbitrary: ys) auto
lemma "distinct (prefixes xs)" by (induct xs) (auto simp: distinct_map)

lemma "i ≤ length xs ⟹ take i xs ∈ set (prefixes xs)"
  by (induct xs arbitrary: i) (auto simp: take_Cons split: nat.split)

primrec subs :: "'a list ⇒ 'a list list" where
  "subs [] = [[]]" | "subs (x # xs) = (let r = subs xs in map ((#) x) r @ r)"

lemma "length (subs xs) = 2 ^ length xs" by (induct xs) (auto simp: Let_def)
lemma "ys ∈ set (subs xs) ⟹ set ys ⊆ set xs" by (induct xs arbitrary: ys) (fastforce simp: Let_def)+

fun maxl :: "nat list ⇒ nat" where "maxl [] = 0" | "maxl (x # xs) = max x (maxl xs)"

lemma "x ∈ set xs ⟹ x ≤ maxl xs" by (induct xs) auto
lemma maxl_app: "maxl (xs @ ys) = max (maxl xs) (maxl ys)" by (induct xs) auto
lemma "maxl (rev xs) = maxl xs" by (induct xs) (auto simp: maxl_app)

lemma "sum_list xs ≤ length xs * maxl xs"
proof (induct xs)
  case (Cons a xs)
  have "length xs * maxl xs ≤ length xs * max a (maxl xs)" by simp
  with Cons have "sum_list xs ≤ length xs * max a (maxl xs)" by linarith
  then show ?case by (simp add: add_mono)
qed simp

fun asc :: "int list ⇒ bool" where "asc (x # y # r) = (x ≤ y ∧ asc (y # r))" | "asc _ = True"

lemma "asc xs = sorted xs" by (induct xs rule: asc.induct) auto
lemma "asc (x # xs) ⟹ asc xs" by (cases xs) auto
lemma "asc xs ⟹ asc (map (λx. x + k) xs)" by (induct xs rule: asc.induct) auto

fun evens :: "'a list ⇒ 'a list" where "evens [] = []" | "evens [x] = [x]" | "evens (x # _ # r) = x # evens r"

lemma "length (evens xs) = (length xs + 1) div 2" by (induct xs rule: evens.induct) auto

lemma "2 * i < length xs ⟹ evens xs ! i = xs ! (2 * i)"
  by (induct xs arbitrary: i rule: evens.induct) (auto simp: nth_Cons split: nat.split)

lemma "set (evens xs) ⊆ set xs" by (induct xs rule: evens.induct) auto
lemma "map f (replicate n x) = replicate n (f x)" by simp
lemma "replicate 3 a = [a, a, a]" by (simp add: numeral_3_eq_3)
lemma "replicate n x @ [x] = x # replicate n x" by (induct n) auto
lemma "length (concat (replicate n xs)) = n * length xs" by (induct n) auto
lemma "[0..<5] = [0,1,2,3,4]" by (simp add: upt_conv_Cons)
lemma "sum_list [0..<Suc n] * 2 = n * Suc n" by (induct n) auto
lemma "map Suc [0..<n] = [1..<Suc n]" by (induct n) auto
lemma "i < n ⟹ map f [0..<n] ! i = f i" by simp
lemma "[a, b, c][1 := d] = [a, d, c]" by simp
lemma "[a, b, c][2 := d] = [a, b, d]" by simp
lemma "last [a, b, c] = c ∧ butlast [a, b, c] = [a, b]" by simp
lemma "zip [1, 2::nat] [a, b, c] = [(1, a), (2, b)]" by simp
lemma "foldr (λx a. x + a) [1, 2, 3] 0 = (6::int)" by simp
lemma "fold max [3, 9, 2] 0 = (9::nat)" by simp
lemma "remdups [1, 2, 1::nat] = [2, 1]" by simp
lemma "rotate1 [a, b, c] = [b, c, a]" by simp
lemma "rotate 2 [a, b, c] = [c, a, b]" by (simp add: numeral_2_eq_2)
lemma "[1..3] = [1, 2, 3::int]" by (simp add: upto.simps)
lemma "takeWhile (λx. x < 3) [1, 2, 5, 1::nat] = [1, 2]" by simp
lemma "map2 (+) [1, 2] [3, 4::nat] = [4, 6]" by simp
lemma "enumerate 0 [a, b] = [(0, a), (1, b)]" by simp
lemma "partition even [1, 2, 3::nat] = ([2], [1, 3])" by simp
lemma "List.product [a] [b, c] = [(a, b), (a, c)]" by simp
lemma "xs ≠ [] ⟹ length (tl xs) < length xs" by simp
lemma "xs @ [x] = ys @ [y] ⟷ xs = ys ∧ x = y" by simp
lemma "xs @ ys = [a] ⟹ xs = [] ∨ ys = []" by (cases xs) auto
lemma "x # xs ≠ xs @ [y, z]" by simp
lemma "rev xs = [a] ⟷ xs = [a]" by simp
lemma "rev xs = a # ys ⟹ last xs = a" by simp
lemma "map f xs = [] ⟹ xs = []" by simp
lemma "map f xs = y # ys ⟹ ∃x. f x = y" by auto
lemma "filter P (filter P xs) = filter P xs" by simp
lemma "∀x∈set xs. P x ⟹ filter P xs = xs" by simp
lemma "set (filter P xs) ⊆ set xs" by simp
lemma "length (filter P xs) < Suc (length xs)" by (simp add: le_imp_less_Suc)
lemma "n ≤ length xs ⟹ length (take n xs) = n" by simp
lemma "take n (take m xs) = take m (take n xs)" by (simp add: min.commute)
lemma "n < length xs ⟹ hd (drop n xs) = xs ! n" by (simp add: hd_drop_conv_nth)
lemma "take n xs = xs ⟷ length xs ≤ n" by simp
lemma "drop n xs = [] ⟹ length xs ≤ n" by simp
lemma "take (length xs) (xs @ ys) = xs" by simp
lemma "i < length xs ⟹ rev xs ! i = xs ! (length xs - 1 - i)" by (simp add: rev_nth)
lemma "i < length xs ⟹ xs ! i ∈ set (xs @ ys)" by simp
lemma "∀i<length xs. P (xs ! i) ⟹ ∀x∈set xs. P x" by (auto simp: in_set_conv_nth)
lemma "distinct xs ⟹ i < length xs ⟹ j < length xs ⟹ xs ! i = xs ! j ⟹ i = j" by (simp add: nth_eq_iff_index_eq)
lemma "xs[i := a, i := b] = xs[i := b]" by simp
lemma "i ≠ j ⟹ xs[i := a] ! j = xs ! j" by simp
lemma "take i (xs[i := a]) = take i xs" by simp
lemma "distinct (map f xs) ⟹ distinct xs" by (induct xs) auto
lemma "distinct xs ⟹ xs ≠ [] ⟹ hd xs ∉ set (tl xs)" by (cases xs) auto
lemma "(x, y) ∈ set (zip xs ys) ⟹ x ∈ set xs" by (induct xs ys rule: list_induct2') auto
lemma "zip xs xs = map (λx. (x, x)) xs" by (induct xs) auto

lemma "map fst (zip xs ys) = take (length ys) xs"
  apply (induct xs arbitrary: ys) apply simp apply (case_tac ys) apply simp_all done

lemma "concat (map (λx. [f x]) xs) = map f xs" by simp
lemma "rev (concat xss) = concat (map rev (rev xss))" by (induct xss) auto
lemma "foldr (#) xs ys = xs @ ys" by (induct xs) auto
lemma "foldl (λn _. Suc n) k xs = k + length xs" by (induct xs arbitrary: k) auto
lemma "fold (+) xs a = sum_list xs + (a::nat)" by (induct xs arbitrary: a) auto

lemma "foldl (*) a xs = a * foldl (*) 1 (xs::nat list)"
  by (induct xs arbitrary: a rule: rev_induct) (simp, metis foldl_append foldl_Cons foldl_Nil mult.assoc)

lemma "fold insert xs A = set xs ∪ A" by (induct xs arbitrary: A) auto
lemma "list_all2 (=) xs xs" by (induct xs) auto
lemma "list_ex P xs ⟷ ¬ list_all (λx. ¬ P x) xs" by (induct xs) auto
lemma "sum_list (map (λx. 2 * x) xs) = 2 * sum_list (xs::nat list)" by (induct xs) auto
lemma "(∑x←xs. 1) = length xs" by (induct xs) auto
lemma "sorted (xs @ [x]) ⟹ y ∈ set xs ⟹ y ≤ (x::nat)" by (simp add: sorted_append)
lemma "dropWhile P (dropWhile P xs) = dropWhile P xs" by (induct xs) auto
lemma "x ∈ set (takeWhile P xs) ⟹ P x" by (induct xs) (auto split: if_split_asm)
lemma "length xs = Suc 0 ⟷ (∃x. xs = [x])" by (cases xs) auto
lemma "0 < length xs ⟹ xs ! 0 = hd xs" by (cases xs) simp_all
lemma "butlast (xs @ [a, b]) = xs @ [a]" by (simp add: butlast_append)
lemma "map (f ∘ g) xs = map f (map g xs)" by simp
lemma "map (λx. x) xs = xs ∧ map id xs = xs" by simp
lemma "set (removeAll x xs) = set xs - {x}" by simp
lemma "those (map Some xs) = Some xs" by (induct xs) auto
lemma "List.map_filter Some xs = xs" by (induct xs) (simp_all add: List.map_filter_simps)
lemma "''ab'' ≠ ''ba'' ∧ rev ''ab'' = ''ba''" by simp

lemma "replicate 3 x = [x, x, x]" and "length (xs @ replicate 4096 x) = length xs + 4096"
  by simp_all

end
