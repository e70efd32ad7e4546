theory Nondet_Total
  imports Nondet_Failure
begin

section ‹Total correctness›

text ‹The triple holds and the program does not fail. A loop that does not end counts as failing.›
definition validNF :: "('s ⇒ bool) ⇒ ('s, 'a) nondet_monad ⇒ ('a ⇒ 's ⇒ bool) ⇒ bool"
    ("⦃_⦄/ _/ ⦃_⦄!" [0, 10, 0] 58) where
  "(⦃P⦄ f ⦃Q⦄!) ≡ ⦃P⦄ f ⦃Q⦄ ∧ no_fail P f"

lemma validNF: "⟦⦃P⦄ f ⦃Q⦄; no_fail P f⟧ ⟹ ⦃P⦄ f ⦃Q⦄!" by (simp add: validNF_def)
lemma validNF_valid: "⦃P⦄ f ⦃Q⦄! ⟹ ⦃P⦄ f ⦃Q⦄" by (simp add: validNF_def)
lemma validNF_no_fail: "⦃P⦄ f ⦃Q⦄! ⟹ no_fail P f" by (simp add: validNF_def)

lemma validNF_iff: "(⦃P⦄ f ⦃Q⦄!) ⟷ (∀s. P s ⟶ ¬ snd (f s) ∧ (∀r s'. (r, s') ∈ fst (f s) ⟶ Q r s'))"
  unfolding validNF_def valid_iff no_fail_def by blast

lemma validNF_weaken_pre[wp_pre]: "⟦⦃P'⦄ f ⦃Q⦄!; ⋀s. P s ⟹ P' s⟧ ⟹ ⦃P⦄ f ⦃Q⦄!"
  unfolding validNF_iff by blast

lemma validNF_strengthen_post[wp_post]: "⟦⦃P⦄ f ⦃Q'⦄!; ⋀rv s. Q' rv s ⟹ Q rv s⟧ ⟹ ⦃P⦄ f ⦃Q⦄!"
  unfolding validNF_iff by blast

lemma validNF_chain: "⟦⦃P'⦄ f ⦃Q'⦄!; ⋀s. P s ⟹ P' s; ⋀rv s. Q' rv s ⟹ Q rv s⟧ ⟹ ⦃P⦄ f ⦃Q⦄!"
  unfolding validNF_iff by blast

lemma validNF_post_imp: "⟦⋀rv s. Q' rv s ⟹ Q rv s; ⦃P⦄ f ⦃Q'⦄!⟧ ⟹ ⦃P⦄ f ⦃Q⦄!"
  by (rule validNF_strengthen_post)

lemma validNF_not_failed: "⟦⦃P⦄ f ⦃Q⦄!; P s⟧ ⟹ ¬ snd (f s)" by (simp add: validNF_iff)
lemma use_validNF: "⟦(r, s') ∈ fst (f s); ⦃P⦄ f ⦃Q⦄!; P s⟧ ⟹ Q r s'" unfolding validNF_iff by blast
lemma validNF_false_pre: "⦃⊥⦄ f ⦃Q⦄!" by (simp add: validNF_iff)
lemma validNF_prop: "no_fail (λs. P) f ⟹ ⦃λs. P⦄ f ⦃λrv s. P⦄!" by (simp add: validNF hoare_vcg_prop)
lemma no_fail_is_validNF_True: "no_fail P f ⟷ (⦃P⦄ f ⦃λ_ _. True⦄!)" by (simp add: validNF_def)
lemmas validNF_alt_def = validNF_iff

lemma validNF_post_conj: "⟦⦃P⦄ f ⦃Q⦄!; ⦃P⦄ f ⦃R⦄!⟧ ⟹ ⦃P⦄ f ⦃Q and R⦄!"
  by (simp add: validNF_iff)

lemma validNF_vcg_conj_lift:
  "⟦⦃P⦄ f ⦃Q⦄!; ⦃P'⦄ f ⦃Q'⦄!⟧ ⟹ ⦃λs. P s ∧ P' s⦄ f ⦃λrv s. Q rv s ∧ Q' rv s⦄!"
  by (simp add: validNF_iff)

