#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "repl/syntax/inference/type_graph.hpp"
#include "repl/syntax/parsing/tree.hpp"

namespace scholium::syntax {

/// A variable whose type is still being inferred.
struct DraftVariable {
  enum class Role : std::uint8_t {
    Numbered,  ///< With `serial`: plain, schematic, or fixed without a type.
    Bound,
    Unknown,
    Wildcard,  ///< Plain, under a name that is not in use.
  };
  Role role;
  Name name;
  TypeRef type;
  Serial serial = 0;
  std::optional<Term> term = std::nullopt;  ///< Once it is made.
};

/// A term whose names are looked up and whose types are still being inferred.
struct Draft {
  enum class Kind : std::uint8_t {
    Open,      ///< Not yet one of the others: the tree is a choice.
    Given,     ///< `term`, from the scope.
    Constant,  ///< `constant`
    Local,     ///< `term`, a constant applied to the parameters of a target. The one part is that constant.
    Variable,  ///< `variable`
    Numeral,   ///< The tree's text.
    Apply,     ///< A function and its arguments.
    Coerced,   ///< Its one part, taken to this type.
    Lambda,    ///< `variable` and the body.
    Case,      ///< As in a `Tree`.
  };
  Kind kind;
  const Tree* tree;
  TypeRef type;
  std::vector<const Draft*> parts = {};
  DraftVariable* variable = nullptr;
  std::optional<Constant> constant = std::nullopt;
  std::optional<Term> term = std::nullopt;
};

}  // namespace scholium::syntax
