theory Nat_Semiring
  imports Nat
begin

text ‹The operations on natural numbers, with just enough of their laws to start linear arithmetic. The
  theories ‹Order›, ‹Ring› and ‹Arith› have the facts that proofs cite.›

section ‹Addition›

instantiation nat :: one
begin

definition One_nat_def [simp]: "1 = Suc 0"

instance ..

end

lemma nat_add_0_right [simp]: "a + 0 = a"
  by (induct a) simp_all

lemma add_Suc_right [simp]: "m + Suc n = Suc (m + n)"
  by (induct m) simp_all

lemma nat_add_assoc: "a + b + c = a + (b + c)"
  by (induct a) simp_all

lemma nat_add_commute: "a + b = b + a"
  by (induct a) simp_all

lemma nat_add_left_commute: "b + (a + c) = a + (b + c)"
  by (induct a) simp_all

lemmas nat_add_ac = nat_add_assoc nat_add_commute nat_add_left_commute

lemma nat_add_self_neq: "m ≠ Suc (m + k)"
  by (induct m) simp_all

section ‹Multiplication›

instantiation nat :: times
begin

primrec times_nat :: "nat ⇒ nat ⇒ nat" where
  mult_0: "0 * n = 0"
| mult_Suc: "Suc m * n = n + m * n"

instance ..

end

lemma mult_0_right [simp]: "m * 0 = 0"
  by (induct m) simp_all

lemma mult_Suc_right [simp]: "m * Suc n = m + m * n"
  by (induct m) (simp_all add: nat_add_left_commute)

lemma add_mult_distrib: "(m + n) * k = m * k + n * k"
  by (induct m) (simp_all add: nat_add_assoc)

lemma add_mult_distrib2: "k * (m + n) = k * m + k * n"
  by (induct m) (simp_all add: nat_add_assoc)

lemma nat_mult_assoc: "a * b * c = a * (b * c)"
  by (induct a) (simp_all add: add_mult_distrib)

lemma nat_mult_commute: "a * b = b * a"
  by (induct a) simp_all

lemma nat_mult_left_commute: "b * (a * c) = a * (b * c)"
  by (induct a) (simp_all add: add_mult_distrib2)

lemmas nat_mult_ac = nat_mult_assoc nat_mult_commute nat_mult_left_commute

section ‹Order›

text ‹One number is at most another if something can be added to reach it.›

instantiation nat :: ord
begin

definition "m ≤ n ⟷ (∃k :: nat. n = m + k)"
definition "m < n ⟷ Suc m ≤ n"

instance ..

end

lemma nat_leI: "n = m + k ⟹ m ≤ n"
  unfolding less_eq_nat_def by (erule exI)

lemma le_Suc_ex: "k ≤ l ⟹ ∃n. l = k + n"
  by (erule less_eq_nat_def [THEN iffD1])

lemma nat_compare: "m = n ∨ (∃k. n = Suc (m + k)) ∨ (∃k. m = Suc (n + k))"
proof (induct m arbitrary: n)
  case (0 n)
  show ?case by (cases n) simp_all
next
  case (Suc m n)
  show ?case by (cases n) (simp, simp only: add_Suc nat.inject, rule Suc)
qed

lemma nat_trichotomy: "a = b ∨ Suc a ≤ b ∨ Suc b ≤ a"
  unfolding less_eq_nat_def add_Suc by (rule nat_compare)

section ‹Subtraction›

text ‹It is truncated: a difference that would be negative is 0.›

instantiation nat :: minus
begin

definition "m - n = (if n ≤ m then SOME k :: nat. m = n + k else 0)"

instance ..

end

lemma nat_minus_cases: "n ≤ m ∧ m = n + (m - n) ∨ ¬ n ≤ m ∧ m - n = 0"
proof (cases "n ≤ m")
  case True
  have "m - n = (SOME k. m = n + k)" unfolding minus_nat_def by (rule if_P [OF True])
  then have "m = n + (m - n)" by (rule ssubst) (rule someI_ex, rule le_Suc_ex [OF True])
  with True show ?thesis by (intro disjI1 conjI)
next
  case False
  then show ?thesis by (simp add: minus_nat_def)
qed

end
