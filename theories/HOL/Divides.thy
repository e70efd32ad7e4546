theory Divides
  imports Int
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

generic_lemma div_unique: "⟦(a::'a) = b * q + r; 0 ≤ r; r < b⟧ ⟹ a div b = q"
  and mod_unique: "⟦(a::'a) = b * q + r; 0 ≤ r; r < b⟧ ⟹ a mod b = r"
  by (cut_tac c = b and a = "a div b" and b = "q + 1" in mult_compare,
      cut_tac c = b and a = "a div b + 1" and b = q in mult_compare,
      cut_tac c = b and a = "a div b" and b = q in mult_compare, linarith)+

lemma nat_arith.div_unique: "⟦b * q = p; p + r = a; 0 ≤ r; r < b⟧ ⟹ a div b = q"
  and nat_arith.mod_unique: "⟦b * q = p; p + r = a; 0 ≤ r; r < b⟧ ⟹ a mod b = r"
  using div_unique(1) [of a b q r] mod_unique(1) [of a b q r] by linarith+

lemma int_arith.div_unique: "⟦(b::int) * q = p; p + r = a; 0 ≤ r; r < b⟧ ⟹ a div b = q"
  and int_arith.mod_unique: "⟦b * q = p; p + r = a; 0 ≤ r; r < b⟧ ⟹ a mod b = r"
  using div_unique(2) [of a b q r] mod_unique(2) [of a b q r] by linarith+

text ‹‹a dvd b› says that ‹b› is a multiple of ‹a›.›

definition dvd_nat :: "nat ⇒ nat ⇒ bool" where
  "dvd_nat b a ⟷ (∃k. a = b * k)"

definition dvd_int :: "int ⇒ int ⇒ bool" where
  "dvd_int b a ⟷ (∃k. a = b * k)"

consts dvd :: "'a ⇒ 'a ⇒ bool" (infix "dvd" 50)

adhoc_overloading dvd ⇌ dvd_nat dvd_int

arith_setup

simproc_setup cancel_multiples
  ("m div n" | "m mod n" | "m dvd n" | "(a::int) div b" | "(a::int) mod b" | "(a::int) dvd b")
simproc_setup evaluate ("m div n" | "m mod n" | "m dvd n" | "(a::int) div b" | "(a::int) mod b" | "(a::int) dvd b")

subsection ‹Laws›

generic_lemma div_mult_mod_eq [simp]: "(a::'a) div b * b + a mod b = a"
  and mod_div_mult_eq [simp]: "(a::'a) mod b + a div b * b = a"
  and mult_div_mod_eq [simp]: "(b::'a) * (a div b) + a mod b = a"
  and mod_mult_div_eq [simp]: "(a::'a) mod b + b * (a div b) = a"
  and minus_mod_eq_mult_div: "(a::'a) - a mod b = b * (a div b)"
  and minus_mod_eq_div_mult: "(a::'a) - a mod b = a div b * b"
  and minus_div_mult_eq_mod: "(a::'a) - a div b * b = a mod b"
  and minus_mult_div_eq_mod: "(a::'a) - b * (a div b) = a mod b"
  and div_by_0 [simp]: "(a::'a) div 0 = 0"
  and mod_by_0 [simp]: "(a::'a) mod 0 = a"
  and div_by_1 [simp]: "(a::'a) div 1 = a"
  and mod_by_1 [simp]: "(a::'a) mod 1 = 0"
  by linarith+

text ‹Adding a multiple of the divisor adds to the quotient and leaves the remainder.›

generic_lemma div_mult_self2 [simp]: "(b::'a) ≠ 0 ⟹ (a + b * c) div b = c + a div b"
  by (cut_tac c = b and a = "(a + b * c) div b" and b = "c + a div b + 1" in mult_compare,
      cut_tac c = b and a = "(a + b * c) div b + 1" and b = "c + a div b" in mult_compare, linarith)+

generic_lemma mod_mult_self2 [simp]: "((a::'a) + b * c) mod b = a mod b"
  by (case_tac "b = 0", simp, drule_tac a = a and c = c in div_mult_self2,
      drule_tac f = "λx. b * x" in arg_cong, linarith)+

generic_lemma div_mult_self1 [simp]: "(b::'a) ≠ 0 ⟹ (a + c * b) div b = c + a div b"
  and div_mult_self3 [simp]: "(b::'a) ≠ 0 ⟹ (c * b + a) div b = c + a div b"
  and div_mult_self4 [simp]: "(b::'a) ≠ 0 ⟹ (b * c + a) div b = c + a div b"
  by (drule_tac a = a and c = c in div_mult_self2, simp only: add_ac mult_ac)+

