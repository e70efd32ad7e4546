theory Annotation_Plain_Loops
  imports Annotation_Translation
begin

text ‹Rules with which wpA takes a plain loop apart in no_fail and equiv_valid, without an invariant from the user. The
  first premise is about the body, and determines what a round needs. The invariant is that this holds for every
  element, and the second premise asks each round to keep it. Where assertions supply what the body needs, nothing is
  left to keep. A judgement of total correctness is first split into no_fail and a triple.›
named_theorems wpA_plain_loop

lemmas [wpA_plain_loop] = validNF_by_halves validE_NF_by_halves

section ‹Absence of failure›

lemma no_fail_filterM_inv:
  "⟦⋀x. x ∈ set xs ⟹ no_fail P (f x); ⋀x. x ∈ set xs ⟹ f x ⦃P⦄⟧ ⟹ no_fail P (filterM f xs)"
  by (induct xs) wpsimp+

lemma no_fail_mapME_inv:
  "⟦⋀x. x ∈ set xs ⟹ no_fail P (f x); ⋀x. x ∈ set xs ⟹ ⦃P⦄ f x ⦃λ_. P⦄, -⟧
   ⟹ no_fail P (mapME_x f xs)"
  "⟦⋀x. x ∈ set xs ⟹ no_fail P (f x); ⋀x. x ∈ set xs ⟹ ⦃P⦄ f x ⦃λ_. P⦄, -⟧
   ⟹ no_fail P (mapME f xs)"
  by (induct xs; wpsimp simp: iteration_steps)+

lemma no_fail_foldM_inv:
  "⟦⋀x a. x ∈ set xs ⟹ no_fail (P a) (m x a); ⋀x a. x ∈ set xs ⟹ ⦃P a⦄ m x a ⦃P⦄⟧
   ⟹ no_fail (P a) (foldM m xs a)"
  by (induct xs) (wpsimp simp: foldM_Nil foldM_Cons wp: foldM_wp[where I=P])+

lemma no_fail_list_loops[wpA_plain_loop]:
  "⟦⋀x. x ∈ set xs ⟹ no_fail (P x) (f x); ⋀x. x ∈ set xs ⟹ f x ⦃λs. ∀y∈set xs. P y s⦄⟧
   ⟹ no_fail (λs. ∀x∈set xs. P x s) (mapM_x f xs)"
  "⟦⋀x. x ∈ set xs ⟹ no_fail (P x) (f x); ⋀x. x ∈ set xs ⟹ f x ⦃λs. ∀y∈set xs. P y s⦄⟧
   ⟹ no_fail (λs. ∀x∈set xs. P x s) (mapM f xs)"
  "⟦⋀x. x ∈ set xs ⟹ no_fail (P x) (g x);
    ⋀x. x ∈ set xs ⟹ ⦃λs. ∀y∈set xs. P y s⦄ g x ⦃λ_ s. ∀y∈set xs. P y s⦄, -⟧
   ⟹ no_fail (λs. ∀x∈set xs. P x s) (mapME_x g xs)"
  "⟦⋀x. x ∈ set xs ⟹ no_fail (P x) (g x);
    ⋀x. x ∈ set xs ⟹ ⦃λs. ∀y∈set xs. P y s⦄ g x ⦃λ_ s. ∀y∈set xs. P y s⦄, -⟧
   ⟹ no_fail (λs. ∀x∈set xs. P x s) (mapME g xs)"
  "⟦⋀x. x ∈ set xs ⟹ no_fail (P x) (t x); ⋀x. x ∈ set xs ⟹ t x ⦃λs. ∀y∈set xs. P y s⦄⟧
   ⟹ no_fail (λs. ∀x∈set xs. P x s) (filterM t xs)"
  by (rule no_fail_mapM_x_inv no_fail_mapM_inv no_fail_mapME_inv no_fail_filterM_inv; blast intro: no_fail_pre)+

lemmas no_fail_sequence_map[wpA_plain_loop] = no_fail_list_loops(1-4)[folded sequence_map]

