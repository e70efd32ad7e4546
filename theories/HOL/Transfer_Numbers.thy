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
