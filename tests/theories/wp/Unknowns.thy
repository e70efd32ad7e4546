(* An unknown precondition can always mention what it needs, and is never chosen to be False. *)
theory Unknowns
  imports Model
begin

lemma "⦃ok⦄ do (a, b) ← pair; tick a; tick b od ⦃λ_. ok⦄" by wp
lemma "⦃ok⦄ do (a, b) ← gets (λs. (count s, owner s)); guarded b od ⦃λ_. ok⦄" by (wpsimp simp: ok_def)
lemma "⦃ok⦄ do (a, b) ← gets (λs. (count s, owner s)); guarded a od ⦃λ_. ok⦄" by (wpsimp simp: ok_def) (* error *)
lemma "⦃ok⦄ do ((a, b), c) ← return ((1, n), 2); let d = a + c; guarded d od ⦃λ_. ok⦄" by wpsimp

(* After simp has split a pair. *)
lemma "⦃ok⦄ do p ← gets (λs. (count s, owner s)); guarded (snd p) od ⦃λ_. ok⦄"
  apply (rule hoare_pre, rule bind_wp)
    apply (simp only: split_paired_all snd_conv)
    apply wp+
  apply (simp add: ok_def)
  done

lemma "⦃ok⦄ do (a, b) ← gets (λs. (count s, owner s)); guarded b od ⦃λ_. ok⦄"
  apply (rule hoare_pre, rule bind_wp)
    apply clarsimp
    apply wp+
  apply (simp add: ok_def)
  done

(* After a case distinction has left one unknown in two goals. *)
lemma "⦃ok and K (v ≠ Some 0)⦄ case v of None ⇒ return () | Some n ⇒ guarded n ⦃λ_. ok⦄"
  apply (rule hoare_pre)
   apply (cases v; simp)
    apply wp+
  apply auto
  done

lemma "⦃ok and K (v ≠ Some 0)⦄ case v of None ⇒ return () | Some n ⇒ guarded n ⦃λ_. ok⦄"
  apply (rule hoare_pre)
   apply (simp split: option.split, intro conjI allI impI)
    apply wp+
  apply auto
  done

(* The precondition that comes out is never False. *)
schematic_goal by_simp: "?P s ⟹ raised s" by simp (* error *)
schematic_goal by_clarsimp: "?P s ⟹ raised s ∧ ok s" apply clarsimp done (* error *)
schematic_goal by_wp: "⋀s. ?P s ⟹ raised s" by wp
lemma "raised s ⟹ raised s" by (fact by_wp)

schematic_goal "?x = Suc ?x" by (rule refl) (* error *)
schematic_goal "⦃?P⦄ tick n ⦃λ_ s. ?P s ∧ raised s⦄" by (rule tick_raised) (* error *)

(* No obligation vanishes. *)
lemma "⦃⊤⦄ tick n ⦃λ_. ok⦄" apply wp done (* error: not finished *)

lemma side_condition: "0 < n ⟹ guarded n ⦃ok⦄" by wpsimp
lemma "guarded n ⦃ok⦄" apply (wp side_condition) done (* error: 0 < n *)

(* An unknown that wp leaves among the assumptions is pointed out. *)
schematic_goal "⦃λs. ?P s ∧ ok s⦄ tick n ⦃λ_. raised⦄" apply wp oops (* warning: still unknown *)

end
