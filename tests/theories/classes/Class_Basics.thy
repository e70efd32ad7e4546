theory Class_Basics
  imports Main
begin

class joinable =
  fixes join :: "'a ⇒ 'a ⇒ 'a" (infixl "⋈" 65)
  assumes join_assoc: "x ⋈ y ⋈ z = x ⋈ (y ⋈ z)"

class with_unit = joinable +
  fixes unit :: 'a
  assumes unit_join [simp]: "unit ⋈ x = x"
begin

definition twice :: "'a ⇒ 'a" where "twice x = x ⋈ x"

lemma twice_unit [simp]: "twice unit = unit"
  by (simp add: twice_def)

end

term twice (* output: 'a::with_unit ⇒ 'a *)
term "(x ⋈ y, x < y)" (* output: 'a::{joinable,ord} *)
thm with_unit_class.twice_unit (* output: twice unit = unit *)

locale regrouping = fixes f :: "'b ⇒ 'b ⇒ 'b" assumes regroup: "f (f x y) z = f x (f y z)"
sublocale joinable ⊆ join: regrouping join by standard (rule join_assoc)
thm join.regroup (* output: ?x ⋈ ?y ⋈ ?z = ?x ⋈ (?y ⋈ ?z) *)

abbreviation self_joined :: "'a::with_unit ⇒ 'a" where "self_joined x ≡ x ⋈ x"
term "(x :: 'a::with_unit) ⋈ x" (* output: self_joined x *)
term "(x :: 'a::joinable) ⋈ x" (* output: x ⋈ x *)
term "self_joined (x :: 'a::joinable)" (* error: does not include with_unit *)

section ‹Instances›

instantiation nat :: with_unit
begin
definition "m ⋈ n = max m (n :: nat)"
definition "unit = (0 :: nat)"
instance by standard (simp_all add: join_nat_def unit_nat_def max.assoc)
end

instantiation option :: (joinable) with_unit
begin

fun join_option where
  "None ⋈ y = y"
| "x ⋈ None = x"
| "Some a ⋈ Some b = Some (a ⋈ b)"

definition unit_option :: "'a option" where "unit_option = None"

instance
proof
  fix x y z :: "'a option"
  show "x ⋈ y ⋈ z = x ⋈ (y ⋈ z)" by (cases x; cases y; cases z) (simp_all add: join_assoc)
  show "unit ⋈ x = x" by (simp add: unit_option_def)
qed

end

lemma "twice (unit :: nat option option) = unit" by simp
lemma "(x :: nat option) ⋈ y ⋈ z = x ⋈ (y ⋈ z)" by (blast intro: join_assoc)
lemma "(x :: nat option) ⋈ unit ⋈ z = x ⋈ z" by (metis join_assoc unit_join)
lemma "(x :: nat) ⋈ unit ⋈ z = x ⋈ z" "(u :: nat option) ⋈ unit ⋈ v = u ⋈ v"
  using join_assoc by simp_all
lemma "OFCLASS(nat option, joinable_class)" by intro_classes

class has_size = fixes bits :: "'a itself ⇒ nat" assumes some_bits: "0 < bits TYPE('a)"
instantiation bool :: has_size
begin
definition "bits (_ :: bool itself) = 1"
instance by standard (simp add: bits_bool_def)
end
lemma "bits TYPE(bool) = 1" "bits TYPE('b::has_size) ≠ 0" using some_bits by (simp_all add: bits_bool_def)

section ‹Subclasses›

class leftmost = joinable + assumes join_left: "x ⋈ y = x"
class idempotent = joinable + assumes join_idem: "x ⋈ x = x"
lemma "(x :: 'a::leftmost) ⋈ x = x" by (rule join_idem) (* error: rule fails *)
instance leftmost ⊆ idempotent by standard (rule join_left)
lemma "(x :: 'a::leftmost) ⋈ x = x" by (rule join_idem)
subclass (in idempotent) leftmost oops (* error: leftmost is already a subclass of idempotent *)
subclass (in leftmost) with_unit oops (* error: leftmost lacks the operation unit *)

lemma "(x :: nat) ⋈ x = x" by (simp add: join_idem) (* error: simp fails *)
lemma "(x :: nat) ⋈ x = x" by (blast intro: join_idem) (* error: blast fails *)
lemma "(x :: nat) ⋈ x = x" by (metis join_idem) (* error: metis *)
instance nat :: idempotent by standard (simp add: join_nat_def)
lemma "(x :: nat) ⋈ x = x" by (simp add: join_idem)

text ‹A proof may use a type that the statement lacks, if the class is known to have a member.›
lemma "∃n :: nat. 0 < n" using some_bits by blast

section ‹Faults›

term "[True] ⋈ []" (* error: "⋈" cannot have type bool list ⇒ bool list ⇒ bool list, since there is no instance list :: joinable *)
term "twice (Some ())" (* error: there is no instance unit :: joinable *)
term "(x :: 'a) ⋈ y" (* error: the sort of 'a does not include joinable *)
term "(x :: 'a::joinable, y :: 'a::has_size)" (* error: 'a already has another sort *)
class two_types = fixes convert :: "'a ⇒ 'b" (* error: a class is about the one type 'a *)
class no_type = fixes limit :: nat (* error: must mention 'a *)
class joinable (* error: already has a class named joinable *)
instance list :: joinable oops (* error: list needs a sort for each of its 1 arguments *)
instance oops (* error: outside an instantiation *)

instantiation int :: joinable
begin
definition join_int :: "nat ⇒ nat ⇒ nat" where "join_int a b = a" (* error: join_int must have the type int ⇒ int ⇒ int *)
end

instantiation unit :: joinable
begin
definition "a ⋈ b = ()"
end (* error: has not proved OFCLASS(unit, joinable_class) *)

overloading again ≡ "join :: nat ⇒ nat ⇒ nat"
begin
definition again :: "nat ⇒ nat ⇒ nat" where "again a b = a" (* error: defined twice at one type *)
end

overloading backwards ≡ "rev :: nat list ⇒ nat list" (* error: only a constant from consts or a class *)
begin
end

consts depth :: "'a ⇒ nat"
overloading growing ≡ "depth :: 'a list ⇒ nat"
begin
definition growing :: "'a list ⇒ nat" where "growing xs = depth [xs]" (* error: depends on itself *)
end

end
