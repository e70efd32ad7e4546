theory Monad_Blocks
  imports "HOL-Library.Monad_Syntax"
begin

lemma "do { x ← Some 1; let y = x + 1; Some (); (a, b) <- Some (x, y); Some (a + b) } = Some (3::nat)" by simp
lemma "do { x ← [1, 2]; y ← [x, 10]; [x + y] } = [2, 11, 4, 12 :: nat]" by simp
lemma "(3::nat) ∈ do { x ← {1, 2}; {x + 1} }" by (simp add: Set.bind_def)
lemma "(Some a >>= f) = (Some a ⤜ f)" by (rule refl)
lemma "(None >> Some b) = (Some c ⪢ None)" by simp
lemma "do { a } = a" by (rule refl)
term "do { x ← Some a; Some (x, x) }" (* output: Some a ⤜ (λx. Some (x, x)) *)
term "do { x ← Some a }" (* error: expected ";" *)
term "do { x ← True; Some x }" (* error: "do" cannot have type *)

translations "CONST bind_do" ↽ "CONST bind"
term "do { x ← Some a; f x; let y = g x; z ← h y; Some z }" (* output: do { x ← Some a; f x; let y = g x; z ← h y; Some z } *)
term "Some a ⤜ f" (* output: Some a ⤜ f *)

no_adhoc_overloading bind ⇌ List.bind
term "[a] ⤜ f" (* error: cannot have type *)
no_adhoc_overloading bind ⇌ List.bind (* error: is no meaning of bind *)
term "List.bind [a] f" (* output: List.bind [a] f *)

end
