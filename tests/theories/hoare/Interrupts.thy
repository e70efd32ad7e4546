(* crunch in all its forms, on an interrupt controller with a machine state inside the kernel state. *)
theory Interrupts
  imports Monads
begin

datatype irq_state = Inactive | Signal nat | Timer

record machine =
  masks :: "nat ⇒ bool"
  pending :: "nat set"

record state =
  machine :: machine
  irqs :: "nat ⇒ irq_state"
  words :: "nat ⇒ nat"
  time :: nat
  idle :: nat

type_synonym 'a mop = "(machine, 'a) nondet_monad"
type_synonym 'a kernel = "(state, 'a) nondet_monad"
type_synonym 'a call = "(state, nat + 'a) nondet_monad"

definition mask_irq :: "bool ⇒ nat ⇒ unit mop" where
  "mask_irq m i ≡ modify (λs. s⦇masks := (masks s)(i := m)⦈)"
definition ack :: "nat ⇒ unit mop" where "ack i ≡ modify (λs. s⦇pending := pending s - {i}⦈)"
definition active_irq :: "nat option mop" where
  "active_irq ≡ do
     s ← get;
     if ∃i ∈ pending s. ¬ masks s i then do i ← select {i ∈ pending s. ¬ masks s i}; return (Some i) od
     else return None
   od"

