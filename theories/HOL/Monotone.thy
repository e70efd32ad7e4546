theory Monotone
  imports Fun
begin

section ‹Functions that keep a relation›

definition monotone_on :: "'a set ⇒ ('a ⇒ 'a ⇒ bool) ⇒ ('b ⇒ 'b ⇒ bool) ⇒ ('a ⇒ 'b) ⇒ bool" where
  "monotone_on A orda ordb f ⟷ (∀x∈A. ∀y∈A. orda x y ⟶ ordb (f x) (f y))"

abbreviation monotone :: "('a ⇒ 'a ⇒ bool) ⇒ ('b ⇒ 'b ⇒ bool) ⇒ ('a ⇒ 'b) ⇒ bool" where
  "monotone ≡ monotone_on UNIV"

lemma monotone_def: "monotone orda ordb f ⟷ (∀x y. orda x y ⟶ ordb (f x) (f y))"
  and monotoneI [intro?]: "(⋀x y. orda x y ⟹ ordb (f x) (f y)) ⟹ monotone orda ordb f"
  and monotoneD [dest?]: "⟦monotone orda ordb f; orda x y⟧ ⟹ ordb (f x) (f y)"
  and monotone_onI: "(⋀x y. ⟦x ∈ A; y ∈ A; orda x y⟧ ⟹ ordb (f x) (f y)) ⟹ monotone_on A orda ordb f"
  and monotone_onD: "⟦monotone_on A orda ordb f; x ∈ A; y ∈ A; orda x y⟧ ⟹ ordb (f x) (f y)"
  and monotone_on_subset: "⟦monotone_on A orda ordb f; B ⊆ A⟧ ⟹ monotone_on B orda ordb f"
  and monotone_on_empty [simp]: "monotone_on {} orda ordb f"
  unfolding monotone_on_def by blast+

section ‹Functions that keep an order›

abbreviation mono_on :: "'a::ord set ⇒ ('a ⇒ 'b::ord) ⇒ bool" where
  "mono_on A ≡ monotone_on A (≤) (≤)"

abbreviation strict_mono_on :: "'a::ord set ⇒ ('a ⇒ 'b::ord) ⇒ bool" where
  "strict_mono_on A ≡ monotone_on A (<) (<)"

abbreviation antimono_on :: "'a::ord set ⇒ ('a ⇒ 'b::ord) ⇒ bool" where
  "antimono_on A ≡ monotone_on A (≤) (λx y. y ≤ x)"

abbreviation strict_antimono_on :: "'a::ord set ⇒ ('a ⇒ 'b::ord) ⇒ bool" where
  "strict_antimono_on A ≡ monotone_on A (<) (λx y. y < x)"

abbreviation mono :: "('a::order ⇒ 'b::order) ⇒ bool" where
  "mono ≡ mono_on UNIV"

abbreviation strict_mono :: "('a::order ⇒ 'b::order) ⇒ bool" where
  "strict_mono ≡ strict_mono_on UNIV"

abbreviation antimono :: "('a::order ⇒ 'b::order) ⇒ bool" where
  "antimono ≡ antimono_on UNIV"

number_operations strict_mono mono

yielding_names monotone monotone_on mono_on strict_mono_on antimono antimono_on strict_antimono_on

lemma mono_on_def: "mono_on A f ⟷ (∀r s. r ∈ A ∧ s ∈ A ∧ r ≤ s ⟶ f r ≤ f s)"
  and mono_onI: "(⋀r s. ⟦r ∈ A; s ∈ A; r ≤ s⟧ ⟹ f r ≤ f s) ⟹ mono_on A f"
  and mono_onD: "⟦mono_on A f; r ∈ A; s ∈ A; r ≤ s⟧ ⟹ f r ≤ f s"
  and mono_on_subset: "⟦mono_on A f; B ⊆ A⟧ ⟹ mono_on B f"
  and strict_mono_on_def: "strict_mono_on A f ⟷ (∀r s. r ∈ A ∧ s ∈ A ∧ r < s ⟶ f r < f s)"
  and strict_mono_onI: "(⋀r s. ⟦r ∈ A; s ∈ A; r < s⟧ ⟹ f r < f s) ⟹ strict_mono_on A f"
  and strict_mono_onD: "⟦strict_mono_on A f; r ∈ A; s ∈ A; r < s⟧ ⟹ f r < f s"
  for f :: "'a::ord ⇒ 'b::ord" unfolding monotone_on_def by blast+

