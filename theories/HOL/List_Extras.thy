theory List_Extras
  imports List Termination
begin

text ‹Less common facts about lists, and the functions that need ‹fun›.›

section ‹Taking lists apart›

lemmas append.assoc = append_assoc and append.right_neutral = append_Nil2

lemma inj_on_Cons1 [simp]: "inj_on ((#) x) A"
  by (simp add: inj_on_def)

lemma list.discI: "list = x # xs ⟹ list ≠ []"
  by simp

lemma list.expand: "⟦xs = [] ⟷ ys = []; ⟦xs ≠ []; ys ≠ []⟧ ⟹ hd xs = hd ys ∧ tl xs = tl ys⟧ ⟹ xs = ys"
  by (cases xs; cases ys) simp_all

lemmas list.map_sel = hd_map map_tl [symmetric]

lemma length_Suc_conv_rev: "length xs = Suc n ⟷ (∃y ys. xs = ys @ [y] ∧ length ys = n)"
  by (cases xs rule: rev_cases) auto

lemma tl_append_if: "tl (xs @ ys) = (if xs = [] then tl ys else tl xs @ ys)"
  by simp

lemma ex_map_conv: "(∃xs. ys = map f xs) ⟷ (∀y ∈ set ys. ∃x. y = f x)"
  by (induct ys) (auto simp: Cons_eq_map_conv)

lemma map_eq_append_conv: "map f xs = ys @ zs ⟷ (∃us vs. xs = us @ vs ∧ ys = map f us ∧ zs = map f vs)"
  by (rule iffI, rule exI [of _ "take (length ys) xs"], rule exI [of _ "drop (length ys) xs"])
    (auto simp flip: take_map drop_map)

lemma split_list_last: "x ∈ set xs ⟹ ∃ys zs. xs = ys @ x # zs ∧ x ∉ set zs"
  using split_list_first [of x "rev xs"] by (force simp: rev_swap)

lemma split_list_prop: "∃x ∈ set xs. P x ⟹ ∃ys x zs. xs = ys @ x # zs ∧ P x"
  by (blast dest: split_list)

lemma in_set_conv_decomp_first: "x ∈ set xs ⟷ (∃ys zs. xs = ys @ x # zs ∧ x ∉ set ys)"
  by (auto dest: split_list_first)

lemma not_distinct_decomp: "¬ distinct ws ⟹ ∃xs ys zs y. ws = xs @ [y] @ ys @ [y] @ zs"
proof (induct ws)
  case (Cons w ws)
  show ?case
  proof (cases "w ∈ set ws")
    case True
    then obtain ys zs where "w # ws = [] @ [w] @ ys @ [w] @ zs" by (auto dest: split_list)
    then show ?thesis by blast
  next
    case False
    with Cons obtain xs ys zs y where "w # ws = (w # xs) @ [y] @ ys @ [y] @ zs" by auto
    then show ?thesis by blast
  qed
qed simp

lemma list_induct3 [consumes 2, case_names Nil Cons]:
  assumes "length xs = length ys" and "length ys = length zs" and "P [] [] []"
    and "⋀x xs y ys z zs. ⟦length xs = length ys; length ys = length zs; P xs ys zs⟧ ⟹ P (x # xs) (y # ys) (z # zs)"
  shows "P xs ys zs"
  using assms(1, 2) by (induct xs ys arbitrary: zs rule: list_induct2) (case_tac zs; simp add: assms(3, 4))+

section ‹Positions›

lemma list_ball_nth: "⟦n < length xs; ∀x ∈ set xs. P x⟧ ⟹ P (xs ! n)"
  by simp

lemma nth_non_equal_first_eq: "x ≠ y ⟹ (x # xs) ! n = y ⟷ xs ! (n - 1) = y ∧ 0 < n"
  by (cases n) simp_all

lemma take_hd_drop: "n < length xs ⟹ take n xs @ [hd (drop n xs)] = take (Suc n) xs"
  by (simp add: hd_drop_conv_nth take_Suc_conv_app_nth)

lemma set_zip: "set (zip xs ys) = {(xs ! i, ys ! i) | i. i < min (length xs) (length ys)}"
  by (force simp: in_set_zip)

lemma replicate_eqI: "⟦length xs = n; ⋀y. y ∈ set xs ⟹ y = x⟧ ⟹ xs = replicate n x"
  by (rule nth_equalityI) simp_all

lemma rotate_add: "rotate (m + n) = rotate m ∘ rotate n"
  by (simp add: fun_eq_iff rotate_rotate)

section ‹Sums›

lemma sum_list_triv: "(∑x←xs. r) = length xs * r" "(∑x←xs. i) = of_nat (length xs) * (i :: 'b::semiring_1)"
  by (induct xs; simp add: algebra_simps)+

lemma (in monoid_add) fold_plus_sum_list_rev: "fold (+) xs = (+) (sum_list (rev xs))"
  by (induct xs) (simp_all add: fun_eq_iff add.assoc)

lemma (in canonically_ordered_monoid_add) elem_le_sum_list: "k < length ns ⟹ ns ! k ≤ sum_list ns"
  by (simp add: member_le_sum_list)

