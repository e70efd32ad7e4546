theory Logic
  imports Pure
begin

text ‹The rules of classical higher-order logic, derived from the few that ‹Pure› provides, and the
  default rules of the classical reasoner.›

section ‹Equality›

lemma ssubst: "⟦t = s; P s⟧ ⟹ P t"
  by (drule sym) (erule (1) subst)

lemma forw_subst: "⟦a = b; P b⟧ ⟹ P a"
  by (rule ssubst)

lemma back_subst: "⟦P a; a = b⟧ ⟹ P b"
  by (erule (1) subst)

lemma arg_cong: "x = y ⟹ f x = f y"
  by hypsubst (rule refl)

lemma arg_cong2: "⟦a = b; c = d⟧ ⟹ f a c = f b d"
  by hypsubst (rule refl)

lemma fun_cong: "f = g ⟹ f x = g x"
  by hypsubst (rule refl)

lemma cong: "⟦f = g; x = y⟧ ⟹ f x = g y"
  by hypsubst (rule refl)

lemma trans_sym: "⟦r = s; t = s⟧ ⟹ r = t"
  by (erule trans) (erule sym)

lemma box_equals: "⟦a = b; a = c; b = d⟧ ⟹ c = d"
  by (rule trans, erule sym, erule (1) trans)

lemma iffD2: "⟦P = Q; Q⟧ ⟹ P"
  by (drule sym) (erule (1) iffD1)

lemma rev_iffD1: "⟦Q; Q = P⟧ ⟹ P"
  by (erule (1) iffD1)

lemma rev_iffD2: "⟦Q; P = Q⟧ ⟹ P"
  by (erule (1) iffD2)

lemma eqTrueI: "P ⟹ P = True"
  by (rule iffI) (rule TrueI)

lemma eqTrueE: "P = True ⟹ P"
  by (erule iffD2) (rule TrueI)

section ‹The structure of rules›

lemma asm_rl: "psi ⟹ psi"
  by assumption

lemma thin_rl: "⟦V; W⟧ ⟹ W"
  by assumption

lemma cut_rl:
  assumes "psi ⟹ theta" and "psi"
  shows "theta"
  by (rule assms(1), rule assms(2))

lemma revcut_rl:
  assumes "V" and "V ⟹ W"
  shows "W"
  by (rule assms(2), rule assms(1))

lemma meta_mp:
  assumes "P ⟹ Q" and "P"
  shows "Q"
  by (rule assms(1), rule assms(2))

lemma meta_spec:
  assumes "⋀x. P x"
  shows "P x"
  by (rule assms)

lemma meta_impE:
  assumes "P ⟹ V" and "P" and "V ⟹ W"
  shows "W"
  by (rule assms(3), rule assms(1), rule assms(2))

lemma meta_allE:
  assumes "⋀x. P x" and "P x ⟹ W"
  shows "W"
  by (rule assms(2), rule assms(1))

section ‹Elimination rules›

lemma conjE:
  assumes major: "P ∧ Q" and minor: "⟦P; Q⟧ ⟹ R"
  shows "R"
  by (rule minor, rule conjunct1, rule major, rule conjunct2, rule major)

lemma impE:
  assumes major: "P ⟶ Q" and premise: "P" and minor: "Q ⟹ R"
  shows "R"
  by (rule minor, rule mp, rule major, rule premise)

lemma allE:
  assumes major: "∀x. P x" and minor: "P x ⟹ R"
  shows "R"
  by (rule minor, rule spec, rule major)

lemma all_dupE:
  assumes major: "∀x. P x" and minor: "⟦P x; ∀x. P x⟧ ⟹ R"
  shows "R"
  by (rule minor, rule spec, rule major, rule major)

lemma iffE:
  assumes major: "P = Q" and minor: "⟦P ⟶ Q; Q ⟶ P⟧ ⟹ R"
  shows "R"
  by (rule minor, rule impI, erule iffD1[OF major], rule impI, erule iffD2[OF major])

lemma rev_mp: "⟦P; P ⟶ Q⟧ ⟹ Q"
  by (erule (1) mp)

