theory Relation
  imports Product_Type
begin

text ‹Relations as sets of pairs.›

type_synonym 'a rel = "('a × 'a) set"

lemma subrelI: "(⋀x y. (x, y) ∈ r ⟹ (x, y) ∈ s) ⟹ r ⊆ s"
  by auto

lemma map_prod_imageI [intro]: "(a, b) ∈ R ⟹ (f a, g b) ∈ map_prod f g ` R"
  by force

section ‹Identity›

text ‹‹Id› relates every value to itself, and ‹Id_on A› every member of ‹A›.›

definition Id :: "'a rel" where
  "Id = {p. ∃x. p = (x, x)}"

definition Id_on :: "'a set ⇒ 'a rel" where
  "Id_on A = (⋃x∈A. {(x, x)})"

lemma IdI [intro]: "(a, a) ∈ Id"
  unfolding Id_def by blast

lemma IdE [elim!]: "⟦p ∈ Id; ⋀x. p = (x, x) ⟹ P⟧ ⟹ P"
  unfolding Id_def by blast

lemma pair_in_Id_conv [iff]: "(a, b) ∈ Id ⟷ a = b"
  by blast

lemma Id_on_iff: "(x, y) ∈ Id_on A ⟷ x = y ∧ x ∈ A"
  unfolding Id_on_def by blast

lemma Id_onI [intro!]: "a ∈ A ⟹ (a, a) ∈ Id_on A"
  by (simp add: Id_on_iff)

lemma Id_onE [elim!]: "⟦c ∈ Id_on A; ⋀x. ⟦x ∈ A; c = (x, x)⟧ ⟹ P⟧ ⟹ P"
  unfolding Id_on_def by blast

lemma Id_on_empty [simp]: "Id_on {} = {}"
  by blast

section ‹Composition›

text ‹‹r O s› takes a step of ‹r› and then one of ‹s›.›

definition relcomp :: "('a × 'b) set ⇒ ('b × 'c) set ⇒ ('a × 'c) set" (infixr "O" 75) where
  relcomp_unfold: "r O s = {(x, z). ∃y. (x, y) ∈ r ∧ (y, z) ∈ s}"

lemma relcompI [intro]: "⟦(a, b) ∈ r; (b, c) ∈ s⟧ ⟹ (a, c) ∈ r O s"
  unfolding relcomp_unfold by blast

lemma relcompE [elim!]: "⟦xz ∈ r O s; ⋀x y z. ⟦xz = (x, z); (x, y) ∈ r; (y, z) ∈ s⟧ ⟹ P⟧ ⟹ P"
  unfolding relcomp_unfold by blast

lemma relcompEpair: "⟦(a, c) ∈ r O s; ⋀b. ⟦(a, b) ∈ r; (b, c) ∈ s⟧ ⟹ P⟧ ⟹ P"
  by blast

lemmas relcomp.intros = relcompI and relcomp.relcompI = relcompI

lemma R_O_Id [simp]: "R O Id = R"
  by auto

lemma Id_O_R [simp]: "Id O R = R"
  by auto

lemma relcomp_empty1 [simp]: "{} O R = {}"
  by blast

lemma relcomp_empty2 [simp]: "R O {} = {}"
  by blast

lemma O_assoc: "(R O S) O T = R O S O T"
  by blast

lemma relcomp_mono: "⟦r' ⊆ r; s' ⊆ s⟧ ⟹ r' O s' ⊆ r O s"
  by blast

lemma relcomp_distrib [simp]: "R O (S ∪ T) = R O S ∪ R O T"
  by blast

lemma relcomp_distrib2 [simp]: "(S ∪ T) O R = S O R ∪ T O R"
  by blast

lemma relcomp_UNION_distrib: "s O (⋃i∈I. r i) = (⋃i∈I. s O r i)"
  by blast

lemma relcomp_UNION_distrib2: "(⋃i∈I. r i) O s = (⋃i∈I. r i O s)"
  by blast

section ‹Converse›

text ‹‹r¯› is ‹r› read from right to left.›

definition converse :: "('a × 'b) set ⇒ ('b × 'a) set" ("_¯" [1000] 999) where
  converse_unfold: "r¯ = {(y, x). (x, y) ∈ r}"

notation (input) converse ("_^-1" [1000] 999)

lemmas converse_def = converse_unfold

lemma converse_iff [iff]: "(a, b) ∈ r¯ ⟷ (b, a) ∈ r"
  by (simp add: converse_unfold)

lemma converseI: "(a, b) ∈ r ⟹ (b, a) ∈ r¯"
  by simp

