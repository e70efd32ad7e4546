(* Style: a lemma with a free predicate over a field, and its instance as a corollary. Reuse is about a caller with a loop. *)
theory Corollary_Projection imports Model begin

definition kick :: "nat ⇒ nat ⇒ unit drv" where
  "kick p q ≡ do bump; ring p; mk_buf; ring q od"

lemma portsW: "bump ⦃λs. P (ports s)⦄" "ring p ⦃λs. P (ports s)⦄" "mk_buf ⦃λs. P (ports s)⦄"
  unfolding prims by wpsimp+

lemma kick_ports[annotate]: "kick p q ⦃λs. P (ports s)⦄"
  unfolding kick_def by (wp portsW)

lemma first[annotate]: "kick p q ⦃port_at r⦄"
  unfolding port_at_def by (rule kick_ports)

definition kick_often :: "nat ⇒ nat ⇒ nat ⇒ unit drv" where
  "kick_often n p q ≡ mapM_x (λ_. kick p q) [0..<n]"

lemma plain: "kick_often n p q ⦃calm and port_at p and port_at q⦄"
  unfolding kick_often_def kick_def by (wpsimp wp: mapM_x_wp' portW)

lemma reuse: "kick_often n p q ⦃calm and port_at p and port_at q⦄"
  by (wpA wp: first)

end
