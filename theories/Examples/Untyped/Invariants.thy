theory Invariants
  imports Kernel
begin

section ‹The invariants›

text ‹Three of them are broken during a retype. Each of those takes the set of its exceptions.›

text ‹No two objects overlap.›
definition pspace_distinct :: "state ⇒ bool" where
  "pspace_distinct s ≡
     ∀p t q u x. kheap s p = Some t ⟶ kheap s q = Some u ⟶ x ∈ obj_range t p ⟶ x ∈ obj_range u q ⟶ p = q"

text ‹A capability to an object does not dangle. Broken when a reset deletes the objects.›
definition valid_caps_except :: "cslot set ⇒ state ⇒ bool" where
  "valid_caps_except slots s ≡ ∀c t p. caps s c = ObjectCap t p ⟶ c ∉ slots ⟶ kheap s p = Some t"

text ‹There is a capability to every object but the kernel's. Broken when an object is placed.›
definition no_orphans_except :: "addr set ⇒ state ⇒ bool" where
  "no_orphans_except objs s ≡ ∀p t. kheap s p = Some t ⟶ p ≠ global_pd ⟶ p ∉ objs ⟶ (∃c. caps s c = ObjectCap t p)"

text ‹A capability to an object has a parent. Broken when slots are unlinked, and when a capability is new.›
definition all_derived_except :: "cslot set ⇒ state ⇒ bool" where
  "all_derived_except slots s ≡ ∀c t p. caps s c = ObjectCap t p ⟶ c ∉ slots ⟶ (∃u. cdt s c = Some u)"

text ‹A child is a capability to an object within the untyped memory of its parent.›
definition valid_mdb :: "state ⇒ bool" where
  "valid_mdb s ≡ ∀c u. cdt s c = Some u ⟶
     is_untyped_cap (caps s u) ∧ (∃t p. caps s c = ObjectCap t p ∧ obj_range t p ⊆ cap_range (caps s u))"

text ‹No memory belongs to two untyped capabilities.›
definition untyped_disjoint :: "state ⇒ bool" where
  "untyped_disjoint s ≡ ∀u v x. is_untyped_cap (caps s u) ⟶ is_untyped_cap (caps s v) ⟶
     x ∈ cap_range (caps s u) ⟶ x ∈ cap_range (caps s v) ⟶ u = v"

definition unallocated :: "addr set ⇒ state ⇒ bool" where
  "unallocated region s ≡ ∀p t x. kheap s p = Some t ⟶ x ∈ obj_range t p ⟶ x ∉ region"

text ‹From p on, the memory of the capability in slot holds no object.›
definition free_from :: "cslot ⇒ addr ⇒ state ⇒ bool" where
  "free_from slot p s ≡ cap_base (caps s slot) ≤ p ∧ unallocated {x ∈ cap_range (caps s slot). p ≤ x} s"

text ‹What has not been handed out is free.›
definition valid_free_refs :: "state ⇒ bool" where
  "valid_free_refs s ≡ ∀u. is_untyped_cap (caps s u) ⟶ free_from u (free_ref s u) s"

text ‹The kernel's page directory is there, and outside all untyped memory.›
definition valid_global_pd :: "state ⇒ bool" where
  "valid_global_pd s ≡ kheap s global_pd = Some PageDirectory ∧
     (∀u x. is_untyped_cap (caps s u) ⟶ x ∈ cap_range (caps s u) ⟶ x ∉ obj_range PageDirectory global_pd)"

abbreviation invs :: "state ⇒ bool" where
  "invs ≡ pspace_distinct and valid_caps_except {} and no_orphans_except {} and all_derived_except {} and valid_mdb
          and untyped_disjoint and valid_free_refs and valid_global_pd"

section ‹What a retype may assume of its arguments›

text ‹The memory, and the slots, of the objects with the numbers from i up to n.›

definition block :: "object_type ⇒ addr ⇒ nat ⇒ nat ⇒ addr set" where
  "block type p i n ≡ {nth_obj type p i ..< nth_obj type p n}"

definition window :: "cslot ⇒ nat ⇒ nat ⇒ cslot set" where
  "window dest i n ≡ {dest + i ..< dest + n}"

