(* Terms are shown as they were written, with the types that it takes to read them back. *)
theory Printing
  imports Vocabulary
begin

term "A ⟹ B ⟹ (⋀x. C x ⟹ D) ⟹ E" (* output: ⟦A; B; ⋀x. C x ⟹ D⟧ ⟹ E *)
term "a - (b - c) - (d * e) = (f + g) * h" (* output: a - (b - c) - d * e = (f + g) * h *)
term "∀x∈A. ∃y<x. ∄z. z ∉ A" (* output: ∀x∈A. ∃y<x. ∄z. z ∉ A *)
term "λ(a, b) _. (a, [b], {a}, ''hi'')" (* output: λ(a, b) _. (a, [b], {a}, ''hi'') *)
term "{f x | x. x ∈ A} ∪ {y ∈ B. P y}" (* output: {f x | x. x ∈ A} ∪ {y ∈ B. P y} *)
term "(m(a ↦ b, c := d)) k" (* output: (m(a ↦ b, c := d)) k *)
term "p⦇up := 1, across := 2⦈ = ⦇across = 0, up = - 1⦈" (* output: p⦇up := 1, across := 2⦈ = ⦇across = 0, up = - 1⦈ *)
term "case s of Dot ⇒ a | _ ⊗ r ⇒ b r | _ ⇒ c" (* output: | x ⊗ r ⇒ b r *)
term "even (i::int) ∧ odd (n + 30)" (* output: even (i::int) ∧ odd (n + 30) *)
term "map ((+) 1)" (* output: map ((+) 1) *)

section ‹Blocks›

term "do up ← f; g; h (up + 1) >>= return od" (* output: do up ← f; g; x ← h (up + 1); return x od *)
term "do f; let y = a; g y od" (* output: do f; let y = a; g y od *)
term "f >>= g" (* output: f >>= g *)
term "⦃P⦄ f ⦃Q⦄ ⟨doA x ← ⦃P⦄ f; G x odA⟩" (* output: ⟨doA x ← ⦃P⦄ f; G x odA⟩ *)

section ‹Nothing looks like what it is not›

term "(x::int) + y" (* output: (x::int) + y *)
term "length ([] :: bool list)" (* output: length ([]::bool list) *)
term "‹False› ∧ False" (* output: (‹False›::bool) ∧ False *)
term "(‹x›::nat) = 0 ∧ x" (* output: x = 0 ∧ (‹x›::bool) *)
term "(λf x. f x) (λy. x + y)" (* output: λxa. x + xa *)
term "(λf up. f up) (λy. up p + y)" (* output: λupa. up p + upa *)

definition rev :: nat where "rev = 0"
term "(rev, List.rev [rev])" (* output: .rev [rev]) *)

end
