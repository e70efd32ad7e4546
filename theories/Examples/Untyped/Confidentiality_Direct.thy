theory Confidentiality_Direct
  imports Info_Flow Invariants_Kept
begin

text ‹The third result compares two runs. The annotation says that the kernel's page directory is there when it is read.›

theorem invoke_untyped_reads_respects:
  "⟦authorised_untyped_inv aag src dest n; can_read aag (pasObjectAbs aag global_pd)⟧ ⟹
   reads_respects aag l (pas_refined aag and invs and valid_untyped_inv src reset type dest n)
     (invoke_untyped src reset type dest n)"
  by wpA

end
