(* Classic arguments about sets, numbers and grammars, written out as in a textbook. *)
theory Arguments
  imports Main
begin

theorem cantor: "¬ surj (f :: 'a ⇒ 'a set)"
proof
  assume 0: "surj f"
  from 0 have 1: "∀A. ∃a. A = f a" by (simp add: surj_def)
  from 1 have 2: "∃a. {x. x ∉ f x} = f a" by blast
  then obtain a where "{x. x ∉ f x} = f a" by blast
  hence "a ∉ f a ⟷ a ∈ f a" by blast
  thus False by blast
qed

lemma
  assumes T: "∀x y. T x y ∨ T y x" and A: "∀x y. A x y ∧ A y x ⟶ x = y"
    and TA: "∀x y. T x y ⟶ A x y" and "A x y"
  shows "T x y"
proof (rule ccontr)
  assume "¬ T x y"
  with T have "T y x" by blast
  with TA A ‹A x y› have "x = y" by blast
  with ‹T y x› have "T x y" by simp
  with ‹¬ T x y› show False by contradiction
qed

theorem drinker: "∃x. drunk x ⟶ (∀y. drunk y)"
proof cases
  assume "∀x. drunk x"
  then have "drunk a ⟶ (∀x. drunk x)" for a ..
  then show ?thesis ..
next
  assume "¬ (∀x. drunk x)"
  then obtain a where "¬ drunk a" by blast
  have "drunk a ⟶ (∀x. drunk x)"
  proof
    assume "drunk a"
    with ‹¬ drunk a› show "∀x. drunk x" ..
  qed
  then show ?thesis ..
qed

theorem peirce: "((A ⟶ B) ⟶ A) ⟶ A"
proof
  assume "(A ⟶ B) ⟶ A"
  show A
  proof (rule classical)
    assume "¬ A"
    have "A ⟶ B"
    proof
      assume A
      with ‹¬ A› show B by contradiction
    qed
    with ‹(A ⟶ B) ⟶ A› show A ..
  qed
qed

theorem fixed_point:
  fixes f :: "'a set ⇒ 'a set"
  assumes "mono f"
  shows "∃a. f a = a"
proof
  let ?H = "{u. f u ⊆ u}"
  let ?a = "⋂?H"
  have ge: "f ?a ⊆ ?a"
  proof (rule Inter_greatest)
    fix x assume H: "x ∈ ?H"
    then have "?a ⊆ x" by (rule Inter_lower)
    with ‹mono f› have "f ?a ⊆ f x" ..
    also from H have "… ⊆ x" ..
    finally show "f ?a ⊆ x" .
  qed
  show "f ?a = ?a"
  proof (rule order_antisym)
    show "f ?a ⊆ ?a" by (fact ge)
    from ‹mono f› and ge have "f (f ?a) ⊆ f ?a" by (rule monoD)
    then have "f ?a ∈ ?H" ..
    then show "?a ⊆ f ?a" by (rule Inter_lower)
  qed
qed

lemma "A ∩ (B ∪ C) = (A ∩ B) ∪ (A ∩ C)"
proof
  show "A ∩ (B ∪ C) ⊆ A ∩ B ∪ A ∩ C"
  proof
    fix x assume "x ∈ A ∩ (B ∪ C)"
    then have "x ∈ A" and "x ∈ B ∪ C" by auto
    from this(2) show "x ∈ A ∩ B ∪ A ∩ C"
    proof
      assume "x ∈ B" with ‹x ∈ A› show ?thesis by blast
    next
      assume "x ∈ C" with ‹x ∈ A› show ?thesis by blast
    qed
  qed
qed blast

lemma "inj f ⟹ inj g ⟹ inj (g ∘ f)"
proof (rule injI)
  fix x y
  assume f: "inj f" and g: "inj g" and "(g ∘ f) x = (g ∘ f) y"
  then have "g (f x) = g (f y)" by simp
  with g have "f x = f y" by (rule injD)
  with f show "x = y" by (rule injD)
qed

lemma "(λx. x + 0) = (λx::nat. x)"
proof
  fix x :: nat show "x + 0 = x" by simp
qed

lemma "finite A ⟹ card (f ` A) ≤ card A"
proof (induction A rule: finite_induct)
  case empty show ?case by simp
next
  case (insert x F)
  then show ?case by (simp add: card_insert_if)
qed

lemma
  assumes "(a, b) ∈ r⇧*" and "⋀x y. (x, y) ∈ r ⟹ P x ⟹ P y" and "P a"
  shows "P b"
  using assms(1)
proof induction
  case base show ?case by fact
next
  case (step y z) then show ?case using assms(2) by blast
qed

lemma gauss: "2 * (∑i = 0..n. i) = n * (n + 1 :: nat)" (is "?S n = _")
proof (induct n)
  show "?S 0 = 0 * (0 + 1)" by simp
