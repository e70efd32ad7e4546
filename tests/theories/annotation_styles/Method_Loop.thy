(* Style: supply, then one (wp | wpc | clarsimp)+ loop over tuples, lets and options. Reuse is equiv_valid of a caller. *)
theory Method_Loop imports Model begin

definition mk_pair :: "(nat × nat) drv" where "mk_pair ≡ do b ← mk_buf; p ← mk_port; return (b, p) od"

lemma mk_pair_at: "⦃⊤⦄ mk_pair ⦃λrv. buf_at (fst rv)⦄" "⦃⊤⦄ mk_pair ⦃λrv. port_at (snd rv)⦄"
  unfolding mk_pair_def by (wpsimp wp: bufW portW)+
lemma mk_pair_frame[wp]: "mk_pair ⦃sane⦄" "sealed ⊤ mk_pair"
  unfolding mk_pair_def by wpsimp+

definition open_channel :: "nat option ⇒ nat drv" where
  "open_channel irq ≡ do
     (b, p) ← mk_pair;
     let tag = b + p;
     fill b tag;
     case irq of None ⇒ bump | Some i ⇒ wire i p;
     v ← peek b;
     pin b;
     return v
   od"

lemma first[annotate]: "open_channel irq ⦃sane⦄"
  supply if_split[split del] bufW[wp] portW[wp]
  apply (simp add: open_channel_def split_def Let_def cong: option.case_cong)
  apply (rule hoare_pre)
   apply (wp mk_pair_at hoare_drop_imps | wpc | clarsimp)+
  done

definition open_two :: "nat ⇒ nat drv" where
  "open_two i ≡ do bump; v ← open_channel None; w ← open_channel (Some i); return (v + w) od"

lemma plain: "sealed sane (open_two i)"
  unfolding open_two_def open_channel_def by (wpsimp wp: mk_pair_at bufW simp: split_def)

lemma reuse: "sealed sane (open_two i)"
  by wpA

end
