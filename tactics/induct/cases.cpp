// Case analysis; see `analyse_cases` in analysis.hpp.

#include <algorithm>
#include <utility>

#include "tactics/goals/resolve.hpp"
#include "tactics/induct/equations.hpp"
#include "tactics/induct/rule_use.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"

namespace scholium {
namespace {

/// Whether `fact` has the form that `consider` and `obtains` give.
bool is_elimination(const Fact& fact) {
  return is_rule_imp(fact.statement()) && is_schematic(conclusion_of(fact.statement()));
}

/// How many equations at the start of a case say what the arguments of the consumed premise are.
std::size_t constraint_count(const Term& major, const Term& premise) {
  const std::vector<Term> own = open_rule(premise).premises;
  std::vector<Term> unconstrained = schematics_in(major);
  const auto constrains = [&](const Term& part) {
    return part.is_equation() && std::erase(unconstrained, part.left()) != 0;
  };
  return static_cast<std::size_t>(std::find_if_not(own.begin(), own.end(), constrains) - own.begin());
}

std::optional<Analysed> analyse_by(const Theory& theory, const State& given, const Fact& rule, const Subjects& subjects,
                                   const AnalysisOptions& options) {
  const std::vector<Term> premises = premises_of(rule.statement());
  Bindings bindings;
  // The assumptions of a locale may stand before the premise that is analysed.
  const std::size_t major = std::max<std::size_t>(rule.consumes, 1) - 1;
  if (!match_subjects(major < premises.size() ? schematics_in(premises[major]) : std::vector<Term>(), subjects,
                      bindings))
    return std::nullopt;
  const std::optional<Consumed> consumed = consume(rule, options.chained, given.goal().assumptions, bindings);
  if (!consumed) return std::nullopt;

  const State state = insert_facts(given, unconsumed(rule, options.chained));
  const Goal before = state.goal();
  const std::optional<State> split = resolve(state, modus_ponens(bindings(rule.thm), consumed->theorems)).next();
  if (!split) return std::nullopt;

  const std::size_t kept = before.assumptions.size() - consumed->assumptions.size();
  return finish_cases(*split, premises.size() - rule.consumes, rule,
                      [&](State& branch, std::size_t number) -> std::optional<Case> {
                        for (const std::size_t position : consumed->assumptions) branch = thin(branch, position);
                        if (rule.consumes > 0 && options.solve_equations) {
                          const std::size_t count = constraint_count(premises[major], premises[rule.consumes + number]);
                          branch = solve_equations(theory, branch, kept, count, before.parameters.size()).state;
                          if (branch.is_finished()) return std::nullopt;
                        }
                        const Goal goal = branch.goal();
                        Case described{{}, goal.parameters.oldest_first(), {}, std::nullopt};
                        described.variables.erase(described.variables.begin(),
                                                  described.variables.begin() + std::ssize(before.parameters));
                        described.nameless = described.variables.size();
                        for (const Term& assumed : std::span(goal.assumptions).subspan(kept))
                          described.assumptions.push_back({Case::Role::Hypothesis, assumed});
                        return described;
                      });
}

}  // namespace

Analysed analyse_cases(const Theory& theory, const State& state, const Subjects& subjects,
                       const AnalysisOptions& options) {
  AnalysisOptions chosen = options;
  if (chosen.rules.empty() && subjects.empty() && !chosen.chained.empty() && is_elimination(chosen.chained.front())) {
    chosen.rules.push_back(chosen.chained.front());
    chosen.chained.erase(chosen.chained.begin());
  }
  const bool has_predicate = !chosen.chained.empty() &&
                             !find_predicate_rules(theory, Analysis::Cases, chosen.chained.front().statement()).empty();
  if (chosen.rules.empty() && subjects.empty() && !has_predicate) {
    // Whether something holds, where the proof is yet to say what.
    chosen.rules = library_facts(theory, "case_split");
  }
  if (chosen.rules.empty())
    chosen.rules = default_rules(theory, Analysis::Cases, subjects, chosen.chained, state.goal().assumptions);
  for (const Fact& rule : chosen.rules) {
    if (std::optional<Analysed> analysed = analyse_by(theory, state, rule, subjects, chosen))
      return *std::move(analysed);
  }
  reject_rule(chosen.rules.back(), subjects, chosen.chained);
}

}  // namespace scholium