generic_lemma mod_mult_self1 [simp]: "((a::'a) + c * b) mod b = a mod b"
  and mod_mult_self3 [simp]: "((c::'a) * b + a) mod b = a mod b"
  and mod_mult_self4 [simp]: "((b::'a) * c + a) mod b = a mod b"
  by (cut_tac a = a and b = b and c = c in mod_mult_self2, simp only: add_ac mult_ac)+

generic_lemma div_0 [simp]: "(0::'a) div a = 0"
  by (cut_tac c = a and a = "0 div a" and b = 1 in mult_compare,
      cut_tac c = a and a = "0 div a + 1" and b = 0 in mult_compare, linarith)+

generic_lemma mod_0 [simp]: "(0::'a) mod a = 0"
  by (simp_all flip: minus_mult_div_eq_mod)

generic_lemma nonzero_mult_div_cancel_left [simp]: "(a::'a) ≠ 0 ⟹ a * b div a = b"
  and nonzero_mult_div_cancel_right [simp]: "(a::'a) ≠ 0 ⟹ b * a div a = b"
  by (drule_tac a = 0 and c = b in div_mult_self2, simp only: add_0 add_0_right div_0 mult_ac)+

generic_lemma mod_mult_self1_is_0 [simp]: "(b::'a) * a mod b = 0"
  and mod_mult_self2_is_0 [simp]: "(a::'a) * b mod b = 0"
  by (cut_tac a = 0 and b = b and c = a in mod_mult_self2, simp only: add_0 mod_0 mult_ac)+

generic_lemma mod_add_self1 [simp]: "((b::'a) + a) mod b = a mod b"
  and mod_add_self2 [simp]: "((a::'a) + b) mod b = a mod b"
  by (cut_tac a = a and b = b and c = 1 in mod_mult_self2, simp only: mult_1_right add_ac)+

generic_lemma div_add_self1: "(b::'a) ≠ 0 ⟹ (b + a) div b = a div b + 1"
  and div_add_self2: "(b::'a) ≠ 0 ⟹ (a + b) div b = a div b + 1"
  by (drule_tac a = a and c = 1 in div_mult_self2, simp only: mult_1_right add_ac)+

generic_lemma mod_self [simp]: "(a::'a) mod a = 0"
  by (cut_tac a = 1 and b = a in mod_mult_self1_is_0, simp only: mult_1_right)+

generic_lemma div_self [simp]: "(a::'a) ≠ 0 ⟹ a div a = 1"
  by (drule_tac b = 1 in nonzero_mult_div_cancel_left, simp only: mult_1_right)+

generic_lemma power_diff: "⟦(a::'a) ≠ 0; n ≤ m⟧ ⟹ a ^ (m - n) = a ^ m div a ^ n"
  by (drule le_Suc_ex, clarify, simp add: power_add)+

subsection ‹Congruences›

generic_lemma mod_add_left_eq: "((a::'a) mod c + b) mod c = (a + b) mod c"
  by (rule trans, rule_tac c = "a div c" in mod_mult_self2 [symmetric], rule_tac f = "λx. x mod c" in arg_cong,
      linarith)+

generic_lemma mod_mult_left_eq: "(a::'a) mod c * b mod c = a * b mod c"
  by (rule trans, rule_tac c = "a div c * b" in mod_mult_self2 [symmetric], rule_tac f = "λx. x mod c" in arg_cong,
      cut_tac a = a and b = c in mod_mult_div_eq, drule_tac f = "λx. x * b" in arg_cong, linarith)+

generic_lemma mod_add_right_eq: "((a::'a) + b mod c) mod c = (a + b) mod c"
  by (subst (1 2) add.commute, rule mod_add_left_eq)+

generic_lemma mod_mult_right_eq: "(a::'a) * (b mod c) mod c = a * b mod c"
  by (subst (1 2) mult.commute, rule mod_mult_left_eq)+

generic_lemma mod_add_eq: "((a::'a) mod c + b mod c) mod c = (a + b) mod c"
  and mod_mult_eq: "(a::'a) mod c * (b mod c) mod c = a * b mod c"
  by (simp_all only: mod_add_left_eq mod_add_right_eq mod_mult_left_eq mod_mult_right_eq)

generic_lemma mod_mod_trivial [simp]: "(a::'a) mod b mod b = a mod b"
  by (cut_tac a = a and b = 0 and c = b in mod_add_left_eq, simp only: add_0_right)+

