(* What the simplifier knows about logic, and the names that case analysis gives. *)
theory Rewriting
  imports Main
begin

definition sq :: "int ⇒ int" where "sq x = x * x"
definition lim :: nat where "lim = 10"
definition swp :: "'a × 'b ⇒ 'b × 'a" where "swp = (λ(a, b). (b, a))"
definition ok :: "nat list ⇒ bool" where "ok xs ≡ let n = length xs; m = n + n in m < lim ∧ xs ≠ []"

lemma "swp (swp p) = p" by (simp add: swp_def split_def)
lemma "swp (swp p) = p" by (simp add: swp_def case_prod_beta)
lemma "swp (swp p) = p" by (cases p) (simp add: swp_def)
lemma "swp ∘ swp = id" by (auto simp: swp_def)
lemma "map sq [1, -2] = [1, 4]" by (simp add: sq_def)
lemma "map sq xs = map (λx. x * x) xs" by (simp add: sq_def)
lemma "sq = (λx. x * x)" by (simp add: sq_def[abs_def])
lemma "ok xs ⟹ length xs < 5" by (simp add: ok_def lim_def Let_def)
lemma "ok [a]" by (simp add: ok_def lim_def)
lemma "(let x = a + 1 in x * x) = (a + 1) * (a + 1::nat)" by simp
lemma "(let x = f a in (x, x)) = (f a, f a)" by (simp add: Let_def)
lemma "(let (a, b) = (x, y) in a) = x" by simp
lemma "(if a then True else b) = (a ∨ b)" by simp
lemma "(if a then b else False) = (a ∧ b)" by simp
lemma "f (if c then a else b) = (if c then f a else f b)" by simp
lemma "(if x = y then f x else f y) = f y" by simp
lemma "(λx. if x = a then f a else f x) = f" by auto
lemma "(if c then x else y) = z ⟹ c ⟹ x = z" by simp
lemma "(if P then f (if P then a else b) else c) = (if P then f a else c)" by (simp cong: if_cong split del: if_split)
lemma "(¬ (A ⟶ B)) = (A ∧ ¬ B)" by simp
lemma "(A ∨ B ⟶ C) = ((A ⟶ C) ∧ (B ⟶ C))" by simp
lemma "(¬ A ∨ B) = (A ⟶ B)" by simp
lemma "(A ∧ (B ∧ A)) = (B ∧ A)" by (simp add: conj_ac)
lemma "((¬ A) = (¬ B)) = (A = B)" by simp
lemma "(A ≠ B) = (A = (¬ B))" by simp
lemma "(∃x. P x ∧ Q) = ((∃x. P x) ∧ Q)" by simp
lemma "(∀x. P x ⟶ Q) = ((∃x. P x) ⟶ Q)" by simp
lemma "(∃x y. x = a ∧ y = f x ∧ P x y) = P a (f a)" by simp
lemma "(∀x y. (x, y) = p ⟶ P x y) = P (fst p) (snd p)" by (cases p) simp
lemma "(∃p. P (fst p) (snd p)) = (∃a b. P a b)" by simp
lemma "(∀b. b ⟶ P) = P" by auto
lemma "(∃b::bool. b)" by auto
lemma "(∀x. Some x = m ⟶ P x) ⟹ m = Some a ⟹ P a" by simp
lemma "(∀x. x ≠ a ⟶ f x = g x) ⟹ f a = g a ⟹ f = g" by (rule ext) (metis)
lemma "(∀x. x ≠ a ⟶ f x = g x) ⟹ f(a := b) = g(a := b)" by auto
lemma "f(a := f a) = f" by simp
lemma "(f(a := b) = f) = (f a = b)" by (simp add: fun_upd_idem_iff)
lemma "(f(a := x, b := y, a := z)) = f(b := y, a := z)" by simp
lemma "(∀y. m ≠ Some y) ⟹ m = None" by simp
lemma "m ≠ None ⟹ Some (the m) = m" by simp
lemma "(case m of None ⇒ False | Some x ⇒ P x) = (∃x. m = Some x ∧ P x)" by (simp split: option.splits)
lemma "(case m of None ⇒ None | Some x ⇒ Some x) = m" by (simp split: option.split)
lemma "(case m of None ⇒ a | Some _ ⇒ a) = a" by (cases m) simp_all
lemma "(case (m, n) of (Some a, Some b) ⇒ a = b | _ ⇒ False) ⟹ m = n" by (auto split: option.split_asm)
lemma "(case n of 0 ⇒ True | Suc 0 ⇒ True | _ ⇒ False) ⟷ n < 2" by (auto split: nat.split)
lemma "(case xs of [x] ⇒ True | _ ⇒ False) ⟷ length xs = 1" by (simp split: list.split)
lemma "(case s of Inl a ⇒ Inr a | Inr b ⇒ Inl b) ≠ s" by (simp split: sum.split)
lemma "(case b of True ⇒ x | False ⇒ y) = (if b then x else y)" by (simp split: bool.split)
lemma "(case p of (a, b, c) ⇒ a) = fst p" by (simp split: prod.split)
lemma "(case p of (a, b) ⇒ P a b) ⟹ P (fst p) (snd p)" by clarsimp
lemma "(case p of (a, b) ⇒ a = b) ⟹ fst p = snd p" by auto
lemma "p = (a, b) ⟷ fst p = a ∧ snd p = b" by auto
lemma "fst p = fst q ⟹ snd p = snd q ⟹ p = q" by (simp add: prod_eq_iff)
lemma "(x::unit) = y" by simp
lemma "map_prod f g (a, b) = (f a, g b) ∧ curry fst a b = a" by simp
lemma "(f ∘ g) ∘ h = f ∘ (g ∘ h)" by (simp add: o_def)
lemma "∀x. f x = g (f (g x)) ⟹ f [] = f [] @ []" by (simp (no_asm))
lemma "x = [] ⟹ f (x @ y) = f y" by (simp (no_asm_simp))
lemma "P ([] @ y) ⟹ P (y @ [])" by (simp (no_asm_use))
lemma "∀x∈A. f x = 0 ⟹ {x∈A. f x = (0::nat)} = A" by auto
lemma "∀x∈set xs. P x = Q x ⟹ filter P xs = filter Q xs" by (simp cong: filter_cong)
lemma "(x = a ∨ P x) = (x = a ∨ (x ≠ a ∧ P x))" by (simp cong: disj_cong)
lemma "(P x ∧ x = a) = (P a ∧ x = a)" by (simp cong: rev_conj_cong)
lemma "a = b ⟹ b = c ⟹ c = a ⟹ f a = f c" by auto
lemma "f a = b ⟹ g (f a) = c ⟹ g b = c" by simp
lemma "(⋀x. P x ⟹ f x = x) ⟹ P a ⟹ P (f (f a))" by simp
lemma "a ≠ b ⟹ (if b = a then x else y) = y" by simp
lemma "(THE x. x = a ∧ True) = a" by simp
lemma "(∃!x. x = a)" by simp
lemma "undefined = x ⟹ x = undefined" by simp

