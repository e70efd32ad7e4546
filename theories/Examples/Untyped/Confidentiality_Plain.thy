theory Confidentiality_Plain
  imports Info_Flow
begin

text ‹The third result, without annotations. The loop reads the kernel's page directory, so the proof has to show once
  more that neither the reset nor an earlier round has destroyed it.›

theorem invoke_untyped_reads_respects:
  "⟦authorised_untyped_inv aag src dest n; can_read aag (pasObjectAbs aag global_pd)⟧ ⟹
   reads_respects aag l (pas_refined aag and invs and valid_untyped_inv src reset type dest n)
     (invoke_untyped src reset type dest n)"
  unfolding invoke_untyped_def
  by (wpsimp simp: retype_entry | rule_tac P="retyping src type dest n ptr" in whileLoop_ev)+

end
