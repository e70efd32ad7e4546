theory Monad_Syntax
  imports Adhoc_Overloading
begin

text ‹One notation for every monad. The types decide which instance of ‹bind› is meant, and ‹adhoc_overloading› adds one.›

consts bind :: "'a ⇒ ('b ⇒ 'c) ⇒ 'd" (infixl "⤜" 54)
notation (input) bind (infixl ">>=" 54)

text ‹Blocks are printed for ‹bind_do› only. To see them in goals, declare ‹translations "CONST bind_do" ↽ "CONST bind"›.›

abbreviation (input) bind_do :: "'a ⇒ ('b ⇒ 'c) ⇒ 'd" where
  "bind_do ≡ bind"
notation (output) bind_do (infixl "⤜" 54)

adhoc_overloading bind ⇌ Set.bind Option.bind List.bind

syntax "_thenM" :: "logic ⇒ logic ⇒ logic" (infixl "⪢" 54)
syntax (input) "_thenM" :: "logic ⇒ logic ⇒ logic" (infixl ">>" 54)
translations "_thenM action next" ⇀ "CONST bind action (λ_. next)"

nonterminal do_bind and do_binds

syntax
  "_do_block" :: "do_binds ⇒ logic" ("(2do {//_)//}" [12] 62)
  "_do_cons" :: "do_bind ⇒ do_binds ⇒ do_binds" ("_;//_" [13, 12] 12)
  "_do_final" :: "logic ⇒ do_binds" ("_")
  "_do_then" :: "logic ⇒ do_bind" ("_" [14] 13)
  "_do_bind" :: "pttrn ⇒ logic ⇒ do_bind" ("(2_ ←/ _)" 13)
  "_do_let" :: "pttrn ⇒ logic ⇒ do_bind" ("(2let _ =/ _)" [1000, 13] 13)

text ‹Reading takes one statement after the other off the front of a block.›

translations
  "_do_block (_do_cons (_do_then action) rest)" ⇀ "CONST bind action (λ_. _do_block rest)"
  "_do_block (_do_cons (_do_bind x action) rest)" ⇀ "CONST bind action (λx. _do_block rest)"
  "_do_block (_do_cons (_do_let x value) rest)" ⇀ "CONST Let value (λx. _do_block rest)"
  "_do_block (_do_final result)" ⇀ "result"

text ‹Printing puts a statement in front of the block that follows it, or else starts a block.›

translations
  "_do_block (_do_cons (_do_then action) rest)" ↽ "CONST bind_do action (λ_. _do_block rest)"
  "_do_block (_do_cons (_do_bind x action) rest)" ↽ "CONST bind_do action (λx. _do_block rest)"
  "_do_block (_do_cons (_do_let x value) rest)" ↽ "CONST Let value (λx. _do_block rest)"
  "_do_block (_do_cons (_do_then action) (_do_final result))" ↽ "CONST bind_do action (λ_. result)"
  "_do_block (_do_cons (_do_bind x action) (_do_final result))" ↽ "CONST bind_do action (λx. result)"

end
