theory Access
  imports Invariant_Rules
begin

section ‹Owners and the policy›

type_synonym label = nat

datatype auth = Read | Write | Control

text ‹Every address and every slot has an owner. The policy says which authority one owner may have over another, and
  the subject is the owner on whose behalf the kernel runs.›
record pas =
  pasObjectAbs :: "addr ⇒ label"
  pasSlotAbs :: "cslot ⇒ label"
  pasPolicy :: "(label × auth × label) set"
  pasSubject :: label

definition permits :: "pas ⇒ label ⇒ auth ⇒ label ⇒ bool" where
  "permits aag l auth l' ≡ l = l' ∨ (l, auth, l') ∈ pasPolicy aag"

abbreviation may :: "pas ⇒ auth ⇒ label ⇒ bool" where
  "may aag auth l ≡ permits aag (pasSubject aag) auth l"

definition owns_slot :: "pas ⇒ cslot ⇒ bool" where
  "owns_slot aag slot ≡ pasSlotAbs aag slot = pasSubject aag"

definition controls_slots :: "pas ⇒ cslot set ⇒ bool" where
  "controls_slots aag slots ≡ ∀c∈slots. may aag Control (pasSlotAbs aag c)"

definition controls_region :: "pas ⇒ addr set ⇒ bool" where
  "controls_region aag region ≡ ∀p∈region. ∀auth. may aag auth (pasObjectAbs aag p)"

text ‹The subject retypes its own capability, into its own slots.›
abbreviation authorised_untyped_inv :: "pas ⇒ cslot ⇒ cslot ⇒ nat ⇒ bool" where
  "authorised_untyped_inv aag src dest n ≡ owns_slot aag src ∧ (∀i<n. owns_slot aag (dest + i))"

section ‹Authority confinement and integrity›

fun cap_auth_conferred :: "cap ⇒ auth set" where
  "cap_auth_conferred (ObjectCap Frame _) = {Read, Write}"
| "cap_auth_conferred _ = UNIV"

text ‹No capability confers more than the policy permits. A parent controls its children, since it can revoke them.›
definition pas_refined :: "pas ⇒ state ⇒ bool" where
  "pas_refined aag s ≡
     (∀c. ∀p∈cap_range (caps s c). ∀auth∈cap_auth_conferred (caps s c).
        permits aag (pasSlotAbs aag c) auth (pasObjectAbs aag p)) ∧
     (∀c u. cdt s c = Some u ⟶ permits aag (pasSlotAbs aag u) Control (pasSlotAbs aag c))"

text ‹All that differs between st and s is the subject's to change.›
definition integrity :: "pas ⇒ state ⇒ state ⇒ bool" where
  "integrity aag st s ≡
     (∀p. may aag Write (pasObjectAbs aag p) ∨ memory s p = memory st p) ∧
     (∀p. may aag Control (pasObjectAbs aag p) ∨ kheap s p = kheap st p) ∧
     (∀c. may aag Control (pasSlotAbs aag c) ∨
          caps s c = caps st c ∧ cdt s c = cdt st c ∧ free_ref s c = free_ref st c)"

lemma integrity_refl[simp]: "integrity aag s s" by (simp add: integrity_def)
lemma permits_refl[simp]: "permits aag l auth l" by (simp add: permits_def)

section ‹Where the subject's authority comes from›

lemma untyped_confers_all: "is_untyped_cap cap ⟹ cap_auth_conferred cap = UNIV"
  by (cases cap) simp_all

lemma covers_controls: "⟦covers src R s; pas_refined aag s; owns_slot aag src⟧ ⟹ controls_region aag R"
  unfolding covers_def pas_refined_def owns_slot_def controls_region_def by (metis untyped_confers_all UNIV_I subsetD)

lemma covers_may:
  "⟦covers src (obj_range type p) s; pas_refined aag s; owns_slot aag src⟧ ⟹ may aag auth (pasObjectAbs aag p)"
  by (drule (2) covers_controls) (simp add: controls_region_def)

lemma untyped_controls:
  "⟦is_untyped_cap (caps s src); pas_refined aag s; owns_slot aag src⟧ ⟹ controls_region aag (cap_range (caps s src))"
  by (rule covers_controls[where src=src and s=s]) (simp_all add: covers_def)

lemma children_controlled: "⟦pas_refined aag s; owns_slot aag src⟧ ⟹ controls_slots aag {c. cdt s c = Some src}"
  unfolding pas_refined_def owns_slot_def controls_slots_def by force

section ‹The rules of the operations›

lemmas access_defs = operation_defs owns_slot_def controls_slots_def controls_region_def

crunch clear_memory, store_word, place_object, delete_objects, set_free_ref, unlink_slots, empty_slots
  for pas_refined[wp]: "pas_refined aag"
  (simp: pas_refined_def)

lemma pas_refined_rules[wp]:
  "⦃pas_refined aag and K (owns_slot aag c ∧ controls_region aag (obj_range t p))⦄
   set_cap (ObjectCap t p) c ⦃λ_. pas_refined aag⦄"
  "⦃pas_refined aag and K (owns_slot aag c ∧ owns_slot aag u)⦄ set_parent c u ⦃λ_. pas_refined aag⦄"
  by (wpsimp simp: access_defs pas_refined_def)+

lemma integrity_rules[wp]:
  "⦃integrity aag st and K (controls_region aag R)⦄ clear_memory R ⦃λ_. integrity aag st⦄"
  "⦃integrity aag st and K (controls_region aag R)⦄ delete_objects R ⦃λ_. integrity aag st⦄"
  "⦃integrity aag st and K (may aag Write (pasObjectAbs aag p))⦄ store_word p w ⦃λ_. integrity aag st⦄"
  "⦃integrity aag st and K (controls_region aag (obj_range t p))⦄ place_object t p ⦃λ_. integrity aag st⦄"
  "⦃integrity aag st and K (controls_slots aag slots)⦄ unlink_slots slots ⦃λ_. integrity aag st⦄"
  "⦃integrity aag st and K (controls_slots aag slots)⦄ empty_slots slots ⦃λ_. integrity aag st⦄"
  "⦃integrity aag st and K (owns_slot aag c)⦄ set_cap cap c ⦃λ_. integrity aag st⦄"
  "⦃integrity aag st and K (owns_slot aag c)⦄ set_parent c u ⦃λ_. integrity aag st⦄"
  "⦃integrity aag st and K (owns_slot aag c)⦄ set_free_ref c p ⦃λ_. integrity aag st⦄"
  by (wpsimp simp: access_defs integrity_def; metis obj_range_base permits_refl)+

end
