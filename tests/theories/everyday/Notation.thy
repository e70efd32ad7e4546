(* Records, notation and keyboard spellings together. *)
theory Notation
  imports Main
begin

subsection \<open>Coins\<close>

paragraph \<open>with \<^emph>\<open>markup\<close> and @{term "x + 1"}, @{thm refl}\<close>

datatype coin = Nickel | Dime | Quarter

primrec cents :: "coin => nat" where "cents Nickel = 5" | "cents Dime = 10" | "cents Quarter = 25"

definition total :: "coin list => nat" where "total cs == sum_list (map cents cs)"

lemma cents_five: "5 dvd cents c" by (cases c) simp_all
lemma "5 dvd total cs" by (induct cs) (auto simp: total_def cents_five)
lemma "cents c = cents d ==> c = d" by (cases c; cases d; simp)
lemma "inj cents" unfolding inj_def by (intro allI, case_tac x; case_tac y) auto
lemma "EX c. cents c > 20" by (rule exI[of _ Quarter]) simp
lemma "ALL c. cents c : {5..25}" by (rule allI, case_tac c) auto
lemma "~ (EX c. cents c = 7)" by (clarify, case_tac c, simp_all)

record ('k, 'v) cache = entries :: "('k * 'v) list"  hits :: nat  backing :: "'k => 'v option"
record ('k, 'v) node = local_cache :: "('k, 'v) cache"  up :: bool

definition coherent :: "('k, 'v) cache => bool" where
  "coherent c <-> (ALL (k, v) : set (entries c). backing c k = Some v)"

