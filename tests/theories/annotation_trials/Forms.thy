(* The five forms of wpA, the normal form of what they store, and discharge rules. *)
theory Forms
  imports Pool
begin

definition two :: "nat ⇒ nat action" where "two q ≡ do p ← grab; tick; touch p; touch q; return p od"

schematic_goal collected: "⦃live q⦄ two q ⦃λp. live p and live q⦄ ⟨?L⟩" by (wpA wp: live_rules)
annotation live_ann from collected

lemma "⦃live q⦄ two q ⦃λp. live p and live q⦄ ⟨live_ann q⟩" unfolding two_def live_ann_def by (wpA wp: live_rules)
lemma "∥safe∥ live_ann q ∥λ_. safe∥" by wpA
schematic_goal reused: "∥safe∥ live_ann q ∥λ_. safe∥ ⟨?L⟩" by wpA
annotation safe_ann from reused

lemma "safe_ann q = doA
         p ← ⦃safe⦄ grab; ⦃safe⦄ tick; ⦃safe and live p⦄ touch p; ⦃safe and live q⦄ touch q; ⦃safe⦄ return p
       odA"
  unfolding safe_ann_def by (rule refl)
lemma "∥safe∥ live_ann q ∥λ_. safe∥ ⟨safe_ann q⟩" by wpA

section ‹The goal's precondition may be in other words›

lemma "⦃λs. live 3 s ∧ safe s⦄ two 3 ⦃λ_. safe⦄" unfolding two_def by wpA
lemma "⦃λs. q ∈ alive s ∧ safe s⦄ two q ⦃λ_. safe⦄" by (wpA simp: live_def)
lemma "⦃safe and live r⦄ two q ⦃λ_. safe⦄" by wpA (* error: could not use live_ann, for want of live q *)

section ‹Normal form›

definition quiet :: "unit action" where "quiet ≡ do tick; record_it 0 od"

schematic_goal untidy:
  "⦃live q and safe⦄ quiet ⦃λ_. (λs. safe s) and ⊤ and (live q and (λs. safe s ∧ live q s))⦄ ⟨?L⟩"
  by (wpA wp: live_rules)
annotation tidy_ann from untidy
lemma "tidy_ann q = doA ⦃safe and live q⦄ tick; ⦃safe and live q⦄ record_it 0 odA"
  unfolding tidy_ann_def by (rule refl)

section ‹Discharge rules›

definition usable :: "nat ⇒ pool ⇒ bool" where "usable p s ≡ live p s ∧ safe s"
definition ready :: "nat ⇒ pool ⇒ bool" where "ready p s ≡ usable p s"
definition use :: "nat ⇒ unit action" where "use p ≡ touch p"
definition user :: "nat ⇒ unit action" where "user q ≡ do tick; use q; tick od"

lemma use_live: "use p ⦃live q⦄" unfolding use_def by (wp live_rules)
lemma use_safe[wp]: "⦃ready p and safe⦄ use p ⦃λ_. safe⦄" unfolding use_def by (wpsimp simp: ready_def usable_def)
lemma user_live[annotate]: "user q ⦃live q⦄" unfolding user_def by (wp live_rules use_live)

lemma chained: "⟦live p s; safe s⟧ ⟹ usable p s" "usable p s ⟹ ready p s"
  and joined: "(live p and safe) s ⟹ ready p s"
  and implied: "live p s ∧ safe s ⟶ ready p s"
  and plural: "⟦live p s; safe s⟧ ⟹ ready p s ∧ usable p s"
  and guarded: "⟦live p s; safe s; 0 < Suc p⟧ ⟹ ready p s"
  by (simp_all add: ready_def usable_def)

lemma "⦃safe and live q⦄ user q ⦃λ_. safe⦄" by wpA (* error: for the conjunct ready q *)
lemma "⦃safe and live q⦄ user q ⦃λ_. safe⦄" by (wpA discharge: chained)
lemma "⦃safe and live q⦄ user q ⦃λ_. safe⦄" by (wpA discharge: joined)
lemma "⦃safe and live q⦄ user q ⦃λ_. safe⦄" by (wpA discharge: implied)
lemma "⦃safe and live q⦄ user q ⦃λ_. safe⦄" by (wpA discharge: plural)
lemma "⦃safe and live q⦄ user q ⦃λ_. safe⦄" by (wpA discharge: guarded)

declare joined[wp_discharge]
lemma user_safe[annotate]: "⦃safe and live q⦄ user q ⦃λ_. safe⦄" by wpA
lemma "user_safe_ann q = doA ⦃safe⦄ tick; ⦃ready q and safe⦄ use q; ⦃safe⦄ tick odA" by (fact user_safe_ann_def)

section ‹Wrong annotations›

lemma "⦃live q⦄ quiet ⦃λ_. live q⦄ ⟨doA ⦃safe⦄ tick; ⦃⊤⦄ record_it 0 odA⟩"
  by (wpA wp: live_rules) (* error: fails at step 1 *)
lemma "⦃live q⦄ quiet ⦃λ_. live q⦄ ⟨doA ⦃live q⦄ tick; ⦃live q⦄ tick odA⟩"
  by (wpA wp: live_rules) (* error: It has ⦃live q⦄ tick where the program has record_it 0 *)
lemma "∥safe∥ tidy_ann q ⋈ user_live_ann q ∥λ_. safe∥" by wpA (* error: different functions *)

end
