theory Orderings
  imports Operations
begin

section ‹Orders as relations›

text ‹These locales take the relations as parameters, so that each law serves an order and its converse.›

locale partial_preordering =
  fixes less_eq :: "'a ⇒ 'a ⇒ bool" (infix "⊑" 50)
  assumes refl: "a ⊑ a"
    and trans: "⟦a ⊑ b; b ⊑ c⟧ ⟹ a ⊑ c"

locale preordering = partial_preordering +
  fixes less :: "'a ⇒ 'a ⇒ bool" (infix "⊏" 50)
  assumes strict_iff_not: "a ⊏ b ⟷ a ⊑ b ∧ ¬ b ⊑ a"
begin

lemma strict_implies_order: "a ⊏ b ⟹ a ⊑ b"
  and irrefl: "¬ a ⊏ a"
  and asym: "⟦a ⊏ b; b ⊏ a⟧ ⟹ False"
  and strict_trans1: "⟦a ⊑ b; b ⊏ c⟧ ⟹ a ⊏ c"
  and strict_trans2: "⟦a ⊏ b; b ⊑ c⟧ ⟹ a ⊏ c"
  and strict_trans: "⟦a ⊏ b; b ⊏ c⟧ ⟹ a ⊏ c"
  unfolding strict_iff_not by (blast intro: trans)+

end

locale ordering = partial_preordering +
  fixes less :: "'a ⇒ 'a ⇒ bool" (infix "⊏" 50)
  assumes strict_iff_order: "a ⊏ b ⟷ a ⊑ b ∧ a ≠ b"
    and antisym: "⟦a ⊑ b; b ⊑ a⟧ ⟹ a = b"
begin

lemma strict_implies_not_eq: "a ⊏ b ⟹ a ≠ b"
  and not_eq_order_implies_strict: "⟦a ≠ b; a ⊑ b⟧ ⟹ a ⊏ b"
  and order_iff_strict: "a ⊑ b ⟷ a ⊏ b ∨ a = b"
  and eq_iff: "a = b ⟷ a ⊑ b ∧ b ⊑ a"
  unfolding strict_iff_order by (blast intro: refl antisym)+

lemma eq_by_lower_bounds: "(⋀c. c ⊑ a ⟷ c ⊑ b) ⟹ a = b"
  by (blast intro: antisym refl)

sublocale preordering less_eq less
  by unfold_locales (unfold strict_iff_order, blast intro: antisym)

end

locale ordering_top = ordering +
  fixes top :: 'a
  assumes extremum [simp]: "a ⊑ top"
begin

lemma extremum_uniqueI: "top ⊑ a ⟹ a = top"
  and extremum_unique: "top ⊑ a ⟷ a = top"
  and extremum_strict [simp]: "¬ top ⊏ a"
  and not_eq_extremum: "a ≠ top ⟷ a ⊏ top"
  unfolding strict_iff_order by (auto intro: antisym)

end

section ‹Preorders, partial orders and linear orders›

context ord
begin

lemma ord_le_eq_trans: "⟦a ≤ b; b = c⟧ ⟹ a ≤ c"
  and ord_eq_le_trans: "⟦a = b; b ≤ c⟧ ⟹ a ≤ c"
  and ord_less_eq_trans: "⟦a < b; b = c⟧ ⟹ a < c"
  and ord_eq_less_trans: "⟦a = b; b < c⟧ ⟹ a < c"
  by simp_all

end

class preorder = ord +
  assumes less_le_not_le: "x < y ⟷ x ≤ y ∧ ¬ y ≤ x"
    and order_refl [iff]: "x ≤ x"
    and order_trans: "⟦x ≤ y; y ≤ z⟧ ⟹ x ≤ z"
begin

sublocale order: preordering "(≤) :: 'a ⇒ _" "(<)"
  by unfold_locales (fact order_refl order_trans less_le_not_le)+

sublocale dual_order: preordering "(≥) :: 'a ⇒ _" "(>)"
  by unfold_locales (rule order_refl, erule (1) order_trans, rule less_le_not_le)

