theory Judgements imports Pool Annotations begin

annotation fresh_ann from fresh_live
annotation visit_ann from visit_live

lemma "no_fail ⊤ fresh" by wpA
lemma "⦃safe⦄ fresh ⦃λ_. safe⦄!" by wpA
lemma "no_fail (live p) (visit p)" by wpA
lemma "no_fail ⊤ (visit p)" by wpA (* error: not finished *)

section ‹A judgement of the user›

text ‹Its first predicate is not its precondition, as its type would suggest.›
definition keeps :: "(pool ⇒ bool) ⇒ (pool ⇒ bool) ⇒ 'a action ⇒ bool" where
  "keeps I P f ≡ ∀s r t. P s ⟶ I s ⟶ (r, t) ∈ fst (f s) ⟶ I t"

wp_judgement "keeps I P f" program: f pre: P
wp_judgement "keeps I P f" program: P (* error: cannot be the program *)
wp_judgement "keeps I P f" program: f post: I (* error: cannot be a postcondition *)

lemma keeps_pre[wp_pre]: "⟦keeps I Q f; ⋀s. P s ⟹ Q s⟧ ⟹ keeps I P f"
  unfolding keeps_def by blast

lemma keeps_bind[wp_split]: "⟦⋀x. keeps I (R x) (g x); ⦃Q⦄ f ⦃R⦄; keeps I P f⟧ ⟹ keeps I (P and Q) (f >>= g)"
  unfolding keeps_def valid_iff in_bind pred_conj_def by (clarify, metis)

lemma keeps_safe[wp]:
  "keeps safe ⊤ grab" "keeps safe ⊤ tick" "keeps safe ⊤ (claim p)" "keeps safe (live p) (touch p)" "keeps I ⊤ (return x)"
  by (auto simp: keeps_def pool_defs in_monad)

lemma "keeps safe ⊤ fresh" unfolding fresh_def by (wpsimp wp: live_rules)
lemma "keeps safe ⊤ fresh" by wpA (* error: for want of a wpA_judgement fact about keeps *)

lemma keeps_runs[wpA_judgement]: "looks_at_runs (keeps I)"
  by (rule looks_at_runsI) (auto simp: keeps_def)

lemma "keeps safe ⊤ fresh" by wpA (* output: used fresh_ann *)
lemma "keeps safe ⊤ (visit p)" by wpA (* error: not finished *)

section ‹From a proof of no_fail›

definition twice_claimed :: "unit action" where "twice_claimed ≡ do p ← grab; tick; touch p; claim p od"
lemma claimed[annotate]: "no_fail ⊤ twice_claimed" unfolding twice_claimed_def by (wpsimp wp: live_rules)
lemma "twice_claimed ⦃safe⦄" by wpA (* output: used claimed_ann *)

end
