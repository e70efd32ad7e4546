theory Throwing
  imports Model
begin

(* A postcondition that ignores the state keeps the guard. *)
lemma "⦃⊤⦄ unlessE c (throwError e) ⦃λ_ _. c⦄,-" by wpsimp
lemma "⦃⊤⦄ whenE c (throwError e) ⦃λ_ _. ¬ c⦄,-" by wpsimp
lemma "⦃⊤⦄ whenE c (throwError e) -,⦃λe' _. c ∧ e' = e⦄" by wpsimp
lemma "⦃⊤⦄ whenE c (throwError e) ⦃λ_ _. c⦄,-" by wpsimp (* error *)
lemma "⦃⊤⦄ risky n ⦃λ_ _. 0 < n⦄,-" by (wpsimp simp: risky_def)

definition careful :: "nat ⇒ (nat + nat) kernel" where
  "careful n ≡ doE
     whenE (n = 1) (risky n);
     unlessE (n = 2) (doE risky 1; throwError 3 odE);
     risky n <handle> (λe. doE liftE (tick e); risky e odE);
     let m = n + 1;
     liftE (tick m)
   odE"

(* An invariant passes in every form of the triple. *)
lemma "careful n ⦃ok⦄" unfolding careful_def by wp
lemma "⦃ok⦄ careful n ⦃λ_. ok⦄,⦃λ_. ok⦄" unfolding careful_def by wp
lemma "⦃ok⦄ careful n ⦃λ_. ok⦄,-" unfolding careful_def by wp
lemma "⦃ok⦄ careful n -,⦃λ_. ok⦄" unfolding careful_def by wp
lemma "(careful n <catch> tick) ⦃ok⦄" unfolding careful_def by wp
lemma "⦃ok and K c⦄ careful n ⦃λ_ s. c ∧ ok s⦄,⦃λ_ _. c⦄" unfolding careful_def by wpsimp

lemma "no_throw (K (0 < n)) (risky n)" unfolding risky_def by wpsimp
lemma "no_throw ⊤ (risky n <handle> (λ_. returnOk ()))" by wpsimp
lemma "no_throw ⊤ (risky n)" unfolding risky_def by wpsimp (* error *)

(* A goal on which wp stops keeps its own form. *)
lemma "⦃raised⦄ doE risky n; liftE (tick 1) odE ⦃λ_. raised⦄,-"
  apply wp
   apply (rule valid_validE_R)
   apply (wpsimp simp: risky_def)+
  done

end
