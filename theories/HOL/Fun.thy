theory Fun
  imports Set_Families
begin

text ‹Functions: identity, composition and update; injections, surjections and their inverses.›

section ‹Identity and composition›

text ‹‹id› returns its argument, and ‹f ∘ g› applies first ‹g› and then ‹f›.›

definition id :: "'a ⇒ 'a" where
  "id = (λx. x)"

definition comp :: "('b ⇒ 'c) ⇒ ('a ⇒ 'b) ⇒ 'a ⇒ 'c" (infixl "∘" 55) where
  "f ∘ g = (λx. f (g x))"

lemma id_apply [simp]: "id x = x"
  by (simp add: id_def)

lemma image_id [simp]: "image id = id"
  by (simp add: id_def fun_eq_iff)

lemma vimage_id [simp]: "vimage id = id"
  by (simp add: id_def fun_eq_iff)

lemma eq_id_iff: "(∀x. f x = x) ⟷ f = id"
  by (simp add: fun_eq_iff)

lemma comp_apply [simp]: "(f ∘ g) x = f (g x)"
  by (simp add: comp_def)

lemma comp_assoc: "f ∘ g ∘ h = f ∘ (g ∘ h)"
  by (simp add: comp_def)

lemma o_assoc: "f ∘ (g ∘ h) = f ∘ g ∘ h"
  by (simp add: comp_def)

lemma id_comp [simp]: "id ∘ g = g"
  by (simp add: comp_def)

lemma comp_id [simp]: "f ∘ id = f"
  by (simp add: comp_def)

lemmas o_def = comp_def
lemmas o_apply = comp_apply
lemmas id_o = id_comp
lemmas o_id = comp_id

lemma comp_eq_dest: "a ∘ b = c ∘ d ⟹ a (b v) = c (d v)"
  by (simp add: fun_eq_iff)

lemma comp_eq_dest_lhs: "a ∘ b = c ⟹ a (b v) = c v"
  by (simp add: fun_eq_iff)

lemma image_comp: "f ` g ` r = (f ∘ g) ` r"
  by (simp add: comp_def image_image)

lemma vimage_comp: "f -` g -` x = (g ∘ f) -` x"
  by (simp add: set_eq_iff)

section ‹Update›

text ‹‹f(a := b)› is ‹b› at ‹a›, and ‹f› elsewhere.›

definition fun_upd :: "('a ⇒ 'b) ⇒ 'a ⇒ 'b ⇒ 'a ⇒ 'b" where
  "fun_upd f a b = (λx. if x = a then b else f x)"

lemma fun_upd_apply [simp]: "(f(x := y)) z = (if z = x then y else f z)"
  by (simp add: fun_upd_def)

lemma fun_upd_same: "(f(x := y)) x = y"
  by simp

lemma fun_upd_other: "z ≠ x ⟹ (f(x := y)) z = f z"
  by simp

lemma fun_upd_idem_iff: "f(x := y) = f ⟷ f x = y"
  by (auto simp: fun_eq_iff)

lemma fun_upd_idem: "f x = y ⟹ f(x := y) = f"
  by (simp only: fun_upd_idem_iff)

lemma fun_upd_triv [iff]: "f(x := f x) = f"
  by (simp only: fun_upd_idem)

lemma fun_upd_upd [simp]: "f(x := y, x := z) = f(x := z)"
  by (simp add: fun_eq_iff)

lemma fun_upd_twist: "a ≠ c ⟹ m(a := b, c := d) = m(c := d, a := b)"
  by (auto simp: fun_eq_iff)

lemma fun_upd_comp: "f ∘ g(x := y) = (f ∘ g)(x := f y)"
  by (simp add: fun_eq_iff)

lemma fun_upd_eqD: "f(x := y) = g(x := z) ⟹ y = z"
  by (drule fun_cong[where x = x]) simp

lemma fun_upd_image: "f(x := y) ` A = (if x ∈ A then insert y (f ` (A - {x})) else f ` A)"
  by (auto simp: fun_upd_def)

