theory Packages
  imports Main
begin

section ‹In a locale with parameters and assumptions›

locale stride =
  fixes step :: nat and mark :: 'a
  assumes positive: "0 < step"
begin

primrec walk :: "nat ⇒ nat" where
  "walk 0 = 0"
| walk_Suc: "walk (Suc n) = walk n + step"

fun marks :: "'b list ⇒ 'a list" where
  "marks (_ # _ # xs) = mark # marks xs"
| "marks _ = []"

fun ping :: "nat ⇒ nat" and pong :: "nat ⇒ nat" where
  "ping 0 = step"
| "ping (Suc n) = pong n"
| "pong 0 = 0"
| "pong (Suc n) = ping n"

text ‹Its type lacks the type of ‹mark›.›
fun count :: "nat ⇒ nat" where
  "count 0 = length [mark]"
| "count (Suc n) = Suc (count n)"

function down :: "nat ⇒ nat" where
  "down n = (if n < step then 0 else Suc (down (n - step)))"
  by pat_completeness auto
termination by (relation "measure id") (use positive in auto)
declare down.simps [simp del]

function later :: "nat ⇒ nat" where
  "later 0 = step"
| "later (Suc n) = later n"
  by pat_completeness auto

inductive reached :: "nat ⇒ bool" where
  start: "reached 0"
| onward: "reached n ⟹ reached (n + step)"

inductive_set marked :: "('a list × nat) set" where
  "([], 0) ∈ marked"
| "(xs, n) ∈ marked ⟹ (mark # xs, n + step) ∈ marked"

inductive_cases marked_NilE: "([], n) ∈ marked"
inductive_simps marked_Cons: "(x # xs, n) ∈ marked"
fun_cases marks_ConsE: "marks xs = y # ys"

datatype 'b trail = Stop | Go 'b "'b trail"
record place = spot :: nat

primrec extent :: "'b trail ⇒ nat" where
  "extent Stop = 0"
| "extent (Go _ t) = step + extent t"

fun ends :: "'b trail ⇒ place" where
  "ends Stop = ⦇spot = step⦈"
| "ends (Go _ t) = ends t"

lemma "spot (ends t) = step" by (induction t) auto
lemma "extent t = step * size t" by (induction t) auto
lemma walk_reached: "reached (walk n)" by (induction n) (auto intro: reached.intros)
lemma "reached n ⟹ step dvd n" by (induction rule: reached.induct) auto
lemma assumes "reached n" shows "n = 0 ∨ step ≤ n" using assms by cases auto
lemma assumes "(xs, n) ∈ marked" shows "n = step * length xs" using assms by induction auto
lemma "([], n) ∈ marked ⟹ n = 0" by (erule marked_NilE)
lemma "(x # xs, n) ∈ marked ⟹ x = mark" by (auto simp: marked_Cons)
lemma "marks xs = y # ys ⟹ y = mark" by (erule marks_ConsE) simp
lemma "set (marks xs) ⊆ {mark}" by (induction xs rule: marks.induct) auto
lemma "ping n ≤ step" and "pong n ≤ step" by (induction n and n rule: ping_pong.induct) auto
lemma "down n ≤ n"
  by (induction n rule: down.induct) (subst down.simps, use positive in auto)
lemma "count 2 = 3" by eval
lemma "marks [a, b, c] = [mark]" by eval

fun bad where "bad step = 0" (* error: the parameter step is fixed *)
primrec worse where "worse (Suc step) = step" (* error: the parameter step is fixed *)

end

interpretation three: stride 3 "()" by standard simp

context stride
begin
termination later by lexicographic_order
lemma "later n = step" by (induction n rule: later.induct) auto
lemma "¬ reached n" if "0 < n" "n < step" using that by (auto elim: reached.cases)
lemma "reached 1 ⟹ step ≤ 1" by (ind_cases "reached 1") simp

text ‹The interpretation above gets a copy of this, which ‹termination› must not take for the original.›
function again :: "nat ⇒ nat" where "again 0 = step" | "again (Suc n) = again n" by pat_completeness auto
termination by lexicographic_order
lemma "again 1 = step" by simp
end

section ‹Exported and interpreted›

lemma "stride k ⟹ stride.walk k (Suc 0) = k" by (simp add: stride.walk.simps)
lemma "stride k ⟹ stride.marks m [a, b] = [m]" by (simp add: stride.marks.simps)
lemma assumes "stride k" "stride.reached k n" shows "k dvd n"
  using assms by (induction rule: stride.reached.induct) auto
lemma assumes "stride k" "stride.reached k n" shows "n = 0 ∨ k ≤ n"
  using assms by (cases rule: stride.reached.cases) auto

lemma "three.walk n = 3 * n" by (induction n) auto
lemma "length (three.marks xs) ≤ length xs" by (induction xs rule: three.marks.induct) auto
lemma "three.later n = 3" by (induction n rule: three.later.induct) auto
lemma assumes "three.reached n" shows "3 dvd n" using assms by induction auto
lemma "three.walk 4 = 12" and "three.ping 2 = 3" by eval+
inductive_cases three_oneE: "three.reached 1"
lemma "¬ three.reached 1" by (blast elim: three_oneE)

