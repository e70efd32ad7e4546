(* Style: a list that is written out is unrolled by mapM_x_Cons before wp. The loop is then one step, and a warning says so. *)
theory Unroll_Loop imports Model begin

definition arm_pair :: "nat ⇒ nat ⇒ unit rtm" where
  "arm_pair a b ≡ do c ← new_sc; stamp; mapM_x (λt. do arm t; refill c t; fire t od) [a, b]; fire a; stamp; switch c od"

lemma first[annotate]: "⦃⊤⦄ arm_pair a b ⦃λ_. armed a and armed b and cur_sc⦄" (* warning: mapM_x *)
  apply (simp add: arm_pair_def mapM_x_Cons mapM_x_Nil bind_assoc)
  apply (wpsimp wp: rt_wps)
  done

lemma plain: "arm_pair a b ⦃steady⦄"
  unfolding arm_pair_def mapM_x_Cons mapM_x_Nil by (wpsimp wp: rt_wps)

lemma reuse: "arm_pair a b ⦃steady⦄"
  by wpA (* error: mapM_x *)

end
