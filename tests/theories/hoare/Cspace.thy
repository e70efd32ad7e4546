(* Capability lookup and system call decoding in the exception monad. *)
theory Cspace
  imports Monads
begin

datatype right = Read | Write | Grant
datatype cap = Null | Frame nat "right set" | CNode nat | Endpoint nat nat
datatype error = Invalid_Cap | Range_Error nat nat | Delete_First | Lookup_Failed bool | Truncated
datatype invocation = Copy nat cap | Delete nat

record state =
  caps :: "nat ⇒ cap"
  size_of :: nat
  parent :: "nat ⇒ nat option"
  last_error :: "error option"
  work :: nat

type_synonym 'a k = "(state, 'a) nondet_monad"
type_synonym 'a ke = "(state, error + 'a) nondet_monad"

definition get_cap :: "nat ⇒ cap k" where "get_cap p ≡ gets (λs. caps s p)"
definition set_cap :: "cap ⇒ nat ⇒ unit k" where
  "set_cap c p ≡ modify (λs. s⦇caps := (caps s)(p := c)⦈)"

definition range_check :: "nat ⇒ nat ⇒ nat ⇒ unit ke" where
  "range_check v lo hi ≡ unlessE (lo ≤ v ∧ v ≤ hi) $ throwError $ Range_Error lo hi"

definition lookup_slot :: "nat ⇒ nat ke" where
  "lookup_slot i ≡ doE
     n ← liftE $ gets size_of;
     whenE (n ≤ i) $ throwError (Lookup_Failed False);
     returnOk i
   odE"

definition lookup_cap_and_slot :: "nat ⇒ (cap × nat) ke" where
  "lookup_cap_and_slot i ≡ doE
     slot ← lookup_slot i;
     cap ← liftE $ get_cap slot;
     returnOk (cap, slot)
   odE"

definition ensure_empty :: "nat ⇒ unit ke" where
  "ensure_empty p ≡ doE
     cap ← liftE $ get_cap p;
     whenE (cap ≠ Null) (throwError Delete_First)
   odE"

definition derive_cap :: "cap ⇒ cap ke" where
  "derive_cap c ≡ case c of
     Null ⇒ throwError Invalid_Cap
   | Frame p R ⇒ returnOk (Frame p (R - {Grant}))
   | _ ⇒ returnOk c"

definition decode :: "nat ⇒ nat list ⇒ invocation ke" where
  "decode label args ≡
     if label = 0 then doE
       whenE (length args < 2) $ throwError Truncated;
       src ← returnOk (args ! 0);
       dest ← lookup_slot (args ! 1);
       ensure_empty dest;
       (cap, _) ← lookup_cap_and_slot src;
       new ← derive_cap cap;
       returnOk $ Copy dest new
     odE else case args of
       [] ⇒ throwError Truncated
     | i # _ ⇒ liftME Delete (lookup_slot i)"

definition preemption_point :: "unit ke" where
  "preemption_point ≡ doE
     liftE $ modify (λs. s⦇work := work s + 1⦈);
     returnOk () ⊓ throwError Truncated
   odE"

fun invoke :: "invocation ⇒ unit ke" where
  "invoke (Copy p c) = liftE (set_cap c p)"
| "invoke (Delete p) = doE preemption_point; liftE (set_cap Null p) odE"

definition syscall :: "nat ⇒ nat list ⇒ unit k" where
  "syscall l args ≡ (decode l args >>=E invoke) <catch> (λe. modify (λs. s⦇last_error := Some e⦈))"

definition empty_on_failure :: "'a list ke ⇒ 'a list k" where
  "empty_on_failure m ≡ m <catch> (λ_. return [])"

definition as_lookup :: "bool ⇒ 'a ke ⇒ 'a ke" where
  "as_lookup b m ≡ m <handle2> (λ_. throwError (Lookup_Failed b))"

definition probe :: "nat ⇒ bool ke" where
  "probe i ≡ lookup_slot i <handle> (λ_. returnOk False) <else> (λ_. returnOk True)"

definition lookup_all :: "nat list ⇒ nat list ke" where
  "lookup_all is ≡ mapME lookup_slot is"

definition bounded :: "state ⇒ bool" where
  "bounded s ≡ ∀p. size_of s ≤ p ⟶ caps s p = Null"

primrec valid_inv :: "invocation ⇒ state ⇒ bool" where
  "valid_inv (Copy p c) = (λs. p < size_of s ∧ c ≠ Null)"
| "valid_inv (Delete p) = (λs. p < size_of s)"

