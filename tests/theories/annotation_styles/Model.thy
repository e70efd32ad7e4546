(* Base: a driver host with DMA buffers, ports and interrupt routes. The rules for buf_at and port_at are not [wp]. *)
theory Model imports Annotations begin

record host =
  bufs :: "nat set"
  ports :: "nat set"
  route :: "nat ⇒ nat option"
  pins :: "nat set"
  ram :: "nat ⇒ nat"
  epoch :: nat
  stray :: bool

datatype err = Unrouted | Busy nat
type_synonym 'a drv = "(host, 'a) nondet_monad"

definition buf_at :: "nat ⇒ host ⇒ bool" where "buf_at b s ≡ b ∈ bufs s"
definition port_at :: "nat ⇒ host ⇒ bool" where "port_at p s ≡ p ∈ ports s"
definition calm :: "host ⇒ bool" where "calm s ≡ ¬ stray s"
definition sane :: "host ⇒ bool" where
  "sane s ≡ (∀i p. route s i = Some p ⟶ port_at p s) ∧ (∀b ∈ pins s. buf_at b s)"

definition alike :: "host ⇒ host ⇒ bool" where
  "alike s t ≡ bufs s = bufs t ∧ ports s = ports t ∧ route s = route t ∧ pins s = pins t ∧ epoch s = epoch t
               ∧ (∀b ∈ bufs s. ram s b = ram t b)"
abbreviation sealed :: "(host ⇒ bool) ⇒ 'a drv ⇒ bool" where "sealed P f ≡ equiv_valid_inv alike (λ_ _. True) P f"

definition bump :: "unit drv" where "bump ≡ modify (λs. s⦇epoch := Suc (epoch s)⦈)"
definition now :: "nat drv" where "now ≡ gets epoch"
definition mk_buf :: "nat drv" where
  "mk_buf ≡ do b ← gets epoch; modify (λs. s⦇bufs := insert b (bufs s), ram := (ram s)(b := 0), epoch := Suc b⦈); return b od"
definition mk_port :: "nat drv" where
  "mk_port ≡ do p ← gets epoch; modify (λs. s⦇ports := insert p (ports s), epoch := Suc p⦈); return p od"
definition rm_buf :: "nat ⇒ unit drv" where "rm_buf b ≡ modify (λs. s⦇bufs := bufs s - {b}, pins := pins s - {b}⦈)"
definition fill :: "nat ⇒ nat ⇒ unit drv" where
  "fill b v ≡ modify (λs. s⦇ram := (ram s)(b := v), stray := stray s ∨ b ∉ bufs s⦈)"
definition ring :: "nat ⇒ unit drv" where "ring p ≡ modify (λs. s⦇stray := stray s ∨ p ∉ ports s⦈)"
definition sync :: "nat ⇒ unit drv" where "sync b ≡ state_assert (buf_at b)"
definition ack :: "nat ⇒ unit drv" where "ack p ≡ state_assert (port_at p)"
definition peek :: "nat ⇒ nat drv" where "peek b ≡ gets (λs. ram s b)"
definition pin :: "nat ⇒ unit drv" where "pin b ≡ modify (λs. s⦇pins := insert b (pins s)⦈)"
definition wire :: "nat ⇒ nat ⇒ unit drv" where "wire i p ≡ modify (λs. s⦇route := (route s)(i := Some p)⦈)"
definition get_route :: "nat ⇒ nat option drv" where "get_route i ≡ gets (λs. route s i)"
definition has_buf :: "nat ⇒ bool drv" where "has_buf b ≡ gets (buf_at b)"
definition find_port :: "nat ⇒ (err + nat) drv" where
  "find_port i ≡ do r ← gets (λs. route s i); case r of None ⇒ throwError Unrouted | Some p ⇒ returnOk p od"
definition throttle :: "nat ⇒ (err + unit) drv" where
  "throttle n ≡ do e ← gets epoch; if n < e then throwError (Busy e) else returnOk () od"

lemmas prims = bump_def now_def mk_buf_def mk_port_def rm_buf_def fill_def ring_def sync_def ack_def peek_def pin_def
  wire_def get_route_def has_buf_def find_port_def throttle_def
lemmas preds = buf_at_def port_at_def calm_def sane_def

lemma readers[wp]:
  "now ⦃P⦄" "sync b ⦃P⦄" "ack p ⦃P⦄" "peek b ⦃P⦄" "get_route i ⦃P⦄" "has_buf b ⦃P⦄" "find_port i ⦃P⦄" "throttle n ⦃P⦄"
  unfolding prims by wpsimp+

