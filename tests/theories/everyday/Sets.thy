(* Sets, maps and relations. *)
theory Sets
  imports Main
begin

lemma "(A - B) - C = A - (B ∪ C)" by auto
lemma "A ⊆ B ⟷ A ∩ B = A" by auto
lemma "(A ∪ B = A ∩ B) = (A = B)" by blast
lemma "Pow (A ∩ B) = Pow A ∩ Pow B" by auto
lemma "⋃(Pow A) = A" by blast
lemma "- (⋃i∈I. F i) = (⋂i∈I. - F i)" by simp
lemma "f -` (A - B) = f -` A - f -` B" by auto
lemma "inj f ⟹ f ` (A ∩ B) = f ` A ∩ f ` B" by (auto simp: inj_def)
lemma "inj f ⟹ f -` f ` A = A" by (auto dest: injD)
lemma "surj f ⟹ f ` f -` A = A" by (auto simp: surj_def)
lemma "f ` (⋃i∈I. F i) = (⋃i∈I. f ` F i)" by blast
lemma "(λx. x + 1) ` {1, 2::nat} = {2, 3}" by auto
lemma "{x. x ∈ A ∧ x ∉ B} = A - B" by blast
lemma "{2 * n | n::nat. n < 2} = {0, 2}" by (auto simp: less_2_cases_iff)
lemma "{(x, y). x ∈ A ∧ y ∈ B} = A × B" by auto
lemma "fst ` (A × {b}) = A" by force
lemma "A × B = {} ⟷ A = {} ∨ B = {}" by simp
lemma "A ≠ {} ⟹ A × B ⊆ A × C ⟹ B ⊆ C" by blast
lemma "{a, b} = {c, d} ⟹ a = c ∨ a = d" by blast
lemma "{{a}, {a, b}} = {{c}, {c, d}} ⟹ a = c" by (auto simp: doubleton_eq_iff)
lemma "insert a A - {a} = A - {a}" by simp
lemma "a ∉ A ⟹ insert a A - {a} = A" by simp
lemma "a ∈ A ⟹ insert a (A - {a}) = A" by auto
lemma "A ⊆ {a} ⟷ A = {} ∨ A = {a}" by auto
lemma "range (λx. c) = {c}" by auto
lemma "range Some = - {None}" by (auto simp: notin_range_Some)
lemma "Suc ` {..<n} = {1..n}" by (simp add: image_Suc_lessThan)
lemma "{..<n} ∩ {n..} = ({}::nat set)" by auto
lemma "(⋃n. {..<n}) = (UNIV::nat set)" by auto
lemma "{a..<b} ∪ {b..<c} ⊆ {min a b..<max b (c::nat)}" by auto
lemma "finite {x ∈ A. P x}" if "finite A" using that by simp
lemma "finite A ⟹ finite {f x | x. x ∈ A}" by simp
lemma "finite A ⟹ finite (A × A)" by simp
lemma "finite (dom m) ⟹ finite (dom (m(k ↦ v)))" by simp
lemma "finite (⋃x∈set xs. set (f x))" by simp
lemma "card {1, 2, 3::nat} = 3" by simp
lemma "finite A ⟹ card {x ∈ A. P x} ≤ card A" by (rule card_mono) auto
lemma "finite A ⟹ x ∉ A ⟹ card (insert x A) = card A + 1" by simp
lemma "card (set xs) ≤ length xs" by (induct xs) (auto simp: card_insert_if)
lemma "finite A ⟹ finite B ⟹ card (A ∪ B) + card (A ∩ B) = card A + card B" using card_Un_Int by metis
lemma "finite A ⟹ finite B ⟹ card (A ∪ B) ≤ card A + card B" using card_Un_Int[of A B] by simp
lemma "card A = 1 ⟹ ∃x. A = {x}" by (auto simp: card_Suc_eq)
lemma "dom (m(k := None)) = dom m - {k}" by simp
lemma "dom (λx. if x ∈ A then Some (f x) else None) = A" by (auto split: if_splits)
lemma "dom (map_option f ∘ m) = dom m" by auto
lemma "ran [a ↦ x] = {x}" by simp
lemma "m k = None ⟹ ran (m(k ↦ v)) = insert v (ran m)" by simp
lemma "ran (m |` A) ⊆ ran m" by (auto simp: ran_def restrict_map_def split: if_splits)
lemma "dom m ∩ dom n = {} ⟹ m ++ n = n ++ m" by (rule ext) (auto simp: map_add_def split: option.splits)
lemma "(m(a ↦ x))(a ↦ y) = m(a ↦ y)" by simp
lemma "m(a ↦ x) = m(a ↦ y) ⟹ x = y" by (drule fun_cong[where x=a]) simp
lemma "k ∉ dom m ⟹ (m(k ↦ v))(k := None) = m" by (auto simp: fun_eq_iff)
lemma "k ∉ dom m ⟹ m(k := None) = m" by (simp add: domIff fun_upd_idem)
lemma "(∀k. m k = None) ⟷ m = Map.empty" by auto
lemma "inj_on m (dom m) ⟹ m a = Some v ⟹ m b = Some v ⟹ a = b" by (metis domI inj_onD)
lemma "x ∈ dom m ⟷ (∃y. m x = Some y)" by auto
lemma "∀k∈dom m. P (the (m k)) ⟹ ∀v∈ran m. P v" by (force simp: ran_def)
lemma "map_of (map (λk. (k, f k)) ks) k = (if k ∈ set ks then Some (f k) else None)" by (induct ks) auto
lemma "inj_on f A ⟹ B ⊆ A ⟹ inj_on f B" unfolding inj_on_def by blast
lemma "inj_on f (A ∪ B) ⟹ A ∩ B = {} ⟹ f ` A ∩ f ` B = {}" by (auto simp: inj_on_def)
lemma "(∀x. g (f x) = x) ⟹ inj f" by (metis injI)
lemma "(∀x. f (f x) = x) ⟹ bij f" by (metis bijI injI surjI)
lemma "bij_betw f A B ⟹ y ∈ B ⟹ ∃x∈A. f x = y" by (auto simp: bij_betw_def)
lemma "f ∘ id = id ∘ f" by simp
lemma "(f(a := b)) ` (A - {a}) = f ` (A - {a})" by auto
lemma "∀(a, b)∈R. (b, a) ∈ R ⟹ R¯ = R" by auto
lemma "Id O R = R" by simp
lemma "R `` (A ∪ B) = R `` A ∪ R `` B" by blast
lemma "Domain R = fst ` R" by force
lemma "trans {(x, y::nat). x < y}" by (auto intro: transI)
lemma "refl R ⟹ trans R ⟹ R O R = R" by (auto simp: refl_on_def dest: transD)
lemma "equiv UNIV {(x, y). f x = f y}" by (auto simp: equiv_def refl_on_def sym_def trans_def)
lemma "(1::nat, 3) ∈ {(1, 2), (2, 3)}⇧+" by (meson insertI1 insertI2 trancl.simps)
lemma "(a, b) ∈ R ⟹ (b, c) ∈ R ⟹ (a, c) ∈ R⇧*" by auto
lemma "(a, b) ∈ R ⟹ (b, c) ∈ R⇧* ⟹ (c, d) ∈ R ⟹ (a, d) ∈ R⇧+" by auto
lemma "(a, b) ∈ R⇧* ⟹ (b, c) ∈ R⇧* ⟹ (a, c) ∈ R⇧*" by simp
lemma "R⇧*⇧* a b ⟹ R b c ⟹ R⇧*⇧* a c" by simp
lemma "(SOME x. x ∈ {a}) = a" by simp
lemma "A ≠ {} ⟹ (SOME x. x ∈ A) ∈ A" by (auto intro: someI)
lemma "Max (set [3, 1, 4::nat]) = 4" by simp
lemma "(∑x∈{1, 2, 3::nat}. x * x) = 14" by simp
lemma "(∑i<3. f i) = f 0 + f 1 + (f (2::nat)::int)" by (simp add: eval_nat_numeral)
lemma "(λ(a, b). a + b) ` {(1, 2), (3, 4::nat)} = {3, 7}" by auto
lemma "{p. fst p = snd p} = Id" by auto
lemma "(∃x∈A ∪ B. P x) ⟷ (∃x∈A. P x) ∨ (∃x∈B. P x)" by auto
lemma "(∀y∈f ` A. P y) ⟷ (∀x∈A. P (f x))" by simp
lemma "x ∈ A ⟹ f x ∈ f ` A" by simp
lemma "{x. False} = {} ∧ {x. x = a} = {a} ∧ {x. x ∈ A} = A" by simp
lemma "A ∩ B = {} ⟹ x ∈ A ⟹ x ∉ B" by auto
lemma "A ∩ (B - A) = {} ∧ A ∪ (B - A) = A ∪ B" by simp
lemma "A ∪ B ∪ C = C ∪ (B ∪ A)" by (simp add: Un_ac)
lemma "A ∪ B ∪ C = C ∪ (B ∪ A)" by (simp add: ac_simps)
lemma "{a, b, c} = {c, b, a}" by (simp add: insert_commute)
lemma "mono (λX. A ∪ f ` X)" by (rule monoI) blast
lemma "Inl ` A ∩ Inr ` B = {}" by blast
lemma "(⋂X∈{A, B}. X) = A ∩ B" by simp
lemma "disjnt A B ⟷ (∀x∈A. x ∉ B)" by (auto simp: disjnt_def)

end
