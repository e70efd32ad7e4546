theory Binary_Predicates
  imports Relation
begin

text ‹Relations as predicates of two arguments, which is how relators and transfer take them.›

section ‹Composition, converse and domain›

definition relcompp :: "('a ⇒ 'b ⇒ bool) ⇒ ('b ⇒ 'c ⇒ bool) ⇒ 'a ⇒ 'c ⇒ bool" (infixr "OO" 75) where
  OO_def: "R OO S = (λx z. ∃y. R x y ∧ S y z)"

definition conversep :: "('a ⇒ 'b ⇒ bool) ⇒ 'b ⇒ 'a ⇒ bool" where
  conversep_iff [iff]: "conversep r a b = r b a"

definition Domainp :: "('a ⇒ 'b ⇒ bool) ⇒ 'a ⇒ bool" where
  Domainp_iff: "Domainp T x ⟷ (∃y. T x y)"

lemma relcompp_apply: "(R OO S) a c ⟷ (∃b. R a b ∧ S b c)"
  by (simp add: OO_def)

lemma relcomppI [intro]: "⟦r a b; s b c⟧ ⟹ (r OO s) a c"
  and relcomppE [elim!]: "⟦(r OO s) a c; ⋀b. ⟦r a b; s b c⟧ ⟹ P⟧ ⟹ P"
  by (auto simp: OO_def)

lemma eq_OO: "(=) OO R = R"
  and OO_eq: "R OO (=) = R"
  by (simp_all add: OO_def)

lemma DomainPI [intro]: "r a b ⟹ Domainp r a"
  and DomainpE [elim!]: "⟦Domainp r a; ⋀b. r a b ⟹ P⟧ ⟹ P"
  by (auto simp: Domainp_iff)

section ‹Equivalences›

definition equivp :: "('a ⇒ 'a ⇒ bool) ⇒ bool" where
  "equivp R ⟷ (∀x y. R x y = (R x = R y))"

text ‹A partial equivalence relates some values to nothing, not even to themselves.›

definition part_equivp :: "('a ⇒ 'a ⇒ bool) ⇒ bool" where
  "part_equivp R ⟷ (∃x. R x x) ∧ (∀x y. R x y ⟷ R x x ∧ R y y ∧ R x = R y)"

definition eq_onp :: "('a ⇒ bool) ⇒ 'a ⇒ 'a ⇒ bool" where
  "eq_onp R = (λx y. R x ∧ x = y)"

lemma equivp_reflp_symp_transp: "equivp R ⟷ reflp R ∧ symp R ∧ transp R"
  unfolding equivp_def reflp_def symp_def transp_def fun_eq_iff by (rule iffI; metis)

lemma equivpI: "⟦reflp R; symp R; transp R⟧ ⟹ equivp R"
  and equivpE: "⟦equivp R; ⟦reflp R; symp R; transp R⟧ ⟹ P⟧ ⟹ P"
  and equivp_reflp2: "equivp R ⟹ reflp R"
  by (simp_all add: equivp_reflp_symp_transp)

lemma equivp_reflp: "equivp R ⟹ R x x"
  and equivp_symp: "⟦equivp R; R x y⟧ ⟹ R y x"
  and equivp_transp: "⟦equivp R; R x y; R y z⟧ ⟹ R x z"
  unfolding equivp_reflp_symp_transp reflp_def symp_def transp_def by blast+

lemma identity_equivp: "equivp (=)"
  by (simp add: equivp_reflp_symp_transp reflp_def symp_def transp_def)

lemma part_equivpI: "⟦∃x. R x x; symp R; transp R⟧ ⟹ part_equivp R"
  unfolding part_equivp_def symp_def transp_def fun_eq_iff by metis

lemma equivp_implies_part_equivp: "equivp R ⟹ part_equivp R"
  by (blast intro: part_equivpI equivp_reflp elim: equivpE)

lemma eq_onp_same_args: "eq_onp P x x = P x"
  and eq_onp_to_eq: "eq_onp P x y ⟹ x = y"
  and eq_onp_True: "eq_onp (λ_. True) = (=)"
  by (simp_all add: eq_onp_def)

section ‹Total and unique relations›

