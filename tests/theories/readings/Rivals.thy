(* Two meanings for one symbol. *)
theory Rivals imports Main begin

section ‹Each notation has its own priorities›

datatype exp = Atom nat | Minus exp exp (infixr "-" 65) | Plus exp exp (infixl "+" 75) | Both exp exp (infixr "∧" 35)
  | Below exp exp (infix "≤" 50)

lemma "(5::nat) - 2 - 1 = 2" "(2::nat) * 3 + 1 = 7" "(9::nat) - 2 * 3 + 1 = 4" by simp_all
lemma "(5::nat) - 2 - 1 = 4" by simp (* error *)
lemma "a - b - c = Minus a (Minus b c)" "a - b + c = Minus a (Plus b c)" by (rule refl)+
lemma "Atom (5 - 2 - 1) - a - b = Minus (Atom 2) (Minus a b)" by simp

section ‹Keyboard spellings and bounds are the library's, if they fit›

lemma "(p & q) = (q & p)" by blast
lemma "(p & q) ≠ p" by (induct p) auto (* error *)
lemma "(Atom 1 & q) = Both (Atom 1) q" by (rule refl)
lemma "∀n≤m. n < Suc m" by simp

section ‹An overloaded operator has one meaning at a type›

definition always :: "int ⇒ int ⇒ bool" (infix "<" 50) where "always a b = True"
term "(1::int) < 0" (* error: "<" is ambiguous at type int ⇒ int ⇒ bool: it could be less or always *)
lemma "(0::nat) < 1" "always 1 0" by (simp_all add: always_def)
lemma "¬ (∃i<0. i = (1::int))" by simp
no_notation always (infix "<" 50)
lemma "(0::int) < 1" by simp

definition never :: "int ⇒ int ⇒ bool" (infixl ">" 60) where "never a b = False"
term "(1::int) > 0" (* error: it could be greater or never *)

adhoc_overloading times ⇌ plus_int
term "(2::int) * 3" (* error: times is ambiguous at type int ⇒ int ⇒ int *)
term "times_int a b" (* output: * b *)
lemma "(2::nat) * 3 = 6" by simp
adhoc_overloading minus ⇌ conj
term "True - False" (* warning: minus is read as adhoc_overloading says *)

consts blank :: 'a
adhoc_overloading blank ⇌ "[] :: 'a list" "[0 :: nat]" "[] :: 'b list"
term "blank :: nat list" (* error: blank is ambiguous *)
lemma "blank = ([] :: bool list)" by (rule refl)

section ‹Of other notations the newer counts›

definition left :: "'a list ⇒ 'a list ⇒ 'a list" (infixr "@" 65) where "left xs ys = xs"
lemma "xs @ ys = xs" by (rule left_def) (* warning: "@" is read as left, but could also be append *)

definition twice ("[[_]]") where "twice x = [[x, x] ]"
lemma "[[x]] = twice x" "[ [x] ] = (x # []) # []" by (rule refl)+

end
