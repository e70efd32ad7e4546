(* Style: hoare_vcg_imp_lift' and hoare_vcg_all_lift carry a fact about the routes to a later read. Reuse is no_fail. *)
theory Imp_All_Lift imports Model begin

definition handoff :: "nat ⇒ nat ⇒ unit drv" where
  "handoff i j ≡ do
     b ← mk_buf;
     fill b i;
     r ← get_route i;
     case r of None ⇒ return () | Some p ⇒ do bump; ack p; wire j p od
   od"

lemma first[annotate]: "handoff i j ⦃sane⦄"
  unfolding handoff_def
  apply (wpsimp wp: get_route_wp portW routeW hoare_vcg_imp_lift' hoare_vcg_all_lift)
  apply (auto intro: sane_route)
  done

lemma plain: "no_fail sane (handoff i j)"
  unfolding handoff_def
  by (wpsimp wp: get_route_wp portW routeW hoare_vcg_imp_lift') (auto intro: sane_route)

lemma reuse: "no_fail sane (handoff i j)"
  by wpA

end
