theory Int
  imports Power Int_Embedding
begin

section ‹Between natural numbers and integers›

lemma int_Suc: "int (Suc n) = int n + 1"
  by linarith

lemma of_nat_power [simp]: "of_nat (m ^ n) = (of_nat m :: 'a::semiring_1) ^ n"
  and of_int_power [simp]: "of_int (z ^ n) = (of_int z :: 'b::ring_1) ^ n"
  by (induct n) simp_all

lemma numeral_power_eq_of_nat_cancel_iff [simp]: "numeral x ^ n = (of_nat y :: 'a::semiring_char_0) ⟷ numeral x ^ n = y"
  by (metis of_nat_eq_iff of_nat_power of_nat_numeral)

lemma of_nat_of_bool [simp]: "of_nat (of_bool P) = (of_bool P :: 'a::semiring_1)"
  and of_int_of_bool [simp]: "of_int (of_bool P) = (of_bool P :: 'b::ring_1)"
  by simp_all

lemmas int_int_eq = of_nat_eq_iff [where 'a = int] and zle_int = of_nat_le_iff [where 'a = int]
  and int_plus = of_nat_add [where 'a = int]

lemma nat_int [simp]: "nat (int n) = n"
  and int_nat_eq [simp]: "int (nat z) = (if 0 ≤ z then z else 0)"
  and nat_0_le: "0 ≤ z ⟹ int (nat z) = z"
  and nat_le_0 [simp]: "z ≤ 0 ⟹ nat z = 0"
  and nat_0_iff [simp]: "nat z = 0 ⟷ z ≤ 0"
  and zero_less_nat_eq [simp]: "0 < nat z ⟷ 0 < z"
  and zless_nat_conj [simp]: "nat w < nat z ⟷ 0 < z ∧ w < z"
  and nat_mono: "w ≤ z ⟹ nat w ≤ nat z"
  and nat_le_eq_zle: "0 < w ∨ 0 ≤ z ⟹ nat w ≤ nat z ⟷ w ≤ z"
  and nat_eq_iff: "nat w = m ⟷ (if 0 ≤ w then w = int m else m = 0)"
  and eq_nat_nat_iff: "⟦0 ≤ z; 0 ≤ z'⟧ ⟹ nat z = nat z' ⟷ z = z'"
  and nat_less_iff: "0 ≤ w ⟹ nat w < m ⟷ w < int m"
  and nat_le_iff: "nat z ≤ n ⟷ z ≤ int n"
  and le_nat_iff: "0 ≤ z ⟹ n ≤ nat z ⟷ int n ≤ z"
  and zless_nat_eq_int_zless: "m < nat z ⟷ int m < z"
  and nat_add_distrib: "⟦0 ≤ z; 0 ≤ z'⟧ ⟹ nat (z + z') = nat z + nat z'"
  and nat_diff_distrib: "⟦0 ≤ z'; z' ≤ z⟧ ⟹ nat (z - z') = nat z - nat z'"
  and Suc_nat_eq_nat_zadd1: "0 ≤ z ⟹ Suc (nat z) = nat (1 + z)"
  by linarith+

lemma nat_mult_distrib: "0 ≤ z ⟹ nat (z * z') = nat z * nat z'"
  by (cases "0 ≤ z'") (simp_all flip: int_int_eq add: mult_nonneg_nonpos)

lemma nat_mono_iff: "0 < z ⟹ nat w < nat z ⟷ w < z"
  and negative_zle: "- int n ≤ int m"
  and negative_zless: "- int (Suc n) < int m"
  by linarith+

lemma nat_power_eq: "0 ≤ z ⟹ nat (z ^ n) = nat z ^ n"
  by (simp flip: int_int_eq)

lemma nat_eq_numeral_power_cancel_iff: "nat y = numeral x ^ n ⟷ y = numeral x ^ n"
  using of_nat_power [of "numeral x" n, where 'a = int] unfolding of_nat_numeral by linarith

section ‹The integers are discrete›

lemma zless_imp_add1_zle: "w < z ⟹ w + 1 ≤ (z::int)"
  and add1_zle_eq: "w + 1 ≤ z ⟷ w < z"
  and zle_add1_eq_le [simp]: "w < z + 1 ⟷ w ≤ z"
  and zle_diff1_eq [simp]: "w ≤ z - 1 ⟷ w < z"
  and zless_add1_eq: "w < z + 1 ⟷ w < z ∨ w = z"
  and int_one_le_iff_zero_less: "1 ≤ z ⟷ 0 < z"
  and zabs_less_one_iff [simp]: "¦z¦ < 1 ⟷ z = 0"
  by linarith+

lemma zle_iff_zadd: "w ≤ z ⟷ (∃n. z = w + int n)"
  and zless_iff_Suc_zadd: "w < z ⟷ (∃n. z = w + int (Suc n))"
  and zero_le_imp_eq_int: "0 ≤ z ⟹ ∃n. z = int n"
  by arith+

section ‹Cases and induction›

lemma nonneg_int_cases: "⟦0 ≤ k; ⋀n. k = int n ⟹ P⟧ ⟹ P"
  and pos_int_cases: "⟦0 < k; ⋀n. ⟦k = int n; 0 < n⟧ ⟹ P⟧ ⟹ P"
  and int_cases2 [case_names nonneg nonpos]: "⟦⋀n. z = int n ⟹ P; ⋀n. z = - int n ⟹ P⟧ ⟹ P"
  and int_cases [case_names nonneg neg, cases type: int]:
    "⟦⋀n. z = int n ⟹ P; ⋀n. z = - int (Suc n) ⟹ P⟧ ⟹ P"
  by arith+

lemma int_of_nat_induct [case_names nonneg neg, induct type: int]:
  "⟦⋀n. P (int n); ⋀n. P (- int (Suc n))⟧ ⟹ P z"
  by (rule int_cases [of z]) blast+

lemma int_ge_induct [consumes 1, case_names base step]:
  assumes "k ≤ i" and base: "P k" and step: "⋀i::int. ⟦k ≤ i; P i⟧ ⟹ P (i + 1)"
  shows "P i"
proof -
  have "P (k + int n)" for n
    by (induct n) (simp add: base, unfold int_Suc add.assoc [symmetric], rule step, simp)
  with assms(1) show ?thesis unfolding zle_iff_zadd by blast
qed

lemma nonneg_eq_int: "⟦0 ≤ z; ⋀m. z = int m ⟹ P⟧ ⟹ P"
  by (drule meta_spec [of _ "nat z"]) simp

lemma zdiff_int: "n ≤ m ⟹ int m - int n = int (m - n)"
  by linarith

lemma int_le_induct [consumes 1, case_names base step]:
  assumes "i ≤ k" and base: "P k" and step: "⋀i::int. ⟦i ≤ k; P i⟧ ⟹ P (i - 1)"
  shows "P i"
proof -
  have "P (k - int n)" for n
    by (induct n) (simp add: base, unfold int_Suc diff_diff_eq [symmetric], rule step, simp)
  from this [of "nat (k - i)"] assms(1) show ?thesis by simp
qed

lemma int_induct [case_names base step1 step2]:
  "⟦P k; ⋀i::int. ⟦k ≤ i; P i⟧ ⟹ P (i + 1); ⋀i. ⟦i ≤ k; P i⟧ ⟹ P (i - 1)⟧ ⟹ P i"
  by (rule le_cases(2) [of k i]) (erule (2) int_ge_induct, erule (2) int_le_induct)

end
