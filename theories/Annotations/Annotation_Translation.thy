theory Annotation_Translation
  imports Annotated_Exceptions
begin

text ‹What it takes to read an annotation off a finished proof: the plain triple behind each judgement, and the plain
  program behind each construct.›

section ‹Judgements that imply a triple›

text ‹Each rule has one premise, a judgement over distinct variables, and concludes a plain triple.›
named_theorems annotation_triple

lemmas [annotation_triple] = outcome_wp validNF_valid annotator_valid

text ‹These say nothing of the end, but a proof of one has a triple for each step.›
lemma idle_triples[annotation_triple]:
  "no_fail P f ⟹ ⦃P⦄ f ⦃λ_ _. True⦄"
  "equiv_valid I A B P f ⟹ ⦃P⦄ f ⦃λ_ _. True⦄"
  by (simp_all add: valid_def)

lemma exception_triples[annotation_triple]:
  "⦃P⦄ f ⦃Q⦄, - ⟹ ⦃P⦄ f ⦃outcome (λ_ _. True) Q⦄"
  "⦃P⦄ f -, ⦃E⦄ ⟹ ⦃P⦄ f ⦃outcome E (λ_ _. True)⦄"
  "no_throw P f ⟹ ⦃P⦄ f ⦃outcome (λ_ _. False) (λ_ _. True)⦄"
  "no_return P f ⟹ ⦃P⦄ f ⦃outcome (λ_ _. True) (λ_ _. False)⦄"
  "⦃P⦄ f ⦃Q⦄, ⦃E⦄! ⟹ ⦃P⦄ f ⦃outcome E Q⦄"
  by (simp_all only: validE_R_def validE_E_def no_throw_def no_return_def validE_NF_def validE_outcome)

section ‹What the constructs stand for›

text ‹A proof may unfold a construct, and so be about a program that looks unlike the function's text. These equations
  bring both to one form, made of bind, return, if, case and the primitive loops. The construct on the left has all its
  arguments. No equation unrolls a primitive loop.›
named_theorems annotation_meaning

lemma control_meanings[annotation_meaning]:
  "when C u = (if C then u else return ())"
  "unless C u = (if ¬ C then u else return ())"
  "liftM h m = do x ← m; return (h x) od"
  "maybeM g v = (case v of None ⇒ return () | Some x ⇒ g x)"
  by (simp_all only: when_def unless_def liftM_def maybeM_def)

lemma exception_meanings[annotation_meaning]:
  "returnOk x = return (Inr x)"
  "throwError e = return (Inl e)"
  "lift g v = (case v of Inl e ⇒ return (Inl e) | Inr x ⇒ g x)"
  "f >>=E g = do v ← f; case v of Inl e ⇒ return (Inl e) | Inr x ⇒ g x od"
  "liftE m = do x ← m; return (Inr x) od"
  "liftME k f = do v ← f; case v of Inl e ⇒ return (Inl e) | Inr x ⇒ return (Inr (k x)) od"
  "whenE C u = (if C then u else return (Inr ()))"
  "unlessE C u = (if C then return (Inr ()) else u)"
  "(f <catch> h) = do v ← f; case v of Inl e ⇒ h e | Inr x ⇒ return x od"
  "(f <handle2> j) = do v ← f; case v of Inl e ⇒ j e | Inr x ⇒ return (Inr x) od"
  "(f <handle> l) = do v ← f; case v of Inl e ⇒ l e | Inr x ⇒ return (Inr x) od"
  unfolding liftME_def exception_defs returnOk_def throwError_def comp_def by (rule refl)+

lemma while_meanings[annotation_meaning]:
  "whileLoop_inv C B r I R = whileLoop C B r"
  "whileLoopE_inv C B' r I R = whileLoopE C B' r"
  by (simp_all only: whileLoop_inv_def whileLoopE_inv_def)

lemmas [annotation_meaning] = zipWithM_mapM zipWithM_x_mapM_x

lemma sequence_map[annotation_meaning]:
  "sequence (map f xs) = mapM f xs"
  "sequence_x (map f xs) = mapM_x f xs"
  "sequenceE (map g xs) = mapME g xs"
  "sequenceE_x (map g xs) = mapME_x g xs"
  by (simp_all only: mapM_def mapM_x_def mapME_def mapME_x_def)

lemma sequence_steps:
  "sequence [] = return []"
  "sequence (f # fs) = do y ← f; ys ← sequence fs; return (y # ys) od"
  "sequence_x [] = return ()"
  "sequence_x (f # fs) = do f; sequence_x fs od"
  "sequenceE [] = returnOk []"
  "sequenceE (g # gs) = doE y ← g; ys ← sequenceE gs; returnOk (y # ys) odE"
  "sequenceE_x [] = returnOk ()"
  "sequenceE_x (g # gs) = doE g; sequenceE_x gs odE"
  by (simp_all add: sequence_def sequence_x_def sequenceE_def sequenceE_x_def Let_def)

lemmas sequence_meanings[annotation_meaning] = sequence_steps[unfolded exception_meanings]

section ‹Steps of the translation›

lemma run_of_return: "(v, s) ∈ fst (return v s)" by (simp add: in_return)
lemma pair_components: "p = (a, b) ⟹ fst p = a ∧ snd p = b" by simp

end
