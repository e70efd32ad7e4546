(* Forms that few theories use, each beside what must be refused. *)
theory Extras
  imports Main
begin

section ‹Types of several arguments›

definition between :: "[nat, nat, nat] ⇒ bool" where "between a x b ⟷ a ≤ x ∧ x ≤ b"
lemma "between 1 2 3" by (simp add: between_def)
consts unfinished :: "[nat, nat]" (* error: expected "⇒" *)

section ‹Methods on a chosen goal›

lemma "(xs = [] ∨ 0 < length xs) ∧ rev xs @ [] = rev xs"
  apply (rule conjI)
   apply (case_tac [!] xs)
     apply simp_all
  done

lemma "P ⟹ P ∧ (∃n. n = Suc 0)"
  apply (rule conjI)
   apply (rule_tac [2] x = "Suc 0" in exI)
   apply (assumption, rule refl)
  done

lemma "P ⟹ P" by (rule_tac [2] refl) (* error: fails *)
lemma "P ⟹ P" by (rule_tac [0] refl) (* error: numbered from 1 *)

section ‹The second result of auto›

lemma "⟦∀x∈A. P x ⟶ Q x; ∀x∈A. Q x ⟶ f x < b; ∀x∈A. a < f x; c ∈ A⟧ ⟹ P c ⟶ Suc a < b" by auto
lemma "∀x∈A. f x < b ⟹ c ∈ A ⟶ Suc (f c) < b" by auto (* error: not finished *)

section ‹Laws of map, set and selectors›

datatype ('a, 'b) chain = Stop 'b | Link "'a list" "('a, 'b) chain option ⇒ bool" (* error: left of *)
datatype ('a, 'b) train = Engine (driver: 'b) | Wagon (load: "'a list") (rest: "('a, 'b) train") | Gap

lemma "map_train f g (map_train h k t) = map_train (f ∘ h) (g ∘ k) t" by (rule train.map_comp)
lemma "map_train id id t = t" by (rule train.map_id)
lemma "set1_train (map_train f g t) = f ` set1_train t" by (rule train.set_map)
lemma "set2_train (map_train f g t) = g ` set2_train t" by (rule train.set_map)
lemma "is_Wagon t ⟹ ¬ is_Engine t ⟹ (case t of Wagon l _ ⇒ l | _ ⇒ []) = load t" by (simp add: train.case_eq_if)

datatype (discs_sels) token = Token
lemma "(s :: token) = t" by (rule token.expand) simp

section ‹Attributes›

definition small :: "nat ⇒ bool" where "small n ⟷ n < 3"
lemma assumes "n < 3" shows "small n" by (rule assms [folded small_def])

section ‹Long chains, and equations in both directions›

lemma "(((((((((((((a ∧ b) ∧ c) ∧ d) ∧ e) ∧ f) ∧ g) ∧ h) ∧ i) ∧ j) ∧ k) ∧ l) ∧ m) ∧ n)
   = (a ∧ b ∧ c ∧ d ∧ e ∧ f ∧ g ∧ h ∧ i ∧ j ∧ k ∧ l ∧ m ∧ n)"
  by (simp only: conj_assoc)

lemma "P (((((((((((((a ∨ b) ∨ c) ∨ d) ∨ e) ∨ f) ∨ g) ∨ h) ∨ i) ∨ j) ∨ k) ∨ l) ∨ m) ∨ n)"
  by (simp del: disj_assoc) (* error: simp fails *)

lemma "xs @ ys = ys @ xs ⟹ length xs = length ys ⟹ xs = ys" by simp

section ‹Arithmetic within simp›

lemma "j < Suc i ⟹ k < i ⟶ ¬ Suc k < i ⟶ Suc k ≠ j ⟶ f (j < Suc k) = f True" by simp
lemma "(a :: nat) * b = c * a ⟹ b = c" by simp (* error: not finished *)

section ‹Messages›

lemma "max(x y) = 0" oops (* error: side by side *)
definition never :: "bool ⇒ bool" where "never b = b ∧ False" (* error: reads as (never b = b) ∧ False *)
codatatype 'a stream = Next 'a "'a stream" (* error: "codatatype" is not supported *)

end
