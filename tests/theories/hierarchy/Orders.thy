theory Orders
  imports Main
begin

section ‹One law serves every order›

lemma "⟦a ≤ b; b < c⟧ ⟹ a < (c :: 'a::preorder)" by (rule le_less_trans)
lemma "⟦A ⊆ B; B ⊂ C⟧ ⟹ A ⊂ C" by (rule le_less_trans)
lemma "⟦f ≤ g; g < h⟧ ⟹ f < (h :: 'a ⇒ int)" by (rule le_less_trans)
lemma "⟦b ≤ a; c < b⟧ ⟹ c < (a :: 'a::preorder)" by (rule dual_order.strict_trans1)
lemma "¬ P ≤ Q ⟷ Q < (P :: bool)" by (rule not_le)
lemma "u ≤ (v :: unit)" by simp

lemma "A ⊆ B ∨ B ⊆ A" by (rule linear) (* error: rule fails *)
lemma "⟦a ≤ b; b ≤ a⟧ ⟹ a = (b :: 'a::preorder)" by (rule order_antisym) (* error: rule fails *)
lemma "(a :: 'a::ord) ≤ a" by simp (* error: simp fails *)
lemma "Orderings.bot ≤ (i :: int)" oops (* error: no instance int :: bot *)

lemma
  fixes a :: "'a::order" and f :: "'a ⇒ 'b::order"
  assumes "a ≤ b" and "b < c" and "strict_mono f" and "f c ≤ d"
  shows "f a < d"
proof -
  note ‹a ≤ b›
  also note ‹b < c›
  also note ‹f c ≤ d›
  finally show ?thesis by this (rule strict_monoD [OF ‹strict_mono f›])
qed

lemma "(LEAST x :: 'a::wellorder. P x) ≤ k" if "P k" using that by (rule Least_le)
lemma "wf {(x, y :: 'a::wellorder). x < y}" by (rule wf)
lemma "(LEAST A. {a} ⊆ A) = {a}" by (rule Least_equality) auto
lemma "(GREATEST i :: int. i < 3) = 2" by (rule Greatest_equality) auto

section ‹A user's order›

datatype level = Low | High

instantiation level :: "{linorder, order_bot, order_top}"
begin
definition "a ≤ b ⟷ a = Low ∨ b = High"
definition "a < b ⟷ a = Low ∧ b = High"
definition "bot = Low"
definition "top = High"
instance
  by standard (unfold less_eq_level_def less_level_def bot_level_def top_level_def, (metis level.exhaust level.distinct)+)
end

lemma "max l top = (top :: level)" by simp
lemma "min a (min b a) = min b (a :: level)" by (simp add: ac_simps)
lemma "l ∈ {bot..top :: level}" by simp
lemma "Max {Low, High, Low} = High" by (simp add: max_def less_eq_level_def)
lemma "sort [High, Low, High] = [Low, High, High]" by (simp add: less_eq_level_def)
lemma "sorted (sort (ls :: level list))" by simp
lemma "sorted_list_of_set {High, Low} = [Low, High]" by (simp add: less_eq_level_def insert_Diff_if)

instantiation level :: enum
begin
definition "enum_class.enum = [Low, High]"
definition "enum_class.enum_all (P :: level ⇒ bool) ⟷ Ball UNIV P"
definition "enum_class.enum_ex (P :: level ⇒ bool) ⟷ Bex UNIV P"
instance
  by standard (auto simp: enum_level_def enum_all_level_def enum_ex_level_def intro: level.exhaust)
end

lemma "finite (A :: (level × bool ⇒ unit + level option) set set)" by simp
lemma "finite (A :: (level × nat) set)" by simp (* error: simp fails *)
lemma "card (UNIV :: (level × bool option) set) = 6"
  by (simp only: card_UNIV_length_enum) (simp add: enum_prod_def enum_option_def enum_bool_def enum_level_def)

text ‹The library's names leave room for variables.›

lemma "top < n ⟹ top + 1 ≤ n" by simp (* warning: top is read as a variable *)
lemma "bot < n ⟹ bot + 1 ≤ n" by simp (* warning: bot is read as a variable *)
lemma "x ≤ (top :: 'a::order_top)" by simp
lemma "enum = (enum :: nat)" by (rule refl)

section ‹Lattices›

lemma half_distrib: "sup (inf a b) (inf a c) ≤ inf a (sup b c)" for a :: "'a::lattice"
  by (simp add: le_infI2)

lemma "A ∩ B ∪ A ∩ C ⊆ A ∩ (B ∪ C)" by (rule half_distrib)
lemma "inf a (sup b c) = sup (inf a b) (inf a c)" for a :: "'a::lattice"
  by (rule inf_sup_distrib1) (* error: rule fails *)
lemma "sup A bot = A ∪ {}" and "inf A top = A ∩ UNIV" and "Sup F = ⋃F" and "Inf F = ⋂F" by (rule refl)+
lemma "sup (3 :: nat) 5 = 5" by (simp add: sup_nat_def)
lemma "inf P (sup Q top) s ⟷ P s" by simp
lemma "inf P Q ≤ (sup P R :: 'a ⇒ 'b ⇒ bool)" by blast
lemma "- (inf P (- Q)) = sup (- P) (Q :: 'a ⇒ bool)" by simp
lemma "(P ∧ Q) = (Q ∧ P)" by (rule conj.commute)

lemma "(SUP x∈A. f x) = Sup (f ` A)" and "(INF x. f x) = Inf (range f)" by (rule refl)+
lemma "(SUP x∈A. B x) = (⋃x∈A. B x)" by (rule refl)
lemma "(SUP i∈I. P i) s ⟷ (∃i∈I. P i s)" by simp
lemma "INF x ∈ A ⟹ SUP = INF x ⟹ SUP ∈ A" by simp

context
  includes lattice_syntax
begin

lemma "x ⊓ ⊤ ⊔ ⊥ = (x :: 'a::bounded_lattice)" by simp
lemma "a ⊓ (⨆i∈I. f i) = (⨆i∈I. a ⊓ f i)" for a :: "'a::complete_distrib_lattice" by (rule inf_SUP)
lemma "⨅{a, b} = a ⊓ (b :: 'a::complete_lattice)" by simp

end

term "a ⊓ b" (* error: ⊓ *)

text ‹A fixed point among predicates.›

lemma "lfp (λP n. n = 0 ∨ P (n - 2)) (2 :: nat)"
proof -
  have "mono (λP (n :: nat). n = 0 ∨ P (n - 2))" by (auto simp: mono_def le_fun_def)
  note unfold = lfp_unfold [OF this]
  show ?thesis by (subst unfold, subst unfold) simp
qed

end
