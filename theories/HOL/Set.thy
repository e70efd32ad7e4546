theory Set
  imports Boolean_Algebras
begin

text ‹Sets, their operations, and the rules that say what belongs to each.›

section ‹Comprehension and membership›

text ‹A set is a copy of its characteristic predicate.›

typedef 'a set = "λP :: 'a ⇒ bool. True"
  by (rule exI, rule TrueI)

definition Collect :: "('a ⇒ bool) ⇒ 'a set" where
  "Collect P = Abs_set P"

definition member :: "'a ⇒ 'a set ⇒ bool" (infix "∈" 50) where
  "x ∈ A ⟷ Rep_set A x"

abbreviation not_member :: "'a ⇒ 'a set ⇒ bool" (infix "∉" 50) where
  "x ∉ A ≡ ¬ (x ∈ A)"

lemma mem_Collect_eq [iff]: "a ∈ Collect P ⟷ P a"
  by (simp add: member_def Collect_def Abs_set_inverse)

lemma Collect_mem_eq [simp]: "{x. x ∈ A} = A"
  by (simp add: member_def Collect_def Rep_set_inverse)

lemma CollectI: "P a ⟹ a ∈ {x. P x}"
  by simp

lemma CollectD: "a ∈ {x. P x} ⟹ P a"
  by simp

lemma CollectE: "⟦a ∈ {x. P x}; P a ⟹ W⟧ ⟹ W"
  by blast

lemma Collect_cong: "(⋀x. P x = Q x) ⟹ {x. P x} = {x. Q x}"
  by simp

lemma set_eqI:
  assumes "⋀x. x ∈ A ⟷ x ∈ B"
  shows "A = B"
  by (rule box_equals[OF Collect_cong[OF assms] Collect_mem_eq Collect_mem_eq])

lemma set_eq_iff: "A = B ⟷ (∀x. x ∈ A ⟷ x ∈ B)"
  by (rule iffI, simp, rule set_eqI, erule spec)

lemmas Collect_eqI = Collect_cong

lemma Collect_inj: "Collect P = Collect Q ⟹ P = Q"
  by (simp add: set_eq_iff fun_eq_iff)

section ‹Bounded quantifiers›

text ‹‹∀x∈A. P x› and ‹∃x∈A. P x› range over the members of ‹A›.›

definition Ball :: "'a set ⇒ ('a ⇒ bool) ⇒ bool" where
  "Ball A P ⟷ (∀x. x ∈ A ⟶ P x)"

definition Bex :: "'a set ⇒ ('a ⇒ bool) ⇒ bool" where
  "Bex A P ⟷ (∃x. x ∈ A ∧ P x)"

lemma ballI [intro!]: "(⋀x. x ∈ A ⟹ P x) ⟹ ∀x∈A. P x"
  unfolding Ball_def by blast

lemmas strip = impI allI ballI

lemma bspec [dest?]: "⟦∀x∈A. P x; x ∈ A⟧ ⟹ P x"
  unfolding Ball_def by blast

lemma ballE [elim]: "⟦∀x∈A. P x; P x ⟹ Q; x ∉ A ⟹ Q⟧ ⟹ Q"
  unfolding Ball_def by blast

lemma bexI [intro]: "⟦P x; x ∈ A⟧ ⟹ ∃x∈A. P x"
  unfolding Bex_def by blast

lemma rev_bexI [intro?]: "⟦x ∈ A; P x⟧ ⟹ ∃x∈A. P x"
  by (rule bexI)

lemma bexE [elim!]: "⟦∃x∈A. P x; ⋀x. ⟦x ∈ A; P x⟧ ⟹ Q⟧ ⟹ Q"
  unfolding Bex_def by blast

lemma bexCI: "⟦∀x∈A. ¬ P x ⟹ P a; a ∈ A⟧ ⟹ ∃x∈A. P x"
  by blast

lemma ball_cong [cong]: "⟦A = B; ⋀x. x ∈ B ⟹ P x ⟷ Q x⟧ ⟹ (∀x∈A. P x) ⟷ (∀x∈B. Q x)"
  by blast

lemma bex_cong [cong]: "⟦A = B; ⋀x. x ∈ B ⟹ P x ⟷ Q x⟧ ⟹ (∃x∈A. P x) ⟷ (∃x∈B. Q x)"
  by blast

lemma bounded_clauses [clausal_rules]:
  "∀x. x ∈ A ⟶ P x ⟹ ∀x∈A. P x"
  "∃x. x ∈ A ∧ ¬ P x ⟹ ¬ (∀x∈A. P x)"
  "∃x. x ∈ A ∧ P x ⟹ ∃x∈A. P x"
  "∀x. x ∈ A ⟶ ¬ P x ⟹ ¬ (∃x∈A. P x)"
  by blast+

