theory Set_Interval
  imports Set_Sum
begin

section ‹Intervals›

text ‹The elements between bounds. A bound with ‹<› beside it does not belong.›

context ord
begin

definition lessThan :: "'a ⇒ 'a set" ("{..<_}") where "{..<u} = {x. x < u}"
definition atMost :: "'a ⇒ 'a set" ("{.._}") where "{..u} = {x. x ≤ u}"
definition greaterThan :: "'a ⇒ 'a set" ("{_<..}") where "{l<..} = {x. l < x}"
definition atLeast :: "'a ⇒ 'a set" ("{_..}") where "{l..} = {x. l ≤ x}"
definition atLeastLessThan :: "'a ⇒ 'a ⇒ 'a set" ("{_..<_}") where "{l..<u} = {l..} ∩ {..<u}"
definition atLeastAtMost :: "'a ⇒ 'a ⇒ 'a set" ("{_.._}") where "{l..u} = {l..} ∩ {..u}"
definition greaterThanLessThan :: "'a ⇒ 'a ⇒ 'a set" ("{_<..<_}") where "{l<..<u} = {l<..} ∩ {..<u}"
definition greaterThanAtMost :: "'a ⇒ 'a ⇒ 'a set" ("{_<.._}") where "{l<..u} = {l<..} ∩ {..u}"

lemma lessThan_iff [iff]: "i ∈ {..<k} ⟷ i < k"
  and atMost_iff [iff]: "i ∈ {..k} ⟷ i ≤ k"
  and greaterThan_iff [iff]: "i ∈ {k<..} ⟷ k < i"
  and atLeast_iff [iff]: "i ∈ {k..} ⟷ k ≤ i"
  by (simp_all add: lessThan_def atMost_def greaterThan_def atLeast_def)

lemma atLeastLessThan_iff [simp]: "i ∈ {l..<u} ⟷ l ≤ i ∧ i < u"
  and atLeastAtMost_iff [simp]: "i ∈ {l..u} ⟷ l ≤ i ∧ i ≤ u"
  and greaterThanLessThan_iff [simp]: "i ∈ {l<..<u} ⟷ l < i ∧ i < u"
  and greaterThanAtMost_iff [simp]: "i ∈ {l<..u} ⟷ l < i ∧ i ≤ u"
  by (simp_all add: atLeastLessThan_def atLeastAtMost_def greaterThanLessThan_def greaterThanAtMost_def)

end

number_operations lessThan atMost greaterThan atLeast atLeastLessThan atLeastAtMost greaterThanLessThan
  greaterThanAtMost

context preorder
begin

lemma atLeastatMost_empty_iff [simp]: "{a..b} = {} ⟷ ¬ a ≤ b"
  and atLeastatMost_empty_iff2 [simp]: "{} = {a..b} ⟷ ¬ a ≤ b"
  and atLeastLessThan_empty_iff [simp]: "{a..<b} = {} ⟷ ¬ a < b"
  and atLeastLessThan_empty_iff2 [simp]: "{} = {a..<b} ⟷ ¬ a < b"
  and greaterThanAtMost_empty_iff [simp]: "{k<..l} = {} ⟷ ¬ k < l"
  by (simp_all add: set_eq_iff) (metis order_refl order_trans le_less_trans less_le_trans)+

lemma atLeastatMost_empty [simp]: "b < a ⟹ {a..b} = {}"
  and atLeastatMost_empty': "¬ a ≤ b ⟹ {a..b} = {}"
  and atLeastLessThan_empty [simp]: "b ≤ a ⟹ {a..<b} = {}"
  and greaterThanAtMost_empty [simp]: "l ≤ k ⟹ {k<..l} = {}"
  by (simp_all add: less_le_not_le)

lemma greaterThanLessThan_empty [simp]: "l ≤ k ⟹ {k<..<l} = {}"
  by (simp add: set_eq_iff) (metis less_le_not_le order_trans)

lemma atMost_subset_iff [iff]: "{..x} ⊆ {..y} ⟷ x ≤ y"
  and atLeast_subset_iff [iff]: "{x..} ⊆ {y..} ⟷ y ≤ x"
  and atLeastatMost_subset_iff [simp]: "{a..b} ⊆ {c..d} ⟷ ¬ a ≤ b ∨ c ≤ a ∧ b ≤ d"
  by (simp_all add: subset_iff) (metis order_refl order_trans)+

