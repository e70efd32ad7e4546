theory Instance_Names
  imports GCD List_Count Extrema
begin

text ‹A name for each operator at one type. They are for input only.›

abbreviation (input) "zero_nat ≡ 0 :: nat"
abbreviation (input) "one_nat ≡ 1 :: nat"
abbreviation (input) "numeral_nat ≡ numeral :: _ ⇒ nat"
abbreviation (input) "plus_nat ≡ (+) :: nat ⇒ _"
abbreviation (input) "minus_nat ≡ (-) :: nat ⇒ _"
abbreviation (input) "times_nat ≡ (*) :: nat ⇒ _"
abbreviation (input) "div_nat ≡ (div) :: nat ⇒ _"
abbreviation (input) "mod_nat ≡ (mod) :: nat ⇒ _"
abbreviation (input) "less_eq_nat ≡ (≤) :: nat ⇒ _"
abbreviation (input) "less_nat ≡ (<) :: nat ⇒ _"
abbreviation (input) "size_nat ≡ size :: nat ⇒ _"

abbreviation (input) "zero_int ≡ 0 :: int"
abbreviation (input) "one_int ≡ 1 :: int"
abbreviation (input) "numeral_int ≡ numeral :: _ ⇒ int"
abbreviation (input) "plus_int ≡ (+) :: int ⇒ _"
abbreviation (input) "minus_int ≡ (-) :: int ⇒ _"
abbreviation (input) "uminus_int ≡ uminus :: int ⇒ _"
abbreviation (input) "times_int ≡ (*) :: int ⇒ _"
abbreviation (input) "div_int ≡ (div) :: int ⇒ _"
abbreviation (input) "mod_int ≡ (mod) :: int ⇒ _"
abbreviation (input) "abs_int ≡ abs :: int ⇒ _"
abbreviation (input) "sgn_int ≡ sgn :: int ⇒ _"
abbreviation (input) "less_eq_int ≡ (≤) :: int ⇒ _"
abbreviation (input) "less_int ≡ (<) :: int ⇒ _"

abbreviation (input) "power_nat ≡ (^) :: nat ⇒ _"
abbreviation (input) "power_int ≡ (^) :: int ⇒ _"
abbreviation (input) "dvd_nat ≡ (dvd) :: nat ⇒ _"
abbreviation (input) "dvd_int ≡ (dvd) :: int ⇒ _"
abbreviation (input) "of_bool_nat ≡ of_bool :: _ ⇒ nat"
abbreviation (input) "of_bool_int ≡ of_bool :: _ ⇒ int"
abbreviation (input) "gcd_nat ≡ gcd :: nat ⇒ _"
abbreviation (input) "gcd_int ≡ gcd :: int ⇒ _"
abbreviation (input) "sum_nat ≡ sum :: ('a ⇒ nat) ⇒ _"
abbreviation (input) "sum_int ≡ sum :: ('a ⇒ int) ⇒ _"
abbreviation (input) "prod_nat ≡ prod :: ('a ⇒ nat) ⇒ _"
abbreviation (input) "prod_int ≡ prod :: ('a ⇒ int) ⇒ _"
abbreviation (input) "sum_list_nat ≡ sum_list :: _ ⇒ nat"
abbreviation (input) "sum_list_int ≡ sum_list :: _ ⇒ int"
abbreviation (input) "prod_list_nat ≡ prod_list :: _ ⇒ nat"
abbreviation (input) "prod_list_int ≡ prod_list :: _ ⇒ int"

abbreviation (input) "minus_set ≡ (-) :: 'a set ⇒ _"
abbreviation (input) "uminus_set ≡ uminus :: 'a set ⇒ _"
abbreviation (input) "less_eq_bool ≡ (≤) :: bool ⇒ _"
abbreviation (input) "less_eq_predicate ≡ (≤) :: ('a ⇒ bool) ⇒ _"
abbreviation (input) "less_eq_relation ≡ (≤) :: ('a ⇒ 'b ⇒ bool) ⇒ _"

abbreviation (input) "min_nat ≡ min :: nat ⇒ _"
abbreviation (input) "max_nat ≡ max :: nat ⇒ _"
abbreviation (input) "min_int ≡ min :: int ⇒ _"
abbreviation (input) "max_int ≡ max :: int ⇒ _"
abbreviation (input) "Min_nat ≡ Min :: nat set ⇒ _"
abbreviation (input) "Max_nat ≡ Max :: nat set ⇒ _"
abbreviation (input) "mono_nat ≡ mono :: (nat ⇒ nat) ⇒ _"
abbreviation (input) "lessThan_nat ≡ lessThan :: nat ⇒ _"
abbreviation (input) "atMost_nat ≡ atMost :: nat ⇒ _"
abbreviation (input) "greaterThan_nat ≡ greaterThan :: nat ⇒ _"
abbreviation (input) "atLeast_nat ≡ atLeast :: nat ⇒ _"
abbreviation (input) "atLeastLessThan_nat ≡ atLeastLessThan :: nat ⇒ _"
abbreviation (input) "atLeastAtMost_nat ≡ atLeastAtMost :: nat ⇒ _"
abbreviation (input) "greaterThanLessThan_nat ≡ greaterThanLessThan :: nat ⇒ _"
abbreviation (input) "greaterThanAtMost_nat ≡ greaterThanAtMost :: nat ⇒ _"
abbreviation (input) "Min_int ≡ Min :: int set ⇒ _"
abbreviation (input) "Max_int ≡ Max :: int set ⇒ _"
abbreviation (input) "mono_int ≡ mono :: (int ⇒ int) ⇒ _"
abbreviation (input) "lessThan_int ≡ lessThan :: int ⇒ _"
abbreviation (input) "atMost_int ≡ atMost :: int ⇒ _"
abbreviation (input) "greaterThan_int ≡ greaterThan :: int ⇒ _"
abbreviation (input) "atLeast_int ≡ atLeast :: int ⇒ _"
abbreviation (input) "atLeastLessThan_int ≡ atLeastLessThan :: int ⇒ _"
abbreviation (input) "atLeastAtMost_int ≡ atLeastAtMost :: int ⇒ _"
abbreviation (input) "greaterThanLessThan_int ≡ greaterThanLessThan :: int ⇒ _"
abbreviation (input) "greaterThanAtMost_int ≡ greaterThanAtMost :: int ⇒ _"
abbreviation (input) "mono_chain ≡ mono :: (nat ⇒ 'a set) ⇒ _"

