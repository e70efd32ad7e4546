theory Order
  imports Order_Solver Int_Ring Numeral_Facts Monotone
begin

section ‹The numbers as orders›

lemma min_for_arith [arith_rule]: "min a b = x ⟹ x ≤ a ∧ x ≤ b ∧ (a ≤ x ∨ b ≤ x)"
  and max_for_arith [arith_rule]: "max a b = x ⟹ a ≤ x ∧ b ≤ x ∧ (x ≤ a ∨ x ≤ b)"
  for a :: "'a::linorder" using linear [of a b] by (auto simp: min_def max_def split: if_splits)

instance nat :: wellorder
proof
  fix P and a :: nat
  assume step: "⋀x. (⋀y. y < x ⟹ P y) ⟹ P x"
  have "∀y. y < n ⟶ P y" for n
  proof (induct n)
    case (Suc n)
    have "y < Suc n ⟷ y < n ∨ y = n" for y by linarith
    with Suc show ?case by (blast intro: step)
  qed (intro allI impI, linarith)
  then show "P a" by (blast intro: step)
qed

instantiation nat :: "{distrib_lattice, order_bot, no_top}"
begin

definition inf_nat_def: "(inf :: nat ⇒ nat ⇒ nat) = min"
definition sup_nat_def: "(sup :: nat ⇒ nat ⇒ nat) = max"
definition bot_nat_def: "bot = (0 :: nat)"

instance
proof
  show "∃y. x < y" for x :: nat by (rule exI [of _ "x + 1"]) linarith
qed (unfold inf_nat_def sup_nat_def bot_nat_def, linarith+)

end

instantiation int :: "{distrib_lattice, no_bot, no_top}"
begin

definition inf_int_def: "(inf :: int ⇒ int ⇒ int) = min"
definition sup_int_def: "(sup :: int ⇒ int ⇒ int) = max"

instance
proof
  show "∃y. x < y" for x :: int by (rule exI [of _ "x + 1"]) linarith
  show "∃y. y < x" for x :: int by (rule exI [of _ "x - 1"]) linarith
qed (unfold inf_int_def sup_int_def, linarith+)

end

interpretation bot_nat_0: ordering_top "(≥)" "(>)" "0 :: nat"
  by unfold_locales linarith

lemma lift_Suc_mono_le: "⟦⋀n. f n ≤ f (Suc n); n ≤ n'⟧ ⟹ f n ≤ f n'"
  and lift_Suc_antimono_le: "⟦⋀n. f (Suc n) ≤ f n; n ≤ n'⟧ ⟹ f n' ≤ f n"
  for f :: "nat ⇒ 'a::order"
  by (drule le_Suc_ex, erule exE, hypsubst_thin, induct_tac na; simp; blast intro: order_trans)+

lemma lift_Suc_mono_less: "⟦⋀n. f n < f (Suc n); n < n'⟧ ⟹ f n < f n'" for f :: "nat ⇒ 'a::order"
  by (rule less_le_trans [of _ "f (Suc n)"], assumption, rule lift_Suc_mono_le [of f], rule less_imp_le, assumption, linarith)

lemma mono_iff_le_Suc: "mono f ⟷ (∀n. f n ≤ f (Suc n))"
  and strict_mono_Suc_iff: "strict_mono f ⟷ (∀n. f n < f (Suc n))"
  for f :: "nat ⇒ 'a::order"
  by (rule iffI, rule allI, erule monotoneD, linarith, rule monotoneI,
      erule lift_Suc_mono_le [rotated] lift_Suc_mono_less [rotated], erule spec)+

end
