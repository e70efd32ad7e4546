(* A lock, formulas, heaps and an evaluator. *)
theory Models
  imports Main
begin

datatype pc = Idle | Waiting | Critical

record sys = pcs :: "nat ⇒ pc"  lock :: "nat option"  queue :: "nat list"

inductive step :: "sys ⇒ sys ⇒ bool" (infix "↝" 50) where
  request: "pcs s p = Idle ⟹ s ↝ s⦇pcs := (pcs s)(p := Waiting), queue := queue s @ [p]⦈"
| enter: "⟦queue s = p # q; lock s = None⟧ ⟹ s ↝ s⦇pcs := (pcs s)(p := Critical), lock := Some p, queue := q⦈"
| leave: "pcs s p = Critical ⟹ s ↝ s⦇pcs := (pcs s)(p := Idle), lock := None⦈"

definition init :: sys where "init = ⦇pcs = λ_. Idle, lock = None, queue = []⦈"
definition inv1 :: "sys ⇒ bool" where "inv1 s ≡ ∀p. pcs s p = Critical ⟶ lock s = Some p"
definition inv2 :: "sys ⇒ bool" where "inv2 s ≡ distinct (queue s) ∧ (∀p. p ∈ set (queue s) ⟷ pcs s p = Waiting)"

lemma "s ↝ t ⟹ inv2 s ⟹ inv2 t" unfolding inv2_def by (erule step.cases) auto
lemma "∃t. init ↝ t" by (rule exI, rule request[where p=0]) (simp add: init_def)

lemma assumes "s ↝ t" shows "length (queue t) ≤ length (queue s) + 1"
  using assms
proof (cases rule: step.cases)
  case (request p) thus ?thesis by simp
next
  case (enter p q) thus ?thesis by simp
next
  case (leave p) thus ?thesis by simp
qed

datatype form = Atom nat | Neg form | Conj form form | Disj form form

fun holds :: "(nat ⇒ bool) ⇒ form ⇒ bool" (infix "⊨" 40) where
  "(v ⊨ Atom a) = v a" | "(v ⊨ Neg f) = (¬ (v ⊨ f))" | "(v ⊨ Conj f g) = ((v ⊨ f) ∧ (v ⊨ g))"
| "(v ⊨ Disj f g) = ((v ⊨ f) ∨ (v ⊨ g))"

fun nnf :: "form ⇒ form" where
  "nnf (Atom a) = Atom a" | "nnf (Neg (Atom a)) = Neg (Atom a)" | "nnf (Neg (Neg f)) = nnf f"
| "nnf (Neg (Conj f g)) = Disj (nnf (Neg f)) (nnf (Neg g))" | "nnf (Neg (Disj f g)) = Conj (nnf (Neg f)) (nnf (Neg g))"
| "nnf (Conj f g) = Conj (nnf f) (nnf g)" | "nnf (Disj f g) = Disj (nnf f) (nnf g)"

lemma "(v ⊨ nnf f) = (v ⊨ f)" by (induction f rule: nnf.induct) auto

fun dist :: "form ⇒ form ⇒ form" where
  "dist (Disj a b) c = Disj (dist a c) (dist b c)" | "dist a (Disj b c) = Disj (dist a b) (dist a c)"
| "dist a b = Conj a b"

lemma "(v ⊨ dist a b) ⟷ (v ⊨ a) ∧ (v ⊨ b)" by (induction a b rule: dist.induct) auto

primrec atoms :: "form ⇒ nat set" where
  "atoms (Atom a) = {a}" | "atoms (Neg f) = atoms f" | "atoms (Conj f g) = atoms f ∪ atoms g"
| "atoms (Disj f g) = atoms f ∪ atoms g"

lemma "∀a∈atoms f. v a = w a ⟹ (v ⊨ f) = (w ⊨ f)" by (induction f) auto
lemma "a ∉ atoms f ⟹ (v(a := b) ⊨ f) = (v ⊨ f)" by (induction f) auto

datatype heap = E | H nat heap heap

fun meld :: "heap ⇒ heap ⇒ heap" where
  "meld E h = h" | "meld h E = h"
| "meld (H a l r) (H b l' r') = (if a ≤ b then H a (meld r (H b l' r')) l else H b (meld (H a l r) r') l')"

fun els :: "heap ⇒ nat set" where "els E = {}" | "els (H a l r) = insert a (els l ∪ els r)"
fun ok :: "heap ⇒ bool" where "ok E = True" | "ok (H a l r) = (ok l ∧ ok r ∧ (∀x ∈ els l ∪ els r. a ≤ x))"

lemma els_meld [simp]: "els (meld g h) = els g ∪ els h" by (induction g h rule: meld.induct) auto
lemma "ok g ⟹ ok h ⟹ ok (meld g h)" by (induction g h rule: meld.induct) (auto simp: ball_Un)
lemma "size (meld g h) = size g + size h" by (induction g h rule: meld.induct) auto

datatype exp = C int | X string | Add exp exp | Mul exp exp | Dv exp exp | Lt string exp exp

fun ev :: "exp ⇒ (string ⇀ int) ⇒ int option" where
  "ev (C i) _ = Some i" | "ev (X x) e = e x"
| "ev (Add a b) e = (case (ev a e, ev b e) of (Some i, Some j) ⇒ Some (i + j) | _ ⇒ None)"
| "ev (Mul a b) e = Option.bind (ev a e) (λi. map_option ((*) i) (ev b e))"
| "ev (Dv a b) e = (case ev b e of None ⇒ None | Some j ⇒ if j = 0 then None else map_option (λi. i div j) (ev a e))"
| "ev (Lt x a b) e = (case ev a e of None ⇒ None | Some i ⇒ ev b (e(x ↦ i)))"

lemma "ev (Add a b) e = ev (Add b a) e" by (simp split: option.split)
lemma "ev (Lt ''x'' (C 6) (Dv (X ''x'') (C 4))) Map.empty = Some 1" by simp
lemma "ev (Mul (C 1) a) e = ev a e" by (cases "ev a e") auto

function down :: "int ⇒ int list" where "down i = (if i ≤ 0 then [] else i # down (i - 1))" by auto
termination by (relation "measure nat") auto

lemma "length (down i) = nat i" by (induction i rule: down.induct) (subst down.simps, simp del: down.simps)

fun log2 :: "nat ⇒ nat" where "log2 n = (if n < 2 then 0 else Suc (log2 (n div 2)))"

value "log2 1024"

lemma "log2 8 = 3" by simp

end
