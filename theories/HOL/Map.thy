theory Map
  imports List_Fold
begin

section ‹Partial maps›

text ‹A map is a function to options. ‹m(a ↦ b)› is short for ‹m(a := Some b)›.›

type_synonym ('a, 'b) map = "'a ⇒ 'b option" (infixr "⇀" 0)

abbreviation (input) empty :: "'a ⇀ 'b" where
  "empty ≡ λx. None"

hide_const empty

lemma map_upd_triv: "t k = Some x ⟹ t(k ↦ x) = t"
  by (rule ext) simp

lemma map_upd_nonempty [simp]: "t(k ↦ x) ≠ Map.empty"
  by (rule notI, drule fun_cong [of _ _ k]) simp

lemma empty_upd_none [simp]: "Map.empty(x := None) = Map.empty"
  by (rule ext) simp

lemma map_upd_eqD1: "m(a ↦ x) = n(a ↦ y) ⟹ x = y"
  by (drule fun_cong [of _ _ a]) simp

lemma map_upd_Some_unfold: "(m(a ↦ b)) x = Some y ⟷ x = a ∧ b = y ∨ x ≠ a ∧ m x = Some y"
  by simp

lemma map_option_o_map_upd [simp]: "map_option f ∘ m(a ↦ b) = (map_option f ∘ m)(a ↦ f b)"
  by (rule ext) simp

text ‹The simplifier drops an update that a later one overwrites, however many lie between.›

lemma fun_upd_shadow: "f(x := y) = g(x := y) ⟹ f(v := w, x := y) = g(v := w, x := y)"
  by (cases "v = x") (simp_all add: fun_upd_twist [of v x])

simproc_setup fun_upd2 ("f(v := w, x := y)")

subsection ‹Domain and range›

text ‹Where a map has a value, and the values that it has.›

definition dom :: "('a ⇀ 'b) ⇒ 'a set" where
  "dom m = {a. m a ≠ None}"

definition ran :: "('a ⇀ 'b) ⇒ 'b set" where
  "ran m = {b. ∃a. m a = Some b}"

lemma domI: "m a = Some b ⟹ a ∈ dom m"
  by (simp add: dom_def)

lemma domD: "a ∈ dom m ⟹ ∃b. m a = Some b"
  by (simp add: dom_def)

lemma domIff [iff, simp del]: "a ∈ dom m ⟷ m a ≠ None"
  by (simp add: dom_def)

lemma dom_empty [simp]: "dom Map.empty = {}"
  by (simp add: dom_def)

lemma dom_eq_empty_conv [simp]: "dom f = {} ⟷ f = Map.empty"
  by (simp add: dom_def fun_eq_iff)

lemma dom_fun_upd [simp]: "dom (f(x := y)) = (if y = None then dom f - {x} else insert x (dom f))"
  by (auto simp: dom_def)

lemma dom_const [simp]: "dom (λx. Some (f x)) = UNIV"
  by (simp add: dom_def)

lemma dom_if: "dom (λx. if P x then f x else g x) = dom f ∩ {x. P x} ∪ dom g ∩ {x. ¬ P x}"
  by (auto simp: dom_def)

lemma dom_map_option: "dom (λk. map_option (f k) (m k)) = dom m"
  by (simp add: dom_def del: not_None_eq)

lemma dom_map_option_comp [simp]: "dom (map_option g ∘ m) = dom m"
  by (simp add: dom_def del: not_None_eq)

lemma dom_minus: "f x = None ⟹ dom f - insert x A = dom f - A"
  by (auto simp: dom_def)

lemma insert_dom: "f x = Some y ⟹ insert x (dom f) = dom f"
  by (auto simp: dom_def)

lemma ranI: "m a = Some b ⟹ b ∈ ran m"
  by (auto simp: ran_def)

lemma ran_empty [simp]: "ran Map.empty = {}"
  by (simp add: ran_def)

lemma ran_map_upd [simp]: "m a = None ⟹ ran (m(a ↦ b)) = insert b (ran m)"
  unfolding ran_def by force

lemma ran_map_option: "ran (λx. map_option f (m x)) = f ` ran m"
  by (auto simp: ran_def)

subsection ‹Overriding›

text ‹In ‹m ++ n›, the values of ‹n› take the place of those of ‹m›.›

definition map_add :: "('a ⇀ 'b) ⇒ ('a ⇀ 'b) ⇒ 'a ⇀ 'b" (infixl "++" 100) where
  "m1 ++ m2 = (λx. case m2 x of None ⇒ m1 x | Some y ⇒ Some y)"

lemma map_add_empty [simp]: "m ++ Map.empty = m"
  by (simp add: map_add_def)

lemma empty_map_add [simp]: "Map.empty ++ m = m"
  by (rule ext) (simp add: map_add_def split: option.split)

lemma map_add_assoc [simp]: "m1 ++ (m2 ++ m3) = (m1 ++ m2) ++ m3"
  by (rule ext) (simp add: map_add_def split: option.split)

lemma map_add_Some_iff: "(m ++ n) k = Some x ⟷ n k = Some x ∨ n k = None ∧ m k = Some x"
  by (simp add: map_add_def split: option.split)

