theory Divides
  imports Int Euclidean_Rings
begin

section ‹Quotient and remainder›

text ‹The quotient is rounded down, so that the remainder has the sign of the divisor. Dividing by 0 gives 0.›

lemma quotient_exists: "0 < b ⟹ ∃q::int. b * q ≤ a ∧ a < b * q + b"
proof (induct a rule: int_induct [where k = 0])
  case base
  then show ?case by (intro exI [of _ "0::int"]) linarith
next
  case (step1 a)
  then obtain q where "b * q ≤ a ∧ a < b * q + b" by blast
  then show ?case by (intro exI [of _ "if a + 1 < b * q + b then q else q + 1"]) (split if_split, linarith)
next
  case (step2 a)
  then obtain q where "b * q ≤ a ∧ a < b * q + b" by blast
  then show ?case by (intro exI [of _ "if b * q < a then q else q - 1"]) (split if_split, linarith)
qed

instantiation int :: "{divide, modulo}"
begin

definition div_int_def:
  "a div b = (SOME q :: int. b = 0 ∧ q = 0 ∨ b * q ≤ a ∧ a < b * q + b ∨ a ≤ b * q ∧ b * q + b < a)"

definition mod_int_def: "a mod b = a - b * (a div b :: int)"

instance ..

end

instantiation nat :: "{divide, modulo}"
begin

definition div_nat_def: "m div n = nat (int m div int n)"
definition mod_nat_def: "m mod n = nat (int m mod int n)"

instance ..

end

lemma div_int_spec:
  "b = 0 ∧ a div b = 0 ∨ b * (a div b) ≤ a ∧ a < b * (a div b) + b ∨ a ≤ b * (a div b) ∧ b * (a div b) + b < (a::int)"
  unfolding div_int_def
  apply (rule someI_ex [where P = "λq. b = 0 ∧ q = 0 ∨ b * q ≤ a ∧ a < b * q + b ∨ a ≤ b * q ∧ b * q + b < a"])
  apply (rule linorder_cases(2) [of b 0])
    apply (rule exE [OF quotient_exists [of "- b" "- a"]], linarith, rule_tac x = x in exI, linarith)
   apply blast
  apply (drule quotient_exists [of b a], blast)
  done

text ‹To linear arithmetic, a remainder is what the quotient leaves.›

lemma int_div_for_arith [arith_rule]:
  "(a::int) div b = q ⟹
   b = 0 ∧ q = 0 ∧ b * q = 0 ∨ b * q ≤ a ∧ a < b * q + b ∨ a ≤ b * q ∧ b * q + b < a"
  using div_int_spec [of b a] by (hypsubst, elim disjE conjE) (simp, linarith+)

lemma int_mod_for_arith [arith_rule]: "(a::int) mod b = r ⟹ a = b * (a div b) + r"
  unfolding mod_int_def by linarith

lemma zdiv_int: "int (m div n) = int m div int n"
  unfolding div_nat_def using int_mult_compare [of "int n" "int m div int n" "- 1"] by linarith

lemma zmod_int: "int (m mod n) = int m mod int n"
  unfolding mod_nat_def by linarith

lemma nat_div_for_arith [arith_rule]: "m div n = q ⟹ n * q ≤ m ∧ (m < n * q + n ∨ n = 0 ∧ q = 0 ∧ n * q = 0)"
  using int_div_for_arith [OF zdiv_int [of m n, symmetric]] by hypsubst linarith

lemma nat_mod_for_arith [arith_rule]: "m mod n = r ⟹ m = n * (m div n) + r"
  using zmod_int [of m n] mod_int_def [of "int m" "int n", folded zdiv_int] by linarith

section ‹The two Euclidean semirings›

lemma int_div_unique:
  "(b::int) * q ≤ a ∧ a < b * q + b ∨ a ≤ b * q ∧ b * q + b < a ⟹ a div b = q"
  using int_mult_compare [of b "a div b" "q + 1"] int_mult_compare [of b "a div b + 1" q] by linarith

lemma int_div_add_multiple: "(b::int) ≠ 0 ⟹ (a + c * b) div b = c + a div b"
  by (rule int_div_unique) linarith

lemma int_div_common_factor: "(c::int) ≠ 0 ⟹ c * a div (c * b) = a div b"
  using int_mult_compare [of c "b * (a div b)" a] int_mult_compare [of c a "b * (a div b) + b"]
  by (cases "b = 0") (hypsubst, unfold mult_zero_right, linarith, rule int_div_unique, linarith)

