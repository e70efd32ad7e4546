theory GCD
  imports Parity
begin

section ‹Greatest common divisors›

text ‹‹gcd a b› is the common divisor that all others divide. On the integers it is not negative.›

lemma gcd_exists: "∃d. ∀c. c dvd d ⟷ c dvd a ∧ c dvd (b::nat)"
proof (induct b arbitrary: a rule: less_induct)
  case (less b a)
  show ?case
  proof (cases "b = 0")
    case False
    then have "∃d. ∀c. c dvd d ⟷ c dvd b ∧ c dvd a mod b" by (intro less) simp
    then show ?thesis by (simp add: dvd_mod_iff conj_commute [of "_ dvd a"] cong: conj_cong)
  qed (rule exI [of _ a], simp)
qed

class gcd = zero + one + dvd +
  fixes gcd :: "'a ⇒ 'a ⇒ 'a" and lcm :: "'a ⇒ 'a ⇒ 'a"

number_operations gcd lcm

text ‹Two numbers are coprime if they have no common divisor but 1.›

abbreviation coprime :: "'a::gcd ⇒ 'a ⇒ bool" where
  "coprime a b ≡ gcd a b = 1"

text ‹Of the divisors that divide each other, ‹gcd› always picks the same. Isabelle says so with a normal form.›

class semiring_gcd = algebraic_semidom + gcd +
  assumes gcd_greatest_iff [simp]: "a dvd gcd b c ⟷ a dvd b ∧ a dvd c"
    and gcd_canonical: "⟦gcd a b dvd gcd c d; gcd c d dvd gcd a b⟧ ⟹ gcd a b = gcd c d"
begin

lemma gcd_dvd1 [iff]: "gcd a b dvd a" and gcd_dvd2 [iff]: "gcd a b dvd b"
  using gcd_greatest_iff [of "gcd a b" a b] by (simp_all only: dvd_refl simp_thms)

lemma gcd_greatest: "⟦c dvd a; c dvd b⟧ ⟹ c dvd gcd a b"
  by simp

lemma gcd_ext: "(⋀k. k dvd gcd a b ⟷ k dvd gcd c d) ⟹ gcd a b = gcd c d"
  by (metis gcd_canonical dvd_refl)

sublocale gcd: abel_semigroup "gcd :: 'a ⇒ _"
  by unfold_locales (rule gcd_ext, unfold gcd_greatest_iff, metis)+

lemma gcd_add2 [simp]: "gcd a (a + b) = gcd a b"
  by (rule gcd_ext) (simp add: dvd_add_right_iff cong: conj_cong)

lemma gcd_add1 [simp]: "gcd (a + b) b = gcd a b"
  by (metis gcd_add2 gcd.commute add.commute)

lemma gcd_eq_0_iff [simp]: "gcd a b = 0 ⟷ a = 0 ∧ b = 0"
  using gcd_greatest_iff [of 0 a b] by (simp only: dvd_0_left_iff)

lemma coprime_commute: "coprime b a ⟷ coprime a b"
  by (simp only: gcd.commute)

lemma coprime_common_divisor: "⟦coprime a b; c dvd a; c dvd b⟧ ⟹ c dvd 1"
  by (drule (1) gcd_greatest) (simp only:)

lemma gcd_mult_dvd: "gcd (k * a) (k * b) dvd k * gcd a b"
proof -
  have "k dvd gcd (k * a) (k * b)" by simp
  then obtain d where d: "gcd (k * a) (k * b) = k * d" ..
  then have "k * d dvd k * a" and "k * d dvd k * b" by (metis gcd_dvd1, metis gcd_dvd2)
  then show ?thesis unfolding d by (cases "k = 0") simp_all
qed

lemma coprime_dvd_mult_left_iff: "coprime a c ⟹ a dvd b * c ⟷ a dvd b"
  using dvd_trans [OF _ gcd_mult_dvd, of a b a c] by auto

lemma coprime_dvd_mult_right_iff: "coprime a c ⟹ a dvd c * b ⟷ a dvd b"
  by (subst mult.commute) (erule coprime_dvd_mult_left_iff)

