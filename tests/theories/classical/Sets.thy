(* Exercises on sets, functions and relations, with the proofs that a user of Isabelle would write. *)
theory Sets
  imports Main
begin

section ‹Sets›

lemma distribute: "A ∩ (B ∪ C) = (A ∩ B) ∪ (A ∩ C)"
  by blast

lemma characterise_union: "(X = Y ∪ Z) = (Y ⊆ X ∧ Z ⊆ X ∧ (∀V. Y ⊆ V ∧ Z ⊆ V ⟶ X ⊆ V))"
  by blast

lemma characterise_intersection: "(X = Y ∩ Z) = (X ⊆ Y ∧ X ⊆ Z ∧ (∀V. V ⊆ Y ∧ V ⊆ Z ⟶ V ⊆ X))"
  by blast

lemma union_of_unions: "(⋃x ∈ C. f x ∪ g x) = ⋃(f ` C) ∪ ⋃(g ` C)"
  by blast

lemma inter_of_inters: "(⋂x ∈ C. f x ∩ g x) = ⋂(f ` C) ∩ ⋂(g ` C)"
  by blast

lemma at_most_one: "∀x ∈ S. ∀y ∈ S. x ⊆ y ⟹ ∃z. S ⊆ {z}"
  by blast

lemma at_most_one': "∀x ∈ S. ⋃S ⊆ x ⟹ ∃z. S ⊆ {z}"
  by blast

lemma own_image: "(∃!x. f (g x) = x) ⟹ ∃!y. g (f y) = y"
  by metis

lemma symmetric_difference:
  "((A - B) ∪ (B - A)) - C ∪ (C - ((A - B) ∪ (B - A))) = A - ((B - C) ∪ (C - B)) ∪ ((B - C) ∪ (C - B) - (A :: 'a set))"
  by blast

lemma complement_swap: "(A ⊆ - B) = (B ⊆ - A)"
  by blast

lemma power_sets: "Pow A ∪ Pow B ⊆ Pow (A ∪ B)"
  by blast

lemma comprehension: "{x. P x ∨ x ∈ A} = {x. P x} ∪ A"
  by blast

lemma implication: "{x. P x ⟶ Q x} = - {x. P x} ∪ {x. Q x}"
  by blast

lemma pairs_of: "{p. ∃a b. p = (a, b) ∧ a ∈ A ∧ b ∈ B} = A × B"
  by blast

lemma doubletons: "{a, b} ∪ {c, d} = {a, b, c, d}"
  by blast

lemma "{a, b} ∩ {b, c} = {b}"
  apply auto
  done (* error: 1 goal *)

lemma cantor_by_hand: "¬ surj (f :: 'a ⇒ 'a set)"
proof
  assume "surj f"
  hence "∃a. {x. x ∉ f x} = f a" by (auto simp: surj_def)
  thus False by blast
qed

lemma structured: "A ∩ B ⊆ B ∪ C"
proof
  fix x
  assume "x ∈ A ∩ B"
  then have "x ∈ B" ..
  then show "x ∈ B ∪ C" ..
qed

lemma both_inclusions: "⋃{A, B} = A ∪ B"
proof
  show "⋃{A, B} ⊆ A ∪ B" by auto
  show "A ∪ B ⊆ ⋃{A, B}" by auto
qed

lemma from_family:
  assumes "x ∈ ⋃C"
  shows "∃A∈C. x ∈ A"
proof -
  from assms obtain A where "x ∈ A" and "A ∈ C" ..
  then show ?thesis ..
qed

section ‹Functions›

lemma cancel: "inj f ⟹ (f ∘ g = f ∘ h) = (g = h)"
  by (simp add: fun_eq_iff inj_on_def) auto

lemma image_of_union: "f ` A ∪ g ` A = (⋃x∈A. {f x, g x})"
  by blast

lemma image_of_comprehension: "f ` {(x, y). P x y} = {f (x, y) | x y. P x y}"
  by auto

lemma image_of_composition: "(f ∘ g) ` r = f ` g ` r"
  by auto

lemma left_inverse: "(⋀x. g (f x) = x) ⟹ inj f"
  by (metis injI)

lemma surjective_composition: "surj (g ∘ f) ⟹ surj g"
  by (auto simp: surj_def)

lemma involution: "(⋀x. f (f x) = x) ⟹ bij f"
  by (metis bijI injI surjI)

definition holds_at :: "('a ⇀ 'b) ⇒ ('b ⇒ bool) ⇒ 'a ⇒ bool" where "holds_at m P p ≡ ∃c. m p = Some c ∧ P c"

lemma partial_equality: "holds_at m ((=) x) p ⟷ m p = Some x"
  by (metis holds_at_def)

lemma "holds_at m ((=) x) p ⟹ m p = Some y"
  by (metis holds_at_def) (* error: metis fails *)

