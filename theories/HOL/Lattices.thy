theory Lattices
  imports Orderings Groups
begin

section ‹Semilattices as operations›

text ‹These locales serve ‹inf›, ‹sup›, ‹min› and ‹max› alike.›

locale semilattice = abel_semigroup +
  assumes idem [simp]: "f a a = a"
begin

lemma left_idem [simp]: "f a (f a b) = f a b"
  and right_idem [simp]: "f (f a b) b = f a b"
  by (metis assoc idem)+

end

locale semilattice_neutr = semilattice + comm_monoid

locale semilattice_order = semilattice +
  fixes less_eq :: "'a ⇒ 'a ⇒ bool" (infix "⊑" 50)
    and less :: "'a ⇒ 'a ⇒ bool" (infix "⊏" 50)
  assumes order_iff: "a ⊑ b ⟷ a = f a b"
    and strict_order_iff: "a ⊏ b ⟷ a = f a b ∧ a ≠ b"
begin

lemma absorb_iff1: "a ⊑ b ⟷ f a b = a"
  and absorb_iff2: "b ⊑ a ⟷ f a b = b"
  by (metis order_iff commute)+

sublocale ordering less_eq less
proof
  show "a ⊑ a" for a by (simp add: absorb_iff1)
  show "⟦a ⊑ b; b ⊑ c⟧ ⟹ a ⊑ c" for a b c unfolding absorb_iff1 by (metis assoc)
  show "a ⊏ b ⟷ a ⊑ b ∧ a ≠ b" for a b by (simp only: order_iff strict_order_iff)
  show "⟦a ⊑ b; b ⊑ a⟧ ⟹ a = b" for a b by (metis absorb_iff1 absorb_iff2)
qed

lemma orderI: "a = f a b ⟹ a ⊑ b"
  and orderE: "⟦a ⊑ b; a = f a b ⟹ thesis⟧ ⟹ thesis"
  unfolding order_iff by blast+

lemma absorb1: "a ⊑ b ⟹ f a b = a"
  and absorb2: "b ⊑ a ⟹ f a b = b"
  and absorb3: "a ⊏ b ⟹ f a b = a"
  and absorb4: "b ⊏ a ⟹ f a b = b"
  by (simp_all add: strict_iff_order flip: absorb_iff1 absorb_iff2)

lemma cobounded1 [simp]: "f a b ⊑ a"
  and cobounded2 [simp]: "f a b ⊑ b"
  by (simp add: absorb_iff2, simp add: absorb_iff1)

lemma boundedI: "⟦a ⊑ b; a ⊑ c⟧ ⟹ a ⊑ f b c"
  by (simp add: absorb_iff1 flip: assoc)

lemma bounded_iff [simp]: "a ⊑ f b c ⟷ a ⊑ b ∧ a ⊑ c"
  and boundedE: "⟦a ⊑ f b c; ⟦a ⊑ b; a ⊑ c⟧ ⟹ thesis⟧ ⟹ thesis"
  using trans [OF _ cobounded1, of a b c] trans [OF _ cobounded2, of a b c] by (blast intro: boundedI)+

lemma strict_boundedE: "⟦a ⊏ f b c; ⟦a ⊏ b; a ⊏ c⟧ ⟹ thesis⟧ ⟹ thesis"
  using strict_trans2 [OF _ cobounded1, of a b c] strict_trans2 [OF _ cobounded2, of a b c] by blast

lemma coboundedI1: "a ⊑ c ⟹ f a b ⊑ c"
  and coboundedI2: "b ⊑ c ⟹ f a b ⊑ c"
  and strict_coboundedI1: "a ⊏ c ⟹ f a b ⊏ c"
  and strict_coboundedI2: "b ⊏ c ⟹ f a b ⊏ c"
  by (erule trans [rotated] strict_trans1 [rotated], simp)+

lemma mono: "⟦a ⊑ c; b ⊑ d⟧ ⟹ f a b ⊑ f c d"
  by (rule boundedI, erule coboundedI1, erule coboundedI2)

end

locale semilattice_neutr_order = semilattice_neutr + semilattice_order
begin

sublocale ordering_top less_eq less z
  by unfold_locales (simp add: absorb_iff1)

lemma eq_neutr_iff [simp]: "f a b = z ⟷ a = z ∧ b = z"
  by (simp only: bounded_iff flip: extremum_unique)

lemma neutr_eq_iff [simp]: "z = f a b ⟷ a = z ∧ b = z"
  by (metis eq_neutr_iff)

