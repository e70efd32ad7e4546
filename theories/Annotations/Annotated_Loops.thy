theory Annotated_Loops
  imports Annotated_Exceptions
begin

text ‹The rules that collect and use need an invariant. wpA takes it from a wp rule that fits the loop, or else
  tries the postcondition. It knows them from this collection; the first premise of each is about the body.›
named_theorems wpA_loop

section ‹Iteration over lists›

primrec mapM_xA :: "('a ⇒ ('s, 'b) annotated) ⇒ 'a list ⇒ ('s, unit) annotated" where
  "mapM_xA F [] = ⦃⊤⦄ return ()"
| "mapM_xA F (x # xs) = doA F x; mapM_xA F xs odA"

primrec mapMA :: "('a ⇒ ('s, 'b) annotated) ⇒ 'a list ⇒ ('s, 'b list) annotated" where
  "mapMA F [] = ⦃⊤⦄ return []"
| "mapMA F (x # xs) = doA y ← F x; ys ← mapMA F xs; ⦃⊤⦄ return (y # ys) odA"

lemma mapM_xA_cong[fundef_cong]: "⟦xs = ys; ⋀x. x ∈ set ys ⟹ F x = G x⟧ ⟹ mapM_xA F xs = mapM_xA G ys"
  by (induct ys arbitrary: xs) simp_all

lemma mapMA_cong[fundef_cong]: "⟦xs = ys; ⋀x. x ∈ set ys ⟹ F x = G x⟧ ⟹ mapMA F xs = mapMA G ys"
  by (induct ys arbitrary: xs) simp_all

lemma mapM_xA_invariant: "(⋀x. x ∈ set xs ⟹ ∥I∥ F x ∥λ_. I∥ ⟨G x⟩) ⟹ ∥I∥ mapM_xA F xs ∥λ_. I∥ ⟨mapM_xA G xs⟩"
  by (induct xs) (auto intro!: bindA_use[where B="λ_. I"] silent_use)

lemma mapMA_invariant: "(⋀x. x ∈ set xs ⟹ ∥I∥ F x ∥λ_. I∥ ⟨G x⟩) ⟹ ∥I∥ mapMA F xs ∥λ_. I∥ ⟨mapMA G xs⟩"
  by (induct xs) (auto intro!: bindA_use[where B="λ_. I"] silent_use)

lemma mapM_xA_use[wpA_loop]:
  "⟦⋀x. x ∈ set xs ⟹ ∥I∥ F x ∥λ_. I∥ ⟨G x⟩; ⋀s. I s ⟹ Q () s⟧ ⟹ ∥I∥ mapM_xA (λx. F x) xs ∥Q∥ ⟨mapM_xA G xs⟩"
  by (rule strong_annotator_post[OF mapM_xA_invariant]) simp_all

lemma mapMA_use[wpA_loop]:
  "⟦⋀x. x ∈ set xs ⟹ ∥I∥ F x ∥λ_. I∥ ⟨G x⟩; ⋀rv s. I s ⟹ Q rv s⟧ ⟹ ∥I∥ mapMA (λx. F x) xs ∥Q∥ ⟨mapMA G xs⟩"
  by (rule strong_annotator_post[OF mapMA_invariant]) simp_all

lemma silent_iteration: "⦃⊤⦄ mapM_x f xs = mapM_xA (λx. ⦃⊤⦄ f x) xs" "⦃⊤⦄ mapM f xs = mapMA (λx. ⦃⊤⦄ f x) xs"
  by (induct xs; simp add: iteration_steps bindA_silent)+

lemma mapM_x_collect[wpA_loop]:
  "⟦⋀x. x ∈ set xs ⟹ ⦃I⦄ f x ⦃λ_. I⦄ ⟨F x⟩; ⋀s. I s ⟹ Q () s⟧ ⟹ ⦃I⦄ mapM_x (λx. f x) xs ⦃Q⦄ ⟨mapM_xA F xs⟩"
  unfolding annotator_strong silent_iteration by (rule mapM_xA_use)

