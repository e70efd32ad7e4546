theory Transfer
  imports Binary_Predicates Relator
begin

text ‹A transfer rule ‹(A ===> B) f g› says that ‹f› and ‹g› take arguments that ‹A› relates to results that ‹B› relates.
  The method ‹transfer› puts ‹f› for ‹g› in a goal. It tries the newest rule first, so the order here matters.›

definition map_fun :: "('c ⇒ 'a) ⇒ ('b ⇒ 'd) ⇒ ('a ⇒ 'b) ⇒ 'c ⇒ 'd" where
  "map_fun f g h = g ∘ h ∘ f"

lemma map_fun_apply [simp]: "map_fun f g h x = g (h (f x))"
  by (simp add: map_fun_def)

bundle lifting_syntax
begin
notation rel_fun (infixr "===>" 55)
notation map_fun (infixr "--->" 55)
end

lemma rel_funE: "⟦rel_fun A B f g; A x y; B (f x) (g y) ⟹ P⟧ ⟹ P"
  by (simp add: rel_fun_def)

section ‹What the methods work with›

text ‹‹Rel› gives a goal about an unknown relation a constant at its head.›

definition Rel :: "('a ⇒ 'b ⇒ bool) ⇒ 'a ⇒ 'b ⇒ bool" where
  "Rel r = r"

definition is_equality :: "('a ⇒ 'a ⇒ bool) ⇒ bool" where
  "is_equality R ⟷ R = (=)"

definition rev_implies :: "bool ⇒ bool ⇒ bool" where
  "rev_implies x y ⟷ (y ⟶ x)"

definition transfer_bforall :: "('a ⇒ bool) ⇒ ('a ⇒ bool) ⇒ bool" where
  transfer_bforall_unfold: "transfer_bforall P Q = (⋀x. P x ⟹ Q x)"

lemma is_equalityI: "R = (=) ⟹ is_equality R"
  and is_equalityD: "is_equality R ⟹ (=) = R"
  by (simp_all add: is_equality_def)

lemma Rel_app: "⟦Rel (rel_fun A B) f g; Rel A x y⟧ ⟹ Rel B (f x) (g y)"
  and Rel_abs: "(⋀x y. Rel A x y ⟹ Rel B (f x) (g y)) ⟹ Rel (rel_fun A B) f g"
  and transfer_prover_start: "⟦x = x'; Rel A x' y⟧ ⟹ Rel A x y"
  by (simp_all add: Rel_def rel_fun_def)

lemma transfer_start: "⟦P; Rel (=) P Q⟧ ⟹ Q"
  and transfer_start': "⟦P; Rel (⟶) P Q⟧ ⟹ Q"
  by (simp_all add: Rel_def)

declare rel_fun_eq [relator_eq] rel_set_eq [relator_eq]
declare refl [transfer_rule]

lemma Domainp_refl [transfer_domain_rule]: "Domainp T = Domainp T"
  by (rule refl)

lemma Domainp_equality [transfer_domain_rule]: "Domainp (=) = (λ_. True)"
  by (simp add: fun_eq_iff Domainp_iff)

context includes lifting_syntax
begin

section ‹Properties of relations›

lemma left_total_eq [transfer_rule]: "left_total (=)"
  and right_total_eq [transfer_rule]: "right_total (=)"
  and bi_total_eq [transfer_rule]: "bi_total (=)"
  by (simp_all add: left_total_def right_total_def bi_total_def)

lemma left_unique_eq [transfer_rule]: "left_unique (=)"
  and right_unique_eq [transfer_rule]: "right_unique (=)"
  and bi_unique_eq [transfer_rule]: "bi_unique (=)"
  by (simp_all add: left_unique_def right_unique_def bi_unique_def)

lemma Domainp_pred_fun_eq [relator_domain]:
  assumes "left_unique A"
  shows "Domainp (A ===> B) = pred_fun (Domainp A) (Domainp B)"
proof (intro ext iffI)
  fix f
  assume "pred_fun (Domainp A) (Domainp B) f"
  with assms have "∀y. ∃z. ∀x. A x y ⟶ B (f x) z"
    unfolding pred_fun_def Domainp_iff left_unique_def by metis
  then obtain g where "∀y x. A x y ⟶ B (f x) (g y)" unfolding choice_iff ..
  then show "Domainp (A ===> B) f" by blast
qed (unfold pred_fun_def rel_fun_def, blast)

lemma left_total_fun [transfer_rule]: "⟦left_unique A; left_total B⟧ ⟹ left_total (A ===> B)"
  by (simp add: left_total_def Domainp_pred_fun_eq pred_fun_def flip: Domainp_iff)

lemma right_total_fun [transfer_rule]: "⟦right_unique A; right_total B⟧ ⟹ right_total (A ===> B)"
  using left_total_fun [of "conversep A" "conversep B"]
  unfolding left_total_def right_total_def left_unique_def right_unique_def rel_fun_def conversep_iff by metis

lemma left_unique_fun [transfer_rule]: "⟦left_total A; left_unique B⟧ ⟹ left_unique (A ===> B)"
  and right_unique_fun [transfer_rule]: "⟦right_total A; right_unique B⟧ ⟹ right_unique (A ===> B)"
  unfolding left_total_def right_total_def left_unique_def right_unique_def rel_fun_def fun_eq_iff by metis+

