#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "tactics/induct/analysis.hpp"
#include "tactics/theory/analysis_rules.hpp"
#include "tactics/unify/match.hpp"

// What case analysis and induction have in common: choosing a rule, feeding it, and naming its cases.

namespace scholium {

/// The rules to try when the user names none, best first. An error if there is none.
Facts default_rules(const Theory& theory, Analysis analysis, const Subjects& subjects, const Facts& chained,
                    std::span<const Term> assumptions);

/// Proofs of the premises that a rule consumes.
struct Consumed {
  std::vector<Thm> theorems;
  std::vector<std::size_t> assumptions;  ///< The positions of those that were used, last first.
};
/// Matches the premises against the first of `chained`, and when those run out against any of `assumptions`.
std::optional<Consumed> consume(const Fact& rule, const Facts& chained, std::span<const Term> assumptions,
                                Bindings& bindings);
/// The chained facts that `rule` does not consume.
std::vector<Thm> unconsumed(const Fact& rule, const Facts& chained);

/// Matches each of `parts` of a rule against its subject.
bool match_subjects(std::span<const Term> parts, const Subjects& subjects, Bindings& bindings);
[[noreturn]] void reject_rule(const Fact& rule, const Subjects& subjects, const Facts& chained);

/// Works on the only goal of a state, which is that of the rule's case `number`, and describes the case unless it is
/// gone.
using CaseWork = std::function<std::optional<Case>(State& state, std::size_t number)>;
/// Goes through the first `count` goals, and names the cases as `rule` does.
Analysed finish_cases(State state, std::size_t count, const Fact& rule, const CaseWork& work);

}  // namespace scholium
