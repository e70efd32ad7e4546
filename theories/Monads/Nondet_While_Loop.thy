theory Nondet_While_Loop
  imports Nondet_Iteration Nondet_Total
begin

section ‹While loops›

text ‹The loop carries a value r from round to round. C is its condition and B its body.›

text ‹Some number of rounds leads from r and s to r' and s'.›
inductive loop_reaches :: "('r ⇒ 's ⇒ bool) ⇒ ('r ⇒ ('s, 'r) nondet_monad) ⇒ 'r ⇒ 's ⇒ 'r ⇒ 's ⇒ bool"
  for C B where
  "loop_reaches C B r s r s"
| "⟦C r s; (q, t) ∈ fst (B r s); loop_reaches C B q t r' s'⟧ ⟹ loop_reaches C B r s r' s'"

text ‹Every run from r and s comes to an end, and no round of it fails.›
inductive loop_succeeds :: "('r ⇒ 's ⇒ bool) ⇒ ('r ⇒ ('s, 'r) nondet_monad) ⇒ 'r ⇒ 's ⇒ bool" for C B where
  "⟦C r s ⟹ ¬ snd (B r s); ⋀q t. ⟦C r s; (q, t) ∈ fst (B r s)⟧ ⟹ loop_succeeds C B q t⟧ ⟹ loop_succeeds C B r s"

definition whileLoop :: "('r ⇒ 's ⇒ bool) ⇒ ('r ⇒ ('s, 'r) nondet_monad) ⇒ 'r ⇒ ('s, 'r) nondet_monad" where
  "whileLoop C B r ≡ λs. ({(r', s'). loop_reaches C B r s r' s' ∧ ¬ C r' s'}, ¬ loop_succeeds C B r s)"

lemma in_whileLoop: "(r', s') ∈ fst (whileLoop C B r s) ⟷ loop_reaches C B r s r' s' ∧ ¬ C r' s'"
  by (simp add: whileLoop_def)

lemma snd_whileLoop: "snd (whileLoop C B r s) ⟷ ¬ loop_succeeds C B r s"
  by (simp add: whileLoop_def)

lemma whileLoop_unroll: "whileLoop C B r = condition (C r) (B r >>= whileLoop C B) (return r)"
proof (rule monad_eqI)
  fix s r' s'
  show "(r', s') ∈ fst (whileLoop C B r s) ⟷ (r', s') ∈ fst (condition (C r) (B r >>= whileLoop C B) (return r) s)"
    unfolding in_monad in_whileLoop by (subst loop_reaches.simps) blast
next
  fix s
  show "snd (whileLoop C B r s) = snd (condition (C r) (B r >>= whileLoop C B) (return r) s)"
    unfolding snd_condition snd_bind snd_whileLoop by (subst loop_succeeds.simps) (auto simp: snd_monad)
qed

lemma whileLoop_cond_fail: "¬ C r s ⟹ whileLoop C B r s = return r s"
  by (subst whileLoop_unroll) (simp add: condition_def)

subsection ‹Invariants›

lemma loop_reaches_invariant:
  "⟦loop_reaches C B r s r' s'; I r s; ⋀r. ⦃λs. I r s ∧ C r s⦄ B r ⦃I⦄⟧ ⟹ I r' s'"
  unfolding valid_iff by (induct rule: loop_reaches.induct) blast+

lemma whileLoop_wp:
  "⟦⋀r. ⦃λs. I r s ∧ C r s⦄ B r ⦃I⦄; ⋀r s. ⟦I r s; ¬ C r s⟧ ⟹ Q r s⟧ ⟹ ⦃I r⦄ whileLoop C B r ⦃Q⦄"
  by (rule validI, unfold in_whileLoop) (blast intro: loop_reaches_invariant[where I=I])

lemma whileLoop_wp': "(⋀r. ⦃λs. I r s ∧ C r s⦄ B r ⦃I⦄) ⟹ ⦃I r⦄ whileLoop C B r ⦃I⦄"
  by (rule whileLoop_wp)

lemma valid_whileLoop:
  "⟦⋀s. P r s ⟹ I r s; ⋀r. ⦃λs. I r s ∧ C r s⦄ B r ⦃I⦄; ⋀r s. ⟦I r s; ¬ C r s⟧ ⟹ Q r s⟧
   ⟹ ⦃P r⦄ whileLoop C B r ⦃Q⦄"
  by (rule hoare_weaken_pre[OF whileLoop_wp[where I=I]])