end

context order
begin

lemma atLeastAtMost_singleton [simp]: "{a..a} = {a}"
  by (auto intro: order_antisym)

lemma atMost_eq_iff [iff]: "{..x} = {..y} ⟷ x = y"
  and atLeast_eq_iff [iff]: "{x..} = {y..} ⟷ x = y"
  by (simp_all only: set_eq_subset atMost_subset_iff atLeast_subset_iff order_eq_iff [of x] conj_commute)

lemma Icc_eq_Icc [simp]: "{l..h} = {l'..h'} ⟷ l = l' ∧ h = h' ∨ ¬ l ≤ h ∧ ¬ l' ≤ h'"
  unfolding set_eq_subset atLeastatMost_subset_iff by (metis order_refl order_trans order_antisym)

lemma atLeastAtMost_singleton_iff [simp]: "{a..b} = {c} ⟷ a = b ∧ b = c"
  using Icc_eq_Icc [of a b c c] by auto

end

context linorder
begin

lemma lessThan_subset_iff [iff]: "{..<x} ⊆ {..<y} ⟷ x ≤ y"
  and greaterThan_subset_iff [iff]: "{x<..} ⊆ {y<..} ⟷ y ≤ x"
  and ivl_subset [simp]: "{i..<j} ⊆ {m..<n} ⟷ j ≤ i ∨ m ≤ i ∧ j ≤ n"
  by (simp_all add: subset_iff flip: not_le) (metis linear order_trans)+

lemma lessThan_eq_iff [iff]: "{..<x} = {..<y} ⟷ x = y"
  by (simp only: set_eq_subset lessThan_subset_iff order_eq_iff [of x])

lemma Compl_lessThan [simp]: "- {..<k} = {k..}"
  and Compl_atMost [simp]: "- {..k} = {k<..}"
  and Compl_greaterThan [simp]: "- {k<..} = {..k}"
  and Compl_atLeast [simp]: "- {k..} = {..<k}"
  by (simp_all add: set_eq_iff not_le not_less)

lemma Int_atLeastAtMost [simp]: "{a..b} ∩ {c..d} = {max a c..min b d}"
  and Int_atLeastLessThan [simp]: "{a..<b} ∩ {c..<d} = {max a c..<min b d}"
  and Int_atMost [simp]: "{..a} ∩ {..b} = {..min a b}"
  and Int_atLeast [simp]: "{a..} ∩ {b..} = {max a b..}"
  by auto

lemma ivl_disj_un_two:
  "⟦l < m; m ≤ u⟧ ⟹ {l<..<m} ∪ {m..<u} = {l<..<u}"
  "⟦l ≤ m; m < u⟧ ⟹ {l<..m} ∪ {m<..<u} = {l<..<u}"
  "⟦l ≤ m; m ≤ u⟧ ⟹ {l..<m} ∪ {m..<u} = {l..<u}"
  "⟦l ≤ m; m < u⟧ ⟹ {l..m} ∪ {m<..<u} = {l..<u}"
  "⟦l < m; m ≤ u⟧ ⟹ {l<..<m} ∪ {m..u} = {l<..u}"
  "⟦l ≤ m; m ≤ u⟧ ⟹ {l<..m} ∪ {m<..u} = {l<..u}"
  "⟦l ≤ m; m ≤ u⟧ ⟹ {l..<m} ∪ {m..u} = {l..u}"
  "⟦l ≤ m; m ≤ u⟧ ⟹ {l..m} ∪ {m<..u} = {l..u}"
  and ivl_disj_un_two_touch:
  "⟦l < m; m < u⟧ ⟹ {l<..m} ∪ {m..<u} = {l<..<u}"
  "⟦l ≤ m; m < u⟧ ⟹ {l..m} ∪ {m..<u} = {l..<u}"
  "⟦l < m; m ≤ u⟧ ⟹ {l<..m} ∪ {m..u} = {l<..u}"
  "⟦l ≤ m; m ≤ u⟧ ⟹ {l..m} ∪ {m..u} = {l..u}"
  by (rule set_eqI, simp flip: not_le, metis linear order_trans)+

end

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
