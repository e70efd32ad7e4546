(* Base: a real-time scheduler with contexts and timers. The rules for sc_at, armed and valid_owners are not [wp]. *)
theory Model imports Annotations begin

record rt =
  scs :: "nat set"
  timers :: "nat set"
  owner :: "nat ⇒ nat option"
  budget :: "nat ⇒ nat"
  cur :: nat
  now :: nat
  skew :: bool

datatype err = Unbound | Overrun nat
type_synonym 'a rtm = "(rt, 'a) nondet_monad"

definition sc_at :: "nat ⇒ rt ⇒ bool" where "sc_at c s ≡ c ∈ scs s"
definition armed :: "nat ⇒ rt ⇒ bool" where "armed t s ≡ t ∈ timers s"
definition steady :: "rt ⇒ bool" where "steady s ≡ ¬ skew s"
definition valid_owners :: "rt ⇒ bool" where "valid_owners s ≡ ∀t c. owner s t = Some c ⟶ sc_at c s"
definition cur_sc :: "rt ⇒ bool" where "cur_sc s ≡ sc_at (cur s) s"
definition alike :: "rt ⇒ rt ⇒ bool" where
  "alike s t ≡ scs s = scs t ∧ timers s = timers t ∧ owner s = owner t ∧ cur s = cur t ∧ now s = now t
               ∧ (∀c ∈ scs s. budget s c = budget t c)"
abbreviation quiet :: "(rt ⇒ bool) ⇒ 'a rtm ⇒ bool" where "quiet P f ≡ equiv_valid_inv alike (λ_ _. True) P f"

definition stamp :: "unit rtm" where "stamp ≡ modify (λs. s⦇now := now s + 1⦈)"
definition new_sc :: "nat rtm" where
  "new_sc ≡ do c ← gets now; modify (λs. s⦇scs := insert c (scs s), budget := (budget s)(c := 0)⦈); return c od"
definition arm :: "nat ⇒ unit rtm" where "arm t ≡ modify (λs. s⦇timers := insert t (timers s)⦈)"
definition disarm :: "nat ⇒ unit rtm" where "disarm t ≡ modify (λs. s⦇timers := timers s - {t}⦈)"
definition refill :: "nat ⇒ nat ⇒ unit rtm" where
  "refill c v ≡ modify (λs. s⦇budget := (budget s)(c := v), skew := skew s ∨ c ∉ scs s⦈)"
definition fire :: "nat ⇒ unit rtm" where "fire t ≡ modify (λs. s⦇skew := skew s ∨ t ∉ timers s⦈)"
definition get_budget :: "nat ⇒ nat rtm" where "get_budget c ≡ do state_assert (sc_at c); gets (λs. budget s c) od"
definition poll :: "nat ⇒ unit rtm" where "poll t ≡ state_assert (armed t)"
definition bind_sc :: "nat ⇒ nat ⇒ unit rtm" where "bind_sc t c ≡ modify (λs. s⦇owner := (owner s)(t := Some c)⦈)"
definition get_owner :: "nat ⇒ nat option rtm" where "get_owner t ≡ gets (λs. owner s t)"
definition get_cur :: "nat rtm" where "get_cur ≡ gets cur"
definition switch :: "nat ⇒ unit rtm" where "switch c ≡ modify (λs. s⦇cur := c⦈)"
definition lookup :: "nat ⇒ (err + nat) rtm" where
  "lookup t ≡ do e ← gets (λs. owner s t); case e of Some c ⇒ returnOk c | None ⇒ throwError Unbound od"
definition preempt :: "nat ⇒ (err + unit) rtm" where
  "preempt d ≡ do u ← gets now; if u ≤ d then returnOk () else throwError (Overrun u) od"

lemmas ops = stamp_def new_sc_def arm_def disarm_def refill_def fire_def get_budget_def poll_def bind_sc_def
  get_owner_def get_cur_def switch_def lookup_def preempt_def
lemmas preds = sc_at_def armed_def steady_def valid_owners_def cur_sc_def

lemma reads_inv[wp]: "get_budget c ⦃P⦄" "poll t ⦃P⦄" "get_owner t ⦃P⦄" "get_cur ⦃P⦄" "lookup t ⦃P⦄" "preempt d ⦃P⦄"
  unfolding ops by wpsimp+

lemma new_sc_at: "⦃⊤⦄ new_sc ⦃sc_at⦄" unfolding ops by (wpsimp simp: preds)
lemma lookup_sc: "⦃valid_owners⦄ lookup t ⦃sc_at⦄, -" unfolding ops by (wpsimp simp: valid_owners_def)
lemma get_cur_sc: "⦃cur_sc⦄ get_cur ⦃sc_at⦄" unfolding ops by (wpsimp simp: cur_sc_def)
lemma get_owner_sc: "⦃valid_owners⦄ get_owner t ⦃λr s. ∀c. r = Some c ⟶ sc_at c s⦄"
  unfolding ops by (wpsimp simp: valid_owners_def)
