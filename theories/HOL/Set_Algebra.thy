theory Set_Algebra
  imports Set
begin

text ‹The laws of union, intersection, difference, complement and insertion.›

section ‹The empty set and the universe›

lemma subset_empty [simp]: "A ⊆ {} ⟷ A = {}"
  by blast

lemma UNIV_subset [simp]: "UNIV ⊆ A ⟷ A = UNIV"
  by blast

lemma all_not_in_conv [simp]: "(∀x. x ∉ A) ⟷ A = {}"
  by blast

lemma ex_in_conv: "(∃x. x ∈ A) ⟷ A ≠ {}"
  by blast

section ‹Union›

lemma Un_upper1 [simp]: "A ⊆ A ∪ B"
  by blast

lemma Un_upper2 [simp]: "B ⊆ A ∪ B"
  by blast

lemma Un_least: "⟦A ⊆ C; B ⊆ C⟧ ⟹ A ∪ B ⊆ C"
  by blast

lemma Un_subset_iff [simp]: "A ∪ B ⊆ C ⟷ A ⊆ C ∧ B ⊆ C"
  by blast

lemma Un_mono: "⟦A ⊆ C; B ⊆ D⟧ ⟹ A ∪ B ⊆ C ∪ D"
  by blast

lemma Un_absorb [simp]: "A ∪ A = A"
  by blast

lemma Un_left_absorb [simp]: "A ∪ (A ∪ B) = A ∪ B"
  by blast

lemma Un_right_absorb [simp]: "A ∪ B ∪ B = A ∪ B"
  by blast

lemma Un_commute: "A ∪ B = B ∪ A"
  by blast

lemma Un_left_commute: "A ∪ (B ∪ C) = B ∪ (A ∪ C)"
  by blast

lemma Un_assoc: "A ∪ B ∪ C = A ∪ (B ∪ C)"
  by blast

lemmas Un_ac = Un_assoc Un_left_absorb Un_commute Un_left_commute

lemma Un_absorb1: "A ⊆ B ⟹ A ∪ B = B"
  by blast

lemma Un_absorb2: "B ⊆ A ⟹ A ∪ B = A"
  by blast

lemma subset_Un_eq: "A ⊆ B ⟷ A ∪ B = B"
  by blast

lemma Un_empty_left [simp]: "{} ∪ B = B"
  by blast

lemma Un_empty_right [simp]: "A ∪ {} = A"
  by blast

lemma Un_UNIV_left [simp]: "UNIV ∪ B = UNIV"
  by blast

lemma Un_UNIV_right [simp]: "A ∪ UNIV = UNIV"
  by blast

lemma Un_empty [iff]: "A ∪ B = {} ⟷ A = {} ∧ B = {}"
  by blast

lemma empty_Un [simp]: "{} = A ∪ B ⟷ A = {} ∧ B = {}"
  by blast

section ‹Intersection›

lemma Int_lower1 [simp]: "A ∩ B ⊆ A"
  by blast

lemma Int_lower2 [simp]: "A ∩ B ⊆ B"
  by blast

lemma Int_greatest: "⟦C ⊆ A; C ⊆ B⟧ ⟹ C ⊆ A ∩ B"
  by blast

lemma Int_subset_iff [simp]: "C ⊆ A ∩ B ⟷ C ⊆ A ∧ C ⊆ B"
  by blast

lemma Int_mono: "⟦A ⊆ C; B ⊆ D⟧ ⟹ A ∩ B ⊆ C ∩ D"
  by blast

lemma Int_absorb [simp]: "A ∩ A = A"
  by blast

lemma Int_left_absorb [simp]: "A ∩ (A ∩ B) = A ∩ B"
  by blast

lemma Int_right_absorb [simp]: "A ∩ B ∩ B = A ∩ B"
  by blast

lemma Int_commute: "A ∩ B = B ∩ A"
  by blast

lemma Int_left_commute: "A ∩ (B ∩ C) = B ∩ (A ∩ C)"
  by blast

lemma Int_assoc: "A ∩ B ∩ C = A ∩ (B ∩ C)"
  by blast

