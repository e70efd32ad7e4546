(* Binary, rose, infinitely branching and mutually recursive trees. *)
theory Trees
  imports Main
begin

datatype 'a tree = Leaf ("⟨⟩") | Node (left: "'a tree") (root: 'a) (right: "'a tree") ("⟨_, _, _⟩")

thm tree.induct (* output: ⟦?P ⟨⟩; ⋀x1 x2 x3. ⟦?P x1; ?P x3⟧ ⟹ ?P ⟨x1, x2, x3⟩⟧ ⟹ ?P ?tree *)
thm tree.exhaust (* output: ⋀x21 x22 x23. ?y = ⟨x21, x22, x23⟩ ⟹ ?P *)

primrec mirror :: "'a tree ⇒ 'a tree" where
  "mirror ⟨⟩ = ⟨⟩"
| "mirror ⟨l, a, r⟩ = ⟨mirror r, a, mirror l⟩"

primrec inorder :: "'a tree ⇒ 'a list" where
  "inorder ⟨⟩ = []"
| "inorder ⟨l, a, r⟩ = inorder l @ a # inorder r"

lemma "mirror (mirror t) = t"
  by (induct t) auto

lemma "inorder (mirror t) = rev (inorder t)"
  by (induct t) auto

lemma "length (inorder t) = size t"
  by (induct t) auto

lemma "set (inorder t) = set_tree t"
  by (induct t) auto

lemma "inorder (map_tree f t) = map f (inorder t)"
  by (induct t) auto

lemma "t ≠ ⟨⟩ ⟹ ⟨left t, root t, right t⟩ = t"
  by simp

lemma "t ≠ ⟨⟩ ⟹ root t ∈ set_tree t"
  by (cases t) auto

lemma "root ⟨⟩ = root ⟨l, a, r⟩" by simp (* error *)

section ‹Recursion through lists, options and pairs›

datatype 'a rose = Rose 'a "'a rose list"

thm rose.induct (* output: (⋀x1 x2. (⋀y. y ∈ set x2 ⟹ ?P y) ⟹ ?P (Rose x1 x2)) ⟹ ?P ?rose *)
thm rose.size(1) (* output: size (Rose ?x1 ?x2) = size_list size ?x2 + Suc 0 *)

primrec labels :: "'a rose ⇒ 'a list" where
  "labels (Rose a ts) = a # concat (map labels ts)"

fun relabel :: "('a ⇒ 'b) ⇒ 'a rose ⇒ 'b rose" where
  "relabel f (Rose a ts) = Rose (f a) (map (relabel f) ts)"

lemma "labels (relabel f t) = map f (labels t)"
  by (induct t) (simp add: map_concat comp_def cong: map_cong)

primrec count :: "'a rose ⇒ nat" and counts :: "'a rose list ⇒ nat" where
  "count (Rose _ ts) = Suc (counts ts)"
| "counts [] = 0"
| "counts (t # ts) = count t + counts ts"

lemma "count (t :: 'a rose) = length (labels t)" and "counts (ts :: 'a rose list) = length (concat (map labels ts))"
  by (induct t and ts rule: rose.nested_induct) auto

datatype json = Null | Num int | Arr "json list" | Obj "(string × json) list" | Maybe "json option"

fun depth :: "json ⇒ nat" where
  "depth (Arr xs) = Suc (sum_list (map depth xs))"
| "depth (Obj fields) = Suc (sum_list (map (λ(_, v). depth v) fields))"
| "depth (Maybe (Some v)) = Suc (depth v)"
| "depth _ = 0"

lemma "depth (Obj [(''k'', Arr [Null])]) = 2"
  by simp

lemma "Arr [x] ≠ x"
  by simp

section ‹Recursion to the right of ⇒›

datatype ordinal = Zero | Next ordinal | Limit "nat ⇒ ordinal"

primrec oadd :: "ordinal ⇒ ordinal ⇒ ordinal" where
  "oadd a Zero = a"
| "oadd a (Next b) = Next (oadd a b)"
| "oadd a (Limit f) = Limit (λn. oadd a (f n))"

lemma "oadd (oadd a b) c = oadd a (oadd b c)"
  by (induct c) auto

datatype ('a, 'i) branching = Tip | Fork 'a "'i ⇒ ('a, 'i) branching"

primrec paint :: "('a ⇒ 'b) ⇒ ('a, 'i) branching ⇒ ('b, 'i) branching" where
  "paint f Tip = Tip"
| "paint f (Fork a k) = Fork (f a) (paint f ∘ k)"

lemma "paint g (paint f t) = paint (g ∘ f) t"
  by (induct t) auto

section ‹Mutual recursion›

datatype 'v expr = Var 'v | If "'v test" "'v expr" "'v expr" (* warning: hides the logic's Not *)
  and 'v test = Same "'v expr" "'v expr" | Not "'v test"

primrec evaluate :: "('v ⇒ nat) ⇒ 'v expr ⇒ nat" and holds :: "('v ⇒ nat) ⇒ 'v test ⇒ bool" where
  "evaluate s (Var v) = s v"
| "evaluate s (If c a b) = (if holds s c then evaluate s a else evaluate s b)"
| "holds s (Same a b) = (evaluate s a = evaluate s b)"
| "holds s (Not c) = (¬ holds s c)"

lemma "evaluate s (map_expr f e) = evaluate (s ∘ f) e ∧ holds s (map_test f c) = holds (s ∘ f) c"
  by (rule expr_test.induct) simp_all

lemma "evaluate s (map_expr id e) = evaluate s e" and "holds s (map_test id c) = holds s c"
  by (induct e and c) simp_all

primrec is_even :: "nat ⇒ bool" and is_odd :: "nat ⇒ bool" where
  "is_even 0 = True"
| "is_even (Suc n) = is_odd n"
| "is_odd 0 = False"
| "is_odd (Suc n) = is_even n"

lemma "is_odd n ⟷ ¬ is_even n"
  by (induct n) auto

section ‹Pairs›

lemma "(let (a, b) = p in (b, a)) = prod.swap p"
  by (cases p) simp

lemma "t = (fst t, fst (snd t), snd (snd t))"
proof (cases t)
  case (fields a b c)
  then show ?thesis by simp
qed

lemma "(SIGMA x:A. B x) = {(x, y). x ∈ A ∧ y ∈ B x}"
  by auto

lemma "(λ(x, y). f (x, y)) = f ∧ (case p of (x, y) ⇒ (x, y) ∈ r) = (p ∈ r) ∧ g (u :: unit) = g v"
  by simp

end