end

text ‹An operation that gives greatest lower bounds is such a semilattice.›

lemma (in ordering) semilattice_orderI:
  assumes bound: "⋀a b c. a ⊑ f b c ⟷ a ⊑ b ∧ a ⊑ c"
  shows "semilattice_order f less_eq less"
proof -
  have same: "a = b ⟷ (∀c. c ⊑ a ⟷ c ⊑ b)" for a b by (blast intro: antisym refl)
  have order: "a ⊑ b ⟷ a = f a b" for a b unfolding same bound by (blast intro: trans refl)
  show ?thesis
  proof
    show "f (f a b) c = f a (f b c)" "f a b = f b a" "f a a = a" for a b c unfolding same bound by blast+
    show "a ⊑ b ⟷ a = f a b" "a ⊏ b ⟷ a = f a b ∧ a ≠ b" for a b by (simp_all only: strict_iff_order order)
  qed
qed

section ‹Lattices›

class inf =
  fixes inf :: "'a ⇒ 'a ⇒ 'a" (infixl "⊓" 70)

class sup =
  fixes sup :: "'a ⇒ 'a ⇒ 'a" (infixl "⊔" 65)

class semilattice_inf = order + inf +
  assumes inf_le1: "x ⊓ y ≤ x"
    and inf_le2: "x ⊓ y ≤ y"
    and inf_greatest: "⟦x ≤ y; x ≤ z⟧ ⟹ x ≤ y ⊓ z"
begin

lemma le_inf_iff: "x ≤ y ⊓ z ⟷ x ≤ y ∧ x ≤ z"
  by (metis inf_le1 inf_le2 inf_greatest order_trans)

sublocale inf: semilattice_order "inf :: 'a ⇒ _" "(≤)" "(<)"
  by (rule order.semilattice_orderI, rule le_inf_iff)

lemma le_infI1: "a ≤ x ⟹ a ⊓ b ≤ x"
  and le_infI2: "b ≤ x ⟹ a ⊓ b ≤ x"
  and le_infI: "⟦x ≤ a; x ≤ b⟧ ⟹ x ≤ a ⊓ b"
  and le_infE: "⟦x ≤ a ⊓ b; ⟦x ≤ a; x ≤ b⟧ ⟹ P⟧ ⟹ P"
  and less_infI1: "a < x ⟹ a ⊓ b < x"
  and less_infI2: "b < x ⟹ a ⊓ b < x"
  and le_iff_inf: "x ≤ y ⟷ x ⊓ y = x"
  and inf_assoc: "x ⊓ y ⊓ z = x ⊓ (y ⊓ z)"
  and inf_commute: "x ⊓ y = y ⊓ x"
  and inf_left_commute: "x ⊓ (y ⊓ z) = y ⊓ (x ⊓ z)"
  and inf_idem: "x ⊓ x = x"
  and inf_left_idem: "x ⊓ (x ⊓ y) = x ⊓ y"
  and inf_right_idem: "x ⊓ y ⊓ y = x ⊓ y"
  and inf_absorb1: "x ≤ y ⟹ x ⊓ y = x"
  and inf_absorb2: "y ≤ x ⟹ x ⊓ y = y"
  by (fact inf.coboundedI1 inf.coboundedI2 inf.boundedI inf.boundedE inf.strict_coboundedI1 inf.strict_coboundedI2
      inf.absorb_iff1 inf.assoc inf.commute inf.left_commute inf.idem inf.left_idem inf.right_idem inf.absorb1
      inf.absorb2)+

lemmas inf_mono = inf.mono and inf_aci = inf_commute inf_assoc inf_left_commute inf_left_idem

end

class semilattice_sup = order + sup +
  assumes sup_ge1: "x ≤ x ⊔ y"
    and sup_ge2: "y ≤ x ⊔ y"
    and sup_least: "⟦y ≤ x; z ≤ x⟧ ⟹ y ⊔ z ≤ x"
begin

lemma le_sup_iff: "x ⊔ y ≤ z ⟷ x ≤ z ∧ y ≤ z"
  by (metis sup_ge1 sup_ge2 sup_least order_trans)

sublocale sup: semilattice_order "sup :: 'a ⇒ _" "(≥)" "(>)"
  by (rule dual_order.semilattice_orderI, rule le_sup_iff)

