(* A lending library, puzzles, running sums and clocks. *)
theory Miscellany
  imports Main
begin

record book = isbn :: nat  copies :: int  loaned :: "nat set"
record 'k shelf = slots :: "'k ⇀ book"  order :: "'k list"

definition lend :: "nat ⇒ book ⇒ book" where
  "lend u b = (if copies b > 0 ∧ u ∉ loaned b then b⦇copies := copies b - 1, loaned := insert u (loaned b)⦈ else b)"

definition giveback :: "nat ⇒ book ⇒ book" where
  "giveback u b = (if u ∈ loaned b then b⦇loaned := loaned b - {u}, copies := copies b + 1⦈ else b)"

definition stock :: "book ⇒ int" where "stock b = copies b + int (card (loaned b))"
definition tidy :: "'k shelf ⇒ bool" where "tidy s ⟷ distinct (order s) ∧ set (order s) = dom (slots s)"

definition place :: "'k shelf ⇒ 'k ⇒ book ⇒ 'k shelf" ("_[_ ↩ _]" [900, 0, 0] 900) where
  "s[k ↩ b] = s⦇slots := (slots s)(k ↦ b), order := List.insert k (order s)⦈"

lemma "finite (loaned b) ⟹ stock (lend u b) = stock b" by (simp add: stock_def lend_def)
lemma "0 < copies b ⟹ u ∉ loaned b ⟹ giveback u (lend u b) = b" by (simp add: lend_def giveback_def)
lemma "lend u (lend u b) = lend u b" by (simp add: lend_def)
lemma "0 ≤ copies b ⟹ 0 ≤ copies (fold lend us b)" by (induct us arbitrary: b) (auto simp: lend_def)
lemma "isbn (foldr giveback us b) = isbn b" by (induct us) (simp_all add: giveback_def)
lemma "tidy s ⟹ tidy (s[k ↩ b])" by (simp add: tidy_def place_def)
lemma "tidy ⦇slots = Map.empty, order = []⦈" by (simp add: tidy_def)
lemma "tidy s ⟹ finite (dom (slots s))" by (metis tidy_def finite_set)
lemma "tidy s ⟹ k ∈ set (order s) ⟹ ∃b. slots s k = Some b" by (auto simp: tidy_def)
lemma "s[k ↩ b][k ↩ c] = s[k ↩ c]" by (simp add: place_def)
lemma "(b::book)⦇isbn := i, copies := c, loaned := l⦈ = ⦇isbn = i, copies = c, loaned = l⦈" by simp
lemma "(b::book)⦇copies := 1⦈ = c⦇copies := 1⦈ ⟹ isbn b = isbn c" by (cases b, cases c) simp
lemma "(b::book)⦇copies := 1⦈ = c⦇copies := 1⦈ ⟹ isbn b = isbn c" by (drule arg_cong[where f=isbn]) simp
lemma "copies_update f (isbn_update g b) = isbn_update g (copies_update f (b::book))" by simp
lemma "(⋃k<n. {k * 2}) ⊆ {..<2 * n::nat}" by auto
lemma "{x. ∃y∈A. x = (y, f y)} = (λy. (y, f y)) ` A" by auto
lemma "(A - B) × C = A × C - B × C" by auto
lemma "Sigma A (λ_. {}) = {}" by simp
lemma "snd ` {(k, v). m k = Some v} = ran m" by (force simp: ran_def)
lemma "{n::int. ¦n¦ < 2} = {-1, 0, 1}" by auto
lemma "{n::nat. n ≤ 4 ∧ even n} = {0, 2, 4}" by (auto; presburger)
lemma "f ` A ⊆ B ⟷ A ⊆ f -` B" by auto
lemma "inj_on f A ⟹ x ∈ A ⟹ f ` (A - {x}) = f ` A - {f x}" by (auto simp: inj_on_def)
lemma "inj_on snd ({a} × B)" by (auto intro: inj_onI)
lemma "⋂(F ` I) ⊆ ⋃(F ` I) ∨ I = {}" by auto
lemma "∀A∈C. ∀B∈C. A ⊆ B ∨ B ⊆ A ⟹ x ∈ ⋃C ⟹ y ∈ ⋃C ⟹ ∃A∈C. x ∈ A ∧ y ∈ A" by blast
lemma "(h(p ↦ a, q ↦ b)) p = Some a ⟷ (p = q ⟶ a = b)" by auto
lemma "dom (λk. case m k of None ⇒ n k | Some v ⇒ Some v) = dom m ∪ dom n" by (auto split: option.splits)
lemma "ran (m(k := None)) ⊆ ran m" by (auto simp: ran_def split: if_splits)
lemma "finite A ⟹ finite {(x, y). x ∈ A ∧ y = f x}" by (rule finite_subset[of _ "A × f ` A"]) auto
lemma "(∀x. ∃y. K x y) ∧ (∀x y z. K x y ∧ K x z ⟶ K y z) ⟶ (∀x. ∃y. K x y ∧ K y y)" by blast
lemma "((p ⟷ q) ⟷ r) ⟷ (p ⟷ (q ⟷ r))" by blast
lemma "∃x y. ∀z w. (R x y ⟶ R z w)" by blast
lemma "(∀x. P (f x) ⟷ ¬ P x) ⟹ P (f (f (f (f a)))) ⟷ P a" by blast
lemma "⟦∀x. x ≠ o1 ⟶ B o1 x; ∀x y. B x y ⟶ ¬ B y x; B a o1⟧ ⟹ False" by metis
lemma "⟦∀x. S x ⟶ x = a ∨ x = b; ∃x. S x ∧ T x; ¬ T a⟧ ⟹ T b" by blast
lemma "⟦∃!x. P x; P a; ∀x. P x ⟶ P (f x)⟧ ⟹ f a = a" by blast