lemma if_split_eq1: "(if Q then x else y) = b ⟷ (Q ⟶ x = b) ∧ (¬ Q ⟶ y = b)"
  and if_split_eq2: "a = (if Q then x else y) ⟷ (Q ⟶ a = x) ∧ (¬ Q ⟶ a = y)"
  by simp_all

declare if_P [metis_helpers] if_not_P [metis_helpers]

section ‹Subsets›

text ‹‹A ⊆ B› says that every member of ‹A› is one of ‹B›, and ‹A ⊂ B› that ‹B› has others too.›

instantiation set :: (type) ord
begin

definition subset_eq: "A ≤ B ⟷ (∀x∈A. x ∈ B)"
definition psubset_eq: "(A :: 'a set) < B ⟷ A ≤ B ∧ A ≠ B"

instance ..

end

abbreviation subset_eq :: "'a set ⇒ 'a set ⇒ bool" (infix "⊆" 50) where
  "subset_eq ≡ less_eq"

abbreviation subset :: "'a set ⇒ 'a set ⇒ bool" (infix "⊂" 50) where
  "subset ≡ less"

abbreviation (input) supset_eq :: "'a set ⇒ 'a set ⇒ bool" (infix "⊇" 50) where
  "A ⊇ B ≡ B ⊆ A"

abbreviation (input) supset :: "'a set ⇒ 'a set ⇒ bool" (infix "⊃" 50) where
  "A ⊃ B ≡ B ⊂ A"

lemma subsetI [intro!]: "(⋀x. x ∈ A ⟹ x ∈ B) ⟹ A ⊆ B"
  unfolding subset_eq by blast

lemma subsetD [elim, intro?, trans]: "⟦A ⊆ B; c ∈ A⟧ ⟹ c ∈ B"
  unfolding subset_eq by blast

lemma rev_subsetD [intro?, trans]: "⟦c ∈ A; A ⊆ B⟧ ⟹ c ∈ B"
  by (rule subsetD)

lemma subsetCE [elim]: "⟦A ⊆ B; c ∉ A ⟹ P; c ∈ B ⟹ P⟧ ⟹ P"
  unfolding subset_eq by blast

lemma subset_iff: "A ⊆ B ⟷ (∀t. t ∈ A ⟶ t ∈ B)"
  by blast

lemma contra_subsetD: "⟦A ⊆ B; c ∉ B⟧ ⟹ c ∉ A"
  by blast

lemma in_mono: "A ⊆ B ⟹ x ∈ A ⟶ x ∈ B"
  by blast

lemma subset_refl [iff]: "A ⊆ A"
  by (rule subsetI)

lemma subset_trans [trans]: "⟦A ⊆ B; B ⊆ C⟧ ⟹ A ⊆ C"
  by blast

lemma equalityI [intro!]: "⟦A ⊆ B; B ⊆ A⟧ ⟹ A = B"
  by (rule set_eqI) blast

lemmas subset_antisym = equalityI

lemma equalityD1: "A = B ⟹ A ⊆ B"
  by blast

lemma equalityD2: "A = B ⟹ B ⊆ A"
  by blast

lemma equalityE: "⟦A = B; ⟦A ⊆ B; B ⊆ A⟧ ⟹ P⟧ ⟹ P"
  by blast

lemma equalityCE [elim]: "⟦A = B; ⟦c ∈ A; c ∈ B⟧ ⟹ P; ⟦c ∉ A; c ∉ B⟧ ⟹ P⟧ ⟹ P"
  by blast

lemma eqset_imp_iff: "A = B ⟹ x ∈ A ⟷ x ∈ B"
  by blast

lemma eqelem_imp_iff: "x = y ⟹ x ∈ A ⟷ y ∈ A"
  by blast

lemma set_eq_subset: "A = B ⟷ A ⊆ B ∧ B ⊆ A"
  by blast

lemma psubsetI [intro!]: "⟦A ⊆ B; A ≠ B⟧ ⟹ A ⊂ B"
  by (simp add: psubset_eq)

lemma psubsetE [elim!]: "⟦A ⊂ B; ⟦A ⊆ B; ¬ B ⊆ A⟧ ⟹ R⟧ ⟹ R"
  unfolding psubset_eq by blast

instance set :: (type) order
  by standard (rule iffI, blast, blast, rule subset_refl, blast+)

section ‹The empty set and the universe›

