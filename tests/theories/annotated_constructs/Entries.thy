(* An assertion at the entry of a compound part: used, merged, restricted and asserted. *)
theory Entries
  imports "../annotations/Locks"
begin

definition rounds :: "nat list ⇒ unit kernel" where
  "rounds ns ≡ do toggle; mapM_x add ns; toggle od"

(* The loop as one step, taken apart, and taken apart under an entry assertion. *)

lemma rounds_whole: "⦃idle⦄ rounds ns ⦃λ_. idle⦄ ⟨doA ⦃idle⦄ toggle; ⦃held⦄ mapM_x add ns; ⦃held⦄ toggle odA⟩"
  unfolding rounds_def by (intro annotator_bind[where B="λ_. held"] annotator_step mapM_x_wp' lock_rules)

annotation whole from rounds_whole

schematic_goal rounds_parts: "⦃idle⦄ rounds ns ⦃λ_. idle⦄ ⟨?L⟩"
  by (wpA wp: lock_rules)

annotation parts from rounds_parts

lemma rounds_entry:
  "⦃idle and intact⦄ rounds ns ⦃λ_. idle⦄
   ⟨doA ⦃idle⦄ toggle; assertA (held and intact) (mapM_xA (λn. ⦃held⦄ add n) ns); ⦃held⦄ toggle odA⟩"
  unfolding rounds_def
  apply (rule bind_collect[where B="λ_. held and intact"], rule bind_collect[where B="λ_. held"])
    apply (rule annotator_step, rule lock_rules)
   apply (rule assertA_collect[where W=held], wpA wp: lock_rules, simp add: step_link_def)
  apply (wpA wp: lock_rules)
  done

annotation entry from rounds_entry

lemma "dropA (entry ns) = rounds ns" by (fact entry_drop)

(* Only the entry assertion supplies intact. *)
lemma "∥⊤∥ parts ns ∥λ_. intact∥" by wpA (* error *)
lemma "∥⊤∥ entry ns ∥λ_. intact∥" by wpA

annotation kept from rounds_entry keep: intact

lemma "kept ns = doA ⦃⊤⦄ toggle; assertA intact (mapM_xA (λn. ⦃⊤⦄ add n) ns); ⦃⊤⦄ toggle odA"
  by (fact kept_def)

merge_annotations both_sides from kept entry
lemma "both_sides ns = doA ⦃idle⦄ toggle; assertA (intact and held) (mapM_xA (λn. ⦃held⦄ add n) ns); ⦃held⦄ toggle odA"
  by (fact both_sides_def)

merge_annotations left_side from kept parts
lemma "left_side ns = doA ⦃idle⦄ toggle; assertA intact (mapM_xA (λn. ⦃held⦄ add n) ns); ⦃held⦄ toggle odA"
  by (fact left_side_def)

merge_annotations right_side from parts kept
lemma "right_side ns = left_side ns" unfolding right_side_def left_side_def by (rule refl)

merge_annotations step_parts from whole parts
lemma "step_parts ns = doA ⦃idle⦄ toggle; assertA held (mapM_xA (λn. ⦃held⦄ add n) ns); ⦃held⦄ toggle odA"
  by (fact step_parts_def)

merge_annotations parts_step from parts whole
lemma "parts_step ns = step_parts ns" unfolding parts_step_def step_parts_def by (rule refl)

merge_annotations step_entry from whole kept
lemma "step_entry ns = doA ⦃idle⦄ toggle; assertA (held and intact) (mapM_xA (λn. ⦃⊤⦄ add n) ns); ⦃held⦄ toggle odA"
  by (fact step_entry_def)

merge_annotations entry_step from kept whole
lemma "entry_step ns = doA ⦃idle⦄ toggle; assertA (intact and held) (mapM_xA (λn. ⦃⊤⦄ add n) ns); ⦃held⦄ toggle odA"
  by (fact entry_step_def)

asserted rounds_checked from left_side
lemma "rounds_checked ns = do
         state_assert idle; toggle;
         state_assert intact; mapM_x (λn. do state_assert held; add n od) ns;
         state_assert held; toggle
       od"
  by (fact rounds_checked_def)

(* A step merges with a branch, a case or a sequence of the same program, and with no other. *)

schematic_goal "merges (⦃held⦄ (if c then poke else toggle)) (if c then ⦃intact⦄ poke else ⦃idle⦄ toggle) ?H" by wp

schematic_goal
  "merges (⦃held⦄ (case v of None ⇒ add 0 | Some n ⇒ add n))
     (case v of None ⇒ ⦃intact⦄ add 0 | Some n ⇒ ⦃idle⦄ add n) ?H"
  by wp

schematic_goal
  "merges (case v of None ⇒ ⦃intact⦄ add 0 | Some n ⇒ ⦃idle⦄ add n)
     (⦃held⦄ (case v of None ⇒ add 0 | Some n ⇒ add n)) ?H"
  by wp

schematic_goal "merges (doA ⦃held⦄ poke; ⦃held⦄ toggle odA) (⦃intact⦄ do poke; toggle od) ?H" by wp
schematic_goal "merges (doA ⦃held⦄ poke; ⦃held⦄ toggle odA) (⦃intact⦄ do toggle; poke od) ?H" by wp (* error *)

end
