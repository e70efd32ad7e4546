(* Style: proof (cases) on an option argument, with an is-pattern and rules declared by note. Reuse is validNF. *)
theory Isar_Cases imports Model begin

definition attach :: "nat option ⇒ nat ⇒ nat srv" where
  "attach old l ≡ do lock l; n ← (case old of None ⇒ creat | Some m ⇒ return m); let k = n + l;
     journal; stat n; unless (old = None) (store n k); owns l; link k n; return n od"

lemma first[annotate]:
  "⦃λs. case_option True (λm. node_at m s) old⦄ attach old l ⦃λn. node_at n and held l⦄" (is "⦃?pre⦄ _ ⦃?post⦄")
proof (cases old)
  case None
  note rules[wp] = node_wps held_wps
  show ?thesis by (simp add: None attach_def Let_def) wpsimp
next
  case (Some m)
  have "⦃node_at m⦄ attach (Some m) l ⦃?post⦄"
    by (wpsimp simp: attach_def wp: node_wps held_wps)
  with Some show ?thesis by simp
qed

lemma plain: "⦃λs. intact s ∧ case_option True (λm. node_at m s) old⦄ attach old l ⦃λ_. intact⦄!"
  unfolding attach_def by (wpsimp wp: fs_wps)

lemma reuse: "⦃λs. intact s ∧ case_option True (λm. node_at m s) old⦄ attach old l ⦃λ_. intact⦄!"
  by wpA

end