definition left_total :: "('a ⇒ 'b ⇒ bool) ⇒ bool" where
  "left_total R ⟷ (∀x. ∃y. R x y)"

definition right_total :: "('a ⇒ 'b ⇒ bool) ⇒ bool" where
  "right_total R ⟷ (∀y. ∃x. R x y)"

definition bi_total :: "('a ⇒ 'b ⇒ bool) ⇒ bool" where
  "bi_total R ⟷ (∀x. ∃y. R x y) ∧ (∀y. ∃x. R x y)"

definition left_unique :: "('a ⇒ 'b ⇒ bool) ⇒ bool" where
  "left_unique R ⟷ (∀x y z. R x z ⟶ R y z ⟶ x = y)"

definition right_unique :: "('a ⇒ 'b ⇒ bool) ⇒ bool" where
  "right_unique R ⟷ (∀x y z. R x y ⟶ R x z ⟶ y = z)"

definition bi_unique :: "('a ⇒ 'b ⇒ bool) ⇒ bool" where
  "bi_unique R ⟷ (∀x y z. R x y ⟶ R x z ⟶ y = z) ∧ (∀x y z. R x z ⟶ R y z ⟶ x = y)"

lemma bi_total_alt_def: "bi_total A = (left_total A ∧ right_total A)"
  by (simp only: bi_total_def left_total_def right_total_def)

lemma bi_unique_alt_def: "bi_unique A = (left_unique A ∧ right_unique A)"
  by (simp only: bi_unique_def left_unique_def right_unique_def conj_commute)

lemma bi_totalI: "⟦left_total R; right_total R⟧ ⟹ bi_total R"
  and bi_uniqueI: "⟦left_unique R; right_unique R⟧ ⟹ bi_unique R"
  by (simp_all add: bi_total_alt_def bi_unique_alt_def)

lemma left_totalI: "(⋀x. ∃y. A x y) ⟹ left_total A"
  and right_totalI: "(⋀y. ∃x. A x y) ⟹ right_total A"
  and right_totalE: "⟦right_total A; ⋀x. A x y ⟹ P⟧ ⟹ P"
  unfolding left_total_def right_total_def by blast+

lemma left_uniqueI: "(⋀x y z. ⟦A x z; A y z⟧ ⟹ x = y) ⟹ left_unique A"
  and left_uniqueD: "⟦left_unique A; A x z; A y z⟧ ⟹ x = y"
  unfolding left_unique_def by blast+

lemma right_uniqueI: "(⋀x y z. ⟦A x y; A x z⟧ ⟹ y = z) ⟹ right_unique A"
  and right_uniqueD: "⟦right_unique A; A x y; A x z⟧ ⟹ y = z"
  unfolding right_unique_def by blast+

lemma bi_uniqueDl: "⟦bi_unique A; A x y; A z y⟧ ⟹ x = z"
  unfolding bi_unique_def by blast

lemma bi_uniqueDr: "⟦bi_unique A; A x y; A x z⟧ ⟹ y = z"
  unfolding bi_unique_def by blast

lemma left_total_OO: "⟦left_total A; left_total B⟧ ⟹ left_total (A OO B)"
  and right_total_OO: "⟦right_total A; right_total B⟧ ⟹ right_total (A OO B)"
  unfolding left_total_def right_total_def OO_def by metis+

lemma left_unique_OO: "⟦left_unique A; left_unique B⟧ ⟹ left_unique (A OO B)"
  and right_unique_OO: "⟦right_unique A; right_unique B⟧ ⟹ right_unique (A OO B)"
  unfolding left_unique_def right_unique_def OO_def by metis+

lemma bi_total_OO: "⟦bi_total A; bi_total B⟧ ⟹ bi_total (A OO B)"
  by (simp add: bi_total_alt_def left_total_OO right_total_OO)

lemma bi_unique_OO: "⟦bi_unique A; bi_unique B⟧ ⟹ bi_unique (A OO B)"
  by (simp add: bi_unique_alt_def left_unique_OO right_unique_OO)

lemma transp_relcompp: "transp r ⟷ r OO r ≤ r"
  by (auto simp: transp_def le_fun_def)

yielding_names relcompp conversep Domainp equivp part_equivp eq_onp left_total right_total bi_total left_unique
  right_unique bi_unique

end
