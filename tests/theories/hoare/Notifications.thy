(* Notification objects: primitive operations and branches, with scripts that rely on the goals wp leaves. *)
theory Notifications
  imports Monads
begin

datatype ntfn = Idle | Waiting "nat list" | Active nat
datatype signal_mode = Overwrite | Accumulate nat | Drop

record tcb =
  blocked :: bool
  badge :: nat
  prio :: nat

record state =
  ntfn :: ntfn
  tcbs :: "nat ⇒ tcb option"
  cursor :: "nat × nat × bool"
  log :: "nat list"
  credit :: int

type_synonym 'a kernel = "(state, 'a) nondet_monad"

definition get_tcb :: "nat ⇒ tcb kernel" where "get_tcb t ≡ gets_the (λs. tcbs s t)"
definition set_tcb :: "nat ⇒ tcb ⇒ unit kernel" where
  "set_tcb t tcb ≡ modify (λs. s⦇tcbs := (tcbs s)(t ↦ tcb)⦈)"
definition thread_set :: "(tcb ⇒ tcb) ⇒ nat ⇒ unit kernel" where
  "thread_set f t ≡ do tcb ← get_tcb t; set_tcb t (f tcb) od"
definition thread_get :: "(tcb ⇒ 'a) ⇒ nat ⇒ 'a kernel" where
  "thread_get f t ≡ do tcb ← get_tcb t; return $ f tcb od"
definition set_ntfn :: "ntfn ⇒ unit kernel" where "set_ntfn n ≡ modify (ntfn_update (λ_. n))"
definition note_event :: "nat ⇒ unit kernel" where "note_event e ≡ modify (λs. s⦇log := log s @ [e]⦈)"