lemma "x ∈ set (xs @ ys) ⟹ x ∉ set xs ⟹ P x ∨ x ∈ set ys"
  apply (simp only: set_append)
  apply (erule UnE)
  apply (erule (1) notE)
  apply (erule disjI2)
  done

lemma "(if a then P else Q) ⟹ (a ⟶ P) ∧ (¬ a ⟶ Q ∨ R)"
  apply (rule conjI)
  apply clarsimp
  apply clarsimp
  done

lemma "P ⟹ Q ⟹ R (if a then x else y) ⟶ (a ⟶ R x)" apply simp done

lemma "⟦a ⟹ R x; ¬ a ⟹ R y⟧ ⟹ R (if a then x else y)"
  apply (simp only: split: if_split)
  apply blast
  done

lemma "∀x. R x ⟹ R a ∧ (∃y. S y) ⟶ (∃y. S y ∧ R y)" apply simp done

lemma "(∀x∈A. ∃y. R x y) ⟹ B ⊆ A ⟹ ∀x∈B. ∃y. R x y"
  apply clarsimp
  apply (drule (1) subsetD)
  apply (drule (1) bspec)
  apply assumption
  done

lemma "∀p∈S. fst p < (snd p::nat) ⟹ ∀p∈S. snd p ≠ 0"
  apply clarify
  apply (rename_tac a b)
  apply (drule (1) bspec)
  apply simp
  done

