(* crunch over definitions of every shape, on a device driver framework. *)
theory Devices
  imports Monads
begin

typedecl payload
datatype command = Nop | Write nat payload | Seq command command | Repeat nat command
datatype power = Off | On

record device =
  power :: power
  outbox :: "payload list"

record state =
  devices :: "nat ⇒ device"
  irq_count :: nat
  epoch :: nat
  owner :: "nat option"

type_synonym 'a kernel = "(state, 'a) nondet_monad"
type_synonym 'a call = "(state, string + 'a) nondet_monad"

consts checksum :: "payload ⇒ nat"

definition read_dev :: "(device ⇒ 'a) ⇒ nat ⇒ 'a kernel" where
  "read_dev f d ≡ gets (λs. f (devices s d))"
definition update_dev :: "(device ⇒ device) ⇒ nat ⇒ unit kernel" where
  "update_dev f ≡ λd. modify (λs. s⦇devices := (devices s)(d := f (devices s d))⦈)"
definition power_on :: "nat ⇒ unit kernel" where "power_on = update_dev (power_update (K On))"
abbreviation (input) is_on :: "nat ⇒ bool kernel" where "is_on ≡ read_dev (λd. power d = On)"
definition interrupt :: "unit kernel" where "interrupt ≡ modify (λs. s⦇irq_count := irq_count s + 1⦈)"

definition emit :: "nat ⇒ payload ⇒ unit kernel" where
  "emit d p ≡ do
     on ← is_on d;
     unless on (power_on d);
     update_dev (λdev. dev⦇outbox := outbox dev @ [p]⦈) d;
     when (checksum p = 0) interrupt
   od"

fun times :: "nat ⇒ nat ⇒ payload ⇒ unit kernel" where
  "times 0 d p = return ()"
| "times (Suc 0) d p = emit d p"
| "times (Suc (Suc n)) d p = do emit d p; emit d p; times n d p od"

primrec run :: "command ⇒ unit kernel" where
  "run Nop = return ()"
| "run (Write d p) = emit d p"
| "run (Seq a b) = do run a; run b od"
| "run (Repeat n c) = (if n = 0 then return () else run c)"

fun ping :: "nat ⇒ unit kernel" and pong :: "nat ⇒ unit kernel" where
  "ping 0 = return ()"
| "ping (Suc n) = do interrupt; pong n od"
| "pong 0 = return ()"
| "pong (Suc n) = do power_on n; ping n od"

function scan :: "nat ⇒ nat ⇒ nat option kernel" where
  "scan i n = (if n ≤ i then return None else do
     on ← is_on i;
     if on then return (Some i) else scan (Suc i) n
   od)"
  by pat_completeness auto
termination by (relation "measure (λ(i, n). n - i)") auto

declare scan.simps[simp del]

definition claim :: "nat ⇒ unit call" where
  "claim t ≡ doE
     cur ← liftE $ gets owner;
     case cur of
       Some u ⇒ whenE (u ≠ t) $ throwError ''busy''
     | None ⇒ liftE $ modify (λs. s⦇owner := Some t⦈)
   odE"

definition release :: "unit kernel" where "release ≡ modify (owner_update (λ_. None))"

definition submit :: "nat ⇒ command ⇒ unit call" where
  "submit t c ≡ doE claim t; liftE (run c); liftE release odE"

definition submit_quietly :: "nat × command ⇒ unit kernel" where
  "submit_quietly ≡ λ(t, c). submit t c <catch> (λ_. return ())"

definition powered_if_busy :: "state ⇒ bool" where
  "powered_if_busy s ≡ ∀d. outbox (devices s d) ≠ [] ⟶ power (devices s d) = On"

crunch_ignore (add: bind return gets modify "when" unless bindE liftE whenE throwError catch)

crunch read_dev for inv[wp]: P
crunch times, run, submit_quietly for epoch[wp]: "λs. P (epoch s)" (wp: hoare_drop_imps simp: split_def)
crunch run for owner[wp]: "λs. P (owner s)" (wp_del: hoare_vcg_prop simp_del: One_nat_def)
crunch power_on for irq_count[wp]: "λs. P (irq_count s)" (rule: power_on_def)
crunch submit for irq_mono: "λs. n ≤ irq_count s"
crunch interrupt, claim, release for powered[wp]: powered_if_busy (simp: powered_if_busy_def)
crunch scan for inv[wp]: P
crunch ping for epoch[wp]: "λs. P (epoch s)" (* error: cannot prove pong_epoch *)
crunch run, times for (no_fail) no_fail[wp]
crunch submit for (empty_fail) empty_fail[wp]

