theory Set_Interval
  imports Set_Sum
begin

section ‹Intervals›

text ‹The numbers between bounds. A bound with ‹<› beside it does not belong.›

consts
  lessThan :: "'a ⇒ 'a set" ("{..<_}")
  atMost :: "'a ⇒ 'a set" ("{.._}")
  greaterThan :: "'a ⇒ 'a set" ("{_<..}")
  atLeast :: "'a ⇒ 'a set" ("{_..}")
  atLeastLessThan :: "'a ⇒ 'a ⇒ 'a set" ("{_..<_}")
  atLeastAtMost :: "'a ⇒ 'a ⇒ 'a set" ("{_.._}")
  greaterThanLessThan :: "'a ⇒ 'a ⇒ 'a set" ("{_<..<_}")
  greaterThanAtMost :: "'a ⇒ 'a ⇒ 'a set" ("{_<.._}")

definition "lessThan_nat u = {x :: nat. x < u}"
definition "lessThan_int u = {x :: int. x < u}"
adhoc_overloading lessThan ⇌ lessThan_nat lessThan_int
lemmas lessThan_def = lessThan_nat_def lessThan_int_def

definition "atMost_nat u = {x :: nat. x ≤ u}"
definition "atMost_int u = {x :: int. x ≤ u}"
adhoc_overloading atMost ⇌ atMost_nat atMost_int
lemmas atMost_def = atMost_nat_def atMost_int_def

definition "greaterThan_nat l = {x :: nat. l < x}"
definition "greaterThan_int l = {x :: int. l < x}"
adhoc_overloading greaterThan ⇌ greaterThan_nat greaterThan_int
lemmas greaterThan_def = greaterThan_nat_def greaterThan_int_def

definition "atLeast_nat l = {x :: nat. l ≤ x}"
definition "atLeast_int l = {x :: int. l ≤ x}"
adhoc_overloading atLeast ⇌ atLeast_nat atLeast_int
lemmas atLeast_def = atLeast_nat_def atLeast_int_def

definition "atLeastLessThan_nat l u = {x :: nat. l ≤ x ∧ x < u}"
definition "atLeastLessThan_int l u = {x :: int. l ≤ x ∧ x < u}"
adhoc_overloading atLeastLessThan ⇌ atLeastLessThan_nat atLeastLessThan_int
lemmas atLeastLessThan_def = atLeastLessThan_nat_def atLeastLessThan_int_def

definition "atLeastAtMost_nat l u = {x :: nat. l ≤ x ∧ x ≤ u}"
definition "atLeastAtMost_int l u = {x :: int. l ≤ x ∧ x ≤ u}"
adhoc_overloading atLeastAtMost ⇌ atLeastAtMost_nat atLeastAtMost_int
lemmas atLeastAtMost_def = atLeastAtMost_nat_def atLeastAtMost_int_def

definition "greaterThanLessThan_nat l u = {x :: nat. l < x ∧ x < u}"
definition "greaterThanLessThan_int l u = {x :: int. l < x ∧ x < u}"
adhoc_overloading greaterThanLessThan ⇌ greaterThanLessThan_nat greaterThanLessThan_int
lemmas greaterThanLessThan_def = greaterThanLessThan_nat_def greaterThanLessThan_int_def

definition "greaterThanAtMost_nat l u = {x :: nat. l < x ∧ x ≤ u}"
definition "greaterThanAtMost_int l u = {x :: int. l < x ∧ x ≤ u}"
adhoc_overloading greaterThanAtMost ⇌ greaterThanAtMost_nat greaterThanAtMost_int
lemmas greaterThanAtMost_def = greaterThanAtMost_nat_def greaterThanAtMost_int_def

lemma lessThan_iff [iff]:
  "(i :: nat) ∈ {..<u} ⟷ i < u"
  "(k :: int) ∈ {..<b} ⟷ k < b"
  by (simp_all add: lessThan_def)

lemma atMost_iff [iff]:
  "(i :: nat) ∈ {..u} ⟷ i ≤ u"
  "(k :: int) ∈ {..b} ⟷ k ≤ b"
  by (simp_all add: atMost_def)

lemma greaterThan_iff [iff]:
  "(i :: nat) ∈ {l<..} ⟷ l < i"
  "(k :: int) ∈ {a<..} ⟷ a < k"
  by (simp_all add: greaterThan_def)

lemma atLeast_iff [iff]:
  "(i :: nat) ∈ {l..} ⟷ l ≤ i"
  "(k :: int) ∈ {a..} ⟷ a ≤ k"
  by (simp_all add: atLeast_def)

lemma atLeastLessThan_iff [simp]:
  "(i :: nat) ∈ {l..<u} ⟷ l ≤ i ∧ i < u"
  "(k :: int) ∈ {a..<b} ⟷ a ≤ k ∧ k < b"
  by (simp_all add: atLeastLessThan_def)

