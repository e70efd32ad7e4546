(* Style: a generic lifting lemma, instantiated with OF, turns a frame rule for a field into the rules that wp gets. Reuse is no_fail. *)
theory Typ_At_Lift imports Model begin

lemma sc_at_lift: assumes "⋀P. f ⦃λs. P (scs s)⦄" shows "f ⦃sc_at c⦄"
  unfolding sc_at_def by (rule assms)
lemma scs_frame: "stamp ⦃λs. P (scs s)⦄" "refill c v ⦃λs. P (scs s)⦄" "arm t ⦃λs. P (scs s)⦄"
  unfolding ops by wpsimp+
definition donate :: "nat ⇒ nat ⇒ nat ⇒ unit rtm" where
  "donate a b t ≡ do x ← get_budget a; refill a 0; stamp; y ← get_budget b; refill b (x + y); arm t; z ← get_budget b; refill a z od"

lemma first[annotate]: "donate a b t ⦃sc_at c⦄"
  unfolding donate_def by (wp sc_at_lift[OF scs_frame(1)] sc_at_lift[OF scs_frame(2)] sc_at_lift[OF scs_frame(3)])

lemma plain: "no_fail (sc_at a and sc_at b) (donate a b t)"
  unfolding donate_def by (wpsimp wp: rt_wps)

lemma reuse: "no_fail (sc_at a and sc_at b) (donate a b t)"
  by wpA

end
