theory Unfolded_Callee imports Annotations begin

definition pos :: "nat ⇒ bool" where "pos s ≡ 0 < s"
definition check :: "(nat, unit + unit) nondet_monad" where
  "check ≡ doE n ← liftE get; unlessE (0 < n) (throwError ()) odE"
definition inc :: "(nat, unit) nondet_monad" where "inc ≡ modify Suc"
definition f :: "(nat, unit + unit) nondet_monad" where "f ≡ doE check; liftE inc odE"

lemma inc_pos[wp]: "inc ⦃pos⦄"
  by (wpsimp simp: inc_def pos_def)

lemma check_inv[wp]: "check ⦃P⦄"
  unfolding check_def by wpsimp

text ‹The rule for check would ask for pos at the start; the proof does better by unfolding it.›

lemma f_pos[annotate]: "⦃⊤⦄ f ⦃λ_. pos⦄, -"
  unfolding f_def check_def by (wpsimp simp: pos_def)

lemma "f_pos_ann = doEA ⦃λs. 0 < s ⟶ pos s⦄ check; liftEA (⦃pos⦄ inc) odEA"
  by (fact f_pos_ann_def)

end