lemma get_owner_wp: "⦃λs. Q (owner s t) s⦄ get_owner t ⦃Q⦄" unfolding ops by wp
lemma valid_ownersD: "⟦valid_owners s; owner s t = Some c⟧ ⟹ sc_at c s" by (auto simp: valid_owners_def)

lemma sc_keep:
  "stamp ⦃sc_at x⦄" "new_sc ⦃sc_at x⦄" "arm t ⦃sc_at x⦄" "disarm t ⦃sc_at x⦄" "refill c v ⦃sc_at x⦄"
  "fire t ⦃sc_at x⦄" "bind_sc t c ⦃sc_at x⦄" "switch c ⦃sc_at x⦄"
  unfolding ops by (wpsimp simp: preds)+
lemmas sc_wps = sc_keep new_sc_at lookup_sc get_cur_sc get_owner_sc

lemma armed_wps:
  "stamp ⦃armed x⦄" "new_sc ⦃armed x⦄" "refill c v ⦃armed x⦄" "fire t ⦃armed x⦄" "bind_sc t c ⦃armed x⦄"
  "switch c ⦃armed x⦄" "⦃λs. x ≠ t ∧ armed x s⦄ disarm t ⦃λ_. armed x⦄" "⦃λs. x ≠ t ⟶ armed x s⦄ arm t ⦃λ_. armed x⦄"
  unfolding ops by (wpsimp simp: preds)+

lemma owners_wps:
  "stamp ⦃valid_owners⦄" "new_sc ⦃valid_owners⦄" "arm t ⦃valid_owners⦄" "disarm t ⦃valid_owners⦄"
  "refill c v ⦃valid_owners⦄" "fire t ⦃valid_owners⦄" "switch c ⦃valid_owners⦄"
  "⦃valid_owners and sc_at c⦄ bind_sc t c ⦃λ_. valid_owners⦄"
  unfolding ops by (auto simp: valid_iff in_monad preds)

lemma cur_wps:
  "stamp ⦃cur_sc⦄" "new_sc ⦃cur_sc⦄" "arm t ⦃cur_sc⦄" "disarm t ⦃cur_sc⦄" "refill c v ⦃cur_sc⦄" "fire t ⦃cur_sc⦄"
  "bind_sc t c ⦃cur_sc⦄" "⦃sc_at c⦄ switch c ⦃λ_. cur_sc⦄"
  unfolding ops by (wpsimp simp: preds)+

lemmas rt_wps = sc_wps armed_wps owners_wps cur_wps

lemma steady_wps[wp]:
  "stamp ⦃steady⦄" "new_sc ⦃steady⦄" "arm t ⦃steady⦄" "disarm t ⦃steady⦄" "bind_sc t c ⦃steady⦄" "switch c ⦃steady⦄"
  "⦃steady and sc_at c⦄ refill c v ⦃λ_. steady⦄" "⦃steady and armed t⦄ fire t ⦃λ_. steady⦄"
  unfolding ops by (wpsimp simp: preds)+

lemma no_fail_ops[wp]:
  "no_fail ⊤ stamp" "no_fail ⊤ new_sc" "no_fail ⊤ (arm t)" "no_fail ⊤ (disarm t)" "no_fail ⊤ (refill c v)"
  "no_fail ⊤ (fire t)" "no_fail ⊤ (bind_sc t c)" "no_fail ⊤ (get_owner t)" "no_fail ⊤ get_cur" "no_fail ⊤ (switch c)"
  "no_fail ⊤ (lookup t)" "no_fail ⊤ (preempt d)" "no_fail (sc_at c) (get_budget c)" "no_fail (armed t) (poll t)"
  unfolding ops by wpsimp+

lemma quiet_ops[wp]:
  "quiet ⊤ stamp" "quiet ⊤ new_sc" "quiet ⊤ (arm t)" "quiet ⊤ (disarm t)" "quiet ⊤ (refill c v)" "quiet ⊤ (fire t)"
  "quiet ⊤ (poll t)" "quiet ⊤ (bind_sc t c)" "quiet ⊤ (get_owner t)" "quiet ⊤ get_cur" "quiet ⊤ (switch c)"
  "quiet (sc_at c) (get_budget c)"
  unfolding ops by (rule equiv_validI, clarsimp simp: in_monad alike_def sc_at_def)+

lemma quiet_throwing[wp]: "quiet ⊤ (lookup t)" "quiet ⊤ (preempt d)"
  unfolding ops by (wpsimp simp: alike_def)+

end
