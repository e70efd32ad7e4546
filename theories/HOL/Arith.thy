theory Arith
  imports Ring
begin

text ‹What holds of the natural numbers alone.›

section ‹Zero, successor and numerals›

text ‹The simplifier writes ‹1› as ‹Suc 0› and ‹n + 2› as ‹Suc (Suc n)›, and leaves larger numerals alone. To
  unfold a recursive function at a numeral, add ‹numeral_eq_Suc›.›

lemma Suc_eq_plus1: "Suc n = n + 1"
  and Suc_eq_plus1_left: "Suc n = 1 + n"
  and plus_1_eq_Suc: "1 + n = Suc n"
  and Suc_1: "Suc 1 = 2"
  and numeral_2_eq_2: "2 = Suc (Suc 0)"
  and numeral_3_eq_3: "3 = Suc (Suc (Suc 0))"
  and add_2_eq_Suc [simp]: "2 + n = Suc (Suc n)"
  and add_2_eq_Suc' [simp]: "n + 2 = Suc (Suc n)"
  and Suc3_eq_add_3: "Suc (Suc (Suc n)) = 3 + n"
  and add_Suc_shift: "Suc m + n = m + Suc n"
  and add_is_0 [iff]: "m + n = 0 ⟷ m = 0 ∧ n = 0"
  and add_is_1: "m + n = Suc 0 ⟷ m = Suc 0 ∧ n = 0 ∨ m = 0 ∧ n = Suc 0"
  by linarith+

lemma nat_1_add_1: "1 + 1 = (2 :: nat)"
  by linarith

lemmas numeral_1_eq_Suc_0 = One_nat_def

lemmas eval_nat_numeral = numeral_eq_Suc

text ‹Adding 0 to 2 is not a reason to unfold it.›

declare add_0 [simp del] add_0_right [simp del] add_0 [simp] add_0_right [simp]

lemma case_nat_numeral [simp]: "case_nat a f (numeral v) = f (pred_numeral v)"
  by (simp add: numeral_eq_Suc)

section ‹Order›

lemma le0 [iff]: "0 ≤ n"
  and le_0_eq [iff]: "n ≤ 0 ⟷ n = 0"
  and not_less0 [iff]: "¬ n < 0"
  and zero_less_Suc [iff]: "0 < Suc n"
  and lessI [iff]: "n < Suc n"
  and Suc_le_mono [iff]: "Suc n ≤ Suc m ⟷ n ≤ m"
  and Suc_less_eq [iff]: "Suc m < Suc n ⟷ m < n"
  and less_Suc0 [iff]: "n < Suc 0 ⟷ n = 0"
  and less_one [iff]: "n < 1 ⟷ n = 0"
  and neq0_conv [iff]: "n ≠ 0 ⟷ 0 < n"
  and not_gr0 [iff]: "¬ 0 < n ⟷ n = 0"
  and add_gr_0 [iff]: "0 < m + n ⟷ 0 < m ∨ 0 < n"
  by linarith+

lemma le_refl: "n ≤ n"
  and le_trans: "⟦i ≤ j; j ≤ k⟧ ⟹ i ≤ k"
  and le_antisym: "⟦m ≤ n; n ≤ m⟧ ⟹ m = n"
  and nat_le_linear: "m ≤ n ∨ n ≤ m"
  and nat_less_le: "m < n ⟷ m ≤ n ∧ m ≠ n"
  and nat_neq_iff: "m ≠ n ⟷ m < n ∨ n < m"
  and le_eq_less_or_eq: "m ≤ n ⟷ m < n ∨ m = n"
  and less_or_eq_imp_le: "m < n ∨ m = n ⟹ m ≤ n"
  and le_neq_implies_less: "⟦m ≤ n; m ≠ n⟧ ⟹ m < n"
  and less_imp_le_nat: "m < n ⟹ m ≤ n"
  and eq_imp_le: "m = n ⟹ m ≤ n"
  and less_not_refl: "¬ n < n"
  and less_not_refl2: "n < m ⟹ m ≠ n"
  and less_not_refl3: "s < t ⟹ s ≠ t"
  and less_irrefl_nat: "n < n ⟹ R"
  and less_zeroE: "n < 0 ⟹ R"
  and less_nat_zero_code: "n < 0 ⟷ False"
  and gr0I: "(n = 0 ⟹ False) ⟹ 0 < n"
  and gr_implies_not0: "m < n ⟹ n ≠ 0"
  and linorder_neqE_nat: "⟦x ≠ y; x < y ⟹ R; y < x ⟹ R⟧ ⟹ R"
  by linarith+

