theory Normal_Forms
  imports Parity
begin

text ‹Each goal must become exactly the assumption, which is kept from the simplifier.›

lemma assumes "P (x = Suc (Suc y))" shows "P (x + 3 = y + 5)" by (simp (no_asm), fact)
lemma assumes "P (a::nat)" shows "P (b + a + c - (c + b))" by (simp (no_asm), fact)
lemma assumes "P (4 + n)" shows "P (Suc (n + 3))" by (simp (no_asm), fact)
lemma assumes "P (n < 4)" shows "P (Suc n < 5)" by (simp (no_asm), fact)
lemma assumes "P (4 - n)" shows "P (5 - Suc n)" by (simp (no_asm), fact)
lemma assumes "P (4 * x + (y::nat))" shows "P (3 * x + y + x)" by (simp (no_asm), fact)
lemma assumes "P (6 * (x::nat))" shows "P (2 * x * 3)" by (simp (no_asm), fact)
lemma assumes "P (2 * x < 3 * (y::nat))" shows "P (4 * x < 6 * y)" by (simp (no_asm), fact)
lemma assumes "P ((x::nat) = 3)" shows "P (6 = 2 * x)" by (simp (no_asm), fact)
lemma assumes "P ((y::nat) mod 2)" shows "P ((4 * x + y) mod 2)" by (simp (no_asm), fact)
lemma assumes "P (2 * x + (y::nat) div 4)" shows "P ((y + 8 * x) div 4)" by (simp (no_asm), fact)
lemma assumes "P (2::nat)" shows "P (2 + 0)" by (simp (no_asm), fact)
lemma assumes "P (2 * (x::int))" shows "P (x + x)" by (simp (no_asm), fact)
lemma assumes "P (- (b::int))" shows "P (a - (a + b))" by (simp (no_asm), fact)
lemma assumes "P ((x::int) = - 2)" shows "P (x + 3 = 1)" by (simp (no_asm), fact)
lemma assumes "P ((x::int) < y)" shows "P (x - z < y - z)" by (simp (no_asm), fact)

text ‹Where two ways to write a polynomial remain, they are still found equal.›

lemma "f (n + n) = f (2 * n)" by simp
lemma "f (Suc (n + 3)) = f (n + 4)" by simp
lemma "f (Suc (Suc 0)) = f 2" by simp
lemma "P (a * (b + 1::int)) ⟹ P (a + b * a)" by simp
lemma "f (n + n) = f (3 * n)" by simp (* error *)

section ‹Conditions and assumptions›

lemma "i < n ⟹ (if i + 1 ≤ n then a else b) = a" by simp
lemma "⟦i ≤ n; i ≠ n⟧ ⟹ Suc (n - Suc i) = n - i" by simp
lemma "⟦¬ i < n; i ≤ n; P n⟧ ⟹ P i" by simp
lemma "⟦a < b; b < c; c < a + 2⟧ ⟹ Q" by simp
lemma "⟦a < b; b < c; c < a + 3⟧ ⟹ Q" by simp (* error *)

section ‹Rings›

lemma "((a::int) + b) ^ 3 = a ^ 3 + 3 * a ^ 2 * b + 3 * a * b ^ 2 + b ^ 3"
  by (simp add: power2_eq_square power3_eq_cube algebra_simps)
lemma "((a::int) - b) * (a + b) = a * a - b * b" by (simp add: ring_distribs)
lemma "(a::nat) * (b + c) + d * a = a * (d + c + b)" by (simp add: field_simps)
lemma "f ((a::nat) + b + c) (a * (b * c)) = f (c + (b + a)) (c * b * a)" by (simp only: ac_simps)
lemma "((a::int) * a + b * b) * (c * c + d * d) = (a * c - b * d) ^ 2 + (a * d + b * c) ^ 2" by algebra
lemma "((a::nat) - b) * (a + b) + b * b = a * a" by (simp add: algebra_simps) (* error *)

end
