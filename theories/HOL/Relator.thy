theory Relator
  imports Option Monotone
begin

text ‹A relator lifts relations between elements to a relation between containers of the same shape. A predicator says
  that all the elements satisfy a predicate. From here on, ‹datatype› defines both for each type with parameters.›

section ‹Functions and sets›

definition rel_fun :: "('a ⇒ 'c ⇒ bool) ⇒ ('b ⇒ 'd ⇒ bool) ⇒ ('a ⇒ 'b) ⇒ ('c ⇒ 'd) ⇒ bool" where
  "rel_fun A B = (λf g. ∀x y. A x y ⟶ B (f x) (g y))"

definition pred_fun :: "('a ⇒ bool) ⇒ ('b ⇒ bool) ⇒ ('a ⇒ 'b) ⇒ bool" where
  "pred_fun A B = (λf. ∀x. A x ⟶ B (f x))"

definition rel_set :: "('a ⇒ 'b ⇒ bool) ⇒ 'a set ⇒ 'b set ⇒ bool" where
  "rel_set R = (λA B. (∀x∈A. ∃y∈B. R x y) ∧ (∀y∈B. ∃x∈A. R x y))"

lemma rel_funI [intro]: "(⋀x y. A x y ⟹ B (f x) (g y)) ⟹ rel_fun A B f g"
  and rel_funD: "⟦rel_fun A B f g; A x y⟧ ⟹ B (f x) (g y)"
  by (simp_all add: rel_fun_def)

lemma rel_fun_eq_rel: "rel_fun (=) R = (λf g. ∀x. R (f x) (g x))"
  by (simp add: rel_fun_def)

lemma rel_fun_eq: "rel_fun (=) (=) = (=)"
  by (intro ext) (simp add: rel_fun_def fun_eq_iff)

lemma rel_setI: "⟦⋀x. x ∈ A ⟹ ∃y∈B. R x y; ⋀y. y ∈ B ⟹ ∃x∈A. R x y⟧ ⟹ rel_set R A B"
  and rel_setD1: "⟦rel_set R A B; x ∈ A⟧ ⟹ ∃y∈B. R x y"
  and rel_setD2: "⟦rel_set R A B; y ∈ B⟧ ⟹ ∃x∈A. R x y"
  by (simp_all add: rel_set_def)

lemma rel_set_eq: "rel_set (=) = (=)"
  by (intro ext) (auto simp: rel_set_def)

section ‹Pairs and sums›

definition rel_prod :: "('a ⇒ 'b ⇒ bool) ⇒ ('c ⇒ 'd ⇒ bool) ⇒ 'a × 'c ⇒ 'b × 'd ⇒ bool" where
  rel_prod_sel: "rel_prod R1 R2 p q ⟷ R1 (fst p) (fst q) ∧ R2 (snd p) (snd q)"

definition pred_prod :: "('a ⇒ bool) ⇒ ('b ⇒ bool) ⇒ 'a × 'b ⇒ bool" where
  pred_prod_beta: "pred_prod P Q xy ⟷ P (fst xy) ∧ Q (snd xy)"

primrec rel_sum :: "('a ⇒ 'c ⇒ bool) ⇒ ('b ⇒ 'd ⇒ bool) ⇒ 'a + 'b ⇒ 'c + 'd ⇒ bool" where
  rel_sum_Inl: "rel_sum R S (Inl a) t ⟷ (∃c. t = Inl c ∧ R a c)"
| rel_sum_Inr: "rel_sum R S (Inr b) t ⟷ (∃d. t = Inr d ∧ S b d)"

primrec pred_sum :: "('a ⇒ bool) ⇒ ('b ⇒ bool) ⇒ 'a + 'b ⇒ bool" where
  "pred_sum P Q (Inl a) ⟷ P a"
| "pred_sum P Q (Inr b) ⟷ Q b"

declare rel_sum.simps [simp del]

lemma rel_prod_Pair: "rel_prod R S (a, b) q ⟷ (∃c d. q = (c, d) ∧ R a c ∧ S b d)"
  by (cases q) (simp add: rel_prod_sel)

lemma pred_prod_inject: "pred_prod P Q (a, b) ⟷ P a ∧ Q b"
  by (simp add: pred_prod_beta)

section ‹What ‹datatype› derives the laws from›

lemma true_conjuncts: "(True ∧ P) = P" "(P ∧ True) = P"
  by simp_all

lemma lifted_function_simps:
  "rel_fun (=) R = (λf g. ∀i. R (f i) (g i))"
  "pred_fun (λ_. True) P = (λf. ∀i. P (f i))"
  by (simp_all add: rel_fun_def pred_fun_def)

