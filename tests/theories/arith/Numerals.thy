theory Numerals
  imports Parity GCD
begin

section ‹Evaluation›

lemma "(255::nat) + 1 = 256 ∧ (1::nat) + 1 = 2 ∧ (7::nat) * 0 = 0 ∧ (1023::nat) * 1023 = 1046529" by simp
lemma "(5::nat) - 9 = 0 ∧ (9::nat) - 5 = 4 ∧ (9::nat) - 8 = 1 ∧ 0x1000 - 0b11 = (4093::nat)" by simp
lemma "(5::int) - 9 = - 4 ∧ (- 5::int) * - 9 = 45 ∧ (- 1::int) + 1 = 0 ∧ - (- (3::int)) = 3" by simp
lemma "(7::int) div - 2 = - 4 ∧ (7::int) mod - 2 = - 1 ∧ (- 7::int) div - 2 = 3 ∧ (- 7::int) mod 2 = 1" by simp
lemma "(7::nat) div 0 = 0 ∧ (7::nat) mod 0 = 7 ∧ (3::nat) div 7 = 0 ∧ (7::nat) div 7 = 1" by simp
lemma "(3::nat) ^ 40 = 12157665459056928801 ∧ (- 2::int) ^ 5 = - 32 ∧ (0::nat) ^ 0 = 1" by simp
lemma "(- 1::int) ^ 100000000000000000000001 = - 1 ∧ (2::nat) ^ 2 ^ 3 = 256" by simp
lemma "(2::nat) ^ 521 mod 1000 = 152" by simp
lemma "min 3 (8::nat) = 3 ∧ max (- 3) (- 8::int) = - 3 ∧ ¦- 12::int¦ = 12 ∧ sgn (- 4::int) = - 1" by simp
lemma "nat (- 3) = 0 ∧ nat 12 = 12 ∧ nat 1 = 1 ∧ int 12 = 12" by simp
lemma "even (10::nat) ∧ odd (- 7::int) ∧ (7::nat) dvd 91 ∧ ¬ (7::int) dvd 92" by simp
lemma "gcd 1071 (462::nat) = 21 ∧ gcd (- 12) (18::int) = 6 ∧ coprime 8 (15::nat) ∧ fact 10 = 3628800" by simp
lemma "Suc (Suc 0) = 2 ∧ Suc 9 = 10 ∧ 10 div Suc (Suc 0) = 5 ∧ Suc (Suc (Suc 0)) < 4" by simp

lemma "(255::nat) + 1 = 255" by simp (* error *)
lemma "(- 7::int) div 2 = - 3" by simp (* error *)
lemma "(3::nat) - 5 + 5 = 3" by simp (* error *)

text ‹A power that no numeral can hold is left as it is.›

lemma "0 < (2::nat) ^ 1000000000000" by simp
lemma "(2::nat) ^ 1000000000000 = 0" by simp (* error *)

section ‹Numerals against patterns›

primrec triangle :: "nat ⇒ nat" where
  "triangle 0 = 0"
| "triangle (Suc n) = triangle n + Suc n"

lemma "triangle 1 = 1" by simp
lemma "triangle (n + 1) = triangle n + n + 1" by simp
lemma "triangle (n + 2) = triangle n + 2 * n + 3" by simp
lemma "triangle 9 = 45" by (simp add: numeral_eq_Suc)
lemma "triangle 4 = 10" by (simp add: eval_nat_numeral)
lemma "(case 5 of 0 ⇒ 0 | Suc k ⇒ k) = 4" by simp
lemma "(f ^^ 3) x = f (f (f x))" by (simp add: numeral_eq_Suc)

end
