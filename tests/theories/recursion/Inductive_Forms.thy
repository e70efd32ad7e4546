theory Inductive_Forms
  imports Main
begin

section ‹The facts of a definition›

inductive ev :: "nat ⇒ bool" where
  ev0: "ev 0"
| evSS: "ev n ⟹ ev (Suc (Suc n))"

thm ev.intros (* output: ev ?n ⟹ ev (Suc (Suc ?n)) *)
thm ev.cases (* output: ⟦ev ?a; ?a = 0 ⟹ ?P; ⋀n. ⟦?a = Suc (Suc n); ev n⟧ ⟹ ?P⟧ ⟹ ?P *)
thm ev.induct (* output: ⟦ev ?x; ?P 0; ⋀n. ⟦ev n; ?P n⟧ ⟹ ?P (Suc (Suc n))⟧ ⟹ ?P ?x *)
thm ev.simps (* output: (?a = 0 ∨ (∃n. ?a = Suc (Suc n) ∧ ev n)) *)

lemma "ev (Suc (Suc 0))"
  by (rule ev.evSS, rule ev0)

lemma "ev (Suc (Suc 0))"
  by rule+

lemma "¬ ev (Suc 0)"
proof
  assume "ev (Suc 0)"
  then show False by cases
qed

lemma
  assumes "ev n"
  shows "ev (n - 2)"
  using assms
proof cases
  case ev0
  then show ?thesis by (simp add: ev.ev0)
next
  case (evSS m)
  then show ?thesis by simp
qed

lemma
  assumes "ev n"
  shows "∃k. n = 2 * k"
  using assms
proof induction
  case ev0
  show ?case by simp
next
  case (evSS n)
  then show ?case by arith
qed

inductive_cases ev_SucE [elim!]: "ev (Suc n)"
thm ev_SucE (* output: ?n = Suc *)
inductive_simps ev_simps: "ev 0" "ev (Suc (Suc n))"

lemma "ev (Suc (Suc n)) ⟷ ev n"
  by (rule ev_simps)

lemma "¬ ev (Suc (Suc (Suc 0)))"
  by auto

lemma "ev (Suc (Suc n)) ⟹ ev n"
  by (ind_cases "ev (Suc (Suc k))" for k)

inductive trivial where "trivial"

inductive never :: "'a ⇒ bool"

lemma "¬ never x"
  by (auto elim: never.cases)

inductive circular :: bool where "circular ⟹ circular"

lemma "¬ circular"
  by (rule notI, erule circular.induct)

section ‹Sets›

inductive_set reach :: "('a × 'a) set ⇒ 'a ⇒ 'a set" for r a where
  here [intro]: "a ∈ reach r a"
| there: "⟦b ∈ reach r a; (b, c) ∈ r⟧ ⟹ c ∈ reach r a"

lemma "b ∈ reach r a ⟷ (a, b) ∈ r⇧*"
proof
  show "b ∈ reach r a ⟹ (a, b) ∈ r⇧*" by (induction rule: reach.induct) (auto intro: rtrancl_into_rtrancl)
  show "(a, b) ∈ r⇧* ⟹ b ∈ reach r a" by (induction rule: rtrancl_induct) (auto intro: there)
qed

inductive_set twice :: "((nat × nat) × nat) set" where
  "((0, 0), 0) ∈ twice"
| "((a, b), c) ∈ twice ⟹ ((Suc a, Suc b), c + 2) ∈ twice"

lemma "((a, b), c) ∈ twice ⟹ a + b = c"
  by (induction rule: twice.induct) auto

inductive_set built :: "nat set" where
  "⟦A ⊆ built; finite A⟧ ⟹ card A ∈ built"

lemma "0 ∈ built"
  using built.intros[of "{}"] by simp

section ‹Premises under monotone connectives›

datatype rose = Rose nat "rose list"

inductive positive :: "rose ⇒ bool" where
  "⟦0 < n; ∀t ∈ set ts. positive t⟧ ⟹ positive (Rose n ts)"

lemma "positive t ⟹ t ≠ Rose 0 []"
  by (induction rule: positive.induct) auto

inductive wins :: "nat ⇒ bool" where
  "(∃m<n. ∀k<m. ¬ ¬ wins k) ∨ n = 0 ⟹ wins n"
| "(case n of 0 ⇒ True | Suc m ⇒ if even m then wins m else let k = m in wins k) ⟹ wins n"
| "(⋀m. m < n ⟹ wins m) ⟹ wins n"
| "(λa b. wins a ∧ wins b)⇧*⇧* n m ⟹ wins (n + m)"

lemma "wins n"
  by (induction n rule: less_induct) (rule wins.intros(3))

definition both :: "('a ⇒ bool) ⇒ 'a ⇒ 'a ⇒ bool" where "both P x y ⟷ P x ∧ P y"

inductive sums where "both sums m n ⟹ sums (m + n :: nat)" (* error: no [mono] rule *)
inductive sums where "sums 1" | "both sums m n ⟹ sums (m + n :: nat)" monos both_def

section ‹Mutual definitions›

inductive evens :: "nat ⇒ bool" and odds :: "nat ⇒ bool" where
  "evens 0"
| "odds n ⟹ evens (Suc n)"
| "evens n ⟹ odds (Suc n)"

lemma "(evens m ⟶ even m) ∧ (odds n ⟶ odd n)"
  by (rule evens_odds.induct) auto

lemma "¬ odds 0"
  by (auto elim: odds.cases)

section ‹What is refused›

inductive liar :: bool where "¬ liar ⟹ liar" (* error: occurs negatively *)
inductive curry :: bool where "(curry ⟹ False) ⟹ curry" (* error: occurs negatively *)
inductive equal :: bool where "equal = False ⟹ equal" (* error: not monotone *)
inductive passed :: "nat ⇒ bool" where "f (passed 0) ⟹ passed 1" (* error: is an argument *)
inductive astray :: "nat ⇒ bool" where "astray n ⟹ n = 0" (* error: the conclusion must be *)
inductive nested :: "bool ⇒ bool" where "nested (nested True)" (* error: an argument of the conclusion *)
inductive moved :: "nat ⇒ nat ⇒ bool" for k where "moved (Suc k) n ⟹ moved k n" (* error: parameters must stay *)
inductive number :: "nat ⇒ nat" where "number 0 = 0" (* error: does not end in bool *)
inductive hidden :: bool where "(x :: 'a) ≠ y ⟹ hidden" (* error: lacks the type variable *)
inductive_set open_set :: "nat ⇒ nat set" where "n ∈ open_set n" (* error: after 'for' *)
inductive_cases notE': "n < m" (* error: not about an inductive *)

end
