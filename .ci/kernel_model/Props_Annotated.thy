(* The four theorems of Props_Plain in the kernel_model suite, from the annotations of the two invariant proofs. *)
theory Props_Annotated imports Props_Rules begin

lemma send_ipc_integrity:
  "⦃invs and st_tcb_at runnable t and st_tcb_at ((=) st) x and K (x ≠ t ∧ st ≠ BlockedOnReceive epptr)⦄
   send_ipc bl call xs t epptr ⦃λ_. st_tcb_at ((=) st) x⦄"
  by (wpA wp: sts_other get_endpoint_wp)
     (fastforce simp: invs_def st_tcb_at_def dest: recv_queue_blocked[where t=x])

lemma send_ipc_no_fail: "no_fail (invs and st_tcb_at runnable t and ep_at epptr) (send_ipc bl call xs t epptr)"
  by (wpA wp: gts_wp sts_st_tcb_at get_endpoint_wp simp: invs_except_def st_tcb_at_def tcb_at_def)
     (fastforce simp: invs_def valid_objs_def dest: recv_queue_blocked)

lemma invoke_untyped_integrity:
  "⦃invs and valid_untyped_inv src slots and ko_at k x⦄ invoke_untyped src ty slots ⦃λ_. ko_at k x⦄"
  by (wpA wp: retype_fresh)

lemma invoke_untyped_no_fail: "no_fail (invs and valid_untyped_inv src slots) (invoke_untyped src ty slots)"
  by (wpA wp: get_cap_wp simp: empty_slots_def valid_untyped_inv_def)

end
