theory Double_Plus
  imports Annotations
begin

text ‹The smallest annotation of Matichuk's paper: a counter that is even, then odd, then even again.›

definition increment :: "(nat, unit) nondet_monad" where
  "increment ≡ modify Suc"

definition double_plus :: "(nat, unit) nondet_monad" where
  "double_plus ≡ do increment; increment od"

lemma increment_parity[wp]: "⦃even⦄ increment ⦃λ_ n. odd n⦄" "⦃λn. odd n⦄ increment ⦃λ_. even⦄"
  unfolding increment_def by wpsimp+

text ‹An ordinary lemma with an ordinary proof. The attribute leaves the annotation behind, as double_plus_even_ann.›
lemma double_plus_even[annotate]: "double_plus ⦃even⦄"
  unfolding double_plus_def by wp

lemma "double_plus_even_ann = doA ⦃even⦄ increment; ⦃λn. odd n⦄ increment odA"
  by (fact double_plus_even_ann_def)

text ‹An annotation that is written out is checked instead. It may say less.›
lemma "⦃even⦄ double_plus ⦃λ_. even⦄ ⟨doA ⦃⊤⦄ increment; ⦃λn. odd n⦄ increment odA⟩"
  by wpA

end