generic_lemma power_mod: "((a::'a) mod b) ^ n mod b = a ^ n mod b"
  by (induct_tac n, simp, unfold power_Suc mod_mult_left_eq, subst (1 2) mod_mult_right_eq [symmetric], simp only:)+

lemma mod_Suc_eq: "Suc (m mod n) mod n = Suc m mod n"
  using mod_add_left_eq(1) [of m n 1] by simp

lemma mod_Suc_Suc_eq: "Suc (Suc (m mod n)) mod n = Suc (Suc m) mod n"
  by (metis mod_Suc_eq)

lemma div_mod_decomp: "(A :: nat) = A div n * n + A mod n"
  by linarith

lemma mod_diff_left_eq: "((a::int) mod c - b) mod c = (a - b) mod c"
  unfolding diff_conv_add_uminus by (rule mod_add_left_eq)

lemma mod_minus_eq: "(- ((a::int) mod b)) mod b = (- a) mod b"
  using mod_mult_left_eq(2) [of a b "- 1"] by simp

lemma mod_diff_right_eq: "((a::int) - b mod c) mod c = (a - b) mod c"
  unfolding diff_conv_add_uminus by (subst (1 2) mod_add_right_eq [symmetric]) (simp only: mod_minus_eq)

lemma mod_diff_eq: "((a::int) mod c - b mod c) mod c = (a - b) mod c"
  by (simp only: mod_diff_left_eq mod_diff_right_eq)

lemmas mod_simps = mod_add_left_eq mod_add_right_eq mod_mult_left_eq mod_mult_right_eq mod_Suc_eq
  mod_diff_left_eq mod_diff_right_eq mod_minus_eq power_mod

section ‹Dividing natural numbers›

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
  using div_unique(1) [of m n 0 m] mod_unique(1) [of m n 0 m] by linarith+

lemma le_div_geq: "⟦0 < n; n ≤ m⟧ ⟹ m div n = Suc ((m - n) div n)"
  using div_add_self2(1) [of n "m - n"] by simp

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
proof (cases "n = 0 ∨ q = 0")
  case False
  then have "k ≤ m div (n * q) ⟷ k ≤ m div n div q" for k
    by (simp add: less_eq_div_iff_mult_less_eq mult_ac)
  then show ?thesis by (blast intro: le_antisym)
qed auto

lemma mod_mult2_eq: "m mod (n * q) = n * (m div n mod q) + m mod n"
  using mult_div_mod_eq(1) [of "n * q" m, unfolded div_mult2_eq]
    mult_div_mod_eq(1) [of q "m div n", THEN arg_cong [where f = "λx. n * x"]] by linarith

lemma div_mult_mult1 [simp]: "c ≠ 0 ⟹ c * a div (c * b) = a div b"
  by (simp add: div_mult2_eq)

lemma mod_mult_mult1: "c * a mod (c * b) = c * (a mod b)"
  by (cases "c = 0") (simp_all add: mod_mult2_eq)

section ‹Dividing integers›

lemma pos_mod_sign [simp]: "0 < b ⟹ 0 ≤ (a::int) mod b"
  and pos_mod_bound [simp]: "0 < b ⟹ a mod b < b"
  and neg_mod_sign [simp]: "b < 0 ⟹ a mod b ≤ 0"
  and neg_mod_bound [simp]: "b < 0 ⟹ b < a mod b"
  by linarith+

lemma div_pos_pos_trivial [simp]: "⟦0 ≤ (k::int); k < l⟧ ⟹ k div l = 0"
  and mod_pos_pos_trivial [simp]: "⟦0 ≤ k; k < l⟧ ⟹ k mod l = k"
  using div_unique(2) [of k l 0 k] mod_unique(2) [of k l 0 k] by linarith+

lemma pos_imp_zdiv_nonneg_iff: "0 < b ⟹ 0 ≤ (a::int) div b ⟷ 0 ≤ a"
  and pos_imp_zdiv_neg_iff: "0 < b ⟹ a div b < 0 ⟷ a < 0"
  using int_mult_compare [of b "a div b" 0] int_mult_compare [of b "a div b" "- 1"] by linarith+

lemma zdiv_mono1: "⟦(a::int) ≤ a'; 0 < b⟧ ⟹ a div b ≤ a' div b"
  using int_mult_compare [of b "a div b" "a' div b + 1"] by linarith

lemmas of_nat_div = zdiv_int and of_nat_mod = zmod_int

end