lemma mono_def: "mono f ⟷ (∀x y. x ≤ y ⟶ f x ≤ f y)"
  and monoI [intro?]: "(⋀x y. x ≤ y ⟹ f x ≤ f y) ⟹ mono f"
  and monoD [dest?]: "⟦mono f; x ≤ y⟧ ⟹ f x ≤ f y"
  and monoE: "⟦mono f; x ≤ y; f x ≤ f y ⟹ thesis⟧ ⟹ thesis"
  and mono_imp_mono_on: "mono f ⟹ mono_on A f"
  and strict_mono_def: "strict_mono f ⟷ (∀x y. x < y ⟶ f x < f y)"
  and strict_monoI [intro?]: "(⋀x y. x < y ⟹ f x < f y) ⟹ strict_mono f"
  and strict_monoD [dest?]: "⟦strict_mono f; x < y⟧ ⟹ f x < f y"
  and antimono_def: "antimono f ⟷ (∀x y. x ≤ y ⟶ f y ≤ f x)"
  and antimonoI [intro?]: "(⋀x y. x ≤ y ⟹ f y ≤ f x) ⟹ antimono f"
  and antimonoD [dest?]: "⟦antimono f; x ≤ y⟧ ⟹ f y ≤ f x"
  for f :: "'a::order ⇒ 'b::order" by (simp_all add: monotone_on_def)

lemma strict_mono_mono [dest?]: "strict_mono f ⟹ mono f" for f :: "'a::order ⇒ 'b::order"
  unfolding monotone_def le_less by blast

context
  fixes f :: "'a::linorder ⇒ 'b::order"
begin

lemma strict_mono_less_eq: "strict_mono f ⟹ f x ≤ f y ⟷ x ≤ y"
  using strict_monoD [of f x y] strict_monoD [of f y x]
  by (cases x y rule: linorder_cases) (simp_all add: less_le_not_le)

lemma strict_mono_less: "strict_mono f ⟹ f x < f y ⟷ x < y"
  and strict_mono_eq: "strict_mono f ⟹ f x = f y ⟷ x = y"
  by (simp_all only: less_le_not_le [of x] less_le_not_le [of "f x"] order_eq_iff [of x] order_eq_iff [of "f x"]
      strict_mono_less_eq)

lemma strict_mono_imp_inj_on: "strict_mono f ⟹ inj_on f A"
  by (simp add: inj_on_def strict_mono_eq)

lemma mono_strict_invE: "⟦mono f; f x < f y; x < y ⟹ thesis⟧ ⟹ thesis"
  and mono_invE: "⟦mono f; f x < f y; x ≤ y ⟹ thesis⟧ ⟹ thesis"
  using monoD [of f y x] leD [of "f y" "f x"] linear [of x y] less_le_not_le [of x y] by blast+

lemma min_of_mono: "mono f ⟹ min (f m) (f n) = f (min m n)"
  and max_of_mono: "mono f ⟹ max (f m) (f n) = f (max m n)"
  by (cases m n rule: le_cases; simp add: monoD min_absorb1 min_absorb2 max_absorb1 max_absorb2)+

end

lemma mono_inf: "mono f ⟹ f (inf A B) ≤ inf (f A) (f B)" for f :: "'a::semilattice_inf ⇒ 'b::semilattice_inf"
  by (simp add: monoD)

lemma mono_sup: "mono f ⟹ sup (f A) (f B) ≤ f (sup A B)" for f :: "'a::semilattice_sup ⇒ 'b::semilattice_sup"
  by (simp add: monoD)

lemma mono_Inf: "mono f ⟹ f (Inf A) ≤ Inf (f ` A)"
  and mono_Sup: "mono f ⟹ Sup (f ` A) ≤ f (Sup A)"
  for f :: "'a::complete_lattice ⇒ 'b::complete_lattice"
  by (simp_all add: le_INF_iff SUP_le_iff monoD Inf_lower Sup_upper)

lemma mono_Int: "mono f ⟹ f (A ∩ B) ⊆ f A ∩ f B"
  by (rule mono_inf)

lemma mono_Un: "mono f ⟹ f A ∪ f B ⊆ f (A ∪ B)"
  by (rule mono_sup)

end
