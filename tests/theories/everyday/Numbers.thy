(* Arithmetic and counting, with the facts that people cite. *)
theory Numbers
  imports Main
begin

lemma "(∑i=0..n. i) = n * (n + 1) div (2::nat)" by (induct n) auto
lemma "2 * (∑i≤n. i) = n * (n + 1::nat)" by (induct n) auto
lemma "(∑i<n. 2 * i + 1) = (n::nat)^2" by (induct n) (auto simp: power2_eq_square)
lemma "(∑i<n. (2::nat) ^ i) = 2 ^ n - 1" by (induct n) auto
lemma "6 * (∑i∈{1..n}. i * i) = n * (n + 1) * (2 * n + 1::nat)" by (induct n) (auto simp: algebra_simps)
lemma "(∏i∈{1..3}. i) = (6::nat)" by (simp add: numeral_eq_Suc atLeastAtMostSuc_conv)
lemma "∃k::int. k + 1 = 2" by (rule exI[of _ 1]) simp
lemma "∃k::int. k * k = 9" by (rule_tac x="-3" in exI) simp
lemma "∃k::int. 2 * k = 8" by presburger
lemma "∀n::nat. ∃m. n = 2 * m ∨ n = 2 * m + 1" by presburger
lemma "(n::nat) mod 2 = 0 ∨ n mod 2 = 1" by auto
lemma "(n::nat) mod 3 = 1 ⟹ (n + 2) mod 3 = 0" by presburger
lemma "(a::nat) dvd b ⟹ a dvd c ⟹ a dvd b + c" by simp
lemma "(a::int) dvd b ⟹ b dvd c ⟹ a dvd c" by (rule dvd_trans)
lemma "(a::nat) dvd b ⟹ a dvd b * c" by (auto simp: dvd_def)

lemma "(3::nat) dvd n ^ 3 + 2 * n"
proof (induct n)
  case (Suc n)
  have "Suc n ^ 3 + 2 * Suc n = (n ^ 3 + 2 * n) + 3 * (n * n + n + 1)" by (simp add: power3_eq_cube algebra_simps)
  then show ?case using Suc by (metis dvd_add dvd_triv_left)
qed simp

lemma "even (n * (n + 1::nat))" by simp
lemma "odd (n::nat) ⟹ ∃k. n = 2 * k + 1" by (blast elim: oddE)
lemma "even (n::int) ⟹ 4 dvd n * n" by (auto elim!: evenE)
lemma "0 ≤ (x::int) * x" by simp
lemma "0 ≤ (x::int)⇧2" by simp
lemma "((a::int) + b)⇧2 = a⇧2 + 2 * a * b + b⇧2" by (simp add: power2_sum)
lemma "((a::int) - b) * (a + b) = a^2 - b^2" by (simp add: power2_eq_square ring_distribs)
lemma "((a::int) - b) * (a + b) = a*a - b*b" by algebra
lemma "(a::nat) ≤ b ⟹ a * c ≤ b * c" by simp
lemma "(a::nat) ≤ b ⟹ c ≤ d ⟹ a * c ≤ b * d" by (simp add: mult_le_mono)
lemma "(a::int) ≤ b ⟹ 0 ≤ c ⟹ a * c ≤ b * c" by (simp add: mult_right_mono)
lemma "0 < (a::int) ⟹ 0 < b ⟹ 0 < a * b" by simp
lemma "(n::nat) < 2 ^ n" by (induct n) auto
lemma "(n::nat) ≤ n * n" by (cases n) auto
lemma "(2::nat) ^ (m + n) = 2 ^ m * 2 ^ n" by (simp add: power_add)
lemma "(4::nat) ^ n = 2 ^ (2 * n)" by (simp add: power_mult)
lemma "(m::nat) ≤ n ⟹ (2::nat) ^ m ≤ 2 ^ n" by simp
lemma "(a::nat) div b * b + a mod b = a" by simp
lemma "0 < (b::nat) ⟹ a mod b < b" by simp
lemma "((a::nat) * b + c) mod b = c mod b" by simp
lemma "((a::nat) mod n + b) mod n = (a + b) mod n" by (simp add: mod_add_left_eq)
lemma "((a::int) mod n) * (b mod n) mod n = a * b mod n" by (simp add: mod_simps)
lemma "(i::nat) < n ⟹ Suc i mod n = (if Suc i = n then 0 else Suc i)" by (simp add: mod_Suc)
lemma "0 < (n::nat) ⟹ n div 2 < n" by simp
lemma "(a::nat) div 2 div 2 = a div 4" by simp
lemma "¦(a::int) + b¦ ≤ ¦a¦ + ¦b¦" by (rule abs_triangle_ineq)
lemma "¦(a::int) * b¦ = ¦a¦ * ¦b¦" by (simp add: abs_mult)
lemma "sgn (a::int) * ¦a¦ = a" by (simp add: sgn_if)
lemma "0 ≤ (i::int) ⟹ int (nat i) = i" by simp
lemma "nat (i + 1) ≤ Suc (nat i)" by simp
lemma "int (a * b) = int a * int b" by simp
lemma "b ≤ a ⟹ int (a - b) = int a - int b" by (simp add: of_nat_diff)
lemma "min (a::nat) (max a b) = a" by simp
lemma "max (a::int) b + min a b = a + b" by linarith
lemma "max (max a b) c = max a (max b (c::nat))" by (simp add: max.assoc)
lemma "(n::nat) ≠ 0 ⟹ ∃m. n = Suc m" by (simp add: gr0_conv_Suc)
lemma "(m::nat) < n ⟹ ∃k. n = m + Suc k" by (auto simp: less_iff_Suc_add)
lemma "(i::nat) < Suc n ⟹ i ≠ n ⟹ i < n" by (auto simp: less_Suc_eq)
lemma "∀i<Suc n. P i ⟹ P n ∧ (∀i<n. P i)" by auto
lemma "∀i<n. P i ⟹ P n ⟹ ∀i<Suc n. P i" using less_Suc_eq by auto
lemma "(∀i<3. P i) ⟷ P 0 ∧ P 1 ∧ P (2::nat)" by (auto simp: numeral_3_eq_3 numeral_2_eq_2 less_Suc_eq)
lemma "gcd (12::nat) 18 = 6" by eval
lemma "gcd (a::nat) b dvd a" by simp
lemma "(LEAST n::nat. 3 < n) = 4" by (rule Least_equality) auto
lemma "P (k::nat) ⟹ P (LEAST n. P n)" by (rule LeastI)
lemma "(THE x::nat. x + 1 = 3) = 2" by auto
lemma "(SOME x::nat. x > 3) > 3" by (rule someI[of _ 4]) simp
lemma "fact 3 = (6::nat)" by (simp add: fact_numeral)
lemma "(f ^^ (m + n)) x = (f ^^ m) ((f ^^ n) x)" by (simp add: funpow_add)
lemma "(Suc ^^ n) 0 = n" by (induct n) auto
lemma "(x::nat) * y = 0 ⟷ x = 0 ∨ y = 0" by simp
lemma "(x::nat) * y = 1 ⟹ x = 1" by simp
lemma "(k::nat) * m = k * n ⟹ 0 < k ⟹ m = n" by simp
lemma "((a::nat) - b) * c = a * c - b * c" by (simp add: diff_mult_distrib)
lemma "(a::nat) - b - c = a - (b + c)" by simp
lemma "(x::nat) ≤ y ⟹ y ≤ x ⟹ x = y" by (rule le_antisym)
lemma "(x::int) < y ∨ x = y ∨ y < x" by (rule less_linear)
lemma "(x::int) ≠ y ⟹ x < y ∨ y < x" by (cases x y rule: linorder_cases) auto

