(* Long runs of assertions, whose guards wp gathers. Without that, several of these would never end. *)
theory Many_Guards
  imports Model Annotations
begin

definition four :: "(nat ⇒ ('s, unit) nondet_monad) ⇒ nat ⇒ ('s, unit) nondet_monad" where
  "four f n ≡ do f (4 * n); f (4 * n + 1); f (4 * n + 2); f (4 * n + 3) od"
definition fourE :: "(nat ⇒ ('s, 'e + unit) nondet_monad) ⇒ nat ⇒ ('s, 'e + unit) nondet_monad" where
  "fourE f n ≡ doE f (4 * n); f (4 * n + 1); f (4 * n + 2); f (4 * n + 3) odE"
abbreviation "often f ≡ four (four (four f)) 0"
abbreviation "oftenE f ≡ fourE (fourE (fourE f)) 0"
abbreviation "work n ≡ do tick n; return () od"

lemma "often (λi. do assert (A i); work i od) ⦃ok⦄" unfolding four_def by wpsimp
lemma "often (λi. do when (C i) (assert (A i)); work i od) ⦃ok⦄" unfolding four_def by wpsimp
lemma "often (λi. do x ← assert_opt (T i); if C i then assert (A x) else work x od) ⦃ok⦄" unfolding four_def by wpsimp
lemma "often (λi. case T i of None ⇒ fail | Some x ⇒ work x) ⦃ok⦄" unfolding four_def by wpsimp
lemma "⦃ok and raised⦄ oftenE (λi. doE whenE (C i) (throwError i); liftE (work i) odE) ⦃λ_. ok⦄, ⦃λ_. raised⦄"
  unfolding fourE_def by wpsimp

lemma "often (λi. do x ← gets count; when (C i x) (assert (A i x)) od) ⦃ok⦄" unfolding four_def by wpsimp

(* No guard is lost: the last call needs one from the middle. *)
lemma "do often (λi. do assert (0 < N i); work i od); guarded (N 30) od ⦃ok⦄" unfolding four_def by wpsimp
lemma "do often (λi. do assert (0 < N i); work i od); guarded (N 64) od ⦃ok⦄"
  unfolding four_def by wpsimp (* error: 0 < N 64 *)
lemma "C 7 ⟹ do often (λi. do when (C i) (assert (0 < N i)); work i od); guarded (N 7) od ⦃ok⦄"
  unfolding four_def by wpsimp
lemma "do often (λi. do when (C i) (assert (0 < N i)); work i od); guarded (N 7) od ⦃ok⦄"
  unfolding four_def by (wp, clarsimp) (* error: 0 < N 7 *)
lemma "⦃⊤⦄ oftenE (λi. doE whenE (C i) (throwError i); liftE (work i) odE) ⦃λ_ _. ¬ C 40⦄, -"
  unfolding fourE_def by wpsimp

(* A guard on a result is dropped without those that were gathered with it. *)
lemma "do often (λi. do x ← tick i; assert (A x); assert (0 < N i) od); guarded (N 60) od ⦃ok⦄"
  unfolding four_def by wpsimp

lemma "do x ← tick 0; if C x then assert (1 < n) else assert (2 < n); often (λi. do assert (A i); work i od); guarded n od ⦃ok⦄"
  unfolding four_def by (wp, auto)
lemma "do x ← tick 0; if C x then assert (1 < n) else assert B; often (λi. do assert (A i); work i od); guarded n od ⦃ok⦄"
  unfolding four_def by wpsimp (* error: 0 < n *)
lemma "do x ← tick 0; when c (do work 0; assert (A x) od); often (λi. do assert (0 < N i); work i od); guarded (N 9) od ⦃ok⦄"
  unfolding four_def by (wp, auto)

(* One on the state is there for the rules that are about it. *)
lemma "⦃ok⦄ do x ← gets owner; assert (x = 3); often (λi. do assert (A i); work i od) od ⦃λ_. ok⦄"
  unfolding four_def by wpsimp

(* A postcondition that a rule is about keeps its spelling. *)
lemma
  assumes [wp]: "⋀i. f i ⦃λs. ∀x∈S. P x s⦄"
  shows "often (λi. do assert (A i); f i od) ⦃λs. ∀x∈S. P x s⦄"
  unfolding four_def by wpsimp

(* They can be collected and assumed. *)
definition checked :: "(nat ⇒ bool) ⇒ unit kernel" where
  "checked A ≡ do
  assert (A 0); tick 0; assert (A 1); tick 1; assert (A 2); tick 2; assert (A 3); tick 3;
  assert (A 4); tick 4; assert (A 5); tick 5; assert (A 6); tick 6; assert (A 7); tick 7;
  assert (A 8); tick 8; assert (A 9); tick 9; assert (A 10); tick 10; assert (A 11); tick 11;
  assert (A 12); tick 12; assert (A 13); tick 13; assert (A 14); tick 14; assert (A 15); tick 15;
  assert (A 16); tick 16; assert (A 17); tick 17; assert (A 18); tick 18; assert (A 19); tick 19;
  assert (A 20); tick 20; assert (A 21); tick 21; assert (A 22); tick 22; assert (A 23); tick 23;
  assert (A 24); tick 24; assert (A 25); tick 25; assert (A 26); tick 26; assert (A 27); tick 27;
  assert (A 28); tick 28; assert (A 29); tick 29; assert (A 30); tick 30; assert (A 31); tick 31;
  assert (A 32); tick 32; assert (A 33); tick 33; assert (A 34); tick 34; assert (A 35); tick 35;
  assert (A 36); tick 36; assert (A 37); tick 37; assert (A 38); tick 38; assert (A 39); tick 39; return () od"
lemma checked_ok[annotate]: "checked A ⦃ok⦄" unfolding checked_def by wpsimp
lemma "checked A ⦃ok⦄" by wpA

(* What is missing is shown, though the guards make more cases than could be tried. *)
lemma "do often (λi. when (N i ≠ 0) (work i)); guarded n od ⦃ok⦄" unfolding four_def by wpsimp (* error: 0 < n *)

(* Many ways to throw, each with its own postcondition. *)
lemma "⦃λ_. ∀e. E e⦄ oftenE (λi. whenE (C i) (throwError i)) -, ⦃λe _. E e⦄" unfolding fourE_def by wpsimp
lemma "⦃⊤⦄ oftenE (λi. whenE (C i) (throwError i)) -, ⦃λe _. E e⦄"
  unfolding fourE_def by wpsimp (* error: the proof is not finished *)

(* A call without a rule is named at once, whether the guards after it are gathered or not. *)
lemma "do f; four (four (λi. do assert (A i); assert (B i) od)) 0 od ⦃ok⦄"
  unfolding four_def by wpsimp (* error: wp stopped at the statement *)
lemma "do f; four (λi. do assert (A i); assert (B i); four (λj. assert (C j)) i od) 0 od ⦃ok⦄"
  unfolding four_def by wpsimp (* error: wp stopped at the statement *)
lemma "⦃ok and raised⦄ doE f; oftenE (λi. whenE (C i) (throwError i)) odE ⦃λ_. ok⦄, ⦃λ_. raised⦄"
  unfolding fourE_def by wpsimp (* error: wp stopped at the statement *)

end