lemma rev_notE: "⟦P; ¬ P⟧ ⟹ R"
  by (erule (1) notE)

lemma TrueE: "⟦True; P⟧ ⟹ P"
  by assumption

lemma notFalseE: "⟦¬ False; P⟧ ⟹ P"
  by assumption

section ‹Classical rules›

lemma classical:
  assumes "¬ P ⟹ P"
  shows "P"
  by (rule ccontr, frule assms, erule (1) notE)

lemma notnotD: "¬ ¬ P ⟹ P"
  by (rule ccontr) (erule (1) notE)

lemma case_split [case_names True False]:
  assumes yes: "P ⟹ Q" and no: "¬ P ⟹ Q"
  shows "Q"
  by (rule classical, rule no, rule notI, erule notE, erule yes)

lemma disjCI:
  assumes "¬ Q ⟹ P"
  shows "P ∨ Q"
  by (rule case_split[where P = Q], erule disjI2, rule disjI1, erule assms)

lemma impCE:
  assumes major: "P ⟶ Q" and no: "¬ P ⟹ R" and yes: "Q ⟹ R"
  shows "R"
  by (rule case_split[where P = P], rule yes, erule mp[OF major], erule no)

lemma iffCE:
  assumes major: "P = Q" and both: "⟦P; Q⟧ ⟹ R" and neither: "⟦¬ P; ¬ Q⟧ ⟹ R"
  shows "R"
  apply (rule case_split[where P = P])
   apply (rule both, assumption, erule iffD1[OF major])
  apply (rule neither, assumption, rule notI, erule notE, erule iffD2[OF major])
  done

section ‹The default rules›

text ‹Of two rules with as many subgoals, the later is tried first.›

declare iffI [intro!] notI [intro!] impI [intro!] disjCI [intro!] conjI [intro!] TrueI [intro!]
  refl [intro!]
declare iffCE [elim!] FalseE [elim!] impCE [elim!] disjE [elim!] conjE [elim!]
declare allI [intro!] exI [intro] exE [elim!] allE [elim] ext [intro]

text ‹A single step of a structured proof prefers the rules of natural deduction.›

declare exI [Pure.intro] disjI2 [Pure.intro] disjI1 [Pure.intro] iffI [Pure.intro] conjI [Pure.intro]
  impI [Pure.intro] TrueI [Pure.intro] notI [Pure.intro] allI [Pure.intro] refl [Pure.intro]
declare notE [Pure.elim] impE [Pure.elim] allE [Pure.elim] disjE [Pure.elim] iffE [Pure.elim]
  FalseE [Pure.elim] conjE [Pure.elim] exE [Pure.elim]
declare sym [elim?] trans [elim?] iffD2 [elim?] iffD1 [elim?] mp [elim?] spec [elim?]

section ‹Derived rules›

lemma excluded_middle: "¬ P ∨ P"
  by blast

lemma True_or_False: "P = True ∨ P = False"
  by blast

lemma True_not_False: "True ≠ False"
  by blast

lemma False_not_True: "False ≠ True"
  by blast

lemma False_neq_True: "False = True ⟹ P"
  by blast

lemma not_sym: "t ≠ s ⟹ s ≠ t"
  by blast

lemma eq_neq_eq_imp_neq: "⟦x = a; a ≠ b; b = y⟧ ⟹ x ≠ y"
  by blast

lemma contrapos_nn: "⟦¬ Q; P ⟹ Q⟧ ⟹ ¬ P"
  by blast

lemma contrapos_pn: "⟦Q; P ⟹ ¬ Q⟧ ⟹ ¬ P"
  by blast

lemma contrapos_np: "⟦¬ Q; ¬ P ⟹ Q⟧ ⟹ P"
  by blast

lemma contrapos_pp: "⟦Q; ¬ P ⟹ ¬ Q⟧ ⟹ P"
  by blast

lemma swap: "⟦¬ P; ¬ R ⟹ P⟧ ⟹ R"
  by blast