lemma no_fail_foldM[wpA_plain_loop]:
  "⟦⋀x a. x ∈ set xs ⟹ no_fail (P x a) (m x a);
    ⋀x a. x ∈ set xs ⟹ ⦃λs. ∀y∈set xs. P y a s⦄ m x a ⦃λb s. ∀y∈set xs. P y b s⦄⟧
   ⟹ no_fail (λs. ∀x∈set xs. P x a s) (foldM m xs a)"
  by (rule no_fail_foldM_inv[where P="λa s. ∀x∈set xs. P x a s"]; blast intro: no_fail_pre)

lemma no_fail_zip[wpA_plain_loop]:
  "⟦⋀x y. (x, y) ∈ set (zip xs ys) ⟹ no_fail (P x y) (f x y);
    ⋀x y. (x, y) ∈ set (zip xs ys) ⟹ f x y ⦃λs. ∀p∈set (zip xs ys). P (fst p) (snd p) s⦄⟧
   ⟹ no_fail (λs. ∀p∈set (zip xs ys). P (fst p) (snd p) s) (zipWithM_x f xs ys)"
  "⟦⋀x y. (x, y) ∈ set (zip xs ys) ⟹ no_fail (P x y) (f x y);
    ⋀x y. (x, y) ∈ set (zip xs ys) ⟹ f x y ⦃λs. ∀p∈set (zip xs ys). P (fst p) (snd p) s⦄⟧
   ⟹ no_fail (λs. ∀p∈set (zip xs ys). P (fst p) (snd p) s) (zipWithM f xs ys)"
  unfolding zipWithM_x_mapM_x zipWithM_mapM by (rule no_fail_list_loops; clarsimp)+

section ‹Confidentiality›

lemma filterM_inv_ev:
  "⟦⋀x. x ∈ set xs ⟹ equiv_valid_inv I A P (f x); ⋀x. x ∈ set xs ⟹ f x ⦃P⦄⟧ ⟹ equiv_valid_inv I A P (filterM f xs)"
  by (induct xs) wpsimp+

lemma mapME_inv_ev:
  "⟦⋀x. x ∈ set xs ⟹ equiv_valid_inv I A P (f x); ⋀x. x ∈ set xs ⟹ ⦃P⦄ f x ⦃λ_. P⦄, -⟧
   ⟹ equiv_valid_inv I A P (mapME_x f xs)"
  "⟦⋀x. x ∈ set xs ⟹ equiv_valid_inv I A P (f x); ⋀x. x ∈ set xs ⟹ ⦃P⦄ f x ⦃λ_. P⦄, -⟧
   ⟹ equiv_valid_inv I A P (mapME f xs)"
  by (induct xs; wpsimp simp: iteration_steps)+

lemma foldM_inv_ev:
  "⟦⋀x a. x ∈ set xs ⟹ equiv_valid_inv I A (P a) (m x a); ⋀x a. x ∈ set xs ⟹ ⦃P a⦄ m x a ⦃P⦄⟧
   ⟹ equiv_valid_inv I A (P a) (foldM m xs a)"
  by (induct xs) (wpsimp simp: foldM_Nil foldM_Cons wp: foldM_wp[where I=P])+

lemma list_loops_ev[wpA_plain_loop]:
  "⟦⋀x. x ∈ set xs ⟹ equiv_valid_inv I A (P x) (f x); ⋀x. x ∈ set xs ⟹ f x ⦃λs. ∀y∈set xs. P y s⦄⟧
   ⟹ equiv_valid_inv I A (λs. ∀x∈set xs. P x s) (mapM_x f xs)"
  "⟦⋀x. x ∈ set xs ⟹ equiv_valid_inv I A (P x) (f x); ⋀x. x ∈ set xs ⟹ f x ⦃λs. ∀y∈set xs. P y s⦄⟧
   ⟹ equiv_valid_inv I A (λs. ∀x∈set xs. P x s) (mapM f xs)"
  "⟦⋀x. x ∈ set xs ⟹ equiv_valid_inv I A (P x) (g x);
    ⋀x. x ∈ set xs ⟹ ⦃λs. ∀y∈set xs. P y s⦄ g x ⦃λ_ s. ∀y∈set xs. P y s⦄, -⟧
   ⟹ equiv_valid_inv I A (λs. ∀x∈set xs. P x s) (mapME_x g xs)"
  "⟦⋀x. x ∈ set xs ⟹ equiv_valid_inv I A (P x) (g x);
    ⋀x. x ∈ set xs ⟹ ⦃λs. ∀y∈set xs. P y s⦄ g x ⦃λ_ s. ∀y∈set xs. P y s⦄, -⟧
   ⟹ equiv_valid_inv I A (λs. ∀x∈set xs. P x s) (mapME g xs)"
  "⟦⋀x. x ∈ set xs ⟹ equiv_valid_inv I A (P x) (t x); ⋀x. x ∈ set xs ⟹ t x ⦃λs. ∀y∈set xs. P y s⦄⟧
   ⟹ equiv_valid_inv I A (λs. ∀x∈set xs. P x s) (filterM t xs)"
  by (rule mapM_x_ev mapM_ev mapME_inv_ev filterM_inv_ev; blast intro: pre_ev)+

