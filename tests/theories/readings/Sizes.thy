(* The values of size, and of other functions where their definition is a matter of choice. *)
theory Sizes imports Main begin

section ‹Constructors without recursion all have one size›

datatype plain = Nought | Number nat | Both plain plain
lemma "size Nought = 0" "size (Number n) = 0" "size (Both Nought Nought) = 1" by simp_all

datatype 'v sum_of = Zero | Var 'v | Const nat | Add "'v sum_of" "'v sum_of"
lemma "size Zero = 1" "size (Var v) = 1" "size (Const n) = 1" "size (Add Zero (Var v)) = 3" by simp_all
lemma "size_sum_of f Zero = 1" "size_sum_of f (Var v) = f v + 1" by simp_all
lemma "size (None :: bool option) = 0" by simp (* error *)
lemma "size_option f None = 1" "size (Some x) = 1" "size [x, y] = 2" by simp_all

datatype 'a test = Never | Test "'a ⇒ bool"
lemma "size Never = 1" "size (Test p) = 1" by simp_all

datatype 'a even = Done | Even "'a odd" and 'a odd = Last 'a | Odd "'a even"
lemma "size Done = 1" "size (Even (Odd Done)) = 3" by simp_all

section ‹A container of parameters counts›

datatype 'a queue = Queue "'a list" "nat list"
lemma "size (Queue [x, y] [1, 2, 3]) = 3" by simp
datatype 'a rope = End | Knot "'a option" "'a × nat" "'a rope"
lemma "size End = 0" "size (Knot None (x, n) End) = 3" by simp_all

datatype fork = Fork "fork + nat" | Maybe "fork option"
lemma "size (Fork (Inr n)) = 2" "size (Maybe None) = 2" "size (Fork (Inl (Maybe None))) = 4" by simp_all

record 'a cell = content :: 'a
datatype 'a box = Box "'a cell"
lemma "size_box f (Box c) = 1" by simp

section ‹Termination does not depend on that›

fun unwrap :: "'a option ⇒ nat" where "unwrap (Some x) = unwrap None" | "unwrap None = 0"
fun spin :: "'v sum_of ⇒ nat" where "spin (Var v) = spin Zero" | "spin (Add a b) = spin Zero" | "spin _ = 0"
fun wrap :: "nat option ⇒ nat" where "wrap (Some x) = wrap None" | "wrap None = wrap (Some 0)" (* error *)

section ‹The extremes of an infinite set are all alike›

lemma "⟦infinite A; infinite B⟧ ⟹ Min A = Min (B :: nat set)" by (simp add: Min_nat_def)
lemma "⟦infinite A; infinite B⟧ ⟹ Max A = Min (B :: int set)" by (simp add: Max_int_def Min_int_def)
lemma "Min (UNIV :: nat set) = 0" unfolding Min_nat_def by (rule some_equality) auto (* error *)
lemma "Min {3, 2 :: nat} = 2" "Max {- 3, 2 :: int} = 2" by simp_all

end
