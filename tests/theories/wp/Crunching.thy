theory Crunching
  imports Model
begin

definition twice :: "'a kernel ⇒ 'a kernel" where "twice m ≡ do m; m od"
definition leaf :: "unit kernel" where "leaf ≡ modify (λs. s⦇flag := True⦈)"

fun spin :: "nat ⇒ nat ⇒ unit kernel" where
  "spin 0 k = return ()"
| "spin (Suc n) k = do twice leaf; if k = 0 then spin n 1 else spin n 0 od"

primrec walk :: "nat ⇒ command list ⇒ unit kernel" where
  "walk k [] = leaf"
| "walk k (c # cs) = do n ← tick k; mapM_x (spin n) [1, 2]; walk n cs od"

definition top :: "command list ⇒ nat kernel" where
  "top cs ≡ do walk 0 cs; whileLoop (λn _. n < 3) tick 0 od"

(* Through recursion, loops and a function that takes a program. *)
crunch top for owner: "λs. P (owner s)"

lemma "spin n k ⦃λs. owner s = 1⦄" by (rule spin_owner)
lemma "top cs ⦃λs. owner s = 1⦄" by wp (* error: not declared [wp]: top_owner *)

(* Again, for lemmas that exist: they get the new attribute, the callees' too. *)
crunch top for owner[wp]: "λs. P (owner s)"

lemma "do top cs; leaf od ⦃λs. owner s = 1⦄" by wp

crunch walk for (no_fail) no_fail[wp] and (empty_fail) empty_fail[wp]
lemma "no_fail ⊤ (walk k cs)" by (rule no_fail_walk)
lemma "empty_fail (walk k cs)" by (rule walk_empty_fail)

crunch old_form[wp]: spin "λs. P (count s)"
lemma "leaf ⦃λs. count s = 0⦄" by (rule leaf_old_form)

crunch top for flag: "λs. P (flag s)" (* error: cannot prove leaf_flag *)
crunch spin for fine: raised (simp: raised_def ignore: leaf) (* error: stopped at the statement *)
crunch top for owner: "λs. P (count s)" (* error: has one of that name *)
crunch ok for inv: P (* error: not a monadic function *)
crunch twice for inv: P (* error: cannot prove twice_inv *)
crunch missing for inv: P (* error: missing *)
crunch top for inv: "λn :: nat. n = 0" (* error *)

end
