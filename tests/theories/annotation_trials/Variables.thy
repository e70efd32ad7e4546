(* Annotations with variables that the call does not determine: values, predicates, types and programs. *)
theory Variables
  imports Pool
begin

definition visit :: "nat ⇒ nat ⇒ unit action" where "visit a b ≡ do tick; touch a; tick; touch b od"

lemma visit_live[annotate]: "visit a b ⦃live r⦄" unfolding visit_def by (wp live_rules)
lemma "⦃safe and live a and live b⦄ visit a b ⦃λ_. safe⦄" by wpA
lemma "⦃safe and live b and live a⦄ visit a a ⦃λ_. safe⦄" by wpA
lemma "⦃safe and live a⦄ visit a b ⦃λ_. safe⦄" by wpA (* error: live b *)

definition at_time :: "nat ⇒ unit action" where "at_time n ≡ modify (λs. s⦇wild := wild s ∨ clock s ≠ n⦈)"
definition pause :: "unit action" where "pause ≡ tick"

lemma timed_safe[wp]: "⦃safe and (λs. clock s = n)⦄ at_time n ⦃λ_. safe⦄" "pause ⦃safe⦄"
  by (wpsimp simp: at_time_def pause_def safe_def tick_def)+
lemma timed_clock: "at_time n ⦃λs. P (clock s)⦄" "⦃λs. P (Suc (clock s))⦄ pause ⦃λ_ s. P (clock s)⦄"
  unfolding at_time_def pause_def by wpsimp+

definition still :: "unit action" where "still ≡ do at_time 3; at_time 3 od"

lemma still_clock[annotate]: "still ⦃λs. P (clock s)⦄" unfolding still_def by (wp timed_clock)
lemma "⦃safe and (λs. clock s = 3)⦄ still ⦃λ_. safe⦄" by wpA
lemma "⦃safe and (λs. clock s = 4)⦄ still ⦃λ_. safe⦄" by wpA (* error *)

definition moving :: "unit action" where "moving ≡ do pause; at_time 1; pause; at_time 2 od"

lemma moving_clock[annotate]: "⦃λs. clock s = 0⦄ moving ⦃λ_ s. clock s = 2⦄"
  unfolding moving_def by (wpsimp wp: timed_clock)
lemma "⦃safe and (λs. clock s = 0)⦄ moving ⦃λ_. safe⦄" by wpA

definition tagged :: "'a ⇒ (nat × 'a) action" where "tagged x ≡ do p ← grab; tick; touch p; return (p, x) od"

lemma tagged_live[annotate]: "⦃⊤⦄ tagged x ⦃λr. live (fst r)⦄" unfolding tagged_def by (wpsimp wp: live_rules)
lemma "tagged True ⦃safe⦄" by wpA
lemma "tagged x ⦃safe⦄" by wpA

definition exchange :: "'s ⇒ ('s, 's) nondet_monad" where "exchange t ≡ do s ← get; put t; return s od"

lemma exchanged[annotate]: "⦃λs. P s ∧ Q t⦄ exchange t ⦃λr s. P r ∧ Q s⦄" unfolding exchange_def by wpsimp
lemma "exchanged_ann P Q t =
       doA s ← ⦃P and (λ_. Q t)⦄ get; ⦃(λ_. P s) and (λ_. Q t)⦄ put t; ⦃(λ_. P s) and Q⦄ return s odA"
  by (fact exchanged_ann_def)

definition bracket :: "nat ⇒ unit action ⇒ unit action" where "bracket p m ≡ do touch p; m; touch p od"

lemma bracket_live[annotate]: "m ⦃live p⦄ ⟹ bracket p m ⦃live p⦄" unfolding bracket_def by (wpsimp wp: live_rules)
lemma "⟦m ⦃live p⦄; m ⦃safe⦄⟧ ⟹ ⦃safe and live p⦄ bracket p m ⦃λ_. safe⦄" by wpA

end
