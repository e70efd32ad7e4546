(* The commonly cited rules, passed to wp or applied by hand, on scheduling budgets. *)
theory Budgets
  imports Monads
begin

datatype error = Overdrawn nat | Unknown | Frozen

record state =
  budget :: "nat ⇒ nat"
  known :: "nat set"
  frozen :: bool
  cur :: nat
  spent :: nat

type_synonym 'a kernel = "(state, 'a) nondet_monad"
type_synonym 'a call = "(state, error + 'a) nondet_monad"

definition check_known :: "nat ⇒ unit call" where
  "check_known c ≡ doE ks ← liftE (gets known); whenE (c ∉ ks) (throwError Unknown) odE"

definition check_thawed :: "unit call" where
  "check_thawed ≡ doE f ← liftE (gets frozen); whenE f (throwError Frozen) odE"

definition debit :: "nat ⇒ nat ⇒ unit kernel" where
  "debit c n ≡ modify (λs. s⦇budget := (budget s)(c := budget s c - n), spent := spent s + n⦈)"

definition credit :: "nat ⇒ nat ⇒ unit kernel" where
  "credit c n ≡ modify (λs. s⦇budget := (budget s)(c := budget s c + n)⦈)"

definition charge :: "nat ⇒ nat ⇒ nat call" where
  "charge c n ≡ doE
     check_known c;
     check_thawed;
     b ← liftE $ gets (λs. budget s c);
     unlessE (n ≤ b) $ throwError (Overdrawn (n - b));
     liftE $ debit c n;
     returnOk (b - n)
   odE"

definition move :: "nat ⇒ nat ⇒ nat ⇒ unit call" where
  "move a b n ≡ doE check_known b; charge a n; liftE (credit b n) odE"

definition charge_or_freeze :: "nat ⇒ nat ⇒ unit kernel" where
  "charge_or_freeze c n ≡ (doE charge c n; returnOk () odE) <catch>
     (λe. case e of Overdrawn _ ⇒ modify (λs. s⦇frozen := True⦈) | _ ⇒ return ())"

definition is_known :: "nat ⇒ state ⇒ bool" where "is_known c s ≡ c ∈ known s"
definition capped :: "nat ⇒ nat ⇒ state ⇒ bool" where "capped m c s ≡ budget s c ≤ m"
definition tidy :: "state ⇒ bool" where "tidy s ≡ ∀c. c ∉ known s ⟶ budget s c = 0"

crunch check_known, check_thawed for inv[wp]: P (wp: whenE_inv)
crunch move, charge_or_freeze
  for known[wp]: "λs. P (known s)" and cur[wp]: "λs. P (cur s)" and is_known[wp]: "λs. P (is_known c s)"
  (simp: is_known_def wp: hoare_drop_imps)

lemma debit_capped[wp]: "debit c n ⦃capped m d⦄" by (wpsimp simp: debit_def capped_def)
lemma debit_tidy[wp]: "debit c n ⦃tidy⦄" by (wpsimp simp: debit_def tidy_def)
crunch charge for capped[wp]: "capped m d" and tidy[wp]: tidy (wp: hoare_drop_imps whenE_wp)

lemma credit_tidy[wp]: "⦃tidy and is_known c⦄ credit c n ⦃λ_. tidy⦄"
  by (wpsimp simp: credit_def tidy_def is_known_def)

lemma check_known_ok[wp]: "⦃⊤⦄ check_known c ⦃λ_. is_known c⦄,-"
  unfolding check_known_def validE_R_def
  apply (wp whenE_throwError_wp)
  apply (simp add: is_known_def)
  done

lemma check_known_ok': "⦃⊤⦄ check_known c ⦃λ_. is_known c⦄,-"
  unfolding check_known_def by (wpsimp wp: whenE_wp simp: is_known_def)

lemma check_known_ok'': "⦃⊤⦄ check_known c ⦃λ_. is_known c⦄,-"
  unfolding check_known_def whenE_def by (wpsimp simp: is_known_def)

lemma check_thawed_error: "⦃⊤⦄ check_thawed -,⦃λe s. frozen s ∧ e = Frozen⦄"
  by (simp add: check_thawed_def whenE_def validE_E_def) wpsimp

lemma move_tidy: "move a b n ⦃tidy⦄" unfolding move_def by wpsimp
lemma move_tidyE: "⦃tidy⦄ move a b n ⦃λ_. tidy⦄,⦃λ_. tidy⦄" by (wp valid_validE move_tidy)
lemma move_tidyE_R: "⦃tidy⦄ move a b n ⦃λ_. tidy⦄,-" by (rule valid_validE_R[OF move_tidy])
lemma move_tidy': "⦃tidy⦄ move a b n ⦃λ_. tidy⦄" using move_tidyE by (rule validE_valid)

