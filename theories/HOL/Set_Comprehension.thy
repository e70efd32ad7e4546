theory Set_Comprehension
  imports Set_Algebra
begin

text ‹The laws of comprehensions, bounded quantifiers, proper subsets and images.›

section ‹Comprehension›

lemma Collect_const [simp]: "{s. P} = (if P then UNIV else {})"
  by auto

lemma Collect_empty_eq [simp]: "Collect P = {} ⟷ (∀x. ¬ P x)"
  by blast

lemma empty_Collect_eq [simp]: "{} = Collect P ⟷ (∀x. ¬ P x)"
  by blast

lemma Collect_neg_eq: "{x. ¬ P x} = - {x. P x}"
  by blast

lemma Collect_disj_eq: "{x. P x ∨ Q x} = {x. P x} ∪ {x. Q x}"
  by blast

lemma Collect_conj_eq: "{x. P x ∧ Q x} = {x. P x} ∩ {x. Q x}"
  by blast

lemma Collect_imp_eq: "{x. P x ⟶ Q x} = - {x. P x} ∪ {x. Q x}"
  by blast

lemma Collect_mono: "(⋀x. P x ⟶ Q x) ⟹ Collect P ⊆ Collect Q"
  by blast

lemma Collect_mono_iff: "Collect P ⊆ Collect Q ⟷ (∀x. P x ⟶ Q x)"
  by blast

lemma Collect_subset [simp]: "{x ∈ A. P x} ⊆ A"
  by blast

lemma Int_Collect: "x ∈ A ∩ {x. P x} ⟷ x ∈ A ∧ P x"
  by blast

lemma insert_Collect: "insert a (Collect P) = {u. u ≠ a ⟶ P u}"
  by blast

lemma singleton_conv [simp]: "{x. x = a} = {a}"
  by blast

lemma singleton_conv2 [simp]: "{x. a = x} = {a}"
  by blast

lemma Collect_conv_if: "{x. x = a ∧ P x} = (if P a then {a} else {})"
  by auto

lemma Collect_conv_if2: "{x. a = x ∧ P x} = (if P a then {a} else {})"
  by auto

lemma subset_CollectI: "⟦B ⊆ A; ⋀x. ⟦x ∈ B; Q x⟧ ⟹ P x⟧ ⟹ {x ∈ B. Q x} ⊆ {x ∈ A. P x}"
  by blast

lemma Collect_restrict: "{x. x ∈ X ∧ P x} ⊆ X"
  by blast

section ‹Bounded quantifiers›

lemma ball_triv [simp]: "(∀x∈A. P) ⟷ ((∃x. x ∈ A) ⟶ P)"
  by blast

lemma bex_triv [simp]: "(∃x∈A. P) ⟷ (∃x. x ∈ A) ∧ P"
  by blast

lemma bex_triv_one_point1 [simp]: "(∃x∈A. x = a) ⟷ a ∈ A"
  by blast

lemma bex_triv_one_point2 [simp]: "(∃x∈A. a = x) ⟷ a ∈ A"
  by blast

lemma bex_one_point1 [simp]: "(∃x∈A. x = a ∧ P x) ⟷ a ∈ A ∧ P a"
  by blast

lemma bex_one_point2 [simp]: "(∃x∈A. a = x ∧ P x) ⟷ a ∈ A ∧ P a"
  by blast

lemma ball_one_point1 [simp]: "(∀x∈A. x = a ⟶ P x) ⟷ (a ∈ A ⟶ P a)"
  by blast

lemma ball_one_point2 [simp]: "(∀x∈A. a = x ⟶ P x) ⟷ (a ∈ A ⟶ P a)"
  by blast

lemma ball_conj_distrib: "(∀x∈A. P x ∧ Q x) ⟷ (∀x∈A. P x) ∧ (∀x∈A. Q x)"
  by blast

lemma bex_disj_distrib: "(∃x∈A. P x ∨ Q x) ⟷ (∃x∈A. P x) ∨ (∃x∈A. Q x)"
  by blast

lemma ball_Un: "(∀x∈A ∪ B. P x) ⟷ (∀x∈A. P x) ∧ (∀x∈B. P x)"
  by blast

lemma bex_Un: "(∃x∈A ∪ B. P x) ⟷ (∃x∈A. P x) ∨ (∃x∈B. P x)"
  by blast

lemma ball_empty: "Ball {} P ⟷ True"
  by blast

lemma bex_empty: "Bex {} P ⟷ False"
  by blast

lemma ball_UNIV: "Ball UNIV P ⟷ All P"
  by blast

lemma bex_UNIV: "Bex UNIV P ⟷ Ex P"
  by blast

lemma Ball_Collect: "Ball A P ⟷ A ⊆ Collect P"
  by blast

