(* Capability datatypes and state records in the style of a kernel specification. *)
theory Capabilities
  imports Main
begin

datatype right = Read | Write | Grant

datatype cap =
    NullCap
  | is_untyped: UntypedCap (obj_ref: nat) (bits: nat)
  | EndpointCap (obj_ref: nat) (badge: nat) (rights: "right set")
  | ThreadCap (obj_ref: nat)

lemma "obj_ref (ThreadCap p) = obj_ref (UntypedCap p n) ∧ is_EndpointCap (EndpointCap p b R) ∧ ¬ is_untyped NullCap"
  by simp

lemma "is_untyped c ⟹ UntypedCap (obj_ref c) (bits c) = c"
  by simp

lemma "is_untyped c ⟹ ¬ is_ThreadCap c"
  by (auto simp: is_untyped_def)

lemma "UNIV = {Read, Write, Grant}"
  using right.exhaust by auto

definition mask :: "right set ⇒ cap ⇒ cap" where
  "mask R c = (case c of EndpointCap p b S ⇒ EndpointCap p b (R ∩ S) | other ⇒ other)"

lemma "mask R (mask S c) = mask (R ∩ S) c"
  by (auto simp: mask_def split: cap.splits)

lemma "mask R c = NullCap ⟹ c = NullCap"
  by (simp add: mask_def split: cap.split_asm)

datatype thread_state = Running | Inactive | Blocked nat

record tcb =
  tcb_state :: thread_state
  tcb_caps :: "nat ⇒ cap"
  tcb_priority :: nat

record 'arch state =
  heap :: "nat ⇒ tcb option"
  current :: nat
  arch :: 'arch

definition suspend :: "nat ⇒ 'a state ⇒ 'a state" where
  "suspend t s = s⦇heap := (heap s)(t := map_option (tcb_state_update (λ_. Inactive)) (heap s t))⦈"

lemma "current (suspend t s) = current s ∧ arch (suspend t s) = arch s"
  by (simp add: suspend_def)

lemma "heap (suspend t s) t = Some tcb ⟹ tcb_state tcb = Inactive"
  by (auto simp: suspend_def)

lemma "suspend t (s⦇current := c⦈) = (suspend t s)⦇current := c⦈"
  by (simp add: suspend_def)

lemma "P (s⦇arch := b, current := d⦈) ⟹ P (s⦇current := c, arch := b, current := d⦈)"
  by simp

lemma "P (s⦇arch := b⦈) ⟹ P (s⦇arch := b, current := current s⦈)"
  by simp

lemma "current_update Suc (current_update Suc s) = s⦇current := current s + 2⦈"
  by simp

lemma "s⦇current := c⦈ = s⦇current := d⦈ ⟹ c = d"
  by (drule arg_cong [of _ _ current]) simp

lemma "s⦇current := c⦈ = s" by simp (* error *)
lemma "s⦇current := c, current := d⦈ = s⦇current := c⦈" by simp (* error *)

lemma "⟦heap s = heap t; current s = current t; arch s = arch t⟧ ⟹ s = t"
  by (rule state.equality)

lemma "s = state.make (heap s) (current s) (arch s)"
  by (simp add: state.defs)

lemma "tcb_priority t < Suc (tcb_priority t)"
proof (cases t)
  case (fields st caps prio)
  then show ?thesis by simp
qed

lemma "∃t. tcb_priority t = 3 ∧ tcb_state t = Running"
  by (simp add: tcb.splits)

lemma "(case t of ⦇tcb_state = _, tcb_caps = _, tcb_priority = p⦈ ⇒ p) = tcb_priority t"
  by (simp split: tcb.split)

record timed_tcb = tcb +
  budget :: nat

definition tick :: "timed_tcb ⇒ timed_tcb" where
  "tick t = t⦇budget := budget t - 1, tcb_state := if budget t = 0 then Inactive else tcb_state t⦈"

lemma "tcb_priority (tick t) = tcb_priority t"
  by (simp add: tick_def)

lemma "tcb_state (tick ⦇tcb_state = Running, tcb_caps = c, tcb_priority = 1, budget = 0⦈) = Inactive"
  by (simp add: tick_def)

lemma "tcb_priority ⦇tcb_state = Running, tcb_caps = c, tcb_priority = 1⦈ = 1"
  by simp

(* Names that the packages use themselves. *)
datatype region = Region (base: nat) (size: nat)
record device = make :: string  closed :: bool

lemma "size (Region b n) = n ∧ make (d⦇closed := True⦈) = make d"
  by simp

end