instantiation int :: "{euclidean_ring_cancel, linordered_euclidean_semiring}"
begin

definition euclidean_size_int_def [simp]: "euclidean_size (a :: int) = nat ¦a¦"

instance
  by standard (unfold euclidean_size_int_def,
    (erule int_div_add_multiple int_div_common_factor | rule int_div_unique, linarith | linarith)+)

end

instantiation nat :: linordered_euclidean_semiring
begin

definition euclidean_size_nat_def [simp]: "euclidean_size (n :: nat) = n"

instance
  by standard (unfold euclidean_size_nat_def, (linarith | rule int_int_eq [THEN iffD1], simp add: zdiv_int del: of_nat_eq_iff)+)

end

lemma nat_arith.div_unique: "⟦b * q = p; p + r = a; 0 ≤ r; r < b⟧ ⟹ a div b = q"
  and nat_arith.mod_unique: "⟦b * q = p; p + r = a; 0 ≤ r; r < b⟧ ⟹ a mod b = r"
  using div_unique [of a b q r] mod_unique [of a b q r] by linarith+

lemma int_arith.div_unique: "⟦(b::int) * q = p; p + r = a; 0 ≤ r; r < b⟧ ⟹ a div b = q"
  and int_arith.mod_unique: "⟦b * q = p; p + r = a; 0 ≤ r; r < b⟧ ⟹ a mod b = r"
  using div_unique [of a b q r] mod_unique [of a b q r] by linarith+

arith_setup

simproc_setup cancel_multiples
  ("m div n" | "m mod n" | "m dvd n" | "(a::int) div b" | "(a::int) mod b" | "(a::int) dvd b")
simproc_setup evaluate ("m div n" | "m mod n" | "m dvd n" | "(a::int) div b" | "(a::int) mod b" | "(a::int) dvd b")

section ‹Dividing natural numbers›

lemma mod_Suc_eq [mod_simps]: "Suc (m mod n) mod n = Suc m mod n"
  using mod_add_left_eq [of m n 1] by simp

lemma mod_Suc_Suc_eq: "Suc (Suc (m mod n)) mod n = Suc (Suc m) mod n"
  by (metis mod_Suc_eq)

lemma div_mod_decomp: "(A :: nat) = A div n * n + A mod n"
  by linarith

lemma mod_less_divisor [simp]: "0 < n ⟹ m mod n < n"
  and mod_le_divisor [simp]: "0 < n ⟹ m mod n ≤ n"
  and mod_less_eq_dividend [simp]: "m mod n ≤ m"
  and div_times_less_eq_dividend [simp]: "m div n * n ≤ m"
  and times_div_less_eq_dividend [simp]: "n * (m div n) ≤ m"
  and dividend_less_times_div: "0 < n ⟹ m < n + n * (m div n)"
  and dividend_less_div_times: "0 < n ⟹ m < n + m div n * n"
  and div_by_Suc_0 [simp]: "m div Suc 0 = m"
  and mod_by_Suc_0 [simp]: "m mod Suc 0 = 0"
  and div2_Suc_Suc [simp]: "Suc (Suc m) div 2 = Suc (m div 2)"
  and mod2_Suc_Suc [simp]: "Suc (Suc m) mod 2 = m mod 2"
  and add_self_div_2 [simp]: "(m + m) div 2 = m"
  and add_self_mod_2 [simp]: "(m + m) mod 2 = 0"
  and Suc_double_div_2 [simp]: "Suc (2 * m) div 2 = m"
  by linarith+

lemma div_less [simp]: "m < n ⟹ m div n = 0"
  and mod_less [simp]: "m < n ⟹ m mod n = m"
  using div_unique [of m n 0 m] mod_unique [of m n 0 m] by linarith+

lemma le_div_geq: "⟦0 < n; n ≤ m⟧ ⟹ m div n = Suc ((m - n) div n)"
  using div_add_self2 [of n "m - n"] by simp

lemma le_mod_geq: "n ≤ m ⟹ m mod n = (m - n) mod n"
  by (subst mod_add_self2 [of "m - n", symmetric]) (simp only: le_add_diff_inverse2)

lemma div_geq: "⟦0 < n; ¬ m < n⟧ ⟹ m div n = Suc ((m - n) div n)"
  and mod_geq: "¬ m < n ⟹ m mod n = (m - n) mod n"
  by (rule le_div_geq le_mod_geq; linarith)+

