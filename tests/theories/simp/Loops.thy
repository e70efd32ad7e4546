(* A simplifier that loops stops by itself and names the rules. *)
theory Loops
  imports Main
begin

consts f :: "nat ⇒ nat"  g :: "nat ⇒ nat"  ok :: "nat ⇒ bool"  weight :: "nat set ⇒ nat"

lemma
  assumes there: "⋀x. f x = g x" and home: "⋀x. g x = f x"
  shows "ok (f 0)"
  by (simp add: there home) (* error: it comes back to *)

lemma
  assumes grow: "⋀x. f x = g (f x)"
  shows "ok (f 0)"
  by (simp add: grow) (* error: grow *)

lemma
  assumes climb: "⋀n. f n = f (Suc n)"
  shows "ok (f k)"
  by (simp add: climb) (* error: climb *)

lemma
  assumes double: "⋀n. f n = f (g n + n)"
  shows "ok (f k)"
  by (simp add: double) (* error: double *)

lemma
  assumes modular: "⋀A B. weight A + weight B = weight (A ∪ B) + weight (A ∩ B)"
  shows "weight (A ∪ B) ≤ weight A + weight B"
  by (simp add: modular) (* error: modular *)

lemma
  assumes count: "⋀n. f n = (if ok n then 0 else f (g n))"
  shows "f k = 1"
  by (simp add: count) (* error: count *)

lemma
  assumes down: "⋀n. f n = (if n = 0 then 0 else Suc (f (n - 1)))"
  shows "f k = k"
  by (simp add: down) (* error: down *)

lemma
  assumes tree: "⋀n. f n = (if ok n then f (g n) else f (Suc n))"
  shows "f k = 1"
  by (simp add: tree) (* error: tree *)

lemma
  assumes count: "⋀n. f n = (if ok n then 0 else f (g n))"
  shows "f k = 1 ⟹ P"
  by (simp add: count split: if_split_asm) (* error: count *)

lemma
  assumes tree: "⋀n. f n = (if ok n then f (g n) else f (Suc n))"
  shows "f k = 1 ⟹ P"
  by (simp add: tree split: if_split_asm) (* error: tree *)

lemma "∀x. f x = g (f (g x)) ⟹ ok (g (f 0))"
  by simp (* error: assumption *)

lemma
  assumes grow: "⋀x. f x = g (f x)"
  shows "ok (f 0)"
  unfolding grow (* error: grow *)
  oops

section ‹What only looks like a loop›

lemma "x = f x ⟹ f (f x) = x"
  by simp

lemma "⟦a = b; b = a; P a⟧ ⟹ P b"
  by simp

lemma "∀x y. h x y = h y x ⟹ h a b = h b a"
  by simp

lemma
  assumes up: "⋀n. ok (g n) ⟹ ok n" and wide: "⋀n. ok (f n) ⟹ ok n"
  shows "ok 0 ∨ True"
  by (simp add: up wide)

lemma
  assumes same: "⋀n. ok n ⟹ ok n"
  shows "ok 0 ∨ True"
  by (simp add: same)

lemma "length (replicate 1000 x @ rev [a, b]) = 1002 ∧ sum_list (replicate 1500 2) = 3000"
  by (simp add: replicate_numeral)

lemma "foldl (λxs x. x # xs) [] (replicate 300 a) = replicate 300 a"
  by (simp add: replicate_numeral)

(* An assumption between numerals is no rewrite rule, so it cannot loop with 1 = Suc 0. *)
lemma "⟦P (1 :: nat); (0 :: nat) = 1⟧ ⟹ Q" by simp

end
