theory List_Fold
  imports List_Basics Finite_Set
begin

text ‹The functions that go through a list from one end to the other.›

section ‹Filtering›

text ‹The elements that satisfy a predicate, in their order.›

primrec filter :: "('a ⇒ bool) ⇒ 'a list ⇒ 'a list" where
  "filter P [] = []"
| "filter P (x # xs) = (if P x then x # filter P xs else filter P xs)"

lemma filter_append [simp]: "filter P (xs @ ys) = filter P xs @ filter P ys"
  by (induct xs) simp_all

lemma set_filter [simp]: "set (filter P xs) = {x. x ∈ set xs ∧ P x}"
  by (induct xs) auto

lemma filter_is_subset [simp]: "set (filter P xs) ⊆ set xs"
  by auto

lemma filter_filter [simp]: "filter P (filter Q xs) = filter (λx. Q x ∧ P x) xs"
  by (induct xs) simp_all

lemma rev_filter: "rev (filter P xs) = filter P (rev xs)"
  by (induct xs) simp_all

lemma filter_map: "filter P (map f xs) = map f (filter (P ∘ f) xs)"
  by (induct xs) simp_all

lemma length_filter_map [simp]: "length (filter P (map f xs)) = length (filter (P ∘ f) xs)"
  by (simp add: filter_map)

lemma filter_True [simp]: "∀x ∈ set xs. P x ⟹ filter P xs = xs"
  by (induct xs) simp_all

lemma filter_False [simp]: "∀x ∈ set xs. ¬ P x ⟹ filter P xs = []"
  by (induct xs) simp_all

lemma filter_empty_conv: "filter P xs = [] ⟷ (∀x ∈ set xs. ¬ P x)"
  by (induct xs) simp_all

lemma empty_filter_conv: "[] = filter P xs ⟷ (∀x ∈ set xs. ¬ P x)"
  by (induct xs) simp_all

lemma filter_id_conv: "filter P xs = xs ⟷ (∀x ∈ set xs. P x)"
  using set_filter [of P xs] by (intro iffI) (auto simp del: set_filter)

lemma filter_cong: "⟦xs = ys; ⋀x. x ∈ set ys ⟹ P x = Q x⟧ ⟹ filter P xs = filter Q ys"
  by (induct ys arbitrary: xs) simp_all

text ‹Both halves of a filter at once.›

primrec partition :: "('a ⇒ bool) ⇒ 'a list ⇒ 'a list × 'a list" where
  "partition P [] = ([], [])"
| "partition P (x # xs) = (let (yes, no) = partition P xs in if P x then (x # yes, no) else (yes, x # no))"

lemma partition_filter_conv [simp]: "partition P xs = (filter P xs, filter (Not ∘ P) xs)"
  by (induct xs) simp_all

declare partition.simps [simp del]

section ‹Concatenation›

text ‹A list of lists, one after another.›

primrec concat :: "'a list list ⇒ 'a list" where
  "concat [] = []"
| "concat (x # xs) = x @ concat xs"

lemma concat_append [simp]: "concat (xs @ ys) = concat xs @ concat ys"
  by (induct xs) simp_all

lemma concat_eq_Nil_conv [simp]: "concat xss = [] ⟷ (∀xs ∈ set xss. xs = [])"
  by (induct xss) simp_all

lemma Nil_eq_concat_conv [simp]: "[] = concat xss ⟷ (∀xs ∈ set xss. xs = [])"
  by (induct xss) simp_all

lemma set_concat [simp]: "set (concat xs) = (⋃x ∈ set xs. set x)"
  by (induct xs) simp_all

lemma concat_map_singleton [simp]: "concat (map (λx. [f x]) xs) = map f xs"
  by (induct xs) simp_all

lemma map_concat: "map f (concat xs) = concat (map (map f) xs)"
  by (induct xs) simp_all

lemma filter_concat: "filter p (concat xs) = concat (map (filter p) xs)"
  by (induct xs) simp_all

lemma rev_concat: "rev (concat xs) = concat (map rev (rev xs))"
  by (induct xs) simp_all

section ‹Folding›

text ‹‹foldr› starts from the last element. ‹fold› and ‹foldl› start from the first, and differ in the order of
  their arguments.›

