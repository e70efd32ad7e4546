theory String
  imports List
begin

section ‹Characters and strings›

text ‹
  A character is a byte, given by its binary digits from the lowest on, and a string is a list of characters.
  The literals ‹CHR ''a''› and ‹''abc''› are made of constructors, so the simplifier decides their equality.
›

datatype char = Char bool bool bool bool bool bool bool bool

type_synonym string = "char list"

text ‹The code of a character.›

primrec of_char :: "char ⇒ nat" where
  "of_char (Char b0 b1 b2 b3 b4 b5 b6 b7) =
     foldr (λb n. (if b then 1 else 0) + 2 * n) [b0, b1, b2, b3, b4, b5, b6, b7] 0"

end