lemma eq_refl: "x = y ⟹ x ≤ y"
  and less_irrefl [iff]: "¬ x < x"
  and less_imp_le: "x < y ⟹ x ≤ y"
  and less_not_sym: "x < y ⟹ ¬ y < x"
  and less_asym: "⟦x < y; ¬ P ⟹ y < x⟧ ⟹ P"
  and less_asym': "⟦a < b; b < a⟧ ⟹ P"
  and less_trans: "⟦x < y; y < z⟧ ⟹ x < z"
  and le_less_trans: "⟦x ≤ y; y < z⟧ ⟹ x < z"
  and less_le_trans: "⟦x < y; y ≤ z⟧ ⟹ x < z"
  and less_imp_not_less: "x < y ⟹ ¬ y < x ⟷ True"
  and less_imp_triv: "x < y ⟹ (y < x ⟶ P) ⟷ True"
  unfolding less_le_not_le by (blast intro: order_trans)+

end

class order = preorder +
  assumes order_antisym: "⟦x ≤ y; y ≤ x⟧ ⟹ x = y"
begin

lemma less_le: "x < y ⟷ x ≤ y ∧ x ≠ y"
  unfolding less_le_not_le by (blast intro: order_antisym)

sublocale order: ordering "(≤) :: 'a ⇒ _" "(<)"
  by unfold_locales (unfold less_le, (blast intro: order_antisym order_trans)+)

sublocale dual_order: ordering "(≥) :: 'a ⇒ _" "(>)"
  by unfold_locales (unfold less_le, (blast intro: order_antisym order_trans)+)

lemma le_less: "x ≤ y ⟷ x < y ∨ x = y"
  and le_imp_less_or_eq: "x ≤ y ⟹ x < y ∨ x = y"
  and less_imp_neq: "x < y ⟹ x ≠ y"
  and less_imp_not_eq: "x < y ⟹ x = y ⟷ False"
  and less_imp_not_eq2: "x < y ⟹ y = x ⟷ False"
  and neq_le_trans: "⟦a ≠ b; a ≤ b⟧ ⟹ a < b"
  and le_neq_trans: "⟦a ≤ b; a ≠ b⟧ ⟹ a < b"
  and order_eq_iff: "x = y ⟷ x ≤ y ∧ y ≤ x"
  and antisym_conv: "y ≤ x ⟹ x ≤ y ⟷ x = y"
  and antisym_conv1: "¬ x < y ⟹ x ≤ y ⟷ x = y"
  and antisym_conv2: "x ≤ y ⟹ ¬ x < y ⟷ x = y"
  and leD: "y ≤ x ⟹ ¬ x < y"
  and nless_le: "¬ a < b ⟷ ¬ a ≤ b ∨ a = b"
  unfolding less_le by (blast intro: order_antisym)+

end

class linorder = order +
  assumes linear: "x ≤ y ∨ y ≤ x"
begin

lemma not_le: "¬ x ≤ y ⟷ y < x"
  and not_less: "¬ x < y ⟷ y ≤ x"
  and less_linear: "x < y ∨ x = y ∨ y < x"
  and le_less_linear: "x ≤ y ∨ y < x"
  and not_less_iff_gr_or_eq: "¬ x < y ⟷ y < x ∨ x = y"
  and neq_iff: "x ≠ y ⟷ x < y ∨ y < x"
  and antisym_conv3: "¬ y < x ⟹ ¬ x < y ⟷ x = y"
  and leI: "¬ x < y ⟹ y ≤ x"
  and not_le_imp_less: "¬ y ≤ x ⟹ x < y"
  using linear [of x y] order_antisym [of x y] unfolding less_le_not_le by blast+

lemma nle_le: "¬ a ≤ b ⟷ b ≤ a ∧ b ≠ a"
  by (simp only: not_le less_le)

lemma le_cases [case_names le ge]: "⟦x ≤ y ⟹ P; y ≤ x ⟹ P⟧ ⟹ P"
  and linorder_cases [case_names less equal greater]: "⟦x < y ⟹ P; x = y ⟹ P; y < x ⟹ P⟧ ⟹ P"
  and neqE: "⟦x ≠ y; x < y ⟹ R; y < x ⟹ R⟧ ⟹ R"
  using linear [of x y] less_linear [of x y] by blast+

