#pragma once

#include <optional>
#include <span>
#include <vector>

#include "repl/syntax/declared.hpp"
#include "repl/syntax/read.hpp"

// The part that the commands which introduce constants have in common:
//
//     f :: "type" (mixfix) and g for p where label[attributes]: "proposition" | "proposition"

namespace scholium {

/// `(input)` or `(output)`, if one is next.
Direction read_direction(Args& args);

/// `name :: type (mixfix)`, where the last two parts may be missing.
struct NameDeclaration {
  /// Reads as the variable of this name, whatever else has the name.
  TermText text() const { return {{"‹" + name.str() + "›", span.begin}, type}; }

  Name name;
  Span span;
  std::optional<Type> type;  ///< Parts of it may be left open.
  std::optional<Mixfix> mixfix;
};
NameDeclaration read_name_declaration(const Scope& scope, Args& args);
/// `a b :: type and c`
std::vector<NameDeclaration> read_name_declarations(Scope scope, Args& args);

/// A constant that is being specified, for which a plain variable stands in.
struct NewConstant {
  Term variable;
  Span span;
  std::optional<Mixfix> mixfix;
};

struct SpecifiedClause {
  Binding binding;
  Term proposition;  ///< Its own variables are plain, and each `_` is one more.
  Span span;
};

struct SpecificationText {
  std::vector<NewConstant> constants;
  std::vector<Term> parameters;  ///< Those after `for`, as plain variables.
  std::vector<SpecifiedClause> clauses;
};

/// Reads up to the end of the last clause; `where` and the clauses may be missing. The constants and the
/// parameters have one type throughout, and any other variable belongs to its clause. A clause may go on with
/// `if "premise" and … for x y`, which become its premises and variables.
SpecificationText read_specification(const Scope& scope, Args& args,
                                     const ReadOptions& options = {.holes = Holes::Wildcards});
/// The same without the constants and `where`.
std::vector<SpecifiedClause> read_clauses(const Scope& scope, Args& args, const ReadOptions& options);

/// Gives the constant that `theory` now has under the name of each of `constants` its notation.
[[nodiscard]] Theory add_notation(const Theory& theory, std::span<const NewConstant> constants);

}  // namespace scholium
