(* An expression compiler and some of its neighbours, by apply scripts. *)
theory Compiler
  imports Main
begin

type_synonym 'v binop = "'v ⇒ 'v ⇒ 'v"
datatype ('a, 'v) expr = Cex 'v | Vex 'a | Bex "'v binop" "('a, 'v) expr" "('a, 'v) expr"
datatype ('a, 'v) instr = Const 'v | Load 'a | Apply "'v binop"

primrec val :: "('a, 'v) expr ⇒ ('a ⇒ 'v) ⇒ 'v" where
  "val (Cex v) env = v"
| "val (Vex a) env = env a"
| "val (Bex f e1 e2) env = f (val e1 env) (val e2 env)"

primrec exec :: "('a, 'v) instr list ⇒ ('a ⇒ 'v) ⇒ 'v list ⇒ 'v list" where
  "exec [] s vs = vs"
| "exec (i # is) s vs = (case i of Const v ⇒ exec is s (v # vs) | Load a ⇒ exec is s (s a # vs)
     | Apply f ⇒ exec is s (f (hd vs) (hd (tl vs)) # tl (tl vs)))"

primrec compile :: "('a, 'v) expr ⇒ ('a, 'v) instr list" where
  "compile (Cex v) = [Const v]"
| "compile (Vex a) = [Load a]"
| "compile (Bex f e1 e2) = compile e2 @ compile e1 @ [Apply f]"

lemma exec_app[simp]: "∀vs. exec (xs @ ys) s vs = exec ys s (exec xs s vs)"
  apply (induct_tac xs, simp, simp split: instr.split)
  done

theorem "∀vs. exec (compile e) s vs = val e s # vs"
  by (induct_tac e, auto)

lemma exec_snoc: "exec (xs @ [Const v]) s vs = v # exec xs s vs"
  apply (induct xs arbitrary: vs)
   apply simp
  apply (rename_tac i rest stack)
  apply (case_tac i; simp)
  done

lemma hd_rev_last [rule_format]: "xs ≠ [] ⟶ hd (rev xs) = last xs"
  apply (induct_tac xs)
   apply simp
  apply (case_tac list)
   apply (auto simp: hd_append)
  done

lemma "⟦∀n. f (f n) < f (Suc n)⟧ ⟹ ∀i. k = f i ⟶ i ≤ (f i :: nat)"
  apply (induct_tac k rule: nat_less_induct)
  apply (rule allI)
  apply (case_tac i)
   apply simp
  apply (blast intro!: Suc_leI intro: le_less_trans)
  done

lemma "(x, y) ∈ r⇧* ⟹ (y, z) ∈ r⇧* ⟶ (x, z) ∈ r⇧*"
  apply (erule rtrancl_induct)
   apply blast
  apply (blast intro: converse_rtrancl_into_rtrancl)
  done

lemma "wf r ⟹ (∀x. (∀y. (y, x) ∈ r ⟶ P y) ⟶ P x) ⟹ P a"
  apply (induct a rule: wf_induct_rule)
  apply blast
  done

lemma "set (rev xs @ xs) = set xs"
  apply (induct xs rule: length_induct)
  apply (case_tac xs)
   apply auto
  done

lemma "length (rev xs) = length xs"
  by (induction xs rule: measure_induct_rule[of length]) simp

lemma "length (rev xs) = length xs"
  by (induction xs taking: length rule: measure_induct_rule) simp

lemma "⟦∀x∈A. P x; a ∈ A⟧ ⟹ P a"
  apply (drule_tac x = a in bspec)
   apply assumption+
  done

lemma "∀x::int. P x ⟹ P 0 ∧ P (-1)"
  apply (frule_tac x = 0 in spec)
  apply (erule_tac x = "-1" in allE)
  apply (erule (1) conjI)
  done

lemma "(⋀x. P x ⟹ Q x) ⟹ P a ⟹ Q a"
  apply (drule_tac x = a in meta_spec)
  apply (drule (1) meta_mp)
  apply assumption
  done

lemma "(⋀x. P x ⟹ Q x) ⟹ P a ⟹ Q a"
  apply atomize
  apply (erule allE, erule (1) mp)
  done

lemma "⟦a = b; P (f b)⟧ ⟹ P (f a)"
  apply (rule_tac t = a and s = b in ssubst)
   apply assumption+
  done

lemma "⟦a = b; P (f b)⟧ ⟹ P (f a)"
  by (erule ssubst)

lemma "⋀y. P y ⟹ (⋀x. P x ⟹ Q x) ⟹ Q y"
  by (atomize (full)) (intro allI impI, erule allE, erule (1) mp)

lemma "x = y ⟹ Suc x = Suc y"
  apply (drule_tac f = Suc in arg_cong)
  apply assumption
  done

lemma "⟦¬ (P ⟶ Q); ¬ (R ⟶ Q)⟧ ⟹ R"
  apply (erule_tac Q = "R ⟶ Q" in contrapos_np)
  apply (intro impI)
  by (erule notE)

lemma "(n::nat) < m ⟹ ∃k. m = Suc (n + k)"
  apply (cut_tac m = n and n = m in less_iff_Suc_add)
  apply blast
  done

lemma "⟦(a::nat) ≤ b; b ≤ c⟧ ⟹ a ≤ c"
  apply (rule_tac y = b in order_trans)
   apply assumption+
  done

lemma "⟦(a::int) ≤ b; b ≤ c⟧ ⟹ a ≤ c"
  by (erule order_trans[where y = b])

lemma "⋀p. P (fst p) (snd p) ⟹ ∃a b. P a b"
  apply (case_tac p)
  apply (rename_tac u v)
  apply (rule_tac x = u in exI, rule_tac x = v in exI)
  apply simp
  done

lemma "fst (t :: 'a × 'b × 'c) = a ⟹ ∃b c. t = (a, b, c)"
proof (cases t)
  case (fields x y z)
  then show "fst t = a ⟹ ?thesis" by simp
qed

lemma "xs ≠ [] ⟹ ∃ys y. xs = ys @ [y]"
  by (cases xs rule: rev_cases) auto

lemma "(i::int) < 0 ∨ (∃n. i = int n)"
  by (cases i) auto

lemma "A ∧ B ⟹ B ∧ A"
  apply rule
   apply (erule conjE, assumption)+
  done

lemma "A ⟶ A ∧ A"
  by rule+

lemma
  assumes "A ∧ B"
  shows "B"
  using assms by rule

lemma "x ∈ A ∩ B ⟹ x ∈ A"
  apply (erule IntE)
  .

lemma "⟦A; B⟧ ⟹ A ∧ B"
  apply (rule conjI[rotated])
  by assumption+

lemma
  notes if_split[split del]
  shows "(if c then a else a) = a"
  by simp

lemma
  assumes "∃x. P x"
  obtains y where "P y"
proof -
  from assms obtain x where "P x" ..
  then show thesis by (rule that)
qed

lemma
  assumes "∃x. P x"
  obtains y where "P y"
  using assms that by blast

lemma
  assumes "xs ≠ []"
  shows "0 < length xs"
proof -
  obtain y ys where "xs = y # ys" using assms by (cases xs) auto
  moreover obtain n where "length xs = Suc n" using assms by (cases xs) simp_all
  moreover from assms obtain z zs where "xs = z # zs" by (auto simp: neq_Nil_conv)
  moreover obtain a b where "(xs, xs) = (a, b)" by force
  moreover obtain k :: nat where "k > 3" by (metis lessI)
  moreover obtain c d where "p = (c, d)" by (cases p)
  ultimately show ?thesis by auto
qed

end