text ‹‹{}› has no member, and ‹UNIV› has every value of its type.›

instantiation set :: (type) "{bot, top}"
begin
definition empty_def: "bot = {x. False}"
definition UNIV_def: "top = {x. True}"
instance ..
end

abbreviation empty :: "'a set" ("{}") where
  "{} ≡ bot"

abbreviation UNIV :: "'a set" where
  "UNIV ≡ top"

lemma empty_iff [simp]: "c ∈ {} ⟷ False"
  by (simp add: empty_def)

lemma emptyE [elim!]: "a ∈ {} ⟹ P"
  by simp

lemma empty_subsetI [iff]: "{} ⊆ A"
  by blast

lemma equals0I: "(⋀y. y ∈ A ⟹ False) ⟹ A = {}"
  by blast

lemma equals0D: "A = {} ⟹ a ∉ A"
  by blast

lemma UNIV_I [simp, intro]: "x ∈ UNIV"
  by (simp add: UNIV_def)

lemma UNIV_witness [intro?]: "∃x. x ∈ UNIV"
  by blast

lemma UNIV_eq_I: "(⋀x. x ∈ A) ⟹ UNIV = A"
  by blast

lemma subset_UNIV [simp]: "A ⊆ UNIV"
  by blast

lemma UNIV_not_empty [iff]: "UNIV ≠ {}"
  by blast

lemma empty_not_UNIV [simp]: "{} ≠ UNIV"
  by blast

section ‹Union, intersection, difference and complement›

text ‹Each is a connective applied to membership.›

instantiation set :: (type) "{sup, inf}"
begin
definition Un_def: "A ⊔ B = {x. x ∈ A ∨ x ∈ B}"
definition Int_def: "A ⊓ B = {x. x ∈ A ∧ x ∈ B}"
instance ..
end

abbreviation union :: "'a set ⇒ 'a set ⇒ 'a set" (infixl "∪" 65) where
  "union ≡ sup"

abbreviation inter :: "'a set ⇒ 'a set ⇒ 'a set" (infixl "∩" 70) where
  "inter ≡ inf"

instantiation set :: (type) "{minus, uminus}"
begin

definition set_diff_eq: "A - B = {x. x ∈ A ∧ x ∉ B}"
definition Compl_eq: "- A = {x. x ∉ A}"

instance ..

end

lemma Compl_iff [simp]: "c ∈ - A ⟷ c ∉ A"
  by (simp add: Compl_eq)

lemma ComplI [intro!]: "(c ∈ A ⟹ False) ⟹ c ∈ - A"
  unfolding Compl_iff by blast

lemma ComplD [dest!]: "c ∈ - A ⟹ c ∉ A"
  by simp

lemma ComplE: "⟦c ∈ - A; c ∉ A ⟹ W⟧ ⟹ W"
  by blast

lemma Int_iff [simp]: "c ∈ A ∩ B ⟷ c ∈ A ∧ c ∈ B"
  by (simp add: Int_def)

lemma IntI [intro!]: "⟦c ∈ A; c ∈ B⟧ ⟹ c ∈ A ∩ B"
  by simp

lemma IntD1: "c ∈ A ∩ B ⟹ c ∈ A"
  by simp

lemma IntD2: "c ∈ A ∩ B ⟹ c ∈ B"
  by simp

lemma IntE [elim!]: "⟦c ∈ A ∩ B; ⟦c ∈ A; c ∈ B⟧ ⟹ P⟧ ⟹ P"
  unfolding Int_iff by blast

lemma Un_iff [simp]: "c ∈ A ∪ B ⟷ c ∈ A ∨ c ∈ B"
  by (simp add: Un_def)

lemma UnI1 [elim?]: "c ∈ A ⟹ c ∈ A ∪ B"
  by simp

lemma UnI2 [elim?]: "c ∈ B ⟹ c ∈ A ∪ B"
  by simp

lemma UnCI [intro!]: "(c ∉ B ⟹ c ∈ A) ⟹ c ∈ A ∪ B"
  unfolding Un_iff by blast

lemma UnE [elim!]: "⟦c ∈ A ∪ B; c ∈ A ⟹ P; c ∈ B ⟹ P⟧ ⟹ P"
  unfolding Un_iff by blast

lemma Diff_iff [simp]: "c ∈ A - B ⟷ c ∈ A ∧ c ∉ B"
  by (simp add: set_diff_eq)

lemma DiffI [intro!]: "⟦c ∈ A; c ∉ B⟧ ⟹ c ∈ A - B"
  by simp

lemma DiffD1: "c ∈ A - B ⟹ c ∈ A"
  by simp

