(* Names that do not mean what a reader takes them for. *)
theory Hiding imports Main begin

section ‹Constants of Isabelle that the library lacks›

lemma "x ∈ Chains ⟹ x ∈ Chains" by assumption (* warning: Chains is read as a free variable *)
lemma "R OOO S = R OOO S" by (rule refl) (* warning: OOO is read as a free variable *)
lemma "x ∈ \<nat> ⟶ x ∈ ℕ" by simp (* warning: ℕ is read as a free variable *)
lemma "inf = inf" for inf by (rule refl)
lemma "∀bot. bot = bot" by simp
lemma True
proof -
  have "arg_max a b = arg_max a b" .. (* warning: arg_max is read as a free variable *)
  show True ..
qed
definition "transpose xs = rev xs"
lemma "transpose [] = []" by (simp add: transpose_def)

datatype 'a chain = Link 'a "'a chain" | Anchor
datatype flag = Up | Down
lemma "rel_chain R Anchor Anchor" by simp
term "size_flag Up" (* warning: size_flag is read as a free variable *)
term "rel_flag (map_chain f c) size_of"

section ‹A hidden constant gives its name back to the one before it›

datatype near = rev | Far
datatype far = rev | Near
hide_const (open) rev
lemma "rev ≠ Far" by simp
datatype nearer = Near
hide_const far.Near nearer.Near
lemma "Near = 0 ⟹ Near = (0::nat)" by simp_all
hide_const rev
lemma "rev [] = []" by simp

section ‹Names and symbols of the logic›

datatype form = Var nat | And form form (infixr "∧" 35)
definition close :: "nat ⇒ nat ⇒ bool" where "close m n ≡ True"
notation close (infixl "=" 50) (* warning: this hides the logic's = *)
lemma "(1::nat) = 0" by (simp add: close_def) (* warning: "=" is read as close *)
no_notation close (infixl "=" 50)

definition weak (infixr "-->" 25) where "weak (p :: bool) (q :: bool) ≡ True" (* warning: hides the logic's --> *)
definition some (binder "∀" 10) where "some P ≡ P (0 :: nat)" (* warning: hides the logic's ∀ *)
definition False :: bool where "False ≡ True" (* warning: this hides the logic's False *)
lemma False by (simp add: False_def)
datatype answer = Not | Maybe (* warning: this hides the logic's Not *)
definition no :: bool ("True") where "no ≡ ¬ False" (* warning: this hides the logic's True *)
type_synonym bool = nat (* warning: this hides the logic's type bool *)

end
