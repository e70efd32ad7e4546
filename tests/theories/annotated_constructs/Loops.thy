(* Loops over lists, and while loops that may throw.
   For each construct: a proof fails without the annotation and goes through with it, and the annotation can be
   restricted, merged and asserted. *)
theory Loops
  imports "../annotations/Locks"
begin

definition in_filterM :: "nat list ⇒ unit kernel" where
  "in_filterM ns ≡ do toggle; filterM (λn. liftM even (add n)) ns; toggle od"

lemma "⦃intact and idle⦄ in_filterM ns ⦃λ_. intact⦄" by wpA (* error *)
schematic_goal filterM_idle: "⦃idle⦄ in_filterM ns ⦃λ_. idle⦄ ⟨?L⟩"
  by (wpA wp: lock_rules)
annotation filterM_locks from filterM_idle
lemma "⦃intact and idle⦄ in_filterM ns ⦃λ_. intact⦄"
  by wpA (* output: used filterM_locks *)
schematic_goal filterM_intact: "∥intact∥ filterM_locks ns ∥λ_. intact∥ ⟨?L⟩"
  by wpA
annotation filterM_kept from filterM_intact keep: intact
merge_annotations filterM_both from filterM_kept filterM_locks
lemma "filterM_both ns = doA
         ⦃intact and idle⦄ toggle;
         filterMA (λn. liftMA even (⦃intact and held⦄ add n)) ns;
         ⦃intact and held⦄ toggle
       odA"
  by (fact filterM_both_def)
asserted filterM_checked from filterM_locks
lemma "idle s ⟹ in_filterM ns s = filterM_checked ns s" by (fact filterM_checked_eq)

definition in_foldM :: "nat list ⇒ unit kernel" where
  "in_foldM ns ≡ do toggle; foldM (λn a. do poke; add (n + a) od) ns 0; toggle od"

lemma "⦃intact and idle⦄ in_foldM ns ⦃λ_. intact⦄" by wpA (* error *)
schematic_goal foldM_idle: "⦃idle⦄ in_foldM ns ⦃λ_. idle⦄ ⟨?L⟩"
  by (wpA wp: lock_rules)
annotation foldM_locks from foldM_idle
lemma "⦃intact and idle⦄ in_foldM ns ⦃λ_. intact⦄"
  by wpA (* output: used foldM_locks *)
schematic_goal foldM_intact: "∥intact∥ foldM_locks ns ∥λ_. intact∥ ⟨?L⟩"
  by wpA
annotation foldM_kept from foldM_intact keep: intact
merge_annotations foldM_both from foldM_kept foldM_locks
lemma "foldM_both ns = doA
         ⦃intact and idle⦄ toggle;
         foldMA (λn a. doA ⦃intact and held⦄ poke; ⦃intact and held⦄ add (n + a) odA) ns 0;
         ⦃intact and held⦄ toggle
       odA"
  by (fact foldM_both_def)
asserted foldM_checked from foldM_locks
lemma "idle s ⟹ in_foldM ns s = foldM_checked ns s" by (fact foldM_checked_eq)

definition in_zipWithM_x :: "nat list ⇒ unit kernel" where
  "in_zipWithM_x ns ≡ do toggle; zipWithM_x (λn m. add (n + m)) ns (rev ns); toggle od"

lemma "⦃intact and idle⦄ in_zipWithM_x ns ⦃λ_. intact⦄" by wpA (* error *)
schematic_goal zipWithM_x_idle: "⦃idle⦄ in_zipWithM_x ns ⦃λ_. idle⦄ ⟨?L⟩"
  by (wpA wp: lock_rules)
annotation zipWithM_x_locks from zipWithM_x_idle
lemma "⦃intact and idle⦄ in_zipWithM_x ns ⦃λ_. intact⦄"
  by wpA (* output: used zipWithM_x_locks *)
schematic_goal zipWithM_x_intact: "∥intact∥ zipWithM_x_locks ns ∥λ_. intact∥ ⟨?L⟩"
  by wpA
annotation zipWithM_x_kept from zipWithM_x_intact keep: intact
merge_annotations zipWithM_x_both from zipWithM_x_kept zipWithM_x_locks
lemma "zipWithM_x_both ns = doA
         ⦃intact and idle⦄ toggle;
         zipWithM_xA (λn m. ⦃intact and held⦄ add (n + m)) ns (rev ns);
         ⦃intact and held⦄ toggle
       odA"
  by (fact zipWithM_x_both_def)
