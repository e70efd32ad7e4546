theory Option
  imports Nat
begin

section ‹Optional values›

text ‹What ‹datatype› rewrites with, to prove the laws of its map and set functions.›

lemmas functor_simps = id_def comp_def image_empty image_insert image_Un image_UN image_image image_ident

datatype 'a option = None | Some 'a

lemma option_cases [case_names None Some, cases type: option]: "⟦y = None ⟹ P; ⋀a. y = Some a ⟹ P⟧ ⟹ P"
  by (rule option.exhaust)

lemma option_induct [case_names None Some, induct type: option]: "⟦P None; ⋀option. P (Some option)⟧ ⟹ P x"
  by (rule option.induct)

lemma not_None_eq [iff]: "x ≠ None ⟷ (∃y. x = Some y)"
  by (cases x) simp_all

lemma None_not_eq [simp]: "None ≠ x ⟷ (∃y. x = Some y)"
  by (cases x) simp_all

lemma not_Some_eq [iff]: "(∀y. x ≠ Some y) ⟷ x = None"
  by (cases x) simp_all

lemma split_option_all: "(∀x. P x) ⟷ P None ∧ (∀a. P (Some a))"
  by (rule iffI, simp, rule allI, rule option.induct, simp_all)

lemma split_option_ex: "(∃x. P x) ⟷ P None ∨ (∃a. P (Some a))"
  using split_option_all [of "λx. ¬ P x"] by blast

lemma inj_Some [simp]: "inj_on Some A"
  by (simp add: inj_on_def)

lemma UNIV_option_conv: "UNIV = insert None (range Some)"
  by (auto simp: image_iff)

lemma case_optionE:
  "⟦case x of None ⇒ P | Some y ⇒ Q y; ⟦x = None; P⟧ ⟹ R; ⋀y. ⟦x = Some y; Q y⟧ ⟹ R⟧ ⟹ R"
  by (cases x) simp_all

subsection ‹The value›

text ‹Nothing is known about ‹the None›.›

primrec (nonexhaustive) the :: "'a option ⇒ 'a" where
  "the (Some x) = x"

lemmas option.sel = the.simps

lemma option.collapse [simp]: "x ≠ None ⟹ Some (the x) = x"
  by (cases x) simp_all

lemma option.exhaust_sel [case_names None Some]: "⟦x = None ⟹ P; x = Some (the x) ⟹ P⟧ ⟹ P"
  by (cases x) simp_all

lemma option.expand: "⟦x = None ⟷ y = None; ⟦x ≠ None; y ≠ None⟧ ⟹ the x = the y⟧ ⟹ x = y"
  by (cases x; cases y) simp_all

lemma option.discI: "x = Some y ⟹ x ≠ None"
  by simp

lemma option.case_eq_if: "case_option a f x = (if x = None then a else f (the x))"
  by (cases x) simp_all

lemma option.split_sel: "P (case_option a f x) ⟷ (x = None ⟶ P a) ∧ (x = Some (the x) ⟶ P (f (the x)))"
  by (cases x) simp_all

subsection ‹Mapping›

text ‹Like every datatype with a parameter, this one comes with ‹map_option› and ‹set_option›.›

lemma map_option_case: "map_option f x = (case x of None ⇒ None | Some y ⇒ Some (f y))"
  by (cases x) simp_all

lemma map_option_is_None [iff]: "map_option f x = None ⟷ x = None"
  by (cases x) simp_all

lemma None_eq_map_option_iff [iff]: "None = map_option f x ⟷ x = None"
  by (cases x) simp_all

lemma map_option_eq_Some [iff]: "map_option f x = Some y ⟷ (∃z. x = Some z ∧ f z = y)"
  by (cases x) simp_all

lemma option.map_sel: "x ≠ None ⟹ the (map_option f x) = f (the x)"
  by (cases x) simp_all

lemma map_option_cong: "⟦x = y; ⋀a. y = Some a ⟹ f a = g a⟧ ⟹ map_option f x = map_option g y"
  by (cases y) simp_all

lemma option.map_cong: "⟦x = y; ⋀z. z ∈ set_option y ⟹ f z = g z⟧ ⟹ map_option f x = map_option g y"
  by (cases y) simp_all

lemma option.map_cong0: "(⋀z. z ∈ set_option x ⟹ f z = g z) ⟹ map_option f x = map_option g x"
  by (cases x) simp_all

lemma map_option_idI: "(⋀y. y ∈ set_option x ⟹ f y = y) ⟹ map_option f x = x"
  by (cases x) simp_all

lemma case_map_option [simp]: "case_option a g (map_option f x) = case_option a (g ∘ f) x"
  by (cases x) simp_all

