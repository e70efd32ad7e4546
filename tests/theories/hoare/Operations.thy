(* The rarer operations and judgements, each with something that must not follow. *)
theory Operations
  imports Monads
begin

type_synonym 'a counter = "(nat, 'a) nondet_monad"

definition up :: "unit counter" where "up ≡ modify Suc"
definition stop_at :: "nat ⇒ nat ⇒ (nat + nat) counter" where
  "stop_at k i ≡ doE whenE (i = k) (throwError i); liftE up; returnOk (Suc i) odE"

lemma up_wp[wp]: "⦃λs. Q () (Suc s)⦄ up ⦃Q⦄" unfolding up_def by wp

(* Choosing a state or an outcome. *)
lemma "state_select {(s, t). s < t} ⦃λs. 0 < (s::nat)⦄" by wpsimp
lemma "state_select {(s, t). t < s} ⦃λs. 0 < (s::nat)⦄" by wpsimp (* error *)
lemma "no_fail ⊤ (state_select {(s, t). t < (s::nat)})" by wpsimp (* error *)
lemma "⦃⊤⦄ select_f ({1, 2::nat}, True) ⦃λrv _. 0 < rv⦄" by wpsimp
lemma "no_fail ⊤ (select_f ({1, 2::nat}, True))" by wpsimp (* error *)
lemma "⦃⊤⦄ gets_map id k ⦃λrv s. k ∈ dom s⦄" by wpsimp

(* The second operand runs only if it must. *)
lemma "orM (return True) (do up; return False od) ⦃(=) n⦄" by wpsimp
lemma "andM (return True) (do up; return False od) ⦃(=) n⦄" by wpsimp (* error *)
lemma "⦃⊤⦄ whenM (notM (gets ((<) 0))) up ⦃λ_ s. 0 < s⦄" by wpsimp

(* Lists. *)
lemma "foldM (λx acc. return (x # acc)) [a, b] [] = return [a, b]" by (simp add: foldM_def)
lemma "filterM (λx. return (x ≠ a)) [a, a] = return []" by simp
lemma "zipWithM (λx y. return (x, y)) [a, b] [c] = return [(a, c)]" by (simp add: zipWithM_mapM mapM_Cons mapM_Nil)

definition busy :: "nat list ⇒ unit counter" where
  "busy xs ≡ do
     ys ← filterM (λx. do up; return (0 < x) od) xs;
     foldM (λy n. do up; return (n + y) od) ys 0;
     zipWithM_x (λ_ _. up) xs ys;
     whileLoopE (λi _. i < 9) (stop_at 5) 0 <catch> return;
     stateAssert ⊤ ''fine''
   od"

crunch busy for grows: "λs. n ≤ s"
crunch busy for (empty_fail) empty_fail

(* The branch for success lies outside the handler. *)
lemma "⦃⊤⦄ stop_at 0 i <handle> returnOk <else> throwError -, ⦃λe _. 1 < (e::nat)⦄" unfolding stop_at_def by wpsimp
lemma "no_throw ⊤ (stop_at 0 i <handle> returnOk <else> throwError)" unfolding stop_at_def by wpsimp (* error *)
lemma "no_return ⊤ (stop_at k k)" unfolding stop_at_def by wpsimp
lemma "no_return ⊤ (stop_at k i)" unfolding stop_at_def by wpsimp (* error *)

(* A loop that throws ends by its measure. *)
lemma "⦃λs. s = 0⦄ whileLoopE (λi _. i < n) (stop_at k) 0 ⦃λ_ s. s = n⦄, ⦃λ_ s. s = k⦄!"
  unfolding stop_at_def
  by (subst whileLoopE_add_inv[where I="λi s. s = i ∧ i ≤ n" and M="λ(i, _). n - i"]) (wpsimp simp: up_def | arith)+

lemma "⦃⊤⦄ whileLoopE_inv ⊤⊤ returnOk (0::nat) ⊤⊤ (measure' fst) ⦃⊤⊤⦄, ⦃⊤⊤⦄!" by wpsimp+ (* error *)

(* Some result, and one result. *)
lemma "⦃⊤⦄ select {1, 2::nat} ∃⦃λrv _. rv = 2⦄" by wpsimp
lemma "⦃⊤⦄ select {} ∃⦃⊤⊤⦄" by wpsimp (* error *)
lemma "det (do n ← get; if n = 0 then up else return () od)" by (simp add: up_def)
lemma "det (up ⊓ return ())" by (simp add: up_def) (* error *)

(* The connectives on postconditions. *)
lemma "⦃⊤⦄ do up; get od ⦃(=) and not (λ_ s. s = 0)⦄" by wpsimp
lemma "⦃⊤⦄ do up; get od ⦃(<) or (λ_ s. s = 0)⦄" by wpsimp (* error *)

end