text ‹‹override_on f g A› is ‹g› on ‹A›, and ‹f› elsewhere.›

definition override_on :: "('a ⇒ 'b) ⇒ ('a ⇒ 'b) ⇒ 'a set ⇒ 'a ⇒ 'b" where
  "override_on f g A = (λa. if a ∈ A then g a else f a)"

lemma override_on_emptyset [simp]: "override_on f g {} = f"
  by (simp add: override_on_def)

lemma override_on_apply_notin [simp]: "a ∉ A ⟹ override_on f g A a = f a"
  by (simp add: override_on_def)

lemma override_on_apply_in [simp]: "a ∈ A ⟹ override_on f g A a = g a"
  by (simp add: override_on_def)

section ‹Injections›

text ‹‹inj_on f A› says that ‹f› tells the members of ‹A› apart.›

definition inj_on :: "('a ⇒ 'b) ⇒ 'a set ⇒ bool" where
  "inj_on f A ⟷ (∀x∈A. ∀y∈A. f x = f y ⟶ x = y)"

abbreviation inj :: "('a ⇒ 'b) ⇒ bool" where
  "inj f ≡ inj_on f UNIV"

lemma inj_onI [intro?]: "(⋀x y. ⟦x ∈ A; y ∈ A; f x = f y⟧ ⟹ x = y) ⟹ inj_on f A"
  unfolding inj_on_def by blast

lemma inj_onD [dest?]: "⟦inj_on f A; f x = f y; x ∈ A; y ∈ A⟧ ⟹ x = y"
  unfolding inj_on_def by blast

lemma inj_def: "inj f ⟷ (∀x y. f x = f y ⟶ x = y)"
  unfolding inj_on_def by blast

lemma injI: "(⋀x y. f x = f y ⟹ x = y) ⟹ inj f"
  unfolding inj_def by blast

lemma injD: "⟦inj f; f x = f y⟧ ⟹ x = y"
  unfolding inj_def by blast

lemma inj_eq: "inj f ⟹ f x = f y ⟷ x = y"
  unfolding inj_def by blast

lemma inj_on_eq_iff: "⟦inj_on f A; x ∈ A; y ∈ A⟧ ⟹ f x = f y ⟷ x = y"
  by (blast dest: inj_onD)

lemma inj_on_contraD: "⟦inj_on f A; x ≠ y; x ∈ A; y ∈ A⟧ ⟹ f x ≠ f y"
  by (blast dest: inj_onD)

lemma inj_on_cong: "(⋀a. a ∈ A ⟹ f a = g a) ⟹ inj_on f A ⟷ inj_on g A"
  by (simp add: inj_on_def)

lemma inj_on_inverseI: "(⋀x. x ∈ A ⟹ g (f x) = x) ⟹ inj_on f A"
  by (rule inj_onI, drule arg_cong[where f = g]) simp

lemma inj_on_id [simp]: "inj_on id A"
  by (simp add: inj_on_def)

lemma inj_on_id2 [simp]: "inj_on (λx. x) A"
  by (simp add: inj_on_def)

lemma inj_on_empty [iff]: "inj_on f {}"
  by (simp add: inj_on_def)

lemma inj_singleton [simp]: "inj_on (λx. {x}) A"
  by (simp add: inj_on_def)

lemma inj_on_subset: "⟦inj_on f A; B ⊆ A⟧ ⟹ inj_on f B"
  unfolding inj_on_def by blast

lemmas subset_inj_on = inj_on_subset

lemma inj_on_diff: "inj_on f A ⟹ inj_on f (A - B)"
  by (erule inj_on_subset) blast

lemma inj_on_Int: "inj_on f A ∨ inj_on f B ⟹ inj_on f (A ∩ B)"
  by (blast intro: inj_on_subset)

lemma inj_on_insert [iff]: "inj_on f (insert a A) ⟷ inj_on f A ∧ f a ∉ f ` (A - {a})"
  unfolding inj_on_def by (blast intro: sym)

