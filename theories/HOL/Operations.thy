theory Operations
  imports Rewriting
begin

text ‹The operators that many types share. Each is the operation of a class without laws.›

class ord =
  fixes less_eq :: "'a ⇒ 'a ⇒ bool" (infix "≤" 50)
    and less :: "'a ⇒ 'a ⇒ bool" (infix "<" 50)

abbreviation (input) greater_eq :: "'a::ord ⇒ 'a ⇒ bool" (infix "≥" 50) where
  "x ≥ y ≡ y ≤ x"

abbreviation (input) greater :: "'a::ord ⇒ 'a ⇒ bool" (infix ">" 50) where
  "x > y ≡ y < x"

text ‹The numerals 0 and 1 stand for the first two.›

class zero = fixes zero :: 'a
class one = fixes one :: 'a
class plus = fixes plus :: "'a ⇒ 'a ⇒ 'a" (infixl "+" 65)
class minus = fixes minus :: "'a ⇒ 'a ⇒ 'a" (infixl "-" 65)
class uminus = fixes uminus :: "'a ⇒ 'a" ("- _" [81] 80)
class times = fixes times :: "'a ⇒ 'a ⇒ 'a" (infixl "*" 70)
class abs = fixes abs :: "'a ⇒ 'a" ("¦_¦")
class sgn = fixes sgn :: "'a ⇒ 'a"
class divide = fixes divide :: "'a ⇒ 'a ⇒ 'a" (infixl "div" 70)
class modulo = fixes modulo :: "'a ⇒ 'a ⇒ 'a" (infixl "mod" 70)

number_operations less_eq less zero one plus minus uminus times abs sgn divide modulo

hide_const (open) zero one

section ‹Truth values and functions›

instantiation bool :: ord
begin

definition le_bool_def [simp]: "P ≤ Q ⟷ (P ⟶ Q)"
definition less_bool_def [simp]: "P < Q ⟷ ¬ P ∧ Q"

instance ..

end

instantiation "fun" :: (type, ord) ord
begin

definition le_fun_def: "f ≤ g ⟷ (∀x. f x ≤ g x)"
definition less_fun_def: "(f :: 'a ⇒ 'b) < g ⟷ f ≤ g ∧ ¬ g ≤ f"

instance ..

end

end
