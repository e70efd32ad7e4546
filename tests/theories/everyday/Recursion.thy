(* Recursive functions and inductive definitions on many subjects. *)
theory Recursion
  imports Main
begin

datatype suit = Clubs | Diamonds | Hearts | Spades
datatype card = Card nat suit | Joker

fun red :: "suit ⇒ bool" where "red Diamonds = True" | "red Hearts = True" | "red _ = False"

fun beats :: "suit ⇒ card ⇒ card ⇒ bool" where
  "beats _ _ Joker = False" | "beats _ Joker _ = True"
| "beats t (Card m s) (Card n u) = (if s = u then n < m else s = t)"

lemma "¬ beats t c c" by (cases c) auto
lemma "beats t c d ⟹ ¬ beats t d c" by (cases c; cases d) (auto split: if_splits)
lemma "beats t a b ⟹ beats t b c ⟹ beats t a c" by (cases a; cases b; cases c) (auto split: if_split_asm)
lemma "red s ⟷ s = Diamonds ∨ s = Hearts" by (cases s) simp_all
lemma "{s. red s} = {Diamonds, Hearts}" by (auto elim: red.elims)
lemma "red s ⟹ s ≠ Clubs" by auto
lemma "(case c of Card _ Hearts ⇒ 1 | Card 0 _ ⇒ 2 | _ ⇒ 3) > (0::nat)" by (simp split: card.split suit.split nat.split)

datatype 'a zipper = Zip "'a list" 'a "'a list"

fun left :: "'a zipper ⇒ 'a zipper option" where "left (Zip (l # ls) x rs) = Some (Zip ls l (x # rs))" | "left _ = None"

fun right :: "'a zipper ⇒ 'a zipper option" where
  "right (Zip ls x (r # rs)) = Some (Zip (x # ls) r rs)" | "right _ = None"

primrec unzip :: "'a zipper ⇒ 'a list" where "unzip (Zip ls x rs) = rev ls @ x # rs"

lemma "left z = Some z' ⟹ right z' = Some z" by (induction z rule: left.induct) auto
lemma "left z = Some z' ⟹ unzip z' = unzip z" by (cases z rule: left.cases) auto
lemma "right z = Some z' ⟹ unzip z' = unzip z" by (auto elim: right.elims)

datatype json = Null | Num int | Str string | Arr "json list" | Obj "(string × json) list"

fun depth :: "json ⇒ nat" where
  "depth (Arr js) = Suc (fold max (map depth js) 0)"
| "depth (Obj kvs) = Suc (fold max (map (λ(k, v). depth v) kvs) 0)" | "depth _ = 0"

lemma "depth (Arr [Null, Arr []]) = 2" by simp

fun nums :: "json ⇒ int list" where
  "nums (Num i) = [i]" | "nums (Arr js) = concat (map nums js)" | "nums (Obj kvs) = concat (map (nums ∘ snd) kvs)"
| "nums _ = []"

fun bump :: "json ⇒ json" where "bump (Num i) = Num (i + 1)" | "bump (Arr js) = Arr (map bump js)" | "bump j = j"

lemma "length (nums (bump j)) = length (nums j)"
  by (induction j rule: bump.induct) (auto simp: length_concat cong: map_cong)

datatype 'a rose = Node 'a "'a rose list"

fun total :: "nat rose ⇒ nat" where "total (Node a ts) = a + sum_list (map total ts)"

fun cnt :: "'a rose ⇒ nat" and cnts :: "'a rose list ⇒ nat" where
  "cnt (Node _ ts) = Suc (cnts ts)" | "cnts [] = 0" | "cnts (t # ts) = cnt t + cnts ts"

lemma "0 < cnt (t::'a rose)" "length (ts::'a rose list) ≤ cnts ts" by (induct t and ts rule: cnt_cnts.induct) auto

datatype pos = One | Dbl pos | Inc pos

primrec val :: "pos ⇒ nat" where "val One = 1" | "val (Dbl p) = 2 * val p" | "val (Inc p) = 2 * val p + 1"
primrec succ :: "pos ⇒ pos" where "succ One = Dbl One" | "succ (Dbl p) = Inc p" | "succ (Inc p) = Dbl (succ p)"

