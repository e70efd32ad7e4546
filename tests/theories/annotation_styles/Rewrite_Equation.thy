(* Style: the function is first rewritten by an equation that swaps two steps. Reuse is validE_R of a caller two levels up. *)
theory Rewrite_Equation imports Model begin

definition publish :: "nat ⇒ nat drv" where
  "publish i ≡ do p ← mk_port; bump; ring p; wire i p; return p od"

lemma bump_ring_swap: "do bump; ring p; m od = do ring p; bump; m od"
  by (rule ext, rename_tac s, case_tac s) (simp add: bump_def ring_def bind_def modify_def get_def put_def)

lemma first[annotate]: "publish i ⦃sane⦄"
  unfolding publish_def
  apply (subst bump_ring_swap)
  apply (wpsimp wp: portW)
  done

definition checked_publish :: "nat ⇒ (err + nat) drv" where
  "checked_publish i ≡ doE throttle 50; liftE (publish i) odE"
definition sys_publish :: "nat ⇒ (err + nat) drv" where
  "sys_publish i ≡ doE unlessE (i < 32) (throwError Unrouted); liftE bump; checked_publish i odE"

lemma plain: "⦃sane and calm⦄ sys_publish i ⦃λ_. calm⦄, -"
  unfolding sys_publish_def checked_publish_def publish_def by (wpsimp wp: portW)

lemma reuse: "⦃sane and calm⦄ sys_publish i ⦃λ_. calm⦄, -"
  by wpA

end
