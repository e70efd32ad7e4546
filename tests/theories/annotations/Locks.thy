(* Nothing tells wp that the lock stays held, so a proof of intact learns it from an annotation or not at all. *)
theory Locks
  imports Annotations
begin

record state =
  locked :: bool
  torn :: bool
  total :: nat

type_synonym 'a kernel = "(state, 'a) nondet_monad"

definition held :: "state ⇒ bool" where "held s ≡ locked s"
definition idle :: "state ⇒ bool" where "idle s ≡ ¬ locked s"
definition intact :: "state ⇒ bool" where "intact s ≡ ¬ torn s"

definition toggle :: "unit kernel" where "toggle ≡ modify (λs. s⦇locked := ¬ locked s⦈)"

definition add :: "nat ⇒ nat kernel" where
  "add n ≡ do modify (λs. s⦇total := total s + n, torn := torn s ∨ ¬ locked s⦈); gets total od"

definition poke :: "unit kernel" where "poke ≡ do add 1; return () od"
definition peek :: "(nat × nat) kernel" where "peek ≡ gets (λs. (total s, total s))"
definition check :: "nat ⇒ (nat + unit) kernel" where "check n ≡ whenE (n = 0) (throwError n)"

lemmas defs = held_def idle_def intact_def toggle_def add_def poke_def peek_def check_def

lemma lock_rules:
  "⦃idle⦄ toggle ⦃λ_. held⦄" "⦃held⦄ toggle ⦃λ_. idle⦄" "add n ⦃held⦄" "poke ⦃held⦄" "peek ⦃held⦄" "check n ⦃held⦄"
  by (wpsimp simp: defs)+

lemma intact_rules[wp]:
  "toggle ⦃intact⦄" "peek ⦃intact⦄" "check n ⦃intact⦄"
  "⦃intact and held⦄ add n ⦃λ_. intact⦄" "⦃intact and held⦄ poke ⦃λ_. intact⦄"
  by (wpsimp simp: defs)+

end
