theory Own_Names
  imports Main
begin

text ‹The names of lifting and transfer stay free for other uses.›

datatype term_kind = Quotient nat nat | Rel

definition right_total :: "(nat × nat) set ⇒ bool" where "right_total r ⟷ Range r = UNIV"

fun map_fun where "map_fun f [] = []" | "map_fun f (x # xs) = f x # map_fun f xs"

definition "bi_unique n ≡ n = (1 :: nat)"

lemma "equivp + 0 = (equivp :: nat)" by simp (* warning: is read as a variable *)

lemma "is_equality ∧ rev_implies ⟶ rev_implies" by simp

lemma transfer: "map_fun id xs = xs" by (induct xs) simp_all

end
