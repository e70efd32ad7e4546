theory Transfer_Numbers
  imports Transfer_Containers
begin

text ‹An operation that is built from 0, 1, ‹+› and ‹*› is related to itself wherever these are. These rules fit every
  type, so they are declared only where the rule for one type is to be proved.›

context includes lifting_syntax
begin

lemma transfer_rule_of_bool: "⟦R 0 0; R 1 1⟧ ⟹ ((=) ===> R) of_bool of_bool"
  for R :: "'a::zero_neq_one ⇒ 'b::zero_neq_one ⇒ bool"
  by (simp add: rel_fun_def)

lemma transfer_rule_numeral:
  fixes R :: "'a::{semiring_numeral, monoid_add} ⇒ 'b::{semiring_numeral, monoid_add} ⇒ bool"
  assumes "R 0 0" and one: "R 1 1" and sum: "(R ===> R ===> R) (+) (+)"
  shows "((=) ===> R) numeral numeral"
proof -
  have "R (numeral k) (numeral k)" for k
    using one sum by (induct k) (simp_all only: numeral_One numeral_Bit0 numeral_Bit1 rel_fun_def)
  then show ?thesis by blast
qed

lemma transfer_rule_of_nat:
  fixes R :: "'a::semiring_1 ⇒ 'b::semiring_1 ⇒ bool"
  assumes "R 0 0" and "R 1 1" and "(R ===> R ===> R) (+) (+)"
  shows "((=) ===> R) of_nat of_nat"
proof -
  have "R (of_nat n) (of_nat n)" for n
    using assms by (induct n) (simp_all only: of_nat_0 of_nat_Suc rel_fun_def)
  then show ?thesis by blast
qed

lemma transfer_rule_of_int:
  fixes R :: "'a::ring_1 ⇒ 'b::ring_1 ⇒ bool"
  assumes "R 0 0" and "R 1 1" and "(R ===> R ===> R) (+) (+)" and negation: "(R ===> R) uminus uminus"
  shows "((=) ===> R) of_int of_int"
proof -
  have "R (of_nat n) (of_nat n)" for n
    using transfer_rule_of_nat [OF assms(1-3)] by (simp add: rel_fun_def)
  then have "R (of_int k) (of_int k)" for k
    using negation by (cases k rule: int_cases2) (simp_all add: rel_fun_def)
  then show ?thesis by blast
qed

lemma power_transfer:
  fixes R :: "'a::power ⇒ 'b::power ⇒ bool"
  assumes "R 1 1" and "(R ===> R ===> R) (*) (*)"
  shows "(R ===> (=) ===> R) (^) (^)"
proof -
  have "R (a ^ n) (b ^ n)" if "R a b" for a b n
    using assms that by (induct n) (simp_all add: rel_fun_def)
  then show ?thesis by blast
qed

lemma sum_list_transfer:
  fixes R :: "'a::monoid_add ⇒ 'b::monoid_add ⇒ bool"
  assumes "R 0 0" and "(R ===> R ===> R) (+) (+)"
  shows "(list_all2 R ===> R) sum_list sum_list"
  using assms by - (rule rel_funI, erule list_all2_induct; simp add: rel_fun_def)

lemma funpow_transfer [transfer_rule]: "((A ===> A) ===> (=) ===> A ===> A) (^^) (^^)"
  unfolding rel_fun_eq_rel by (rule rel_funI, rule allI, rename_tac n, induct_tac n) (simp_all add: rel_fun_def)

end

end
