theory Invariant_Rules
  imports Invariants
begin

text ‹What each operation does to each assertion. All the proofs about invoke_untyped share these rules.›

lemmas state_defs = operation_defs assertion_defs

section ‹Reads›

lemma get_cap_wp[wp]: "⦃λs. Q (caps s slot) s⦄ get_cap slot ⦃Q⦄"
  unfolding get_cap_def by wp

lemma get_children_wp[wp]: "⦃λs. Q {c. cdt s c = Some slot} s⦄ get_children slot ⦃Q⦄"
  unfolding get_children_def by wp

crunch load_word, get_free_ref for inv[wp]: P

lemma get_free_ref_rules[wp]:
  "⦃has_room slot type n⦄ get_free_ref slot ⦃λp. covers slot (block type p 0 n)⦄"
  "⦃valid_free_refs and has_room slot type n⦄ get_free_ref slot ⦃λp. unallocated (block type p 0 n)⦄"
  "⦃valid_free_refs and has_room slot type n⦄ get_free_ref slot ⦃λp. free_from slot (nth_obj type p n)⦄"
  by (wpsimp simp: state_defs block_def nth_obj_def; fastforce)+

section ‹Assertions that an operation leaves alone›

crunch clear_memory, store_word, set_free_ref, set_parent, unlink_slots
  for pspace_distinct[wp]: pspace_distinct
  and valid_caps[wp]: "valid_caps_except exceptions"
  and no_orphans[wp]: "no_orphans_except exceptions"
  and untyped_disjoint[wp]: untyped_disjoint
  and valid_global_pd[wp]: valid_global_pd
  and unallocated[wp]: "unallocated R"
  and slots_empty[wp]: "slots_empty S"
  and cap_at[wp]: "cap_at c k"
  and covers[wp]: "covers c R"
  and obj_at[wp]: "obj_at t q"
  and dangling[wp]: "dangling S"
  and free_from[wp]: "free_from c q"
  (simp: assertion_defs)

crunch clear_memory, store_word, set_free_ref, place_object, delete_objects
  for all_derived[wp]: "all_derived_except exceptions"
  and valid_mdb[wp]: valid_mdb
  (simp: assertion_defs)

crunch clear_memory, store_word, set_parent, unlink_slots
  for valid_free_refs[wp]: valid_free_refs
  and reserved[wp]: "reserved R"
  (simp: assertion_defs)

crunch place_object, delete_objects
  for untyped_disjoint[wp]: untyped_disjoint
  and slots_empty[wp]: "slots_empty S"
  and cap_at[wp]: "cap_at c k"
  and covers[wp]: "covers c R"
  and reserved[wp]: "reserved R"
  (simp: assertion_defs)

crunch set_cap, empty_slots
  for pspace_distinct[wp]: pspace_distinct
  and unallocated[wp]: "unallocated R"
  (simp: assertion_defs)

section ‹The reset›

lemma delete_objects_rules[wp]:
  "delete_objects R ⦃pspace_distinct⦄"
  "delete_objects R ⦃no_orphans_except objs⦄"
  "delete_objects R ⦃valid_free_refs⦄"
  "⦃valid_global_pd and K (global_pd ∉ R)⦄ delete_objects R ⦃λ_. valid_global_pd⦄"
  "⦃valid_caps_except {} and caps_into R slots⦄ delete_objects R ⦃λ_. valid_caps_except slots⦄"
  "⦃caps_into R slots⦄ delete_objects R ⦃λ_. dangling slots⦄"
  by (wpsimp simp: state_defs; blast)+

lemma delete_objects_free_from[wp]:
  "⦃λs. self_contained R s ∧ R = cap_range (caps s c) ∧ p = cap_base (caps s c)⦄ delete_objects R ⦃λ_. free_from c p⦄"
  by (wpsimp simp: state_defs; blast)

lemma unlink_slots_rules[wp]:
  "unlink_slots slots ⦃valid_mdb⦄"
  "⦃all_derived_except {}⦄ unlink_slots slots ⦃λ_. all_derived_except slots⦄"
  "⦃⊤⦄ unlink_slots slots ⦃λ_. unlinked slots⦄"
  by (wpsimp simp: state_defs)+

