theory Kernel
  imports Monads
begin

text ‹A small kernel in the manner of seL4's abstract specification, with one system call: the retype, which carves
  new objects out of untyped memory.›

section ‹Objects›

type_synonym addr = nat

datatype object_type = Endpoint | TCB | Frame | PageDirectory

text ‹Sizes are in words.›
primrec obj_size :: "object_type ⇒ nat" where
  "obj_size Endpoint = 1"
| "obj_size TCB = 2"
| "obj_size Frame = 8"
| "obj_size PageDirectory = 4"

definition obj_range :: "object_type ⇒ addr ⇒ addr set" where
  "obj_range type p ≡ {p ..< p + obj_size type}"

text ‹Where object number i starts, in an array that starts at p.›
definition nth_obj :: "object_type ⇒ addr ⇒ nat ⇒ addr" where
  "nth_obj type p i ≡ p + i * obj_size type"

text ‹The kernel's own page directory. Its first word maps the kernel, and every address space needs a copy of that.›
definition global_pd :: addr where
  "global_pd ≡ 0"

section ‹Capabilities›

type_synonym cslot = nat

text ‹An untyped capability is to the memory from its first address up to, but without, its second.›
datatype cap = NullCap | UntypedCap addr addr | ObjectCap object_type addr

fun is_untyped_cap :: "cap ⇒ bool" where
  "is_untyped_cap (UntypedCap _ _) = True"
| "is_untyped_cap _ = False"

primrec cap_base :: "cap ⇒ addr" where
  "cap_base NullCap = 0"
| "cap_base (UntypedCap base _) = base"
| "cap_base (ObjectCap _ p) = p"

primrec cap_range :: "cap ⇒ addr set" where
  "cap_range NullCap = {}"
| "cap_range (UntypedCap base limit) = {base ..< limit}"
| "cap_range (ObjectCap type p) = obj_range type p"

section ‹The state›

text ‹The capability derivation tree, cdt, gives the parent of a slot. For a slot with an untyped capability, free_ref
  is the first address that has not been handed out. Memory that no object occupies holds whatever was left there.›
record state =
  kheap :: "addr ⇒ object_type option"
  memory :: "addr ⇒ nat"
  caps :: "cslot ⇒ cap"
  cdt :: "cslot ⇒ cslot option"
  free_ref :: "cslot ⇒ addr"

type_synonym 'a s_monad = "(state, 'a) nondet_monad"

section ‹Operations›

definition get_cap :: "cslot ⇒ cap s_monad" where
  "get_cap slot ≡ gets (λs. caps s slot)"

definition set_cap :: "cap ⇒ cslot ⇒ unit s_monad" where
  "set_cap cap slot ≡ modify (λs. s⦇caps := (caps s)(slot := cap)⦈)"

definition empty_slots :: "cslot set ⇒ unit s_monad" where
  "empty_slots slots ≡ modify (λs. s⦇caps := λc. if c ∈ slots then NullCap else caps s c⦈)"

definition get_children :: "cslot ⇒ cslot set s_monad" where
  "get_children slot ≡ gets (λs. {c. cdt s c = Some slot})"

definition set_parent :: "cslot ⇒ cslot ⇒ unit s_monad" where
  "set_parent slot parent ≡ modify (λs. s⦇cdt := (cdt s)(slot ↦ parent)⦈)"

definition unlink_slots :: "cslot set ⇒ unit s_monad" where
  "unlink_slots slots ≡ modify (λs. s⦇cdt := λc. if c ∈ slots then None else cdt s c⦈)"

definition get_free_ref :: "cslot ⇒ addr s_monad" where
  "get_free_ref slot ≡ gets (λs. free_ref s slot)"

definition set_free_ref :: "cslot ⇒ addr ⇒ unit s_monad" where
  "set_free_ref slot p ≡ modify (λs. s⦇free_ref := (free_ref s)(slot := p)⦈)"

definition place_object :: "object_type ⇒ addr ⇒ unit s_monad" where
  "place_object type p ≡ modify (λs. s⦇kheap := (kheap s)(p ↦ type)⦈)"

definition delete_objects :: "addr set ⇒ unit s_monad" where
  "delete_objects region ≡ modify (λs. s⦇kheap := λp. if p ∈ region then None else kheap s p⦈)"

definition load_word :: "addr ⇒ nat s_monad" where
  "load_word p ≡ gets (λs. memory s p)"

definition store_word :: "addr ⇒ nat ⇒ unit s_monad" where
  "store_word p w ≡ modify (λs. s⦇memory := (memory s)(p := w)⦈)"

definition clear_memory :: "addr set ⇒ unit s_monad" where
  "clear_memory region ≡ modify (λs. s⦇memory := λp. if p ∈ region then 0 else memory s p⦈)"

lemmas operation_defs =
  get_cap_def set_cap_def empty_slots_def get_children_def set_parent_def unlink_slots_def get_free_ref_def
  set_free_ref_def place_object_def delete_objects_def load_word_def store_word_def clear_memory_def

section ‹The retype›

text ‹Makes n objects from the untyped capability in src, puts capabilities to them into the slots from dest on, and
  returns the address of the first. A reset first takes back all that was made from src before, whoever holds it.›
definition invoke_untyped :: "cslot ⇒ bool ⇒ object_type ⇒ cslot ⇒ nat ⇒ addr s_monad" where
  "invoke_untyped src reset type dest n ≡ do
     cap ← get_cap src;
     assert (is_untyped_cap cap);
     when reset $ do
       children ← get_children src;
       delete_objects (cap_range cap);
       unlink_slots children;
       empty_slots children;
       set_free_ref src (cap_base cap)
     od;
     ptr ← get_free_ref src;
     set_free_ref src (nth_obj type ptr n);
     whileLoop (λi _. i < n) (λi. do
       let obj = nth_obj type ptr i;
       clear_memory (obj_range type obj);
       place_object type obj;
       when (type = PageDirectory) $ do
         kernel_mapping ← load_word global_pd;
         store_word obj kernel_mapping
       od;
       set_cap (ObjectCap type obj) (dest + i);
       set_parent (dest + i) src;
       return (Suc i)
     od) 0;
     return ptr
   od"

end
