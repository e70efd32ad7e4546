(* Past some number of assumptions, wp leaves out the equation of a tuple that nothing else mentions. *)
theory Many_Tuples
  imports Monads
begin

definition pair :: "(nat, nat × nat) nondet_monad" where "pair ≡ gets (λs. (s, s + 1))"

definition many :: "(nat ⇒ nat ⇒ nat × nat ⇒ (nat, nat) nondet_monad) ⇒ (nat, nat) nondet_monad" where
  "many final ≡ do
     (a0, b0) ← pair; (a1, b1) ← pair; (a2, b2) ← pair; (a3, b3) ← pair; (a4, b4) ← pair;
     (a5, b5) ← pair; (a6, b6) ← pair; (a7, b7) ← pair; (a8, b8) ← pair; (a9, b9) ← pair;
     (a10, b10) ← pair; (a11, b11) ← pair; (a12, b12) ← pair; (a13, b13) ← pair; (a14, b14) ← pair;
     (a15, b15) ← pair; (a16, b16) ← pair; (a17, b17) ← pair; (a18, b18) ← pair; (a19, b19) ← pair;
     (a20, b20) ← pair; (a21, b21) ← pair; (a22, b22) ← pair; (a23, b23) ← pair; (a24, b24) ← pair;
     (a25, b25) ← pair; (a26, b26) ← pair; (a27, b27) ← pair; (a28, b28) ← pair; (a29, b29) ← pair;
     p ← pair; (x, y) ← return p; case p of (u, v) ⇒ final u y p
   od"

lemma "⦃⊤⦄ many (λu y p. return (y - u)) ⦃λr _. r = 1⦄" unfolding many_def pair_def by wpsimp
lemma "⦃⊤⦄ many (λu y p. return (y - u)) ⦃λr _. r = 0⦄" unfolding many_def pair_def by wpsimp (* error *)

(* The equation is there for a rule that needs it. *)
lemma
  assumes final: "⋀u y p. fst p = u ⟹ final u y p ⦃P⦄"
  shows "many final ⦃P⦄"
  unfolding many_def pair_def by (wp final | simp)+

end
