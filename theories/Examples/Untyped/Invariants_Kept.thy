theory Invariants_Kept
  imports Invariant_Rules Annotations
begin

section ‹The first result: a retype keeps the invariants›

theorem invoke_untyped_invs[annotate]:
  "⦃invs and valid_untyped_inv src reset type dest n⦄ invoke_untyped src reset type dest n ⦃λ_. invs⦄"
  unfolding invoke_untyped_def
  by (wpsimp simp: retype_entry | rule_tac I="retyping src type dest n ptr" in whileLoop_wp)+

end
