theory Definitions
  imports Main
begin

text ‹Each way to define something must refuse a body with a variable or a type variable that the head lacks:
  two instances of such a definition would contradict each other.›

section ‹Free variables›

definition d1 :: nat where "d1 = k" (* error: k *)
abbreviation a1 :: nat where "a1 ≡ k" (* error: k *)
primrec p1 :: "nat ⇒ nat" where "p1 0 = k" | "p1 (Suc n) = 0" (* error: k *)
fun f1 :: "nat ⇒ nat" where "f1 n = k" (* error: k *)
function g1 :: "nat ⇒ nat" where "g1 n = k" by auto (* error: k *)
typedef t1 = "{n :: nat. n = k}" by auto (* error: k *)

section ‹Hidden type variables›

definition d2 :: bool where "d2 ⟷ (∀x y :: 'a. x = y)" (* error: 'a *)
abbreviation a2 :: bool where "a2 ≡ (∀x y :: 'a. x = y)" (* error: 'a *)
primrec p2 :: "nat ⇒ bool" where "p2 0 = (∀x y :: 'a. x = y)" | "p2 (Suc n) = True" (* error: type variable *)
fun f2 :: "nat ⇒ bool" where "f2 n = (∀x y :: 'a. x = y)" (* error: type variable *)
inductive i2 :: bool where "(x :: 'a) ≠ y ⟹ i2" (* error: type variable *)
inductive_set s2 :: "nat set" where "(x :: 'a) ≠ y ⟹ 0 ∈ s2" (* error: type variable *)
typedef t2 = "{b. b ⟶ (∀x y :: 'a. x = y)}" by auto (* error: 'a *)
datatype t3 = T3 'a (* error: 'a *)
record t4 = field :: 'a (* error: 'a *)
type_synonym t5 = "'a list" (* error: 'a *)

section ‹Look-alikes of the primitives›

definition eq :: "'a ⇒ 'a ⇒ bool" where "eq x y ⟷ True"

lemma alike: "eq True False" by (simp add: eq_def)
lemma "False" by (rule iffD1[OF alike TrueI]) (* error *)

definition False :: bool where "False ⟷ True" (* warning: hides the logic's False *)

lemma own_false: "False" by (simp add: False_def)
lemma "P" by (rule FalseE[OF own_false]) (* error *)

end