lemma "(n::nat) ≥ 4 ⟹ n * n ≤ 2 ^ n"
proof (induction n rule: dec_induct)
  case base show ?case by simp
next
  case (step n)
  have "4 * n ≤ n * n" using step(1) by simp
  then have "Suc n * Suc n ≤ 2 * (n * n)" using step(1) by (simp only: mult_Suc mult_Suc_right)
  also have "… ≤ 2 * 2 ^ n" using step.IH by simp
  finally show ?case by simp
qed

lemma "(i::int) ≥ 0 ⟹ i ≤ i * i"
  by (induct i rule: int_ge_induct) (auto simp: algebra_simps)

lemma "card {1..n} = (n::nat)" by simp
lemma "card {a, b} ≤ 2" by (simp add: card_insert_if)
lemma "finite A ⟹ finite B ⟹ A ∩ B = {} ⟹ card (A ∪ B) = card A + card B" by (simp add: card_Un_disjoint)
lemma "finite A ⟹ card (Pow A) = 2 ^ card A" by (simp add: card_Pow)
lemma "finite B ⟹ A ⊂ B ⟹ card A < card B" by (rule psubset_card_mono)
lemma "finite A ⟹ x ∈ A ⟹ card (A - {x}) = card A - 1" by simp
lemma "finite A ⟹ card (f ` A) ≤ card A" by (induction A rule: finite_induct) (auto simp: card_insert_if)
lemma "finite {x::nat. x < n ∧ P x}" by simp
lemma "finite (A::nat set) ⟹ ∃n. n ∉ A" using ex_new_if_finite infinite_UNIV_nat by blast
lemma "{0..<Suc n} = insert n {0..<n}" by auto
lemma "{1..3::int} = {1,2,3}" by auto
lemma "finite A ⟹ sum (λx. f x + g x) A = sum f A + (sum g A :: int)" by (simp add: sum.distrib)
lemma "(⋀x. x ∈ A ⟹ f x ≤ g x) ⟹ sum f A ≤ (sum g A :: nat)" by (rule sum_mono)
lemma "mono (λx::nat. 2 * x)" by (auto intro: monoI)
lemma "inj (λx::int. x + 3)" by (simp add: inj_def)
lemma "surj (λx::int. x + 3)" by (rule surjI[where f="λx. x - 3"]) simp
lemma "bij f ⟹ inv f (f x) = x" by (simp add: bij_is_inj)
lemma "inj f ⟹ inj g ⟹ inj (f ∘ g)" by (simp add: inj_compose)

end
