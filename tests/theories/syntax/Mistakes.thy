(* What is said about a faulty term. *)
theory Mistakes
  imports Vocabulary
begin

term "(a + b" (* error: expected ")", but found the end of the text *)
term "if a then b" (* error: expected "else" *)
term "a < b < c" (* error: needs parentheses *)
term "map λx. x" (* error: an argument that starts with λ needs parentheses *)
term "λx.x" (* error: needs a space after it *)
term "f o" (* error: syntax error *)
term "λof. 1" (* error: of is a reserved word *)
term "a ⊙ b" (* error: no notation here uses the symbol ⊙ *)
term "a \<nothing> b" (* error: unknown symbol \<nothing> *)
term "x’ = x" (* error: curly quote *)
term "''open" (* error: no closing '' *)
term "do f; x ← g od" (* error: cannot bind a variable *)

term "length xs + up p" (* error: "up p" has type int, but here it must have type nat *)
term "Suc 1 2" (* error: takes only 1 argument *)
term "True x" (* error: is not a function *)
term "λx. x x" (* error: no type contains itself *)
term "True + False" (* error: "+" cannot have type bool ⇒ bool ⇒ bool *)
term "[1] = [True]" (* error: "1" cannot have type bool *)
term "take(n xs) = [a]" (* error: several are written side by side *)
term "do f; 1 # xs; g od" (* error: "1 # xs" has type *)

term "point.acros p" (* error: did you mean point.across? *)
term "x :: nat lsit" (* error: did you mean list? *)
term "x :: list" (* error: takes 1 argument *)
term "x :: 'a :: linorderd" (* error: unknown class linorderd *)
lemma "?x = a" oops (* error: only a schematic_goal *)

term "p⦇acros := 1⦈" (* error: did you mean across? *)
term "⦇across = 1⦈" (* error: lacks the field up *)
term "⦇across = 1, up = 2, up = 3⦈" (* error: given twice *)
term "⦇across = 1, content = 2⦈" (* error: content is not a field of point *)
term "case x of Somr y ⇒ y" (* error: did you mean Some? *)
term "case x of (y, y) ⇒ y" (* error: occurs twice *)
term "case x of y ⇒ 0 | None ⇒ 1" (* error: redundant *)

end
