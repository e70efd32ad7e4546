theory Complete_Lattices
  imports Set_Comprehension
begin

section ‹Complete lattices›

text ‹Every set has a greatest lower bound, ‹⨅A›, and a least upper bound, ‹⨆A›.›

notation Inf ("⨅ _" [900] 900) and Sup ("⨆ _" [900] 900)

lemma (in Inf) INF_cong: "⟦A = B; ⋀x. x ∈ B ⟹ C x = D x⟧ ⟹ ⨅(C ` A) = ⨅(D ` B)"
  by (rule arg_cong [where f = Inf], erule image_cong) blast

lemma (in Sup) SUP_cong: "⟦A = B; ⋀x. x ∈ B ⟹ C x = D x⟧ ⟹ ⨆(C ` A) = ⨆(D ` B)"
  by (rule arg_cong [where f = Sup], erule image_cong) blast

class complete_lattice = lattice + Inf + Sup + bot + top +
  assumes Inf_lower: "x ∈ A ⟹ ⨅A ≤ x"
    and Inf_greatest: "(⋀x. x ∈ A ⟹ z ≤ x) ⟹ z ≤ ⨅A"
    and Sup_upper: "x ∈ A ⟹ x ≤ ⨆A"
    and Sup_least: "(⋀x. x ∈ A ⟹ x ≤ z) ⟹ ⨆A ≤ z"
    and Inf_empty [simp]: "⨅{} = top"
    and Sup_empty [simp]: "⨆{} = bot"
begin

lemma Inf_lower2: "⟦u ∈ A; u ≤ v⟧ ⟹ ⨅A ≤ v"
  and Sup_upper2: "⟦u ∈ A; v ≤ u⟧ ⟹ v ≤ ⨆A"
  by (metis Inf_lower Sup_upper order_trans)+

lemma le_Inf_iff: "b ≤ ⨅A ⟷ (∀a∈A. b ≤ a)"
  and Sup_le_iff: "⨆A ≤ b ⟷ (∀a∈A. a ≤ b)"
  unfolding Ball_def by (metis Inf_lower Inf_greatest order_trans, metis Sup_upper Sup_least order_trans)

subclass bounded_lattice
  by standard (simp_all only: le_Inf_iff Sup_le_iff ball_empty flip: Inf_empty Sup_empty)

lemma le_INF_iff: "u ≤ ⨅(f ` A) ⟷ (∀i∈A. u ≤ f i)"
  and SUP_le_iff: "⨆(f ` A) ≤ u ⟷ (∀i∈A. f i ≤ u)"
  and INF_lower: "i ∈ A ⟹ ⨅(f ` A) ≤ f i"
  and SUP_upper: "i ∈ A ⟹ f i ≤ ⨆(f ` A)"
  and INF_greatest: "(⋀i. i ∈ A ⟹ u ≤ f i) ⟹ u ≤ ⨅(f ` A)"
  and SUP_least: "(⋀i. i ∈ A ⟹ f i ≤ u) ⟹ ⨆(f ` A) ≤ u"
  by (simp_all add: le_Inf_iff Sup_le_iff Inf_lower Sup_upper)

lemma INF_lower2: "⟦i ∈ A; f i ≤ u⟧ ⟹ ⨅(f ` A) ≤ u"
  and SUP_upper2: "⟦i ∈ A; u ≤ f i⟧ ⟹ u ≤ ⨆(f ` A)"
  by (erule (1) Inf_lower2 [OF imageI] Sup_upper2 [OF imageI])+

lemma Inf_eqI: "⟦⋀i. i ∈ A ⟹ x ≤ i; ⋀y. (⋀i. i ∈ A ⟹ y ≤ i) ⟹ y ≤ x⟧ ⟹ ⨅A = x"
  and Sup_eqI: "⟦⋀y. y ∈ A ⟹ y ≤ x; ⋀y. (⋀z. z ∈ A ⟹ z ≤ y) ⟹ x ≤ y⟧ ⟹ ⨆A = x"
  and INF_eqI: "⟦⋀i. i ∈ I ⟹ x ≤ f i; ⋀y. (⋀i. i ∈ I ⟹ y ≤ f i) ⟹ y ≤ x⟧ ⟹ ⨅(f ` I) = x"
  and SUP_eqI: "⟦⋀i. i ∈ I ⟹ f i ≤ x; ⋀y. (⋀i. i ∈ I ⟹ f i ≤ y) ⟹ x ≤ y⟧ ⟹ ⨆(f ` I) = x"
  by (rule order_antisym; simp add: le_Inf_iff Sup_le_iff Inf_lower Sup_upper)+

