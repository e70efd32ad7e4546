theory List_Basics
  imports Option
begin

text ‹Lists, and the functions on them that need no arithmetic.›

section ‹The type›

datatype (set: 'a) list = Nil ("[]") | Cons 'a "'a list" (infixr "#" 65) for map: map

lemma list_cases [case_names Nil Cons, cases type: list]: "⟦y = [] ⟹ P; ⋀a list. y = a # list ⟹ P⟧ ⟹ P"
  by (rule list.exhaust)

lemma list_induct [case_names Nil Cons, induct type: list]: "⟦P []; ⋀a list. P list ⟹ P (a # list)⟧ ⟹ P list"
  by (rule list.induct)

lemma not_Cons_self [simp]: "xs ≠ x # xs"
  by (induct xs arbitrary: x) auto

lemma not_Cons_self2 [simp]: "x # xs ≠ xs"
  by (rule not_Cons_self [THEN not_sym])

lemma neq_Nil_conv: "xs ≠ [] ⟷ (∃y ys. xs = y # ys)"
  by (cases xs) auto

lemma list_nonempty_induct [consumes 1, case_names single cons]:
  "⟦xs ≠ []; ⋀x. P [x]; ⋀x xs. ⟦xs ≠ []; P xs⟧ ⟹ P (x # xs)⟧ ⟹ P xs"
  by (induct xs) (simp, case_tac "xs = []", simp_all)

lemma induct_list012 [case_names 1 2 3]:
  assumes "P []" and "⋀x. P [x]" and "⋀x y zs. ⟦P zs; P (y # zs)⟧ ⟹ P (x # y # zs)"
  shows "P xs"
proof -
  have "P xs ∧ (∀x. P (x # xs))"
    by (induct xs) (simp_all add: assms)
  then show ?thesis ..
qed

lemma list_induct2' [case_names 1 2 3 4]:
  assumes "P [] []" and "⋀x xs. P (x # xs) []" and "⋀y ys. P [] (y # ys)"
    and "⋀x xs y ys. P xs ys ⟹ P (x # xs) (y # ys)"
  shows "P xs ys"
  by (induct xs arbitrary: ys; case_tac ys) (simp_all add: assms)

section ‹Length›

text ‹The number of elements.›

abbreviation length :: "'a list ⇒ nat" where
  "length ≡ size"

lemma length_Cons [simp]: "length (x # xs) = Suc (length xs)"
proof -
  have "n + Suc 0 = Suc n" for n
    by (induct n) simp_all
  then show ?thesis
    by simp
qed

lemma length_0_conv [iff]: "length xs = 0 ⟷ xs = []"
  by (cases xs) simp_all

lemma length_Suc_conv: "length xs = Suc n ⟷ (∃y ys. xs = y # ys ∧ length ys = n)"
  by (cases xs) auto

lemma Suc_length_conv: "Suc n = length xs ⟷ (∃y ys. xs = y # ys ∧ length ys = n)"
  by (cases xs) auto

lemma neq_if_length_neq: "length xs ≠ length ys ⟹ (xs = ys) = False"
  by auto

lemma list_induct2 [consumes 1, case_names Nil Cons]:
  assumes "length xs = length ys" and base: "P [] []"
    and step: "⋀x xs y ys. ⟦length xs = length ys; P xs ys⟧ ⟹ P (x # xs) (y # ys)"
  shows "P xs ys"
  using assms(1) by (induct xs ys rule: list_induct2') (simp_all add: base step)

section ‹Head and tail›

text ‹The first element and the others. Nothing is known about ‹hd []›.›

primrec hd :: "'a list ⇒ 'a" where
  "hd (x # xs) = x"
| hd_Nil [simp del]: "hd [] = undefined"

primrec tl :: "'a list ⇒ 'a list" where
  "tl [] = []"
| "tl (x # xs) = xs"

lemmas list.sel = hd.simps(1) tl.simps

lemma list.collapse [simp]: "xs ≠ [] ⟹ hd xs # tl xs = xs"
  by (cases xs) simp_all

lemmas hd_Cons_tl = list.collapse

lemma list.exhaust_sel [case_names Nil Cons]: "⟦xs = [] ⟹ P; xs = hd xs # tl xs ⟹ P⟧ ⟹ P"
  by (cases xs) simp_all

lemma list.case_eq_if: "case_list a f xs = (if xs = [] then a else f (hd xs) (tl xs))"
  by (cases xs) simp_all

lemma tl_Nil: "tl xs = [] ⟷ xs = [] ∨ (∃x. xs = [x])"
  by (cases xs) auto

section ‹The set of elements›

lemma list.set_intros: "x ∈ set (x # xs)" "y ∈ set xs ⟹ y ∈ set (x # xs)"
  by simp_all

lemma list.set_cases [consumes 1]:
  "⟦e ∈ set a; ⋀z2. a = e # z2 ⟹ thesis; ⋀z1 z2. ⟦a = z1 # z2; e ∈ set z2⟧ ⟹ thesis⟧ ⟹ thesis"
  by (cases a) auto

lemma set_empty [iff]: "set xs = {} ⟷ xs = []"
  by (cases xs) auto

lemma set_empty2 [iff]: "{} = set xs ⟷ xs = []"
  by (cases xs) auto

lemma set_subset_Cons: "set xs ⊆ set (x # xs)"
  by auto

lemma set_ConsD: "y ∈ set (x # xs) ⟹ y = x ∨ y ∈ set xs"
  by simp

lemma hd_in_set [simp]: "xs ≠ [] ⟹ hd xs ∈ set xs"
  by (cases xs) simp_all

lemma list.set_sel: "xs ≠ [] ⟹ hd xs ∈ set xs" "⟦xs ≠ []; x ∈ set (tl xs)⟧ ⟹ x ∈ set xs"
  by (cases xs; simp)+

section ‹Appending›

text ‹One list after another.›

primrec append :: "'a list ⇒ 'a list ⇒ 'a list" (infixr "@" 65) where
  append_Nil: "[] @ ys = ys"
| append_Cons: "(x # xs) @ ys = x # xs @ ys"

lemma append_assoc [simp]: "(xs @ ys) @ zs = xs @ ys @ zs"
  by (induct xs) simp_all

lemma append_Nil2 [simp]: "xs @ [] = xs"
  by (induct xs) simp_all

lemma length_append [simp]: "length (xs @ ys) = length xs + length ys"
  by (induct xs) simp_all

lemma set_append [simp]: "set (xs @ ys) = set xs ∪ set ys"
  by (induct xs) simp_all

lemma append_is_Nil_conv [iff]: "xs @ ys = [] ⟷ xs = [] ∧ ys = []"
  by (cases xs) simp_all

lemma Nil_is_append_conv [iff]: "[] = xs @ ys ⟷ xs = [] ∧ ys = []"
  by (cases xs) auto

lemma same_append_eq [iff]: "xs @ ys = xs @ zs ⟷ ys = zs"
  by (induct xs) simp_all

lemma append_self_conv [iff]: "xs @ ys = xs ⟷ ys = []"
  by (induct xs) simp_all

lemma self_append_conv [iff]: "xs = xs @ ys ⟷ ys = []"
  by (induct xs) auto

lemma append1_eq_conv [iff]: "xs @ [x] = ys @ [y] ⟷ xs = ys ∧ x = y"
  by (induct xs ys rule: list_induct2') simp_all

lemma Cons_eq_append_conv: "x # xs = ys @ zs ⟷ ys = [] ∧ x # xs = zs ∨ (∃ys'. x # ys' = ys ∧ xs = ys' @ zs)"
  by (cases ys) auto

lemma append_eq_Cons_conv: "ys @ zs = x # xs ⟷ ys = [] ∧ zs = x # xs ∨ (∃ys'. ys = x # ys' ∧ ys' @ zs = xs)"
  by (cases ys) auto

lemma append_eq_append_conv2: "xs @ ys = zs @ ts ⟷ (∃us. xs = zs @ us ∧ us @ ys = ts ∨ xs @ us = zs ∧ ys = us @ ts)"
  by (induct xs zs rule: list_induct2') auto

lemma Cons_eq_appendI: "⟦x # xs1 = ys; xs = xs1 @ zs⟧ ⟹ x # xs = ys @ zs"
  by auto

lemma hd_append: "hd (xs @ ys) = (if xs = [] then hd ys else hd xs)"
  by (cases xs) simp_all

lemma hd_append2 [simp]: "xs ≠ [] ⟹ hd (xs @ ys) = hd xs"
  by (simp add: hd_append)

lemma tl_append: "tl (xs @ ys) = (case xs of [] ⇒ tl ys | z # zs ⇒ zs @ ys)"
  by (cases xs) simp_all

lemma tl_append2 [simp]: "xs ≠ [] ⟹ tl (xs @ ys) = tl xs @ ys"
  by (cases xs) simp_all

lemma split_list_first: "x ∈ set xs ⟹ ∃ys zs. xs = ys @ x # zs ∧ x ∉ set ys"
proof (induct xs)
  case (Cons a xs)
  show ?case
  proof (cases "x = a")
    case True
    then show ?thesis
      by (rule_tac exI [of _ "[]"]) simp
  next
    case False
    with Cons obtain ys zs where "xs = ys @ x # zs" and "x ∉ set ys"
      by auto
    with False show ?thesis
      by (rule_tac exI [of _ "a # ys"]) simp
  qed
qed simp

lemma split_list: "x ∈ set xs ⟹ ∃ys zs. xs = ys @ x # zs"
  by (blast dest: split_list_first)

lemma in_set_conv_decomp: "x ∈ set xs ⟷ (∃ys zs. xs = ys @ x # zs)"
  by (auto elim: split_list)

section ‹Mapping›

lemma map_cong: "⟦xs = ys; ⋀x. x ∈ set ys ⟹ f x = g x⟧ ⟹ map f xs = map g ys"
  by (induct ys arbitrary: xs) simp_all

lemmas list.map_cong = map_cong

lemma list.map_cong0: "(⋀z. z ∈ set xs ⟹ f z = g z) ⟹ map f xs = map g xs"
  by (rule map_cong) simp_all

lemma map_eq_conv [simp]: "map f xs = map g xs ⟷ (∀x ∈ set xs. f x = g x)"
  by (induct xs) simp_all

lemma map_ext: "(⋀x. x ∈ set xs ⟶ f x = g x) ⟹ map f xs = map g xs"
  by simp

lemma map_ident [simp]: "map (λx. x) = (λxs. xs)"
  by (rule ext, rule list.map_ident)

lemma list.map_id0 [simp]: "map id = id"
  by (simp add: id_def)

lemma map_idI: "(⋀x. x ∈ set xs ⟹ f x = x) ⟹ map f xs = xs"
  by (induct xs) simp_all

lemma map_map [simp]: "map f (map g xs) = map (f ∘ g) xs"
  by (induct xs) simp_all

lemma map_comp_map [simp]: "map f ∘ map g = map (f ∘ g)"
  by (rule ext) simp

lemma map_append [simp]: "map f (xs @ ys) = map f xs @ map f ys"
  by (induct xs) simp_all

lemma length_map [simp]: "length (map f xs) = length xs"
  by (induct xs) simp_all

lemma set_map [simp]: "set (map f xs) = f ` set xs"
  by (induct xs) simp_all

lemmas image_set = set_map [symmetric]

lemma map_is_Nil_conv [iff]: "map f xs = [] ⟷ xs = []"
  by (cases xs) simp_all

lemma Nil_is_map_conv [iff]: "[] = map f xs ⟷ xs = []"
  by (cases xs) simp_all

lemma map_eq_Cons_conv: "map f xs = y # ys ⟷ (∃z zs. xs = z # zs ∧ f z = y ∧ map f zs = ys)"
  by (cases xs) auto

lemma Cons_eq_map_conv: "x # xs = map f ys ⟷ (∃z zs. ys = z # zs ∧ x = f z ∧ xs = map f zs)"
  by (cases ys) auto

lemmas map_eq_Cons_D [dest!] = map_eq_Cons_conv [THEN iffD1]
lemmas Cons_eq_map_D [dest!] = Cons_eq_map_conv [THEN iffD1]

lemma map_eq_imp_length_eq: "map f xs = map g ys ⟹ length xs = length ys"
  by (drule arg_cong [of _ _ length]) simp

lemma inj_map_eq_map [simp]: "inj f ⟹ map f xs = map f ys ⟷ xs = ys"
  by (induct xs ys rule: list_induct2') (simp_all add: inj_eq)

lemma map_injective: "⟦map f xs = map f ys; inj f⟧ ⟹ xs = ys"
  by simp

lemma inj_mapI: "inj f ⟹ inj (map f)"
  by (rule injI) simp

lemma map_fun_upd [simp]: "y ∉ set xs ⟹ map (f(y := v)) xs = map f xs"
  by auto

lemma hd_map: "xs ≠ [] ⟹ hd (map f xs) = f (hd xs)"
  by (cases xs) simp_all

lemma map_tl: "map f (tl xs) = tl (map f xs)"
  by (cases xs) simp_all

section ‹Reversal›

text ‹The same elements, last first.›

primrec rev :: "'a list ⇒ 'a list" where
  "rev [] = []"
| "rev (x # xs) = rev xs @ [x]"

lemma rev_append [simp]: "rev (xs @ ys) = rev ys @ rev xs"
  by (induct xs) simp_all

lemma rev_rev_ident [simp]: "rev (rev xs) = xs"
  by (induct xs) simp_all

lemma rev_swap: "rev xs = ys ⟷ xs = rev ys"
  by auto

lemma rev_is_rev_conv [iff]: "rev xs = rev ys ⟷ xs = ys"
  by (simp add: rev_swap)

lemma rev_is_Nil_conv [iff]: "rev xs = [] ⟷ xs = []"
  by (simp add: rev_swap)

lemma Nil_is_rev_conv [iff]: "[] = rev xs ⟷ xs = []"
  by (cases xs) simp_all

lemma rev_eq_Cons_iff [iff]: "rev xs = y # ys ⟷ xs = rev ys @ [y]"
  by (simp add: rev_swap)

lemma rev_singleton_conv [simp]: "rev xs = [x] ⟷ xs = [x]"
  by simp

lemma singleton_rev_conv [simp]: "[x] = rev xs ⟷ [x] = xs"
  by (simp add: eq_commute [of "[x]"])

lemma set_rev [simp]: "set (rev xs) = set xs"
  by (induct xs) simp_all

lemma rev_map: "rev (map f xs) = map f (rev xs)"
  by (induct xs) simp_all

lemma length_append_singleton: "length (xs @ [x]) = Suc (length xs)"
  by (induct xs) (simp_all del: length_append)

lemma length_rev [simp]: "length (rev xs) = length xs"
  by (induct xs) (simp_all add: length_append_singleton del: length_append)

lemma rev_induct [case_names Nil snoc]:
  assumes "P []" and "⋀x xs. P xs ⟹ P (xs @ [x])"
  shows "P xs"
proof -
  have "P (rev ys)" for ys
    by (induct ys) (simp_all add: assms)
  from this [of "rev xs"] show ?thesis
    by simp
qed

lemma rev_exhaust [case_names Nil snoc]: "⟦xs = [] ⟹ P; ⋀ys y. xs = ys @ [y] ⟹ P⟧ ⟹ P"
  by (induct xs rule: rev_induct) blast+

lemmas rev_cases = rev_exhaust

lemma rev_nonempty_induct [consumes 1, case_names single snoc]:
  "⟦xs ≠ []; ⋀x. P [x]; ⋀x xs. ⟦xs ≠ []; P xs⟧ ⟹ P (xs @ [x])⟧ ⟹ P xs"
  by (induct xs rule: rev_induct) (simp, case_tac "xs = []", simp_all)

lemma append_same_eq [iff]: "ys @ xs = zs @ xs ⟷ ys = zs"
  by (subst rev_is_rev_conv [symmetric], simp only: rev_append same_append_eq, simp)

lemma append_self_conv2 [iff]: "xs @ ys = ys ⟷ xs = []"
  using append_same_eq [of xs ys "[]"] by simp

lemma self_append_conv2 [iff]: "ys = xs @ ys ⟷ xs = []"
  by (simp add: eq_commute [of ys])

text ‹The simplifier cancels the ends of an equation between lists, and refutes one whose sides differ in length.›

lemmas append_nesting = append_Nil append_Cons append_assoc

simproc_setup list_neq ("(xs :: 'a list) = ys")
simproc_setup list_eq ("(xs :: 'a list) = ys")

end
