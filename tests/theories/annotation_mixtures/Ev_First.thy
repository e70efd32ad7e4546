(* Style: the first lemma is an equiv_valid, by pre_ev and bind_ev, with a branch. Reuse is no_fail of a caller in a loop. *)
theory Ev_First imports Model begin

definition balance :: "nat ⇒ nat rtm" where
  "balance a ≡ do b ← new_sc; x ← get_budget a; stamp; y ← (if x > 4 then do refill b x; get_budget b od else get_budget a); refill a y; get_budget b od"
definition balance_n :: "nat list ⇒ unit rtm" where "balance_n ns ≡ mapM_x (λn. do a ← new_sc; v ← balance a; arm v od) ns"

lemma first[annotate]: "quiet (sc_at a) (balance a)"
  unfolding balance_def
  apply (rule pre_ev)
   apply (rule bind_ev)
     apply (wpsimp wp: sc_wps)+
  done

lemma plain: "no_fail ⊤ (balance_n ns)"
  unfolding balance_n_def balance_def by (wpsimp wp: rt_wps no_fail_mapM_x)

lemma reuse: "no_fail ⊤ (balance_n ns)"
  by (wpA wp: new_sc_at)

end