lemma converseD: "(a, b) ∈ r¯ ⟹ (b, a) ∈ r"
  by simp

lemma converseE [elim!]: "⟦yx ∈ r¯; ⋀x y. ⟦yx = (y, x); (x, y) ∈ r⟧ ⟹ P⟧ ⟹ P"
  unfolding converse_unfold by blast

lemma converse_converse [simp]: "(r¯)¯ = r"
  by auto

lemma converse_empty [simp]: "{}¯ = {}"
  by blast

lemma converse_UNIV [simp]: "UNIV¯ = UNIV"
  by auto

lemma converse_Id [simp]: "Id¯ = Id"
  by blast

lemma converse_relcomp: "(r O s)¯ = s¯ O r¯"
  by blast

lemma converse_Int: "(r ∩ s)¯ = r¯ ∩ s¯"
  by blast

lemma converse_Un: "(r ∪ s)¯ = r¯ ∪ s¯"
  by blast

lemma converse_Times: "(A × B)¯ = B × A"
  by blast

lemma converse_mono [simp]: "r¯ ⊆ s¯ ⟷ r ⊆ s"
  by auto

lemma converse_inject [simp]: "r¯ = s¯ ⟷ r = s"
  by (simp only: set_eq_subset converse_mono)

section ‹Domain, range and field›

text ‹What stands on the left of some pair, on the right, and on either side.›

definition Domain :: "('a × 'b) set ⇒ 'a set" where
  Domain_unfold: "Domain r = {x. ∃y. (x, y) ∈ r}"

definition Range :: "('a × 'b) set ⇒ 'b set" where
  "Range r = {y. ∃x. (x, y) ∈ r}"

definition Field :: "'a rel ⇒ 'a set" where
  "Field r = Domain r ∪ Range r"

lemmas Domain_def = Domain_unfold

lemma Domain_iff: "a ∈ Domain r ⟷ (∃y. (a, y) ∈ r)"
  by (simp add: Domain_def)

lemma Range_iff: "a ∈ Range r ⟷ (∃y. (y, a) ∈ r)"
  by (simp add: Range_def)

lemma DomainI [intro]: "(a, b) ∈ r ⟹ a ∈ Domain r"
  unfolding Domain_iff by blast

lemma RangeI [intro]: "(a, b) ∈ r ⟹ b ∈ Range r"
  unfolding Range_iff by blast

lemma DomainE [elim!]: "⟦a ∈ Domain r; ⋀b. (a, b) ∈ r ⟹ P⟧ ⟹ P"
  unfolding Domain_iff by blast

lemma RangeE [elim!]: "⟦b ∈ Range r; ⋀a. (a, b) ∈ r ⟹ P⟧ ⟹ P"
  unfolding Range_iff by blast

lemmas Domain.intros = DomainI and Domain.DomainI = DomainI and Range.intros = RangeI and Range.RangeI = RangeI

lemma Domain_fst: "Domain r = fst ` r"
  by force

lemma Range_snd: "Range r = snd ` r"
  by force

lemma Domain_empty [simp]: "Domain {} = {}"
  by blast

lemma Range_empty [simp]: "Range {} = {}"
  by blast

lemma Domain_insert [simp]: "Domain (insert (a, b) r) = insert a (Domain r)"
  by blast

lemma Range_insert [simp]: "Range (insert (a, b) r) = insert b (Range r)"
  by blast

lemma Domain_Id [simp]: "Domain Id = UNIV"
  by blast

lemma Range_Id [simp]: "Range Id = UNIV"
  by blast

lemma Domain_converse [simp]: "Domain (r¯) = Range r"
  by blast

lemma Range_converse [simp]: "Range (r¯) = Domain r"
  by blast

lemma Domain_Un_eq: "Domain (A ∪ B) = Domain A ∪ Domain B"
  by blast

lemma Range_Un_eq: "Range (A ∪ B) = Range A ∪ Range B"
  by blast

lemma Domain_Int_subset: "Domain (A ∩ B) ⊆ Domain A ∩ Domain B"
  by blast

lemma Range_Int_subset: "Range (A ∩ B) ⊆ Range A ∩ Range B"
  by blast

lemma Domain_mono: "r ⊆ s ⟹ Domain r ⊆ Domain s"
  by blast

lemma Range_mono: "r ⊆ s ⟹ Range r ⊆ Range s"
  by blast

lemma FieldI1: "(i, j) ∈ R ⟹ i ∈ Field R"
  unfolding Field_def by blast

