theory Nondet_Exceptions
  imports Nondet_Monad
begin

section ‹Exceptions›

text ‹A program that may throw returns a sum: Inl for an exception, Inr for a normal result.›

definition returnOk :: "'a ⇒ ('s, 'e + 'a) nondet_monad" where
  "returnOk ≡ return ∘ Inr"

definition throwError :: "'e ⇒ ('s, 'e + 'a) nondet_monad" where
  "throwError ≡ return ∘ Inl"

text ‹Passes an exception on, and gives a normal result to f.›
definition lift :: "('a ⇒ ('s, 'e + 'b) nondet_monad) ⇒ 'e + 'a ⇒ ('s, 'e + 'b) nondet_monad" where
  "lift f v ≡ case v of Inl e ⇒ throwError e | Inr x ⇒ f x"

definition bindE :: "('s, 'e + 'a) nondet_monad ⇒ ('a ⇒ ('s, 'e + 'b) nondet_monad) ⇒ ('s, 'e + 'b) nondet_monad"
    (infixl ">>=E" 60) where
  "f >>=E g ≡ f >>= lift g"

do_notation "doE" "odE" bindE

text ‹A program that never throws, among those that may.›
definition liftE :: "('s, 'a) nondet_monad ⇒ ('s, 'e + 'a) nondet_monad" where
  "liftE f ≡ do r ← f; return (Inr r) od"

definition liftME :: "('a ⇒ 'b) ⇒ ('s, 'e + 'a) nondet_monad ⇒ ('s, 'e + 'b) nondet_monad" where
  "liftME f m ≡ doE x ← m; returnOk (f x) odE"

definition whenE :: "bool ⇒ ('s, 'e + unit) nondet_monad ⇒ ('s, 'e + unit) nondet_monad" where
  "whenE P f ≡ if P then f else returnOk ()"

definition unlessE :: "bool ⇒ ('s, 'e + unit) nondet_monad ⇒ ('s, 'e + unit) nondet_monad" where
  "unlessE P f ≡ if P then returnOk () else f"

text ‹Fails, and does not throw, where P is false.›
definition assertE :: "bool ⇒ ('s, 'e + unit) nondet_monad" where
  "assertE P ≡ if P then returnOk () else fail"

text ‹The content of an option, or else an exception.›
definition throw_opt :: "'e ⇒ 'a option ⇒ ('s, 'e + 'a) nondet_monad" where
  "throw_opt e v ≡ case v of None ⇒ throwError e | Some x ⇒ returnOk x"

text ‹Handles every exception, so that the whole throws none.›
definition catch :: "('s, 'e + 'a) nondet_monad ⇒ ('e ⇒ ('s, 'a) nondet_monad) ⇒ ('s, 'a) nondet_monad"
    (infix "<catch>" 10) where
  "(f <catch> handler) ≡ do x ← f; case x of Inl e ⇒ handler e | Inr b ⇒ return b od"

