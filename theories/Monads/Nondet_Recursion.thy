theory Nondet_Recursion
  imports Nondet_Exceptions
begin

section ‹Recursive calls under a guard›

text ‹A function that calls itself under one of these may rely on the guard, to terminate and in its induction rule.›

lemma when_cong [fundef_cong]: "⟦C = C'; C' ⟹ m = m'⟧ ⟹ when C m = when C' m'"
  by (simp add: when_def)

lemma unless_cong [fundef_cong]: "⟦C = C'; ¬ C' ⟹ m = m'⟧ ⟹ unless C m = unless C' m'"
  by (simp add: unless_def when_def)

lemma whenE_cong [fundef_cong]: "⟦C = C'; C' ⟹ m = m'⟧ ⟹ whenE C m = whenE C' m'"
  by (simp add: whenE_def)

lemma unlessE_cong [fundef_cong]: "⟦C = C'; ¬ C' ⟹ m = m'⟧ ⟹ unlessE C m = unlessE C' m'"
  by (simp add: unlessE_def)

end
