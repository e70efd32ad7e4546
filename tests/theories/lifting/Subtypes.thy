theory Subtypes
  imports Main
begin

section ‹Lists without repeats›

typedef 'a dlist = "{xs :: 'a list. distinct xs}" morphisms list_of dlist
  by (rule exI [of _ "[]"]) simp

lift_definition early :: "'a dlist" is "[]" sorry (* error: type *)

setup_lifting type_definition_dlist

lift_definition dempty :: "'a dlist" is "[]" by simp
lift_definition dinsert :: "'a ⇒ 'a dlist ⇒ 'a dlist" is "λx xs. if x ∈ set xs then xs else x # xs"
  by (case_tac "a ∈ set list") simp_all
lift_definition dlength :: "'a dlist ⇒ nat" is length parametric length_transfer .
lift_definition dset :: "'a dlist ⇒ 'a set" is set .
lift_definition dfilter :: "('a ⇒ bool) ⇒ 'a dlist ⇒ 'a dlist" is filter by simp
lift_definition dmap :: "('a ⇒ 'b) ⇒ 'a dlist ⇒ 'b dlist" is "λf xs. remdups (map f xs)" by simp
lift_definition checked :: "'a list ⇒ 'a dlist option" is "λxs. if distinct xs then Some xs else None" by simp
lift_definition singles :: "'a list ⇒ 'a dlist list" is "map (λx. [x])" by (simp add: list_all_iff)
lift_definition counted :: "'a dlist ⇒ 'a dlist × nat" is "λxs. (xs, length xs)" by simp
lift_definition applied :: "('a dlist ⇒ 'a dlist) ⇒ 'a dlist" is "λf. f []" by (metis distinct.simps(1))

text ‹The term may have some of the abstract types itself.›
lift_definition reversed :: "'a dlist ⇒ 'a dlist" is "λd. rev (list_of d)" using list_of by simp

lift_definition doubled :: "'a dlist ⇒ 'a dlist" is "λxs. xs @ xs" by simp (* error *)

lemma "list_of (dinsert x d) = (if x ∈ set (list_of d) then list_of d else x # list_of d)"
  and "dlength d = length (list_of d)" "list_of dempty = []"
  and "map_option list_of (checked xs) = (if distinct xs then Some xs else None)"
  and "eq_onp distinct xs xs ⟹ dlength (dlist xs) = length xs"
  and "list_of (reversed d) = rev (list_of d)"
  by (fact dinsert.rep_eq dlength.rep_eq dempty.rep_eq checked.rep_eq dlength.abs_eq reversed.rep_eq)+

lemma "dlength d = card (dset d)"
proof transfer
  fix d :: "'a list"
  assume "distinct d"
  then show "length d = card (set d)" by (simp add: distinct_card)
qed

lemma "dinsert x (dinsert x d) = dinsert x d"
  by transfer simp

lemma "dset (dmap f (dfilter P d)) = f ` {x ∈ dset d. P x}"
  by transfer auto

lemma "∀d. dlength d = 0 ⟶ d = dempty"
  by transfer (rule ballI, simp)

lemma "checked (list_of d) = Some d"
  by transfer simp

lemma "∀d ∈ set ds. distinct (list_of d)"
  by transfer (simp add: list_all_iff)

lemma "{d. dlength d = 0} = {dempty}"
  by transfer auto

lemma "snd (counted d) = dlength (fst (counted d))"
  by transfer simp

lemma "dlength (f d) = card (dset (f d))" for f :: "'a dlist ⇒ 'a dlist"
  by transfer (simp add: pred_fun_def distinct_card)

lemma "dinsert x (dinsert y d) = dinsert y (dinsert x d)" by transfer simp (* error *)

text ‹What is known of a variable outside the goal is lost, unless it is fixed.›

lemma assumes "x ∈ A" shows "dset (dinsert x dempty) ⊆ A"
  by (transfer fixing: x A) (simp add: assms)

lemma assumes "x ∈ A" shows "dset (dinsert x dempty) ⊆ A" by transfer (simp add: assms) (* error *)

text ‹A stronger goal need not mention the invariant.›

lemma "dlength d ≤ dlength (dinsert x d)"
  by transfer' (rule_tac y = "length d" in order_trans, simp_all)

section ‹Copies, sets and predicates›

typedef ('a, 'n) table = "UNIV :: ('n ⇒ 'a) set" ..
setup_lifting type_definition_table

lift_definition entries :: "('a, 'n) table ⇒ 'a set" is range .
lift_definition filled :: "'a ⇒ ('a, 'n) table" is "λx _. x" .

lemma "entries t = range (Rep_table t)"
  by (fact entries.rep_eq)

lemma "entries (filled x) = {x}"
  by transfer auto

typedef bit = "{0, 1 :: nat}" by blast
setup_lifting type_definition_bit

lift_definition flip :: "bit ⇒ bit" is "λn. 1 - n" by auto

lemma "flip (flip b) = b"
  by transfer auto

typedef positive = "λn :: nat. 0 < n" by (rule exI [of _ 1]) simp
setup_lifting type_definition_positive

lift_definition successor :: "nat ⇒ positive" is Suc by simp

lemma "∃n. p = successor n"
  by transfer (rule gr0_implies_Suc)

section ‹A subtype of a subtype›

typedef 'a short = "{d :: 'a dlist. dlength d ≤ 1}"
  by (rule exI [of _ dempty]) (simp add: dlength.rep_eq dempty.rep_eq)
setup_lifting type_definition_short

lift_definition single :: "'a ⇒ 'a short" is "λx. dinsert x dempty" by transfer simp
lift_definition count :: "'a short ⇒ nat" is dlength .

lemma "count (single x) = 1"
  by transfer (transfer, simp)

lift_definition outer_length :: "'a dlist dlist ⇒ nat" is length .

lemma "outer_length d = length (map list_of (list_of d))"
  by (fact outer_length.rep_eq)

section ‹A partial quotient›

quotient_type sign = int / partial: "λa b. a ≠ 0 ∧ b ≠ 0 ∧ (0 < a ⟷ 0 < b)"
  by (rule part_equivpI, rule exI [of _ 1]) (auto intro!: sympI transpI)

lift_definition opposite :: "sign ⇒ sign" is uminus by auto

lemma "opposite s ≠ s"
  by transfer auto

lift_definition no_sign :: sign is 0 by simp (* error *)

section ‹A relation that no command has made›

definition as_nat :: "int ⇒ nat ⇒ bool" where "as_nat i n ⟷ i = int n"

context includes lifting_syntax
begin

lemma [transfer_rule]: "bi_unique as_nat" "right_total as_nat" "(as_nat ===> as_nat ===> as_nat) (+) (+)"
  by (auto simp: bi_unique_def right_total_def rel_fun_def as_nat_def)

lemma [transfer_domain_rule]: "Domainp as_nat = (λi. 0 ≤ i)"
  by (auto simp: fun_eq_iff Domainp_iff as_nat_def intro: exI [of _ "nat i" for i])

lemma [transfer_rule]: "as_nat 1 1" "(as_nat ===> as_nat ===> as_nat) (*) (*)"
  by (simp_all add: rel_fun_def as_nat_def)

lemma "(as_nat ===> (=) ===> as_nat) (^) (^)"
  supply power_transfer [transfer_rule] by transfer_prover

lemma "m + n = n + (m :: nat)"
proof transfer
  show "⟦0 ≤ m; 0 ≤ n⟧ ⟹ m + n = n + m" for m n :: int by simp
qed

end

end
