(* Constants with every kind of notation, for the tests of reading and printing. *)
theory Vocabulary
  imports Main
begin

record point =
  across :: nat
  up :: int

record 'a box =
  content :: 'a
  place :: point

datatype shape = Dot | Line point point | Both shape shape (infixr "⊗" 60)

typedecl 'a action
typedecl 'a marked

consts
  bind :: "'a action ⇒ ('a ⇒ 'b action) ⇒ 'b action" (infixl ">>=" 60)
  bindA :: "'a marked ⇒ ('a ⇒ 'b marked) ⇒ 'b marked"
  return :: "'a ⇒ 'a action"
  catch :: "'a action ⇒ (nat ⇒ 'a action) ⇒ 'a action" (infix "<catch>" 10)
  valid :: "bool ⇒ 'a action ⇒ ('a ⇒ bool) ⇒ bool" ("⦃_⦄/ _/ ⦃_⦄" [0, 10, 0] 58)
  total :: "bool ⇒ 'a action ⇒ ('a ⇒ bool) ⇒ bool" ("⦃_⦄/ _/ ⦃_⦄!" [0, 10, 0] 58)
  normal :: "bool ⇒ 'a action ⇒ ('a ⇒ bool) ⇒ bool" ("⦃_⦄/ _/ ⦃_⦄, -" [0, 10, 0] 58)
  abrupt :: "bool ⇒ 'a action ⇒ (nat ⇒ bool) ⇒ bool" ("⦃_⦄/ _/ -, ⦃_⦄" [0, 10, 0] 58)
  annotate :: "bool ⇒ 'a action ⇒ 'a marked" ("⦃_⦄/ _" [0, 60] 58)
  annotator :: "bool ⇒ 'a action ⇒ ('a ⇒ bool) ⇒ 'a marked ⇒ bool" ("⦃_⦄/ _/ ⦃_⦄/ ⟨_⟩" [0, 10, 0, 0] 58)
  validA :: "bool ⇒ 'a marked ⇒ ('a ⇒ bool) ⇒ bool" ("∥_∥/ _/ ∥_∥" [0, 10, 0] 58)
  merge :: "'a marked ⇒ 'a marked ⇒ 'a marked" (infixl "⋈" 55)
  stronger :: "'a marked ⇒ 'a marked ⇒ bool" (infix "⊑" 50)
  typing :: "nat ⇒ shape ⇒ int ⇒ bool" ("_ ⊢ _ : _" [51, 0, 51] 50)
  most :: "('a ⇒ bool) ⇒ bool" (binder "MOST " 10)

do_notation "do" "od" bind
do_notation "doA" "odA" bindA

abbreviation (input) invariant :: "'a action ⇒ bool ⇒ bool" ("_ ⦃_⦄" [59, 0] 58) where
  "f ⦃P⦄ ≡ ⦃P⦄ f ⦃λ_. P⦄"

end