lemma div_if: "m div n = (if m < n ∨ n = 0 then 0 else Suc ((m - n) div n))"
  and mod_if: "m mod n = (if m < n then m else (m - n) mod n)"
  using le_div_geq [of n m] le_mod_geq [of n m] div_less [of m n] mod_less [of m n] by linarith+

lemma mod_Suc: "Suc m mod n = (if Suc (m mod n) = n then 0 else Suc (m mod n))"
  by (subst mod_Suc_eq [symmetric], cases "n = 0") (simp_all add: Suc_lessI)

lemma div_Suc: "Suc m div n = (if Suc m mod n = 0 then Suc (m div n) else m div n)"
  using mod_Suc [of m n] nat_mult_compare [of n "Suc m div n" "m div n"]
    nat_mult_compare [of n "Suc m div n" "m div n + 1"] by linarith

lemma less_eq_div_iff_mult_less_eq: "0 < q ⟹ m ≤ n div q ⟷ m * q ≤ n"
  and div_less_iff_less_mult: "0 < q ⟹ n div q < m ⟷ n < m * q"
  using nat_mult_compare [of q m "n div q"] nat_mult_compare [of q m "n div q + 1"] by linarith+

lemma less_mult_imp_div_less: "m < i * n ⟹ m div n < i"
  by (cases "n = 0") (simp_all add: div_less_iff_less_mult)

lemma div_le_mono: "m ≤ n ⟹ m div k ≤ n div k"
  using less_eq_div_iff_mult_less_eq [of k "m div k" n] by linarith

lemma div_le_dividend [simp]: "m div n ≤ m"
  using nat_mult_compare [of "m div n" 1 n] by linarith

lemma div_le_mono2: "⟦0 < m; m ≤ n⟧ ⟹ k div n ≤ k div m"
  using less_eq_div_iff_mult_less_eq [of m "k div n" k] mult_le_mono2 [of m n "k div n"] by linarith

lemma div_less_dividend [simp]: "⟦1 < n; 0 < m⟧ ⟹ m div n < m"
  using nat_mult_compare [of "m div n" 2 n] by linarith

lemma div_eq_0_iff: "m div n = 0 ⟷ m < n ∨ n = 0"
  and div_greater_zero_iff: "0 < m div n ⟷ n ≤ m ∧ 0 < n"
  using less_eq_div_iff_mult_less_eq [of n 1 m] by linarith+

lemma div_mult_self_is_m: "0 < n ⟹ m * n div n = m"
  and div_mult_self1_is_m: "0 < n ⟹ n * m div n = m"
  by simp_all

lemma div_mult2_eq: "m div (n * q) = m div n div q"
  and mod_mult2_eq: "m mod (n * q) = n * (m div n mod q) + m mod n"
  by (intro div_mult2_nonneg mod_mult2_nonneg le0)+

lemma div_nat_eqI: "⟦n * q ≤ m; m < n * Suc q⟧ ⟹ m div n = q"
  by (rule div_unique [where r = "m - n * q"]) linarith+

lemma div_eq_dividend_iff: "0 < m ⟹ m div n = m ⟷ n = 1"
  using div_less_dividend [of n m] by (cases "n = 1"; simp) linarith

lemma mod_Suc_le_divisor [simp]: "m mod Suc n ≤ n"
  and Suc_n_div_2_gt_zero [simp]: "0 < n ⟹ 0 < Suc n div 2"
  and div_2_gt_zero [simp]: "Suc 0 < n ⟹ 0 < n div 2"
  by linarith+

lemma Suc_div_le_mono [simp]: "m div n ≤ Suc m div n"
  by (simp add: div_le_mono)

lemma Suc_mod_mult_self1 [simp]: "Suc (m + k * n) mod n = Suc m mod n"
  and Suc_mod_mult_self2 [simp]: "Suc (m + n * k) mod n = Suc m mod n"
  and Suc_mod_mult_self3 [simp]: "Suc (k * n + m) mod n = Suc m mod n"
  and Suc_mod_mult_self4 [simp]: "Suc (n * k + m) mod n = Suc m mod n"
  using mod_mult_self1 [of "Suc m" k n] by (simp_all only: add_Suc add.commute [of _ m] mult.commute [of n])