lemma le_supI1: "x ≤ a ⟹ x ≤ a ⊔ b"
  and le_supI2: "x ≤ b ⟹ x ≤ a ⊔ b"
  and le_supI: "⟦a ≤ x; b ≤ x⟧ ⟹ a ⊔ b ≤ x"
  and le_supE: "⟦a ⊔ b ≤ x; ⟦a ≤ x; b ≤ x⟧ ⟹ P⟧ ⟹ P"
  and less_supI1: "x < a ⟹ x < a ⊔ b"
  and less_supI2: "x < b ⟹ x < a ⊔ b"
  and le_iff_sup: "x ≤ y ⟷ x ⊔ y = y"
  and sup_mono: "⟦a ≤ c; b ≤ d⟧ ⟹ a ⊔ b ≤ c ⊔ d"
  and sup_assoc: "x ⊔ y ⊔ z = x ⊔ (y ⊔ z)"
  and sup_commute: "x ⊔ y = y ⊔ x"
  and sup_left_commute: "x ⊔ (y ⊔ z) = y ⊔ (x ⊔ z)"
  and sup_idem: "x ⊔ x = x"
  and sup_left_idem: "x ⊔ (x ⊔ y) = x ⊔ y"
  and sup_absorb1: "y ≤ x ⟹ x ⊔ y = x"
  and sup_absorb2: "x ≤ y ⟹ x ⊔ y = y"
  by (fact sup.coboundedI1 sup.coboundedI2 sup.boundedI sup.boundedE sup.strict_coboundedI1 sup.strict_coboundedI2
      sup.absorb_iff2 sup.mono sup.assoc sup.commute sup.left_commute sup.idem sup.left_idem sup.absorb1 sup.absorb2)+

lemmas sup_aci = sup_commute sup_assoc sup_left_commute sup_left_idem

end

class lattice = semilattice_inf + semilattice_sup
begin

lemma inf_sup_absorb [simp]: "x ⊓ (x ⊔ y) = x"
  and sup_inf_absorb [simp]: "x ⊔ x ⊓ y = x"
  by (simp_all add: inf_absorb1 sup_absorb1)

lemma distrib_sup_le: "x ⊔ y ⊓ z ≤ (x ⊔ y) ⊓ (x ⊔ z)"
  and distrib_inf_le: "x ⊓ y ⊔ x ⊓ z ≤ x ⊓ (y ⊔ z)"
  by (simp_all add: le_infI1 le_infI2)

lemmas inf_sup_aci = inf_aci sup_aci and inf_sup_ord = inf_le1 inf_le2 sup_ge1 sup_ge2

end

class distrib_lattice = lattice +
  assumes sup_inf_distrib1: "x ⊔ y ⊓ z = (x ⊔ y) ⊓ (x ⊔ z)"
begin

lemma sup_inf_distrib2: "y ⊓ z ⊔ x = (y ⊔ x) ⊓ (z ⊔ x)"
  by (simp only: sup_commute [of _ x] sup_inf_distrib1)

lemma inf_sup_distrib1: "x ⊓ (y ⊔ z) = x ⊓ y ⊔ x ⊓ z"
  by (rule order_antisym [OF _ distrib_inf_le]) (simp add: sup_inf_distrib1 sup_inf_distrib2, simp add: le_infI1)

lemma inf_sup_distrib2: "(y ⊔ z) ⊓ x = y ⊓ x ⊔ z ⊓ x"
  by (simp only: inf_commute [of _ x] inf_sup_distrib1)

lemmas sup_inf_distrib = sup_inf_distrib1 sup_inf_distrib2 and inf_sup_distrib = inf_sup_distrib1 inf_sup_distrib2

lemmas distrib = sup_inf_distrib inf_sup_distrib

end

section ‹Bounded lattices›

class bounded_semilattice_inf_top = semilattice_inf + order_top
begin

sublocale inf_top: semilattice_neutr_order "inf :: 'a ⇒ _" top "(≤)" "(<)"
  by unfold_locales (simp add: inf_absorb1)

lemma inf_top_left: "top ⊓ x = x"
  and inf_top_right: "x ⊓ top = x"
  and inf_eq_top_iff: "x ⊓ y = top ⟷ x = top ∧ y = top"
  and top_eq_inf_iff: "top = x ⊓ y ⟷ x = top ∧ y = top"
  by simp_all

end

class bounded_semilattice_sup_bot = semilattice_sup + order_bot
begin

sublocale sup_bot: semilattice_neutr_order "sup :: 'a ⇒ _" bot "(≥)" "(>)"
  by unfold_locales (simp add: sup_absorb1)

