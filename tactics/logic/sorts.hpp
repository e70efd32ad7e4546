#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "kernel/thm.hpp"

// Type classes, of which the kernel knows nothing.
//
// A class is a predicate on types. A theorem that uses the laws of a class at the type 'a has the *claim*
// `OFCLASS('a, c)` among its hypotheses. The variable also carries its classes as a tag, its *sort*, so that matching
// and unification put only a member of them in its place; `substitute` then proves the claims.

namespace scholium {

/// A set of classes, by their full names. The empty one holds all types.
class Sort {
 public:
  Sort() = default;
  explicit Sort(std::vector<Name> classes);
  static Sort of(Type variable) { return Sort(variable.tag()); }

  bool is_empty() const { return !tag_; }
  /// In alphabetical order.
  std::vector<Name> classes() const;
  Type variable(Name name, Serial serial = 0) const { return Type::variable(name, serial, tag_); }
  const void* identity() const { return tag_ ? &tag_->str() : nullptr; }
  bool operator==(const Sort&) const = default;

 private:
  explicit Sort(std::optional<Name> tag) : tag_(tag) {}
  std::optional<Name> tag_;
};

/// Made once.
struct Itself {
  TypeOp op;          ///< `'a itself`, by which a type is made an argument
  Constant value;     ///< `TYPE('a)`
  Constant of_class;  ///< Makes a claim of a class's predicate.
  Thm of_class_def;   ///< ⊢ of_class = (λP. P TYPE('a))
};
const Itself& itself();
/// `TYPE(type)`
Term type_term(Type type);

/// `OFCLASS(type, c)` for the predicate `c :: 'a itself ⇒ bool` of a class.
Term make_claim(Type type, Constant predicate);
bool is_claim(const Term& term);
Type claimed_type(const Term& claim);
/// The hypotheses that are not claims.
std::vector<Term> assumptions_of(const Thm& theorem);

/// The classes of a theory, which of them lie within which, and which types belong to them. It is cheap to copy.
class Classes {
 public:
  Classes();

  void add_class(Name name, Constant predicate);
  /// From `OFCLASS('a, c) ⊢ OFCLASS('a, d)`.
  void add_subclass(const Thm& inclusion);
  /// From a theorem of `OFCLASS(('a, 'b) t, c)`, whose distinct variables have sorts.
  void add_instance(const Thm& instance);

  /// Null if there is no such class.
  const Constant* predicate(Name name) const;
  Name claimed_class(const Term& claim) const;
  bool includes(Name wider, Name narrower) const;
  bool includes(Sort wider, Sort narrower) const;
  /// The sort of the types that have both, with no class that another implies.
  Sort meet(Sort a, Sort b) const;
  /// What the arguments of `op` must be for it to give a type of `sort`; nothing if it never does.
  std::optional<std::vector<Sort>> argument_sorts(TypeOp op, Sort sort) const;
  bool has_sort(Type type, Sort sort) const;
  /// `claim`, from claims about type variables that their sorts make.
  std::optional<Thm> prove(const Term& claim) const;
  /// Some type of `sort` that has no variables.
  std::optional<Type> member_of(Sort sort) const;

 private:
  struct Contents;
  Contents& edit();
  std::shared_ptr<Contents> contents_;
};

/// While one exists, this thread checks sorts against its classes. Sorts are met wherever two types are, so passing
/// the classes along would add an argument to every tactic; and the kernel refuses any result of a wrong answer.
class ClassesInForce {
 public:
  explicit ClassesInForce(Classes classes);
  ClassesInForce(const ClassesInForce&) = delete;
  ClassesInForce& operator=(const ClassesInForce&) = delete;
  ~ClassesInForce();

 private:
  Classes classes_;
  const Classes* outer_;
};
const Classes& classes_in_force();

inline bool has_sort(Type type, Sort sort) { return sort.is_empty() || classes_in_force().has_sort(type, sort); }
/// Whether each variable is replaced by a type of its sort.
bool respects_sorts(const TypeSubstitution& substitution);

/// The kernel's rule, and then `with_claims_proved`.
Thm substitute(const Substitution& substitution, const Thm& theorem);
/// Reduces the claims among the hypotheses to those that the sorts of variables make, as far as they hold.
Thm with_claims_proved(const Thm& theorem);
/// The same for a finished proof. A type variable that only claims mention is replaced by a member of its sort, since
/// the theorem says nothing if there is none. A `ProofError` for a claim that the statement's sorts do not make.
Thm with_claims_settled(const Thm& theorem);

}  // namespace scholium
