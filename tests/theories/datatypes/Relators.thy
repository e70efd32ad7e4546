(* rel_t and pred_t, and the map and set functions of nested types. *)
theory Relators imports Main begin

section ‹The statements›

datatype 'a tree = Leaf | Node (left: "'a tree") (label: 'a) (weight: nat) (right: "'a tree")

lemma "rel_tree R Leaf Leaf" by (fact tree.rel_inject(1))
lemma "rel_tree R (Node l a n r) (Node l' b m r') ⟷ rel_tree R l l' ∧ R a b ∧ n = m ∧ rel_tree R r r'"
  by (fact tree.rel_inject(2))
lemma "¬ rel_tree R Leaf (Node l a n r)" "¬ rel_tree R (Node l a n r) Leaf" by (fact tree.rel_distinct)+
lemma "⟦rel_tree R l l'; R a b; n = m; rel_tree R r r'⟧ ⟹ rel_tree R (Node l a n r) (Node l' b m r')"
  by (fact tree.rel_intros(2))
lemma "rel_tree (=) = (=)" by (fact tree.rel_eq)
lemma "R ≤ S ⟹ rel_tree R ≤ rel_tree S" by (fact tree.rel_mono)
lemma "(⋀x. R x x) ⟹ rel_tree R t t" by (fact tree.rel_refl)
lemma "⟦rel_tree R s t; ⋀a b. ⟦a ∈ set_tree s; b ∈ set_tree t; R a b⟧ ⟹ S a b⟧ ⟹ rel_tree S s t"
  by (fact tree.rel_mono_strong)
lemma "rel_tree S (map_tree f s) t = rel_tree (λx. S (f x)) s t" by (fact tree.rel_map(1))
lemma "rel_tree S s (map_tree g t) = rel_tree (λx y. S x (g y)) s t" by (fact tree.rel_map(2))
lemma "rel_tree R s t ⟷ (s = Leaf) = (t = Leaf) ∧ (s ≠ Leaf ⟶ t ≠ Leaf ⟶
    rel_tree R (left s) (left t) ∧ R (label s) (label t) ∧ weight s = weight t ∧ rel_tree R (right s) (right t))"
  by (fact tree.rel_sel)
lemma "pred_tree P (Node l a n r) ⟷ pred_tree P l ∧ P a ∧ pred_tree P r" by (fact tree.pred_inject(2))
lemma "pred_tree P = (λt. Ball (set_tree t) P)" by (fact tree.pred_set)
lemma "pred_tree Q (map_tree f t) = pred_tree (Q ∘ f) t" by (fact tree.pred_map)
lemma "⟦pred_tree P t; ⋀z. ⟦z ∈ set_tree t; P z⟧ ⟹ Q z⟧ ⟹ pred_tree Q t" by (fact tree.pred_mono_strong)

lemma "rel_tree (<) (Node Leaf (1::nat) 0 Leaf) (Node Leaf 2 0 Leaf) ∧ pred_tree even (Node Leaf (2::nat) 1 Leaf)"
  by simp
lemma "rel_tree R (Node Leaf a 0 Leaf) (Node Leaf b 1 Leaf)" by simp (* error: not finished *)

lemma assumes "rel_tree R s t" shows "size s = size t"
  using assms by induct simp_all
lemma assumes "rel_tree R s t" "s ≠ Leaf" shows "R (label s) (label t)"
  using assms(1)
proof cases
  case Leaf with assms(2) show ?thesis by simp
next
  case Node then show ?thesis by simp
qed

section ‹Names›

datatype 'a bag = Bag 'a "'a list" for pred: all_in map: bag_map rel: alike
lemma "alike R (Bag a xs) (Bag b ys) ⟷ R a b ∧ list_all2 R xs ys" "all_in P (bag_map f (Bag a [])) ⟷ P (f a)"
  by simp_all
datatype plain = Plain for rel: same (* error: has no relator *)
datatype 'a test = Test "'a ⇒ bool" for pred: passes (* error: has no relator *)
datatype 'a twice = Twice 'a for rel: one rel: other (* error: rel is given a name twice *)
datatype 'a odd = Odd 'a for set: members (* error: expected map, rel or pred *)

datatype 'a link = Link (pred_link: 'a) (rel_link: nat)
lemma "pred_link (Link a n) = a ∧ rel_link (Link a n) = n" by simp

definition rel_late :: nat where "rel_late = 1"
datatype 'a late = Late 'a
lemma "rel_late = 1 ∧ late.rel_late (=) (Late a) (Late a)" by (simp add: rel_late_def)

datatype 'a own = Own 'a
fun rel_own :: "'a own ⇒ nat" where "rel_own (Own _) = 1"
definition pred_own :: nat where "pred_own = 2"
lemma "rel_own (Own a) < pred_own" by (simp add: pred_own_def)
lemma own.rel_eq: True .. (* warning: already has a fact *)

section ‹Parameters inside other types›

datatype ('a, 'b) mixed =
  Pairs "('a × 'b) list" "nat × 'a" | Sums "('a + 'b list) option" | Funs "nat ⇒ 'a list" "(bool ⇒ 'b) list"
| Sets "'a set" "'b list set" | Trees "'a tree bag"

lemma "rel_mixed R S (Funs f gs) (Funs f' gs') ⟷ rel_fun (=) (list_all2 R) f f' ∧ list_all2 (rel_fun (=) S) gs gs'"
  by simp
