(* Style: hoare_strengthen_post to a bundled invariant, whose own rules are made from its parts. Reuse is validNF. *)
theory Post_Add_Invs imports Model begin

definition invs :: "rt ⇒ bool" where "invs ≡ valid_owners and cur_sc"
lemma invs_wps: "stamp ⦃invs⦄" "arm t ⦃invs⦄" "refill c v ⦃invs⦄" "⦃invs and sc_at c⦄ bind_sc t c ⦃λ_. invs⦄"
  unfolding invs_def by (wpsimp wp: rt_wps)+
lemma invs_cur[elim!]: "invs s ⟹ cur_sc s" by (simp add: invs_def)
lemma invs_owners[elim!]: "invs s ⟹ valid_owners s" by (simp add: invs_def)
definition charge_cur :: "nat ⇒ unit rtm" where
  "charge_cur t ≡ do stamp; c ← get_cur; arm t; b ← get_budget c; refill c (b - 1); stamp; bind_sc t c od"

lemma first[annotate]: "⦃invs⦄ charge_cur t ⦃λ_. valid_owners⦄"
  apply (rule hoare_strengthen_post[where Q'="λ_. invs"])
   apply (simp add: charge_cur_def)
   apply (wp invs_wps sc_wps cur_wps)
   apply auto
  done

lemma plain: "⦃invs and steady⦄ charge_cur t ⦃λ_. steady⦄!"
  unfolding charge_cur_def by (wpsimp wp: rt_wps)

lemma reuse: "⦃invs and steady⦄ charge_cur t ⦃λ_. steady⦄!"
  by wpA

end
