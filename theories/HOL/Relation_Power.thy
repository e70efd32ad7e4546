theory Relation_Power
  imports Transitive_Closure Arith
begin

section ‹Paths of a given length›

text ‹‹R ^^ n› holds along exactly ‹n› steps of ‹R›.›

primrec relpow :: "('a × 'a) set ⇒ nat ⇒ ('a × 'a) set" where
  "relpow R 0 = Id"
| "relpow R (Suc n) = relpow R n O R"

adhoc_overloading compower ⇌ relpow

lemma relpow_1 [simp]: "(R :: ('a × 'a) set) ^^ Suc 0 = R"
  by simp

lemma relpow_0_I: "(x, x) ∈ R ^^ 0"
  by simp

lemma relpow_Suc_I: "⟦(x, y) ∈ R ^^ n; (y, z) ∈ R⟧ ⟹ (x, z) ∈ R ^^ Suc n"
  by auto

lemma relpow_0_E: "⟦(x, y) ∈ R ^^ 0; x = y ⟹ P⟧ ⟹ P"
  by simp

lemma relpow_Suc_E: "⟦(x, z) ∈ R ^^ Suc n; ⋀y. ⟦(x, y) ∈ R ^^ n; (y, z) ∈ R⟧ ⟹ P⟧ ⟹ P"
  by auto

lemma relpow_add: "R ^^ (m + n) = R ^^ m O R ^^ n"
  by (induct n) (simp_all add: O_assoc)

lemma relpow_commute: "R O R ^^ n = R ^^ n O R"
  by (induct n) (simp_all flip: O_assoc)

lemma relpow_Suc_I2: "⟦(x, y) ∈ R; (y, z) ∈ R ^^ n⟧ ⟹ (x, z) ∈ R ^^ Suc n"
  by (auto simp flip: relpow_commute)

lemma relpow_Suc_D2: "(x, z) ∈ R ^^ Suc n ⟹ ∃y. (x, y) ∈ R ∧ (y, z) ∈ R ^^ n"
  by (auto simp flip: relpow_commute)

lemma relpow_imp_rtrancl: "p ∈ R ^^ n ⟹ p ∈ R⇧*"
  by (induct n arbitrary: p) (auto intro: rtrancl_into_rtrancl)

lemma rtrancl_imp_relpow: "(x, y) ∈ R⇧* ⟹ ∃n. (x, y) ∈ R ^^ n"
  by (erule rtrancl_induct) (blast intro: relpow_0_I relpow_Suc_I)+

lemma rtrancl_power: "p ∈ R⇧* ⟷ (∃n. p ∈ R ^^ n)"
  by (cases p) (blast intro: relpow_imp_rtrancl dest: rtrancl_imp_relpow)

lemma rtrancl_is_UN_relpow: "R⇧* = (⋃n. R ^^ n)"
  by (rule set_eqI) (simp add: rtrancl_power)

lemma trancl_power: "p ∈ R⇧+ ⟷ (∃n > 0. p ∈ R ^^ n)"
  by (cases p) (auto simp: trancl_unfold_right rtrancl_power gr0_conv_Suc)

end
