(* Style: select, assert_opt and gets stepped over with _sp rules and erule. Reuse is a triple of a caller. *)
theory Select_Opt imports Model begin

definition scrub :: "nat set ⇒ unit srv" where
  "scrub ks ≡ do k ← select ks; e ← gets (λs. dir s k); n ← assert_opt e; journal; v ← select {0, 1};
     store n v; link (k + 1) n od"
definition scrub_twice :: "nat set ⇒ unit srv" where "scrub_twice ks ≡ do scrub ks; scrub (- ks) od"

lemma first[annotate]: "scrub ks ⦃valid_dir⦄"
  unfolding scrub_def
  apply (rule bind_wp[OF _ select_inv])
  apply (rule bind_wp[OF _ gets_sp])
  apply (rule bind_wp[OF _ assert_opt_sp])
  apply (wp fs_wps)
  apply clarsimp
  apply (erule (1) valid_dirD)
  done

lemma plain: "scrub_twice ks ⦃valid_dir and intact⦄"
  proof -
  have "scrub js ⦃valid_dir and intact⦄" for js
    unfolding scrub_def by (wpsimp wp: fs_wps simp: valid_dirD)
  then show ?thesis unfolding scrub_twice_def by (blast intro: bind_wp_skip)
qed

lemma reuse: "scrub_twice ks ⦃valid_dir and intact⦄"
  by (wpA wp: first)

end
