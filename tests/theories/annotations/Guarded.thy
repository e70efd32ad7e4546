(* Annotations whose assertions stand under the conditions of later steps. *)
theory Guarded
  imports Annotations
begin

record state = live :: "nat set"  sound :: bool  clock :: nat
type_synonym 'a kernel = "(state, 'a) nondet_monad"

definition alive :: "nat ⇒ state ⇒ bool" where "alive p s ≡ p ∈ live s"
definition tick :: "unit kernel" where "tick ≡ modify (clock_update Suc)"
definition now :: "nat kernel" where "now ≡ gets clock"
definition use :: "nat ⇒ unit kernel" where "use p ≡ modify (λs. s⦇sound := sound s ∧ p ∈ live s⦈)"
definition index :: "nat ⇒ unit kernel" where "index i ≡ modify (λs. s⦇sound := sound s ∧ i < 64⦈)"
lemmas defs = alive_def tick_def now_def use_def index_def

lemma [wp]: "tick ⦃sound⦄" "now ⦃P⦄" "⦃sound and alive p⦄ use p ⦃λ_. sound⦄" "⦃sound and K (i < 64)⦄ index i ⦃λ_. sound⦄"
  by (wpsimp simp: defs)+
lemma keeps_alive: "tick ⦃alive q⦄" "use p ⦃alive q⦄" by (wpsimp simp: defs)+

definition "asserting t c ≡ do tick; use t; mapM_x (λ_. use t) [1, 2]; assert c od"
lemma asserting_alive[annotate]: "asserting t c ⦃alive t⦄"
  unfolding asserting_def by (wpsimp wp: keeps_alive mapM_x_wp')
lemma "⦃sound and alive t⦄ asserting t c ⦃λ_. sound⦄" by wpA

(* Only what is asserted is supplied. *)
definition "other t u c ≡ do tick; use u; assert c od"
lemma other_alive[annotate]: "other t u c ⦃alive t⦄" unfolding other_def by (wpsimp wp: keeps_alive)
lemma "⦃sound and alive t⦄ other t u c ⦃λ_. sound⦄" by wpA (* error: alive u *)

(* The branches of a negated condition collapse like any others. *)
definition "unequal t ≡ do tick; use t; when (t ≠ 0) tick od"
lemma unequal_alive[annotate]: "unequal t ⦃alive t⦄" unfolding unequal_def by (wpsimp wp: keeps_alive)
lemma "unequal_alive_ann t = doA ⦃alive t⦄ tick; ⦃alive t⦄ use t; whenA (t ≠ 0) (⦃alive t⦄ tick) odA"
  by (fact unequal_alive_ann_def)
lemma "⦃sound and alive t⦄ unequal t ⦃λ_. sound⦄" by wpA

(* A test on a result settles what a later call needs of it, if it is the right test. *)
lemma "⦃sound⦄ doE i ← liftE now; whenE (i ≥ 64) (throwError ()); liftE tick; liftE (index i) odE ⦃λ_. sound⦄, -"
  by wpsimp
lemma "⦃sound⦄ doE i ← liftE now; whenE (i > 64) (throwError ()); liftE tick; liftE (index i) odE ⦃λ_. sound⦄, -"
  by wpsimp (* error: rv < 64 *)

end