lemma mapM_collect[wpA_loop]:
  "⟦⋀x. x ∈ set xs ⟹ ⦃I⦄ f x ⦃λ_. I⦄ ⟨F x⟩; ⋀rv s. I s ⟹ Q rv s⟧ ⟹ ⦃I⦄ mapM (λx. f x) xs ⦃Q⦄ ⟨mapMA F xs⟩"
  unfolding annotator_strong silent_iteration by (rule mapMA_use)

lemma iteration_drops[wp_split]:
  "(⋀x. drops (F x) (f x)) ⟹ drops (mapM_xA (λx. F x) xs) (mapM_x f xs)"
  "(⋀x. drops (F x) (f x)) ⟹ drops (mapMA (λx. F x) xs) (mapM f xs)"
  by (induct xs; simp add: drops_def iteration_steps)+

lemma iteration_merges[wp_split]:
  "(⋀x. merges (F x) (G x) (H x)) ⟹ merges (mapM_xA (λx. F x) xs) (mapM_xA G xs) (mapM_xA H xs)"
  "(⋀x. merges (F x) (G x) (H x)) ⟹ merges (mapMA (λx. F x) xs) (mapMA G xs) (mapMA H xs)"
  by (induct xs; simp add: silent_merges bindA_merges)+

lemma iteration_asserts[wp_split]:
  "(⋀x. x ∈ set xs ⟹ asserts (F x) (f x)) ⟹ asserts (mapM_xA (λx. F x) xs) (mapM_x f xs)"
  "(⋀x. x ∈ set xs ⟹ asserts (F x) (f x)) ⟹ asserts (mapMA (λx. F x) xs) (mapM f xs)"
  by (induct xs; simp add: iteration_steps silent_asserts bindA_asserts)+

section ‹While loops›

text ‹An assertion of the loop is false if one of the body is, in some round.›
definition whileLoopA :: "('r ⇒ 's ⇒ bool) ⇒ ('r ⇒ ('s, 'r) annotated) ⇒ 'r ⇒ ('s, 'r) annotated" where
  "whileLoopA C B r ≡ λs. (whileLoop C (λr. dropA (B r)) r s,
                            ∃r' s'. loop_reaches C (λr. dropA (B r)) r s r' s' ∧ C r' s' ∧ afails (B r' s'))"

lemma dropA_whileLoopA[simp]: "dropA (whileLoopA C B r) = whileLoop C (λr. dropA (B r)) r"
  by (simp add: whileLoopA_def dropA_def)

lemma afails_whileLoopA:
  "afails (whileLoopA C B r s) ⟷ (∃r' s'. loop_reaches C (λr. dropA (B r)) r s r' s' ∧ C r' s' ∧ afails (B r' s'))"
  by (simp add: whileLoopA_def afails_def)

lemma whileLoopA_round:
  "⟦¬ afails (whileLoopA C B r s); C r s⟧
   ⟹ ¬ afails (B r s) ∧ (∀q t. (q, t) ∈ fst (dropA (B r) s) ⟶ ¬ afails (whileLoopA C B q t))"
  unfolding afails_whileLoopA by (blast intro: loop_reaches.intros)

text ‹Two bodies do the same wherever the invariant J holds. Then so do their loops.›
definition bodies_agree ::
    "('r ⇒ 's ⇒ bool) ⇒ ('r ⇒ 's ⇒ bool) ⇒ ('r ⇒ ('s, 'r) nondet_monad) ⇒ ('r ⇒ ('s, 'r) nondet_monad) ⇒ bool" where
  "bodies_agree J C B B' ≡ ∀r s. J r s ⟶ C r s ⟶ B' r s = B r s ∧ (∀q t. (q, t) ∈ fst (B r s) ⟶ J q t)"

lemma bodies_agree_sym: "bodies_agree J C B B' ⟹ bodies_agree J C B' B"
  by (simp add: bodies_agree_def)

lemma reaches_agree:
  "⟦loop_reaches C B r s r' s'; bodies_agree J C B B'; J r s⟧ ⟹ loop_reaches C B' r s r' s' ∧ J r' s'"
  unfolding bodies_agree_def by (induct rule: loop_reaches.induct) (auto intro: loop_reaches.intros)

