theory Numbers
  imports Main
begin

section ‹Numerals›

lemma "(6 :: 'a::numeral) = numeral (num.Bit0 (num.Bit1 num.One))" by (rule refl)
lemma "(6 :: nat) = numeral (num_bit0 (Num.Bit1 Num.One))" by (rule refl)
lemma "numeral_int num_one = 1" by simp
term "5 :: bool" (* error: no instance bool :: numeral *)
term "5 :: 'a::order" (* error: does not include numeral *)

lemma "(17 :: 'a::numeral) + 1 + 0xFF = 273" by simp
lemma "(3 :: 'a::neg_numeral) - 10 + 2 - - 1 = - 4" by simp
lemma "(12 :: 'a::semiring_numeral) * 12 + 2 ^ 10 = 1168" by simp
lemma "(- 3 :: 'a::ring_1) ^ 3 * 2 - 7 * - 1 = - 47" by simp
lemma "(7 :: 'a::comm_semiring_1_cancel) - 5 = 2" by simp
lemma "(5 :: 'a::linordered_semidom) - 7 = 0" by simp (* error: not finished *)
lemma "(2 :: 'a::numeral) + 2 = 5" by simp (* error: not finished *)

lemma "(2 :: 'a::semiring_char_0) ≠ 0 ∧ (12 :: 'a) ≠ 21" by simp
lemma "(- 2 :: 'a::ring_char_0) ≠ 2 ∧ (- 5 :: 'a) ≠ - 3" by simp
lemma "(2 :: 'a::comm_ring_1) ≠ 0" by simp (* error: simp fails *)
lemma "(2 :: 'a::comm_ring_1) ≠ 0" by linarith (* error: does not follow *)
lemma "(1 :: 'a::idom) ≠ - 1" by simp (* error: not finished *)

lemma "(3 :: 'a::linordered_nonzero_semiring) < 10 ∧ (4 :: 'a) ≤ 4 ∧ ¬ (9 :: 'a) ≤ 8" by simp
lemma "min (- 3) 2 + ¦- 4¦ * sgn 7 = (1 :: 'a::linordered_idom)" by simp
lemma "(3 :: 'a::{comm_ring_1, linorder}) < 10" by simp (* error: simp fails *)

section ‹Conversions›

lemma "of_nat (n + 3) = of_nat n + (3 :: 'a::semiring_1)" by simp
lemma "of_int (2 * z - 7) = 2 * of_int z - (7 :: 'a::ring_1)" by simp
lemma "of_nat m = (of_nat n :: 'a::comm_ring_1) ⟹ m = n" by simp (* error: simp fails *)
lemma "of_nat m - of_nat n + of_nat n = of_nat m ∧ int n = of_nat n" by linarith

