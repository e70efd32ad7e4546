(* A ticket lock with a wait queue: branches, failure and loops. *)
theory Locks
  imports Monads
begin

datatype outcome = Granted | Queued nat | Refused

record state =
  holder :: "nat option"
  waiting :: "nat list"
  depth :: nat
  priority :: "nat ⇒ nat"
  spins :: nat

type_synonym 'a kernel = "(state, 'a) nondet_monad"

definition acquire :: "nat ⇒ bool ⇒ outcome kernel" where
  "acquire t blocking ≡ do
     s ← get;
     case holder s of
       None ⇒ do put (s⦇holder := Some t, depth := 1⦈); return Granted od
     | Some h ⇒
         if h = t then do put (s⦇depth := depth s + 1⦈); return Granted od
         else if blocking ∧ t ∉ set (waiting s)
         then do put (s⦇waiting := waiting s @ [t]⦈); return (Queued (length (waiting s))) od
         else return Refused
   od"

definition hand_over :: "unit kernel" where
  "hand_over ≡ do
     q ← gets waiting;
     modify (λs. case q of
       [] ⇒ s⦇holder := None, depth := 0⦈
     | t # ts ⇒ s⦇holder := Some t, depth := 1, waiting := ts⦈)
   od"

definition release :: "nat ⇒ unit kernel" where
  "release t ≡ do
     h ← gets_the holder;
     assert (h = t);
     condition (λs. 1 < depth s) (modify (λs. s⦇depth := depth s - 1⦈)) hand_over
   od"

definition cancel :: "nat ⇒ unit kernel" where
  "cancel t ≡ modify (λs. s⦇waiting := filter (λu. u ≠ t) (waiting s)⦈)"

definition any_waiter :: "nat kernel" where
  "any_waiter ≡ do q ← gets waiting; state_assert (λs. waiting s ≠ []); select (set q) od"

definition inherit :: "unit kernel" where
  "inherit ≡ do
     h ← gets holder;
     when (h ≠ None) $ do
       q ← gets waiting;
       ps ← mapM (λt. gets (λs. priority s t)) q;
       let top = foldr max ps 0;
       modify (λs. s⦇priority := (priority s)(the h := max top (priority s (the h)))⦈)
     od
   od"

definition unwind :: "nat ⇒ unit kernel" where
  "unwind t ≡ whileLoop (λ_ s. 1 < depth s) (λ_. release t) ()"

definition spin :: "nat ⇒ nat kernel" where
  "spin n ≡ whileLoop (λk _. 0 < k) (λk. do modify (λs. s⦇spins := Suc (spins s)⦈); return (k - 1) od) n"

definition holds :: "nat ⇒ state ⇒ bool" where "holds t s ≡ holder s = Some t"

definition lock_ok :: "state ⇒ bool" where
  "lock_ok s ≡ distinct (waiting s) ∧
     (case holder s of None ⇒ waiting s = [] ∧ depth s = 0 | Some h ⇒ h ∉ set (waiting s) ∧ 0 < depth s)"

lemma acquire_ok[wp]: "acquire t b ⦃lock_ok⦄"
  unfolding acquire_def by (wpsimp simp: lock_ok_def)

lemma acquire_granted: "⦃⊤⦄ acquire t b ⦃λrv s. rv = Granted ⟷ holds t s⦄"
  unfolding acquire_def holds_def by wpsimp

lemma acquire_position: "⦃⊤⦄ acquire t b ⦃λrv s. case rv of Queued i ⇒ waiting s ! i = t | _ ⇒ True⦄"
  unfolding acquire_def by wpsimp

lemma acquire_nonblocking: "acquire t False ⦃λs. P (waiting s)⦄"
  apply (simp add: acquire_def cong: option.case_cong if_cong)
  apply wpsimp
  done

lemma acquire_refused: "⦃P⦄ acquire t b ⦃λrv s. rv = Refused ⟶ P s⦄"
  unfolding acquire_def
  apply (wp | wpc)+
  apply simp
  done

lemma acquire_by_cases: "⦃λs. holder s = None⦄ acquire t b ⦃λ_. holds t⦄"
  unfolding acquire_def
  apply (rule bind_wp[OF _ get_sp])
  apply (case_tac "holder s")
   apply (wpsimp simp: holds_def)+
  done

lemma hand_over_ok: "⦃λs. distinct (waiting s)⦄ hand_over ⦃λ_. lock_ok⦄"
  unfolding hand_over_def
  apply wp
  apply (clarsimp simp: lock_ok_def split: list.splits)
  done

lemma hand_over_fifo: "⦃λs. waiting s = t # ts⦄ hand_over ⦃λ_. holds t and (λs. waiting s = ts)⦄"
  by (wpsimp simp: hand_over_def holds_def)

lemma release_ok[wp]: "release t ⦃lock_ok⦄"
  unfolding release_def
  apply (wpsimp wp: hand_over_ok)
  apply (auto simp: lock_ok_def)
  done

lemma release_checks: "⦃not holds t⦄ release t ⦃λ_. ⊥⦄"
  unfolding release_def hand_over_def holds_def by (wpsimp wp_del: hoare_vcg_prop)

lemma cancel_ok[wp]: "cancel t ⦃lock_ok⦄"
  unfolding cancel_def by wp (auto simp: lock_ok_def split: option.splits)

lemma cancel_removes: "⦃⊤⦄ cancel t ⦃λ_ s. t ∉ set (waiting s)⦄"
  unfolding cancel_def by wpsimp

lemma any_waiter_waits: "⦃lock_ok⦄ any_waiter ⦃λt. lock_ok and not holds t⦄"
  unfolding any_waiter_def by wp (auto simp: lock_ok_def holds_def)

lemma mapM_gets: "mapM (λx. gets (f x)) xs = gets (λs. map (λx. f x s) xs)"
  by (induct xs) (simp_all add: mapM_def sequence_def Let_def gets_def get_def bind_def return_def)

lemma inherit_ok: "inherit ⦃lock_ok⦄"
  unfolding inherit_def mapM_gets Let_def by (wpsimp simp: lock_ok_def)

lemma inherit_raises: "inherit ⦃λs. p ≤ priority s t⦄"
  unfolding inherit_def mapM_gets
  apply (wpsimp simp: Let_def)
  apply (auto simp: le_max_iff_disj)?
  done

lemma no_fail_acquire: "no_fail ⊤ (acquire t b)" unfolding acquire_def by wpsimp

lemma no_fail_release[wp]: "no_fail (holds t) (release t)"
  unfolding release_def hand_over_def by (wpsimp simp: holds_def)

lemma no_fail_any_waiter: "no_fail (λs. t ∈ set (waiting s)) any_waiter"
  unfolding any_waiter_def by (rule no_fail_pre, wp) auto

lemma no_fail_pair: "no_fail (λs. holder s = None) (do acquire t b; release t od)"
  by (wpsimp wp: no_fail_acquire acquire_by_cases)

lemma release_fails: "¬ holds t s ⟹ snd (release t s)"
  by (auto simp: release_def holds_def gets_the_def assert_opt_def assert_def gets_def get_def bind_def return_def fail_def
           split: option.splits)

lemma empty_fail_release: "empty_fail (release t)" unfolding release_def hand_over_def by wpsimp

lemma release_total: "⦃holds t and lock_ok⦄ release t ⦃λ_. lock_ok⦄!"
  by (rule validNF; wpsimp)

lemma release_nested:
  "⦃λs. holds t s ∧ 1 < depth s ∧ P (depth s - 1)⦄ release t ⦃λ_ s. holds t s ∧ P (depth s)⦄!"
  apply (rule validNF)
   apply (wpsimp simp: release_def hand_over_def holds_def)+
  done

lemma unwind_ok: "unwind t ⦃lock_ok⦄"
  unfolding unwind_def by (wpsimp wp: whileLoop_wp[where I="λ_. lock_ok"])

lemma unwind_depth: "⦃⊤⦄ unwind t ⦃λ_ s. depth s ≤ 1⦄"
  unfolding unwind_def
  apply (rule whileLoop_wp[where I="λ_ _. True"])
   apply wp
  apply simp
  done

lemma spin_counts: "⦃λs. spins s = k⦄ spin n ⦃λr s. r = 0 ∧ spins s = k + n⦄!"
  unfolding spin_def
  apply (subst whileLoop_add_inv[where I="λr s. spins s + r = k + n" and M="λ(r, _). r"])
  apply (wpsimp | arith)+
  done

lemma spin_counts': "⦃λs. spins s = k⦄ spin n ⦃λr s. spins s = k + n⦄"
  unfolding spin_def whileLoop_add_inv[where I="λr s. spins s + r = k + n" and M="fst"]
  by wpsimp

lemma spin_terminates: "¬ snd (spin n s)"
  using validNF_no_fail[OF spin_counts[of "spins s" n]] by (simp add: no_fail_def)

lemma spin_has_result: "∃t. (0, t) ∈ fst (spin n s)"
proof -
  have "empty_fail (spin n)" unfolding spin_def by wpsimp
  with spin_terminates obtain r t where run: "(r, t) ∈ fst (spin n s)" unfolding empty_fail_def by fast
  have "r = 0" using use_valid[OF run validNF_valid[OF spin_counts]] by simp
  with run show ?thesis by blast
qed

lemma session:
  "⦃lock_ok⦄ do r ← acquire t True; (case r of Granted ⇒ release t | Queued _ ⇒ cancel t | Refused ⇒ return ()); unwind u od ⦃λ_. lock_ok⦄"
  by (wpsimp wp: unwind_ok hoare_drop_imps hoare_vcg_all_lift)

end
