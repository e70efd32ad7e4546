#pragma once

#include <cstddef>
#include <span>
#include <unordered_map>

#include "tactics/logic/sorts.hpp"
#include "tactics/unify/serial_map.hpp"

namespace scholium {

/// What the unknowns of a proof stand for so far. It is copied in constant time, and assigning touches no
/// goal: terms are brought up to date when they are looked at.
///
/// An unknown is not applied to the parameters of its goal. It has a level instead, at first its own serial,
/// and its value may mention exactly the locals whose serials are below that.
class Assignment {
 public:
  /// Its value may mention further unknowns.
  const Term* find(const Term& unknown) const;
  const Type* find(Type unknown) const;
  /// Grows with every assignment, so an unchanged count means that nothing was assigned.
  std::size_t count() const { return terms_.size() + types_.size(); }

  Serial level(const Term& unknown) const;
  bool may_mention(const Term& unknown, const Term& local) const { return local.serial() < level(unknown); }

  /// Unchecked: `unify` is the way to assign with the occurs check and the scope check.
  void assign(const Term& unknown, Term value);
  void assign(Type unknown, Type value);
  Term fresh_unknown_at(Serial level, Name name, Type type);
  Type fresh_unknown_type(Name name, Sort sort = {});
  /// With the name and the sort of `variable`.
  Type fresh_unknown_type(Type variable) { return fresh_unknown_type(variable.name(), Sort::of(variable)); }

  /// Makes explicit how the unknowns of `term` depend on `locals`: ?P becomes ?P' x for a new ?P' that cannot
  /// see x. Do this before binding a goal's parameters or substituting for them. Returns the updated term.
  Term raise(const Term& term, std::span<const Term> locals);

  /// With every assigned unknown replaced, β-normal.
  Term operator()(const Term& term) const;
  Type operator()(Type type) const;

 private:
  SerialMap<Term> terms_;
  SerialMap<Type> types_;
  SerialMap<Serial> levels_;
  Serial type_count_ = 0;
};

/// Applies one assignment to many terms, resolving each unknown once.
class Resolver {
 public:
  explicit Resolver(const Assignment& assignment) : assignment_(assignment) {}

  /// With every assigned unknown replaced, β-normal; for a theorem, in its hypotheses too.
  Term operator()(const Term& term);
  Thm operator()(const Thm& theorem);
  Type operator()(Type type) const { return assignment_(type); }

 private:
  void collect(const Term& term, Substitution& substitution);

  const Assignment& assignment_;
  std::unordered_map<Serial, Term> values_;
};

}  // namespace scholium
