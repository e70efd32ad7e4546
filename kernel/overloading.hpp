#pragma once

#include "kernel/term.hpp"

// A constant that is declared overloadable may be defined piecemeal, at one type after another. Kunčar and Popescu
// show that this is consistent if no two definitions overlap and unfolding always ends, through types too.

namespace scholium {

/// The uses of overloadable constants on which the meaning of a constant or a type operator depends.
struct Needs {
  std::vector<Type> parameters;  ///< The type variables of the constant's type, or the parameters of the operator.
  std::vector<Term> uses;
};

/// The uses of overloadable constants in `term`, and in the definitions of its other constants and of its types.
std::vector<Term> overloaded_uses(const Term& term);

/// A set of instance definitions that can hold together. There is no global signature in which to check that, so each
/// theorem carries the definitions that it may rest on, and a rule that joins two theorems joins their certificates.
class Certificate {
 public:
  /// The definition of an overloadable constant at one type. Two are equal only if they were made as one.
  struct Instance {
    Term constant;
    Term body;
    std::vector<Term> needs;
  };

  /// With a new instance for each `c = t` of `equations`. It makes no theorem.
  [[nodiscard]] Certificate with(std::span<const Term> equations) const;
  [[nodiscard]] Certificate joined(Certificate other) const {
    return other.set_ == set_ || other.set_ == nullptr ? *this : set_ == nullptr ? other : united(other);
  }
  /// In no particular order.
  std::span<const Instance* const> instances() const {
    return set_ != nullptr ? std::span(*set_) : std::span<const Instance* const>();
  }
  bool operator==(const Certificate&) const = default;

 private:
  using Set = std::vector<const Instance*>;
  static Certificate checked(Set set);
  Certificate united(Certificate other) const;

  const Set* set_ = nullptr;  ///< Sorted and interned; null if empty.
};

}  // namespace scholium