lemma validNF_bind[wp_split]: "⟦⋀rv. ⦃Q' rv⦄ g rv ⦃Q⦄!; ⦃P⦄ f ⦃Q'⦄!⟧ ⟹ ⦃P⦄ do rv ← f; g rv od ⦃Q⦄!"
  unfolding validNF_iff in_bind snd_bind by blast

lemma validNF_split_if[wp_split]:
  "⟦C ⟹ ⦃P⦄ f ⦃Q⦄!; ¬ C ⟹ ⦃P'⦄ g ⦃Q⦄!⟧ ⟹ ⦃λs. (C ⟶ P s) ∧ (¬ C ⟶ P' s)⦄ if C then f else g ⦃Q⦄!"
  by (cases C) simp_all

lemma validNF_return[wp]: "⦃Q x⦄ return x ⦃Q⦄!" by (simp add: validNF_iff in_monad snd_monad)
lemma validNF_get[wp]: "⦃λs. Q s s⦄ get ⦃Q⦄!" by (simp add: validNF_iff in_monad snd_monad)
lemma validNF_put[wp]: "⦃λ_. Q () s⦄ put s ⦃Q⦄!" by (auto simp: validNF_iff in_monad snd_monad)
lemma validNF_gets[wp]: "⦃λs. Q (f s) s⦄ gets f ⦃Q⦄!" by (simp add: validNF_iff in_monad snd_monad)
lemma validNF_modify[wp]: "⦃λs. Q () (f s)⦄ modify f ⦃Q⦄!" by (auto simp: validNF_iff in_monad snd_monad)
lemma validNF_assert[wp]: "⦃λs. P ∧ Q () s⦄ assert P ⦃Q⦄!" by (auto simp: validNF_iff in_monad snd_monad)
lemma validNF_fail[wp]: "⦃⊥⦄ fail ⦃Q⦄!" by (rule validNF_false_pre)
lemma validNF_select[wp]: "⦃λs. ∀x∈S. Q x s⦄ select S ⦃Q⦄!" by (simp add: validNF_iff in_monad snd_monad)

lemma validNF_state_assert[wp]: "⦃λs. Q () s ∧ P s⦄ state_assert P ⦃Q⦄!"
  by (auto simp: validNF_iff in_monad snd_monad)

lemma validNF_liftM[wp]: "⦃P⦄ m ⦃λrv. Q (f rv)⦄! ⟹ ⦃P⦄ liftM f m ⦃Q⦄!"
  unfolding liftM_def by (rule validNF_bind[OF validNF_return])

lemma validNF_when[wp]: "(C ⟹ ⦃P⦄ f ⦃Q⦄!) ⟹ ⦃if C then P else Q ()⦄ when C f ⦃Q⦄!"
  by (cases C) (simp_all add: validNF_return)

lemma validNF_unless[wp]: "(¬ C ⟹ ⦃P⦄ f ⦃Q⦄!) ⟹ ⦃if C then Q () else P⦄ unless C f ⦃Q⦄!"
  by (cases C) (simp_all add: validNF_return)

lemma validNF_condition[wp]:
  "⟦⦃P⦄ f ⦃Q⦄!; ⦃P'⦄ g ⦃Q⦄!⟧ ⟹ ⦃λs. if C s then P s else P' s⦄ condition C f g ⦃Q⦄!"
  by (simp add: validNF_iff condition_def)

lemma validNF_alternative[wp]: "⟦⦃P⦄ f ⦃Q⦄!; ⦃P'⦄ g ⦃Q⦄!⟧ ⟹ ⦃P and P'⦄ f ⊓ g ⦃Q⦄!"
  unfolding validNF_iff in_alternative snd_alternative pred_conj_def by blast

lemma validNF_conj_lift[wp_lift]:
  "⟦⦃P⦄ f ⦃Q⦄!; ⦃P'⦄ f ⦃Q'⦄⟧ ⟹ ⦃λs. P s ∧ P' s⦄ f ⦃λrv s. Q rv s ∧ Q' rv s⦄!"
  "⟦⦃P⦄ f ⦃Q⦄!; ⦃P'⦄ f ⦃Q'⦄⟧ ⟹ ⦃P and P'⦄ f ⦃λrv. Q rv and Q' rv⦄!"
  unfolding validNF_iff valid_iff pred_conj_def by blast+

