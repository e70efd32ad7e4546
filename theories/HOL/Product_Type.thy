theory Product_Type
  imports Fun
begin

section ‹Booleans as a datatype›

definition case_bool :: "'a ⇒ 'a ⇒ bool ⇒ 'a" where
  "case_bool yes no b = (if b then yes else no)"

lemma bool_induct [case_names True False]: "⟦P True; P False⟧ ⟹ P b"
  by (rule case_split [of b]) simp_all

lemma case_bool_simps: "case_bool yes no True = yes" "case_bool yes no False = no"
  by (simp_all add: case_bool_def)

register_datatype bool_induct and case_bool_simps

declare case_split [case_names True False, cases type: bool]

lemma all_bool_eq: "(∀b. P b) ⟷ P True ∧ P False"
  by (blast intro: bool_induct [of P])

lemma ex_bool_eq: "(∃b. P b) ⟷ P True ∨ P False"
  using all_bool_eq [of "λb. ¬ P b"] by blast

section ‹The unit type›

text ‹The type with one value, written ‹()›.›

typedef unit = "λb :: bool. b"
  by (rule exI, rule TrueI)

definition Unity :: unit ("'(')") where
  "Unity = Abs_unit True"

lemma unit_eq: "u = ()"
  using Rep_unit [of u] Rep_unit_inverse [of u] by (simp add: Unity_def)

definition case_unit :: "'a ⇒ unit ⇒ 'a" where
  "case_unit x u = x"

lemma unit_induct: "P () ⟹ P u"
  by (subst unit_eq [of u])

lemma case_unit_Unity: "case_unit x () = x"
  by (rule case_unit_def)

register_datatype unit_induct and case_unit_Unity

lemma unit_all_eq1: "(⋀u :: unit. P u) ≡ P ()"
  by (rule iffI, assumption, erule unit_induct)

lemma unit_All [simp]: "(∀u :: unit. P u) ⟷ P ()"
  by (blast intro: unit_induct [of P])

lemma unit_Ex [simp]: "(∃u :: unit. P u) ⟷ P ()"
  using unit_All [of "λu. ¬ P u"] by blast

lemma unit_abs_eta_conv [simp]: "(λu :: unit. f ()) = f"
  by (rule ext, rule unit_induct, rule refl)

simproc_setup unit_eq ("u :: unit")

instantiation unit :: "{complete_boolean_algebra, complete_linorder, wellorder}"
begin

definition less_eq_unit_def [simp]: "(u :: unit) ≤ v ⟷ True"
definition less_unit_def [simp]: "(u :: unit) < v ⟷ False"
definition bot_unit_def: "bot = ()"
definition top_unit_def: "top = ()"
definition inf_unit_def: "inf (u :: unit) v = ()"
definition sup_unit_def: "sup (u :: unit) v = ()"
definition Inf_unit_def: "Inf (A :: unit set) = ()"
definition Sup_unit_def: "Sup (A :: unit set) = ()"
definition uminus_unit_def: "- (u :: unit) = ()"
definition minus_unit_def: "(u :: unit) - v = ()"

instance
  by standard simp_all

end

lemma UNIV_unit: "UNIV = {()}"
  using unit_eq by blast

section ‹Pairs›

text ‹The pair of ‹a› and ‹b› is represented by the relation that holds of just these two.›

typedef ('a, 'b) prod = "λr :: 'a ⇒ 'b ⇒ bool. ∃a b. r = (λx y. x = a ∧ y = b)"
  by (rule exI, rule exI, rule exI, rule refl)

type_notation prod ("(_ ×/ _)" [21, 20] 20)

definition Pair :: "'a ⇒ 'b ⇒ 'a × 'b" where
  "Pair a b = Abs_prod (λx y. x = a ∧ y = b)"

lemma Rep_prod_Pair: "Rep_prod (a, b) = (λx y. x = a ∧ y = b)"
  unfolding Pair_def by (rule Abs_prod_inverse, rule exI, rule exI, rule refl)