text ‹An equation between bounds holds if both sides have the same elements below them, or above them.›

lemma Inf_insert [simp]: "⨅(insert a A) = a ⊓ ⨅A"
  and Inf_union_distrib: "⨅(A ∪ B) = ⨅A ⊓ ⨅B"
  and INF_union: "⨅(M ` (I ∪ J)) = ⨅(M ` I) ⊓ ⨅(M ` J)"
  and INF_inf_distrib: "⨅(f ` I) ⊓ ⨅(g ` I) = ⨅((λa. f a ⊓ g a) ` I)"
  and INF_commute: "⨅((λi. ⨅(h i ` K)) ` I) = ⨅((λj. ⨅((λi. h i j) ` I)) ` K)"
  and INF_absorb: "k ∈ I ⟹ f k ⊓ ⨅(f ` I) = ⨅(f ` I)"
  and INF_const [simp]: "I ≠ {} ⟹ ⨅((λi. c) ` I) = c"
  and INF_top [simp]: "⨅((λi. top) ` I) = top"
  by (rule order.eq_by_lower_bounds; auto simp: le_Inf_iff)+

lemma Sup_insert [simp]: "⨆(insert a A) = a ⊔ ⨆A"
  and Sup_union_distrib: "⨆(A ∪ B) = ⨆A ⊔ ⨆B"
  and SUP_union: "⨆(M ` (I ∪ J)) = ⨆(M ` I) ⊔ ⨆(M ` J)"
  and SUP_sup_distrib: "⨆(f ` I) ⊔ ⨆(g ` I) = ⨆((λa. f a ⊔ g a) ` I)"
  and SUP_commute: "⨆((λi. ⨆(h i ` K)) ` I) = ⨆((λj. ⨆((λi. h i j) ` I)) ` K)"
  and SUP_absorb: "k ∈ I ⟹ f k ⊔ ⨆(f ` I) = ⨆(f ` I)"
  and SUP_const [simp]: "I ≠ {} ⟹ ⨆((λi. c) ` I) = c"
  and SUP_bot [simp]: "⨆((λi. bot) ` I) = bot"
  by (rule dual_order.eq_by_lower_bounds; auto simp: Sup_le_iff)+

lemma Inf_UNIV [simp]: "⨅UNIV = bot"
  and Sup_UNIV [simp]: "⨆UNIV = top"
  by (simp_all add: Inf_lower Sup_upper le_bot top_le)

lemma INF_insert: "⨅(f ` insert a A) = f a ⊓ ⨅(f ` A)"
  and SUP_insert: "⨆(f ` insert a A) = f a ⊔ ⨆(f ` A)"
  and INF_empty: "⨅(f ` {}) = top"
  and SUP_empty: "⨆(f ` {}) = bot"
  and INF_constant: "⨅((λy. c) ` A) = (if A = {} then top else c)"
  and SUP_constant: "⨆((λy. c) ` A) = (if A = {} then bot else c)"
  by simp_all

lemma INF_eq_const: "⟦I ≠ {}; ⋀i. i ∈ I ⟹ f i = x⟧ ⟹ ⨅(f ` I) = x"
  and SUP_eq_const: "⟦I ≠ {}; ⋀i. i ∈ I ⟹ f i = x⟧ ⟹ ⨆(f ` I) = x"
  by (simp_all cong: image_cong)

lemma Inf_top_conv [simp]: "⨅A = top ⟷ (∀x∈A. x = top)" "top = ⨅A ⟷ (∀x∈A. x = top)"
  and Sup_bot_conv [simp]: "⨆A = bot ⟷ (∀x∈A. x = bot)" "bot = ⨆A ⟷ (∀x∈A. x = bot)"
  using le_Inf_iff [of top A] Sup_le_iff [of A bot] unfolding top_unique bot_unique by metis+

