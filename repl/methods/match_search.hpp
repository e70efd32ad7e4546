#pragma once

#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

#include "repl/methods/match_clauses.hpp"
#include "tactics/support/seq.hpp"
#include "tactics/unify/assignment.hpp"

namespace scholium {

/// One way in which all the patterns of a clause match.
struct ClauseMatch {
  struct Subject {
    std::size_t position;          ///< Among the subjects.
    std::size_t reading;           ///< Of the pattern.
    std::vector<Term> parameters;  ///< The schematic variables of the subject for those of that reading.
  };

  std::vector<std::pair<Name, Term>> values;   ///< Of the `for` variables.
  TypeSubstitution types;                      ///< Of the clause's type variables.
  std::vector<std::vector<Subject>> subjects;  ///< For each pattern; just one unless it is `multi`.
};

/// Every way, by the order of the patterns and of the subjects. Nothing in a subject is instantiated: its schematic
/// variables and its unknowns count as constants.
Seq<ClauseMatch> find_matches(std::shared_ptr<const MatchClause> clause, const std::vector<Term>& subjects,
                              const Assignment& assignment);

}  // namespace scholium
