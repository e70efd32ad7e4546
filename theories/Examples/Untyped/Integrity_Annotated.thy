theory Integrity_Annotated
  imports Access Invariants_Kept
begin

text ‹The second result. The annotation of the first says at each step that src covers the memory in question.›

theorem invoke_untyped_integrity[annotate]:
  "authorised_untyped_inv aag src dest n ⟹
   ⦃integrity aag st and pas_refined aag and invs and valid_untyped_inv src reset type dest n⦄
   invoke_untyped src reset type dest n ⦃λ_. integrity aag st and pas_refined aag⦄"
  by (wpA discharge: covers_controls covers_may simp: untyped_controls children_controlled)

end