text ‹For any other operation wp takes the two halves one by one.›

lemma validNF_by_halves[wp_comb]: "⟦no_fail P f; ⦃P'⦄ f ⦃Q⦄⟧ ⟹ ⦃P and P'⦄ f ⦃Q⦄!"
  unfolding validNF_iff valid_iff no_fail_def pred_conj_def by blast

section ‹Total correctness of programs that may throw›

text ‹An exception is no failure.›
definition validE_NF :: "('s ⇒ bool) ⇒ ('s, 'e + 'a) nondet_monad ⇒ ('a ⇒ 's ⇒ bool) ⇒ ('e ⇒ 's ⇒ bool) ⇒ bool"
    ("⦃_⦄/ _/ ⦃_⦄,/ ⦃_⦄!" [0, 10, 0, 0] 58) where
  "(⦃P⦄ f ⦃Q⦄, ⦃E⦄!) ≡ ⦃P⦄ f ⦃Q⦄, ⦃E⦄ ∧ no_fail P f"

lemma validE_NF: "⟦⦃P⦄ f ⦃Q⦄, ⦃E⦄; no_fail P f⟧ ⟹ ⦃P⦄ f ⦃Q⦄, ⦃E⦄!" by (simp add: validE_NF_def)
lemma validE_NF_valid: "⦃P⦄ f ⦃Q⦄, ⦃E⦄! ⟹ ⦃P⦄ f ⦃Q⦄, ⦃E⦄" by (simp add: validE_NF_def)
lemma validE_NF_no_fail: "⦃P⦄ f ⦃Q⦄, ⦃E⦄! ⟹ no_fail P f" by (simp add: validE_NF_def)

lemma validE_NF_alt_def: "(⦃P⦄ f ⦃Q⦄, ⦃E⦄!) ⟷ (⦃P⦄ f ⦃λv s. case v of Inl e ⇒ E e s | Inr r ⇒ Q r s⦄!)"
  by (simp add: validE_NF_def validE_def validNF_def)

lemma validE_NF_chain:
  "⟦⦃P'⦄ f ⦃Q'⦄, ⦃E'⦄!; ⋀s. P s ⟹ P' s; ⋀rv s. Q' rv s ⟹ Q rv s; ⋀e s. E' e s ⟹ E e s⟧ ⟹ ⦃P⦄ f ⦃Q⦄, ⦃E⦄!"
  unfolding validE_NF_def validE_iff no_fail_def by blast

lemma validE_NF_weaken_pre[wp_pre]: "⟦⦃P'⦄ f ⦃Q⦄, ⦃E⦄!; ⋀s. P s ⟹ P' s⟧ ⟹ ⦃P⦄ f ⦃Q⦄, ⦃E⦄!"
  by (erule validE_NF_chain)

lemma validE_NF_strengthen_post[wp_post]:
  "⟦⦃P⦄ f ⦃Q'⦄, ⦃E'⦄!; ⋀rv s. Q' rv s ⟹ Q rv s; ⋀e s. E' e s ⟹ E e s⟧ ⟹ ⦃P⦄ f ⦃Q⦄, ⦃E⦄!"
  by (erule validE_NF_chain)

lemma validE_NF_bindE[wp_split]:
  "⟦⋀rv. ⦃Q' rv⦄ g rv ⦃Q⦄, ⦃E⦄!; ⦃P⦄ f ⦃Q'⦄, ⦃E⦄!⟧ ⟹ ⦃P⦄ doE rv ← f; g rv odE ⦃Q⦄, ⦃E⦄!"
  unfolding validE_NF_alt_def bindE_def
  by (erule validNF_bind[rotated], case_tac rv) (simp_all add: lift_def, simp add: validNF_iff in_monad snd_monad)

lemma validE_NF_bind[wp_split]: "⟦⋀rv. ⦃Q' rv⦄ g rv ⦃Q⦄, ⦃E⦄!; ⦃P⦄ f ⦃Q'⦄!⟧ ⟹ ⦃P⦄ do rv ← f; g rv od ⦃Q⦄, ⦃E⦄!"
  unfolding validE_NF_alt_def by (rule validNF_bind)

