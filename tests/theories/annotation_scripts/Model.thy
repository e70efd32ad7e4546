(* Base: a file server with inodes and locks. The rules for node_at and held are not [wp]. *)
theory Model imports Annotations begin

record fs =
  nodes :: "nat set"
  locks :: "nat set"
  dir :: "nat ⇒ nat option"
  blocks :: "nat ⇒ nat"
  cwd :: nat
  serial :: nat
  torn :: bool

datatype fault = NoEntry | Quota nat
type_synonym 'a srv = "(fs, 'a) nondet_monad"

definition node_at :: "nat ⇒ fs ⇒ bool" where "node_at n s ≡ n ∈ nodes s"
definition held :: "nat ⇒ fs ⇒ bool" where "held l s ≡ l ∈ locks s"
definition intact :: "fs ⇒ bool" where "intact s ≡ ¬ torn s"
definition valid_dir :: "fs ⇒ bool" where "valid_dir s ≡ ∀k n. dir s k = Some n ⟶ node_at n s"
definition same_view :: "fs ⇒ fs ⇒ bool" where
  "same_view s t ≡ nodes s = nodes t ∧ locks s = locks t ∧ dir s = dir t ∧ cwd s = cwd t ∧ serial s = serial t
                   ∧ (∀n ∈ nodes s. blocks s n = blocks t n)"
abbreviation noleak :: "(fs ⇒ bool) ⇒ 'a srv ⇒ bool" where "noleak P f ≡ equiv_valid_inv same_view (λ_ _. True) P f"

definition journal :: "unit srv" where "journal ≡ modify (λs. s⦇serial := serial s + 1⦈)"
definition creat :: "nat srv" where
  "creat ≡ do n ← gets serial; modify (λs. s⦇nodes := insert n (nodes s), blocks := (blocks s)(n := 0)⦈); return n od"
definition lock :: "nat ⇒ unit srv" where "lock l ≡ modify (λs. s⦇locks := insert l (locks s)⦈)"
definition unlock :: "nat ⇒ unit srv" where "unlock l ≡ modify (λs. s⦇locks := locks s - {l}⦈)"
definition store :: "nat ⇒ nat ⇒ unit srv" where
  "store n v ≡ modify (λs. s⦇blocks := (blocks s)(n := v), torn := torn s ∨ n ∉ nodes s⦈)"
definition commit :: "nat ⇒ unit srv" where "commit l ≡ modify (λs. s⦇torn := torn s ∨ l ∉ locks s⦈)"
definition load :: "nat ⇒ nat srv" where "load n ≡ gets (λs. blocks s n)"
definition stat :: "nat ⇒ unit srv" where "stat n ≡ state_assert (node_at n)"
definition owns :: "nat ⇒ unit srv" where "owns l ≡ state_assert (held l)"
definition link :: "nat ⇒ nat ⇒ unit srv" where "link k n ≡ modify (λs. s⦇dir := (dir s)(k := Some n)⦈)"
definition resolve :: "nat ⇒ (fault + nat) srv" where
  "resolve k ≡ do e ← gets (λs. dir s k); case e of Some n ⇒ returnOk n | None ⇒ throwError NoEntry od"
definition charge :: "nat ⇒ (fault + unit) srv" where
  "charge q ≡ do u ← gets serial; if u ≤ q then returnOk () else throwError (Quota u) od"

lemmas op_defs = journal_def creat_def lock_def unlock_def store_def commit_def load_def stat_def owns_def link_def
  resolve_def charge_def
lemmas pred_defs = node_at_def held_def intact_def valid_dir_def

lemma pure_ops[wp]: "load n ⦃P⦄" "stat n ⦃P⦄" "owns l ⦃P⦄" "resolve k ⦃P⦄" "charge q ⦃P⦄"
  unfolding op_defs by wpsimp+