lemma le_cases3:
  "⟦⟦x ≤ y; y ≤ z⟧ ⟹ P; ⟦y ≤ x; x ≤ z⟧ ⟹ P; ⟦x ≤ z; z ≤ y⟧ ⟹ P;
    ⟦z ≤ y; y ≤ x⟧ ⟹ P; ⟦y ≤ z; z ≤ x⟧ ⟹ P; ⟦z ≤ x; x ≤ y⟧ ⟹ P⟧ ⟹ P"
  using linear [of x y] linear [of y z] linear [of x z] by blast

lemma linorder_wlog [case_names le sym]: "⟦⋀a b. a ≤ b ⟹ P a b; ⋀a b. P b a ⟹ P a b⟧ ⟹ P a b"
  by (metis linear)

lemma linorder_less_wlog [case_names less refl sym]:
  "⟦⋀a b. a < b ⟹ P a b; ⋀a. P a a; ⋀a b. P b a ⟹ P a b⟧ ⟹ P a b"
  by (metis less_linear)

end

lemmas antisym = order.antisym and eq_iff = order.eq_iff and order_eq_refl = eq_refl
  and order_less_irrefl = less_irrefl and order_less_imp_le = less_imp_le and order_less_not_sym = less_not_sym
  and order_less_asym = less_asym and order_less_asym' = less_asym' and order_less_trans = less_trans
  and order_le_less_trans = le_less_trans and order_less_le_trans = less_le_trans
  and order_less_imp_not_less = less_imp_not_less and order_less_imp_triv = less_imp_triv
  and order_less_le = less_le and order_le_less = le_less and order_le_imp_less_or_eq = le_imp_less_or_eq
  and order_less_imp_not_eq = less_imp_not_eq and order_less_imp_not_eq2 = less_imp_not_eq2
  and order_neq_le_trans = neq_le_trans and order_le_neq_trans = le_neq_trans and order_antisym_conv = antisym_conv
  and linorder_linear = linear and linorder_less_linear = less_linear and linorder_le_less_linear = le_less_linear
  and linorder_le_cases = le_cases and linorder_not_less = not_less and linorder_not_le = not_le
  and linorder_neq_iff = neq_iff and linorder_neqE = neqE

section ‹Steps of a calculation›

text ‹A step may compare a part of one side. It leaves a premise that says that the context of that part is monotone.›

lemma order_subst1: "⟦a ≤ f b; b ≤ c; ⋀x y. x ≤ y ⟹ f x ≤ f y⟧ ⟹ a ≤ f c"
  and order_less_subst1: "⟦a < f b; b < c; ⋀x y. x < y ⟹ f x < f y⟧ ⟹ a < f c"
  and order_le_less_subst1: "⟦a ≤ f b; b < c; ⋀x y. x < y ⟹ f x < f y⟧ ⟹ a < f c"
  and order_less_le_subst1: "⟦a < f b; b ≤ c; ⋀x y. x ≤ y ⟹ f x ≤ f y⟧ ⟹ a < f c"
  for f :: "'b::order ⇒ 'a::order" by (erule order_trans less_trans le_less_trans less_le_trans, blast)+

lemma order_subst2: "⟦a ≤ b; f b ≤ c; ⋀x y. x ≤ y ⟹ f x ≤ f y⟧ ⟹ f a ≤ c"
  and order_less_subst2: "⟦a < b; f b < c; ⋀x y. x < y ⟹ f x < f y⟧ ⟹ f a < c"
  and order_le_less_subst2: "⟦a ≤ b; f b < c; ⋀x y. x ≤ y ⟹ f x ≤ f y⟧ ⟹ f a < c"
  and order_less_le_subst2: "⟦a < b; f b ≤ c; ⋀x y. x < y ⟹ f x < f y⟧ ⟹ f a < c"
  for f :: "'a::order ⇒ 'c::order"
  by (erule dual_order.trans dual_order.strict_trans dual_order.strict_trans2 dual_order.strict_trans1, blast)+

lemma ord_eq_le_subst: "⟦a = f b; b ≤ c; ⋀x y. x ≤ y ⟹ f x ≤ f y⟧ ⟹ a ≤ f c"
  and ord_eq_less_subst: "⟦a = f b; b < c; ⋀x y. x < y ⟹ f x < f y⟧ ⟹ a < f c"
  for f :: "'b::ord ⇒ 'a::ord" by blast+

