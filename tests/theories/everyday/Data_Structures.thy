(* Sorting, search trees, queues and other functional programs. *)
theory Data_Structures
  imports Main
begin

fun ins :: "nat ⇒ nat list ⇒ nat list" where
  "ins x [] = [x]"
| "ins x (y # ys) = (if x ≤ y then x # y # ys else y # ins x ys)"

fun isort :: "nat list ⇒ nat list" where
  "isort [] = []"
| "isort (x # xs) = ins x (isort xs)"

lemma set_ins [simp]: "set (ins x xs) = insert x (set xs)" by (induct xs) auto
lemma sorted_ins: "sorted (ins x xs) = sorted xs" by (induct xs) auto
lemma sorted_isort: "sorted (isort xs)" by (induct xs) (auto simp: sorted_ins)
lemma count_ins: "count_list (ins x xs) y = count_list (x # xs) y" by (induct xs) auto
lemma ins_insort: "ins x xs = insort x xs" by (induct xs) auto
lemma "isort xs = sort xs" by (induct xs) (auto simp: ins_insort)
lemma "sort [3, 1, 2::int] = [1, 2, 3]" by simp
lemma "sorted (xs :: int list) ⟹ sorted (filter P xs)" by (induct xs) auto
lemma "Max {1, 5, 3::int} = 5" by simp
lemma "finite A ⟹ (x::int) ∈ A ⟹ Min A ≤ x" by simp
lemma "sum_list (ins x xs) = x + sum_list xs" by (induct xs) auto
lemma "sum_list [1, -2, 3::int] = 2" by simp

fun merge :: "int list ⇒ int list ⇒ int list" where
  "merge [] ys = ys"
| "merge xs [] = xs"
| "merge (x # xs) (y # ys) = (if x ≤ y then x # merge xs (y # ys) else y # merge (x # xs) ys)"

lemma set_merge [simp]: "set (merge xs ys) = set xs ∪ set ys"
  by (induction xs ys rule: merge.induct) auto

lemma sorted_merge: "sorted (merge xs ys) ⟷ sorted xs ∧ sorted ys"
  by (induction xs ys rule: merge.induct) auto

fun msort :: "int list ⇒ int list" where
  "msort xs = (let n = length xs in if n ≤ 1 then xs
     else merge (msort (take (n div 2) xs)) (msort (drop (n div 2) xs)))"

declare msort.simps [simp del]

lemma sorted_msort: "sorted (msort xs)"
proof (induction xs rule: msort.induct)
  case (1 xs)
  show ?case
  proof (cases "length xs ≤ 1")
    case True thus ?thesis by (simp add: msort.simps[of xs] sorted01)
  next
    case False thus ?thesis using "1.IH" by (simp add: sorted_merge msort.simps[of xs] Let_def)
  qed
qed

fun qsort :: "nat list ⇒ nat list" where
  "qsort [] = []"
| "qsort (x # xs) = qsort [y ← xs. y < x] @ x # qsort [y ← xs. x ≤ y]"

lemma set_qsort [simp]: "set (qsort xs) = set xs" by (induct xs rule: qsort.induct) auto
lemma "sorted (qsort xs)" by (induct xs rule: qsort.induct) (auto simp: sorted_append)

datatype 'a tree = Leaf | Node "'a tree" 'a "'a tree"

fun inorder :: "'a tree ⇒ 'a list" where
  "inorder Leaf = []" | "inorder (Node l a r) = inorder l @ [a] @ inorder r"

fun mirror :: "'a tree ⇒ 'a tree" where
  "mirror Leaf = Leaf" | "mirror (Node l a r) = Node (mirror r) a (mirror l)"

fun height :: "'a tree ⇒ nat" where
  "height Leaf = 0" | "height (Node l _ r) = max (height l) (height r) + 1"

fun bst :: "int tree ⇒ bool" where
  "bst Leaf = True"
| "bst (Node l a r) = ((∀x∈set_tree l. x < a) ∧ (∀x∈set_tree r. a < x) ∧ bst l ∧ bst r)"

fun tins :: "int ⇒ int tree ⇒ int tree" where
  "tins x Leaf = Node Leaf x Leaf"
| "tins x (Node l a r) = (if x < a then Node (tins x l) a r else if a < x then Node l a (tins x r) else Node l a r)"

fun isin :: "int tree ⇒ int ⇒ bool" where
  "isin Leaf x = False"
| "isin (Node l a r) x = (if x < a then isin l x else if x > a then isin r x else True)"

lemma set_tins: "set_tree (tins x t) = {x} ∪ set_tree t" by (induction t) auto
lemma "bst t ⟹ bst (tins x t)" by (induction t) (auto simp: set_tins)
lemma "bst t ⟹ isin t x ⟷ x ∈ set_tree t" by (induction t) auto
lemma set_inorder [simp]: "set (inorder t) = set_tree t" by (induction t) auto
lemma "bst t ⟹ sorted_wrt (<) (inorder t)" by (induction t) (fastforce simp: sorted_wrt_append)+
lemma "inorder (map_tree f t) = map f (inorder t)" by (induction t) auto
lemma "map_tree f (map_tree g t) = map_tree (f ∘ g) t" by (simp add: tree.map_comp)
lemma "set_tree (map_tree f t) = f ` set_tree t" by (simp add: tree.set_map)
lemma "map_tree (λx. x) t = t" by (simp add: tree.map_ident)
lemma "finite (set_tree t)" by (induction t) auto
lemma "size (mirror t) = size t" by (induction t) auto
lemma "length (inorder t) = size t" by (induction t) auto
lemma "height t ≤ size t" by (induction t) auto
lemma "height (mirror t) = height t" by (induction t) (auto simp: max.commute)
lemma "t ≠ Leaf ⟹ ∃l a r. t = Node l a r" by (cases t) auto
lemma "t ≠ Leaf ⟹ ∃l a r. t = Node l a r" by (metis tree.exhaust)
lemma "Node l a r ≠ l" by simp

