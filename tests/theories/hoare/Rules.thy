(* Lifting and consequence rules applied by hand, on a set of address spaces. *)
theory Rules
  imports Monads
begin

record state =
  asids :: "nat ⇒ nat option"
  roots :: "nat set"
  gen :: nat
  active :: nat

type_synonym 'a k = "(state, 'a) nondet_monad"

definition bump :: "nat k" where
  "bump ≡ do g ← gets gen; modify (gen_update Suc); return g od"
definition add_root :: "nat ⇒ unit k" where
  "add_root r ≡ modify (roots_update (insert r))"
definition try_bump :: "(state, unit + nat) nondet_monad" where
  "try_bump ≡ doE g ← liftE bump; whenE (g = 7) (throwError ()); returnOk g odE"
definition root_at :: "nat ⇒ state ⇒ bool" where "root_at r s ≡ r ∈ roots s"
definition valid_asids :: "state ⇒ bool" where
  "valid_asids s ≡ ∀a r. asids s a = Some r ⟶ root_at r s"

crunch bump, add_root, try_bump
  for asids[wp]: "λs. P (asids s)"
  and active[wp]: "λs. P (active s)"
  (wp: hoare_drop_imps)

crunch try_bump
  for root_at[wp]: "λs. P (root_at r s)"
  (simp: root_at_def)

lemma add_root_root_at[wp]: "⦃λs. q = r ∨ root_at q s⦄ add_root r ⦃λ_. root_at q⦄"
  by (wpsimp simp: add_root_def root_at_def)

lemma valid_asids_lift:
  assumes a: "⋀P. f ⦃λs. P (asids s)⦄"
  assumes r: "⋀r. f ⦃root_at r⦄"
  shows "f ⦃valid_asids⦄"
  unfolding valid_asids_def
  by (wpsimp wp: hoare_vcg_all_lift hoare_vcg_imp_lift a r)

lemma valid_asids_lift':
  assumes a: "⋀P. f ⦃λs. P (asids s)⦄" and r: "⋀r. f ⦃root_at r⦄"
  shows "f ⦃valid_asids⦄"
  unfolding valid_asids_def
  apply (rule hoare_lift_Pf[where f=asids, OF _ a])
  apply (intro hoare_vcg_all_lift hoare_vcg_const_imp_lift r)
  done

lemma valid_asids_lift'':
  assumes [wp]: "⋀P. f ⦃λs. P (asids s)⦄" "⋀r. f ⦃root_at r⦄"
  shows "f ⦃valid_asids⦄"
  unfolding valid_asids_def
  apply (rule hoare_pre)
   apply (wps assms)
   apply (wp hoare_vcg_all_lift hoare_weak_lift_imp)
  apply simp
  done

lemma add_root_valid[wp]: "add_root r ⦃valid_asids⦄"
  by (rule valid_asids_lift; wpsimp)

lemma bump_valid[wp]: "bump ⦃valid_asids⦄"
  by (wpsimp wp: valid_asids_lift)

lemma bump_gen: "⦃λs. gen s = n⦄ bump ⦃λrv s. rv = n ∧ gen s = Suc n⦄"
  by (wpsimp simp: bump_def)

lemma c1: "⦃λs. gen s = n⦄ bump ⦃λrv s. rv < gen s⦄"
  by (rule hoare_chain[OF bump_gen]) auto

lemma c2: "⦃⊤⦄ bump ⦃λrv s. rv < gen s⦄"
  apply (rule hoare_name_pre_state)
  apply (rule hoare_chain, rule_tac n="gen s" in bump_gen)
   apply auto
  done

lemma c4: "⦃valid_asids and root_at r⦄ bump ⦃λ_ s. valid_asids s ∧ root_at r s⦄"
  by (rule hoare_conjI; wpsimp)

lemma c5: "⦃valid_asids⦄ bump ⦃λ_. valid_asids or root_at r⦄"
  by (rule hoare_strengthen_post[OF bump_valid]) simp

