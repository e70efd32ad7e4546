(* A rule about the parts of a tuple serves a program that binds them by a pattern. *)
theory Components
  imports Model
begin

consts decode :: "(unit + nat × nat × bool) kernel"

lemma by_selector: "⦃ok⦄ pair ⦃λrv _. 0 < snd rv⦄" by (wpsimp simp: pair_def ok_def)
lemma by_pattern: "⦃ok and raised⦄ pair ⦃λ(_, b) s. 0 < b ∧ flag s⦄" by (wpsimp simp: pair_def ok_def raised_def)
lemma about_the_other: "⦃λs. 0 < count s⦄ pair ⦃λrv _. 0 < fst rv⦄" by (wpsimp simp: pair_def)

lemma "do (a, b) ← pair; tick a; guarded b od ⦃ok⦄" by (wpsimp wp: by_selector)
lemma "⦃ok and raised⦄ do (a, b) ← pair; guarded b od ⦃λ_. ok⦄" by (wpsimp wp: by_pattern)
lemma "⦃ok and raised⦄ do p ← pair; guarded (snd p) od ⦃λ_. ok⦄" by (wpsimp wp: by_pattern)
lemma "⦃ok⦄ pair ⦃λ(_, b) s. 0 < b ∧ ok s⦄" by (wpsimp wp: by_selector)
lemma "do (a, b) ← pair; guarded a od ⦃ok⦄" by (wpsimp wp: by_selector) (* error: 0 < *)

lemma
  assumes [wp]: "decode ⦃ok⦄" "⦃raised⦄ decode ⦃λ(_, b, _) _. 0 < b⦄, -"
  shows "⦃ok and raised⦄ doE (a, b, c) ← decode; liftE (when c (guarded b)) odE ⦃λ_. ok⦄"
  by wpsimp

(* Quantifiers over components that nothing asks about are dropped, also between others of their type. *)
consts search :: "nat ⇒ (nat + nat × nat) kernel" repair :: "unit kernel"
definition round :: "nat ⇒ (nat + unit) kernel" where
  "round n ≡ doE (a, b) ← search n; whenE (b ≠ 0) (throwError 0); c ← liftE (tick a); liftE (tick c); returnOk () odE"
lemma
  assumes [wp]: "⋀n P. search n ⦃P⦄" "⦃raised⦄ repair ⦃λ_. ok⦄"
  shows "⦃ok and raised⦄ doE round 0; round 1; round 2; round 3; liftE repair odE ⦃λ_. ok⦄"
  unfolding round_def by wpsimp

(* Where no rule tells of a component, the postcondition is asked for all its values. *)
lemma "∀x. 0 < f x ⟹ do (a, b) ← pair; guarded (f b) od ⦃ok⦄" by wpsimp
lemma "∀x. 0 < f x ⟹ do (a, b) ← pair; guarded (f b) od ⦃ok⦄" by (wpsimp wp: about_the_other)
lemma "∀x. 0 < f x ⟹ ⦃ok⦄ pair ⦃λrv s. ∀a b. rv = (a, b) ⟶ ok s ∧ 0 < f b⦄" by (wpsimp wp: about_the_other)

end
