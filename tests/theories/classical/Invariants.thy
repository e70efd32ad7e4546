(* Invariants of a small kernel state, proved as an seL4 engineer would. *)
theory Invariants
  imports Main
begin

datatype thread_state = Running | Inactive | Blocked nat

datatype object = TCB thread_state nat | Endpoint "nat list" | Untyped

record state =
  heap :: "nat ⇒ object option"
  parent :: "nat ⇒ nat option"
  ready :: "nat ⇒ nat list"
  current :: nat
  free :: "nat set"

definition obj_at :: "(object ⇒ bool) ⇒ nat ⇒ state ⇒ bool" where
  "obj_at P p s ≡ ∃ko. heap s p = Some ko ∧ P ko"

definition st_tcb_at :: "(thread_state ⇒ bool) ⇒ nat ⇒ state ⇒ bool" where
  "st_tcb_at P ≡ obj_at (λko. ∃st prio. ko = TCB st prio ∧ P st)"

definition valid_free :: "state ⇒ bool" where
  "valid_free s ≡ free s ∩ dom (heap s) = {}"

definition valid_queues :: "state ⇒ bool" where
  "valid_queues s ≡ ∀prio. distinct (ready s prio) ∧ (∀t ∈ set (ready s prio). heap s t = Some (TCB Running prio))"

definition valid_endpoints :: "state ⇒ bool" where
  "valid_endpoints s ≡ ∀p q. heap s p = Some (Endpoint q) ⟶ (∀t ∈ set q. st_tcb_at ((=) (Blocked p)) t s)"

definition valid_parents :: "state ⇒ bool" where
  "valid_parents s ≡ ∀c p. parent s c = Some p ⟶ c ∈ dom (heap s) ∧ heap s p = Some Untyped"

definition refs :: "object ⇒ (nat × bool) set" where
  "refs ko ≡ case ko of TCB (Blocked p) _ ⇒ {(p, True)} | Endpoint q ⇒ set q × {False} | _ ⇒ {}"

definition sym_refs :: "(nat ⇒ (nat × bool) set) ⇒ bool" where
  "sym_refs st ≡ ∀x. ∀(y, tp) ∈ st x. (x, ¬ tp) ∈ st y"

definition allocate :: "nat ⇒ object ⇒ state ⇒ state" where
  "allocate p ko s ≡ s⦇heap := (heap s)(p ↦ ko), free := free s - {p}⦈"

definition release :: "nat ⇒ state ⇒ state" where
  "release p s ≡ s⦇heap := (heap s)(p := None), free := insert p (free s), parent := (parent s)(p := None)⦈"

lemma obj_at_weaken: "⟦obj_at P p s; ⋀ko. P ko ⟹ Q ko⟧ ⟹ obj_at Q p s"
  by (clarsimp simp: obj_at_def)

lemma st_tcb_weaken: "⟦st_tcb_at P t s; ⋀st. P st ⟹ Q st⟧ ⟹ st_tcb_at Q t s"
  by (fastforce simp: st_tcb_at_def elim: obj_at_weaken)

lemma obj_at_conj: "obj_at (λko. P ko ∧ Q ko) p s = (obj_at P p s ∧ obj_at Q p s)"
  by (auto simp: obj_at_def)

lemma free_not_obj: "⟦valid_free s; p ∈ free s⟧ ⟹ heap s p = None"
  by (auto simp: valid_free_def)

lemma obj_not_free: "⟦valid_free s; obj_at P p s⟧ ⟹ p ∉ free s"
  by (fastforce simp: valid_free_def obj_at_def)

lemma allocate_free: "valid_free s ⟹ valid_free (allocate p ko s)"
  by (auto simp: valid_free_def allocate_def)

lemma release_free: "valid_free s ⟹ valid_free (release p s)"
  by (auto simp: valid_free_def release_def)

lemma allocate_obj_at: "⟦obj_at P t s; valid_free s; p ∈ free s⟧ ⟹ obj_at P t (allocate p ko s)"
  by (auto simp: obj_at_def allocate_def dest: free_not_obj)

lemma allocate_queues: "⟦valid_queues s; heap s p = None⟧ ⟹ valid_queues (allocate p ko s)"
  by (fastforce simp: valid_queues_def allocate_def)

lemma allocate_parents: "⟦valid_parents s; heap s p = None⟧ ⟹ valid_parents (allocate p ko s)"
  by (fastforce simp: valid_parents_def allocate_def)

lemma allocate_endpoints:
  "⟦valid_endpoints s; heap s p = None⟧ ⟹ valid_endpoints (allocate p (Endpoint []) s)"
  by (fastforce simp: valid_endpoints_def allocate_def st_tcb_at_def obj_at_def)

