#pragma once

#include <optional>
#include <vector>

#include "tactics/logic/sorts.hpp"
#include "tactics/theory/name_space.hpp"
#include "tactics/theory/theory.hpp"

// What a theory knows of type classes and of the definitions of overloaded constants.

namespace scholium {

struct TypeClass {
  Name name;  ///< In full.
  Constant predicate;
  Sort parents;
  std::vector<Constant> operations;  ///< Its own, and not those of its parents.
  /// ⊢ ⟦OFCLASS(?'a, parent); …; its own laws⟧ ⟹ OFCLASS(?'a, name), where ?'a has no sort.
  Thm introduction;
};

struct ClassNames {
  static constexpr const char* kKey = "class_names";
  void apply(const Datum& declaration) { names.apply(declaration, &Datum::name); }
  NameSpace<Name> names;  ///< The value is the class's full name.
};

const Classes& classes_of(const Theory& theory);
/// By its full name, which the theory must have.
const TypeClass& class_named(const Theory& theory, Name full_name);
/// By the name that a user would write.
const TypeClass* find_class(const Theory& theory, Name name);
/// The library's own, whatever has shadowed it since.
const TypeClass* find_library_class(const Theory& theory, Name name);

[[nodiscard]] Theory add_class(const Theory& theory, const TypeClass& added);
/// See `Classes` for the forms of the theorems.
[[nodiscard]] Theory add_subclass(const Theory& theory, const Thm& inclusion);
[[nodiscard]] Theory add_class_instance(const Theory& theory, const Thm& instance);

/// Of all the instance definitions of `theory`. A `KernelError` if those of its imports cannot hold together.
Certificate certificate_of(const Theory& theory);
/// Records what `Definitions::define_instance` has made from that certificate.
[[nodiscard]] Theory add_instance_definition(const Theory& theory, const Thm& definition);
/// ⊢ c = t for each type at which the constant is defined, newest first.
List<Thm> instance_definitions(const Theory& theory, Constant constant);
/// Those that `theory` itself has made, oldest first.
std::vector<Thm> own_instance_definitions(const Theory& theory);

}  // namespace scholium
