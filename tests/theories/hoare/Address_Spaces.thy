(* A two-level virtual memory subsystem: mapped frames are allocated, and the TLB holds only what the tables say. *)
theory Address_Spaces
  imports Monads
begin

section ‹The model›

datatype perm = Read_Only | Read_Write
datatype pte = Invalid | Page (frame_of: nat) (perm_of: perm)
datatype fault = No_Space nat | Unmapped nat | Already_Mapped | Protection | Out_Of_Frames
datatype request = Map nat nat perm | Unmap nat nat | Touch nat nat bool | Create nat | Flush

record state =
  spaces :: "nat ⇒ (nat ⇒ pte) option"
  pool :: "nat list"
  taken :: "nat set"
  tlb :: "(nat × nat × pte) set"
  faults :: nat
  core :: nat

type_synonym 'a kernel = "(state, 'a) nondet_monad"
type_synonym 'a call = "(state, fault + 'a) nondet_monad"

definition find_space :: "nat ⇒ (nat ⇒ pte) call" where
  "find_space a ≡ doE
     entry ← liftE $ gets (λs. spaces s a);
     case entry of None ⇒ throwError (No_Space a) | Some pt ⇒ returnOk pt
   odE"

definition get_pte :: "nat ⇒ nat ⇒ pte call" where
  "get_pte a v ≡ doE pt ← find_space a; returnOk (pt v) odE"

definition store_pte :: "nat ⇒ nat ⇒ pte ⇒ unit kernel" where
  "store_pte a v e ≡ do
     pt ← gets_the (λs. spaces s a);
     modify (λs. s⦇spaces := (spaces s)(a ↦ pt(v := e))⦈)
   od"

definition invalidate :: "nat ⇒ nat ⇒ unit kernel" where
  "invalidate a v ≡ modify (λs. s⦇tlb := {(a', v', e) ∈ tlb s. a' ≠ a ∨ v' ≠ v}⦈)"

definition evict :: "unit kernel" where
  "evict ≡ do
     old ← gets tlb;
     keep ← select {T. T ⊆ old};
     modify (λs. s⦇tlb := keep⦈)
   od"

definition fill :: "nat ⇒ nat ⇒ pte ⇒ unit kernel" where
  "fill a v e ≡ modify (λs. s⦇tlb := insert (a, v, e) (tlb s)⦈)"

definition alloc_frame :: "nat call" where
  "alloc_frame ≡ doE
     fs ← liftE $ gets pool;
     case fs of
       [] ⇒ throwError Out_Of_Frames
     | f # rest ⇒ liftE $ do modify (λs. s⦇pool := rest, taken := insert f (taken s)⦈); return f od
   odE"

definition map_page :: "nat ⇒ nat ⇒ perm ⇒ unit call" where
  "map_page a v p ≡ doE
     old ← get_pte a v;
     unlessE (old = Invalid) $ throwError Already_Mapped;
     f ← alloc_frame;
     liftE $ do invalidate a v; store_pte a v (Page f p) od
   odE"

definition unmap_page :: "nat ⇒ nat ⇒ unit call" where
  "unmap_page a v ≡ doE
     old ← get_pte a v;
     whenE (old ≠ Invalid) $ liftE $ do invalidate a v; store_pte a v Invalid od
   odE"

definition touch :: "nat ⇒ nat ⇒ bool ⇒ nat call" where
  "touch a v writing ≡ doE
     e ← get_pte a v;
     case e of
       Invalid ⇒ throwError (Unmapped v)
     | Page f p ⇒ doE
         whenE (writing ∧ p = Read_Only) $ throwError Protection;
         liftE $ (evict ⊓ return ());
         liftE $ fill a v e;
         returnOk f
       odE
   odE"

definition touch_or_map :: "nat ⇒ nat ⇒ bool ⇒ nat call" where
  "touch_or_map a v w ≡ touch a v w <handle> (λe. case e of
       Unmapped _ ⇒ doE map_page a v Read_Write; touch a v w odE
     | _ ⇒ throwError e)"

definition create_space :: "nat ⇒ unit kernel" where
  "create_space a ≡ condition (λs. spaces s a = None)
     (modify (λs. s⦇spaces := (spaces s)(a ↦ (λ_. Invalid))⦈))
     (return ())"

definition count_fault :: "unit kernel" where
  "count_fault ≡ modify (λs. s⦇faults := Suc (faults s)⦈)"

