(* Style: if_to_top_of_bind and whenE_bindE_throwError_to_if copy the tail into the branches, then conjI and impI. Reuse is no_fail. *)
theory If_To_Top imports Model begin

definition truncate_file :: "nat ⇒ nat ⇒ bool ⇒ (fault + nat) srv" where
  "truncate_file k len new ≡ doE whenE (len > 99) (throwError (Quota len));
     n ← (if new then liftE creat else resolve k); liftE journal; charge len; liftE (stat n); liftE (store n len);
     returnOk n odE"

lemma first[annotate]: "⦃valid_dir⦄ truncate_file k len new ⦃node_at⦄, -"
  unfolding truncate_file_def
  apply (simp only: whenE_bindE_throwError_to_if if_to_top_of_bindE)
  apply (simp split: if_split)
  apply (intro conjI impI; wpsimp wp: fs_wps)
  done

lemma plain: "no_fail valid_dir (truncate_file k len new)"
  unfolding truncate_file_def by (wpsimp wp: fs_wps)

lemma reuse: "no_fail valid_dir (truncate_file k len new)"
  by wpA

end
