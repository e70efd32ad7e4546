(* Loops, failure and total correctness, on a page allocator. *)
theory Paging
  imports Monads
begin

record state =
  mem :: "nat ⇒ nat"
  free :: "nat list"
  tlb :: "(nat × nat) set"
  ticks :: nat

type_synonym 'a k = "(state, 'a) nondet_monad"

definition store :: "nat ⇒ nat ⇒ unit k" where "store p v ≡ modify (λs. s⦇mem := (mem s)(p := v)⦈)"
definition load :: "nat ⇒ nat k" where "load p ≡ gets (λs. mem s p)"
definition alloc :: "nat k" where
  "alloc ≡ do
     fs ← gets free;
     assert (fs ≠ []);
     modify (λs. s⦇free := tl fs⦈);
     return (hd fs)
   od"
definition clear :: "nat ⇒ nat ⇒ nat k" where
  "clear base n ≡ whileLoop (λi s. i < n) (λi. do store (base + i) 0; return (Suc i) od) 0"
definition drain :: "unit k" where
  "drain ≡ whileLoop (λ_ s. free s ≠ []) (λ_. do alloc; return () od) ()"
definition sum_up :: "nat ⇒ (nat × nat) k" where
  "sum_up n ≡ whileLoop (λ(i, acc) s. i < n) (λ(i, acc). return (i + 1, acc + 2)) (0, 0)"
definition scan :: "nat ⇒ (state, nat + nat) nondet_monad" where
  "scan n ≡ whileLoopE (λi s. i < n) (λi. doE
      v ← liftE (load i); whenE (v ≠ 0) (throwError i); returnOk (i + 1) odE) 0"
definition evict :: "unit k" where
  "evict ≡ do
     keep ← gets tlb >>= (λA. select {T. T ⊆ A});
     modify (λs. s⦇tlb := keep⦈)
   od"
definition copy_all :: "nat list ⇒ nat list ⇒ unit k" where
  "copy_all ps vs ≡ zipWithM_x store ps vs"
definition nonzero :: "nat list ⇒ nat list k" where
  "nonzero ps ≡ filterM (λp. liftM (λv. v ≠ 0) (load p)) ps"
definition checked :: "nat ⇒ nat k" where
  "checked p ≡ do stateAssert (λs. p ∉ set (free s)) []; load p od"
fun walk :: "nat ⇒ nat ⇒ nat k" where
  "walk 0 p = return p"
| "walk (Suc l) p = do q ← load p; if q = 0 then return p else walk l q od"

lemma store_wp: "⦃λs. Q () (s⦇mem := (mem s)(p := v)⦈)⦄ store p v ⦃Q⦄"
  unfolding store_def by (rule modify_wp)
lemma load_wp[wp]: "⦃λs. Q (mem s p) s⦄ load p ⦃Q⦄"
  unfolding load_def by (rule gets_wp)

crunch store, alloc for ticks[wp]: "λs. P (ticks s)"

