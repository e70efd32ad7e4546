(* Style: alternative_valid and condition_wp by hand, with prefer and defer between the goals. Reuse is a triple. *)
theory Alt_Condition imports Model begin

definition evict :: "nat ⇒ nat ⇒ unit srv" where
  "evict n l ≡ do journal; condition (held l) (commit l) (do lock l; commit l od);
     (do store n 0; journal od ⊓ do m ← creat; store m 1; link 1 m od); commit l; link 0 n od"

lemma first[annotate]: "⦃valid_dir and node_at n⦄ evict n l ⦃λ_. valid_dir and held l⦄"
  unfolding evict_def
  apply (rule bind_wp_skip)
   prefer 2
   apply (wpsimp wp: fs_wps)
  apply (rule bind_wp[where Q'="λ_. valid_dir and node_at n and held l"])
   apply (rule bind_wp_skip)
    defer
    apply (rule alternative_valid; wpsimp wp: fs_wps)
   apply (rule hoare_pre, rule condition_wp)
     apply (wpsimp wp: fs_wps)+
  done

lemma plain: "⦃intact and valid_dir and node_at n⦄ evict n l ⦃λ_. intact⦄"
  unfolding evict_def by (wpsimp wp: fs_wps)

lemma reuse: "⦃intact and valid_dir and node_at n⦄ evict n l ⦃λ_. intact⦄"
  by wpA

end