subsection ‹The set of at most one value›

lemma elem_set [iff]: "y ∈ set_option x ⟷ x = Some y"
  by (cases x) auto

lemma set_empty_eq [simp]: "set_option x = {} ⟷ x = None"
  by (cases x) simp_all

lemma ospec [dest]: "⟦∀y ∈ set_option x. P y; x = Some y⟧ ⟹ P y"
  by simp

lemma option.set_intros: "x ∈ set_option (Some x)"
  by simp

lemma option.set_cases [consumes 1]: "⟦e ∈ set_option a; a = Some e ⟹ thesis⟧ ⟹ thesis"
  by simp

lemma option.set_sel: "a ≠ None ⟹ the a ∈ set_option a"
  by simp

text ‹The values that occur in a set of options.›

definition these :: "'a option set ⇒ 'a set" where
  "these A = {x. Some x ∈ A}"

lemma in_these_eq: "x ∈ these A ⟷ Some x ∈ A"
  by (simp add: these_def)

lemma these_empty [simp]: "these {} = {}"
  and these_insert_None [simp]: "these (insert None A) = these A"
  and these_insert_Some [simp]: "these (insert (Some x) A) = insert x (these A)"
  by (auto simp: these_def)

lemma these_image_Some_eq: "these (Some ` A) = A"
  by (auto simp: these_def)

subsection ‹Lifting predicates and relations›

primrec pred_option :: "('a ⇒ bool) ⇒ 'a option ⇒ bool" where
  "pred_option P None ⟷ True"
| "pred_option P (Some x) ⟷ P x"

definition rel_option :: "('a ⇒ 'b ⇒ bool) ⇒ 'a option ⇒ 'b option ⇒ bool" where
  rel_option_iff: "rel_option R x y ⟷ (case (x, y) of (None, None) ⇒ True | (Some a, Some b) ⇒ R a b | _ ⇒ False)"

lemma rel_option_None1 [simp]: "rel_option R None y ⟷ y = None"
  and rel_option_None2 [simp]: "rel_option R x None ⟷ x = None"
  and option.rel_inject [simp]: "rel_option R (Some a) (Some b) ⟷ R a b"
  by (simp_all add: rel_option_iff split: option.split)

lemma option_rel_Some1: "rel_option R (Some a) y ⟷ (∃b. y = Some b ∧ R a b)"
  by (cases y) simp_all

lemma option_rel_Some2: "rel_option R x (Some b) ⟷ (∃a. x = Some a ∧ R a b)"
  by (cases x) simp_all

lemma option.rel_eq: "rel_option (=) = (=)"
  by (intro ext) (simp add: rel_option_iff split: option.split)

subsection ‹Sequencing›

text ‹‹Option.bind x f› goes on with ‹f› if there is a value.›

primrec bind :: "'a option ⇒ ('a ⇒ 'b option) ⇒ 'b option" where
  bind_lzero: "bind None f = None"
| bind_lunit: "bind (Some x) f = f x"

lemma bind_runit [simp]: "bind x Some = x"
  by (cases x) simp_all

lemma bind_rzero [simp]: "bind x (λ_. None) = None"
  by (cases x) simp_all

lemma bind_assoc [simp]: "bind (bind x f) g = bind x (λy. bind (f y) g)"
  by (cases x) simp_all

lemma bind_eq_Some_conv: "bind x f = Some z ⟷ (∃y. x = Some y ∧ f y = Some z)"
  by (cases x) simp_all

lemma bind_eq_None_conv: "bind x f = None ⟷ x = None ∨ f (the x) = None"
  by (cases x) simp_all

lemma bind_split: "P (bind x f) ⟷ (x = None ⟶ P None) ∧ (∀y. x = Some y ⟶ P (f y))"
  by (cases x) simp_all

lemma bind_split_asm: "P (bind x f) ⟷ ¬ (x = None ∧ ¬ P None ∨ (∃y. x = Some y ∧ ¬ P (f y)))"
  by (cases x) simp_all

lemmas bind_splits = bind_split bind_split_asm

lemma bind_option_cong: "⟦x = y; ⋀a. y = Some a ⟹ f a = g a⟧ ⟹ bind x f = bind y g"
  by (cases y) simp_all

lemmas bind_cong = bind_option_cong
hide_fact (open) bind_cong

definition is_none :: "'a option ⇒ bool" where
  "is_none x ⟷ x = None"

lemma is_none_simps [simp]: "is_none None" "¬ is_none (Some x)"
  by (simp_all add: is_none_def)

hide_const these bind is_none

lemma notin_range_Some: "x ∉ range Some ⟷ x = None"
  by (cases x) auto

end