lemma FieldI2: "(i, j) ∈ R ⟹ j ∈ Field R"
  unfolding Field_def by blast

lemma Field_empty [simp]: "Field {} = {}"
  by (simp add: Field_def)

section ‹Images›

text ‹‹r `` A› holds what ‹r› relates some member of ‹A› to. ‹inv_image r f› compares by the values of ‹f›.›

definition Image :: "('a × 'b) set ⇒ 'a set ⇒ 'b set" (infixr "``" 90) where
  "r `` s = {y. ∃x∈s. (x, y) ∈ r}"

definition inv_image :: "'b rel ⇒ ('a ⇒ 'b) ⇒ 'a rel" where
  "inv_image r f = {(x, y). (f x, f y) ∈ r}"

lemma Image_iff: "b ∈ r `` A ⟷ (∃x∈A. (x, b) ∈ r)"
  by (simp add: Image_def)

lemma Image_singleton: "r `` {a} = {b. (a, b) ∈ r}"
  by (simp add: Image_def)

lemma Image_singleton_iff [iff]: "b ∈ r `` {a} ⟷ (a, b) ∈ r"
  by (simp add: Image_def)

lemma ImageI [intro]: "⟦(a, b) ∈ r; a ∈ A⟧ ⟹ b ∈ r `` A"
  unfolding Image_iff by blast

lemma rev_ImageI: "⟦a ∈ A; (a, b) ∈ r⟧ ⟹ b ∈ r `` A"
  by blast

lemma ImageE [elim!]: "⟦b ∈ r `` A; ⋀x. ⟦(x, b) ∈ r; x ∈ A⟧ ⟹ P⟧ ⟹ P"
  unfolding Image_iff by blast

lemma Image_empty1 [simp]: "{} `` X = {}"
  by blast

lemma Image_empty2 [simp]: "R `` {} = {}"
  by blast

lemma Image_Id [simp]: "Id `` A = A"
  by blast

lemma Image_Un: "R `` (A ∪ B) = R `` A ∪ R `` B"
  by blast

lemma Un_Image: "(R ∪ S) `` A = R `` A ∪ S `` A"
  by blast

lemma Image_Int_subset: "R `` (A ∩ B) ⊆ R `` A ∩ R `` B"
  by blast

lemma Image_mono: "⟦r' ⊆ r; A' ⊆ A⟧ ⟹ r' `` A' ⊆ r `` A"
  by blast

lemma Image_UN: "r `` (⋃x∈A. B x) = (⋃x∈A. r `` B x)"
  by blast

lemma Image_eq_UN: "r `` B = (⋃y∈B. r `` {y})"
  by blast

lemma relcomp_Image: "(X O Y) `` Z = Y `` X `` Z"
  by blast

lemma in_inv_image [simp]: "(x, y) ∈ inv_image r f ⟷ (f x, f y) ∈ r"
  by (simp add: inv_image_def)

section ‹Properties of relations›

text ‹Reflexive, irreflexive, symmetric, antisymmetric, asymmetric, transitive, total and functional relations.›

definition refl_on :: "'a set ⇒ 'a rel ⇒ bool" where
  "refl_on A r ⟷ r ⊆ A × A ∧ (∀x∈A. (x, x) ∈ r)"

abbreviation refl :: "'a rel ⇒ bool" where
  "refl ≡ refl_on UNIV"

definition irrefl :: "'a rel ⇒ bool" where
  "irrefl r ⟷ (∀a. (a, a) ∉ r)"

definition sym :: "'a rel ⇒ bool" where
  "sym r ⟷ (∀x y. (x, y) ∈ r ⟶ (y, x) ∈ r)"

definition antisym :: "'a rel ⇒ bool" where
  "antisym r ⟷ (∀x y. (x, y) ∈ r ⟶ (y, x) ∈ r ⟶ x = y)"

definition asym :: "'a rel ⇒ bool" where
  "asym r ⟷ (∀x y. (x, y) ∈ r ⟶ (y, x) ∉ r)"

definition trans :: "'a rel ⇒ bool" where
  "trans r ⟷ (∀x y z. (x, y) ∈ r ⟶ (y, z) ∈ r ⟶ (x, z) ∈ r)"

definition total_on :: "'a set ⇒ 'a rel ⇒ bool" where
  "total_on A r ⟷ (∀x∈A. ∀y∈A. x ≠ y ⟶ (x, y) ∈ r ∨ (y, x) ∈ r)"

definition single_valued :: "('a × 'b) set ⇒ bool" where
  "single_valued r ⟷ (∀x y. (x, y) ∈ r ⟶ (∀z. (x, z) ∈ r ⟶ y = z))"