lemmas min_nat_def = min_def [where 'a = nat] and max_nat_def = max_def [where 'a = nat]
  and min_int_def = min_def [where 'a = int] and max_int_def = max_def [where 'a = int]
  and Min_nat_def = Min_def [where 'a = nat] and Max_nat_def = Max_def [where 'a = nat]
  and Min_int_def = Min_def [where 'a = int] and Max_int_def = Max_def [where 'a = int]
  and mono_nat_def = mono_def [where 'a = nat and 'b = nat] and mono_int_def = mono_def [where 'a = int and 'b = int]
  and mono_chain_def = mono_def [where 'a = nat and 'b = "'a set"]

lemma lessThan_nat_def: "lessThan_nat u = {x. x < u}"
  and atMost_nat_def: "atMost_nat u = {x. x ≤ u}"
  and greaterThan_nat_def: "greaterThan_nat l = {x. l < x}"
  and atLeast_nat_def: "atLeast_nat l = {x. l ≤ x}"
  and atLeastLessThan_nat_def: "atLeastLessThan_nat l u = {x. l ≤ x ∧ x < u}"
  and atLeastAtMost_nat_def: "atLeastAtMost_nat l u = {x. l ≤ x ∧ x ≤ u}"
  and greaterThanLessThan_nat_def: "greaterThanLessThan_nat l u = {x. l < x ∧ x < u}"
  and greaterThanAtMost_nat_def: "greaterThanAtMost_nat l u = {x. l < x ∧ x ≤ u}"
  by auto

lemma lessThan_int_def: "lessThan_int u = {x. x < u}"
  and atMost_int_def: "atMost_int u = {x. x ≤ u}"
  and greaterThan_int_def: "greaterThan_int l = {x. l < x}"
  and atLeast_int_def: "atLeast_int l = {x. l ≤ x}"
  and atLeastLessThan_int_def: "atLeastLessThan_int l u = {x. l ≤ x ∧ x < u}"
  and atLeastAtMost_int_def: "atLeastAtMost_int l u = {x. l ≤ x ∧ x ≤ u}"
  and greaterThanLessThan_int_def: "greaterThanLessThan_int l u = {x. l < x ∧ x < u}"
  and greaterThanAtMost_int_def: "greaterThanAtMost_int l u = {x. l < x ∧ x ≤ u}"
  by auto

lemmas power_nat.simps = power.simps [where 'a = nat] and power_int.simps = power.simps [where 'a = int]
  and dvd_nat_def = dvd_def [where 'a = nat] and dvd_int_def = dvd_def [where 'a = int]
  and of_bool_nat_def = of_bool_def [where 'a = nat] and of_bool_int_def = of_bool_def [where 'a = int]

lemma plus_nat.simps: "0 + n = n" "Suc m + n = Suc (m + n)" and times_nat.simps: "0 * n = 0" "Suc m * n = n + m * n"
  by simp_all

lemmas plus_nat.add_0 = plus_nat.simps(1) and plus_nat.add_Suc = add_Suc

lemma sum_list_nat.simps: "sum_list_nat [] = 0" "sum_list_nat (x # xs) = x + sum_list_nat xs"
  and prod_list_nat.simps: "prod_list_nat [] = 1" "prod_list_nat (x # xs) = x * prod_list_nat xs"
  by simp_all

lemma sum_list_int.simps: "sum_list_int [] = 0" "sum_list_int (x # xs) = x + sum_list_int xs"
  and prod_list_int.simps: "prod_list_int [] = 1" "prod_list_int (x # xs) = x * prod_list_int xs"
  by simp_all

lemma sum_nat_def: "sum_nat = (λg. Finite_Set.fold (λx rest. g x + rest) 0)"
  and sum_int_def: "sum_int = (λg. Finite_Set.fold (λx rest. g x + rest) 0)"
  and prod_nat_def: "prod_nat = (λg. Finite_Set.fold (λx rest. g x * rest) 1)"
  and prod_int_def: "prod_int = (λg. Finite_Set.fold (λx rest. g x * rest) 1)"
  by (intro ext, simp only: sum.eq_fold prod.eq_fold comp_def)+

lemma less_eq_predicate_def: "less_eq_predicate f g ⟷ (∀x. less_eq_bool (f x) (g x))"
  and less_eq_relation_def: "less_eq_relation R S ⟷ (∀x. less_eq_predicate (R x) (S x))"
  by (rule le_fun_def)+

end