lemma validE_NF_split_if[wp_split]:
  "⟦C ⟹ ⦃P⦄ f ⦃Q⦄, ⦃E⦄!; ¬ C ⟹ ⦃P'⦄ g ⦃Q⦄, ⦃E⦄!⟧
   ⟹ ⦃λs. (C ⟶ P s) ∧ (¬ C ⟶ P' s)⦄ if C then f else g ⦃Q⦄, ⦃E⦄!"
  by (cases C) simp_all

lemma validE_NF_returnOk[wp]: "⦃Q x⦄ returnOk x ⦃Q⦄, ⦃E⦄!"
  by (simp add: validE_NF_def returnOk_wp no_fail_def snd_monad)

lemma validE_NF_throwError[wp]: "⦃E e⦄ throwError e ⦃Q⦄, ⦃E⦄!"
  by (simp add: validE_NF_def throwError_wp no_fail_def snd_monad)

lemma validE_NF_liftE[wp]: "⦃P⦄ f ⦃Q⦄! ⟹ ⦃P⦄ liftE f ⦃Q⦄, ⦃E⦄!" by (simp add: validE_NF_def validNF_def no_fail_liftE)

lemma validE_NF_whenE[wp]: "(C ⟹ ⦃P⦄ f ⦃Q⦄, ⦃E⦄!) ⟹ ⦃if C then P else Q ()⦄ whenE C f ⦃Q⦄, ⦃E⦄!"
  by (cases C) (simp_all add: validE_NF_returnOk)

lemma validE_NF_unlessE[wp]: "(¬ C ⟹ ⦃P⦄ f ⦃Q⦄, ⦃E⦄!) ⟹ ⦃if C then Q () else P⦄ unlessE C f ⦃Q⦄, ⦃E⦄!"
  by (cases C) (simp_all add: validE_NF_returnOk)

lemma validE_NF_condition[wp]:
  "⟦⦃P⦄ f ⦃Q⦄, ⦃E⦄!; ⦃P'⦄ g ⦃Q⦄, ⦃E⦄!⟧ ⟹ ⦃λs. if C s then P s else P' s⦄ condition C f g ⦃Q⦄, ⦃E⦄!"
  unfolding validE_NF_alt_def by (rule validNF_condition)

lemma validNF_catch[wp]: "⟦⋀e. ⦃E e⦄ handler e ⦃Q⦄!; ⦃P⦄ f ⦃Q⦄, ⦃E⦄!⟧ ⟹ ⦃P⦄ f <catch> handler ⦃Q⦄!"
  unfolding catch_def validE_NF_alt_def by (erule validNF_bind[rotated]) (simp add: validNF_return split: sum.split)

lemma validE_NF_handleE'[wp]:
  "⟦⋀e. ⦃F e⦄ handler e ⦃Q⦄, ⦃E⦄!; ⦃P⦄ f ⦃Q⦄, ⦃F⦄!⟧ ⟹ ⦃P⦄ f <handle2> handler ⦃Q⦄, ⦃E⦄!"
  unfolding handleE'_def validE_NF_alt_def
  by (erule validNF_bind[rotated], case_tac x) (simp, simp add: validNF_iff in_monad snd_monad)

lemma validE_NF_handleE[wp]:
  "⟦⋀e. ⦃F e⦄ handler e ⦃Q⦄, ⦃E⦄!; ⦃P⦄ f ⦃Q⦄, ⦃F⦄!⟧ ⟹ ⦃P⦄ f <handle> handler ⦃Q⦄, ⦃E⦄!"
  unfolding handleE_def by (rule validE_NF_handleE')

lemma validE_NF_by_halves[wp_comb]: "⟦no_fail P f; ⦃P'⦄ f ⦃Q⦄, ⦃E⦄⟧ ⟹ ⦃P and P'⦄ f ⦃Q⦄, ⦃E⦄!"
  unfolding validE_NF_alt_def validE_def by (rule validNF_by_halves)

end
