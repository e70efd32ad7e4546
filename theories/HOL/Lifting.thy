theory Lifting
  imports Transfer_Containers Typedef
begin

text ‹What ‹quotient_type›, ‹setup_lifting› and ‹lift_definition› derive their facts from.

  In ‹Quotient R Abs Rep T›, the partial equivalence ‹R› says which raw values stand for the same abstract value. ‹Abs›
  and ‹Rep› go between the two types, and ‹T› relates each raw value to the one that it stands for.›

definition Quotient :: "('a ⇒ 'a ⇒ bool) ⇒ ('a ⇒ 'b) ⇒ ('b ⇒ 'a) ⇒ ('a ⇒ 'b ⇒ bool) ⇒ bool" where
  "Quotient R Abs Rep T ⟷ (∀a. Abs (Rep a) = a) ∧ (∀a. R (Rep a) (Rep a)) ∧
    (∀r s. R r s ⟷ R r r ∧ R s s ∧ Abs r = Abs s) ∧ T = (λx y. R x x ∧ Abs x = y)"

definition within_equality :: "('a ⇒ 'a ⇒ bool) ⇒ bool" where
  "within_equality R ⟷ (∀x y. R x y ⟶ x = y)"

named_theorems quot_map "how a container of abstract values is a quotient"
named_theorems reflexivity_rule "that a relation is reflexive, or within equality"
named_theorems relator_eq_onp "a relator at partial equalities, as a predicator"

context includes lifting_syntax
begin

section ‹Quotients›

lemma Quotient_alt_def3: "Quotient R Abs Rep T ⟷
    (∀a b. T a b ⟶ Abs a = b) ∧ (∀b. T (Rep b) b) ∧ (∀x y. R x y ⟷ (∃z. T x z ∧ T y z))"
  unfolding Quotient_def fun_eq_iff by (intro iffI conjI; elim conjE; metis)

lemma Quotient_by_correspondence:
  "⟦⋀a b. T a b ⟹ Abs a = b; ⋀b. T (Rep b) b; ⋀x y. R x y ⟹ ∃z. T x z ∧ T y z; ⋀x y z. ⟦T x z; T y z⟧ ⟹ R x y⟧ ⟹
    Quotient R Abs Rep T"
  unfolding Quotient_alt_def3 by blast

context
  fixes R Abs Rep T
  assumes quotient: "Quotient R Abs Rep T"
begin

lemma Quotient_abs_of_related: "T r a ⟹ a = Abs r"
  and Quotient_relates_rep: "T (Rep a) a"
  and Quotient_common_value: "R r s ⟷ (∃a. T r a ∧ T s a)"
  using quotient unfolding Quotient_alt_def3 by metis+

lemma Quotient_relates_abs: "R r r ⟹ T r (Abs r)"
  and Quotient_to_transfer: "⟦R c c; c' = Abs c⟧ ⟹ T c c'"
  and Quotient_abs_rep: "Abs (Rep a) = a"
  and Quotient_rep_reflp: "R (Rep a) (Rep a)"
  and Quotient_rel: "R r r ∧ R s s ∧ Abs r = Abs s ⟷ R r s"
  and Quotient_rel_rep: "R (Rep a) (Rep b) ⟷ a = b"
  and Quotient_rep_abs: "R r r ⟹ R (Rep (Abs r)) r"
  and Quotient_rel_abs: "R r s ⟹ Abs r = Abs s"
  unfolding Quotient_common_value by (metis Quotient_abs_of_related Quotient_relates_rep)+

lemma Quotient_rep_of_related: "⟦T r a; within_equality R⟧ ⟹ Rep a = r"
  unfolding within_equality_def Quotient_common_value by (metis Quotient_relates_rep)

lemma Quotient_right_unique: "right_unique T"
  and Quotient_right_total: "right_total T"
  and Quotient_rel_eq_transfer: "(T ===> T ===> (=)) R (=)"
  unfolding right_unique_def right_total_def rel_fun_def Quotient_common_value
  by (metis Quotient_abs_of_related Quotient_relates_rep)+

lemma Quotient_to_Domainp: "Domainp T = (λx. R x x)"
  by (simp add: fun_eq_iff Domainp_iff Quotient_common_value)

lemma Quotient_abs_induct: "(⋀y. R y y ⟹ P (Abs y)) ⟹ P x"
  and Quotient_total_abs_induct: "⟦reflp R; ⋀y. P (Abs y)⟧ ⟹ P x"
  by (metis Quotient_abs_rep Quotient_rep_reflp)+

