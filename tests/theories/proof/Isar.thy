(* Structured proofs, with what must be rejected beside what must be accepted. *)
theory Isar
  imports Main
begin

section ‹Blocks›

lemma "A ⟶ B ⟶ A ∧ B"
proof (intro impI)
  assume *: "A" and **: "B"
  from * ** show "A ∧ B" ..
qed

lemma "⋀x. P x ⟹ ∃y. P y"
proof -
  { fix z assume "P z" hence "∃y. P y" .. } note rule = this
  thm rule (* output: P ?z ⟹ ∃y. P y *)
  show "∃y. P y" if "P x" for x using that by (rule rule)
qed

lemma "A ∧ B ⟹ B"
proof -
  assume "A"
  show "B" sorry (* error: fits no pending goal *)
qed

lemma "∀x. P x ⟶ P x"
proof
  show "P a ⟶ P a" .. (* error: fits no pending goal *)
qed

lemma "A ∧ A" if "A"
proof
  show "A" by fact
qed (* error: 1 goal is left *)

lemma "A ⟹ A ∨ B"
proof -
  presume "¬ ¬ A"
  then show "A ∨ B" by blast
next
  show "A ⟹ ¬ ¬ A" by blast
qed

lemma "A ⟶ A"
proof
  assume a: "A"
next
  show "A" by (rule a) (* error: unknown fact *)
qed

lemma "True"
proof -
  {
qed (* error: close it with } *)

lemma "True"
proof -
  } (* error: no { *)
qed

lemma "True"
  have "True" .. (* error: the goal awaits its proof *)
  oops

lemma "True"
proof -
  then show ?thesis .. (* error: no fact just before *)
qed

lemma "(∀x. P x) ⟶ P a"
proof
  assume "∀x. P x"
  have general: "P x" for x using ‹∀x. P x› ..
  show "P a" by (rule ‹P a›)
  thm ‹∀x. _ x›
  thm ‹Q› (* error: no fact of this proof states *)
qed

lemma "(⋀x. P x ⟹ Q x) ⟹ P a ⟹ Q a"
proof -
  assume step: "Q x" if "P x" for x
  assume [simp]: "P a"
  show "Q a" by (simp add: step)
qed

section ‹Obtaining and defining›

lemma
  assumes "∃x y. R x y"
  shows "∃y x. R x y"
proof -
  from assms obtain x y where "R x y" by blast
  then show ?thesis by blast
qed

lemma
  assumes "∃x. P x"
  shows "∀x. P x"
proof
  from assms obtain x where "P x" ..
  then show "P x" . (* error: cannot leave its block *)
qed

lemma "∃n :: nat. n = n"
proof -
  obtain n :: nat where "n = 0"
  proof
    show "(0 :: nat) = 0" ..
  qed
  show ?thesis by blast
qed

lemma "A ∨ (∃x. P x) ⟹ (∃x. P x) ∨ A"
proof -
  assume "A ∨ (∃x. P x)"
  then consider "A" | (some) x where "P x" by blast
  then show ?thesis
  proof cases
    case 1
    then show ?thesis ..
  next
    case (some z)
    then show ?thesis by blast
  qed
qed

lemma "∃g. ∀x. g x = f (f x)"
proof -
  define g where "g x = f (f x)" for x
  define h where "h = g"
  have "∀x. h x = f (f x)" by (simp add: g_def h_def)
  then show ?thesis by (rule exI[of _ h])
qed

lemma "False"
proof -
  define b where "b = (¬ b)" (* error: its own definition *)
  oops

lemma "False"
proof -
  define b where "b = True" and "b = False" (* error: each once *)
  oops

section ‹Abbreviations›

lemma "f (Suc n) = f (Suc n)" (is "?P n")
proof -
  have "?P m" for m ..
  then show ?thesis .
qed

lemma "A - B ⊆ A" (is "?X - _ ⊆ _")
proof -
  let "(?a, ?b)" = "(A, B)" and ?Y = "B"
  show "?X - ?b ⊆ ?a" by blast
qed

lemma "A ∧ B" (is "_ ∨ _") (* error: does not match *)
  oops

section ‹Calculations›

definition before :: "nat ⇒ nat ⇒ bool" (infix "≺" 50) where
  "m ≺ n ⟷ True"

lemma [trans]: "a ≺ b ⟹ b ≺ c ⟹ a ≺ c"
  by (simp add: before_def)

lemma
  assumes "a = b" "b ≺ c" "c = f d" "d = e" "f e ≺ g"
  shows "a ≺ g"
proof -
  note assms(1)
  also have "… ≺ c" by fact
  also have "… = f d" by fact
  also have "d = e" by fact
  also have "f e ≺ g" by fact
  finally show ?thesis .
qed

lemma "a ≺ b ⟹ c ≺ d ⟹ a ≺ d"
proof -
  assume "a ≺ b"
  also assume "c ≺ d"
  finally show ?thesis . (* error: no rule of transitivity *)
qed

lemma "True"
proof -
  have "True" ..
  finally show ?thesis . (* error: no calculation *)
qed

lemma "A ⟹ B ⟹ A ∧ B"
proof -
  assume "A"
  moreover assume "B"
  moreover have "True"
  proof -
    have "True" ..
    moreover have "True" ..
    ultimately show ?thesis by simp
  qed
  ultimately show ?thesis by simp
qed

section ‹Subgoals›

lemma "⋀x y. ⟦P x; Q y⟧ ⟹ Q y ∧ (∃z. P z)"
  apply (rule conjI)
  subgoal premises given for _ b by (rule given(2))
  apply (rule exI)
  subgoal for a by assumption
  done

lemma "⋀x. P x ⟹ P x ∧ P x"
  apply (rule conjI)
  subgoal same for … y by assumption
  by (rule same)

lemma "⋀x. P x ⟹ P x"
  subgoal for a b (* error: only 1 parameter *)
  oops

lemma "(∀x. P x ⟶ P x) ∧ True"
proof (intro conjI allI impI, goal_cases all)
  case (all x)
  then show ?case .
next
  case 2
  show ?case ..
qed

end
