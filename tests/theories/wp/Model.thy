(* Operations that wp knows only through their rules. *)
theory Model
  imports Monads
begin

record state =
  count :: nat
  owner :: nat
  flag :: bool

type_synonym 'a kernel = "(state, 'a) nondet_monad"

datatype command = Skip | Add nat | Swap nat nat

definition ok :: "state ⇒ bool" where "ok s ≡ 0 < owner s"
definition raised :: "state ⇒ bool" where "raised s ≡ flag s"

definition tick :: "nat ⇒ nat kernel" where
  "tick n ≡ do modify (λs. s⦇count := count s + n⦈); gets count od"

definition pair :: "(nat × nat) kernel" where "pair ≡ gets (λs. (count s, owner s))"
definition lookup :: "nat ⇒ nat option kernel" where "lookup n ≡ gets (λs. if n < count s then Some n else None)"
definition risky :: "nat ⇒ (nat + unit) kernel" where "risky n ≡ whenE (n = 0) (throwError 7)"
definition guarded :: "nat ⇒ unit kernel" where "guarded n ≡ modify (λs. s⦇owner := n⦈)"

crunch tick, pair, lookup, risky for ok[wp]: ok (simp: ok_def)
crunch tick, pair for raised[wp]: raised (simp: raised_def)

lemma guarded_ok[wp]: "⦃K (0 < n)⦄ guarded n ⦃λ_. ok⦄"
  unfolding guarded_def by (wpsimp simp: ok_def)

end
