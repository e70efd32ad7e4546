(* Branches need no lifting rules, and equal preconditions do not double. *)
theory Branches
  imports Model
begin

definition branchy :: "command ⇒ nat ⇒ nat kernel" where
  "branchy c x ≡ do
     x ← if x < 1 then tick x else tick 2;
     when (x < 2) (do tick x; return () od);
     x ← case c of Skip ⇒ return x | Add n ⇒ tick n | Swap m n ⇒ do tick m; tick n od;
     y ← lookup x;
     x ← case y of None ⇒ tick 0 | Some n ⇒ if n = x then tick n else tick x;
     unless (x = 3) (do tick x; return () od);
     condition flag (tick 1) (tick 2) ⊓ tick x
   od"

lemma "branchy c x ⦃ok⦄" unfolding branchy_def by wp

(* What the first step is asked for is the invariant itself, and not a copy for each path. *)
schematic_goal collapsed: "⦃?P⦄ do tick 0; branchy c x od ⦃λ_. ok⦄" unfolding branchy_def by wp
lemma "⦃ok⦄ do tick 0; branchy c x od ⦃λ_. ok⦄" by (rule collapsed)

(* Forty branches that each change the state in their own way: doubling would never end. *)
definition assign :: "nat ⇒ unit kernel" where "assign n ≡ modify (λs. s⦇count := n⦈)"
definition four :: "nat ⇒ unit kernel" where
  "four n ≡ do when (n = 1) (assign 1); unless (n = 2) (assign 2); if n = 3 then assign 3 else assign 4; when (n = 4) (assign n) od"
definition forty :: "(nat ⇒ nat) ⇒ unit kernel" where
  "forty f ≡ do four (f 0); four (f 1); four (f 2); four (f 3); four (f 4); four (f 5); four (f 6); four (f 7); four (f 8); four (f 9) od"

lemma "forty f ⦃ok⦄" unfolding forty_def four_def assign_def by (wpsimp simp: ok_def)
lemma "forty f ⦃λs. P (owner s)⦄" unfolding forty_def four_def assign_def by wpsimp

(* Conditions that ignore the state are lifted, however the postcondition is written. *)
lemma "⦃λs. c ⟶ ok s⦄ tick n ⦃λ_ s. c ⟶ ok s⦄" by wp
lemma "⦃ok and raised⦄ tick n ⦃λ_ s. raised s ∧ ok s⦄" by wp
lemma "⦃ok and raised⦄ tick n ⦃λ_. if c then ok else raised⦄" by wpsimp
lemma "⦃ok and raised⦄ tick n ⦃λ_ s. ∀v. case v of None ⇒ ok s | Some (_::nat) ⇒ raised s⦄" by wpsimp
lemma "⦃ok and raised⦄ tick n ⦃λrv s. (rv = 0 ⟶ ok s) ∧ (rv ≠ 0 ⟶ raised s)⦄" by wp
lemma "⦃ok⦄ tick n ⦃λ_ s. raised s ⟶ ok s⦄" by wp (* error: wp stopped at the statement *)

(* A rule with several conjuncts serves for each. *)
definition both :: "unit kernel" where "both ≡ modify (λs. s⦇owner := 1, flag := True⦈)"
lemma both_post[wp]: "⦃⊤⦄ both ⦃λ_. ok and raised⦄" unfolding both_def by (wpsimp simp: ok_def raised_def)
lemma "⦃⊤⦄ do both; tick 1 od ⦃λ_ s. raised s ∧ ok s⦄" by wp
lemma "⦃⊤⦄ both ⦃λ_. raised⦄" by wp

(* Branches that differ keep their conditions. *)
lemma "⦃ok⦄ do tick 0; if 0 < n then guarded n else return () od ⦃λ_. ok⦄" by wpsimp
lemma "⦃ok⦄ do tick 0; if n < 5 then guarded n else return () od ⦃λ_. ok⦄" by wpsimp (* error: not finished *)

end