definition fst :: "'a × 'b ⇒ 'a" where
  "fst p = (SOME x. ∃y. Rep_prod p x y)"

definition snd :: "'a × 'b ⇒ 'b" where
  "snd p = (SOME y. ∃x. Rep_prod p x y)"

lemma fst_conv [simp]: "fst (a, b) = a"
  unfolding fst_def Rep_prod_Pair by (rule some_equality) blast+

lemma snd_conv [simp]: "snd (a, b) = b"
  unfolding snd_def Rep_prod_Pair by (rule some_equality) blast+

text ‹A tuple pattern ‹λ(x, y). t› stands for ‹case_prod (λx y. t)›.›

definition case_prod :: "('a ⇒ 'b ⇒ 'c) ⇒ 'a × 'b ⇒ 'c" where
  "case_prod f p = f (fst p) (snd p)"

lemma case_prod_conv: "case_prod f (a, b) = f a b"
  by (simp add: case_prod_def)

lemma prod_induct: "(⋀a b. P (a, b)) ⟹ P p"
  by (rule Abs_prod_induct) (auto simp only: Pair_def)

register_datatype prod_induct and case_prod_conv

text ‹There is one branch only, so the simplifier may as well enter it.›

declare prod.case_cong_weak [cong del]

lemma prod_cases [case_names Pair, cases type: prod]: "(⋀a b. p = (a, b) ⟹ P) ⟹ P"
  by (rule prod.exhaust)

declare prod_induct [case_names Pair, induct type: prod]

lemma surjective_pairing: "t = (fst t, snd t)"
  by (rule prod_induct [of _ t]) simp

lemmas prod.sel = fst_conv snd_conv
lemmas prod.collapse [simp] = surjective_pairing [symmetric]
lemmas split_conv = case_prod_conv
lemmas Pair_eq = prod.inject

lemma Pair_inject: "⟦(a, b) = (a', b'); ⟦a = a'; b = b'⟧ ⟹ R⟧ ⟹ R"
  by simp

lemma surj_pair [simp]: "∃x y. p = (x, y)"
  by (rule exI, rule exI, rule surjective_pairing)

lemma prod_eq_iff: "s = t ⟷ fst s = fst t ∧ snd s = snd t"
  by (cases s, cases t) simp

lemma prod_eqI [intro?]: "⟦fst p = fst q; snd p = snd q⟧ ⟹ p = q"
  by (simp add: prod_eq_iff)

lemma prod.expand: "fst p = fst q ∧ snd p = snd q ⟹ p = q"
  by (simp add: prod_eq_iff)

lemma prod.exhaust_sel: "(p = (fst p, snd p) ⟹ P) ⟹ P"
  by simp

lemma fst_eqD: "fst (x, y) = a ⟹ x = a"
  by simp

lemma snd_eqD: "snd (x, y) = a ⟹ y = a"
  by simp

lemma eq_fst_iff: "a = fst p ⟷ (∃b. p = (a, b))"
  by (cases p) auto

lemma eq_snd_iff: "b = snd p ⟷ (∃a. p = (a, b))"
  by (cases p) auto

lemma split_pairs: "(a, b) = p ⟷ fst p = a ∧ snd p = b" "p = (a, b) ⟷ fst p = a ∧ snd p = b"
  by (cases p, auto)+

lemma prod_cases3 [case_names fields]: "(⋀a b c. p = (a, b, c) ⟹ P) ⟹ P"
  by (cases p, case_tac b) simp

lemma prod_cases4 [case_names fields]: "(⋀a b c d. p = (a, b, c, d) ⟹ P) ⟹ P"
  by (rule prod_cases3 [of p], case_tac c) simp

lemma prod_induct3 [case_names fields]: "(⋀a b c. P (a, b, c)) ⟹ P p"
  by (rule prod_cases3 [of p]) simp

lemma prod_cases5 [case_names fields]: "(⋀a b c d e. p = (a, b, c, d, e) ⟹ P) ⟹ P"
  by (rule prod_cases4 [of p], case_tac d) simp

