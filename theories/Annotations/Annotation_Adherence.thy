theory Annotation_Adherence
  imports Annotated_Entry Annotated_Lifting Annotated_Sequences Annotated_While_Exceptions
begin

section ‹Adherence from one state›

text ‹Started in s, the program f does what F does and meets no false assertion of F. An annotator says this of every
  state in its precondition. Taking one state at a time lets a proof go forwards through the program, and use for each
  assertion whatever is known about the runs that lead there.›
definition adheres_at :: "('s, 'a) nondet_monad ⇒ ('s, 'a) annotated ⇒ 's ⇒ bool" where
  "adheres_at f F s ≡ ¬ afails (F s) ∧ dropA F s = f s"

lemma adheres_at_step: "P s ⟹ adheres_at f (⦃P⦄ f) s" by (simp add: adheres_at_def)
lemma adheres_at_entry: "⟦P s; adheres_at f F s⟧ ⟹ adheres_at f (assertA P F) s" by (simp add: adheres_at_def)
lemma adheres_at_call: "⟦P s; adheres_at f F s⟧ ⟹ adheres_at f (⦃P⦄ f ⋈ F) s" by (simp add: adheres_at_def)

lemma annotator_adheres_at: "(⦃P⦄ f ⦃Q⦄ ⟨F⟩) ⟷ ⦃P⦄ f ⦃Q⦄ ∧ (∀s. P s ⟶ adheres_at f F s)"
  by (auto simp: annotator_def stronger_iff adheres_at_def)

lemma adheres_at_annotator: "⟦⦃P⦄ f ⦃Q⦄ ⟨F⟩; P s⟧ ⟹ adheres_at f F s" by (simp add: annotator_adheres_at)

lemma annotator_by_adherence: "⟦⦃P⦄ f ⦃Q⦄; ⋀s. P s ⟹ adheres_at f F s⟧ ⟹ ⦃P⦄ f ⦃Q⦄ ⟨F⟩"
  by (simp add: annotator_adheres_at)

lemma annotator_by_runs:
  "⟦⋀s r t. ⟦P s; (r, t) ∈ fst (f s)⟧ ⟹ Q r t; ⋀s. P s ⟹ adheres_at f F s⟧ ⟹ ⦃P⦄ f ⦃Q⦄ ⟨F⟩"
  unfolding annotator_adheres_at valid_iff by blast

section ‹Where the parts of a construct are reached›

text ‹One rule for each construct. Its conclusion pairs the construct with its annotated form. It has a premise for each
  part, in the order of the program, which assumes the conditions and the runs that lead to that part; the state comes
  last among the premise's parameters. A loop has an invariant I, and two premises about it before that of the body: it
  holds on entry, and a round keeps it. A construct that is another in disguise has one premise, about the other.›
named_theorems annotation_rule

lemma adheres_at_bind[annotation_rule]:
  "⟦adheres_at f F s; ⋀x t. (x, t) ∈ fst (f s) ⟹ adheres_at (g x) (G x) t⟧ ⟹ adheres_at (f >>= g) (bindA F G) s"
  unfolding adheres_at_def afails_bindA dropA_bindA by (auto intro: bind_apply_cong)

lemma adheres_at_if[annotation_rule]:
  "⟦C ⟹ adheres_at f F s; ¬ C ⟹ adheres_at g G s⟧ ⟹ adheres_at (if C then f else g) (if C then F else G) s"
  by simp

lemma adheres_at_when[annotation_rule]: "(C ⟹ adheres_at f F s) ⟹ adheres_at (when C f) (whenA C F) s"
  by (simp add: whenA_def adheres_at_step)

lemma adheres_at_unless[annotation_rule]: "(¬ C ⟹ adheres_at f F s) ⟹ adheres_at (unless C f) (unlessA C F) s"
  unfolding unless_def unlessA_def by (rule adheres_at_when)

lemma adheres_at_condition[annotation_rule]:
  "⟦C s ⟹ adheres_at f F s; ¬ C s ⟹ adheres_at g G s⟧ ⟹ adheres_at (condition C f g) (conditionA C F G) s"
  by (simp add: adheres_at_def afails_conditionA condition_def)

