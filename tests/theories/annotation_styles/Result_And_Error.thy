(* Style: hoare_vcg_E_elim splits the triple into a validE_E and a validE_R proof. Reuse is about a caller that catches. *)
theory Result_And_Error imports Model begin

definition claim :: "nat ⇒ nat ⇒ (err + nat) drv" where
  "claim i b ≡ doE throttle 10; p ← find_port i; liftE (fill b p); liftE (ring p); throttle 20; returnOk p odE"

lemma first[annotate]: "⦃sane and buf_at b⦄ claim i b ⦃port_at⦄, ⦃λ_. buf_at b⦄"
  unfolding claim_def
  apply (rule hoare_pre, rule hoare_vcg_E_elim)
    apply (rule valid_validE_E)
    apply (wp bufW)
   apply (wp portW find_port_ok)
  apply clarsimp
  done

definition try_claim :: "nat ⇒ nat drv" where
  "try_claim i ≡ do b ← gets epoch; ok ← gets (buf_at b); if ok then claim i b <catch> (λ_. return 0) else return 1 od"

lemma plain: "⦃sane and calm⦄ try_claim i ⦃λ_. calm⦄"
  unfolding try_claim_def claim_def by (wpsimp wp: bufW portW find_port_ok)

lemma reuse: "⦃sane and calm⦄ try_claim i ⦃λ_. calm⦄"
  by wpA

end
