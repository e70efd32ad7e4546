theory Boolean_Algebras
  imports Lattices
begin

section ‹Boolean algebras›

class boolean_algebra = distrib_lattice + bounded_lattice + minus + uminus +
  assumes inf_compl_bot [simp]: "x ⊓ - x = bot"
    and sup_compl_top [simp]: "x ⊔ - x = top"
    and diff_eq: "x - y = x ⊓ - y"
begin

lemma compl_inf_bot [simp]: "- x ⊓ x = bot"
  and compl_sup_top [simp]: "- x ⊔ x = top"
  by (simp_all add: inf_commute [of "- x"] sup_commute [of "- x"])

text ‹A term changes sides as its complement. The other laws follow from these two.›

lemma shunt1: "x ⊓ y ≤ z ⟷ x ≤ - y ⊔ z"
proof
  assume "x ⊓ y ≤ z"
  then have "- y ⊔ x ⊓ y ≤ - y ⊔ z" by (rule sup_mono [OF order_refl])
  then show "x ≤ - y ⊔ z" by (simp add: sup_inf_distrib1)
next
  assume "x ≤ - y ⊔ z"
  then have "x ⊓ y ≤ (- y ⊔ z) ⊓ y" by (rule inf_mono [OF _ order_refl])
  then show "x ⊓ y ≤ z" by (simp add: inf_sup_distrib2)
qed

lemma double_compl [simp]: "- (- x) = x"
proof (rule order_antisym)
  show "x ≤ - (- x)" using shunt1 [of x "- x" bot] by simp
  have "- (- x) ⊓ (x ⊔ - x) ≤ x" unfolding inf_sup_distrib1 by simp
  then show "- (- x) ≤ x" by simp
qed

lemma shunt2: "x ⊓ - y ≤ z ⟷ x ≤ y ⊔ z"
  by (simp add: shunt1)

lemma inf_shunt: "x ⊓ y = bot ⟷ x ≤ - y"
  using shunt1 [of x y bot] by (simp add: bot_unique)

lemma sup_shunt: "x ⊔ y = top ⟷ - x ≤ y"
  using shunt2 [of top x y] by (simp add: top_unique)

lemma sup_neg_inf: "p ≤ q ⊔ r ⟷ p ⊓ - q ≤ r"
  by (simp only: shunt2)

lemma compl_le_compl_iff [simp]: "- x ≤ - y ⟷ y ≤ x"
  using inf_shunt [of "- x" y] inf_shunt [of y "- x"] by (simp add: inf_commute)

lemma compl_eq_compl_iff [simp]: "- x = - y ⟷ x = y"
  by (metis double_compl)

lemma compl_less_compl_iff [simp]: "- x < - y ⟷ y < x"
  and compl_mono: "x ≤ y ⟹ - y ≤ - x"
  by (simp_all add: less_le_not_le)

lemma compl_le_swap1: "y ≤ - x ⟹ x ≤ - y"
  and compl_le_swap2: "- y ≤ x ⟹ - x ≤ y"
  and compl_less_swap1: "y < - x ⟹ x < - y"
  and compl_less_swap2: "- y < x ⟹ - x < y"
  by (metis double_compl compl_le_compl_iff compl_less_compl_iff)+

lemma compl_unique: "⟦x ⊓ y = bot; x ⊔ y = top⟧ ⟹ - x = y"
  unfolding inf_shunt sup_shunt by (erule order_antisym, erule compl_le_swap1)

lemma compl_bot_eq [simp]: "- bot = top"
  and compl_top_eq [simp]: "- top = bot"
  by (simp_all add: compl_unique)

lemma compl_sup [simp]: "- (x ⊔ y) = - x ⊓ - y"
  by (rule order_antisym, simp, rule compl_le_swap1, simp add: compl_le_swap1)

lemma compl_inf [simp]: "- (x ⊓ y) = - x ⊔ - y"
  by (rule compl_eq_compl_iff [THEN iffD1]) simp

