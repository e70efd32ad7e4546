#pragma once

#include "tactics/goals/state.hpp"
#include "tactics/theory/type_classes.hpp"

namespace scholium {

struct ClassSpecification {
  Name name;
  Type type;                     ///< A fixed variable, whose sort is that of the parents.
  std::vector<Term> operations;  ///< Fixed variables.
  std::vector<Term> laws;        ///< With no other free variables.
};

struct DefinedClass {
  Theory theory;
  std::vector<Thm> laws;  ///< About `type_of_class`.
};
/// Declares the operations, as `name_class.operation`, and defines the predicate.
DefinedClass define_class(const Theory& theory, const ClassSpecification& specification);

/// The fixed `'a::c` of the class's context.
Type type_of_class(Name full_name);
/// "c_class?."
std::string qualifiers_of_class(Name name);

/// The classes that `type` must still be shown to belong to if it is to have `sort`, each after its parents.
std::vector<Name> missing_classes(const Theory& theory, Type type, Sort sort);

/// From a theorem of `OFCLASS(t, c)`. If t is a variable, its one class becomes a subclass of c; otherwise t's operator
/// joins c.
[[nodiscard]] Theory add_membership(const Theory& theory, const Thm& membership);

/// Replaces a first goal `OFCLASS(t, c)` by the laws of c and of its ancestors, but for those classes that are known to
/// hold t. It fails on any other goal.
Tactic introduce_class(const Theory& theory);

}  // namespace scholium
