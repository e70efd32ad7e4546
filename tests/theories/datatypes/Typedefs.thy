theory Typedefs
  imports Main
begin

typedef digit = "{n :: nat. n < 10}" morphisms value_of digit
  by (rule exI [of _ 0]) simp

lemma "value_of (digit 3) = 3"
  by (simp add: digit_inverse)

lemma "value_of d < 10"
  using value_of by simp

lemma "value_of d = value_of e ⟹ d = e"
  by (simp add: value_of_inject)

lemma "∃n < 10. d = digit n"
  by (cases d) auto

lemma "value_of (digit 12) = 12" by (simp add: digit_inverse) (* error *)

typedef ('a, 'tag) nonempty = "{xs :: 'a list. xs ≠ []}"
  by (rule exI [of _ "[undefined]"]) simp

lemma "Rep_nonempty x ≠ []"
  by (induct x) (simp add: Abs_nonempty_inverse)

typedef nothing = "{} :: nat set" by simp (* error *)
typedef open_ended = "{n :: nat. n < k}" sorry (* error: cannot depend on the variable k *)
typedef loose = "UNIV :: 'a set" sorry (* error: 'a is not a parameter of loose *)
typedef number = "3 :: nat" sorry (* error: by a set or a predicate *)

end