lemma empty_slots_rules[wp]:
  "⦃valid_caps_except slots⦄ empty_slots slots ⦃λ_. valid_caps_except {}⦄"
  "⦃all_derived_except slots⦄ empty_slots slots ⦃λ_. all_derived_except {}⦄"
  "⦃valid_mdb and unlinked slots and dangling slots⦄ empty_slots slots ⦃λ_. valid_mdb⦄"
  "empty_slots slots ⦃untyped_disjoint⦄"
  "empty_slots slots ⦃valid_free_refs⦄"
  "empty_slots slots ⦃valid_global_pd⦄"
  "empty_slots slots ⦃slots_empty S⦄"
  "empty_slots slots ⦃free_from c p⦄"
  "⦃covers c R and dangling slots⦄ empty_slots slots ⦃λ_. covers c R⦄"
  by (wpsimp simp: state_defs; fastforce)+

lemma empty_slots_no_orphans[wp]:
  "⦃no_orphans_except objs and dangling slots⦄ empty_slots slots ⦃λ_. no_orphans_except objs⦄"
  by (wpsimp simp: state_defs) (metis cap.inject option.distinct)

section ‹Moving the free reference›

lemma set_free_ref_rules[wp]:
  "⦃valid_free_refs and free_from slot p⦄ set_free_ref slot p ⦃λ_. valid_free_refs⦄"
  "⦃covers slot (block type p 0 n)⦄ set_free_ref slot p ⦃λ_. has_room slot type n⦄"
  "⦃untyped_disjoint and covers slot (block type p 0 n)⦄
   set_free_ref slot (nth_obj type p n) ⦃λ_. reserved (block type p 0 n)⦄"
  by (wpsimp simp: state_defs block_def; fastforce)+

section ‹Creating an object›

lemma place_object_rules[wp]:
  "⦃pspace_distinct and unallocated (obj_range t p)⦄ place_object t p ⦃λ_. pspace_distinct⦄"
  "⦃valid_caps_except slots and unallocated (obj_range t p)⦄ place_object t p ⦃λ_. valid_caps_except slots⦄"
  "⦃no_orphans_except {}⦄ place_object t p ⦃λ_. no_orphans_except {p}⦄"
  "⦃valid_free_refs and reserved (obj_range t p)⦄ place_object t p ⦃λ_. valid_free_refs⦄"
  "⦃valid_global_pd and unallocated (obj_range t p)⦄ place_object t p ⦃λ_. valid_global_pd⦄"
  "⦃unallocated R and K (obj_range t p ∩ R = {})⦄ place_object t p ⦃λ_. unallocated R⦄"
  "⦃⊤⦄ place_object t p ⦃λ_. obj_at t p⦄"
  by (wpsimp simp: state_defs; metis obj_range_base leD disjoint_iff)+

lemma set_cap_rules[wp]:
  "⦃valid_caps_except slots and obj_at t p⦄ set_cap (ObjectCap t p) c ⦃λ_. valid_caps_except slots⦄"
  "⦃all_derived_except {}⦄ set_cap cap c ⦃λ_. all_derived_except {c}⦄"
  "⦃valid_mdb and cap_at c NullCap⦄ set_cap cap c ⦃λ_. valid_mdb⦄"
  "set_cap (ObjectCap t p) c ⦃untyped_disjoint⦄"
  "set_cap (ObjectCap t p) c ⦃valid_free_refs⦄"
  "set_cap (ObjectCap t p) c ⦃valid_global_pd⦄"
  "set_cap (ObjectCap t p) c ⦃reserved R⦄"
  "⦃slots_empty slots and K (c ∉ slots)⦄ set_cap cap c ⦃λ_. slots_empty slots⦄"
  "⦃covers u R and cap_at c NullCap⦄ set_cap cap c ⦃λ_. covers u R⦄"
  "⦃covers u (obj_range t p) and cap_at c NullCap⦄ set_cap (ObjectCap t p) c ⦃λ_. derivable c u⦄"
  by (wpsimp simp: state_defs; fastforce)+

lemma set_cap_no_orphans[wp]:
  "⦃no_orphans_except {p} and obj_at t p and cap_at c NullCap⦄ set_cap (ObjectCap t p) c ⦃λ_. no_orphans_except {}⦄"
  by (wpsimp simp: state_defs) (metis cap.distinct option.inject)

lemma set_parent_rules[wp]:
  "⦃all_derived_except {c}⦄ set_parent c u ⦃λ_. all_derived_except {}⦄"
  "⦃valid_mdb and derivable c u⦄ set_parent c u ⦃λ_. valid_mdb⦄"
  by (wpsimp simp: state_defs)+

end