lemma DiffD2: "⟦c ∈ A - B; c ∈ B⟧ ⟹ P"
  by simp

lemma DiffE [elim!]: "⟦c ∈ A - B; ⟦c ∈ A; c ∉ B⟧ ⟹ P⟧ ⟹ P"
  unfolding Diff_iff by blast

instance set :: (type) boolean_algebra
  by standard blast+

lemma less_eq_set_def: "A ⊆ B ⟷ (λx. x ∈ A) ≤ (λx. x ∈ B)"
  and less_set_def: "A ⊂ B ⟷ (λx. x ∈ A) < (λx. x ∈ B)"
  and bot_set_def: "{} = Collect bot"
  and top_set_def: "UNIV = Collect top"
  and inf_set_def: "A ∩ B = Collect ((λx. x ∈ A) ⊓ (λx. x ∈ B))"
  and sup_set_def: "A ∪ B = Collect ((λx. x ∈ A) ⊔ (λx. x ∈ B))"
  by (auto simp: less_fun_def le_fun_def)

section ‹Insertion›

text ‹‹insert a B› is ‹B› with ‹a›, and ‹{a, b}› stands for ‹insert a (insert b {})›.›

definition insert :: "'a ⇒ 'a set ⇒ 'a set" where
  insert_compr: "insert a B = {x. x = a ∨ x ∈ B}"

lemma insert_iff [simp]: "a ∈ insert b A ⟷ a = b ∨ a ∈ A"
  by (simp add: insert_compr)

lemma insertI1: "a ∈ insert a B"
  by simp

lemma insertI2: "a ∈ B ⟹ a ∈ insert b B"
  by simp

lemma insertE [elim!]: "⟦a ∈ insert b A; a = b ⟹ P; a ∈ A ⟹ P⟧ ⟹ P"
  unfolding insert_iff by blast

lemma insertCI [intro!]: "(a ∉ B ⟹ a = b) ⟹ a ∈ insert b B"
  unfolding insert_iff by blast

lemma insert_def: "insert a B = {x. x = a} ∪ B"
  by blast

lemma singletonI [intro!]: "a ∈ {a}"
  by simp

lemma singletonD [dest!]: "b ∈ {a} ⟹ b = a"
  by simp

lemma singletonE: "⟦b ∈ {a}; b = a ⟹ W⟧ ⟹ W"
  by blast

lemma singleton_iff: "b ∈ {a} ⟷ b = a"
  by simp

lemma singleton_inject [dest!]: "{a} = {b} ⟹ a = b"
  by blast

section ‹Images and the power set›

text ‹‹f ` A› holds the values of ‹f› on ‹A›, and ‹f -` B› the arguments whose value is in ‹B›.›

definition image :: "('a ⇒ 'b) ⇒ 'a set ⇒ 'b set" (infixr "`" 90) where
  "f ` A = {y. ∃x∈A. y = f x}"

abbreviation range :: "('a ⇒ 'b) ⇒ 'b set" where
  "range f ≡ f ` UNIV"

definition vimage :: "('a ⇒ 'b) ⇒ 'b set ⇒ 'a set" (infixr "-`" 90) where
  "f -` B = {x. f x ∈ B}"

lemma image_iff: "z ∈ f ` A ⟷ (∃x∈A. z = f x)"
  by (simp add: image_def)

lemma image_eqI [simp, intro]: "⟦b = f x; x ∈ A⟧ ⟹ b ∈ f ` A"
  unfolding image_iff by blast

lemma imageI: "x ∈ A ⟹ f x ∈ f ` A"
  by blast

lemma rev_image_eqI: "⟦x ∈ A; b = f x⟧ ⟹ b ∈ f ` A"
  by blast

lemma imageE [elim!]: "⟦b ∈ (λx. f x) ` A; ⋀x. ⟦b = f x; x ∈ A⟧ ⟹ thesis⟧ ⟹ thesis"
  unfolding image_iff by blast

lemma range_eqI: "b = f x ⟹ b ∈ range f"
  by blast

lemma rangeI [simp]: "f x ∈ range f"
  by blast

lemma rangeE [elim?]: "⟦b ∈ range (λx. f x); ⋀x. b = f x ⟹ P⟧ ⟹ P"
  by blast

lemma vimage_eq [simp]: "a ∈ f -` B ⟷ f a ∈ B"
  by (simp add: vimage_def)

lemma vimageI [intro]: "⟦f a = b; b ∈ B⟧ ⟹ a ∈ f -` B"
  by simp

lemma vimageI2: "f a ∈ A ⟹ a ∈ f -` A"
  by simp

