(* For each construct: the second proof fails without the annotation and goes through with it, and the annotation can
   be dropped, merged and asserted. *)
theory Constructs
  imports Locks
begin

definition in_if :: "bool ⇒ unit kernel" where
  "in_if c ≡ do toggle; if c then do poke; poke od else poke; toggle od"

lemma "⦃intact and idle⦄ in_if c ⦃λ_. intact⦄" by wpA (* error *)
lemma in_if_idle[annotate]: "in_if c ⦃idle⦄" unfolding in_if_def by (wpsimp wp: lock_rules)
lemma in_if_intact[annotate]: "⦃intact and idle⦄ in_if c ⦃λ_. intact⦄" by wpA (* output: used in_if_idle_ann *)
lemma "dropA (in_if_idle_ann c) = in_if c" by (fact in_if_idle_ann_drop)
merge_annotations in_if_both from in_if_idle_ann in_if_intact_ann
lemma "in_if_idle_ann c ⋈ in_if_intact_ann c = in_if_both c" by (fact in_if_both_merge)
asserted in_if_checked from in_if_idle_ann
lemma "idle s ⟹ in_if c s = in_if_checked c s" by (fact in_if_checked_eq)
lemma "in_if_checked c ⦃intact⦄" unfolding in_if_checked_def by (wpsimp wp: hoare_drop_imps mapM_x_wp' mapM_wp' whileLoop_invariant)

definition in_case :: "nat option ⇒ unit kernel" where
  "in_case v ≡ do toggle; case v of None ⇒ poke | Some n ⇒ do add n; poke od; toggle od"

lemma "⦃intact and idle⦄ in_case v ⦃λ_. intact⦄" by wpA (* error *)
lemma in_case_idle[annotate]: "in_case v ⦃idle⦄" unfolding in_case_def by (wpsimp wp: lock_rules)
lemma in_case_intact[annotate]: "⦃intact and idle⦄ in_case v ⦃λ_. intact⦄" by wpA (* output: used in_case_idle_ann *)
lemma "dropA (in_case_idle_ann v) = in_case v" by (fact in_case_idle_ann_drop)
merge_annotations in_case_both from in_case_idle_ann in_case_intact_ann
lemma "in_case_idle_ann v ⋈ in_case_intact_ann v = in_case_both v" by (fact in_case_both_merge)
asserted in_case_checked from in_case_idle_ann
lemma "idle s ⟹ in_case v s = in_case_checked v s" by (fact in_case_checked_eq)
lemma "in_case_checked v ⦃intact⦄" unfolding in_case_checked_def by (wpsimp wp: hoare_drop_imps mapM_x_wp' mapM_wp' whileLoop_invariant)

definition in_let :: "nat ⇒ unit kernel" where
  "in_let n ≡ do toggle; let m = n + 1 in do add m; add m od; toggle od"

lemma "⦃intact and idle⦄ in_let n ⦃λ_. intact⦄" by wpA (* error *)
lemma in_let_idle[annotate]: "in_let n ⦃idle⦄" unfolding in_let_def by (wpsimp wp: lock_rules)
lemma in_let_intact[annotate]: "⦃intact and idle⦄ in_let n ⦃λ_. intact⦄" by wpA (* output: used in_let_idle_ann *)
lemma "dropA (in_let_idle_ann n) = in_let n" by (fact in_let_idle_ann_drop)
merge_annotations in_let_both from in_let_idle_ann in_let_intact_ann
lemma "in_let_idle_ann n ⋈ in_let_intact_ann n = in_let_both n" by (fact in_let_both_merge)
asserted in_let_checked from in_let_idle_ann
lemma "idle s ⟹ in_let n s = in_let_checked n s" by (fact in_let_checked_eq)
lemma "in_let_checked n ⦃intact⦄" unfolding in_let_checked_def by (wpsimp wp: hoare_drop_imps mapM_x_wp' mapM_wp' whileLoop_invariant)