lemma adheres_at_alternative[annotation_rule]:
  "⟦adheres_at f F s; adheres_at g G s⟧ ⟹ adheres_at (f ⊓ g) (alternativeA F G) s"
  by (simp add: adheres_at_def alternative_def)

subsection ‹Exceptions›

lemma adheres_at_bindE[annotation_rule]:
  "⟦adheres_at f F s; ⋀x t. (Inr x, t) ∈ fst (f s) ⟹ adheres_at (g x) (G x) t⟧
   ⟹ adheres_at (f >>=E g) (bindEA F G) s"
  unfolding exception_defs by (erule adheres_at_bind) (auto simp: adheres_at_step split: sum.split)

lemma adheres_at_liftE[annotation_rule]: "adheres_at f F s ⟹ adheres_at (liftE f) (liftEA F) s"
  unfolding exception_defs by (erule adheres_at_bind) (simp add: adheres_at_step)

lemma adheres_at_whenE[annotation_rule]: "(C ⟹ adheres_at f F s) ⟹ adheres_at (whenE C f) (whenEA C F) s"
  by (simp add: whenEA_def adheres_at_step)

lemma adheres_at_unlessE[annotation_rule]: "(¬ C ⟹ adheres_at f F s) ⟹ adheres_at (unlessE C f) (unlessEA C F) s"
  by (simp add: unlessEA_def adheres_at_step)

lemma adheres_at_catch[annotation_rule]:
  "⟦adheres_at f F s; ⋀e t. (Inl e, t) ∈ fst (f s) ⟹ adheres_at (h e) (H e) t⟧
   ⟹ adheres_at (f <catch> h) (catchA F H) s"
  unfolding exception_defs by (erule adheres_at_bind) (auto simp: adheres_at_step split: sum.split)

lemma adheres_at_handleE'[annotation_rule]:
  "⟦adheres_at f F s; ⋀e t. (Inl e, t) ∈ fst (f s) ⟹ adheres_at (h e) (H e) t⟧
   ⟹ adheres_at (f <handle2> h) (handleA F H) s"
  unfolding exception_defs by (erule adheres_at_bind) (auto simp: adheres_at_step split: sum.split)