context comm_monoid_add
begin

lemma sum_list_sum_nth: "sum_list xs = (∑i = 0..<length xs. xs ! i)"
  by (induct xs rule: rev_induct) (simp_all add: nth_append)

lemma sum_list_distinct_conv_sum_set: "distinct xs ⟹ sum_list (map f xs) = sum f (set xs)"
  by (induct xs) simp_all

end

text ‹The value at ‹a› of the polynomial whose coefficients are those of the list, the lowest first.›

context comm_semiring_0
begin

definition horner_sum :: "('b ⇒ 'a) ⇒ 'a ⇒ 'b list ⇒ 'a" where
  horner_sum_foldr: "horner_sum f a xs = foldr (λx b. f x + a * b) xs 0"

lemma horner_sum_simps [simp]: "horner_sum f a [] = 0" "horner_sum f a (x # xs) = f x + a * horner_sum f a xs"
  by (simp_all add: horner_sum_foldr)

end

yielding_names horner_sum

context comm_semiring_1
begin

lemma horner_sum_append: "horner_sum f a (xs @ ys) = horner_sum f a xs + a ^ length xs * horner_sum f a ys"
  by (induct xs) (simp_all add: algebra_simps)

lemma horner_sum_eq_sum: "horner_sum f a xs = (∑n = 0..<length xs. f (xs ! n) * a ^ n)"
  by (induct xs rule: rev_induct) (simp_all add: horner_sum_append nth_append mult.commute)

end

lemma (in discrete_linordered_semidom) horner_sum_of_bool_2_less: "horner_sum of_bool 2 bs < 2 ^ length bs"
  by (induct bs) (simp_all add: less_iff_succ_less_eq)

section ‹More functions›

text ‹The integers from ‹i› to ‹j›.›

function upto :: "int ⇒ int ⇒ int list" ("(1[_../_])") where
  "upto i j = (if i ≤ j then i # upto (i + 1) j else [])"
  by auto
termination by (relation "measure (λ(i, j). nat (j - i + 1))") auto

declare upto.simps [simp del, code]

lemma upto_empty [simp]: "j < i ⟹ [i..j] = []" and upto_rec1: "i ≤ j ⟹ [i..j] = i # [i + 1..j]"
  by (subst upto.simps, simp)+

lemmas upto_rec_numeral [simp] = upto.simps [of "numeral m" "numeral n" for m n] upto.simps [of 1 "numeral n" for n]
  upto.simps [of 0 "numeral n" for n]

lemma set_upto [simp]: "set [i..j] = {i..j}"
  by (induct i j rule: upto.induct, subst upto.simps) auto

lemma length_upto [simp]: "length [i..j] = nat (j - i + 1)"
  by (induct i j rule: upto.induct, subst upto.simps) auto

lemma sorted_wrt_upto: "sorted_wrt (<) [i..j]"
  by (induct i j rule: upto.induct, subst upto.simps) auto

lemma sorted_upto: "sorted [i..j]" and distinct_upto: "distinct [i..j]"
  using sorted_wrt_upto [of i j] by (simp_all add: strict_sorted_iff)

text ‹Takes elements from two lists in turn.›

fun splice :: "'a list ⇒ 'a list ⇒ 'a list" where
  "splice [] ys = ys"
| "splice (x # xs) ys = x # splice ys xs"

lemma splice_Nil2 [simp]: "splice xs [] = xs"
  by (cases xs) simp_all

lemma length_splice [simp]: "length (splice xs ys) = length xs + length ys"
  by (induct xs ys rule: splice.induct) simp_all

text ‹Keeps one of each run of equal elements.›

fun remdups_adj :: "'a list ⇒ 'a list" where
  "remdups_adj [] = []"
| "remdups_adj [x] = [x]"
| "remdups_adj (x # y # xs) = (if x = y then remdups_adj (x # xs) else x # remdups_adj (y # xs))"

lemma remdups_adj_set [simp]: "set (remdups_adj xs) = set xs"
  by (induct xs rule: remdups_adj.induct) simp_all

text ‹The values in a list of options, if none is missing.›

primrec those :: "'a option list ⇒ 'a list option" where
  "those [] = Some []"
| "those (x # xs) = (case x of None ⇒ None | Some y ⇒ map_option (Cons y) (those xs))"

text ‹All the lists that are left when some elements are taken out.›

primrec subseqs :: "'a list ⇒ 'a list list" where
  "subseqs [] = [[]]"
| "subseqs (x # xs) = (let xss = subseqs xs in map (Cons x) xss @ xss)"

lemma length_subseqs: "length (subseqs xs) = 2 ^ length xs"
  by (induct xs) (simp_all add: Let_def)

lemma find_Some_iff: "find P xs = Some x ⟷ (∃i<length xs. P (xs ! i) ∧ x = xs ! i ∧ (∀j<i. ¬ P (xs ! j)))"
  by (induct xs) (simp, simp only: length_Cons Ex_less_Suc2 All_less_Suc2, auto)

lemma Ball_set_list_all: "Ball (set xs) P ⟷ list_all P xs"
  by (induct xs) simp_all

lemma empty_set: "{} = set []"
  by simp

end