lemma succeeds_agree: "⟦loop_succeeds C B r s; bodies_agree J C B B'; J r s⟧ ⟹ loop_succeeds C B' r s"
  unfolding bodies_agree_def by (induct rule: loop_succeeds.induct, rule loop_succeeds.intros) auto

lemma whileLoop_agree: "⟦bodies_agree J C B B'; J r s⟧ ⟹ whileLoop C B' r s = whileLoop C B r s"
  apply (frule bodies_agree_sym)
  apply (rule monad_state_eqI[where f="whileLoop C B' r" and g="whileLoop C B r"])
   apply (unfold in_whileLoop snd_whileLoop)
   apply (blast dest: reaches_agree)
  apply (blast dest: succeeds_agree)
  done

lemma whileLoopA_use[wpA_loop]:
  assumes round: "⋀r. ∥λs. I r s ∧ C r s∥ B r ∥I∥ ⟨B' r⟩" and exit: "⋀r s. ⟦I r s; ¬ C r s⟧ ⟹ Q r s"
  shows "∥I r∥ whileLoopA C (λr. B r) r ∥Q∥ ⟨whileLoopA C B' r⟩"
proof -
  let ?J = "λr s. I r s ∧ ¬ afails (whileLoopA C B r s)"
  have agree: "bodies_agree ?J C (λr. dropA (B r)) (λr. dropA (B' r))"
    using round unfolding bodies_agree_def strong_annotator_iff by (blast dest: whileLoopA_round)
  have holds: "¬ afails (B' r s)" if "?J r s" and "C r s" for r s
    using that round unfolding strong_annotator_iff by (blast dest: whileLoopA_round)
  show ?thesis
    unfolding strong_annotator_iff dropA_whileLoopA in_whileLoop afails_whileLoopA[of C B']
    using whileLoop_agree[OF agree] reaches_agree[OF _ agree] reaches_agree[OF _ bodies_agree_sym[OF agree]] holds exit
    by blast
qed

lemma whileLoopA_silent: "⦃⊤⦄ whileLoop C B r = whileLoopA C (λr. ⦃⊤⦄ B r) r"
  by (rule annotated_eqI) (simp_all add: afails_whileLoopA)

lemma whileLoop_collect[wpA_loop]:
  "⟦⋀r. ⦃λs. I r s ∧ C r s⦄ B r ⦃I⦄ ⟨B' r⟩; ⋀r s. ⟦I r s; ¬ C r s⟧ ⟹ Q r s⟧
   ⟹ ⦃I r⦄ whileLoop C (λr. B r) r ⦃Q⦄ ⟨whileLoopA C B' r⟩"
  unfolding annotator_strong whileLoopA_silent by (rule whileLoopA_use)

lemma whileLoop_inv_collect[wp_split]:
  "⟦⋀r. ⦃λs. I r s ∧ C r s⦄ B r ⦃I⦄ ⟨B' r⟩; ⋀r s. ⟦I r s; ¬ C r s⟧ ⟹ Q r s⟧
   ⟹ ⦃I r⦄ whileLoop_inv C (λr. B r) r I R ⦃Q⦄ ⟨whileLoopA C B' r⟩"
  unfolding whileLoop_inv_def by (rule whileLoop_collect)

lemma whileLoopA_drops[wp_split]: "(⋀r. drops (B r) (b r)) ⟹ drops (whileLoopA C (λr. B r) r) (whileLoop C b r)"
  by (simp add: drops_def)

lemma whileLoopA_merges[wp_split]:
  "(⋀r. merges (F r) (G r) (H r)) ⟹ merges (whileLoopA C (λr. F r) r) (whileLoopA C G r) (whileLoopA C H r)"
  by (simp add: merges_iff afails_whileLoopA) blast

lemma whileLoopA_asserts[wp_split]:
  "(⋀r. asserts (B r) (b r)) ⟹ asserts (whileLoopA C (λr. B r) r) (whileLoop C b r)"
  unfolding asserts_def dropA_whileLoopA
  by (intro allI impI whileLoop_agree[where J="λr s. ¬ afails (whileLoopA C B r s)"])
     (unfold bodies_agree_def, blast dest: whileLoopA_round)

end
