(* The four sequence functions, over a map and over a list that is written out.
   For each construct: a proof fails without the annotation and goes through with it, and the annotation can be
   restricted, merged and asserted. *)
theory Sequences
  imports "../annotations/Locks"
begin

definition in_map_x :: "nat list ⇒ unit kernel" where
  "in_map_x ns ≡ do toggle; liftM Some (sequence_x (map add ns)); toggle od"

lemma "⦃intact and idle⦄ in_map_x ns ⦃λ_. intact⦄" by wpA (* error *)
schematic_goal map_x_idle: "⦃idle⦄ in_map_x ns ⦃λ_. idle⦄ ⟨?L⟩"
  by (wpA wp: lock_rules)
annotation map_x_locks from map_x_idle
lemma "⦃intact and idle⦄ in_map_x ns ⦃λ_. intact⦄"
  by wpA (* output: used map_x_locks *)
schematic_goal map_x_intact: "∥intact∥ map_x_locks ns ∥λ_. intact∥ ⟨?L⟩"
  by wpA
annotation map_x_kept from map_x_intact keep: intact
merge_annotations map_x_both from map_x_kept map_x_locks
lemma "map_x_both ns = doA
         ⦃intact and idle⦄ toggle;
         liftMA Some (sequence_xA (map (λn. ⦃intact and held⦄ add n) ns));
         ⦃intact and held⦄ toggle
       odA"
  by (fact map_x_both_def)
asserted map_x_checked from map_x_locks
lemma "idle s ⟹ in_map_x ns s = map_x_checked ns s" by (fact map_x_checked_eq)

definition in_map :: "nat list ⇒ unit kernel" where
  "in_map ns ≡ do toggle; liftM Some (sequence (map add ns)); toggle od"

lemma "⦃intact and idle⦄ in_map ns ⦃λ_. intact⦄" by wpA (* error *)
schematic_goal map_idle: "⦃idle⦄ in_map ns ⦃λ_. idle⦄ ⟨?L⟩"
  by (wpA wp: lock_rules)
annotation map_locks from map_idle
lemma "⦃intact and idle⦄ in_map ns ⦃λ_. intact⦄"
  by wpA (* output: used map_locks *)
schematic_goal map_intact: "∥intact∥ map_locks ns ∥λ_. intact∥ ⟨?L⟩"
  by wpA
annotation map_kept from map_intact keep: intact
merge_annotations map_both from map_kept map_locks
lemma "map_both ns = doA
         ⦃intact and idle⦄ toggle;
         liftMA Some (sequenceA (map (λn. ⦃intact and held⦄ add n) ns));
         ⦃intact and held⦄ toggle
       odA"
  by (fact map_both_def)
asserted map_checked from map_locks
lemma "idle s ⟹ in_map ns s = map_checked ns s" by (fact map_checked_eq)

definition in_mapE_x :: "nat list ⇒ unit kernel" where
  "in_mapE_x ns ≡ do toggle; sequenceE_x (map (λn. doE check n; liftE poke odE) ns) <catch> (λ_. poke); toggle od"

lemma "⦃intact and idle⦄ in_mapE_x ns ⦃λ_. intact⦄" by wpA (* error *)
schematic_goal mapE_x_idle: "⦃idle⦄ in_mapE_x ns ⦃λ_. idle⦄ ⟨?L⟩"
  by (wpA wp: lock_rules)
annotation mapE_x_locks from mapE_x_idle
lemma "⦃intact and idle⦄ in_mapE_x ns ⦃λ_. intact⦄"
  by wpA (* output: used mapE_x_locks *)
schematic_goal mapE_x_intact: "∥intact∥ mapE_x_locks ns ∥λ_. intact∥ ⟨?L⟩"
  by wpA
annotation mapE_x_kept from mapE_x_intact keep: intact
merge_annotations mapE_x_both from mapE_x_kept mapE_x_locks
lemma "mapE_x_both ns = doA
         ⦃intact and idle⦄ toggle;
         catchA (sequenceE_xA (map (λn. doEA ⦃intact and held⦄ check n; liftEA (⦃intact and held⦄ poke) odEA) ns))
           (λ_. ⦃intact and held⦄ poke);
         ⦃intact and held⦄ toggle
       odA"
  by (fact mapE_x_both_def)
