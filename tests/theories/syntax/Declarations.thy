(* The commands that introduce constants, types and notation. *)
theory Declarations
  imports Main
begin

section ‹Definitions›

definition twice :: "('a ⇒ 'a) ⇒ 'a ⇒ 'a" where "twice f x ≡ f (f x)"
thm twice_def (* output: twice ?f ?x = ?f (?f ?x) *)

definition [simp]: "first a _ = a"
lemma "first a b = a" by simp

definition xor (infixl "⊕" 30) where xor_iff: "a ⊕ b ⟷ a ≠ (b::bool)"
lemma "¬ (a ⊕ a)" by (simp add: xor_iff)

definition "shift n = n + k" (* error: k is free on the right side *)
definition "count xs = lenght xs + 1" (* error: did you mean length? *)
definition "trivial ⟷ (∀x y. x = y)" (* error: depends on the type variable 'a *)
definition "loop n = Suc (loop n)" (* error: for recursion, use fun *)
definition "d b = b ∧ False" (* error: (d b = b) ∧ False *)
definition "pred (Suc n) = n" (* error: must be variables *)
definition "same x x = True" (* error: occurs twice *)
definition "0 < n ⟹ half n = n" (* error: cannot have a premise *)
definition other :: nat where "another = 1" (* error: must start with other *)
definition twice :: nat where "twice = 2" (* error: already defined *)

section ‹Abbreviations›

abbreviation double where "double x ≡ x + x"
lemma "double (2::int) = 4 ∧ double (1::nat) = 2" by simp
term "(i::int) + i" (* output: double (i::int) *)

abbreviation (input) "triple n ≡ 3 * n"
term "triple m" (* output: 3 * m *)

abbreviation "Single x ≡ Some [x]"
lemma "(case Single a of Single x ⇒ x | _ ⇒ b) = a" by simp

section ‹Notation›

notation twice ("_⇧2" [1000] 999)
lemma "Suc⇧2 0 = 2" by (simp add: twice_def)
no_notation twice ("_⇧2" [1000] 999)
term "Suc⇧2" (* error *)

consts entails :: "nat ⇒ nat ⇒ bool" ("_ ⊢ _")
lemma "a ⊢ b + 1 ∧ c ⊢ d ⟹ entails c d" by simp

consts accepts :: "nat ⇒ bool ⇒ bool" (infix "⊢" 50)
lemma "(a ⊢ b ∧ b ∧ a ⊢ 1) = (accepts a b ∧ b ∧ entails a 1)" by (rule refl)

notation twice ("_ _") (* error: at least one symbol *)
notation twice ("(_ twice" 10) (* error: not closed *)
notation Suc (infixl "⊞" 10) (* error: has 2 arguments *)
notation Suc (binder "NEXT" 10) (* error: a binder takes a function *)
notation twice (infixl "⊞" 1001) (* error: at most 1000 *)

definition vector_plus :: "nat × nat ⇒ nat × nat ⇒ nat × nat" where
  "vector_plus v w = (fst v + fst w, snd v + snd w)"
adhoc_overloading plus ⇌ vector_plus
lemma "(1, 2) + (3, 4) = (4, 6)" by (simp add: vector_plus_def)
adhoc_overloading plus ⇌ Suc (* error: no instance of the type *)
adhoc_overloading twice ⇌ twice (* error: only a name from consts *)

hide_const first
lemma "first ⟹ first" by assumption
lemma "Declarations.first a b = a" by simp

section ‹Types›

typedecl address
type_synonym ('a, 'b) table = "'a ⇒ 'b list" (infixr "↝" 0)
typ "address ↝ nat" (* output: address ⇒ nat list *)
type_synonym pairs = "('a × 'a) list" (* error: 'a is not a parameter *)
typedecl address (* error: already defined *)

axiomatization origin :: address and after where
  moves: "after a ≠ (a::address)" and starts: "after a ≠ origin"
lemma "after origin ≠ origin" by (rule starts)

end