text ‹A handler that may throw in its turn, exceptions of another type.›
definition handleE' :: "('s, 'e + 'a) nondet_monad ⇒ ('e ⇒ ('s, 'f + 'a) nondet_monad) ⇒ ('s, 'f + 'a) nondet_monad"
    (infix "<handle2>" 10) where
  "(f <handle2> handler) ≡ do x ← f; case x of Inl e ⇒ handler e | Inr b ⇒ return (Inr b) od"

text ‹The same, for exceptions of the same type.›
definition handleE :: "('s, 'e + 'a) nondet_monad ⇒ ('e ⇒ ('s, 'e + 'a) nondet_monad) ⇒ ('s, 'e + 'a) nondet_monad"
    (infix "<handle>" 10) where
  "handleE ≡ handleE'"

subsection ‹Results›

lemma in_returnOk[in_monad]: "(r, s') ∈ fst (returnOk v s) ⟷ r = Inr v ∧ s' = s"
  by (simp add: returnOk_def in_monad)

lemma in_throwError[in_monad]: "(r, s') ∈ fst (throwError e s) ⟷ r = Inl e ∧ s' = s"
  by (simp add: throwError_def in_monad)

lemma in_liftE[in_monad]: "(r, s') ∈ fst (liftE f s) ⟷ (∃x. r = Inr x ∧ (x, s') ∈ fst (f s))"
  by (auto simp: liftE_def in_monad)

lemma in_bindE:
  "(r, s') ∈ fst ((f >>=E g) s) ⟷
     (∃e. r = Inl e ∧ (Inl e, s') ∈ fst (f s)) ∨ (∃s'' x. (Inr x, s'') ∈ fst (f s) ∧ (r, s') ∈ fst (g x s''))"
proof -
  have both: "(∃v. R v) ⟷ (∃e. R (Inl e)) ∨ (∃x. R (Inr x))" for R :: "'e + 'x ⇒ bool"
    by (auto, case_tac v, auto)
  show ?thesis
    unfolding bindE_def in_bind by (subst both) (auto simp: lift_def in_monad)
qed

lemma in_bindE_R[in_monad]:
  "(Inr r, s') ∈ fst ((f >>=E g) s) ⟷ (∃s'' x. (Inr x, s'') ∈ fst (f s) ∧ (Inr r, s') ∈ fst (g x s''))"
  by (simp add: in_bindE)

lemma in_bindE_L[in_monad]:
  "(Inl e, s') ∈ fst ((f >>=E g) s) ⟷
     (∃s'' x. (Inr x, s'') ∈ fst (f s) ∧ (Inl e, s') ∈ fst (g x s'')) ∨ (Inl e, s') ∈ fst (f s)"
  by (auto simp: in_bindE)

lemma in_whenE[in_monad]:
  "(r, s') ∈ fst (whenE P f s) ⟷ (P ⟶ (r, s') ∈ fst (f s)) ∧ (¬ P ⟶ r = Inr () ∧ s' = s)"
  by (simp add: whenE_def in_monad)

lemma in_unlessE[in_monad]:
  "(r, s') ∈ fst (unlessE P f s) ⟷ (¬ P ⟶ (r, s') ∈ fst (f s)) ∧ (P ⟶ r = Inr () ∧ s' = s)"
  by (simp add: unlessE_def in_monad)

lemma in_assertE[in_monad]: "(r, s') ∈ fst (assertE P s) ⟷ P ∧ r = Inr () ∧ s' = s"
  by (simp add: assertE_def in_monad)

lemma snd_returnOk[snd_monad]: "¬ snd (returnOk v s)" by (simp add: returnOk_def snd_monad)
lemma snd_throwError[snd_monad]: "¬ snd (throwError e s)" by (simp add: throwError_def snd_monad)
lemma snd_liftE[snd_monad]: "snd (liftE f s) = snd (f s)" by (simp add: liftE_def snd_monad)

subsection ‹Laws›

lemma returnOk_bindE[simp]: "returnOk x >>=E f = f x"
  by (simp add: bindE_def returnOk_def lift_def)

lemma throwError_bindE[simp]: "throwError e >>=E f = throwError e"
  by (simp add: bindE_def throwError_def lift_def)

lemma fail_bindE[simp]: "fail >>=E f = fail"
  by (simp add: bindE_def)

lemma lift_returnOk: "lift returnOk = return"
  by (rule ext) (simp add: lift_def returnOk_def throwError_def split: sum.split)

lemma bindE_returnOk[simp]: "m >>=E returnOk = m"
  by (simp add: bindE_def lift_returnOk)

lemma bindE_assoc: "m >>=E f >>=E g = doE x ← m; f x >>=E g odE"
  unfolding bindE_def bind_assoc
  by (rule bind_cong[OF refl]) (simp add: lift_def throwError_def split: sum.split)

lemma liftE_bindE: "liftE f >>=E g = f >>= g"
  by (simp add: liftE_def bindE_def bind_assoc lift_def)

lemma liftE_return[simp]: "liftE (return x) = returnOk x"
  by (simp add: liftE_def returnOk_def)

lemma liftE_fail[simp]: "liftE fail = fail"
  by (simp add: liftE_def)

lemma liftE_distrib: "liftE (f >>= g) = doE x ← liftE f; liftE (g x) odE"
  unfolding liftE_bindE by (simp add: liftE_def bind_assoc)

lemma catch_throwError[simp]: "(throwError e <catch> h) = h e" by (simp add: catch_def throwError_def)
lemma catch_returnOk[simp]: "(returnOk x <catch> h) = return x" by (simp add: catch_def returnOk_def)
lemma catch_liftE[simp]: "(liftE f <catch> h) = f" by (simp add: catch_def liftE_def bind_assoc)

lemma handleE_throwError[simp]: "(throwError e <handle> h) = h e"
  by (simp add: handleE_def handleE'_def throwError_def)

lemma handleE_returnOk[simp]: "(returnOk x <handle> h) = returnOk x"
  by (simp add: handleE_def handleE'_def returnOk_def)

lemma whenE_True[simp]: "whenE True f = f" by (simp add: whenE_def)
lemma whenE_False[simp]: "whenE False f = returnOk ()" by (simp add: whenE_def)
lemma unlessE_True[simp]: "unlessE True f = returnOk ()" by (simp add: unlessE_def)
lemma unlessE_False[simp]: "unlessE False f = f" by (simp add: unlessE_def)
lemma unlessE_whenE: "unlessE P f = whenE (¬ P) f" by (simp add: unlessE_def whenE_def)

end
