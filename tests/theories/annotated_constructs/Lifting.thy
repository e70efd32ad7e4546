(* liftM, liftME and maybeM.
   For each construct: a proof fails without the annotation and goes through with it, and the annotation can be
   restricted, merged and asserted. *)
theory Lifting
  imports "../annotations/Locks"
begin

definition in_liftM :: "nat ⇒ unit kernel" where
  "in_liftM n ≡ do toggle; liftM Suc (add n); toggle od"

lemma "⦃intact and idle⦄ in_liftM n ⦃λ_. intact⦄" by wpA (* error *)
schematic_goal liftM_idle: "⦃idle⦄ in_liftM n ⦃λ_. idle⦄ ⟨?L⟩"
  by (wpA wp: lock_rules)
annotation liftM_locks from liftM_idle
lemma "⦃intact and idle⦄ in_liftM n ⦃λ_. intact⦄"
  by wpA (* output: used liftM_locks *)
schematic_goal liftM_intact: "∥intact∥ liftM_locks n ∥λ_. intact∥ ⟨?L⟩"
  by wpA
annotation liftM_kept from liftM_intact keep: intact
merge_annotations liftM_both from liftM_kept liftM_locks
lemma "liftM_both n = doA
         ⦃intact and idle⦄ toggle;
         liftMA Suc (⦃intact and held⦄ add n);
         ⦃intact and held⦄ toggle
       odA"
  by (fact liftM_both_def)
asserted liftM_checked from liftM_locks
lemma "idle s ⟹ in_liftM n s = liftM_checked n s" by (fact liftM_checked_eq)

definition in_liftME :: "nat ⇒ unit kernel" where
  "in_liftME n ≡ do toggle; liftME Suc (doE check n; liftE (add n) odE) <catch> add; toggle od"

lemma "⦃intact and idle⦄ in_liftME n ⦃λ_. intact⦄" by wpA (* error *)
schematic_goal liftME_idle: "⦃idle⦄ in_liftME n ⦃λ_. idle⦄ ⟨?L⟩"
  by (wpA wp: lock_rules)
annotation liftME_locks from liftME_idle
lemma "⦃intact and idle⦄ in_liftME n ⦃λ_. intact⦄"
  by wpA (* output: used liftME_locks *)
schematic_goal liftME_intact: "∥intact∥ liftME_locks n ∥λ_. intact∥ ⟨?L⟩"
  by wpA
annotation liftME_kept from liftME_intact keep: intact
merge_annotations liftME_both from liftME_kept liftME_locks
lemma "liftME_both n = doA
         ⦃intact and idle⦄ toggle;
         catchA (liftMEA Suc (doEA ⦃intact and held⦄ check n; liftEA (⦃intact and held⦄ add n) odEA))
           (λe. ⦃intact and held⦄ add e);
         ⦃intact and held⦄ toggle
       odA"
  by (fact liftME_both_def)
asserted liftME_checked from liftME_locks
lemma "idle s ⟹ in_liftME n s = liftME_checked n s" by (fact liftME_checked_eq)

definition in_maybeM :: "nat option ⇒ unit kernel" where
  "in_maybeM v ≡ do toggle; maybeM (λn. do add n; poke od) v; toggle od"

lemma "⦃intact and idle⦄ in_maybeM v ⦃λ_. intact⦄" by wpA (* error *)
schematic_goal maybeM_idle: "⦃idle⦄ in_maybeM v ⦃λ_. idle⦄ ⟨?L⟩"
  by (wpA wp: lock_rules)
annotation maybeM_locks from maybeM_idle
lemma "⦃intact and idle⦄ in_maybeM v ⦃λ_. intact⦄"
  by wpA (* output: used maybeM_locks *)
schematic_goal maybeM_intact: "∥intact∥ maybeM_locks v ∥λ_. intact∥ ⟨?L⟩"
  by wpA
annotation maybeM_kept from maybeM_intact keep: intact
merge_annotations maybeM_both from maybeM_kept maybeM_locks
lemma "maybeM_both v = doA
         ⦃intact and idle⦄ toggle;
         maybeMA (λn. doA ⦃intact and held⦄ add n; ⦃intact and held⦄ poke odA) v;
         ⦃intact and held⦄ toggle
       odA"
  by (fact maybeM_both_def)
asserted maybeM_checked from maybeM_locks
lemma "idle s ⟹ in_maybeM v s = maybeM_checked v s" by (fact maybeM_checked_eq)

end