lemma move_target_known: "⦃⊤⦄ move a b n ⦃λ_. is_known b⦄,-" unfolding move_def by wpsimp

lemma move_both: "⦃tidy⦄ move a b n ⦃λ_ s. tidy s ∧ is_known b s⦄,-"
  apply (rule hoare_pre)
   apply (rule hoare_vcg_conj_liftE_R[OF move_tidyE_R move_target_known])
  apply simp
  done

lemma move_both': "⦃tidy⦄ move a b n ⦃λ_ s. tidy s ∧ is_known b s⦄,-"
  by (wpsimp wp: hoare_vcg_conj_liftE_R move_tidy move_target_known)

lemma move_both'': "⦃tidy⦄ move a b n ⦃λ_. is_known b⦄,⦃λ_. tidy⦄"
  by (wpsimp wp: hoare_vcg_conj_elimE move_tidy move_target_known)

lemma move_both''': "⦃tidy⦄ move a b n ⦃λ_. is_known b and tidy⦄,⦃λ_. tidy⦄"
  by (wpsimp wp: move_tidy move_target_known)

lemma move_weaker: "⦃tidy and is_known a⦄ move a b n ⦃λ_ s. known s ≠ {}⦄,⦃λ_ _. True⦄"
  apply (rule hoare_weaken_preE)
   apply (rule hoare_strengthen_postE[OF move_both'''])
    apply (auto simp: is_known_def)
  done

lemma charge_all_capped: "⦃λs. ∀d. capped m d s⦄ charge c n ⦃λ_ s. ∀d. capped m d s⦄,-"
  by (wpsimp wp: hoare_vcg_all_liftE_R)

lemma charge_all_capped': "⦃λs. ∀d. d ≠ c ⟶ capped m d s⦄ charge c n ⦃λ_ s. ∀d. d ≠ c ⟶ capped m d s⦄,-"
  apply (rule hoare_vcg_all_liftE_R)
  apply (rule hoare_vcg_const_imp_liftE_R)
  apply wp
  done

lemma charge_known_capped: "charge c n ⦃λs. ∀d. is_known d s ⟶ capped m d s⦄"
  by (wpsimp wp: hoare_vcg_all_lift hoare_convert_imp)

lemma charge_known_capped': "charge c n ⦃λs. ∀d ∈ known s. capped m d s⦄"
  by (rule hoare_use_eq[where f=known, OF charge_known]) (wp hoare_vcg_const_Ball_lift)

lemma charge_known_capped'': "charge c n ⦃λs. ∀d ∈ known s. capped m d s⦄"
  unfolding Ball_def by (wpsimp wp: hoare_vcg_all_lift hoare_vcg_imp_lift)

lemma charge_cur_capped: "charge c n ⦃λs. capped m (cur s) s⦄"
  by (wpsimp wp: hoare_lift_Pf2[where f=cur and P="capped m"])

lemma charge_cur_cappedE: "⦃λs. capped m (cur s) s⦄ charge c n ⦃λ_ s. capped m (cur s) s⦄,-"
  apply (rule hoare_pre)
   apply wps
   apply wp
  apply simp
  done

lemma charge_cur_both: "charge c n ⦃λs. is_known (cur s) s ∧ capped m (cur s) s ∧ tidy s⦄"
  apply (rule hoare_pre)
   apply (wps charge_cur)
   apply wp
  apply simp
  done

lemma charge_if: "⦃tidy and capped m d⦄ charge c n ⦃λ_ s. if d = c then tidy s else capped m d s⦄"
  apply (rule hoare_pre)
   apply (rule hoare_vcg_if_lift)
   apply (wp hoare_weak_lift_imp)
  apply simp
  done

lemma charge_if': "⦃tidy and capped m d⦄ charge c n ⦃λ_ s. if d = c then tidy s else capped m d s⦄"
  by (wpsimp wp: hoare_vcg_if_lift hoare_vcg_const_imp_lift split_del: if_split)

lemma charge_or: "charge c n ⦃tidy or is_known d⦄"
  unfolding pred_disj_def by (wp hoare_vcg_disj_lift)

lemma charge_not: "charge c n ⦃not is_known d⦄"
  unfolding pred_neg_def by wp

