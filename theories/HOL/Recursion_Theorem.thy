theory Recursion_Theorem
  imports Sum_Type
begin

section ‹Solving a recursion equation›

text ‹
  The equation ‹f = F f› need not have a solution, but there is a function that satisfies it wherever the
  recursion comes to an end. The recursor of every datatype is such a function.
›

text ‹The relation ‹R› forces ‹F› to give ‹v› at ‹x› if any function that follows some part of ‹R› does.›

definition recursion_forces :: "(('a ⇒ 'b) ⇒ 'a ⇒ 'b) ⇒ ('a ⇒ 'b ⇒ bool) ⇒ 'a ⇒ 'b ⇒ bool" where
  "recursion_forces F R x v ⟷
     (∃D h. (∀z. D z ⟶ R z (h z)) ∧ (∀g. (∀z. D z ⟶ g z = h z) ⟶ F g x = v))"

lemma recursion_forcesI:
  "⟦⋀z. D z ⟹ R z (h z); ⋀g. (⋀z. D z ⟹ g z = h z) ⟹ F g x = v⟧ ⟹ recursion_forces F R x v"
  unfolding recursion_forces_def by (rule exI [of _ D], rule exI [of _ h]) blast

lemma recursion_forces_mono:
  "⟦recursion_forces F R x v; ⋀z w. R z w ⟹ S z w⟧ ⟹ recursion_forces F S x v"
  unfolding recursion_forces_def
  by (elim exE conjE, rule_tac x = D in exI, rule_tac x = h in exI, rule conjI, blast, assumption)

text ‹The least relation that contains all that it forces.›

definition recursion_graph :: "(('a ⇒ 'b) ⇒ 'a ⇒ 'b) ⇒ 'a ⇒ 'b ⇒ bool" where
  "recursion_graph F x v ⟷ (∀R. (∀z w. recursion_forces F R z w ⟶ R z w) ⟶ R x v)"

lemma recursion_graph_least: "⟦recursion_graph F x v; ⋀z w. recursion_forces F R z w ⟹ R z w⟧ ⟹ R x v"
  unfolding recursion_graph_def by (drule spec [of _ R]) blast

lemma recursion_graphI: "recursion_forces F (recursion_graph F) x v ⟹ recursion_graph F x v"
  apply (rule recursion_graph_def [THEN iffD2], intro allI impI)
  apply (drule_tac S = R in recursion_forces_mono)
   apply (erule recursion_graph_least, blast)
  apply blast
  done

lemma recursion_graphD: "recursion_graph F x v ⟹ recursion_forces F (recursion_graph F) x v"
  by (erule recursion_graph_least [where R = "recursion_forces F (recursion_graph F)"],
      erule recursion_forces_mono, erule recursion_graphI)

definition recursion_solution :: "(('a ⇒ 'b) ⇒ 'a ⇒ 'b) ⇒ 'a ⇒ 'b" where
  "recursion_solution F x = (SOME v. recursion_graph F x v)"

text ‹The recursion is settled where the graph has exactly the value that the equation asks for.›

definition recursion_settled :: "(('a ⇒ 'b) ⇒ 'a ⇒ 'b) ⇒ 'a ⇒ bool" where
  "recursion_settled F x ⟷ (∀v. recursion_graph F x v ⟷ v = F (recursion_solution F) x)"

lemma recursion_settledD: "recursion_settled F x ⟹ recursion_solution F x = F (recursion_solution F) x"
  unfolding recursion_settled_def recursion_solution_def [of F x] by (rule some_equality) blast+

lemma recursion_graph_settled: "recursion_settled F x ⟹ recursion_graph F x v ⟷ v = recursion_solution F x"
  by (frule recursion_settledD) (simp add: recursion_settled_def)

text ‹It is settled at any point whose value depends on settled points alone.›

lemma recursion_settledI:
  assumes depends: "⋀g. (⋀z. recursion_settled F z ⟹ g z = recursion_solution F z) ⟹
                      F g x = F (recursion_solution F) x"
  shows "recursion_settled F x"
proof -
  have exists: "recursion_graph F x (F (recursion_solution F) x)"
    apply (rule recursion_graphI)
    apply (rule recursion_forcesI [where D = "recursion_settled F" and h = "recursion_solution F"])
     apply (simp add: recursion_graph_settled)
    apply (rule depends, assumption)
    done
  have unique: "v = F (recursion_solution F) x" if "recursion_graph F x v" for v
  proof -
    obtain D h where within: "∀z. D z ⟶ recursion_graph F z (h z)"
      and forced: "∀g. (∀z. D z ⟶ g z = h z) ⟶ F g x = v"
      using recursion_graphD [OF ‹recursion_graph F x v›] unfolding recursion_forces_def by blast
    let ?g = "λz. if D z then h z else recursion_solution F z"
    have "F ?g x = v"
      by (rule forced [rule_format]) simp
    moreover have "F ?g x = F (recursion_solution F) x"
      by (rule depends) (use within in ‹auto dest: recursion_graph_settled›)
    ultimately show ?thesis
      by simp
  qed
  show ?thesis
    unfolding recursion_settled_def using exists unique by blast
qed

hide_const recursion_forces recursion_graph recursion_solution recursion_settled

end
