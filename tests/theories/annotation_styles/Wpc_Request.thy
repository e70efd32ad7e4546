(* Style: wpc on a request type with a primrec for its precondition, and one wp for each constructor. Reuse is validNF. *)
theory Wpc_Request imports Model begin

datatype request = Nop | Post nat nat | Listen nat

definition serve :: "request ⇒ unit drv" where
  "serve r ≡ case r of
     Nop ⇒ bump
   | Post b v ⇒ do bump; fill b v; sync b; pin b od
   | Listen i ⇒ do p ← mk_port; bump; ring p; ack p; wire i p od"

primrec valid_request :: "request ⇒ host ⇒ bool" where
  "valid_request Nop = ⊤"
| "valid_request (Post b v) = buf_at b"
| "valid_request (Listen i) = ⊤"

lemma first[annotate]: "⦃sane and valid_request r⦄ serve r ⦃λ_. sane⦄"
  unfolding serve_def
  apply (rule hoare_pre)
   apply wpc
     apply wp
    apply (wp bufW)
   apply (wp portW)
  subgoal for s by (cases r; clarsimp)
  done

lemma plain: "⦃sane and calm and valid_request r⦄ serve r ⦃λ_. calm⦄!"
  unfolding serve_def by (cases r; wpsimp wp: bufW portW)

lemma reuse: "⦃sane and calm and valid_request r⦄ serve r ⦃λ_. calm⦄!"
  by wpA

end
