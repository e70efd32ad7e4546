theory Closures
  imports Main
begin

section ‹Paths among the assumptions›

lemma "⟦(a, b) ∈ r⇧*; (c, d) ∈ r⇧+; (b, c) ∈ r⟧ ⟹ (a, d) ∈ r⇧*" by simp
lemma "⟦(a, b) ∈ r⇧*; (b, a) ∈ r⟧ ⟹ (a, a) ∈ r⇧+" by simp
lemma "⟦(a, b) ∈ r⇧*; (b, c) ∈ r⇧*; (a, b) ∈ r⟧ ⟹ (a, c) ∈ r⇧+" by simp
lemma "⟦r⇧*⇧* a b; r b c; r⇧+⇧+ c d⟧ ⟹ r⇧+⇧+ a d" by auto
lemma "⟦p k a b; p k b c⟧ ⟹ (p k)⇧*⇧* a c" by simp

lemma "⟦(a, b) ∈ r⇧*; (b, c) ∈ r⇧*⟧ ⟹ (a, c) ∈ r⇧+" by simp (* error *)
lemma "⟦(a, b) ∈ r; (b, c) ∈ s⟧ ⟹ (a, c) ∈ r⇧*" by simp (* error *)
lemma "⟦(a, b) ∈ r; (b, a) ∈ r; (c, b) ∈ r⟧ ⟹ (a, c) ∈ r⇧*" by simp (* error *)

lemma
  assumes "(a, b) ∈ r⇧*" and "(b, c) ∈ r" and "(c, d) ∈ r⇧*"
  shows "(a, d) ∈ r⇧*"
proof -
  note assms(1)
  also note assms(2)
  also note assms(3)
  finally show ?thesis .
qed

section ‹Induction along a path›

definition successor :: "(nat × nat) set" where "successor = {(n, Suc n) | n. True}"

lemma "(m, n) ∈ successor⇧* ⟹ m ≤ n"
  by (induction rule: rtrancl_induct) (auto simp: successor_def)

lemma "(m, n) ∈ successor ^^ k ⟹ n = m + k"
  by (induction k arbitrary: n) (auto simp: successor_def)

lemma "acyclic successor"
  by (rule wf_acyclic, rule wf_subset[OF wf_less_than]) (auto simp: successor_def)

lemma "wf (less_than <*lex*> measure length)"
  by auto

lemma "wf (successor¯)" by auto (* error *)

end
