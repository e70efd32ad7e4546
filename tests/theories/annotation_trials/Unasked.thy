(* Under auto_annotate, the usual scripts use annotations without saying so. *)
theory Unasked
  imports Pool
begin

declare [[auto_annotate]]

definition log_all :: "nat ⇒ nat list ⇒ unit action" where
  "log_all q xs ≡ do tick; mapM_x (λx. do record_it x; touch q od) xs; touch q od"

lemma log_all_live: "log_all q xs ⦃live q⦄" unfolding log_all_def by (wpsimp wp: live_rules mapM_x_wp')

lemma "⦃safe and live q⦄ log_all q xs ⦃λ_. safe⦄" unfolding log_all_def by wpsimp
lemma "⦃safe and live q⦄ log_all q xs ⦃λ_. safe⦄" unfolding log_all_def by (wpsimp wp: mapM_x_wp')
lemma "⦃safe and live q⦄ log_all q xs ⦃λ_. safe⦄" by (wpsimp simp: log_all_def)
lemma "⦃safe and live q⦄ log_all q xs ⦃λ_. safe⦄" unfolding log_all_def by wp simp (* warning: left nothing for simp *)
lemma "⦃safe and live q⦄ log_all q xs ⦃λ_. safe⦄" unfolding log_all_def by (rule hoare_pre, wp, simp)
lemma "log_all q xs ⦃safe⦄" unfolding log_all_def by wpsimp (* error *)

primrec walk :: "nat ⇒ nat list ⇒ unit action" where
  "walk q [] = return ()"
| "walk q (x # xs) = do tick; touch q; walk q xs od"

lemma walk_live: "walk q xs ⦃live q⦄" by (induct xs) (wpsimp wp: live_rules)+
lemma "⦃safe and live q⦄ walk q xs ⦃λ_. safe⦄" by (induct xs) wpsimp+

declare [[auto_annotate = false]]

lemma "⦃safe and live q⦄ log_all q xs ⦃λ_. safe⦄" unfolding log_all_def by wpsimp (* error *)

end