lemma ball_simps [simp]:
  "(∀x∈A. P x ∨ Q) ⟷ (∀x∈A. P x) ∨ Q"
  "(∀x∈A. Q ∨ P x) ⟷ Q ∨ (∀x∈A. P x)"
  "(∀x∈A. Q ⟶ P x) ⟷ (Q ⟶ (∀x∈A. P x))"
  "(∀x∈A. P x ⟶ Q) ⟷ ((∃x∈A. P x) ⟶ Q)"
  "(∀x∈{}. P x) ⟷ True"
  "(∀x∈UNIV. P x) ⟷ (∀x. P x)"
  "(∀x∈insert a B. P x) ⟷ P a ∧ (∀x∈B. P x)"
  "(∀x∈Collect R. P x) ⟷ (∀x. R x ⟶ P x)"
  "(∀x∈f ` C. P x) ⟷ (∀x∈C. P (f x))"
  "¬ (∀x∈A. P x) ⟷ (∃x∈A. ¬ P x)"
  by blast+

lemma bex_simps [simp]:
  "(∃x∈A. P x ∧ Q) ⟷ (∃x∈A. P x) ∧ Q"
  "(∃x∈A. Q ∧ P x) ⟷ Q ∧ (∃x∈A. P x)"
  "(∃x∈{}. P x) ⟷ False"
  "(∃x∈UNIV. P x) ⟷ (∃x. P x)"
  "(∃x∈insert a B. P x) ⟷ P a ∨ (∃x∈B. P x)"
  "(∃x∈Collect R. P x) ⟷ (∃x. R x ∧ P x)"
  "(∃x∈f ` C. P x) ⟷ (∃x∈C. P (f x))"
  "¬ (∃x∈A. P x) ⟷ (∀x∈A. ¬ P x)"
  by blast+

lemma bchoice: "∀x∈S. ∃y. Q x y ⟹ ∃f. ∀x∈S. Q x (f x)"
  unfolding Ball_def by (rule choice) blast

lemma bchoice_iff: "(∀x∈S. ∃y. Q x y) ⟷ (∃f. ∀x∈S. Q x (f x))"
  by (rule iffI, erule bchoice) blast

lemma some_in_eq: "(SOME x. x ∈ A) ∈ A ⟷ A ≠ {}"
  unfolding some_eq_ex[where P = "λx. x ∈ A"] by blast

text ‹The simplifier finds an equation that defines a bound variable, wherever it stands.›

simproc_setup defined_Collect ("Collect P")
simproc_setup defined_Ball ("Ball A P")
simproc_setup defined_Bex ("Bex A P")

section ‹Proper subsets›

lemma psubset_imp_subset: "A ⊂ B ⟹ A ⊆ B"
  by blast

lemma psubsetD: "⟦A ⊂ B; c ∈ A⟧ ⟹ c ∈ B"
  by blast

lemma psubset_irrefl [simp]: "¬ A ⊂ A"
  by blast

lemma not_psubset_empty [iff]: "¬ A ⊂ {}"
  by blast

lemma psubset_trans [trans]: "⟦A ⊂ B; B ⊂ C⟧ ⟹ A ⊂ C"
  by blast

lemma psubset_subset_trans [trans]: "⟦A ⊂ B; B ⊆ C⟧ ⟹ A ⊂ C"
  by blast

lemma subset_psubset_trans [trans]: "⟦A ⊆ B; B ⊂ C⟧ ⟹ A ⊂ C"
  by blast

lemma psubset_imp_ex_mem: "A ⊂ B ⟹ ∃b. b ∈ B - A"
  by blast

lemma subset_iff_psubset_eq: "A ⊆ B ⟷ A ⊂ B ∨ A = B"
  by blast

section ‹Images›

lemma image_empty [simp]: "f ` {} = {}"
  by blast

lemma image_insert [simp]: "f ` insert a B = insert (f a) (f ` B)"
  by blast

lemma image_Un: "f ` (A ∪ B) = f ` A ∪ f ` B"
  by blast

lemma image_ident [simp]: "(λx. x) ` Y = Y"
  by blast

lemma image_image: "f ` g ` A = (λx. f (g x)) ` A"
  by blast

lemma image_constant: "x ∈ A ⟹ (λx. c) ` A = {c}"
  by blast

lemma image_constant_conv: "(λx. c) ` A = (if A = {} then {} else {c})"
  by auto

lemma insert_image [simp]: "x ∈ A ⟹ insert (f x) (f ` A) = f ` A"
  by blast

lemma image_is_empty [iff]: "f ` A = {} ⟷ A = {}"
  by blast

lemma empty_is_image [iff]: "{} = f ` A ⟷ A = {}"
  by blast

lemma image_mono: "A ⊆ B ⟹ f ` A ⊆ f ` B"
  by blast

lemma image_subsetI: "(⋀x. x ∈ A ⟹ f x ∈ B) ⟹ f ` A ⊆ B"
  by blast

lemma image_subset_iff: "f ` A ⊆ B ⟷ (∀x∈A. f x ∈ B)"
  by blast