lemma "update_dev f d ⦃λs. epoch s = e⦄" by (rule update_dev_epoch)
lemma "times n d p ⦃λs. epoch s = e⦄" by (rule times_epoch)
lemma "run c ⦃λs. 3 ≤ irq_count s⦄" by (rule run_irq_mono)
lemma "read_dev f d ⦃λs. owner s = None⦄" by wp
lemma "no_fail ⊤ (do run a; times n d p od)" by wpsimp
lemma "empty_fail (emit d p)" by (rule emit_empty_fail)

lemma ping_pong_owner: "ping n ⦃λs. P (owner s)⦄" "pong n ⦃λs. P (owner s)⦄"
  by (induct n) wpsimp+

lemma emit_powered[wp]: "emit d p ⦃powered_if_busy⦄"
  unfolding emit_def power_on_def update_dev_def read_dev_def interrupt_def
  by (wpsimp simp: powered_if_busy_def)

crunch submit, times for powered[wp]: powered_if_busy

lemma submit_quietly_powered: "submit_quietly x ⦃powered_if_busy⦄"
  by (cases x) (wpsimp simp: submit_quietly_def)

lemma emit_appends: "⦃λs. outbox (devices s d) = q⦄ emit d p ⦃λ_ s. outbox (devices s d) = q @ [p]⦄"
  by (wpsimp simp: emit_def power_on_def update_dev_def read_dev_def interrupt_def)

lemma emit_length:
  "⦃λs. P (Suc (length (outbox (devices s d))))⦄ emit d p ⦃λ_ s. P (length (outbox (devices s d)))⦄"
  unfolding emit_def power_on_def update_dev_def read_dev_def interrupt_def by wpsimp

lemma times_length:
  "⦃λs. P (length (outbox (devices s d)) + n)⦄ times n d p ⦃λ_ s. P (length (outbox (devices s d)))⦄"
proof (induct n d p rule: times.induct)
  case (1 d p) show ?case by wpsimp
next
  case (2 d p) show ?case by (wpsimp wp: emit_length)
next
  case (3 n d p) show ?case by (wpsimp wp: 3 emit_length[where P="λl. P (l + k)" for k] emit_length[where P="λl. P (Suc (l + k))" for k])
qed

lemma scan_finds: "⦃⊤⦄ scan i n ⦃λrv s. ∀d. rv = Some d ⟶ power (devices s d) = On⦄"
proof (induct i n rule: scan.induct)
  case (1 i n)
  show ?case
    apply (subst scan.simps)
    apply (wpsimp wp: 1 simp: read_dev_def split_del: if_split)
    apply auto?
    done
qed

lemma claim_owns: "⦃⊤⦄ claim t ⦃λ_ s. owner s = Some t⦄,⦃λe s. e = ''busy'' ∧ owner s ≠ None⦄"
  unfolding claim_def by wpsimp

lemma submit_releases: "⦃⊤⦄ submit t c ⦃λ_ s. owner s = None⦄,-"
  unfolding submit_def release_def by wpsimp

lemma submit_fails_only_if_busy: "⦃λs. owner s = None⦄ submit t c -,⦃λ_ _. False⦄"
  unfolding submit_def claim_def by (wpsimp wp_del: hoare_vcg_prop)

lemma run_by_induction: "run c ⦃powered_if_busy⦄"
  by (induct c; wpsimp)

lemma fixes_pair: "⦃⊤⦄ do x ← gets (λs. (epoch s, irq_count s)); case x of (a, b) ⇒ return (a + b) od ⦃λr s. epoch s ≤ r⦄"
  by (wpfix | wp | wpc | clarsimp)+

lemma once_each: "do interrupt; release od ⦃powered_if_busy⦄"
  by (rule hoare_pre, (wp (once))+, simp)

lemma cleanup: "do interrupt; release od ⦃powered_if_busy⦄"
  by (wp_pre, wp+, assumption)

lemma on_all: "interrupt ⦃powered_if_busy⦄ ∧ release ⦃powered_if_busy⦄"
  by (intro conjI; wp)

lemma from_fact: "interrupt ⦃powered_if_busy⦄ ∧ release ⦃powered_if_busy⦄"
  by (auto intro: interrupt_powered release_powered)

lemma with_comb: "⦃powered_if_busy⦄ claim t ⦃λ_. powered_if_busy⦄,-"
  by (wp add: claim_powered comb: valid_validE_R)

declare claim_powered[wp del]
lemmas claim_poweredE[wp] = valid_validE[OF claim_powered]

lemma from_E: "⦃powered_if_busy⦄ doE claim t; claim u odE ⦃λ_. powered_if_busy⦄,-" by wpsimp
lemma from_E': "doE claim t; claim u odE ⦃powered_if_busy⦄" by wpsimp

end