lemma "rel_mixed R S (Sets A B) (Sets A' B') ⟷ rel_set R A A' ∧ rel_set (list_all2 S) B B'" by simp
lemma "pred_mixed P Q (Pairs ps p) ⟷ list_all (pred_prod P Q) ps ∧ pred_prod (λ_. True) P p" by simp
lemma "rel_mixed (=) (=) = (=)" by (fact mixed.rel_eq)
lemma "rel_mixed R S x (map_mixed f g y) = rel_mixed (λa b. R a (f b)) (λa b. S a (g b)) x y" by (fact mixed.rel_map)
lemma "pred_mixed P Q = (λx. Ball (set1_mixed x) P ∧ Ball (set2_mixed x) Q)" by (fact mixed.pred_set)
lemma "pred_mixed P Q (map_mixed f g x) = pred_mixed (P ∘ f) (Q ∘ g) x" by (fact mixed.pred_map)

datatype ('k, 'v) table = Table "'k ⇒ 'v option" 'k
lemma "rel_table R (Table f k) (Table g l) ⟷ rel_fun (=) (rel_option R) f g ∧ k = l" by simp
datatype ('k, 'v) tables = Tables "('k, 'v) table list"
lemma "rel_tables (=) = (=)" by (fact tables.rel_eq)
datatype 'a phantom = Phantom nat
lemma "rel_phantom R (Phantom m) (Phantom n) ⟷ m = n" "pred_phantom P = (λx. Ball (set_phantom x) P)"
  by (simp, fact phantom.pred_set)

section ‹Nested and mutual recursion›

datatype 'a rose = Rose (root: 'a) (children: "'a rose list")
lemma "map_rose f (Rose a ts) = Rose (f a) (map (map_rose f) ts)" by (fact rose.map)
lemma "set_rose (Rose a ts) = insert a (⋃ (set_rose ` set ts))" by (fact rose.set)
lemma "map_rose g (map_rose f t) = map_rose (g ∘ f) t" "set_rose (map_rose f t) = f ` set_rose t" "map_rose id t = t"
  by (fact rose.map_comp rose.set_map rose.map_id)+
lemma "rel_rose R s t ⟷ R (root s) (root t) ∧ list_all2 (rel_rose R) (children s) (children t)" by (fact rose.rel_sel)
lemma "⟦rel_rose R s t; ⋀a ss b ts. ⟦R a b; list_all2 Q ss ts⟧ ⟹ Q (Rose a ss) (Rose b ts)⟧ ⟹ Q s t"
  by (erule rose.rel_induct) blast
lemma "pred_rose P = (λt. Ball (set_rose t) P)" by (fact rose.pred_set)
lemma "rel_rose S (map_rose f s) t = rel_rose (λx. S (f x)) s t" by (fact rose.rel_map)

datatype 'a json = Atom "'a list" | Object "(string × 'a json) list" | Choice "'a + 'a json option"
  | Stream "nat ⇒ 'a json" | Rows "(nat ⇒ 'a json) list" | Garden "'a json rose"
lemma "rel_json R (Object xs) (Object ys) ⟷ list_all2 (rel_prod (=) (rel_json R)) xs ys" by simp
lemma "rel_json R (Stream f) (Stream g) ⟷ rel_fun (=) (rel_json R) f g" by simp
lemma "rel_json (=) = (=)" by (fact json.rel_eq)
lemma "pred_json P = (λt. Ball (set_json t) P)" by (fact json.pred_set)
lemma "rel_json S s (map_json g t) = rel_json (λx y. S x (g y)) s t" by (fact json.rel_map)
lemma "pred_json Q (map_json f t) = pred_json (Q ∘ f) t" by (fact json.pred_map)

datatype ('k, 'v) entry = Entry "'k list" 'v
datatype 'a trie = Trie 'a "(nat, 'a trie) entry" "('a, 'a trie) entry option" | Tip
lemma "rel_trie (=) = (=)" "pred_trie P = (λt. Ball (set_trie t) P)" by (fact trie.rel_eq trie.pred_set)+
lemma "rel_trie S (map_trie f s) t = rel_trie (λx. S (f x)) s t" by (fact trie.rel_map)

datatype 'v expr = Var 'v | Cond "'v check" "'v expr list" and 'v check = Same "'v expr" "'v expr"
lemma "rel_expr R (Cond c es) (Cond d fs) ⟷ rel_check R c d ∧ list_all2 (rel_expr R) es fs" by simp
lemma "pred_check P = (λt. Ball (set_check t) P)" by (fact check.pred_set)
lemma "(rel_expr (=) e f ⟶ e = (f :: 'v expr)) ∧ (rel_check (=) c d ⟶ c = (d :: 'v check))"
  by (rule expr_check.rel_induct) (simp_all add: list.rel_eq)

section ‹The library›

lemma "¬ list_all2 R [] (y # ys)" "¬ rel_option R (Some a) None" "¬ rel_sum R S (Inl a) (Inr b)"
  by (fact list.rel_distinct option.rel_distinct sum.rel_distinct)+
lemma "list_all2 S (map f xs) ys = list_all2 (λx. S (f x)) xs ys" by (fact list.rel_map)
lemma "pred_option P = (λx. Ball (set_option x) P)" by (fact option.pred_set)
lemma "rel_prod R S (a, b) (c, d) ⟷ R a c ∧ S b d" by simp
lemma "⟦R ≤ R'; S ≤ S'⟧ ⟹ rel_sum R S ≤ rel_sum R' S'" by (fact sum.rel_mono)
lemma "list_all2 R xs ys ⟹ length xs = length ys" by (induct rule: list.rel_induct) simp_all

register_relator list_all2_Nil list_all2_Cons1 and list_all.simps (* error: has a relator already *)
register_relator conjI and list_all.simps (* error: expected the equation of a relator *)

end
