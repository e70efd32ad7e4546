theory List
  imports List_Sorted List_Related Map Extrema
begin

text ‹The entry to the theories of lists, with what ties them to finite sets and to maps.›

section ‹Lists and finite sets›

lemma finite_set [iff]: "finite (set xs)"
  by (induct xs) simp_all

lemma finite_distinct_list: "finite A ⟹ ∃xs. set xs = A ∧ distinct xs"
  by (erule finite_induct, simp, elim exE, rule_tac x = "x # xs" in exI, simp)

lemma finite_list: "finite A ⟹ ∃xs. set xs = A"
  by (blast dest: finite_distinct_list)

lemma distinct_card: "distinct xs ⟹ card (set xs) = length xs"
  by (induct xs) simp_all

lemma length_remdups_card_conv: "length (remdups xs) = card (set xs)"
  by (simp flip: distinct_card)

lemmas card_set = length_remdups_card_conv [symmetric]

lemma card_length: "card (set xs) ≤ length xs"
  by (simp add: card_set)

lemma card_distinct: "card (set xs) = length xs ⟹ distinct xs"
proof (induct xs)
  case (Cons x xs)
  with card_length [of xs] show ?case
    by (cases "x ∈ set xs") (simp_all add: insert_absorb)
qed simp

lemma set_upt [simp]: "set [i..<j] = {i..<j}"
  by (auto simp: in_set_upt)

lemma atLeastLessThan_upt: "{i..<j} = set [i..<j]"
  by simp

lemma atLeast_upt: "{..<n} = set [0..<n]"
  by auto

lemma finite_sorted_distinct_unique: "finite (A :: 'a::linorder set) ⟹ ∃!xs. set xs = A ∧ sorted xs ∧ distinct xs"
  by (drule finite_distinct_list, erule exE, rule_tac a = "sort xs" in ex1I, simp,
      rule sorted_distinct_set_unique; simp)

text ‹The lists whose elements all lie in a set.›

definition lists :: "'a set ⇒ 'a list set" where
  lists_eq_set: "lists A = {xs. set xs ⊆ A}"

lemma in_lists_conv_set: "xs ∈ lists A ⟷ (∀x ∈ set xs. x ∈ A)"
  by (auto simp: lists_eq_set)

lemma Nil_in_lists [iff]: "[] ∈ lists A"
  by (simp add: lists_eq_set)

lemma Cons_in_lists_iff [iff]: "x # xs ∈ lists A ⟷ x ∈ A ∧ xs ∈ lists A"
  by (simp add: lists_eq_set)

lemma append_in_lists_conv [iff]: "xs @ ys ∈ lists A ⟷ xs ∈ lists A ∧ ys ∈ lists A"
  by (simp add: lists_eq_set)

section ‹Lists and maps›

lemma finite_dom_map_of: "finite (dom (map_of l))"
  by (simp add: dom_map_of_conv_image_fst)

lemma finite_ran: "finite (dom p) ⟹ finite (ran p)"
  by (rule finite_subset [of _ "(λx. the (p x)) ` dom p"]) (force simp: ran_def, simp)

lemma map_of_is_SomeI [simp]: "⟦distinct (map fst xys); (x, y) ∈ set xys⟧ ⟹ map_of xys x = Some y"
  by (induct xys) force+

lemma map_of_eq_Some_iff [simp]: "distinct (map fst xys) ⟹ map_of xys x = Some y ⟷ (x, y) ∈ set xys"
  by (blast intro: map_of_is_SomeI map_of_SomeD)

lemma Some_eq_map_of_iff [simp]: "distinct (map fst xys) ⟹ Some y = map_of xys x ⟷ (x, y) ∈ set xys"
  by (simp add: eq_commute [of "Some y"])

lemma ran_distinct: "distinct (map fst al) ⟹ ran (map_of al) = snd ` set al"
  by (force simp: ran_def)

lemma map_of_zip_nth: "⟦length xs = length ys; distinct xs; i < length ys⟧ ⟹ map_of (zip xs ys) (xs ! i) = Some (ys ! i)"
  by (auto simp: in_set_zip)

section ‹Rotation›

text ‹Moves the first element to the end, once or several times.›

primrec rotate1 :: "'a list ⇒ 'a list" where
  "rotate1 [] = []"
| "rotate1 (x # xs) = xs @ [x]"

definition rotate :: "nat ⇒ 'a list ⇒ 'a list" where
  "rotate n = rotate1 ^^ n"

lemma rotate0 [simp]: "rotate 0 = id"
  by (simp add: rotate_def)

lemma rotate_Suc [simp]: "rotate (Suc n) xs = rotate1 (rotate n xs)"
  by (simp add: rotate_def)

lemma rotate_rotate: "rotate m (rotate n xs) = rotate (m + n) xs"
  by (induct m) simp_all

lemma rotate1_hd_tl: "xs ≠ [] ⟹ rotate1 xs = tl xs @ [hd xs]"
  by (cases xs) simp_all