lemma sup_compl_top_left1 [simp]: "- x ⊔ (x ⊔ y) = top"
  and sup_compl_top_left2 [simp]: "x ⊔ (- x ⊔ y) = top"
  and inf_compl_bot_left1 [simp]: "- x ⊓ (x ⊓ y) = bot"
  and inf_compl_bot_left2 [simp]: "x ⊓ (- x ⊓ y) = bot"
  and inf_compl_bot_right [simp]: "x ⊓ (y ⊓ - x) = bot"
  and diff_shunt_var [simp]: "x - y = bot ⟷ x ≤ y"
  by (simp_all add: sup_shunt inf_shunt diff_eq)

lemma diff_shunt: "bot = x - y ⟷ x ≤ y"
  by (metis diff_shunt_var)

end

section ‹Truth values›

text ‹‹False› is below ‹True›.›

instantiation bool :: "{boolean_algebra, linorder}"
begin

definition bot_bool_def [simp]: "bot ⟷ False"
definition top_bool_def [simp]: "top ⟷ True"
definition inf_bool_def [simp]: "P ⊓ Q ⟷ P ∧ Q"
definition sup_bool_def [simp]: "P ⊔ Q ⟷ P ∨ Q"
definition bool_Compl_def [simp]: "uminus = Not"
definition bool_diff_def [simp]: "A - B ⟷ A ∧ ¬ B"

instance
  by standard auto

end

lemma le_boolI: "(P ⟹ Q) ⟹ P ≤ Q"
  and le_boolI': "P ⟶ Q ⟹ P ≤ Q"
  and le_boolE: "⟦P ≤ Q; P; Q ⟹ R⟧ ⟹ R"
  and le_boolD: "P ≤ Q ⟹ P ⟶ Q"
  and bot_boolE: "bot ⟹ P"
  and top_boolI: top
  and sup_boolI1: "P ⟹ P ⊔ Q"
  and sup_boolI2: "Q ⟹ P ⊔ Q"
  and sup_boolE: "⟦P ⊔ Q; P ⟹ R; Q ⟹ R⟧ ⟹ R"
  by auto

section ‹Functions›

text ‹Every operation works point by point.›

instantiation "fun" :: (type, bot) bot
begin
definition bot_fun_def: "bot = (λx. bot)"
instance ..
end

instantiation "fun" :: (type, top) top
begin
definition top_fun_def: "top = (λx. top)"
instance ..
end

instantiation "fun" :: (type, uminus) uminus
begin
definition fun_Compl_def: "- A = (λx. - A x)"
instance ..
end

instantiation "fun" :: (type, minus) minus
begin
definition fun_diff_def: "A - B = (λx. A x - B x)"
instance ..
end

instance "fun" :: (type, preorder) preorder
  by standard (unfold less_fun_def le_fun_def, (blast intro: order_trans)+)

instance "fun" :: (type, order) order
  by standard (unfold le_fun_def, blast intro: order_antisym)

instantiation "fun" :: (type, semilattice_inf) semilattice_inf
begin
definition inf_fun_def: "f ⊓ g = (λx. f x ⊓ g x)"
instance by standard (simp_all add: le_fun_def inf_fun_def)
end

instantiation "fun" :: (type, semilattice_sup) semilattice_sup
begin
definition sup_fun_def: "f ⊔ g = (λx. f x ⊔ g x)"
instance by standard (simp_all add: le_fun_def sup_fun_def)
end

lemma bot_apply [simp]: "bot x = bot"
  by (simp only: bot_fun_def)

lemma top_apply [simp]: "top x = top"
  by (simp only: top_fun_def)

lemma inf_apply [simp]: "(f ⊓ g) x = f x ⊓ g x"
  by (simp only: inf_fun_def)

lemma sup_apply [simp]: "(f ⊔ g) x = f x ⊔ g x"
  by (simp only: sup_fun_def)

