(* Recursive annotations, from the inductions that one would write anyway. *)
theory Recursion
  imports Pool
begin

datatype script = Nop | Touch nat | Both script script | Repeat nat script

primrec run :: "nat ⇒ script ⇒ nat ⇒ nat action" where
  "run p Nop acc = return acc"
| "run p (Touch n) acc = do tick; touch p; return (acc + n) od"
| "run p (Both a b) acc = do x ← run p a acc; touch p; run p b x od"
| "run p (Repeat n c) acc = do mapM_x (λi. do run p c i; touch p od) [0..<n]; return acc od"

lemma run_live[annotate]: "run p c acc ⦃live p⦄" by (induct c arbitrary: acc) (wpsimp wp: live_rules mapM_x_wp')+
lemma "⦃safe and live p⦄ run p c acc ⦃λ_. safe⦄" by wpA
lemma "run p c acc ⦃safe⦄" by wpA (* error: for want of live p *)

fun pairs :: "nat ⇒ nat list ⇒ nat ⇒ nat action" where
  "pairs p (x # y # zs) acc = do tick; touch p; r ← pairs p zs (acc + x * y); touch p; return r od"
| "pairs p _ acc = return acc"

lemma pairs_live[annotate]: "pairs p xs acc ⦃live p⦄" by (induct p xs acc rule: pairs.induct) (wpsimp wp: live_rules)+
lemma "⦃safe and live p⦄ pairs p xs acc ⦃λ_. safe⦄" by wpA
lemma "⦃safe and live p⦄ pairs p [1, 2, 3] 0 ⦃λ_. safe⦄" by wpA

primrec each :: "('a ⇒ nat) ⇒ nat ⇒ 'a list ⇒ 'a list action" where
  "each f p [] = return []"
| "each f p (x # xs) = do record_it (f x); touch p; ys ← each f p xs; return (x # ys) od"

lemma each_live[annotate]: "each f p xs ⦃live p⦄" by (induct xs) (wpsimp wp: live_rules)+
lemma "⦃safe and live p⦄ each Suc p (rev xs) ⦃λ_. safe⦄" by wpA

primrec ticks :: "nat ⇒ nat ⇒ nat action" where
  "ticks 0 acc = return acc"
| "ticks (Suc n) acc = do tick; ticks n (Suc acc) od"

(* The hypothesis is used at another value of a variable that is no argument of the function. *)
lemma ticks_clock[annotate]: "⦃λs. clock s = c⦄ ticks n acc ⦃λ_ s. clock s = c + n⦄"
proof (induct n arbitrary: acc c)
  case 0
  show ?case by wpsimp
next
  case (Suc n)
  have rest: "⦃λs. clock s = Suc c⦄ ticks n a ⦃λ_ s. clock s = Suc (c + n)⦄" for a using Suc[of "Suc c"] by simp
  show ?case by (wpsimp wp: rest)
qed
lemma "dropA (ticks_clock_ann c n acc) = ticks n acc" by (fact ticks_clock_ann_drop)

(* It ends by a relation that had to be given. *)
function climb :: "nat ⇒ nat ⇒ nat ⇒ unit action" where
  "climb p i n = (if i < n then do tick; touch p; climb p (Suc i) n od else return ())"
  by pat_completeness auto
termination by (relation "measure (λ(p, i, n). n - i)") auto
declare climb.simps[simp del]

lemma climb_live[annotate]: "climb p i n ⦃live p⦄"
  by (induct p i n rule: climb.induct, subst climb.simps) (wpsimp wp: live_rules)
lemma "⦃safe and live p⦄ climb p i n ⦃λ_. safe⦄" by wpA

end