definition signal :: "signal_mode ⇒ nat ⇒ unit kernel" where
  "signal mode b ≡ do
     n ← gets ntfn;
     case n of
       Idle ⇒ set_ntfn (Active b)
     | Waiting [] ⇒ fail
     | Waiting (t # ts) ⇒ do
         set_ntfn (if ts = [] then Idle else Waiting ts);
         thread_set (λtcb. tcb⦇blocked := False, badge := b⦈) t
       od
     | Active old ⇒ (case mode of
         Overwrite ⇒ set_ntfn (Active b)
       | Accumulate lim ⇒ set_ntfn (Active (min lim (old + b)))
       | Drop ⇒ note_event b)
   od"

definition poll :: "nat option kernel" where
  "poll ≡ do
     n ← gets ntfn;
     case n of Active b ⇒ do set_ntfn Idle; return (Some b) od | _ ⇒ return None
   od"

definition step_cursor :: "nat kernel" where
  "step_cursor ≡ do
     (pos, lim, wrapped) ← gets cursor;
     next ← return (if pos + 1 < lim then pos + 1 else 0);
     modify (λs. s⦇cursor := (next, lim, wrapped ∨ next = 0)⦈);
     return pos
   od"

definition spend :: "int ⇒ bool kernel" where
  "spend n ≡ do
     c ← gets credit;
     ok ← return (n ≤ c);
     when ok (modify (λs. s⦇credit := c - n⦈));
     return ok
   od"

definition boost :: "nat ⇒ nat ⇒ unit kernel" where
  "boost a b ≡ do
     pa ← thread_get prio a;
     pb ← thread_get prio b;
     if pa < pb then thread_set (prio_update (λ_. pb)) a
     else if pb < pa then thread_set (prio_update (λ_. pa)) b
     else return ()
   od"

definition jitter :: "nat kernel" where
  "jitter ≡ do a ← select {1..4}; b ← return 0 ⊓ return 1; return (a + b) od"

definition tcb_at :: "nat ⇒ state ⇒ bool" where "tcb_at t s ≡ t ∈ dom (tcbs s)"
definition obj_at :: "(tcb ⇒ bool) ⇒ nat ⇒ state ⇒ bool" where
  "obj_at P t s ≡ ∃tcb. tcbs s t = Some tcb ∧ P tcb"
definition valid_ntfn :: "ntfn ⇒ state ⇒ bool" where
  "valid_ntfn n s ≡ case n of Waiting q ⇒ q ≠ [] ∧ distinct q ∧ (∀t ∈ set q. tcb_at t s) | _ ⇒ True"
definition ntfn_ok :: "state ⇒ bool" where "ntfn_ok s ≡ valid_ntfn (ntfn s) s"
definition cursor_ok :: "state ⇒ bool" where "cursor_ok s ≡ case cursor s of (p, l, _) ⇒ p < l"
definition prios_ok :: "nat ⇒ state ⇒ bool" where "prios_ok m s ≡ ∀tcb ∈ ran (tcbs s). prio tcb ≤ m"

lemma get_tcb_wp: "⦃λs. ∀tcb. tcbs s t = Some tcb ⟶ Q tcb s⦄ get_tcb t ⦃Q⦄"
  unfolding get_tcb_def by wpsimp

lemma get_tcb_wp': "⦃λs. tcbs s t ≠ None ⟶ Q (the (tcbs s t)) s⦄ get_tcb t ⦃Q⦄"
  unfolding get_tcb_def
  apply wp
  apply auto
  done

lemma thread_get_wp: "⦃λs. ∀tcb. tcbs s t = Some tcb ⟶ Q (f tcb) s⦄ thread_get f t ⦃Q⦄"
  unfolding thread_get_def by (wpsimp wp: get_tcb_wp)

lemma thread_get_inv[wp]: "thread_get f t ⦃P⦄"
  by (wpsimp wp: thread_get_wp)

lemma thread_get_sp: "⦃P⦄ thread_get f t ⦃λrv. obj_at (λtcb. f tcb = rv) t and P⦄"
  by (wpsimp wp: thread_get_wp simp: obj_at_def)

lemma thread_set_wp:
  "⦃λs. ∀tcb. tcbs s t = Some tcb ⟶ Q () (s⦇tcbs := (tcbs s)(t ↦ f tcb)⦈)⦄ thread_set f t ⦃Q⦄"
  unfolding thread_set_def set_tcb_def by (wpsimp wp: get_tcb_wp)

lemma thread_set_tcb_at[wp]: "thread_set f t ⦃λs. P (tcb_at t' s)⦄"
  apply (wp thread_set_wp)
  apply (clarsimp simp: tcb_at_def)
  apply (cases "t' = t"; simp add: domIff)
  done

lemma thread_set_obj_at_trivial:
  assumes "⋀tcb. P (f tcb) = P tcb"
  shows "thread_set f t ⦃obj_at P t'⦄"
  by (wpsimp wp: thread_set_wp simp: obj_at_def assms)

lemma thread_set_obj_at_same: "⦃obj_at (P ∘ f) t⦄ thread_set f t ⦃λ_. obj_at P t⦄"
  by (wpsimp wp: thread_set_wp simp: obj_at_def)

lemma unblock_keeps_prio: "thread_set (blocked_update f) t ⦃obj_at (λtcb. prio tcb = p) t'⦄"
  by (wpsimp wp: thread_set_obj_at_trivial)

lemma unblock_keeps_prio': "thread_set (blocked_update f) t ⦃obj_at (λtcb. prio tcb = p) t'⦄"
  apply (wp thread_set_obj_at_trivial)
   apply simp+
  done

lemma thread_set_ntfn[wp]: "thread_set f t ⦃λs. P (ntfn s)⦄"
  by (wpsimp wp: thread_set_wp)

lemma valid_ntfn_lift: "(⋀t. f ⦃tcb_at t⦄) ⟹ f ⦃valid_ntfn n⦄"
  unfolding valid_ntfn_def
  by (cases n; wpsimp wp: hoare_vcg_ball_lift; assumption?)

lemma thread_set_ntfn_ok[wp]: "thread_set f t ⦃ntfn_ok⦄"
  unfolding ntfn_ok_def
  by (rule hoare_lift_Pf[where f=ntfn]; wp valid_ntfn_lift)

lemma set_ntfn_ok[wp]: "⦃valid_ntfn n⦄ set_ntfn n ⦃λ_. ntfn_ok⦄"
  unfolding set_ntfn_def
  by (wpsimp simp: ntfn_ok_def valid_ntfn_def tcb_at_def split: ntfn.splits)

lemma note_event_ok[wp]: "note_event e ⦃ntfn_ok⦄"
  unfolding note_event_def
  apply wp
  apply (clarsimp simp: ntfn_ok_def valid_ntfn_def tcb_at_def split: ntfn.splits)
  done

lemma signal_ok[wp]: "signal m b ⦃ntfn_ok⦄"
  unfolding signal_def
  apply wpsimp
  apply (auto simp: ntfn_ok_def valid_ntfn_def)
  done

lemma signal_ok': "signal m b ⦃ntfn_ok⦄"
  unfolding signal_def
  apply (wp | wpc)+
  apply (fastforce simp: ntfn_ok_def valid_ntfn_def)
  done

lemma signal_ok'': "signal m b ⦃ntfn_ok⦄"
  unfolding signal_def
  apply (rule bind_wp[OF _ gets_sp])
  apply (rule hoare_pre)
   apply (wpc; (wp | wpc)+)
  apply (auto simp: ntfn_ok_def valid_ntfn_def)
  done

lemma signal_idle: "⦃λs. ntfn s = Idle⦄ signal m b ⦃λ_ s. ntfn s = Active b⦄"
  unfolding signal_def set_ntfn_def note_event_def by (wpsimp wp: thread_set_wp)

lemma signal_idle': "⦃λs. ntfn s = Idle⦄ signal m b ⦃λ_ s. ntfn s = Active b⦄"
  unfolding signal_def set_ntfn_def note_event_def by wpsimp

lemma signal_bounded:
  "⦃λs. ntfn s = Active old⦄ signal (Accumulate lim) b ⦃λ_ s. ∃v. ntfn s = Active v ∧ v ≤ lim⦄"
  unfolding signal_def set_ntfn_def by (wpsimp wp: thread_set_wp)

lemma poll_result: "⦃λs. ntfn s = n⦄ poll ⦃λrv _. ∀b. rv = Some b ⟷ n = Active b⦄"
  unfolding poll_def set_ntfn_def by wpsimp

lemma poll_clears: "⦃⊤⦄ poll ⦃λrv s. rv ≠ None ⟶ ntfn s = Idle⦄"
  unfolding poll_def set_ntfn_def by (wp | wpc | simp)+

lemma poll_never_active: "⦃⊤⦄ poll ⦃λ_ s. ∀b. ntfn s ≠ Active b⦄"
  unfolding poll_def set_ntfn_def
  apply (wp | wpc)+
  apply simp
  done

lemma poll_ok: "poll ⦃ntfn_ok⦄"
  by (wpsimp simp: poll_def valid_ntfn_def)

lemma step_cursor_ok: "step_cursor ⦃cursor_ok⦄"
  unfolding step_cursor_def by (wpsimp simp: cursor_ok_def)

lemma step_cursor_ok': "step_cursor ⦃cursor_ok⦄"
  unfolding step_cursor_def split_def
  apply wp
  apply (auto simp: cursor_ok_def split: prod.splits)
  done

lemma step_cursor_result: "⦃λs. fst (cursor s) = p⦄ step_cursor ⦃λrv _. rv = p⦄"
  unfolding step_cursor_def by wpsimp

lemma spend_nonneg: "spend n ⦃λs. 0 ≤ credit s⦄"
  unfolding spend_def by wpsimp

lemma spend_exact: "⦃λs. credit s = c⦄ spend n ⦃λok s. credit s = (if ok then c - n else c)⦄"
  unfolding spend_def by wpsimp

lemma spend_exact': "⦃λs. credit s = c⦄ spend n ⦃λok s. if ok then credit s = c - n else credit s = c⦄"
  unfolding spend_def
  apply wp
  apply (simp split: if_splits)
  done

lemma boost_tcb_at: "boost a b ⦃tcb_at t⦄"
  unfolding boost_def by wpsimp

lemma boost_equalises: "⦃⊤⦄ boost a b ⦃λ_ s. prio (the (tcbs s a)) = prio (the (tcbs s b))⦄"
  unfolding boost_def
  apply (wpsimp wp: thread_set_wp thread_get_wp)
  apply auto?
  done

lemma boost_prios: "boost a b ⦃prios_ok m⦄"
  unfolding boost_def
  apply (wp thread_set_wp thread_get_wp)
  apply (fastforce simp: prios_ok_def ran_def)
  done

lemma jitter_range: "⦃⊤⦄ jitter ⦃λrv _. 1 ≤ rv ∧ rv ≤ 5⦄"
  unfolding jitter_def by wpsimp

lemma jitter_inv: "jitter ⦃P⦄"
  unfolding jitter_def by wp simp

lemma note_twice: "⦃λs. log s = l⦄ do note_event a; note_event b od ⦃λ_ s. log s = l @ [a, b]⦄"
  by (simp add: note_event_def, wp, simp)

lemma note_steps: "⦃λs. log s = []⦄ do note_event a; l ← gets log; return (length l) od ⦃λn _. n = 1⦄"
  unfolding note_event_def
  apply (rule hoare_pre)
   apply (rule bind_wp)
    apply (rule bind_wp)
     apply (rule return_wp)
    apply (rule gets_wp)
   apply (rule modify_wp)
  apply simp
  done

lemma note_isar: "⦃λs. log s = []⦄ do note_event a; note_event b od ⦃λ_ s. length (log s) = 2⦄"
proof (rule bind_wp_fwd)
  show "⦃λs. log s = []⦄ note_event a ⦃λ_ s. log s = [a]⦄" by (wpsimp simp: note_event_def)
next
  show "⦃λs. log s = [a]⦄ note_event b ⦃λ_ s. length (log s) = 2⦄" by (wpsimp simp: note_event_def)
qed

lemma put_get: "⦃⊤⦄ do s ← get; put (s⦇log := []⦈); s' ← get; assert (log s' = []); return s od ⦃λr s. ntfn r = ntfn s⦄"
  by wpsimp

lemma no_fail_signal: "no_fail ntfn_ok (signal m b)"
  unfolding signal_def set_ntfn_def note_event_def thread_set_def get_tcb_def set_tcb_def
  apply wpsimp
  apply (auto simp: ntfn_ok_def valid_ntfn_def tcb_at_def)
  done

lemma empty_fail_jitter: "empty_fail jitter"
  unfolding jitter_def by wpsimp

lemma empty_fail_poll: "empty_fail poll"
  by (auto simp: poll_def set_ntfn_def split: ntfn.splits)

lemma empty_fail_poll': "empty_fail poll"
  unfolding poll_def set_ntfn_def by (intro empty_fail; wpsimp)

lemma spend_total: "⦃λs. n ≤ credit s⦄ spend n ⦃λok _. ok⦄!"
  unfolding spend_def by wpsimp

lemma poll_total: "⦃⊤⦄ poll ⦃λrv s. rv ≠ None ⟶ ntfn s = Idle⦄!"
  unfolding poll_def set_ntfn_def by wpsimp

lemma poll_step:
  assumes "(Some b, s') ∈ fst (poll s)"
  shows "ntfn s' = Idle"
  using use_valid[OF assms poll_clears] by simp

lemma poll_raw: "(Some b, s') ∈ fst (poll s) ⟹ ntfn s = Active b"
  by (auto simp: poll_def set_ntfn_def in_monad split: ntfn.splits)

lemma spend_raw: "spend 0 ⦃λs. credit s = c⦄"
  by (auto simp: valid_def spend_def when_def bind_def gets_def get_def put_def modify_def return_def)

lemma jitter_raw: "¬ snd (jitter s)"
  by (auto simp: jitter_def bind_def select_def alternative_def return_def)

end
