theory Fun_Def
  imports Wellfounded
begin

text ‹What ‹fun› and ‹function› stand on.›

section ‹The domain of a recursion›

text ‹Let ‹R y x› say that the call at ‹x› may call ‹y›. The domain ‹D› is where every chain of calls ends.›

lemma recursion_domain_induct:
  "⟦D = accp R; ⋀x. ⟦D x; ⋀y. R y x ⟹ P y⟧ ⟹ P x; D x⟧ ⟹ P x"
  by (simp only:, erule accp_induct_rule) blast

lemma recursion_on_domain:
  fixes F
  defines "f ≡ Recursion_Theorem.recursion_solution F"
  assumes domain: "D = accp R" and local: "⋀x h. (⋀y. R y x ⟹ h y = f y) ⟹ F h x = F f x" and inside: "D x"
  shows "f x = F f x"
  unfolding f_def
  by (rule recursion_settledD, rule recursion_domain_induct[OF domain _ inside], rule recursion_settledI)
    (rule local[unfolded f_def], blast)

lemma recursion_domain_total:
  assumes "D = accp R" and "wf r" and descends: "⋀y x. ⟦R y x; ⋀z. (z, x) ∈ r ⟹ D z⟧ ⟹ (y, x) ∈ r"
  shows "∀x. D x"
  unfolding assms(1)
  by (rule allI, rule wf_induct_rule[OF assms(2)], rule accpI) (blast intro: descends[unfolded assms(1)])

section ‹Well-founded recursion›

text ‹‹wfrec R F› is the recursion whose calls are cut off unless they descend in ‹R›.›

definition cut :: "('a ⇒ 'b) ⇒ ('a × 'a) set ⇒ 'a ⇒ 'a ⇒ 'b" where
  "cut f R x = (λy. if (y, x) ∈ R then f y else undefined)"

definition wfrec :: "('a × 'a) set ⇒ (('a ⇒ 'b) ⇒ 'a ⇒ 'b) ⇒ 'a ⇒ 'b" where
  "wfrec R F = Recursion_Theorem.recursion_solution (λf x. F (cut f R x) x)"

lemma cut_apply: "(x, a) ∈ R ⟹ cut f R a x = f x"
  by (simp add: cut_def)

lemma cuts_eq: "cut f R x = cut g R x ⟷ (∀y. (y, x) ∈ R ⟶ f y = g y)"
  by (simp add: cut_def fun_eq_iff)

lemma wfrec:
  assumes "wf R"
  shows "wfrec R F a = F (cut (wfrec R F) R a) a"
  unfolding wfrec_def
  by (rule recursion_on_domain[OF refl _ wf_accp[OF assms, THEN spec]]) (simp add: cut_def cong: if_cong)

lemma def_wfrec: "⟦f = wfrec R F; wf R⟧ ⟹ f a = F (cut f R a) a"
  by (simp only:) (erule wfrec)

hide_const cut

section ‹The contexts of recursive calls›

text ‹A rule in ‹fundef_cong› says what may be assumed of a recursive call below some constant, both when its
  termination is proved and in the function's induction rule.›

named_theorems fundef_cong

lemma let_cong: "⟦M = N; ⋀x. x = N ⟹ f x = g x⟧ ⟹ Let M f = Let N g"
  by (simp add: Let_def)

lemma split_cong: "⟦⋀x y. (x, y) = q ⟹ f x y = g x y; p = q⟧ ⟹ case_prod f p = case_prod g q"
  by (cases q) simp

lemma comp_cong: "f (g x) = f' (g' x') ⟹ (f ∘ g) x = (f' ∘ g') x'"
  by simp

declare if_cong [fundef_cong] let_cong [fundef_cong] imp_cong [fundef_cong] split_cong [fundef_cong]
  comp_cong [fundef_cong] ball_cong [fundef_cong] bex_cong [fundef_cong] image_cong [fundef_cong]

section ‹The search for a termination order›

text ‹The search tries the size of each argument, and each function that a rule in ‹measure_function› calls a
  measure. It compares their values by ‹auto›, with the rules in ‹termination_simp›.›

named_theorems measure_function
named_theorems termination_simp

definition is_measure :: "('a ⇒ nat) ⇒ bool" where
  "is_measure f ⟷ True"

lemma is_measure_trivial: "is_measure f"
  by (simp add: is_measure_def)

lemma measure_nat [measure_function]: "is_measure (λn. n)"
  by (rule is_measure_trivial)

declare less_Suc_eq_le [termination_simp] trans_less_add1 [termination_simp] trans_less_add2 [termination_simp]
  trans_le_add1 [termination_simp] trans_le_add2 [termination_simp]

end