lemma inj_on_Un: "inj_on f (A ∪ B) ⟷ inj_on f A ∧ inj_on f B ∧ f ` (A - B) ∩ f ` (B - A) = {}"
  unfolding inj_on_def by (blast intro: sym)

lemma comp_inj_on: "⟦inj_on f A; inj_on g (f ` A)⟧ ⟹ inj_on (g ∘ f) A"
  by (simp add: inj_on_def)

lemma inj_compose: "⟦inj f; inj g⟧ ⟹ inj (f ∘ g)"
  by (simp add: inj_def)

lemma inj_on_imageI: "inj_on (g ∘ f) A ⟹ inj_on g (f ` A)"
  by (auto simp: inj_on_def)

lemma inj_on_imageI2: "inj_on (f' ∘ f) A ⟹ inj_on f A"
  by (auto simp: inj_on_def)

lemma inj_on_fun_updI: "⟦inj_on f A; y ∉ f ` A⟧ ⟹ inj_on (f(x := y)) A"
  by (auto simp: inj_on_def)

lemma inj_on_image_mem_iff: "⟦inj_on f B; a ∈ B; A ⊆ B⟧ ⟹ f a ∈ f ` A ⟷ a ∈ A"
  by (blast dest: inj_onD)

lemma inj_image_mem_iff: "inj f ⟹ f a ∈ f ` A ⟷ a ∈ A"
  by (blast dest: injD)

lemma inj_image_subset_iff: "inj f ⟹ f ` A ⊆ f ` B ⟷ A ⊆ B"
  by (blast dest: injD)

lemma inj_image_eq_iff: "inj f ⟹ f ` A = f ` B ⟷ A = B"
  by (simp only: set_eq_subset inj_image_subset_iff)

lemma inj_vimage_image_eq: "inj f ⟹ f -` f ` A = A"
  by (blast dest: injD)

lemma inj_on_image_Int: "⟦inj_on f C; A ⊆ C; B ⊆ C⟧ ⟹ f ` (A ∩ B) = f ` A ∩ f ` B"
  unfolding inj_on_def by blast

lemma inj_on_image_set_diff: "⟦inj_on f C; A - B ⊆ C; B ⊆ C⟧ ⟹ f ` (A - B) = f ` A - f ` B"
  unfolding inj_on_def by blast

lemma image_Int: "inj f ⟹ f ` (A ∩ B) = f ` A ∩ f ` B"
  by (blast dest: injD)

lemma image_set_diff: "inj f ⟹ f ` (A - B) = f ` A - f ` B"
  by (blast dest: injD)

section ‹Surjections and bijections›

text ‹A surjection takes every value. ‹bij_betw f A B› says that ‹f› pairs the members of ‹A› with those
  of ‹B›.›

abbreviation surj :: "('a ⇒ 'b) ⇒ bool" where
  "surj f ≡ range f = UNIV"

definition bij_betw :: "('a ⇒ 'b) ⇒ 'a set ⇒ 'b set ⇒ bool" where
  "bij_betw f A B ⟷ inj_on f A ∧ f ` A = B"

abbreviation bij :: "('a ⇒ 'b) ⇒ bool" where
  "bij f ≡ bij_betw f UNIV UNIV"

lemma surj_def: "surj f ⟷ (∀y. ∃x. y = f x)"
  by blast

lemma surjI: "(⋀x. g (f x) = x) ⟹ surj g"
  unfolding surj_def by (blast intro: sym)

lemma surjD: "surj f ⟹ ∃x. y = f x"
  unfolding surj_def by blast

lemma surjE: "⟦surj f; ⋀x. y = f x ⟹ C⟧ ⟹ C"
  unfolding surj_def by blast

lemma surj_id: "surj id"
  by simp

lemma comp_surj: "⟦surj f; surj g⟧ ⟹ surj (g ∘ f)"
  by (simp only: image_comp[symmetric])

lemma surj_image_vimage_eq: "surj f ⟹ f ` f -` A = A"
  by simp

