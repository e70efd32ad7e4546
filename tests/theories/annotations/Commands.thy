theory Commands
  imports Locks
begin

definition once :: "nat ⇒ unit kernel" where "once n ≡ do toggle; add n; toggle od"
definition other :: "unit kernel" where "other ≡ do toggle; toggle od"

schematic_goal both: "⦃idle and intact⦄ once n ⦃λ_. idle and intact⦄ ⟨?L⟩" by (wpA wp: lock_rules)
annotation all_ann from both
annotation lock_ann from both keep: idle held

(* Normal form: a chain to the left, in order of first occurrence, with no repeats. *)
lemma "all_ann n = doA ⦃idle and intact⦄ toggle; ⦃held and intact⦄ add n; ⦃held and intact⦄ toggle odA"
  by (fact all_ann_def)
lemma "lock_ann n = doA ⦃idle⦄ toggle; ⦃held⦄ add n; ⦃held⦄ toggle odA" by (fact lock_ann_def)

print_annotations once (* output: lock_ann, from both *)
print_annotations once (* output: precondition: idle and intact *)
print_annotations other (* output: no stored annotation *)

annotation_worthy held
lemma once_idle[annotate]: "once n ⦃idle⦄" unfolding once_def by (wp lock_rules)
lemma "once_idle_ann n = doA ⦃⊤⦄ toggle; ⦃held⦄ add n; ⦃held⦄ toggle odA" by (fact once_idle_ann_def)

merge_annotations merged from once_idle_ann lock_ann all_ann
lemma "merged n = doA ⦃idle and intact⦄ toggle; ⦃held and intact⦄ add n; ⦃held and intact⦄ toggle odA"
  by (fact merged_def)
lemma "⦃idle and intact⦄ once n ⊑ merged n" by (fact merged_adheres)

asserted cautious from once_idle_ann all_ann keep: held
lemma "cautious n = do state_assert ⊤; toggle; state_assert held; add n; state_assert held; toggle od"
  by (fact cautious_def)
lemma "⟦idle s; intact s⟧ ⟹ once n s = cautious n s" by (rule cautious_eq) simp

lemma other_idle[annotate]: "other ⦃idle⦄" unfolding other_def by (wp lock_rules)
merge_annotations mixed from lock_ann other_idle_ann (* error: different functions *)
merge_annotations lonely from lock_ann (* error: an annotation *)
asserted nothing from once (* error: not a stored annotation *)
annotation wrong from once_def (* error: expected a theorem of the form *)
annotation lock_ann from both (* error: already *)

(* Using, by hand. *)
lemma "∥intact∥ lock_ann n ∥λ_. intact∥" by wpA
lemma "∥intact∥ lock_ann n ⋈ once_idle_ann n ∥λ_. intact∥" by wpA
lemma "∥intact∥ doA ⦃⊤⦄ toggle; ⦃⊤⦄ add n; ⦃⊤⦄ toggle odA ∥λ_. intact∥" by wpA (* error: for the conjunct *)

(* An annotation that is written out is checked, and a wrong one is blamed on its step. *)
lemma "⦃idle⦄ once n ⦃λ_. idle⦄ ⟨doA ⦃⊤⦄ toggle; ⦃held⦄ add n; ⦃λs. locked s⦄ toggle odA⟩"
  by (wpA wp: lock_rules simp: held_def)
lemma "⦃idle⦄ once n ⦃λ_. idle⦄ ⟨doA ⦃idle⦄ toggle; ⦃idle⦄ add n; ⦃held⦄ toggle odA⟩"
  by (wpA wp: lock_rules) (* error: fails at step 2 *)
lemma "⦃idle⦄ once n ⦃λ_. idle⦄ ⟨doA ⦃idle⦄ toggle; ⦃held⦄ add n; ⦃intact⦄ toggle odA⟩"
  by (wpA wp: lock_rules) (* error: fails at step 3 *)

schematic_goal "⦃idle⦄ once n ⦃λ_. idle⦄ ⟨?L⟩ ∨ True" apply (rule disjI2, rule TrueI) done (* error: ?L *)

(* What wpA cannot prove it leaves, and it goes on from there. *)
schematic_goal resumed: "⦃idle⦄ once n ⦃λ_. idle⦄ ⟨?L⟩"
  apply (wpA wp: lock_rules(1, 2))
      apply (rule lock_rules)
     apply (wpA wp: lock_rules(1, 2))+
  done
lemma "⦃idle⦄ once n ⦃λ_. idle⦄ ⟨doA ⦃idle⦄ toggle; ⦃held⦄ add n; ⦃held⦄ toggle odA⟩" by (fact resumed)

end
