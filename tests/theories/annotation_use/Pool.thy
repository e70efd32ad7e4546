(* It does not import Annotations, and is proved before anyone wants one. *)
theory Pool imports Monads begin

record pool =
  alive :: "nat set"
  wild :: bool
  clock :: nat

type_synonym 'a action = "(pool, 'a) nondet_monad"

definition live :: "nat ⇒ pool ⇒ bool" where "live p s ≡ p ∈ alive s"
definition safe :: "pool ⇒ bool" where "safe s ≡ ¬ wild s"

definition grab :: "nat action" where
  "grab ≡ do p ← gets clock; modify (λs. s⦇alive := insert p (alive s)⦈); return p od"
definition touch :: "nat ⇒ unit action" where "touch p ≡ modify (λs. s⦇wild := wild s ∨ p ∉ alive s⦈)"
definition claim :: "nat ⇒ unit action" where "claim p ≡ state_assert (live p)"
definition tick :: "unit action" where "tick ≡ modify (λs. s⦇clock := clock s + 1⦈)"

lemmas pool_defs = live_def safe_def grab_def touch_def claim_def tick_def

lemma live_rules: "grab ⦃live q⦄" "touch p ⦃live q⦄" "claim p ⦃live q⦄" "tick ⦃live q⦄" "⦃⊤⦄ grab ⦃live⦄"
  by (wpsimp simp: pool_defs)+

lemma safe_rules[wp]: "grab ⦃safe⦄" "tick ⦃safe⦄" "claim p ⦃safe⦄" "⦃safe and live p⦄ touch p ⦃λ_. safe⦄"
  by (wpsimp simp: pool_defs)+

lemma total_rules[wp]: "no_fail ⊤ grab" "no_fail ⊤ tick" "no_fail ⊤ (touch p)" "no_fail (live p) (claim p)"
  by (wpsimp simp: pool_defs)+

definition fresh :: "nat action" where "fresh ≡ do p ← grab; tick; touch p; claim p; return p od"
definition visit :: "nat ⇒ unit action" where "visit p ≡ do tick; touch p; claim p od"
definition rounds :: "nat ⇒ nat list ⇒ unit action" where "rounds p ns ≡ mapM_x (λ_. do tick; touch p od) ns"

lemma fresh_live: "⦃⊤⦄ fresh ⦃live⦄"
  unfolding fresh_def by (wpsimp wp: live_rules)

crunch visit, rounds for live: "live q" (wp: live_rules crunch_wps)

end