definition slots_empty :: "cslot set ⇒ state ⇒ bool" where
  "slots_empty slots s ≡ ∀c∈slots. caps s c = NullCap"

text ‹The slot holds an untyped capability to all of the region.›
definition covers :: "cslot ⇒ addr set ⇒ state ⇒ bool" where
  "covers slot region s ≡ is_untyped_cap (caps s slot) ∧ region ⊆ cap_range (caps s slot)"

definition has_room :: "cslot ⇒ object_type ⇒ nat ⇒ state ⇒ bool" where
  "has_room slot type n s ≡ covers slot (block type (free_ref s slot) 0 n) s"

text ‹In seL4 the decoding of the system call has checked this: the slots are empty and the objects fit.›
definition valid_untyped_inv :: "cslot ⇒ bool ⇒ object_type ⇒ cslot ⇒ nat ⇒ state ⇒ bool" where
  "valid_untyped_inv src reset type dest n s ≡
     slots_empty (window dest 0 n) s ∧
     (if reset then covers src (block type (cap_base (caps s src)) 0 n) s else has_room src type n s)"

section ‹What holds in between›

definition obj_at :: "object_type ⇒ addr ⇒ state ⇒ bool" where
  "obj_at type p s ≡ kheap s p = Some type"

definition cap_at :: "cslot ⇒ cap ⇒ state ⇒ bool" where
  "cap_at slot cap s ≡ caps s slot = cap"

text ‹The slot holds a capability to an object in the memory of parent.›
definition derivable :: "cslot ⇒ cslot ⇒ state ⇒ bool" where
  "derivable slot parent s ≡ ∃t p. caps s slot = ObjectCap t p ∧ covers parent (obj_range t p) s"

text ‹The region is untyped memory that has been handed out.›
definition reserved :: "addr set ⇒ state ⇒ bool" where
  "reserved region s ≡ ∀u x. is_untyped_cap (caps s u) ⟶ x ∈ cap_range (caps s u) ⟶ x ∈ region ⟶ x < free_ref s u"

text ‹These slots, and no others, hold capabilities to objects in the region.›
definition caps_into :: "addr set ⇒ cslot set ⇒ state ⇒ bool" where
  "caps_into region slots s ≡ ∀c. c ∈ slots ⟷ (∃t p. caps s c = ObjectCap t p ∧ p ∈ region)"

text ‹No object reaches into the region from outside.›
definition self_contained :: "addr set ⇒ state ⇒ bool" where
  "self_contained region s ≡ ∀p t x. kheap s p = Some t ⟶ x ∈ obj_range t p ⟶ x ∈ region ⟶ p ∈ region"

definition dangling :: "cslot set ⇒ state ⇒ bool" where
  "dangling slots s ≡ ∀c∈slots. ∃t p. caps s c = ObjectCap t p ∧ kheap s p = None"

definition unlinked :: "cslot set ⇒ state ⇒ bool" where
  "unlinked slots s ≡ ∀c∈slots. cdt s c = None"

text ‹Before round i of the loop, the memory and the slots of the objects from i on are still unused.›
abbreviation (input) retyping :: "cslot ⇒ object_type ⇒ cslot ⇒ nat ⇒ addr ⇒ nat ⇒ state ⇒ bool" where
  "retyping src type dest n ptr i ≡
     invs and covers src (block type ptr 0 n) and reserved (block type ptr 0 n)
     and unallocated (block type ptr i n) and slots_empty (window dest i n)"

lemmas assertion_defs =
  pspace_distinct_def valid_caps_except_def no_orphans_except_def all_derived_except_def valid_mdb_def
  untyped_disjoint_def unallocated_def free_from_def valid_free_refs_def valid_global_pd_def slots_empty_def covers_def
  has_room_def obj_at_def cap_at_def derivable_def reserved_def caps_into_def self_contained_def dangling_def
  unlinked_def

section ‹Regions and windows›

lemma obj_range_base[simp]: "p ∈ obj_range type p"
  by (cases type) (simp_all add: obj_range_def)

