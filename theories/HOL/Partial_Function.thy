theory Partial_Function
  imports Inductive Option
begin

text ‹What ‹partial_function› stands on.›

section ‹The order of definedness›

text ‹One value ‹b› stands for "undefined". It is below all others, and those are unrelated.›

definition flat_ord :: "'a ⇒ 'a ⇒ 'a ⇒ bool" where
  "flat_ord b x y ⟷ x = b ∨ x = y"

definition fun_ord :: "('a ⇒ 'b ⇒ bool) ⇒ ('c ⇒ 'a) ⇒ ('c ⇒ 'b) ⇒ bool" where
  "fun_ord ord f g ⟷ (∀x. ord (f x) (g x))"

abbreviation "tailrec_ord ≡ flat_ord undefined"
abbreviation "mono_tailrec ≡ monotone (fun_ord tailrec_ord) tailrec_ord"
abbreviation "option_ord ≡ flat_ord None"
abbreviation "mono_option ≡ monotone (fun_ord option_ord) option_ord"

lemma flat_ordI: "(x ≠ a ⟹ x = y) ⟹ flat_ord a x y"
  unfolding flat_ord_def by blast

lemma flat_ord_antisym: "⟦flat_ord a x y; flat_ord a y x⟧ ⟹ x = y"
  unfolding flat_ord_def by blast

section ‹Monotone right sides›

named_theorems partial_function_mono

lemma flat_const_mono [partial_function_mono]: "monotone ord (flat_ord b) (λf. c)"
  by (rule monotoneI, rule flat_ordI, rule refl)

lemma call_mono [partial_function_mono]: "monotone (fun_ord ord) ord (λf. f t)"
  by (rule monotoneI) (simp add: fun_ord_def)

lemma let_mono [partial_function_mono]:
  "(⋀x. monotone orda ordb (λf. b f x)) ⟹ monotone orda ordb (λf. Let t (b f))"
  by (simp add: Let_def)

lemma if_mono [partial_function_mono]:
  "⟦monotone orda ordb F; monotone orda ordb G⟧ ⟹ monotone orda ordb (λf. if c then F f else G f)"
  by (cases c) simp_all

lemma bind_mono [partial_function_mono]:
  assumes first: "mono_option B" and rest: "⋀y. mono_option (λf. C y f)"
  shows "mono_option (λf. Option.bind (B f) (λy. C y f))"
  apply (rule monotoneI)
  subgoal premises below for f g
    using monotoneD[OF first below] monotoneD[OF rest below, of "the (B f)"]
    by (cases "B f") (auto simp: flat_ord_def dest: sym)
  done

section ‹The least solution›

text ‹The solution of ‹f = F f› gives ‹y› at ‹x› if ‹F› does so from nothing but values that the solution gives.›

inductive flat_gives :: "'b ⇒ (('a ⇒ 'b) ⇒ 'a ⇒ 'b) ⇒ 'a ⇒ 'b ⇒ bool" for b F where
  "⟦⋀z. h z ≠ b ⟹ flat_gives b F z (h z); F h x ≠ b⟧ ⟹ flat_gives b F x (F h x)"

definition flat_solution :: "'b ⇒ (('a ⇒ 'b) ⇒ 'a ⇒ 'b) ⇒ 'a ⇒ 'b" where
  "flat_solution b F x = (if ∃y. flat_gives b F x y then SOME y. flat_gives b F x y else b)"

lemma flat_solution_gives: "flat_solution b F x ≠ b ⟹ flat_gives b F x (flat_solution b F x)"
  unfolding flat_solution_def by (cases "∃y. flat_gives b F x y") (simp_all only: if_True if_False someI_ex, simp)

lemma flat_solution_induct:
  assumes step: "⋀f x y. ⟦⋀x y. ⟦f x = y; y ≠ b⟧ ⟹ P x y; F f x = y; y ≠ b⟧ ⟹ P x y"
    and "flat_solution b F x = y" and "y ≠ b"
  shows "P x y"
proof -
  from assms(2, 3) have "flat_gives b F x y" using flat_solution_gives[of b F x] by simp
  then show ?thesis
  proof induction
    case (1 h x)
    show ?case by (rule step[of h]) (use 1 in blast)+
  qed
qed

context
  fixes b :: 'b and F :: "('a ⇒ 'b) ⇒ 'a ⇒ 'b"
  assumes grows: "⋀x. monotone (fun_ord (flat_ord b)) (flat_ord b) (λf. F f x)"
begin