primrec diffs :: "int ⇒ int list ⇒ int list" where "diffs p [] = []" | "diffs p (x # xs) = (x - p) # diffs x xs"
primrec sums :: "int ⇒ int list ⇒ int list" where "sums p [] = []" | "sums p (x # xs) = (p + x) # sums (p + x) xs"

lemma "sums p (diffs p xs) = xs" by (induct xs arbitrary: p) auto
lemma "sum_list (diffs p xs) = last (p # xs) - p" by (induct xs arbitrary: p) auto
lemma "diffs p xs = map (λ(a, b). b - a) (zip (p # xs) xs)" by (induct xs arbitrary: p) auto
lemma "diffs (p + k) (map (λx. x + k) xs) = diffs p xs" by (induct xs arbitrary: p) auto
lemma "sorted (p # xs) ⟹ ∀d∈set (diffs p xs). 0 ≤ d" by (induct xs arbitrary: p) auto

lemma "i < length xs ⟹ sums p xs ! i = p + sum_list (take (Suc i) xs)"
  by (induct xs arbitrary: p i) (auto simp: nth_Cons split: nat.split)

primrec pad :: "nat ⇒ 'a ⇒ 'a list ⇒ 'a list" where
  "pad 0 d xs = []" | "pad (Suc n) d xs = (case xs of [] ⇒ d # pad n d [] | y # ys ⇒ y # pad n d ys)"

lemma "length (pad n d xs) = n" by (induct n arbitrary: xs) (auto split: list.split)
lemma "pad n d xs = take n xs @ replicate (n - length xs) d" by (induct n arbitrary: xs) (auto split: list.split)
lemma "drop 2 (rev [a, b, c, d]) @ take 1 (tl [a, b]) = [b, a, b]" by simp
lemma "length (concat (map (λx. [x, f x, x]) xs)) = 3 * length xs" by (induct xs) auto
lemma "n < length xs ⟹ (xs @ ys)[n := v] = xs[n := v] @ ys" by (simp add: list_update_append)
lemma "filter P (rev xs) = [] ⟷ (∀x∈set xs. ¬ P x)" by (auto simp: filter_empty_conv)
lemma "rev (take n xs) @ ys = foldl (λa x. x # a) ys (take n xs)" by (simp add: foldl_conv_fold fold_Cons_rev)
lemma "hd (xs @ [x]) = (case xs of [] ⇒ x | y # _ ⇒ y)" by (simp split: list.split)
lemma "⟦(t::nat) < 86400; h = t div 3600; m = t mod 3600 div 60⟧ ⟹ h < 24 ∧ m < 60" by auto
lemma "(t::nat) = t div 60 * 60 + t mod 60" by simp
lemma "((s::nat) + 7) div 8 * 8 ≥ s" by linarith
lemma "⟦(lo::nat) < hi; mid = (lo + hi) div 2⟧ ⟹ lo ≤ mid ∧ mid < hi" by auto
lemma "⟦(x::int) + y + z = 6; x - y = - 1; 2 * z = 3 * y⟧ ⟹ x * y * z = 6" by (subgoal_tac "x = 1 ∧ y = 2 ∧ z = 3") auto
lemma "max (a::int) b - min a b = ¦a - b¦" by auto
lemma "(a::nat) - (a - b) = min a b" by simp
lemma "(2::int) ^ 200 mod 1000 = 376 ∧ (10::nat) ^ 30 div 10 ^ 28 = 100" by simp

lemma "((a::int) + b + c) ^ 2 = a^2 + b^2 + c^2 + 2 * (a * b + b * c + a * c)"
  by (simp add: power2_eq_square algebra_simps)

lemma "(n::nat) * (n + 1) * (n + 2) = n * n * n + 3 * n * n + 2 * n" by (simp add: algebra_simps)
lemma "(1::int) + int n * 2 ≤ 3 ^ n" by (induct n) auto
lemma "n * n < (4::nat) ^ n" by (induct n) (auto, case_tac n, auto)

lemma assumes "⋀x. x ∈ A ⟹ g (f x) = x" "finite (f ` A)" shows "finite A"
proof -
  have "A = g ` f ` A" using assms(1) by force
  also have "finite …" using assms(2) by simp
  finally show ?thesis .
qed

lemma fixes a b :: nat assumes "a + b = 9" obtains "a ≥ 5" | "b ≥ 5" using assms by linarith

lemma "∃y∈set (x # xs). ∀z∈set (x # xs). y ≤ (z::int)"
proof (induction xs arbitrary: x)
  case (Cons w ws)
  obtain y where y: "y ∈ set (w # ws)" "∀z∈set (w # ws). y ≤ z" using Cons.IH by blast
  show ?case
  proof (cases "x ≤ y")
    case True with y show ?thesis by (intro bexI[of _ x]) auto
  next
    case False with y show ?thesis by (intro bexI[of _ y]) auto
  qed
qed simp

lemma assumes "xs = rev xs" "xs ≠ []" shows "hd xs = last xs"
proof -
  have "hd xs = hd (rev xs)" using assms(1) by (rule arg_cong)
  also have "… = last xs" by (rule hd_rev)
  finally show ?thesis .
qed

lemma fixes f :: "nat ⇒ nat" assumes dec: "⋀n. f (Suc n) < f n" shows False
proof -
  have *: "f n + n ≤ f 0" for n
  proof (induct n)
    case (Suc n) with dec[of n] show ?case by simp
  qed simp
  from *[of "Suc (f 0)"] show False by simp
qed

end
