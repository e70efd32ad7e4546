section ‹A heading may come before the header›

theory Tokens
  imports Pure
begin

(* A comment (* nests *), and hides lemma "False" by simp, and a lone " too. *)

text ‹So does ‹a cartouche›, in \<open>either› spelling; (* is only text here.›
subsection "A string with \"quotes\" and a backslash \\"

lemma r\<^sub>1: "x = x" \<comment> \<open>a remark\<close> ― ‹and another›
  by (rule (* between tokens *) refl)

lemma \<alpha>': ‹x = x› by (rule r₁)
lemma "lemma": "x = x" by (rule α')
lemma "x = x" by (rule Tokens.lemma)

lemma “x = x” by (rule refl) (* error: curly quote *)
lemma "x = x” by (rule refl) (* error: curly quote *)
lemma "y = y" by (rule refl)
lemma \<nosuch>: "x = x" by (rule refl) (* error: unknown symbol *)
text ‹closed›› (* error: closes no cartouche *)
text ‹a› ― remark (* error: a cartouche *)

section ‹Only the words that Isabelle reserves are reserved›

lemma annotation: "x = x" by (rule refl)
lemmas asserted = annotation
lemmas undo = annotation and
  crunch = asserted
lemma "x = x ∧ y = y"
  using
    annotation
    crunch
  by (rule conjI)

lemma "x = x" by (rule annotation) print_axioms crunch (* output: axiom *)

consts
  value :: bool
  locale :: bool

lemma next: "x = x" by (rule refl) (* error: but found "next" *)

end
