theory Calls imports Pool Annotations begin

annotation fresh_ann from fresh_live
annotation visit_ann from visit_live[of p p for p]

definition inner :: "unit action" where "inner ≡ do tick; fresh; tick od"
definition outer :: "nat list ⇒ unit action" where "outer ns ≡ do inner; mapM_x (λ_. inner) ns od"

lemma "inner ⦃safe⦄" by wpA (* output: used fresh_ann at the call of fresh *)
lemma "outer ns ⦃safe⦄" by wpA
lemma "no_fail ⊤ (outer ns)" by wpA

text ‹The callee's precondition has to hold at the call.›
lemma "do p ← grab; visit p od ⦃safe⦄" by (wpA wp: live_rules)
lemma "do tick; visit p od ⦃safe⦄" by (wpA wp: live_rules) (* error: not finished *)

section ‹Recursive callees›

fun sweep :: "nat ⇒ nat ⇒ unit action" where
  "sweep p 0 = return ()"
| "sweep p (Suc n) = do tick; touch p; sweep p n od"

schematic_goal sweep_live: "⦃live p⦄ sweep p n ⦃λ_. live p⦄ ⟨?L⟩" by (wpA wp: live_rules)
annotation sweep_ann from sweep_live

lemma "⦃safe and live p⦄ sweep p n ⦃λ_. safe⦄" by wpA
lemma "do p ← grab; sweep p 9 od ⦃safe⦄" by (wpA wp: live_rules)

fun ping :: "nat ⇒ nat ⇒ unit action" and pong :: "nat ⇒ nat ⇒ unit action" where
  "ping p 0 = return ()"
| "ping p (Suc n) = do tick; touch p; pong p n od"
| "pong p 0 = return ()"
| "pong p (Suc n) = do tick; tick; touch p; ping p n od"

schematic_goal ping_live: "⦃live p⦄ ping p n ⦃λ_. live p⦄ ⟨?L⟩" by (wpA wp: live_rules)
schematic_goal pong_live: "⦃live p⦄ pong p n ⦃λ_. live p⦄ ⟨?L⟩" by (wpA wp: live_rules)
annotation ping_ann from ping_live
annotation pong_ann from pong_live

lemma "⦃safe and live p⦄ ping p n ⦃λ_. safe⦄" by wpA
lemma "no_fail (live p) (pong p n)" by wpA
lemma "⦃safe⦄ pong p n ⦃λ_. safe⦄" by wpA (* error: not finished *)

end
