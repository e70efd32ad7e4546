theory Forward imports Monads begin

lemma "⦃λs. s = 1⦄ do n ← get; modify (λs. s + n); gets Suc od ⦃λr s. r = 3 ∧ s = 2⦄"
  apply sp+
  by auto

text ‹The rule for an operation of one's own is an argument.›

definition tick :: "(nat, unit) nondet_monad" where
  "tick ≡ modify Suc"

lemma tick_sp: "⦃P⦄ tick ⦃λ_ s. ∃t. P t ∧ s = Suc t⦄"
  unfolding tick_def by (rule modify_sp)

lemma "⦃λs. s = n⦄ do tick; tick od ⦃λ_ s. s = n + 2⦄"
  apply (fails ‹sp›)
  apply (sp tick_sp)+
  by auto

statements "do n ← get; tick; return n od"

end
