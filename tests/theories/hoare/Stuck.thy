(* Scripts that go on by hand from where seL4's wp stops. Steps that wp has made needless get a warning. *)
theory Stuck
  imports Monads
begin

record state =
  queues :: "nat ⇒ nat list"
  runnable :: "nat set"
  cur :: nat
  dom_time :: nat

type_synonym 'a kernel = "(state, 'a) nondet_monad"

definition dec_time :: "unit kernel" where "dec_time ≡ modify (λs. s⦇dom_time := dom_time s - 1⦈)"
definition get_queue :: "nat ⇒ nat list kernel" where "get_queue p ≡ gets (λs. queues s p)"
definition set_queue :: "nat ⇒ nat list ⇒ unit kernel" where
  "set_queue p q ≡ modify (λs. s⦇queues := (queues s)(p := q)⦈)"
definition resume :: "nat ⇒ unit kernel" where "resume t ≡ modify (λs. s⦇runnable := insert t (runnable s)⦈)"
definition enqueue :: "nat ⇒ nat ⇒ unit kernel" where
  "enqueue p t ≡ do q ← get_queue p; set_queue p (if t ∈ set q then q else t # q) od"
definition expired :: "bool kernel" where "expired ≡ gets (λs. dom_time s = 0)"
definition wake :: "nat ⇒ nat ⇒ unit kernel" where "wake p t ≡ do resume t; enqueue p t od"
definition step :: "nat ⇒ unit kernel" where
  "step p ≡ do dec_time; e ← expired; t ← gets cur; when e (wake p t) od"
definition check :: "nat ⇒ (state, unit + nat) nondet_monad" where
  "check p ≡ doE q ← liftE (get_queue p); whenE (q = []) (throwError ()); returnOk (hd q) odE"

definition is_runnable :: "nat ⇒ state ⇒ bool" where "is_runnable t s ≡ t ∈ runnable s"
definition valid_queues :: "state ⇒ bool" where
  "valid_queues s ≡ ∀p. distinct (queues s p) ∧ (∀t ∈ set (queues s p). is_runnable t s)"

crunch dec_time, resume for queues[wp]: "λs. P (queues s)"
crunch step for cur[wp]: "λs. P (cur s)" (wp: hoare_drop_imps)
crunch dec_time, enqueue for is_runnable[wp]: "λs. P (is_runnable t s)" (simp: is_runnable_def)
crunch expired, get_queue for inv[wp]: P

lemma resume_runnable[wp]: "⦃λs. t' ≠ t ⟶ is_runnable t' s⦄ resume t ⦃λ_. is_runnable t'⦄"
  by (wpsimp simp: resume_def is_runnable_def)

lemma check_inv[wp]: "check p ⦃P⦄" unfolding check_def get_queue_def by wpsimp

lemma resume_valid_queues[wp]: "resume t ⦃valid_queues⦄"
  unfolding valid_queues_def
  apply (rule hoare_lift_Pf[where f=queues])
   apply (wpsimp wp: hoare_vcg_all_lift hoare_vcg_ball_lift)
  apply wp
  done

lemma dec_time_valid_queues[wp]: "dec_time ⦃valid_queues⦄"
  unfolding valid_queues_def
  apply (rule hoare_vcg_all_lift)
  apply (rule hoare_vcg_conj_lift)
   apply wp
  apply (rule hoare_lift_Pf[where f=queues])
   apply (rule hoare_vcg_ball_lift)
   apply wp
  apply wp
  done

lemma enqueue_valid_queues[wp]: "⦃valid_queues and is_runnable t⦄ enqueue p t ⦃λ_. valid_queues⦄"
  unfolding enqueue_def get_queue_def set_queue_def
  apply wp
  apply (clarsimp simp: valid_queues_def is_runnable_def)
  done

lemma wake_valid_queues[wp]: "wake p t ⦃valid_queues⦄"
  unfolding wake_def
  apply wp
  apply simp
  done

lemma a1: "step p ⦃valid_queues⦄"
  unfolding step_def
  apply wp
    apply simp
    apply wp (* warning: left nothing *)
   apply wp (* warning: left nothing *)
  apply simp (* warning: left nothing *)
  done

lemma a2: "step p ⦃valid_queues⦄"
  unfolding step_def
  apply wpsimp
  done

lemma a3: "step p ⦃valid_queues⦄"
  unfolding step_def
  apply (wp | simp)+
  done

lemma a4: "do dec_time; t ← gets cur; return t od ⦃λs. ∀t ∈ T. is_runnable t s⦄"
  apply wp
   apply (rule hoare_vcg_ball_lift) (* warning: left nothing *)
   apply wp (* warning: left nothing *)
  apply simp (* warning: left nothing *)
  done

lemma a5: "do dec_time; t ← gets cur; return t od ⦃λs. ∀t ∈ T. is_runnable t s⦄"
  apply wp
   apply (wp hoare_vcg_ball_lift) (* warning: left nothing *)
  apply simp (* warning: left nothing *)
  done