asserted zipWithM_x_checked from zipWithM_x_locks
lemma "idle s ⟹ in_zipWithM_x ns s = zipWithM_x_checked ns s" by (fact zipWithM_x_checked_eq)

definition in_zipWithM :: "nat list ⇒ unit kernel" where
  "in_zipWithM ns ≡ do toggle; zipWithM (λn m. add (n + m)) ns (rev ns); toggle od"

lemma "⦃intact and idle⦄ in_zipWithM ns ⦃λ_. intact⦄" by wpA (* error *)
schematic_goal zipWithM_idle: "⦃idle⦄ in_zipWithM ns ⦃λ_. idle⦄ ⟨?L⟩"
  by (wpA wp: lock_rules)
annotation zipWithM_locks from zipWithM_idle
lemma "⦃intact and idle⦄ in_zipWithM ns ⦃λ_. intact⦄"
  by wpA (* output: used zipWithM_locks *)
schematic_goal zipWithM_intact: "∥intact∥ zipWithM_locks ns ∥λ_. intact∥ ⟨?L⟩"
  by wpA
annotation zipWithM_kept from zipWithM_intact keep: intact
merge_annotations zipWithM_both from zipWithM_kept zipWithM_locks
lemma "zipWithM_both ns = doA
         ⦃intact and idle⦄ toggle;
         zipWithMA (λn m. ⦃intact and held⦄ add (n + m)) ns (rev ns);
         ⦃intact and held⦄ toggle
       odA"
  by (fact zipWithM_both_def)
asserted zipWithM_checked from zipWithM_locks
lemma "idle s ⟹ in_zipWithM ns s = zipWithM_checked ns s" by (fact zipWithM_checked_eq)

definition in_mapME_x :: "nat list ⇒ unit kernel" where
  "in_mapME_x ns ≡ do toggle; mapME_x (λn. doE check n; liftE poke odE) ns <catch> (λ_. poke); toggle od"

lemma "⦃intact and idle⦄ in_mapME_x ns ⦃λ_. intact⦄" by wpA (* error *)
schematic_goal mapME_x_idle: "⦃idle⦄ in_mapME_x ns ⦃λ_. idle⦄ ⟨?L⟩"
  by (wpA wp: lock_rules)
annotation mapME_x_locks from mapME_x_idle
lemma "⦃intact and idle⦄ in_mapME_x ns ⦃λ_. intact⦄"
  by wpA (* output: used mapME_x_locks *)
schematic_goal mapME_x_intact: "∥intact∥ mapME_x_locks ns ∥λ_. intact∥ ⟨?L⟩"
  by wpA
annotation mapME_x_kept from mapME_x_intact keep: intact
merge_annotations mapME_x_both from mapME_x_kept mapME_x_locks
lemma "mapME_x_both ns = doA
         ⦃intact and idle⦄ toggle;
         catchA (mapME_xA (λn. doEA ⦃intact and held⦄ check n; liftEA (⦃intact and held⦄ poke) odEA) ns)
           (λ_. ⦃intact and held⦄ poke);
         ⦃intact and held⦄ toggle
       odA"
  by (fact mapME_x_both_def)
asserted mapME_x_checked from mapME_x_locks
lemma "idle s ⟹ in_mapME_x ns s = mapME_x_checked ns s" by (fact mapME_x_checked_eq)

definition in_mapME :: "nat list ⇒ unit kernel" where
  "in_mapME ns ≡ do toggle; mapME (λn. doE check n; liftE (add n) odE) ns <catch> (λe. mapM add [e]); toggle od"

lemma "⦃intact and idle⦄ in_mapME ns ⦃λ_. intact⦄" by (wpA wp: mapMEA_use[where I=intact]) (* error *)
schematic_goal mapME_idle: "⦃idle⦄ in_mapME ns ⦃λ_. idle⦄ ⟨?L⟩"
  by (wpA wp: lock_rules mapME_collect[where I=held])
annotation mapME_locks from mapME_idle
lemma "⦃intact and idle⦄ in_mapME ns ⦃λ_. intact⦄"
  by (wpA wp: mapMEA_use[where I=intact]) (* output: used mapME_locks *)
schematic_goal mapME_intact: "∥intact∥ mapME_locks ns ∥λ_. intact∥ ⟨?L⟩"
  by (wpA wp: mapMEA_use[where I=intact])