lemma Suc_le_eq: "Suc m ≤ n ⟷ m < n"
  and less_eq_Suc_le: "n < m ⟷ Suc n ≤ m"
  and less_Suc_eq_le: "m < Suc n ⟷ m ≤ n"
  and less_Suc_eq: "m < Suc n ⟷ m < n ∨ m = n"
  and le_Suc_eq: "m ≤ Suc n ⟷ m ≤ n ∨ m = Suc n"
  and not_less_eq: "¬ m < n ⟷ n < Suc m"
  and not_less_eq_eq: "¬ m ≤ n ⟷ Suc n ≤ m"
  and not_less_less_Suc_eq: "¬ n < m ⟹ n < Suc m ⟷ n = m"
  and le_less_Suc_eq: "m ≤ n ⟹ n < Suc m ⟷ n = m"
  and less_2_cases_iff: "n < 2 ⟷ n = 0 ∨ n = Suc 0"
  and less_2_cases: "n < 2 ⟹ n = 0 ∨ n = Suc 0"
  and Suc_n_not_le_n: "¬ Suc n ≤ n"
  and le_SucI: "m ≤ n ⟹ m ≤ Suc n"
  and less_SucI: "m < n ⟹ m < Suc n"
  and Suc_leI: "m < n ⟹ Suc m ≤ n"
  and Suc_lessI: "⟦m < n; Suc m ≠ n⟧ ⟹ Suc m < n"
  and Suc_mono: "m < n ⟹ Suc m < Suc n"
  and Suc_leD: "Suc m ≤ n ⟹ m ≤ n"
  and Suc_lessD: "Suc m < n ⟹ m < n"
  and Suc_le_lessD: "Suc m ≤ n ⟹ m < n"
  and Suc_less_SucD: "Suc m < Suc n ⟹ m < n"
  and le_imp_less_Suc: "m ≤ n ⟹ m < Suc n"
  and less_antisym: "⟦¬ n < m; n < Suc m⟧ ⟹ m = n"
  and less_trans_Suc: "⟦i < j; j < k⟧ ⟹ Suc i < k"
  and le_SucE: "⟦m ≤ Suc n; m ≤ n ⟹ R; m = Suc n ⟹ R⟧ ⟹ R"
  and less_SucE: "⟦m < Suc n; m < n ⟹ P; m = n ⟹ P⟧ ⟹ P"
  by linarith+

lemmas le_simps = less_imp_le less_Suc_eq_le Suc_le_eq

lemma gr0_conv_Suc: "0 < n ⟷ (∃m. n = Suc m)"
  and gr0_implies_Suc: "0 < n ⟹ ∃m. n = Suc m"
  and Suc_le_D: "Suc n ≤ m' ⟹ ∃m. m' = Suc m"
  and less_Suc_eq_0_disj: "m < Suc n ⟷ m = 0 ∨ (∃j. m = Suc j ∧ j < n)"
  and Suc_less_eq2: "Suc n < m ⟷ (∃m'. m = Suc m' ∧ n < m')"
  and less_iff_Suc_add: "m < n ⟷ (∃k. n = Suc (m + k))"
  and lessE: "⟦i < k; k = Suc i ⟹ P; ⋀j. ⟦i < j; k = Suc j⟧ ⟹ P⟧ ⟹ P"
  and Suc_lessE: "⟦Suc i < k; ⋀j. ⟦i < j; k = Suc j⟧ ⟹ P⟧ ⟹ P"
  and less_imp_Suc_add: "m < n ⟹ ∃k. n = Suc (m + k)"
  and less_imp_add_positive: "m < n ⟹ ∃k. 0 < k ∧ m + k = n"
  by arith+