lemma size_height: "size t + 1 ≤ 2 ^ height (t :: 'a tree)"
proof (induction t)
  case (Node l a r)
  have "(2::nat) ^ height l ≤ 2 ^ max (height l) (height r)" by simp
  moreover have "(2::nat) ^ height r ≤ 2 ^ max (height l) (height r)" by simp
  ultimately have "size l + size r + 2 ≤ 2 * 2 ^ max (height l) (height r)" using Node.IH by linarith
  then show ?case by simp
qed simp

datatype 'a queue = Queue (front: "'a list") (back: "'a list")

definition contents :: "'a queue ⇒ 'a list" where "contents q = front q @ rev (back q)"

fun enq :: "'a ⇒ 'a queue ⇒ 'a queue" where "enq x (Queue f b) = Queue f (x # b)"

fun deq :: "'a queue ⇒ ('a × 'a queue) option" where
  "deq (Queue [] []) = None"
| "deq (Queue (x # f) b) = Some (x, Queue f b)"
| "deq (Queue [] b) = (case rev b of y # ys ⇒ Some (y, Queue ys []))"

lemma "contents (enq x q) = contents q @ [x]" by (cases q) (simp add: contents_def)

lemma "deq q = None ⟷ contents q = []"
  by (cases q rule: deq.cases) (auto simp: contents_def split: list.splits)

lemma "deq q = Some (x, q') ⟹ contents q = x # contents q'"
  by (induction q rule: deq.induct) (auto simp: contents_def split: list.splits)

lemma "front p = front q ⟹ back p = back q ⟹ p = q" by (simp add: queue.expand)
lemma "Queue (front q) (back q) = q" by simp
lemma "(case q of Queue f b ⇒ length f) = length (front q)" by (simp add: queue.case_eq_if)

datatype 'a rose = Rose 'a "'a rose list"

fun labels :: "'a rose ⇒ 'a list" where "labels (Rose a ts) = a # concat (map labels ts)"
fun reflect :: "'a rose ⇒ 'a rose" where "reflect (Rose a ts) = Rose a (rev (map reflect ts))"

lemma "reflect (reflect t) = t" by (induction t) (simp add: rev_map map_idI)
lemma "set (labels (reflect t)) = set (labels t)" by (induction t) auto

fun ack :: "nat ⇒ nat ⇒ nat" where
  "ack 0 n = Suc n" | "ack (Suc m) 0 = ack m 1" | "ack (Suc m) (Suc n) = ack m (ack (Suc m) n)"

lemma "n < ack m n" by (induct m n rule: ack.induct) simp_all

fun gcd' :: "nat ⇒ nat ⇒ nat" where "gcd' m n = (if n = 0 then m else gcd' n (m mod n))"

declare gcd'.simps [simp del]

lemma "gcd' m 0 = m" by (simp add: gcd'.simps)

function sum_to :: "nat ⇒ nat ⇒ nat" where
  "sum_to i N = (if i > N then 0 else i + sum_to (Suc i) N)"
  by pat_completeness auto
termination by (relation "measure (λ(i, N). N + 1 - i)") auto

fun lookup :: "('k × 'v) list ⇒ 'k ⇒ 'v option" where
  "lookup [] _ = None" | "lookup ((k, v) # ps) q = (if k = q then Some v else lookup ps q)"

lemma "lookup ps k = map_of ps k" by (induction ps k rule: lookup.induct) auto
lemma "lookup ps k = Some v ⟹ (k, v) ∈ set ps" by (induction ps) (auto split: if_splits)
lemma "lookup (ps @ qs) k = (case lookup ps k of None ⇒ lookup qs k | r ⇒ r)" by (induction ps) auto

fun rle :: "'a list ⇒ ('a × nat) list" where
  "rle [] = []"
| "rle (x # xs) = (case rle xs of [] ⇒ [(x, 1)] | (y, n) # r ⇒ if x = y then (y, Suc n) # r else (x, 1) # (y, n) # r)"

definition unrle :: "('a × nat) list ⇒ 'a list" where "unrle ps = concat (map (λ(x, n). replicate n x) ps)"

lemma "unrle (rle xs) = xs" by (induction xs) (auto simp: unrle_def split: list.split)

fun fib :: "nat ⇒ nat" where "fib 0 = 0" | "fib (Suc 0) = 1" | "fib (Suc (Suc n)) = fib (Suc n) + fib n"

lemma "fib 10 = 55" by (simp add: numeral_eq_Suc)
lemma "fib 7 = 13" by (simp add: eval_nat_numeral)
lemma "0 < fib (Suc n)" by (induct n rule: fib.induct) auto

lemma "fib (Suc (n + k)) = fib (Suc k) * fib (Suc n) + fib k * fib n"
  by (induct n rule: fib.induct) (auto simp add: algebra_simps)

primrec prod :: "nat list ⇒ nat" where "prod [] = 1" | "prod (x # xs) = x * prod xs"

lemma "prod (xs @ ys) = prod xs * prod ys" by (induct xs) auto

end
