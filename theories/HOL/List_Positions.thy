theory List_Positions
  imports List_Extras
begin

text ‹What stands at each position of a list that is rotated, numbered, zipped or cut.›

section ‹Rotation›

lemma rotate_append: "rotate (length l) (l @ q) = q @ l"
proof (induct l arbitrary: q)
  case (Cons a l)
  have "rotate (length l + 1) (a # l @ q) = rotate (length l) (l @ q @ [a])"
    by (simp only: rotate_rotate [symmetric]) simp
  with Cons [of "q @ [a]"] show ?case by simp
qed simp

lemma rotate_conv_mod: "rotate n xs = rotate (n mod length xs) xs"
proof -
  have "rotate (k * length xs) xs = xs" for k
    using rotate_append [of xs "[]"] by (induct k) (simp_all flip: rotate_rotate)
  then show ?thesis by (metis rotate_rotate mod_div_mult_eq)
qed

lemma rotate_id: "n mod length xs = 0 ⟹ rotate n xs = xs"
  by (subst rotate_conv_mod) simp

lemma rotate_drop_take: "rotate n xs = drop (n mod length xs) xs @ take (n mod length xs) xs"
proof (cases "xs = []")
  case False
  then have "length (take (n mod length xs) xs) = n mod length xs" by (simp add: min_absorb2 less_imp_le)
  then show ?thesis by (metis rotate_append rotate_conv_mod append_take_drop_id)
qed (induct n, simp_all)

lemma rotate_map: "rotate n (map f xs) = map f (rotate n xs)"
  by (simp add: rotate_drop_take take_map drop_map)

lemma nth_rotate: "n < length xs ⟹ rotate m xs ! n = xs ! ((m + n) mod length xs)"
proof (induct m arbitrary: n)
  case (Suc m)
  have "rotate1 ys ! n = ys ! (Suc n mod length ys)" if "n < length ys" for ys :: "'a list"
    using that by (cases ys) (auto simp: nth_append less_Suc_eq)
  moreover have "Suc n mod length xs < length xs" using Suc.prems by (intro mod_less_divisor) linarith
  ultimately show ?case using Suc by (simp add: mod_add_right_eq)
qed simp

section ‹Numbering and zipping›

lemma map_fst_enumerate: "map fst (enumerate n xs) = [n..<n + length xs]"
  by (simp add: enumerate_eq_zip)

lemma distinct_enumerate: "distinct (enumerate n xs)"
  by (metis map_fst_enumerate distinct_map distinct_upt)

lemma nth_enumerate_eq: "m < length xs ⟹ enumerate n xs ! m = (n + m, xs ! m)"
  by (simp add: enumerate_eq_zip)

lemma in_set_enumerate_eq:
  "p ∈ set (enumerate n xs) ⟷ n ≤ fst p ∧ fst p < length xs + n ∧ xs ! (fst p - n) = snd p"
  by (cases p, induct xs arbitrary: n) (auto simp: nth_Cons')

lemma zip_append1: "zip (xs @ ys) zs = zip xs (take (length xs) zs) @ zip ys (drop (length xs) zs)"
  by (induct xs zs rule: list_induct2') simp_all

lemma zip_append2: "zip xs (ys @ zs) = zip (take (length ys) xs) ys @ zip (drop (length ys) xs) zs"
  by (induct xs ys rule: list_induct2') simp_all

lemma list_eq_iff_zip_eq: "xs = ys ⟷ length xs = length ys ∧ (∀(x, y) ∈ set (zip xs ys). x = y)"
  by (induct xs ys rule: list_induct2') auto

lemma map_of_zip_is_Some: "length xs = length ys ⟹ x ∈ set xs ⟷ (∃y. map_of (zip xs ys) x = Some y)"
  by (induct xs ys rule: list_induct2) auto

lemma ran_map_of_zip: "⟦length xs = length ys; distinct xs⟧ ⟹ ran (map_of (zip xs ys)) = set ys"
  by (simp add: ran_distinct flip: set_map)

section ‹Prefixes›

lemma take_butlast: "n < length xs ⟹ take n (butlast xs) = take n xs"
  by (simp add: butlast_conv_take min_def)

lemma nth_length_takeWhile: "length (takeWhile P xs) < length xs ⟹ ¬ P (xs ! length (takeWhile P xs))"
  by (induct xs) auto

lemma takeWhile_eq_take_P_nth:
  "⟦⋀i. ⟦i < n; i < length xs⟧ ⟹ P (xs ! i); n < length xs ⟹ ¬ P (xs ! n)⟧ ⟹ takeWhile P xs = take n xs"
proof (induct xs arbitrary: n)
  case (Cons x xs)
  show ?case
  proof (cases n)
    case (Suc m)
    have "takeWhile P xs = take m xs"
      by (rule Cons.hyps) (use Cons.prems(1) [of "Suc _"] Cons.prems(2) Suc in auto)
    with Cons.prems(1) [of 0] Suc show ?thesis by simp
  qed (use Cons.prems(2) in simp)
qed simp

lemma not_distinct_conv_prefix: "¬ distinct as ⟷ (∃xs y ys. y ∈ set xs ∧ distinct xs ∧ as = xs @ y # ys)"
proof
  show "¬ distinct as ⟹ ∃xs y ys. y ∈ set xs ∧ distinct xs ∧ as = xs @ y # ys"
  proof (induct as rule: rev_induct)
    case (snoc a as)
    show ?case
    proof (cases "distinct as")
      case True
      with snoc.prems show ?thesis by (intro exI [of _ as]) simp
    next
      case False
      with snoc.hyps show ?thesis by (metis append_assoc append_Cons)
    qed
  qed simp
qed auto

lemma upt_eq_Cons_conv: "[i..<j] = x # xs ⟷ i < j ∧ i = x ∧ [i + 1..<j] = xs"
  by (cases "i < j") (auto simp: upt_conv_Cons)

lemma Cons_replicate_eq: "x # xs = replicate n y ⟷ x = y ∧ n > 0 ∧ xs = replicate (n - 1) x"
  by (cases n) auto

lemma Ex_list_of_length: "∃xs. length xs = n"
  by (metis length_replicate)

end
