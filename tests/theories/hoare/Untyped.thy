(* Retyping untyped memory: loops, handlers and total correctness. *)
theory Untyped
  imports Monads
begin

datatype err = No_Memory nat | Bad_Size | Busy

record state =
  watermark :: nat
  total :: nat
  objects :: "nat ⇀ nat"
  children :: "nat list"
  retries :: nat

type_synonym 'a kernel = "(state, 'a) nondet_monad"
type_synonym 'a call = "(state, err + 'a) nondet_monad"

lemma mapM_x_Nil: "mapM_x f [] = return ()" and mapM_x_Cons: "mapM_x f (x # xs) = do f x; mapM_x f xs od"
  by (simp_all add: mapM_x_def sequence_x_def)

lemma mapM_Nil: "mapM f [] = return []"
  and mapM_Cons: "mapM f (x # xs) = do y ← f x; ys ← mapM f xs; return (y # ys) od"
  by (simp_all add: mapM_def sequence_def)

lemma mapM_x_wp':
  assumes "⋀x. x ∈ set xs ⟹ ⦃P⦄ f x ⦃λ_. P⦄"
  shows "⦃P⦄ mapM_x f xs ⦃λ_. P⦄"
  using assms
proof (induction xs)
  case Nil
  then show ?case by (wpsimp simp: mapM_x_Nil)
