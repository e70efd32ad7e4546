(* What the simplifier knows about numbers. *)
theory Normal_Forms
  imports Main
begin

lemma "(2::int) ^ 64 - 1 = 18446744073709551615" by simp
lemma "(- 2::int) ^ 7 = - 128 ∧ (- 1::int) ^ 100 = 1" by simp
lemma "(17::int) div (- 5) = - 4 ∧ (17::int) mod (- 5) = - 3 ∧ (5::nat) div 0 = 0" by simp
lemma "¦- 7::int¦ + max 3 (- 4) * min 2 9 = 13" by simp
lemma "nat (- 3) = 0 ∧ nat 12 = 12 ∧ int 7 - 9 = - 2" by simp
lemma "(7::nat) dvd 1001 ∧ ¬ (3::int) dvd 100" by simp
lemma "Suc 99 = 100 ∧ Suc (Suc 0) ^ 3 = 8" by simp
lemma "gcd (12::nat) 18 = 6" by (simp add: gcd_non_0_nat)
lemma "(a::nat) * b * c = a * d ⟹ 0 < a ⟹ b * c = d" by simp
lemma "(a::int) * b = c * a ⟹ a ≠ 0 ⟹ b = c" by simp
lemma "0 < (k::nat) ⟹ k * a < b * k ⟷ a < b" by simp
lemma "0 < (k::nat) ⟹ (a * k * b) div k = a * b" by simp
lemma "(k::nat) dvd a * k * b" by simp
lemma "((a::nat) * k * b) mod k = 0" by simp
lemma "0 < (k::nat) ⟹ (k * a) div (k * b) = a div b" by simp
lemma "(6 * (a::nat)) div 3 = 2 * a" by simp
lemma "(2 * (a::nat) + 1) div 2 = a" by simp
lemma "((a::nat) + 8) mod 4 = a mod 4" by simp
lemma "((a::nat) mod 8) mod 4 = a mod 4" by (simp add: mod_mod_cancel)
lemma "(a::nat) mod 4 < 5" by simp
lemma "(a::nat) div 3 ≤ a" by simp
lemma "(a::nat) < 16 ⟹ a div 4 < 4" by simp
lemma "(r::nat) < k ⟹ (q * k + r) div k = q ∧ (q * k + r) mod k = r" by simp
lemma "(a::nat) - a mod b = b * (a div b)" by (simp add: minus_mod_eq_mult_div)
lemma "b * ((a::int) div b) + c + a mod b = a + c" by simp
lemma "(a::nat) mod n mod n = a mod n" by simp
lemma "Suc n mod 2 = 0 ⟷ n mod 2 = 1" by presburger
lemma "(n::nat) mod 2 ≠ 0 ⟷ n mod 2 = 1" by simp
lemma "even (n::nat) ⟷ n mod 2 = 0" by auto
lemma "even ((n::nat) ^ 2) ⟷ even n" by simp
lemma "even ((a::int) - b) ⟷ even (a + b)" by simp
lemma "odd (n::nat) ⟹ n div 2 * 2 + 1 = n" by simp
lemma "even (n::nat) ⟹ Suc n div 2 = n div 2" by simp
lemma "even (n::nat) ⟹ (- 1::int) ^ n = 1" by simp
lemma "(- 1::int) ^ n * (- 1) ^ n = 1" by (simp flip: power_mult_distrib)
lemma "(0::nat) < 2 ^ n ∧ (1::nat) ≤ 3 ^ n" by simp
lemma "(2::nat) ^ n * 2 = 2 ^ Suc n" by simp
lemma "(2::nat) ^ (n + 2) = 4 * 2 ^ n" by simp
lemma "(2::nat) ^ (n + 3) = 8 * 2 ^ n" by (simp add: power_add)
lemma "(2::nat) ^ Suc n - 2 ^ n = 2 ^ n" by simp
lemma "(2::nat) ^ n - 1 + 2 ^ n = 2 ^ Suc n - 1" by simp
lemma "(2::nat) ^ a = 2 ^ b ⟹ a = b" by simp
lemma "(2::nat) ^ n dvd 2 ^ (n + k)" by (simp add: power_add)
lemma "((x::int) + 1) ^ 3 = x ^ 3 + 3 * x ^ 2 + 3 * x + 1" by (simp add: power3_eq_cube power2_eq_square algebra_simps)
lemma "((x::int) - y) ^ 2 = (y - x) ^ 2" by (simp add: power2_commute)
lemma "(x::int) ^ 2 = 0 ⟹ x = 0" by simp
lemma "(x::int) * x + y * y = 0 ⟹ x = 0" by (simp add: sum_squares_eq_zero_iff)
lemma "- (x::int) * - y = y * x" by simp
lemma "(x::int) - (y - z) = x + z - y" by simp
lemma "- ((x::int) + y) + x = - y" by simp
lemma "(x::int) * 0 + 1 * y - y = 0" by simp
lemma "3 * ((x::int) + 2) - 2 * (x + 3) = x" by simp
lemma "f ((x::int) + y - x) = f y" by simp
lemma "f (Suc n - 1) = f n" by simp
lemma "0 < n ⟹ f (Suc (n - 1)) = f n" by simp
lemma "m ≤ n ⟹ f (m + (n - m)) = f (n::nat)" by simp
lemma "m < n ⟹ f (Suc (n - Suc m)) = f (n - m)" by (simp add: Suc_diff_Suc)
lemma "f (a + b + c - b) = f (a + c::nat)" by simp
lemma "f (2 * n + 2 - 1) = f (Suc (2 * n))" by simp
lemma "f (2 * Suc n) = f (Suc (Suc (2 * n)))" by simp
lemma "f (a * b * c) = f (c * (b * a::nat))" by (simp add: mult_ac)
lemma "f (a * b) = f (b * a::nat)" by (simp add: mult.commute)
lemma "(a::nat) ≤ b ⟹ f (min a b) (max a b) = f a b" by simp
lemma "f (min a a) (max 0 b) = f (a::nat) (b::nat)" by simp
lemma "f (min (Suc a) (Suc b)) = f (Suc (min a b))" by simp
lemma "0 ≤ (x::int) ⟹ f ¦x¦ = f x" by simp
lemma "¦¦x::int¦ - ¦y¦¦ ≤ ¦x - y¦" by arith
lemma "¦x::int¦ < 1 ⟹ x = 0" by simp
lemma "(x::int) ≠ 0 ⟹ 0 < x * x" by (auto simp: zero_less_mult_iff)
lemma "(a::nat) + b = 0 ⟹ f a = f 0" by simp
lemma "(a::nat) ≤ 0 ⟹ f a = f 0" by simp
lemma "¬ 0 < (a::nat) ⟹ f a = f 0" by simp
lemma "(a::nat) < 1 ⟹ f a = f 0" by simp
lemma "(a::nat) ≤ b ⟹ ¬ a < b ⟹ f a = f b" by simp
lemma "(a::nat) ≤ b ⟹ b ≤ a ⟹ f a = f b" by simp
lemma "a < Suc b ⟹ ¬ a < b ⟹ f a = f b" by (simp add: less_Suc_eq)
lemma "(a::nat) ≠ b ⟹ a ≤ b ⟹ (if a < b then x else y) = x" by simp
lemma "(a::int) < b ⟹ (if b ≤ a then x else y) = y" by simp
lemma "∀i≤n. P i ⟹ P (n - k::nat)" by simp
lemma "∃k::nat. n < k" by auto
lemma "∃k::int. k < n" by (simp add: lt_ex)
lemma "∃k. n = 2 * k ∨ n = Suc (2 * k)" by arith
lemma "(a::nat) ≤ b ⟹ ∃d. b = a + d" by arith
lemma "∃x::nat. 3 * x + 1 = 13" by simp
lemma "∀x::nat. x < 2 ⟶ x * x = x" by (auto simp: less_2_cases_iff)
lemma "¬ (∃x::int. 2 * x = 7)" by presburger
lemma "(x::nat) mod 6 = 0 ⟹ x mod 3 = 0" by presburger
lemma "(x::nat) mod 4 = 3 ⟹ odd x" by presburger
lemma "(x::nat) ≤ x * x" by (simp add: le_square)
lemma "1 ≤ (y::nat) ⟹ x ≤ x * y" by simp
lemma "(x::nat) < y ⟹ x * x < y * y" by (simp add: mult_strict_mono)