lemmas sequence_map_ev[wpA_plain_loop] = list_loops_ev(1-4)[folded sequence_map]

lemma foldM_ev[wpA_plain_loop]:
  "⟦⋀x a. x ∈ set xs ⟹ equiv_valid_inv I A (P x a) (m x a);
    ⋀x a. x ∈ set xs ⟹ ⦃λs. ∀y∈set xs. P y a s⦄ m x a ⦃λb s. ∀y∈set xs. P y b s⦄⟧
   ⟹ equiv_valid_inv I A (λs. ∀x∈set xs. P x a s) (foldM m xs a)"
  by (rule foldM_inv_ev[where P="λa s. ∀x∈set xs. P x a s"]; blast intro: pre_ev)

lemma zip_ev[wpA_plain_loop]:
  "⟦⋀x y. (x, y) ∈ set (zip xs ys) ⟹ equiv_valid_inv I A (P x y) (f x y);
    ⋀x y. (x, y) ∈ set (zip xs ys) ⟹ f x y ⦃λs. ∀p∈set (zip xs ys). P (fst p) (snd p) s⦄⟧
   ⟹ equiv_valid_inv I A (λs. ∀p∈set (zip xs ys). P (fst p) (snd p) s) (zipWithM_x f xs ys)"
  "⟦⋀x y. (x, y) ∈ set (zip xs ys) ⟹ equiv_valid_inv I A (P x y) (f x y);
    ⋀x y. (x, y) ∈ set (zip xs ys) ⟹ f x y ⦃λs. ∀p∈set (zip xs ys). P (fst p) (snd p) s⦄⟧
   ⟹ equiv_valid_inv I A (λs. ∀p∈set (zip xs ys). P (fst p) (snd p) s) (zipWithM f xs ys)"
  unfolding zipWithM_x_mapM_x zipWithM_mapM by (rule list_loops_ev; clarsimp)+

text ‹The condition of a while loop must ignore the state, so that the two runs keep in step.›

lemma whileLoopE_ev:
  assumes body: "⋀r. C r ⟹ equiv_valid_inv I A (P r) (B r)" and invariant: "⋀r. C r ⟹ ⦃P r⦄ B r ⦃P⦄, -"
  shows "equiv_valid_inv I A (P r) (whileLoopE (λr _. C r) B r)"
  unfolding whileLoopE_def
  by (rule whileLoop_ev[where P="outcome ⊤⊤ P" and r="Inr r", unfolded outcome_simps])
     (auto simp: lift_def body exception_triples(1)[OF invariant] split: sum.splits)

lemma whileLoop_inv_ev:
  "⟦⋀r. C r ⟹ equiv_valid_inv I A (P r) (B r); ⋀r. C r ⟹ ⦃P r⦄ B r ⦃P⦄⟧
   ⟹ equiv_valid_inv I A (P r) (whileLoop_inv (λr _. C r) B r J R)"
  unfolding whileLoop_inv_def by (rule whileLoop_ev)

lemma whileLoopE_inv_ev:
  "⟦⋀r. C r ⟹ equiv_valid_inv I A (P r) (B r); ⋀r. C r ⟹ ⦃P r⦄ B r ⦃P⦄, -⟧
   ⟹ equiv_valid_inv I A (P r) (whileLoopE_inv (λr _. C r) B r J R)"
  unfolding whileLoopE_inv_def by (rule whileLoopE_ev)

lemmas [wpA_plain_loop] = whileLoop_ev whileLoopE_ev whileLoop_inv_ev whileLoopE_inv_ev

end