annotation mapME_kept from mapME_intact keep: intact
merge_annotations mapME_both from mapME_kept mapME_locks
lemma "mapME_both ns = doA
         ⦃intact and idle⦄ toggle;
         catchA (mapMEA (λn. doEA ⦃intact and held⦄ check n; liftEA (⦃intact and held⦄ add n) odEA) ns)
           (λe. mapMA (λn. ⦃intact and held⦄ add n) [e]);
         ⦃intact and held⦄ toggle
       odA"
  by (fact mapME_both_def)
asserted mapME_checked from mapME_locks
lemma "idle s ⟹ in_mapME ns s = mapME_checked ns s" by (fact mapME_checked_eq)

definition in_whileLoopE :: "nat ⇒ unit kernel" where
  "in_whileLoopE m ≡ do toggle;
     whileLoopE (λn _. n < m) (λn. doE check n; liftE (add n) odE) 1 <catch> add; toggle od"

lemma "⦃intact and idle⦄ in_whileLoopE m ⦃λ_. intact⦄" by wpA (* error *)
schematic_goal whileLoopE_idle: "⦃idle⦄ in_whileLoopE m ⦃λ_. idle⦄ ⟨?L⟩"
  by (wpA wp: lock_rules)
annotation whileLoopE_locks from whileLoopE_idle
lemma "⦃intact and idle⦄ in_whileLoopE m ⦃λ_. intact⦄"
  by wpA (* output: used whileLoopE_locks *)
schematic_goal whileLoopE_intact: "∥intact∥ whileLoopE_locks m ∥λ_. intact∥ ⟨?L⟩"
  by wpA
annotation whileLoopE_kept from whileLoopE_intact keep: intact
merge_annotations whileLoopE_both from whileLoopE_kept whileLoopE_locks
lemma "whileLoopE_both m = doA
         ⦃intact and idle⦄ toggle;
         catchA (whileLoopEA (λn _. n < m)
                   (λn. doEA ⦃intact and held⦄ check n; liftEA (⦃intact and held⦄ add n) odEA) 1)
           (λe. ⦃intact and held⦄ add e);
         ⦃intact and held⦄ toggle
       odA"
  by (fact whileLoopE_both_def)
asserted whileLoopE_checked from whileLoopE_locks
lemma "idle s ⟹ in_whileLoopE m s = whileLoopE_checked m s" by (fact whileLoopE_checked_eq)

definition in_whileLoopE_inv :: "nat ⇒ unit kernel" where
  "in_whileLoopE_inv m ≡ do toggle;
     whileLoopE_inv (λn _. n < m) (λn. doE check n; liftE (add n) odE) 1 (λ_. held) {} <catch> add; toggle od"

lemma "⦃intact and idle⦄ in_whileLoopE_inv m ⦃λ_. intact⦄" by wpA (* error *)
schematic_goal whileLoopE_inv_idle: "⦃idle⦄ in_whileLoopE_inv m ⦃λ_. idle⦄ ⟨?L⟩"
  by (wpA wp: lock_rules)
annotation whileLoopE_inv_locks from whileLoopE_inv_idle
lemma "⦃intact and idle⦄ in_whileLoopE_inv m ⦃λ_. intact⦄"
  by wpA (* output: used whileLoopE_inv_locks *)
schematic_goal whileLoopE_inv_intact: "∥intact∥ whileLoopE_inv_locks m ∥λ_. intact∥ ⟨?L⟩"
  by wpA
annotation whileLoopE_inv_kept from whileLoopE_inv_intact keep: intact
merge_annotations whileLoopE_inv_both from whileLoopE_inv_kept whileLoopE_inv_locks
lemma "whileLoopE_inv_both m = doA
         ⦃intact and idle⦄ toggle;
         catchA (whileLoopEA (λn _. n < m)
                   (λn. doEA ⦃intact and held⦄ check n; liftEA (⦃intact and held⦄ add n) odEA) 1)
           (λe. ⦃intact and held⦄ add e);
         ⦃intact and held⦄ toggle
       odA"
  by (fact whileLoopE_inv_both_def)
asserted whileLoopE_inv_checked from whileLoopE_inv_locks
lemma "idle s ⟹ in_whileLoopE_inv m s = whileLoopE_inv_checked m s" by (fact whileLoopE_inv_checked_eq)

end