lemma context_conjI: "⟦P; P ⟹ Q⟧ ⟹ P ∧ Q"
  by blast

lemma imp_elim: "⟦P ⟶ Q; ¬ R ⟹ P; Q ⟹ R⟧ ⟹ R"
  by blast

lemma impCE': "⟦P ⟶ Q; Q ⟹ R; ¬ P ⟹ R⟧ ⟹ R"
  by blast

lemma exCI: "(∀x. ¬ P x ⟹ P a) ⟹ ∃x. P x"
  by blast

lemma iff_allI: "(⋀x. P x = Q x) ⟹ (∀x. P x) = (∀x. Q x)"
  by blast

lemma iff_exI: "(⋀x. P x = Q x) ⟹ (∃x. P x) = (∃x. Q x)"
  by blast

lemma conj_forward: "⟦P' ∧ Q'; P' ⟹ P; Q' ⟹ Q⟧ ⟹ P ∧ Q"
  by blast

lemma disj_forward: "⟦P' ∨ Q'; P' ⟹ P; Q' ⟹ Q⟧ ⟹ P ∨ Q"
  by blast

lemma all_forward: "⟦∀x. P' x; ⋀x. P' x ⟹ P x⟧ ⟹ ∀x. P x"
  by blast

lemma ex_forward: "⟦∃x. P' x; ⋀x. P' x ⟹ P x⟧ ⟹ ∃x. P x"
  by blast

lemma spec2: "∀x y. P x y ⟹ P x y"
  by blast

section ‹Unique existence›

text ‹‹∃!x. P x› says that exactly one value satisfies ‹P›.›

definition Ex1 :: "('a ⇒ bool) ⇒ bool" (binder "∃!" 10) where
  "Ex1 P ⟷ (∃x. P x ∧ (∀y. P y ⟶ y = x))"

lemma ex1I: "⟦P a; ⋀x. P x ⟹ x = a⟧ ⟹ ∃!x. P x"
  by (rule Ex1_def[THEN iffD2]) blast

lemma ex1E: "⟦∃!x. P x; ⋀x. ⟦P x; ∀y. P y ⟶ y = x⟧ ⟹ R⟧ ⟹ R"
  by (drule Ex1_def[THEN iffD1]) blast

lemma ex_ex1I [intro!]: "⟦∃x. P x; ⋀x y. ⟦P x; P y⟧ ⟹ x = y⟧ ⟹ ∃!x. P x"
  by (erule exE, rule ex1I, assumption) blast

lemma ex1_implies_ex [elim?]: "∃!x. P x ⟹ ∃x. P x"
  by (erule ex1E) (erule exI)

lemma ex1_unique: "⟦∃!x. P x; P a; P b⟧ ⟹ a = b"
  by (erule ex1E) blast

lemma alt_ex1E [elim!]:
  assumes major: "∃!x. P x" and minor: "⋀x. ⟦P x; ∀y y'. P y ∧ P y' ⟶ y = y'⟧ ⟹ R"
  shows "R"
  by (rule ex1E[OF major], erule minor) blast

section ‹Choice and description›

text ‹‹SOME x. P x› satisfies ‹P› if anything does.›

lemma someI_ex [elim?]: "∃x. P x ⟹ P (SOME x. P x)"
  by (erule exE) (erule someI)

lemma someI2: "⟦P a; ⋀x. P x ⟹ Q x⟧ ⟹ Q (SOME x. P x)"
  by (drule someI[where P = P]) blast

lemma someI2_ex: "⟦∃a. P a; ⋀x. P x ⟹ Q x⟧ ⟹ Q (SOME x. P x)"
  by (drule someI_ex) blast

lemma some_equality [intro]: "⟦P a; ⋀x. P x ⟹ x = a⟧ ⟹ (SOME x. P x) = a"
  by (drule someI[where P = P]) blast

lemma some1_equality: "⟦∃!x. P x; P a⟧ ⟹ (SOME x. P x) = a"
  by (rule some_equality, assumption, erule (2) ex1_unique)