lemmas Int_ac = Int_assoc Int_left_absorb Int_commute Int_left_commute

lemma Int_absorb1: "B ⊆ A ⟹ A ∩ B = B"
  by blast

lemma Int_absorb2: "A ⊆ B ⟹ A ∩ B = A"
  by blast

lemma Int_empty_left [simp]: "{} ∩ B = {}"
  by blast

lemma Int_empty_right [simp]: "A ∩ {} = {}"
  by blast

lemma Int_UNIV_left [simp]: "UNIV ∩ B = B"
  by blast

lemma Int_UNIV_right [simp]: "A ∩ UNIV = A"
  by blast

lemma Int_UNIV [simp]: "A ∩ B = UNIV ⟷ A = UNIV ∧ B = UNIV"
  by blast

lemma Int_emptyI: "(⋀x. ⟦x ∈ A; x ∈ B⟧ ⟹ False) ⟹ A ∩ B = {}"
  by blast

lemma disjoint_iff: "A ∩ B = {} ⟷ (∀x. x ∈ A ⟶ x ∉ B)"
  by blast

lemma disjoint_iff_not_equal: "A ∩ B = {} ⟷ (∀x∈A. ∀y∈B. x ≠ y)"
  by blast

lemma Int_Un_distrib: "A ∩ (B ∪ C) = A ∩ B ∪ A ∩ C"
  by blast

lemma Int_Un_distrib2: "(B ∪ C) ∩ A = B ∩ A ∪ C ∩ A"
  by blast

lemma Un_Int_distrib: "A ∪ B ∩ C = (A ∪ B) ∩ (A ∪ C)"
  by blast

lemma Un_Int_distrib2: "B ∩ C ∪ A = (B ∪ A) ∩ (C ∪ A)"
  by blast

lemma Un_Int_eq [simp]:
  "(S ∪ T) ∩ S = S"
  "(S ∪ T) ∩ T = T"
  "S ∩ (S ∪ T) = S"
  "T ∩ (S ∪ T) = T"
  by blast+

lemma Int_Un_eq [simp]:
  "S ∩ T ∪ S = S"
  "S ∩ T ∪ T = T"
  "S ∪ S ∩ T = S"
  "T ∪ S ∩ T = T"
  by blast+

section ‹Complement›

lemma double_complement [simp]: "- (- A) = (A :: 'a set)"
  by blast

lemma Compl_empty_eq [simp]: "- {} = UNIV"
  by blast

lemma Compl_UNIV_eq [simp]: "- UNIV = {}"
  by blast

lemma Compl_disjoint [simp]: "A ∩ - A = {}"
  by blast

lemma Compl_disjoint2 [simp]: "- A ∩ A = {}"
  by blast

lemma Compl_partition [simp]: "A ∪ - A = UNIV"
  by blast

lemma Compl_partition2 [simp]: "- A ∪ A = UNIV"
  by blast

lemma Compl_Un [simp]: "- (A ∪ B) = - A ∩ - B"
  by blast

lemma Compl_Int [simp]: "- (A ∩ B) = - A ∪ - B"
  by blast

lemma Compl_anti_mono: "A ⊆ B ⟹ - B ⊆ - A"
  by blast

lemma Compl_subset_Compl_iff [iff]: "- A ⊆ - B ⟷ B ⊆ A"
  by blast

lemma Compl_eq_Compl_iff [iff]: "- A = - B ⟷ A = (B :: 'a set)"
  by blast

lemma disjoint_eq_subset_Compl: "A ∩ B = {} ⟷ A ⊆ - B"
  by blast

section ‹Difference›

lemma Diff_eq: "A - B = A ∩ - B"
  by blast

lemma Compl_eq_Diff_UNIV: "- A = UNIV - A"
  by blast

lemma Diff_subset [simp]: "A - B ⊆ A"
  by blast

lemma Diff_subset_conv: "A - B ⊆ C ⟷ A ⊆ B ∪ C"
  by blast

lemma Diff_mono: "⟦A ⊆ C; D ⊆ B⟧ ⟹ A - B ⊆ C - D"
  by blast

lemma Diff_eq_empty_iff [simp]: "A - B = {} ⟷ A ⊆ B"
  by blast

