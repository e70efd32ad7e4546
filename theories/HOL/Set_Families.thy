theory Set_Families
  imports Complete_Lattices
begin

text ‹The laws of the power set, and of unions and intersections of families.›

section ‹The power set›

lemma Pow_bottom: "{} ∈ Pow B"
  by blast

lemma Pow_top: "A ∈ Pow A"
  by blast

lemma Pow_not_empty: "Pow A ≠ {}"
  by blast

lemma Pow_mono: "A ⊆ B ⟹ Pow A ⊆ Pow B"
  by blast

lemma Pow_empty [simp]: "Pow {} = {{}}"
  by blast

lemma Pow_UNIV [simp]: "Pow UNIV = UNIV"
  by blast

lemma Pow_Int_eq [simp]: "Pow (A ∩ B) = Pow A ∩ Pow B"
  by blast

lemma Pow_insert: "Pow (insert a A) = Pow A ∪ insert a ` Pow A"
  by (blast intro: image_eqI[where x = "X - {a}" for X])

section ‹Unions›

lemma Union_upper: "B ∈ A ⟹ B ⊆ ⋃A"
  by blast

lemma Union_least: "(⋀X. X ∈ A ⟹ X ⊆ C) ⟹ ⋃A ⊆ C"
  by blast

lemma Union_mono: "A ⊆ B ⟹ ⋃A ⊆ ⋃B"
  by blast

lemma Union_empty [simp]: "⋃{} = {}"
  by blast

lemma Union_UNIV [simp]: "⋃UNIV = UNIV"
  by blast

lemma Union_insert [simp]: "⋃(insert a B) = a ∪ ⋃B"
  by blast

lemma Union_Un_distrib [simp]: "⋃(A ∪ B) = ⋃A ∪ ⋃B"
  by blast

lemma Union_empty_conv [simp]: "⋃A = {} ⟷ (∀x∈A. x = {})"
  by blast

lemma empty_Union_conv [simp]: "{} = ⋃A ⟷ (∀x∈A. x = {})"
  by blast

lemma Union_disjoint: "⋃C ∩ A = {} ⟷ (∀B∈C. B ∩ A = {})"
  by blast

lemma Union_Pow_eq [simp]: "⋃(Pow A) = A"
  by blast

lemma subset_Pow_Union: "A ⊆ Pow (⋃A)"
  by blast

section ‹Intersections›

lemma Inter_lower: "B ∈ A ⟹ ⋂A ⊆ B"
  by blast

lemma Inter_greatest: "(⋀X. X ∈ A ⟹ C ⊆ X) ⟹ C ⊆ ⋂A"
  by blast

lemma Inter_anti_mono: "B ⊆ A ⟹ ⋂A ⊆ ⋂B"
  by blast

lemma Inter_empty [simp]: "⋂{} = UNIV"
  by blast

lemma Inter_UNIV [simp]: "⋂UNIV = {}"
  by blast

lemma Inter_insert [simp]: "⋂(insert a B) = a ∩ ⋂B"
  by blast

lemma Inter_Un_distrib: "⋂(A ∪ B) = ⋂A ∩ ⋂B"
  by blast

lemma Inter_UNIV_conv [simp]: "⋂A = UNIV ⟷ (∀x∈A. x = UNIV)"
  by blast

lemma Inter_subset: "⟦⋀X. X ∈ A ⟹ X ⊆ B; A ≠ {}⟧ ⟹ ⋂A ⊆ B"
  by blast

lemma Union_Int_subset: "⋃(A ∩ B) ⊆ ⋃A ∩ ⋃B"
  by blast

section ‹Indexed unions›

lemma UNION_eq: "(⋃x∈A. B x) = {y. ∃x∈A. y ∈ B x}"
  by blast

lemma UN_cong: "⟦A = B; ⋀x. x ∈ B ⟹ C x = D x⟧ ⟹ (⋃x∈A. C x) = (⋃x∈B. D x)"
  by (rule SUP_cong)

lemma UN_upper: "a ∈ A ⟹ B a ⊆ (⋃x∈A. B x)"
  by blast

lemma UN_least: "(⋀x. x ∈ A ⟹ B x ⊆ C) ⟹ (⋃x∈A. B x) ⊆ C"
  by blast

lemma UN_subset_iff: "(⋃i∈I. A i) ⊆ B ⟷ (∀i∈I. A i ⊆ B)"
  by blast

lemma UN_mono: "⟦A ⊆ B; ⋀x. x ∈ A ⟹ f x ⊆ g x⟧ ⟹ (⋃x∈A. f x) ⊆ (⋃x∈B. g x)"
  by blast

