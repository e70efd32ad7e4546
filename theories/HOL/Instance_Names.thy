theory Instance_Names
  imports Divides Monotone
begin

text ‹A name for each operator at one type. They are for input only.›

abbreviation (input) "zero_nat ≡ 0 :: nat"
abbreviation (input) "one_nat ≡ 1 :: nat"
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

abbreviation (input) "minus_set ≡ (-) :: 'a set ⇒ _"
abbreviation (input) "uminus_set ≡ uminus :: 'a set ⇒ _"
abbreviation (input) "less_eq_bool ≡ (≤) :: bool ⇒ _"
abbreviation (input) "less_eq_predicate ≡ (≤) :: ('a ⇒ bool) ⇒ _"
abbreviation (input) "less_eq_relation ≡ (≤) :: ('a ⇒ 'b ⇒ bool) ⇒ _"

abbreviation (input) "min_nat ≡ min :: nat ⇒ _"
abbreviation (input) "max_nat ≡ max :: nat ⇒ _"
abbreviation (input) "min_int ≡ min :: int ⇒ _"
abbreviation (input) "max_int ≡ max :: int ⇒ _"

lemmas min_nat_def = min_def [where 'a = nat] and max_nat_def = max_def [where 'a = nat]
  and min_int_def = min_def [where 'a = int] and max_int_def = max_def [where 'a = int]

lemma less_eq_predicate_def: "less_eq_predicate f g ⟷ (∀x. less_eq_bool (f x) (g x))"
  and less_eq_relation_def: "less_eq_relation R S ⟷ (∀x. less_eq_predicate (R x) (S x))"
  by (rule le_fun_def)+

end
