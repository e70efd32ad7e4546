(* Less usual spellings, on a ring buffer. *)
theory Odds
  imports Monads
begin

record ring =
  data :: "nat list"
  head :: nat
  tail :: nat

record state =
  ring :: ring
  lost :: nat
  waiters :: "(nat × nat) list"

type_synonym 'a kernel = "(state, 'a) nondet_monad"

abbreviation get_ring :: "ring kernel" where "get_ring \<equiv> gets ring"

definition advance :: "unit kernel" where
  "advance \<equiv> do
     r <- get_ring;
     _ <- assert (data r \<noteq> []);
     modify (\<lambda>s. s\<lparr>ring := r\<lparr>head := (head r + 1) mod length (data r)\<rparr>\<rparr>)
   od"

definition drop_one :: "unit kernel" where "drop_one = modify (lost_update Suc)"

definition first_waiter :: "nat option kernel" where
  "first_waiter ≡ gets waiters >>= (λws. case ws of [] ⇒ return None | (t, _) # _ ⇒ return (Some t))"

definition wake_all :: "unit kernel" where
  "wake_all ≡ do
     ws ← gets waiters;
     mapM_x (λ(t, p). when (0 < p) drop_one) ws;
     modify (λs. s⦇waiters := []⦈)
   od"

definition with_ring :: "(ring, 'a) nondet_monad ⇒ 'a kernel" where
  "with_ring m ≡ do
     r ← gets ring;
     (x, r') ← select (fst (m r));
     modify (λs. s⦇ring := r'⦈);
     return x
   od"

definition twice :: "('s, unit) nondet_monad ⇒ ('s, unit) nondet_monad" where "twice f ≡ do f; f od"

definition retry :: "('s, 'e + 'a) nondet_monad ⇒ ('s, 'e + 'a) nondet_monad" where
  "retry f ≡ f <handle> (λ_. f)"

definition in_range :: "state ⇒ bool" where "in_range s ≡ head (ring s) < length (data (ring s))"

lemma advance_in_range[wp]: "\<lbrace>\<top>\<rbrace> advance \<lbrace>\<lambda>_. in_range\<rbrace>"
  unfolding advance_def in_range_def by wpsimp

lemma drop_one_ring[wp]: "⦃λs. P (ring s)⦄ drop_one ⦃λrv s. P (ring s)⦄"
  by (simp add: drop_one_def | wp)+

lemma drop_one_in_range: "invariant drop_one in_range"
  unfolding in_range_def by (rule drop_one_ring)

lemma first_waiter_mem: "⦃⊤⦄ first_waiter ⦃λrv s. ∀t. rv = Some t ⟶ t ∈ fst ` set (waiters s)⦄"
  unfolding first_waiter_def by wpsimp

lemma first_waiter_none: "⦃⊤⦄ first_waiter ⦃λrv s. (rv = None) = (waiters s = [])⦄"
  unfolding first_waiter_def by wpsimp

lemma wake_all_empty: "⦃⊤⦄ wake_all ⦃λ_ s. waiters s = []⦄"
  unfolding wake_all_def by wpsimp

lemma wake_all_ring: "wake_all ⦃λs. P (ring s)⦄"
  unfolding wake_all_def by (wpsimp wp: mapM_x_wp')

lemma with_ring_wp: "⦃P⦄ m ⦃Q⦄ ⟹ ⦃λs. P (ring s)⦄ with_ring m ⦃λrv s. Q rv (ring s)⦄"
  unfolding with_ring_def
  apply wpsimp
  apply (erule (2) use_valid)
  done

lemma twice_wp: "⟦⦃P⦄ f ⦃λ_. Q⦄; ⦃Q⦄ f ⦃λ_. R⦄⟧ ⟹ ⦃P⦄ twice f ⦃λ_. R⦄"
  unfolding twice_def by (erule bind_wp_fwd) assumption

lemma twice_inv[wp]: "f ⦃P⦄ ⟹ twice f ⦃P⦄"
  unfolding twice_def by wpsimp

lemma twice_inv': assumes f: "f ⦃P⦄" shows "twice f ⦃P⦄"
  using f f by (rule twice_wp)

lemma "twice (twice drop_one) ⦃λs. head (ring s) = 0⦄" by wp

lemma retry_wp:
  assumes "⦃P⦄ f ⦃Q⦄,⦃λ_. P⦄"
  shows "⦃P⦄ retry f ⦃Q⦄,⦃λ_. P⦄"
  unfolding retry_def by (wp assms)

lemma conj_pre: "⟦⦃P⦄ f ⦃Q⦄; ⦃P'⦄ f ⦃Q'⦄⟧ ⟹ ⦃P and P'⦄ f ⦃λrv. Q rv and Q' rv⦄"
  by (fastforce simp: valid_def)

lemma disj_pre: "⟦⦃P⦄ f ⦃Q⦄; ⦃P'⦄ f ⦃Q⦄⟧ ⟹ ⦃P or P'⦄ f ⦃Q⦄"
  by (auto simp: valid_def)

lemma seq_rule: "⟦⦃P⦄ f ⦃Q⦄; ⋀x. ⦃Q x⦄ g x ⦃R⦄⟧ ⟹ ⦃P⦄ f >>= g ⦃R⦄"
  by (fastforce simp: valid_def bind_def)

lemma seq_rule': "⟦⦃P⦄ f ⦃Q⦄; ⋀x. ⦃Q x⦄ g x ⦃R⦄⟧ ⟹ ⦃P⦄ f >>= g ⦃R⦄"
  by (clarsimp simp: valid_def in_monad) blast

lemma post_E: "⟦⦃P⦄ f ⦃Q⦄,⦃E⦄⟧ ⟹ ⦃P⦄ f ⦃Q⦄,-"
  by (fastforce simp: validE_R_def validE_def valid_def split: sum.splits)

lemma post_E': "⦃P⦄ f ⦃Q⦄,⦃E⦄ ⟹ ⦃P⦄ f -,⦃E⦄"
  unfolding validE_E_def by (erule hoare_strengthen_postE) simp_all

lemma nf_seq: "⟦no_fail P f; ⦃P⦄ f ⦃Q⦄; ⋀x. no_fail (Q x) (g x)⟧ ⟹ no_fail P (f >>= g)"
  by (fastforce simp: no_fail_def valid_def bind_def)

lemma ef_res: "⟦empty_fail f; no_fail P f; P s⟧ ⟹ ∃r t. (r, t) ∈ fst (f s)"
  by (fastforce simp: empty_fail_def no_fail_def)

lemma total_res: "⟦⦃P⦄ f ⦃Q⦄!; P s; (r, t) ∈ fst (f s)⟧ ⟹ Q r t ∧ ¬ snd (f s)"
  by (fastforce simp: validNF_def valid_def no_fail_def)

lemma sp_style: "⦃in_range⦄ do r ← get_ring; return (head r) od ⦃λh s. h < length (data (ring s))⦄"
  apply (rule bind_wp_fwd[OF gets_sp])
  apply (wpsimp simp: in_range_def)
  done

lemma named_state: "⦃⊤⦄ drop_one ⦃λ_ s. 0 < lost s⦄"
  apply (rule hoare_name_pre_state)
  apply (unfold drop_one_def)
  apply wp
  apply clarsimp
  done

lemma assume_pre: "⦃λs. n = 3 ∧ lost s = n⦄ drop_one ⦃λ_ s. lost s = 4⦄"
  apply (rule hoare_assume_pre)
  apply (clarsimp simp: drop_one_def)
  apply wpsimp
  done

lemma chain: "⦃λs. tail (ring s) = 2⦄ drop_one ⦃λ_ s. 0 < tail (ring s)⦄"
  by (rule hoare_chain[OF drop_one_ring[where P="λr. tail r = 2"]]; simp)

lemma chain': "⦃λs. tail (ring s) = 2⦄ drop_one ⦃λ_ s. 0 < tail (ring s)⦄"
  apply (rule_tac P'="λs. 0 < tail (ring s)" in hoare_pre_imp)
   apply simp
  apply wp
  done

lemma chain'': "⦃λs. tail (ring s) = 2⦄ drop_one ⦃λ_ s. 0 < tail (ring s)⦄"
  by (rule drop_one_ring[THEN hoare_weaken_pre]) simp

lemmas drop_one_head = drop_one_ring[where P="λr. P (head r)" for P]
lemmas drop_one_tail[wp] = drop_one_ring[of "λr. tail r = t" for t]

lemma if_lift: "⦃in_range and (λs. tail (ring s) = 0)⦄ drop_one ⦃λ_. if b then in_range else (λs. tail (ring s) = 0)⦄"
  by (wpsimp wp: hoare_vcg_if_lift hoare_weak_lift_imp drop_one_in_range split_del: if_split)

lemma pf3: "⦃λs. head (ring s) = lost s⦄ drop_one ⦃λrv s. head (ring s) < lost s⦄"
  apply (rule hoare_pre)
   apply (rule hoare_lift_Pf3[where f=ring and Q="λr s. head r = lost s"])
    apply (wpsimp simp: drop_one_def)
   apply wp
  apply simp
  done

lemma laws: "do x ← gets lost; y ← return x; when True (return ()); return y od = gets lost"
  by simp

lemma laws': "(do modify f; modify g od) = modify (g ∘ f)"
  by (simp add: modify_def bind_def get_def put_def)

lemma laws'': "do s ← get; put s od = return ()"
  by (rule ext) (simp add: bind_def get_def put_def return_def)

lemma laws''': "condition C f f = f" by (simp add: condition_def)

lemma laws4: "(liftE f >>=E g) = f >>= g"
  by (simp add: liftE_def bindE_def lift_def bind_assoc)

lemma laws5: "do assert P; assert Q od = assert (P ∧ Q)"
  by (simp add: assert_def)

lemma laws6: "fst (select A s) = (λx. (x, s)) ` A" by (auto simp: select_def)

lemma laws7: "(fail ⊓ fail) = fail" by (simp add: alternative_def fail_def)

lemma laws8: "state_assert P s = (if P s then return () s else fail s)"
  by (simp add: state_assert_def bind_def get_def assert_def return_def fail_def)

lemma laws9: "unlessE c (throwError e) = (if c then returnOk () else throwError e)" by (simp add: unlessE_def)

lemma laws10: "(returnOk x <catch> h) = return x" by (simp add: catch_def returnOk_def)

lemma preds: "(P and Q and not P) = ⊥" by (auto simp: fun_eq_iff)
lemma preds': "(P and (Q and R)) s ⟹ (P and Q and R) s" by (simp add: pred_conj_assoc)
lemma preds'': "(K True and P) s = P s" by (simp add: pred_conj_def K_def)

schematic_goal drop_one_pre: "⦃?P⦄ drop_one ⦃λ_ s. lost s = 3⦄"
  unfolding drop_one_def by wp

lemma notes_style:
  notes drop_one_in_range[wp] if_split[split del]
  shows "(if b then drop_one else advance) ⦃in_range⦄"
  by wpsimp

lemma supply_style: "(if b then drop_one else advance) ⦃in_range⦄"
  supply if_split[split del] drop_one_in_range[wp]
  apply simp?
  apply wpsimp
  done

lemma subgoal_style: "(case x of None ⇒ drop_one | Some y ⇒ advance) ⦃in_range⦄"
  apply (cases x; simp)
  subgoal by (rule drop_one_in_range)
  subgoal for y by wpsimp
  done

lemma solves_style: "do drop_one; advance od ⦃in_range⦄"
  by (solves ‹wpsimp›)

lemma cong_style: "(if b then return b else return True) ⦃in_range⦄"
  by (wpsimp cong: if_cong conj_cong)

end