lemma release_parents: "⟦valid_parents s; p ∉ ran (parent s)⟧ ⟹ valid_parents (release p s)"
  by (auto simp: valid_parents_def release_def ran_def)

lemma one_queue: "⟦valid_queues s; t ∈ set (ready s a); t ∈ set (ready s b)⟧ ⟹ a = b"
  unfolding valid_queues_def by (metis object.inject(1) option.inject)

lemma queued_not_blocked: "⟦valid_queues s; st_tcb_at ((=) (Blocked p)) t s⟧ ⟹ t ∉ set (ready s prio)"
  by (fastforce simp: valid_queues_def st_tcb_at_def obj_at_def)

lemma enqueue:
  "⟦valid_queues s; heap s t = Some (TCB Running prio); t ∉ set (ready s prio)⟧
   ⟹ valid_queues (s⦇ready := (ready s)(prio := t # ready s prio)⦈)"
  by (auto simp: valid_queues_def)

lemma dequeue: "valid_queues s ⟹ valid_queues (s⦇ready := λp. filter (λx. x ≠ t) (ready s p)⦈)"
  by (clarsimp simp: valid_queues_def)

lemma one_endpoint:
  "⟦valid_endpoints s; heap s p = Some (Endpoint q); heap s p' = Some (Endpoint q'); t ∈ set q; t ∈ set q'⟧ ⟹ p = p'"
  by (simp add: valid_endpoints_def st_tcb_at_def obj_at_def)
    (metis object.inject(1) option.inject thread_state.inject)

lemma sym_refsD: "⟦(y, tp) ∈ st x; sym_refs st⟧ ⟹ (x, ¬ tp) ∈ st y"
  by (fastforce simp: sym_refs_def)

lemma refs_blocked: "(p, True) ∈ refs ko ⟹ ∃prio. ko = TCB (Blocked p) prio"
  by (auto simp: refs_def split: object.splits thread_state.splits)

lemma link:
  "sym_refs st ⟹ sym_refs (λx. st x ∪ (if x = a then {(b, True)} else {}) ∪ (if x = b then {(a, False)} else {}))"
  by (fastforce simp: sym_refs_def)

section ‹Maps›

lemma ran_delete: "ran (m(k := None)) ⊆ ran m"
  by (auto simp: ran_def)

lemma ran_exact: "⟦inj_on m (dom m); m k = Some v⟧ ⟹ ran (m(k := None)) = ran m - {v}"
  by (auto simp: ran_def inj_on_def dom_def) (metis option.inject)

lemma dom_subset: "⟦dom m ⊆ A; m k = Some v⟧ ⟹ k ∈ A"
  by blast

lemma disjoint_add: "⟦dom m ∩ dom n = {}; m k = Some v⟧ ⟹ (m ++ n) k = Some v"
  by (auto simp: map_add_def split: option.splits)

lemma ran_image: "ran m = (λk. the (m k)) ` dom m"
  by (force simp: ran_def)

lemma graph_functional: "single_valued {(k, v). m k = Some v}"
  by (auto simp: single_valued_def)

section ‹Counting›

lemma fresh_address: "finite (dom (heap s)) ⟹ ∃p. heap s p = None"
  by (metis domIff ex_new_if_finite infinite_UNIV_nat)

lemma one_more: "⟦finite (dom m); m k = None⟧ ⟹ card (dom (m(k ↦ v))) = Suc (card (dom m))"
  by (simp add: domIff)

lemma above_all: "finite A ⟹ Suc (Max A) ∉ A"
  by (fastforce dest: Max_ge)

lemma small_sets: "card {1, 2, 3 :: nat} = 3 ∧ Max {4, 9, 2} = 9 ∧ (∑x∈{1, 2, 3}. x * x) = (14 :: nat)"
  by simp

lemma gauss: "2 * (∑i = 0..n. i) = n * (n + 1 :: nat)"
  by (induct n) auto

lemma gauss': "∑{0..n :: nat} = n * (n + 1) div 2"
  by (induction n) auto

lemma odd_numbers: "(∑i<n. 2 * i + 1) = n * (n :: nat)"
  by (induct n) auto

lemma powers_of_two: "(∑i≤n. 2 ^ i) + 1 = (2 :: nat) ^ Suc n"
  by (induct n) auto

lemma bounded: "A ⊆ {..<n} ⟹ card A ≤ n"
  by (metis card_lessThan card_mono finite_lessThan)

lemma split_interval: "⟦a ≤ b; b ≤ c⟧ ⟹ {a..<b} ∪ {b..<c} = {a..<c :: nat}"
  by auto

end