lemma "(i::nat) < m ⟹ j < n ⟹ i * n + j < m * n"
  by (metis add_less_cancel_left less_le_trans mult_Suc mult_le_mono1 Suc_leI add.commute)

lemma "int n - 1 < int n ∧ 0 ≤ int n" by simp
lemma "int m = int n + 1 ⟹ m = Suc n" by simp
lemma "nat ¦int n¦ = n" by simp
lemma "0 ≤ a ⟹ 0 ≤ b ⟹ nat (a + b) = nat a + nat b" by simp
lemma "int (2 ^ n) = 2 ^ n" by simp
lemma "(case 5::nat of 0 ⇒ a | Suc k ⇒ f k) = f 4" by simp
lemma "(case n + 1 of 0 ⇒ a | Suc k ⇒ f k) = f n" by simp
lemma "(f ^^ 2) x = f (f x)" by (simp add: numeral_2_eq_2)

primrec tri :: "nat ⇒ nat" where "tri 0 = 0" | "tri (Suc n) = Suc n + tri n"
primrec cubes :: "nat ⇒ nat" where "cubes 0 = 0" | "cubes (Suc n) = cubes n + Suc n ^ 3"

lemma "4 * cubes n = (n * (n + 1)) ^ 2" by (induct n) (simp_all add: power2_eq_square power3_eq_cube algebra_simps)
lemma "n ≤ tri n" by (cases n) auto
lemma "m ≤ n ⟹ tri m ≤ tri n" by (induct n) (auto simp: le_Suc_eq)
lemma "tri (m + n) = tri m + tri n + m * n" by (induct n) auto
lemma "tri 1 = 1" by simp

primrec geo :: "int ⇒ nat ⇒ int" where "geo q 0 = 0" | "geo q (Suc n) = geo q n + q ^ n"

lemma "(q - 1) * geo q n = q ^ n - 1" by (induct n) (auto simp: algebra_simps)

primrec fac :: "nat ⇒ nat" where "fac 0 = 1" | "fac (Suc n) = Suc n * fac n"

lemma "0 < fac n" by (induct n) auto
lemma "fac n dvd fac (Suc n)" by simp
lemma "1 ≤ k ⟹ k ≤ n ⟹ k dvd fac n" by (induct n) (auto simp: le_Suc_eq simp del: mult_Suc)

primrec hanoi :: "nat ⇒ nat" where "hanoi 0 = 0" | "hanoi (Suc n) = 2 * hanoi n + 1"

lemma "hanoi n + 1 = 2 ^ n" by (induct n) auto
lemma "(4::nat) ^ n mod 3 = 1" by (induct n) (auto simp: mod_mult_right_eq[symmetric, of 4])
lemma "(3::int) dvd 4 ^ n - 1" by (induct n) (simp, simp, presburger) (* warning: no goal is left *)

end
