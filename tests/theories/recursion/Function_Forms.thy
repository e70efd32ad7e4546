theory Function_Forms
  imports Main
begin

section ‹Patterns›

fun sep :: "'a ⇒ 'a list ⇒ 'a list" where
  "sep a (x # y # zs) = x # a # sep a (y # zs)"
| "sep a xs = xs"

thm sep.simps(3) (* output: sep ?a [?v] = [?v] *)
thm sep.induct (* output: a (y # zs) ⟹ ?P a (x # y # zs) *)

lemma "map f (sep a xs) = sep (f a) (map f xs)"
proof (induction a xs rule: sep.induct)
  case (1 a x y zs)
  then show ?case by simp
next
  case ("2_1" a)
  show ?case by simp
next
  case ("2_2" a v)
  show ?case by simp
qed

lemma "sep a xs = [] ⟹ xs = []"
  by (erule sep.elims) auto

lemma "length xs ≤ length (sep a xs) ∨ 2 ≤ length xs"
  by (cases "(a, xs)" rule: sep.cases) auto

fun_cases sep_singleE: "sep a xs = [z]"

lemma "sep a xs = [z] ⟹ xs = [z]"
  by (erule sep_singleE)

fun fib :: "nat ⇒ nat" where
  "fib 0 = 0"
| "fib 1 = 1"
| step: "fib (Suc (Suc n)) = fib (Suc n) + fib n"

lemma "fib 1 = 1 ∧ fib (Suc (Suc (Suc 0))) = 2"
  by simp

fun berry :: "bool ⇒ bool ⇒ bool ⇒ nat" where
  "berry True False _ = 1"
| "berry False _ True = 2"
| "berry _ True False = 3"
| "berry _ _ _ = 0"

lemma "berry x True False = 3"
  by (cases x) simp_all

fun first :: "'a list ⇒ 'a" where "first (x # _) = x" (* warning: first [] *)

fun shadowed :: "nat ⇒ nat" where
  "shadowed n = n"
| "shadowed 0 = 1" (* warning: never used *)

fun ascending :: "nat list ⇒ bool" where
  "ascending (x # y # zs) ⟷ x ≤ y ∧ ascending (y # zs)"
| "ascending _ ⟷ True"

lemma "¬ ascending xs ⟹ 2 ≤ length xs"
  by (erule ascending.elims(3)) simp

fun (* no type *) swap_all where "swap_all [] = []" | "swap_all ((a, b) # r) = (b, a) # swap_all r"

fun append' :: "'a list ⇒ 'a list ⇒ 'a list" (infixr "+++" 65) where
  "[] +++ ys = ys"
| [simp del]: "(x # xs) +++ ys = x # xs +++ ys"

lemma "[x] +++ ys = x # ys" by simp (* error *)

section ‹Where calls may stand›

fun count_down :: "nat ⇒ nat list" where
  "count_down n = (if n = 0 then [] else n # count_down (n - 1))"

thm count_down.induct (* output: n ≠ 0 ⟹ ?P (n - 1) *)

fun digits :: "nat ⇒ nat list" where
  "digits n = (let q = n div 10 in if n < 10 then [n] else digits q @ [n mod 10])"

fun drop_zeros :: "nat list ⇒ nat list" where
  "drop_zeros xs = (case xs of 0 # rest ⇒ drop_zeros rest | _ ⇒ xs)"

datatype 'a rose = Rose 'a "'a rose list"

fun flip :: "'a rose ⇒ 'a rose" where "flip (Rose a ts) = Rose a (rev (map flip ts))"

lemma "flip (flip t) = t"
  by (induction t rule: flip.induct) (simp add: rev_map[symmetric] map_idI)

fun labels :: "'a rose ⇒ 'a set" where "labels (Rose a ts) = insert a (⋃t ∈ set ts. labels t)"
fun all_labels :: "('a ⇒ bool) ⇒ 'a rose ⇒ bool" where
  "all_labels P (Rose a ts) ⟷ P a ∧ (∀t ∈ set ts. all_labels P t)"

lemma "all_labels P t ⟷ (∀a ∈ labels t. P a)"
  by (induction P t rule: all_labels.induct) auto

fun iterate :: "nat ⇒ ('a ⇒ 'a) ⇒ 'a ⇒ 'a" where
  "iterate 0 f = id"
| "iterate (Suc n) f = f ∘ iterate n f"

section ‹Orders›

fun ack :: "nat ⇒ nat ⇒ nat" where
  "ack 0 n = Suc n"
| "ack (Suc m) 0 = ack m 1"
| "ack (Suc m) (Suc n) = ack m (ack (Suc m) n)"

lemma "n < ack m n"
  by (induction m n rule: ack.induct) simp_all

fun to_zero :: "int ⇒ nat" where
  "to_zero i = (if i = 0 then 0 else Suc (to_zero (if 0 < i then i - 1 else i + 1)))"

fun interleave :: "'a list ⇒ 'a list ⇒ 'a list" where
  "interleave [] ys = ys"
| "interleave (x # xs) ys = x # interleave ys xs"

fun is_even :: "nat ⇒ bool" and is_odd :: "nat ⇒ bool" where
  "is_even 0 = True"
| "is_odd 0 = False"
| "is_even (Suc n) = is_odd n"
| "is_odd (Suc n) = is_even n"

lemma "is_even n = even n" and "is_odd n = odd n"
  by (induction n and n rule: is_even_is_odd.induct) auto

lemma "is_odd n ⟹ n ≠ 0"
  by (cases n rule: is_odd.cases) auto

fun weight :: "'a rose ⇒ nat" and weights :: "'a rose list ⇒ nat list" where
  "weight (Rose _ ts) = Suc (length (weights ts))"
| "weights [] = []"
| "weights (t # ts) = weight t # weights ts"

section ‹Proofs by hand›

function sum_up :: "nat ⇒ nat ⇒ nat" where
  "sum_up i n = (if i > n then 0 else i + sum_up (Suc i) n)"
  by pat_completeness auto
termination by (relation "measure (λ(i, n). n + 1 - i)") auto

lemma "sum_up 1 0 = 0"
  by simp

function (sequential) zip_longest :: "'a list ⇒ 'a list ⇒ 'a list" where
  "zip_longest (x # xs) (y # ys) = x # y # zip_longest xs ys"
| "zip_longest xs ys = xs @ ys"
  by pat_completeness auto
termination zip_longest by lexicographic_order

function euclid :: "nat ⇒ nat ⇒ nat" where
  "euclid x 0 = x"
| "euclid 0 y = y"
| "x < y ⟹ euclid (Suc x) (Suc y) = euclid (Suc x) (y - x)"
| "¬ x < y ⟹ euclid (Suc x) (Suc y) = euclid (x - y) (Suc y)"
  by (case_tac x, case_tac a; case_tac b; blast) auto
termination by lexicographic_order

lemma "euclid (Suc 0) (Suc 0) = Suc 0"
  by simp

function parity :: "nat ⇒ bool" where
  "parity (2 * n) = True"
| "parity (2 * n + 1) = False"
  by atomize_elim arith+
termination by (relation "{}") simp

function sweep :: "nat ⇒ nat ⇒ nat" where
  "sweep i n = (if i > n then (if n = 0 then 0 else sweep 0 (n - 1)) else i + sweep (Suc i) n)"
  by auto
termination by (relation "measures [λ(i, n). n, λ(i, n). n + 1 - i]") auto

function f91 :: "nat ⇒ nat" where
  "f91 n = (if 100 < n then n - 10 else f91 (f91 (n + 11)))"
  by pat_completeness auto

lemma f91_estimate: "f91_dom n ⟹ n < f91 n + 11"
  by (induction pred: f91_dom) (auto simp: f91.psimps)

termination by (relation "measure (λn. 101 - n)") (auto dest: f91_estimate)

section ‹What is refused›

fun loop :: "nat ⇒ nat" where "loop n = Suc (loop n)" (* error: no argument is known to decrease *)
fun grow :: "nat list ⇒ nat" where "grow [] = 0" | "grow (x # xs) = grow xs + grow (x # x # xs)" (* error: grow (x # x # xs) *)
fun seesaw :: "nat ⇒ nat ⇒ nat" where "seesaw (Suc a) (Suc b) = seesaw a (b + 2) + seesaw (a + 2) b" | "seesaw _ _ = 0" (* error: may increase at another *)
fun stray :: "nat ⇒ nat" where "stray n = n + k" (* error: only on the right *)
fun vague :: "nat ⇒ bool" where "vague n = (∀x y :: 'a. x = y)" (* error: lacks the type variable *)
fun same :: "nat ⇒ nat ⇒ bool" where "same n n = True" (* error: occurs twice *)
fun halve :: "nat ⇒ nat" where "halve (n + n) = n" (* error: is neither *)
fun guarded :: "nat ⇒ nat" where "0 < n ⟹ guarded n = 1" (* error: cannot have a condition *)
fun uneven :: "nat ⇒ nat ⇒ nat" where "uneven 0 n = n" | "uneven (Suc m) = id" (* error: arguments in an earlier *)
fun inside :: "nat ⇒ nat" where "inside (inside n) = n" (* error: only stand on the right *)
fun constant :: nat where "constant = 1" (* error: needs an argument *)

function clash :: "nat ⇒ nat" where "clash 0 = 0" | "clash n = 1"
  by pat_completeness auto (* error *)

function gap :: "nat ⇒ nat" where "gap 0 = 0" | "gap (Suc 0) = 1"
  by pat_completeness auto (* error: no pattern matches Suc (Suc *)

function forever :: "nat ⇒ nat" where "forever n = Suc (forever (Suc n))"
  by pat_completeness auto

lemma "forever n = Suc (forever (Suc n))" by (rule forever.psimps) (* error *)

termination by (relation "measure id") auto (* error *)

end
