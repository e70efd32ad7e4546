(* Structured proofs in many styles. *)
theory Structured
  imports Main
begin

lemma "A ∩ (B ∪ C) = (A ∩ B) ∪ (A ∩ C)" (is "?l = ?r")
proof
  show "?l ⊆ ?r"
  proof
    fix x assume "x ∈ ?l"
    then have a: "x ∈ A" and "x ∈ B ∪ C" by simp_all
    from this(2) show "x ∈ ?r"
    proof
      assume "x ∈ B" with a have "x ∈ A ∩ B" .. thus ?thesis ..
    next
      assume "x ∈ C" with a have "x ∈ A ∩ C" .. thus ?thesis ..
    qed
  qed
  show "?r ⊆ ?l" by blast
qed

lemma assumes "x ∈ ⋃C" shows "∃A∈C. x ∈ A"
proof -
  from assms obtain A where "x ∈ A" "A ∈ C" ..
  then show ?thesis ..
qed

lemma assumes "y ∈ f ` A" obtains x where "x ∈ A" and "y = f x" using assms by blast

lemma assumes "inj (g ∘ f)" shows "inj f"
proof
  fix x y assume "f x = f y"
  hence "(g ∘ f) x = (g ∘ f) y" by simp
  with assms show "x = y" by (rule injD)
qed

lemma "(λx. x + 0) = (λx::nat. x)" proof fix x :: nat show "x + 0 = x" by simp qed

lemma assumes "A ⊆ B" "B ⊆ C" "x ∈ A" shows "x ∈ C"
proof -
  note ‹x ∈ A› also note ‹A ⊆ B› also note ‹B ⊆ C› finally show ?thesis .
qed

lemma fixes a b :: int shows "2 * a * b ≤ a * a + b * b"
proof -
  have "0 ≤ (a - b) * (a - b)" by simp
  also have "… = a * a + b * b - 2 * a * b" by (simp add: algebra_simps)
  finally show ?thesis by simp
qed

lemma fixes a b c :: nat assumes "a ≥ b" "b > c" shows "a > c"
proof -
  have "c < b" by fact also have "b ≤ a" by fact finally show ?thesis .
qed

lemma fixes x y :: int shows "¦x¦ - ¦y¦ ≤ ¦x - y¦"
proof -
  consider "x ≥ 0" "y ≥ 0" | "x < 0" | "x ≥ 0" "y < 0" by linarith
  then show ?thesis by cases auto
qed

lemma "P ∨ Q ⟹ (P ⟹ R) ⟹ (Q ⟹ R) ⟹ R"
proof -
  assume pq: "P ∨ Q" and p: "P ⟹ R" and q: "Q ⟹ R"
  { assume P hence R by (rule p) }
  moreover { assume Q hence R by (rule q) }
  ultimately show R using pq by blast
qed

lemma "rev (rev xs) = xs ∧ length (rev xs) = length xs"
proof (intro conjI, goal_cases)
  case 1 show ?case by simp
next
  case 2 show ?case by simp
qed

lemma fixes n :: nat assumes "n > 0" shows "∃m. n = Suc m"
proof -
  define m where "m = n - 1"
  have "n = Suc m" unfolding m_def using assms by simp
  thus ?thesis ..
qed

lemma assumes "finite A" "∀x∈A. f x = (0::nat)" shows "sum f A = 0"
  using assms
proof (induction A rule: finite_induct)
  case empty show ?case by simp
next
  case (insert x F) then show ?case by simp
qed

lemma assumes "finite A" shows "∃xs. set xs = A" using assms
proof induct
  case empty show ?case by simp
next
  case (insert x F) then obtain xs where "set xs = F" by blast
  then have "set (x # xs) = insert x F" by simp
  then show ?case ..
qed

lemma "foldl (λa x. x # a) ys xs = rev xs @ ys"
proof (induction xs rule: rev_induct)
  case (snoc x xs) thus ?case by simp
qed simp

lemma "length xs = length ys ⟹ map snd (zip xs ys) = ys"
proof (induction xs ys rule: list_induct2)
  case Nil show ?case by simp
next
  case (Cons x xs y ys) then show ?case by simp
qed

lemma "fst p = snd p ⟹ prod.swap p = p"
proof (cases p)
  case (Pair a b) then show "fst p = snd p ⟹ prod.swap p = p" by simp
qed

lemma fixes x y :: nat shows "max x y = max y x"
proof (cases x y rule: linorder_cases)
  case less thus ?thesis by simp
next
  case equal thus ?thesis by simp
next
  case greater thus ?thesis by simp
qed

lemma fixes i :: int shows "0 ≤ ¦i¦"
proof (cases i)
  case (nonneg n) thus ?thesis by simp