lemma adheres_at_handleE[annotation_rule]:
  "⟦adheres_at f F s; ⋀e t. (Inl e, t) ∈ fst (f s) ⟹ adheres_at (h e) (H e) t⟧
   ⟹ adheres_at (f <handle> h) (handleA F H) s"
  unfolding handleE_def by (rule adheres_at_handleE')

subsection ‹Lifted functions›

lemma adheres_at_liftM[annotation_rule]: "adheres_at f F s ⟹ adheres_at (liftM h f) (liftMA h F) s"
  unfolding lifting_defs by (erule adheres_at_bind) (simp add: adheres_at_step)

lemma adheres_at_liftME[annotation_rule]: "adheres_at f F s ⟹ adheres_at (liftME h f) (liftMEA h F) s"
  unfolding lifting_defs by (erule adheres_at_bindE) (simp add: adheres_at_step)

lemma adheres_at_maybeM[annotation_rule]:
  "(⋀x. v = Some x ⟹ adheres_at (f x) (F x) s) ⟹ adheres_at (maybeM f v) (maybeMA F v) s"
  by (cases v) (simp_all add: lifting_defs adheres_at_step)

subsection ‹Loops›

text ‹The invariant of a loop over a list knows the elements that are still to come.›

lemma adheres_at_mapM_x[annotation_rule]:
  "⟦I xs s; ⋀x rest r t u. ⟦x ∈ set xs; I (x # rest) t; (r, u) ∈ fst (f x t)⟧ ⟹ I rest u;
    ⋀x rest t. ⟦x ∈ set xs; I (x # rest) t⟧ ⟹ adheres_at (f x) (F x) t⟧ ⟹ adheres_at (mapM_x f xs) (mapM_xA F xs) s"
  by (induct xs arbitrary: s; simp only: iteration_steps mapM_xA.simps list.set insert_iff;
      intro adheres_at_bind adheres_at_step TrueI; metis)

lemma adheres_at_mapM[annotation_rule]:
  "⟦I xs s; ⋀x rest r t u. ⟦x ∈ set xs; I (x # rest) t; (r, u) ∈ fst (f x t)⟧ ⟹ I rest u;
    ⋀x rest t. ⟦x ∈ set xs; I (x # rest) t⟧ ⟹ adheres_at (f x) (F x) t⟧ ⟹ adheres_at (mapM f xs) (mapMA F xs) s"
  by (induct xs arbitrary: s; simp only: iteration_steps mapMA.simps list.set insert_iff;
      intro adheres_at_bind adheres_at_step TrueI; metis)

lemma adheres_at_filterM[annotation_rule]:
  "⟦I xs s; ⋀x rest r t u. ⟦x ∈ set xs; I (x # rest) t; (r, u) ∈ fst (f x t)⟧ ⟹ I rest u;
    ⋀x rest t. ⟦x ∈ set xs; I (x # rest) t⟧ ⟹ adheres_at (f x) (F x) t⟧ ⟹ adheres_at (filterM f xs) (filterMA F xs) s"
  by (induct xs arbitrary: s; simp only: filterM.simps filterMA.simps list.set insert_iff;
      intro adheres_at_bind adheres_at_step TrueI; metis)

lemma adheres_at_mapME_x[annotation_rule]:
  "⟦I xs s; ⋀x rest r t u. ⟦x ∈ set xs; I (x # rest) t; (Inr r, u) ∈ fst (f x t)⟧ ⟹ I rest u;
    ⋀x rest t. ⟦x ∈ set xs; I (x # rest) t⟧ ⟹ adheres_at (f x) (F x) t⟧ ⟹ adheres_at (mapME_x f xs) (mapME_xA F xs) s"
  by (induct xs arbitrary: s; simp only: iteration_steps mapME_xA.simps list.set insert_iff;
      intro adheres_at_bindE adheres_at_step TrueI; metis)

lemma adheres_at_mapME[annotation_rule]:
  "⟦I xs s; ⋀x rest r t u. ⟦x ∈ set xs; I (x # rest) t; (Inr r, u) ∈ fst (f x t)⟧ ⟹ I rest u;
    ⋀x rest t. ⟦x ∈ set xs; I (x # rest) t⟧ ⟹ adheres_at (f x) (F x) t⟧ ⟹ adheres_at (mapME f xs) (mapMEA F xs) s"
  by (induct xs arbitrary: s; simp only: iteration_steps mapMEA.simps list.set insert_iff;
      intro adheres_at_bindE adheres_at_step TrueI; metis)

text ‹The invariant of these loops knows the value that passes from round to round.›

lemma adheres_at_foldM[annotation_rule]:
  assumes entry: "I a s" and round: "⋀x a r t u. ⟦x ∈ set xs; I a t; (r, u) ∈ fst (m x a t)⟧ ⟹ I r u"
      and body: "⋀x a t. ⟦x ∈ set xs; I a t⟧ ⟹ adheres_at (m x a) (F x a) t"
  shows "adheres_at (foldM m xs a) (foldMA F xs a) s"
proof (rule adheres_at_annotator[where P="I a" and Q=I, OF _ entry], rule foldM_collect)
  show "⦃I a⦄ m x a ⦃I⦄ ⟨F x a⟩" if "x ∈ set xs" for x a
    using that by (intro annotator_by_runs) (blast intro: round, blast intro: body)
qed

lemma adheres_at_whileLoop[annotation_rule]:
  assumes entry: "I r s" and round: "⋀r q t u. ⟦I r t; C r t; (q, u) ∈ fst (B r t)⟧ ⟹ I q u"
      and body: "⋀r t. ⟦I r t; C r t⟧ ⟹ adheres_at (B r) (F r) t"
  shows "adheres_at (whileLoop C B r) (whileLoopA C F r) s"
proof (rule adheres_at_annotator[where P="I r" and Q=I, OF _ entry], rule whileLoop_collect)
  show "⦃λs. I r s ∧ C r s⦄ B r ⦃I⦄ ⟨F r⟩" for r by (rule annotator_by_runs) (blast intro: round, blast intro: body)
qed

lemma adheres_at_whileLoopE[annotation_rule]:
  "⟦I r s; ⋀r q t u. ⟦I r t; C r t; (Inr q, u) ∈ fst (B r t)⟧ ⟹ I q u;
    ⋀r t. ⟦I r t; C r t⟧ ⟹ adheres_at (B r) (F r) t⟧ ⟹ adheres_at (whileLoopE C B r) (whileLoopEA C F r) s"
  unfolding whileLoopE_def whileLoopEA_def
  by (rule adheres_at_whileLoop[where I="outcome ⊤⊤ I"]) (auto simp: lift_def outcome_def split: sum.splits)

subsection ‹Loops in disguise›

lemma adheres_at_whileLoop_inv[annotation_rule]:
  "adheres_at (whileLoop C B r) (whileLoopA C F r) s ⟹ adheres_at (whileLoop_inv C B r I R) (whileLoopA C F r) s"
  by (simp only: whileLoop_inv_def)

lemma adheres_at_whileLoopE_inv[annotation_rule]:
  "adheres_at (whileLoopE C B r) (whileLoopEA C F r) s ⟹ adheres_at (whileLoopE_inv C B r I R) (whileLoopEA C F r) s"
  by (simp only: whileLoopE_inv_def)

lemma adheres_at_zip[annotation_rule]:
  "adheres_at (mapM_x (case_prod f) (zip xs ys)) (mapM_xA (case_prod F) (zip xs ys)) s
   ⟹ adheres_at (zipWithM_x f xs ys) (zipWithM_xA F xs ys) s"
  "adheres_at (mapM (case_prod f) (zip xs ys)) (mapMA (case_prod F) (zip xs ys)) s
   ⟹ adheres_at (zipWithM f xs ys) (zipWithMA F xs ys) s"
  by (simp_all only: zip_as_map)

lemma adheres_at_sequence_map[annotation_rule]:
  "adheres_at (mapM_x f xs) (mapM_xA F xs) s ⟹ adheres_at (sequence_x (map f xs)) (sequence_xA (map F xs)) s"
  "adheres_at (mapM f xs) (mapMA F xs) s ⟹ adheres_at (sequence (map f xs)) (sequenceA (map F xs)) s"
  "adheres_at (mapME_x g xs) (mapME_xA G xs) s ⟹ adheres_at (sequenceE_x (map g xs)) (sequenceE_xA (map G xs)) s"
  "adheres_at (mapME g xs) (mapMEA G xs) s ⟹ adheres_at (sequenceE (map g xs)) (sequenceEA (map G xs)) s"
  by (simp_all only: sequence_map sequenceA_map)

subsection ‹Lists of programs that are written out›

lemma adheres_at_sequence_Nil[annotation_rule]:
  "adheres_at (sequence_x ([] :: ('s, 'a) nondet_monad list)) (sequence_xA ([] :: ('s, 'a) annotated list)) s"
  "adheres_at (sequence []) (sequenceA []) s"
  "adheres_at (sequenceE_x ([] :: ('s, 'e + 'a) nondet_monad list)) (sequenceE_xA ([] :: ('s, 'e + 'a) annotated list)) s"
  "adheres_at (sequenceE []) (sequenceEA []) s"
  by (simp_all add: sequence_steps sequenceA_steps adheres_at_step)

lemma adheres_at_sequence_Cons[annotation_rule]:
  "⟦adheres_at f F s; ⋀x t. (x, t) ∈ fst (f s) ⟹ adheres_at (sequence_x fs) (sequence_xA Fs) t⟧
   ⟹ adheres_at (sequence_x (f # fs)) (sequence_xA (F # Fs)) s"
  "⟦adheres_at f F s; ⋀x t. (x, t) ∈ fst (f s) ⟹ adheres_at (sequence fs) (sequenceA Fs) t⟧
   ⟹ adheres_at (sequence (f # fs)) (sequenceA (F # Fs)) s"
  "⟦adheres_at g G s; ⋀x t. (Inr x, t) ∈ fst (g s) ⟹ adheres_at (sequenceE_x gs) (sequenceE_xA Gs) t⟧
   ⟹ adheres_at (sequenceE_x (g # gs)) (sequenceE_xA (G # Gs)) s"
  "⟦adheres_at g G s; ⋀x t. (Inr x, t) ∈ fst (g s) ⟹ adheres_at (sequenceE gs) (sequenceEA Gs) t⟧
   ⟹ adheres_at (sequenceE (g # gs)) (sequenceEA (G # Gs)) s"
  unfolding sequence_steps sequenceA_steps by (blast intro!: adheres_at_bindE adheres_at_bind adheres_at_step)+

end
