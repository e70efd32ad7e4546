theory Locale_Basics
  imports Main
begin

section ‹Parameters, assumptions and what is made of them›

locale ring_buffer =
  fixes capacity :: nat and next_slot :: "nat ⇒ nat" ("_⇧+⇧1" [1000] 999)
  assumes roomy: "0 < capacity"
    and wraps [simp]: "i⇧+⇧1 = Suc i mod capacity"
begin

definition holds :: "nat ⇒ bool" ("_ fits" [60] 60) where "i fits ⟷ i < capacity"
abbreviation "last_slot ≡ capacity - 1"

lemma next_fits [intro]: "i⇧+⇧1 fits"
  using roomy by (simp add: holds_def)

lemma last_fits: "last_slot fits"
  using roomy by (simp add: holds_def)

thm next_fits (* output: ?i⇧+⇧1 fits *)
thm last_fits (* output: last_slot fits *)
thm ring_buffer.next_fits (* output: ring_buffer ?capacity ?next_slot ⟹ *)
lemma "ring_buffer capacity next_slot" by (rule ring_buffer_axioms)
lemma "ring_buffer capacity next_slot" by unfold_locales

end

thm ring_buffer_def (* output: 0 < ?capacity ∧ (∀i. ?next_slot i = Suc i mod ?capacity) *)
thm ring_buffer.holds_def (* output: ring_buffer.holds ?capacity ?i = (?i < ?capacity) *)
thm next_fits (* error: unknown fact "next_fits" *)
term "ring_buffer.last_slot 8" (* output: 8 - 1 *)
lemma "f (i :: nat) = Suc i mod 4" by simp (* error: simp fails *)
lemma "fits = fits" by (rule refl)

lemma (in ring_buffer) twice_fits: "(i⇧+⇧1)⇧+⇧1 fits" by (rule next_fits)

context ring_buffer
begin
lemma "(i⇧+⇧1)⇧+⇧1 fits" by (rule twice_fits)
lemma (in -) outside: "capacity = (capacity :: bool)" by (rule refl)
lemma "True = True" by (rule outside)
end

section ‹Expressions›

locale magma = fixes mul :: "'a ⇒ 'a ⇒ 'a" (infixl "⋆" 70)
locale associative = magma + assumes assoc: "x ⋆ y ⋆ z = x ⋆ (y ⋆ z)"
locale commutative = magma + assumes comm: "x ⋆ y = y ⋆ x"
locale both = associative + commutative

lemma (in both) swap_front: "x ⋆ (y ⋆ z) = y ⋆ (x ⋆ z)"
  by (metis assoc comm)

thm both.axioms (* output: both ?mul ⟹ commutative ?mul *)
lemma "associative f ⟹ commutative f ⟹ both f" by intro_locales
lemma "both ((+) :: nat ⇒ _)" by unfold_locales simp_all
lemma "both ((@) :: 'a list ⇒ _)" apply unfold_locales apply simp done (* error: x @ y = y @ x *)

locale homomorphism = source: associative f + target?: associative where mul = g
  for f :: "'a ⇒ 'a ⇒ 'a" and g (infixl "∙" 70) +
  fixes h
  assumes maps: "h (f x y) = h x ∙ h y"
begin
lemma "h (f (f x y) z) = h x ∙ (h y ∙ h z)" by (simp add: maps assoc)
thm source.assoc (* output: f (f ?x ?y) ?z *)
thm target.assoc (* output: ?x ∙ ?y ∙ ?z *)
end

locale doubled = fixes n :: nat and m defines "m ≡ 2 * n" assumes small: "m < 10"
begin
lemma n_small: "n < 5" using small unfolding m_def by simp
lemma m_even: "even m" by (simp add: m_def)
end
thm doubled.m_even (* output: doubled ?n ⟹ even (2 * ?n) *)

locale inhabited_list = fixes xs :: "_ list" assumes "xs ≠ []" notes rev_rev_ident [simp del]
lemma (in inhabited_list) "0 < length xs" using ‹xs ≠ []› by simp
lemma (in inhabited_list) "rev (rev xs) = xs" by simp (* error: simp fails *)

locale about_a_type = assumes one_value: "(x :: 'a) = y"
lemma (in about_a_type) same_lists: "length xs = length ys ⟹ xs = (ys :: 'a list)"
  by (rule nth_equalityI) (simp_all add: one_value)
lemma "about_a_type TYPE(unit)" by unfold_locales simp

section ‹Faults›

locale magma = fixes x (* error: already has a locale named magma *)
locale twice = fixes x and x (* error: already a parameter named x *)
locale again = magma + fixes mul (* error: already a parameter named mul *)
locale crowded = magma f g for f g (* error: magma has only 1 parameter *)
locale misnamed = magma where times = f (* error: magma has no parameter times *)
locale bare = assumes small: "(2::nat) < 3"
locale barer = bare + assumes "(3::nat) < 4"
interpretation bare: barer by unfold_locales simp_all
thm bare.small (* output: 2 < 3 *)

locale stray = magma undeclared (* error: unknown name undeclared *)
locale misspelt = associatve (* error: did you mean associative *)
locale circular = fixes n :: nat defines "n ≡ n + 1" (* error: n occurs in its own definition *)
lemma (in nowhere) "True" by simp (* error: unknown locale or class nowhere *)

context magma
begin
locale inner = fixes x (* error: cannot stand within a block *)
axiomatization where idem: "x ⋆ x = x" (* error: use assumes *)
end

end