lemma ord_le_eq_subst: "⟦a ≤ b; f b = c; ⋀x y. x ≤ y ⟹ f x ≤ f y⟧ ⟹ f a ≤ c"
  and ord_less_eq_subst: "⟦a < b; f b = c; ⋀x y. x < y ⟹ f x < f y⟧ ⟹ f a < c"
  for f :: "'a::ord ⇒ 'b::ord" by blast+

text ‹A later rule is preferred to an earlier one.›

lemmas order_trans_rules [trans] =
  order_less_subst2 order_less_subst1 order_le_less_subst2 order_le_less_subst1 order_less_le_subst2
  order_less_le_subst1 order_subst2 order_subst1 ord_le_eq_subst ord_eq_le_subst ord_less_eq_subst ord_eq_less_subst
  forw_subst back_subst rev_mp mp neq_le_trans le_neq_trans less_trans less_asym' le_less_trans less_le_trans
  order_trans order.antisym ord_le_eq_trans ord_eq_le_trans ord_less_eq_trans ord_eq_less_trans trans

section ‹Minimum and maximum›

definition (in ord) min :: "'a ⇒ 'a ⇒ 'a" where
  "min a b = (if a ≤ b then a else b)"

definition (in ord) max :: "'a ⇒ 'a ⇒ 'a" where
  "max a b = (if a ≤ b then b else a)"

lemma min_absorb1: "x ≤ y ⟹ min x y = x"
  and max_absorb2: "x ≤ y ⟹ max x y = y"
  for x :: "'a::ord" by (simp_all add: min_def max_def)

lemma min_absorb2: "y ≤ x ⟹ min x y = y"
  and max_absorb1: "y ≤ x ⟹ max x y = x"
  for x :: "'a::order" by (simp_all add: min_def max_def antisym_conv)

lemma split_min: "P (min i j) ⟷ (i ≤ j ⟶ P i) ∧ (¬ i ≤ j ⟶ P j)"
  and split_max: "P (max i j) ⟷ (i ≤ j ⟶ P j) ∧ (¬ i ≤ j ⟶ P i)"
  for i :: "'a::ord" by (simp_all add: min_def max_def)

number_operations min max

section ‹The least and the greatest element›

class bot =
  fixes bot :: 'a

class top =
  fixes top :: 'a

class order_bot = order + bot +
  assumes bot_least: "bot ≤ a"
begin

sublocale bot: ordering_top "(≥) :: 'a ⇒ _" "(>)" bot
  by unfold_locales (rule bot_least)

lemmas le_bot = bot.extremum_uniqueI and bot_unique = bot.extremum_unique and not_less_bot = bot.extremum_strict
  and bot_less = bot.not_eq_extremum

lemma max_bot [simp]: "max bot x = x"
  and max_bot2 [simp]: "max x bot = x"
  and min_bot [simp]: "min bot x = bot"
  and min_bot2 [simp]: "min x bot = bot"
  by (rule max_absorb1 max_absorb2 min_absorb1 min_absorb2, rule bot_least)+

end

class order_top = order + top +
  assumes top_greatest: "a ≤ top"
begin

sublocale top: ordering_top "(≤) :: 'a ⇒ _" "(<)" top
  by unfold_locales (rule top_greatest)

lemmas top_le = top.extremum_uniqueI and top_unique = top.extremum_unique and not_top_less = top.extremum_strict
  and less_top = top.not_eq_extremum

lemma max_top [simp]: "max top x = top"
  and max_top2 [simp]: "max x top = top"
  and min_top [simp]: "min top x = x"
  and min_top2 [simp]: "min x top = x"
  by (rule max_absorb1 max_absorb2 min_absorb1 min_absorb2, rule top_greatest)+

end

yielding_names bot top ordering preordering partial_preordering ordering_top

section ‹Dense and unbounded orders›

class no_top = order +
  assumes gt_ex: "∃y. x < y"

class no_bot = order +
  assumes lt_ex: "∃y. y < x"

class dense_order = order +
  assumes dense: "x < y ⟹ ∃z. x < z ∧ z < y"

class dense_linorder = linorder + dense_order
begin

lemma dense_le: "(⋀x. x < y ⟹ x ≤ z) ⟹ y ≤ z"
  and dense_ge: "(⋀x. z < x ⟹ y ≤ x) ⟹ y ≤ z"
  by (metis dense [of z y] not_le)+

