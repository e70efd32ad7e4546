theory Inductive
  imports Monotone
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

lemma imp_refl: "P ⟶ P"
  by blast

lemma subset_pointwise: "A ⊆ B ≡ (⋀x. x ∈ A ⟶ x ∈ B)"
  by (simp only: atomize_all subset_iff)

declare Let_def [mono] if_bool_eq_conj [mono] Ball_def [mono] Bex_def [mono] subset_iff [mono]
  mem_Collect_eq [mono] Un_iff [mono] Int_iff [mono] Diff_iff [mono] Compl_iff [mono] insert_iff [mono]
  image_iff [mono] Pow_iff [mono] UN_iff [mono] INT_iff [mono]

section ‹Least and greatest fixed points›

text ‹‹lfp f› is the least element that ‹f› does not enlarge, and ‹gfp f› the greatest that it does not shrink. For a
  monotone ‹f›, both are fixed points.›

context complete_lattice
begin

definition lfp :: "('a ⇒ 'a) ⇒ 'a" where
  "lfp f = Inf {u. f u ≤ u}"

definition gfp :: "('a ⇒ 'a) ⇒ 'a" where
  "gfp f = Sup {u. u ≤ f u}"

lemma lfp_lowerbound: "f A ≤ A ⟹ lfp f ≤ A"
  and lfp_greatest: "(⋀u. f u ≤ u ⟹ A ≤ u) ⟹ A ≤ lfp f"
  and gfp_upperbound: "X ≤ f X ⟹ X ≤ gfp f"
  and gfp_least: "(⋀u. u ≤ f u ⟹ u ≤ X) ⟹ gfp f ≤ X"
  by (simp_all add: lfp_def gfp_def Inf_lower le_Inf_iff Sup_upper Sup_le_iff)

lemma lfp_closed: "mono f ⟹ f (lfp f) ≤ lfp f"
  by (rule lfp_greatest, rule order_trans, erule monoD, erule lfp_lowerbound, assumption)

lemma gfp_dense: "mono f ⟹ gfp f ≤ f (gfp f)"
  by (rule gfp_least, rule order_trans, assumption, erule monoD, erule gfp_upperbound)

lemma lfp_unfold: "mono f ⟹ lfp f = f (lfp f)"
  by (rule order_antisym, rule lfp_lowerbound, rule monoD [where f = f], assumption, (erule lfp_closed)+)

lemma gfp_unfold: "mono f ⟹ gfp f = f (gfp f)"
  by (rule order_antisym, erule gfp_dense, rule gfp_upperbound, rule monoD [where f = f], assumption, erule gfp_dense)

lemma lfp_fixpoint: "mono f ⟹ f (lfp f) = lfp f"
  and gfp_fixpoint: "mono f ⟹ f (gfp f) = gfp f"
  by (erule lfp_unfold [symmetric] gfp_unfold [symmetric])+

lemma def_lfp_unfold: "⟦h ≡ lfp f; mono f⟧ ⟹ h = f h"
  and def_gfp_unfold: "⟦A ≡ gfp f; mono f⟧ ⟹ A = f A"
  by (simp_all add: lfp_fixpoint gfp_fixpoint)

lemma lfp_const: "lfp (λx. t) = t"
  and gfp_const: "gfp (λx. t) = t"
  by (rule lfp_unfold gfp_unfold, simp add: mono_def)+

lemma lfp_le_gfp: "mono f ⟹ lfp f ≤ gfp f"
  by (simp add: lfp_lowerbound gfp_fixpoint)

lemma lfp_mono: "(⋀Z. f Z ≤ g Z) ⟹ lfp f ≤ lfp g"
  and gfp_mono: "(⋀Z. f Z ≤ g Z) ⟹ gfp f ≤ gfp g"
  by (rule lfp_greatest gfp_least, rule lfp_lowerbound gfp_upperbound, blast intro: order_trans)+

lemma lfp_induct:
  assumes "mono f" and "f (inf (lfp f) P) ≤ P"
  shows "lfp f ≤ P"
proof -
  have "f (inf (lfp f) P) ≤ f (lfp f)" using assms(1) inf_le1 by (rule monoD)
  with assms have "lfp f ≤ inf (lfp f) P" by (intro lfp_lowerbound) (simp add: lfp_fixpoint)
  then show ?thesis by simp
qed

lemma coinduct:
  assumes "mono f" and "X ≤ f (sup X (gfp f))"
  shows "X ≤ gfp f"
proof -
  have "f (gfp f) ≤ f (sup X (gfp f))" using assms(1) sup_ge2 by (rule monoD)
  with assms have "sup X (gfp f) ≤ gfp f" by (intro gfp_upperbound) (simp add: gfp_fixpoint)
  then show ?thesis by simp
qed

end

lemma lfp_induct_set: "⟦a ∈ lfp f; mono f; ⋀x. x ∈ f (lfp f ∩ {x. P x}) ⟹ P x⟧ ⟹ P a"
  by (drule lfp_induct [where P = "{x. P x}"]) blast+

lemma weak_coinduct: "⟦a ∈ X; X ⊆ f X⟧ ⟹ a ∈ gfp f"
  by (erule rev_subsetD, erule gfp_upperbound)

lemma coinduct_set: "⟦mono f; a ∈ X; X ⊆ f (X ∪ gfp f)⟧ ⟹ a ∈ gfp f"
  by (erule rev_subsetD, erule (1) coinduct)

end
