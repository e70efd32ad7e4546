theory Nat
  imports Recursion_Theorem
begin

section ‹The natural numbers›

text ‹By the axiom of infinity, some injection of the individuals into themselves misses a point.›

definition Suc_Rep :: "ind ⇒ ind" where
  "Suc_Rep = (SOME f. (∀x y. f x = f y ⟶ x = y) ∧ ¬ (∀y. ∃x. y = f x))"

definition Zero_Rep :: ind where
  "Zero_Rep = (SOME y. ∀x. y ≠ Suc_Rep x)"

lemma Suc_Rep_spec: "(∀x y. Suc_Rep x = Suc_Rep y ⟶ x = y) ∧ ¬ (∀y. ∃x. y = Suc_Rep x)"
  unfolding Suc_Rep_def by (rule someI_ex [OF infinity_ax])

lemma Suc_Rep_inject: "Suc_Rep x = Suc_Rep y ⟷ x = y"
  using Suc_Rep_spec [THEN conjunct1] by blast

lemma Zero_Rep_not_Suc_Rep: "∀x. Zero_Rep ≠ Suc_Rep x"
  unfolding Zero_Rep_def by (rule someI_ex) (use Suc_Rep_spec [THEN conjunct2] in blast)

text ‹The numbers are the individuals that the injection reaches from that point.›

definition Nat_Rep :: "ind ⇒ bool" where
  "Nat_Rep i ⟷ (∀P. P Zero_Rep ⟶ (∀j. P j ⟶ P (Suc_Rep j)) ⟶ P i)"

lemma Nat_Rep_Zero: "Nat_Rep Zero_Rep"
  by (simp add: Nat_Rep_def)

lemma Nat_Rep_Suc: "Nat_Rep i ⟹ Nat_Rep (Suc_Rep i)"
  unfolding Nat_Rep_def by (intro allI impI, drule_tac x = P in spec) blast

lemma Nat_Rep_induct: "⟦Nat_Rep i; P Zero_Rep; ⋀j. P j ⟹ P (Suc_Rep j)⟧ ⟹ P i"
  unfolding Nat_Rep_def by (drule spec [of _ P]) blast

typedef nat = Nat_Rep
  by (rule exI, rule Nat_Rep_Zero)

instantiation nat :: zero
begin

definition "0 = Abs_nat Zero_Rep"

instance ..

end

definition Suc :: "nat ⇒ nat" where
  "Suc n = Abs_nat (Suc_Rep (Rep_nat n))"

lemma Rep_nat_zero: "Rep_nat 0 = Zero_Rep"
  unfolding zero_nat_def by (intro Abs_nat_inverse Nat_Rep_Zero)

lemma Rep_nat_Suc: "Rep_nat (Suc n) = Suc_Rep (Rep_nat n)"
  unfolding Suc_def by (intro Abs_nat_inverse Nat_Rep_Suc Rep_nat)

lemma nat_induct [case_names 0 Suc]:
  assumes base: "P 0" and step: "⋀n. P n ⟹ P (Suc n)"
  shows "P n"
proof -
  have "∃m. Rep_nat n = Rep_nat m ∧ P m"
    apply (rule Nat_Rep_induct [OF Rep_nat, where P = "λi. ∃m. i = Rep_nat m ∧ P m"])
     apply (rule exI [of _ 0], simp add: Rep_nat_zero base)
    apply (elim exE conjE, rule_tac x = "Suc m" in exI, simp add: Rep_nat_Suc step)
    done
  then show ?thesis
    by (auto simp: Rep_nat_inject)
qed

lemma Suc_not_Zero: "Suc n ≠ 0"
  by (simp add: Rep_nat_inject [symmetric] Rep_nat_zero Rep_nat_Suc Zero_Rep_not_Suc_Rep [rule_format, symmetric])

lemma Suc_inject: "Suc m = Suc n ⟹ m = n"
  by (drule arg_cong [of _ _ Rep_nat]) (simp add: Rep_nat_Suc Suc_Rep_inject Rep_nat_inject)

