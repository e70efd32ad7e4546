(* Scripts that depend on the goals, and the names, that each step leaves. *)
theory Scripts
  imports Main
begin

primrec app :: "'a list ⇒ 'a list ⇒ 'a list" where "app [] ys = ys" | "app (x # xs) ys = x # app xs ys"

inductive reach :: "('a × 'a) set ⇒ 'a ⇒ 'a ⇒ bool" for E where
  base: "reach E x x" | step: "⟦reach E x y; (y, z) ∈ E⟧ ⟹ reach E x z"

lemma "reach E y z ⟹ reach E x y ⟹ reach E x z"
  apply (induct rule: reach.induct)
   apply assumption
  apply (rule_tac y=y in step)
   apply simp
  apply assumption
  done

lemma "reach E x y ⟹ E ⊆ F ⟶ reach F x y"
  apply (erule reach.induct)
   apply (rule impI, rule base)
  apply clarify
  apply (erule step)
  apply blast
  done

lemma "reach E a b ⟹ a ≠ b ⟹ ∃c. (c, b) ∈ E"
  apply (erule reach.cases)
   apply simp
  apply (rule_tac x=y in exI)
  apply simp
  done

lemma "reach {} a b ⟷ a = b"
  apply (rule iffI)
   apply (erule reach.cases; simp)
  apply (simp add: base)
  done

lemma "reach {(1, 2), (2, 3::nat)} 1 3"
  apply (rule step[where y=2])
   apply (rule step[OF base])
   apply simp+
  done

schematic_goal "reach {(a, b)} a ?z ∧ ?z = b"
  apply (rule conjI)
  prefer 2
  apply (rule refl)
  apply (rule step, rule base, simp)
  done

schematic_goal "app [1, 2::nat] [3] = ?r" by simp
schematic_goal "?n + 0 = length [a, b]" by simp
schematic_goal w: "(?x::nat) ∈ {3, 4}" by blast
schematic_goal "∀x. P x ⟶ P (?f x)" by (intro allI impI) assumption

lemma "∃xs. app xs [b] = [a, b]" apply (rule_tac x="[a]" in exI) by simp
lemma "∃x y. x + y = (5::int) ∧ x - y = 1" by (rule_tac x=3 in exI, rule_tac x=2 in exI) simp
lemma "∃f. ∀x::int. f x + x = 0" by (rule exI[where x=uminus]) simp
lemma "∃A::int set. 1 ∈ A" by (rule exI[of _ "{1}"]) simp
lemma "∃p::int × nat. fst p = 1" by (rule exI[of _ "(1, 0)"]) simp
lemma "∀x::int. P x ⟹ P 0" by (drule spec[of _ 0])
lemma "∀x::int. P x ⟹ P (a + 1)" by (erule allE[where x="a + 1"])
lemma assumes "∀x::int. P x" shows "P 3" using spec[OF assms, of 3] .
lemma "(2::int) * 3 = 3 * 2" using mult.commute[of 2 3] by simp
lemma fixes a :: int shows "a + 1 = 1 + a" by (rule add.commute[of a 1])
lemma fixes a b :: int assumes "a ≤ b" shows "a + 2 ≤ b + 2" using add_right_mono[OF assms, of 2] .
lemma fixes a b :: nat assumes "a < b" "b < c" shows "a < c" using assms by (rule less_trans)

lemma "(a::int) ≤ b ⟹ b ≤ c ⟹ a ≤ c"
  apply (rule_tac y=b in order_trans)
  apply assumption+
  done

lemma "(a::nat) ≤ b ⟹ b < c ⟹ a < c" by (erule (1) le_less_trans)
lemma "A ⊆ B ⟹ B ⊆ C ⟹ A ⊆ C" by (erule (1) order_trans)
lemma "A ⊆ B ⟹ B ⊆ A ⟹ A = B" by (rule antisym)
lemma "A ⊆ A" by (rule order_refl)
lemma "A ⊂ B ⟹ A ⊆ B" by (rule less_imp_le)
lemma "A ⊂ B ⟷ A ⊆ B ∧ A ≠ B" by (simp add: less_le)
lemma "(a::nat) ≤ b ⟹ a ≤ Suc b" by (erule le_SucI)
lemma "¬ (a::int) < b ⟹ b ≤ a" by (subst (asm) not_less)
lemma "min a b ≤ (a::int)" unfolding min_def by (split if_split) simp

lemma "max a b = max b (a::nat)"
  apply (unfold max_def)
  apply (simp split: if_split)
  done

lemma "P (a + b) ⟹ P (b + a::int)" by (subst add.commute)
lemma "P (a + (b + c)) ⟹ P (a + b + c::nat)" by (simp only: add.assoc[symmetric])
lemma "P (a * b + c) ⟹ P (c + b * a::int)" by (simp add: add.commute mult.commute)