lemma prod_induct4 [case_names fields]: "(⋀a b c d. P (a, b, c, d)) ⟹ P p"
  by (rule prod_cases4 [of p]) simp

text ‹The newest rule that fits counts, so a longer tuple is taken apart at once.›

declare prod_cases3 [cases type: prod] prod_cases4 [cases type: prod] prod_cases5 [cases type: prod]
declare prod_induct3 [induct type: prod] prod_induct4 [induct type: prod]

subsection ‹Quantifying over pairs›

lemma split_paired_all: "(⋀p. P p) ≡ (⋀a b. P (a, b))"
  by (rule iffI, assumption, rule prod_induct, assumption)

lemmas split_tupled_all = split_paired_all unit_all_eq1

lemma split_paired_All [simp]: "(∀p. P p) ⟷ (∀a b. P (a, b))"
  by (rule iffI, simp, rule allI, rule prod_induct, simp)

lemma split_paired_Ex [simp]: "(∃p. P p) ⟷ (∃a b. P (a, b))"
  using split_paired_All [of "λp. ¬ P p"] by (simp only: not_ex [symmetric] Not_eq_iff)

subsection ‹Tuple patterns›

lemmas case_prod_beta = case_prod_def

lemma case_prod_unfold: "case_prod = (λf p. f (fst p) (snd p))"
  by (intro ext case_prod_def)

lemmas split_def = case_prod_unfold
lemmas split_beta = case_prod_beta
lemmas prod.case_eq_if = case_prod_beta

lemma all_components: "(∀a b. p = (a, b) ⟶ P a b) ⟷ P (fst p) (snd p)"
  by (cases p) auto

lemma case_prod_beta': "(λ(x, y). f x y) = (λp. f (fst p) (snd p))"
  by (intro ext case_prod_def)