term "of_nat n + 1" (* output: int n + 1 *)
term "of_nat n = (of_nat m :: 'a::ring_1)" (* output: (of_nat n::'a::ring_1) = of_nat m *)

section ‹Collecting and cancelling›

lemma "P (4 * x + y) ⟹ P (3 * x + y + (x :: 'a::comm_semiring_1))" by simp
lemma "P (6 * x) ⟹ P (2 * x * (3 :: 'a::comm_semiring_1))" by simp
lemma "P y ⟹ P (x + y + 2 - x - (2 :: 'a::comm_ring_1))" by simp
lemma "x + 3 = y + 8 ⟷ x = y + (5 :: 'a::comm_ring_1)" by simp
lemma "x + 3 = y + 8 ⟷ x = y + (5 :: 'a::comm_semiring_1_cancel)" by simp
lemma "x + 3 = y + 8 ⟷ x = y + (5 :: 'a::comm_semiring_1)" by simp (* error: simp fails *)
lemma "4 * x = 6 * y ⟷ 2 * x = 3 * (y :: 'a::{idom, ring_char_0})" by simp
lemma "4 * x = 6 * y ⟷ 2 * x = 3 * (y :: 'a::idom)" by simp (* error: simp fails *)
lemma "a * b = c * a ⟷ a = 0 ∨ b = (c :: 'a::idom)" by simp

lemma "(x + y) * (x + y) = x * x + 2 * x * y + y * (y :: 'a::comm_semiring_1)" by (simp add: algebra_simps)
lemma "(x - y) ^ 3 = x ^ 3 - 3 * x * y * (x - y) - (y :: 'a::comm_ring_1) ^ 3" by algebra
lemma "(x + y) * (x - y) = x * x - y * (y :: 'a::ring_1)" by (simp add: algebra_simps) (* error: not finished *)
lemma "(x + y) * (x - y) = x * x - y * (y :: 'a::comm_semiring_1_cancel)" by algebra (* error: does not follow *)

section ‹Linear arithmetic›

context
  fixes x y z :: "'a::linordered_idom"
begin

lemma "⟦x < y; 2 * y ≤ z + 1; z < 2 * x - 1⟧ ⟹ False" by linarith
lemma "⟦x + y = 10; x - y = 4⟧ ⟹ x = 7" by linarith
lemma "⟦x ≠ y; x ≤ y⟧ ⟹ 3 * x < 3 * y" by linarith
lemma "¦x + y¦ ≤ ¦x¦ + ¦y¦ ∧ min x y + max x y = x + y" by linarith
lemma "0 ≤ x * x" by linarith
lemma "∃w. x < w" by arith
lemma "⟦x < y; y + 2 < z⟧ ⟹ (if x + 1 < z then a else b) = a" by simp

lemma "x < y ⟹ x + 1 ≤ y" by linarith (* error: counterexample *)
lemma "x < y ⟹ x + 1 ≤ y" by simp (* error: simp fails *)
lemma "2 * x ≠ 1" by arith (* error: x = 1/2 *)
lemma "⟦x ≤ y; y ≤ z⟧ ⟹ x < z" by linarith (* error: counterexample *)

lemma "⟦m < n; x < of_nat m⟧ ⟹ x + 1 < of_nat n" by linarith
lemma "⟦of_nat m < x; x < of_nat n⟧ ⟹ int m + 1 ≤ int n" by linarith
lemma "2 * of_nat m ≠ 2 * of_nat n + (1 :: 'a)" by linarith
lemma "⟦i < j; x ≤ of_int i⟧ ⟹ x + 1 ≤ of_int j" by linarith
lemma "⟦of_nat m < x; x < of_nat n⟧ ⟹ m + 2 ≤ n" by linarith (* error: counterexample *)

end

lemma "⟦b ≤ a; a - b < c⟧ ⟹ a < c + (b :: 'a::linordered_semidom)" by linarith
lemma "0 ≤ (a :: 'a::linordered_semidom)" by linarith (* error: a = -1 *)
lemma "a - b + b = (a :: 'a::linordered_semidom)" by linarith (* error: counterexample *)
lemma "a < b ⟹ a + 1 ≤ (b :: 'a::discrete_linordered_semidom)" by linarith
lemma "⟦(x :: 'a::linordered_idom) < of_nat n; of_nat n + 1 ≤ (y :: 'b::linordered_semidom); 1 ≤ x⟧ ⟹ 3 ≤ y" by linarith

lemma "x < y ⟹ x < (x + y) / 2 ∧ (x + y) / 2 < (y :: 'a::linordered_field)" by linarith
lemma "x / 2 + x / 3 = 5 * x / (6 :: 'a::linordered_field) ∧ (1 :: 'a) / 3 < 1 / 2" by simp
lemma "x / y * y = (x :: 'a::linordered_field)" by linarith (* error: counterexample *)

lemma (in linordered_idom) "⟦0 < a; a + a ≤ b⟧ ⟹ a < b" by linarith

section ‹A ring in which 2 is 0›

datatype bit2 = Even | Odd

instantiation bit2 :: comm_ring_1
begin

definition "0 = Even"
definition "1 = Odd"
definition "a + b = (if a = (b :: bit2) then Even else Odd)"
definition "a - b = a + (b :: bit2)"
definition "- a = (a :: bit2)"
definition "a * b = (if a = Even then Even else b)"

lemmas bit2_defs = zero_bit2_def one_bit2_def plus_bit2_def minus_bit2_def uminus_bit2_def times_bit2_def

instance
proof
  fix a b c :: bit2
  show "a * b * c = a * (b * c)" "a * b = b * a" "1 * a = a" "a + b + c = a + (b + c)" "a + b = b + a" "0 + a = a"
    "- a + a = 0" "a - b = a + - b" "(a + b) * c = a * c + b * c" "0 ≠ (1 :: bit2)"
    by (cases a; cases b; cases c; simp add: bit2_defs)+
qed

end

lemma "(2 :: bit2) = 0" unfolding one_add_one [symmetric] bit2_defs by simp
lemma "(3 :: bit2) * 4 - 5 = 7" by simp
lemma "x + 3 = 5 + y ⟷ x = 2 + (y :: bit2)" by simp
lemma "(2 :: bit2) ≠ 0" by simp (* error: simp fails *)
lemma "2 * x = 2 * y ⟹ x = (y :: bit2)" by simp (* error: simp fails *)

end