lemma Diff_cancel [simp]: "A - A = {}"
  by blast

lemma Diff_idemp [simp]: "A - B - B = A - (B :: 'a set)"
  by blast

lemma Diff_triv: "A ∩ B = {} ⟹ A - B = A"
  by blast

lemma empty_Diff [simp]: "{} - A = {}"
  by blast

lemma Diff_empty [simp]: "A - {} = A"
  by blast

lemma Diff_UNIV [simp]: "A - UNIV = {}"
  by blast

lemma Diff_disjoint [simp]: "A ∩ (B - A) = {}"
  by blast

lemma Diff_partition: "A ⊆ B ⟹ A ∪ (B - A) = B"
  by blast

lemma double_diff: "⟦A ⊆ B; B ⊆ C⟧ ⟹ B - (C - A) = A"
  by blast

lemma Un_Diff_cancel [simp]: "A ∪ (B - A) = A ∪ B"
  by blast

lemma Un_Diff_cancel2 [simp]: "B - A ∪ A = B ∪ A"
  by blast

lemma Un_Diff_Int: "A - B ∪ A ∩ B = A"
  by blast

lemma Int_Diff_Un: "A ∩ B ∪ (A - B) = A"
  by blast

lemma Diff_Un: "A - (B ∪ C) = (A - B) ∩ (A - C)"
  by blast

lemma Diff_Int: "A - B ∩ C = A - B ∪ (A - C)"
  by blast

lemma Diff_Diff_Int: "A - (A - B) = A ∩ B"
  by blast

lemma Un_Diff: "A ∪ B - C = A - C ∪ (B - C)"
  by blast

lemma Int_Diff: "A ∩ B - C = A ∩ (B - C)"
  by blast

lemma Diff_Int_distrib: "C ∩ (A - B) = C ∩ A - C ∩ B"
  by blast

lemma Diff_Int_distrib2: "(A - B) ∩ C = A ∩ C - B ∩ C"
  by blast

lemma Diff_Compl [simp]: "A - - B = A ∩ B"
  by blast

lemma Compl_Diff_eq [simp]: "- (A - B) = - A ∪ B"
  by blast

lemma Int_Diff_disjoint: "A ∩ B ∩ (A - B) = {}"
  by blast

lemma Diff_Int2: "A ∩ C - B ∩ C = A ∩ C - B"
  by blast

section ‹Insertion›

lemma insert_is_Un: "insert a A = {a} ∪ A"
  by blast

lemma insert_not_empty [simp]: "insert a A ≠ {}"
  by blast

lemma empty_not_insert [simp]: "{} ≠ insert a A"
  by blast

lemma insert_absorb: "a ∈ A ⟹ insert a A = A"
  by blast

lemma insert_absorb2 [simp]: "insert x (insert x A) = insert x A"
  by blast

lemma insert_commute: "insert x (insert y A) = insert y (insert x A)"
  by blast

lemma insert_UNIV [simp]: "insert x UNIV = UNIV"
  by blast

lemma insert_subset [simp]: "insert x A ⊆ B ⟷ x ∈ B ∧ A ⊆ B"
  by blast

lemma insert_mono: "C ⊆ D ⟹ insert a C ⊆ insert a D"
  by blast

lemma subset_insertI: "B ⊆ insert a B"
  by blast

lemma subset_insertI2: "A ⊆ B ⟹ A ⊆ insert b B"
  by blast

lemma subset_insert: "x ∉ A ⟹ A ⊆ insert x B ⟷ A ⊆ B"
  by blast

lemma subset_insert_iff: "A ⊆ insert x B ⟷ (if x ∈ A then A - {x} ⊆ B else A ⊆ B)"
  by auto

lemma insert_ident: "⟦x ∉ A; x ∉ B⟧ ⟹ insert x A = insert x B ⟷ A = B"
  by auto

lemma mk_disjoint_insert: "a ∈ A ⟹ ∃B. A = insert a B ∧ a ∉ B"
  by (rule exI[where x = "A - {a}"]) blast