lemma divides_mult: "⟦a dvd c; b dvd c; coprime a b⟧ ⟹ a * b dvd c"
  by (erule dvdE [of b]) (metis coprime_dvd_mult_right_iff mult.commute mult_dvd_mono dvd_refl)

end

instantiation nat :: semiring_gcd
begin

definition gcd_nat_def: "gcd a b = (SOME d :: nat. ∀c. c dvd d ⟷ c dvd a ∧ c dvd b)"
definition lcm_nat_def: "lcm a b = a * b div gcd a (b :: nat)"

instance
  by standard (unfold gcd_nat_def, rule someI_ex [OF gcd_exists, THEN spec], erule (1) dvd_antisym)

end

lemma gcd_nat_greatest_iff: "c dvd gcd a b ⟷ c dvd a ∧ c dvd (b :: nat)"
  by (rule gcd_greatest_iff)

lemma dvd_by_magnitudes: "(a::int) dvd b ⟷ nat ¦a¦ dvd nat ¦b¦"
  by (simp flip: int_dvd_int_iff)

instantiation int :: semiring_gcd
begin

definition gcd_int_def: "gcd a b = int (gcd (nat ¦a¦) (nat ¦b¦))"
definition lcm_int_def: "lcm a b = int (lcm (nat ¦a¦) (nat ¦b¦))"

instance
  by standard (simp_all only: gcd_int_def dvd_by_magnitudes abs_of_nat nat_int of_nat_eq_iff,
    rule gcd_greatest_iff, erule (1) dvd_antisym)

end

lemma dvd_ext_nat: "(⋀c. c dvd a ⟷ c dvd b) ⟹ a = (b::nat)"
  by (rule dvd_antisym) (drule meta_spec [of _ a], simp, simp)

lemma gcd_commute_nat: "gcd a b = gcd b a"
  and gcd_assoc_nat: "gcd (gcd a b) c = gcd a (gcd b c)"
  and gcd_0_nat [simp]: "gcd a 0 = a"
  and gcd_0_left_nat [simp]: "gcd 0 a = a"
  and gcd_idem_nat [simp]: "gcd a a = a"
  and gcd_red_nat: "gcd a b = gcd b (a mod b)"
  by (rule dvd_ext_nat, simp add: dvd_mod_iff cong: conj_cong; blast?)+

lemma gcd_Suc_0 [simp]: "gcd m (Suc 0) = Suc 0" "gcd (Suc 0) m = Suc 0"
  by (simp_all flip: dvd_1_iff_1)

lemma gcd_non_0_nat: "y ≠ 0 ⟹ gcd x y = gcd y (x mod y)"
  by (rule gcd_red_nat)

lemma gcd_diff1_nat: "n ≤ m ⟹ gcd (m - n) n = gcd m n"
  using gcd_add1 [of "m - n" n] by (simp only: le_add_diff_inverse2)

lemma gcd_pos_nat [simp]: "0 < gcd m n ⟷ m ≠ 0 ∨ n ≠ 0"
  using gcd_eq_0_iff [of m n] by linarith

lemma gcd_le1_nat [simp]: "a ≠ 0 ⟹ gcd a b ≤ a" and gcd_le2_nat [simp]: "b ≠ 0 ⟹ gcd a b ≤ b"
  by (simp_all add: dvd_imp_le)

lemma gcd_ge_0_int [simp]: "0 ≤ gcd (a::int) b"
  and gcd_int_int_eq [simp]: "gcd (int m) (int n) = int (gcd m n)"
  and gcd_neg1_int [simp]: "gcd (- a) b = gcd a b"
  and gcd_neg2_int [simp]: "gcd a (- b) = gcd a b"
  and gcd_0_int [simp]: "gcd a 0 = ¦a¦" "gcd 0 a = ¦a¦"
  and gcd_1_int [simp]: "gcd a 1 = 1" "gcd 1 a = 1"
  by (simp_all add: gcd_int_def)

text ‹On numerals, the simplifier runs Euclid's algorithm.›

lemma gcd_numeral [simp]:
  "gcd (numeral m) (numeral n) = gcd (numeral n) (numeral m mod numeral n :: nat)"
  "gcd (numeral m :: int) (numeral n) = int (gcd (numeral m) (numeral n))"
  by (rule gcd_red_nat) (simp only: gcd_int_int_eq [symmetric] of_nat_numeral)

