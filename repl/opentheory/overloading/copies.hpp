#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <unordered_map>
#include <vector>

#include "kernel/definitions.hpp"
#include "repl/opentheory/overloading/plainness.hpp"

namespace scholium::opentheory {

/// What becomes of an overloaded constant at the types that none of its instances covers.
enum class Uncovered : std::uint8_t { Defined, External };

/// Translates types and terms into ones without overloading. Each symbol that is not plain gets a copy for each
/// pattern of types at which it is used: `size :: int list ⇒ nat` becomes `size[_ list]`, which is still polymorphic.
/// So to translate and then substitute is the same as to substitute and then translate, unless that chooses an
/// instance.
class Copies {
 public:
  /// The types at which terms are to be translated.
  struct Choice {
    TypeSubstitution types;
    Summary touched = 0;
    std::unordered_map<Term, Term> terms = {};
  };

  Copies(Instances& instances, Plainness& is_plain, Uncovered uncovered)
      : instances_(instances), is_plain_(is_plain), uncovered_(uncovered) {}

  /// The same object for the same types.
  Choice& choice(const TypeSubstitution& types);

  Type type(Type original);
  /// Without the pairs that change nothing.
  TypeSubstitution types(const TypeSubstitution& originals);
  /// A variable whose type the choice changes is renamed, so that `x :: 'a` and `x :: nat` stay apart.
  Term term(const Term& original, Choice& choice);
  /// A variable that stands for `original` and for no other.
  Term renamed(const Term& original, Type type);

  /// ⊢ c = t in translation, for a constant that is specified, or that an instance covers.
  Thm definition(const Term& use);
  /// ⊢ abs (rep a) = a for the translation of a defined type that is not plain, with `element` for a.
  Thm abs_rep(Type original, const Term& element);
  /// From ⊢ P t in translation, ⊢ P r = (rep (abs r) = r), with `element` for r.
  Thm rep_abs(Type original, const Term& element, const Thm& witness);

 private:
  using Key = std::vector<const void*>;
  struct ConstantCopy {
    Constant constant;
    std::optional<Thm> definition;
  };
  /// A copy, and the translated types for its variables at one use.
  template <class Copy>
  struct Use {
    const Copy* copy;
    TypeSubstitution types;
  };
  struct TypeCopy {
    TypeDefinition definition;
    std::vector<Type> parameters;
  };

  Term constant(const Term& use);
  Split split(const Term& general, Type type);
  Use<ConstantCopy> constant_copy(const Term& use);
  ConstantCopy copy_constant(const Term& shape, Name name);
  Use<TypeCopy> type_copy(Type original);

  Instances& instances_;
  Plainness& is_plain_;
  Uncovered uncovered_;
  std::map<Key, Choice> choices_;
  std::unordered_map<Term, ConstantCopy> constants_;  ///< By the original at its pattern.
  std::unordered_map<Type, TypeCopy> operators_;      ///< Likewise.
  std::unordered_map<Type, Type> types_;
  std::unordered_map<Term, Serial> serials_;
};

}  // namespace scholium::opentheory
