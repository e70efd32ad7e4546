(* Extension by nesting, and what holds of a record because it holds of its parent. *)
theory Schemes
  imports Monads
begin

record 'v store = cells :: "nat ⇒ 'v"  used :: nat
record ('v, 'e) logged = "'v store" + events :: "'e list"
record audited = "(int, bool) logged" + auditor :: nat  sealed :: bool
record 'v cached = "'v store" + last_read :: 'v

definition put :: "'v ⇒ ('v, 'z) store_scheme ⇒ ('v, 'z) store_scheme" where
  "put v s = s⦇cells := (cells s)(used s := v), used := Suc (used s)⦈"

lemma used_put: "used (put v s) = Suc (used s)" by (simp add: put_def)
lemma "used (put 3 (a :: audited)) > 0" by (simp add: used_put)
lemma "sealed (put v s) = sealed s ∧ events (put v s) = events s" by (simp add: put_def)
lemma "store.more (put v s) = store.more s" by (simp add: put_def)

(* Without a type, a definition and a lemma are about every extension. *)
definition "roomy s ≡ used s < 8"
lemma roomy_reset: "roomy (s⦇used := 0⦈)" by (simp add: roomy_def)
lemma "roomy ((c :: bool cached)⦇last_read := True, used := 0⦈)" by (rule roomy_reset)

definition "bump ≡ modify (used_update Suc)"
lemma bump_used: "⦃λs. used s = n⦄ bump ⦃λ_ s. used s = Suc n⦄" unfolding bump_def by wpsimp
lemma "⦃λs :: audited. used s = 1⦄ bump ⦃λ_ s. used s = Suc 1⦄" by (rule bump_used)
crunch bump for events [wp]: "λs. P (events s)" and sealed [wp]: "λs. P (sealed s)"
lemma "do bump; bump od ⦃λs :: audited. sealed s⦄" by wp

(* Literals *)
lemma "⦇sealed = b, cells = c, events = e, auditor = 1, used = 2⦈ =
       store_ext c 2 (logged_ext e (audited_ext 1 b ()))" by (rule refl)
lemma "store.more ⦇cells = c, used = 0, events = e, … = m⦈ = ⦇events = e, … = m⦈" by simp
lemma "⦇cells = c, used = 0, … = ⦇last_read = x⦈⦈ = ⦇cells = c, used = 0, last_read = x⦈" by (rule refl)
lemma "(| cells = c, used = 0, ... = m |)(| used := 1 |) = ⦇cells = c, used = 1, … = m⦈" by simp
lemma "⦇cells = c, used = 0, … = m⦈⦇store.more := n⦈ = ⦇cells = c, used = 0, … = n⦈" by simp
lemma "⦇cells = c, used = 0, … = m⦈ = ⦇cells = c, used = 0, … = n⦈ ⟷ m = n" by simp
lemma "⦇cells = c, used = 0, … = m⦈ = ⦇cells = c, used = 0, … = n⦈" by simp (* error *)
value "auditor (put 5 ⦇cells = λ_. 0, used = 0, events = [], auditor = 7, sealed = False⦈)"

term "⦇cells = c, used = 0, auditor = 1, sealed = b⦈" (* error: this audited lacks the field events *)
term "⦇cells = c, used = 0, events = e, last_read = x⦈" (* error: last_read is not a field of logged *)
term "⦇cells = c, used = 0, store.more = m⦈" (* error: write … for store.more *)
term "⦇… = m⦈" (* error: the name of a field *)
term "⦇cells = c, … = m, used = 0⦈" (* error: syntax error *)
term "last_read (a :: audited)" (* error: type *)

(* Types *)
term "(s :: ⦇cells :: nat ⇒ int, used :: nat⦈) = (t :: int store)"
term "(s :: (| cells :: nat ⇒ 'v, used :: nat, ... :: 'z |)) = (t :: ('v, 'z) store_scheme)"
term "(s :: ⦇cells :: _, used :: nat, events :: 'e list⦈) = (t :: ('v, 'e) logged)"
term "(s :: (int, (bool, unit audited_ext) logged_ext) store_ext) = (t :: audited)"
term "store.more (s :: nat cached) :: ⦇last_read :: nat⦈"
type_synonym 'a row = "nat ⇒ 'a"
term "(s :: ⦇cells :: bool row, used :: nat⦈) = (t :: bool store)"
typ "⦇cells :: nat ⇒ int, used :: int⦈" (* error: does not fit the field used *)
typ "⦇cells :: nat ⇒ int⦈" (* error: lacks the field used *)
typ "⦇cells :: nat ⇒ nonsense, used :: nat⦈" (* error: unknown type *)
term "(s :: int store) = (t :: audited)" (* error: type *)

record 'z bad = "(nat, 'z) store_scheme" + b :: nat (* error: only a record can be extended *)
record bad = "⦇last_read :: nat⦈" + b :: nat (* error: only a record can be extended *)
record bad = "nat store" + used :: nat (* error: given twice *)

(* The simplifier, across the levels *)
lemma "s⦇sealed := True, used := 1, events := [], used := 2⦈ = s⦇used := 2, events := [], sealed := True⦈" by simp
lemma "s⦇sealed := b, used := used s⦈ = s⦇sealed := b⦈" by simp
lemma "audited.more (s⦇used := 1, sealed := b⦈) = audited.more s" by simp
lemma "used (logged.more_update f s) = used s" by simp
lemma "logged.more (s⦇used := 1⦈) = logged.more s" by simp
lemma "s = ⦇cells = cells s, used = used s, events = events s, … = logged.more s⦈" by simp