lemma a6: "⦃is_runnable t⦄ do e ← expired; when e (enqueue p t) od ⦃λ_. is_runnable t⦄"
  apply wpsimp
  done

(* Only a step of wp is passed over while a goal is left. *)
lemma a7: "⦃valid_queues and is_runnable t⦄ do e ← expired; when e (enqueue p t) od ⦃λ_. valid_queues⦄"
  apply wp
   apply (rule_tac Q'="λ_. valid_queues and is_runnable t" in hoare_post_imp) (* error: rule_tac fails *)
    apply simp
   apply wp
  apply simp
  done

lemma a8: "⦃valid_queues and is_runnable t⦄ do e ← expired; when e (enqueue p t) od ⦃λ_. valid_queues⦄"
  apply wpsimp
   apply (wpsimp wp: hoare_drop_imps) (* warning: left nothing *)
  apply simp (* warning: left nothing *)
  done

lemma a9: "⦃valid_queues and is_runnable t⦄ do e ← expired; when e (enqueue p t) od ⦃λ_. valid_queues⦄"
  apply (wpsimp wp: hoare_drop_imps)
  done

lemma a10: "⦃valid_queues and is_runnable t⦄ do e ← expired; when e (enqueue p t) od ⦃λ_. valid_queues⦄"
  apply wpsimp
   apply (simp add: expired_def) (* warning: left nothing *)
   apply wp (* warning: left nothing *)
  apply simp (* warning: left nothing *)
  done

lemma b2: "⦃λs. is_runnable (cur s) s⦄ do dec_time; t ← gets cur; enqueue p t od ⦃λ_ s. is_runnable (cur s) s⦄"
  apply (wp hoare_lift_Pf[where f=cur and P=is_runnable])
  apply simp?
  done

lemma b3: "⦃valid_queues and (λs. is_runnable (cur s) s)⦄ do dec_time; t ← gets cur; enqueue p t od ⦃λ_. valid_queues⦄"
  apply wpsimp
   apply wps
   apply wp
  apply simp
  done

lemma b4: "⦃valid_queues and (λs. is_runnable (cur s) s)⦄ do dec_time; t ← gets cur; enqueue p t od ⦃λ_. valid_queues⦄"
  apply wpsimp
   apply (rule hoare_lift_Pf2[where f=cur])
    apply wp+
  apply simp
  done

lemma b5: "⦃valid_queues and (λs. is_runnable (cur s) s)⦄ do dec_time; t ← gets cur; enqueue p t od ⦃λ_. valid_queues⦄"
  apply wp
   apply (rule hoare_strengthen_post[where Q'="λ_ s. valid_queues s ∧ is_runnable (cur s) s"])
    apply (wp | wps)+
   apply simp
  apply simp
  done

lemma check_runnable: "⦃valid_queues⦄ check p ⦃is_runnable⦄,-"
  unfolding check_def get_queue_def
  apply wpsimp
  apply (auto simp: valid_queues_def dest: hd_in_set)
  done

lemma c1: "⦃valid_queues⦄ doE t ← check p; liftE (enqueue q t) odE ⦃λ_. valid_queues⦄,-"
  by (wpsimp wp: check_runnable)

lemma c2: "⦃valid_queues⦄ doE t ← check p; liftE (enqueue q t) odE ⦃λ_. valid_queues⦄,⦃λ_. valid_queues⦄"
  by (wpsimp wp: check_runnable)

lemma c3: "⦃valid_queues⦄ doE t ← check p; liftE (enqueue q t) odE ⦃λ_. valid_queues⦄"
  apply (rule validE_valid)
  apply (wp check_runnable)
  apply simp
  done

lemma c4: "⦃valid_queues⦄ doE t ← check p; liftE (enqueue q t) odE ⦃λ_. valid_queues⦄,-"
  apply wpsimp
   apply (rule check_runnable)
  apply simp
  done

lemma c5: "⦃valid_queues⦄ doE t ← check p; liftE (resume t) odE ⦃λ_. valid_queues⦄,-"
  apply (rule validE_validE_R)
  apply wp
  done

lemma d1: "⦃valid_queues⦄ do dec_time; dec_time od ⦃λ_. valid_queues⦄"
  apply wp
  done

lemma d2: "⦃valid_queues and is_runnable t⦄ do dec_time; dec_time od ⦃λ_. valid_queues and is_runnable t⦄"
  apply wp
  done

lemma d3: "⦃λs. valid_queues s ∧ is_runnable t s⦄ do dec_time; dec_time od ⦃λ_ s. valid_queues s ∧ is_runnable t s⦄"
  apply wp
  done

lemma d4: "⦃is_runnable t and valid_queues⦄ dec_time ⦃λ_. valid_queues and is_runnable t⦄"
  apply wp
  apply simp
  done

lemma d5: "⦃⊤⦄ resume t ⦃λ_. is_runnable t⦄"
  apply wp
  apply simp
  done

lemma d6: "⦃⊤⦄ return (1::nat) ⦃λrv _. rv = 1⦄"
  apply wp
  apply simp
  done

lemma d7: "dec_time ⦃λs. P (runnable s)⦄"
  unfolding dec_time_def
  apply wp
  apply simp
  done

lemma d8: "when b dec_time ⦃valid_queues⦄"
  apply wp
  apply simp
  done

lemma d9: "(if b then dec_time else resume t) ⦃valid_queues⦄"
  apply wp
  apply simp
  done

lemma d10: "(case x of None ⇒ dec_time | Some t ⇒ resume t) ⦃valid_queues⦄"
  apply (wp | wpc)+
  apply simp
  done

lemma d11: "(case x of None ⇒ dec_time | Some t ⇒ resume t) ⦃valid_queues⦄"
  apply wp_pre
   apply wpc
    apply wp
   apply wp
  apply simp
  done

lemma d12: "do t ← gets cur; case x of None ⇒ dec_time | Some t ⇒ resume t od ⦃valid_queues⦄"
  apply wp
    apply wpc (* warning: left nothing *)
     apply wp+ (* warning: left nothing *)
  apply simp
  done

lemma d13: "(dec_time ⊓ resume t) ⦃valid_queues⦄"
  apply wp
  apply simp
  done

lemma d14: "do assert b; dec_time od ⦃valid_queues⦄"
  apply wp
  apply simp
  done

lemma d15: "do t ← select T; resume t od ⦃valid_queues⦄"
  apply wp
  apply simp
  done

lemma d16: "do dec_time; e ← gets cur; return e od ⦃valid_queues⦄"
  apply wp+
  done

lemma d17: "⦃valid_queues⦄ wake p t ⦃λ_. valid_queues and is_runnable t⦄"
  unfolding wake_def
  apply wp
  apply clarsimp
  done

lemma d18: "no_fail ⊤ (enqueue p t)"
  unfolding enqueue_def get_queue_def set_queue_def
  apply wp
  apply simp
  done

lemma d19: "no_fail ⊤ dec_time"
  unfolding dec_time_def
  apply (rule no_fail_pre)
   apply wp
  apply simp
  done

lemma d20: "⦃λs. cur s = c⦄ dec_time ⦃λ_ s. cur s = c⦄"
  apply wp
  done

lemma d21: "⦃λs. b ⟶ valid_queues s⦄ dec_time ⦃λ_ s. b ⟶ valid_queues s⦄"
  apply (wp hoare_weak_lift_imp)
  done

lemma d22: "⦃λs. ∀t. is_runnable t s⦄ dec_time ⦃λ_ s. ∀t. is_runnable t s⦄"
  apply (wp hoare_vcg_all_lift)
  done

lemma d23: "dec_time ⦃λs. is_runnable a s ⟶ is_runnable b s⦄"
  apply (wp hoare_vcg_imp_lift)
  apply simp
  done

lemma d24: "do (a, b) ← gets (λs. (cur s, dom_time s)); resume a od ⦃valid_queues⦄"
  apply (simp add: split_def)
  apply wp
  done

lemma d25: "⦃valid_queues⦄ whenE b (throwError e) ⦃λ_. valid_queues⦄,-"
  apply wp
  apply simp
  done

lemma d26: "⦃valid_queues⦄ do dec_time; resume t od ⦃λ_. valid_queues⦄"
  apply wp_pre
   apply (wp (once))
    apply (wp (once))
   apply (wp (once))
  apply assumption
  done

lemma d27: "do dec_time; resume t od ⦃valid_queues⦄"
  apply (wp del: resume_valid_queues)
    apply (rule resume_valid_queues)
   apply wp
  apply assumption
  done

lemma d28: "⦃valid_queues⦄ do dec_time; s ← get; return (cur s) od ⦃λrv s. valid_queues s ∧ rv = cur s⦄"
  apply wp
   apply simp
   apply wp (* warning: left nothing *)
  apply simp (* warning: left nothing *)
  done

lemma d29: "⦃valid_queues⦄ do dec_time; s ← get; return (cur s) od ⦃λrv s. valid_queues s ∧ rv = cur s⦄"
  by wpsimp

lemma d30: "⦃valid_queues⦄ do dec_time; modify (λs. s⦇cur := 0⦈) od ⦃λ_. valid_queues⦄"
  apply wp
   apply (simp add: valid_queues_def is_runnable_def dec_time_def)
   apply wp
  apply (simp add: valid_queues_def is_runnable_def)
  done

(* In seL4 simp always has something to remove from a do-block. *)
lemma "do resume t; resume u od ⦃valid_queues⦄"
  apply simp (* warning: nothing to tidy *)
  apply wp
  done

end
