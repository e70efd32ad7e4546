(* Base: a lemma without the attribute, for Imported_Lemma. *)
theory Imported_Base imports Model begin

definition reroute :: "nat ⇒ nat ⇒ (err + unit) drv" where
  "reroute i j ≡ doE p ← find_port i; liftE bump; throttle 90; liftE (ring p); liftE (wire j p) odE"

lemma first: "reroute i j ⦃sane⦄"
  unfolding reroute_def by (wpsimp wp: portW find_port_ok)

end