lemma get_cap_wp: "⦃λs. Q (caps s p) s⦄ get_cap p ⦃Q⦄"
  by (simp add: get_cap_def) wp

crunch get_cap, lookup_slot, ensure_empty, lookup_cap_and_slot
  for inv[wp]: P
  (wp: whenE_inv hoare_drop_imps)

lemma derive_cap_inv[wp]: "derive_cap c ⦃P⦄"
  by (cases c; simp add: derive_cap_def; wp)

lemma range_check_wp:
  "⦃λs. lo ≤ v ∧ v ≤ hi ⟶ Q () s⦄ range_check v lo hi ⦃Q⦄,-"
  unfolding range_check_def unlessE_def by wpsimp

lemma range_check_throws: "hi < v ⟹ range_check v lo hi = throwError (Range_Error lo hi)"
  by (simp add: range_check_def unlessE_def)

lemma range_check_as_whenE: "range_check v lo hi = whenE (v < lo ∨ hi < v) (throwError (Range_Error lo hi))"
  by (simp add: range_check_def unlessE_whenE not_le)

lemma lookup_slot_wp: "⦃λs. i < size_of s ⟶ Q i s⦄ lookup_slot i ⦃Q⦄,-"
  unfolding lookup_slot_def by wpsimp

lemma lookup_slot_in_range[wp]: "⦃⊤⦄ lookup_slot i ⦃λrv s. rv < size_of s⦄,-"
  by (wpsimp wp: lookup_slot_wp)

lemma lookup_slot_error: "⦃⊤⦄ lookup_slot i -,⦃λe _. e = Lookup_Failed False⦄"
  unfolding lookup_slot_def by wpsimp

lemma lookup_slot_both: "⦃⊤⦄ lookup_slot i ⦃λrv s. rv < size_of s⦄,⦃λe _. e = Lookup_Failed False⦄"
  apply (rule hoare_pre)
   apply (rule hoare_vcg_conj_elimE)
    apply (rule lookup_slot_error)
   apply (rule lookup_slot_in_range)
  apply simp
  done

lemma lookup_slot_error': "⦃⊤⦄ lookup_slot i -,⦃λe _. e ≠ Truncated⦄"
  by (rule hoare_strengthen_postE_E[OF lookup_slot_error]) simp

