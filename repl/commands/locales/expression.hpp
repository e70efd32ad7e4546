#pragma once

#include <vector>

#include "repl/commands/locales/elements.hpp"
#include "tactics/locales/locale.hpp"

// Locale expressions:
//
//     abs: machine astep + con?: machine where step = cstep rewrites "…" for astep :: "type" and cstep

namespace scholium {

struct LocaleExpression {
  std::vector<LocaleInstance> instances;  ///< Without witnesses or equations.
  std::vector<Clauses> rewrites;          ///< For each instance, not yet elaborated.
  /// Its variables: the parameters that were given no argument, and then those after `for`.
  Suppositions variables;
  std::vector<Datum> notation;  ///< For each of those, as in `Locale`.
  /// Those after `for` that no instance mentions. What follows the expression decides their types.
  std::vector<NameDeclaration> unused;
};

/// Its variables, and its type variables, get `serial`: they are fixed in a new locale, and plain in an interpretation.
LocaleExpression read_locale_expression(const Scope& scope, Args& args, Serial serial);

/// With the instances in force on trust, to read what follows the expression.
[[nodiscard]] Theory assuming_instances(Theory theory, const LocaleExpression& expression);

/// The locale that `name` stands for.
const Locale& read_locale_name(const Theory& theory, const Token& name);

}  // namespace scholium