lemma Quotient_left_total: "reflp R ⟹ left_total T"
  and Quotient_bi_total: "reflp R ⟹ bi_total T"
  and Quotient_id_abs_transfer: "reflp R ⟹ ((=) ===> T) (λx. x) Abs"
  unfolding reflp_def left_total_def bi_total_def rel_fun_def by (metis Quotient_relates_abs Quotient_relates_rep)+

lemma Quotient_total_abs_eq_iff: "reflp R ⟹ Abs x = Abs y ⟷ R x y"
  by (metis Quotient_rel reflpD)

end

lemma identity_quotient: "Quotient (=) id id (=)"
  by (auto simp: Quotient_alt_def3)

lemma Quotient_compose:
  assumes inner: "Quotient R1 Abs1 Rep1 T1" and outer: "Quotient R2 Abs2 Rep2 T2"
  shows "Quotient (T1 OO R2 OO conversep T1) (Abs2 ∘ Abs1) (Rep1 ∘ Rep2) (T1 OO T2)"
  by (rule Quotient_by_correspondence; simp add: OO_def Quotient_common_value [OF outer])
    (metis Quotient_abs_of_related Quotient_relates_rep inner outer)+

lemma pcr_Domainp: "Domainp B = P ⟹ Domainp (A OO B) = (λx. ∃y. A x y ∧ P y)"
  by (rule ext) blast

section ‹Subtypes›

lemma typedef_to_Quotient:
  "⟦type_definition Rep Abs S; T = (λx y. x = Rep y)⟧ ⟹ Quotient (eq_onp (λx. x ∈ S)) Abs Rep T"
  by (rule Quotient_by_correspondence; simp add: type_definition_def eq_onp_def) metis

lemma open_typedef_to_Quotient:
  "⟦type_definition Rep Abs (Collect P); T = (λx y. x = Rep y)⟧ ⟹ Quotient (eq_onp P) Abs Rep T"
  by (drule (1) typedef_to_Quotient) simp

lemma UNIV_typedef_to_Quotient: "⟦type_definition Rep Abs UNIV; T = (λx y. x = Rep y)⟧ ⟹ Quotient (=) Abs Rep T"
  by (drule (1) typedef_to_Quotient) (simp add: eq_onp_True)

lemma typedef_left_unique: "⟦type_definition Rep Abs A; T = (λx y. x = Rep y)⟧ ⟹ left_unique T"
  and typedef_bi_unique: "⟦type_definition Rep Abs A; T = (λx y. x = Rep y)⟧ ⟹ bi_unique T"
  and typedef_rep_transfer: "⟦type_definition Rep Abs A; T = (λx y. x = Rep y)⟧ ⟹ (T ===> (=)) (λx. x) Rep"
  by (simp_all add: left_unique_def bi_unique_def rel_fun_def type_definition.Rep_inject)

lemma eq_onp_to_Domainp: "Quotient (eq_onp P) Abs Rep T ⟹ Domainp T = P"
  by (simp add: Quotient_to_Domainp eq_onp_same_args)

section ‹The type of equivalence classes›

lemma equivalence_classes_exist: "part_equivp R ⟹ ∃c. c ∈ {c. ∃x. R x x ∧ c = Collect (R x)}"
  by (unfold part_equivp_def, drule conjunct1) blast

lemma Quotient_of_partial_classes:
  assumes equivalence: "part_equivp R" and classes: "type_definition Rep Abs {c. ∃x. R x x ∧ c = Collect (R x)}"
    and definitions: "class_of = (λx. Abs (Collect (R x)))" "member_of = (λa. SOME x. x ∈ Rep a)"
      "T = (λx y. R x x ∧ class_of x = y)"
  shows "Quotient R class_of member_of T"
proof -
  have related: "R x y ⟷ R x x ∧ R y y ∧ R x = R y" for x y
    using equivalence unfolding part_equivp_def by blast
  have members: "R x x ⟹ Rep (class_of x) = Collect (R x)" for x
    unfolding definitions by (rule type_definition.Abs_inverse [OF classes]) blast
  have same_class: "⟦R x x; R y y⟧ ⟹ class_of x = class_of y ⟷ R x = R y" for x y
    by (simp add: members set_eq_iff fun_eq_iff flip: type_definition.Rep_inject [OF classes])
  have "R (member_of a) (member_of a) ∧ class_of (member_of a) = a" for a
  proof -
    obtain x where x: "R x x" "Rep a = Collect (R x)" using type_definition.Rep [OF classes, of a] by blast
    then have "R x (member_of a)" by (simp add: definitions someI [of "R x" x])
    moreover have "class_of x = a" using x members type_definition.Rep_inject [OF classes] by metis
    ultimately show ?thesis using related [of x "member_of a"] same_class [of x "member_of a"] by metis
  qed
  then show ?thesis unfolding Quotient_def using definitions(3) related same_class by metis