lemmas comm3 = add.commute[of 3] and le1 = le_trans[OF _ le_add1] and sym_rev = rev_append[symmetric]

lemma "3 + x = x + (3::int)" by (rule comm3)

lemma "length (app xs ys) = length xs + length ys"
  apply (induct xs)
  subgoal by simp
  subgoal premises p for a xs using p by simp
  done

lemma "x ∈ set (app xs ys) ⟹ x ∈ set xs ∨ x ∈ set ys"
  apply (induction xs)
   apply (simp; fail)
  apply clarsimp
  done

lemma "∀ys. app xs ys = [] ⟶ ys = []"
  apply (induct xs)
  apply (intro allI impI)
  apply simp
  apply clarsimp
  done

lemma "A ∪ B ⊆ C ⟹ A ⊆ C ∧ B - A ⊆ C"
  apply safe
  apply blast+
  done

lemma "A ∩ B = B ∩ A" apply (intro equalityI subsetI IntI; elim IntE; assumption) done

lemma "x ∈ (⋃i∈I. F i) ⟹ I ≠ {}"
  apply (erule UN_E)
  apply (rule notI)
  apply (drule equals0D)
  apply (erule (1) notE)
  done

lemma "(a, b) ∈ R O S ⟹ a ∈ Domain R"
  apply (erule relcompEpair)
  apply (erule DomainI)
  done

lemma "inj f ⟹ f a = f b ⟹ a = b"
  apply (unfold inj_def)
  apply (elim allE impE)
  apply assumption+
  done

lemma "x ∈ {y. P y} ⟹ P x" apply (drule CollectD) .

lemma "x ∈ insert a A ⟹ x ≠ a ⟹ x ∈ A"
  apply (erule insertE)
  apply contradiction
  apply assumption
  done

lemma "x ∈ A - B ⟹ x ∈ - B"
  apply (rule ComplI)
  apply (erule DiffE)
  apply (erule (1) notE)
  done

lemma "a ∈ A ⟹ f a ∈ f ` A"
  apply (rule_tac x=a in image_eqI)
  apply (rule refl) .

lemma "m k = Some v ⟹ k ∈ dom m ∧ v ∈ ran m"
  apply (rule conjI)
  apply (erule domI)
  apply (erule ranI)
  done

lemma "finite B ⟹ A ⊆ B ⟹ finite (f ` A)"
  apply (rule finite_imageI)
  apply (erule (1) finite_subset)
  done

lemma "(P ⟶ Q) ⟶ (¬ Q ⟶ ¬ P)"
  apply (intro impI notI)
  apply (drule (1) mp)
  apply contradiction
  done

lemma "¬ (∀x. P x) ⟹ ∃x. ¬ P x"
  apply (rule ccontr)
  apply (erule notE)
  apply (rule allI)
  apply (rule ccontr)
  apply (erule notE)
  apply (erule exI)
  done

lemma "¬ (∀x. P x) ⟹ ∃x. ¬ P x"
  apply (erule contrapos_np)
  apply simp
  done

lemma "(A ⟶ B) ∨ (B ⟶ A)"
  apply (cases A)
  apply (rule disjI2, rule impI, assumption)
  apply (rule disjI1, rule impI, erule (1) notE)
  done

lemma "⟦A ∨ B; A ⟶ C; B ⟶ C⟧ ⟹ C" by (elim disjE; drule (1) mp)
lemma "⟦A ∨ B; ¬ A⟧ ⟹ B" by (erule disjE) (erule notE, assumption)

lemma "⟦A ∧ B; C⟧ ⟹ C ∧ B"
  apply (frule conjunct1)
  apply (drule conjunct2)
  apply (thin_tac A)
  apply (rule conjI) .

lemma "⟦∀x. P x; ∀x. Q x⟧ ⟹ Q a"
  apply (drule_tac P=Q in spec)
  apply assumption
  done

lemma "⟦∀x. P x; ∀x. Q x⟧ ⟹ Q a"
  apply (drule spec)
  back
  apply assumption
  done

lemma "⟦∀x y. R x y ⟶ R y x; R a b⟧ ⟹ R b a" apply (erule_tac x=a in allE, erule_tac x=b in allE) by (erule mp)
lemma "⟦∀x y. R x y ⟶ R y x; R a b⟧ ⟹ R b a" apply (drule spec2[where x=a and y=b]) by simp

lemma "⟦∃x. P x; ∃x. Q x⟧ ⟹ ∃x y. P x ∧ Q y"
  apply (elim exE)
  apply (rule_tac x=x in exI, rule_tac x=xa in exI) by (rule conjI)