fun perform :: "request ⇒ unit call" where
  "perform (Map a v p) = map_page a v p"
| "perform (Unmap a v) = unmap_page a v"
| "perform (Touch a v w) = doE touch_or_map a v w; returnOk () odE"
| "perform (Create a) = liftE (create_space a)"
| "perform Flush = liftE evict"

definition serve :: "request ⇒ bool kernel" where
  "serve r ≡ (doE perform r; returnOk True odE) <catch> (λ_. do count_fault; return False od)"

primrec serve_until_fault :: "request list ⇒ nat kernel" where
  "serve_until_fault [] = return 0"
| "serve_until_fault (r # rs) = do
     ok ← serve r;
     if ok then do n ← serve_until_fault rs; return (Suc n) od else return 0
   od"

definition unmap_range :: "nat ⇒ nat ⇒ nat kernel" where
  "unmap_range a n ≡ whileLoop (λv _. v < n) (λv. do serve (Unmap a v); return (v + 1) od) 0"

section ‹The invariants›

definition space_at :: "nat ⇒ state ⇒ bool" where
  "space_at a s ≡ spaces s a ≠ None"

definition pte_at :: "nat ⇒ nat ⇒ pte ⇒ state ⇒ bool" where
  "pte_at a v e s ≡ ∃pt. spaces s a = Some pt ∧ pt v = e"

fun valid_pte :: "pte ⇒ state ⇒ bool" where
  "valid_pte Invalid s = True"
| "valid_pte (Page f _) s = (f ∈ taken s)"

definition valid_spaces :: "state ⇒ bool" where
  "valid_spaces s ≡ ∀a pt v f p. spaces s a = Some pt ⟶ pt v = Page f p ⟶ f ∈ taken s"

definition valid_pool :: "state ⇒ bool" where
  "valid_pool s ≡ distinct (pool s) ∧ set (pool s) ∩ taken s = {}"

definition valid_tlb :: "state ⇒ bool" where
  "valid_tlb s ≡ ∀a v e. (a, v, e) ∈ tlb s ⟶ pte_at a v e s"

definition uncached :: "nat ⇒ nat ⇒ state ⇒ bool" where
  "uncached a v s ≡ ∀e. (a, v, e) ∉ tlb s"

definition invs :: "state ⇒ bool" where
  "invs ≡ valid_spaces and valid_pool and valid_tlb"

section ‹Frame conditions›

crunch_ignore (add: bind return get gets put modify select alternative gets_the condition
                    bindE returnOk throwError liftE whenE unlessE catch handleE)

crunch get_pte
  for inv[wp]: P

crunch serve
  for core[wp]: "λs. P (core s)"
  (wp: hoare_drop_imps)

crunch invalidate, evict, fill, count_fault, alloc_frame
  for spaces[wp]: "λs. P (spaces s)"
  and space_at[wp]: "space_at a"
  and pte_at[wp]: "λs. P (pte_at a v e s)"
  (simp: space_at_def pte_at_def)

crunch invalidate, evict, fill, count_fault, store_pte, create_space
  for taken[wp]: "λs. P (taken s)"
  and valid_pool[wp]: valid_pool
  (simp: valid_pool_def)

crunch invalidate, evict, fill, count_fault, alloc_frame
  for valid_spaces[wp]: valid_spaces
  (simp: valid_spaces_def)

crunch alloc_frame, count_fault
  for valid_tlb[wp]: valid_tlb
  (simp: valid_tlb_def pte_at_def)

section ‹The operations one by one›

lemma find_space_wp:
  "⦃λs. case spaces s a of None ⇒ E (No_Space a) s | Some pt ⇒ Q pt s⦄ find_space a ⦃Q⦄,⦃E⦄"
  unfolding find_space_def by (wpsimp split: option.splits)

lemma get_pte_wp:
  "⦃λs. (∀e. pte_at a v e s ⟶ Q e s) ∧ (¬ space_at a s ⟶ E (No_Space a) s)⦄ get_pte a v ⦃Q⦄,⦃E⦄"
  unfolding get_pte_def
  apply (wp find_space_wp)
  apply (auto simp: pte_at_def space_at_def split: option.splits)
  done

lemma get_pte_space_at: "⦃⊤⦄ get_pte a v ⦃λ_. space_at a⦄,-"
  by (wpsimp wp: get_pte_wp simp: pte_at_def space_at_def)