definition do_machine_op :: "'a mop ⇒ 'a kernel" where
  "do_machine_op m ≡ do
     ms ← gets machine;
     (r, ms') ← select_f (m ms);
     modify (λs. s⦇machine := ms'⦈);
     return r
   od"

definition get_irq :: "nat ⇒ irq_state kernel" where "get_irq i ≡ gets (λs. irqs s i)"
definition set_irq :: "irq_state ⇒ nat ⇒ unit kernel" where
  "set_irq st i ≡ do
     modify (λs. s⦇irqs := (irqs s)(i := st)⦈);
     do_machine_op $ mask_irq (st = Inactive) i
   od"
definition raise :: "nat ⇒ unit kernel" where "raise w ≡ modify (λs. s⦇words := (words s)(w := 1)⦈)"
definition tick :: "unit kernel" where "tick ≡ modify (λs. s⦇time := Suc (time s)⦈)"

definition handle_irq :: "nat ⇒ unit kernel" where
  "handle_irq i ≡ do
     st ← get_irq i;
     case st of
       Signal w ⇒ do raise w; do_machine_op (mask_irq True i) od
     | Timer ⇒ tick
     | Inactive ⇒ fail;
     do_machine_op $ ack i
   od"

definition kernel_entry :: "unit kernel" where
  "kernel_entry ≡ do
     irq ← do_machine_op active_irq;
     when (irq ≠ None) $ handle_irq (the irq)
   od"

definition check_free :: "nat ⇒ unit call" where
  "check_free i ≡ doE st ← liftE $ get_irq i; unlessE (st = Inactive) $ throwError i odE"

definition issue :: "nat ⇒ nat ⇒ unit call" where
  "issue i w ≡ doE
     whenE (64 ≤ i) $ throwError 0;
     check_free i;
     liftE $ set_irq (Signal w) i
   odE"

definition issue_or_tick :: "nat ⇒ nat ⇒ unit kernel" where
  "issue_or_tick i w ≡ issue i w <catch> K tick"

fun reset_from :: "nat ⇒ unit kernel" where
  "reset_from 0 = return ()"
| "reset_from (Suc n) = do set_irq Inactive n; reset_from n od"

definition raise_all :: "nat list ⇒ unit kernel" where "raise_all ws ≡ mapM_x raise ws"

definition split_time :: "(nat × nat) kernel" where
  "split_time ≡ do t ← gets time; let q = t div 2; return (q, t - q) od"

definition account :: "unit kernel" where
  "account ≡ do (a, b) ← split_time; if a = b then tick else raise a od"

definition masks_ok :: "state ⇒ bool" where
  "masks_ok s ≡ ∀i. irqs s i = Inactive ⟶ masks (machine s) i"

lemma mapM_x_inv: "(⋀x. f x ⦃P⦄) ⟹ mapM_x f xs ⦃P⦄"
proof (induct xs)
  case Nil then show ?case by (simp add: mapM_x_def sequence_x_def)
next
  case (Cons x xs)
  have "mapM_x f (x # xs) = do f x; mapM_x f xs od" by (simp add: mapM_x_def sequence_x_def)
  then show ?case by (simp only:) (wp Cons)
qed

crunch_ignore (add: bind return get gets put modify "when" unless select select_f fail assert
                    bindE liftE whenE unlessE throwError returnOk catch mapM_x)

lemma dmo_inv: "(⋀P. f ⦃P⦄) ⟹ do_machine_op f ⦃P⦄"
  unfolding do_machine_op_def
  apply wpsimp
  apply (drule in_inv_by_hoareD[rotated], assumption)
  apply simp
  done

crunch do_machine_op
  for irqs[wp]: "λs. P (irqs s)"
  and time[wp]: "λs. P (time s)"

lemma dmo_idle[wp]: "do_machine_op f ⦃λs. P (idle s)⦄"
  by (wpsimp simp: do_machine_op_def)

crunch active_irq for inv[wp]: P
crunch ack for masks[wp]: "λs. P (masks s)"
crunch get_irq, check_free, split_time for inv[wp]: P (wp: whenE_inv simp: Let_def unlessE_def)

crunch kernel_entry, issue_or_tick, reset_from, account
  for idle[wp]: "λs. P (idle s)"
  (wp: hoare_drop_imps simp: split_def ignore: do_machine_op)

crunch kernel_entry for irqs[wp]: "λs. P (irqs s)"

crunch raise_all
  for time[wp]: "λs. P (time s)"
  and machine[wp]: "λs. P (machine s)"
  (wp: mapM_x_inv)

crunch handle_irq for time_mono[wp]: "λs. t ≤ time s" (ignore: do_machine_op)

crunch raise, tick, account for masks_ok[wp]: masks_ok (simp: masks_ok_def)

lemma set_irq_masks_ok[wp]: "set_irq st i ⦃masks_ok⦄"
  unfolding set_irq_def do_machine_op_def mask_irq_def
  by (wpsimp simp: masks_ok_def in_monad)

crunch issue_or_tick, reset_from for masks_ok[wp]: masks_ok (wp: hoare_drop_imps)

crunch raise for words_set: "λs. words s v = 1"
crunch raise for both[wp]: "masks_ok and (λs. time s = t)" (simp: masks_ok_def)

crunch mask_irq, ack for (no_fail) no_fail[wp, simp]
crunch tick, raise for (no_fail) no_fail[wp]: "⊤"
crunch get_irq, raise, tick, check_free, account for (empty_fail) empty_fail[wp, intro!]
  (simp: Let_def split_def)

lemma reset_idle: "reset_from n ⦃λs. idle s = 3⦄" by (rule reset_from_idle)
lemma set_irq_idle': "set_irq st i ⦃λs. idle s < 3⦄" by (rule set_irq_idle)
lemma issue_idle': "⦃λs. idle s = 0⦄ issue i w ⦃λ_ s. idle s = 0⦄,⦃λ_ s. idle s = 0⦄" by wp
lemma issue_masks: "⦃masks_ok⦄ issue i w ⦃λ_. masks_ok⦄,-" by wpsimp
lemma entry_two: "kernel_entry ⦃λs. irqs s 0 = Timer ∧ idle s = 1⦄" by wpsimp
lemma entry_all: "kernel_entry ⦃λs. ∀i. irqs s i ≠ Signal (idle s)⦄"
  by (rule hoare_lift_Pf[where f=idle]) wp+
lemma entry_all': "kernel_entry ⦃λs. ∀i. irqs s i ≠ Signal (idle s)⦄"
  apply (rule hoare_pre)
   apply (wps kernel_entry_idle kernel_entry_irqs)
   apply wp
  apply simp
  done
lemma entry_all'': "kernel_entry ⦃λs. irqs s (idle s) = Timer⦄"
  by (wpsimp | wps)+

lemma issue_sets: "⦃⊤⦄ issue i w ⦃λ_ s. irqs s i = Signal w ∧ i < 64⦄,-"
  unfolding issue_def set_irq_def check_free_def get_irq_def by wpsimp

lemma issue_error: "⦃λs. irqs s = f⦄ issue i w -,⦃λe s. irqs s = f ∧ (e = 0 ∨ e = i)⦄"
  unfolding issue_def check_free_def get_irq_def by wpsimp

lemma reset_clears: "⦃⊤⦄ reset_from n ⦃λ_ s. ∀i<n. irqs s i = Inactive⦄"
proof -
  have "⦃λs. ∀i. n ≤ i ∧ i < m ⟶ irqs s i = Inactive⦄ reset_from n ⦃λ_ s. ∀i<m. irqs s i = Inactive⦄" for m
  proof (induct n)
    case 0 show ?case by wpsimp
  next
    case (Suc n) show ?case by (wpsimp wp: Suc simp: set_irq_def)
  qed
  from this[of n] show ?thesis by (rule hoare_pre) auto
qed

lemma active_irq_unmasked: "⦃⊤⦄ active_irq ⦃λrv s. case rv of None ⇒ True | Some i ⇒ ¬ masks s i⦄"
  unfolding active_irq_def by wpsimp

lemma empty_fail_active_irq: "empty_fail active_irq"
  unfolding active_irq_def by (wpsimp; blast)

lemma empty_fail_dmo: "empty_fail m ⟹ empty_fail (do_machine_op m)"
  unfolding do_machine_op_def by (wpsimp simp: empty_fail_def)

lemma no_fail_dmo: "no_fail P m ⟹ no_fail (λs. P (machine s)) (do_machine_op m)"
  unfolding do_machine_op_def by wpsimp (simp add: no_fail_def)

lemma no_fail_account: "no_fail ⊤ account"
  unfolding account_def split_time_def by (wpsimp simp: Let_def)

lemma split_time_sum: "⦃⊤⦄ split_time ⦃λ(a, b) s. a + b = time s⦄"
  unfolding split_time_def Let_def by wpsimp

end