lemma length_rotate1 [simp]: "length (rotate1 xs) = length xs"
  by (cases xs) simp_all

lemma set_rotate1 [simp]: "set (rotate1 xs) = set xs"
  by (cases xs) simp_all

lemma distinct1_rotate [simp]: "distinct (rotate1 xs) ⟷ distinct xs"
  by (cases xs) auto

lemma rotate1_is_Nil_conv [simp]: "rotate1 xs = [] ⟷ xs = []"
  by (cases xs) simp_all

lemma length_rotate [simp]: "length (rotate n xs) = length xs"
  by (induct n) simp_all

lemma set_rotate [simp]: "set (rotate n xs) = set xs"
  by (induct n) simp_all

lemma distinct_rotate [simp]: "distinct (rotate n xs) ⟷ distinct xs"
  by (induct n) simp_all

section ‹Numbering›

text ‹Pairs each element with its position, counted from ‹n›.›

definition enumerate :: "nat ⇒ 'a list ⇒ (nat × 'a) list" where
  enumerate_eq_zip: "enumerate n xs = zip [n..<n + length xs] xs"

lemma enumerate_simps [simp]: "enumerate n [] = []" "enumerate n (x # xs) = (n, x) # enumerate (Suc n) xs"
  by (simp_all add: enumerate_eq_zip upt_conv_Cons [of n] del: upt_Suc)

lemma length_enumerate [simp]: "length (enumerate n xs) = length xs"
  by (simp add: enumerate_eq_zip)

lemma map_snd_enumerate [simp]: "map snd (enumerate n xs) = xs"
  by (simp add: enumerate_eq_zip)

section ‹Lists as sets›

text ‹These go by the names ‹List.member› and ‹List.insert›.›

definition member :: "'a list ⇒ 'a ⇒ bool" where
  member_iff [simp]: "member xs x ⟷ x ∈ set xs"

definition insert :: "'a ⇒ 'a list ⇒ 'a list" where
  list_insert_def: "insert x xs = (if x ∈ set xs then xs else x # xs)"

hide_const member insert

lemmas insert_def = list_insert_def and member_def = member_iff and in_set_member = member_iff [symmetric]
hide_fact (open) insert_def member_def

lemma in_set_insert [simp]: "x ∈ set xs ⟹ List.insert x xs = xs"
  by (simp add: list_insert_def)

lemma not_in_set_insert [simp]: "x ∉ set xs ⟹ List.insert x xs = x # xs"
  by (simp add: list_insert_def)

lemma set_insert_list [simp]: "set (List.insert x xs) = insert x (set xs)"
  by (auto simp: list_insert_def)

lemma distinct_insert [simp]: "distinct (List.insert x xs) ⟷ distinct xs"
  by (simp add: list_insert_def)

section ‹Combining lists›

text ‹‹List.product› lists all pairs, and ‹List.map_filter› the results that a partial function has.›

primrec product :: "'a list ⇒ 'b list ⇒ ('a × 'b) list" where
  "product [] _ = []"
| "product (x # xs) ys = map (Pair x) ys @ product xs ys"

definition map_filter :: "('a ⇒ 'b option) ⇒ 'a list ⇒ 'b list" where
  "map_filter f xs = map (the ∘ f) (filter (λx. f x ≠ None) xs)"

lemma set_product [simp]: "set (product xs ys) = set xs × set ys"
  by (induct xs) auto

lemma length_product [simp]: "length (product xs ys) = length xs * length ys"
  by (induct xs) simp_all

lemma map_filter_simps:
  "map_filter f (x # xs) = (case f x of None ⇒ map_filter f xs | Some y ⇒ y # map_filter f xs)"
  "map_filter f [] = []"
  by (simp_all add: map_filter_def split: option.split)

hide_const product map_filter

section ‹Evaluation›

text ‹The command ‹value› rewrites with the rules of the simplifier, less ‹code_hindrances›, and with ‹code›.›

named_theorems code
named_theorems code_hindrances

declare One_nat_def [code_hindrances] upt_Suc [code_hindrances] set_upt [code_hindrances]
  upt_rec_numeral [code_hindrances]

declare Let_def [code] upt_rec [code] atLeastLessThan_upt [code] atLeast_upt [code] rotate_def [code]
  insert_Diff_if [code] Int_insert_left [code] card_insert_if [code] insert_absorb [code]

lemma atLeastAtMost_upt [code]: "{i..j} = set [i..<Suc j]"
  by (auto simp del: upt_Suc)

lemma atMost_upto [code]: "{..n} = set [0..<Suc n]"
  by (auto simp del: upt_Suc)

long_names List

definition bind :: "'a list ⇒ ('a ⇒ 'b list) ⇒ 'b list" where
  "bind xs f = concat (map f xs)"

lemma bind_simps [simp]: "bind [] f = []" "bind (x # xs) f = f x @ bind xs f"
  by (simp_all add: bind_def)

hide_const (open) bind
hide_fact (open) bind_def

end