lemma get_route_wp: "⦃λs. Q (route s i) s⦄ get_route i ⦃Q⦄" unfolding prims by wpsimp
lemma has_buf_wp: "⦃λs. Q (buf_at b s) s⦄ has_buf b ⦃Q⦄" unfolding prims by wpsimp
lemma sane_route: "⟦route s i = Some p; sane s⟧ ⟹ port_at p s" by (auto simp: sane_def)
lemma sane_pin: "⟦b ∈ pins s; sane s⟧ ⟹ buf_at b s" by (auto simp: sane_def)
lemma find_port_ok: "⦃sane⦄ find_port i ⦃port_at⦄, -" unfolding prims by (wpsimp simp: sane_route)

lemma bufW:
  "bump ⦃buf_at c⦄" "mk_buf ⦃buf_at c⦄" "mk_port ⦃buf_at c⦄" "fill b v ⦃buf_at c⦄" "ring p ⦃buf_at c⦄" "pin b ⦃buf_at c⦄"
  "wire i p ⦃buf_at c⦄" "⦃λs. buf_at c s ∧ c ≠ b⦄ rm_buf b ⦃λ_. buf_at c⦄" "⦃⊤⦄ mk_buf ⦃buf_at⦄"
  unfolding prims by (wpsimp simp: preds)+

lemma portW:
  "bump ⦃port_at q⦄" "mk_buf ⦃port_at q⦄" "mk_port ⦃port_at q⦄" "fill b v ⦃port_at q⦄" "ring p ⦃port_at q⦄"
  "pin b ⦃port_at q⦄" "wire i p ⦃port_at q⦄" "rm_buf b ⦃port_at q⦄" "⦃⊤⦄ mk_port ⦃port_at⦄"
  unfolding prims by (wpsimp simp: preds)+

lemma routeW:
  "bump ⦃λs. P (route s)⦄" "mk_buf ⦃λs. P (route s)⦄" "fill b v ⦃λs. P (route s)⦄" "ring p ⦃λs. P (route s)⦄"
  "pin b ⦃λs. P (route s)⦄"
  unfolding prims by wpsimp+

lemma saneW[wp]:
  "bump ⦃sane⦄" "mk_buf ⦃sane⦄" "mk_port ⦃sane⦄" "rm_buf b ⦃sane⦄" "fill b v ⦃sane⦄" "ring p ⦃sane⦄"
  "⦃sane and buf_at b⦄ pin b ⦃λ_. sane⦄" "⦃sane and port_at p⦄ wire i p ⦃λ_. sane⦄"
  unfolding prims by (auto simp: preds in_monad valid_iff)

lemma calmW[wp]:
  "bump ⦃calm⦄" "mk_buf ⦃calm⦄" "mk_port ⦃calm⦄" "rm_buf b ⦃calm⦄" "pin b ⦃calm⦄" "wire i p ⦃calm⦄"
  "⦃calm and buf_at b⦄ fill b v ⦃λ_. calm⦄" "⦃calm and port_at p⦄ ring p ⦃λ_. calm⦄"
  unfolding prims by (wpsimp simp: preds)+

lemma totalW[wp]:
  "no_fail ⊤ bump" "no_fail ⊤ now" "no_fail ⊤ mk_buf" "no_fail ⊤ mk_port" "no_fail ⊤ (rm_buf b)" "no_fail ⊤ (fill b v)"
  "no_fail ⊤ (ring p)" "no_fail ⊤ (peek b)" "no_fail ⊤ (pin b)" "no_fail ⊤ (wire i p)" "no_fail ⊤ (get_route i)"
  "no_fail ⊤ (has_buf b)" "no_fail ⊤ (find_port i)" "no_fail ⊤ (throttle n)"
  "no_fail (buf_at b) (sync b)" "no_fail (port_at p) (ack p)"
  unfolding prims by wpsimp+

lemma sealedW[wp]:
  "sealed ⊤ bump" "sealed ⊤ now" "sealed ⊤ mk_buf" "sealed ⊤ mk_port" "sealed ⊤ (rm_buf b)" "sealed ⊤ (fill b v)"
  "sealed ⊤ (ring p)" "sealed ⊤ (sync b)" "sealed ⊤ (ack p)" "sealed ⊤ (pin b)" "sealed ⊤ (wire i p)"
  "sealed ⊤ (get_route i)" "sealed ⊤ (has_buf b)" "sealed (buf_at b) (peek b)"
  unfolding prims by (rule equiv_validI, clarsimp simp: alike_def buf_at_def in_monad)+

lemma sealedE[wp]: "sealed ⊤ (find_port i)" "sealed ⊤ (throttle n)"
  unfolding prims by (wpsimp simp: alike_def)+

end
