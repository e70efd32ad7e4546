theory Counting_Up
  imports Locks
begin

function upwards :: "nat ⇒ nat ⇒ unit kernel" where
  "upwards i n = (if i < n then do poke; upwards (Suc i) n od else return ())"
  by pat_completeness auto
termination by (relation "measure (λ(i, n). n - i)") auto
declare upwards.simps[simp del]

lemma upwards_held[annotate]: "upwards i n ⦃held⦄"
  by (induct i n rule: upwards.induct, subst upwards.simps) (wpsimp wp: lock_rules)

lemma "⦃intact and held⦄ upwards i n ⦃λ_. intact⦄" by wpA (* output: wpA used upwards_held_ann *)
lemma "upwards i n ⦃intact⦄" by wpA (* error *)

(* The annotation may count up; fun may not. *)
fun up :: "nat ⇒ nat ⇒ nat" where "up i n = (if i < n then up (Suc i) n else i)" (* error: cannot prove termination *)

definition checked :: "nat ⇒ (nat + unit) kernel" where "checked n ≡ doE check n; liftE poke odE"

schematic_goal checked_held: "⦃held⦄ checked n ⦃λ_. held⦄, ⦃λ_. held⦄ ⟨?L⟩"
  by (wpA wp: lock_rules)
annotation checked_ann from checked_held

lemma "⦃intact and held⦄ checked n ⦃λ_. intact⦄" by wpA (* output: wpA used checked_ann *)

end