lemma clear_ticks: "clear b n ⦃λs. P (ticks s)⦄"
  unfolding clear_def by (wpsimp wp: whileLoop_wp')

lemma clear_ticks': "clear b n ⦃λs. P (ticks s)⦄"
  unfolding clear_def by (rule whileLoop_wp[where I="λ_ s. P (ticks s)"]; wpsimp)

lemma clear_zero: "⦃⊤⦄ clear b n ⦃λ_ s. ∀i<n. mem s (b + i) = 0⦄"
  unfolding clear_def
  apply (rule valid_whileLoop[where I="λj s. ∀i<j. mem s (b + i) = 0"])
    apply simp
   apply (wpsimp wp: store_wp)
  apply auto
  done

lemma clear_total: "⦃⊤⦄ clear b n ⦃λr _. r = n⦄!"
  unfolding clear_def store_def
  apply (rule validNF_whileLoop[where I="λi _. i ≤ n" and R="measure (λ(i, _). n - i)"])
     apply simp
    apply (wpsimp; arith)
   apply simp
  apply simp
  done

lemma drain_empty: "⦃⊤⦄ drain ⦃λ_ s. free s = []⦄"
  unfolding drain_def
  by (wpsimp wp: whileLoop_wp[where I="λ_ _. True"])

lemma drain_total: "⦃⊤⦄ drain ⦃λ_ s. free s = []⦄!"
  unfolding drain_def alloc_def
  apply (subst whileLoop_add_inv[where I="λ_ _. True" and M="λ(_, s). length (free s)"])
  apply wpsimp+
  done

lemma sum_up_partial: "⦃⊤⦄ sum_up n ⦃λr _. snd r = 2 * n⦄"
  unfolding sum_up_def
  apply (subst whileLoop_add_inv[where I="λ(i, acc) _. i ≤ n ∧ acc = 2 * i" and M="λ((i, _), _). n - i"])
  apply wpsimp+
  done

lemma scan_result: "⦃⊤⦄ scan n ⦃λ_ s. ∀i<n. mem s i = 0⦄,⦃λi s. mem s i ≠ 0⦄"
  unfolding scan_def
  apply (subst whileLoopE_add_inv[where I="λj s. ∀i<j. mem s i = 0" and M="λ(i, _). n - i"])
  apply (wpsimp simp: less_Suc_eq)+
  done

lemma scan_inv: "⦃P⦄ scan n ⦃λ_. P⦄,⦃λ_. P⦄"
  unfolding scan_def
  by (rule validE_whileLoopE[where I="λ_. P"]; wpsimp)

lemma clear_none: "clear b 0 = return 0"
  unfolding clear_def by (rule ext) (simp add: whileLoop_cond_fail)

lemma clear_none': "clear b 0 = return 0"
  unfolding clear_def by (subst whileLoop_unroll) (simp add: condition_def)

lemma evict_shrinks: "evict ⦃λs. tlb s ⊆ T⦄"
  unfolding evict_def by wpsimp

lemma copy_all_nil: "copy_all [] vs = return ()"
  by (simp add: copy_all_def zipWithM_x_def zipWith_def sequence_x_def)

lemma nonzero_inv: "nonzero ps ⦃P⦄"
  unfolding nonzero_def by (induct ps) (wpsimp simp: o_def)+

lemma checked_wp: "⦃⊤⦄ checked p ⦃λ_ s. p ∉ set (free s)⦄"
  unfolding checked_def by (wpsimp wp: stateAssert_wp)

lemma walk_inv[wp]: "walk l p ⦃P⦄"
  by (induct l arbitrary: p; wpsimp; assumption?)

lemma walk_inv': "walk l p ⦃P⦄"
proof (induct l p rule: walk.induct)
  case (1 p) show ?case by wpsimp
next
  case (2 l p) show ?case by (wpsimp wp: "2.hyps")
qed

lemma no_fail_load[wp, simp]: "no_fail ⊤ (load p)" by (simp add: load_def)
lemma no_fail_store[wp]: "no_fail P (store p v)" by (simp add: store_def no_fail_def simpler_modify_def)

lemma no_fail_walk: "no_fail ⊤ (walk l p)"
proof (induct l arbitrary: p)
  case 0 show ?case by simp
next
  case (Suc l) show ?case by (wpsimp wp: Suc)
qed

lemma no_fail_alloc[wp]: "no_fail (λs. free s ≠ []) alloc"
  unfolding alloc_def by wpsimp

lemma alloc_length: "⦃λs. P (length (free s) - 1)⦄ alloc ⦃λ_ s. P (length (free s))⦄"
  unfolding alloc_def by wpsimp

lemma no_fail_two: "no_fail (λs. 2 ≤ length (free s)) (do a ← alloc; b ← alloc; return (a, b) od)"
  unfolding alloc_def
  apply wpsimp
  apply (case_tac "free s"; auto)
  done

lemma alloc_fails: "free s = [] ⟹ snd (alloc s)"
  by (simp add: alloc_def exec_gets assert_def fail_def bind_def simpler_gets_def)

lemma alloc_fails': "snd (alloc s) = (free s = [])"
  unfolding alloc_def by (simp add: monad_eq)

lemma load_store: "do store p v; load p od = do store p v; return v od"
  unfolding store_def load_def by (rule monad_eqI) (auto simp: monad_eq)

lemma alloc_total: "⦃λs. free s = p # ps⦄ alloc ⦃λrv s. rv = p ∧ free s = ps⦄!"
  unfolding alloc_def by wp auto

lemma alloc_total': "⦃λs. free s = [p]⦄ alloc ⦃λrv s. free s = []⦄!"
  by (rule validNF_chain[OF alloc_total[where p=p and ps="[]"]]) auto

lemma alloc_total'': "⦃λs. free s = [p]⦄ alloc ⦃λrv s. rv = p ∧ free s = []⦄!"
  by (rule validNF_weaken_pre[OF alloc_total]) simp

lemma alloc_ok: "free s = p # ps ⟹ ¬ snd (alloc s)"
  by (erule validNF_not_failed[OF alloc_total])

crunch alloc, load, store for (empty_fail) empty_fail[intro!, wp, simp]

lemma empty_fail_copy: "empty_fail (do v ← load p; store q v od)"
  by (rule empty_fail_bind) auto

lemma empty_fail_copy': "empty_fail (do v ← load p; when (v = 0) (store q v) od)"
  by fastforce

lemma empty_fail_loads: "empty_fail (mapM load ps)"
  by wpsimp

lemma alloc_result: "¬ snd (alloc s) ⟹ fst (alloc s) ≠ {}"
  using alloc_empty_fail by (auto simp: empty_fail_def)

lemma alloc_result': "fst (alloc s) = {} ⟹ snd (alloc s)"
  by (rule empty_failD[OF alloc_empty_fail])

lemma select_pair: "⦃⊤⦄ do (a, b) ← select {(a, b). a < (b::nat)}; store a b; return a od ⦃λa s. a < mem s a⦄"
  by (wpsimp wp: store_wp)

lemma maybe: "maybeM (λp. store p 0) x ⦃λs. P (ticks s)⦄"
  by (wpsimp simp: maybeM_def)

lemma when_false: "when False (store p v) = return ()" by simp
lemma unless_eq: "unless b (store p v) = when (¬ b) (store p v)" by (simp add: unless_def)
lemma fail_first: "do fail; store p v od = fail" by simp
lemma assert_true: "do assert True; store p v od = store p v" by simp
lemma gets_unused: "do load p; store q v od = store q v"
  by (simp add: load_def gets_def get_def bind_def return_def)
lemma alt_comm: "(store p v ⊓ return ()) = (return () ⊓ store p v)"
  by (auto simp: alternative_def)

end