lemma case_prod_eta: "(λ(x, y). f (x, y)) = f"
  by (simp add: case_prod_beta')

lemma cond_case_prod_eta: "(⋀x y. f x y = g (x, y)) ⟹ (λ(x, y). f x y) = g"
  by (simp add: case_prod_beta')

lemma case_prod_Pair [simp]: "(λ(x, y). (x, y)) = id"
  by (simp add: case_prod_beta' id_def)

lemma case_prod_const: "(λ(x, y). c) = (λp. c)"
  by (rule case_prod_beta')

lemma case_prod_app: "case_prod f p x = case_prod (λa b. f a b x) p"
  by (simp add: case_prod_beta)

lemma fst_def': "fst p = (case p of (a, b) ⇒ a)" and snd_def': "snd p = (case p of (a, b) ⇒ b)"
  by (simp_all add: case_prod_beta)

simproc_setup case_prod_eta ("case_prod f")
simproc_setup case_prod_beta ("case_prod f p")

lemma case_prodI: "f a b ⟹ case_prod f (a, b)"
  by simp

lemma case_prodD: "case_prod f (a, b) ⟹ f a b"
  by simp

lemma case_prodI2: "(⋀a b. p = (a, b) ⟹ f a b) ⟹ case_prod f p"
  by (cases p) simp

lemma case_prodI2': "(⋀a b. (a, b) = p ⟹ f a b x) ⟹ case_prod f p x"
  by (cases p) simp

lemma case_prodE: "⟦case_prod f p; ⋀x y. ⟦p = (x, y); f x y⟧ ⟹ Q⟧ ⟹ Q"
  by (cases p) simp

lemma case_prodE': "⟦case_prod f p z; ⋀x y. ⟦p = (x, y); f x y z⟧ ⟹ Q⟧ ⟹ Q"
  by (cases p) simp

lemma mem_case_prodI: "z ∈ f a b ⟹ z ∈ case_prod f (a, b)"
  by simp

lemma mem_case_prodI2: "(⋀a b. p = (a, b) ⟹ z ∈ f a b) ⟹ z ∈ case_prod f p"
  by (cases p) simp

lemma mem_case_prodE: "⟦z ∈ case_prod f p; ⋀x y. ⟦p = (x, y); z ∈ f x y⟧ ⟹ Q⟧ ⟹ Q"
  by (cases p) simp

declare case_prodI2 [intro!] case_prodI2' [intro!] case_prodI [intro!]
declare mem_case_prodI2 [intro!] mem_case_prodI [intro!]
declare case_prodE [elim!] case_prodE' [elim!] mem_case_prodE [elim!]

section ‹Functions on pairs›

definition curry :: "('a × 'b ⇒ 'c) ⇒ 'a ⇒ 'b ⇒ 'c" where
  "curry f = (λa b. f (a, b))"

lemma curry_conv [simp]: "curry f a b = f (a, b)"
  by (simp add: curry_def)

lemma curry_case_prod [simp]: "curry (case_prod f) = f"
  by (simp add: curry_def)

lemma case_prod_curry [simp]: "case_prod (curry f) = f"
  by (simp add: case_prod_unfold)

text ‹These three apply functions to both components, to the first and to the second.›

definition map_prod :: "('a ⇒ 'c) ⇒ ('b ⇒ 'd) ⇒ 'a × 'b ⇒ 'c × 'd" where
  "map_prod f g = (λ(x, y). (f x, g y))"

definition apfst :: "('a ⇒ 'c) ⇒ 'a × 'b ⇒ 'c × 'b" where
  "apfst f = map_prod f id"

definition apsnd :: "('b ⇒ 'c) ⇒ 'a × 'b ⇒ 'a × 'c" where
  "apsnd f = map_prod id f"

lemma map_prod_simp [simp]: "map_prod f g (a, b) = (f a, g b)"
  by (simp add: map_prod_def)

lemma fst_map_prod [simp]: "fst (map_prod f g p) = f (fst p)"
  by (cases p) simp

lemma snd_map_prod [simp]: "snd (map_prod f g p) = g (snd p)"
  by (cases p) simp

lemma fst_comp_map_prod [simp]: "fst ∘ map_prod f g = f ∘ fst"
  by (rule ext) simp

lemma snd_comp_map_prod [simp]: "snd ∘ map_prod f g = g ∘ snd"
  by (rule ext) simp

lemma map_prod_ident [simp]: "map_prod (λx. x) (λy. y) = (λp. p)"
  by (rule ext) (simp add: prod_eq_iff)

lemma apfst_conv [simp]: "apfst f (x, y) = (f x, y)"
  by (simp add: apfst_def)

lemma apsnd_conv [simp]: "apsnd f (x, y) = (x, f y)"
  by (simp add: apsnd_def)

lemma fst_apfst [simp]: "fst (apfst f p) = f (fst p)" and snd_apfst [simp]: "snd (apfst f p) = snd p"
  by (simp_all add: apfst_def)

lemma fst_apsnd [simp]: "fst (apsnd f p) = fst p" and snd_apsnd [simp]: "snd (apsnd f p) = f (snd p)"
  by (simp_all add: apsnd_def)

definition prod.swap :: "'a × 'b ⇒ 'b × 'a" where
  swap_def: "prod.swap p = (snd p, fst p)"

lemma swap_simp [simp]: "prod.swap (x, y) = (y, x)"
  by (simp add: swap_def)

lemmas prod.swap_def = swap_def

lemma swap_swap [simp]: "prod.swap (prod.swap p) = p"
  by (simp add: swap_def)

lemma fst_swap [simp]: "fst (prod.swap p) = snd p" and snd_swap [simp]: "snd (prod.swap p) = fst p"
  by (simp_all add: swap_def)

section ‹Products of sets›

text ‹In ‹Sigma A B› the set from which the second component comes depends on the first.›

definition Sigma :: "'a set ⇒ ('a ⇒ 'b set) ⇒ ('a × 'b) set" where
  "Sigma A B = {p. fst p ∈ A ∧ snd p ∈ B (fst p)}"

abbreviation Times :: "'a set ⇒ 'b set ⇒ ('a × 'b) set" (infixr "×" 80) where
  "A × B ≡ Sigma A (λ_. B)"

lemma mem_Sigma_iff [simp]: "(a, b) ∈ Sigma A B ⟷ a ∈ A ∧ b ∈ B a"
  by (simp add: Sigma_def)

lemma mem_Times_iff: "p ∈ A × B ⟷ fst p ∈ A ∧ snd p ∈ B"
  by (simp add: Sigma_def)

lemma SigmaI [intro!]: "⟦a ∈ A; b ∈ B a⟧ ⟹ (a, b) ∈ Sigma A B"
  by simp

lemma SigmaE [elim!]: "⟦c ∈ Sigma A B; ⋀x y. ⟦x ∈ A; y ∈ B x; c = (x, y)⟧ ⟹ P⟧ ⟹ P"
  by (cases c) simp

lemma SigmaE2 [elim!]: "⟦(a, b) ∈ Sigma A B; ⟦a ∈ A; b ∈ B a⟧ ⟹ P⟧ ⟹ P"
  by simp

lemma SigmaD1: "(a, b) ∈ Sigma A B ⟹ a ∈ A" and SigmaD2: "(a, b) ∈ Sigma A B ⟹ b ∈ B a"
  by simp_all

lemma Sigma_mono: "⟦A ⊆ C; ⋀x. x ∈ A ⟹ B x ⊆ D x⟧ ⟹ Sigma A B ⊆ Sigma C D"
  by blast

lemma Sigma_cong: "⟦A = B; ⋀x. x ∈ B ⟹ C x = D x⟧ ⟹ Sigma A C = Sigma B D"
  by auto

lemma Sigma_empty1 [simp]: "Sigma {} B = {}" and Sigma_empty2 [simp]: "A × {} = {}"
  by blast+

lemma UNIV_Times_UNIV [simp]: "UNIV × UNIV = UNIV"
  by (simp add: Sigma_def)

lemma Times_empty [simp]: "A × B = {} ⟷ A = {} ∨ B = {}"
  by blast

lemma Sigma_Un_distrib1: "Sigma (I ∪ J) C = Sigma I C ∪ Sigma J C"
  by blast

lemma Sigma_Un_distrib2: "Sigma I (λi. A i ∪ B i) = Sigma I A ∪ Sigma I B"
  by blast

lemma Times_Un_distrib1: "(A ∪ B) × C = A × C ∪ B × C"
  by blast

lemma Times_Int_distrib1: "(A ∩ B) × C = A × C ∩ B × C"
  by blast

lemma Times_Int_Times: "A × B ∩ C × D = (A ∩ C) × (B ∩ D)"
  by blast

lemma insert_Times_insert [simp]:
  "insert a A × insert b B = insert (a, b) (A × insert b B ∪ insert a A × B)"
  by blast

lemma Collect_case_prod [simp]: "{(a, b). P a ∧ Q b} = Collect P × Collect Q"
  by (simp add: Sigma_def case_prod_beta')

lemma split_paired_Ball_Sigma [simp]: "(∀p ∈ Sigma A B. P p) ⟷ (∀x ∈ A. ∀y ∈ B x. P (x, y))"
  by blast

lemma split_paired_Bex_Sigma [simp]: "(∃p ∈ Sigma A B. P p) ⟷ (∃x ∈ A. ∃y ∈ B x. P (x, y))"
  by blast

lemma pair_imageI [intro]: "(a, b) ∈ A ⟹ f a b ∈ (λ(a, b). f a b) ` A"
  by (rule image_eqI [of _ _ "(a, b)"]) simp_all

lemma fst_image_times [simp]: "fst ` (A × B) = (if B = {} then {} else A)"
  by (auto simp: image_iff)

lemma snd_image_times [simp]: "snd ` (A × B) = (if A = {} then {} else B)"
  by (auto simp: image_iff)

hide_const swap Rep_unit Abs_unit Rep_prod Abs_prod

end
