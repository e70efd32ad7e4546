theory Blocks
  imports Main
begin

section ‹Anonymous contexts›

context
  fixes base :: nat
  assumes big: "1 < base"
begin

definition digit :: "nat ⇒ bool" where "digit d ⟷ d < base"
lemma one_is_digit [simp]: "digit 1" using big by (simp add: digit_def)

context
  fixes shift :: "nat ⇒ nat" ("⇑")
  assumes shifts: "⇑ n = n * base"
begin
definition "two_places n = ⇑ (⇑ n)"
lemma two_places_eq: "two_places n = n * base * base" by (simp add: two_places_def shifts)
end

thm two_places_eq (* output: two_places ?shift ?n = ?n * base * base *)

end

thm one_is_digit (* output: ?base ⟹ digit ?base 1 *)
thm big (* error: unknown fact "big" *)
lemma "digit 10 (Suc 0)" using one_is_digit [of 10] by simp
lemma "digit 0 1" by simp (* error: digit 0 *)

context notes rev_rev_ident [simp del] begin
lemma "rev (rev xs) = xs" by simp (* error: simp fails *)
end
lemma "rev (rev xs) = xs" by simp

section ‹Names›

context
begin
private definition secret :: nat where "secret = 7"
private lemma secret_odd: "odd secret" by (simp add: secret_def)
qualified definition key :: nat where "key = secret + 1"
qualified lemma key_even: "even key" using secret_odd by (simp add: key_def)
qualified datatype door = Open | Shut
lemma "key ≠ 0" "Open ≠ Shut" using key_even by (simp_all add: key_def)
end

lemma "even Blocks.key" by (rule Blocks.key_even)
lemma "key = True ⟹ secret = True ⟹ key ∧ secret" by simp
thm key_even (* error: unknown fact *)
thm Blocks.secret_odd (* error: unknown fact *)
term "Blocks.secret" (* error: unknown name *)
typ door (* error: unknown type *)
term "Blocks.Open" (* output: :: Blocks.door *)
private lemma "True" by simp (* error: private belongs in a block *)

datatype colour = Red
hide_type (open) colour
typ colour (* error: unknown type *)
type_alias hue = Blocks.colour
alias reverse = rev
lemma "reverse [Red :: hue] = [Red]" by simp
hide_type Blocks.colour
typ Blocks.colour (* error: unknown type *)
hide_type nothing (* error: unknown type nothing *)

lemmas long = HOL.conjI List.rev_rev_ident Nat.add_Suc_right Set.subsetI Product_Type.prod.collapse
lemma "List.rev (List.list.Cons x List.Nil) = [x :: Nat.nat]" by simp
thm HOL.one_is_digit (* error: unknown fact *)

section ‹Bundles›

definition twice :: "nat ⇒ nat" where "twice n = 2 * n"
bundle unfolded = twice_def [simp]
bundle spelt
begin
notation twice ("⟪_⟫")
end
bundle everything
begin
unbundle unfolded spelt
end

lemma "twice 2 = 4" by simp (* error: simp fails *)
lemma "twice 2 = 4" including unfolded by simp
lemma includes everything shows "⟪2⟫ = 4" by simp
lemma "twice 1 = 2"
proof -
  include everything
  show "⟪1⟫ = 2" by simp
qed
term "⟪2⟫" (* error: no notation here *)
unbundle unfolded
lemma "twice 3 = 6" by simp
unbundle folded (* error: unknown bundle folded *)

section ‹Blocks that leave nothing›

experiment fixes n :: nat assumes "n ≠ n"
begin
definition "half = n div 2"
lemma tried [simp]: "half = n div 2" by (simp add: half_def)
end
thm tried (* error: unknown fact *)

notepad
begin
  fix x :: nat and op (infixl "⊙" 70)
  assume "x ⊙ x = x"
  then have "x ⊙ x ⊙ x = x" by simp
next
  have "False" by simp (* error: simp fails *)
end

lemma after_notepad: "True" ..

lemma fixes f (infixr "⊗" 70) and xs :: "_ list"
  assumes "⋀x. x ⊗ x = x" shows "xs ⊗ xs = xs" by (rule assms)
definition pair_up :: "_ ⇒ _ × nat" where "pair_up x = (x, 0)"
term pair_up (* output: 'a ⇒ 'a × nat *)

end