lemma All_less_Suc: "(∀i. i < Suc n ⟶ P i) ⟷ P n ∧ (∀i. i < n ⟶ P i)"
  and Ex_less_Suc: "(∃i. i < Suc n ∧ P i) ⟷ P n ∨ (∃i. i < n ∧ P i)"
  unfolding less_Suc_eq by blast+

lemma All_less_Suc2: "(∀i. i < Suc n ⟶ P i) ⟷ P 0 ∧ (∀i. i < n ⟶ P (Suc i))"
  and Ex_less_Suc2: "(∃i. i < Suc n ∧ P i) ⟷ P 0 ∨ (∃i. i < n ∧ P (Suc i))"
  unfolding less_Suc_eq_0_disj by blast+

lemma le_add1: "n ≤ n + m"
  and le_add2: "n ≤ m + n"
  and less_add_Suc1: "i < Suc (i + m)"
  and less_add_Suc2: "i < Suc (m + i)"
  and not_add_less1 [iff]: "¬ i + j < i"
  and not_add_less2 [iff]: "¬ j + i < i"
  and add_le_mono: "⟦i ≤ j; k ≤ l⟧ ⟹ i + k ≤ j + l"
  and add_le_mono1: "i ≤ j ⟹ i + k ≤ j + k"
  and add_less_mono: "⟦i < j; k < l⟧ ⟹ i + k < j + l"
  and add_less_mono1: "i < j ⟹ i + k < j + k"
  and trans_le_add1: "i ≤ j ⟹ i ≤ j + m"
  and trans_le_add2: "i ≤ j ⟹ i ≤ m + j"
  and trans_less_add1: "i < j ⟹ i < j + m"
  and trans_less_add2: "i < j ⟹ i < m + j"
  and add_leD1: "m + k ≤ n ⟹ m ≤ n"
  and add_leD2: "m + k ≤ n ⟹ k ≤ n"
  and add_leE: "⟦m + k ≤ n; ⟦m ≤ n; k ≤ n⟧ ⟹ R⟧ ⟹ R"
  and add_eq_self_zero: "m + n = m ⟹ n = 0"
  and add_lessD1: "i + j < k ⟹ i < k"
  and nat_add_left_cancel_le: "k + m ≤ k + n ⟷ m ≤ n"
  and nat_add_left_cancel_less: "k + m < k + n ⟷ m < n"
  by linarith+

lemma min_0L [simp]: "min 0 n = 0"
  and min_0R [simp]: "min n 0 = 0"
  and max_0L [simp]: "max 0 n = n"
  and max_0R [simp]: "max n 0 = n"
  and min_Suc_Suc [simp]: "min (Suc m) (Suc n) = Suc (min m n)"
  and max_Suc_Suc [simp]: "max (Suc m) (Suc n) = Suc (max m n)"
  and min_Suc_numeral [simp]: "min (Suc n) (numeral k) = Suc (min n (pred_numeral k))"
  and min_numeral_Suc [simp]: "min (numeral k) (Suc n) = Suc (min (pred_numeral k) n)"
  and max_Suc_numeral [simp]: "max (Suc n) (numeral k) = Suc (max n (pred_numeral k))"
  and max_numeral_Suc [simp]: "max (numeral k) (Suc n) = Suc (max (pred_numeral k) n)"
  and min_diff: "min (m - i) (n - i) = min m n - i"
  and max_nat.eq_neutr_iff [simp]: "max m n = 0 ⟷ m = 0 ∧ n = 0"
  by linarith+

section ‹Truncated subtraction›

