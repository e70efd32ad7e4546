theory Inductive
  imports Set_Families
begin

section ‹Monotone connectives›

text ‹A premise of an inductive rule may mention what is being defined only where making that larger keeps the
  premise true. The rules in ‹mono› show that it does: each either passes an implication through a connective, or is
  an equation that unfolds one.›

named_theorems mono

lemma conj_mono [mono]: "⟦P1 ⟶ Q1; P2 ⟶ Q2⟧ ⟹ P1 ∧ P2 ⟶ Q1 ∧ Q2"
  by blast

lemma disj_mono [mono]: "⟦P1 ⟶ Q1; P2 ⟶ Q2⟧ ⟹ P1 ∨ P2 ⟶ Q1 ∨ Q2"
  by blast

lemma not_mono [mono]: "Q ⟶ P ⟹ ¬ P ⟶ ¬ Q"
  by blast

lemma ex_mono [mono]: "(⋀x. P x ⟶ Q x) ⟹ (∃x. P x) ⟶ (∃x. Q x)"
  by blast

lemma imp_mono: "⟦Q1 ⟶ P1; P2 ⟶ Q2⟧ ⟹ (P1 ⟶ P2) ⟶ (Q1 ⟶ Q2)"
  by blast

lemma all_mono: "(⋀x. P x ⟶ Q x) ⟹ (∀x. P x) ⟶ (∀x. Q x)"
  by blast

lemma subset_pointwise: "A ⊆ B ≡ (⋀x. x ∈ A ⟶ x ∈ B)"
  by (simp only: atomize_all subset_iff)

declare Let_def [mono] if_bool_eq_conj [mono] Ball_def [mono] Bex_def [mono] subset_iff [mono]
  mem_Collect_eq [mono] Un_iff [mono] Int_iff [mono] Diff_iff [mono] Compl_iff [mono] insert_iff [mono]
  image_iff [mono] Pow_iff [mono] UN_iff [mono] INT_iff [mono]

section ‹Least and greatest fixed points›

text ‹‹lfp f› is the least set that ‹f› does not enlarge, and ‹gfp f› the greatest that it does not shrink. For a
  monotone ‹f›, both are fixed points.›

definition mono :: "('a set ⇒ 'b set) ⇒ bool" where
  "mono f ⟷ (∀A B. A ⊆ B ⟶ f A ⊆ f B)"

definition lfp :: "('a set ⇒ 'a set) ⇒ 'a set" where
  "lfp f = ⋂{A. f A ⊆ A}"

definition gfp :: "('a set ⇒ 'a set) ⇒ 'a set" where
  "gfp f = ⋃{A. A ⊆ f A}"

lemma monoI [intro?]: "(⋀A B. A ⊆ B ⟹ f A ⊆ f B) ⟹ mono f"
  by (simp add: mono_def)

lemma monoD [dest?]: "⟦mono f; A ⊆ B⟧ ⟹ f A ⊆ f B"
  by (simp add: mono_def)

lemma lfp_lowerbound: "f A ⊆ A ⟹ lfp f ⊆ A"
  unfolding lfp_def by (rule Inter_lower) simp

lemma lfp_greatest: "(⋀u. f u ⊆ u ⟹ A ⊆ u) ⟹ A ⊆ lfp f"
  unfolding lfp_def by (rule Inter_greatest) simp

lemma lfp_closed: "mono f ⟹ f (lfp f) ⊆ lfp f"
  by (rule lfp_greatest, rule subset_trans, erule monoD, erule lfp_lowerbound, assumption)

lemma lfp_unfold: "mono f ⟹ lfp f = f (lfp f)"
  by (rule equalityI, rule lfp_lowerbound, rule monoD[where f = f], assumption, (erule lfp_closed)+)

lemma lfp_fixpoint: "mono f ⟹ f (lfp f) = lfp f"
  by (rule lfp_unfold [symmetric])

lemma def_lfp_unfold: "⟦h ≡ lfp f; mono f⟧ ⟹ h = f h"
  by (simp add: lfp_fixpoint)

lemma lfp_mono: "(⋀Z. f Z ⊆ g Z) ⟹ lfp f ⊆ lfp g"
  unfolding lfp_def by blast

lemma lfp_induct:
  assumes "mono f" and "f (lfp f ∩ P) ⊆ P"
  shows "lfp f ⊆ P"
proof -
  have "f (lfp f ∩ P) ⊆ f (lfp f)" using assms(1) Int_lower1 by (rule monoD)
  with lfp_closed[OF assms(1)] assms(2) have "f (lfp f ∩ P) ⊆ lfp f ∩ P" by blast
  then show ?thesis by (blast dest: lfp_lowerbound)
qed

lemma lfp_induct_set: "⟦a ∈ lfp f; mono f; ⋀x. x ∈ f (lfp f ∩ {x. P x}) ⟹ P x⟧ ⟹ P a"
  by (drule lfp_induct[where P = "{x. P x}"]) blast+

lemma gfp_upperbound: "X ⊆ f X ⟹ X ⊆ gfp f"
  unfolding gfp_def by (rule Union_upper) simp

lemma gfp_least: "(⋀u. u ⊆ f u ⟹ u ⊆ X) ⟹ gfp f ⊆ X"
  unfolding gfp_def by (rule Union_least) simp

lemma gfp_dense: "mono f ⟹ gfp f ⊆ f (gfp f)"
  by (rule gfp_least, rule subset_trans, assumption, erule monoD, erule gfp_upperbound)

lemma gfp_unfold: "mono f ⟹ gfp f = f (gfp f)"
  by (rule equalityI, erule gfp_dense, rule gfp_upperbound, rule monoD[where f = f], assumption, erule gfp_dense)

lemma weak_coinduct: "⟦a ∈ X; X ⊆ f X⟧ ⟹ a ∈ gfp f"
  by (erule rev_subsetD, erule gfp_upperbound)

end