definition case_nat :: "'a ⇒ (nat ⇒ 'a) ⇒ nat ⇒ 'a" where
  "case_nat z f n = (if n = 0 then z else f (SOME m. n = Suc m))"

lemma case_nat_0: "case_nat z f 0 = z"
  by (simp add: case_nat_def)

lemma case_nat_Suc: "case_nat z f (Suc n) = f n"
proof -
  have "(SOME m. Suc n = Suc m) = n"
    by (rule some_equality, rule refl, erule Suc_inject [symmetric])
  then show ?thesis
    by (simp add: case_nat_def Suc_not_Zero)
qed

register_datatype nat_induct and case_nat_0 case_nat_Suc

declare nat_induct [induct type: nat]

lemma nat_cases [case_names 0 Suc, cases type: nat]: "⟦y = 0 ⟹ P; ⋀nat. y = Suc nat ⟹ P⟧ ⟹ P"
  by (rule nat.exhaust)

lemma Zero_not_Suc: "0 ≠ Suc n"
  by simp

lemma Suc_neq_Zero: "Suc m = 0 ⟹ R" and Zero_neq_Suc: "0 = Suc m ⟹ R"
  by simp_all

lemma n_not_Suc_n [simp]: "n ≠ Suc n"
  by (induct n) simp_all

lemma Suc_n_not_n [simp]: "Suc n ≠ n"
  by (induct n) simp_all

lemma not0_implies_Suc: "n ≠ 0 ⟹ ∃m. n = Suc m"
  by (cases n) simp_all

lemma inj_Suc [simp]: "inj_on Suc A"
  by (simp add: inj_on_def)

section ‹Addition›

text ‹It comes this early because the size of a datatype's value is a sum.›

instantiation nat :: plus
begin

primrec plus_nat :: "nat ⇒ nat ⇒ nat" where
  add_0: "0 + n = n"
| add_Suc: "Suc m + n = Suc (m + n)"

instance ..

end

text ‹Each datatype gives ‹size› a meaning of its own.›

class size = fixes size :: "'a ⇒ nat"

number_operations size

instantiation nat :: size
begin

definition size_nat [simp]: "size n = (n :: nat)"

instance ..

end

section ‹The trees from which datatypes are made›

text ‹
  A tree gives the label that is found after some number of steps along a path. Each step goes to one of a
  family of subtrees below, or to one further subtree beside them.
›

type_synonym ('l, 'i) labelled_paths = "(nat ⇒ 'i + unit) ⇒ nat ⇒ 'l"

definition tree_node ::
  "'l ⇒ ('i ⇒ ('l, 'i) labelled_paths) ⇒ ('l, 'i) labelled_paths ⇒ ('l, 'i) labelled_paths" where
  "tree_node l below next path = case_nat l (case_sum below (λ_. next) (path 0) (λk. path (Suc k)))"

definition tree_label :: "('l, 'i) labelled_paths ⇒ 'l" where
  "tree_label t = t undefined 0"

definition tree_below :: "('l, 'i) labelled_paths ⇒ 'i ⇒ ('l, 'i) labelled_paths" where
  "tree_below t i = (λpath n. t (case_nat (Inl i) path) (Suc n))"

definition tree_next :: "('l, 'i) labelled_paths ⇒ ('l, 'i) labelled_paths" where
  "tree_next t = (λpath n. t (case_nat (Inr ()) path) (Suc n))"

lemma tree_label_node: "tree_label (tree_node l below next) = l"
  and tree_below_node: "tree_below (tree_node l below next) i = below i"
  and tree_next_node: "tree_next (tree_node l below next) = next"
  by (simp_all add: tree_node_def tree_label_def tree_below_def tree_next_def)

hide_const Zero_Rep Suc_Rep Nat_Rep Rep_nat Abs_nat tree_node tree_label tree_below tree_next

end
