#pragma once

#include <span>
#include <unordered_map>
#include <vector>

#include "kernel/overloading.hpp"

namespace scholium::opentheory {

/// A substitution in two parts, to be applied one after the other. For `size :: 'a ⇒ nat` and 'a := int list, the
/// pattern is 'a := 't list and the rest is 't := int.
struct Split {
  TypeSubstitution pattern;  ///< Just enough to choose the instances. It is the same whenever they are.
  TypeSubstitution rest;     ///< Changes no choice.
};

/// The definitions of overloaded constants, and which of them a use comes to.
class Instances {
 public:
  explicit Instances(Certificate certificate);

  /// If not, it is just a constant about which nothing is known.
  bool has_any(Constant constant) const { return by_constant_.contains(constant.identity()); }
  /// Null if none covers the type of `use`.
  const Certificate::Instance* covering(const Term& use) const;
  /// The uses that no instance covers, among those on which the meaning of `terms` depends.
  std::vector<Term> open_uses(std::span<const Term> terms);
  /// Parts `types`, which has a pair for each type variable of the `open` uses.
  Split split(TypeSubstitution types, std::vector<Term> open);

 private:
  const std::vector<Term>& unfolded(const Term& use);
  std::vector<Term> all_unfolded(std::span<const Term> uses);

  std::unordered_map<const void*, std::vector<const Certificate::Instance*>> by_constant_;
  std::unordered_map<Term, std::vector<Term>> unfolded_;
};

}  // namespace scholium::opentheory