lemma nth_obj_0[simp]: "nth_obj type p 0 = p" by (simp add: nth_obj_def)
lemma nth_obj_ge[simp]: "p ≤ nth_obj type p i" by (simp add: nth_obj_def)
lemma nth_obj_mono: "i ≤ j ⟹ nth_obj type p i ≤ nth_obj type p j" by (simp add: nth_obj_def)

lemma obj_range_block: "obj_range type (nth_obj type p i) = block type p i (Suc i)"
  by (auto simp: obj_range_def block_def nth_obj_def)

lemma block_step: "i < n ⟹ block type p i n = obj_range type (nth_obj type p i) ∪ block type p (Suc i) n"
  using nth_obj_mono[of i "Suc i" type p] nth_obj_mono[of "Suc i" n type p] by (auto simp: obj_range_block block_def)

lemma block_disjoint[simp]: "obj_range type (nth_obj type p i) ∩ block type p (Suc i) n = {}"
  by (auto simp: obj_range_block block_def)

lemma obj_in_block: "i < n ⟹ obj_range type (nth_obj type p i) ⊆ block type p 0 n"
  using nth_obj_mono[of "Suc i" n type p] by (auto simp: obj_range_def block_def nth_obj_def)

lemma window_disjoint[simp]: "dest + i ∉ window dest (Suc i) n"
  by (simp add: window_def)

text ‹What round i of the loop needs, from what is known of all the rounds that are left.›

lemma unallocated_step[simp]:
  "⟦unallocated (block type p i n) s; i < n⟧ ⟹ unallocated (obj_range type (nth_obj type p i)) s"
  "⟦unallocated (block type p i n) s; i < n⟧ ⟹ unallocated (block type p (Suc i) n) s"
  unfolding unallocated_def using block_step[of i n type p] by blast+

lemma slots_empty_step[simp]:
  "⟦slots_empty (window dest i n) s; i < n⟧ ⟹ cap_at (dest + i) NullCap s"
  "⟦slots_empty (window dest i n) s; i < n⟧ ⟹ slots_empty (window dest (Suc i) n) s"
  by (simp_all add: slots_empty_def cap_at_def window_def)

lemma covers_obj[simp]:
  "⟦covers src (block type p 0 n) s; i < n⟧ ⟹ covers src (obj_range type (nth_obj type p i)) s"
  using obj_in_block[of i n type p] by (auto simp: covers_def)

lemma reserved_obj[simp]:
  "⟦reserved (block type p 0 n) s; i < n⟧ ⟹ reserved (obj_range type (nth_obj type p i)) s"
  using obj_in_block[of i n type p] unfolding reserved_def by blast

section ‹What the invariants say about an untyped capability›

lemma untyped_not_global: "⟦is_untyped_cap (caps s u); valid_global_pd s⟧ ⟹ global_pd ∉ cap_range (caps s u)"
  unfolding valid_global_pd_def using obj_range_base by blast

lemma object_parent:
  "⟦caps s c = ObjectCap t p; all_derived_except {} s; valid_mdb s⟧
   ⟹ ∃u. cdt s c = Some u ∧ is_untyped_cap (caps s u) ∧ obj_range t p ⊆ cap_range (caps s u)"
  unfolding all_derived_except_def valid_mdb_def by fastforce

lemma children_caps_into:
  "⟦is_untyped_cap (caps s u); all_derived_except {} s; valid_mdb s; untyped_disjoint s⟧
   ⟹ caps_into (cap_range (caps s u)) {c. cdt s c = Some u} s"
  unfolding caps_into_def mem_Collect_eq
  by (metis object_parent valid_mdb_def untyped_disjoint_def obj_range_base subsetD)

lemma untyped_self_contained:
  "⟦is_untyped_cap (caps s u); no_orphans_except {} s; all_derived_except {} s; valid_mdb s; untyped_disjoint s;
    valid_global_pd s⟧ ⟹ self_contained (cap_range (caps s u)) s"
  unfolding self_contained_def no_orphans_except_def untyped_disjoint_def valid_global_pd_def
  by (metis object_parent obj_range_base subsetD empty_iff option.inject)

text ‹These lead from the precondition of a retype to what its first steps need.›
lemmas retype_entry = valid_untyped_inv_def children_caps_into untyped_self_contained untyped_not_global

end
