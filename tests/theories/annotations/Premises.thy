(* What does not depend on the state: premises of a lemma, and conjuncts under K. *)
theory Premises
  imports Locks
begin

definition small :: "nat ⇒ bool" where "small n ≡ n < 10"
definition allowed :: "nat ⇒ bool" where "allowed n ≡ small n ∧ 0 < n"
definition fits :: "nat ⇒ bool" where "fits n ≡ n < 20"

definition store :: "nat ⇒ nat kernel" where "store n ≡ add n"

lemma store_held[wp]: "store n ⦃held⦄" unfolding store_def by (wp lock_rules)
lemma store_intact[wp]: "⦃intact and held and K (fits n)⦄ store n ⦃λ_. intact⦄" unfolding store_def by wpsimp

lemma held_fits: "⟦held s; small n⟧ ⟹ fits n" by (simp add: small_def fits_def)

definition both :: "nat ⇒ nat kernel" where "both n ≡ do toggle; store n; store n od"

lemma both_held[annotate]: "⦃idle⦄ both n ⦃λ_. held⦄"
  unfolding both_def by (wpsimp wp: lock_rules)

lemma "small n ⟹ ⦃intact and idle⦄ both n ⦃λ_. intact⦄" by wpA (* error *)

lemma both_intact[annotate]: "allowed n ⟹ ⦃intact and idle⦄ both n ⦃λ_. intact⦄"
  unfolding allowed_def by (wpA discharge: held_fits)

lemma "both_intact_ann n =
  doA ⦃intact⦄ toggle; ⦃intact and held and K (fits n)⦄ store n; ⦃intact and held and K (fits n)⦄ store n odA"
  by (fact both_intact_ann_def)

(* The induction hypothesis has a premise, so the proof establishes the recursive call's triple from that same triple. *)
primrec fill :: "nat ⇒ unit kernel" where
  "fill 0 = return ()"
| "fill (Suc n) = do fill n; store n; return () od"

lemma fill_intact[annotate]: "n ≤ 20 ⟹ fill n ⦃intact and held⦄"
  by (induct n) (wpsimp simp: fits_def)+

print_annotations fill (* output: fill_intact_ann (Suc n) *)

end
