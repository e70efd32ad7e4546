theory Lattices
  imports Main
begin

text ‹The library has a theory of this name too. Long names reach both.›

definition own :: nat where "own = 1"

lemma "Lattices.own = 1" by (rule Lattices.own_def)
lemma "sup a b = sup b (a :: bool)" by (rule Lattices.sup_commute)

hide_fact own_def
thm Lattices.own_def (* error: unknown fact *)

end
