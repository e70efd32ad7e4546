theory Side_Conditions imports Pool Annotations begin

section ‹A discharge rule sees the pure conjuncts of the precondition›

definition twin :: "nat ⇒ nat ⇒ bool" where "twin p q ≡ p = q"
definition mixed :: "nat ⇒ nat ⇒ unit action" where "mixed p q ≡ do tick; touch q od"
lemma mixed_live[annotate]: "mixed p q ⦃live p⦄" unfolding mixed_def by (wp live_rules)
lemma live_twin: "⟦live p s; twin p q⟧ ⟹ live q s" by (simp add: twin_def)

lemma "⦃safe and live p and K (twin p q)⦄ mixed p q ⦃λ_. safe⦄" by (wpA discharge: live_twin)
lemma "⦃safe and live p⦄ mixed p q ⦃λ_. safe⦄" by (wpA discharge: live_twin) (* error: is needed before the statement *)

section ‹What the body of a loop needs becomes part of its invariant›

definition retire :: "nat ⇒ unit action" where "retire p ≡ modify (λs. s⦇alive := alive s - {p}⦈)"
definition purge :: "nat list ⇒ unit action" where "purge ps ≡ mapM_x (λp. do tick; retire p od) ps"
lemma retire_rules[wp]: "retire p ⦃safe⦄" "⦃live q and K (q ≠ p)⦄ retire p ⦃λ_. live q⦄"
  by (wpsimp simp: retire_def pool_defs)+
lemma purge_safe[annotate]: "purge ps ⦃safe⦄" unfolding purge_def by (wpsimp wp: mapM_x_wp')

lemma "⦃safe and live q and K (q ∉ set ps)⦄ purge ps ⦃λ_. live q⦄" by (wpA wp: live_rules)
lemma "⦃safe and live q⦄ purge ps ⦃λ_. live q⦄" by (wpA wp: live_rules) (* error: not finished *)

section ‹A lemma about the loop goes before a guess›

definition refill :: "nat list ⇒ unit action" where "refill ns ≡ do tick; mapM_x (λ_. tick) ns od"
lemma refill_safe[annotate]: "refill ns ⦃safe⦄" unfolding refill_def by (wpsimp wp: mapM_x_wp')
lemma tick_clock: "⦃λs. P (clock s + 1)⦄ tick ⦃λ_ s. P (clock s)⦄" by (wpsimp simp: tick_def)
lemma ticks: "⦃λs. P (clock s + length ns)⦄ mapM_x (λ_. tick) ns ⦃λ_ s. P (clock s)⦄"
  by (induct ns) (wpsimp simp: mapM_x_Nil mapM_x_Cons tick_def | assumption)+

lemma "⦃safe and (λs. clock s = 0)⦄ refill ns ⦃λ_ s. clock s = Suc (length ns)⦄" by (wpA wp: ticks tick_clock)

section ‹A stuck proof can be taken up again›

lemma "⦃live p and live r⦄ mixed p q ⦃λ_. live r⦄"
  apply wpA
  apply (wpA wp: live_rules)+
  done

section ‹After a case split›

definition either :: "nat ⇒ nat option ⇒ unit action" where
  "either p v ≡ do tick; case v of None ⇒ touch p | Some n ⇒ do tick; touch p od od"
lemma either_live[annotate]: "either p v ⦃live p⦄" unfolding either_def by (wpsimp wp: live_rules)
lemma either_safe[annotate]: "⦃safe and live p⦄ either p v ⦃λ_. safe⦄" by (cases v; wpA)
lemma by_hand[annotate]: "⦃safe and live p⦄ either p v ⦃λ_. safe⦄"
  by (rule use_annotation[OF adheres_pre[OF annotator_adheres[OF either_live_ann_annotator]]], simp, wpA)
print_annotations either

end
