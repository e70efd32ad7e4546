theory Packages_Programs
  imports Annotations
begin

class extension =
  fixes tidy :: "'a ⇒ 'a"
  assumes tidy_tidy: "tidy (tidy x) = tidy x"

record 'z machine =
  count :: nat
  owner :: nat
  extra :: 'z

section ‹A state whose type has a sort›

definition sweep :: "('z::extension machine, unit) nondet_monad" where
  "sweep ≡ modify (λs. s⦇extra := tidy (extra s)⦈)"
definition tick :: "('z::extension machine, unit) nondet_monad" where
  "tick ≡ modify (λs. s⦇count := Suc (count s)⦈)"
definition round :: "('z::extension machine, unit) nondet_monad" where
  "round ≡ do sweep; tick; sweep od"
definition clean :: "'z::extension machine ⇒ bool" where
  "clean s ≡ tidy (extra s) = extra s"

crunch round for owner[wp]: "λs. P (owner s)"
crunch tick for clean[wp]: clean (simp: clean_def)

lemma sweep_clean[wp]: "⦃⊤⦄ sweep ⦃λ_. clean⦄"
  unfolding sweep_def by (wpsimp simp: clean_def tidy_tidy)

lemma round_clean[annotate]: "⦃⊤⦄ round ⦃λ_. clean⦄"
  unfolding round_def by wp

lemma "round ⦃λs. owner s = 3⦄" by wpA
annotation round_owner_ann from round_owner
merge_annotations round_both from round_clean_ann round_owner_ann
asserted round_checked from round_clean_ann

section ‹A locale with no parameters›

locale Arch
begin

definition reset :: "('z::extension machine, unit) nondet_monad" where
  "reset ≡ modify (λs. s⦇count := 0⦈)"
definition claim :: "('z::extension machine, unit) nondet_monad" where
  "claim ≡ do n ← gets count; modify (λs. s⦇owner := n⦈) od"
definition boot :: "('z::extension machine, unit) nondet_monad" where
  "boot ≡ do reset; sweep; claim od"

lemma reset_zero[wp]: "⦃⊤⦄ reset ⦃λ_ s. count s = 0⦄" unfolding reset_def by wpsimp
crunch sweep, claim for count[wp]: "λs. P (count s)"
lemma boot_zero: "⦃⊤⦄ boot ⦃λ_ s. count s = 0⦄" unfolding boot_def by wp

end

context begin interpretation Arch .

crunch reset, claim for clean[wp]: clean (simp: clean_def)
annotation boot_ann from boot_zero

lemma claim_owner[wp]: "⦃λs. count s = 0⦄ claim ⦃λ_ s. owner s = 0⦄" unfolding claim_def by wpsimp
lemma boot_owner[annotate]: "⦃⊤⦄ boot ⦃λ_ s. owner s = 0⦄" by wpA
lemma boot_clean: "⦃⊤⦄ boot ⦃λ_. clean⦄" unfolding boot_def by wp

end

context Arch begin
annotation boot_clean_ann from boot_clean
end

section ‹A locale with parameters and assumptions›

locale quota =
  fixes limit :: nat and hook :: "(nat machine, unit) nondet_monad"
  assumes room: "0 < limit" and hook_owner[wp]: "hook ⦃λs. owner s = 1⦄"
    and hook_count[wp]: "hook ⦃λs. count s < limit⦄"
begin

definition within :: "nat machine ⇒ bool" where "within s ≡ count s < limit"
definition wrap :: "(nat machine, unit) nondet_monad" where
  "wrap ≡ modify (λs. s⦇count := count s mod limit⦈)"
definition note_count :: "(nat machine, unit) nondet_monad" where
  "note_count ≡ modify (λs. s⦇extra := count s⦈)"
definition cycle :: "nat ⇒ (nat machine, unit) nondet_monad" where
  "cycle n ≡ do modify (λs. s⦇count := n⦈); wrap; hook; note_count od"

fun cycles :: "nat list ⇒ (nat machine, unit) nondet_monad" where
  "cycles [] = return ()"
| "cycles (n # ns) = do cycle n; cycles ns od"

primrec wraps :: "nat ⇒ (nat machine, unit) nondet_monad" where
  "wraps 0 = wrap"
| "wraps (Suc n) = do wrap; wraps n od"

fun here :: "nat ⇒ (nat machine, unit) nondet_monad" and there :: "nat ⇒ (nat machine, unit) nondet_monad" where
  "here 0 = wrap"
| "here (Suc n) = do wrap; there n od"
| "there 0 = return ()"
| "there (Suc n) = do hook; here n od"

crunch cycles, wraps for owned[wp]: "λs. owner s = 1"

lemma wrap_within[wp]: "⦃⊤⦄ wrap ⦃λ_. within⦄" unfolding wrap_def by (wpsimp simp: within_def room)
lemma hook_within[wp]: "hook ⦃within⦄" unfolding within_def by wp
crunch note_count for within[wp]: within (simp: within_def)

lemma cycle_within[annotate]: "⦃⊤⦄ cycle n ⦃λ_. within⦄" unfolding cycle_def by wpsimp
lemma cycle_within': "⦃⊤⦄ cycle n ⦃λ_. within⦄" unfolding cycle_def by wpsimp

lemma cycles_within[annotate]: "cycles ns ⦃within⦄"
  by (induction ns) (wpsimp wp: cycle_within)+

text ‹No rule says what ‹hook› does to this; the annotation does.›
lemma note_count_small[wp]: "⦃within⦄ note_count ⦃λ_ s. extra s < limit⦄"
  unfolding note_count_def by (wpsimp simp: within_def)
lemma cycle_small: "⦃⊤⦄ cycle n ⦃λ_ s. extra s < limit⦄" by (wpA wp_del: hook_within wrap_within)

schematic_goal here_owned: "⦃λs. owner s = 1⦄ here n ⦃λ_ s. owner s = 1⦄ ⟨?L⟩" by wpA

end

context quota
begin
annotation cycle_again from cycle_within'
annotation cycle_owned_ann from cycle_owned
annotation wraps_ann from wraps_owned
merge_annotations cycle_both from cycle_again cycle_owned_ann
asserted cycle_checked from cycle_again
lemma "⦃⊤⦄ cycle n ⦃λ_. within⦄ ⟨cycle_again n⟩" by (rule cycle_again_annotator)
end

interpretation eight: quota 8 "return ()" by standard wpsimp+

lemma "⦃⊤⦄ eight.cycle n ⦃λ_ s. extra s < 8⦄" by (wpA wp_del: eight.wrap_within)
crunch eight.cycles for any_owner[wp]: "λs. P (owner s)"
annotation eight_ann from eight.cycle_within'

section ‹An anonymous context›

context
  fixes amount :: nat
begin
fun pay :: "nat ⇒ (nat machine, unit) nondet_monad" where
  "pay 0 = return ()"
| "pay (Suc n) = do modify (λs. s⦇count := count s + amount⦈); pay n od"
crunch pay for owner[wp]: "λs. P (owner s)"
end

crunch pay for extra[wp]: "λs. P (extra s)"
lemma "pay a n ⦃λs. owner s = 2 ∧ extra s = 3⦄" by wpsimp
crunch pay for count[wp]: "λs. P (count s)" (* error: crunch cannot prove pay_count *)

end