lemma Cantors_theorem: "∄f. f ` A = Pow A"
  by (rule notI, erule exE, drule_tac x = "{a ∈ A. a ∉ f a}" in eqset_imp_iff) blast

lemma bij_def: "bij f ⟷ inj f ∧ surj f"
  by (rule bij_betw_def)

lemma bijI: "⟦inj f; surj f⟧ ⟹ bij f"
  by (simp add: bij_def)

lemma bij_is_inj: "bij f ⟹ inj f"
  by (simp add: bij_def)

lemma bij_is_surj: "bij f ⟹ surj f"
  by (simp add: bij_def)

lemma bij_iff: "bij f ⟷ (∀x. ∃!y. f y = x)"
  unfolding bij_def inj_def surj_def by metis

lemma bij_betw_imageI: "⟦inj_on f A; f ` A = B⟧ ⟹ bij_betw f A B"
  by (simp add: bij_betw_def)

lemma inj_on_imp_bij_betw: "inj_on f A ⟹ bij_betw f A (f ` A)"
  by (simp add: bij_betw_def)

lemma bij_betw_imp_inj_on: "bij_betw f A B ⟹ inj_on f A"
  by (simp add: bij_betw_def)

lemma bij_betw_imp_surj_on: "bij_betw f A B ⟹ f ` A = B"
  by (simp add: bij_betw_def)

lemma bij_betw_apply: "⟦bij_betw f A B; a ∈ A⟧ ⟹ f a ∈ B"
  unfolding bij_betw_def by blast

lemma bij_betwE: "bij_betw f A B ⟹ ∀a∈A. f a ∈ B"
  unfolding bij_betw_def by blast

lemma bij_betw_id [simp, intro]: "bij_betw id A A"
  by (simp add: bij_betw_def)

lemma bij_id: "bij id"
  by simp

lemma bij_betw_trans: "⟦bij_betw f A B; bij_betw g B C⟧ ⟹ bij_betw (g ∘ f) A C"
  by (auto simp only: bij_betw_def comp_inj_on image_comp[symmetric])

lemma bij_comp: "⟦bij f; bij g⟧ ⟹ bij (g ∘ f)"
  by (rule bij_betw_trans)