lemma [simp]: "val (succ p) = Suc (val p)" by (induct p) auto

fun add :: "pos ⇒ pos ⇒ pos" where
  "add One q = succ q" | "add p One = succ p" | "add (Dbl p) (Dbl q) = Dbl (add p q)"
| "add (Inc p) (Inc q) = Dbl (succ (add p q))"
| "add (Dbl p) (Inc q) = Inc (add p q)" | "add (Inc p) (Dbl q) = Inc (add p q)"

lemma "val (add p q) = val p + val q" by (induct p q rule: add.induct) auto
lemma vpos: "0 < val p" by (induct p) auto

lemma "val p = val q ⟹ p = q"
proof (induct p arbitrary: q)
  case One then show ?case by (cases q) (use vpos in ‹auto simp: vpos[THEN gr_implies_not0]›)
next
  case (Dbl p) then show ?case by (cases q) (auto, presburger) (* warning: no goal is left *)
next
  case (Inc p) then show ?case by (cases q) (auto simp: vpos[THEN gr_implies_not0], presburger) (* warning: no goal is left *)
qed

fun zipw :: "('a ⇒ 'b ⇒ 'c) ⇒ 'a list ⇒ 'b list ⇒ 'c list" where
  "zipw f (x # xs) (y # ys) = f x y # zipw f xs ys" | "zipw _ _ _ = []"

