theory Words
  imports Main
begin

section ‹A quotient of the integers, for each length›

class len0 = fixes len_of :: "'a itself ⇒ nat"
class len = len0 + assumes len_gt_0 [iff]: "0 < len_of TYPE('a)"

definition cut_to :: "nat ⇒ int ⇒ int" where "cut_to n k = k mod 2 ^ n"

lemma cut_to_twice [simp]: "cut_to n (cut_to n k) = cut_to n k"
  by (simp add: cut_to_def)

lemma cut_to_add: "⟦cut_to n a = cut_to n b; cut_to n c = cut_to n d⟧ ⟹ cut_to n (a + c) = cut_to n (b + d)"
  unfolding cut_to_def by (metis mod_add_eq)

quotient_type (overloaded) 'a word = int / "λk l. cut_to (len_of TYPE('a)) k = cut_to (len_of TYPE('a::len)) l"
  morphisms rep Word by (auto intro!: equivpI reflpI sympI transpI)

lemma "Word k = (Word l :: 'a::len word) ⟷ cut_to (len_of TYPE('a)) k = cut_to (len_of TYPE('a)) l"
  by (fact word.abs_eq_iff)

lemma "cr_word = (λx y. Word x = y)" "pcr_word = (=) OO cr_word" "pcr_word = cr_word"
  by (fact cr_word_def pcr_word_def word.pcr_cr_eq)+

lemma "∃k. w = Word k"
  by (induct w) blast

section ‹Operations of a class›

class magma = fixes neutral :: 'a and combine :: "'a ⇒ 'a ⇒ 'a" (infixl "⊕" 65)
  assumes combine_assoc: "a ⊕ b ⊕ c = a ⊕ (b ⊕ c)" and combine_neutral: "neutral ⊕ a = a"

instantiation word :: (len) magma
begin

lift_definition neutral_word :: "'a word" is 0 .

lift_definition combine_word :: "'a word ⇒ 'a word ⇒ 'a word" is "(+)"
proof -
  fix int1 int2 int3 int4 :: int
  assume "cut_to (len_of TYPE('a)) int1 = cut_to (len_of TYPE('a)) int2"
    and "cut_to (len_of TYPE('a)) int3 = cut_to (len_of TYPE('a)) int4"
  then show "cut_to (len_of TYPE('a)) (int1 + int3) = cut_to (len_of TYPE('a)) (int2 + int4)" by (rule cut_to_add)
qed

instance by (standard; transfer) (simp_all add: add.assoc)

end

lemma "Word k ⊕ Word l = Word (k + l)"
  by (fact combine_word.abs_eq)

lemma "(⊕) = map_fun rep (map_fun rep Word) (+)"
  by (fact combine_word_def)

section ‹Conversions›

lift_definition uint :: "'a::len word ⇒ int" is "cut_to (len_of TYPE('a))" .
lift_definition of_bits :: "bool list ⇒ 'a::len word" is "foldl (λk b. 2 * k + (if b then 1 else 0)) 0" .
lift_definition width :: "'a::len word ⇒ nat" is "λ_. len_of TYPE('a)" by (rule refl)
lift_definition ucast :: "'a::len word ⇒ 'b::len word" is "cut_to (len_of TYPE('a))" by simp
lift_definition below :: "'a::len word ⇒ 'a word ⇒ bool" (infix "≺" 50)
  is "λk l. cut_to (len_of TYPE('a)) k < cut_to (len_of TYPE('a)) l" by simp
lift_definition both :: "int ⇒ ('a::len word × bool) list" is "λk. [(k, True)]" .

lemma "uint (w :: 'a::len word) = cut_to (len_of TYPE('a)) (rep w)" "width w = len_of TYPE('a)"
  by (fact uint.rep_eq width.rep_eq)+

lemma "both k = map (map_prod Word id) [(k, True)]"
  by (fact both.abs_eq)

lemma "v ≺ w ⟷ uint v < uint w"
  by transfer (rule refl)

lemma uint_inject: "v = w" if "uint v = uint w"
  using that by transfer assumption

lemma "ucast w = w"
  by transfer simp

lemma "uint (v ⊕ w) = cut_to (len_of TYPE('a)) (uint v + uint w)" for v w :: "'a::len word"
  apply transfer
  apply (rule_tac a = v and c = w in cut_to_add)
  by simp_all

lemma "v ⊕ w = w ⊕ (v :: 'a::len word)"
  by (transfer fixing: combine) (simp add: add.commute)

lemma "∃w :: 'a::len word. ∀v. v ⊕ w = v"
  by transfer (rule exI [of _ 0], simp)

lemma "(let u = v ⊕ w in if u = neutral then u else neutral) = (neutral :: 'a::len word)"
  by transfer (simp add: Let_def)

lemma "map uint (map Word ks :: 'a::len word list) = map (cut_to (len_of TYPE('a))) ks"
  by transfer simp

lemma "uint (fst (case Some (v, w) of Some p ⇒ p | None ⇒ (w, w))) ∈ uint ` {v}"
  by transfer simp

lemma "v ⊕ w = (v :: 'a::len word)" by transfer simp (* error *)
lemma "uint (Word k :: 'a::len word) = k" by transfer simp (* error *)

section ‹Rules for defined constants›

definition twice :: "'a::magma ⇒ 'a" where "twice x = x ⊕ x"

lemma "twice neutral = (neutral :: 'a::len word)" apply transfer done (* error: Rel *)
lemma "twice neutral = (neutral :: 'a::len word)" by transfer' simp (* error *)

context includes lifting_syntax
begin

lemma "(pcr_word ===> pcr_word) (λk. k) twice" unfolding twice_def [abs_def] by transfer_prover (* error *)

lemma twice_transfer [transfer_rule]: "(pcr_word ===> pcr_word) (λk. k + k) twice"
  unfolding twice_def [abs_def] by transfer_prover

lemma "twice neutral = (neutral :: 'a::len word)"
  by transfer simp

declare twice_transfer [transfer_rule del]

lemma "twice neutral = (neutral :: 'a::len word)" by transfer simp (* error *)

text ‹A rule may be about an application as a whole.›

definition repeated :: "nat ⇒ 'a::magma ⇒ 'a" where "repeated n x = (if n = 0 then neutral else x)"

lemma [transfer_rule]: "(pcr_word ===> pcr_word) (λk. 0) (repeated 0)"
  by (simp add: rel_fun_def repeated_def neutral_word.transfer)

lemma "repeated 0 v ⊕ w = (w :: 'a::len word)"
  by transfer simp

end

text ‹A rule may also hold for one block, one proof or one step.›

context includes lifting_syntax notes twice_transfer [transfer_rule]
begin
lemma "twice (twice neutral) = (neutral :: 'a::len word)" by transfer simp
end

lemma "twice v = v ⊕ (v :: 'a::len word)"
  supply twice_transfer [transfer_rule] by transfer (rule refl)

lemma "f (v ⊕ neutral) = neutral" if "f = (λ_. neutral)" for v :: "'a::len word" and f :: "'a word ⇒ 'a word"
proof -
  have [transfer_rule]: "rel_fun pcr_word pcr_word (λ_. 0) f"
    unfolding that by transfer_prover
  show ?thesis by transfer (rule refl)
qed

lemma "twice v = v ⊕ (v :: 'a::len word)" by transfer (rule refl) (* error *)

section ‹In a class and at one length›

context magma
begin

lift_definition pick :: "'b::len word ⇒ 'a ⇒ 'a" is "λk x. if cut_to (len_of TYPE('b)) k = 0 then neutral else x"
  by simp

lemma "pick (Word 0 :: 'b::len word) x = neutral"
  by transfer (simp add: cut_to_def)

end

typedecl three

instantiation three :: len
begin
definition len_of_three :: "three itself ⇒ nat" where "len_of_three _ = 3"
instance by standard (simp add: len_of_three_def)
end

lemma "Word 5 ⊕ Word 4 = (Word 1 :: three word)"
  by transfer (simp add: cut_to_def len_of_three_def)

section ‹Refusals›

lift_definition leak :: "'a::len word ⇒ int" is "λk. k" by simp (* error *)
lift_definition unsorted :: "'a word ⇒ bool" is "λk. True" sorry (* error: may lack its sort *)
lift_definition mistyped :: "'a::len word ⇒ nat" is length sorry (* error: type *)
lift_definition loose :: "'a::len word" is k sorry (* error: the free variable k *)
lift_definition hidden :: "'a::len word" is "int (len_of TYPE('b::len))" sorry (* error: the type variable 'b *)
lift_definition untyped is 0 sorry (* error: needs a type *)
lift_definition uint :: "'a::len word" is 0 sorry (* error: already defined *)
quotient_type ordered = int / "(≤)" by (auto intro!: equivpI reflpI sympI transpI) (* error *)
quotient_type open_ended = int / "λa b. a mod n = b mod n" sorry (* error: cannot depend on the variable n *)
setup_lifting Quotient_word (* error: already set up *)
setup_lifting cut_to_add (* error: expected a fact of type_definition *)
declare TrueI [transfer_rule] (* error: relates two terms *)
declare cut_to_twice [relator_eq] (* error: expected a fact such as *)
declare cut_to_twice [transfer_domain_rule] (* error: Domainp R = P *)
lemma "uint v = uint v" by (transfer fixing: "v ⊕ v") (* error: only a variable *)
lemma True by transfer_prover (* error *)

end
