theory Transfer_Containers
  imports Transfer List
begin

text ‹Transfer rules for pairs, sums, options, lists and sets.›

context includes lifting_syntax
begin

section ‹Pairs›

lemma prod.Domainp_rel [relator_domain]: "Domainp (rel_prod A B) = pred_prod (Domainp A) (Domainp B)"
  by (simp add: fun_eq_iff Domainp_iff)

lemma prod.left_total_rel [transfer_rule]: "⟦left_total A; left_total B⟧ ⟹ left_total (rel_prod A B)"
  and prod.right_total_rel [transfer_rule]: "⟦right_total A; right_total B⟧ ⟹ right_total (rel_prod A B)"
  and prod.bi_total_rel [transfer_rule]: "⟦bi_total A; bi_total B⟧ ⟹ bi_total (rel_prod A B)"
  by (simp_all add: left_total_def right_total_def bi_total_def)

lemma prod.left_unique_rel [transfer_rule]: "⟦left_unique A; left_unique B⟧ ⟹ left_unique (rel_prod A B)"
  and prod.right_unique_rel [transfer_rule]: "⟦right_unique A; right_unique B⟧ ⟹ right_unique (rel_prod A B)"
  unfolding left_unique_def right_unique_def rel_prod_sel prod_eq_iff by metis+

lemma prod.bi_unique_rel [transfer_rule]: "⟦bi_unique A; bi_unique B⟧ ⟹ bi_unique (rel_prod A B)"
  by (simp add: bi_unique_alt_def prod.left_unique_rel prod.right_unique_rel)

lemma Pair_transfer [transfer_rule]: "(A ===> B ===> rel_prod A B) Pair Pair"
  and fst_transfer [transfer_rule]: "(rel_prod A B ===> A) fst fst"
  and snd_transfer [transfer_rule]: "(rel_prod A B ===> B) snd snd"
  and case_prod_transfer [transfer_rule]: "((A ===> B ===> C) ===> rel_prod A B ===> C) case_prod case_prod"
  and curry_transfer [transfer_rule]: "((rel_prod A B ===> C) ===> A ===> B ===> C) curry curry"
  and map_prod_transfer [transfer_rule]:
    "((A ===> C) ===> (B ===> D) ===> rel_prod A B ===> rel_prod C D) map_prod map_prod"
  by (simp_all add: rel_fun_def)

section ‹Sums›

lemma sum.Domainp_rel [relator_domain]: "Domainp (rel_sum A B) = pred_sum (Domainp A) (Domainp B)"
  by (simp add: fun_eq_iff Domainp_iff split_sum_all split_sum_ex)

lemma sum.left_total_rel [transfer_rule]: "⟦left_total A; left_total B⟧ ⟹ left_total (rel_sum A B)"
  and sum.right_total_rel [transfer_rule]: "⟦right_total A; right_total B⟧ ⟹ right_total (rel_sum A B)"
  and sum.bi_total_rel [transfer_rule]: "⟦bi_total A; bi_total B⟧ ⟹ bi_total (rel_sum A B)"
  by (simp_all add: left_total_def right_total_def bi_total_def split_sum_all split_sum_ex)

lemma sum.left_unique_rel [transfer_rule]: "⟦left_unique A; left_unique B⟧ ⟹ left_unique (rel_sum A B)"
  by (auto intro!: left_uniqueI elim!: sum.rel_cases dest: left_uniqueD)

lemma sum.right_unique_rel [transfer_rule]: "⟦right_unique A; right_unique B⟧ ⟹ right_unique (rel_sum A B)"
  by (auto intro!: right_uniqueI elim!: sum.rel_cases dest: right_uniqueD)

lemma sum.bi_unique_rel [transfer_rule]: "⟦bi_unique A; bi_unique B⟧ ⟹ bi_unique (rel_sum A B)"
  by (simp add: bi_unique_alt_def sum.left_unique_rel sum.right_unique_rel)

lemma Inl_transfer [transfer_rule]: "(A ===> rel_sum A B) Inl Inl"
  and Inr_transfer [transfer_rule]: "(B ===> rel_sum A B) Inr Inr"
  and case_sum_transfer [transfer_rule]: "((A ===> C) ===> (B ===> C) ===> rel_sum A B ===> C) case_sum case_sum"
  by (simp_all add: rel_fun_def split_sum_all)

section ‹Options›

lemma option.Domainp_rel [relator_domain]: "Domainp (rel_option A) = pred_option (Domainp A)"
  by (simp add: fun_eq_iff Domainp_iff split_option_all split_option_ex)

lemma option.left_total_rel [transfer_rule]: "left_total A ⟹ left_total (rel_option A)"
  and option.right_total_rel [transfer_rule]: "right_total A ⟹ right_total (rel_option A)"
  and option.bi_total_rel [transfer_rule]: "bi_total A ⟹ bi_total (rel_option A)"
  by (simp_all add: left_total_def right_total_def bi_total_def split_option_all split_option_ex)