next
  case (neg n) thus ?thesis by simp
qed

lemma assumes "∃!x. P x" shows "P (THE x. P x)"
proof -
  from assms obtain a where "P a" and "⋀y. P y ⟹ y = a" by blast
  then show ?thesis by (rule theI)
qed

lemma assumes "even (n::nat)" shows "even (n * m)"
proof -
  from assms obtain k where "n = 2 * k" ..
  hence "n * m = 2 * (k * m)" by simp
  thus ?thesis ..
qed

lemma assumes "odd (n::nat)" shows "odd (n * n)"
proof -
  from assms obtain k where k: "n = 2 * k + 1" by (rule oddE)
  have "n * n = 2 * (2 * k * k + 2 * k) + 1" by (simp add: k algebra_simps)
  thus ?thesis by simp
qed

lemma assumes "(a, b) ∈ r⇧*" "(b, c) ∈ r" "(c, d) ∈ r⇧*" shows "(a, d) ∈ r⇧*"
proof -
  note assms(1) also note assms(2) also note assms(3) finally show ?thesis .
qed

lemma assumes "(a, b) ∈ r⇧+" "trans r" shows "(a, b) ∈ r" using assms(1)
proof induction
  case (base y) thus ?case .
next
  case (step y z) with ‹trans r› show ?case by (blast dest: transD)
qed

lemma "(n::nat) < 2 ^ n"
proof (induct n)
  case 0 show ?case by simp
next
  case (Suc n) then show ?case by simp
qed

lemma "∀x∈set xs. 0 < x ⟹ length xs ≤ sum_list xs"
proof (induction xs)
  case (Cons a xs)
  hence "length xs ≤ sum_list xs" and "1 ≤ a" by auto
  then show ?case by simp
qed simp

lemma shows "xs @ [] = xs" and "[] @ xs = xs"
proof - show "xs @ [] = xs" by simp show "[] @ xs = xs" by simp qed

lemma assumes a: "a = b" and c: "b ≠ c" shows "a ≠ c"
proof - note a also note c finally show ?thesis . qed

lemma assumes "P ⟷ Q" "Q ⟷ R" shows "P ⟷ R"
proof - have "P ⟷ Q" by fact also have "… ⟷ R" by fact finally show ?thesis . qed

lemma assumes "x = y" shows "y = x" using assms ..
lemma assumes "x = y" shows "y = x" using assms[symmetric] .
lemma "A ⊂ B ⟹ ∃x. x ∈ B ∧ x ∉ A" by auto

lemma "{x. P x ∧ Q x} ⊆ {x. P x}"
proof (intro subsetI CollectI) fix x assume "x ∈ {x. P x ∧ Q x}" thus "P x" by simp qed

lemma "∀x∈A. x ∈ A ∪ B" proof fix x assume "x ∈ A" thus "x ∈ A ∪ B" .. qed
lemma "x ∉ {}" proof assume "x ∈ {}" thus False .. qed

lemma assumes "⋀n. f n ≤ f (Suc n)" and "m ≤ n" shows "f m ≤ (f n :: nat)"
  using ‹m ≤ n›
proof (induction n)
  case (Suc n)
  show ?case
  proof (cases "m = Suc n")
    case False
    with Suc have "f m ≤ f n" by simp
    also have "… ≤ f (Suc n)" by (fact assms(1))
    finally show ?thesis .
  qed simp
qed simp

lemma "xs ≠ [] ⟹ last xs ∈ set xs"
proof (induction xs rule: list_nonempty_induct)
  case (single x) show ?case by simp
next
  case (cons x xs) thus ?case by simp
qed

lemma "P (n::nat)" if step: "⋀n. (∀m<n. P m) ⟹ P n"
proof (induction n rule: nat_less_induct)
  case (1 n) thus ?case by (rule step)
qed

lemma "length (remdups xs) ≤ length xs"
proof (induction "length xs" arbitrary: xs rule: less_induct)
  case less show ?case by simp
qed

lemma "x ∈ A ⟹ ∃y∈A. y = x"
  apply (rule bexI[of _ x])
  subgoal ..
  subgoal premises prems using prems .
  done

lemma fixes f :: "nat ⇒ nat" assumes "mono f" "a ≤ b" shows "f a + 1 ≤ f b + 1"
proof -
  from assms have "f a ≤ f b" ..
  then show ?thesis by simp
qed

lemma "(a::nat) ≤ b ⟹ a + c ≤ b + c + 1"
proof -
  assume "a ≤ b"
  have "a + c ≤ a + c + 1" by simp
  also have "a ≤ b" by fact
  finally show ?thesis by simp
qed

end
