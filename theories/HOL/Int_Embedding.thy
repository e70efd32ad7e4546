theory Int_Embedding
  imports Int_Ring
begin

text ‹‹of_int z› is the integer ‹z› in any ring.›

definition of_int :: "int ⇒ 'a::ring_1" where
  "of_int z = of_nat (nat z) - of_nat (nat (- z))"

number_operations of_int

lemma of_int_of_difference: "z = int m - int n ⟹ of_int z = of_nat m - (of_nat n :: 'a::ring_1)"
proof -
  assume "z = int m - int n"
  then have "nat z + n = m + nat (- z)" by linarith
  then show ?thesis unfolding of_int_def by (intro arith_law.cancel_minus) (simp only: flip: of_nat_add)
qed

lemma of_int_of_nat_eq [simp]: "of_int (int n) = (of_nat n :: 'a::ring_1)"
  using of_int_of_difference [of "int n" n 0, where 'a = 'a] by simp

lemma of_int_0 [simp]: "of_int 0 = (0 :: 'a::ring_1)"
  and of_int_1 [simp]: "of_int 1 = (1 :: 'a)"
  and of_int_numeral [simp]: "of_int (numeral k) = (numeral k :: 'a)"
  by (metis of_int_of_nat_eq of_nat_0 of_nat_1 of_nat_numeral)+

lemma of_int_minus [simp]: "of_int (- z) = - (of_int z :: 'a::ring_1)"
  by (simp add: of_int_def)

lemma of_int_add [simp]: "of_int (w + z) = of_int w + (of_int z :: 'a::ring_1)"
  by (subst of_int_of_difference [of _ "nat w + nat z" "nat (- w) + nat (- z)"])
     (linarith, simp add: of_int_def algebra_simps)

lemma of_int_diff [simp]: "of_int (w - z) = of_int w - (of_int z :: 'a::ring_1)"
  by (simp only: diff_conv_add_uminus of_int_add of_int_minus)

lemma of_int_mult [simp]: "of_int (w * z) = of_int w * (of_int z :: 'a::ring_1)"
proof -
  have parts: "∃m n. z = int m - int n" for z by (rule exI [of _ "nat z"], rule exI [of _ "nat (- z)"], linarith)
  have "of_int (int m * int n) = (of_nat m * of_nat n :: 'a)" for m n by (simp only: of_int_of_nat_eq flip: of_nat_mult)
  with parts [of w] parts [of z] show ?thesis by (elim exE) (simp add: ring_distribs)
qed

lemma mult_of_int_commute: "of_int x * y = y * (of_int x :: 'a::ring_1)"
  by (simp only: of_int_def ring_distribs mult_of_nat_commute [of _ y])

lemma of_int_neg_numeral: "of_int (- numeral k) = (- numeral k :: 'a::ring_1)"
  by simp

lemma of_nat_nat [simp]: "0 ≤ z ⟹ of_nat (nat z) = (of_int z :: 'a::ring_1)"
  by (subst of_int_of_difference [of z "nat z" 0]) (linarith, simp)

lemma of_int_eq_id [simp]: "of_int = id"
  unfolding fun_eq_iff of_int_def id_apply by linarith

section ‹Equality and order›

lemma of_int_eq_0_iff [simp]: "of_int z = (0 :: 'a::ring_char_0) ⟷ z = 0"
  unfolding of_int_def right_minus_eq of_nat_eq_iff by linarith

lemma of_int_eq_iff [simp]: "of_int w = (of_int z :: 'a::ring_char_0) ⟷ w = z"
  using of_int_eq_0_iff [of "w - z", where 'a = 'a] by (simp only: of_int_diff right_minus_eq)

lemma of_int_0_eq_iff [simp]: "(0 :: 'a::ring_char_0) = of_int z ⟷ z = 0"
  and of_int_eq_1_iff [simp]: "of_int z = (1 :: 'a) ⟷ z = 1"
  and of_int_eq_numeral_iff [simp]: "of_int z = (numeral n :: 'a) ⟷ z = numeral n"
  by (metis of_int_eq_iff of_int_0 of_int_1 of_int_numeral)+

lemma of_int_le_iff [simp]: "of_int w ≤ (of_int z :: 'a::linordered_idom) ⟷ w ≤ z"
  and of_int_less_iff [simp]: "of_int w < (of_int z :: 'a) ⟷ w < z"
  and of_int_0_le_iff [simp]: "(0 :: 'a) ≤ of_int z ⟷ 0 ≤ z"
  and of_int_le_0_iff [simp]: "of_int z ≤ (0 :: 'a) ⟷ z ≤ 0"
  and of_int_0_less_iff [simp]: "(0 :: 'a) < of_int z ⟷ 0 < z"
  and of_int_less_0_iff [simp]: "of_int z < (0 :: 'a) ⟷ z < 0"
  and of_int_1_le_iff [simp]: "(1 :: 'a) ≤ of_int z ⟷ 1 ≤ z"
  and of_int_le_1_iff [simp]: "of_int z ≤ (1 :: 'a) ⟷ z ≤ 1"
  and of_int_1_less_iff [simp]: "(1 :: 'a) < of_int z ⟷ 1 < z"
  and of_int_less_1_iff [simp]: "of_int z < (1 :: 'a) ⟷ z < 1"
  and of_int_pos: "0 < z ⟹ (0 :: 'a) < of_int z"
  and of_int_nonneg: "0 ≤ z ⟹ (0 :: 'a) ≤ of_int z"
  unfolding of_int_def by linarith+

lemma of_int_le_numeral_iff [simp]: "of_int z ≤ (numeral n :: 'a::linordered_idom) ⟷ z ≤ numeral n"
  and of_int_numeral_le_iff [simp]: "(numeral n :: 'a) ≤ of_int z ⟷ numeral n ≤ z"
  and of_int_less_numeral_iff [simp]: "of_int z < (numeral n :: 'a) ⟷ z < numeral n"
  and of_int_numeral_less_iff [simp]: "(numeral n :: 'a) < of_int z ⟷ numeral n < z"
  by (subst of_int_numeral [symmetric], rule of_int_le_iff of_int_less_iff)+

lemma of_int_abs [simp]: "of_int ¦x¦ = ¦of_int x :: 'a::linordered_idom¦"
  and of_int_min: "of_int (min x y) = min (of_int x) (of_int y :: 'a)"
  and of_int_max: "of_int (max x y) = max (of_int x) (of_int y :: 'a)"
  by (simp_all add: abs_if min_def max_def)

text ‹Through this, linear arithmetic carries what it knows of ‹z› over.›

lemma of_int_for_arith [arith_rule]:
  "of_int z = (x :: 'a::linordered_idom) ⟹ x + of_nat (nat (- z)) = of_nat (nat z)"
  by (hypsubst, unfold of_int_def, linarith)

end
