(* What the simplifier's methods and attributes do, and what they leave alone. *)
theory Methods
  imports Main
begin

definition twice :: "('a ⇒ 'a) ⇒ 'a ⇒ 'a" where
  "twice f x = f (f x)"

section ‹Modes›

lemma "⟦x = []; P (x @ y)⟧ ⟹ P y"
  by simp

lemma "⟦P (x @ y); x = []⟧ ⟹ P y"
  by simp

lemma "⟦P (x @ y); x = []⟧ ⟹ P y"
  by (simp (asm_lr)) (* error *)

lemma "x = [] ⟹ x @ y = y"
  by (simp (no_asm_simp))

lemma "x = a ⟹ f x = f a"
  by (simp (no_asm)) (* error: simp fails *)

lemma "P ([] @ x) ⟹ P (x @ [])"
  by (simp (no_asm_use))

lemma "P ([] @ x) ⟹ P x"
  by (simp (no_asm_simp)) (* error: simp fails *)

lemma "P (rev (rev xs)) ⟹ P xs"
  by (simp del: rev_rev_ident) (* error: simp fails *)

lemma "P (if c then a else b) ⟹ P (if c then a else b) ∨ Q"
  by (simp split del: if_split)

lemma "(if c then a else b) ∈ {a, b}"
  by (simp only: insert_iff) (* error: not finished *)

lemma "P x"
  apply simp_all (* error: simp_all fails *)
  oops

section ‹Facts as rules›

lemma "⟦∀x ∈ A. f x = 0 ∧ ¬ P x; a ∈ A⟧ ⟹ f a = 0 ∧ (P a ⟶ Q)"
  by simp

lemma "⟦if c then f a = b else f a = d; c⟧ ⟹ g (f a) = g b"
  by simp

lemma "a ≠ b ⟹ (if b = a then x else y) = y"
  by simp

lemma "None = m k ⟹ map_option f (m k) = None"
  by simp

lemma
  assumes link: "⋀x y z. ⟦r x y; s y z⟧ ⟹ t x z"
  shows "⟦r a c; r a b; s b d⟧ ⟹ t a d ∧ True"
  by (simp add: link)

lemma
  assumes get: "⋀k v. m k = Some v ⟹ val k = v"
  shows "m a = Some 3 ⟹ Suc (val a) = 4"
  by (simp add: get)

lemma
  assumes all: "⋀A. (⋀x. x ∈ A ⟹ P x) ⟹ good A"
  shows "⟦P a; P b⟧ ⟹ good {a} ∧ True"
  by (simp add: all)

lemma "map (λx. f x) xs = map f xs ∧ (λx. g x) ` {} = {}"
  by simp

section ‹Binders keep their names›

lemma "(∀left. P left ∧ Q) ∧ (∃right ∈ A. R right ∧ True) ∧ twice (λitem. item @ [] @ ys) = h"
  apply simp
  apply fail (* error: (∀left. P left) ∧ Q ∧ (∃right∈A. R right) ∧ twice (λitem. item @ ys) = h *)
  oops

lemma "(∀one. P one ∧ True) ∨ R (∀two. P two ∧ True)"
  apply simp
  apply fail (* error: (∀one. P one) ∨ R (∀two. P two) *)
  oops

section ‹Defined variables›

lemma "(∃x y. P x y ∧ Q y ∧ x = f y) ⟷ (∃y. P (f y) y ∧ Q y)"
  by simp

lemma "(∀x y. P x y ⟶ Q y ∧ f y = x ⟶ R x y) ⟷ (∀y. P (f y) y ⟶ Q y ⟶ R (f y) y)"
  by simp

lemma "{x. P x ∧ x = a} = {x. x = a ∧ P a}"
  by (simp cong: conj_cong)

lemma "(∃x ∈ A. P x ∧ x = a) ⟷ a ∈ A ∧ P a"
  by simp

lemma "(∀x ∈ A. P x ⟶ x = a ⟶ Q x) ⟷ (a ∈ A ⟶ P a ⟶ Q a)"
  by simp

lemma "(∃x. P x ∧ x = f x) ⟷ Q"
  by simp (* error: simp fails *)

lemma "⋀x unused y. ⟦P x; f y = x⟧ ⟹ Q x"
  apply simp
  apply fail (* error: 1. ⋀y. P (f y) ⟹ Q (f y) *)
  oops

lemma "⋀p. P p ⟹ Q p (fst p)"
  apply (simp add: split_paired_all)
  apply fail (* error: 1. ⋀a b. P (a, b) ⟹ Q (a, b) a *)
  oops

section ‹Local definitions›

lemma "(let y = f x in g y) = g (f x) ∧ (let y = x in h y y) = h x x"
  by simp

lemma "P (let y = f x in h y y)"
  by simp (* error: simp fails *)

lemma "(let y = a # xs in tl y @ tl y) = xs @ xs"
  by simp

section ‹Splitting›

lemma "∀x. (if P x then x else a) ∈ {x, a}"
  by simp

lemma "P (λx :: nat. if Q x then a else (b :: nat))"
  by simp (* error: simp fails *)

lemma "(case m of None ⇒ a | Some x ⇒ x) = b ⟹ a = b ∨ m = Some b"
  by (simp split: option.split_asm)

lemma "P (if c then a else b)"
  apply (split if_split)
  apply fail (* error: (c ⟶ P a) ∧ (¬ c ⟶ P b) *)
  oops

lemma "⟦P (if c then a else b); R⟧ ⟹ Q"
  apply (split if_split_asm)
  apply fail (* error: 1. ⟦R; c; P a⟧ ⟹ Q 2. ⟦R; ¬ c; P b⟧ ⟹ Q *)
  oops

lemma "∀x. (if x = a then None else m x) = Some (f x) ⟶ P x ⟹ b ≠ a ⟶ m b = Some (f b) ⟶ P b"
  by (auto split: if_split_asm)

lemma "⟦R; P (case m of None ⇒ a | Some x ⇒ x); S ∧ T⟧ ⟹ Q"
  apply (split option.split_asm)
  apply fail (* error: 1. ⟦R; m = None; S; T; P a⟧ ⟹ Q *)
  oops

declare rev_rev_ident [split] (* error: a split rule must have the form *)
declare TrueI [cong] (* error: a congruence rule must *)

section ‹Lists and updates›

lemma "xs @ y # zs = us @ zs ⟷ xs @ [y] = us"
  by simp

lemma "a # xs @ [x] = ys @ [b, y] ⟷ a # xs = ys @ [b] ∧ x = y"
  by simp

lemma "xs @ ys ≠ ys @ z # xs ∧ xs ≠ a # b # xs"
  by simp

lemma "P (f(x := a, y := b, z := c, x := d)) ⟹ P (f(y := b, z := c, x := d))"
  by simp

section ‹Unknowns›

schematic_goal "rev [a, b] = ?xs"
  by simp

schematic_goal "P a ⟹ P ?x ∧ True"
  by simp

schematic_goal "⋀s. ?P s ⟹ Q s ∧ True"
  apply simp
  apply fail (* error: ⟹ Q s *)
  oops

schematic_goal "⋀s. ?P s ⟹ False"
  by simp (* error: simp fails *)

schematic_goal "twice f a = ?y ∧ True"
  apply (unfold twice_def)
  by (rule conjI, rule refl, rule TrueI)

section ‹Unfolding and folding›

lemma "map (twice f) xs = map (λx. f (f x)) xs"
  unfolding twice_def ..

lemma "P (f (f a)) ⟹ P (twice f a)"
  apply (fold twice_def [of f])
  by assumption

lemma "P a"
  by (unfold twice_def) (* error: unfold fails *)

lemma twice_rule: "⟦True; P (twice f x)⟧ ⟹ P (twice f x) ∧ [] @ xs = xs"
  by simp

thm twice_rule [simplified] (* output: ?P (twice ?f ?x) ⟹ True *)
thm twice_rule [simplified append_Nil] (* output: True ∧ (?xs::?'b list) = ?xs *)
thm twice_rule [unfolded twice_def] (* output: ?P (?f (?f ?x)) *)
thm twice_def [abs_def] (* output: twice = (λf x. f (f x)) *)

section ‹Single steps›

lemma "P (a + b) (c + d :: nat) ⟹ P (a + b) (d + c)"
  by (subst (2) add.commute) assumption

lemma "P (a + b) (c + d :: nat) ⟹ P (b + a) (d + c)"
  by (subst (1 2) add.commute) assumption

lemma "P (a + b) (c + d :: nat) ⟹ P (b + a) (c + d)"
  by (subst (asm) add.commute) assumption

lemma "P (a + b :: nat)"
  by (subst (2) add.commute) (* error: subst fails *)

lemma "(⋀x. c x) ⟹ ∀x. (if c x then x else a) = x"
  apply (subst if_P)
   apply assumption
  by simp

lemma
  assumes get: "⋀k v. m k = Some v ⟹ val k = v"
  shows "m a = Some b ⟹ val a = b"
  by (subst get, assumption, rule refl)

section ‹The trace›

declare [[simp_trace, simp_trace_limit = 2]]

lemma "rev (rev xs) @ [] = xs"
  by simp (* output: rev_rev_ident: rev (rev xs) ↝ xs *)

lemma "rev [a, b, c] = [c, b, a]"
  by simp (* output: more lines *)

end