definition in_when :: "bool ⇒ unit kernel" where
  "in_when c ≡ do toggle; when c (do poke; poke od); toggle od"

lemma "⦃intact and idle⦄ in_when c ⦃λ_. intact⦄" by wpA (* error *)
lemma in_when_idle[annotate]: "in_when c ⦃idle⦄" unfolding in_when_def by (wpsimp wp: lock_rules)
lemma in_when_intact[annotate]: "⦃intact and idle⦄ in_when c ⦃λ_. intact⦄" by wpA (* output: used in_when_idle_ann *)
lemma "dropA (in_when_idle_ann c) = in_when c" by (fact in_when_idle_ann_drop)
merge_annotations in_when_both from in_when_idle_ann in_when_intact_ann
lemma "in_when_idle_ann c ⋈ in_when_intact_ann c = in_when_both c" by (fact in_when_both_merge)
asserted in_when_checked from in_when_idle_ann
lemma "idle s ⟹ in_when c s = in_when_checked c s" by (fact in_when_checked_eq)
lemma "in_when_checked c ⦃intact⦄" unfolding in_when_checked_def by (wpsimp wp: hoare_drop_imps mapM_x_wp' mapM_wp' whileLoop_invariant)

definition in_unless :: "bool ⇒ unit kernel" where
  "in_unless c ≡ do toggle; unless c (do poke; poke od); toggle od"

lemma "⦃intact and idle⦄ in_unless c ⦃λ_. intact⦄" by wpA (* error *)
lemma in_unless_idle[annotate]: "in_unless c ⦃idle⦄" unfolding in_unless_def by (wpsimp wp: lock_rules)
lemma in_unless_intact[annotate]: "⦃intact and idle⦄ in_unless c ⦃λ_. intact⦄" by wpA (* output: used in_unless_idle_ann *)
lemma "dropA (in_unless_idle_ann c) = in_unless c" by (fact in_unless_idle_ann_drop)
merge_annotations in_unless_both from in_unless_idle_ann in_unless_intact_ann
lemma "in_unless_idle_ann c ⋈ in_unless_intact_ann c = in_unless_both c" by (fact in_unless_both_merge)
asserted in_unless_checked from in_unless_idle_ann
lemma "idle s ⟹ in_unless c s = in_unless_checked c s" by (fact in_unless_checked_eq)
lemma "in_unless_checked c ⦃intact⦄" unfolding in_unless_checked_def by (wpsimp wp: hoare_drop_imps mapM_x_wp' mapM_wp' whileLoop_invariant)

definition in_condition :: "unit kernel" where
  "in_condition ≡ do toggle; condition torn (do poke; poke od) poke; toggle od"

lemma "⦃intact and idle⦄ in_condition ⦃λ_. intact⦄" by wpA (* error *)
lemma in_condition_idle[annotate]: "in_condition ⦃idle⦄" unfolding in_condition_def by (wpsimp wp: lock_rules)
lemma in_condition_intact[annotate]: "⦃intact and idle⦄ in_condition ⦃λ_. intact⦄" by wpA (* output: used in_condition_idle_ann *)
lemma "dropA (in_condition_idle_ann) = in_condition" by (fact in_condition_idle_ann_drop)
merge_annotations in_condition_both from in_condition_idle_ann in_condition_intact_ann
lemma "in_condition_idle_ann ⋈ in_condition_intact_ann = in_condition_both" by (fact in_condition_both_merge)
asserted in_condition_checked from in_condition_idle_ann
lemma "idle s ⟹ in_condition s = in_condition_checked s" by (fact in_condition_checked_eq)
lemma "in_condition_checked ⦃intact⦄" unfolding in_condition_checked_def by (wpsimp wp: hoare_drop_imps mapM_x_wp' mapM_wp' whileLoop_invariant)