lemma charge_not': "charge c n ⦃λs. ¬ is_known d s ∧ tidy s⦄"
  by (rule hoare_conjI; wpsimp)

lemma charge_true: "⦃P⦄ charge c n ⦃λ_ _. True⦄" by (rule hoare_TrueI)
lemma charge_true': "⦃P⦄ charge c n ⦃λ_ _. True⦄" by wp
lemma charge_true'': "⦃P⦄ charge c n ⦃λ_ _. True⦄,-" by wp
lemma charge_prop: "⦃λ_. a < b⦄ charge c n ⦃λ_ _. a < b⦄" by wp
lemma charge_K: "⦃K (a < b) and tidy⦄ charge c n ⦃λ_. tidy and K (a < b)⦄" by wpsimp

lemma charge_drop: "⦃tidy⦄ charge c n ⦃λrv s. frozen s ⟶ tidy s⦄"
  by (rule hoare_drop_imp) wp

lemma charge_dropE: "⦃tidy⦄ charge c n ⦃λrv s. frozen s ⟶ tidy s⦄,⦃λ_. tidy⦄"
  by (wp hoare_drop_imps)

lemma charge_dropE_E: "⦃tidy⦄ charge c n -,⦃λe s. frozen s ⟶ tidy s⦄"
  by (wpsimp wp: hoare_drop_imps)

lemma charge_once: "⦃tidy⦄ charge c n ⦃λrv s. frozen s ⟶ tidy s⦄,-"
  apply (wp (once) hoare_drop_imps)
  apply wp
  done

lemma charge_result: "⦃λs. budget s c = b⦄ charge c n ⦃λr s. r = budget s c ∧ r + n = b⦄,-"
  unfolding charge_def check_known_def check_thawed_def debit_def by wpsimp

lemma charge_error:
  "⦃λs. is_known c s ∧ ¬ frozen s⦄ charge c n -,⦃λe s. ∃k. e = Overdrawn k ∧ 0 < k ∧ budget s c + k = n⦄"
  unfolding charge_def check_known_def check_thawed_def by (wpsimp simp: is_known_def)

lemma charge_error':
  "⦃⊤⦄ charge c n -,⦃λe s. case e of Overdrawn k ⇒ budget s c < n | Unknown ⇒ ¬ is_known c s | Frozen ⇒ frozen s⦄"
  unfolding charge_def check_known_def check_thawed_def by (wpsimp simp: is_known_def)

lemma move_conserves:
  "a ≠ b ⟹ ⦃λs. budget s a + budget s b = t⦄ move a b n ⦃λ_ s. budget s a + budget s b = t⦄,⦃λ_ s. budget s a + budget s b = t⦄"
  unfolding move_def charge_def check_known_def check_thawed_def debit_def credit_def by wpsimp

lemma forward: "⦃tidy⦄ move a b n ⦃λ_. tidy⦄,-"
  unfolding move_def
  apply (rule validE_R_sp[where Q="λ_. tidy and is_known b"], wpsimp)
  apply (rule validE_R_sp[where Q="λ_. tidy and is_known b"]; wpsimp)
  done

lemma gen_two: "⦃tidy and K (a = b) and K (n = 0)⦄ debit a n ⦃λ_. tidy⦄"
  apply (rule hoare_gen_asm)+
  apply wp
  done

lemma gen_assoc: "⦃tidy and (is_known a and K (a = b))⦄ credit b n ⦃λ_. tidy⦄"
  apply (simp only: pred_conj_assoc)
  apply (rule hoare_gen_asm)
  apply wpsimp
  done

lemma by_hand: "⦃tidy⦄ do f ← gets frozen; unless f (debit c n); when f (return ()) od ⦃λ_. tidy⦄"
  apply (rule hoare_pre)
   apply (rule bind_wp)
    apply (rule bind_wp)
     apply (rule when_wp, rule return_wp)
    apply (rule unless_wp)
    apply simp
    apply (rule debit_tidy)
   apply (rule gets_wp)
  apply simp
  done

lemma by_hand': "⦃⊤⦄ do s ← get; c ← select (known s); assert (c ≠ cur s); put (s⦇cur := c⦈) od ⦃λ_ s. is_known (cur s) s⦄"
  by (rule hoare_pre, (rule bind_wp put_wp assert_wp select_wp get_wp)+, simp add: is_known_def)

lemma with_rules: "⦃⊤⦄ do s ← get; c ← select (known s); put (s⦇cur := c⦈) od ⦃λ_ s. is_known (cur s) s⦄"
  by (wpsimp wp: select_wp put_wp get_wp bind_wp simp: is_known_def)

