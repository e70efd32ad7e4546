theory New_Tcb
  imports Annotations
begin

text ‹The running example of Matichuk's paper: a function that creates a thread, and two invariants of it.
  The proof of the second needs to know what holds between the steps, and gets that from the proof of the first.›

section ‹The function›

record tcb =
  priority :: nat

record state =
  ids :: "nat set"
  tcbs :: "nat ⇒ tcb option"
  queues :: "nat ⇒ nat list"

type_synonym 'a kernel = "(state, 'a) nondet_monad"

text ‹Takes any identifier out of the free pool.›
definition alloc :: "nat kernel" where
  "alloc ≡ do
     free ← gets ids;
     i ← select free;
     modify (λs. s⦇ids := free - {i}⦈);
     return i
   od"

definition create_tcb :: "nat ⇒ tcb kernel" where
  "create_tcb p ≡ return ⦇priority = p⦈"

definition init_tcb :: "tcb ⇒ nat ⇒ unit kernel" where
  "init_tcb tcb i ≡ modify (λs. s⦇tcbs := (tcbs s)(i ↦ tcb)⦈)"

definition enqueue_tcb :: "nat ⇒ nat ⇒ unit kernel" where
  "enqueue_tcb i p ≡ modify (λs. s⦇queues := (queues s)(p := i # queues s p)⦈)"

definition new_tcb :: "nat ⇒ nat kernel" where
  "new_tcb p ≡ do
     i ← alloc;
     tcb ← create_tcb p;
     init_tcb tcb i;
     enqueue_tcb i p;
     return i
   od"

section ‹The first invariant: an identifier is free just when it names no thread›

definition valid_free :: "state ⇒ bool" where
  "valid_free s ≡ ∀j. j ∈ ids s ⟷ tcbs s j = None"

text ‹Between alloc and init_tcb the invariant is broken, for one identifier.›
definition valid_free_except :: "nat ⇒ state ⇒ bool" where
  "valid_free_except i s ≡ i ∉ ids s ∧ tcbs s i = None ∧ (∀j. j ≠ i ⟶ (j ∈ ids s ⟷ tcbs s j = None))"

lemmas free_defs = valid_free_def valid_free_except_def

lemma alloc_free[wp]: "⦃valid_free⦄ alloc ⦃valid_free_except⦄"
  unfolding alloc_def by (wpsimp simp: free_defs)

lemma create_tcb_free[wp]: "create_tcb p ⦃valid_free_except i⦄"
  unfolding create_tcb_def by wp

lemma init_tcb_free[wp]: "⦃valid_free_except i⦄ init_tcb tcb i ⦃λ_. valid_free⦄"
  unfolding init_tcb_def by (wpsimp simp: free_defs)

lemma enqueue_tcb_free[wp]: "enqueue_tcb i p ⦃valid_free⦄"
  unfolding enqueue_tcb_def by (wpsimp simp: free_defs)

text ‹The proof fills in ?L with what it has found to hold before each step.›
schematic_goal new_tcb_free: "⦃valid_free⦄ new_tcb p ⦃λ_. valid_free⦄ ⟨?L⟩"
  by wpA

annotation free_ann from new_tcb_free

section ‹The second invariant: a queued thread exists, and has the priority of its queue›

definition tcb_at_prio :: "nat ⇒ nat ⇒ state ⇒ bool" where
  "tcb_at_prio i p s ≡ ∃tcb. tcbs s i = Some tcb ∧ priority tcb = p"

definition valid_queues :: "state ⇒ bool" where
  "valid_queues s ≡ ∀p. ∀i∈set (queues s p). tcb_at_prio i p s"

definition not_queued :: "nat ⇒ state ⇒ bool" where
  "not_queued i s ≡ ∀p. i ∉ set (queues s p)"

lemmas queue_defs = tcb_at_prio_def valid_queues_def not_queued_def

crunch alloc, create_tcb for queues[wp]: valid_queues (simp: queue_defs)

lemma create_tcb_priority[wp]: "⦃⊤⦄ create_tcb p ⦃λtcb _. priority tcb = p⦄"
  unfolding create_tcb_def by wpsimp

lemma init_tcb_queues[wp]: "⦃valid_queues and not_queued i⦄ init_tcb tcb i ⦃λ_. valid_queues⦄"
  unfolding init_tcb_def by (wpsimp simp: queue_defs)

lemma init_tcb_at_prio[wp]: "⦃λ_. priority tcb = p⦄ init_tcb tcb i ⦃λ_. tcb_at_prio i p⦄"
  unfolding init_tcb_def by (wpsimp simp: queue_defs)

lemma enqueue_tcb_queues[wp]: "⦃valid_queues and tcb_at_prio i p⦄ enqueue_tcb i p ⦃λ_. valid_queues⦄"
  unfolding enqueue_tcb_def by (wpsimp simp: queue_defs)

text ‹init_tcb needs not_queued i, and no rule above says that alloc or create_tcb give it. None has to: the first
  annotation says that i is fresh at that point, and a fresh identifier is in no queue.›

lemma fresh_not_queued[wp_discharge]: "⟦valid_queues s; valid_free_except i s⟧ ⟹ not_queued i s"
  by (fastforce simp: queue_defs free_defs)

schematic_goal new_tcb_queues: "∥valid_queues∥ free_ann p ∥λ_. valid_queues∥ ⟨?L⟩"
  by wpA

annotation queues_ann from new_tcb_queues

theorem new_tcb_valid_queues: "⦃valid_queues and valid_free⦄ new_tcb p ⦃λ_. valid_queues⦄"
  by (rule annotator_valid[OF strong_annotator_use[OF free_ann_annotator queues_ann_annotator]])

section ‹Both together›

merge_annotations merged_ann from free_ann queues_ann

print_annotations new_tcb

end
