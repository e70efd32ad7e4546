(* Case analysis and induction: the choice of the rule, the shape of the goals, and named cases. *)
theory Induction
  imports Main
begin

datatype 'a seq = Stop | More 'a "'a seq"

primrec glue :: "'a seq ⇒ 'a seq ⇒ 'a seq" where
  "glue Stop t = t"
| "glue (More x s) t = More x (glue s t)"

primrec count :: "'a seq ⇒ nat" where
  "count Stop = 0"
| "count (More x s) = Suc (count s)"

print_theorems (* output: count.simps(2): count (More ?x ?s) = Suc (count ?s) *)

section ‹Types›

lemma "A s ⟹ B (s :: nat seq) t"
  apply (induction s arbitrary: t)
  print_cases (* output: s t. ⟦⋀t. A s ⟹ B s t; A (More *)
  oops

lemma "glue s t = s ⟹ t = Stop"
proof (induction s arbitrary: t)
  case Stop
  then show ?case by (cases t) auto
next
  case (More x rest u)
  have "glue rest u = rest" using More.prems by simp
  then show "u = Stop" by (rule More.IH)
qed

lemma "glue s Stop = s"
proof (induct s)
  case hyp: (More _ s)
  show ?case using hyp.hyps by simp
qed simp

lemma "glue s Stop = s"
proof (induction s)
  case Cons (* error: the cases here are More, Stop *)
qed

lemma "glue s Stop = s"
proof (induction s)
  case (More a b c) (* error: has only 2 variables *)
qed

lemma "⋀s t. count (glue s t) = count s + count t"
  by (induct_tac s) simp_all

lemma "⋀t. count (glue s t) = count s + count t"
  by (induct s) (case_tac t, simp_all)

lemma "count s = 0 ⟹ s = Stop"
  by (induct z) (* error: has no variable z *)

lemma "P (f :: nat ⇒ nat)"
  by (induct f) (* error: no rule for induction on f *)

lemma "P (n :: nat)"
  by (induct n rule: seq.induct) (* error: does not fit *)

lemma "P (n :: nat) (m :: nat)"
  by (induct n arbitrary: "Suc m") (* error: only a variable *)

lemma
  assumes "count s = 0"
  shows "s = Stop"
proof (induction s)
  case More
  show ?case using assms by simp (* error *)
qed

lemma "count s ≤ count (glue s t)"
proof (induction "count s" arbitrary: s)
  case (Suc n)
  then obtain x r where "s = More x r" and "n = count r" by (cases s) auto
  with Suc.IH show ?case by simp
qed simp

lemma "count (glue s Stop) = count s"
proof (induction "count s" arbitrary: s rule: less_induct)
  case less
  thm less (* output: < count s ⟹ count (glue ?s Stop) *)
  then show ?case by (cases s) auto
qed

lemma "(n :: nat) < Suc n + k"
proof (induct n arbitrary: k rule: nat_less_induct)
  case (1 n)
  thm "1.hyps" (* output: ∀m<n. ∀k. m < Suc m + k *)
  show ?case by simp
qed

section ‹Several statements›

lemma together: "glue s Stop = s" "t = Stop ⟹ count (glue s t) = count s"
proof (induction s)
  case Stop
  { case 1 show ?case by simp
  next
    case 2 then show ?case by simp }
next
  case (More x s)
  { case 1 show ?case using More.IH(1) by simp
  next
    case 2 then show ?case using More.IH(2) by simp }
qed

thm together(2) (* output: ?t = Stop ⟹ count (glue ?s ?t) = count ?s *)

datatype tree = Node forest and forest = None_left | Next tree forest

primrec copy_tree :: "tree ⇒ tree" and copy_forest :: "forest ⇒ forest" where
  "copy_tree (Node f) = Node (copy_forest f)"
| "copy_forest None_left = None_left"
| "copy_forest (Next t f) = Next (copy_tree t) (copy_forest f)"

lemma "copy_tree t = t" and "copy_forest f = f"
  by (induction t and f) simp_all

lemma "copy_tree t = t ∧ copy_forest f = f"
  by (induct_tac t and f) simp_all

section ‹Predicates›

inductive ev :: "nat ⇒ bool" and od :: "nat ⇒ bool" where
  zero: "ev 0"
| up: "ev n ⟹ od (Suc n)"
| down: "od n ⟹ ev (Suc n)"

lemma "ev n ⟹ even n" and "od m ⟹ odd m"
  by (induction rule: ev_od.inducts) simp_all

inductive prefix :: "'a seq ⇒ 'a seq ⇒ bool" where
  stop: "prefix Stop t"
| more: "prefix s t ⟹ prefix (More x s) (More x t)"

lemma
  assumes "prefix s t"
  shows "count s ≤ count t"
  using assms by induction simp_all

lemma "A ⟹ prefix s t ⟹ count s ≤ count t"
  by (induct pred: prefix) simp_all

lemma "prefix (More x s) Stop ⟹ False"
  by (cases rule: prefix.cases)

lemma
  assumes "prefix (More x s) t"
  shows "∃u. t = More x u ∧ prefix s u"
  using assms
proof cases
  case (more u)
  then show ?thesis by blast
qed

lemma "prefix s Stop ⟹ s = Stop"
proof (induction s "Stop :: 'a seq" rule: prefix.induct)
  case stop
  show ?case ..
qed

lemma "prefix (More x s) t ⟹ t ≠ Stop"
  by (induction "More x s" t arbitrary: x s rule: prefix.induct) simp

lemma "count s = count t"
  by (induction rule: prefix.induct) (* error: any assumption of the goal *)

lemma "count s = count t"
  by induction (* error: nothing here has a rule *)

section ‹Rules of one's own›

lemma two_step [case_names none one more]:
  assumes "P 0" "P (Suc 0)" "⋀n. P n ⟹ P (Suc (Suc n))"
  shows "P n"
proof -
  have "P n ∧ P (Suc n)" by (induction n) (use assms in auto)
  then show ?thesis ..
qed

lemma "ev n ∨ od n"
proof (induction n rule: two_step)
  case (more n)
  then show ?case by (blast intro: up down)
qed (blast intro: zero up)+

lemma filled [case_names empty filled, cases type: seq]: "⟦count s = 0 ⟹ P; 0 < count s ⟹ P⟧ ⟹ P"
  by blast

lemma "count s = 0 ∨ count s ≠ 0"
proof (cases s)
  case empty
  then show ?thesis ..
qed simp

schematic_goal "⋀n. n = 0 ⟹ count s + n = ?f s"
  apply (case_tac "n = 0")
   apply simp
  oops

end
