theory Monadic
  imports Monads Nondet_Recursion
begin

fun add_all :: "nat list ⇒ (nat, unit) nondet_monad" where
  "add_all [] = return ()"
| "add_all (x # xs) = do s ← get; put (s + x); add_all xs od"

lemma "⦃λs. k ≤ s⦄ add_all xs ⦃λ_ s. k ≤ s⦄"
  by (induction xs rule: add_all.induct) wpsimp+

fun drain :: "nat ⇒ (nat, nat) nondet_monad" where
  "drain n = (if n = 0 then gets id else do modify Suc; r ← drain (n - 1); return (r + 1) od)"

datatype rose = Rose nat "rose list"

fun visit :: "rose ⇒ (nat, unit) nondet_monad" where
  "visit (Rose n ts) = do modify (λs. s + n); mapM_x visit ts od"

fun tick :: "nat ⇒ (nat, unit) nondet_monad" where
  "tick n = when (0 < n) (do modify Suc; tick (n - 1) od)"

fun retry :: "nat ⇒ (nat, unit + nat) nondet_monad" where
  "retry n = doE whenE (n = 0) (throwError ()); liftE (modify Suc); unlessE (n = 0) (doE retry (n - 1); returnOk () odE); returnOk n odE"

text ‹With ‹bind_cong›, a call may rely on what the steps before it can return.›

declare bind_cong [fundef_cong] in_monad [termination_simp]

fun pick :: "nat ⇒ (nat, unit) nondet_monad" where
  "pick n = do m ← select {k. k < n}; pick m od"

fun spin :: "nat ⇒ (nat, unit) nondet_monad" where "spin n = do m ← get; spin m od" (* error: cannot prove termination *)

end