lemma atLeastAtMost_iff [simp]:
  "(i :: nat) ∈ {l..u} ⟷ l ≤ i ∧ i ≤ u"
  "(k :: int) ∈ {a..b} ⟷ a ≤ k ∧ k ≤ b"
  by (simp_all add: atLeastAtMost_def)

lemma greaterThanLessThan_iff [simp]:
  "(i :: nat) ∈ {l<..<u} ⟷ l < i ∧ i < u"
  "(k :: int) ∈ {a<..<b} ⟷ a < k ∧ k < b"
  by (simp_all add: greaterThanLessThan_def)

lemma greaterThanAtMost_iff [simp]:
  "(i :: nat) ∈ {l<..u} ⟷ l < i ∧ i ≤ u"
  "(k :: int) ∈ {a<..b} ⟷ a < k ∧ k ≤ b"
  by (simp_all add: greaterThanAtMost_def)

section ‹Intervals of natural numbers›

lemma lessThan_0 [simp]: "{..<0} = {}"
  by blast

lemma lessThan_Suc: "{..<Suc k} = insert k {..<k}"
  by auto

lemma lessThan_Suc_atMost: "{..<Suc k} = {..k}"
  by auto

lemma atMost_0 [simp]: "{..0} = {0}"
  by auto

lemma atMost_Suc: "{..Suc k} = insert (Suc k) {..k}"
  by auto

lemma atLeast_0 [simp]: "{0..} = UNIV"
  by auto

lemma atLeast0LessThan: "{0..<n} = {..<n}"
  by auto

lemma atLeast0AtMost: "{0..n} = {..n}"
  by auto

lemma lessThan_atLeast0: "{..<n} = {0..<n}"
  by auto

lemma atMost_atLeast0: "{..n} = {0..n}"
  by auto

lemma atLeastLessThan_empty [simp]:
  "n ≤ m ⟹ {m..<n} = {}"
  "(b :: int) ≤ a ⟹ {a..<b} = {}"
  by auto

lemma atLeastatMost_empty [simp]:
  "n < m ⟹ {m..n} = {}"
  "(b :: int) < a ⟹ {a..b} = {}"
  by auto

lemma atLeastAtMost_singleton [simp]:
  "{n..n} = {n}"
  "{a..a} = {a :: int}"
  by auto

lemma atLeastLessThan_singleton [simp]: "{m..<Suc m} = {m}"
  by auto

lemma atLeastLessThanSuc: "{m..<Suc n} = (if m ≤ n then insert n {m..<n} else {})"
  by auto

lemma atLeast0_lessThan_Suc: "{0..<Suc n} = insert n {0..<n}"
  by auto

lemma atLeast0_atMost_Suc: "{0..Suc n} = insert (Suc n) {0..n}"
  by auto

lemma atLeastAtMostSuc_conv: "m ≤ Suc n ⟹ {m..Suc n} = insert (Suc n) {m..n}"
  by auto

lemma atLeastLessThanSuc_atLeastAtMost: "{l..<Suc u} = {l..u}"
  by auto

lemma atLeastSucAtMost_greaterThanAtMost: "{Suc l..u} = {l<..u}"
  by auto

lemma atLeastSucLessThan_greaterThanLessThan: "{Suc l..<u} = {l<..<u}"
  by auto

lemma lessThan_Suc_eq_insert_0: "{..<Suc n} = insert 0 (Suc ` {..<n})"
  by (auto simp: less_Suc_eq_0_disj)

lemma lessThan_subset_iff [iff]: "{..<m} ⊆ {..<n} ⟷ m ≤ n"
  by (auto simp: subset_iff not_less[symmetric])

lemma atMost_subset_iff [iff]: "{..m} ⊆ {..n} ⟷ m ≤ n"
  by auto

lemma atLeastLessThan_empty_iff [simp]: "{m..<n} = {} ⟷ ¬ m < n"
  by auto

lemma atLeastatMost_empty_iff [simp]: "{m..n} = {} ⟷ ¬ m ≤ n"
  by auto

lemma lessThan_empty_iff: "{..<n} = {} ⟷ n = 0"
  by auto

section ‹Finiteness and size›

lemma finite_lessThan [iff]: "finite {..<k}"
  by (induct k) (simp_all add: lessThan_Suc)

lemma finite_atMost [iff]: "finite {..k}"
  by (simp flip: lessThan_Suc_atMost)

lemma bounded_nat_set_is_finite: "∀i∈N. i < n ⟹ finite N"
  by (rule finite_subset[where B = "{..<n}"]) auto

