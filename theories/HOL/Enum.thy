theory Enum
  imports List
begin

section ‹Types whose values can be listed›

class enum =
  fixes enum :: "'a list"
    and enum_all :: "('a ⇒ bool) ⇒ bool"
    and enum_ex :: "('a ⇒ bool) ⇒ bool"
  assumes UNIV_enum: "UNIV = set enum"
    and enum_distinct: "distinct enum"
    and enum_all_UNIV: "enum_all P ⟷ Ball UNIV P"
    and enum_ex_UNIV: "enum_ex P ⟷ Bex UNIV P"
begin

subclass finite
  by standard (simp add: UNIV_enum)

lemma enum_UNIV: "set enum = (UNIV :: 'a set)"
  by (rule UNIV_enum [symmetric])

lemma in_enum: "x ∈ set enum"
  by (simp add: enum_UNIV)

lemma enum_eq_I: "(⋀x. x ∈ set xs) ⟹ set enum = set xs"
  by (auto simp: enum_UNIV)

lemma card_UNIV_length_enum: "card (UNIV :: 'a set) = length (enum :: 'a list)"
  by (simp add: UNIV_enum distinct_card enum_distinct)

lemma enum_all [simp]: "enum_all = All"
  and enum_ex [simp]: "enum_ex = Ex"
  by (simp_all add: fun_eq_iff enum_all_UNIV enum_ex_UNIV)

lemma all_code: "(∀x. P x) ⟷ enum_all P"
  and exists_code: "(∃x. P x) ⟷ enum_ex P"
  and Collect_code: "Collect P = set (filter P enum)"
  by (simp_all add: enum_UNIV)

end

instantiation unit :: enum
begin
definition enum_unit_def: "enum = [()]"
definition enum_all_unit_def: "enum_all P ⟷ P ()"
definition enum_ex_unit_def: "enum_ex P ⟷ P ()"
instance by standard (simp_all add: enum_unit_def enum_all_unit_def enum_ex_unit_def UNIV_unit)
end

instantiation bool :: enum
begin
definition enum_bool_def: "enum = [False, True]"
definition enum_all_bool_def: "enum_all P ⟷ P False ∧ P True"
definition enum_ex_bool_def: "enum_ex P ⟷ P False ∨ P True"
instance by standard (simp_all add: enum_bool_def enum_all_bool_def enum_ex_bool_def UNIV_bool)
end

lemma distinct_product: "⟦distinct xs; distinct ys⟧ ⟹ distinct (List.product xs ys)"
  by (induct xs) (auto simp: distinct_map inj_on_def)

instantiation prod :: (enum, enum) enum
begin
definition enum_prod_def: "enum = List.product enum enum"
definition enum_all_prod_def: "enum_all P ⟷ enum_all (λx. enum_all (λy. P (x, y)))"
definition enum_ex_prod_def: "enum_ex P ⟷ enum_ex (λx. enum_ex (λy. P (x, y)))"
instance
  by standard (simp_all add: enum_prod_def enum_all_prod_def enum_ex_prod_def enum_UNIV enum_distinct distinct_product)
end

lemma UNIV_sum: "UNIV = range Inl ∪ range Inr"
  by (rule UNIV_eq_I, case_tac x) simp_all

instance sum :: (finite, finite) finite
  by standard (simp add: UNIV_sum)

instantiation sum :: (enum, enum) enum
begin
definition enum_sum_def: "enum = map Inl enum @ map Inr enum"
definition enum_all_sum_def: "enum_all P ⟷ enum_all (λx. P (Inl x)) ∧ enum_all (λx. P (Inr x))"
definition enum_ex_sum_def: "enum_ex P ⟷ enum_ex (λx. P (Inl x)) ∨ enum_ex (λx. P (Inr x))"
instance
  by standard
    (auto simp: enum_sum_def enum_all_sum_def enum_ex_sum_def enum_UNIV enum_distinct distinct_map UNIV_sum inj_on_def)
end

instance option :: (finite) finite
  by standard (simp add: UNIV_option_conv)

instantiation option :: (enum) enum
begin
definition enum_option_def: "enum = None # map Some enum"
definition enum_all_option_def: "enum_all P ⟷ P None ∧ enum_all (λx. P (Some x))"
definition enum_ex_option_def: "enum_ex P ⟷ P None ∨ enum_ex (λx. P (Some x))"
instance
  by standard
    (auto simp: enum_option_def enum_all_option_def enum_ex_option_def enum_UNIV enum_distinct distinct_map
      UNIV_option_conv)
end

hide_const (open) enum enum_all enum_ex

end