definition fetch :: "'k => ('k, 'v) cache => 'v option * ('k, 'v) cache" where
  "fetch k c = (case map_of (entries c) k of Some v => (Some v, c(| hits := hits c + 1 |))
     | None => (case backing c k of None => (None, c) | Some v => (Some v, c(| entries := (k, v) # entries c |))))"

lemma "coherent c ==> coherent (snd (fetch k c))" by (auto simp: fetch_def coherent_def split: option.splits)
lemma "fetch k c = (r, c') ==> backing c' = backing c" by (auto simp: fetch_def split: option.splits)
lemma "hits (local_cache (local_cache_update (hits_update Suc) n)) = Suc (hits (local_cache n))" by simp
lemma "n(| local_cache := (local_cache n)(| hits := hits (local_cache n) |) |) = n" by simp
lemma "hits_update id c = c" by (cases c) simp
lemma "hits_update (%x. x) c = c" by simp
lemma "c(| hits := 1 |) ~= c(| hits := 2 |)" by (cases c) simp
lemma "c(| hits := 1, entries := e, hits := 2 |) = c(| entries := e, hits := 2 |)" by simp
lemma "hits c = 3 ==> c(| hits := 3 |) = c" by simp
lemma "hits c = 3 ==> c(| hits := 3 |) = c" by auto
lemma "P (c(| hits := h, entries := e |)) ==> P (c(| entries := e, hits := h |))" by (cases c) simp
lemma "hits (if b then c else c(| entries := [] |)) = hits c" by simp
lemma "map hits (map (hits_update Suc) cs) = map (Suc o hits) cs" by simp
lemma "(| entries = e, hits = h, backing = b |) = c ==> hits c = h" by auto

lemma "ALL c :: (nat, nat) cache. EX e h b. c = (| entries = e, hits = h, backing = b |)"
  by (rule allI, case_tac c) simp

definition Most :: "(nat => bool) => bool" (binder "MOST " 10) where "Most P <-> (EX m. ALL n>=m. P n)"

lemma "MOST n. n > 5" unfolding Most_def by (rule exI[of _ 6]) auto

lemma "[| MOST n. P n; MOST n. Q n |] ==> MOST n. P n & Q n"
  unfolding Most_def apply (elim exE) apply (rule_tac x="max m ma" in exI) apply auto done

definition pipe :: "'a => ('a => 'b) => 'b" (infixl "|>" 55) where [simp]: "x |> f = f x"

lemma "[1, 2::nat] |> rev |> hd = 2" by simp

abbreviation (input) twice where "twice f == f o f"

notation rev ("_\<^sup>R" [1000] 999)

lemma "(xs @ ys)\<^sup>R = ys\<^sup>R @ xs\<^sup>R" by simp

definition norm1 :: "int * int => int" ("\<parallel>_\<parallel>") where
  "\<parallel>p\<parallel> = \<bar>fst p\<bar> + \<bar>snd p\<bar>"

lemma "\<parallel>(a + c, b + d)\<parallel> <= \<parallel>(a, b)\<parallel> + \<parallel>(c, d)\<parallel>"
  by (simp add: norm1_def)

definition cong3 :: "int => int => int => bool" ("(1[_ = _] '(mod _'))") where "[a = b] (mod m) <-> a mod m = b mod m"

lemma "[7 = 2] (mod 5)" by (simp add: cong3_def)

definition sem :: "coin => nat" ("\<lbrakk>_\<rbrakk>") where "\<lbrakk>c\<rbrakk> = cents c"

lemma "\<lbrakk>Dime\<rbrakk> = 10" by (simp add: sem_def)
lemma "\<lbrakk>a = Dime; b = a\<rbrakk> \<Longrightarrow> \<lbrakk>b\<rbrakk> = 10" by (simp add: sem_def)

definition ceil2 :: "nat => nat" ("\<lceil>_\<rceil>") where "\<lceil>n\<rceil> = (n + 1) div 2"

lemma "\<lceil>n\<rceil> <= n" by (simp add: ceil2_def)

definition before :: "nat => nat => bool" (infix "\<prec>" 50) where "a \<prec> b <-> a + 1 < b"

lemma before_trans [trans]: "a \<prec> b ==> b \<prec> c ==> a \<prec> c" by (simp add: before_def)

lemma assumes "a \<prec> b" "b = c" "c \<prec> d" shows "a \<prec> d"
proof - have "a \<prec> b" by fact also have "... = c" by fact also have "\<dots> \<prec> d"
  by fact finally show ?thesis . qed

lemma "transp (\<prec>)" by (auto intro: transpI before_trans)

definition join :: "nat set => nat set => nat set" (infixl "\<squnion>" 65) where "A \<squnion> B = A Un B"
definition star2 :: "nat => nat => nat" (infixl "**" 70) where "a ** b = a * b + a + b"

lemma "(a ** b) ** c = a ** (b ** c)" by (simp add: star2_def algebra_simps)

definition cat2 :: "'a list set => 'a list set => 'a list set" (infixr "@@" 75) where
  "A @@ B = {x @ y | x y. x : A & y : B}"

lemma "{[]} @@ A = A" by (simp add: cat2_def)
lemma "(A Un B) @@ C = A @@ C Un B @@ C" by (auto simp: cat2_def)
lemma "(A @@ B) @@ C <= A @@ (B @@ C)" by (force simp: cat2_def)
lemma "(INT i:I. F i) <= (UN i:I. F i) | I = {}" by blast
lemma "Union {A, B} = A Un B & Inter {A} = A" by simp
lemma "?! x. x = a" by simp
lemma "(a, b) : r^* ==> (b, a) : (r^-1)^*" by (simp add: rtrancl_converse)
lemma "(a, b) : r^+ ==> (a, b) : r^*" by simp
lemma "\<alpha>' + \<beta>\<^sub>2 = \<beta>\<^sub>2 + (\<alpha>'::nat)" by simp
lemma "\<nexists>x::nat. x < 0" by simp
lemma "(\<forall>x \<noteq> a. P x) \<longrightarrow> P a \<longrightarrow> (\<forall>x. P x)" by metis
lemma "\<forall>B \<subseteq> A. \<exists>x\<le>(3::nat). B \<inter> A = B" by auto
lemma foo: "x = x" \<comment> \<open>c\<close> txt \<open>inside\<close> by (rule refl)

theorem bar[simp, intro]: fixes x :: "'a list" and n assumes [simp]: "n = length x" shows "n >= 0" text \<open>hm\<close> by simp

lemmas baz = foo[of "0::nat"] foo[where 'a=int]

value [simp] "total [Dime, Nickel]"
value "{1::nat, 2} Un {2, 3}"

end