lemma pte_at_unique: "⟦pte_at a v e s; pte_at a v e' s⟧ ⟹ e = e'"
  by (auto simp: pte_at_def)

lemma alloc_frame_valid_pool[wp]: "alloc_frame ⦃valid_pool⦄"
  unfolding alloc_frame_def
  apply wpsimp
  apply (auto simp: valid_pool_def)
  done

lemma alloc_frame_taken[wp]: "⦃⊤⦄ alloc_frame ⦃λf s. f ∈ taken s⦄,-"
  unfolding alloc_frame_def by wpsimp

lemma alloc_frame_fresh: "⦃λs. valid_pool s ∧ taken s = T⦄ alloc_frame ⦃λf _. f ∉ T⦄,-"
  unfolding alloc_frame_def by (wpsimp simp: valid_pool_def)

lemma alloc_frame_exhausted: "⦃P⦄ alloc_frame -,⦃λe s. P s ∧ pool s = [] ∧ e = Out_Of_Frames⦄"
  unfolding alloc_frame_def by wpsimp

lemma store_pte_valid_spaces[wp]: "⦃valid_spaces and valid_pte e⦄ store_pte a v e ⦃λ_. valid_spaces⦄"
  unfolding store_pte_def
  apply wp
  apply (fastforce simp: valid_spaces_def split: if_splits)
  done

lemma store_pte_valid_tlb[wp]: "⦃valid_tlb and uncached a v⦄ store_pte a v e ⦃λ_. valid_tlb⦄"
  unfolding store_pte_def
  apply wp
  apply (fastforce simp: valid_tlb_def uncached_def pte_at_def)
  done

lemma store_pte_sets[wp]: "⦃⊤⦄ store_pte a v e ⦃λ_. pte_at a v e⦄"
  unfolding store_pte_def by (wpsimp simp: pte_at_def)

lemma invalidate_uncached[wp]: "⦃⊤⦄ invalidate a v ⦃λ_. uncached a v⦄"
  unfolding invalidate_def by (wpsimp simp: uncached_def)

lemma invalidate_valid_tlb[wp]: "invalidate a v ⦃valid_tlb⦄"
  unfolding invalidate_def by (wpsimp simp: valid_tlb_def pte_at_def)

lemma invalidate_valid_pte[wp]: "invalidate a v ⦃valid_pte e⦄"
  by (cases e; wpsimp simp: invalidate_def)

lemma evict_valid_tlb[wp]: "evict ⦃valid_tlb⦄"
  unfolding evict_def
  apply wp
  apply (auto simp: valid_tlb_def pte_at_def)
  done

lemma fill_valid_tlb[wp]: "⦃valid_tlb and pte_at a v e⦄ fill a v e ⦃λ_. valid_tlb⦄"
  unfolding fill_def
  apply wp
  apply (auto simp: valid_tlb_def pte_at_def)
  done

lemma create_space_invs[wp]: "create_space a ⦃invs⦄"
  unfolding create_space_def
  apply wp
  apply (fastforce simp: invs_def valid_spaces_def valid_pool_def valid_tlb_def pte_at_def)
  done

lemma create_space_space_at: "⦃⊤⦄ create_space a ⦃λ_. space_at a⦄"
  unfolding create_space_def by (wpsimp simp: space_at_def)

section ‹The system calls›

lemma map_page_invs[wp]: "map_page a v p ⦃invs⦄"
  unfolding map_page_def invs_def by (wpsimp wp: get_pte_wp)

lemma map_page_maps: "⦃⊤⦄ map_page a v p ⦃λ_ s. ∃f. pte_at a v (Page f p) s⦄,-"
  unfolding map_page_def store_pte_def invalidate_def alloc_frame_def
  by (wpsimp wp: get_pte_wp simp: pte_at_def)

lemma map_page_atomic: "⦃P⦄ map_page a v p -,⦃λ_. P⦄"
  unfolding map_page_def alloc_frame_def by (wpsimp wp: get_pte_wp)

lemma unmap_page_invs[wp]: "unmap_page a v ⦃invs⦄"
  unfolding unmap_page_def invs_def by (wpsimp wp: get_pte_wp)

lemma unmap_page_unmaps: "⦃⊤⦄ unmap_page a v ⦃λ_. pte_at a v Invalid⦄,-"
  unfolding unmap_page_def by (wpsimp wp: get_pte_wp)

