(* Style: assumes and shows, with side conditions on the arguments used by simp. Reuse has the same assumptions. *)
theory Assumes_Shows imports Model begin

definition handover :: "nat ⇒ nat ⇒ nat ⇒ unit srv" where
  "handover a b c ≡ do lock a; lock b; journal; unlock b; owns a; unlock c; commit a; journal od"

lemma first[annotate]:
  assumes order: "a < b" and other: "c ∉ {a, b}"
  shows "⦃⊤⦄ handover a b c ⦃λ_. held a⦄"
proof -
  from order other have ne: "a ≠ b" "a ≠ c" by auto
  show ?thesis unfolding handover_def by (wpsimp wp: held_wps simp: ne)
qed

lemma plain: "⟦a < b; c ∉ {a, b}⟧ ⟹ ⦃intact⦄ handover a b c ⦃λ_. intact⦄!"
  unfolding handover_def by (wpsimp wp: held_wps)

lemma reuse: "⟦a < b; c ∉ {a, b}⟧ ⟹ ⦃intact⦄ handover a b c ⦃λ_. intact⦄!"
  by wpA

end