lemma "length (zipw f xs ys) = min (length xs) (length ys)" by (induct f xs ys rule: zipw.induct) auto
lemma "zipw Pair xs ys = zip xs ys" by (induct xs ys rule: list_induct2') auto

lemma "zipw f xs ys = map (λ(x, y). f x y) (zip xs ys)"
proof (induction f xs ys rule: zipw.induct)
  case (1 f x xs y ys) then show ?case by simp
next
  case ("2_1" f ys) show ?case by simp
next
  case ("2_2" f xs) show ?case by simp
qed

fun bubble :: "nat list ⇒ nat list" where
  "bubble (x # y # r) = (if y < x then y # bubble (x # r) else x # bubble (y # r))" | "bubble l = l"

lemma "set (bubble l) = set l" by (induct l rule: bubble.induct) auto
lemma "sorted l ⟹ bubble l = l" by (induct l rule: bubble.induct) auto

fun interl :: "'a list ⇒ 'a list ⇒ 'a list" where "interl [] ys = ys" | "interl (x # xs) ys = x # interl ys xs"

lemma "set (interl xs ys) = set xs ∪ set ys" by (induct xs ys rule: interl.induct) auto

fun euclid :: "nat ⇒ nat ⇒ nat" where
  "euclid 0 y = y" | "euclid x 0 = x"
| "euclid (Suc x) (Suc y) = (if x < y then euclid (Suc x) (y - x) else euclid (x - y) (Suc y))"

lemma "euclid x x = x" by (cases x) auto

fun choose2 :: "nat ⇒ nat ⇒ nat" where
  "choose2 _ 0 = 1" | "choose2 0 (Suc k) = 0" | "choose2 (Suc n) (Suc k) = choose2 n k + choose2 n (Suc k)"

lemma z: "n < k ⟹ choose2 n k = 0" by (induct n k rule: choose2.induct) auto
lemma "choose2 n n = 1" by (induct n) (simp_all add: z)
lemma "choose2 n 1 = n" by (induct n) simp_all

fun fastpow :: "nat ⇒ nat ⇒ nat" where
  "fastpow b n = (if n = 0 then 1 else if even n then fastpow (b * b) (n div 2) else b * fastpow b (n - 1))"

declare fastpow.simps [simp del]

lemma "fastpow b n = b ^ n"
proof (induction b n rule: fastpow.induct)
  case (1 b n)
  consider "n = 0" | k where "n = 2 * k" "k > 0" | k where
  "n = Suc (2 * k)" by (metis evenE oddE Suc_eq_plus1 mult_0_right neq0_conv)
  then show ?case
  proof cases
    case 2 with "1.IH"(1) show ?thesis by (subst fastpow.simps) (simp add: power_mult power2_eq_square)
  next
    case 3 with "1.IH"(2) show ?thesis by (subst fastpow.simps) simp
  qed (simp add: fastpow.simps)
qed

datatype op = Push int | Pop | Dup | Swap | Plus

fun step :: "op ⇒ int list ⇒ int list option" where
  "step (Push i) s = Some (i # s)" | "step Pop (_ # s) = Some s" | "step Dup (a # s) = Some (a # a # s)"
| "step Swap (a # b # s) = Some (b # a # s)" | "step Plus (a # b # s) = Some ((a + b) # s)" | "step _ _ = None"

fun steps :: "op list ⇒ int list ⇒ int list option" where
  "steps [] s = Some s" | "steps (c # cs) s = Option.bind (step c s) (steps cs)"

lemma "steps (p @ q) s = Option.bind (steps p s) (steps q)" by (induct p arbitrary: s) (auto cong: Option.bind_cong)
lemma fr: "step c s = Some t ⟹ step c (s @ r) = Some (t @ r)" by (induct c s rule: step.induct) auto
lemma "steps p s = Some t ⟹ steps p (s @ r) = Some (t @ r)" by (induct p arbitrary: s) (auto simp: bind_eq_Some_conv fr)
lemma "steps [Push 2, Dup, Plus] [] = Some [4]" by simp
lemma "step c s = Some t ⟹ length t ≤ length s + 1" by (erule step.elims) auto

inductive coins :: "nat ⇒ bool" where "coins 0" | "coins n ⟹ coins (n + 3)" | "coins n ⟹ coins (n + 5)"

lemma "coins 8" using coins.intros(3)[OF coins.intros(2)[OF coins.intros(1)]] by simp
lemma "coins (3 * k)" by (induct k) (auto intro: coins.intros dest: coins.intros(2) simp: add.commute)
lemma "¬ coins 1" by (subst coins.simps) simp
lemma "¬ coins 4" by (auto elim!: coins.cases[of 4] elim: coins.cases)

lemma "coins n ⟹ ∃a b. n = 3 * a + 5 * b"
proof (induction rule: coins.induct)
  case 1 show ?case by simp
next
  case (2 n) then obtain a b where "n = 3 * a + 5 * b" by blast
  then have "n + 3 = 3 * (a + 1) + 5 * b" by simp
  then show ?case by blast
next
  case (3 n) then obtain a b where "n = 3 * a + 5 * b" by blast
  then have "n + 5 = 3 * a + 5 * (b + 1)" by simp
  then show ?case by blast
qed

inductive_set closure :: "('a ⇒ 'a) ⇒ 'a set ⇒ 'a set" for f A where
  "a ∈ A ⟹ a ∈ closure f A" | "a ∈ closure f A ⟹ f a ∈ closure f A"

lemma "x ∈ closure f A ⟹ ∃n. ∃a∈A. x = (f ^^ n) a"
  by (induct rule: closure.induct) (metis funpow_0, metis comp_apply funpow.simps(2))

lemma "closure f {} = {}" by (auto elim: closure.induct)

lemma "A ⊆ B ⟹ closure f A ⊆ closure f B"
proof
  fix x assume "A ⊆ B" "x ∈ closure f A"
  from this(2) show "x ∈ closure f B" by induct (use ‹A ⊆ B› in ‹auto intro: closure.intros›)
qed

inductive ordered :: "int list ⇒ bool" where
  "ordered []" | "ordered [x]" | "x ≤ y ⟹ ordered (y # l) ⟹ ordered (x # y # l)"

inductive_cases oE: "ordered (x # l)"

lemma "ordered (x # l) ⟹ ordered l" by (erule oE) (auto intro: ordered.intros)
lemma "ordered [1, 2, 2]" by (simp add: ordered.intros)
lemma "ordered l ⟹ sorted l" by (induct rule: ordered.induct) force+
lemma "¬ ordered [2, 1]" by (auto elim: oE)

end