qed

lemma Quotient_of_classes:
  "⟦equivp R; type_definition Rep Abs {c. ∃x. R x x ∧ c = Collect (R x)}; class_of = (λx. Abs (Collect (R x)));
    member_of = (λa. SOME x. x ∈ Rep a); T = (λx y. class_of x = y)⟧ ⟹ Quotient R class_of member_of T"
  by (rule Quotient_of_partial_classes [OF equivp_implies_part_equivp], assumption+) (simp add: equivp_reflp)

section ‹Quotients within other types›

lemma fun_quotient [quot_map]:
  assumes arguments: "Quotient R1 abs1 rep1 T1" and results: "Quotient R2 abs2 rep2 T2"
  shows "Quotient (R1 ===> R2) (rep1 ---> abs2) (abs1 ---> rep2) (T1 ===> T2)"
proof (rule Quotient_by_correspondence)
  note laws = assms [THEN Quotient_abs_of_related] assms [THEN Quotient_relates_rep]
  note unfolded = rel_fun_def fun_eq_iff map_fun_apply assms [THEN Quotient_common_value]
  show "(T1 ===> T2) f g ⟹ (rep1 ---> abs2) f = g" for f g
    unfolding unfolded by (metis laws)
  show "(T1 ===> T2) ((abs1 ---> rep2) g) g" for g
    unfolding unfolded by (metis laws)
  show "⟦(T1 ===> T2) f h; (T1 ===> T2) g h⟧ ⟹ (R1 ===> R2) f g" for f g h
    unfolding unfolded by blast
  show "(R1 ===> R2) f g ⟹ ∃h. (T1 ===> T2) f h ∧ (T1 ===> T2) g h" for f g
    by (rule exI [of _ "(rep1 ---> abs2) f"], unfold unfolded) (metis laws)
qed

lemma Quotient_prod [quot_map]:
  "⟦Quotient R1 Abs1 Rep1 T1; Quotient R2 Abs2 Rep2 T2⟧ ⟹
    Quotient (rel_prod R1 R2) (map_prod Abs1 Abs2) (map_prod Rep1 Rep2) (rel_prod T1 T2)"
  unfolding Quotient_alt_def3 by (simp, blast)

lemma Quotient_sum [quot_map]:
  "⟦Quotient R1 Abs1 Rep1 T1; Quotient R2 Abs2 Rep2 T2⟧ ⟹
    Quotient (rel_sum R1 R2) (map_sum Abs1 Abs2) (map_sum Rep1 Rep2) (rel_sum T1 T2)"
  by (simp add: Quotient_alt_def3 split_sum_all split_sum_ex)

lemma Quotient_option [quot_map]:
  "Quotient R Abs Rep T ⟹ Quotient (rel_option R) (map_option Abs) (map_option Rep) (rel_option T)"
  by (simp add: Quotient_alt_def3 split_option_all split_option_ex)

lemma Quotient_list [quot_map]:
  assumes "Quotient R Abs Rep T"
  shows "Quotient (list_all2 R) (map Abs) (map Rep) (list_all2 T)"
proof (rule Quotient_by_correspondence)
  note laws = Quotient_abs_of_related [OF assms] Quotient_relates_rep [OF assms]
  show "list_all2 T xs ys ⟹ map Abs xs = ys" for xs ys
    by (erule list_all2_induct) (auto dest: laws(1))
  show "list_all2 T (map Rep ys) ys" for ys
    by (induct ys) (simp_all add: laws(2))
  show "list_all2 R xs ys ⟹ ∃zs. list_all2 T xs zs ∧ list_all2 T ys zs" for xs ys
    by (erule list_all2_induct) (auto simp: Quotient_common_value [OF assms])
  show "⟦list_all2 T xs zs; list_all2 T ys zs⟧ ⟹ list_all2 R xs ys" for xs ys zs
    unfolding list_all2_conv_all_nth Quotient_common_value [OF assms] by metis
qed

lemma Quotient_set [quot_map]:
  assumes "Quotient R Abs Rep T"
  shows "Quotient (rel_set R) (image Abs) (image Rep) (rel_set T)"
