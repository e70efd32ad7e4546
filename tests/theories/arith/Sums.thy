theory Sums
  imports Main
begin

text ‹Closed forms and bounds, by induction.›

primrec sum_to :: "(nat ⇒ nat) ⇒ nat ⇒ nat" where
  "sum_to f 0 = 0"
| "sum_to f (Suc n) = sum_to f n + f (Suc n)"

lemma "2 * sum_to (λi. i) n = n * (n + 1)" by (induct n) auto
lemma "sum_to (λi. i) n = n * (n + 1) div 2" by (induct n) auto
lemma "6 * sum_to (λi. i ^ 2) n = n * (n + 1) * (2 * n + 1)"
  by (induct n) (auto simp: power2_eq_square algebra_simps)
lemma "4 * sum_to (λi. i ^ 3) n = (n * (n + 1))²"
  by (induct n) (simp_all add: power2_eq_square power3_eq_cube algebra_simps)
lemma "sum_to (λi. 2 * i - 1) n = n * n" by (induct n) auto
lemma "sum_to (λi. 2 ^ i) n = 2 ^ Suc n - 2" by (induct n) auto
lemma "sum_to (λi. f i + g i) n = sum_to f n + sum_to g n" by (induct n) auto
lemma "sum_to (λi. c * f i) n = c * sum_to f n" by (induct n) (auto simp: algebra_simps)
lemma assumes "⋀i. f i ≤ b" shows "sum_to f n ≤ n * b"
proof (induct n)
  case (Suc n)
  with assms [of "Suc n"] show ?case by simp
qed simp
lemma "m ≤ n ⟹ sum_to f m ≤ sum_to f n" by (induct n) (auto simp: le_Suc_eq)

primrec geometric :: "int ⇒ nat ⇒ int" where
  "geometric q 0 = 0"
| "geometric q (Suc n) = geometric q n + q ^ n"

lemma "(q - 1) * geometric q n = q ^ n - 1" by (induct n) (auto simp: algebra_simps)
lemma "geometric (- 1) n = (if even n then 0 else 1)" by (induct n) auto

lemma "even (n * (n + 1))" by simp
lemma "3 dvd (n::nat) ^ 3 + 2 * n" by (induct n) (auto simp: power3_eq_cube algebra_simps)
lemma "(3::int) dvd 4 ^ n - 1" by (induct n) (simp_all, presburger?) (* warning: no goal is left *)
lemma "4 ≤ n ⟹ n * n ≤ 2 ^ n"
proof (induct n rule: dec_induct)
  case (step k)
  then have "4 * k ≤ k * k" by simp
  with step show ?case unfolding power_Suc by linarith
qed simp
lemma "2 ^ n ≤ fact (Suc n)" by (induct n) auto

lemma "8 ≤ n ⟹ ∃a b. n = 3 * a + 5 * b"
proof (induct n rule: less_induct)
  case (less n)
  show ?case
  proof (cases "n < 11")
    case True
    with less.prems have "n = 3 * 1 + 5 * 1 ∨ n = 3 * 3 + 5 * 0 ∨ n = 3 * 0 + 5 * 2" by arith
    then show ?thesis by blast
  next
    case False
    then obtain a b where "n - 3 = 3 * a + 5 * b" using less.hyps [of "n - 3"] by force
    with False have "n = 3 * (a + 1) + 5 * b" by simp
    then show ?thesis by blast
  qed
qed

lemma "0 ≤ (a::int) ^ 2 - 2 * a * b + b ^ 2" using zero_le_square [of "a - b"] by linarith
lemma assumes "a ≤ b + c" and "c < (d::int)" shows "a < b + d"
proof -
  note assms(1)
  also note assms(2)
  finally show ?thesis by simp
qed

lemma "(LEAST n. 10 < n * 3) = 4" by (rule Least_equality) auto
lemma "((λx. x + 2) ^^ n) 0 = 2 * n" by (induct n) auto
lemma "∃x::int. x + 3 = 1" by (rule_tac x = "- 2" in exI) simp
lemma "∃x::int. x + 3 = 4" by (rule_tac x = 1 in exI) simp
lemma "(a::int) + 1 = 1 + a" by (rule add.commute [of _ 1])
lemma "∃m::nat. n < m" by auto
lemma "∃m::nat. n < m" by presburger
lemma "∀i<3. i * i < (5::nat)" by (auto simp: numeral_eq_Suc less_Suc_eq)

lemma "sum_to (λi. i) n = n * n" by (induct n) auto (* error *)

end
