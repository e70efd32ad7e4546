theory Interpretations
  imports Locale_Basics
begin

section ‹In the theory›

interpretation four: ring_buffer 4 "λi. Suc i mod 4"
  by unfold_locales simp_all

thm four.last_fits (* output: four.holds *)
lemma "four.holds 3" by (simp add: four.holds_def)
lemma "four.holds (Suc i mod 4)" by blast
lemma "four.last_slot = 3" by simp

text ‹What a locale gains later reaches its interpretations.›
lemma (in ring_buffer) zero_fits [simp]: "0 fits" by (simp add: holds_def roomy)
lemma "four.holds 0" by simp

interpretation lists: associative "(@)" by standard simp
lemma "([1 :: nat] @ xs) @ ys = [1] @ (xs @ ys)" "([True] @ bs) @ cs = [True] @ (bs @ cs)"
  by (rule lists.assoc)+

interpretation any: ring_buffer "Suc n" "λi. Suc i mod Suc n" for n
  by unfold_locales simp_all
lemma "any.holds 7 0" by (rule any.zero_fits)

locale folding_with = fixes f :: "'a ⇒ 'a ⇒ 'a"
begin
definition "square x = f x x"
lemma square_twice: "square (square x) = f (f x x) (f x x)" by (simp add: square_def)
end

global_interpretation sums: folding_with "(+) :: nat ⇒ _" defines double = sums.square .
thm sums.square_twice (* output: double (double ?x) = ?x + ?x + (?x + ?x) *)

interpretation meets: folding_with "(∧)" rewrites same: "folding_with.square (∧) x = x"
  by (simp add: folding_with.square_def)
thm meets.square_twice (* output: ?x = ((?x ∧ ?x) ∧ ?x ∧ ?x) *)
thm same (* output: meets.square ?x = ?x *)

interpretation differences: commutative "(-) :: int ⇒ _" by unfold_locales (* error: x - y = y - x *)

section ‹Within a block or a proof›

locale architecture
begin
definition word_bits :: nat where "word_bits = 64"
lemma word_bits_even [simp]: "even word_bits" by (simp add: word_bits_def)
end

context begin
interpretation architecture .
lemma bits_kept: "even word_bits" by simp
end

thm bits_kept (* output: even architecture.word_bits *)
thm word_bits_even (* error: unknown fact *)
lemma "even architecture.word_bits" by simp (* error: simp fails *)

lemma
  assumes "0 < n"
  shows "Suc i mod n < n"
proof -
  from assms interpret ring_buffer n "λi. Suc i mod n" by unfold_locales simp_all
  show ?thesis using next_fits by (simp only: holds_def)
qed

lemma "True"
proof -
  { interpret two: ring_buffer 2 "λi. Suc i mod 2" by unfold_locales simp_all }
  thm two.roomy (* error: unknown fact "two.roomy" *)
  show ?thesis ..
qed

context fixes n :: nat begin
global_interpretation folding_with max . (* error: cannot stand in a context with parameters *)
end

section ‹Sublocales›

sublocale commutative ⊆ flipped: commutative "λx y. y ⋆ x"
  by unfold_locales (rule comm)

locale idempotent_pair = fixes f :: "'a ⇒ 'a ⇒ 'a" assumes left: "f x y = x"
interpretation first: idempotent_pair "λx y :: bool. x" by standard simp

context idempotent_pair
begin
sublocale associative f by unfold_locales (simp add: left)
lemma "f (f a b) c = f a (f b c)" by (rule assoc)
end

thm first.assoc (* output: (?x::bool) = ?x *)

locale counting = fixes n :: nat
sublocale counting ⊆ counting "Suc n" . (* error: ever new ones *)
sublocale magma ⊆ commutative by unfold_locales (* error: x ⋆ y = y ⋆ x *)

fun interpret :: "nat ⇒ nat" where "interpret n = n"
lemma interpret: "interpret n = n" by simp
lemma "interpret 1 = 1" using interpret by blast

end