lemma option.left_unique_rel [transfer_rule]: "left_unique A ⟹ left_unique (rel_option A)"
  by (auto intro!: left_uniqueI elim!: option.rel_cases dest: left_uniqueD)

lemma option.right_unique_rel [transfer_rule]: "right_unique A ⟹ right_unique (rel_option A)"
  by (auto intro!: right_uniqueI elim!: option.rel_cases dest: right_uniqueD)

lemma option.bi_unique_rel [transfer_rule]: "bi_unique A ⟹ bi_unique (rel_option A)"
  by (simp add: bi_unique_alt_def option.left_unique_rel option.right_unique_rel)

lemma option.ctr_transfer [transfer_rule]: "rel_option A None None" "(A ===> rel_option A) Some Some"
  and option.case_transfer [transfer_rule]: "(B ===> (A ===> B) ===> rel_option A ===> B) case_option case_option"
  and option.map_transfer [transfer_rule]: "((A ===> B) ===> rel_option A ===> rel_option B) map_option map_option"
  and option.set_transfer [transfer_rule]: "(rel_option A ===> rel_set A) set_option set_option"
  by (simp_all add: rel_fun_def rel_set_def split_option_all)

section ‹Lists›

lemma list.Domainp_rel [relator_domain]: "Domainp (list_all2 A) = list_all (Domainp A)"
  by (rule ext, rename_tac xs, induct_tac xs) (auto simp: Domainp_iff list_all2_Cons1)

lemma list.left_total_rel [transfer_rule]: "left_total A ⟹ left_total (list_all2 A)"
  by (simp add: left_total_def list.Domainp_rel list_all_iff flip: Domainp_iff)

lemma list.right_total_rel [transfer_rule]: "right_total A ⟹ right_total (list_all2 A)"
  by (rule right_totalI, rename_tac ys, induct_tac ys) (auto simp: right_total_def list_all2_Cons2)

lemma list.left_unique_rel [transfer_rule]: "left_unique A ⟹ left_unique (list_all2 A)"
  unfolding left_unique_def list_all2_conv_all_nth by (metis nth_equalityI)

lemma list.right_unique_rel [transfer_rule]: "right_unique A ⟹ right_unique (list_all2 A)"
  unfolding right_unique_def list_all2_conv_all_nth by (metis nth_equalityI)

lemma list.bi_total_rel [transfer_rule]: "bi_total A ⟹ bi_total (list_all2 A)"
  by (simp add: bi_total_alt_def list.left_total_rel list.right_total_rel)

lemma list.bi_unique_rel [transfer_rule]: "bi_unique A ⟹ bi_unique (list_all2 A)"
  by (simp add: bi_unique_alt_def list.left_unique_rel list.right_unique_rel)

lemma list.ctr_transfer [transfer_rule]: "list_all2 A [] []" "(A ===> list_all2 A ===> list_all2 A) Cons Cons"
  and length_transfer [transfer_rule]: "(list_all2 A ===> (=)) length length"
  and append_transfer [transfer_rule]: "(list_all2 A ===> list_all2 A ===> list_all2 A) (@) (@)"
  and rev_transfer [transfer_rule]: "(list_all2 A ===> list_all2 A) rev rev"
  by (simp_all add: rel_fun_def list_all2_lengthD list_all2_appendI)

lemma replicate_transfer [transfer_rule]: "((=) ===> A ===> list_all2 A) replicate replicate"
  and take_transfer [transfer_rule]: "((=) ===> list_all2 A ===> list_all2 A) take take"
  and drop_transfer [transfer_rule]: "((=) ===> list_all2 A ===> list_all2 A) drop drop"
  by (simp_all add: rel_fun_def list_all2_conv_all_nth)

lemma list.case_transfer [transfer_rule]:
    "(B ===> (A ===> list_all2 A ===> B) ===> list_all2 A ===> B) case_list case_list"
  and tl_transfer [transfer_rule]: "(list_all2 A ===> list_all2 A) tl tl"
  and list.map_transfer [transfer_rule]: "((A ===> B) ===> list_all2 A ===> list_all2 B) map map"
  and list.set_transfer [transfer_rule]: "(list_all2 A ===> rel_set A) set set"
  and list.pred_transfer [transfer_rule]: "((A ===> (=)) ===> list_all2 A ===> (=)) list_all list_all"
  and filter_transfer [transfer_rule]: "((A ===> (=)) ===> list_all2 A ===> list_all2 A) filter filter"
  and concat_transfer [transfer_rule]: "(list_all2 (list_all2 A) ===> list_all2 A) concat concat"
  by (intro rel_funI, erule list_all2_induct; auto simp: rel_fun_def rel_set_def list_all2_appendI)+

lemma foldr_transfer [transfer_rule]: "((A ===> B ===> B) ===> list_all2 A ===> B ===> B) foldr foldr"
  and fold_transfer [transfer_rule]: "((A ===> B ===> B) ===> list_all2 A ===> B ===> B) fold fold"
  by (rule rel_funI, rule rel_funI, erule list_all2_induct; simp add: rel_fun_def)+

