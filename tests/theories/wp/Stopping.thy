(* What is shown, and left, where wp has no rule. *)
theory Stopping
  imports Monads
begin

consts probe :: "nat ⇒ (nat, nat) nondet_monad"
consts attempt :: "(nat, nat + nat) nondet_monad"

(* Two unknowns never share a name, even in different goals. *)
lemma "⦃⊤⦄ do x ← probe 1; y ← probe x; z ← probe 2; return (x + y) od ⦃λr s. r = s⦄"
  by wp (* error: 2. ⋀x. ⦃?Q'1 x⦄ probe x ⦃?Q'⦄ 3. ⦃?P'⦄ probe 1 ⦃?Q'1⦄ *)

(* Nor do two variables, even in different terms. *)
lemma "⦃⊤⦄ do x ← probe 1; let y = x; x ← probe 0; probe x; return y od ⦃λr s. r = s⦄"
  by wp (* error: statement probe xa for the conjunct (=) x It needs *)

lemma "⦃P⦄ doE attempt; returnOk () odE ⦃λ_. P⦄, ⦃λ_. P⦄"
  by wp (* error: statement attempt for the conjunct P It needs *)

(* A general triple is not turned into one of its aliases, so the user's rule still fits. *)
lemma
  assumes kept: "⦃P⦄ attempt ⦃λ_. P⦄, ⦃λ_ _. True⦄"
  shows "⦃P⦄ doE attempt; returnOk () odE ⦃λ_. P⦄, ⦃λ_ _. True⦄"
  apply wp
   apply (rule kept)
  apply assumption
  done

end
