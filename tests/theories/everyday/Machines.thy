(* Regular expressions, a crossing, numerals and polynomials. *)
theory Machines
  imports Main
begin

datatype 'a regex = Zero | One | Sym 'a | Alt "'a regex" "'a regex" | Cat "'a regex" "'a regex" | Star "'a regex"

inductive matches :: "'a regex ⇒ 'a list ⇒ bool" where
  one: "matches One []" | sym: "matches (Sym c) [c]"
| altl: "matches r w ⟹ matches (Alt r s) w" | altr: "matches s w ⟹ matches (Alt r s) w"
| cat: "matches r u ⟹ matches s v ⟹ matches (Cat r s) (u @ v)"
| nil: "matches (Star r) []" | more: "matches r u ⟹ matches (Star r) v ⟹ matches (Star r) (u @ v)"

inductive_simps m_simps [simp]: "matches Zero w" "matches One w" "matches (Sym c) w" "matches (Alt r s) w" "matches (Cat r s) w"

primrec nullable :: "'a regex ⇒ bool" where
  "nullable Zero = False" | "nullable One = True" | "nullable (Sym _) = False"
| "nullable (Alt r s) = (nullable r ∨ nullable s)" | "nullable (Cat r s) = (nullable r ∧ nullable s)"
| "nullable (Star _) = True"

lemma "nullable r ⟷ matches r []" by (induction r) (auto intro: nil)
lemma "matches r w ⟹ set w ⊆ set_regex r" by (induction rule: matches.induct) auto

lemma "matches (Star r) u ⟹ matches (Star r) v ⟹ matches (Star r) (u @ v)"
  by (induction "Star r" u rule: matches.induct) (auto intro: more)

datatype light = Red | Amber | Green

record crossing = ns :: light  ew :: light  timer :: nat  log :: "(nat × light) list"

definition safe :: "crossing ⇒ bool" where "safe c ⟷ ns c = Red ∨ ew c = Red"

definition tick :: "crossing ⇒ crossing" where
  "tick c = (if timer c > 0 then c⦇timer := timer c - 1⦈ else
    case (ns c, ew c) of (Green, _) ⇒ c⦇ns := Amber⦈ | (Amber, _) ⇒ c⦇ns := Red, ew := Green, timer := 5⦈
    | (Red, Green) ⇒ c⦇ew := Amber⦈ | (Red, _) ⇒ c⦇ew := Red, ns := Green, timer := 5⦈)"

lemma safe_tick: "safe c ⟹ safe (tick c)" by (auto simp: safe_def tick_def split: light.splits)
lemma "safe c ⟹ safe ((tick ^^ n) c)" by (induction n) (simp_all add: safe_tick)
lemma "log (tick c) = log c" unfolding tick_def by (simp split: light.split)
lemma "(c::crossing)⦇timer := 0⦈ = c ⟷ timer c = 0" by (cases c) auto
lemma "timer_update f (timer_update g c) = timer_update (f ∘ g) c" by simp
lemma "∀c::crossing. ∃d. timer d = Suc (timer c)" by (metis crossing.select_convs(3))
lemma "(∀l. P l) ⟷ P Red ∧ P Amber ∧ P Green" by (metis light.exhaust)
lemma "l ≠ Red ⟹ l ≠ Amber ⟹ l = Green" using light.exhaust by blast
lemma "card {Red, Amber, Green} = 3" by simp

lemma "c = d" if "ns c = ns d" "ew c = ew d" "timer c = timer d" "log c = log d" for c d :: crossing
  using that by (intro crossing.equality) simp_all

lemma "timer (c::crossing) ≥ 0"
proof (cases c) case (fields a b t l) then show ?thesis by simp qed

datatype bit = O | I

fun inc :: "bit list ⇒ bit list" where "inc [] = [I]" | "inc (bit.O # bs) = I # bs" | "inc (I # bs) = bit.O # inc bs"
fun num :: "bit list ⇒ nat" where "num [] = 0" | "num (b # bs) = (if b = I then 1 else 0) + 2 * num bs"

lemma "num (inc bs) = Suc (num bs)" by (induction bs rule: inc.induct) auto
lemma "num bs < 2 ^ length bs" by (induction bs) auto

