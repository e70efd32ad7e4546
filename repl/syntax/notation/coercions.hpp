#pragma once

#include <optional>
#include <vector>

#include "tactics/theory/theory.hpp"

// Functions that reading may insert where an argument has the wrong type.

namespace scholium {

/// The option that asks for it.
constexpr const char* kCoercionsEnabled = "coercion_enabled";

/// A closed function between two type operators without arguments, such as `int`. They must not form a cycle.
[[nodiscard]] Theory add_coercion(const Theory& theory, const Term& function);
/// A function such as `map`, which takes a coercion for each argument of a type operator.
[[nodiscard]] Theory add_coercion_map(const Theory& theory, const Term& map);

namespace syntax {

class Coercions {
 public:
  static constexpr const char* kKey = "coercions";
  void apply(const Datum& declaration);

  /// `type`, and then all to which it can be coerced, nearest first.
  std::vector<Type> supertypes(Type type) const;
  bool involves(Type type) const;
  bool has_map(TypeOp op) const { return maps_.contains(op.identity()); }
  /// Nothing if there is no way.
  std::optional<Term> coerce(const Term& term, Type wanted) const;

 private:
  List<Term> functions_;
  Map<const void*, Term> maps_;
};

}  // namespace syntax
}  // namespace scholium
