(* Methods that Closures.thy calls after their names have taken on other meanings. *)
theory Definitions imports "HOL-Eisbach.Eisbach_Tools" begin

definition secret :: nat where "secret = 7"
definition double :: "nat ⇒ nat" ("⟪_⟫") where "double n = n + n"
lemma chosen: "secret = 7" by (fact secret_def)

named_theorems steps
named_theorems idle

method inner = rule chosen
method outer = inner
method by_constant = rule exI [of _ secret]
method by_constant_in_goal = rule_tac x = secret in exI
method by_notation = rule_tac x = "⟪2⟫" in exI
method by_pattern = match conclusion in "secret = _" ⇒ inner
method by_steps declares steps = (rule steps)+
method by_simp = simp
method by_simplified uses rule = rule rule [simplified]
method by_builtin = blast
method by_idle = rule idle

end
