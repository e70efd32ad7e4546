theory Algorithms
  imports Main
begin

section ‹Merge sort›

fun merge :: "nat list ⇒ nat list ⇒ nat list" where
  "merge [] ys = ys"
| "merge xs [] = xs"
| "merge (x # xs) (y # ys) = (if x ≤ y then x # merge xs (y # ys) else y # merge (x # xs) ys)"

fun msort :: "nat list ⇒ nat list" where
  "msort [] = []"
| "msort [x] = [x]"
| "msort xs = merge (msort (take (length xs div 2) xs)) (msort (drop (length xs div 2) xs))"

lemma set_merge [simp]: "set (merge xs ys) = set xs ∪ set ys"
  by (induction xs ys rule: merge.induct) auto

lemma sorted_merge [simp]: "sorted (merge xs ys) ⟷ sorted xs ∧ sorted ys"
  by (induction xs ys rule: merge.induct) auto

lemma length_merge [simp]: "length (merge xs ys) = length xs + length ys"
  by (induction xs ys rule: merge.induct) auto

theorem "sorted (msort xs)"
  by (induction xs rule: msort.induct) auto

theorem "length (msort xs) = length xs"
  by (induction xs rule: msort.induct) auto

section ‹Quicksort›

fun qsort :: "nat list ⇒ nat list" where
  "qsort [] = []"
| "qsort (p # xs) = qsort (filter (λx. x < p) xs) @ p # qsort (filter (λx. p ≤ x) xs)"

lemma set_qsort [simp]: "set (qsort xs) = set xs"
  by (induction xs rule: qsort.induct) auto

theorem "sorted (qsort xs)"
  by (induction xs rule: qsort.induct) (auto simp: sorted_append)

lemma "qsort [3, 1, 2] = [1, 2, 3]"
  by simp

section ‹Greatest common divisors›

fun euclid :: "nat ⇒ nat ⇒ nat" where
  "euclid m n = (if n = 0 then m else euclid n (m mod n))"

declare euclid.simps [simp del]

lemma euclid_dvd: "euclid m n dvd m ∧ euclid m n dvd n"
proof (induction m n rule: euclid.induct)
  case (1 m n)
  then show ?case by (subst (1 2) euclid.simps) (auto dest: dvd_mod_imp_dvd)
qed

lemma euclid_greatest: "⟦k dvd m; k dvd n⟧ ⟹ k dvd euclid m n"
  by (induction m n rule: euclid.induct) (subst euclid.simps, simp add: dvd_mod)

fun fast_power :: "nat ⇒ nat ⇒ nat" where
  "fast_power b n = (if n = 0 then 1 else (if even n then 1 else b) * fast_power (b * b) (n div 2))"

section ‹Binary search trees›

datatype tree = Leaf | Node tree int tree

fun elements :: "tree ⇒ int set" where
  "elements Leaf = {}"
| "elements (Node l x r) = elements l ∪ {x} ∪ elements r"

fun bst :: "tree ⇒ bool" where
  "bst Leaf ⟷ True"
| "bst (Node l x r) ⟷ bst l ∧ bst r ∧ (∀y ∈ elements l. y < x) ∧ (∀y ∈ elements r. x < y)"

fun ins :: "int ⇒ tree ⇒ tree" where
  "ins a Leaf = Node Leaf a Leaf"
| "ins a (Node l x r) = (if a < x then Node (ins a l) x r else if x < a then Node l x (ins a r) else Node l x r)"

fun isin :: "tree ⇒ int ⇒ bool" where
  "isin Leaf _ = False"
| "isin (Node l x r) a = (if a < x then isin l a else if x < a then isin r a else True)"

fun split_min :: "tree ⇒ int × tree" where (* warning: split_min Leaf *)
  "split_min (Node l x r) = (if l = Leaf then (x, r) else let (m, l') = split_min l in (m, Node l' x r))"

text ‹A rotation keeps the size, so it takes a measure of one's own.›

fun left_depth :: "tree ⇒ nat" where
  "left_depth Leaf = 0"
| "left_depth (Node l _ _) = Suc (left_depth l)"

fun spin :: "tree ⇒ tree" where (* error: cannot prove termination *)
  "spin (Node (Node a x b) y c) = spin (Node a x (Node b y c))"
| "spin t = t"

lemma [measure_function]: "is_measure left_depth"
  by (rule is_measure_trivial)

fun spin :: "tree ⇒ tree" where
  "spin (Node (Node a x b) y c) = spin (Node a x (Node b y c))"
| "spin t = t"

lemma "elements (spin t) = elements t"
  by (induction t rule: spin.induct) auto

lemma elements_ins [simp]: "elements (ins a t) = insert a (elements t)"
  by (induction t) auto

theorem "bst t ⟹ bst (ins a t)"
  by (induction t) auto

theorem "bst t ⟹ isin t a ⟷ a ∈ elements t"
  by (induction t) auto

lemma "⟦split_min t = (m, t'); t ≠ Leaf⟧ ⟹ elements t = insert m (elements t')"
  by (induction t arbitrary: t' rule: split_min.induct) (auto split: if_splits prod.splits)

section ‹Binary search›

function search :: "(nat ⇒ bool) ⇒ nat ⇒ nat ⇒ nat" where
  "search p lo hi =
    (if hi ≤ lo then lo else let mid = (lo + hi) div 2 in if p mid then search p lo mid else search p (mid + 1) hi)"
  by pat_completeness auto
termination by (relation "measure (λ(p, lo, hi). hi - lo)") auto

declare search.simps [simp del]

lemma "lo ≤ hi ⟹ search p lo hi ≤ hi"
proof (induction p lo hi rule: search.induct)
  case (1 p lo hi)
  then show ?case by (subst search.simps) (fastforce simp: Let_def)
qed

end