lemma vimageE [elim!]: "⟦a ∈ f -` B; ⋀x. ⟦f a = x; x ∈ B⟧ ⟹ P⟧ ⟹ P"
  unfolding vimage_eq by blast

lemma vimageD: "a ∈ f -` A ⟹ f a ∈ A"
  by simp

text ‹‹Pow A› holds the subsets of ‹A›.›

definition Pow :: "'a set ⇒ 'a set set" where
  "Pow A = {B. B ⊆ A}"

lemma Pow_iff [iff]: "A ∈ Pow B ⟷ A ⊆ B"
  by (simp add: Pow_def)

lemma PowI: "A ⊆ B ⟹ A ∈ Pow B"
  by simp

lemma PowD: "A ∈ Pow B ⟹ A ⊆ B"
  by simp

section ‹Unions and intersections of families›

text ‹‹⋃C› holds what is in some member of ‹C›, and ‹⋂C› what is in all. ‹⋃x∈A. B x› stands for
  ‹⋃(B ` A)›, and ‹⋃x. B x› for ‹⋃(range B)›.›

class Inf =
  fixes Inf :: "'a set ⇒ 'a"

class Sup =
  fixes Sup :: "'a set ⇒ 'a"

instantiation set :: (type) "{Sup, Inf}"
begin
definition Union_eq: "Sup A = {x. ∃B∈A. x ∈ B}"
definition Inter_eq: "Inf A = {x. ∀B∈A. x ∈ B}"
instance ..
end

abbreviation Union :: "'a set set ⇒ 'a set" ("⋃ _" [900] 900) where
  "Union ≡ Sup"

abbreviation Inter :: "'a set set ⇒ 'a set" ("⋂ _" [900] 900) where
  "Inter ≡ Inf"

notation (input) Union ("⋃") and Inter ("⋂")

lemma Union_iff [simp]: "A ∈ ⋃C ⟷ (∃X∈C. A ∈ X)"
  by (simp add: Union_eq)

lemma UnionI [intro]: "⟦X ∈ C; A ∈ X⟧ ⟹ A ∈ ⋃C"
  unfolding Union_iff by blast

lemma UnionE [elim!]: "⟦A ∈ ⋃C; ⋀X. ⟦A ∈ X; X ∈ C⟧ ⟹ R⟧ ⟹ R"
  unfolding Union_iff by blast

lemma Inter_iff [simp]: "A ∈ ⋂C ⟷ (∀X∈C. A ∈ X)"
  by (simp add: Inter_eq)

lemma InterI [intro!]: "(⋀X. X ∈ C ⟹ A ∈ X) ⟹ A ∈ ⋂C"
  unfolding Inter_iff by blast

lemma InterD [elim]: "⟦A ∈ ⋂C; X ∈ C⟧ ⟹ A ∈ X"
  unfolding Inter_iff by blast

lemma InterE [elim]: "⟦A ∈ ⋂C; X ∉ C ⟹ R; A ∈ X ⟹ R⟧ ⟹ R"
  unfolding Inter_iff by blast

lemma UN_iff [simp]: "b ∈ (⋃x∈A. B x) ⟷ (∃x∈A. b ∈ B x)"
  by blast

lemma UN_I [intro]: "⟦a ∈ A; b ∈ B a⟧ ⟹ b ∈ (⋃x∈A. B x)"
  by blast

lemma UN_E [elim!]: "⟦b ∈ (⋃x∈A. B x); ⋀x. ⟦x ∈ A; b ∈ B x⟧ ⟹ R⟧ ⟹ R"
  unfolding UN_iff by blast

lemma INT_iff [simp]: "b ∈ (⋂x∈A. B x) ⟷ (∀x∈A. b ∈ B x)"
  by blast

lemma INT_I [intro!]: "(⋀x. x ∈ A ⟹ b ∈ B x) ⟹ b ∈ (⋂x∈A. B x)"
  unfolding INT_iff by blast

lemma INT_D [elim]: "⟦b ∈ (⋂x∈A. B x); a ∈ A⟧ ⟹ b ∈ B a"
  unfolding INT_iff by blast

lemma INT_E [elim]: "⟦b ∈ (⋂x∈A. B x); b ∈ B a ⟹ R; a ∉ A ⟹ R⟧ ⟹ R"
  unfolding INT_iff by blast

definition bind :: "'a set ⇒ ('a ⇒ 'b set) ⇒ 'b set" where
  "bind A f = {x. ∃B∈f ` A. x ∈ B}"

hide_const (open) bind
hide_fact (open) bind_def

end
