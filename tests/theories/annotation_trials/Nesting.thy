(* Constructs inside one another, loops with invariants over counters, and exceptions. *)
theory Nesting
  imports Pool
begin

definition nest :: "nat ⇒ nat list ⇒ (nat × bool) option ⇒ nat action" where
  "nest q xs v ≡ do
     p ← grab;
     mapM_x (λx. case v of
                   None ⇒ when (x < 3) (do tick; touch p od)
                 | Some (n, b) ⇒ if b then do tick; touch q od else (tick ⊓ touch p)) xs;
     (a, b, c) ← return (1::nat, 2::nat, q);
     let (u, w) = (a + b, a) in unless (u = w) (condition (λs. clock s = 0) (do tick; touch p od) (touch q));
     return p
   od"

lemma "⦃safe and live q⦄ nest q xs v ⦃λ_. safe⦄" by wpA (* error *)
lemma nest_live[annotate]: "⦃live q⦄ nest q xs v ⦃λp. live p and live q⦄"
  unfolding nest_def by (wpsimp wp: live_rules mapM_x_wp')
lemma nest_safe[annotate]: "⦃safe and live q⦄ nest q xs v ⦃λ_. safe⦄" by wpA
merge_annotations nest_both from nest_live_ann nest_safe_ann
asserted nest_checked from nest_both
lemma "(live q and safe) s ⟹ nest q xs v s = nest_checked q xs v s" by (fact nest_checked_eq)

definition grid :: "nat ⇒ nat list list ⇒ nat list list action" where
  "grid p m ≡ mapM (mapM (λx. do tick; touch p; return (x + 1) od)) m"

lemma grid_live[annotate]: "grid p m ⦃live p⦄" unfolding grid_def by (wpsimp wp: mapM_wp' live_rules)
lemma "⦃safe and live p⦄ grid p m ⦃λ_. safe⦄" by wpA

definition touch_all :: "nat list ⇒ unit action" where "touch_all ps ≡ mapM_x (λp. do tick; touch p od) ps"

lemma all_live[annotate]: "touch_all ps ⦃λs. ∀p∈set ps. live p s⦄"
  unfolding touch_all_def by (wpsimp wp: mapM_x_wp' hoare_vcg_const_Ball_lift live_rules)
lemma "⦃safe and (λs. ∀p∈set ps. live p s)⦄ touch_all ps ⦃λ_. safe⦄" by wpA

section ‹Counters›

definition repeat :: "nat ⇒ nat ⇒ nat action" where
  "repeat p n ≡ whileLoop (λi s. i < n) (λi. do tick; touch p; return (Suc i) od) 0"

lemma repeat_clock[annotate]: "⦃λs. clock s = c⦄ repeat p n ⦃λ_ s. clock s = c + n⦄"
  unfolding repeat_def by (wpsimp wp: whileLoop_wp[where I="λi s. clock s = c + i ∧ i ≤ n"])
lemma repeat_live[annotate]: "repeat p n ⦃live p⦄"
  unfolding repeat_def by (rule valid_whileLoop[where I="λ_. live p"]; wpsimp wp: live_rules)
lemma "⦃safe and live p and (λs. clock s = 0)⦄ repeat p n ⦃λ_ s. safe s ∧ clock s = n⦄"
  by (wpA wp: whileLoop_wp[where I="λi s. safe s ∧ clock s = i ∧ i ≤ n"]) (* output: repeat_clock_ann, repeat_live_ann *)

definition wait :: "nat ⇒ nat action" where "wait n ≡ whileLoop (λi s. i < n) (λi. do tick; return (Suc i) od) 0"
lemmas wait_invariant = whileLoop_wp[where I="λi s. clock s = i ∧ i ≤ n" and C="λi s. i < n" for n]

lemma "⦃λs. clock s = 0⦄ wait n ⦃λ_ s. clock s = n⦄
       ⟨whileLoopA (λi s. i < n) (λi. doA ⦃λs. clock s = i⦄ tick; ⦃λs. clock s = i + 1⦄ return (Suc i) odA) 0⟩"
  by (wpA wp: wait_invariant)
lemma "⦃λs. clock s = 0⦄ wait n ⦃λ_ s. clock s = n⦄
       ⟨whileLoopA (λi s. i < n) (λi. doA ⦃λs. clock s = i⦄ tick; ⦃λs. clock s = i⦄ return (Suc i) odA) 0⟩"
  by (wpA wp: wait_invariant) (* error: fails at step 2 *)

definition double :: "nat ⇒ nat ⇒ nat action" where
  "double p n ≡ do
     (i, acc) ← whileLoop (λ(i, acc) s. i < n) (λ(i, acc). do tick; touch p; return (Suc i, acc + 2) od) (0, 0);
     touch p;
     return acc
   od"

lemma doubles[annotate]: "⦃live p⦄ double p n ⦃λr s. r = 2 * n ∧ live p s⦄"
  unfolding double_def
  by (wpsimp wp: live_rules whileLoop_wp[where I="λ(i, acc) s. acc = 2 * i ∧ i ≤ n ∧ live p s"])
lemma "⦃safe and live p⦄ double p n ⦃λ_. safe⦄" by wpA

section ‹Exceptions›

definition call :: "nat ⇒ (nat + nat) action" where
  "call q ≡ doE
     p ← liftE grab;
     t ← probe 3;
     whenE (t = 1) (doE liftE (touch q); throwError p odE);
     (a, b) ← returnOk (t, t);
     unlessE (a = b) (liftE (touch q));
     liftE (do tick; touch p od);
     returnOk p
   odE"

lemma call_live[annotate]: "⦃live q⦄ call q ⦃λp. live p and live q⦄, ⦃λ_. live q⦄"
  unfolding call_def by (wpsimp wp: live_rules)
lemma "⦃safe and live q⦄ call q ⦃λ_. safe⦄, ⦃λ_. safe⦄" by wpA
lemma "⦃safe and live q⦄ call q ⦃λ_. safe⦄, -" by wpA
lemma "⦃safe and live q⦄ call q -, ⦃λ_. safe⦄" by wpA
lemma "⦃safe and live q⦄ call q ⦃λ_. safe⦄" by wpA
asserted call_checked from call_live_ann
lemma "live q s ⟹ call q s = call_checked q s" by (fact call_checked_eq)

schematic_goal "⦃live q⦄ call q ⦃λ_. live q⦄, ⦃λ_. live q⦄ ⟨?L⟩" by (wpA wp: live_rules)

end