definition in_choice :: "unit kernel" where
  "in_choice ≡ do toggle; do poke; poke od ⊓ poke; toggle od"

lemma "⦃intact and idle⦄ in_choice ⦃λ_. intact⦄" by wpA (* error *)
lemma in_choice_idle[annotate]: "in_choice ⦃idle⦄" unfolding in_choice_def by (wpsimp wp: lock_rules)
lemma in_choice_intact[annotate]: "⦃intact and idle⦄ in_choice ⦃λ_. intact⦄" by wpA (* output: used in_choice_idle_ann *)
lemma "dropA (in_choice_idle_ann) = in_choice" by (fact in_choice_idle_ann_drop)
merge_annotations in_choice_both from in_choice_idle_ann in_choice_intact_ann
lemma "in_choice_idle_ann ⋈ in_choice_intact_ann = in_choice_both" by (fact in_choice_both_merge)
asserted in_choice_checked from in_choice_idle_ann
lemma "idle s ⟹ in_choice s = in_choice_checked s" by (fact in_choice_checked_eq)
lemma "in_choice_checked ⦃intact⦄" unfolding in_choice_checked_def by (wpsimp wp: hoare_drop_imps mapM_x_wp' mapM_wp' whileLoop_invariant)

definition in_tuple :: "unit kernel" where
  "in_tuple ≡ do toggle; do (a, b) ← peek; add a; add b od; toggle od"

lemma "⦃intact and idle⦄ in_tuple ⦃λ_. intact⦄" by wpA (* error *)
lemma in_tuple_idle[annotate]: "in_tuple ⦃idle⦄" unfolding in_tuple_def by (wpsimp wp: lock_rules)
lemma in_tuple_intact[annotate]: "⦃intact and idle⦄ in_tuple ⦃λ_. intact⦄" by wpA (* output: used in_tuple_idle_ann *)
lemma "dropA (in_tuple_idle_ann) = in_tuple" by (fact in_tuple_idle_ann_drop)
merge_annotations in_tuple_both from in_tuple_idle_ann in_tuple_intact_ann
lemma "in_tuple_idle_ann ⋈ in_tuple_intact_ann = in_tuple_both" by (fact in_tuple_both_merge)
asserted in_tuple_checked from in_tuple_idle_ann
lemma "idle s ⟹ in_tuple s = in_tuple_checked s" by (fact in_tuple_checked_eq)
lemma "in_tuple_checked ⦃intact⦄" unfolding in_tuple_checked_def by (wpsimp wp: hoare_drop_imps mapM_x_wp' mapM_wp' whileLoop_invariant)

definition in_nested :: "unit kernel" where
  "in_nested ≡ do toggle; do do n ← add 1; add n od; poke od; toggle od"

lemma "⦃intact and idle⦄ in_nested ⦃λ_. intact⦄" by wpA (* error *)
lemma in_nested_idle[annotate]: "in_nested ⦃idle⦄" unfolding in_nested_def by (wpsimp wp: lock_rules)
lemma in_nested_intact[annotate]: "⦃intact and idle⦄ in_nested ⦃λ_. intact⦄" by wpA (* output: used in_nested_idle_ann *)
lemma "dropA (in_nested_idle_ann) = in_nested" by (fact in_nested_idle_ann_drop)
merge_annotations in_nested_both from in_nested_idle_ann in_nested_intact_ann
lemma "in_nested_idle_ann ⋈ in_nested_intact_ann = in_nested_both" by (fact in_nested_both_merge)
asserted in_nested_checked from in_nested_idle_ann
lemma "idle s ⟹ in_nested s = in_nested_checked s" by (fact in_nested_checked_eq)
lemma "in_nested_checked ⦃intact⦄" unfolding in_nested_checked_def by (wpsimp wp: hoare_drop_imps mapM_x_wp' mapM_wp' whileLoop_invariant)