lemma set_insert: "⟦x ∈ A; ⋀B. ⟦A = insert x B; x ∉ B⟧ ⟹ thesis⟧ ⟹ thesis"
  by (blast dest: mk_disjoint_insert)

lemma UNIV_bool: "UNIV = {False, True}"
  by blast

lemmas set_mp = subsetD and set_rev_mp = rev_subsetD

lemma Un_insert_left [simp]: "insert a B ∪ C = insert a (B ∪ C)"
  by blast

lemma Un_insert_right [simp]: "A ∪ insert a B = insert a (A ∪ B)"
  by blast

lemma Int_insert_left: "insert a B ∩ C = (if a ∈ C then insert a (B ∩ C) else B ∩ C)"
  by auto

lemma Int_insert_left_if0 [simp]: "a ∉ C ⟹ insert a B ∩ C = B ∩ C"
  by blast

lemma Int_insert_left_if1 [simp]: "a ∈ C ⟹ insert a B ∩ C = insert a (B ∩ C)"
  by blast

lemma Int_insert_right: "A ∩ insert a B = (if a ∈ A then insert a (A ∩ B) else A ∩ B)"
  by auto

lemma Int_insert_right_if0 [simp]: "a ∉ A ⟹ A ∩ insert a B = A ∩ B"
  by blast

lemma Int_insert_right_if1 [simp]: "a ∈ A ⟹ A ∩ insert a B = insert a (A ∩ B)"
  by blast

lemma insert_inter_insert [simp]: "insert a A ∩ insert a B = insert a (A ∩ B)"
  by blast

lemma insert_disjoint [simp]:
  "insert a A ∩ B = {} ⟷ a ∉ B ∧ A ∩ B = {}"
  "{} = insert a A ∩ B ⟷ a ∉ B ∧ {} = A ∩ B"
  by blast+

lemma disjoint_insert [simp]:
  "B ∩ insert a A = {} ⟷ a ∉ B ∧ B ∩ A = {}"
  "{} = A ∩ insert b B ⟷ b ∉ A ∧ {} = A ∩ B"
  by blast+

lemma Diff_insert0 [simp]: "x ∉ A ⟹ A - insert x B = A - B"
  by blast

lemma Diff_insert: "A - insert a B = A - B - {a}"
  by blast

lemma Diff_insert2: "A - insert a B = A - {a} - B"
  by blast

lemma insert_Diff_if: "insert x A - B = (if x ∈ B then A - B else insert x (A - B))"
  by auto

lemma insert_Diff1 [simp]: "x ∈ B ⟹ insert x A - B = A - B"
  by blast

lemma insert_Diff_single [simp]: "insert a (A - {a}) = insert a A"
  by blast

lemma insert_Diff: "a ∈ A ⟹ insert a (A - {a}) = A"
  by blast

lemma Diff_insert_absorb: "x ∉ A ⟹ insert x A - {x} = A"
  by blast

lemma subset_Diff_insert: "A ⊆ B - insert x C ⟷ A ⊆ B - C ∧ x ∉ A"
  by blast

lemma subset_Compl_singleton [simp]: "A ⊆ - {b} ⟷ b ∉ A"
  by blast

lemma singleton_insert_inj_eq [iff]: "{b} = insert a A ⟷ a = b ∧ A ⊆ {b}"
  by blast

lemma singleton_insert_inj_eq' [iff]: "insert a A = {b} ⟷ a = b ∧ A ⊆ {b}"
  by blast

lemma subset_singletonD: "A ⊆ {x} ⟹ A = {} ∨ A = {x}"
  by blast

lemma subset_singleton_iff: "X ⊆ {a} ⟷ X = {} ∨ X = {a}"
  by blast

lemma doubleton_eq_iff: "{a, b} = {c, d} ⟷ a = c ∧ b = d ∨ a = d ∧ b = c"
  by (simp add: set_eq_subset) blast

lemma Diff_single_insert: "A - {x} ⊆ B ⟹ A ⊆ insert x B"
  by blast

lemma singleton_Un_iff: "{x} = A ∪ B ⟷ A = {} ∧ B = {x} ∨ A = {x} ∧ B = {} ∨ A = {x} ∧ B = {x}"
  by auto

end