lemma lookup_slot_nonempty: "⦃⊤⦄ lookup_slot i ⦃λ_ s. size_of s ≠ 0⦄,-"
  apply (rule_tac Q'="λrv s. rv < size_of s" in hoare_strengthen_postE_R)
   apply wp
  apply simp
  done

lemma lookup_slot_nonempty': "⦃⊤⦄ lookup_slot i ⦃λ_ s. size_of s ≠ 0⦄,⦃⊤⊤⦄"
  apply (rule hoare_post_impE[OF _ _ lookup_slot_both])
   apply auto
  done

lemma lookup_slot_ex: "⦃⊤⦄ lookup_slot i ⦃λrv s. rv < size_of s ∧ (∀j. j < rv ⟶ j < size_of s)⦄,-"
  by (wpsimp wp: lookup_slot_wp)

lemma lookup_pair: "⦃⊤⦄ lookup_cap_and_slot i ⦃λ(c, p) s. caps s p = c ∧ p < size_of s⦄,-"
  unfolding lookup_cap_and_slot_def by (wpsimp wp: get_cap_wp lookup_slot_wp)

lemma derive_cap_not_null[wp]: "⦃⊤⦄ derive_cap c ⦃λrv _. rv ≠ Null⦄,-"
  unfolding derive_cap_def by (wpsimp wp_del: hoare_vcg_prop)

lemma decode_inv[wp]: "decode l args ⦃P⦄"
  unfolding decode_def
  by (wpsimp wp: whenE_inv hoare_drop_imps simp: split_def liftME_def split_del: if_split)

lemma decode_valid[wp]: "⦃⊤⦄ decode l args ⦃valid_inv⦄,-"
  unfolding decode_def lookup_cap_and_slot_def ensure_empty_def derive_cap_def
  by (wpsimp wp: lookup_slot_wp get_cap_wp simp: o_def)

lemma set_cap_bounded[wp]: "⦃λs. bounded s ∧ p < size_of s⦄ set_cap c p ⦃λ_. bounded⦄"
  unfolding set_cap_def by (wpsimp simp: bounded_def)

lemma preemption_point_inv:
  assumes "⋀s n. P (s⦇work := n⦈) = P s"
  shows "preemption_point ⦃P⦄"
  unfolding preemption_point_def by (wpsimp simp: assms)

lemma invoke_bounded[wp]: "⦃bounded and valid_inv i⦄ invoke i ⦃λ_. bounded⦄"
  apply (cases i; simp)
   apply wpsimp
  apply (wpsimp simp: preemption_point_def)
  apply (auto simp: bounded_def)
  done

lemma syscall_bounded: "syscall l args ⦃bounded⦄"
  unfolding syscall_def
  apply (rule hoare_pre)
   apply (rule catch_wp[where E="λ_. bounded"])
    apply (wpsimp simp: bounded_def)
   apply wpsimp
  apply simp
  done

lemma empty_on_failure_wp:
  "⦃P⦄ m ⦃Q⦄,⦃λ_. Q []⦄ ⟹ ⦃P⦄ empty_on_failure m ⦃Q⦄"
  by (simp add: empty_on_failure_def) wp

lemma as_lookup_wp[wp]:
  "⦃P⦄ m ⦃Q⦄,⦃λ_. E (Lookup_Failed b)⦄ ⟹ ⦃P⦄ as_lookup b m ⦃Q⦄,⦃E⦄"
  unfolding as_lookup_def by wpsimp

lemma probe_inv: "probe i ⦃P⦄"
  unfolding probe_def by wpsimp

lemma lookup_all_inv: "lookup_all is ⦃P⦄"
  unfolding lookup_all_def by (induct "is") (wpsimp simp: mapME_def sequenceE_def)+

lemma no_throw_copy: "no_throw ⊤ (invoke (Copy p c))"
  by simp

lemma no_throw_derive: "no_throw ⊤ (derive_cap (CNode n))"
  by (simp add: derive_cap_def no_throw_def) wp

lemma liftE_step: "doE c ← liftE (get_cap p); f c odE = do c ← get_cap p; f c od"
  by (simp add: liftE_bindE)

lemma regroupE: "doE x ← doE ensure_empty p; lookup_slot i odE; f x odE = doE ensure_empty p; x ← lookup_slot i; f x odE"
  by (simp add: bindE_assoc)

lemma catch_throw: "(throwError e <catch> h) = h e"
  by (simp add: catch_def throwError_def)

lemma lookup_slot_run: "(Inr p, s') ∈ fst (lookup_slot i s) ⟹ p < size_of s'"
  by (erule use_validE_R[OF _ lookup_slot_in_range]) simp

lemma ensure_empty_run: "(Inr (), s') ∈ fst (ensure_empty p s) ⟹ caps s p = Null"
  by (clarsimp simp: ensure_empty_def get_cap_def in_monad)

lemma ensure_empty_unfolded: "⦃⊤⦄ ensure_empty p ⦃λ_ s. caps s p = Null⦄,-"
  by (auto simp: ensure_empty_def get_cap_def validE_R_def validE_def valid_def in_monad split: sum.splits)

lemma ensure_empty_total: "⦃λs. caps s p = Null⦄ ensure_empty p ⦃λ_ _. True⦄,⦃λ_ _. False⦄!"
  unfolding ensure_empty_def get_cap_def whenE_def by wpsimp

lemma no_fail_lookup: "no_fail ⊤ (lookup_cap_and_slot i)"
  unfolding lookup_cap_and_slot_def lookup_slot_def get_cap_def by wpsimp

lemma empty_fail_syscall: "empty_fail (lookup_slot i <catch> (λ_. return 0))"
  unfolding lookup_slot_def by wpsimp

lemma guardedE: "⦃bounded and K (i = j)⦄ lookup_slot i ⦃λrv s. rv = j ∧ bounded s⦄,-"
  apply (rule hoare_gen_asmE)
  apply (wpsimp wp: lookup_slot_wp)
  done

lemma assertE_example: "⦃⊤⦄ doE c ← liftE (get_cap p); assertE (c ≠ Null); returnOk c odE ⦃λc _. c ≠ Null⦄,⦃λ_ _. False⦄"
  unfolding get_cap_def by (wpsimp wp: assertE_wp wp_del: hoare_vcg_prop)

lemma forwardE: "⦃bounded⦄ doE p ← lookup_slot i; liftE (set_cap c p) odE ⦃λ_. bounded⦄,-"
  apply (rule validE_R_sp[where Q="λp s. bounded s ∧ p < size_of s"])
   apply (wpsimp wp: lookup_slot_wp)
  apply wpsimp
  done

lemma forwardE': "⦃bounded⦄ doE p ← lookup_slot i; liftE (set_cap c p) odE ⦃λ_. bounded⦄,⦃λ_. bounded⦄"
  apply (rule_tac Q'="λp s. bounded s ∧ p < size_of s" in bindE_wp_fwd)
   apply wpsimp+
  done

end