next
  fix n assume "?S n = n * (n + 1)"
  then show "?S (Suc n) = Suc n * (Suc n + 1)" by simp
qed

lemma
  fixes a b :: int
  assumes "b dvd (a + b)"
  shows "b dvd a"
proof -
  from assms obtain k where "a + b = b * k" ..
  then have "a = b * (k - 1)" by (simp add: algebra_simps)
  then show ?thesis ..
qed

lemma "(n::nat) ≥ 4 ⟹ n * n ≤ 2 ^ n"
proof (induction n rule: nat_induct_at_least)
  case base then show ?case by simp
next
  case (Suc n)
  have "4 * n ≤ n * n" using Suc.hyps by simp
  then have "Suc n * Suc n ≤ 2 * (n * n)" using Suc.hyps by (simp only: mult_Suc mult_Suc_right)
  also have "… ≤ 2 * 2 ^ n" using Suc.IH by simp
  finally show ?case by simp
qed

lemma "∃k m. (n::nat) > 0 ⟶ n = 2 ^ k * m ∧ odd m"
proof (induction n rule: less_induct)
  case (less n)
  consider "n = 0" | "odd n" | h where "n = 2 * h" "0 < h" by (cases "n = 0"; cases "even n") (auto elim!: evenE)
  then show ?case
  proof cases
    case 2 then show ?thesis by (rule_tac x = 0 in exI) simp
  next
    case (3 h)
    with less.IH[of h] obtain k m where "h = 2 ^ k * m" "odd m" by auto
    with 3 show ?thesis by - (rule exI[of _ "Suc k"], simp)
  qed simp
qed

inductive ev :: "nat ⇒ bool" where
  ev0: "ev 0"
| evSS: "ev n ⟹ ev (Suc (Suc n))"

lemma "ev n ⟹ ev (n - 2)"
proof -
  assume "ev n"
  from this show "ev (n - 2)"
  proof cases
    case ev0 thus "ev (n - 2)" by (simp add: ev.ev0)
  next
    case (evSS k) thus "ev (n - 2)" by (simp add: ev.evSS)
  qed
qed

lemma "¬ ev (Suc (Suc (Suc 0)))"
proof
  assume "ev (Suc (Suc (Suc 0)))"
  then have "ev (Suc 0)" by cases
  then show False by cases
qed

lemma "ev (Suc m) ⟹ ¬ ev m"
proof (induction "Suc m" arbitrary: m rule: ev.induct)
  fix n assume IH: "⋀m. n = Suc m ⟹ ¬ ev m"
  show "¬ ev (Suc n)"
  proof
    assume "ev (Suc n)"
    thus False
    proof cases
      fix k assume "n = Suc k" "ev k"
      thus False using IH by auto
    qed
  qed
qed

datatype paren = L | R

inductive S :: "paren list ⇒ bool" where
  S0: "S []" | S1: "S w ⟹ S (L # w @ [R])" | S2: "S v ⟹ S w ⟹ S (v @ w)"

inductive T :: "paren list ⇒ bool" where
  T0: "T []" | T1: "T v ⟹ T w ⟹ T (v @ L # w @ [R])"

lemma T_append: "T w ⟹ T v ⟹ T (v @ w)"
proof (induction rule: T.induct)
  case (T1 a b)
  then have "T ((v @ a) @ L # b @ [R])" by (intro T.T1)
  then show ?case by simp
qed simp

theorem "S w = T w"
proof
  show "T w" if "S w" using that
  proof induct
    case (S1 w)
    from T1[OF T0 S1(2)] show ?case by simp
  qed (auto intro: T0 T_append)
  show "T w ⟹ S w" by (induct rule: T.induct) (auto intro: S.intros)
qed

lemma "fst p = snd p ⟹ ∃x. p = (x, x)"
proof (cases p)
  case (Pair a b)
  moreover assume "fst p = snd p"
  ultimately show ?thesis by simp
qed

lemma "(case x of None ⇒ 0 | Some n ⇒ Suc n) = 0 ⟷ x = None" (is "?l ⟷ ?r")
proof
  show ?r if ?l using that by (cases x) auto
  show ?l if ?r using that by simp
qed

lemma "(a ∧ b ⟶ c) = (a ⟶ b ⟶ c)"
  by (cases a; cases b; cases c) simp_all

lemma "map f xs = map f ys ⟹ length xs = length ys"
proof (induct ys arbitrary: xs)
  case Nil then show ?case by simp
next
  case (Cons y ys) note hyp = Cons.hyps and prem = Cons.prems
  show ?case
  proof (cases xs)
    case Nil with prem show ?thesis by simp
  next
    case xs: (Cons z zs)
    with prem have "map f zs = map f ys" by simp
    then show ?thesis by (simp add: xs hyp[of zs])
  qed
qed

end
