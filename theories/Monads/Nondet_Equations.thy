theory Nondet_Equations
  imports Nondet_More_Operations
begin

section ‹Equations between programs›

text ‹Two programs are equal if they have the same results and fail alike. These rules work both out.›

lemma snd_when[snd_monad]: "snd (when C f s) ⟷ C ∧ snd (f s)" by (simp add: when_def snd_monad)
lemma snd_unless[snd_monad]: "snd (unless C f s) ⟷ ¬ C ∧ snd (f s)" by (simp add: unless_def snd_monad)
lemma snd_liftM[snd_monad]: "snd (liftM f m s) = snd (m s)" by (simp add: liftM_def snd_monad)
lemma snd_whenE[snd_monad]: "snd (whenE C f s) ⟷ C ∧ snd (f s)" by (simp add: whenE_def snd_monad)
lemma snd_unlessE[snd_monad]: "snd (unlessE C f s) ⟷ ¬ C ∧ snd (f s)" by (simp add: unlessE_def snd_monad)
lemma snd_assertE[snd_monad]: "snd (assertE C s) ⟷ ¬ C" by (simp add: assertE_def snd_monad)

lemma snd_lift: "snd (lift g v s) ⟷ (∃x. v = Inr x ∧ snd (g x s))"
  by (cases v) (simp_all add: lift_def snd_monad)

lemma snd_bindE[snd_monad]: "snd ((f >>=E g) s) ⟷ snd (f s) ∨ (∃x s'. (Inr x, s') ∈ fst (f s) ∧ snd (g x s'))"
  unfolding bindE_def snd_bind snd_lift by blast

named_theorems monad_eq
lemmas [monad_eq] = in_monad snd_monad in_bindE

subsection ‹Sequences›

lemma bind_eqI: "⟦f = f'; ⋀x. g x = g' x⟧ ⟹ f >>= g = f' >>= g'" by (rule bind_cong) simp_all
lemma bind_dummy_ret_val: "do y ← a; b od = do a; b od" by (rule refl)
lemma exec_return: "(return x >>= f) s = f x s" by simp
lemma get_put[simp]: "get >>= put = return ()" by (rule ext) (simp add: exec_get, simp add: put_def return_def)
lemma modify_id: "modify id = return ()" by (simp add: simpler_modify_def return_def)
lemma modify_id_return: "modify (λs. s) = return ()" by (simp add: simpler_modify_def return_def)
lemma gets_to_return: "f s = v ⟹ gets f s = return v s" by (simp add: simpler_gets_def return_def)
lemma gets_bind_ign: "do gets f; m od = m" by (rule ext) (simp add: exec_gets)
lemma when_return: "when C (return ()) = return ()" by (simp add: when_def)
lemma unless_when: "unless C f = when (¬ C) f" by (rule unless_def)
lemma select_empty_bind[simp]: "select {} >>= f = select {}" by (rule monad_eqI) (simp_all add: monad_eq)

lemma modify_modify_bind: "do modify f; modify g; m od = do modify (λs. g (f s)); m od"
  by (rule ext) (simp add: exec_modify)

lemma liftM_bind: "liftM t f >>= g = do x ← f; g (t x) od" by (simp add: liftM_def bind_assoc)
lemmas bind_liftM_assoc = liftM_bind

lemma liftM_return: "liftM f (return x) = return (f x)" by (simp add: liftM_def)
lemma gets_return: "gets (λ_. x) = return x" by (rule gets_const)
lemma not_snd_bindI1: "¬ snd ((f >>= g) s) ⟹ ¬ snd (f s)" by (simp add: snd_bind)

lemma not_snd_bindI2: "⟦¬ snd ((f >>= g) s); (rv, s') ∈ fst (f s)⟧ ⟹ ¬ snd (g rv s')"
  unfolding snd_bind by blast

subsection ‹Branches›

lemma condition_true: "C s ⟹ condition C f g s = f s" by (simp add: condition_def)
lemma condition_false: "¬ C s ⟹ condition C f g s = g s" by (simp add: condition_def)
lemma condition_const[simp]: "condition (λ_. C) f g = (if C then f else g)" by (simp add: condition_def)
lemma condition_swap: "condition C f g = condition (λs. ¬ C s) g f" by (rule ext) (simp add: condition_def)

lemmas if_to_top_of_bind = if_bind

lemma condition_split: "P (condition C f g s) ⟷ (C s ⟶ P (f s)) ∧ (¬ C s ⟶ P (g s))"
  by (simp add: condition_def)

lemma condition_split_asm: "P (condition C f g s) ⟷ ¬ (C s ∧ ¬ P (f s) ∨ ¬ C s ∧ ¬ P (g s))"
  by (simp add: condition_def)

lemmas condition_splits = condition_split condition_split_asm

lemma alternative_assoc: "((f ⊓ g) ⊓ h) = (f ⊓ (g ⊓ h))" by (simp add: alternative_def Un_assoc)
lemma alternative_refl: "(f ⊓ f) = f" by (simp add: alternative_def)

subsection ‹Exceptions›

lemma returnOk_liftE: "returnOk x = liftE (return x)" by simp
lemma liftE_liftM: "liftE = liftM Inr" by (rule ext) (simp add: liftE_def liftM_def)
lemma lift_throwError[simp]: "lift f (Inl e) = throwError e" by (simp add: lift_def)
lemma throwError_bind: "throwError e >>= f = f (Inl e)" by (simp add: throwError_def)
lemma returnOk_bind: "returnOk x >>= f = f (Inr x)" by (simp add: returnOk_def)
lemma assertE_True[simp]: "assertE True = returnOk ()" by (simp add: assertE_def)
lemma assertE_False[simp]: "assertE False = fail" by (simp add: assertE_def)
lemma assertE_assert: "assertE C = liftE (assert C)" by (simp add: assertE_def assert_def)
lemma whenE_liftE: "whenE C (liftE f) = liftE (when C f)" by (simp add: whenE_def when_def)
lemma liftE_bindE_assoc: "liftE f >>=E g >>= h = do x ← f; g x >>= h od" by (simp add: liftE_bindE bind_assoc)

lemma liftME_return: "liftME f (returnOk v) = returnOk (f v)" by (simp add: liftME_def)
lemma bind_liftE_distrib: "liftE (f >>= g) = doE x ← liftE f; liftE (g x) odE" by (rule liftE_distrib)
lemma if_to_top_of_bindE: "(if c then f else g) >>=E h = (if c then f >>=E h else g >>=E h)" by simp

lemma bindE_cong:
  "⟦f = f'; ⋀v s s'. (Inr v, s') ∈ fst (f' s) ⟹ g v s' = g' v s'⟧ ⟹ f >>=E g = f' >>=E g'"
  unfolding bindE_def by (erule bind_cong) (auto simp: lift_def split: sum.split)

lemma liftE_handle[simp]: "(liftE f <handle> handler) = liftE f"
  by (simp add: handleE_def handleE'_def liftE_def bind_assoc)

lemma whenE_bindE_throwError_to_if: "doE whenE C (throwError e); m odE = (if C then throwError e else m)"
  by simp

lemma bindE_returnOk_unit[simp]: "doE (m :: ('s, 'e + unit) nondet_monad); returnOk () odE = m"
proof -
  have "(λ_ :: unit. returnOk ()) = (returnOk :: unit ⇒ ('s, 'e + unit) nondet_monad)" by (rule ext) simp
  then show ?thesis by (simp only: bindE_returnOk)
qed

end
