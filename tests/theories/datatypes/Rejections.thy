theory Rejections
  imports Main
begin

datatype t1 = A1 "t1 ⇒ bool" | B1 (* error: cannot recur to the left of ⇒ *)
datatype t2 = A2 "(t2 ⇒ nat) ⇒ nat" | B2 (* error: cannot recur to the left of ⇒ *)
datatype 'a predicate = Predicate "'a ⇒ bool"
datatype t3 = A3 "t3 predicate" | B3 (* error: cannot recur to the left of ⇒ *)
datatype t4 = A4 "t4 set" | B4 (* error: set is not a datatype *)
datatype stream = More nat stream (* error: would be empty *)
datatype hen = Hen egg and egg = Egg hen (* error: would be empty *)
datatype t5 = A5 "t5 × nat" (* error: would be empty *)
datatype inhabited = Inhabited "inhabited list"
datatype 'a t6 = A6 "nat t6" | B6 (* error: only with its own parameters *)
datatype t7 = A7 'a (* error: 'a is not a parameter of t7 *)
datatype t8 = A8 | A8 (* error: given twice *)
datatype ('a, 'a) t9 = A9 (* error: given twice *)
datatype 'a left = L "'b right" and 'b right = R (* error *)
datatype t10 = A10 (get: nat) | B10 (get: bool) (* error: cannot have both *)
datatype t11 = A11 (get: nat) (get: nat) (* error: two arguments *)
datatype inhabited = Again (* error: already defined *)
datatype t12 = (* error: expected a constructor *)
datatype t13 = Qualified.Name (* error: cannot be a constructor *)

primrec f1 :: "nat ⇒ nat" where "f1 0 = 0" | "f1 (Suc n) = f1 (Suc n)" (* error: not primitive recursive *)
primrec f2 :: "nat ⇒ nat" where "f2 0 = 0" | "f2 (Suc (Suc n)) = 1" (* error: further pattern *)
primrec f3 :: "nat ⇒ nat" where "f3 0 = 0" | "f3 0 = 1" (* error: already an equation *)
primrec f4 :: "nat ⇒ nat" where "f4 0 = k" | "f4 (Suc n) = 0" (* error: on the right but not on the left *)
primrec f5 :: "nat ⇒ nat" where "f5 n = n" (* error: needs a constructor *)
primrec f6 :: "nat ⇒ nat ⇒ nat" where "f6 0 m = 0" | "f6 m (Suc n) = 0" (* error: the same argument *)
primrec f7 :: "nat ⇒ nat ⇒ nat" where "f7 (Suc n) n = 0" (* error: occurs twice *)
primrec f8 :: "nat ⇒ nat" where "f8 (n + 1) = 0" (* error: not a constructor *)
primrec f9 :: "nat ⇒ nat" where "n > 0 ⟹ f9 (Suc n) = 0" (* error: without premises *)
primrec f10 :: "nat ⇒ bool" where "f10 0 = (∀x y :: 'a. x = y)" | "f10 (Suc n) = True" (* error: 'a *)

primrec previous :: "nat ⇒ nat" where "previous (Suc n) = n" (* warning: no equation for 0 *)
primrec (nonexhaustive) first :: "'a list ⇒ 'a" where "first (x # _) = x"
lemma "previous 0 = 0" by simp (* error *)

record r1 = a :: nat  a :: bool (* error: given twice *)
record r2 = b :: 'a (* error: 'a is not a parameter of r2 *)
record r3 = c :: r3 (* error: unknown type *)
record r4 = nat + d :: nat (* error: only a record can be extended *)
record r5 = e :: nat  e_update :: nat (* error: clash *)

term "case x of (a, a) ⇒ a" (* error: occurs twice *)
term "case x of rev y ⇒ y" (* error *)

register_datatype nat.induct and nat.case (* error: a datatype already *)
typedecl opaque
register_datatype refl and nat.case (* error: must conclude *)

end
