theory Confidentiality_Annotated
  imports Info_Flow Integrity_Annotated Asserted_Equiv_Valid
begin

text ‹The third result is no triple, so it takes the annotations as assertions. The first says that the kernel's page
  directory is there when it is read, and the second that authority is confined when the children are.

  The rest is left out: the second also speaks of a start state st, which the two runs do not share.›

asserted retype from invoke_untyped_invs_ann invoke_untyped_integrity_ann keep: valid_global_pd pas_refined

theorem invoke_untyped_reads_respects:
  "⟦authorised_untyped_inv aag src dest n; can_read aag (pasObjectAbs aag global_pd)⟧ ⟹
   reads_respects aag l (pas_refined aag and invs and valid_untyped_inv src reset type dest n)
     (invoke_untyped src reset type dest n)"
  by (rule equiv_valid_replace[OF _ retype_eq[where aag=aag and st=s and s=s for s]], unfold retype_def)
     (wpA wp: asserted_ev whileLoop_ev[where P="λ_. ⊤"])+

end
