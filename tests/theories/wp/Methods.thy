theory Methods
  imports Model
begin

(* When wp stops it names the statement, the conjunct, the missing rule and the facts that would do. *)
lemma guarded_raised: "guarded n ⦃raised⦄" unfolding guarded_def by (wpsimp simp: raised_def)

lemma "⦃ok and raised⦄ do guarded 1; tick 2 od ⦃λ_. ok and raised⦄" by wp (* error: stopped at the statement *)
lemma "⦃ok and raised⦄ do guarded 1; tick 2 od ⦃λ_. ok and raised⦄" by wp (* error: ⦃?P⦄ guarded 1 ⦃λ *)
lemma "⦃ok and raised⦄ do guarded 1; tick 2 od ⦃λ_. ok and raised⦄" by wp (* error: not declared [wp]: guarded_raised *)
lemma "⦃ok and raised⦄ do guarded 1; tick 2 od ⦃λ_. ok and raised⦄" by (wpsimp wp: guarded_raised)

(* Rules are added and removed, for a step or for good. *)
lemma "tick n ⦃ok⦄" by (wp del: tick_ok) (* error *)
lemma "tick n ⦃ok⦄" by (wpsimp wp_del: tick_ok) (* error *)
lemma "tick n ⦃ok⦄" by (wp (trace)) (* output: wp used tick_ok *)
lemma "do tick n; tick m od ⦃ok⦄" apply wp_pre apply (wp (once))+ apply assumption done
lemma "do tick n; tick m od ⦃ok⦄" apply wp_pre apply (wp (once)) done (* error: 3 goals *)
lemma "tick n ⦃ok⦄" by (wp (twice)) (* error: once or trace *)

(* Rules that only restate the goal do not make wp loop. *)
lemma "do guarded 1; tick n od ⦃raised⦄" by (wp comb: hoare_weaken_pre) (* error: stopped *)
lemma "do guarded 1; tick n od ⦃raised⦄" by (wp hoare_weaken_pre guarded_raised)

declare hoare_weaken_pre[wp_comb]
lemma "guarded n ⦃raised⦄" by wp (* error: stopped *)
lemma "do tick n; tick m od ⦃ok and raised⦄" by wp
declare hoare_weaken_pre[wp_comb del]

(* wps moves a part of the state across a statement that leaves it alone. *)
crunch tick for owner[wp]: "λs. P (owner s)"

definition above :: "nat ⇒ state ⇒ bool" where "above n s ≡ n ≤ count s"
lemma tick_above[wp]: "tick m ⦃above n⦄" unfolding tick_def by (wpsimp simp: above_def)

lemma "tick m ⦃λs. above (owner s) s⦄" by wp (* error *)
lemma "tick m ⦃λs. above (owner s) s⦄" by (wps, wp)
lemma "tick m ⦃λs. above (owner s) s⦄" by (rule hoare_pre, wps tick_owner, wp)

(* A new judgement is rules, and no new engine. *)
definition keeps_count :: "(state ⇒ bool) ⇒ 'a kernel ⇒ bool" where
  "keeps_count P f ≡ ∀n. ⦃λs. P s ∧ count s = n⦄ f ⦃λ_ s. count s = n⦄"

lemma keeps_count_pre[wp_pre]: "⟦keeps_count Q f; ⋀s. P s ⟹ Q s⟧ ⟹ keeps_count P f"
  unfolding keeps_count_def valid_iff by blast

lemma keeps_count_bind[wp_split]:
  "⟦⋀x. keeps_count (R x) (g x); ⦃Q⦄ f ⦃R⦄; keeps_count P f⟧ ⟹ keeps_count (P and Q) (f >>= g)"
  unfolding keeps_count_def valid_iff in_bind pred_conj_def by (clarify, metis)

lemma keeps_count_guarded[wp]: "keeps_count ⊤ (guarded n)"
  unfolding keeps_count_def guarded_def by wpsimp

lemma "keeps_count ⊤ (do guarded 1; case v of None ⇒ guarded 2 | Some n ⇒ guarded n od)" by wpsimp
lemma "keeps_count ⊤ (do guarded 1; tick 1 od)" by wpsimp (* error: keeps_count ?P (tick *)

end
