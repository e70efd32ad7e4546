theory Int_Ring
  imports Numeral Product_Type
begin

text ‹The integers, as an ordered ring.›

section ‹Integers as differences›

text ‹An integer is a positive and a negative part, one of which is 0.›

typedef int = "{p :: nat × nat. fst p = 0 ∨ snd p = 0}"
  by (rule exI [of _ "(0, 0)"]) simp

definition int_diff :: "nat ⇒ nat ⇒ int" where
  "int_diff m n = Abs_int (m - n, n - m)"

text ‹‹nat z› is the positive part: ‹z› itself, or 0 if that is negative.›

definition nat :: "int ⇒ nat" where
  "nat z = fst (Rep_int z)"

definition int_neg :: "int ⇒ nat" where
  "int_neg z = snd (Rep_int z)"

lemma Rep_int_diff: "Rep_int (int_diff m n) = (m - n, n - m)"
  unfolding int_diff_def by (rule Abs_int_inverse) (unfold mem_Collect_eq fst_conv snd_conv, linarith)

lemma int_diff_parts: "nat (int_diff m n) = m - n" "int_neg (int_diff m n) = n - m"
  by (simp_all only: nat_def int_neg_def Rep_int_diff fst_conv snd_conv)

lemma int_diff_eq: "int_diff a b = int_diff c d ⟷ a + d = c + b"
  unfolding Rep_int_inject [symmetric] Rep_int_diff prod.inject by linarith

lemma int_diff_of_parts: "z = int_diff (nat z) (int_neg z)"
  using Rep_int [of z]
  unfolding Rep_int_inject [symmetric] Rep_int_diff nat_def int_neg_def prod_eq_iff
  unfolding mem_Collect_eq fst_conv snd_conv by linarith

lemma int_diff_exhaust [cases type: int]: "(⋀m n. z = int_diff m n ⟹ P) ⟹ P"
  using int_diff_of_parts [of z] by blast

section ‹Operations›

instantiation int :: "{zero, one, plus, uminus, minus, times, ord, abs, sgn}"
begin

definition int_diff_zero: "0 = int_diff 0 0"
definition int_diff_one: "1 = int_diff 1 0"
definition "a + b = int_diff (nat a + nat b) (int_neg a + int_neg b)"
definition "- a = int_diff (int_neg a) (nat a)"
definition "a - b = a + - (b :: int)"
definition "a * b = int_diff (nat a * nat b + int_neg a * int_neg b) (nat a * int_neg b + int_neg a * nat b)"
definition "a ≤ b ⟷ nat a + int_neg b ≤ nat b + int_neg a"
definition "a < b ⟷ ¬ b ≤ (a :: int)"
definition zabs_def: "¦a :: int¦ = (if a < 0 then - a else a)"
definition zsgn_def: "sgn (a :: int) = (if a = 0 then 0 else if 0 < a then 1 else - 1)"

instance ..

end

lemma int_diff_plus: "int_diff a b + int_diff c d = int_diff (a + c) (b + d)"
  and int_diff_uminus: "- int_diff a b = int_diff b a"
  and int_diff_le: "int_diff a b ≤ int_diff c d ⟷ a + d ≤ c + b"
  unfolding plus_int_def uminus_int_def less_eq_int_def int_diff_parts int_diff_eq by linarith+

lemma int_diff_times: "int_diff a b * int_diff c d = int_diff (a * c + b * d) (a * d + b * c)"
proof -
  have scaled: "k * (m - n) + k * n = k * (n - m) + k * m" for k m n :: nat
    by (unfold add_mult_distrib2 [symmetric], rule arg_cong [where f = "λx. k * x"], linarith)
  show ?thesis
    unfolding times_int_def int_diff_parts int_diff_eq
    using scaled [of "c - d" a b] scaled [of "d - c" a b] scaled [of a c d] scaled [of b c d] by linarith
qed

lemmas int_operations = int_diff_plus int_diff_uminus int_diff_times int_diff_le int_diff_eq int_diff_parts
  minus_int_def less_int_def int_diff_zero int_diff_one

text ‹So every law of the integers comes down to one of the natural numbers.›

lemma int_add_ac: "(a::int) + b + c = a + (b + c)" "a + b = b + a" "b + (a + c) = a + (b + c)"
  and int_mult_ac: "a * b * c = a * (b * c)" "a * b = b * a" "b * (a * c) = a * (b * c)"
  and int_distrib: "(a + b) * c = a * c + b * c" "c * (a + b) = c * a + c * b"
  by (cases a; cases b; cases c; hypsubst; unfold int_operations; linarith)+

instance int :: comm_ring_1
proof
  fix a b :: int
  show "1 * a = a" "0 + a = a" "- a + a = 0" by (cases a; hypsubst; unfold int_operations; linarith)+
  show "0 ≠ (1 :: int)" unfolding int_operations by linarith
qed (rule int_add_ac int_mult_ac int_distrib minus_int_def)+

lemma int_less_gap: "a < b ⟹ ∃n. b = a + int_diff (Suc n) 0"
  by (cases a; cases b; hypsubst; unfold int_operations; arith)

instance int :: linordered_idom
proof
  fix a b c :: int
  show "a < b ⟷ a ≤ b ∧ ¬ b ≤ a" "a ≤ a" "a ≤ b ⟹ b ≤ c ⟹ a ≤ c" "a ≤ b ⟹ b ≤ a ⟹ a = b" "a ≤ b ∨ b ≤ a"
    "a ≤ b ⟹ c + a ≤ c + b"
    by (cases a; cases b; cases c; hypsubst; unfold int_operations; linarith)+
  show "a < b ⟹ 0 < c ⟹ c * a < c * b"
    by (drule int_less_gap, drule int_less_gap, elim exE, cases a, hypsubst, unfold int_operations, linarith)
qed (rule zabs_def zsgn_def)+

instance int :: discrete_linordered_semidom
  by (standard, case_tac a, case_tac b, hypsubst, unfold int_operations, linarith)

section ‹Linear arithmetic›

text ‹‹int n› is the natural number ‹n› as an integer.›

abbreviation int :: "nat ⇒ int" where
  "int ≡ of_nat"

lemma int_def: "int n = int_diff n 0"
  by (induct n) (simp_all add: int_operations)

lemma zero_int_def: "0 = int 0" and one_int_def: "1 = int 1" and numeral_int_def: "numeral k = int (numeral k)"
  by simp_all

lemma int_order_for_arith [arith_rule]:
  "(a::int) < b ⟹ a + 1 ≤ b"
  "¬ a < b ⟹ b ≤ a"
  "¬ a ≤ b ⟹ b + 1 ≤ a"
  "a ≠ b ⟹ a + 1 ≤ b ∨ b + 1 ≤ a"
  by (cases a; cases b; hypsubst; unfold int_operations; linarith)+

lemma nat_for_arith [arith_rule]: "nat a = n ⟹ a ≤ int n ∧ (int n ≤ a ∨ n ≤ 0)"
  by (hypsubst; cases a; hypsubst; unfold int_operations int_def; linarith)

arith_setup

hide_const Rep_int Abs_int int_diff int_neg

end