proof (rule Quotient_by_correspondence)
  note laws = Quotient_abs_of_related [OF assms] Quotient_relates_rep [OF assms]
  note unfolded = rel_set_def Quotient_common_value [OF assms] set_eq_iff image_iff Ball_def Bex_def
  show "rel_set T X Y ⟹ Abs ` X = Y" for X Y
    unfolding unfolded by (metis laws)
  show "rel_set T (Rep ` Y) Y" for Y
    unfolding unfolded by (metis laws)
  show "rel_set R X Y ⟹ ∃Z. rel_set T X Z ∧ rel_set T Y Z" for X Y
    by (rule exI [of _ "Abs ` X"], unfold unfolded, intro conjI; metis laws)
  show "⟦rel_set T X Z; rel_set T Y Z⟧ ⟹ rel_set R X Y" for X Y Z
    unfolding unfolded by metis
qed

section ‹When a definition has nothing to respect›

lemma reflexive_liftings [reflexivity_rule]:
  "reflp (=)"
  "⟦within_equality A; reflp B⟧ ⟹ reflp (A ===> B)"
  "⟦reflp A; reflp B⟧ ⟹ reflp (rel_prod A B)"
  "⟦reflp A; reflp B⟧ ⟹ reflp (rel_sum A B)"
  "reflp A ⟹ reflp (rel_option A)"
  "reflp A ⟹ reflp (list_all2 A)"
  "reflp A ⟹ reflp (rel_set A)"
  by (auto simp: reflp_def within_equality_def rel_fun_def rel_set_def split_sum_all split_option_all list_all2_same)

lemma reflexive_composition [reflexivity_rule]: "⟦left_total T; reflp A⟧ ⟹ reflp (T OO A OO conversep T)"
  unfolding left_total_def reflp_def by blast

lemma liftings_within_equality [reflexivity_rule]:
  "within_equality (=)"
  "within_equality (eq_onp P)"
  "⟦reflp A; within_equality B⟧ ⟹ within_equality (A ===> B)"
  "⟦within_equality A; within_equality B⟧ ⟹ within_equality (rel_prod A B)"
  "⟦within_equality A; within_equality B⟧ ⟹ within_equality (rel_sum A B)"
  "within_equality A ⟹ within_equality (rel_option A)"
  "within_equality A ⟹ within_equality (list_all2 A)"
  "within_equality A ⟹ within_equality (rel_set A)"
  "⟦left_unique T; within_equality A⟧ ⟹ within_equality (T OO A OO conversep T)"
  unfolding within_equality_def
  by (auto simp: reflp_def eq_onp_def rel_fun_def rel_set_def left_unique_def list_all2_conv_all_nth
      intro!: nth_equalityI elim!: sum.rel_cases option.rel_cases)

section ‹The obligation of a definition, as it is shown›

lemma rel_fun_eq_eq_onp: "((=) ===> eq_onp P) = eq_onp (λf. ∀x. P (f x))"
  and rel_fun_eq_onp_rel: "(eq_onp P ===> S) = (λf g. ∀x. P x ⟶ S (f x) (g x))"
  by (auto simp: fun_eq_iff rel_fun_def eq_onp_def)

lemmas rel_fun_spelled_out = rel_fun_eq_eq_onp rel_fun_eq_onp_rel rel_fun_eq rel_fun_eq_rel rel_fun_def

lemma prod.rel_eq_onp [relator_eq_onp]: "rel_prod (eq_onp P) (eq_onp Q) = eq_onp (pred_prod P Q)"
  and sum.rel_eq_onp [relator_eq_onp]: "rel_sum (eq_onp P) (eq_onp Q) = eq_onp (pred_sum P Q)"
  and option.rel_eq_onp [relator_eq_onp]: "rel_option (eq_onp P) = eq_onp (pred_option P)"
  and rel_set_eq_onp [relator_eq_onp]: "rel_set (eq_onp P) = eq_onp (λA. Ball A P)"
  by (auto simp: fun_eq_iff eq_onp_def rel_set_def split_sum_all split_option_all)

lemma list.rel_eq_onp [relator_eq_onp]: "list_all2 (eq_onp P) = eq_onp (list_all P)"
  by (intro ext, rename_tac xs ys, induct_tac xs ys rule: list_induct2') (auto simp: eq_onp_def)

lemma one_sided_eq_onp [relator_eq_onp]:
  "rel_prod (eq_onp P) (=) = eq_onp (pred_prod P (λ_. True))"
  "rel_prod (=) (eq_onp P) = eq_onp (pred_prod (λ_. True) P)"
  "rel_sum (eq_onp P) (=) = eq_onp (pred_sum P (λ_. True))"
  "rel_sum (=) (eq_onp P) = eq_onp (pred_sum (λ_. True) P)"
  by (simp_all only: eq_onp_True flip: prod.rel_eq_onp sum.rel_eq_onp)

lemmas lifted_morphism_simps = id_apply map_fun_apply comp_apply

end

hide_const (open) within_equality

yielding_names Quotient

end