definition in_catch :: "nat ⇒ unit kernel" where
  "in_catch n ≡ do toggle; doE check n; liftE poke; whenE (n = 1) (liftE poke); unlessE (n = 2) (liftE poke) odE <catch> (λe. do add e; poke od); toggle od"

lemma "⦃intact and idle⦄ in_catch n ⦃λ_. intact⦄" by wpA (* error *)
lemma in_catch_idle[annotate]: "in_catch n ⦃idle⦄" unfolding in_catch_def by (wpsimp wp: lock_rules)
lemma in_catch_intact[annotate]: "⦃intact and idle⦄ in_catch n ⦃λ_. intact⦄" by wpA (* output: used in_catch_idle_ann *)
lemma "dropA (in_catch_idle_ann n) = in_catch n" by (fact in_catch_idle_ann_drop)
merge_annotations in_catch_both from in_catch_idle_ann in_catch_intact_ann
lemma "in_catch_idle_ann n ⋈ in_catch_intact_ann n = in_catch_both n" by (fact in_catch_both_merge)
asserted in_catch_checked from in_catch_idle_ann
lemma "idle s ⟹ in_catch n s = in_catch_checked n s" by (fact in_catch_checked_eq)
lemma "in_catch_checked n ⦃intact⦄" unfolding in_catch_checked_def by (wpsimp wp: hoare_drop_imps mapM_x_wp' mapM_wp' whileLoop_invariant)

definition in_handle :: "nat ⇒ unit kernel" where
  "in_handle n ≡ do toggle; check n <handle> (λe. doE liftE (add e); liftE poke odE); toggle od"

lemma "⦃intact and idle⦄ in_handle n ⦃λ_. intact⦄" by wpA (* error *)
lemma in_handle_idle[annotate]: "in_handle n ⦃idle⦄" unfolding in_handle_def by (wpsimp wp: lock_rules)
lemma in_handle_intact[annotate]: "⦃intact and idle⦄ in_handle n ⦃λ_. intact⦄" by wpA (* output: used in_handle_idle_ann *)
lemma "dropA (in_handle_idle_ann n) = in_handle n" by (fact in_handle_idle_ann_drop)
merge_annotations in_handle_both from in_handle_idle_ann in_handle_intact_ann
lemma "in_handle_idle_ann n ⋈ in_handle_intact_ann n = in_handle_both n" by (fact in_handle_both_merge)
asserted in_handle_checked from in_handle_idle_ann
lemma "idle s ⟹ in_handle n s = in_handle_checked n s" by (fact in_handle_checked_eq)
lemma "in_handle_checked n ⦃intact⦄" unfolding in_handle_checked_def by (wpsimp wp: hoare_drop_imps mapM_x_wp' mapM_wp' whileLoop_invariant)

definition in_mapM_x :: "nat list ⇒ unit kernel" where
  "in_mapM_x ns ≡ do toggle; mapM_x (λn. do add n; poke od) ns; toggle od"