fun digits :: "nat ⇒ nat list" where "digits n = (if n < 10 then [n] else n mod 10 # digits (n div 10))"

declare digits.simps [simp del]

lemma "foldr (λd a. d + 10 * a) (digits n) 0 = n"
  by (induction n rule: digits.induct) (subst digits.simps, simp)

lemma "digits 123 = [3, 2, 1]" by (simp add: digits.simps)

lemma "d ∈ set (digits n) ⟹ d < 10"
  apply (induction n rule: digits.induct) apply (subst (asm) (2) digits.simps) apply (auto split: if_splits) done

fun pow :: "nat ⇒ nat ⇒ nat" where "pow b 0 = 1" | "pow b (Suc n) = b * pow b n"

lemma pow_add: "pow b (m + n) = pow b m * pow b n" by (induct m) auto
lemma "pow b (m * n) = pow (pow b m) n" by (induct n) (auto simp: pow_add)

fun horner :: "int list ⇒ int ⇒ int" where "horner [] x = 0" | "horner (c # cs) x = c + x * horner cs x"

fun padd :: "int list ⇒ int list ⇒ int list" where
  "padd [] q = q" | "padd p [] = p" | "padd (a # p) (b # q) = (a + b) # padd p q"

lemma "horner (padd p q) x = horner p x + horner q x" by (induction p q rule: padd.induct) (auto simp: algebra_simps)
lemma "horner (map ((*) k) p) x = k * horner p x" by (induction p) (auto simp: algebra_simps)

fun sign :: "int ⇒ int" where "sign i = (if i < 0 then -1 else if i = 0 then 0 else 1)"

lemma "sign (sign i) = sign i" by simp

fun chunks :: "nat ⇒ 'a list ⇒ 'a list list" where
  "chunks _ [] = []" | "chunks n (x # xs) = (x # take n xs) # chunks n (drop n xs)"

lemma "concat (chunks n xs) = xs" by (induction n xs rule: chunks.induct) auto

fun unzip :: "('a × 'b) list ⇒ 'a list × 'b list" where
  "unzip [] = ([], [])" | "unzip ((a, b) # ps) = (let (as, bs) = unzip ps in (a # as, b # bs))"

lemma "unzip ps = (map fst ps, map snd ps)" by (induction ps rule: unzip.induct) auto

lemma "unzip ps = (xs, ys) ⟹ zip xs ys = ps"
  by (induction ps arbitrary: xs ys rule: unzip.induct) (auto split: prod.splits)

fun dedup :: "'a list ⇒ 'a list" where "dedup [] = []" | "dedup (x # xs) = x # dedup (filter (λy. y ≠ x) xs)"

lemma set_dedup: "set (dedup xs) = set xs" by (induction xs rule: dedup.induct) auto
lemma "distinct (dedup xs)" by (induction xs rule: dedup.induct) (auto simp: set_dedup)

fun index :: "'a ⇒ 'a list ⇒ nat option" where
  "index _ [] = None" | "index a (x # xs) = (if x = a then Some 0 else map_option Suc (index a xs))"

lemma "index a xs = Some i ⟹ i < length xs ∧ xs ! i = a" by (induction xs arbitrary: i) (auto split: if_splits)
lemma "index a xs = None ⟷ a ∉ set xs" by (induction xs) auto

fun greet :: "string ⇒ nat" where "greet s = (if s = ''hi'' then 1 else length s)"

lemma "greet (''ab'' @ ''c'') = 3" by simp

definition either :: "nat + bool ⇒ nat" where "either x = (case x of Inl n ⇒ n | Inr True ⇒ 1 | Inr False ⇒ 0)"

lemma "¬ isl x ⟹ either x ≤ 1" by (auto simp: either_def split: sum.splits bool.splits)

typedecl key

consts owner :: "key ⇒ nat"

definition held :: "nat ⇒ key set" where "held u = {k. owner k = u}"

lemma "u ≠ v ⟹ held u ∩ held v = {}" by (auto simp: held_def)
lemma "(⋃u. held u) = UNIV" by (auto simp: held_def)

end