lemma some_eq_ex: "P (SOME x. P x) ⟷ (∃x. P x)"
  by (rule iffI, erule exI, erule someI_ex)

lemma choice: "∀x. ∃y. Q x y ⟹ ∃f. ∀x. Q x (f x)"
  by (rule exI[where x = "λx. SOME y. Q x y"], rule allI, rule someI_ex, erule spec)

lemma choice_iff: "(∀x. ∃y. Q x y) ⟷ (∃f. ∀x. Q x (f x))"
  by (rule iffI, erule choice) blast

text ‹‹THE x. P x› is the value that satisfies ‹P›, if there is just one.›

definition The :: "('a ⇒ bool) ⇒ 'a" (binder "THE " 10) where
  "The P = (SOME x. P x ∧ (∀y. P y ⟶ y = x))"

lemma the_equality [intro]: "⟦P a; ⋀x. P x ⟹ x = a⟧ ⟹ (THE x. P x) = a"
  by (rule trans[OF The_def], rule some_equality) blast+

lemma theI: "⟦P a; ⋀x. P x ⟹ x = a⟧ ⟹ P (THE x. P x)"
  by (rule ssubst[where P = P, OF the_equality[where a = a]]) blast+

lemma theI': "∃!x. P x ⟹ P (THE x. P x)"
  by (erule ex1E, erule theI) blast

lemma theI2: "⟦P a; ⋀x. P x ⟹ x = a; ⋀x. P x ⟹ Q x⟧ ⟹ Q (THE x. P x)"
  by (drule theI[where P = P]) blast+

lemma the1I2: "⟦∃!x. P x; ⋀x. P x ⟹ Q x⟧ ⟹ Q (THE x. P x)"
  by (drule theI') blast

lemma the1_equality [elim?]: "⟦∃!x. P x; P a⟧ ⟹ (THE x. P x) = a"
  by (rule the_equality, assumption, erule (2) ex1_unique)

text ‹A value of every type, about which nothing is known. It is defined only so that an exported article needs
  no symbol from outside.›

definition undefined :: "'a" where some_value: "undefined = (SOME x. False)"
hide_fact some_value

section ‹Clauses›

text ‹The method ‹metis› takes a formula apart by all the rules of ‹clausal_rules› that conclude it, and
  knows the facts of ‹metis_helpers› without being told.›

named_theorems clausal_rules
named_theorems metis_helpers

declare TrueI [clausal_rules] conjI [clausal_rules] disjI1 [clausal_rules] disjI2 [clausal_rules]
  exI [clausal_rules]

lemma connective_clauses [clausal_rules]:
  "¬ False"
  "P ⟹ ¬ ¬ P"
  "¬ P ⟹ ¬ (P ∧ Q)"
  "¬ Q ⟹ ¬ (P ∧ Q)"
  "⟦¬ P; ¬ Q⟧ ⟹ ¬ (P ∨ Q)"
  "¬ P ⟹ P ⟶ Q"
  "Q ⟹ P ⟶ Q"
  "⟦P; ¬ Q⟧ ⟹ ¬ (P ⟶ Q)"
  "⟦P; Q⟧ ⟹ P ⟷ Q"
  "⟦¬ P; ¬ Q⟧ ⟹ P ⟷ Q"
  "⟦P; ¬ Q⟧ ⟹ ¬ (P ⟷ Q)"
  "⟦¬ P; Q⟧ ⟹ ¬ (P ⟷ Q)"
  by blast+

lemma quantifier_clauses [clausal_rules]:
  "¬ P x ⟹ ¬ (∀x. P x)"
  "P (SOME x. ¬ P x) ⟹ ∀x. P x"
  "¬ P (SOME x. P x) ⟹ ¬ (∃x. P x)"
  "∃x. P x ∧ (∀y. P y ⟶ y = x) ⟹ ∃!x. P x"
  "¬ (∃x. P x ∧ (∀y. P y ⟶ y = x)) ⟹ ¬ (∃!x. P x)"
  using someI[where P = P] someI[where P = "λx. ¬ P x"] by blast+

end
