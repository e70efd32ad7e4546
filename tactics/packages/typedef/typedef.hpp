#pragma once

#include <optional>
#include <vector>

#include "tactics/theory/theory.hpp"

namespace scholium {

struct TypedefSpec {
  Name name;
  std::vector<Type> parameters;
  Term carrier;  ///< A set, or a predicate: the values that the new type is to be a copy of.
  Name rep, abs;
  bool is_overloaded = false;  ///< Whether it may depend on an overloaded constant that is not yet defined.
};

/// `∃x. x ∈ carrier`, or `∃x. carrier x`. A `ProofError` if no type could be defined even so.
Term typedef_obligation(const Theory& theory, const TypedefSpec& spec);

struct DefinedType {
  Theory theory;
  /// ⊢ type_definition rep abs carrier, at the parameters; nothing in a theory that lacks that constant.
  std::optional<Thm> type_definition;
};

/// Adds the type, its two morphisms and the facts about them, given the theorem of `typedef_obligation`. That may rest
/// on the laws of a class or the assumptions of a locale, and then so do the facts.
DefinedType define_typedef(const Theory& theory, const TypedefSpec& spec, const Thm& nonempty);

}  // namespace scholium
