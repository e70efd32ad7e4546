(* Functional programs on lists and maps, proved in the usual few words. *)
theory Programs
  imports Main
begin

section ‹Accumulators›

fun itrev :: "'a list ⇒ 'a list ⇒ 'a list" where
  "itrev [] ys = ys"
| "itrev (x # xs) ys = itrev xs (x # ys)"

lemma "itrev xs ys = rev xs @ ys"
  by (induction xs arbitrary: ys) auto

fun intersperse :: "'a ⇒ 'a list ⇒ 'a list" where
  "intersperse a [] = []"
| "intersperse a [x] = [x]"
| "intersperse a (x # y # zs) = x # a # intersperse a (y # zs)"

lemma "map f (intersperse a xs) = intersperse (f a) (map f xs)"
  by (induction a xs rule: intersperse.induct) auto

lemma "xs ≠ [] ⟹ length (intersperse a xs) = 2 * length xs - 1"
  by (induction a xs rule: intersperse.induct) auto

section ‹Sorting›

fun merge :: "nat list ⇒ nat list ⇒ nat list" where
  "merge [] ys = ys"
| "merge xs [] = xs"
| "merge (x # xs) (y # ys) = (if x ≤ y then x # merge xs (y # ys) else y # merge (x # xs) ys)"

lemma set_merge [simp]: "set (merge xs ys) = set xs ∪ set ys"
  by (induction xs ys rule: merge.induct) auto

lemma sorted_merge [simp]: "sorted (merge xs ys) ⟷ sorted xs ∧ sorted ys"
  by (induction xs ys rule: merge.induct) auto

lemma count_merge [simp]: "count_list (merge xs ys) z = count_list xs z + count_list ys z"
  by (induction xs ys rule: merge.induct) auto

fun msort :: "nat list ⇒ nat list" where
  "msort [] = []"
| "msort [x] = [x]"
| "msort xs = merge (msort (take (length xs div 2) xs)) (msort (drop (length xs div 2) xs))"

lemma "sorted (msort xs)"
  by (induction xs rule: msort.induct) auto

fun qsort :: "nat list ⇒ nat list" where
  "qsort [] = []"
| "qsort (x # xs) = qsort [y ← xs. y < x] @ x # qsort [y ← xs. x ≤ y]"

lemma set_qsort [simp]: "set (qsort xs) = set xs"
  by (induction xs rule: qsort.induct) auto

lemma "sorted (qsort xs)"
  by (induction xs rule: qsort.induct) (auto simp: sorted_append)

lemma "sort [3, 1, 2] = [1, 2, 3]"
  by simp

section ‹Trees›

datatype 'a tree = Tip | Node "'a tree" 'a "'a tree"

fun mirror :: "'a tree ⇒ 'a tree" where
  "mirror Tip = Tip"
| "mirror (Node l a r) = Node (mirror r) a (mirror l)"

fun inorder :: "'a tree ⇒ 'a list" where
  "inorder Tip = []"
| "inorder (Node l a r) = inorder l @ [a] @ inorder r"

fun ins :: "int ⇒ int tree ⇒ int tree" where
  "ins x Tip = Node Tip x Tip"
| "ins x (Node l a r) = (if x < a then Node (ins x l) a r else if a < x then Node l a (ins x r) else Node l a r)"

lemma "inorder (mirror t) = rev (inorder t)"
  by (induction t) auto

lemma set_ins: "set (inorder (ins x t)) = insert x (set (inorder t))"
  by (induction t) auto

lemma "sorted_wrt (<) (inorder t) ⟹ sorted_wrt (<) (inorder (ins x t))"
  by (induction t) (auto simp: sorted_wrt_append set_ins)

section ‹Run lengths›

fun encode :: "'a list ⇒ (nat × 'a) list" where
  "encode [] = []"
| "encode (x # xs) = (case encode xs of
      [] ⇒ [(1, x)]
    | (n, y) # rest ⇒ if x = y then (Suc n, y) # rest else (1, x) # (n, y) # rest)"