lemma basic_weakenings:
  "x = y ⟹ y = x"
  "⟦rel_fun (=) R f g; ⋀i. R (f i) (g i) ⟹ S (f i) (g i)⟧ ⟹ rel_fun (=) S f g"
  "⟦rel_fun (=) R f g; ⋀i. R (f i) (g i) ⟹ T (g i) (f i)⟧ ⟹ rel_fun (=) T g f"
  "⟦rel_fun (=) R f g; pred_fun (λ_. True) P f; pred_fun (λ_. True) Q g;
    ⋀i. ⟦R (f i) (g i); P (f i); Q (g i)⟧ ⟹ S (f i) (g i)⟧ ⟹ rel_fun (=) S f g"
  "⟦rel_set R A B; ⋀a b. R a b ⟹ S a b⟧ ⟹ rel_set S A B"
  "⟦rel_set R A B; ⋀a b. R a b ⟹ T b a⟧ ⟹ rel_set T B A"
  "⟦rel_set R A B; Ball A P; Ball B Q; ⋀a b. ⟦R a b; P a; Q b⟧ ⟹ S a b⟧ ⟹ rel_set S A B"
  by (simp_all add: lifted_function_simps rel_set_def) blast+

lemma relation_inclusion: "(⋀x y. R x y ⟹ S x y) ⟹ R ≤ S"
  and included_relation: "⟦R ≤ S; R a b⟧ ⟹ S a b"
  by blast+

lemma ball_member: "∀a∈A. a ∈ A"
  and ball_weakening: "⟦Ball A P; ⋀z. ⟦z ∈ A; P z⟧ ⟹ Q z⟧ ⟹ Ball A Q"
  by blast+

lemma lifted_map_simps:
  "rel_set R (f ` A) = rel_set (λa. R (f a)) A"
  "rel_prod R S (case p of (a, b) ⇒ (f a, g b)) = rel_prod (λa. R (f a)) (λb. S (g b)) p"
  "rel_sum R S (case s of Inl a ⇒ Inl (f a) | Inr b ⇒ Inr (g b)) = rel_sum (λa. R (f a)) (λb. S (g b)) s"
  "Ball (f ` A) P = (∀a∈A. P (f a))"
  "pred_prod P Q (case p of (a, b) ⇒ (f a, g b)) = pred_prod (λa. P (f a)) (λb. Q (g b)) p"
  "pred_sum P Q (case s of Inl a ⇒ Inl (f a) | Inr b ⇒ Inr (g b)) = pred_sum (λa. P (f a)) (λb. Q (g b)) s"
  by (simp_all add: fun_eq_iff rel_set_def rel_prod_sel pred_prod_beta rel_sum.simps split: prod.split sum.split)

lemma trivial_liftings: "(∀i. f i = g i) ⟷ f = g" "(∀i :: 'i. True) ⟷ True" "(∀a∈A. True) ⟷ True"
  by (simp_all add: fun_eq_iff)

lemma Union_UN: "⋃ (⋃x∈A. F x) = (⋃x∈A. ⋃ (F x))"
  by blast

lemmas relator_simps = true_conjuncts trivial_liftings lifted_map_simps rel_set_eq
  Union_empty Union_insert Union_Un_distrib Union_UN UN_Un_distrib
  Un_empty_left Un_empty_right Un_insert_left Un_insert_right Un_assoc Un_commute Un_left_commute insert_commute

lemma pred_sum_sel: "pred_sum P Q = (λs. (isl s ⟶ P (projl s)) ∧ (¬ isl s ⟶ Q (projr s)))"
  by (rule ext, rename_tac s, case_tac s) simp_all

lemma ball_cases:
  "Ball (insert a A) P ⟷ P a ∧ Ball A P"
  "Ball (case_prod F p) P ⟷ Ball (F (fst p) (snd p)) P"
  "Ball (case_sum L R s) P ⟷ (isl s ⟶ Ball (L (projl s)) P) ∧ (¬ isl s ⟶ Ball (R (projr s)) P)"
  "(C ⟶ True) ⟷ True"
  by (simp_all split: prod.split sum.split)

lemmas predicator_simps = ball_cases ball_empty ball_Un ball_Union ball_UNIV pred_prod_beta [abs_def] pred_sum_sel
  ball_conj_distrib all_conj_distrib imp_conjR conj_assoc conj_commute conj_left_commute

section ‹The laws for pairs, sums and options›

register_relator rel_prod_Pair and pred_prod_inject
register_relator rel_sum.simps and pred_sum.simps
register_relator rel_option_None1 option_rel_Some1 and pred_option.simps

lemmas rel_prod_inject = prod.rel_inject
lemmas prod.rel_sel = rel_prod_sel
lemmas rel_sum_simps = sum.rel_inject(1) sum.rel_distinct sum.rel_inject(2)

