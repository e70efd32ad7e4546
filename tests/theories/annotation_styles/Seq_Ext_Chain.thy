(* Style: a forward chain of hoare_seq_ext with every intermediate assertion written out. Reuse is no_fail. *)
theory Seq_Ext_Chain imports Model begin

definition attach :: "nat ⇒ nat drv" where
  "attach i ≡ do b ← mk_buf; p ← mk_port; sync b; bump; ack p; wire i p; pin b; return p od"

lemma first[annotate]: "⦃sane⦄ attach i ⦃λp. sane and port_at p⦄"
  apply (unfold attach_def)
  apply (rule_tac Q'="λb. sane and buf_at b" in hoare_seq_ext[rotated], wpsimp wp: bufW, rename_tac b)
  apply (rule_tac Q'="λp. sane and buf_at b and port_at p" in hoare_seq_ext[rotated], wpsimp wp: bufW portW)
  apply (rule hoare_seq_ext_skip[rotated], solves ‹wpsimp wp: bufW portW›)+
  apply wpsimp
  done

lemma plain: "no_fail sane (attach i)"
  unfolding attach_def by (wpsimp wp: bufW portW)

lemma reuse: "no_fail sane (attach i)"
  by wpA

end