lemma c6: "⦃valid_asids⦄ bump ⦃λ_ s. valid_asids s ∨ root_at r s⦄"
  by (rule hoare_disjI1) wp

lemma c7: "⦃⊥⦄ bump ⦃Q⦄"
  by (rule hoare_pre_cont)

lemma c8: "⦃P⦄ bump ⦃⊤⊤⦄"
  by (rule hoare_post_taut)

lemma c9: "⦃λs. ∀r. root_at r s⦄ bump ⦃λ_ s. ∀r. root_at r s⦄"
  by (rule hoare_allI) wpsimp

lemma c10: "⦃root_at r⦄ bump ⦃λ_ s. ∃r. root_at r s⦄"
  by (rule hoare_exI[where x=r]) wp

lemma c11: "⦃λs. ∃n. gen s = n ∧ 3 < n⦄ bump ⦃λrv s. 3 < rv⦄"
  by (wpsimp simp: bump_def)

lemma c12: "⦃valid_asids and root_at r⦄ bump ⦃λrv s. if rv = 0 then valid_asids s else root_at r s⦄"
  by (wpsimp wp: hoare_vcg_if_lift2 hoare_drop_imps)

lemma c13: "⦃λs. case x of None ⇒ valid_asids s | Some r ⇒ root_at r s⦄ bump ⦃λ_ s. case x of None ⇒ valid_asids s | Some r ⇒ root_at r s⦄"
  by (cases x; wpsimp)

lemma c14: "⦃λs. ∀r ∈ set rs. root_at r s⦄ add_root q ⦃λ_ s. ∀r ∈ set rs. root_at r s⦄"
  by (wpsimp wp: hoare_vcg_const_Ball_lift)

lemma c15: "⦃λs. ∃r ∈ S. root_at r s⦄ bump ⦃λ_ s. ∃r ∈ S. root_at r s⦄"
  by (wpsimp wp: hoare_vcg_ex_lift simp: Bex_def)

lemma c16: "bump ⦃λs. root_at a s ⟶ root_at b s⦄"
  by (wp hoare_convert_imp)

lemma c17: "bump ⦃λs. root_at (active s) s⦄"
  by (rule hoare_use_eq[where f=active]; wp)

lemma c18: "bump ⦃λs. root_at (active s) s⦄"
  by (rule hoare_lift_Pf2[where f=active]) wp+

lemma c19: "⦃valid_asids⦄ bump ⦃λ_ s. valid_asids s⦄"
  apply (rule hoare_assume_pre)
  apply wp
  done

lemma c20: "⦃K (r = q) and root_at q⦄ bump ⦃λ_. root_at r⦄"
  by (rule hoare_gen_asm_lk) (simp, wp)

lemma c21: "⦃λs. r = q ∧ root_at q s⦄ bump ⦃λ_. root_at r⦄"
  by (rule hoare_grab_asm) (simp, wp)

lemma c22: "⦃valid_asids and root_at r⦄ bump ⦃(λ_. valid_asids) and (λ_. root_at r)⦄"
  by wpsimp

