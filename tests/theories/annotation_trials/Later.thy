(* Annotations that were stored in two unrelated imports, which may come from the cache. *)
theory Later
  imports Nesting Recursion
begin

lemma "⦃safe and live q⦄ nest q xs v ⦃λ_. safe⦄" by wpA (* output: nest_live_ann *)
lemma "⦃safe and live p⦄ run p c acc ⦃λ_. safe⦄" by wpA (* output: used run_live_ann *)
print_annotations pairs (* output: pairs_live_ann, from pairs_live *)
asserted run_checked from run_live_ann

end