lemmas map_add_SomeD [dest!] = map_add_Some_iff [THEN iffD1]

lemma map_add_find_right [simp]: "n k = Some xx ⟹ (m ++ n) k = Some xx"
  by (simp add: map_add_def)

lemma map_add_None [iff]: "(m ++ n) k = None ⟷ n k = None ∧ m k = None"
  by (simp add: map_add_def split: option.split)

lemma map_add_upd [simp]: "f ++ g(x ↦ y) = (f ++ g)(x ↦ y)"
  by (rule ext) (simp add: map_add_def)

lemma map_add_upd_left: "m ∉ dom e2 ⟹ e1(m ↦ u1) ++ e2 = (e1 ++ e2)(m ↦ u1)"
  by (rule ext) (auto simp: map_add_def dom_def split: option.split)

lemma dom_map_add [simp]: "dom (m ++ n) = dom n ∪ dom m"
  by (auto simp: dom_def simp del: not_None_eq)

lemma map_add_comm: "dom m1 ∩ dom m2 = {} ⟹ m1 ++ m2 = m2 ++ m1"
  by (rule ext) (auto simp: map_add_def dom_def split: option.split)

lemma map_add_dom_app_simps:
  "m ∈ dom l2 ⟹ (l1 ++ l2) m = l2 m"
  "m ∉ dom l1 ⟹ (l1 ++ l2) m = l2 m"
  "m ∉ dom l2 ⟹ (l1 ++ l2) m = l1 m"
  by (auto simp: map_add_def dom_def split: option.split)

subsection ‹Composition›

text ‹First ‹g›, and then ‹f› if there is a value.›

definition map_comp :: "('b ⇀ 'c) ⇒ ('a ⇀ 'b) ⇒ 'a ⇀ 'c" (infixl "∘⇩m" 55) where
  "f ∘⇩m g = (λk. case g k of None ⇒ None | Some v ⇒ f v)"

lemma map_comp_empty [simp]: "m ∘⇩m Map.empty = Map.empty" "Map.empty ∘⇩m m = Map.empty"
  by (simp_all add: map_comp_def fun_eq_iff split: option.split)

lemma map_comp_simps [simp]: "m2 k = None ⟹ (m1 ∘⇩m m2) k = None" "m2 k = Some k' ⟹ (m1 ∘⇩m m2) k = m1 k'"
  by (simp_all add: map_comp_def)

lemma map_comp_Some_iff: "(m1 ∘⇩m m2) k = Some v ⟷ (∃k'. m2 k = Some k' ∧ m1 k' = Some v)"
  by (cases "m2 k") simp_all

lemma map_comp_None_iff: "(m1 ∘⇩m m2) k = None ⟷ m2 k = None ∨ (∃k'. m2 k = Some k' ∧ m1 k' = None)"
  by (cases "m2 k") simp_all

subsection ‹Restriction›

text ‹A map with its values outside a set removed.›

definition restrict_map :: "('a ⇀ 'b) ⇒ 'a set ⇒ 'a ⇀ 'b" (infixl "|`" 110) where
  "m |` A = (λx. if x ∈ A then m x else None)"

lemma restrict_map_to_empty [simp]: "m |` {} = Map.empty"
  by (simp add: restrict_map_def)

lemma restrict_map_empty [simp]: "Map.empty |` D = Map.empty"
  by (simp add: restrict_map_def)

lemma restrict_in [simp]: "x ∈ A ⟹ (m |` A) x = m x"
  by (simp add: restrict_map_def)

lemma restrict_out [simp]: "x ∉ A ⟹ (m |` A) x = None"
  by (simp add: restrict_map_def)

lemma restrict_map_insert: "f |` (insert a A) = (f |` A)(a := f a)"
  by (rule ext) (simp add: restrict_map_def)

lemma dom_restrict [simp]: "dom (m |` A) = dom m ∩ A"
  by (auto simp: restrict_map_def dom_def)

lemma ran_restrictD: "y ∈ ran (m |` A) ⟹ ∃x ∈ A. m x = Some y"
  by (auto simp: restrict_map_def ran_def split: if_split_asm)

lemma restrict_restrict [simp]: "m |` A |` B = m |` (A ∩ B)"
  by (rule ext) (simp add: restrict_map_def)

lemma restrict_upd_same [simp]: "m(x ↦ y) |` (- {x}) = m |` (- {x})"
  by (rule ext) (simp add: restrict_map_def)

lemma restrict_fun_upd [simp]: "m(x := y) |` D = (if x ∈ D then (m |` (D - {x}))(x := y) else m |` D)"
  by (rule ext) (simp add: restrict_map_def)

lemma fun_upd_None_restrict [simp]: "(m |` D)(x := None) = (if x ∈ D then m |` (D - {x}) else m |` D)"
  by (rule ext) (simp add: restrict_map_def)

lemma fun_upd_restrict: "(m |` D)(x := y) = (m |` (D - {x}))(x := y)"
  by (rule ext) (simp add: restrict_map_def)