lemma valid_dirD: "⟦valid_dir s; dir s k = Some n⟧ ⟹ node_at n s" by (auto simp: valid_dir_def)
lemma resolve_node: "⦃valid_dir⦄ resolve k ⦃node_at⦄, -" unfolding op_defs by (wpsimp simp: valid_dirD)

lemma node_wps:
  "journal ⦃node_at m⦄" "creat ⦃node_at m⦄" "lock l ⦃node_at m⦄" "unlock l ⦃node_at m⦄" "store n v ⦃node_at m⦄"
  "commit l ⦃node_at m⦄" "link k n ⦃node_at m⦄" "⦃⊤⦄ creat ⦃node_at⦄"
  unfolding op_defs by (wpsimp simp: pred_defs)+

lemma held_wps:
  "journal ⦃held h⦄" "creat ⦃held h⦄" "store n v ⦃held h⦄" "commit l ⦃held h⦄" "link k n ⦃held h⦄"
  "⦃λs. h ≠ l ∧ held h s⦄ unlock l ⦃λ_. held h⦄" "⦃λs. h ≠ l ⟶ held h s⦄ lock l ⦃λ_. held h⦄"
  unfolding op_defs by (wpsimp simp: pred_defs)+

lemma cwd_wps:
  "journal ⦃λs. P (cwd s)⦄" "creat ⦃λs. P (cwd s)⦄" "lock l ⦃λs. P (cwd s)⦄" "unlock l ⦃λs. P (cwd s)⦄"
  "store n v ⦃λs. P (cwd s)⦄" "commit l ⦃λs. P (cwd s)⦄" "link k n ⦃λs. P (cwd s)⦄"
  unfolding op_defs by wpsimp+

lemma dir_wps:
  "journal ⦃valid_dir⦄" "creat ⦃valid_dir⦄" "lock l ⦃valid_dir⦄" "unlock l ⦃valid_dir⦄" "store n v ⦃valid_dir⦄"
  "commit l ⦃valid_dir⦄" "⦃valid_dir and node_at n⦄ link k n ⦃λ_. valid_dir⦄"
  unfolding op_defs by (auto simp: valid_iff in_monad pred_defs)

lemma intact_wps[wp]:
  "journal ⦃intact⦄" "creat ⦃intact⦄" "lock l ⦃intact⦄" "unlock l ⦃intact⦄" "link k n ⦃intact⦄"
  "⦃intact and node_at n⦄ store n v ⦃λ_. intact⦄" "⦃intact and held l⦄ commit l ⦃λ_. intact⦄"
  unfolding op_defs by (wpsimp simp: pred_defs)+

lemma no_fail_ops[wp]:
  "no_fail ⊤ journal" "no_fail ⊤ creat" "no_fail ⊤ (lock l)" "no_fail ⊤ (unlock l)" "no_fail ⊤ (store n v)"
  "no_fail ⊤ (commit l)" "no_fail ⊤ (load n)" "no_fail ⊤ (link k n)" "no_fail ⊤ (resolve k)" "no_fail ⊤ (charge q)"
  "no_fail (node_at n) (stat n)" "no_fail (held l) (owns l)"
  unfolding op_defs by wpsimp+

lemma noleak_ops[wp]:
  "noleak ⊤ journal" "noleak ⊤ creat" "noleak ⊤ (lock l)" "noleak ⊤ (unlock l)" "noleak ⊤ (store n v)"
  "noleak ⊤ (commit l)" "noleak ⊤ (stat n)" "noleak ⊤ (owns l)" "noleak ⊤ (link k n)" "noleak (node_at n) (load n)"
  unfolding op_defs by (rule equiv_validI, clarsimp simp: in_monad same_view_def node_at_def)+

lemma noleak_throwing[wp]: "noleak ⊤ (resolve k)" "noleak ⊤ (charge q)"
  unfolding op_defs by (wpsimp simp: same_view_def)+

lemmas fs_wps = node_wps held_wps dir_wps resolve_node

end
