(* The collections of rules, applied by hand. *)
theory Collections
  imports "../annotations/Locks"
begin

(* annotation_rule follows a program to its steps. *)

lemma "adheres_at (do n ← liftM Suc (add 1); when (n = 2) (sequence_x [poke, toggle]) od)
                  (doA n ← liftMA Suc (⦃⊤⦄ add 1); whenA (n = 2) (sequence_xA [⦃λ_. n = 2⦄ poke, ⦃⊤⦄ toggle]) odA) s"
  by (intro annotation_rule adheres_at_step) simp_all

lemma "held s ⟹ adheres_at (zipWithM_x (λn m. add (n + m)) ns ms) (zipWithM_xA (λn m. ⦃held⦄ add (n + m)) ns ms) s"
  by (rule annotation_rule, rule adheres_at_mapM_x[where I="λ_. held"])
     (auto intro: adheres_at_step use_valid[OF _ lock_rules(3)])

(* annotation_meaning brings a program and its unfolding to one form. *)

lemma "(whenE c (liftE poke) <catch> handler) =
       do v ← if c then do x ← poke; return (Inr x) od else returnOk ();
          case v of Inl e ⇒ handler e | Inr x ⇒ return x od"
  by (simp only: annotation_meaning)

(* wpA_judgement and wpA_plain_loop: the assertion in the body supplies what the body needs. *)

definition claim :: "nat ⇒ unit kernel" where "claim n ≡ state_assert held"

lemma no_fail_claim: "no_fail held (claim n)" unfolding claim_def by wp

lemma "no_fail ⊤ (mapM_x claim ns)" by (wpsimp wp: wpA_plain_loop no_fail_claim) (* error *)

lemma claim_assumed: "no_fail ⊤ (assumingA (⦃held⦄ claim n))"
  by (rule runs_step[where J=no_fail and S=held], rule wpA_judgement, rule no_fail_claim) (simp add: step_link_def)

lemma "no_fail ⊤ (assumingA (mapM_xA (λn. ⦃held⦄ claim n) ns))"
  apply (rule runs_part[where J=no_fail], rule wpA_judgement, rule iteration_asserts, rule asserts_assumingA)
  apply (wpsimp wp: wpA_plain_loop claim_assumed)
  done

(* Without assertions, the invariant is what the body needs. *)

lemma claim_held: "claim n ⦃P⦄" unfolding claim_def by wpsimp

lemma "no_fail held (mapM claim ns)"
      "no_fail held (sequence_x (map claim ns))"
      "no_fail held (zipWithM (λn m. claim (n + m)) ns ms)"
      "no_fail held (mapME_x (λn. liftE (claim n)) ns)"
      "no_fail held (foldM (λn _. claim n) ns ())"
      "no_fail held (filterM (λn. liftM (λ_. True) (claim n)) ns)"
  by (wpsimp wp: wpA_plain_loop no_fail_claim claim_held)+

lemma "equiv_valid_inv I A ⊤ (mapME (λn. whenE (n = 0) (throwError n)) (ns :: nat list))"
      "equiv_valid_inv I A ⊤ (whileLoopE (λn _. n < m) (λn. returnOk (Suc n)) 0)"
  by (wpsimp wp: wpA_plain_loop)+

(* A recursive call may stand in the annotated constructs. *)

datatype tree = Node "tree list"

fun visitA :: "tree ⇒ (state, nat + unit) annotated" where
  "visitA (Node ts) = mapME_xA visitA ts"

fun countdownA :: "nat ⇒ (state, unit) annotated" where
  "countdownA n = whenA (0 < n) (countdownA (n - 1))"

end