lemma split_div: "P (m div n) ⟷ (n = 0 ⟶ P 0) ∧ (n ≠ 0 ⟶ (∀i j. j < n ∧ m = n * i + j ⟶ P i))"
  and split_mod: "Q (m mod n) ⟷ (n = 0 ⟶ Q m) ∧ (n ≠ 0 ⟶ (∀i j. j < n ∧ m = n * i + j ⟶ Q j))"
  using mod_less_divisor [of n m] mult_div_mod_eq [of n m, symmetric]
  by (cases "n = 0", simp, metis div_unique mod_unique le0 gr0I)+

lemma mod_eq_dvd_iff_nat: "n ≤ m ⟹ m mod q = n mod q ⟷ q dvd m - n"
  using mod_eq_dvd_iff [of "int m" "int q" "int n"]
  by (simp only: dvd_eq_mod_eq_0 of_nat_eq_iff of_nat_eq_0_iff flip: zmod_int of_nat_diff)

section ‹Dividing integers›

lemma pos_mod_sign [simp]: "0 < b ⟹ 0 ≤ (a::int) mod b"
  and pos_mod_bound [simp]: "0 < b ⟹ a mod b < b"
  and neg_mod_sign [simp]: "b < 0 ⟹ a mod b ≤ 0"
  and neg_mod_bound [simp]: "b < 0 ⟹ b < a mod b"
  by linarith+

lemma div_pos_pos_trivial [simp]: "⟦0 ≤ (k::int); k < l⟧ ⟹ k div l = 0"
  and mod_pos_pos_trivial [simp]: "⟦0 ≤ k; k < l⟧ ⟹ k mod l = k"
  using div_unique [of k l 0 k] mod_unique [of k l 0 k] by linarith+

lemma pos_imp_zdiv_nonneg_iff: "0 < b ⟹ 0 ≤ (a::int) div b ⟷ 0 ≤ a"
  and pos_imp_zdiv_neg_iff: "0 < b ⟹ a div b < 0 ⟷ a < 0"
  using int_mult_compare [of b "a div b" 0] int_mult_compare [of b "a div b" "- 1"] by linarith+

lemma zdiv_mono1: "⟦(a::int) ≤ a'; 0 < b⟧ ⟹ a div b ≤ a' div b"
  using int_mult_compare [of b "a div b" "a' div b + 1"] by linarith

lemma int_div_pos_eq: "⟦(a::int) = b * q + r; 0 ≤ r; r < b⟧ ⟹ a div b = q"
  and int_div_neg_eq: "⟦a = b * q + r; r ≤ 0; b < r⟧ ⟹ a div b = q"
  by (rule int_div_unique, linarith)+

lemma int_mod_pos_eq: "⟦(a::int) = b * q + r; 0 ≤ r; r < b⟧ ⟹ a mod b = r"
  and int_mod_neg_eq: "⟦a = b * q + r; r ≤ 0; b < r⟧ ⟹ a mod b = r"
  by (frule (2) int_div_pos_eq int_div_neg_eq, simp add: mod_int_def)+

lemma div_neg_neg_trivial [simp]: "⟦(k::int) ≤ 0; l < k⟧ ⟹ k div l = 0"
  and mod_neg_neg_trivial [simp]: "⟦k ≤ 0; l < k⟧ ⟹ k mod l = k"
  using int_div_neg_eq [of k l 0 k] int_mod_neg_eq [of k l 0 k] by simp_all

lemma div_eq_minus1: "0 < (b::int) ⟹ - 1 div b = - 1" and zmod_minus1: "0 < b ⟹ - 1 mod b = b - 1"
  using int_div_pos_eq [of "- 1" b "- 1" "b - 1"] int_mod_pos_eq [of "- 1" b "- 1" "b - 1"] by simp_all

lemma zdiv_zminus1_eq_if: "(b::int) ≠ 0 ⟹ - a div b = (if a mod b = 0 then - (a div b) else - (a div b) - 1)"
  by (split if_split, intro conjI impI; rule int_div_unique; linarith)

lemma zmod_zminus1_eq_if: "- a mod b = (if a mod b = 0 then 0 else b - a mod (b::int))"
  by (cases "b = 0"; cases "a mod b = 0") (simp_all add: mod_int_def zdiv_zminus1_eq_if right_diff_distrib)

lemma div_pos_geq: "⟦0 < (l::int); l ≤ k⟧ ⟹ k div l = (k - l) div l + 1"
  and mod_pos_geq: "⟦0 < l; l ≤ k⟧ ⟹ k mod l = (k - l) mod l"
  using div_add_self2 [of l "k - l"] by simp_all

