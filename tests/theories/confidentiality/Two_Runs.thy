theory Two_Runs
  imports Asserted_Equiv_Valid
begin

record state =
  low :: nat
  high :: nat
  declassified :: bool

definition same_low :: "state ⇒ state ⇒ bool" where
  "same_low s t ≡ low s = low t ∧ (declassified s ∧ declassified t ⟶ high s = high t)"

abbreviation secure :: "(state ⇒ bool) ⇒ (state, 'a) nondet_monad ⇒ bool" where
  "secure P f ≡ equiv_valid_inv same_low (λ_ _. True) P f"

definition get_low :: "(state, nat) nondet_monad" where "get_low ≡ gets low"
definition get_high :: "(state, nat) nondet_monad" where "get_high ≡ gets high"
definition set_low :: "nat ⇒ (state, unit) nondet_monad" where "set_low n ≡ modify (λs. s⦇low := n⦈)"

lemma reads[wp]: "secure ⊤ get_low" "secure declassified get_high"
  unfolding get_low_def get_high_def by (rule gets_ev'', simp add: same_low_def)+

lemma set_low_secure[wp]: "secure ⊤ (set_low n)"
  unfolding set_low_def by (wpsimp simp: same_low_def)

crunch get_low, get_high, set_low for declassified[wp]: declassified

section ‹What is accepted›

lemma "secure ⊤ (do n ← gets low; modify (λs. s⦇low := n + 1⦈) od)"
  by (wpsimp simp: same_low_def)

lemma "secure ⊤ (do n ← get_low; assert (n > 0); if n = 1 then set_low 0 else when (n = 2) (set_low 1); get_low od)"
  by wpsimp

lemma "secure ⊤ (case v of None ⇒ fail | Some n ⇒ unless (n = 0) (set_low n))"
  by wpsimp

lemma "secure declassified (do set_low 0; n ← get_high; set_low n od)"
  by wpsimp

lemma "secure declassified (mapM_x (λk. do n ← get_high; set_low (n + k) od) ks)"
  by (wpsimp wp: mapM_x_ev[where P=declassified])

lemma "secure declassified (whileLoop (λi _. i < 3) (λi. do n ← get_high; return (i + n) od) 0)"
  by (wpsimp wp: whileLoop_ev[where P="λ_. declassified"])

lemma "secure declassified
         (doE n ← liftE get_low; whenE (n = 0) (throwError n); liftE get_high odE <catch> (λe. get_high))"
  by wpsimp

lemma "secure ⊤ ((doE assertE c; unlessE d (throwError 1); returnOk 2 odE) <handle> (λe. liftE get_low))"
  by wpsimp

section ‹A state assertion may be assumed›

lemma "secure ⊤ (do state_assert declassified; get_high od)"
  by wpsimp

lemma "secure ⊤ (do modify (λs. s⦇low := 0⦈); state_assert declassified; get_high od)"
  by (wpA wp: asserted_ev simp: same_low_def)

section ‹What is rejected›

lemma "secure ⊤ get_high"
  by wpsimp (* error *)

lemma "secure ⊤ (do n ← get_high; state_assert declassified; set_low n od)"
  by (wpA wp: asserted_ev) (* error *)

lemma "secure ⊤ (do n ← gets high; when (n = 0) (set_low 1) od)"
  by (wpsimp simp: same_low_def) (* error *)

lemma "secure ⊤ (select {0, 1})"
  by wpsimp (* error *)

lemma "¬ secure ⊤ (gets high)"
proof
  let ?s = "λh. ⦇low = 0, high = h, declassified = False⦈"
  assume "secure ⊤ (gets high)"
  from equiv_validD[OF this, of 0 "?s 0" "?s 0" 1 "?s 1" "?s 1"] show False by (simp add: in_monad same_low_def)
qed

end
