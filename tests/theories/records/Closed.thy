(* A theory that never speaks of extensions need not know of them. *)
theory Closed
  imports Annotations
begin

record gauge = level :: nat  limit :: nat

lemma "⟦level s = level t; limit s = limit t⟧ ⟹ s = t" by (rule gauge.equality)
lemma "s⦇level := 0⦈ = t⦇level := 0⦈ ⟷ limit s = limit t" by (cases s, cases t) simp
lemma "s = ⦇level = level s, limit = limit s⦈" by (rule gauge.surjective)
lemma "∃s. level s = 3" by (rule exI [of _ "⦇level = 3, limit = 0⦈"]) simp

(* A written type variable, or a constant that is defined for a scheme, keeps the extension open. *)
lemma "⟦level s = level t; limit s = limit t⟧ ⟹ s = (t :: 'z gauge_scheme)" by simp (* error *)
definition fine :: "'z gauge_scheme ⇒ bool" where "fine s ⟷ level s ≤ limit s"
lemma fine_same: "fine s ⟹ s = t ⟹ fine t" by simp
lemma "fine s ⟹ s = ⦇level = 0, limit = 0, … = True⦈ ⟹ fine ⦇level = 0, limit = 0, … = True⦈" by (rule fine_same)

(* An extension that the constant's type does not show. *)
definition "all_fine ≡ ∀s. fine s"
definition reachable :: "nat ⇒ bool" where "reachable n ⟷ (∀s. level s ≠ n) = False"
abbreviation "levels ≡ range level"
fun bounded where "bounded 0 = True" | "bounded (Suc n) = (∀s. level s < n)"
inductive shown :: "nat ⇒ bool" where "fine s ⟹ shown (level s)"
lemma "¬ all_fine" unfolding all_fine_def fine_def by (auto intro: exI [of _ "⦇level = 1, limit = 0⦈"])
lemma "shown (level ⦇level = 0, limit = 1⦈)" by (rule shown.intros) (simp add: fine_def)
definition "bad ≡ ∀s :: 'z gauge_scheme. fine s" (* error: depends on the type variable *)
typedef sound = "{s. level s ≤ limit s}" by (rule exI [of _ "⦇level = 0, limit = 0⦈"]) simp

(* Facts within a proof *)
lemma "level ((g :: gauge)⦇limit := 1⦈) = level g"
proof -
  have "⋀s n. level (s⦇limit := n⦈) = level s" by simp
  then show ?thesis .
qed

lemma "∀s :: gauge. level s = 0 ⟶ level s ≤ limit s"
proof (intro allI impI)
  fix s assume "level s = 0"
  then show "level s ≤ limit s" by simp
qed

lemma "∃s :: gauge. level s = n ⟹ ∃s :: gauge. level s = Suc n"
proof -
  assume "∃s :: gauge. level s = n"
  then obtain s where "level s = n" by blast
  then have "level (level_update Suc s) = Suc n" by simp
  then show ?thesis by blast
qed

(* Programs without types *)
definition "fill ≡ do l ← gets limit; modify (λs. s⦇level := l⦈) od"
definition "refill ≡ do modify (λs. s⦇level := 0⦈); fill od"
crunch refill for limit [wp]: "λs. P (limit s)"
lemma fill_fine [wp]: "⦃⊤⦄ fill ⦃λ_. fine⦄" unfolding fill_def by (wpsimp simp: fine_def)
lemma refill_fine [annotate]: "⦃λs. limit s = 5⦄ refill ⦃λ_ s. limit s = 5⦄" unfolding refill_def by wpsimp
value "level (level_update Suc ⦇level = 1, limit = 2⦈)"

primrec room :: "gauge ⇒ nat" where "room ⦇level = a, limit = b⦈ = b - a"
lemma "room ⦇level = 1, limit = 3⦈ = 2" by simp
lemma "(case g of ⦇level = a, limit = b⦈ ⇒ return a) ⦃P⦄" by wpsimp

(* The names that a record brings stay free. *)
definition "pair_up more = [more]"
fun total where "total [] = 0" | "total (x # more) = x + total more"
lemma "total (more @ [0]) = total more" by (induct more) auto
lemma "more (s⦇level := 1⦈) = more s" by simp
lemma "make + fields + extend + truncate ≥ make" by simp
record gauge_ext = gauge + more :: bool  fields :: nat
lemma "more ((s :: gauge_ext)⦇fields := 1⦈) = more s" by simp

(* Without the option, all is as in Isabelle. *)
declare [[closed_records = false]]
record dial = angle :: nat
lemma "angle s = angle t ⟹ s = t" by simp (* error *)
lemma "⟦angle s = angle t; more s = more t⟧ ⟹ s = t" by (rule dial.equality [of s t])
lemma "truncate (extend (make 1) m) = fields 1" by (simp add: dial.defs)
definition "turned ≡ ∀s. angle s > 0" (* error: depends on the type variable *)

end