lemma UN_empty: "(⋃x∈{}. B x) = {}"
  by blast

lemma UN_empty2 [simp]: "(⋃x∈A. {}) = {}"
  by blast

lemma UN_insert [simp]: "(⋃x∈insert a A. B x) = B a ∪ (⋃x∈A. B x)"
  by blast

lemma UN_Un [simp]: "(⋃i∈A ∪ B. M i) = (⋃i∈A. M i) ∪ (⋃i∈B. M i)"
  by blast

lemma UN_singleton [simp]: "(⋃x∈A. {x}) = A"
  by blast

lemma UN_constant [simp]: "(⋃y∈A. c) = (if A = {} then {} else c)"
  by auto

lemma UN_absorb: "k ∈ I ⟹ A k ∪ (⋃i∈I. A i) = (⋃i∈I. A i)"
  by blast

lemma UN_UN_flatten: "(⋃x∈(⋃y∈A. B y). C x) = (⋃y∈A. ⋃x∈B y. C x)"
  by blast

lemma UN_Un_distrib: "(⋃i∈I. A i ∪ B i) = (⋃i∈I. A i) ∪ (⋃i∈I. B i)"
  by blast

lemma Int_UN_distrib: "B ∩ (⋃i∈I. A i) = (⋃i∈I. B ∩ A i)"
  by blast

lemma Int_Union: "A ∩ ⋃B = (⋃C∈B. A ∩ C)"
  by blast

lemma UNION_singleton_eq_range: "(⋃x∈A. {f x}) = f ` A"
  by blast

lemma image_eq_UN: "f ` A = (⋃x∈A. {f x})"
  by blast

lemma image_Union: "f ` ⋃S = (⋃x∈S. f ` x)"
  by blast

lemma image_UN: "f ` (⋃x∈A. B x) = (⋃x∈A. f ` B x)"
  by blast

lemma vimage_UN: "f -` (⋃x∈A. B x) = (⋃x∈A. f -` B x)"
  by blast

lemma Collect_ex_eq: "{x. ∃y. P x y} = (⋃y. {x. P x y})"
  by blast

lemma Collect_bex_eq: "{x. ∃y∈A. P x y} = (⋃y∈A. {x. P x y})"
  by blast

lemma ball_UN [simp]: "(∀z∈(⋃x∈A. B x). P z) ⟷ (∀x∈A. ∀z∈B x. P z)"
  by blast

lemma bex_UN [simp]: "(∃z∈(⋃x∈A. B x). P z) ⟷ (∃x∈A. ∃z∈B x. P z)"
  by blast

lemma ball_Union [simp]: "(∀x∈(⋃A). P x) ⟷ (∀y∈A. ∀x∈y. P x)"
  by blast

lemma bex_Union [simp]: "(∃x∈(⋃A). P x) ⟷ (∃y∈A. ∃x∈y. P x)"
  by blast

text ‹The simplifier moves out of a union what does not depend on the index.›

lemma UN_simps [simp]:
  "(⋃x∈C. insert a (B x)) = (if C = {} then {} else insert a (⋃x∈C. B x))"
  "(⋃x∈C. B x ∪ D) = (if C = {} then {} else (⋃x∈C. B x) ∪ D)"
  "(⋃x∈C. D ∪ B x) = (if C = {} then {} else D ∪ (⋃x∈C. B x))"
  "(⋃x∈C. B x ∩ D) = (⋃x∈C. B x) ∩ D"
  "(⋃x∈C. D ∩ B x) = D ∩ (⋃x∈C. B x)"
  "(⋃x∈C. B x - D) = (⋃x∈C. B x) - D"
  "(⋃x∈C. D - B x) = D - (⋂x∈C. B x)"
  "(⋃x∈(⋃F). B x) = (⋃y∈F. ⋃x∈y. B x)"
  "(⋃z∈(⋃y∈I. G y). B z) = (⋃y∈I. ⋃z∈G y. B z)"
  "(⋃x∈f ` I. B x) = (⋃y∈I. B (f y))"
  by auto

section ‹Indexed intersections›

lemma INTER_eq: "(⋂x∈A. B x) = {y. ∀x∈A. y ∈ B x}"
  by blast

lemma INT_cong: "⟦A = B; ⋀x. x ∈ B ⟹ C x = D x⟧ ⟹ (⋂x∈A. C x) = (⋂x∈B. D x)"
  by (rule INF_cong)

lemma INT_lower: "a ∈ A ⟹ (⋂x∈A. B x) ⊆ B a"
  by blast