lemma diff_0_eq_0 [simp]: "0 - n = 0"
  and diff_Suc_Suc [simp]: "Suc m - Suc n = m - n"
  and diff_Suc_1: "Suc n - 1 = n"
  and diff_self_eq_0: "m - m = 0"
  and diff_is_0_eq [simp]: "m - n = 0 ⟷ m ≤ n"
  and diff_is_0_eq' [simp]: "m ≤ n ⟹ m - n = 0"
  and zero_less_diff [simp]: "0 < n - m ⟷ m < n"
  and diff_add_0: "n - (n + m) = 0"
  and diff_add_inverse: "n + m - n = m"
  and diff_add_inverse2: "m + n - n = m"
  and diff_cancel: "k + m - (k + n) = m - n"
  and diff_cancel2: "m + k - (n + k) = m - n"
  and diff_commute: "i - j - k = i - k - j"
  and diff_diff_left [simp]: "i - j - k = i - (j + k)"
  and diff_diff_right [simp]: "k ≤ j ⟹ i - (j - k) = i + k - j"
  and diff_diff_cancel [simp]: "i ≤ n ⟹ n - (n - i) = i"
  and add_diff_assoc [simp]: "k ≤ j ⟹ i + (j - k) = i + j - k"
  and add_diff_assoc2 [simp]: "k ≤ j ⟹ j - k + i = j + i - k"
  and diff_add_assoc: "k ≤ j ⟹ i + j - k = i + (j - k)"
  and diff_add_assoc2: "k ≤ j ⟹ j + i - k = j - k + i"
  and add_diff_inverse_nat: "¬ m < n ⟹ n + (m - n) = m"
  and diff_add: "m ≤ n ⟹ n - m + m = n"
  and Suc_pred [simp]: "0 < n ⟹ Suc (n - Suc 0) = n"
  and Suc_pred': "0 < n ⟹ n = Suc (n - 1)"
  and Suc_diff_1: "0 < n ⟹ Suc (n - 1) = n"
  and Suc_diff_le: "n ≤ m ⟹ Suc m - n = Suc (m - n)"
  and Suc_diff_Suc: "n < m ⟹ Suc (m - Suc n) = m - n"
  and diff_Suc_eq_diff_pred: "m - Suc n = m - 1 - n"
  and diff_Suc_diff_eq1 [simp]: "k ≤ j ⟹ i - Suc (j - k) = i + k - Suc j"
  and diff_Suc_diff_eq2 [simp]: "k ≤ j ⟹ Suc (j - k) - i = Suc j - (k + i)"
  by linarith+

lemma diff_le_self [simp]: "m - n ≤ m"
  and diff_less [simp]: "⟦0 < n; 0 < m⟧ ⟹ m - n < m"
  and diff_less_Suc: "m - n < Suc m"
  and diff_Suc_less [simp]: "0 < n ⟹ n - Suc i < n"
  and diff_le_mono: "m ≤ n ⟹ m - l ≤ n - l"
  and diff_le_mono2: "m ≤ n ⟹ l - n ≤ l - m"
  and diff_less_mono: "⟦a < b; c ≤ a⟧ ⟹ a - c < b - c"
  and diff_less_mono2: "⟦m < n; m < l⟧ ⟹ l - n < l - m"
  and less_imp_diff_less: "j < k ⟹ j - n < k"
  and less_diff_conv: "i < j - k ⟷ i + k < j"
  and less_diff_conv2: "k ≤ j ⟹ j - k < i ⟷ j < i + k"
  and le_diff_conv: "j - k ≤ i ⟷ j ≤ i + k"
  and le_diff_conv2: "k ≤ j ⟹ i ≤ j - k ⟷ i + k ≤ j"
  and le_imp_diff_is_add: "i ≤ j ⟹ j - i = k ⟷ j = k + i"
  and eq_diff_iff: "⟦k ≤ m; k ≤ n⟧ ⟹ m - k = n - k ⟷ m = n"
  and less_diff_iff: "⟦k ≤ m; k ≤ n⟧ ⟹ m - k < n - k ⟷ m < n"
  and le_diff_iff: "⟦k ≤ m; k ≤ n⟧ ⟹ m - k ≤ n - k ⟷ m ≤ n"
  by linarith+

text ‹Isabelle knows these by qualified names only.›

