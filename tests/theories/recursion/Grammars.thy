theory Grammars
  imports Main
begin

section ‹Balanced words›

datatype letter = Open | Close

inductive S :: "letter list ⇒ bool" where
  S_empty: "S []"
| S_nest: "S w ⟹ S (Open # w @ [Close])"
| S_join: "⟦S v; S w⟧ ⟹ S (v @ w)"

inductive T :: "letter list ⇒ bool" where
  T_empty: "T []"
| T_more: "⟦T v; T w⟧ ⟹ T (v @ Open # w @ [Close])"

lemma T_imp_S: "T w ⟹ S w"
  by (induction rule: T.induct) (auto intro: S.intros)

lemma T_join: "⟦T w; T v⟧ ⟹ T (v @ w)"
proof (induction arbitrary: v rule: T.induct)
  case T_empty
  then show ?case by simp
next
  case (T_more x y)
  then show ?case by (metis T.T_more append_assoc)
qed

lemma S_imp_T: "S w ⟹ T w"
  apply (induction rule: S.induct)
    apply (rule T_empty)
   apply (drule T_more[OF T_empty], simp)
  apply (simp add: T_join)
  done

fun balanced :: "nat ⇒ letter list ⇒ bool" where
  "balanced 0 [] = True"
| "balanced n (Open # w) = balanced (Suc n) w"
| "balanced (Suc n) (Close # w) = balanced n w"
| "balanced _ _ = False"

lemma balanced_append: "⟦balanced m v; balanced n w⟧ ⟹ balanced (m + n) (v @ w)"
  by (induction m v rule: balanced.induct) auto

lemma "S w ⟹ balanced 0 w"
  by (induction rule: S.induct) (auto dest: balanced_append[where n = 1 and w = "[Close]"] balanced_append)

section ‹Sets that are defined together›

inductive_set Even :: "nat set" and Odd :: "nat set" where
  zero: "0 ∈ Even"
| EvenI: "n ∈ Odd ⟹ Suc n ∈ Even"
| OddI: "n ∈ Even ⟹ Suc n ∈ Odd"

lemma "(m ∈ Even ⟶ 2 dvd m) ∧ (n ∈ Odd ⟶ 2 dvd Suc n)"
  by (rule Even_Odd.induct) auto

lemma "m ∈ Even ⟹ even m" and "n ∈ Odd ⟹ odd n"
  by (induction rule: Even_Odd.inducts) auto

inductive_cases Suc_Even [elim!]: "Suc n ∈ Even"

lemma "Suc 0 ∉ Even"
  by (auto elim: Odd.cases)

section ‹Palindromes and subsequences›

inductive palindrome :: "'a list ⇒ bool" where
  "palindrome []"
| "palindrome [x]"
| "palindrome xs ⟹ palindrome (x # xs @ [x])"

lemma "palindrome xs ⟹ rev xs = xs"
  by (induction rule: palindrome.induct) simp_all

lemma "palindrome [1, 2, 1 :: nat]"
  using palindrome.intros(3)[OF palindrome.intros(2)] by simp

inductive within :: "'a list ⇒ 'a list ⇒ bool" (infix "≼" 50) where
  nil [simp, intro]: "[] ≼ ys"
| skip [intro]: "xs ≼ ys" if "xs ≼ zs" and "ys = y # zs" for xs ys y zs
| keep [intro]: "xs ≼ ys ⟹ x # xs ≼ x # ys"

inductive_simps within_Nil [simp]: "xs ≼ []"
inductive_simps within_Cons: "x # xs ≼ y # ys"

lemma "xs ≼ [] ⟷ xs = []"
  by simp

lemma "xs ≼ ys ⟹ length xs ≤ length ys"
  by (induct pred: within) auto

lemma "filter P xs ≼ xs"
  by (induction xs) auto

lemma "[a, b] ≼ [a, c, b]"
  by (simp add: within_Cons)

section ‹Terms over a signature›

datatype 'f gterm = Apply 'f "'f gterm list"

inductive_set gterms :: "'f set ⇒ 'f gterm set" for F :: "'f set" where
  step [intro!]: "⟦∀t ∈ set args. t ∈ gterms F; f ∈ F⟧ ⟹ Apply f args ∈ gterms F"

lemma gterms_mono: "F ⊆ G ⟹ gterms F ⊆ gterms G"
  by (clarify, erule gterms.induct, blast)

inductive_cases gterm_Apply_elim [elim!]: "Apply f args ∈ gterms F"

lemma "t ∈ gterms F ⟹ t ∈ gterms G ⟶ t ∈ gterms (F ∩ G)"
  by (erule gterms.induct) blast

inductive_set well_formed :: "('f ⇒ nat) ⇒ 'f gterm set" for arity where
  "⟦args ∈ lists (well_formed arity); length args = arity f⟧ ⟹ Apply f args ∈ well_formed arity"
  monos lists_mono

section ‹A typed λ-calculus›

datatype ty = Base | Arrow ty ty (infixr "→" 70)
datatype tm = Var nat | App tm tm (infixl "⋅" 80) | Abs ty tm

inductive typing :: "ty list ⇒ tm ⇒ ty ⇒ bool" ("_ ⊢ _ : _" [50, 50, 50] 50) where
  Var [intro!]: "⟦i < length Γ; Γ ! i = τ⟧ ⟹ Γ ⊢ Var i : τ"
| Abs [intro!]: "σ # Γ ⊢ t : τ ⟹ Γ ⊢ Abs σ t : σ → τ"
| App [intro]: "⟦Γ ⊢ s : σ → τ; Γ ⊢ t : σ⟧ ⟹ Γ ⊢ s ⋅ t : τ"

inductive_cases typingE [elim!]: "Γ ⊢ Var i : τ" "Γ ⊢ s ⋅ t : τ" "Γ ⊢ Abs σ t : τ"

fun infer :: "ty list ⇒ tm ⇒ ty option" where
  "infer Γ (Var i) = (if i < length Γ then Some (Γ ! i) else None)"
| "infer Γ (Abs σ t) = map_option (Arrow σ) (infer (σ # Γ) t)"
| "infer Γ (s ⋅ t) = (case (infer Γ s, infer Γ t) of
     (Some (σ → τ), Some σ') ⇒ if σ = σ' then Some τ else None
   | _ ⇒ None)"

lemma infer_complete: "Γ ⊢ t : τ ⟹ infer Γ t = Some τ"
  by (induction rule: typing.induct) auto

lemma infer_sound: "infer Γ t = Some τ ⟹ Γ ⊢ t : τ"
  by (induction t arbitrary: Γ τ) (fastforce split: option.splits ty.splits if_splits)+

lemma "⟦Γ ⊢ t : τ; Γ ⊢ t : τ'⟧ ⟹ τ = τ'"
  by (drule infer_complete)+ simp

schematic_goal "[] ⊢ Abs Base (Var 0) : ?τ"
  by (rule Abs, rule Var) simp_all

lemma "[] ⊢ Var 0 : Base" by auto (* error *)

end