lemma INT_greatest: "(⋀x. x ∈ A ⟹ C ⊆ B x) ⟹ C ⊆ (⋂x∈A. B x)"
  by blast

lemma INT_subset_iff: "B ⊆ (⋂i∈I. A i) ⟷ (∀i∈I. B ⊆ A i)"
  by blast

lemma INT_anti_mono: "⟦A ⊆ B; ⋀x. x ∈ A ⟹ f x ⊆ g x⟧ ⟹ (⋂x∈B. f x) ⊆ (⋂x∈A. g x)"
  by blast

lemma INT_insert [simp]: "(⋂x∈insert a A. B x) = B a ∩ (⋂x∈A. B x)"
  by blast

lemma INT_Un: "(⋂i∈A ∪ B. M i) = (⋂i∈A. M i) ∩ (⋂i∈B. M i)"
  by blast

lemma INT_constant [simp]: "(⋂y∈A. c) = (if A = {} then UNIV else c)"
  by auto

lemma INT_Int_distrib: "(⋂i∈I. A i ∩ B i) = (⋂i∈I. A i) ∩ (⋂i∈I. B i)"
  by blast

lemma Un_INT_distrib: "B ∪ (⋂i∈I. A i) = (⋂i∈I. B ∪ A i)"
  by blast

lemma vimage_INT: "f -` (⋂x∈A. B x) = (⋂x∈A. f -` B x)"
  by blast

lemma Collect_all_eq: "{x. ∀y. P x y} = (⋂y. {x. P x y})"
  by blast

lemma Collect_ball_eq: "{x. ∀y∈A. P x y} = (⋂y∈A. {x. P x y})"
  by blast

lemma Compl_UN [simp]: "- (⋃x∈A. B x) = (⋂x∈A. - B x)"
  by blast

lemma Compl_INT [simp]: "- (⋂x∈A. B x) = (⋃x∈A. - B x)"
  by blast

lemma INT_simps [simp]:
  "(⋂x∈C. B x ∩ D) = (if C = {} then UNIV else (⋂x∈C. B x) ∩ D)"
  "(⋂x∈C. D ∩ B x) = (if C = {} then UNIV else D ∩ (⋂x∈C. B x))"
  "(⋂x∈C. B x - D) = (if C = {} then UNIV else (⋂x∈C. B x) - D)"
  "(⋂x∈C. D - B x) = (if C = {} then UNIV else D - (⋃x∈C. B x))"
  "(⋂x∈C. insert a (B x)) = insert a (⋂x∈C. B x)"
  "(⋂x∈C. B x ∪ D) = (⋂x∈C. B x) ∪ D"
  "(⋂x∈C. D ∪ B x) = D ∪ (⋂x∈C. B x)"
  "(⋂x∈(⋃F). B x) = (⋂y∈F. ⋂x∈y. B x)"
  "(⋂z∈(⋃y∈I. G y). B z) = (⋂y∈I. ⋂z∈G y. B z)"
  "(⋂x∈f ` I. B x) = (⋂y∈I. B (f y))"
  by auto

section ‹Further equations›

lemmas mem_simps =
  insert_iff empty_iff Un_iff Int_iff Compl_iff Diff_iff mem_Collect_eq UN_iff Union_iff INT_iff Inter_iff

lemma UNION_empty_conv: "{} = (⋃x∈A. B x) ⟷ (∀x∈A. B x = {})" "(⋃x∈A. B x) = {} ⟷ (∀x∈A. B x = {})"
  by (fact SUP_bot_conv)+

text ‹The reverse of ‹UN_simps›.›

lemma UN_extend_simps:
  "insert a (⋃x∈C. B x) = (if C = {} then {a} else ⋃x∈C. insert a (B x))"
  "(⋃x∈C. B x) ∪ D = (if C = {} then D else ⋃x∈C. B x ∪ D)"
  "D ∪ (⋃x∈C. B x) = (if C = {} then D else ⋃x∈C. D ∪ B x)"
  "(⋃x∈C. B x) ∩ D = (⋃x∈C. B x ∩ D)"
  "D ∩ (⋃x∈C. B x) = (⋃x∈C. D ∩ B x)"
  "(⋃x∈C. B x) - D = (⋃x∈C. B x - D)"
  "D - (⋂x∈C. B x) = (⋃x∈C. D - B x)"
  "(⋃y∈F. ⋃x∈y. B x) = (⋃x∈(⋃F). B x)"
  "(⋃y∈I. ⋃z∈G y. B z) = (⋃z∈(⋃y∈I. G y). B z)"
  "(⋃y∈I. B (f y)) = (⋃x∈f ` I. B x)"
  by auto

end
