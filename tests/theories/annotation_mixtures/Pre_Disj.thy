(* Style: a disjunctive precondition split by hoare_pre_disj, each half with its own script. Reuse is a triple from one disjunct. *)
theory Pre_Disj imports Model begin

definition kick :: "bool ⇒ nat ⇒ nat ⇒ unit rtm" where
  "kick cold t c ≡ do stamp; when cold (arm t); refill c 4; stamp; fire t; switch c; fire t od"

lemma first[annotate]: "⦃(sc_at c and K cold) or (sc_at c and armed t)⦄ kick cold t c ⦃λ_. armed t and cur_sc⦄"
  unfolding kick_def
  apply (rule hoare_pre_disj)
   apply (rule hoare_gen_asm, simp)
   apply (wpsimp wp: rt_wps)
  apply (wpsimp wp: rt_wps)
  done

lemma plain: "⦃steady and sc_at c and armed t⦄ kick cold t c ⦃λ_. steady⦄"
  unfolding kick_def by (wpsimp wp: rt_wps)

lemma reuse: "⦃steady and sc_at c and armed t⦄ kick cold t c ⦃λ_. steady⦄"
  by wpA

end