lemma sup_bot_left: "bot ⊔ x = x"
  and sup_bot_right: "x ⊔ bot = x"
  and sup_eq_bot_iff: "x ⊔ y = bot ⟷ x = bot ∧ y = bot"
  and bot_eq_sup_iff: "bot = x ⊔ y ⟷ x = bot ∧ y = bot"
  by simp_all

end

class bounded_lattice_bot = lattice + order_bot
begin

subclass bounded_semilattice_sup_bot ..

lemma inf_bot_left [simp]: "bot ⊓ x = bot"
  and inf_bot_right [simp]: "x ⊓ bot = bot"
  by (simp_all add: inf_absorb1 inf_absorb2)

end

class bounded_lattice_top = lattice + order_top
begin

subclass bounded_semilattice_inf_top ..

lemma sup_top_left [simp]: "top ⊔ x = top"
  and sup_top_right [simp]: "x ⊔ top = top"
  by (simp_all add: sup_absorb1 sup_absorb2)

end

class bounded_lattice = lattice + order_bot + order_top
begin

subclass bounded_lattice_bot ..

subclass bounded_lattice_top ..

end

section ‹Minimum and maximum›

context linorder
begin

lemma min_le_iff_disj: "min x y ≤ z ⟷ x ≤ z ∨ y ≤ z"
  and le_max_iff_disj: "z ≤ max x y ⟷ z ≤ x ∨ z ≤ y"
  using linear [of x y] by (auto simp: min_def max_def intro: order_trans)

sublocale min: semilattice_order "min :: 'a ⇒ _" "(≤)" "(<)"
  by (rule order.semilattice_orderI, simp add: min_def, metis linear order_trans)

sublocale max: semilattice_order "max :: 'a ⇒ _" "(≥)" "(>)"
  by (rule dual_order.semilattice_orderI, simp add: max_def, metis linear order_trans)

declare min.absorb1 [simp] min.absorb2 [simp] max.absorb1 [simp] max.absorb2 [simp]

lemma min_less_iff_disj: "min x y < z ⟷ x < z ∨ y < z"
  and less_max_iff_disj: "z < max x y ⟷ z < x ∨ z < y"
  and min_less_iff_conj [simp]: "z < min x y ⟷ z < x ∧ z < y"
  and max_less_iff_conj [simp]: "max x y < z ⟷ x < z ∧ y < z"
  by (simp_all add: min_le_iff_disj le_max_iff_disj flip: not_le)

lemma max_min_same [simp]: "max x (min x y) = x" "max (min x y) x = x" "max (min x y) y = y" "max y (min x y) = y"
  by simp_all

lemma min_max_distrib1: "min (max b c) a = max (min b a) (min c a)"
  and min_max_distrib2: "min a (max b c) = max (min a b) (min a c)"
  and max_min_distrib1: "max (min b c) a = min (max b a) (max c a)"
  and max_min_distrib2: "max a (min b c) = min (max a b) (max a c)"
  by (cases b c rule: le_cases; simp add: min.mono max.mono del: min.bounded_iff max.bounded_iff)+

lemmas min_max_distribs = min_max_distrib1 min_max_distrib2 max_min_distrib1 max_min_distrib2

lemma split_min_lin: "P (min a b) ⟷ (b = a ⟶ P a) ∧ (a < b ⟶ P a) ∧ (b < a ⟶ P b)"
  and split_max_lin: "P (max a b) ⟷ (b = a ⟶ P a) ∧ (a < b ⟶ P b) ∧ (b < a ⟶ P a)"
  by (cases a b rule: linorder_cases; auto simp: less_imp_le dest: less_not_sym)+

end

lemma inf_min: "inf = (min :: 'a::{semilattice_inf, linorder} ⇒ 'a ⇒ 'a)"
  by (intro ext, simp add: min_def inf_absorb1 not_le inf.absorb4)

lemma sup_max: "sup = (max :: 'a::{semilattice_sup, linorder} ⇒ 'a ⇒ 'a)"
  by (intro ext, simp add: max_def sup_absorb2 not_le sup.absorb3)

yielding_names inf sup semilattice semilattice_neutr semilattice_order semilattice_neutr_order

section ‹Conjunction and disjunction›

interpretation conj: semilattice_neutr "(∧)" True
  by unfold_locales blast+

interpretation disj: semilattice_neutr "(∨)" False
  by unfold_locales blast+

end
