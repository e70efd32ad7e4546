theory Integrity_Plain
  imports Access
begin

text ‹The second result, without annotations. The proof has to carry to the loop that src covers the new objects.›

theorem invoke_untyped_integrity:
  "authorised_untyped_inv aag src dest n ⟹
   ⦃integrity aag st and pas_refined aag and invs and valid_untyped_inv src reset type dest n⦄
   invoke_untyped src reset type dest n ⦃λ_. integrity aag st and pas_refined aag⦄"
  unfolding invoke_untyped_def
  by (wpsimp simp: retype_entry untyped_controls children_controlled
      | rule_tac I="λi. integrity aag st and pas_refined aag and retyping src type dest n ptr i" in whileLoop_wp
      | blast intro: covers_controls covers_may covers_obj)+

end
