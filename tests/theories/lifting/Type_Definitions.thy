theory Type_Definitions
  imports Main
begin

section ‹The locale›

typedef digit = "{n :: nat. n < 10}" by (rule exI [of _ 0]) simp

lemma "type_definition Rep_digit Abs_digit {n. n < 10}"
  by (fact type_definition_digit)

interpretation digits: type_definition Rep_digit Abs_digit "{n. n < 10}"
  by (rule type_definition_digit)

lemma "range Rep_digit = {n. n < 10}" "Abs_digit ` {n. n < 10} = UNIV"
  by (fact digits.Rep_range type_definition.Abs_image [OF type_definition_digit])+

section ‹A set that only the laws of a class keep from being empty›

class sized = fixes size_of :: "'a itself ⇒ nat"
class roomy = sized + assumes room: "0 < size_of TYPE('a)"

typedef (overloaded) ('a::roomy) index = "{n. n < size_of TYPE('a)}"
  by (rule exI [of _ 0]) (simp add: room)

typedef (overloaded) 'a slot = "{n. n < size_of TYPE('a::roomy)}"
  using room by blast

lemma "Rep_index (i :: 'a::roomy index) < size_of TYPE('a)" "Rep_slot (s :: 'a slot) < size_of TYPE('a)"
  using Rep_index [of i] Rep_slot [of s] by simp_all

setup_lifting type_definition_index

lift_definition first :: "'a::roomy index" is 0 by (rule room)

lemma "Rep_index first ≤ Rep_index i"
  by transfer simp

instantiation unit :: sized
begin
definition size_of_unit :: "unit itself ⇒ nat" where "size_of_unit _ = 0"
instance ..
end

lemma "Rep_index (i :: unit index) < 0" using Rep_index by blast (* error *)
typedef (overloaded) ('a::sized) cramped = "{n. n < size_of TYPE('a)}" by (rule exI [of _ 0]) simp (* error *)

section ‹In locales and contexts›

consts limit :: nat

locale limited = fixes small :: nat assumes small: "small < limit"
begin

lemma positive: "0 < limit" using small by simp

typedef (overloaded) below = "{n. n < limit}" using positive by blast
setup_lifting type_definition_below

lift_definition lowest :: below is 0 by (rule positive)

lemma least: "Rep_below lowest ≤ Rep_below b"
  by transfer simp

end

lemma "limited n ⟹ limited.Rep_below b < limit"
  using limited.Rep_below by simp

lemma "limited.Rep_below b < limit" using limited.Rep_below by simp (* error *)

locale pointed = fixes point :: 'a
begin

typedef 'a some = "{xs :: 'a list. xs ≠ []}" by (rule exI [of _ "[point]"]) simp
setup_lifting type_definition_some

lift_definition just_point :: "'a some" is "[point]" by simp

lemma one_point: "Rep_some just_point = [point]"
  by transfer (rule refl)

typedef 'a others = "{x. x ≠ point}" sorry (* error: cannot depend on the variable point *)

end

interpretation zero: pointed "0 :: nat" .

lemma "pointed.Rep_some zero.just_point = [0]"
  by (fact zero.one_point)

context
begin
private typedef token = "{True}" by blast
lemma "Rep_token t" using Rep_token by simp
end

section ‹Overloaded constants›

typedef lenient = "{n. n ≤ limit}" by blast

declare [[typedef_overloaded = false]]

typedef strict = "{n. n ≤ limit}" sorry (* error: depends on the overloaded constant limit *)
typedef ('a::roomy) indices = "UNIV :: 'a index set" sorry (* error: depends on the overloaded constant size_of *)
quotient_type wrapped = nat / "λm n. m mod limit = n mod limit" sorry (* error: the overloaded constant limit *)
typedef (overloaded) declared = "{n. n ≤ limit}" by blast
typedef settled = "{n. n ≤ size_of TYPE(unit) + 1}" by blast

end