primrec fold :: "('a ⇒ 'b ⇒ 'b) ⇒ 'a list ⇒ 'b ⇒ 'b" where
  fold_Nil: "fold f [] = id"
| fold_Cons: "fold f (x # xs) = fold f xs ∘ f x"

primrec foldr :: "('a ⇒ 'b ⇒ 'b) ⇒ 'a list ⇒ 'b ⇒ 'b" where
  foldr_Nil: "foldr f [] = id"
| foldr_Cons: "foldr f (x # xs) = f x ∘ foldr f xs"

primrec foldl :: "('b ⇒ 'a ⇒ 'b) ⇒ 'b ⇒ 'a list ⇒ 'b" where
  foldl_Nil: "foldl f a [] = a"
| foldl_Cons: "foldl f a (x # xs) = foldl f (f a x) xs"

lemma fold_simps: "fold f [] s = s" "fold f (x # xs) s = fold f xs (f x s)"
  by simp_all

lemma fold_append [simp]: "fold f (xs @ ys) = fold f ys ∘ fold f xs"
  by (induct xs) (simp_all add: comp_assoc)

lemma foldr_append [simp]: "foldr f (xs @ ys) a = foldr f xs (foldr f ys a)"
  by (induct xs) simp_all

lemma foldl_append [simp]: "foldl f a (xs @ ys) = foldl f (foldl f a xs) ys"
  by (induct xs arbitrary: a) simp_all

lemma fold_map: "fold g (map f xs) = fold (g ∘ f) xs"
  by (induct xs) simp_all

lemma foldr_map: "foldr g (map f xs) a = foldr (g ∘ f) xs a"
  by (induct xs) simp_all

lemma foldl_map: "foldl g a (map f xs) = foldl (λa x. g a (f x)) a xs"
  by (induct xs arbitrary: a) simp_all

lemma fold_filter: "fold f (filter P xs) = fold (λx. if P x then f x else id) xs"
  by (induct xs) simp_all

lemma foldr_filter: "foldr f (filter P xs) = foldr (λx. if P x then f x else id) xs"
  by (induct xs) simp_all

lemma foldr_conv_fold: "foldr f xs = fold f (rev xs)"
  by (induct xs) simp_all

lemma foldl_conv_fold: "foldl f s xs = fold (λx s. f s x) xs s"
  by (induct xs arbitrary: s) simp_all

lemma foldr_conv_foldl: "foldr f xs a = foldl (λx y. f y x) a (rev xs)"
  by (induct xs) simp_all

lemma foldl_conv_foldr: "foldl f a xs = foldr (λx y. f y x) (rev xs) a"
  by (induct xs arbitrary: a) simp_all

lemma fold_cong: "⟦a = b; xs = ys; ⋀x. x ∈ set xs ⟹ f x = g x⟧ ⟹ fold f xs a = fold g ys b"
  by (induct ys arbitrary: a b xs) simp_all

lemma foldr_cong: "⟦a = b; l = k; ⋀a x. x ∈ set l ⟹ f x a = g x a⟧ ⟹ foldr f l a = foldr g k b"
  by (induct k arbitrary: l) simp_all

lemma foldl_cong: "⟦a = b; l = k; ⋀a x. x ∈ set l ⟹ f a x = g a x⟧ ⟹ foldl f a l = foldl g b k"
  by (induct k arbitrary: a b l) simp_all

lemma fold_id: "(⋀x. x ∈ set xs ⟹ f x = id) ⟹ fold f xs = id"
  by (induct xs) simp_all

lemma fold_invariant: "⟦⋀x. x ∈ set xs ⟹ Q x; P s; ⋀x s. ⟦Q x; P s⟧ ⟹ P (f x s)⟧ ⟹ P (fold f xs s)"
  by (induct xs arbitrary: s) simp_all

lemma fold_Cons_rev: "fold Cons xs = append (rev xs)"
  by (induct xs) (simp_all add: fun_eq_iff)

lemma rev_conv_fold: "rev xs = fold Cons xs []"
  by (simp add: fold_Cons_rev)

lemma concat_conv_foldr: "concat xss = foldr append xss []"
  by (induct xss) simp_all

section ‹Quantifiers›

text ‹Whether a predicate holds of every element, and whether of some.›

