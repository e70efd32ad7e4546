theory Partial_Functions
  imports Main
begin

section ‹Rules for the domain›

function (domintros) root :: "(nat ⇒ nat option) ⇒ nat ⇒ nat" where
  "root parent n = (case parent n of None ⇒ n | Some p ⇒ root parent p)"
  by auto

lemma "(⋀p. parent n = Some p ⟹ root_dom (parent, p)) ⟹ root_dom (parent, n)"
  by (fact root.domintros)

lemma "parent n = None ⟹ root_dom (parent, n)"
  by (rule accpI, erule root_rel.cases) simp

lemma root_defined: "(⋀n p. parent n = Some p ⟹ p < n) ⟹ root_dom (parent, n)"
  by (induction n rule: less_induct) (blast intro: root.domintros)

lemma assumes "root_dom (parent, n)" shows "parent (root parent n) = None"
  using assms by induction (auto simp: root.psimps split: option.split)

function (sequential, domintros) ups :: "nat ⇒ nat" and downs :: "nat ⇒ nat" where
  "ups 0 = 0"
| "ups n = downs (Suc n)"
| "downs n = ups (n div 2)"
  by pat_completeness auto

lemma "ups_downs_dom (Inr 1)" by (rule ups_downs.domintros) (simp add: ups_downs.domintros(1))

function (domintros) guarded :: "nat ⇒ nat" where
  "n < 5 ⟹ guarded n = n"
| "¬ n < 5 ⟹ guarded n = guarded (n - 5)"
  by (atomize_elim, auto)

lemma "guarded_dom 3" by (rule guarded.domintros(1)) simp_all

function plain :: "nat ⇒ nat" where "plain n = plain n" by auto
thm plain.domintros (* error: plain.domintros *)
function (eager) other :: "nat ⇒ nat" where "other n = n" (* error: domintros *)
  oops

section ‹Tail recursion›

partial_function (tailrec) seek :: "(nat ⇒ bool) ⇒ nat ⇒ nat" where
  "seek P n = (if P n then n else seek P (Suc n))"

lemma "seek (λn. 10 < n * n) 0 = 4" by eval

lemma assumes "seek P n = m" "m ≠ undefined" shows "P m ∧ n ≤ m"
  by (rule seek.raw_induct[OF _ assms]) (fastforce split: if_splits)

partial_function (tailrec) drain :: "nat list × nat ⇒ bool ⇒ 'a ⇒ nat × 'a" where
  drain_eq: "drain state b z = (let (xs, n) = state in case xs of [] ⇒ (n, z) | x # ys ⇒ drain (ys, n + x) b z)"

lemma "drain ([], n) b z = (n, z)" by (subst drain_eq) simp

partial_function (tailrec) deep :: "nat ⇒ nat" where "deep n = Suc (deep n)" (* error: does not fit the mode tailrec *)
partial_function (tailrec) nested :: "nat ⇒ nat" where "nested n = nested (nested n)" (* error: does not fit *)
partial_function (tailrec) pat :: "nat ⇒ nat" where "pat (Suc n) = pat n" (* error: must be distinct variables *)
partial_function (heap) lost :: "nat ⇒ nat" where "lost n = n" (* error: unknown mode heap *)

section ‹Optional results›

partial_function (option) path :: "nat ⇒ nat list option" where
  "path n = (if n ≤ 1 then Some [n]
             else Option.bind (path (if n mod 2 = 0 then n div 2 else 3 * n + 1)) (λns. Some (n # ns)))"

lemma "path 4 = Some [4, 2, 1]" by eval

lemma "path n = Some ns ⟹ ns ≠ [] ∧ hd ns = n"
  by (erule path.raw_induct[rotated]) (auto split: if_splits simp: bind_eq_Some_conv)

partial_function (option) spin :: "nat ⇒ nat ⇒ nat option" where
  "spin a b = Option.bind (spin b a) (λx. spin x x)"

lemma "spin a b = None"
proof (rule ccontr)
  assume "spin a b ≠ None"
  then obtain y where "spin a b = Some y" by blast
  then show False by (rule spin.raw_induct[rotated]) (auto simp: bind_eq_Some_conv)
qed

partial_function (option) flip :: "nat ⇒ nat option" where (* error: does not fit the mode option *)
  "flip n = (case flip n of None ⇒ Some 0 | Some _ ⇒ None)"
partial_function (option) bare :: "nat ⇒ nat" where "bare n = bare n" (* error: not for values of type nat *)

lemma map_option_mono [partial_function_mono]: "mono_option B ⟹ mono_option (λf. map_option g (B f))"
  by (rule monotoneI, drule (1) monotoneD) (auto simp: flat_ord_def)

locale graph =
  fixes parent :: "'a ⇒ 'a option"
begin

partial_function (option) height :: "'a ⇒ nat option" where
  "height x = (case parent x of None ⇒ Some 0 | Some p ⇒ map_option Suc (height p))"

function (domintros) top :: "'a ⇒ 'a" where "top x = (case parent x of None ⇒ x | Some p ⇒ top p)" by auto

lemma "height x = Some n ⟹ top_dom x"
  by (erule height.raw_induct[rotated], rule top.domintros) auto

end

lemma "graph.height (λ_. None) x = Some 0" by (subst graph.height.simps) simp

end
