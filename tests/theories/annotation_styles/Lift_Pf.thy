(* Style: hoare_lift_Pf2 and wps freeze the routes inside an assertion. Reuse is validNF. *)
theory Lift_Pf imports Model begin

definition notify :: "nat ⇒ nat ⇒ unit drv" where
  "notify i j ≡ do bump; mk_buf; p ← gets (λs. the (route s i)); ring p; ack p; wire j p od"

lemma first[annotate]: "⦃λs. sane s ∧ route s i ≠ None⦄ notify i j ⦃λ_. sane⦄"
  unfolding notify_def
  apply (rule hoare_pre)
   apply (wp portW hoare_lift_Pf2[where f=route and P="λr. port_at (the (r i))", OF portW(2) routeW(2)] | wps routeW)+
  apply (clarsimp simp: sane_route)
  done

lemma plain: "⦃λs. sane s ∧ calm s ∧ route s i ≠ None⦄ notify i j ⦃λ_. calm⦄!"
  unfolding notify_def
  apply (rule validNF_weaken_pre)
   apply (wp portW hoare_lift_Pf[where f=route and P="λr. port_at (the (r i))", OF portW(2) routeW(2)]
             hoare_lift_Pf[where f=route and P="λr. port_at (the (r i))", OF portW(1) routeW(1)])
  apply (clarsimp simp: sane_route)
  done

lemma reuse: "⦃λs. sane s ∧ calm s ∧ route s i ≠ None⦄ notify i j ⦃λ_. calm⦄!"
  by wpA

end
