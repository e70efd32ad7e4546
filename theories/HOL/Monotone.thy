theory Monotone
  imports Inductive Arith
begin

text ‹Predicates and sets as ordered structures, and the functions that keep an order.›

section ‹The order of predicates›

text ‹‹P ≤ Q› says that ‹P› implies ‹Q›, for truth values and for predicates of one or two arguments.›

lemma predicate1I [Pure.intro, intro!]: "(⋀x. P x ⟹ Q x) ⟹ P ≤ Q"
  by (simp add: le_fun_def)

lemma predicate1D [dest?]: "⟦P ≤ Q; P x⟧ ⟹ Q x"
  by (simp add: le_fun_def)

lemma predicate2I [Pure.intro, intro!]: "(⋀x y. P x y ⟹ Q x y) ⟹ P ≤ Q"
  by (simp add: le_fun_def)

lemma predicate2D [dest]: "⟦P ≤ Q; P x y⟧ ⟹ Q x y"
  by (simp add: le_fun_def)

lemmas le_funI = le_fun_def [THEN iffD2, rule_format] and le_funD = le_fun_def [THEN iffD1, rule_format]

section ‹Sets as a lattice›

text ‹The laws of union and intersection under the names of lattice theory.›

lemma le_supI1: "X ⊆ A ⟹ X ⊆ A ∪ B"
  by blast

lemma le_supI2: "X ⊆ B ⟹ X ⊆ A ∪ B"
  by blast

lemma le_infI1: "A ⊆ X ⟹ A ∩ B ⊆ X"
  by blast

lemma le_infI2: "B ⊆ X ⟹ A ∩ B ⊆ X"
  by blast

lemmas le_supI = Un_least and le_sup_iff = Un_subset_iff and sup_ge1 = Un_upper1 and sup_ge2 = Un_upper2
  and sup.cobounded1 = Un_upper1 and sup.cobounded2 = Un_upper2 and sup_commute = Un_commute
  and sup_assoc = Un_assoc and sup.absorb1 = Un_absorb2 and sup.absorb2 = Un_absorb1 and sup_mono = Un_mono

lemmas le_infI = Int_greatest and le_inf_iff = Int_subset_iff and inf_le1 = Int_lower1 and inf_le2 = Int_lower2
  and inf.cobounded1 = Int_lower1 and inf.cobounded2 = Int_lower2 and inf_commute = Int_commute
  and inf_assoc = Int_assoc and inf.absorb1 = Int_absorb2 and inf.absorb2 = Int_absorb1 and inf_mono = Int_mono

lemmas bot_least = empty_subsetI and top_greatest = subset_UNIV and Sup_upper = Union_upper
  and Sup_least = Union_least and Inf_lower = Inter_lower and Inf_greatest = Inter_greatest
  and SUP_upper = UN_upper and SUP_least = UN_least and SUP_le_iff = UN_subset_iff
  and INF_lower = INT_lower and INF_greatest = INT_greatest

lemma mono_Un: "mono f ⟹ f A ∪ f B ⊆ f (A ∪ B)"
  by (simp add: monoD)

lemma mono_Int: "mono f ⟹ f (A ∩ B) ⊆ f A ∩ f B"
  by (simp add: monoD)

lemmas sup.commute = Un_commute and sup.assoc = Un_assoc and sup_left_commute = Un_left_commute and sup_aci = Un_ac
  and inf.commute = Int_commute and inf.assoc = Int_assoc and inf_left_commute = Int_left_commute and inf_aci = Int_ac

lemmas inf_sup_aci = inf_aci sup_aci

section ‹Monotone functions›

text ‹‹mono› also applies to functions on numbers and to chains of sets, and ‹strict_mono› to sequences of natural
  numbers.›

definition mono_nat :: "(nat ⇒ nat) ⇒ bool" where
  "mono_nat f ⟷ (∀x y. x ≤ y ⟶ f x ≤ f y)"

definition mono_int :: "(int ⇒ int) ⇒ bool" where
  "mono_int f ⟷ (∀x y. x ≤ y ⟶ f x ≤ f y)"

definition mono_chain :: "(nat ⇒ 'a set) ⇒ bool" where
  "mono_chain f ⟷ (∀x y. x ≤ y ⟶ f x ⊆ f y)"

definition strict_mono :: "(nat ⇒ nat) ⇒ bool" where
  "strict_mono f ⟷ (∀x y. x < y ⟶ f x < f y)"

consts mono :: "('a ⇒ 'b) ⇒ bool"
adhoc_overloading mono ⇌ Inductive.mono mono_nat mono_int mono_chain

lemmas mono_def = Inductive.mono_def mono_nat_def mono_int_def mono_chain_def

lemmas monoI [intro?] = mono_def[THEN iffD2, rule_format]
  and monoD [dest?] = mono_def[THEN iffD1, rule_format]
  and strict_monoI [intro?] = strict_mono_def[THEN iffD2, rule_format]
  and strict_monoD [dest?] = strict_mono_def[THEN iffD1, rule_format]

lemma strict_mono_mono [dest?]: "strict_mono f ⟹ mono f"
  by (auto simp: mono_def strict_mono_def le_less)

lemma strict_mono_less: "strict_mono f ⟹ f x < f y ⟷ x < y"
  by (cases x y rule: linorder_cases) (auto dest: strict_monoD)

lemma strict_mono_less_eq: "strict_mono f ⟹ f x ≤ f y ⟷ x ≤ y"
  by (simp add: strict_mono_less flip: not_less)

lemma strict_mono_eq: "strict_mono f ⟹ f x = f y ⟷ x = y"
  by (simp only: order_eq_iff strict_mono_less_eq)

lemma strict_mono_imp_inj_on: "strict_mono f ⟹ inj_on f A"
  by (simp add: inj_on_def strict_mono_eq)

lemma mono_iff_le_Suc: "mono (f :: nat ⇒ nat) ⟷ (∀n. f n ≤ f (Suc n))"
  by (auto simp: mono_def intro: lift_Suc_mono_le)

end