lemma subset_image_iff: "B ⊆ f ` A ⟷ (∃AA. AA ⊆ A ∧ B = f ` AA)"
  by (rule iffI, rule exI[where x = "{x ∈ A. f x ∈ B}"]) blast+

lemma subset_imageE: "⟦B ⊆ f ` A; ⋀C. ⟦C ⊆ A; B = f ` C⟧ ⟹ thesis⟧ ⟹ thesis"
  unfolding subset_image_iff by blast

lemma image_cong [cong]: "⟦M = N; ⋀x. x ∈ N ⟹ f x = g x⟧ ⟹ f ` M = g ` N"
  by (simp add: image_def)

lemmas image_cong_simp = image_cong

lemma image_Int_subset: "f ` (A ∩ B) ⊆ f ` A ∩ f ` B"
  by blast

lemma image_diff_subset: "f ` A - f ` B ⊆ f ` (A - B)"
  by blast

lemma image_Collect: "f ` {x. P x} = {f x | x. P x}"
  by blast

lemma setcompr_eq_image: "{f x | x. P x} = f ` {x. P x}"
  by blast

lemma Setcompr_eq_image: "{f x | x. x ∈ A} = f ` A"
  by blast

lemma full_SetCompr_eq: "{u. ∃x. u = f x} = range f"
  by blast

lemma Compr_image_eq: "{x ∈ f ` A. P x} = f ` {x ∈ A. P (f x)}"
  by blast

lemma if_image_distrib [simp]:
  "(λx. if P x then f x else g x) ` S = f ` (S ∩ {x. P x}) ∪ g ` (S ∩ {x. ¬ P x})"
  by auto

lemma ball_imageD: "∀x∈f ` A. P x ⟹ ∀x∈A. P (f x)"
  by blast

lemma bex_imageD: "∃x∈f ` A. P x ⟹ ∃x∈A. P (f x)"
  by blast

lemma range_composition: "range (λx. f (g x)) = f ` range g"
  by blast

lemma range_constant [simp]: "range (λ_. x) = {x}"
  by blast

lemma range_subsetD: "range f ⊆ B ⟹ f i ∈ B"
  by blast

section ‹Inverse images›

lemma vimage_empty [simp]: "f -` {} = {}"
  by blast

lemma vimage_UNIV [simp]: "f -` UNIV = UNIV"
  by blast

lemma vimage_Un [simp]: "f -` (A ∪ B) = f -` A ∪ f -` B"
  by blast

lemma vimage_Int [simp]: "f -` (A ∩ B) = f -` A ∩ f -` B"
  by blast

lemma vimage_Compl: "f -` (- A) = - (f -` A)"
  by blast

lemma vimage_Diff: "f -` (A - B) = f -` A - f -` B"
  by blast

lemma vimage_insert: "f -` insert a B = f -` {a} ∪ f -` B"
  by blast

lemma vimage_singleton_eq: "a ∈ f -` {b} ⟷ f a = b"
  by blast

lemma vimage_Collect_eq [simp]: "f -` Collect P = {y. P (f y)}"
  by blast

lemma vimage_ident [simp]: "(λx. x) -` Y = Y"
  by blast

lemma vimage_mono: "A ⊆ B ⟹ f -` A ⊆ f -` B"
  by blast

lemma image_vimage_subset: "f ` f -` A ⊆ A"
  by blast

lemma image_vimage_eq [simp]: "f ` f -` A = A ∩ range f"
  by blast

lemma image_subset_iff_subset_vimage: "f ` A ⊆ B ⟷ A ⊆ f -` B"
  by blast

section ‹Singletons and disjointness›

text ‹The member of a set that has just one.›

definition the_elem :: "'a set ⇒ 'a" where
  "the_elem X = (THE x. X = {x})"

lemma the_elem_eq [simp]: "the_elem {x} = x"
  unfolding the_elem_def by blast

text ‹Whether a set has exactly one member.›

definition is_singleton :: "'a set ⇒ bool" where
  "is_singleton A ⟷ (∃x. A = {x})"

lemma is_singletonI [simp, intro]: "is_singleton {x}"
  by (simp add: is_singleton_def)

text ‹‹disjnt A B› says that the sets share no member, and ‹pairwise R S› that ‹R› relates any two
  different members of ‹S›.›

definition disjnt :: "'a set ⇒ 'a set ⇒ bool" where
  "disjnt A B ⟷ A ∩ B = {}"

definition pairwise :: "('a ⇒ 'a ⇒ bool) ⇒ 'a set ⇒ bool" where
  "pairwise R S ⟷ (∀x∈S. ∀y∈S. x ≠ y ⟶ R x y)"

lemma disjnt_iff: "disjnt A B ⟷ (∀x. ¬ (x ∈ A ∧ x ∈ B))"
  unfolding disjnt_def by blast

lemma pairwise_empty [simp]: "pairwise P {}"
  by (simp add: pairwise_def)

lemma pairwise_subset: "⟦pairwise P S; T ⊆ S⟧ ⟹ pairwise P T"
  unfolding pairwise_def by blast

end
