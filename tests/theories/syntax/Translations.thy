(* Forms and nonterminals of one's own, in reading and in printing. *)
theory Translations
  imports Main
begin

section ‹Binders›

definition upto :: "nat ⇒ (nat ⇒ bool) ⇒ bool" where "upto n P ⟷ (∀i<n. P i)"
definition across :: "'a set ⇒ ('a ⇒ bool) ⇒ bool" where "across A P ⟷ (∀x∈A. P x)"

syntax
  "_upto" :: "idt ⇒ nat ⇒ bool ⇒ bool" ("(3FOR _ UPTO _./ _)" [0, 0, 10] 10)
  "_across" :: "pttrn ⇒ 'a set ⇒ bool ⇒ bool" ("(3FOR _ ACROSS _./ _)" [0, 0, 10] 10)
  "_never" :: "idts ⇒ bool ⇒ bool" ("NEVER _. _" [0, 10] 10)
  "_fn" :: "pttrns ⇒ logic ⇒ logic" ("FN _. _" [0, 3] 3)
syntax_consts "_upto" ⇌ upto and "_across" == across
translations
  "FOR i UPTO n. P" ⇌ "CONST upto n (λi. P)"
  "FOR x ACROSS A. P" == "XCONST across A (λx. P)"
  "NEVER x. P" ⇀ "∀x. ¬ P"
  "FN x. t" => "_abs x t"

lemma "(FOR k UPTO n. k < n) = upto n (λk. k < n)" by (rule refl)
lemma "(NEVER x (y::nat) z. R x y z) = (∀x y z. ¬ R x y z)" by (rule refl)
lemma "(FN (a, b) _ c. a c) = (λ(a, b) _ c. a c)" by (rule refl)
term "upto n (λi. upto i (λj. R i j)) ∧ Q" (* output: (FOR i UPTO n. FOR j UPTO i. R i j) ∧ Q *)
term "across A (λ(a, b). a = b)" (* output: FOR (a, b) ACROSS A. a = b *)
term "across UNIV (λx::int. x = x)" (* output: FOR (x::int) ACROSS UNIV. x = x *)
term "upto n P" (* output: upto n P *)
term "(λy. upto n (λi. i < y)) i" (* output: FOR ia UPTO n. ia < i *)
term "FOR (a, b) UPTO n. P" (* error: expected "ACROSS" *)

section ‹Nonterminals with priorities, chains and brackets›

datatype shape = Leaf nat | Beside shape shape | Above shape shape
definition picture :: "shape ⇒ shape" where "picture s = s"

nonterminal drawing and cell
syntax
  "_leaf" :: "num_const ⇒ cell" ("#_")
  "_hole" :: "id_position ⇒ cell" ("_")
  "" :: "cell ⇒ drawing" ("_")
  "" :: "drawing ⇒ drawing" ("'(_')")
  "_beside" :: "drawing ⇒ drawing ⇒ drawing" (infixl "+" 60)
  "_above" :: "drawing ⇒ drawing ⇒ drawing" (infixr "*" 70)
  "_picture" :: "drawing ⇒ shape" ("⟪_⟫")
translations
  "_picture d" ⇌ "CONST picture d"
  "_leaf n" ⇌ "CONST Leaf n"
  "_beside a b" ⇌ "CONST Beside a b"
  "_above a b" ⇌ "CONST Above a b"
  (cell) "x" ⇀ "x"

lemma "⟪#1 + #2 * s * #3 + t⟫ = picture (Beside (Beside (Leaf 1) (Above (Leaf 2) (Above s (Leaf 3)))) t)" by (rule refl)
term "⟪(#1 + #2) * #3 + (#4 + #5)⟫" (* output: ⟪(#1 + #2) * #3 + (#4 + #5)⟫ *)
term "Beside (Leaf 1) (Leaf 2)" (* output: Beside (Leaf 1) (Leaf 2) *)
term "picture (Leaf (n + 1))" (* output: picture (Leaf (n + 1)) *)
term "⟪#1 + ⟫" (* error: but found "⟫" *)

section ‹A list whose last element is not a part of it›

definition andthen :: "'a option ⇒ ('a ⇒ 'b option) ⇒ 'b option" where "andthen = Option.bind"

nonterminal step and steps
syntax
  "_take" :: "[pttrn, 'a] ⇒ step" ("_ ←/ _" 10)
  "_skip" :: "'a ⇒ step" ("_")
  "" :: "step ⇒ steps" ("_")
  "_steps" :: "[step, steps] ⇒ steps" ("_;/ _")
  "_try" :: "[steps, 'a] ⇒ 'a" ("TRY _;/ _ YRT" 100)
syntax (ASCII) "_take" :: "[pttrn, 'a] ⇒ step" ("_ <~ _" 10)
syntax (latex output) "_take" :: "[pttrn, 'a] ⇒ step" ("_ gets _" 10)
translations
  "_try (_steps s rest) e" ⇌ "_try s (_try rest e)"
  "_try (_skip a) e" ⇌ "CONST andthen a (λ_. e)"
  "TRY x ← a; e YRT" ⇌ "CONST andthen a (λx. e)"

lemma "TRY x <~ a; b x; (y, z) ← c; d y z YRT = andthen a (λx. andthen (b x) (λ_. andthen c (λ(y, z). d y z)))" by (rule refl)
term "TRY x <- a; gets x; x ← TRY y ← c x; d x y YRT; e x YRT" (* output: TRY x ← a; gets x; x ← TRY y ← c x; d x y YRT; e x YRT *)
term "λx. andthen (f (λxa. g x xa)) (λx. h x)" (* output: λx. TRY x ← f (λxa. g x xa); h x YRT *)
term "TRY a YRT" (* error: but found "YRT" *)
term "TRY x ← a; True; b YRT" (* error: "True" has type bool *)

section ‹The nonterminals of Pure and of the library›

definition zeros :: "'a ⇒ nat" ("<>") where "<> = (λ_. 0)"
syntax
  "_state" :: "updbinds ⇒ 'a" ("<_>")
  "_bag" :: "args ⇒ 'a list" ("BAG _ GAB")
  "_where" :: "logic ⇒ letbinds ⇒ logic" ("_ WHERE _" [11, 0] 10)
  "_match" :: "cases_syn ⇒ logic ⇒ logic" ("MATCH _ ON _" [0, 11] 10)
translations
  "_state changes" ⇌ "_Update <> changes"
  "_state (_updbinds first rest)" ↽ "_Update (_state first) rest"
  "BAG x, rest GAB" ⇀ "x # _bag rest"
  "BAG x GAB" ⇀ "[x]"
  "_where body bindings" ⇀ "_Let bindings body"
  "_match clauses x" ⇀ "_case_syntax x clauses"

lemma "<a := 1, b := 2> = (<>(a := 1))(b := 2)" by (rule refl)
term "f <a := x, b := y, c := z>" (* output: f <a := x, b := y, c := z> *)
term "[a ↦ b, c ↦ d] = m(a := e)" (* output: [a ↦ b, c ↦ d] = m(a := e) *)
lemma "BAG a, b, c GAB = [a, b, c]" by (rule refl)
lemma "(f x y WHERE x = a; (y, _) = b) = (let x = a; (y, _) = b in f x y)" by (rule refl)
lemma "(MATCH None ⇒ a | Some x ⇒ f x ON y) = (case y of None ⇒ a | Some x ⇒ f x)" by (rule refl)

definition bump :: "('a ⇒ nat) ⇒ 'a ⇒ 'a ⇒ nat" where "bump f k = f(k := Suc (f k))"
definition both :: "('a ⇒ 'a ⇒ 'b) ⇒ 'a ⇒ 'b" where "both f x = f x x"
syntax
  "_bump" :: "logic ⇒ updbind" ("BUMP _")
  "_halves" :: "idt ⇒ idt ⇒ letbind" ("_ & _ FROM'_ZERO")
  "_twice" :: "pttrn ⇒ pttrn ⇒ pttrn" ("⟨_ ALIAS _⟩")
syntax (input) "_listcompr" :: "logic ⇒ lc_qual ⇒ lc_quals ⇒ logic" ("[_ | __")
translations
  "f(BUMP k)" ⇌ "CONST bump f k"
  "_Let (_halves x y) body" ⇀ "let x = 0; y = 0 in body"
  "λ⟨x ALIAS y⟩. t" ⇌ "CONST both (λx y. t)"

term "bump (f(a := x)) b" (* output: f(a := x, BUMP b) *)
lemma "f(BUMP a, b := 2) = (bump f a)(b := 2)" by (rule refl)
lemma "(let a & b FROM_ZERO; c = 1 in a + b + c) = (1::nat)" by simp
lemma "(λ(⟨a ALIAS b⟩, c). f a b c) = case_prod (both (λa b c. f a b c))" by (rule refl)
term "both (λa b. f b a)" (* output: λ⟨a ALIAS b⟩. f b a *)
lemma "[f x y | x ← xs, P x, Some y ← ys] = [f x y. x ← xs, P x, Some y ← ys]" by (rule refl)

section ‹Types›

definition width :: "'a itself ⇒ nat" where "width _ = 0"
consts convert :: "'a list ⇒ 'b list"
type_synonym 'a table = "nat ⇒ 'a option"
syntax
  "_width" :: "type ⇒ nat" ("WIDTH'(_')")
  "_convert" :: "type ⇒ type ⇒ logic" ("CONVERT'(_ → _')")
  "_as" :: "logic ⇒ type ⇒ logic" ("_ AS _" [4, 0] 3)
  "_square" :: "type ⇒ type" ("_ SQUARED" [1000] 1000)
syntax_types "_square" ⇌ prod
translations
  "WIDTH('a)" ⇌ "CONST width TYPE('a)"
  "CONVERT('a → 'b)" ⇌ "CONST convert :: 'a list ⇒ 'b list"
  "_as x T" ⇀ "_constrain x T"
  (type) "'a SQUARED" ⇌ (type) "'a × 'a"
  (type) "'a table" <= (type) "nat ⇒ 'a option"

term "width TYPE(bool list)" (* output: WIDTH(bool list) *)
term "CONVERT(nat → bool) [x]" (* output: CONVERT(nat → bool) [(x::nat)] *)
term "x AS int" (* output: x::int *)
typ "(nat × nat) × bool SQUARED list" (* output: nat SQUARED × bool SQUARED list *)
typ "(nat ⇒ bool option) list" (* output: bool table list *)

section ‹Taking back›

no_translations (type) "'a table" ↽ (type) "nat ⇒ 'a option"
typ "bool table" (* output: nat ⇒ bool option *)
no_translations "FOR i UPTO n. P" ↽ "CONST upto n (λi. P)"
term "FOR i UPTO n. R i i" (* output: upto n (λi. R i i) *)
no_syntax "_bag" :: "args ⇒ 'a list" ("BAG _ GAB")
lemma "BAG = GAB ⟹ GAB = BAG" by simp

section ‹Bundles and locales›

bundle doubling
begin
syntax "_double" :: "logic ⇒ logic" ("TWICE _" [100] 100)
translations "TWICE x" ⇀ "x + x"
end

lemma "TWICE = TWICE" by (rule refl)
context includes doubling
begin
lemma "TWICE 2 = (4::nat)" by simp
end

locale stepping =
  fixes advance :: "'a ⇒ 'a"
begin
definition leap :: "'a ⇒ 'a" where "leap x = advance (advance x)"
syntax "_advance" :: "logic ⇒ logic" ("NEXT _" [100] 100) "_leap" :: "logic ⇒ logic" ("LEAP _" [100] 100)
translations "NEXT x" ⇌ "CONST advance x" "LEAP x" ⇌ "CONST leap x"
end

lemma "LEAP = LEAP" by (rule refl)
context stepping
begin
lemma "LEAP x = NEXT NEXT x" by (simp add: leap_def)
term "advance (leap x)" (* output: NEXT LEAP x *)
end

section ‹Mistakes›

syntax "_a" :: "logic ⇒ logic" ("AAA _" [100] 100) "_b" :: "logic ⇒ logic" ("BBB _" [100] 100)
term "AAA x" (* error: no translation applies to this use of _a *)
translations "AAA x" ⇀ "Suc x" (* error: write CONST Suc *)
translations "AAA x" ⇌ "CONST Pair x x" (* error: x occurs twice *)
translations "AAA x" ⇌ "x" (* error: must start from a constant *)
translations "AAA x" ⇀ "_c x" (* error: _c has not been declared *)
translations "AAA x" ⇀ "CONST nothing x" (* error: unknown constant nothing *)
translations "AAA x" ⇀ "BBB x" "BBB x" ⇀ "AAA x" (* error: loop *)
translations "AAA x" ⇀ "CONST Suc (AAA x)" (* error: loop *)
translations "CONST Suc (CONST Suc x)" ↽ "CONST Suc x" (* error: loop *)
translations "AAA x" = "x" (* error: one of the arrows *)
translations (nowhere) "x" ⇀ "x" (* error: unknown nonterminal *)
translations "BBB x" ⇀ "λx. x"
term "BBB [y]" (* error: must be a variable *)
syntax "_c" :: "nowhere ⇒ logic" ("CCC _") (* error: unknown type or nonterminal *)
syntax "_c" :: "logic ⇒ logic" ("CCC _ _") (* error: more arguments than its type *)
syntax "_c" :: "logic ⇒ logic" ("_") (* error: at least one symbol *)
syntax "" :: "[cell, cell] ⇒ cell" ("_ _") (* error: exactly one argument *)
syntax_consts "_c" ⇌ Suc (* error: has not been declared *)
nonterminal logic (* error: cannot be the name *)

end