lemma pos_imp_zdiv_pos_iff: "0 < (k::int) ⟹ 0 < i div k ⟷ k ≤ i"
  using le_div_iff_mult_le [of k 1 i] by linarith

lemma nonneg1_imp_zdiv_pos_iff: "0 ≤ (a::int) ⟹ 0 < a div b ⟷ b ≤ a ∧ 0 < b"
  using pos_imp_zdiv_pos_iff [of b a] by linarith

lemma zmod_le_nonneg_dividend: "0 ≤ (m::int) ⟹ m mod k ≤ m"
  using pos_imp_zdiv_nonneg_iff [of k m] by linarith

lemma zdiv_mono2: "⟦0 ≤ (a::int); 0 < b'; b' ≤ b⟧ ⟹ a div b ≤ a div b'"
  using mult_left_mono [of b' b "a div b"] pos_imp_zdiv_nonneg_iff [of b a] by (subst le_div_iff_mult_le) linarith+

lemma int_div_less_self: "⟦0 < (x::int); 1 < k⟧ ⟹ x div k < x"
  using le_div_iff_mult_le [of k x x] mult_strict_left_mono [of 1 k x] by linarith

lemma zdiv_zmult2_eq: "0 ≤ (c::int) ⟹ a div (b * c) = a div b div c"
  using div_mult2_nonneg [of b c a] div_mult2_nonneg [of "- b" c "- a"] by (cases "0 ≤ b") simp_all

lemma zmod_zmult2_eq: "0 ≤ (c::int) ⟹ a mod (b * c) = b * (a div b mod c) + a mod b"
  by (simp only: mod_int_def zdiv_zmult2_eq)

lemma pos_zdiv_mult_2: "0 ≤ (a::int) ⟹ (1 + 2 * b) div (2 * a) = b div a"
proof -
  have "(1 + 2 * b) div 2 = b" by linarith
  then show "0 ≤ a ⟹ ?thesis" by (simp only: zdiv_zmult2_eq)
qed

lemma pos_zmod_mult_2: "0 ≤ (a::int) ⟹ (1 + 2 * b) mod (2 * a) = 1 + 2 * (b mod a)"
  by (simp only: mod_int_def pos_zdiv_mult_2)

lemma half_nonnegative_int_iff [simp]: "0 ≤ (k::int) div 2 ⟷ 0 ≤ k"
  and half_negative_int_iff [simp]: "k div 2 < 0 ⟷ k < 0"
  by linarith+

lemma nat_div_distrib: "0 ≤ x ⟹ nat (x div y) = nat x div nat y"
  using nonneg1_imp_zdiv_pos_iff [of x y] by (cases "0 ≤ y") (simp add: div_nat_def, simp)

lemma nat_mod_distrib: "⟦0 ≤ x; 0 ≤ y⟧ ⟹ nat (x mod y) = nat x mod nat y"
  by (simp add: mod_nat_def)

lemma div_abs_eq_div_nat: "¦k¦ div ¦l¦ = int (nat ¦k¦ div nat ¦l¦)"
  and mod_abs_eq_div_nat: "¦k¦ mod ¦l¦ = int (nat ¦k¦ mod nat ¦l¦)"
  by (simp_all add: zdiv_int zmod_int)

section ‹Natural numbers in a Euclidean semiring›

context linordered_euclidean_semiring
begin

lemma of_nat_div: "of_nat (m div n) = of_nat m div of_nat n" and of_nat_mod: "of_nat (m mod n) = of_nat m mod of_nat n"
  by (cases "n = 0", simp, rule div_unique [where r = "of_nat (m mod n)", symmetric] mod_unique [where q = "of_nat (m div n)", symmetric];
      simp flip: of_nat_mult of_nat_add)+

lemma of_nat_dvd_iff: "of_nat m dvd of_nat n ⟷ m dvd n"
  by (simp add: dvd_eq_mod_eq_0 flip: of_nat_mod)

lemma div_mult2_eq': "a div (of_nat m * of_nat n) = a div of_nat m div of_nat n"
  and mod_mult2_eq': "a mod (of_nat m * of_nat n) = of_nat m * (a div of_nat m mod of_nat n) + a mod of_nat m"
  by (intro div_mult2_nonneg mod_mult2_nonneg of_nat_0_le_iff)+

end

end
