(* What a name in a pattern means. *)
theory Patterns imports Main begin

datatype colour = Red | Green
abbreviation "Stop ≡ Red"
definition limit :: nat where "limit = 9"

section ‹A constructor in a generator filters›

lemma "[n. (n, Green) ← [(1::nat, Red), (2, Green)]] = [2]" by simp
lemma "[n. ((Stop, _), n :: nat) ← [((Red, a), 1), ((Green, a), 2)]] = [1]" by simp
lemma "[(m, n). (m, False) ← [(1::nat, True), (2, False)], (None, n) ← [(Some m, 3::nat), (None, 4)]] = [(2, 4)]" by simp
lemma "[(). Red ← [Green]] = [()]" by simp (* error *)
lemma "[f x. (x, _) ← ps] = map (λ(x, _). f x) ps" by (rule refl)
lemma "[∑A. A ← [{}, {2::nat}]] = [0, 2]" by simp

section ‹After λ every name is new›

lemma "(λRed. Red) Green = Green" "(let limit = 1 in limit) = (1::nat)" by simp_all

section ‹Any other constant is no pattern›

term "case n of limit ⇒ True" (* error: limit is a constant but not a constructor *)
term "case p of (Some limit, x) ⇒ x | _ ⇒ 0" (* error: limit is a constant but not a constructor *)
term "[x. (x, limit) ← [(a, 3)]]" (* error: limit is a constant but not a constructor *)
term "case A of UNIV ⇒ 1 | _ ⇒ 0" (* error: UNIV is a constant but not a constructor *)
term "case Suc of id ⇒ 1" (* error: id is a constant but not a constructor *)
fun at_limit where "at_limit limit = True" | "at_limit _ = False" (* error *)

text ‹Where the constant cannot be meant, the name is a variable.›

lemma "(case Some Red of Some limit ⇒ limit) = Red" by simp (* warning: limit is read as a new variable *)
lemma "(case p of (id, _) ⇒ id) = fst p" by (cases p) simp (* warning: id is read as a new variable *)
lemma "[size. size ← [1::nat]] = [1]" by simp (* warning: size is read as a new variable *)
lemma "(case 1 of limit ⇒ limit) = (1::nat)" for limit :: nat by simp

section ‹Clauses that never match›

term "case c of Red ⇒ 1 | Green ⇒ 2 | _ ⇒ 3" (* warning: this clause can never match *)
term "case c of Red ⇒ 1 | _ ⇒ 3"
term "[x. (x, ()) ← xs, Pair y z ← ys]"
term "case a of None ⇒ case c of Red ⇒ 1 | Green ⇒ 2 | _ ⇒ 3" (* error: put the inner one in parentheses *)
lemma "(case Some a of None ⇒ (case c of Red ⇒ 1 | Green ⇒ 2) | _ ⇒ 3) = (3::nat)" by simp

section ‹The variables of a clause hide constants›

inductive small :: "nat ⇒ bool" where "small limit" if "limit < 3" for limit
lemma "small 2" by (rule small.intros) simp
inductive large :: "nat ⇒ bool" where "large limit" for limit :: nat | "large limit"
lemma "large 0" by (rule large.intros(1))
lemma "large 0" by (rule large.intros(2)) (* error *)

end
