theory Witness
  imports Info_Flow
begin

text ‹No result holds for want of a state that meets its precondition, or for want of a run from there.›

section ‹A state›

text ‹Slot 0 holds untyped memory. One frame has been made from it, and lent to another owner in slot 10.
  All memory holds a secret.›
definition init_state :: state where
  "init_state ≡
     ⦇kheap = [global_pd ↦ PageDirectory, 16 ↦ Frame],
      memory = λ_. 42,
      caps = (λ_. NullCap)(0 := UntypedCap 16 32, 10 := ObjectCap Frame 16),
      cdt = [10 ↦ 0],
      free_ref = λ_. 24⦈"

text ‹Owner 0 is the kernel, owner 1 the subject, and owner 2 the borrower.›
definition init_pas :: pas where
  "init_pas ≡
     ⦇pasObjectAbs = λp. if p < 16 then 0 else 1,
      pasSlotAbs = λc. if c < 10 then 1 else 2,
      pasPolicy = {(1, Read, 0), (1, Control, 2), (2, Read, 1), (2, Write, 1)},
      pasSubject = 1⦈"

lemmas init_defs = init_state_def init_pas_def global_pd_def obj_range_def nth_obj_def block_def window_def

lemma init_invs: "invs init_state"
  by (auto simp: init_defs assertion_defs)

lemma init_pas_refined: "pas_refined init_pas init_state"
  by (auto simp: init_defs pas_refined_def permits_def)

section ‹A call›

text ‹It takes the frame back, and makes two page directories in its place.›

lemma init_call_valid: "valid_untyped_inv 0 True PageDirectory 1 2 init_state"
  by (auto simp: init_defs valid_untyped_inv_def assertion_defs)

lemma init_call_authorised:
  "authorised_untyped_inv init_pas 0 1 2" "can_read init_pas (pasObjectAbs init_pas global_pd)"
  by (auto simp: init_defs owns_slot_def can_read_def permits_def)

lemma count_loop: "whileLoop (λi _. C i) B (i :: nat) = (if C i then B i >>= whileLoop (λi _. C i) B else return i)"
  by (subst whileLoop_unroll) simp

text ‹With these, simp runs a retype of up to two objects.›
lemmas run_retype =
  invoke_untyped_def operation_defs init_defs Let_def bind_assoc exec_gets exec_modify
  count_loop[where i=0] count_loop[where i="Suc 0"] count_loop[where i="Suc (Suc 0)"]

theorem init_call_succeeds:
  "∃s. invoke_untyped 0 True PageDirectory 1 2 init_state = ({(16, s)}, False) ∧
       caps s 1 = ObjectCap PageDirectory 16 ∧ caps s 2 = ObjectCap PageDirectory 20 ∧ caps s 10 = NullCap ∧
       kheap s 16 = Some PageDirectory ∧ memory s 16 = 42 ∧ memory s 17 = 0 ∧ free_ref s 0 = 24"
  by (simp add: run_retype, simp add: return_def)

section ‹Three invariants are broken on the way›

lemma init_broken:
  "⦃(=) init_state⦄ delete_objects {16 ..< 32} ⦃λ_ s. ¬ valid_caps_except {} s⦄"
  "⦃(=) init_state⦄ unlink_slots {10} ⦃λ_ s. ¬ all_derived_except {} s⦄"
  "⦃(=) init_state⦄ place_object Frame 24 ⦃λ_ s. ¬ no_orphans_except {} s⦄"
  by (wpsimp simp: state_defs init_defs; force)+

section ‹The policy forbids something, and hides something›

lemma init_integrity_binds: "¬ integrity init_pas init_state (init_state⦇memory := λ_. 0⦈)"
  by (auto simp: init_defs integrity_def permits_def intro: exI[where x=0])

text ‹The subject cannot see what has been left in the memory that it has yet to retype.›
lemma init_secret:
  "states_equiv_for init_pas (can_read init_pas) init_state (init_state⦇memory := (λ_. 42)(24 := secret)⦈)"
  by (auto simp: init_defs states_equiv_for_def)

end
