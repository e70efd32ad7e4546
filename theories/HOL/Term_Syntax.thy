theory Term_Syntax
  imports Map List_Extras
begin

text ‹The parser knows updates, ‹let›, ‹case› and list comprehensions by itself. Here they have the nonterminals and
  forms by which a theory can extend them, or use their parts in a notation of its own.›

section ‹Updates›

nonterminal updbind and updbinds and maplet and maplets and lupdbind and lupdbinds

syntax (built_in)
  "_Update" :: "logic ⇒ updbinds ⇒ logic" ("_'((_)')" [1000, 0] 900)
  "_updbinds" :: "updbind ⇒ updbinds ⇒ updbinds" ("_,/ _")
  "" :: "updbind ⇒ updbinds" ("_")
  "_updbind" :: "logic ⇒ logic ⇒ updbind" ("(2_ :=/ _)")
  "" :: "maplet ⇒ updbind" ("_")

  "_Map" :: "maplets ⇒ logic" ("[(_)]")
  "_Maplets" :: "maplet ⇒ maplets ⇒ maplets" ("_,/ _")
  "" :: "maplet ⇒ maplets" ("_")
  "_maplet" :: "logic ⇒ logic ⇒ maplet" ("(2_ ↦/ _)")

  "_LUpdate" :: "logic ⇒ lupdbinds ⇒ logic" ("_[(_)]" [1000, 0] 900)
  "_lupdbinds" :: "lupdbind ⇒ lupdbinds ⇒ lupdbinds" ("_,/ _")
  "" :: "lupdbind ⇒ lupdbinds" ("_")
  "_lupdbind" :: "logic ⇒ logic ⇒ lupdbind" ("(2_ :=/ _)")

translations (built_in)
  "_Update m (_maplet key value)" ⇌ "CONST fun_upd m key (CONST Some value)"
  "_Update f (_updbind key value)" ⇌ "CONST fun_upd f key value"
  "_Update f (_updbinds first rest)" ⇌ "_Update (_Update f first) rest"
  "_Update m (_Maplets first rest)" ⇀ "_Update (_Update m first) rest"
  "_Map entries" ⇀ "_Update (λ_. CONST None) entries"
  "_LUpdate xs (_lupdbind index value)" ⇌ "CONST list_update xs index value"
  "_LUpdate xs (_lupdbinds first rest)" ⇌ "_LUpdate (_LUpdate xs first) rest"

section ‹Let and case›

nonterminal letbind and letbinds and case_syn and cases_syn

syntax (built_in)
  "_Let" :: "letbinds ⇒ logic ⇒ logic" ("let (_)/ in _" [0, 10] 10)
  "_binds" :: "letbind ⇒ letbinds ⇒ letbinds" ("_;/ _")
  "" :: "letbind ⇒ letbinds" ("_")
  "_bind" :: "pttrn ⇒ logic ⇒ letbind" ("(2_ =/ _)" 10)

  "_case_syntax" :: "logic ⇒ cases_syn ⇒ logic" ("case _ of/ _" 10)
  "_case2" :: "case_syn ⇒ cases_syn ⇒ cases_syn" ("_/ | _")
  "" :: "case_syn ⇒ cases_syn" ("_")
  "_case1" :: "logic ⇒ logic ⇒ case_syn" ("(2_ ⇒/ _)" [4, 10] 10)

translations (built_in)
  "_Let (_bind pattern value) body" ⇌ "CONST Let value (λpattern. body)"
  "_Let (_binds first rest) body" ⇌ "_Let first (_Let rest body)"

section ‹Tuples and lists›

nonterminal tuple_args and patterns and lc_qual and lc_quals

syntax (built_in)
  "_tuple" :: "logic ⇒ tuple_args ⇒ logic" ("'((_,/ _)')")
  "_tuple_args" :: "logic ⇒ tuple_args ⇒ tuple_args" ("_,/ _")
  "_tuple_arg" :: "logic ⇒ tuple_args" ("_")

  "_pattern" :: "pttrn ⇒ patterns ⇒ pttrn"
  "_patterns" :: "pttrn ⇒ patterns ⇒ patterns" ("_,/ _")
  "" :: "pttrn ⇒ patterns" ("_")

  "_listcompr" :: "logic ⇒ lc_qual ⇒ lc_quals ⇒ logic" ("[_. __")
  "_lc_quals" :: "lc_qual ⇒ lc_quals ⇒ lc_quals" (",/ __")
  "_lc_end" :: "lc_quals" ("]")
  "_lc_gen" :: "logic ⇒ logic ⇒ lc_qual" ("_ ← _")
  "_lc_test" :: "logic ⇒ lc_qual" ("_")

translations (built_in)
  "_tuple first rest" ⇀ "(first, rest)"
  "_tuple_args first rest" ⇀ "(first, rest)"
  "_tuple_arg only" ⇀ "only"
  "_pattern first rest" ⇀ "(first, rest)"
  "_patterns first rest" ⇀ "(first, rest)"

end
