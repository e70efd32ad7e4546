#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "repl/syntax/notation/notation.hpp"
#include "repl/syntax/outer/args.hpp"
#include "repl/syntax/scope.hpp"

namespace scholium {

/// `('a, 'b) name (mixfix)`, with which the definition of a type begins.
struct TypeHeading {
  Name name;
  Span span;
  std::vector<Type> parameters;
  std::vector<Name> labels;  ///< The `set` of a parameter `(set: 'a)`; empty for a plain one.
  std::optional<Mixfix> mixfix;

  /// `scope` with the parameters fixed.
  Scope fixed_in(Scope scope) const;
  /// A type within the definition. A `SourceError` if it has a variable that is no parameter.
  Type read_part(const Scope& scope, const Snippet& text) const;
  /// Gives the type that `theory` now has under this name its notation.
  [[nodiscard]] Theory add_notation(const Theory& theory) const;
};

/// The name of something new: an identifier without a qualifier.
Name read_new_name(Args& args, std::string_view what);
/// `name:`, if it is next; otherwise the empty name.
Name read_name_label(Args& args);

/// A `SourceError` if a parameter is repeated, or if `theory` has defined a type of that name itself.
TypeHeading read_type_heading(const Theory& theory, Args& args);

}  // namespace scholium