lemma uminus_apply [simp]: "(- A) x = - A x"
  by (simp only: fun_Compl_def)

lemma minus_apply [simp]: "(A - B) x = A x - B x"
  by (simp only: fun_diff_def)

instance "fun" :: (type, order_bot) order_bot
  by standard (simp add: le_fun_def)

instance "fun" :: (type, order_top) order_top
  by standard (simp add: le_fun_def)

instance "fun" :: (type, lattice) lattice ..

instance "fun" :: (type, distrib_lattice) distrib_lattice
  by standard (simp add: fun_eq_iff sup_inf_distrib1)

instance "fun" :: (type, bounded_lattice) bounded_lattice ..

instance "fun" :: (type, boolean_algebra) boolean_algebra
  by standard (simp_all add: fun_eq_iff diff_eq)

lemma le_funI: "(⋀x. f x ≤ g x) ⟹ f ≤ g"
  and le_funE: "⟦f ≤ g; f x ≤ g x ⟹ P⟧ ⟹ P"
  and le_funD: "f ≤ g ⟹ f x ≤ g x"
  for f :: "'a ⇒ 'b::ord" by (simp_all add: le_fun_def)

section ‹Predicates of one and of two arguments›

lemma predicate1I [Pure.intro!, intro!]: "(⋀x. P x ⟹ Q x) ⟹ P ≤ Q"
  and predicate1D [Pure.dest?, dest?]: "⟦P ≤ Q; P x⟧ ⟹ Q x"
  and rev_predicate1D: "⟦P x; P ≤ Q⟧ ⟹ Q x"
  by (simp_all add: le_fun_def)

lemma predicate2I [Pure.intro!, intro!]: "(⋀x y. P x y ⟹ Q x y) ⟹ P ≤ Q"
  and predicate2D [Pure.dest, dest]: "⟦P ≤ Q; P x y⟧ ⟹ Q x y"
  and rev_predicate2D: "⟦P x y; P ≤ Q⟧ ⟹ Q x y"
  by (simp_all add: le_fun_def)

lemma top1I [intro!]: "top x"
  and bot1E [elim!]: "bot x ⟹ P"
  and inf1I [intro!]: "⟦A x; B x⟧ ⟹ (A ⊓ B) x"
  and inf1E [elim!]: "⟦(A ⊓ B) x; ⟦A x; B x⟧ ⟹ P⟧ ⟹ P"
  and inf1D1: "(A ⊓ B) x ⟹ A x"
  and inf1D2: "(A ⊓ B) x ⟹ B x"
  and sup1I1 [intro?]: "A x ⟹ (A ⊔ B) x"
  and sup1I2 [intro?]: "B x ⟹ (A ⊔ B) x"
  and sup1E [elim!]: "⟦(A ⊔ B) x; A x ⟹ P; B x ⟹ P⟧ ⟹ P"
  and sup1CI [intro!]: "(¬ B x ⟹ A x) ⟹ (A ⊔ B) x"
  by auto

lemma top2I [intro!]: "top x y"
  and bot2E [elim!]: "bot x y ⟹ P"
  and inf2I [intro!]: "⟦A x y; B x y⟧ ⟹ (A ⊓ B) x y"
  and inf2E [elim!]: "⟦(A ⊓ B) x y; ⟦A x y; B x y⟧ ⟹ P⟧ ⟹ P"
  and inf2D1: "(A ⊓ B) x y ⟹ A x y"
  and inf2D2: "(A ⊓ B) x y ⟹ B x y"
  and sup2I1 [intro?]: "A x y ⟹ (A ⊔ B) x y"
  and sup2I2 [intro?]: "B x y ⟹ (A ⊔ B) x y"
  and sup2E [elim!]: "⟦(A ⊔ B) x y; A x y ⟹ P; B x y ⟹ P⟧ ⟹ P"
  and sup2CI [intro!]: "(¬ B x y ⟹ A x y) ⟹ (A ⊔ B) x y"
  by auto

end
