#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "repl/proof/statement.hpp"

// The clauses of `match`: `label[attributes]: "pattern" (multi, cut) and … for x :: type ⇒ ‹method›`.

namespace scholium {

/// What is matched.
enum class MatchSubject : std::uint8_t { Term, Conclusion, Facts };

struct MatchPattern {
  /// One way to resolve its overloaded names. Holes and the variables of the clause are schematic.
  struct Reading {
    std::vector<Term> parameters;  ///< The x of `⋀x. …`, as locals. Each stands for a schematic variable of the fact.
    Term body;
  };

  Binding label;  ///< Without the attribute `thin`.
  bool thins = false;
  Snippet text = {};
  bool is_multi = false;
  std::optional<std::size_t> cut = std::nullopt;  ///< How many of its matches are tried.
  std::vector<Reading> readings = {};
};

struct MatchClause {
  std::vector<MatchPattern> patterns;
  std::vector<Variable> variables;
  /// The type variables that the patterns share, each with the name under which it is written, if any.
  std::vector<std::pair<Name, Type>> types;
  Args body;
};

MatchClause read_match_clause(const Context& context, Args& args, MatchSubject subject);
/// The name of the schematic variable that stands for a `for` variable. No `?x` can be written so.
Name schematic_name_for(Name variable);

}  // namespace scholium