lemma bare_equality: "(⋀R x. Q R ⟹ R x (f x)) ⟹ Q (=) ⟹ f a = a"
  by metis

lemma swap_twice: "(f(a := f b, b := f a))(a := f a, b := f b) = f"
  by auto

lemma preimage: "f ` A ∩ B = f ` (A ∩ f -` B)"
  by auto

lemma projections: "r ⊆ fst ` r × snd ` r"
  by force

lemma diagonal: "fst ` {(x, x) | x. x ∈ A} = A"
  by force

section ‹Relations›

lemma converse_of_composition: "(r O s)¯ = s¯ O r¯"
  by auto

lemma transitive_iff: "trans r ⟷ r O r ⊆ r"
  by (auto simp: trans_def)

lemma serial_is_reflexive: "⟦sym r; trans r; ∀x. ∃y. (x, y) ∈ r⟧ ⟹ refl r"
  by (meson reflI symD transD)

lemma strict_order: "⟦trans r; irrefl r⟧ ⟹ antisym r"
  unfolding trans_def irrefl_def antisym_def by blast

lemma dedekind: "(r O s) ∩ t ⊆ (r ∩ (t O s¯)) O (s ∩ (r¯ O t))"
  by blast

lemma functional: "single_valued r ⟹ r O (s ∩ t) = (r O s) ∩ (r O t)"
  by (auto simp: single_valued_def)

lemma kernel: "equiv UNIV {(x, y). f x = f y}"
  by (auto simp: equiv_def refl_on_def sym_def trans_def)

lemma domain_of_composition: "Domain (r O s) ⊆ Domain r"
  by fast

lemma closed_under_steps: "⟦(a, b) ∈ r⇧*; a ∈ I; r `` I ⊆ I⟧ ⟹ b ∈ I"
  by (induct rule: rtrancl_induct) auto

lemma closure_of_converse: "(x, y) ∈ (r¯)⇧* ⟹ (y, x) ∈ r⇧*"
  by (erule rtrancl_induct) (blast intro: rtrancl_trans)+

section ‹Monotone functions›

lemma step_is_monotone: "mono (λT. A ∪ M¯ `` T)"
  by (rule monoI) blast

lemma fixed_point: "lfp (λT. A ∪ M `` T) = A ∪ M `` lfp (λT. A ∪ M `` T)"
  by (rule lfp_unfold) (auto simp: mono_def)

lemma monotone_sum: "⟦mono f; mono g⟧ ⟹ mono (λn :: nat. f n + g n :: nat)"
  by (simp add: mono_def add_mono)

lemma monotone_at: "mono f ⟹ f 1 ≤ f 2"
  by (erule monoD) simp

lemma stronger_predicate: "(λx. P x ∧ Q x) ≤ P"
  by auto

section ‹Puzzles›

lemma drinker: "∃x. Drinks x ⟶ (∀y. Drinks y)"
  by blast

lemma rich_grandfather: "∀x. ¬ rich x ⟶ rich (father x) ⟹ ∃x. rich x ∧ rich (father (father x))"
  by blast

lemma barber: "¬ (∃b. ∀x. shaves b x ⟷ ¬ shaves x x)"
  by auto

lemma total_order:
  "⟦∀x y. T x y ∨ T y x; ∀x y. A x y ∧ A y x ⟶ x = y; ∀x y. T x y ⟶ A x y⟧ ⟹ ∀x y. A x y ⟶ T x y"
  by blast

lemma los:
  "⟦∀x y z. P x y ∧ P y z ⟶ P x z; ∀x y z. Q x y ∧ Q y z ⟶ Q x z; ∀x y. P x y ⟶ P y x; ∀x y. P x y ∨ Q x y⟧
   ⟹ (∀x y. P x y) ∨ (∀x y. Q x y)"
  by metis

lemma like_literals: "(∃B. P B ∧ card B = k ∧ finite B) = (∃B. P B ∧ card B = k ∧ (k = 0 ⟶ B = {}))"
  by (metis card_eq_0_iff finite.emptyI)

lemma two_values: "⟦∀x :: 'a. x = a ∨ x = b; f a ≠ f b⟧ ⟹ f (f (f x)) = f (x :: 'a)"
  by metis

lemma skolem_function: "(∃f. ∀x y. P y x (f x y)) ⟷ (∀x y. ∃z. P y x z)"
  by metis

lemma elimination_rule: "x ≠ None ⟹ ∃y. x = Some y"
  by (metis option.exhaust)

lemma conditional: "(if P then a else b) = c ⟹ a = c ∨ b = c"
  by metis

lemma under_a_binder: "⟦⋀f. G f = f a; H (G (λx. g x x))⟧ ⟹ H (g a a)"
  by metis

lemma by_extensionality: "(⋀x. f x = g x) ⟹ P f ⟹ P g"
  by (metis ext)

end