lemma freezes: "⦃λs. is_known c s ∧ budget s c < n⦄ charge_or_freeze c n ⦃λ_ s. frozen s⦄"
  unfolding charge_or_freeze_def charge_def check_known_def check_thawed_def debit_def
  by (wpsimp simp: is_known_def)

lemma freeze_tidy: "charge_or_freeze c n ⦃tidy⦄"
  unfolding charge_or_freeze_def
  apply (wp | wpc)+
   apply (rule hoare_strengthen_postE[where Q'="λ_. tidy" and E'="λ_. tidy"])
     apply wp
    apply simp
   apply (simp add: tidy_def)
  apply simp
  done

lemma no_fail_move: "no_fail ⊤ (move a b n)"
  unfolding move_def charge_def check_known_def check_thawed_def debit_def credit_def by wpsimp

lemma empty_fail_move: "empty_fail (move a b n)"
  unfolding move_def charge_def check_known_def check_thawed_def debit_def credit_def
  by (intro empty_fail)

lemma empty_fail_debit: "empty_fail (debit c n)"
  by (simp add: debit_def empty_fail_def modify_def bind_def get_def put_def)

lemma not_empty_fail: "¬ empty_fail (select {} :: nat kernel)"
  by (simp add: empty_fail_def select_def)

lemma not_no_fail: "¬ no_fail ⊤ (assert False :: unit kernel)"
  by (simp add: no_fail_def fail_def)

lemma not_valid: "¬ ⦃⊤⦄ (return 1 :: nat kernel) ⦃λr _. r = 0⦄"
  by (simp add: valid_def return_def)

lemma debit_total: "⦃tidy⦄ debit c n ⦃λ_. tidy⦄!"
  by (simp add: validNF_def debit_tidy) (wpsimp simp: debit_def)

lemma two_debits_total: "⦃tidy⦄ do debit c n; debit d n od ⦃λ_. tidy⦄!"
  by (wp debit_total)

lemma annotated_loop:
  "⦃tidy⦄ whileLoop_inv (λi _. i < n) (λi. do debit i 1; return (Suc i) od) 0 (λ_. tidy) (measure' (λ(i, _). n - i)) ⦃λ_. tidy⦄"
  by wpsimp

lemma annotated_loop_total:
  "⦃⊤⦄ whileLoop_inv (λi _. i < n) (λi. do debit i 1; return (Suc i) od) 0 (λi _. i ≤ n) (measure (λ(i, _). n - i)) ⦃λi _. i = n⦄!"
  unfolding debit_def by (wpsimp | arith)+

lemma unfolded_loop: "whileLoop_inv C B r I R ⦃P⦄ ⟹ whileLoop C B r ⦃P⦄"
  by (simp add: whileLoop_inv_def)

lemma nested_loops:
  "⦃tidy⦄ whileLoop (λi _. i < n) (λi. do whileLoop (λj _. j < i) (λj. do debit j 1; return (Suc j) od) 0; return (Suc i) od) 0 ⦃λ_. tidy⦄"
  by (wpsimp wp: whileLoop_wp[where I="λ_. tidy"])

lemma loop_then_more:
  "⦃λs. spent s = 0⦄ do k ← whileLoop (λi _. i < n) (λi. do debit c 2; return (i + 1) od) 0; gets (λs. spent s - k) od ⦃λr _. r = n⦄"
  apply (subst whileLoop_add_inv[where I="λi s. i ≤ n ∧ spent s = 2 * i" and M="λ(i, _). n - i"])
  apply (wpsimp simp: debit_def)+
  done

lemma catch_unfolded: "(check_thawed <catch> (λ_. return ())) s = return () s"
  by (simp add: check_thawed_def catch_def bindE_def liftE_def lift_def whenE_def throwError_def returnOk_def
                bind_def gets_def get_def return_def)

lemma reject1: "⦃⊤⦄ move a b n ⦃λ_. is_known b⦄,⦃λ_. is_known b⦄" unfolding move_def by wpsimp (* error *)
lemma reject2: "credit c n ⦃tidy⦄" by wpsimp (* error *)
lemma reject3: "⦃⊤⦄ whileLoop_inv (λi _. i < n) return 0 (λ_ _. True) (measure' (λ(i, _). n - i)) ⦃λ_ _. True⦄!" by wpsimp+ (* error *)
lemma reject4: "empty_fail (gets known >>= select)" by wpsimp (* error *)
crunch move for capped: "capped m d" (* error *)

end