lemma INF_top_conv: "⨅(B ` A) = top ⟷ (∀x∈A. B x = top)" "top = ⨅(B ` A) ⟷ (∀x∈A. B x = top)"
  and SUP_bot_conv: "⨆(B ` A) = bot ⟷ (∀x∈A. B x = bot)" "bot = ⨆(B ` A) ⟷ (∀x∈A. B x = bot)"
  by simp_all

lemma Inf_superset_mono: "B ⊆ A ⟹ ⨅A ≤ ⨅B"
  and Sup_subset_mono: "A ⊆ B ⟹ ⨆A ≤ ⨆B"
  and Inf_mono: "(⋀b. b ∈ B ⟹ ∃a∈A. a ≤ b) ⟹ ⨅A ≤ ⨅B"
  and Sup_mono: "(⋀a. a ∈ A ⟹ ∃b∈B. a ≤ b) ⟹ ⨆A ≤ ⨆B"
  and Inf_less_eq: "⟦⋀v. v ∈ A ⟹ v ≤ u; A ≠ {}⟧ ⟹ ⨅A ≤ u"
  and less_eq_Sup: "⟦⋀v. v ∈ A ⟹ u ≤ v; A ≠ {}⟧ ⟹ u ≤ ⨆A"
  unfolding le_Inf_iff Sup_le_iff by (blast intro: Inf_lower2 Sup_upper2)+

lemma INF_mono: "(⋀m. m ∈ B ⟹ ∃n∈A. f n ≤ g m) ⟹ ⨅(f ` A) ≤ ⨅(g ` B)"
  and SUP_mono: "(⋀n. n ∈ A ⟹ ∃m∈B. f n ≤ g m) ⟹ ⨆(f ` A) ≤ ⨆(g ` B)"
  by (rule Inf_mono Sup_mono, force)+

lemma INF_superset_mono: "⟦B ⊆ A; ⋀x. x ∈ B ⟹ f x ≤ g x⟧ ⟹ ⨅(f ` A) ≤ ⨅(g ` B)"
  and SUP_subset_mono: "⟦A ⊆ B; ⋀x. x ∈ A ⟹ f x ≤ g x⟧ ⟹ ⨆(f ` A) ≤ ⨆(g ` B)"
  and INF_mono': "(⋀x. f x ≤ g x) ⟹ ⨅(f ` A) ≤ ⨅(g ` A)"
  and SUP_mono': "(⋀x. f x ≤ g x) ⟹ ⨆(f ` A) ≤ ⨆(g ` A)"
  by (rule INF_mono SUP_mono, blast)+

lemma Inf_le_Sup: "A ≠ {} ⟹ ⨅A ≤ ⨆A"
  by (erule less_eq_Sup [OF Inf_lower, rotated])

lemma Inf_eq_Sup: "⨅A = ⨆{b. ∀a∈A. b ≤ a}"
  and Sup_eq_Inf: "⨆A = ⨅{b. ∀a∈A. a ≤ b}"
  by (simp_all add: order_eq_iff Sup_upper Inf_lower Sup_least Inf_greatest flip: le_Inf_iff Sup_le_iff)

end

section ‹Distributive complete lattices›

text ‹A meet of joins is the join of the meets that take one member from each.›

class complete_distrib_lattice = complete_lattice +
  assumes Inf_Sup_le: "⨅(Sup ` A) ≤ ⨆(Inf ` {f ` A | f. ∀Y∈A. f Y ∈ Y})"
begin

lemma Inf_Sup_leI: "(⋀f. ∀Y∈A. f Y ∈ Y ⟹ ⨅(f ` A) ≤ z) ⟹ ⨅(Sup ` A) ≤ z"
  by (rule order_trans [OF Inf_Sup_le], rule SUP_least) blast

lemma inf_Sup: "a ⊓ ⨆B = ⨆((λb. a ⊓ b) ` B)"
proof (rule order_antisym)
  have "⨅(Sup ` {{a}, B}) ≤ ⨆((λb. a ⊓ b) ` B)"
    by (rule Inf_Sup_leI) (simp add: Sup_upper)
  then show "a ⊓ ⨆B ≤ ⨆((λb. a ⊓ b) ` B)" by simp