definition decode :: "(nat × 'a) list ⇒ 'a list" where
  "decode ps = concat (map (λ(n, x). replicate n x) ps)"

lemma "decode (encode xs) = xs"
  by (induction xs) (auto simp: decode_def split: list.splits prod.splits)

section ‹Queues›

definition contents :: "'a list × 'a list ⇒ 'a list" where
  "contents q = fst q @ rev (snd q)"

fun dequeue :: "'a list × 'a list ⇒ 'a list × 'a list" where
  "dequeue (fs, rs) = (if fs = [] then (tl (rev rs), []) else (tl fs, rs))"

lemma "contents (dequeue q) = tl (contents q)"
  by (cases q) (simp add: contents_def)

section ‹Arrays›

definition swap :: "'a list ⇒ nat ⇒ nat ⇒ 'a list" where
  "swap xs i j = xs[i := xs ! j, j := xs ! i]"

lemma "⟦i < length xs; j < length xs⟧ ⟹ swap (swap xs i j) i j = xs"
  by (rule nth_equalityI) (auto simp: swap_def nth_list_update)

lemma "⟦i < length xs; j < length xs⟧ ⟹ set (swap xs i j) = set xs"
  by (simp add: swap_def)

lemma "[a, b, c][1 := x] = [a, x, c] ∧ [a, b, c][2 := x] = [a, b, x]"
  by simp

lemma "[0..<3] = [0, 1, 2] ∧ [2..<5] = [2, 3, 4]"
  by (simp add: upt_rec)

lemma "2 * sum_list [0..<Suc n] = n * (n + 1)"
  by (induction n) auto

lemma "i < n ⟹ map f [0..<n] ! i = f i"
  by simp

lemma "length xs = 2 ⟹ ∃a b. xs = [a, b]"
  by (auto simp: numeral_2_eq_2 length_Suc_conv)

lemma "rev xs = xs ⟹ rev (x # xs @ [x]) = x # xs @ [x]"
  by simp

lemma "xs ≠ [] ⟹ Max (set xs) ∈ set (xs :: nat list)"
  by simp

lemma "set xs ⊆ set ys ⟹ card (set xs) ≤ length ys"
  by (meson List.finite_set card_length card_mono le_trans)

lemma "∀x ∈ set (xs @ ys). P x ⟹ ∀x ∈ set (rev ys). P x"
  by simp

lemma "(∑x ← xs. 2 * x) = 2 * sum_list xs"
  by (induction xs) auto

lemma "distinct xs ⟹ sum_list (map f xs) = (∑x ∈ set xs. f x :: nat)"
  by (induction xs) auto

section ‹Tables›

fun delete :: "'k ⇒ ('k × 'v) list ⇒ ('k × 'v) list" where
  "delete k [] = []"
| "delete k ((k', v) # ps) = (if k = k' then delete k ps else (k', v) # delete k ps)"

lemma "map_of (delete k ps) = (map_of ps)(k := None)"
  by (induction k ps rule: delete.induct) (auto simp: fun_eq_iff)

lemma "map_of (delete k ps) k' = (if k = k' then None else map_of ps k')"
  by (induction k ps rule: delete.induct) auto

lemma "dom (m(a ↦ b)) = insert a (dom m)"
  by simp

lemma "k ∉ dom m ⟹ m ⊆⇩m m(k ↦ v)"
  by (auto simp: map_le_def)

lemma "finite (dom m) ⟹ finite (dom (m(k := None) ++ [a ↦ b]))"
  by simp

lemma "m k = Some v ⟹ k ∈ dom m"
  by auto

lemma "x ∈ dom m ⟹ the (m x) ∈ ran m"
  by (auto intro: ranI)

lemma "(m |` A) k = Some v ⟹ m k = Some v"
  by (simp add: restrict_map_def split: if_splits)

end
