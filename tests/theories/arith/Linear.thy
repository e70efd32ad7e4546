theory Linear
  imports Parity
begin

section ‹Operations›

lemma "(a::nat) - b - c + min (b + c) a = a" by linarith
lemma "¦¦x¦ - ¦y¦¦ ≤ ¦x - (y::int)¦" by linarith
lemma "max a (min b c) = min (max a b) (max a (c::int))" by linarith
lemma "(if a < b then b - a else a - b) = max a b - min a (b::nat)" by linarith
lemma "int (a - b) = max 0 (int a - int b)" by linarith
lemma "nat (x + y) ≤ nat x + nat y" by linarith
lemma "(x::nat) div 2 div 3 = x div 6" by linarith
lemma "(x::int) mod 6 mod 3 = x mod 3" by linarith
lemma "(x::int) div - 3 * 3 ≤ - x" by linarith
lemma "0 < n ⟹ (m::nat) mod n + 1 ≤ n" by linarith
lemma "(a1 - b) + (a2 - b) + (a3 - b) + (a4 - b) + (a5 - b) + (a6 - b) + (a7 - b) + (a8 - b) + (a9 - b) ≤
       a1 + a2 + a3 + a4 + a5 + a6 + a7 + a8 + a9" by linarith

section ‹Integer solutions›

lemma "2 * x + 1 ≠ 2 * (y::int)" by linarith
lemma "⟦3 * x + 5 * y = (7::nat)⟧ ⟹ False" by linarith
lemma "⟦27 ≤ 11 * x + 13 * y; 11 * x + 13 * y ≤ 45; - 10 ≤ 7 * x - 9 * y; 7 * x - 9 * y ≤ (4::int)⟧ ⟹ False"
  by linarith
lemma "⟦4 dvd n; 6 dvd n⟧ ⟹ 12 dvd (n::nat)" by linarith
lemma "⟦(n::nat) mod 3 = 2; n mod 5 = 3; n mod 7 = 2⟧ ⟹ n mod 105 = 23" by linarith
lemma "⟦a < 3; b < 3; c < 3; d < 3; a ≠ b; a ≠ c; a ≠ d; b ≠ c; b ≠ d⟧ ⟹ c = (d::nat)" by linarith

section ‹Products›

lemma "(x::nat) ≤ x * x" by linarith
lemma "⟦(a::int) < 0; b < 0⟧ ⟹ 0 < a * b" by linarith
lemma "(a::nat) * b = 1 ⟹ a = 1" by linarith

section ‹Logic›

lemma "⟦P ⟶ x < y; ¬ P ⟶ x + 1 < y⟧ ⟹ x ≠ (y::nat)" by linarith
lemma "∀x y::int. x < y ⟶ 2 * x + 1 < 2 * y" by linarith
lemma "∃k. n = 4 * k ⟹ even (n::nat)" by linarith
lemma "∃k. n = 2 * k ∨ n = 2 * k + (1::nat)" by presburger
lemma "∀x::int. ∃y. x < y ∧ y < x + 2" by arith
lemma "(∀k. k < n ⟶ k < m) ⟹ n ≤ (m::nat)" by arith
lemma "even n ⟷ (∃k. n = k + (k::int))" by presburger
lemma "∀x::nat. ∃y. x ≤ y ∧ y < x + 4 ∧ y mod 4 = 0" by presburger
lemma "∃k. n = 2 * (k::nat)" by arith (* error: no instances *)

section ‹Failure›

lemma "(a::nat) - b + b = a" by arith (* error: counterexample: a = 0, b = 1 *)
lemma "(x::int) < y ⟹ x + 2 ≤ y" by linarith (* error: counterexample *)
lemma "f x * f y ≤ (f x::int)" by linarith (* error: takes each of these terms as a variable *)
lemma "⟦4 dvd n; 6 dvd n⟧ ⟹ 24 dvd (n::nat)" by linarith (* error: counterexample *)
lemma "P ⟹ Q" by linarith (* error: does not follow *)

lemma "(n::nat) < 2 ⟹ n = 0 ∨ n = Suc 0" by simp arith (* warning: no goal is left *)

section ‹Extending it›

definition clip :: "nat ⇒ nat" where
  "clip a = min a 255"

lemma [arith_rule]: "clip a = x ⟹ x ≤ a ∧ x ≤ 255"
  unfolding clip_def by linarith

lemma "clip a + clip b < 512" by simp

declare le_trans [arith_rule] (* error: has one premise *)

generic_lemma twice: "(x::'a) + x = 2 * x" by linarith+

lemma "f (n + n) (z + z :: int) = f (2 * n :: nat) (2 * z)" by (simp only: twice)

generic_lemma "0 ≤ (x::'a)" by linarith+ (* error *)

end