qed (rule SUP_least, simp add: Sup_upper le_infI2)

lemma sup_Inf: "a ⊔ ⨅B = ⨅((λb. a ⊔ b) ` B)"
proof (rule order_antisym)
  have "⨅(Sup ` (λb. {a, b}) ` B) ≤ a ⊔ ⨅B"
  proof (rule Inf_Sup_leI)
    fix f assume "∀Y∈(λb. {a, b}) ` B. f Y ∈ Y"
    then have "a ∈ f ` (λb. {a, b}) ` B ∨ B ⊆ f ` (λb. {a, b}) ` B"
      by (simp add: image_iff subset_eq) metis
    then show "⨅(f ` (λb. {a, b}) ` B) ≤ a ⊔ ⨅B"
      by (metis Inf_lower Inf_superset_mono le_supI1 le_supI2)
  qed
  then show "⨅((λb. a ⊔ b) ` B) ≤ a ⊔ ⨅B" by (simp add: image_image)
qed (rule INF_greatest, simp add: Inf_lower le_supI2)

lemma inf_SUP: "a ⊓ ⨆(f ` B) = ⨆((λb. a ⊓ f b) ` B)"
  and sup_INF: "a ⊔ ⨅(f ` B) = ⨅((λb. a ⊔ f b) ` B)"
  by (simp_all only: inf_Sup sup_Inf image_image)

lemma Sup_inf: "⨆B ⊓ a = ⨆((λb. b ⊓ a) ` B)"
  and Inf_sup: "⨅B ⊔ a = ⨅((λb. b ⊔ a) ` B)"
  by (simp_all only: inf_commute [of _ a] sup_commute [of _ a] inf_Sup sup_Inf)

subclass distrib_lattice
proof
  show "x ⊔ y ⊓ z = (x ⊔ y) ⊓ (x ⊔ z)" for x y z :: 'a using sup_Inf [of x "{y, z}"] by simp
qed

end

class complete_boolean_algebra = boolean_algebra + complete_distrib_lattice
begin

lemma uminus_Sup: "- ⨆A = ⨅(uminus ` A)"
  by (rule order.eq_by_lower_bounds, simp add: le_INF_iff) (metis Sup_le_iff compl_le_swap1)

lemma uminus_Inf: "- ⨅A = ⨆(uminus ` A)"
  by (rule compl_eq_compl_iff [THEN iffD1]) (simp add: uminus_Sup image_image)

lemma uminus_SUP: "- ⨆(B ` A) = ⨅((λx. - B x) ` A)"
  and uminus_INF: "- ⨅(B ` A) = ⨆((λx. - B x) ` A)"
  by (simp_all only: uminus_Sup uminus_Inf image_image)

end

class complete_linorder = linorder + complete_lattice
begin

lemma Inf_less_iff: "⨅S < a ⟷ (∃x∈S. x < a)"
  and less_Sup_iff: "a < ⨆S ⟷ (∃x∈S. a < x)"
  by (simp_all add: le_Inf_iff Sup_le_iff flip: not_le)

end

section ‹Truth values, sets and functions›

instantiation bool :: complete_boolean_algebra
begin

definition Inf_bool_def [simp]: "⨅A ⟷ False ∉ A"
definition Sup_bool_def [simp]: "⨆A ⟷ True ∈ A"

instance
proof
  show "⨅(Sup ` A) ≤ ⨆(Inf ` {f ` A | f. ∀Y∈A. f Y ∈ Y})" for A :: "bool set set"
    by (simp add: image_iff, intro impI exI [of _ "(λ_. True) ` A"] conjI exI [of _ "λ_. True"]) auto
  show "x ∈ A ⟹ ⨅A ≤ x" "x ∈ A ⟹ x ≤ ⨆A" for x :: bool and A
    by (cases x; simp)+
qed auto

end

lemma not_False_in_image_Ball [simp]: "False ∉ P ` A ⟷ Ball A P"
  and True_in_image_Bex [simp]: "True ∈ P ` A ⟷ Bex A P"
  by (simp_all add: image_iff)