lemma whileLoop_invariant[crunch_wps]: "(⋀r. ⦃λs. P s ∧ C r s⦄ B r ⦃λ_. P⦄) ⟹ whileLoop C B r ⦃P⦄"
  by (rule whileLoop_wp[where I="λ_. P"])

subsection ‹Termination›

lemma validNF_whileLoop_wp:
  assumes round: "⋀r s. ⦃λs'. I r s' ∧ C r s' ∧ s' = s⦄ B r ⦃λr' s'. I r' s' ∧ ((r', s'), (r, s)) ∈ R⦄!"
      and ends: "wf R"
      and exit: "⋀r s. ⟦I r s; ¬ C r s⟧ ⟹ Q r s"
  shows "⦃I r⦄ whileLoop C B r ⦃Q⦄!"
proof (rule validNF)
  show "⦃I r⦄ whileLoop C B r ⦃Q⦄"
    by (rule whileLoop_wp[where I=I, OF _ exit]) (use round in ‹auto simp: validNF_iff valid_iff›)
  have "I (fst p) (snd p) ⟶ loop_succeeds C B (fst p) (snd p)" for p
    apply (rule wf_induct[OF ends, where P="λp. I (fst p) (snd p) ⟶ loop_succeeds C B (fst p) (snd p)"])
    apply (clarsimp, rule loop_succeeds.intros)
    using round by (auto simp: validNF_iff)
  from this[of "(r, s)" for s] show "no_fail (I r) (whileLoop C B r)" by (auto simp: no_fail_def snd_whileLoop)
qed

lemma validNF_whileLoop:
  "⟦⋀s. P r s ⟹ I r s;
    ⋀r0 s0. ⦃λs. I r0 s ∧ C r0 s ∧ s = s0⦄ B r0 ⦃λr' s'. I r' s' ∧ ((r', s'), (r0, s0)) ∈ R⦄!; wf R;
    ⋀r s. ⟦I r s; ¬ C r s⟧ ⟹ Q r s⟧ ⟹ ⦃P r⦄ whileLoop C B r ⦃Q⦄!"
  by (rule validNF_weaken_pre[OF validNF_whileLoop_wp[where I=I and R=R]])

lemma empty_fail_whileLoop[empty_fail, wp]:
  assumes body: "⋀r. empty_fail (B r)"
  shows "empty_fail (whileLoop C B r)"
proof -
  have "∃r' s'. loop_reaches C B r s r' s' ∧ ¬ C r' s'" if "loop_succeeds C B r s" for r s
    using that
  proof (induction rule: loop_succeeds.induct)
    case (1 r s)
    then show ?case using body[of r] unfolding empty_fail_iff by (blast intro: loop_reaches.intros)
  qed
  then show ?thesis by (auto simp: empty_fail_iff in_whileLoop snd_whileLoop)
qed

subsection ‹Loops that carry their invariant›

text ‹The same loop, marked with an invariant and a relation that decreases, for wp to find.›
definition whileLoop_inv ::
  "('r ⇒ 's ⇒ bool) ⇒ ('r ⇒ ('s, 'r) nondet_monad) ⇒ 'r ⇒ ('r ⇒ 's ⇒ bool) ⇒ (('r × 's) × 'r × 's) set
   ⇒ ('s, 'r) nondet_monad"
  where "whileLoop_inv C B r I R ≡ whileLoop C B r"

definition measure' :: "('a ⇒ nat) ⇒ ('a × 'a) set" where
  "measure' f = {(a, b). f a < f b}"

lemma in_measure'[simp]: "(a, b) ∈ measure' f ⟷ f a < f b" by (simp add: measure'_def)

lemma wf_measure'[simp]: "wf (measure' f)"
  by (rule wf_subset[OF wf_measure[of f]]) auto

lemma whileLoop_add_inv: "whileLoop B C = (λx. whileLoop_inv B C x I (measure' M))"
  by (simp add: whileLoop_inv_def)

lemma whileLoop_wp_inv[wp]:
  "⟦⋀r. ⦃λs. I r s ∧ C r s⦄ B r ⦃I⦄; ⋀r s. ⟦I r s; ¬ C r s⟧ ⟹ Q r s⟧ ⟹ ⦃I r⦄ whileLoop_inv C B r I R ⦃Q⦄"
  unfolding whileLoop_inv_def by (rule whileLoop_wp)