lemma touch_invs[wp]: "touch a v w ⦃invs⦄"
  unfolding touch_def invs_def by (wpsimp wp: get_pte_wp)

lemma touch_respects_permissions:
  "⦃pte_at a v (Page f Read_Only)⦄ touch a v True ⦃λ_ _. False⦄,⦃λe _. e = Protection⦄"
  unfolding touch_def evict_def fill_def
  apply (wpsimp wp: get_pte_wp wp_del: hoare_vcg_prop)
  apply (auto simp: pte_at_def space_at_def)
  done

lemma touch_result_taken: "⦃valid_spaces⦄ touch a v w ⦃λf s. f ∈ taken s⦄,-"
  unfolding touch_def
  apply (wpsimp wp: get_pte_wp)
  apply (fastforce simp: valid_spaces_def pte_at_def)
  done

lemma evict_invs[wp]: "evict ⦃invs⦄" and count_fault_invs[wp]: "count_fault ⦃invs⦄"
  unfolding invs_def by wpsimp+

lemma touch_or_map_invs[wp]: "touch_or_map a v w ⦃invs⦄"
  unfolding touch_or_map_def by wpsimp

lemma perform_invs[wp]: "perform r ⦃invs⦄"
  by (cases r; wpsimp)

crunch serve_until_fault
  for invs[wp]: invs
  and core[wp]: "λs. P (core s)"

lemma serve_until_fault_count: "⦃⊤⦄ serve_until_fault rs ⦃λn _. n ≤ length rs⦄"
proof (induct rs)
  case Nil
  show ?case by wpsimp
next
  case (Cons r rs)
  show ?case by (wpsimp wp: Cons.hyps)
qed

crunch perform
  for faults[wp]: "λs. P (faults s)"

lemma serve_counts: "⦃λs. faults s = n⦄ serve r ⦃λok s. faults s = (if ok then n else Suc n)⦄"
  unfolding serve_def count_fault_def by wpsimp

lemma unmap_range_invs: "unmap_range a n ⦃invs⦄"
  unfolding unmap_range_def
  by (rule whileLoop_wp[where I="λ_. invs"]) wpsimp+

lemma unmap_range_ends_at: "⦃⊤⦄ unmap_range a n ⦃λv _. v = n⦄"
  unfolding unmap_range_def
  apply (subst whileLoop_add_inv[where I="λv _. v ≤ n" and M="λ(v, _). n - v"])
  apply wpsimp+
  done

section ‹Failure›

crunch find_space, invalidate, fill, count_fault, alloc_frame, create_space
  for (no_fail) no_fail[wp]
  and (empty_fail) empty_fail[wp]

lemma no_fail_get_pte[wp]: "no_fail ⊤ (get_pte a v)"
  unfolding get_pte_def by wpsimp

lemma no_fail_store_pte[wp]: "no_fail (space_at a) (store_pte a v e)"
  unfolding store_pte_def by (wpsimp simp: space_at_def)

lemma no_fail_unmap_page: "no_fail ⊤ (unmap_page a v)"
  unfolding unmap_page_def
  apply (wpsimp wp: get_pte_wp)
  apply (auto simp: pte_at_def space_at_def)
  done

lemma no_fail_map_page: "no_fail ⊤ (map_page a v p)"
  unfolding map_page_def
  apply (wpsimp wp: get_pte_wp)
  apply (auto simp: pte_at_def space_at_def)
  done

lemma empty_fail_evict[wp]: "empty_fail evict"
  unfolding evict_def by wpsimp blast?

crunch serve
  for (empty_fail) empty_fail

section ‹What a user may conclude›

theorem cached_frames_are_taken:
  assumes run: "(n, t) ∈ fst (serve_until_fault rs s)" and "invs s" and hit: "(a, v, Page f p) ∈ tlb t"
  shows "f ∈ taken t ∧ f ∉ set (pool t)"
proof -
  from run serve_until_fault_invs ‹invs s› have "invs t" by (rule use_valid)
  then have "valid_spaces t" "valid_pool t" "valid_tlb t" by (simp_all add: invs_def)
  from ‹valid_tlb t› hit obtain pt where "spaces t a = Some pt" "pt v = Page f p"
    by (fastforce simp: valid_tlb_def pte_at_def)
  with ‹valid_spaces t› have "f ∈ taken t" by (auto simp: valid_spaces_def)
  with ‹valid_pool t› show ?thesis by (auto simp: valid_pool_def)
qed

end