asserted mapE_x_checked from mapE_x_locks
lemma "idle s ⟹ in_mapE_x ns s = mapE_x_checked ns s" by (fact mapE_x_checked_eq)

definition in_mapE :: "nat list ⇒ unit kernel" where
  "in_mapE ns ≡ do toggle;
     sequenceE (map (λn. doE check n; liftE (add n) odE) ns) <catch> (λe. sequence [add e]); toggle od"

lemma "⦃intact and idle⦄ in_mapE ns ⦃λ_. intact⦄" by (wpA wp: sequenceA_map_use(4)[where I=intact]) (* error *)
schematic_goal mapE_idle: "⦃idle⦄ in_mapE ns ⦃λ_. idle⦄ ⟨?L⟩"
  by (wpA wp: lock_rules sequence_map_collect(4)[where I=held])
annotation mapE_locks from mapE_idle
lemma "⦃intact and idle⦄ in_mapE ns ⦃λ_. intact⦄"
  by (wpA wp: sequenceA_map_use(4)[where I=intact]) (* output: used mapE_locks *)
schematic_goal mapE_intact: "∥intact∥ mapE_locks ns ∥λ_. intact∥ ⟨?L⟩"
  by (wpA wp: sequenceA_map_use(4)[where I=intact])
annotation mapE_kept from mapE_intact keep: intact
merge_annotations mapE_both from mapE_kept mapE_locks
lemma "mapE_both ns = doA
         ⦃intact and idle⦄ toggle;
         catchA (sequenceEA (map (λn. doEA ⦃intact and held⦄ check n; liftEA (⦃intact and held⦄ add n) odEA) ns))
           (λe. sequenceA [⦃intact and held⦄ add e]);
         ⦃intact and held⦄ toggle
       odA"
  by (fact mapE_both_def)
asserted mapE_checked from mapE_locks
lemma "idle s ⟹ in_mapE ns s = mapE_checked ns s" by (fact mapE_checked_eq)

definition in_list_x :: "nat ⇒ unit kernel" where
  "in_list_x n ≡ do toggle; liftM Some (sequence_x [add n, add 2]); toggle od"

lemma "⦃intact and idle⦄ in_list_x n ⦃λ_. intact⦄" by wpA (* error *)
schematic_goal list_x_idle: "⦃idle⦄ in_list_x n ⦃λ_. idle⦄ ⟨?L⟩"
  by (wpA wp: lock_rules)
annotation list_x_locks from list_x_idle
lemma "⦃intact and idle⦄ in_list_x n ⦃λ_. intact⦄"
  by wpA (* output: used list_x_locks *)
schematic_goal list_x_intact: "∥intact∥ list_x_locks n ∥λ_. intact∥ ⟨?L⟩"
  by wpA
annotation list_x_kept from list_x_intact keep: intact
merge_annotations list_x_both from list_x_kept list_x_locks
lemma "list_x_both n = doA
         ⦃intact and idle⦄ toggle;
         liftMA Some (sequence_xA [⦃intact and held⦄ add n, ⦃intact and held⦄ add 2]);
         ⦃intact and held⦄ toggle
       odA"
  by (fact list_x_both_def)
asserted list_x_checked from list_x_locks
lemma "idle s ⟹ in_list_x n s = list_x_checked n s" by (fact list_x_checked_eq)

definition in_list :: "nat list ⇒ unit kernel" where
  "in_list ns ≡ do toggle; liftM Some (sequence (add 2 # map add ns)); toggle od"

lemma "⦃intact and idle⦄ in_list ns ⦃λ_. intact⦄" by wpA (* error *)
schematic_goal list_idle: "⦃idle⦄ in_list ns ⦃λ_. idle⦄ ⟨?L⟩"
  by (wpA wp: lock_rules)
annotation list_locks from list_idle
lemma "⦃intact and idle⦄ in_list ns ⦃λ_. intact⦄"
  by wpA (* output: used list_locks *)
schematic_goal list_intact: "∥intact∥ list_locks ns ∥λ_. intact∥ ⟨?L⟩"
  by wpA