lemma "∀x. ∃y. R x y ⟹ ∃y z. R a y ∧ R y z"
  apply (frule_tac x=a in spec)
  apply (erule exE)
  apply (drule_tac x=y in spec)
  apply (erule exE)
  apply (rule_tac x=y in exI, rule_tac x=ya in exI) by (rule conjI)

lemma "P x ⟹ ∀x. Q x ⟶ (∃y. Q y)"
  apply (intro allI impI)
  apply (rule_tac x=xa in exI) by assumption

lemma "⟦a = b; P a⟧ ⟹ P b"
  apply (drule sym)
  apply (erule ssubst) .

lemma "⟦f a = g a; P (g a)⟧ ⟹ P (f a)" apply (rule_tac P=P in ssubst) by assumption+
lemma "⟦f = g; a = b⟧ ⟹ f a = g b" by (rule cong)
lemma "(P ∧ Q) = (P' ∧ Q')" if "P = P'" "Q = Q'" by (rule conj_cong) (fact that)+

lemma "A ⟹ B ⟹ A ∧ B ∧ A"
  apply (rule conjI)
  defer
  apply (rule conjI)
  prefer 3
  apply assumption+
  done

lemma "True ∧ (x = x)"
  apply (rule conjI[OF TrueI])
  apply (rule refl)
  done

lemma "A ∧ B ⟹ B" by (rule conjunct2[where P=A])
lemma "A ∧ B ⟹ B" by (erule conjunct2[elim_format])
lemma "A ⟹ B ⟹ A ∧ B" by (erule conjI[rotated])
lemma "A ⟹ A ⟶ B ⟹ B" by (erule mp[rotated -1])
lemma "A ⟷ B ⟹ ¬ A ⟹ ¬ B" by (drule arg_cong[where f=Not]) (erule (1) iffD1)

lemma assumes "⋀x. x ∈ A ⟹ f x = x" shows "a ∈ A ⟹ P a ⟹ P (f a)"
  apply (subst assms)
  apply assumption+
  done

lemma assumes "∀x. f x = g x" shows "P (g a) ⟹ P (f a)" by (subst assms[rule_format])
lemma assumes h: "x = 0 ⟶ P (x + 0)" shows "x = (0::nat) ⟹ P 0" using h[simplified] by simp
lemma assumes h: "a ∈ {x. P x}" shows "P a" by (rule h[simplified mem_Collect_eq])

definition pos :: "int ⇒ bool" where "pos x ⟷ 0 < x"

lemma assumes "0 < x" shows "pos x" by (rule assms[folded pos_def])

lemmas posI = pos_def[THEN iffD2] and posD = pos_def[THEN iffD1]

lemma "pos x ⟹ pos (x + 1)" by (intro posI, drule posD) linarith
lemma "pos x ⟹ pos y ⟹ pos (x * y)" by (auto intro!: posI dest!: posD)
lemma "pos x ⟹ x ≠ 0" by (fastforce dest: posD)
lemma "∃x. pos x" by (metis posI zero_less_one)
lemma "pos 1 ∧ pos 2 ∧ pos 3" by (intro conjI; rule posI; simp)
lemma "pos x ⟹ ¬ pos (- x)" apply (simp add: pos_def) done
lemma "(x::nat) < 3 ⟹ x * x < 9" by (cases x; cases "x - 1"; auto)

lemma "(if x < y then y else x) ≥ (x::nat)"
  apply (cases "x < y")
  apply (simp_all (no_asm_simp))
  done

lemma "P (case m of None ⇒ a | Some x ⇒ a) ⟹ P a" by (split option.split_asm) assumption+
lemma "case_option a f m = b ⟹ m = None ⟶ a = b" apply (case_tac m; clarsimp) done
lemma "f (x::unit) = f ()" by (cases x) simp
lemma "P True ⟹ P False ⟹ P b" by (induct b)
lemma "P (fst p) (snd p) ⟹ case_prod P p" by (induct p) simp
lemma "xs = [] ∨ (∃ys y. xs = ys @ [y])" by (rule rev_exhaust[of xs]) auto
lemma "length (rev xs) = length xs" by (rule list.induct[where P="λxs. length (rev xs) = length xs"]) auto
lemma "n + 0 = (n::nat)" by (rule nat_induct[of "λn. n + 0 = n"]) auto
lemma "n ≤ n * (n::nat)" by (rule_tac n=n in nat_induct) auto
lemma "rev (rev xs) = xs" by (rule_tac xs=xs in rev_induct) auto
lemma "xs ≠ [] ⟹ 0 < length xs" by (rule_tac y=xs in list.exhaust) auto

end