lemmas Nat.add_0_right = nat_add_0_right and Nat.add_diff_assoc = add_diff_assoc
  and Nat.add_diff_assoc2 = add_diff_assoc2 and Nat.diff_add_assoc = diff_add_assoc
  and Nat.diff_add_assoc2 = diff_add_assoc2 and Nat.diff_diff_right = diff_diff_right
  and Nat.le_diff_conv2 = le_diff_conv2 and Nat.diff_cancel = diff_cancel
  and Nat.le_imp_diff_is_add = le_imp_diff_is_add

lemma diff_Suc: "m - Suc n = (case m - n of 0 ⇒ 0 | Suc k ⇒ k)"
  by (split nat.split) linarith

lemma nat_diff_split: "P (a - b) ⟷ (a < b ⟶ P 0) ∧ (∀d. a = b + d ⟶ P d)"
proof (cases "a < b")
  case False
  then obtain d where "a = b + d" by (blast dest: leI le_Suc_ex)
  then show ?thesis by simp
qed simp

lemma nat_diff_split_asm: "P (a - b) ⟷ ¬ (a < b ∧ ¬ P 0 ∨ (∃d. a = b + d ∧ ¬ P d))"
  by (subst nat_diff_split [of P]) blast

section ‹Multiplication›

lemma mult_le_cancel1 [simp]: "k * m ≤ k * n ⟷ (0 < k ⟶ m ≤ n)"
  and mult_le_cancel2 [simp]: "m * k ≤ n * k ⟷ (0 < k ⟶ m ≤ n)"
  and mult_less_cancel1 [simp]: "k * m < k * n ⟷ 0 < k ∧ m < n"
  and mult_less_cancel2 [simp]: "m * k < n * k ⟷ 0 < k ∧ m < n"
  and mult_cancel1: "k * m = k * n ⟷ m = n ∨ k = 0"
  and mult_cancel2: "m * k = n * k ⟷ m = n ∨ k = 0"
  using nat_mult_compare [of k m n] by linarith+

lemma mult_le_mono1: "i ≤ j ⟹ i * k ≤ j * k"
  and mult_le_mono2: "i ≤ j ⟹ k * i ≤ k * j"
  and mult_less_mono1: "⟦i < j; 0 < k⟧ ⟹ i * k < j * k"
  and mult_less_mono2: "⟦i < j; 0 < k⟧ ⟹ k * i < k * j"
  using nat_mult_compare [of k i j] by linarith+

lemma mult_le_mono: "⟦i ≤ j; k ≤ l⟧ ⟹ i * k ≤ j * l"
  by (erule (1) mult_mono) (rule le0)+

lemma mult_is_0: "m * n = 0 ⟷ m = 0 ∨ n = 0"
  and nat_0_less_mult_iff [simp]: "0 < m * n ⟷ 0 < m ∧ 0 < n"
  and one_le_mult_iff [simp]: "Suc 0 ≤ m * n ⟷ Suc 0 ≤ m ∧ Suc 0 ≤ n"
  using nat_mult_compare [of m n 0] by linarith+

lemma mult_eq_1_iff [simp]: "m * n = Suc 0 ⟷ m = Suc 0 ∧ n = Suc 0"
  and one_eq_mult_iff [simp]: "Suc 0 = m * n ⟷ m = Suc 0 ∧ n = Suc 0"
  using nat_mult_compare [of m n 1] nat_mult_compare [of n m 1] by linarith+

lemma le_square: "m ≤ m * m"
  using nat_mult_compare [of m 1 m] by linarith

lemma le_cube: "m ≤ m * (m * m)"
  by linarith

lemma add_eq_if: "m + n = (if m = 0 then n else Suc (m - 1 + n))"
  and mult_eq_if: "m * n = (if m = 0 then 0 else n + (m - 1) * n)"
  by (cases m; simp)+

lemma nat_mult_1: "1 * n = n" and nat_mult_1_right: "n * 1 = n"
  by linarith+

lemmas nat_distrib = add_mult_distrib add_mult_distrib2 diff_mult_distrib diff_mult_distrib2

section ‹Induction›

lemma nat_less_induct: "(⋀n. ∀m. m < n ⟶ P m ⟹ P n) ⟹ P n"
  by (rule less_induct) blast