instance set :: (type) complete_boolean_algebra
proof
  show "⋂(Union ` A) ⊆ ⋃(Inter ` {f ` A | f. ∀Y∈A. f Y ∈ Y})" for A :: "'a set set set"
  proof
    fix x assume "x ∈ ⋂(Union ` A)"
    then have "∀Y. ∃S. Y ∈ A ⟶ S ∈ Y ∧ x ∈ S" by blast
    then obtain f where "∀Y. Y ∈ A ⟶ f Y ∈ Y ∧ x ∈ f Y" by (rule choice [THEN exE])
    then show "x ∈ ⋃(Inter ` {f ` A | f. ∀Y∈A. f Y ∈ Y})" by (intro UN_I [of "f ` A"]) blast+
  qed
qed blast+

instantiation "fun" :: (type, Inf) Inf
begin
definition Inf_fun_def: "⨅A = (λx. ⨅((λf. f x) ` A))"
instance ..
end

instantiation "fun" :: (type, Sup) Sup
begin
definition Sup_fun_def: "⨆A = (λx. ⨆((λf. f x) ` A))"
instance ..
end

lemma Inf_apply [simp]: "(⨅A) x = ⨅((λf. f x) ` A)"
  and INF_apply [simp]: "(⨅(f ` I)) x = ⨅((λy. f y x) ` I)"
  by (simp_all only: Inf_fun_def image_image)

lemma Sup_apply [simp]: "(⨆A) x = ⨆((λf. f x) ` A)"
  and SUP_apply [simp]: "(⨆(f ` I)) x = ⨆((λy. f y x) ` I)"
  by (simp_all only: Sup_fun_def image_image)

instance "fun" :: (type, complete_lattice) complete_lattice
  by standard (simp_all add: le_fun_def fun_eq_iff le_Inf_iff Sup_le_iff Inf_lower Sup_upper)

instance "fun" :: (type, complete_distrib_lattice) complete_distrib_lattice
proof (standard, rule le_funI)
  fix A :: "('a ⇒ 'b) set set" and x
  let ?at = "image (λg :: 'a ⇒ 'b. g x)" and ?choices = "{f ` A | f. ∀Y∈A. f Y ∈ Y}"
  have "⨅(Sup ` ?at ` A) ≤ (⨆(Inf ` ?choices)) x"
  proof (rule Inf_Sup_leI)
    fix h assume "∀Y∈?at ` A. h Y ∈ Y"
    then have "∀Y. ∃g. Y ∈ A ⟶ g ∈ Y ∧ h (?at Y) = g x" by blast
    then obtain f where f: "∀Y. Y ∈ A ⟶ f Y ∈ Y ∧ h (?at Y) = f Y x" by (rule choice [THEN exE])
    then have "⨅(h ` ?at ` A) = (⨅(f ` A)) x" by (simp add: image_image cong: image_cong)
    also have "… ≤ (⨆(Inf ` ?choices)) x" by (rule le_funD, rule SUP_upper) (use f in blast)
    finally show "⨅(h ` ?at ` A) ≤ (⨆(Inf ` ?choices)) x" .
  qed
  then show "(⨅(Sup ` A)) x ≤ (⨆(Inf ` ?choices)) x" by (simp add: image_image)
qed

instance "fun" :: (type, complete_boolean_algebra) complete_boolean_algebra ..

lemma Inf_set_def: "⨅A = {x. ⨅((λB. x ∈ B) ` A)}"
  and Sup_set_def: "⨆A = {x. ⨆((λB. x ∈ B) ` A)}"
  by auto

section ‹Notation›

text ‹The symbols of lattices are left free for other uses. ‹unbundle lattice_syntax› brings them in.›

bundle lattice_syntax
begin
notation bot ("⊥") and top ("⊤") and inf (infixl "⊓" 70) and sup (infixl "⊔" 65)
  and Inf ("⨅ _" [900] 900) and Sup ("⨆ _" [900] 900)
end

bundle no_lattice_syntax
begin
no_notation bot ("⊥") and top ("⊤") and inf (infixl "⊓" 70) and sup (infixl "⊔" 65)
  and Inf ("⨅ _" [900] 900) and Sup ("⨆ _" [900] 900)
end

unbundle no_lattice_syntax

yielding_names Inf Sup

end
