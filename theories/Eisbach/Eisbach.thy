theory Eisbach
  imports Main
begin

text ‹The command ‹method› and the method ‹match› are built in. This theory has what their patterns may say of rules.
  A rule is a term of type ‹bool› like any formula, so ‹PROP› changes no term. It lets a variable of a pattern match a rule.›

type_synonym "prop" = bool

abbreviation (input) PROP :: "'a ⇒ 'a" where
  "PROP P ≡ P"

end
