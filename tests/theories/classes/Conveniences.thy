theory Conveniences
  imports Main
begin

section ‹Undecided numbers›

term "x + y" (* output: :: nat *)
term "- x + 1" (* output: :: int *)
definition double :: "'a::plus ⇒ 'a" where "double x = x + x"
term "double x + y" (* output: :: 'a::plus *)

context notes [[undecided_numbers = false]] begin
term "x + 0" (* output: :: 'a::{plus,zero} *)
end

section ‹Names that yield›

class roofed = fixes roof :: 'a
yielding_names roof

lemma "roof < Suc roof" by simp (* warning: roof is read as a variable *)
fun storeys :: "nat ⇒ nat" where "storeys roof = roof + 1" (* warning: roof is read as a variable *)
term "roof" (* output: :: 'a::roofed *)
lemma "Suc roof = True" oops (* error: type error *)

context notes [[new_names_yield = false]] begin
lemma "roof < Suc roof" oops (* error: no instance nat :: roofed *)
end

datatype 'a crate = Crate 'a
definition "rel_crate x = Suc x"
lemma "rel_crate 1 = 2" by (simp add: rel_crate_def)

section ‹Further meanings of a class operation›

definition both :: "bool ⇒ bool ⇒ bool" where "both a b ⟷ a ∧ b"
adhoc_overloading plus ⇌ both
lemma "True + True" "1 + 1 = (2 :: nat)" by (simp_all add: both_def)

section ‹Coercions›

declare [[coercion int]]
term "(n :: nat) + (i :: int)" (* error: type error *)
declare [[coercion_enabled]]
term "(n :: nat) + (i :: int)" (* output: int n + i *)
term "(n :: nat) + 1 = (i :: int)" (* output: int (n + 1) = i *)
term "- (n :: nat)" (* output: - int n *)
term "Suc (i :: int)" (* error: no coercion leads from int to nat *)
term "(ns :: nat list) = (is :: int list)" (* error: type error *)
declare [[coercion_map map]] [[coercion "of_bool :: bool ⇒ nat"]]
term "(ns :: nat list) = (is :: int list)" (* output: map int ns = is *)
term "(i :: int) < True" (* output: i < int (of_bool True) *)
declare [[coercion nat]] (* error: back to itself *)
declare [[coercion rev]] (* error: without arguments *)
declare [[coercion_map filter]] (* error: a map has a type *)

end