private lemma keeps_value:
  assumes "⋀z. h z ≠ b ⟹ h z = g z" and "F h x ≠ b"
  shows "F h x = F g x"
proof -
  have "fun_ord (flat_ord b) h g" unfolding fun_ord_def by (intro allI flat_ordI assms(1))
  then have "flat_ord b (F h x) (F g x)" by (rule monotoneD[OF grows])
  with assms(2) show ?thesis by (simp add: flat_ord_def)
qed

text ‹Two derivations rest on functions that agree where both are defined, so their union extends both.›

private lemma gives_one: "⟦flat_gives b F x y; flat_gives b F x y'⟧ ⟹ y = y'"
proof (induction arbitrary: y' rule: flat_gives.induct)
  case (1 h x)
  from "1.prems" obtain g where y': "y' = F g x" "F g x ≠ b" and g: "⋀z. g z ≠ b ⟹ flat_gives b F z (g z)"
    by cases blast
  let ?both = "λz. if h z = b then g z else h z"
  have "F h x = F ?both x" by (rule keeps_value) (simp_all add: "1.hyps"(2))
  moreover have "F g x = F ?both x"
  proof (rule keeps_value)
    fix z assume "g z ≠ b"
    then have "h z ≠ b ⟹ h z = g z" by (intro "1.IH" g)
    then show "g z = ?both z" by auto
  qed (rule y'(2))
  ultimately show ?case by (simp only: y'(1))
qed

private lemma solution_eq:
  assumes "flat_gives b F x y"
  shows "y = flat_solution b F x"
proof -
  from assms have "∃y. flat_gives b F x y" ..
  then show ?thesis unfolding flat_solution_def if_P[OF ‹∃y. flat_gives b F x y›] by (intro gives_one[OF assms] someI_ex[of "flat_gives b F x"])
qed

lemma flat_solution_unfold: "flat_solution b F x = F (flat_solution b F) x"
proof (cases "flat_solution b F x = b")
  case True
  have "F (flat_solution b F) x ≠ b ⟹ F (flat_solution b F) x = flat_solution b F x"
    by (rule solution_eq, rule flat_gives.intros, erule flat_solution_gives)
  with True show ?thesis by metis
next
  case False
  from flat_solution_gives[OF False] obtain h
    where given: "flat_solution b F x = F h x" "F h x ≠ b" and h: "⋀z. h z ≠ b ⟹ flat_gives b F z (h z)"
    by (cases rule: flat_gives.cases) blast
  show ?thesis unfolding given(1) by (rule keeps_value, rule solution_eq, erule h, rule given(2))
qed

end

section ‹The modes›

text ‹The command takes the equation and the induction rule of the mode ‹M› from ‹partial_function_M›.›

lemma partial_function_tailrec:
  assumes "⋀x. mono_tailrec (λf. F f x)"
  shows "flat_solution undefined F x = F (flat_solution undefined F) x"
    and "⟦⋀f x y. ⟦⋀x y. ⟦f x = y; y ≠ undefined⟧ ⟹ P x y; F f x = y; y ≠ undefined⟧ ⟹ P x y;
          flat_solution undefined F x = y; y ≠ undefined⟧ ⟹ P x y"
  by (rule flat_solution_unfold, rule assms) (rule flat_solution_induct[of undefined P F x y], blast+)

lemma partial_function_option:
  assumes "⋀x. mono_option (λf. F f x)"
  shows "flat_solution None F x = F (flat_solution None F) x"
    and "⟦⋀f x y. ⟦⋀x y. f x = Some y ⟹ P x y; F f x = Some y⟧ ⟹ P x y; flat_solution None F x = Some y⟧ ⟹ P x y"
proof -
  show "flat_solution None F x = F (flat_solution None F) x" by (rule flat_solution_unfold, rule assms)
  assume step: "⋀f x y. ⟦⋀x y. f x = Some y ⟹ P x y; F f x = Some y⟧ ⟹ P x y"
    and result: "flat_solution None F x = Some y"
  have "∀z. Some y = Some z ⟶ P x z"
  proof (rule flat_solution_induct[where P = "λx r. ∀z. r = Some z ⟶ P x z", OF _ result])
    fix f x r
    assume "⋀x r. ⟦f x = r; r ≠ None⟧ ⟹ ∀z. r = Some z ⟶ P x z" and "F f x = r"
    then show "∀z. r = Some z ⟶ P x z" by (auto intro: step[of f])
  qed simp
  then show "P x y" by simp
qed

hide_const flat_gives flat_solution

end
