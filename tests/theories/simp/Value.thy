(* Evaluation by value and eval. *)
theory Value
  imports Main
begin

fun fib :: "nat ⇒ nat" where
  "fib 0 = 0"
| "fib (Suc 0) = 1"
| "fib (Suc (Suc n)) = fib n + fib (Suc n)"

definition squares :: "nat ⇒ nat list" where
  "squares n = map (λi. let j = i + 1 in j * j) [0..<n]"

definition double :: "nat ⇒ nat" where
  "double n = 2 * n"

datatype 'a tree = Leaf | Node "'a tree" 'a "'a tree"

fun grow :: "nat ⇒ nat tree ⇒ nat tree" where
  "grow x Leaf = Node Leaf x Leaf"
| "grow x (Node l y r) = (if x < y then Node (grow x l) y r else Node l y (grow x r))"

declare grow.simps [simp del]

record point =
  px :: int
  py :: int

inductive small :: "nat ⇒ bool" where
  "small 0"
| "small (Suc n) ⟹ small n"

value "fib 50" (* output: 12586269025 *)
value "Suc (Suc 0)" (* output: 2 :: nat *)
value "3 - 2 :: nat" (* output: 1 :: nat *)
value "squares 4" (* output: [1, 4, 9, 16] *)
value "map double [1, 2]" (* output: [2, 4] *)
value "sort [3, 1, 2] @ take 1 [7, 8] @ replicate 2 0" (* output: [1, 2, 3, 7, 0, 0] *)
value "[5, 6, 7][1 := 0] ! 1" (* output: 0 :: nat *)
value "fold grow [2, 1] Leaf" (* output: Node (Node Leaf 1 Leaf) 2 Leaf *)
value "size (fold grow [2, 1, 5] Leaf)" (* output: 3 :: nat *)
value "rev [a, b, c]" (* output: [c, b, a] *)
value "px (⦇px = 1, py = 2⦈⦇px := - 7 div 2⦈)" (* output: - 4 *)
value "card ({1, 2} ∪ {2, 3 :: nat})" (* output: 3 :: nat *)
value "∀x ∈ {1..4}. fib x < 4" (* output: True *)
value "∑i ≤ 10. i" (* output: 55 *)
value "(double ^^ 10) 1" (* output: 1024 *)
value "sum_list [0..<1000]" (* output: 499500 *)
value "[x * y. x ← [1, 2], y ← [10, 20], x * y ≠ 20]" (* output: [10, 40] *)
value "map_of (zip ''ab'' [1, 2]) CHR ''b''" (* output: Some 2 *)
value "small 3" (* output: small 3 *)

lemma "fib 20 = 6765"
  by eval

lemma "fib 20 = 6766"
  by eval (* error: it evaluates to False *)

definition root :: "nat ⇒ nat" where
  "root n = (SOME k. k = n div 2)"

lemma [code]: "root n = n div 2"
  by (simp add: root_def)

value "root 9" (* output: 4 :: nat *)

end