lemma full_nat_induct: "(⋀n. ∀m. Suc m ≤ n ⟶ P m ⟹ P n) ⟹ P n"
  unfolding Suc_le_eq by (rule less_induct) blast

lemma measure_induct_rule [case_names less]:
  assumes step: "⋀x. (⋀y. f y < f x ⟹ P y) ⟹ P x"
  shows "P a"
proof -
  have "∀x. f x = n ⟶ P x" for n
    by (induct n rule: less_induct) (blast intro: step)
  then show ?thesis by blast
qed

lemma measure_induct: "(⋀x. ∀y. f y < f x ⟶ P y ⟹ P x) ⟹ P a"
  by (rule measure_induct_rule [of f]) blast

lemma nat_induct2 [case_names 0 1 step]:
  assumes "P 0" and "P 1" and "⋀n. P n ⟹ P (n + 2)"
  shows "P n"
proof -
  have "P n ∧ P (Suc n)" using assms by (induct n) simp_all
  then show ?thesis by (rule conjunct1)
qed

lemma diff_induct:
  assumes "⋀x. P x 0" and "⋀y. P 0 (Suc y)" and "⋀x y. P x y ⟹ P (Suc x) (Suc y)"
  shows "P m n"
  by (induct n arbitrary: m) (rule assms(1), case_tac m, simp_all add: assms)

lemma dec_induct [consumes 1, case_names base step]:
  "⟦i ≤ j; P i; ⋀n. ⟦i ≤ n; n < j; P n⟧ ⟹ P (Suc n)⟧ ⟹ P j"
  by (induct j) (auto simp: le_Suc_eq)

lemma nat_induct_at_least [consumes 1, case_names base Suc]:
  "⟦m ≤ n; P m; ⋀n. ⟦m ≤ n; P n⟧ ⟹ P (Suc n)⟧ ⟹ P n"
  by (erule (1) dec_induct) blast

lemma nat_induct_non_zero [consumes 1, case_names 1 Suc]:
  "⟦0 < n; P 1; ⋀n. ⟦0 < n; P n⟧ ⟹ P (Suc n)⟧ ⟹ P n"
  by (rule nat_induct_at_least [of 1 n]) simp_all

lemma inc_induct [consumes 1, case_names base step]:
  assumes "i ≤ j" and "P j" and "⋀n. ⟦i ≤ n; n < j; P (Suc n)⟧ ⟹ P n"
  shows "P i"
proof -
  from assms(1) have "P j ⟶ P i" by (rule dec_induct) (blast intro: assms(3))+
  with assms(2) show ?thesis by blast
qed

lemma strict_inc_induct [consumes 1, case_names base step]:
  assumes "i < j" and "⋀i. j = Suc i ⟹ P i" and "⋀i. ⟦i < j; P (Suc i)⟧ ⟹ P i"
  shows "P i"
proof -
  from assms(1) have "i ≤ j - 1" and last: "j = Suc (j - 1)" by linarith+
  from this(1) show ?thesis by (rule inc_induct) (rule assms(2) [OF last], rule assms(3), linarith)
qed

section ‹The least and the greatest number with a property›

lemma Least_eq_0 [simp]: "P 0 ⟹ Least P = 0"
  by (erule Least_equality) (rule le0)

lemma Least_Suc:
  assumes "P n" and "¬ P 0"
  shows "(LEAST n. P n) = Suc (LEAST m. P (Suc m))"
proof (rule Least_equality)
  show "P (Suc (LEAST m. P (Suc m)))"
    using assms by (cases n) (simp, metis LeastI [of "λm. P (Suc m)"])
  show "Suc (LEAST m. P (Suc m)) ≤ y" if "P y" for y
    using that assms(2) by (cases y) (simp_all add: Least_le)
qed

lemma nat_minus_add_max: "n - m + m = max n (m :: nat)"
  by linarith