lemma gcd_mult_distrib_nat: "k * gcd m n = gcd (k * m) (k * n)"
proof (induct n arbitrary: m rule: less_induct)
  case (less n)
  then show ?case
    by (cases "n = 0") (simp, subst (1 2) gcd_red_nat, simp add: mod_mult_mult1)
qed

lemma bezout_int: "∃u v. u * x + v * y = gcd x (y::int)"
proof -
  have "∃u v. u * int m + v * int n = int (gcd m n)" for m n
  proof (induct n arbitrary: m rule: less_induct)
    case (less n m)
    show ?case
    proof (cases "n = 0")
      case False
      then obtain u v where "u * int n + v * int (m mod n) = int (gcd m n)"
        using less [of "m mod n" n] by (auto simp only: gcd_red_nat [of m n] mod_less_divisor neq0_conv)
      moreover have "int m = int (m div n) * int n + int (m mod n)"
        by (simp only: div_mult_mod_eq flip: of_nat_mult of_nat_add)
      ultimately have "v * int m + (u - v * int (m div n)) * int n = int (gcd m n)"
        by (simp only:)
      then show ?thesis by blast
    qed (rule exI [of _ 1], simp)
  qed
  then obtain u v where "u * int (nat ¦x¦) + v * int (nat ¦y¦) = gcd x y"
    unfolding gcd_int_def by blast
  then have "(u * sgn x) * x + (v * sgn y) * y = gcd x y"
    by (cases "0 :: int" x rule: linorder_cases; cases "0 :: int" y rule: linorder_cases) simp_all
  then show ?thesis by blast
qed

lemma bezout_nat:
  assumes "a ≠ (0::nat)"
  shows "∃x y. a * x = b * y + gcd a b"
  using assms
proof (induct "a + b" arbitrary: a b rule: less_induct)
  case (less a b)
  consider "b = 0" | "b ≠ 0" "a ≤ b" | "b ≠ 0" "b < a" by linarith
  then show ?case
  proof cases
    case 1
    then show ?thesis by (intro exI [of _ 1]) simp
  next
    case 2
    then obtain c where b: "b = a + c" using le_iff_add by blast
    with less obtain x y where "a * x = c * y + gcd a c" by force
    then have "a * (x + y) = b * y + gcd a b" by (simp only: b gcd_add2)
    then show ?thesis by blast
  next
    case 3
    then obtain c where a: "a = c + b" and "c ≠ 0" by (intro that [of "a - b"]) simp_all
    with less(1) [of c b] 3 obtain x y where "c * x = b * y + gcd c b" by auto
    then have "a * x = b * (x + y) + gcd a b" by (simp only: a gcd_add1)
    then show ?thesis by blast
  qed
qed

section ‹Coprime numbers and least common multiples›

lemma coprime_dvd_mult_nat: "⟦coprime k n; k dvd m * n⟧ ⟹ k dvd (m::nat)"
  by (simp only: coprime_dvd_mult_left_iff)

lemma coprime_dvd_mult_int: "⟦coprime k n; k dvd m * n⟧ ⟹ k dvd (m::int)"
  by (simp only: coprime_dvd_mult_left_iff)

lemma coprime_Suc_right_nat [simp]: "gcd n (Suc n) = Suc 0"
  using gcd_add2 [of n 1] by simp

lemma lcm_numeral [simp]: "lcm (numeral m) (numeral n) = numeral m * numeral n div gcd (numeral m) (numeral n)"
  by (rule lcm_nat_def)

lemma prod_gcd_lcm_nat: "m * n = gcd m n * lcm m n"
  and dvd_lcm1 [iff]: "m dvd lcm m n"
  by (simp_all add: lcm_nat_def div_mult_swap [symmetric] mult.left_commute [of "gcd m n"])

lemma lcm.commute: "lcm m n = lcm n m"
  by (simp only: lcm_nat_def gcd.commute mult.commute)

lemma dvd_lcm2 [iff]: "n dvd lcm m n"
  by (subst lcm.commute) (rule dvd_lcm1)

lemma dvd_nat_abs_iff: "n dvd nat ¦k¦ ⟷ int n dvd k"
  by (simp flip: int_dvd_int_iff)

end