lemma dense_le_bounded: "⟦x < y; ⋀w. ⟦x < w; w < y⟧ ⟹ w ≤ z⟧ ⟹ y ≤ z"
  using dense [of "max x z" y] by (auto simp: max_def split: if_splits) (metis not_le le_less_trans less_trans)+

lemma dense_ge_bounded: "⟦z < x; ⋀w. ⟦z < w; w < x⟧ ⟹ y ≤ w⟧ ⟹ y ≤ z"
  using dense [of z "min x y"] by (auto simp: min_def split: if_splits) (metis not_le less_le_trans less_trans)+

end

class unbounded_dense_linorder = dense_linorder + no_top + no_bot

section ‹The least and the greatest with a property›

text ‹Each is unspecified if there is none.›

definition (in ord) Least :: "('a ⇒ bool) ⇒ 'a" (binder "LEAST " 10) where
  "Least P = (THE x. P x ∧ (∀y. P y ⟶ x ≤ y))"

context order
begin

definition Greatest :: "('a ⇒ bool) ⇒ 'a" (binder "GREATEST " 10) where
  "Greatest P = (THE x. P x ∧ (∀y. P y ⟶ y ≤ x))"

lemma Least_equality: "⟦P x; ⋀y. P y ⟹ x ≤ y⟧ ⟹ Least P = x"
  and Greatest_equality: "⟦P x; ⋀y. P y ⟹ y ≤ x⟧ ⟹ Greatest P = x"
  unfolding Least_def Greatest_def by (rule the_equality; blast intro: order_antisym)+

lemma LeastI2_order: "⟦P x; ⋀y. P y ⟹ x ≤ y; ⋀x. ⟦P x; ∀y. P y ⟶ x ≤ y⟧ ⟹ Q x⟧ ⟹ Q (Least P)"
  by (subst Least_equality [of P x]) blast+

lemma GreatestI2_order: "⟦P x; ⋀y. P y ⟹ y ≤ x; ⋀x. ⟦P x; ∀y. P y ⟶ y ≤ x⟧ ⟹ Q x⟧ ⟹ Q (Greatest P)"
  by (subst Greatest_equality [of P x]) blast+

end

number_operations Least Greatest

class wellorder = linorder +
  assumes less_induct [case_names less]: "(⋀x. (⋀y. y < x ⟹ P y) ⟹ P x) ⟹ P a"
begin

lemma Least_spec: "P k ⟹ P (Least P) ∧ (∀y. P y ⟶ Least P ≤ y)"
proof (induct k rule: less_induct)
  case (less k)
  then show ?case using Least_equality [of P k] by (metis leI)
qed

lemma LeastI: "P k ⟹ P (LEAST x. P x)"
  and Least_le: "P k ⟹ (LEAST x. P x) ≤ k"
  using Least_spec [of P k] by blast+

lemmas wellorder_Least_lemma = LeastI Least_le

lemma LeastI_ex: "∃x. P x ⟹ P (Least P)"
  by (erule exE) (erule LeastI)

lemma LeastI2: "⟦P a; ⋀x. P x ⟹ Q x⟧ ⟹ Q (Least P)"
  and LeastI2_wellorder: "⟦P a; ⋀a. ⟦P a; ∀b. P b ⟶ a ≤ b⟧ ⟹ Q a⟧ ⟹ Q (Least P)"
  using Least_spec [of P a] by blast+

lemma LeastI2_ex: "⟦∃a. P a; ⋀x. P x ⟹ Q x⟧ ⟹ Q (Least P)"
  and LeastI2_wellorder_ex: "⟦∃x. P x; ⋀a. ⟦P a; ∀b. P b ⟶ a ≤ b⟧ ⟹ Q a⟧ ⟹ Q (Least P)"
  by (erule exE, erule LeastI2_wellorder, blast)+

lemma not_less_Least: "k < (LEAST x. P x) ⟹ ¬ P k"
  using Least_le [of P k] by (blast dest: leD)

lemma exists_least_iff: "(∃n. P n) ⟷ (∃n. P n ∧ (∀m. m < n ⟶ ¬ P m))"
  using LeastI_ex [of P] not_less_Least [of _ P] by blast

end

end
