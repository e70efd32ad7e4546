(* Steps that a script needs in seL4 and not here are passed over; nothing false gets through with them. *)
theory Habits
  imports Model
begin

lemma "do tick m; tick n od ⦃ok⦄"
  apply simp (* warning: nothing to tidy *)
  apply wpfix (* warning: nothing to tidy *)
  apply wp
  apply simp (* warning: wp has left nothing for simp *)
  done

lemma "do tick m; tick n od ⦃ok⦄"
  including no_pre
  by (wpfix | wp)+

lemma "do tick m; tick n od ⦃ok⦄"
  by simp wp (* warning: nothing to tidy *)

lemma "do tick m; tick n od ⦃ok⦄"
  by simp (* error: simp fails *)

lemma "⦃⊤⦄ tick n ⦃λ_. ok⦄"
  apply wp
  apply wp (* warning: wp has left nothing for wp *)
  done (* error: not finished *)

lemma "ok s ⟹ ok s"
  apply assumption
  apply simp (* error: no goal is left *)
  oops

lemma "tick n ⦃ok⦄"
  including other (* error: no_pre *)
  oops

(* The second property is proved from the first. *)
definition owned_by :: "nat ⇒ state ⇒ bool" where "owned_by n s ≡ owner s = n"
definition two :: "nat kernel" where "two ≡ do tick 1; tick 2 od"

crunch tick for owner[wp]: "λs. P (owner s)" (rule: tick_def)
crunch two for owner[wp]: "λs. P (owner s)" and owned: "λs. owner s = n"
crunch two for flag: "λs. P (flag s)" (rule: missing) (* error: missing *)

end
