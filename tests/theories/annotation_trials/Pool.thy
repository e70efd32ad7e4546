(* A pool of frames. The rules about liveness are not wp rules, so a later proof has them from an annotation or not
   at all. *)
theory Pool
  imports Annotations
begin

record pool =
  alive :: "nat set"
  wild :: bool
  clock :: nat
  journal :: "nat list"

type_synonym 'a action = "(pool, 'a) nondet_monad"

definition live :: "nat ⇒ pool ⇒ bool" where "live p s ≡ p ∈ alive s"
definition safe :: "pool ⇒ bool" where "safe s ≡ ¬ wild s"

definition grab :: "nat action" where
  "grab ≡ do used ← gets alive; p ← select (- used); modify (λs. s⦇alive := insert p used⦈); return p od"
definition touch :: "nat ⇒ unit action" where "touch p ≡ modify (λs. s⦇wild := wild s ∨ p ∉ alive s⦈)"
definition free :: "nat ⇒ unit action" where "free p ≡ modify (λs. s⦇alive := alive s - {p}⦈)"
definition tick :: "unit action" where "tick ≡ modify (λs. s⦇clock := Suc (clock s)⦈)"
definition record_it :: "nat ⇒ unit action" where "record_it n ≡ modify (λs. s⦇journal := n # journal s⦈)"
definition probe :: "nat ⇒ (nat + nat) action" where
  "probe n ≡ doE t ← liftE (gets clock); whenE (t < n) (throwError t); returnOk (t - n) odE"

lemmas pool_defs = live_def safe_def grab_def touch_def free_def tick_def record_it_def probe_def

lemma live_rules:
  "grab ⦃live q⦄" "touch p ⦃live q⦄" "tick ⦃live q⦄" "record_it n ⦃live q⦄" "probe n ⦃live q⦄"
  "⦃live q and K (p ≠ q)⦄ free p ⦃λ_. live q⦄" "⦃⊤⦄ grab ⦃live⦄"
  by (wpsimp simp: pool_defs)+

lemma safe_rules[wp]:
  "grab ⦃safe⦄" "free p ⦃safe⦄" "tick ⦃safe⦄" "record_it n ⦃safe⦄" "probe n ⦃safe⦄"
  "⦃safe and live p⦄ touch p ⦃λ_. safe⦄"
  by (wpsimp simp: pool_defs)+

lemma clock_rules[wp]:
  "grab ⦃λs. P (clock s)⦄" "free p ⦃λs. P (clock s)⦄" "touch p ⦃λs. P (clock s)⦄" "record_it n ⦃λs. P (clock s)⦄"
  "probe n ⦃λs. P (clock s)⦄" "⦃λs. P (Suc (clock s))⦄ tick ⦃λ_ s. P (clock s)⦄"
  by (wpsimp simp: pool_defs)+

end
