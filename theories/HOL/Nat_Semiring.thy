theory Nat_Semiring
  imports Nat Ordered_Rings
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

section ‹An ordered semiring›

lemma nat_add_cancel: "a + b = a + c ⟷ b = c"
  by (induct a) simp_all

lemma nat_either_above: "(⋀k. m = n + k ⟹ P) ⟹ (⋀k. n = Suc (m + k) ⟹ P) ⟹ P"
  by (metis nat_compare nat_add_0_right add_Suc_right)

lemma nat_not_le_gap: "¬ Suc (m + k) ≤ m"
  by (simp add: less_eq_nat_def nat_add_assoc nat_add_self_neq)

lemma nat_minus_exact: "n + k - n = k" and nat_minus_gap: "m - Suc (m + k) = 0"
  using nat_minus_cases [of n "n + k"] nat_minus_cases [of "Suc (m + k)" m] nat_leI [OF refl, of n k]
  by (simp_all only: nat_add_cancel nat_not_le_gap) metis+

lemma nat_minus_above: "m - (m + k) = 0"
  using nat_minus_exact [of m 0] by (cases k) (simp_all add: nat_minus_gap)

lemma nat_minus_minus: "a - b - c = a - (b + c)"
proof (rule nat_either_above [of a b])
  fix k assume "a = b + k"
  then show ?thesis
    by (rule_tac m = k and n = c in nat_either_above; metis nat_add_assoc nat_minus_exact nat_minus_gap add_Suc_right)
next
  fix k assume "b = Suc (a + k)"
  then show ?thesis using nat_minus_above [of 0 c] by (simp add: nat_minus_gap nat_add_assoc)
qed

instance nat :: comm_semiring_1_cancel
proof
  fix a b c :: nat
  show "a * (b - c) = a * b - a * c"
    by (rule nat_either_above [of b c])
       (simp_all only: add_mult_distrib2 nat_minus_exact nat_minus_above mult_0_right flip: add_Suc_right)
qed (rule nat_add_ac nat_mult_ac nat_minus_exact nat_minus_minus add_mult_distrib | simp)+

instance nat :: linorder
proof
  fix x y z :: nat
  show "x ≤ x" by (rule nat_leI [where k = 0]) simp
  show "x ≤ y ⟹ y ≤ z ⟹ x ≤ z" unfolding less_eq_nat_def by (metis nat_add_assoc)
  show "x ≤ y ∨ y ≤ x" by (metis nat_either_above nat_leI add_Suc_right)
  show "x ≤ y ⟹ y ≤ x ⟹ x = y" by (metis nat_compare nat_not_le_gap)
  show "x < y ⟷ x ≤ y ∧ ¬ y ≤ x"
    unfolding less_nat_def by (metis nat_either_above nat_leI le_Suc_ex nat_not_le_gap add_Suc add_Suc_right)
qed

instance nat :: discrete_linordered_semidom
proof
  fix a b c :: nat
  show "a ≠ 0 ⟹ b ≠ 0 ⟹ a * b ≠ 0" by (cases a; cases b) simp_all
  show "a ≤ b ⟹ c + a ≤ c + b" unfolding less_eq_nat_def by (metis nat_add_assoc)
  show "a < b ⟹ 0 < c ⟹ c * a < c * b"
    unfolding less_nat_def less_eq_nat_def
    by (elim exE, rename_tac i j, rule_tac x = "j + c * i" in exI, simp add: distrib_left add_ac)
  show "0 < (1 :: nat)" by (simp add: less_nat_def)
  show "b ≤ a ⟹ a - b + b = a" by (metis nat_minus_cases nat_add_commute)
  show "a < b ⟷ a + 1 ≤ b" by (simp add: less_nat_def)
qed

end