lemma "P (s⦇cells := c, used := u⦈) ⟹ P (s⦇used := u, cells := c⦈)" by simp (* error *)
lemma "P (s⦇sealed := b, cells := c, used := u⦈) ⟹ P (s⦇used := u, sealed := b, cells := c⦈)"
  supply [[record_sort_updates]] by simp

(* A parent's more holds the fields of its extensions. *)
lemma "store.more (s⦇events := e⦈) = store.more s" by simp (* error *)
lemma "events (store.more_update f s) = events s" by simp (* error *)
lemma "s⦇events := e, store.more := m⦈ = s⦇store.more := m, events := e⦈" by simp (* error *)
lemma "s⦇events := e, store.more := m, events := events s⦈ = s⦇store.more := m⦈" by simp (* error *)
lemma "s⦇events := e, store.more := m⦈ = s⦇store.more := m⦈" by (cases s) simp
lemma "⟦cells s = cells t; used s = used t⟧ ⟹ s = (t :: ('v, 'z) store_scheme)" by simp (* error *)
lemma "⟦cells s = cells t; used s = used t⟧ ⟹ s = (t :: 'v store)" by simp

(* Cases and induction take the furthest extension that the type shows. *)
lemma "∃c u e a b. (s :: audited) = ⦇cells = c, used = u, events = e, auditor = a, sealed = b⦈"
proof (cases s)
  case (fields c u e a b)
  then show ?thesis by blast
qed

lemma "∃m. logged.more (s :: ('v, 'e, 'z) logged_scheme) = m"
proof (induct s)
  case (fields c u e m)
  show ?case by (rule exI [of _ m]) simp
qed

lemma "used (s :: audited) < Suc (used s)" by (cases s rule: store.cases_scheme) simp
lemma "used (s :: nat store) < Suc (used s)" by (induct s type: store) simp
lemma "used (s :: audited) < Suc (used s)" by (cases s rule: store.cases) simp (* error: does not fit *)
lemma "∃x. (m :: ⦇last_read :: nat⦈) = ⦇last_read = x⦈" by (cases m) simp
lemma "∃s :: 'z audited_scheme. sealed s ∧ used s = 1" by (auto simp: audited.splits)
lemma "(⋀s :: ('v, 'z) store_scheme. P (used s)) ⟹ P n" by (simp add: store.splits)

fun summary :: "('v, 'e, 'z) logged_scheme ⇒ nat" where
  "summary ⦇cells = _, used = u, events = e, … = _⦈ = u + length e"
lemma "summary s = used s + length (events s)" by (cases s) simp

(* The derived operations *)
lemma "logged.make c u e = ⦇cells = c, used = u, events = e⦈" by (rule logged.make_def)
lemma "audited.fields a b = ⦇auditor = a, sealed = b⦈" by (rule audited.fields_def)
lemma "store.extend (store.make c u) (logged.fields e) = logged.make c u e" by (simp add: store.defs logged.defs)
lemma "logged.extend (logged.truncate s) (logged.more s) = s" by (simp add: logged.defs)
lemma "store.truncate (s⦇sealed := b⦈) = store.truncate s" by (simp add: store.defs)

(* The other facts *)
lemma "used_update (λu. u - used s) s = s⦇used := 0⦈" by (simp cong: store.unfold_congs)
lemma "s⦇auditor := Suc (auditor s)⦈ = auditor_update Suc s" by (rule audited.fold_congs) auto
lemma "events ⦇cells = c, used = u, events = e⦈ = e" by (simp only: logged.select_defs store.select_convs logged.case)
lemma "used_update f ⦇cells = c, used = u⦈ = ⦇cells = c, used = f u⦈"
  by (simp only: store.update_defs store.select_convs)
lemma "⦇events = e, … = m⦈ = ⦇events = f, … = n⦈ ⟷ e = f ∧ m = n" by (rule logged.ext_inject)
lemma "s = ⦇cells = cells s, used = used s, … = store.more s⦈" by (rule store.surjective)
lemma "⟦cells s = cells t; used s = used t; store.more s = store.more t⟧ ⟹ s = t" by (rule store.equality)

(* Printing, as messages show it *)
term "¬ (s :: bool cached)" (* error: has type bool cached, *)
term "¬ (s :: (nat, int, 'z) logged_scheme)" (* error: has type (nat, int, 'z) logged_scheme, *)
term "¬ (s :: (nat, 'z) cached_ext)" (* error: has type ⦇last_read :: nat, … :: 'z⦈, *)
term "¬ (s :: (nat, (int, unit) cached_ext) store_ext)" (* error: (nat, ⦇last_read :: int⦈) store_scheme *)
lemma "P (store_ext c u (logged_ext e m))" by simp (* error: ⦇cells = c, used = u, events = e, … = m⦈ *)
lemma "P (cached_ext x ())" by simp (* error: P ⦇last_read = x⦈ *)
lemma "case s of ⦇cells = c, used = u, last_read = x⦈ ⇒ x" by rule (* error: used = u, last_read = x⦈ ⇒ x *)

(* A parameter may have the name of the extension's variable. *)
record 'z zone = zed :: 'z
lemma "zed ⦇zed = 1, … = True⦈ = (1 :: nat)" by simp

end