lemma restrict_complement_singleton_eq: "f |` (- {x}) = f(x := None)"
  by (rule ext) (simp add: restrict_map_def)

subsection ‹Extension›

text ‹‹m ⊆⇩m n› says that ‹n› has all the values of ‹m›, at the same places.›

definition map_le :: "('a ⇀ 'b) ⇒ ('a ⇀ 'b) ⇒ bool" (infix "⊆⇩m" 50) where
  "m1 ⊆⇩m m2 ⟷ (∀a ∈ dom m1. m1 a = m2 a)"

lemma map_le_empty [simp]: "Map.empty ⊆⇩m g"
  by (simp add: map_le_def)

lemma map_le_refl [simp]: "f ⊆⇩m f"
  by (simp add: map_le_def)

lemma map_le_trans [trans]: "⟦m1 ⊆⇩m m2; m2 ⊆⇩m m3⟧ ⟹ m1 ⊆⇩m m3"
  unfolding map_le_def dom_def by force

lemma map_le_antisym: "⟦f ⊆⇩m g; g ⊆⇩m f⟧ ⟹ f = g"
  unfolding map_le_def Ball_def domIff by (rule ext) metis

lemma upd_None_map_le [simp]: "f(x := None) ⊆⇩m f"
  by (simp add: map_le_def)

lemma map_le_upd [simp]: "f ⊆⇩m g ⟹ f(a := b) ⊆⇩m g(a := b)"
  by (auto simp: map_le_def)

lemma map_le_imp_upd_le [simp]: "m1 ⊆⇩m m2 ⟹ m1(x := None) ⊆⇩m m2(x ↦ y)"
  by (auto simp: map_le_def)

lemma map_le_implies_dom_le: "f ⊆⇩m g ⟹ dom f ⊆ dom g"
  unfolding map_le_def Ball_def subset_iff domIff by metis

lemma map_le_map_add [simp]: "f ⊆⇩m g ++ f"
  by (simp add: map_le_def map_add_dom_app_simps)

subsection ‹Association lists›

text ‹The first pair with a key gives its value.›

primrec map_of :: "('a × 'b) list ⇒ 'a ⇀ 'b" where
  "map_of [] = Map.empty"
| "map_of (p # ps) = (map_of ps)(fst p ↦ snd p)"

lemma map_of_eq_None_iff: "map_of xys x = None ⟷ x ∉ fst ` set xys"
  by (induct xys) simp_all

lemma map_of_SomeD: "map_of xs k = Some y ⟹ (k, y) ∈ set xs"
  by (induct xs) (auto split: if_split_asm)

lemma weak_map_of_SomeI: "(k, x) ∈ set l ⟹ ∃x. map_of l k = Some x"
  by (induct l) auto

lemma dom_map_of_conv_image_fst: "dom (map_of xys) = fst ` set xys"
  by (induct xys) (simp_all only: map_of.simps dom_fun_upd, simp_all)

lemma map_of_append [simp]: "map_of (xs @ ys) = map_of ys ++ map_of xs"
  by (induct xs) simp_all

lemma map_of_map: "map_of (map (λ(k, v). (k, f v)) xs) = map_option f ∘ map_of xs"
  by (induct xs) (auto simp: fun_eq_iff)

lemma map_of_map_restrict: "map_of (map (λk. (k, f k)) ks) = (Some ∘ f) |` set ks"
  by (induct ks) (simp_all add: fun_eq_iff restrict_map_def)

lemma map_of_zip_is_None [simp]: "length xs = length ys ⟹ map_of (zip xs ys) x = None ⟷ x ∉ set xs"
  by (induct xs ys rule: list_induct2) simp_all

lemma dom_map_of_zip [simp]: "length xs = length ys ⟹ dom (map_of (zip xs ys)) = set xs"
  by (simp add: dom_def del: not_None_eq)

text ‹Updates each key to the value at the same place; later ones win.›

definition map_upds :: "('a ⇀ 'b) ⇒ 'a list ⇒ 'b list ⇒ 'a ⇀ 'b" where
  "map_upds m xs ys = m ++ map_of (rev (zip xs ys))"

lemma map_upds_Nil1 [simp]: "map_upds m [] bs = m"
  by (simp add: map_upds_def)

lemma map_upds_Nil2 [simp]: "map_upds m as [] = m"
  by (simp add: map_upds_def)

lemma map_upds_Cons [simp]: "map_upds m (a # as) (b # bs) = map_upds (m(a ↦ b)) as bs"
  by (simp add: map_upds_def)

lemma map_upds_apply_nontin [simp]: "x ∉ set xs ⟹ map_upds f xs ys x = f x"
  by (induct xs ys arbitrary: f rule: list_induct2') simp_all

lemma map_add_le_mapE: "f ++ g ⊆⇩m h ⟹ g ⊆⇩m h"
  by (metis map_le_trans map_le_map_add)

lemma map_add_map_of_foldr: "m ++ map_of ps = foldr (λ(k, v) m. m(k ↦ v)) ps m"
  by (induct ps) (auto simp: map_add_def fun_eq_iff dest: sym split: option.split)

end
