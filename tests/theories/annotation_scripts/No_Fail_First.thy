(* Style: the first lemma is a no_fail, proved with no_fail_pre and no_fail_bind by hand. Reuse is equiv_valid of a caller. *)
theory No_Fail_First imports Model begin

definition checksum :: "nat ⇒ nat srv" where
  "checksum a ≡ do b ← creat; journal; x ← load a; stat a; store b x; y ← load b; stat b; return (x + y) od"
definition verify :: "nat ⇒ nat ⇒ (fault + unit) srv" where
  "verify a c ≡ doE r ← liftE (checksum a); unlessE (r = c) (throwError NoEntry) odE"

lemma first[annotate]: "no_fail (node_at a) (checksum a)"
  unfolding checksum_def
  apply (rule no_fail_pre)
   apply (rule no_fail_bind)
     apply (wp node_wps)+
  apply simp
  done

lemma plain: "noleak (node_at a) (verify a c)"
  unfolding verify_def checksum_def by (wpsimp wp: fs_wps)

lemma reuse: "noleak (node_at a) (verify a c)"
  by wpA

end