primrec list_all :: "('a ⇒ bool) ⇒ 'a list ⇒ bool" where
  "list_all P [] ⟷ True"
| "list_all P (x # xs) ⟷ P x ∧ list_all P xs"

primrec list_ex :: "('a ⇒ bool) ⇒ 'a list ⇒ bool" where
  "list_ex P [] ⟷ False"
| "list_ex P (x # xs) ⟷ P x ∨ list_ex P xs"

lemmas list_all_simps = list_all.simps
lemmas list_ex_simps = list_ex.simps
lemmas list.pred_inject = list_all.simps

lemma list_all_iff: "list_all P xs ⟷ (∀x ∈ set xs. P x)"
  by (induct xs) simp_all

lemma list_ex_iff: "list_ex P xs ⟷ (∃x ∈ set xs. P x)"
  by (induct xs) simp_all

lemmas list.pred_set = list_all_iff
lemmas Ball_set = list_all_iff [symmetric]
lemmas Bex_set = list_ex_iff [symmetric]

lemma list_all_append [simp]: "list_all P (xs @ ys) ⟷ list_all P xs ∧ list_all P ys"
  by (induct xs) simp_all

lemma list_ex_append [simp]: "list_ex P (xs @ ys) ⟷ list_ex P xs ∨ list_ex P ys"
  by (induct xs) simp_all

lemma list_all_rev [simp]: "list_all P (rev xs) ⟷ list_all P xs"
  by (simp add: list_all_iff)

lemma list_ex_rev [simp]: "list_ex P (rev xs) ⟷ list_ex P xs"
  by (simp add: list_ex_iff)

lemma list.pred_map: "list_all P (map f xs) ⟷ list_all (P ∘ f) xs"
  by (induct xs) simp_all

section ‹Searching›

text ‹The first element that satisfies a predicate.›

primrec find :: "('a ⇒ bool) ⇒ 'a list ⇒ 'a option" where
  "find P [] = None"
| "find P (x # xs) = (if P x then Some x else find P xs)"

lemma find_None_iff: "find P xs = None ⟷ ¬ (∃x. x ∈ set xs ∧ P x)"
  by (induct xs) auto

lemma find_SomeD: "find P xs = Some x ⟹ P x ∧ x ∈ set xs"
  by (induct xs) (auto split: if_split_asm)

lemma find_append: "find P (xs @ ys) = (case find P xs of None ⇒ find P ys | Some x ⇒ Some x)"
  by (induct xs) simp_all

lemma find_cong: "⟦xs = ys; ⋀x. x ∈ set ys ⟹ P x = Q x⟧ ⟹ find P xs = find Q ys"
  by (induct ys arbitrary: xs) simp_all

text ‹The longest prefix whose elements satisfy a predicate, and what is left after it.›

primrec takeWhile :: "('a ⇒ bool) ⇒ 'a list ⇒ 'a list" where
  "takeWhile P [] = []"
| "takeWhile P (x # xs) = (if P x then x # takeWhile P xs else [])"

primrec dropWhile :: "('a ⇒ bool) ⇒ 'a list ⇒ 'a list" where
  "dropWhile P [] = []"
| "dropWhile P (x # xs) = (if P x then dropWhile P xs else x # xs)"

lemma takeWhile_dropWhile_id [simp]: "takeWhile P xs @ dropWhile P xs = xs"
  by (induct xs) simp_all

lemma takeWhile_append: "takeWhile P (xs @ ys) = (if ∀x ∈ set xs. P x then xs @ takeWhile P ys else takeWhile P xs)"
  by (induct xs) auto

lemma dropWhile_append: "dropWhile P (xs @ ys) = (if ∀x ∈ set xs. P x then dropWhile P ys else dropWhile P xs @ ys)"
  by (induct xs) auto

lemma takeWhile_append1 [simp]: "⟦x ∈ set xs; ¬ P x⟧ ⟹ takeWhile P (xs @ ys) = takeWhile P xs"
  by (induct xs) auto

lemma takeWhile_append2 [simp]: "(⋀x. x ∈ set xs ⟹ P x) ⟹ takeWhile P (xs @ ys) = xs @ takeWhile P ys"
  by (induct xs) simp_all

