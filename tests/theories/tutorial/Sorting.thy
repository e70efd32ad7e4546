(* Sorted lists and search trees, mostly by structured proofs. *)
theory Sorting
  imports Main
begin

fun ordered :: "nat list ⇒ bool" where
  "ordered [] = True"
| "ordered (x # xs) = ((∀y ∈ set xs. x ≤ y) ∧ ordered xs)"

fun occs :: "'a ⇒ 'a list ⇒ nat" where
  "occs _ [] = 0"
| "occs a (x # xs) = (if a = x then 1 else 0) + occs a xs"

fun ins :: "nat ⇒ nat list ⇒ nat list" where
  "ins a [] = [a]"
| "ins a (x # xs) = (if a ≤ x then a # x # xs else x # ins a xs)"

lemma set_ins [simp]: "set (ins a xs) = insert a (set xs)"
  by (induction xs) auto

lemma ordered_ins: "ordered xs ⟹ ordered (ins a xs)"
proof (induction xs)
  case Nil
  show ?case by simp
next
  case (Cons x xs)
  show ?case
  proof (cases "a ≤ x")
    case True
    with Cons.prems show ?thesis by auto
  next
    case False
    hence "x ≤ a" by simp
    moreover from Cons have "ordered (ins a xs)" by simp
    ultimately show ?thesis using False Cons.prems by auto
  qed
qed

fun merge :: "nat list ⇒ nat list ⇒ nat list" where
  "merge [] ys = ys"
| "merge xs [] = xs"
| "merge (x # xs) (y # ys) = (if x ≤ y then x # merge xs (y # ys) else y # merge (x # xs) ys)"

lemma set_merge: "set (merge xs ys) = set xs ∪ set ys"
  by (induction xs ys rule: merge.induct) auto

lemma occs_merge: "occs a (merge xs ys) = occs a xs + occs a ys"
  by (induct xs ys rule: merge.induct) simp_all

lemma ordered_merge:
  assumes "ordered xs" and "ordered ys"
  shows "ordered (merge xs ys)"
  using assms
proof (induction xs ys rule: merge.induct)
  case (3 x xs y ys)
  show ?case
  proof (cases "x ≤ y")
    case True
    with "3.IH"(1) "3.prems" show ?thesis by (auto simp: set_merge)
  next
    case False
    with 3(2-4) show ?thesis by (auto simp: set_merge)
  qed
qed simp_all

lemma ordered_unique: "⟦ordered xs; ordered ys; distinct xs; distinct ys; set xs = set ys⟧ ⟹ xs = ys"
proof (induction xs arbitrary: ys)
  case Nil
  then show ?case by (cases ys) auto
next
  case (Cons x xs)
  then obtain y zs where ys: "ys = y # zs" by (cases ys) auto
  have "x ∈ set ys" "y ∈ set (x # xs)" using Cons.prems(5) ys by auto
  then have "y ≤ x" and "x ≤ y" using Cons.prems(1, 2) unfolding ys by auto
  then have [simp]: "y = x" by (rule antisym)
  from Cons.prems have "set xs = set zs" by (auto simp: ys)
  with Cons show ?case by (simp add: ys)
qed

lemma split_at: "x ∈ set xs ⟹ ∃ys zs. xs = ys @ x # zs ∧ x ∉ set ys"
proof (induction xs)
  case (Cons a xs)
  show ?case
  proof cases
    assume "a = x"
    then have "a # xs = [] @ x # xs ∧ x ∉ set []" by simp
    then show ?thesis by blast
  next
    assume "a ≠ x"
    with Cons obtain ys zs where "xs = ys @ x # zs" "x ∉ set ys" by auto
    with ‹a ≠ x› have "a # xs = (a # ys) @ x # zs ∧ x ∉ set (a # ys)" by auto
    then show ?thesis by blast
  qed
qed simp

lemma halves: "∃ys zs. xs = ys @ zs ∧ (length ys = length zs ∨ length ys = length zs + 1)"
proof -
  let ?k = "(length xs + 1) div 2"
  have "xs = take ?k xs @ drop ?k xs" by simp
  moreover have "length (take ?k xs) = length (drop ?k xs) ∨ length (take ?k xs) = length (drop ?k xs) + 1"
    by simp
  ultimately show ?thesis by blast
qed

lemma "rev (filter P xs) = filter P (rev xs)"
proof (induction xs rule: rev_induct)
  case (snoc x xs)
  then show ?case by simp
qed simp

lemma "length xs = length ys ⟹ map fst (zip xs ys) = xs"
  by (induction xs ys rule: list_induct2) simp_all

datatype 'a tree = Leaf | Node "'a tree" 'a "'a tree"

fun inorder :: "'a tree ⇒ 'a list" where
  "inorder Leaf = []"
| "inorder (Node l a r) = inorder l @ a # inorder r"

fun height :: "'a tree ⇒ nat" where
  "height Leaf = 0"
| "height (Node l _ r) = Suc (max (height l) (height r))"

lemma size_height: "length (inorder t) + 1 ≤ 2 ^ height t"
proof (induction t)
  case (Node l a r)
  define h where "h ≡ max (height l) (height r)"
  have "length (inorder (Node l a r)) + 1 = (length (inorder l) + 1) + (length (inorder r) + 1)" by simp
  also have "… ≤ 2 ^ height l + 2 ^ height r" using Node.IH by (rule add_mono)
  also have "(2::nat) ^ height l ≤ 2 ^ h" by (simp add: h_def)
  also have "(2::nat) ^ height r ≤ 2 ^ h" by (simp add: h_def)
  finally show ?case by (simp add: h_def)
qed simp

fun add :: "int ⇒ int tree ⇒ int tree" where
  "add x Leaf = Node Leaf x Leaf"
| "add x (Node l a r) = (if x < a then Node (add x l) a r else if a < x then Node l a (add x r) else Node l a r)"

lemma "set (inorder (add x t)) = {x} ∪ set (inorder t)"
proof (induction t)
  case (Node l a r)
  show ?case
  proof (cases x a rule: linorder_cases)
    case less with Node show ?thesis by auto
  next
    case equal then show ?thesis by auto
  next
    case greater with Node show ?thesis by auto
  qed
qed simp

end