lemma foldl_transfer [transfer_rule]: "((B ===> A ===> B) ===> B ===> list_all2 A ===> B) foldl foldl"
  unfolding foldl_conv_fold [abs_def] by transfer_prover

section ‹Sets›

lemma Domainp_set [relator_domain]: "Domainp (rel_set A) = (λX. Ball X (Domainp A))"
proof (intro ext iffI)
  fix X
  assume "Ball X (Domainp A)"
  then have "rel_set A X {y. ∃x∈X. A x y}" by (auto simp: rel_set_def)
  then show "Domainp (rel_set A) X" by (rule DomainPI)
qed (auto simp: rel_set_def)

lemma left_total_rel_set [transfer_rule]: "left_total A ⟹ left_total (rel_set A)"
  by (simp add: left_total_def Domainp_set flip: Domainp_iff)

lemma right_total_rel_set [transfer_rule]: "right_total A ⟹ right_total (rel_set A)"
  using left_total_rel_set [of "conversep A"] unfolding left_total_def right_total_def rel_set_def conversep_iff
  by (simp add: conj_commute)

lemma left_unique_rel_set [transfer_rule]: "left_unique A ⟹ left_unique (rel_set A)"
  and right_unique_rel_set [transfer_rule]: "right_unique A ⟹ right_unique (rel_set A)"
  unfolding left_unique_def right_unique_def rel_set_def set_eq_iff Ball_def Bex_def by metis+

lemma bi_total_rel_set [transfer_rule]: "bi_total A ⟹ bi_total (rel_set A)"
  by (simp add: bi_total_alt_def left_total_rel_set right_total_rel_set)

lemma bi_unique_rel_set [transfer_rule]: "bi_unique A ⟹ bi_unique (rel_set A)"
  by (simp add: bi_unique_alt_def left_unique_rel_set right_unique_rel_set)

lemma empty_transfer [transfer_rule]: "rel_set A {} {}"
  and insert_transfer [transfer_rule]: "(A ===> rel_set A ===> rel_set A) insert insert"
  and union_transfer [transfer_rule]: "(rel_set A ===> rel_set A ===> rel_set A) (∪) (∪)"
  and image_transfer [transfer_rule]: "((A ===> B) ===> rel_set A ===> rel_set B) image image"
  and Ball_transfer [transfer_rule]: "(rel_set A ===> (A ===> (=)) ===> (=)) Ball Ball"
  and Bex_transfer [transfer_rule]: "(rel_set A ===> (A ===> (=)) ===> (=)) Bex Bex"
  unfolding rel_fun_def rel_set_def by blast+

lemma member_transfer [transfer_rule]: "bi_unique A ⟹ (A ===> rel_set A ===> (=)) (∈) (∈)"
  unfolding rel_fun_def rel_set_def bi_unique_def Ball_def Bex_def by metis

lemma right_total_Collect_transfer [transfer_rule]:
    "right_total A ⟹ ((A ===> (=)) ===> rel_set A) (λP. {x. P x ∧ Domainp A x}) Collect"
  and Collect_transfer [transfer_rule]: "bi_total A ⟹ ((A ===> (=)) ===> rel_set A) Collect Collect"
  unfolding rel_fun_def rel_set_def right_total_def bi_total_def Ball_def Bex_def mem_Collect_eq Domainp_iff by metis+

lemma right_total_UNIV_transfer [transfer_rule]: "right_total A ⟹ rel_set A (Collect (Domainp A)) UNIV"
  and UNIV_transfer [transfer_rule]: "bi_total A ⟹ rel_set A UNIV UNIV"
  by (auto simp: rel_set_def right_total_def bi_total_def)

lemma inter_transfer [transfer_rule]: "bi_unique A ⟹ (rel_set A ===> rel_set A ===> rel_set A) (∩) (∩)"
  and Diff_transfer [transfer_rule]: "bi_unique A ⟹ (rel_set A ===> rel_set A ===> rel_set A) (-) (-)"
  unfolding rel_fun_def rel_set_def bi_unique_def Ball_def Bex_def Int_iff Diff_iff by metis+

lemma subset_transfer [transfer_rule]:
  assumes [transfer_rule]: "bi_unique A"
  shows "(rel_set A ===> rel_set A ===> (=)) (⊆) (⊆)"
  unfolding subset_eq [abs_def] by transfer_prover

lemma distinct_transfer [transfer_rule]:
  assumes "bi_unique A"
  shows "(list_all2 A ===> (=)) distinct distinct"
proof (rule rel_funI, erule list_all2_induct)
  fix x y xs ys
  assume "A x y" "list_all2 A xs ys" "distinct xs = distinct ys"
  with member_transfer [OF assms] list.set_transfer [of A] show "distinct (x # xs) = distinct (y # ys)"
    by (simp add: rel_fun_def) blast
qed simp

end

end
