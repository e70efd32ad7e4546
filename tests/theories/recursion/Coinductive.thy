theory Coinductive
  imports Main
begin

coinductive endless :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ bool" for r where
  onward: "⟦r x y; endless r y⟧ ⟹ endless r x"

lemma "⟦X x; ⋀x. X x ⟹ ∃a y. x = a ∧ r a y ∧ (X y ∨ endless r y)⟧ ⟹ endless r x"
  by (fact endless.coinduct)
lemma "endless r a ⟷ (∃x y. a = x ∧ r x y ∧ endless r y)" by (fact endless.simps)
lemma "⟦r x y; endless r y⟧ ⟹ endless r x" by (fact onward)
lemma assumes "endless r x" shows "∃y. r x y" using assms by cases blast

lemma "endless (<) (n :: nat)" by (coinduction arbitrary: n) auto
lemma "¬ endless (>) (n :: nat)" by (induction n rule: less_induct) (blast elim: endless.cases)
lemma "endless (>) (n :: nat)" by (coinduction arbitrary: n) auto (* error: goal *)
thm endless.induct (* error: endless.induct *)

lemma assumes "endless r x" and wider: "⋀a b. r a b ⟹ s a b" shows "endless s x"
  using assms(1)
proof (coinduction arbitrary: x)
  case (endless z)
  then show ?case by cases (blast intro: wider)
qed

lemma assumes "P x" and keeps: "⋀x. P x ⟹ ∃y. r x y ∧ P y" shows "endless r x"
  using assms(1)
proof coinduct
  case (endless z)
  then show ?case by (blast dest: keeps)
qed

lemma "r x x ⟹ endless r x"
  apply (coinduct rule: endless.coinduct[where X = "λz. r z z"])
   apply assumption
  by blast

lemma "⋀r x. r x x ⟹ endless r x" by coinduction blast
lemma "x = y" by coinduction (* error: no rule for coinduction *)

section ‹Several rules, sets, and mutual definitions›

coinductive similar :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ 'a ⇒ bool" for r where
  same: "similar r x x"
| step: "(⋀x'. r x x' ⟹ ∃y'. r y y' ∧ similar r x' y') ⟹ similar r x y"

lemma "(⋀x. r y y) ⟹ similar r x y" by (coinduction arbitrary: x) blast
inductive_cases similarE: "similar r x y"

coinductive_set apart :: "(nat × nat) set" where
  "⟦m ≠ n; (Suc m, Suc n) ∈ apart⟧ ⟹ (m, n) ∈ apart"

lemma "m < n ⟹ (m, n) ∈ apart" by (coinduction arbitrary: m n) auto
lemma "(n, n) ∉ apart" by (blast elim: apart.cases)

coinductive_set safe :: "(nat ⇒ nat set) ⇒ nat set" for succ where
  "⟦n ≠ 0; succ n ⊆ safe succ⟧ ⟹ n ∈ safe succ"

lemma "0 < n ⟹ n ∈ safe (λk. {Suc k})" by (coinduction arbitrary: n) auto

coinductive high :: "nat ⇒ bool" and low :: "nat ⇒ bool" where
  "⟦n mod 2 = 0; low (Suc n)⟧ ⟹ high n"
| "⟦n mod 2 = 1; high (Suc n)⟧ ⟹ low n"

lemma "high 0"
  by (rule high_low.coinduct(1)[of "λn. n mod 2 = 0" _ "λn. n mod 2 = 1"]) (auto simp: mod_Suc)

coinductive always :: bool where "always ⟹ always"
lemma always by coinduction simp
coinductive never :: "nat ⇒ bool"
lemma "¬ never n" by (blast elim: never.cases)

coinductive liar :: "nat ⇒ bool" where "¬ liar n ⟹ liar n" (* error: not monotone *)

locale machine =
  fixes advance :: "'s ⇒ 's" and good :: "'s ⇒ bool"
  assumes stays: "good s ⟹ good (advance s)"
begin
coinductive forever :: "'s ⇒ bool" where "⟦good s; forever (advance s)⟧ ⟹ forever s"
lemma "good s ⟹ forever s" by (coinduction arbitrary: s) (auto intro: stays)
end

interpretation counter: machine Suc "λn. 0 < n" by standard simp
lemma "counter.forever (Suc n)" by (coinduction arbitrary: n) auto

end
