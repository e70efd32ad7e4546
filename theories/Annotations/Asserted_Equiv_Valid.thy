theory Asserted_Equiv_Valid
  imports Annotations
begin

text ‹Confidentiality of a function that the command asserted has made. Given this rule, wpA treats a state assertion
  as it treats the assertion of a step: what the rest of the program needs, and the assertion supplies, travels no
  further back.›

lemma asserted_ev: "⟦equiv_valid I A B W f; step_link P C W S⟧ ⟹ equiv_valid I A B P (do state_assert C; f od)"
  by (erule state_assert_bind_ev) (simp add: step_link_def)

end