next
  case (Cons a xs)
  then show ?case by (simp add: mapM_x_Cons) (rule bind_wp_fwd[where Q'="λ_. P"]; simp)
qed

lemma mapM_length: "⦃⊤⦄ mapM f xs ⦃λrv _. length rv = length xs⦄"
proof (induct xs)
  case Nil show ?case by (wpsimp simp: mapM_Nil)
next
  case (Cons x xs) show ?case by (simp add: mapM_Cons) (wpsimp wp: Cons)
qed

lemma mapM_x_append: "mapM_x f (xs @ ys) = do mapM_x f xs; mapM_x f ys od"
  by (induct xs) (simp_all add: mapM_x_Nil mapM_x_Cons bind_assoc)

definition reserve :: "nat ⇒ nat call" where
  "reserve n ≡ doE
     whenE (n = 0) $ throwError Bad_Size;
     w ← liftE $ gets watermark;
     t ← liftE $ gets total;
     if t < w + n then throwError (No_Memory (t - w))
     else doE liftE $ modify (λs. s⦇watermark := w + n⦈); returnOk w odE
   odE"

definition create :: "nat ⇒ nat ⇒ unit kernel" where
  "create ty p ≡ modify (λs. s⦇objects := (objects s)(p ↦ ty), children := p # children s⦈)"

definition retype :: "nat ⇒ nat ⇒ nat list call" where
  "retype ty n ≡ doE
     base ← reserve n;
     ptrs ← returnOk [base ..< base + n];
     liftE $ mapM_x (create ty) ptrs;
     returnOk ptrs
   odE"

definition reserve_some :: "nat ⇒ nat call" where
  "reserve_some n ≡ reserve n <handle> (λe. case e of No_Memory left ⇒ reserve left | _ ⇒ throwError e)"

definition try_reserve :: "nat ⇒ nat option kernel" where
  "try_reserve n ≡ (doE p ← reserve n; returnOk (Some p) odE) <catch> (λ_. return None)"

definition revoke :: "unit kernel" where
  "revoke ≡ whileLoop (λ_ s. children s ≠ [])
     (λ_. do
        c ← gets (hd ∘ children);
        modify (λs. s⦇objects := (objects s)(c := None), children := tl (children s)⦈)
      od) ()"

definition align_up :: "nat ⇒ nat ⇒ nat kernel" where
  "align_up step goal ≡ whileLoop (λa _. a < goal) (λa. return (a + step)) 0"

definition backoff :: "nat ⇒ (nat × bool) kernel" where
  "backoff n ≡ whileLoop (λ(k, ok) _. k < n ∧ ¬ ok)
     (λ(k, _). do
        modify (λs. s⦇retries := retries s + 1⦈);
        ok ← select UNIV;
        return (Suc k, ok)
      od) (0, False)"

definition triangle :: "nat ⇒ nat kernel" where
  "triangle n ≡ do
     (_, acc) ← whileLoop (λ(i, _) _. i < n) (λ(i, acc). return (i + 1, acc + 3)) (0, 0);
     return acc
   od"

primrec reserve_all :: "nat list ⇒ nat list call" where
  "reserve_all [] = returnOk []"
| "reserve_all (n # ns) = doE p ← reserve n; ps ← reserve_all ns; returnOk (p # ps) odE"

definition fits :: "state ⇒ bool" where "fits s ≡ watermark s ≤ total s"
definition below :: "state ⇒ bool" where "below s ≡ ∀p ∈ dom (objects s). p < watermark s"

lemma reserve_wp:
  "⦃λs. if n = 0 then E Bad_Size s
        else if total s < watermark s + n then E (No_Memory (total s - watermark s)) s
        else Q (watermark s) (s⦇watermark := watermark s + n⦈)⦄ reserve n ⦃Q⦄,⦃E⦄"
  unfolding reserve_def by (wpsimp split_del: if_split) (simp split: if_splits)?

lemma reserve_fits[wp]: "reserve n ⦃fits⦄"
  unfolding reserve_def by (wpsimp simp: fits_def)

lemma reserve_below: "⦃below⦄ reserve n ⦃λp s. below s ∧ p + n ≤ watermark s⦄,⦃λ_. below⦄"
  apply (wp reserve_wp)
  apply (auto simp: below_def dom_def intro: trans_less_add1)
  done

lemma reserve_atomic: "⦃P⦄ reserve n -,⦃λ_. P⦄"
  unfolding reserve_def by wpsimp

lemma reserve_never_busy: "⦃⊤⦄ reserve n -,⦃λe _. e ≠ Busy⦄"
  unfolding validE_E_def by (wpsimp wp: reserve_wp)

lemma reserve_succeeds: "⦃λs. 0 < n ∧ watermark s + n ≤ total s⦄ reserve n ⦃λ_ _. True⦄,⦃λ_ _. False⦄"
  by (wpsimp wp: reserve_wp)

lemma reserve_no_throw: "no_throw (λs. 0 < n ∧ watermark s + n ≤ total s) (reserve n)"
  unfolding no_throw_def by (rule reserve_succeeds)

lemma reserve_plain: "⦃⊤⦄ reserve n ⦃λrv s. case rv of Inl _ ⇒ True | Inr p ⇒ p < watermark s⦄"
  apply (rule hoare_strengthen_post)
   apply (rule hoare_pre)
    apply (rule reserve_wp[where Q="λp s. p < watermark s" and E="λ_ _. True", unfolded validE_def])
   apply simp
  apply (simp split: sum.splits)
  done

lemma create_fits[wp]: "create ty p ⦃fits⦄" by (wpsimp simp: create_def fits_def)
lemma create_watermark[wp]: "create ty p ⦃λs. P (watermark s)⦄" by (wpsimp simp: create_def)
lemma create_below: "⦃below and (λs. p < watermark s)⦄ create ty p ⦃λ_. below⦄"
  by (wpsimp simp: create_def below_def)

lemma retype_fits: "retype ty n ⦃fits⦄"
  unfolding retype_def by (wpsimp wp: mapM_x_wp')

lemma create_all_below:
  "⦃λs. below s ∧ (∀p ∈ set ps. p < watermark s)⦄ mapM_x (create ty) ps ⦃λ_. below⦄"
  apply (rule hoare_strengthen_post)
   apply (rule mapM_x_wp')
   apply (wpsimp wp: create_below)
  apply simp
  done

lemma retype_below: "⦃below⦄ retype ty n ⦃λ_. below⦄,⦃λ_. below⦄"
  unfolding retype_def
  apply (wpsimp wp: create_all_below reserve_wp)
  apply (auto simp: below_def dom_def intro: trans_less_add1)
  done

lemma retype_count: "⦃⊤⦄ retype ty n ⦃λps _. length ps = n⦄,-"
  unfolding retype_def by (wpsimp wp: reserve_wp)

lemma create_all_children:
  "⦃λs. P (rev ps @ children s)⦄ mapM_x (create ty) ps ⦃λ_ s. P (children s)⦄"
  apply (induct ps arbitrary: P rule: rev_induct)
   apply (wpsimp simp: mapM_x_Nil)
  apply (simp add: mapM_x_append mapM_x_Cons mapM_x_Nil)
  apply (rule bind_wp)
   apply (simp add: create_def, rule modify_wp)
  apply simp
  apply (drule_tac x="λl. P (x # l)" in meta_spec)
  apply simp
  done

lemma reserve_some_fits: "reserve_some n ⦃fits⦄"
  unfolding reserve_some_def by wpsimp

lemma reserve_some_error: "⦃⊤⦄ reserve_some n -,⦃λe _. e ≠ Busy⦄"
  unfolding reserve_some_def by (wpsimp wp: reserve_wp)

lemma try_reserve_none: "⦃P⦄ try_reserve n ⦃λrv s. rv = None ⟶ P s⦄"
  unfolding try_reserve_def by (wpsimp wp: reserve_wp)

lemma reserve_all_fits: "reserve_all ns ⦃fits⦄"
  by (induct ns; wpsimp)

lemma reserve_all_length: "⦃⊤⦄ reserve_all ns ⦃λps _. length ps = length ns⦄,-"
proof (induct ns)
  case Nil show ?case by wpsimp
next
  case (Cons n ns) show ?case by (wpsimp wp: Cons.hyps)
qed

lemma revoke_fits: "revoke ⦃fits⦄"
  unfolding revoke_def
  apply (rule hoare_pre)
   apply (rule whileLoop_wp[where I="λ_. fits"])
    apply (wpsimp simp: fits_def)+
  done

lemma revoke_total: "⦃⊤⦄ revoke ⦃λ_ s. children s = []⦄!"
  unfolding revoke_def
  apply (subst whileLoop_add_inv[where I="λ_ _. True" and M="λ(_, s). length (children s)"])
  apply wp
    apply auto
  done

lemma revoke_all: "⦃λs. dom (objects s) ⊆ set (children s)⦄ revoke ⦃λ_ s. objects s = Map.empty⦄"
  unfolding revoke_def
  apply (subst whileLoop_add_inv[where I="λ_ s. dom (objects s) ⊆ set (children s)" and M="λ_. 0"])
  apply wp
    apply (fastforce simp: neq_Nil_conv)
   apply simp
  apply simp
  done

lemma align_up_total: "0 < step ⟹ ⦃⊤⦄ align_up step goal ⦃λa _. goal ≤ a ∧ step dvd a⦄!"
  unfolding align_up_def
  apply (subst whileLoop_add_inv[where I="λa _. step dvd a" and M="λ(a, _). goal - a"])
  apply (wpsimp | arith)+
  done

lemma backoff_retries: "⦃λs. retries s = 0⦄ backoff n ⦃λ(k, _) s. retries s = k ∧ k ≤ n⦄"
  unfolding backoff_def
  apply (subst whileLoop_add_inv[where I="λ(k, _) s. retries s = k ∧ k ≤ n" and M="λ((k, _), _). n - k"])
  apply wpsimp+
  done

lemma backoff_total: "⦃⊤⦄ backoff n ⦃λ(k, ok) _. ok ∨ k = n⦄!"
  unfolding backoff_def
  apply (subst whileLoop_add_inv[where I="λ(k, _) _. k ≤ n" and M="λ((k, _), _). n - k"])
  apply (wpsimp | arith)+
  done

lemma triangle_result: "⦃⊤⦄ triangle n ⦃λrv _. rv = 3 * n⦄"
  unfolding triangle_def
  apply (subst whileLoop_add_inv[where I="λ(i, acc) _. i ≤ n ∧ acc = 3 * i" and M="λ((i, _), _). n - i"])
  apply wpsimp+
  done

lemma triangle_result': "⦃⊤⦄ triangle n ⦃λrv _. rv = 3 * n⦄"
  unfolding triangle_def
  by (wpsimp wp: whileLoop_wp[where I="λ(i, acc) _. i ≤ n ∧ acc = 3 * i"])

lemma no_fail_reserve[wp]: "no_fail ⊤ (reserve n)" unfolding reserve_def by wpsimp
lemma no_fail_reserve_some: "no_fail ⊤ (reserve_some n)" unfolding reserve_some_def by wpsimp
lemma no_fail_try: "no_fail ⊤ (try_reserve n)" unfolding try_reserve_def by wpsimp
lemma no_fail_reserve_all: "no_fail ⊤ (reserve_all ns)" by (induct ns) wpsimp+

lemma no_fail_creates: "no_fail ⊤ (mapM_x (create ty) ps)"
  by (induct ps) (wpsimp simp: mapM_x_Nil mapM_x_Cons create_def)+

lemma empty_fail_retype: "empty_fail (retype ty n)"
  unfolding retype_def reserve_def create_def by wpsimp

lemma empty_fail_backoff: "empty_fail (backoff n)"
  unfolding backoff_def by wpsimp

lemma reserve_zero: "reserve 0 = throwError Bad_Size"
  by (simp add: reserve_def whenE_def)

lemma try_zero: "try_reserve 0 = return None"
  by (simp add: try_reserve_def reserve_zero catch_def throwError_def bindE_def lift_def)

end