lemma "m ≠ None ⟹ ∀v. m = Some v ⟶ (∃w. R v w) ⟹ ∃w. R (the m) w"
  apply (erule not_None_eq[THEN iffD1, THEN exE])
  apply simp
  done

lemma "length xs = 2 ⟹ rev xs = [xs ! 1, xs ! 0]"
  apply (cases xs)
  apply simp
  apply (rename_tac a l)
  apply (case_tac l)
  apply simp
  apply simp
  done

lemma "xs ≠ [] ⟹ ∃y ys. rev xs = ys @ [y]"
  apply (case_tac xs)
  apply simp
  apply (rule_tac x=a in exI)
  apply (rule_tac x="rev list" in exI)
  apply simp
  done

lemma "0 < n ⟹ ∃k. n = k + (1::nat)"
  apply (case_tac n)
  apply simp
  apply (rule_tac x=nat in exI)
  apply simp
  done

lemma "m ≠ None ⟹ ∃k. m = Some k"
  apply (case_tac m)
  apply simp
  apply (rule_tac x=a in exI)
  apply assumption
  done

lemma "∃u v. p = (u, v)"
  apply (case_tac p)
  apply (rule_tac x=a in exI)
  apply (rule_tac x=b in exI)
  apply assumption
  done

lemma "length (xs @ ys) = length ys + length xs"
  apply (induct_tac xs)
  apply simp
  apply (case_tac list)
  apply simp_all
  done

datatype t = L | N t nat t

lemma "x ≠ L ⟹ ∃l n r. x = N l n r"
  apply (case_tac x)
  apply simp
  apply (rule_tac x=x21 in exI, rule_tac x=x22 in exI, rule_tac x=x23 in exI)
  apply assumption
  done

lemma "size (x::t) = 0 ⟶ x = L"
  apply (induct x)
  apply simp
  apply (case_tac x1)
  apply simp_all
  done

named_theorems my_defs

declare sq_def [my_defs] lim_def [my_defs]

lemma "sq (int lim) = 100" by (simp add: my_defs)
lemma lim_pos [simp]: "0 < lim" unfolding my_defs by simp
lemma "n mod lim < lim" by simp
lemma sq0 [iff]: "sq x = 0 ⟷ x = 0" by (simp add: sq_def)
lemma "sq x = 0 ⟹ P 0 ⟹ P x" by blast
lemma "sq 2 = 4" by (subst sq_def) simp
lemma "sq 2 = 4" by (use sq_def[of 2] in simp)
lemma "sq 3 = 9" using [[simp_trace]] by (simp add: sq_def)
lemma "sq 3 = 9" supply [[simp_depth_limit = 3]] by (simp add: sq_def)
lemma "sq 3 = 9" by (simp add: sq_def del: mult_1 cong del: if_weak_cong)
lemma "sq 3 = 9" by (auto simp add: sq_def simp del: mult_1 del: conjI intro!: TrueI)
lemma "sq 3 = 9" by (clarsimp simp: sq_def)
lemma "sq 3 = 9" apply (simp_all add: sq_def)[1] done
lemma "sq 3 = 9" apply (simp add: sq_def; fail) .
lemma "sq 3 = 9" by (force simp: sq_def)
lemma "sq 3 = 9 ∧ True" by (safe intro!: TrueI) (simp add: sq_def)

end
