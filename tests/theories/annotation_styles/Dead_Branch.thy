(* Style: a branch that the precondition excludes is closed by hoare_pre_cont. Reuse is a triple. *)
theory Dead_Branch imports Model begin

definition refresh :: "nat ⇒ unit drv" where
  "refresh b ≡ do
     ok ← has_buf b;
     if ok then do bump; fill b 7; pin b od else do rm_buf b; fill b 0; pin b od
   od"

lemma first[annotate]: "⦃sane and buf_at b⦄ refresh b ⦃λ_. sane⦄"
  unfolding refresh_def
  apply (rule hoare_pre)
   apply (rule bind_wp)
    apply (rule hoare_vcg_if_split)
     apply (wp bufW)
    apply (rule hoare_pre_cont)
   apply (rule has_buf_wp)
  apply clarsimp
  done

lemma plain: "⦃sane and calm and buf_at b⦄ refresh b ⦃λ_. calm⦄"
  unfolding refresh_def by (wpsimp wp: bufW has_buf_wp)

lemma reuse: "⦃sane and calm and buf_at b⦄ refresh b ⦃λ_. calm⦄"
  by wpA

end
