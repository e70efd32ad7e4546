theory Nondet_Sat
  imports Nondet_Failure
begin

section ‹Some result satisfies the postcondition›

definition exs_valid :: "('s ⇒ bool) ⇒ ('s, 'a) nondet_monad ⇒ ('a ⇒ 's ⇒ bool) ⇒ bool"
    ("⦃_⦄/ _/ ∃⦃_⦄" [0, 10, 0] 58) where
  "exs_valid P f Q ≡ ∀s. P s ⟶ (∃(rv, s')∈fst (f s). Q rv s')"

lemma exs_valid_iff: "⦃P⦄ f ∃⦃Q⦄ ⟷ (∀s. P s ⟶ (∃r s'. (r, s') ∈ fst (f s) ∧ Q r s'))"
  by (simp add: exs_valid_def Bex_def)

lemma exs_valid_chain: "⟦⦃P'⦄ f ∃⦃Q'⦄; ⋀s. P s ⟹ P' s; ⋀rv s. Q' rv s ⟹ Q rv s⟧ ⟹ ⦃P⦄ f ∃⦃Q⦄"
  unfolding exs_valid_iff by blast

lemma exs_valid_weaken_pre[wp_pre]: "⟦⦃P'⦄ f ∃⦃Q⦄; ⋀s. P s ⟹ P' s⟧ ⟹ ⦃P⦄ f ∃⦃Q⦄"
  by (erule exs_valid_chain)

lemma exs_valid_strengthen_post[wp_post]: "⟦⦃P⦄ f ∃⦃Q'⦄; ⋀rv s. Q' rv s ⟹ Q rv s⟧ ⟹ ⦃P⦄ f ∃⦃Q⦄"
  by (erule exs_valid_chain)

lemma exs_valid_bind[wp_split]: "⟦⋀rv. ⦃Q' rv⦄ g rv ∃⦃Q⦄; ⦃P⦄ f ∃⦃Q'⦄⟧ ⟹ ⦃P⦄ do rv ← f; g rv od ∃⦃Q⦄"
  unfolding exs_valid_iff in_bind by blast

lemma exs_valid_if[wp_split]:
  "⟦C ⟹ ⦃P⦄ f ∃⦃Q⦄; ¬ C ⟹ ⦃P'⦄ g ∃⦃Q⦄⟧ ⟹ ⦃λs. (C ⟶ P s) ∧ (¬ C ⟶ P' s)⦄ if C then f else g ∃⦃Q⦄"
  by (cases C) simp_all

lemma exs_valid_return[wp]: "⦃Q x⦄ return x ∃⦃Q⦄" by (simp add: exs_valid_iff in_monad)
lemma exs_valid_get[wp]: "⦃λs. Q s s⦄ get ∃⦃Q⦄" by (simp add: exs_valid_iff in_monad)
lemma exs_valid_put[wp]: "⦃λ_. Q () s⦄ put s ∃⦃Q⦄" by (simp add: exs_valid_iff in_monad)
lemma exs_valid_gets[wp]: "⦃λs. Q (f s) s⦄ gets f ∃⦃Q⦄" by (simp add: exs_valid_iff in_monad)
lemma exs_valid_modify[wp]: "⦃λs. Q () (f s)⦄ modify f ∃⦃Q⦄" by (simp add: exs_valid_iff in_monad)
lemma exs_valid_select[wp]: "⦃λs. ∃x∈S. Q x s⦄ select S ∃⦃Q⦄" by (auto simp: exs_valid_iff in_monad)
lemma exs_valid_assert[wp]: "⦃λs. Q () s ∧ P⦄ assert P ∃⦃Q⦄" by (auto simp: exs_valid_iff in_monad)
lemma exs_valid_fail[wp]: "⦃⊥⦄ fail ∃⦃Q⦄" by (simp add: exs_valid_iff)

lemma exs_valid_when[wp]: "(C ⟹ ⦃P⦄ f ∃⦃Q⦄) ⟹ ⦃if C then P else Q ()⦄ when C f ∃⦃Q⦄"
  by (cases C) (simp_all add: exs_valid_return)

lemma exs_valid_alt[wp]: "⟦⦃P⦄ f ∃⦃Q⦄; ⦃P'⦄ g ∃⦃Q⦄⟧ ⟹ ⦃P or P'⦄ f ⊓ g ∃⦃Q⦄"
  unfolding exs_valid_iff in_alternative pred_disj_def by blast

section ‹Exactly one result, and no failure›

definition det :: "('s, 'a) nondet_monad ⇒ bool" where
  "det f ≡ ∀s. ∃r. f s = ({r}, False)"

lemma return_det[wp, iff]: "det (return x)" by (simp add: det_def return_def)
lemma get_det[wp, iff]: "det get" by (simp add: det_def get_def)
lemma put_det[wp, iff]: "det (put s)" by (simp add: det_def put_def)
lemma det_gets[wp, iff]: "det (gets f)" by (simp add: det_def simpler_gets_def)
lemma det_modify[wp, iff]: "det (modify f)" by (simp add: det_def simpler_modify_def)

lemma bind_detI[wp_split, simp, intro!]:
  assumes "det f" and "⋀x. det (g x)"
  shows "det (f >>= g)"
  unfolding det_def
proof
  fix s
  obtain x t where "f s = ({(x, t)}, False)" using assms(1) unfolding det_def split_paired_Ex by blast
  moreover obtain r where "g x t = ({r}, False)" using assms(2)[of x] unfolding det_def by blast
  ultimately show "∃r. (f >>= g) s = ({r}, False)" by (intro exI[of _ r]) (simp add: bind_def)
qed

lemma det_no_fail: "det f ⟹ no_fail P f"
  unfolding det_def no_fail_def by (metis snd_conv)

end