lemma dropWhile_append1 [simp]: "⟦x ∈ set xs; ¬ P x⟧ ⟹ dropWhile P (xs @ ys) = dropWhile P xs @ ys"
  by (induct xs) auto

lemma dropWhile_append2 [simp]: "(⋀x. x ∈ set xs ⟹ P x) ⟹ dropWhile P (xs @ ys) = dropWhile P ys"
  by (induct xs) simp_all

lemma takeWhile_tail: "¬ P x ⟹ takeWhile P (xs @ x # l) = takeWhile P xs"
  by (induct xs) simp_all

lemma set_takeWhileD: "x ∈ set (takeWhile P xs) ⟹ x ∈ set xs ∧ P x"
  by (induct xs) (auto split: if_split_asm)

lemma set_dropWhileD: "x ∈ set (dropWhile P xs) ⟹ x ∈ set xs"
  by (induct xs) (auto split: if_split_asm)

lemma takeWhile_eq_all_conv [simp]: "takeWhile P xs = xs ⟷ (∀x ∈ set xs. P x)"
  by (induct xs) simp_all

lemma dropWhile_eq_Nil_conv [simp]: "dropWhile P xs = [] ⟷ (∀x ∈ set xs. P x)"
  by (induct xs) simp_all

lemma hd_dropWhile: "dropWhile P xs ≠ [] ⟹ ¬ P (hd (dropWhile P xs))"
  by (induct xs) auto

lemma takeWhile_idem [simp]: "takeWhile P (takeWhile P xs) = takeWhile P xs"
  by (induct xs) simp_all

lemma dropWhile_idem [simp]: "dropWhile P (dropWhile P xs) = dropWhile P xs"
  by (induct xs) simp_all

lemma takeWhile_map: "takeWhile P (map f xs) = map f (takeWhile (P ∘ f) xs)"
  by (induct xs) simp_all

lemma dropWhile_map: "dropWhile P (map f xs) = map f (dropWhile (P ∘ f) xs)"
  by (induct xs) simp_all

lemma takeWhile_cong: "⟦l = k; ⋀x. x ∈ set l ⟹ P x = Q x⟧ ⟹ takeWhile P l = takeWhile Q k"
  by (induct k arbitrary: l) simp_all

lemma dropWhile_cong: "⟦l = k; ⋀x. x ∈ set l ⟹ P x = Q x⟧ ⟹ dropWhile P l = dropWhile Q k"
  by (induct k arbitrary: l) simp_all

section ‹The last element›

text ‹The last element and the others. Nothing is known about ‹last []›.›

primrec last :: "'a list ⇒ 'a" where
  "last (x # xs) = (if xs = [] then x else last xs)"
| last_Nil [simp del]: "last [] = undefined"

primrec butlast :: "'a list ⇒ 'a list" where
  "butlast [] = []"
| "butlast (x # xs) = (if xs = [] then [] else x # butlast xs)"

lemma last_ConsL: "xs = [] ⟹ last (x # xs) = x"
  by simp

lemma last_ConsR: "xs ≠ [] ⟹ last (x # xs) = last xs"
  by simp

lemma last_append: "last (xs @ ys) = (if ys = [] then last xs else last ys)"
  by (induct xs) simp_all

lemma last_snoc [simp]: "last (xs @ [x]) = x"
  by (simp add: last_append)

lemma last_appendL [simp]: "ys = [] ⟹ last (xs @ ys) = last xs"
  by simp

lemma last_appendR [simp]: "ys ≠ [] ⟹ last (xs @ ys) = last ys"
  by (simp add: last_append)

lemma butlast_append: "butlast (xs @ ys) = (if ys = [] then butlast xs else xs @ butlast ys)"
  by (induct xs) simp_all

lemma butlast_snoc [simp]: "butlast (xs @ [x]) = xs"
  by (simp add: butlast_append)

lemma append_butlast_last_id [simp]: "xs ≠ [] ⟹ butlast xs @ [last xs] = xs"
  by (induct xs) simp_all

lemma snoc_eq_iff_butlast: "xs @ [x] = ys ⟷ ys ≠ [] ∧ butlast ys = xs ∧ last ys = x"
  by (cases ys rule: rev_cases) auto

lemma last_in_set [simp]: "xs ≠ [] ⟹ last xs ∈ set xs"
  by (induct xs) simp_all