lemma "⦃intact and idle⦄ in_mapM_x ns ⦃λ_. intact⦄" by wpA (* error *)
lemma in_mapM_x_idle[annotate]: "in_mapM_x ns ⦃idle⦄" unfolding in_mapM_x_def by (wpsimp wp: lock_rules mapM_x_wp')
lemma in_mapM_x_intact[annotate]: "⦃intact and idle⦄ in_mapM_x ns ⦃λ_. intact⦄" by wpA (* output: used in_mapM_x_idle_ann *)
lemma "dropA (in_mapM_x_idle_ann ns) = in_mapM_x ns" by (fact in_mapM_x_idle_ann_drop)
merge_annotations in_mapM_x_both from in_mapM_x_idle_ann in_mapM_x_intact_ann
lemma "in_mapM_x_idle_ann ns ⋈ in_mapM_x_intact_ann ns = in_mapM_x_both ns" by (fact in_mapM_x_both_merge)
asserted in_mapM_x_checked from in_mapM_x_idle_ann
lemma "idle s ⟹ in_mapM_x ns s = in_mapM_x_checked ns s" by (fact in_mapM_x_checked_eq)
lemma "in_mapM_x_checked ns ⦃intact⦄" unfolding in_mapM_x_checked_def by (wpsimp wp: hoare_drop_imps mapM_x_wp' mapM_wp' whileLoop_invariant)

definition in_mapM :: "nat list ⇒ unit kernel" where
  "in_mapM ns ≡ do toggle; mapM (λn. do poke; add n od) ns; toggle od"

lemma "⦃intact and idle⦄ in_mapM ns ⦃λ_. intact⦄" by wpA (* error *)
lemma in_mapM_idle[annotate]: "in_mapM ns ⦃idle⦄" unfolding in_mapM_def by (wpsimp wp: lock_rules mapM_wp')
lemma in_mapM_intact[annotate]: "⦃intact and idle⦄ in_mapM ns ⦃λ_. intact⦄" by wpA (* output: used in_mapM_idle_ann *)
lemma "dropA (in_mapM_idle_ann ns) = in_mapM ns" by (fact in_mapM_idle_ann_drop)
merge_annotations in_mapM_both from in_mapM_idle_ann in_mapM_intact_ann
lemma "in_mapM_idle_ann ns ⋈ in_mapM_intact_ann ns = in_mapM_both ns" by (fact in_mapM_both_merge)
asserted in_mapM_checked from in_mapM_idle_ann
lemma "idle s ⟹ in_mapM ns s = in_mapM_checked ns s" by (fact in_mapM_checked_eq)
lemma "in_mapM_checked ns ⦃intact⦄" unfolding in_mapM_checked_def by (wpsimp wp: hoare_drop_imps mapM_x_wp' mapM_wp' whileLoop_invariant)

definition in_while :: "nat ⇒ unit kernel" where
  "in_while m ≡ do toggle; whileLoop (λk _. k < m) (λk. do poke; add k od) 0; toggle od"

lemma "⦃intact and idle⦄ in_while m ⦃λ_. intact⦄" by wpA (* error *)
lemma in_while_idle[annotate]: "in_while m ⦃idle⦄" unfolding in_while_def by (wpsimp wp: lock_rules whileLoop_wp[where I="λ_. held"])
lemma in_while_intact[annotate]: "⦃intact and idle⦄ in_while m ⦃λ_. intact⦄" by wpA (* output: used in_while_idle_ann *)
lemma "dropA (in_while_idle_ann m) = in_while m" by (fact in_while_idle_ann_drop)
merge_annotations in_while_both from in_while_idle_ann in_while_intact_ann
lemma "in_while_idle_ann m ⋈ in_while_intact_ann m = in_while_both m" by (fact in_while_both_merge)
asserted in_while_checked from in_while_idle_ann
lemma "idle s ⟹ in_while m s = in_while_checked m s" by (fact in_while_checked_eq)
lemma "in_while_checked m ⦃intact⦄" unfolding in_while_checked_def by (wpsimp wp: hoare_drop_imps mapM_x_wp' mapM_wp' whileLoop_invariant)

definition in_nested_loops :: "nat list ⇒ unit kernel" where
  "in_nested_loops ns ≡ do toggle; mapM_x (λn. mapM_x (λm. do poke; add (n + m) od) ns) ns; toggle od"

lemma "⦃intact and idle⦄ in_nested_loops ns ⦃λ_. intact⦄" by wpA (* error *)
lemma in_nested_loops_idle[annotate]: "in_nested_loops ns ⦃idle⦄" unfolding in_nested_loops_def by (wpsimp wp: lock_rules mapM_x_wp')
lemma in_nested_loops_intact[annotate]: "⦃intact and idle⦄ in_nested_loops ns ⦃λ_. intact⦄" by wpA (* output: used in_nested_loops_idle_ann *)
lemma "dropA (in_nested_loops_idle_ann ns) = in_nested_loops ns" by (fact in_nested_loops_idle_ann_drop)
merge_annotations in_nested_loops_both from in_nested_loops_idle_ann in_nested_loops_intact_ann
lemma "in_nested_loops_idle_ann ns ⋈ in_nested_loops_intact_ann ns = in_nested_loops_both ns" by (fact in_nested_loops_both_merge)
asserted in_nested_loops_checked from in_nested_loops_idle_ann
lemma "idle s ⟹ in_nested_loops ns s = in_nested_loops_checked ns s" by (fact in_nested_loops_checked_eq)
lemma "in_nested_loops_checked ns ⦃intact⦄" unfolding in_nested_loops_checked_def by (wpsimp wp: hoare_drop_imps mapM_x_wp' mapM_wp' whileLoop_invariant)

primrec in_primrec :: "nat ⇒ nat list ⇒ unit kernel" where
  "in_primrec k [] = return ()"
| "in_primrec k (n # ns) = do toggle; m ← add (k + n); toggle; in_primrec m ns od"

lemma "⦃intact and idle⦄ in_primrec k ns ⦃λ_. intact⦄" by (induct ns arbitrary: k) wpA+ (* error *)
lemma in_primrec_idle[annotate]: "in_primrec k ns ⦃idle⦄" by (induct ns arbitrary: k) (wpsimp wp: lock_rules)+
lemma in_primrec_intact[annotate]: "⦃intact and idle⦄ in_primrec k ns ⦃λ_. intact⦄" by wpA (* output: used in_primrec_idle_ann *)
lemma "dropA (in_primrec_idle_ann k ns) = in_primrec k ns" by (fact in_primrec_idle_ann_drop)
merge_annotations in_primrec_both from in_primrec_idle_ann in_primrec_intact_ann
lemma "in_primrec_idle_ann k ns ⋈ in_primrec_intact_ann k ns = in_primrec_both k ns" by (fact in_primrec_both_merge)
asserted in_primrec_checked from in_primrec_idle_ann
lemma "idle s ⟹ in_primrec k ns s = in_primrec_checked k ns s" by (fact in_primrec_checked_eq)
lemma "in_primrec_checked k ns ⦃intact⦄" by (induct ns arbitrary: k) (wpsimp wp: hoare_drop_imps simp: in_primrec_checked_def)+

(* The annotation of a recursive function is recursive too. *)
lemma "in_primrec_idle_ann k (n # ns) = doA
         ⦃idle⦄ toggle; m ← ⦃held⦄ add (k + n); ⦃held⦄ toggle; ⦃idle⦄ in_primrec m ns ⋈ in_primrec_idle_ann m ns
       odA"
  by (fact in_primrec_idle_ann_def)

fun in_fun :: "nat ⇒ unit kernel" where
  "in_fun n = (if n < 2 then return () else do in_fun (n - 2); toggle; poke; toggle; in_fun (n - 1) od)"

declare in_fun.simps[simp del]

lemma in_fun_idle[annotate]: "in_fun n ⦃idle⦄"
  by (induct n rule: in_fun.induct, subst in_fun.simps) (wpsimp wp: lock_rules)
lemma in_fun_intact[annotate]: "⦃intact and idle⦄ in_fun n ⦃λ_. intact⦄" by wpA (* output: used in_fun_idle_ann *)
lemma "dropA (in_fun_idle_ann n) = in_fun n" by (fact in_fun_idle_ann_drop)
merge_annotations in_fun_both from in_fun_idle_ann in_fun_intact_ann
lemma "in_fun_idle_ann n ⋈ in_fun_intact_ann n = in_fun_both n" by (fact in_fun_both_merge)
asserted in_fun_checked from in_fun_idle_ann
lemma "idle s ⟹ in_fun n s = in_fun_checked n s" by (fact in_fun_checked_eq)

end