lemma refl_onI [intro?]: "⟦r ⊆ A × A; ⋀x. x ∈ A ⟹ (x, x) ∈ r⟧ ⟹ refl_on A r"
  by (simp add: refl_on_def)

lemma refl_onD: "⟦refl_on A r; a ∈ A⟧ ⟹ (a, a) ∈ r"
  by (simp add: refl_on_def)

lemma refl_onD1: "⟦refl_on A r; (x, y) ∈ r⟧ ⟹ x ∈ A"
  unfolding refl_on_def by blast

lemma refl_onD2: "⟦refl_on A r; (x, y) ∈ r⟧ ⟹ y ∈ A"
  unfolding refl_on_def by blast

lemma reflI [intro?]: "(⋀x. (x, x) ∈ r) ⟹ refl r"
  by (simp add: refl_on_def)

lemma reflD: "refl r ⟹ (a, a) ∈ r"
  by (simp add: refl_on_def)

lemma irreflI [intro?]: "(⋀a. (a, a) ∉ r) ⟹ irrefl r"
  by (simp add: irrefl_def)

lemma irreflD: "irrefl r ⟹ (x, x) ∉ r"
  by (simp add: irrefl_def)

lemma symI [intro?]: "(⋀x y. (x, y) ∈ r ⟹ (y, x) ∈ r) ⟹ sym r"
  unfolding sym_def by blast

lemma symD [dest?]: "⟦sym r; (x, y) ∈ r⟧ ⟹ (y, x) ∈ r"
  unfolding sym_def by blast

lemma symE: "⟦sym r; (b, a) ∈ r; (a, b) ∈ r ⟹ thesis⟧ ⟹ thesis"
  unfolding sym_def by blast

lemma antisymI [intro?]: "(⋀x y. ⟦(x, y) ∈ r; (y, x) ∈ r⟧ ⟹ x = y) ⟹ antisym r"
  unfolding antisym_def by blast

lemma antisymD [dest?]: "⟦antisym r; (x, y) ∈ r; (y, x) ∈ r⟧ ⟹ x = y"
  unfolding antisym_def by blast

lemma asymI [intro?]: "(⋀x y. (x, y) ∈ r ⟹ (y, x) ∉ r) ⟹ asym r"
  unfolding asym_def by blast

lemma asymD: "⟦asym r; (x, y) ∈ r⟧ ⟹ (y, x) ∉ r"
  unfolding asym_def by blast

lemma transI [intro?]: "(⋀x y z. ⟦(x, y) ∈ r; (y, z) ∈ r⟧ ⟹ (x, z) ∈ r) ⟹ trans r"
  unfolding trans_def by blast

lemma transD [dest?]: "⟦trans r; (x, y) ∈ r; (y, z) ∈ r⟧ ⟹ (x, z) ∈ r"
  unfolding trans_def by blast

lemma transE: "⟦trans r; (x, y) ∈ r; (y, z) ∈ r; (x, z) ∈ r ⟹ thesis⟧ ⟹ thesis"
  unfolding trans_def by blast

lemma single_valuedI: "(⋀x y z. ⟦(x, y) ∈ r; (x, z) ∈ r⟧ ⟹ y = z) ⟹ single_valued r"
  unfolding single_valued_def by blast

lemma single_valuedD: "⟦single_valued r; (x, y) ∈ r; (x, z) ∈ r⟧ ⟹ y = z"
  unfolding single_valued_def by blast

lemma refl_Id: "refl Id"
  by (simp add: refl_on_def)

lemma sym_Id: "sym Id"
  by (simp add: sym_def)

lemma antisym_Id: "antisym Id"
  by (simp add: antisym_def)

lemma trans_Id: "trans Id"
  by (simp add: trans_def)

lemma sym_Int: "⟦sym r; sym s⟧ ⟹ sym (r ∩ s)"
  unfolding sym_def by blast

lemma sym_Un: "⟦sym r; sym s⟧ ⟹ sym (r ∪ s)"
  unfolding sym_def by blast

lemma sym_Un_converse: "sym (r ∪ r¯)"
  unfolding sym_def by blast

lemma sym_conv_converse_eq: "sym r ⟷ r¯ = r"
  unfolding sym_def by auto

lemma trans_Int: "⟦trans r; trans s⟧ ⟹ trans (r ∩ s)"
  by (blast intro: transI dest: transD)

lemma trans_O_subset: "trans r ⟹ r O r ⊆ r"
  by (blast dest: transD)

