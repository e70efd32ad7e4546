theory Earlier_Lemmas imports Pool Annotations begin

lemma "fresh ⦃safe⦄" by wpA (* error: for the conjunct *)

annotation fresh_ann from fresh_live

lemma "fresh_ann = doA p ← ⦃⊤⦄ grab; ⦃live p⦄ tick; ⦃live p⦄ touch p; ⦃live p⦄ claim p; ⦃live p⦄ return p odA"
  by (fact fresh_ann_def)
lemma "fresh ⦃safe⦄" by wpA (* output: used fresh_ann *)

section ‹Lemmas of crunch›

annotation visit_ann from visit_live
annotation rounds_ann from rounds_live

lemma "⦃safe and live p⦄ visit p ⦃λ_. safe⦄" by wpA
lemma "⦃safe and live p⦄ rounds p ns ⦃λ_. safe⦄" by wpA
lemma "⦃safe and live q⦄ visit p ⦃λ_. safe⦄" by wpA (* error: not finished *)

definition revisit :: "nat ⇒ unit action" where "revisit p ≡ do tick; tick; touch p od"
crunch revisit for live[annotate]: "live q" (wp: live_rules)
lemma "⦃safe and live p⦄ revisit p ⦃λ_. safe⦄" by wpA (* output: used revisit_live_ann *)

section ‹An instance of a lemma›

definition late :: "nat ⇒ unit action" where "late p ≡ do tick; touch p od"
lemma late_live: "late p ⦃live q⦄" unfolding late_def by (wp live_rules)
annotation late_ann from late_live[of p p for p]
lemma "late_ann p = doA ⦃live p⦄ tick; ⦃live p⦄ touch p odA" by (fact late_ann_def)

annotation nothing from live_def (* error: expected *)

end
