(* Style: the annotation is made afterwards, from a lemma of an imported theory. Reuse is an exception triple. *)
theory Imported_Lemma imports Imported_Base begin

annotation first_ann from first

lemma plain: "⦃sane and calm⦄ reroute i j ⦃λ_. calm⦄, ⦃λ_. calm⦄"
  unfolding reroute_def by (wpsimp wp: portW find_port_ok)

lemma reuse: "⦃sane and calm⦄ reroute i j ⦃λ_. calm⦄, ⦃λ_. calm⦄"
  by wpA

end