section ‹In an anonymous context›

context
  fixes base :: nat
begin

fun raised :: "nat ⇒ nat" where "raised 0 = 1" | "raised (Suc n) = base * raised n"
inductive power_of :: "nat ⇒ bool" where "power_of 1" | "power_of n ⟹ power_of (base * n)"
private fun hidden :: "nat ⇒ nat" where "hidden 0 = base" | "hidden (Suc n) = hidden n"
private inductive secret :: "nat ⇒ bool" where "secret base"
qualified primrec twice :: "nat ⇒ nat" where "twice 0 = base" | "twice (Suc n) = 2 + twice n"
qualified function thrice :: "nat ⇒ nat" where "thrice n = 3 * n" by auto
qualified termination by lexicographic_order
private datatype token = Token nat
inductive_cases secretE: "secret n"

lemma "hidden n = base" by (induction n rule: hidden.induct) auto
lemma "hidden 2 = base" and "twice 0 = base" by eval+
lemma "size (Token n) = 0" by simp

end

lemma "raised 2 3 = 8" by eval
lemma "power_of b (raised b n)" by (induction n rule: raised.induct) (auto intro: power_of.intros[simplified])
lemma assumes "power_of 1 n" shows "n = 1" using assms by induction auto
lemma "Packages.twice 1 2 = 5" by eval
lemma "Packages.thrice 2 = 6" by (simp add: Packages.thrice.simps)
thm hidden.simps (* error: hidden.simps *)
thm twice.simps (* error: twice.simps *)

section ‹In a class, and at a sort›

class joinable =
  fixes join :: "'a ⇒ 'a ⇒ 'a" and void :: 'a
  assumes join_void: "join x void = x"
begin

primrec repeated :: "nat ⇒ 'a ⇒ 'a" where
  "repeated 0 x = void"
| "repeated (Suc n) x = join x (repeated n x)"

fun joined :: "'a list ⇒ 'a" where
  "joined [] = void"
| "joined [x] = x"
| "joined (x # xs) = join x (joined xs)"

inductive made :: "'a ⇒ 'a ⇒ bool" for x where "made x void" | "made x y ⟹ made x (join x y)"
inductive_cases madeE: "made x y"

lemma joined_Cons: "joined (x # xs) = join x (joined xs)" by (cases xs) (simp_all add: join_void)

end

function absorbed :: "'a::joinable ⇒ nat ⇒ 'a" where
  "absorbed x n = (if join x void = x then x else absorbed x n)"
  by pat_completeness auto
termination by (relation "{}") (auto simp: join_void)

lemma "absorbed x n = x" by (subst absorbed.simps) (simp add: join_void del: absorbed.simps)
lemma "made x (repeated n x)" by (induction n) (auto intro: made.intros)

section ‹In an instantiation›

datatype 'a tree = Leaf | Node "'a tree" 'a "'a tree"

class weighed =
  fixes weight :: "'a ⇒ nat" and light :: "'a ⇒ bool"

instantiation nat :: weighed
begin
definition "weight (n :: nat) = n"
fun light_nat :: "nat ⇒ bool" where "light_nat 0 = True" | "light_nat (Suc _) = False"
instance ..
end

instantiation tree :: (weighed) weighed
begin

primrec weight_tree where
  "weight Leaf = 0"
| "weight (Node l x r) = weight l + weight x + weight r"

inductive light_tree :: "'a tree ⇒ bool" where
  "light_tree Leaf"
| "⟦light_tree l; light x; light_tree r⟧ ⟹ light_tree (Node l x r)"

instance ..
end

instantiation list :: (weighed) weighed
begin

fun weight_list :: "'a list ⇒ nat" where
  "weight_list [] = 0"
| "weight_list (x # xs) = weight x + weight xs"

function light_list :: "'a list ⇒ bool" where
  "light_list [] = True"
| "light_list (x # xs) = (light x ∧ light_list xs)"
  by pat_completeness auto
termination by lexicographic_order

instance ..
end

inductive_cases light_NodeE: "light (Node l x r)"
lemma "light (Node l x r) ⟹ light x" by (erule light_NodeE)
lemma "weight [Node Leaf (2::nat) Leaf, Node Leaf 3 Leaf] = 5" by eval
lemma "weight (xs @ ys) = weight xs + weight ys" by (induction xs rule: weight_list.induct) auto
lemma "light (xs @ ys) ⟹ light ys" by (induction xs rule: light_list.induct) auto

consts depth :: "'a ⇒ nat"

overloading depth_list ≡ "depth :: 'a list ⇒ nat" depth_bool ≡ "depth :: bool ⇒ nat"
begin
fun depth_list :: "'a list ⇒ nat" where "depth_list [] = 1" | "depth_list (x # xs) = depth x + depth_list xs"
primrec depth_bool :: "bool ⇒ nat" where "depth_bool True = 1" | "depth_bool False = 0"
end

lemma "depth [[True], []] = 4" by eval

end
