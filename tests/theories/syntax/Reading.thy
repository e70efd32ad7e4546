(* Each notation beside the term that it stands for. *)
theory Reading
  imports Vocabulary
begin

section ‹Spellings›

lemma "([| A & B; ~ C |] ==> ALL x::nat. EX y. x ~= y | D --> E) = (⟦A ∧ B; ¬ C⟧ ⟹ ∀x::nat. ∃y. x ≠ y ∨ D ⟶ E)"
  by (rule refl)
lemma "(\<forall>x\<^sub>1. P x⇩1 \<and> Q x₁) = (! y. P y & Q y)" by (rule refl)
lemma "(x : A Un B Int C <-> (%y. f y) o g = h) = ((x ∈ A ∪ (B ∩ C)) = (f ∘ g = h))" by simp
lemma "({|P|} f {|Q|} <|{|P|} f |><| G|>) = (⦃P⦄ f ⦃Q⦄ ⟨⦃P⦄ f ⨝ G⟩)" by (rule refl)
lemma "(||P|| F ||Q|| & F [= G) = (∥P∥ F ∥Q∥ ∧ F ⊑ G)" by (rule refl)
lemma "(a ― ‹first› + (* second *) b) = (+) a b" by (rule refl)
lemma "foldr (*) xs 0x1f = foldr times xs 0b11111" by (rule refl)

section ‹Binders›

lemma "(∀x y. P x y) = All (λx. All (λy. P x y))" by (rule refl)
lemma "(∀(x, y)∈A. P x y) = Ball A (case_prod (λx y. P x y))" by (rule refl)
lemma "(∀x<n. ∃y≥x. P y) = (∀x. x < n ⟶ (∃y. x ≤ y ∧ P y))" by (rule refl)
lemma "(∄x y. P x y) = (¬ (∃x y. P x y))" by (rule refl)
lemma "(λ(x::int) (_, (a, b)). x + a) = (λx. case_prod (λ_. case_prod (λa b. x + a)))" by (rule refl)
lemma "(∀x∈⋃A. P x) = Ball (Union A) (λx. P x)" by (rule refl)
lemma "(⋃x∈A. B x) = Union ((λx. B x) ` A)" by (rule refl)
lemma "(let x = a; (y, z) = f x in y) = Let a (λx. Let (f x) (case_prod (λy z. y)))" by (rule refl)
lemma "(P ∧ ∀x. Q x ∨ R) = (P ∧ (∀x. Q x ∨ R))" by (rule refl)

section ‹Cases›

lemma "(case x of None => p | q | Some y => y) = case_option (p ∨ q) (λy. y) x" by (rule refl)
lemma "(case [Some 1] of [] ⇒ a | None # _ ⇒ b | Some 0 # _ ⇒ c | _ ⇒ d) = d" by simp
lemma "(case 2 of 2 ⇒ a | _ ⇒ b) = (case 2 of Suc (Suc 0) ⇒ a | _ ⇒ b)" by (rule refl)

section ‹Collections›

lemma "{a, b} = insert a (insert b {})" by (rule refl)
lemma "{x ∈ A. P x} = Collect (λx. x ∈ A ∧ P x)" by (rule refl)
lemma "{f x | x. x : A | B} = {u. ∃x. u = f x ∧ (x ∈ A ∨ B)}" by (rule refl)
lemma "[f x. x ← xs] = map (λx. f x) xs" by (rule refl)
lemma "[x ← xs. P x] = filter (λx. P x) xs" by (rule refl)
lemma "[y. Some y ← [None, Some a, Some b], y = y] = [a, b]" by simp
lemma "xs[i := a, j := b] = list_update (list_update xs i a) j b" by (rule refl)
lemma "m(a ↦ b, c := None) = fun_upd (fun_upd m a (Some b)) c None" by (rule refl)
lemma "[a ↦ b] = (λ_. None)(a := Some b)" by (rule refl)
lemma "''ab'' = [CHR ''a'', CHR ''b'']" by (rule refl)
lemma "⦇up = u, across = a⦈ = ⦇across = a, up = u⦈" by (rule refl)
lemma "f p⦇up := u, across := a⦈ = across_update (λ_. a) (up_update (λ_. u) (f p))" by (rule refl)

section ‹Blocks, and the longest reading›

lemma "do x ← f; g; (a, b) <- h x; let c = a; return c od = f >>= (λx. g >>= (λ_. h x >>= (λ(a, b). let c = a in return c)))"
  by (rule refl)
lemma "⦃P⦄ if c then f else g ⦃Q⦄ = valid P (if c then f else g) Q" by (rule refl)
lemma "⦃P⦄ f >>= g <catch> h ⦃Q⦄,- = normal P (catch (bind f g) h) Q" by (rule refl)
lemma "⦃P⦄ f -,⦃E⦄ = abrupt P f E" by (rule refl)
lemma "(⦃P⦄ f ⦃Q⦄! ∧ g x ⦃P⦄) = (total P f Q ∧ valid P (g x) (λ_. P))" by (rule refl)
lemma "(⦃P⦄ f ⦃Q⦄ ∧ ⦃P⦄ f ⋈ F ⊑ ⦃R⦄ f) = (valid P f Q ∧ stronger (merge (annotate P f) F) (annotate R f))"
  by (rule refl)
lemma "∥P∥ ⦃R⦄ f ∥Q∥ = validA P (annotate R f) Q" by (rule refl)
lemma "(n ⊢ a ⊗ b : i) = typing n (Both a b) i" by (rule refl)

section ‹Overloading›

term "a + 1" (* output: :: nat *)
term "- a + 1" (* output: :: int *)
term "(A ∪ B) - C" (* output: :: 'a set *)
term "(i::int) > 2 ^ n" (* output: 2 ^ n < (i::int) *)
lemma "(A ∩ B ≤ C) = (A ∩ B ⊆ C)" by (rule refl)

end