lemma bi_total_fun [transfer_rule]: "⟦bi_unique A; bi_total B⟧ ⟹ bi_total (A ===> B)"
  by (simp add: bi_total_alt_def bi_unique_alt_def left_total_fun right_total_fun)

lemma bi_unique_fun [transfer_rule]: "⟦bi_total A; bi_unique B⟧ ⟹ bi_unique (A ===> B)"
  by (simp add: bi_total_alt_def bi_unique_alt_def left_unique_fun right_unique_fun)

section ‹The structure of a goal›

lemma rule_structure: "(⋀x. P x) = (∀x. P x)" "(p ⟹ q) = (p ⟶ q)"
  by (rule iffI; blast)+

lemma Domainp_forall_transfer [transfer_rule]:
  "right_total A ⟹ ((A ===> (=)) ===> (=)) (transfer_bforall (Domainp A)) (λP. ⋀x. P x)"
  unfolding rel_fun_def right_total_def transfer_bforall_unfold rule_structure Domainp_iff by metis

lemma transfer_forall_transfer [transfer_rule]:
  "bi_total A ⟹ ((A ===> (=)) ===> (=)) (λP. ⋀x. P x) (λP. ⋀x. P x)"
  "right_total A ⟹ ((A ===> (=)) ===> (⟶)) (λP. ⋀x. P x) (λP. ⋀x. P x)"
  "right_total A ⟹ ((A ===> (⟶)) ===> (⟶)) (λP. ⋀x. P x) (λP. ⋀x. P x)"
  "bi_total A ⟹ ((A ===> (=)) ===> rev_implies) (λP. ⋀x. P x) (λP. ⋀x. P x)"
  "bi_total A ⟹ ((A ===> rev_implies) ===> rev_implies) (λP. ⋀x. P x) (λP. ⋀x. P x)"
  unfolding rel_fun_def right_total_def bi_total_def rev_implies_def rule_structure by metis+

lemma transfer_implies_transfer [transfer_rule]:
  "(rev_implies ===> (⟶) ===> (⟶)) (⟹) (⟹)"
  "(rev_implies ===> (=) ===> (⟶)) (⟹) (⟹)"
  "((=) ===> (⟶) ===> (⟶)) (⟹) (⟹)"
  "((=) ===> (=) ===> (⟶)) (⟹) (⟹)"
  "((⟶) ===> rev_implies ===> rev_implies) (⟹) (⟹)"
  "((⟶) ===> (=) ===> rev_implies) (⟹) (⟹)"
  "((=) ===> rev_implies ===> rev_implies) (⟹) (⟹)"
  "((=) ===> (=) ===> rev_implies) (⟹) (⟹)"
  unfolding rel_fun_def rev_implies_def rule_structure by blast+

section ‹Equality and quantifiers›

lemma eq_imp_transfer [transfer_rule]: "right_unique A ⟹ (A ===> A ===> (⟶)) (=) (=)"
  and eq_transfer [transfer_rule]: "bi_unique A ⟹ (A ===> A ===> (=)) (=) (=)"
  unfolding rel_fun_def right_unique_def bi_unique_def by metis+

lemma right_total_Ex_transfer [transfer_rule]:
    "right_total A ⟹ ((A ===> (=)) ===> (=)) (Bex (Collect (Domainp A))) Ex"
  and right_total_All_transfer [transfer_rule]:
    "right_total A ⟹ ((A ===> (=)) ===> (=)) (Ball (Collect (Domainp A))) All"
  unfolding rel_fun_def right_total_def Ball_def Bex_def mem_Collect_eq Domainp_iff by metis+

lemma All_transfer [transfer_rule]: "bi_total A ⟹ ((A ===> (=)) ===> (=)) All All"
  and Ex_transfer [transfer_rule]: "bi_total A ⟹ ((A ===> (=)) ===> (=)) Ex Ex"
  unfolding rel_fun_def bi_total_def by metis+

lemma Ex1_parametric [transfer_rule]:
  assumes [transfer_rule]: "bi_unique A" "bi_total A"
  shows "((A ===> (=)) ===> (=)) Ex1 Ex1"
  unfolding Ex1_def [abs_def] by transfer_prover

section ‹Combinators›

lemma If_transfer [transfer_rule]: "((=) ===> A ===> A ===> A) If If"
  and Let_transfer [transfer_rule]: "(A ===> (A ===> B) ===> B) Let Let"
  and id_transfer [transfer_rule]: "(A ===> A) id id"
  and comp_transfer [transfer_rule]: "((B ===> C) ===> (A ===> B) ===> A ===> C) (∘) (∘)"
  by (simp_all add: rel_fun_def Let_def)

lemma fun_upd_transfer [transfer_rule]:
  assumes [transfer_rule]: "bi_unique A"
  shows "((A ===> B) ===> A ===> B ===> A ===> B) fun_upd fun_upd"
  unfolding fun_upd_def [abs_def] by transfer_prover

lemma case_nat_transfer [transfer_rule]: "(A ===> ((=) ===> A) ===> (=) ===> A) case_nat case_nat"
  by (simp add: rel_fun_def split: nat.split)

lemma rec_nat_transfer [transfer_rule]: "(A ===> ((=) ===> A ===> A) ===> (=) ===> A) rec_nat rec_nat"
  unfolding rel_fun_eq_rel by (intro rel_funI allI, rename_tac n, induct_tac n) (simp_all add: rel_fun_def)

end

hide_const (open) Rel is_equality rev_implies transfer_bforall

yielding_names map_fun

end