lemma nat_mult_le_cancel1: "0 < k ⟹ k * m ≤ k * n ⟷ m ≤ (n :: nat)"
  and nat_mult_less_cancel1: "0 < k ⟹ k * m < k * n ⟷ m < n"
  and nat_mult_eq_cancel1: "0 < k ⟹ k * m = k * n ⟷ m = n"
  and nat_mult_le_cancel_disj: "k * m ≤ k * n ⟷ (0 < k ⟶ m ≤ n)"
  and nat_mult_less_cancel_disj: "k * m < k * n ⟷ 0 < k ∧ m < n"
  and nat_mult_eq_cancel_disj: "k * m = k * n ⟷ k = 0 ∨ m = n"
  using nat_mult_compare [of k m n] by linarith+

lemma ex_has_least_nat: "P k ⟹ ∃x. P x ∧ (∀y. P y ⟶ m x ≤ m y)"
  by (induct k rule: measure_induct_rule [of m]) (blast intro: leI)

lemma Greatest_spec:
  assumes "P k" and bound: "⋀y. P y ⟹ y ≤ b"
  shows "P (Greatest P) ∧ (∀y. P y ⟶ y ≤ Greatest P)"
proof -
  obtain x where "P x" and "∀y. P y ⟶ b - x ≤ b - y"
    using ex_has_least_nat [of P k "λx. b - x", OF ‹P k›] by blast
  then have "P y ⟹ y ≤ x" for y using bound [of y] by force
  with ‹P x› show ?thesis by (simp add: Greatest_equality [of P x])
qed

lemma GreatestI_nat: "⟦P k; ⋀y. P y ⟹ y ≤ b⟧ ⟹ P (Greatest P)"
  and Greatest_le_nat: "⟦P k; ⋀y. P y ⟹ y ≤ b⟧ ⟹ k ≤ Greatest P"
  using Greatest_spec [of P k b] by blast+

section ‹Iterating a function›

text ‹‹(f ^^ n) x› applies ‹f› to ‹x›, ‹n› times.›

primrec funpow :: "('a ⇒ 'a) ⇒ nat ⇒ 'a ⇒ 'a" where
  "funpow f 0 = id"
| "funpow f (Suc n) = f ∘ funpow f n"

consts compower :: "'a ⇒ nat ⇒ 'a" (infixr "^^" 80)

adhoc_overloading compower ⇌ funpow

lemma funpow_0 [simp]: "((f :: 'a ⇒ 'a) ^^ 0) x = x"
  by simp

lemma funpow_swap1: "f ((f ^^ n) x) = (f ^^ n) (f x)"
  by (induct n) simp_all

lemma funpow_Suc_right: "f ^^ Suc n = f ^^ n ∘ f"
  by (rule ext) (simp add: funpow_swap1)

lemma funpow_add: "f ^^ (m + n) = f ^^ m ∘ f ^^ n"
  by (induct m) (simp_all add: comp_assoc)

lemma funpow_mult: "((f :: 'a ⇒ 'a) ^^ m) ^^ n = f ^^ (m * n)"
  by (induct n) (simp_all add: funpow_add)

lemma id_funpow [simp]: "id ^^ n = id"
  by (induct n) simp_all

lemma Suc_funpow [simp]: "(Suc ^^ n) m = n + m"
  by (induct n) simp_all

section ‹More forms of induction›

lemma infinite_descent [case_names smaller]: "(⋀n :: nat. ¬ P n ⟹ ∃m<n. ¬ P m) ⟹ P n"
  by (induct n rule: less_induct) blast

lemma infinite_descent0 [case_names 0 smaller]: "⟦P 0; ⋀n :: nat. ⟦0 < n; ¬ P n⟧ ⟹ ∃m. m < n ∧ ¬ P m⟧ ⟹ P n"
  by (rule infinite_descent) (metis gr0I)

lemma zero_induct: "⟦P k; ⋀n. P (Suc n) ⟹ P n⟧ ⟹ P 0"
  by (induct k) simp_all

lemma ex_least_nat_le: "⟦P (n :: nat); ¬ P 0⟧ ⟹ ∃k≤n. (∀i<k. ¬ P i) ∧ P k"
  by (blast intro: LeastI Least_le dest: not_less_Least)

lemmas old.nat.exhaust = nat.exhaust and nat_le_iff_add = le_iff_add [where 'a = nat]

end