lemma finite_int_between: "∀i∈A. a ≤ i ∧ i ≤ (b :: int) ⟹ finite A"
  by (rule finite_surj[where A = "{..nat (b - a)}" and f = "λn. a + int n"], simp, clarify, rule_tac x = "nat (x - a)" in image_eqI) auto

lemma finite_atLeastLessThan [iff]:
  "finite {l..<u}"
  "finite {a..<b :: int}"
  by (rule bounded_nat_set_is_finite[where n = u], simp, rule finite_int_between[where a = a and b = b], simp)

lemma finite_atLeastAtMost [iff]:
  "finite {l..u}"
  "finite {a..b :: int}"
  by (rule bounded_nat_set_is_finite[where n = "Suc u"], simp, rule finite_int_between[where a = a and b = b], simp)

lemma finite_greaterThanLessThan [iff]: "finite {l<..<u}"
  by (simp flip: atLeastSucLessThan_greaterThanLessThan)

lemma finite_greaterThanAtMost [iff]: "finite {l<..u}"
  by (simp flip: atLeastSucAtMost_greaterThanAtMost)

lemma finite_Collect_less_nat [iff]: "finite {n. n < k}"
  by (simp flip: lessThan_def)

lemma finite_Collect_le_nat [iff]: "finite {n. n ≤ k}"
  by (simp flip: atMost_def)

lemma card_lessThan [simp]: "card {..<u} = u"
  by (induct u) (simp_all add: lessThan_Suc)

lemma card_atMost [simp]: "card {..u} = Suc u"
  by (simp flip: lessThan_Suc_atMost)

lemma card_atLeastLessThan [simp]: "card {l..<u} = u - l"
  by (induct u) (simp_all add: atLeastLessThanSuc)

lemma card_atLeastAtMost [simp]: "card {l..u} = Suc u - l"
  by (simp flip: atLeastLessThanSuc_atLeastAtMost)

lemma card_atLeastLessThan_int: "card {l..<u} = nat (u - l)"
proof -
  have "bij_betw (λi. nat (i - l)) {l..<u} {..<nat (u - l)}"
    by (rule bij_betwI[where g = "λn. l + int n"]) auto
  then show ?thesis by (simp add: bij_betw_same_card)
qed

lemma card_atLeastAtMost_int: "card {l..u} = nat (u - l + 1)"
proof -
  have "{l..u} = {l..<u + 1}" by auto
  then show ?thesis by (simp add: card_atLeastLessThan_int)
qed

lemmas finite_atLeastLessThan_int = finite_atLeastLessThan(2) and finite_atLeastAtMost_int = finite_atLeastAtMost(2)

lemma card_Collect_less_nat [simp]: "card {i. i < n} = n"
  by (simp flip: lessThan_def)

lemma card_Collect_le_nat [simp]: "card {i. i ≤ n} = Suc n"
  by (simp flip: atMost_def)

section ‹Sums and products over intervals›

context comm_monoid_set
begin

lemma lessThan_Suc [simp]: "F g {..<Suc n} = f (F g {..<n}) (g n)"
  and atMost_Suc [simp]: "F g {..Suc n} = f (F g {..n}) (g (Suc n))"
  and op_ivl_Suc [simp]: "F g {m..<Suc n} = (if n < m then z else f (F g {m..<n}) (g n))"
  by (simp_all add: lessThan_Suc atMost_Suc atLeastLessThanSuc commute)

lemma cl_ivl_Suc [simp]: "F g {m..Suc n} = (if Suc n < m then z else f (F g {m..n}) (g (Suc n)))"
  by (simp only: op_ivl_Suc [where n = "Suc n"] flip: atLeastLessThanSuc_atLeastAtMost)

lemma lessThan_Suc_shift: "F g {..<Suc n} = f (g 0) (F (λi. g (Suc i)) {..<n})"
  by (induct n) (simp_all add: assoc)

lemma atLeastLessThan_concat: "⟦m ≤ n; n ≤ (p :: nat)⟧ ⟹ f (F g {m..<n}) (F g {n..<p}) = F g {m..<p}"
  by (erule dec_induct [where j = p]) (simp_all flip: assoc)

lemma atLeast0_lessThan_Suc: "F g {0..<Suc n} = f (F g {0..<n}) (g n)"
  and atLeast0_atMost_Suc: "F g {0..Suc n} = f (F g {0..n}) (g (Suc n))"
  by simp_all

end

lemma image_Suc_lessThan: "Suc ` {..<n} = {1..n}"
  by (induct n) (auto simp: lessThan_Suc)

lemma gauss_sum_nat: "∑{0..n} = n * Suc n div 2"
  by (induct n) simp_all

lemma lessThan_nat_numeral: "{..<numeral k :: nat} = insert (pred_numeral k) {..<pred_numeral k}"
  by (simp only: numeral_eq_Suc lessThan_Suc)

end