lemma validNF_whileLoop_inv[wp]:
  "⟦⋀r s. ⦃λs'. I r s' ∧ C r s' ∧ s' = s⦄ B r ⦃λr' s'. I r' s' ∧ ((r', s'), (r, s)) ∈ R⦄!; wf R;
    ⋀r s. ⟦I r s; ¬ C r s⟧ ⟹ Q r s⟧ ⟹ ⦃I r⦄ whileLoop_inv C B r I R ⦃Q⦄!"
  unfolding whileLoop_inv_def by (rule validNF_whileLoop_wp)

lemma validNF_whileLoop_inv_measure[wp]:
  "⟦⋀r s. ⦃λs'. I r s' ∧ C r s' ∧ s' = s⦄ B r ⦃λr' s'. I r' s' ∧ M (r', s') < M (r, s)⦄!;
    ⋀r s. ⟦I r s; ¬ C r s⟧ ⟹ Q r s⟧ ⟹ ⦃I r⦄ whileLoop_inv C B r I (measure' M) ⦃Q⦄!"
  by (rule validNF_whileLoop_inv) simp_all

lemma no_fail_whileLoop_inv[wp]: "⦃P⦄ whileLoop_inv C B r I R ⦃λ_ _. True⦄! ⟹ no_fail P (whileLoop_inv C B r I R)"
  by (rule validNF_no_fail)

lemma empty_fail_whileLoop_inv[empty_fail, wp]: "(⋀r. empty_fail (B r)) ⟹ empty_fail (whileLoop_inv C B r I R)"
  unfolding whileLoop_inv_def by wp

section ‹Loops that may throw›

text ‹An exception ends the loop.›
definition whileLoopE ::
  "('r ⇒ 's ⇒ bool) ⇒ ('r ⇒ ('s, 'e + 'r) nondet_monad) ⇒ 'r ⇒ ('s, 'e + 'r) nondet_monad" where
  "whileLoopE C B r ≡ whileLoop (λv s. case v of Inl e ⇒ False | Inr r ⇒ C r s) (lift B) (Inr r)"

lemma whileLoopE_wp:
  assumes round: "⋀r. ⦃λs. I r s ∧ C r s⦄ B r ⦃I⦄, ⦃A⦄"
      and exit: "⋀r s. ⟦I r s; ¬ C r s⟧ ⟹ Q r s"
  shows "⦃I r⦄ whileLoopE C B r ⦃Q⦄, ⦃A⦄"
  unfolding whileLoopE_def validE_def
  apply (rule hoare_weaken_pre[OF whileLoop_wp[where I="λv s. case v of Inl e ⇒ A e s | Inr r ⇒ I r s"]])
    subgoal for v by (cases v) (simp_all add: lift_def round[unfolded validE_def])
   apply (auto simp: exit split: sum.splits)
  done

lemma whileLoopE_wp': "(⋀r. ⦃λs. I r s ∧ C r s⦄ B r ⦃I⦄, ⦃A⦄) ⟹ ⦃I r⦄ whileLoopE C B r ⦃I⦄, ⦃A⦄"
  by (rule whileLoopE_wp)

lemma validE_whileLoopE:
  "⟦⋀s. P r s ⟹ I r s; ⋀r. ⦃λs. I r s ∧ C r s⦄ B r ⦃I⦄, ⦃A⦄; ⋀r s. ⟦I r s; ¬ C r s⟧ ⟹ Q r s⟧
   ⟹ ⦃P r⦄ whileLoopE C B r ⦃Q⦄, ⦃A⦄"
  by (rule hoare_weaken_preE[OF whileLoopE_wp[where I=I]])

lemma whileLoopE_invariant[crunch_wps]:
  "(⋀r. ⦃λs. P s ∧ C r s⦄ B r ⦃λ_. P⦄, ⦃E⦄) ⟹ ⦃P⦄ whileLoopE C B r ⦃λ_. P⦄, ⦃E⦄"
  "(⋀r. ⦃λs. P s ∧ C r s⦄ B r ⦃λ_. P⦄, ⦃λ_. P⦄) ⟹ whileLoopE C B r ⦃P⦄"
  by ((rule validE_valid)?, erule whileLoopE_wp'[where I="λ_. P"])+

lemma validE_NF_whileLoopE_wp:
  assumes round: "⋀r s. ⦃λs'. I r s' ∧ C r s' ∧ s' = s⦄ B r ⦃λr' s'. I r' s' ∧ ((r', s'), (r, s)) ∈ R⦄, ⦃A⦄!"
      and ends: "wf R"
      and exit: "⋀r s. ⟦I r s; ¬ C r s⟧ ⟹ Q r s"
  shows "⦃I r⦄ whileLoopE C B r ⦃Q⦄, ⦃A⦄!"
proof (rule validE_NF)
  show "⦃I r⦄ whileLoopE C B r ⦃Q⦄, ⦃A⦄"
    by (rule whileLoopE_wp[where I=I, OF _ exit]) (use round in ‹auto simp: validE_NF_def validE_iff›)
  let ?ends = "loop_succeeds (λv s. case v of Inl e ⇒ False | Inr r ⇒ C r s) (lift B)"
  have thrown: "?ends (Inl e) s" for e s by (rule loop_succeeds.intros) simp_all
  have "I (fst p) (snd p) ⟶ ?ends (Inr (fst p)) (snd p)" for p
    apply (rule wf_induct[OF ends, where P="λp. I (fst p) (snd p) ⟶ ?ends (Inr (fst p)) (snd p)"])
    apply (clarsimp, rule loop_succeeds.intros)
     subgoal using round by (auto simp: validE_NF_def no_fail_def lift_def)
    subgoal for r s q t using round[of r s] by (cases q) (auto simp: thrown validE_NF_def validE_iff lift_def)
    done
  from this[of "(r, s)" for s] show "no_fail (I r) (whileLoopE C B r)"
    by (auto simp: no_fail_def whileLoopE_def snd_whileLoop)
qed

lemma empty_fail_whileLoopE[empty_fail, wp]: "(⋀r. empty_fail (B r)) ⟹ empty_fail (whileLoopE C B r)"
  unfolding whileLoopE_def lift_def by wp

definition whileLoopE_inv ::
  "('r ⇒ 's ⇒ bool) ⇒ ('r ⇒ ('s, 'e + 'r) nondet_monad) ⇒ 'r ⇒ ('r ⇒ 's ⇒ bool) ⇒ (('r × 's) × 'r × 's) set
   ⇒ ('s, 'e + 'r) nondet_monad"
  where "whileLoopE_inv C B r I R ≡ whileLoopE C B r"

lemma whileLoopE_add_inv: "whileLoopE B C = (λx. whileLoopE_inv B C x I (measure' M))"
  by (simp add: whileLoopE_inv_def)

lemma whileLoopE_wp_inv[wp]:
  "⟦⋀r. ⦃λs. I r s ∧ C r s⦄ B r ⦃I⦄, ⦃A⦄; ⋀r s. ⟦I r s; ¬ C r s⟧ ⟹ Q r s⟧
   ⟹ ⦃I r⦄ whileLoopE_inv C B r I R ⦃Q⦄, ⦃A⦄"
  unfolding whileLoopE_inv_def by (rule whileLoopE_wp)

lemma validE_NF_whileLoopE_inv[wp]:
  "⟦⋀r s. ⦃λs'. I r s' ∧ C r s' ∧ s' = s⦄ B r ⦃λr' s'. I r' s' ∧ ((r', s'), (r, s)) ∈ R⦄, ⦃A⦄!; wf R;
    ⋀r s. ⟦I r s; ¬ C r s⟧ ⟹ Q r s⟧ ⟹ ⦃I r⦄ whileLoopE_inv C B r I R ⦃Q⦄, ⦃A⦄!"
  unfolding whileLoopE_inv_def by (rule validE_NF_whileLoopE_wp)

lemma validE_NF_whileLoopE_inv_measure[wp]:
  "⟦⋀r s. ⦃λs'. I r s' ∧ C r s' ∧ s' = s⦄ B r ⦃λr' s'. I r' s' ∧ M (r', s') < M (r, s)⦄, ⦃A⦄!;
    ⋀r s. ⟦I r s; ¬ C r s⟧ ⟹ Q r s⟧ ⟹ ⦃I r⦄ whileLoopE_inv C B r I (measure' M) ⦃Q⦄, ⦃A⦄!"
  by (rule validE_NF_whileLoopE_inv) simp_all

lemma no_fail_whileLoopE_inv[wp]:
  "⦃P⦄ whileLoopE_inv C B r I R ⦃⊤⊤⦄, ⦃⊤⊤⦄! ⟹ no_fail P (whileLoopE_inv C B r I R)"
  by (rule validE_NF_no_fail)

lemma empty_fail_whileLoopE_inv[empty_fail, wp]: "(⋀r. empty_fail (B r)) ⟹ empty_fail (whileLoopE_inv C B r I R)"
  unfolding whileLoopE_inv_def by wp

end