lemma rel_prod_conv: "rel_prod R1 R2 = (λ(a, b) (c, d). R1 a c ∧ R2 b d)"
  by (simp add: fun_eq_iff)

lemma sum.rel_sel: "rel_sum R1 R2 a b ⟷ isl a = isl b ∧
    (isl a ⟶ isl b ⟶ R1 (projl a) (projl b)) ∧ (¬ isl a ⟶ ¬ isl b ⟶ R2 (projr a) (projr b))"
  by (cases a; cases b; simp)

lemma option.rel_sel: "rel_option R a b ⟷ (a = None) = (b = None) ∧ (a ≠ None ⟶ b ≠ None ⟶ R (the a) (the b))"
  by (cases a; cases b; simp)

text ‹The elements of a pair, and of a value of a sum, on each side.›

definition fsts :: "'a × 'b ⇒ 'a set" where "fsts p = {fst p}"
definition snds :: "'a × 'b ⇒ 'b set" where "snds p = {snd p}"
definition setl :: "'a + 'b ⇒ 'a set" where "setl s = {a. s = Inl a}"
definition setr :: "'a + 'b ⇒ 'b set" where "setr s = {b. s = Inr b}"

lemma prod_set_simps [simp]: "fsts (x, y) = {x}" "snds (x, y) = {y}"
  by (simp_all add: fsts_def snds_def)

lemma sum_set_simps [simp]: "setl (Inl x) = {x}" "setl (Inr y) = {}" "setr (Inl x) = {}" "setr (Inr y) = {y}"
  by (auto simp: setl_def setr_def)

lemma prod.pred_set: "pred_prod P1 P2 = (λx. Ball (fsts x) P1 ∧ Ball (snds x) P2)"
  by (simp add: fun_eq_iff)

lemma sum.pred_set: "pred_sum P1 P2 = (λx. Ball (setl x) P1 ∧ Ball (setr x) P2)"
  by (simp add: fun_eq_iff split_sum_all)

lemma prod.pred_map: "pred_prod Q1 Q2 (map_prod f1 f2 x) = pred_prod (Q1 ∘ f1) (Q2 ∘ f2) x"
  by (cases x) simp

lemma sum.pred_map: "pred_sum Q1 Q2 (map_sum f1 f2 x) = pred_sum (Q1 ∘ f1) (Q2 ∘ f2) x"
  by (cases x) simp_all

lemma prod.rel_map:
  "rel_prod S1 S2 (map_prod f1 f2 x) y = rel_prod (λx. S1 (f1 x)) (λx. S2 (f2 x)) x y"
  "rel_prod T1 T2 x (map_prod g1 g2 y) = rel_prod (λx y. T1 x (g1 y)) (λx y. T2 x (g2 y)) x y"
  by (simp_all add: rel_prod_sel)

lemma sum.rel_map:
  "rel_sum S1 S2 (map_sum f1 f2 x) y = rel_sum (λx. S1 (f1 x)) (λx. S2 (f2 x)) x y"
  "rel_sum T1 T2 x (map_sum g1 g2 y) = rel_sum (λx y. T1 x (g1 y)) (λx y. T2 x (g2 y)) x y"
  by (cases x; cases y; simp)+

lemma prod.rel_mono_strong:
  "⟦rel_prod R1 R2 x y; ⋀a b. ⟦a ∈ fsts x; b ∈ fsts y; R1 a b⟧ ⟹ R1a a b;
    ⋀a b. ⟦a ∈ snds x; b ∈ snds y; R2 a b⟧ ⟹ R2a a b⟧ ⟹ rel_prod R1a R2a x y"
  by (cases x; cases y; simp)

lemma sum.rel_mono_strong:
  "⟦rel_sum R1 R2 x y; ⋀a b. ⟦a ∈ setl x; b ∈ setl y; R1 a b⟧ ⟹ R1a a b;
    ⋀a b. ⟦a ∈ setr x; b ∈ setr y; R2 a b⟧ ⟹ R2a a b⟧ ⟹ rel_sum R1a R2a x y"
  by (cases x; cases y; simp)

lemma prod.pred_mono_strong:
  "⟦pred_prod P1 P2 x; ⋀z. ⟦z ∈ fsts x; P1 z⟧ ⟹ P1a z; ⋀z. ⟦z ∈ snds x; P2 z⟧ ⟹ P2a z⟧ ⟹ pred_prod P1a P2a x"
  by (cases x) simp

lemma sum.pred_mono_strong:
  "⟦pred_sum P1 P2 x; ⋀z. ⟦z ∈ setl x; P1 z⟧ ⟹ P1a z; ⋀z. ⟦z ∈ setr x; P2 z⟧ ⟹ P2a z⟧ ⟹ pred_sum P1a P2a x"
  by (cases x) simp_all

hide_const (open) fsts snds setl setr

end