lemma bij_betw_byWitness:
  "⟦∀a∈A. f' (f a) = a; ∀a'∈A'. f (f' a') = a'; f ` A ⊆ A'; f' ` A' ⊆ A⟧ ⟹ bij_betw f A A'"
  by (rule bij_betw_imageI, rule inj_on_inverseI[where g = f']) (blast intro: sym)+

lemma bij_betwI': "⟦⋀x y. ⟦x ∈ X; y ∈ X⟧ ⟹ f x = f y ⟷ x = y; ⋀x. x ∈ X ⟹ f x ∈ Y; ⋀y. y ∈ Y ⟹ ∃x∈X. y = f x⟧
    ⟹ bij_betw f X Y"
  by (rule bij_betw_imageI, simp add: inj_on_def) blast

text ‹There is no set of functions ‹A → B› here, so the first two premises spell it out.›

lemma bij_betwI:
  "⟦⋀x. x ∈ A ⟹ f x ∈ B; ⋀y. y ∈ B ⟹ g y ∈ A; ⋀x. x ∈ A ⟹ g (f x) = x; ⋀y. y ∈ B ⟹ f (g y) = y⟧
    ⟹ bij_betw f A B"
  by (rule bij_betw_byWitness[where f' = g]) blast+

lemma bij_betw_cong: "(⋀a. a ∈ A ⟹ f a = g a) ⟹ bij_betw f A A' ⟷ bij_betw g A A'"
  by (simp add: bij_betw_def inj_on_def cong: image_cong)

lemma bij_betw_subset: "⟦bij_betw f A A'; B ⊆ A; f ` B = B'⟧ ⟹ bij_betw f B B'"
  unfolding bij_betw_def by (blast intro: inj_on_subset)

lemma o_bij: "⟦g ∘ f = id; f ∘ g = id⟧ ⟹ bij f"
  by (rule bij_betw_byWitness[where f' = g]) (simp_all add: fun_eq_iff)

section ‹Inverses›

text ‹‹inv_into A f y› is some member of ‹A› that ‹f› takes to ‹y›, if there is one.›

definition inv_into :: "'a set ⇒ ('a ⇒ 'b) ⇒ 'b ⇒ 'a" where
  "inv_into A f = (λx. SOME y. y ∈ A ∧ f y = x)"

abbreviation inv :: "('a ⇒ 'b) ⇒ 'b ⇒ 'a" where
  "inv ≡ inv_into UNIV"

lemma inv_def: "inv f = (λy. SOME x. f x = y)"
  by (simp add: inv_into_def)

lemma inv_into_into: "x ∈ f ` A ⟹ inv_into A f x ∈ A"
  unfolding inv_into_def by (rule someI2_ex) blast+

lemma f_inv_into_f: "y ∈ f ` A ⟹ f (inv_into A f y) = y"
  unfolding inv_into_def by (rule someI2_ex) blast+

lemma inv_into_f_f [simp]: "⟦inj_on f A; x ∈ A⟧ ⟹ inv_into A f (f x) = x"
  unfolding inv_into_def by (blast dest: inj_onD)

lemma inv_f_f: "inj f ⟹ inv f (f x) = x"
  by simp

lemma inv_into_f_eq: "⟦inj_on f A; x ∈ A; f x = y⟧ ⟹ inv_into A f y = x"
  by (blast intro: inv_into_f_f)

lemma inv_f_eq: "⟦inj f; f x = y⟧ ⟹ inv f y = x"
  by (blast intro: inv_f_f)

lemma surj_f_inv_f: "surj f ⟹ f (inv f y) = y"
  by (simp add: f_inv_into_f)

lemma inv_identity [simp]: "inv (λa. a) = (λa. a)"
  by (rule ext, rule inv_f_eq) simp_all

lemma inv_id [simp]: "inv id = id"
  by (simp add: id_def)

lemma inv_o_cancel [simp]: "inj f ⟹ inv f ∘ f = id"
  by (simp add: fun_eq_iff)

lemma inv_equality: "⟦⋀x. g (f x) = x; ⋀y. f (g y) = y⟧ ⟹ inv f = g"
  by (rule ext, rule inv_f_eq, rule inj_on_inverseI[where g = g]) simp_all

lemma inj_imp_surj_inv: "inj f ⟹ surj (inv f)"
  by (rule surjI, erule inv_f_f)

lemma inj_on_inv_into: "B ⊆ f ` A ⟹ inj_on (inv_into A f) B"
  by (rule inj_onI) (metis f_inv_into_f subsetD)

lemma surj_imp_inj_inv: "surj f ⟹ inj (inv f)"
  by (simp add: inj_on_inv_into)

lemma inv_into_image_cancel [simp]: "⟦inj_on f A; S ⊆ A⟧ ⟹ inv_into A f ` f ` S = S"
  by (simp add: image_image subset_iff cong: image_cong)

lemma bij_betw_inv_into: "bij_betw f A B ⟹ bij_betw (inv_into A f) B A"
  by (auto simp: bij_betw_def inj_on_inv_into)

lemma bij_imp_bij_inv: "bij f ⟹ bij (inv f)"
  by (rule bij_betw_inv_into)

lemma bij_inv_eq_iff: "bij p ⟹ x = inv p y ⟷ p x = y"
  by (auto simp: bij_def surj_f_inv_f)

lemma inv_inv_eq: "bij f ⟹ inv (inv f) = f"
  by (rule inv_equality) (simp_all add: bij_def surj_f_inv_f)

lemma o_inv_distrib: "⟦bij f; bij g⟧ ⟹ inv (f ∘ g) = inv g ∘ inv f"
  by (rule inv_equality) (simp_all add: bij_def surj_f_inv_f)

end