annotation list_kept from list_intact keep: intact
merge_annotations list_both from list_kept list_locks
lemma "list_both ns = doA
         ⦃intact and idle⦄ toggle;
         liftMA Some (sequenceA ((⦃intact and held⦄ add 2) # map (λn. ⦃intact and held⦄ add n) ns));
         ⦃intact and held⦄ toggle
       odA"
  by (fact list_both_def)
asserted list_checked from list_locks
lemma "idle s ⟹ in_list ns s = list_checked ns s" by (fact list_checked_eq)

definition in_listE_x :: "nat ⇒ unit kernel" where
  "in_listE_x n ≡ do toggle; sequenceE_x [check n, liftE poke] <catch> (λ_. poke); toggle od"

lemma "⦃intact and idle⦄ in_listE_x n ⦃λ_. intact⦄" by wpA (* error *)
schematic_goal listE_x_idle: "⦃idle⦄ in_listE_x n ⦃λ_. idle⦄ ⟨?L⟩"
  by (wpA wp: lock_rules)
annotation listE_x_locks from listE_x_idle
lemma "⦃intact and idle⦄ in_listE_x n ⦃λ_. intact⦄"
  by wpA (* output: used listE_x_locks *)
schematic_goal listE_x_intact: "∥intact∥ listE_x_locks n ∥λ_. intact∥ ⟨?L⟩"
  by wpA
annotation listE_x_kept from listE_x_intact keep: intact
merge_annotations listE_x_both from listE_x_kept listE_x_locks
lemma "listE_x_both n = doA
         ⦃intact and idle⦄ toggle;
         catchA (sequenceE_xA [⦃intact and held⦄ check n, liftEA (⦃intact and held⦄ poke)])
           (λ_. ⦃intact and held⦄ poke);
         ⦃intact and held⦄ toggle
       odA"
  by (fact listE_x_both_def)
asserted listE_x_checked from listE_x_locks
lemma "idle s ⟹ in_listE_x n s = listE_x_checked n s" by (fact listE_x_checked_eq)

definition in_listE :: "nat ⇒ unit kernel" where
  "in_listE n ≡ do toggle; sequenceE [doE check n; liftE (add n) odE] <catch> (λe. sequence [add e]); toggle od"

lemma "⦃intact and idle⦄ in_listE n ⦃λ_. intact⦄" by wpA (* error *)
schematic_goal listE_idle: "⦃idle⦄ in_listE n ⦃λ_. idle⦄ ⟨?L⟩"
  by (wpA wp: lock_rules)
annotation listE_locks from listE_idle
lemma "⦃intact and idle⦄ in_listE n ⦃λ_. intact⦄"
  by wpA (* output: used listE_locks *)
schematic_goal listE_intact: "∥intact∥ listE_locks n ∥λ_. intact∥ ⟨?L⟩"
  by wpA
annotation listE_kept from listE_intact keep: intact
merge_annotations listE_both from listE_kept listE_locks
lemma "listE_both n = doA
         ⦃intact and idle⦄ toggle;
         catchA (sequenceEA [doEA ⦃intact and held⦄ check n; liftEA (⦃intact and held⦄ add n) odEA])
           (λe. sequenceA [⦃intact and held⦄ add e]);
         ⦃intact and held⦄ toggle
       odA"
  by (fact listE_both_def)
asserted listE_checked from listE_locks
lemma "idle s ⟹ in_listE n s = listE_checked n s" by (fact listE_checked_eq)

(* A postcondition about the results. *)
lemma "∥intact∥ sequenceA [⦃held⦄ add 1, ⦃held⦄ add 2] ∥λrv s. intact s ∧ length rv = 2∥"
  by wpA

(* A list of which only the first program is known. *)
definition poke_first :: "unit kernel list ⇒ unit kernel" where "poke_first fs ≡ sequence_x (poke # fs)"

schematic_goal poke_first_held: "sequence_x fs ⦃held⦄ ⟹ ⦃held⦄ poke_first fs ⦃λ_. held⦄ ⟨?L⟩"
  by (wpA wp: lock_rules)
annotation poke_first_locks from poke_first_held
lemma "poke_first_locks fs = sequence_xA ((⦃held⦄ poke) # map (λf. ⦃⊤⦄ f) fs)" by (fact poke_first_locks_def)

end