lemma in_set_butlastD: "x ∈ set (butlast xs) ⟹ x ∈ set xs"
  by (cases xs rule: rev_cases) simp_all

lemma last_map: "xs ≠ [] ⟹ last (map f xs) = f (last xs)"
  by (induct xs) simp_all

lemma map_butlast: "map f (butlast xs) = butlast (map f xs)"
  by (induct xs) simp_all

lemma hd_rev: "hd (rev xs) = last xs"
  by (cases xs rule: rev_cases) (simp_all add: hd_Nil last_Nil)

lemma last_rev: "last (rev xs) = hd xs"
  by (simp flip: hd_rev)

lemma butlast_rev [simp]: "butlast (rev xs) = rev (tl xs)"
  by (cases xs) simp_all

section ‹Pairing›

text ‹Corresponding elements of two lists, as far as the shorter goes.›

primrec zip :: "'a list ⇒ 'b list ⇒ ('a × 'b) list" where
  "zip xs [] = []"
| zip_Cons: "zip xs (y # ys) = (case xs of [] ⇒ [] | z # zs ⇒ (z, y) # zip zs ys)"

declare zip_Cons [simp del]

abbreviation map2 :: "('a ⇒ 'b ⇒ 'c) ⇒ 'a list ⇒ 'b list ⇒ 'c list" where
  "map2 f xs ys ≡ map (λ(x, y). f x y) (zip xs ys)"

lemma zip_Nil [simp]: "zip [] ys = []"
  by (cases ys) (simp_all add: zip_Cons)

lemma zip_Cons_Cons [simp]: "zip (x # xs) (y # ys) = (x, y) # zip xs ys"
  by (simp add: zip_Cons)

lemma zip_Cons1: "zip (x # xs) ys = (case ys of [] ⇒ [] | y # ys ⇒ (x, y) # zip xs ys)"
  by (cases ys) simp_all

lemma zip_eq_Nil_iff [simp]: "zip xs ys = [] ⟷ xs = [] ∨ ys = []"
  by (induct xs ys rule: list_induct2') simp_all

lemma zip_append [simp]: "length xs = length us ⟹ zip (xs @ ys) (us @ vs) = zip xs us @ zip ys vs"
  by (induct xs us rule: list_induct2) simp_all

lemma zip_rev: "length xs = length ys ⟹ zip (rev xs) (rev ys) = rev (zip xs ys)"
  by (induct xs ys rule: list_induct2) simp_all

lemma zip_map_map: "zip (map f xs) (map g ys) = map (λ(x, y). (f x, g y)) (zip xs ys)"
  by (induct xs ys rule: list_induct2') simp_all

lemma zip_map1: "zip (map f xs) ys = map (λ(x, y). (f x, y)) (zip xs ys)"
  by (induct xs ys rule: list_induct2') simp_all

lemma zip_map2: "zip xs (map f ys) = map (λ(x, y). (x, f y)) (zip xs ys)"
  by (induct xs ys rule: list_induct2') simp_all

lemma zip_same_conv_map: "zip xs xs = map (λx. (x, x)) xs"
  by (induct xs) simp_all

lemma map_fst_zip [simp]: "length xs = length ys ⟹ map fst (zip xs ys) = xs"
  by (induct xs ys rule: list_induct2) simp_all

lemma map_snd_zip [simp]: "length xs = length ys ⟹ map snd (zip xs ys) = ys"
  by (induct xs ys rule: list_induct2) simp_all

lemma zip_map_fst_snd: "zip (map fst zs) (map snd zs) = zs"
  by (induct zs) simp_all

lemma set_zip_leftD: "(x, y) ∈ set (zip xs ys) ⟹ x ∈ set xs"
  by (induct xs ys rule: list_induct2') auto

lemma set_zip_rightD: "(x, y) ∈ set (zip xs ys) ⟹ y ∈ set ys"
  by (induct xs ys rule: list_induct2') auto

lemma in_set_zipE: "⟦(x, y) ∈ set (zip xs ys); ⟦x ∈ set xs; y ∈ set ys⟧ ⟹ R⟧ ⟹ R"
  by (blast dest: set_zip_leftD set_zip_rightD)

end