lemma c23: "⦃valid_asids⦄ bump ⦃λ_. valid_asids⦄"
  apply (rule hoare_post_add[where Q'="λ_ _. True"])
  apply wpsimp
  done

lemma c25: "⦃valid_asids⦄ do bump; add_root r od ⦃λ_. valid_asids and root_at r⦄"
  apply (rule bind_wp_fwd_skip)
   apply wp
  apply wpsimp
  done

lemma e1: "⦃root_at r⦄ try_bump ⦃λ_. root_at r⦄,⦃λ_. root_at r⦄"
  by (rule valid_validE) wp

lemma e2: "⦃root_at r⦄ try_bump ⦃λ_. root_at r⦄,-"
  by wp

lemma e3: "⦃root_at r⦄ try_bump -,⦃λ_. root_at r⦄"
  by (rule valid_validE_E) wp

lemma e4: "⦃λs. ∀r. root_at r s⦄ try_bump ⦃λ_ s. ∀r. root_at r s⦄,-"
  by (wp hoare_vcg_all_liftE_R)

lemma e5: "⦃λs. ∀r. root_at r s⦄ try_bump -,⦃λ_ s. ∀r. root_at r s⦄"
  by (wp hoare_vcg_all_liftE_E)

lemma e6: "⦃root_at r⦄ try_bump ⦃λrv s. rv = 3 ⟶ root_at r s⦄,-"
  by (wp hoare_drop_impE_R)

lemma e7: "⦃λs. root_at a s ⟶ root_at b s⦄ try_bump ⦃λ_ s. root_at a s ⟶ root_at b s⦄,-"
  by (wpsimp wp: hoare_vcg_imp_liftE_R)

lemma e8: "⦃λs. ∃r. root_at r s⦄ try_bump ⦃λ_ s. ∃r. root_at r s⦄,-"
  by (wp hoare_vcg_ex_liftE_R)

lemma e9: "⦃λs. root_at a s ∧ root_at b s⦄ try_bump ⦃λ_ s. root_at a s ∧ root_at b s⦄,-"
  by (rule hoare_vcg_conj_liftE_R; wp)

lemma e10: "⦃P⦄ try_bump ⦃λ_ _. True⦄,-"
  by (rule hoareE_R_TrueI)

lemma e11: "⦃root_at r⦄ try_bump ⦃λ_. root_at r⦄,⦃λ_ _. True⦄"
  by (rule validE_R_validE) (rule e2)

lemma e12: "⦃root_at r and valid_asids⦄ try_bump ⦃λ_. root_at r⦄,-"
  by (rule hoare_weaken_preE_R[OF e2]) simp

lemma e13: "⦃λs. ∀r∈S. root_at r s⦄ try_bump ⦃λ_ s. ∀r∈S. root_at r s⦄,-"
  by (wp hoare_vcg_const_Ball_liftE_R)

lemma e14: "⦃root_at r⦄ try_bump ⦃λ_. root_at r⦄"
  using e1 by (rule validE_valid)

lemma s1: "⦃root_at r⦄ bump ⦃λ_ s. roots s ≠ {}⦄"
proof (rule hoare_strengthen_post)
  show "⦃root_at r⦄ bump ⦃λ_. root_at r⦄" by wp
  fix s assume "root_at r s"
  then show "roots s ≠ {}" by (auto simp: root_at_def)
qed

lemma s3: "do bump; add_root r od ⦃valid_asids⦄"
  supply bump_valid[wp del]
  by (wp bump_valid)

lemma s4: "do bump; add_root r od ⦃valid_asids⦄"
  including no_pre by wp

lemma s5: "⦃⊤⦄ do g ← gets gen; add_root g; return g od ⦃root_at⦄"
  apply (rule bind_wp[OF _ gets_sp])
  subgoal for g by wpsimp
  done

lemma s6: "⦃P⦄ return x ⦃λrv s. P s ∧ rv = x⦄"
  by (simp add: valid_def return_def)

lemma s7: "⦃P⦄ do assert b; return () od ⦃λ_ s. b⦄"
  apply (rule bind_wp[OF _ assert_sp])
  apply wpsimp
  done

lemma s8: "⦃valid_asids⦄ if b then add_root r else return () ⦃λ_. valid_asids⦄"
  by (rule hoare_if; wpsimp)

lemma s9: "when b (add_root r) ⦃valid_asids⦄"
  by (clarsimp simp: when_def) wp

lemma s10: "⦃⊤⦄ liftM Suc bump ⦃λrv s. 0 < rv⦄"
  by (wpsimp simp: o_def bump_def)

lemma s11: "⦃λs. gen s = 0⦄ bump ∃⦃λrv s. rv = 0⦄"
  by (auto simp: exs_valid_def bump_def bind_def simpler_gets_def simpler_modify_def return_def)

lemma s12: "det (add_root r)"
  by (simp add: add_root_def)

end