lemma trans_converse [simp]: "trans (r¯) ⟷ trans r"
  unfolding trans_def converse_iff by blast

lemma trans_inv_image: "trans r ⟹ trans (inv_image r f)"
  unfolding trans_def in_inv_image by blast

lemma single_valued_relcomp: "⟦single_valued r; single_valued s⟧ ⟹ single_valued (r O s)"
  by (blast intro: single_valuedI dest: single_valuedD)

section ‹Equivalence relations›

text ‹An equivalence on ‹A› divides it into classes, which make up the quotient ‹A // r›.›

definition equiv :: "'a set ⇒ 'a rel ⇒ bool" where
  "equiv A r ⟷ refl_on A r ∧ sym r ∧ trans r"

definition quotient :: "'a set ⇒ 'a rel ⇒ 'a set set" (infixl "'/'/" 90) where
  "A // r = (⋃x∈A. {r `` {x}})"

lemma equivI: "⟦refl_on A r; sym r; trans r⟧ ⟹ equiv A r"
  by (simp add: equiv_def)

lemma equivE: "⟦equiv A r; ⟦refl_on A r; sym r; trans r⟧ ⟹ thesis⟧ ⟹ thesis"
  by (simp add: equiv_def)

lemma equiv_type: "equiv A r ⟹ r ⊆ A × A"
  by (simp add: equiv_def refl_on_def)

lemma equiv_class_self: "⟦equiv A r; a ∈ A⟧ ⟹ a ∈ r `` {a}"
  by (simp add: equiv_def refl_on_def)

lemma equiv_class_eq: "⟦equiv A r; (a, b) ∈ r⟧ ⟹ r `` {a} = r `` {b}"
  unfolding equiv_def by (blast dest: symD transD)

lemma eq_equiv_class_iff: "⟦equiv A r; x ∈ A; y ∈ A⟧ ⟹ r `` {x} = r `` {y} ⟷ (x, y) ∈ r"
  by (metis equiv_class_eq equiv_class_self Image_singleton_iff)

lemma quotientI: "x ∈ A ⟹ r `` {x} ∈ A // r"
  unfolding quotient_def by blast

lemma quotientE: "⟦X ∈ A // r; ⋀x. ⟦X = r `` {x}; x ∈ A⟧ ⟹ P⟧ ⟹ P"
  unfolding quotient_def by blast

lemma Union_quotient: "equiv A r ⟹ ⋃(A // r) = A"
  unfolding equiv_def refl_on_def quotient_def by blast

section ‹Relations as predicates›

text ‹The same properties, of a predicate with two arguments.›

definition reflp :: "('a ⇒ 'a ⇒ bool) ⇒ bool" where
  "reflp R ⟷ (∀x. R x x)"

definition symp :: "('a ⇒ 'a ⇒ bool) ⇒ bool" where
  "symp R ⟷ (∀x y. R x y ⟶ R y x)"

definition antisymp :: "('a ⇒ 'a ⇒ bool) ⇒ bool" where
  "antisymp R ⟷ (∀x y. R x y ⟶ R y x ⟶ x = y)"

definition transp :: "('a ⇒ 'a ⇒ bool) ⇒ bool" where
  "transp R ⟷ (∀x y z. R x y ⟶ R y z ⟶ R x z)"

lemma reflpI [intro?]: "(⋀x. R x x) ⟹ reflp R"
  unfolding reflp_def by blast

lemma reflpD [dest?]: "reflp R ⟹ R x x"
  unfolding reflp_def by blast

lemma sympI [intro?]: "(⋀x y. R x y ⟹ R y x) ⟹ symp R"
  unfolding symp_def by blast

lemma sympD [dest?]: "⟦symp R; R x y⟧ ⟹ R y x"
  unfolding symp_def by blast

lemma antisympI [intro?]: "(⋀x y. ⟦R x y; R y x⟧ ⟹ x = y) ⟹ antisymp R"
  unfolding antisymp_def by blast

lemma antisympD [dest?]: "⟦antisymp R; R x y; R y x⟧ ⟹ x = y"
  unfolding antisymp_def by blast

lemma transpI [intro?]: "(⋀x y z. ⟦R x y; R y z⟧ ⟹ R x z) ⟹ transp R"
  unfolding transp_def by blast

lemma transpD [dest?]: "⟦transp R; R x y; R y z⟧ ⟹ R x z"
  unfolding transp_def by blast

lemma transp_trans: "transp r ⟷ trans {(x, y). r x y}"
  by (simp add: transp_def trans_def)

end
