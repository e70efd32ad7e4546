(* An expression compiler and a constant folder, as in a first course. *)
theory Compiler
  imports Main
begin

type_synonym vname = string
type_synonym state = "vname ⇒ int"

datatype aexp = N int | V vname | Plus aexp aexp (infixl "⊕" 65)
datatype bexp = Bc bool | Neg bexp | And bexp bexp | Less aexp aexp

primrec aval :: "aexp ⇒ state ⇒ int" where
  "aval (N n) s = n"
| "aval (V x) s = s x"
| aval_sum: "aval (a ⊕ b) s = aval a s + aval b s"

primrec bval :: "bexp ⇒ state ⇒ bool" where
  "bval (Bc v) _ = v"
| "bval (Neg b) s = (¬ bval b s)"
| "bval (And a b) s = (bval a s ∧ bval b s)"
| "bval (Less a b) s = (aval a s < aval b s)"

lemma "aval (V ''x'' ⊕ N 5) (λx. if x = ''x'' then 7 else 0) = 12"
  by simp

lemma "''ab'' ≠ ''ac'' ∧ ''a'' ≠ ''ab'' ∧ CHR ''a'' ≠ CHR ''b''"
  by simp

primrec fold_constants :: "aexp ⇒ aexp" where
  "fold_constants (N n) = N n"
| "fold_constants (V x) = V x"
| "fold_constants (a ⊕ b) =
     (case (fold_constants a, fold_constants b) of (N m, N n) ⇒ N (m + n) | (c, d) ⇒ c ⊕ d)"

theorem "aval (fold_constants a) s = aval a s"
  by (induction a) (auto split: aexp.split)

primrec subst :: "vname ⇒ aexp ⇒ aexp ⇒ aexp" where
  "subst x e (N n) = N n"
| "subst x e (V y) = (if x = y then e else V y)"
| "subst x e (a ⊕ b) = subst x e a ⊕ subst x e b"

lemma substitution: "aval (subst x e a) s = aval a (s(x := aval e s))"
proof (induction a)
  case (N n)
  show ?case by simp
next
  case (V y)
  show ?case by simp
next
  case (Plus a b)
  then show ?case by (simp only: subst.simps aval_sum)
qed

datatype instr = LOADI int | LOAD vname | ADD

primrec exec1 :: "instr ⇒ state ⇒ int list ⇒ int list option" where
  "exec1 (LOADI n) _ stk = Some (n # stk)"
| "exec1 (LOAD x) s stk = Some (s x # stk)"
| "exec1 ADD _ stk = (case stk of b # a # rest ⇒ Some ((a + b) # rest) | _ ⇒ None)"

primrec exec :: "instr list ⇒ state ⇒ int list ⇒ int list option" where
  "exec [] _ stk = Some stk"
| "exec (i # is) s stk = Option.bind (exec1 i s stk) (exec is s)"

primrec compile :: "aexp ⇒ instr list" where
  "compile (N n) = [LOADI n]"
| "compile (V x) = [LOAD x]"
| "compile (a ⊕ b) = compile a @ compile b @ [ADD]"

lemma exec_append: "exec (p @ q) s stk = Option.bind (exec p s stk) (exec q s)"
  by (induction p arbitrary: stk) (auto cong: bind_option_cong)

theorem "exec (compile a) s stk = Some (aval a s # stk)"
  by (induction a arbitrary: stk) (auto simp: exec_append)

lemma "length (compile a) = 2 * size a + 1"
  by (induction a) auto

lemma "(a ⊕ b) ⊕ c ≠ a ∧ b ≠ a ⊕ b"
  by simp

end
