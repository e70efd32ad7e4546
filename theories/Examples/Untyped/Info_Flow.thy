theory Info_Flow
  imports Access
begin

section ‹What an observer sees›

text ‹The objects and slots of some owners are the same in s and t, and so is the content of those objects. Memory
  that no object occupies is seen by nobody: it may hold the secrets of its last user.›
definition states_equiv_for :: "pas ⇒ (label ⇒ bool) ⇒ state ⇒ state ⇒ bool" where
  "states_equiv_for aag sees s t ≡
     (∀p. sees (pasObjectAbs aag p) ⟶ kheap s p = kheap t p) ∧
     (∀p type. sees (pasObjectAbs aag p) ⟶ kheap s p = Some type ⟶ (∀x∈obj_range type p. memory s x = memory t x)) ∧
     (∀c. sees (pasSlotAbs aag c) ⟶ caps s c = caps t c ∧ cdt s c = cdt t c ∧ free_ref s c = free_ref t c)"

definition can_read :: "pas ⇒ label ⇒ bool" where
  "can_read aag l ≡ may aag Read l ∨ may aag Control l"

text ‹What f returns and what it does to the state of l depend only on that state and on what the subject can read.›
abbreviation reads_respects :: "pas ⇒ label ⇒ (state ⇒ bool) ⇒ 'a s_monad ⇒ bool" where
  "reads_respects aag l P f ≡ equiv_valid_inv (states_equiv_for aag (can_read aag)) (states_equiv_for aag ((=) l)) P f"

definition zeroed :: "addr set ⇒ state ⇒ bool" where
  "zeroed region s ≡ ∀x∈region. memory s x = 0"

section ‹The rules of the operations›

lemma clear_memory_zeroed[wp]: "⦃⊤⦄ clear_memory R ⦃λ_. zeroed R⦄"
  by (wpsimp simp: clear_memory_def zeroed_def)

lemma slot_reads_respect[wp]:
  "reads_respects aag l (K (owns_slot aag c)) (get_cap c)"
  "reads_respects aag l (K (owns_slot aag c)) (get_free_ref c)"
  unfolding operation_defs by (rule gets_ev'', simp add: states_equiv_for_def can_read_def owns_slot_def)+

text ‹The children may be anybody's. The subject can see them because authority is confined.›
lemma get_children_reads_respects[wp]: "reads_respects aag l (pas_refined aag and K (owns_slot aag c)) (get_children c)"
  unfolding get_children_def
  by (rule gets_ev'', clarsimp simp: states_equiv_for_def can_read_def owns_slot_def pas_refined_def set_eq_iff) metis

lemma load_global_reads_respects[wp]:
  "reads_respects aag l (valid_global_pd and K (can_read aag (pasObjectAbs aag global_pd))) (load_word global_pd)"
  unfolding load_word_def
  by (rule gets_ev'', clarsimp simp only: states_equiv_for_def valid_global_pd_def pred_conj_app K_apply)
     (metis obj_range_base)

text ‹A new object shows its memory to its owner.›
lemma place_object_reads_respects[wp]: "reads_respects aag l (zeroed (obj_range type p)) (place_object type p)"
  unfolding place_object_def by (rule modify_ev'') (auto simp: states_equiv_for_def zeroed_def)

lemma writes_respect[wp]:
  "reads_respects aag l ⊤ (set_cap cap c)"
  "reads_respects aag l ⊤ (empty_slots slots)"
  "reads_respects aag l ⊤ (set_parent c u)"
  "reads_respects aag l ⊤ (unlink_slots slots)"
  "reads_respects aag l ⊤ (set_free_ref c p)"
  "reads_respects aag l ⊤ (delete_objects R)"
  "reads_respects aag l ⊤ (store_word p w)"
  "reads_respects aag l ⊤ (clear_memory R)"
  unfolding operation_defs by (rule modify_ev'', fastforce simp: states_equiv_for_def)+

end
