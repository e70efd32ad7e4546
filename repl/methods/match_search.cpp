#include "repl/methods/match_search.hpp"

#include <algorithm>
#include <string>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium {
namespace {

/// Turns variables that could be instantiated into ones that cannot, and back.
class Freezer {
 public:
  /// An unknown is the same wherever it occurs, but each subject has schematic variables of its own.
  Term freeze(const Term& term, bool with_schematics) {
    Substitution types, terms;
    for (const Type variable : type_variables(term)) {
      if (!is_unknown(variable) && !(with_schematics && is_schematic(variable))) continue;
      const auto make = [&] { return Type::variable("'frozen " + std::to_string(types_.types.size())); };
      types.types.emplace_back(variable, stand_in(types_.types, variable, make));
    }
    const Term typed = substitute(types, term);
    for (const Term& variable : free_variables(typed)) {
      if (!is_unknown(variable) && !(with_schematics && is_schematic(variable))) continue;
      const auto make = [&] { return fresh_local(variable.name(), variable.type()); };
      terms.terms.emplace_back(variable, stand_in(terms_.terms, variable, make));
    }
    return substitute(terms, typed);
  }

  Term thaw(const Term& term) const { return substitute(types_, substitute(terms_, term)); }
  Type thaw(Type type) const { return substitute(types_.types, type); }

 private:
  template <class Pairs, class Variable, class Make>
  static Variable stand_in(Pairs& known, const Variable& variable, const Make& make) {
    const auto earlier = std::ranges::find(known, variable, &Pairs::value_type::second);
    if (earlier != known.end() && is_unknown(variable)) return earlier->first;
    return known.emplace_back(make(), variable).first;
  }

  Substitution types_, terms_;  ///< From the stand-ins to what they stand for.
};

/// In Isabelle a formula is no rule, so only `_` and `PROP P` match `A ⟹ B` or `⋀x. P x` as a whole.
bool keeps_formulas_apart(const Term& pattern, const Term& subject) {
  if (is_rule_imp(pattern) && is_rule_imp(subject))
    return keeps_formulas_apart(pattern.left(), subject.left()) &&
           keeps_formulas_apart(pattern.right(), subject.right());
  if (is_rule_all(pattern) && is_rule_all(subject))
    return keeps_formulas_apart(open_fresh(pattern.argument()).body, open_fresh(subject.argument()).body);
  const Term& head = head_of(pattern);
  return !is_schematic(head) || head.name().str().starts_with('_') || !(is_rule_imp(subject) || is_rule_all(subject));
}

/// The lists of `count` different ones of `variables`, each after `chosen`.
Seq<std::vector<Term>> arrangements(const std::vector<Term>& variables, std::size_t count,
                                    std::vector<Term> chosen = {}) {
  if (chosen.size() == count) return chosen;
  return Seq<Term>::of(variables).flat_map([variables, count, chosen](const Term& next) {
    if (std::ranges::count(chosen, next) != 0) return Seq<std::vector<Term>>();
    return arrangements(variables, count, joined(chosen, {next}));
  });
}

bool same_values(const ClauseMatch& a, const ClauseMatch& b) {
  return std::ranges::is_permutation(a.values, b.values) && std::ranges::is_permutation(a.types, b.types);
}

Seq<ClauseMatch> without_repetitions(Seq<ClauseMatch> matches) {
  return std::move(matches).filter([seen = std::make_shared<std::vector<ClauseMatch>>()](const ClauseMatch& match) {
    const auto is_same = [&](const ClauseMatch& other) { return same_values(match, other); };
    if (std::ranges::any_of(*seen, is_same)) return false;
    seen->push_back(match);
    return true;
  });
}

/// Joins the matches that agree on all values. If a subject matches in several such ways, each is in another group.
Seq<ClauseMatch> gathered(Seq<ClauseMatch> matches) {
  std::vector<ClauseMatch> groups;
  while (std::optional<ClauseMatch> match = matches.next()) {
    const auto group = std::ranges::find_if(groups, [&](const ClauseMatch& other) {
      return other.subjects.back().back().position != match->subjects.back().front().position &&
             same_values(*match, other);
    });
    if (group == groups.end()) {
      groups.push_back(*std::move(match));
    } else {
      group->subjects.back().push_back(match->subjects.back().front());
    }
  }
  return Seq<ClauseMatch>::of(std::move(groups));
}

class MatchSearch : public std::enable_shared_from_this<MatchSearch> {
 public:
  MatchSearch(std::shared_ptr<const MatchClause> clause, const std::vector<Term>& subjects,
              const Assignment& assignment)
      : clause_(std::move(clause)) {
    for (const Term& subject : subjects) {
      subjects_.push_back(freezer_.freeze(assignment(subject), true));
      std::vector<Term>& general = general_.emplace_back(free_variables(subjects_.back()));
      std::erase_if(general, [&](const Term& variable) { return !is_schematic(freezer_.thaw(variable)); });
    }
    for (const MatchPattern& pattern : clause_->patterns) {
      patterns_.push_back(mapped(pattern.readings, [&](const MatchPattern::Reading& reading) {
        return freezer_.freeze(assignment(lambda_all(reading.parameters, reading.body)), false);
      }));
    }
  }

  /// Matches the patterns that `known` has no subjects for.
  Seq<ClauseMatch> complete(const ClauseMatch& known) const {
    const std::size_t index = known.subjects.size();
    if (index == patterns_.size()) return thawed(known);
    const MatchPattern& pattern = clause_->patterns[index];
    std::vector<ClauseMatch::Subject> trials;
    for (std::size_t position = 0; position < subjects_.size(); ++position) {
      for (std::size_t reading = 0; reading < pattern.readings.size(); ++reading) {
        if (pattern.text.text.find("PROP") != std::string::npos ||
            keeps_formulas_apart(pattern.readings[reading].body, subjects_[position])) {
          trials.push_back({position, reading, {}});
        }
      }
    }
    const auto self = shared_from_this();
    Seq<ClauseMatch> matches =
        Seq<ClauseMatch::Subject>::of(std::move(trials)).flat_map([self, known](const ClauseMatch::Subject& trial) {
          return self->match_subject(known, trial);
        });
    if (pattern.is_multi) matches = gathered(std::move(matches));
    return Seq<ClauseMatch>::generate([matches = std::move(matches), left = pattern.cut]() mutable {
             return left && (*left)-- == 0 ? std::nullopt : matches.next();
           })
        .flat_map([self](const ClauseMatch& match) { return self->complete(match); });
  }

 private:
  Seq<ClauseMatch> match_subject(const ClauseMatch& known, const ClauseMatch::Subject& trial) const {
    const std::size_t count = clause_->patterns[known.subjects.size()].readings[trial.reading].parameters.size();
    return arrangements(general_[trial.position], count)
        .flat_map([self = shared_from_this(), known, trial](const std::vector<Term>& parameters) {
          checkpoint();
          ClauseMatch extended = known;
          extended.subjects.push_back({{trial.position, trial.reading, parameters}});
          return without_repetitions(self->instances(extended, self->patterns_[known.subjects.size()][trial.reading],
                                                     lambda_all(parameters, self->subjects_[trial.position])));
        });
  }

  /// `P x` first takes the last argument for x. The other higher-order matches come on backtracking.
  Seq<ClauseMatch> instances(const ClauseMatch& known, const Term& pattern, const Term& subject) const {
    Bindings given{known.types, {}};
    for (const Term& variable : schematics_in(pattern)) {
      for (const auto& [name, value] : known.values) {
        if (schematic_name_for(name) == variable.name() && !given.bind(variable, value)) return {};
      }
    }
    Bindings direct = given;
    Seq<ClauseMatch> first = match(pattern, subject, direct) ? extend(known, pattern, {{}, direct}) : std::nullopt;
    if (!any_subterm(pattern, [](const Term& part) { return part.is_application() && is_schematic(part.function()); }))
      return first;
    return std::move(first).append([self = shared_from_this(), known, pair = TermPair(pattern, subject), given] {
      Bindings typed = given;
      if (!typed.bind_type(pair.first.type(), pair.second.type())) return Seq<ClauseMatch>();
      return unify_rule({}, pair.first, {&pair, 1}, typed)
          .flat_map([self, known, pattern = pair.first](const RuleInstance& instance) {
            return Seq<ClauseMatch>(self->extend(known, pattern, instance));
          });
    });
  }

  /// Nothing if `instance` leaves a variable undetermined.
  std::optional<ClauseMatch> extend(ClauseMatch known, const Term& pattern, const RuleInstance& instance) const {
    for (const Term& hole : schematics_in(pattern)) {
      const auto variable = std::ranges::find(clause_->variables, hole.name(),
                                              [](const Variable& other) { return schematic_name_for(other.name); });
      if (variable == clause_->variables.end()) continue;
      if (std::ranges::count(known.values, variable->name, &std::pair<Name, Term>::first) != 0) continue;
      const Term value = eta_normal(instance(hole));
      if (has_unknowns(value) || has_schematics(value)) return std::nullopt;
      known.values.emplace_back(variable->name, value);
    }
    for (const auto& [name, variable] : clause_->types) {
      const Type value = instance.assignment(substitute(instance.bindings.types, variable));
      const bool is_determined = (value.summary() & (kSchematicTypeBit | kUnknownTypeBit)) == 0;
      if (is_determined && substitute(known.types, variable) == variable) known.types.emplace_back(variable, value);
    }
    return known;
  }

  ClauseMatch thawed(ClauseMatch match) const {
    for (auto& [name, value] : match.values) value = freezer_.thaw(value);
    for (auto& [variable, type] : match.types) type = freezer_.thaw(type);
    for (std::vector<ClauseMatch::Subject>& subjects : match.subjects) {
      for (ClauseMatch::Subject& subject : subjects) {
        for (Term& parameter : subject.parameters) parameter = freezer_.thaw(parameter);
      }
    }
    return match;
  }

  const std::shared_ptr<const MatchClause> clause_;
  Freezer freezer_;
  std::vector<Term> subjects_;
  std::vector<std::vector<Term>> general_;   ///< What has become of the schematic variables of each subject.
  std::vector<std::vector<Term>> patterns_;  ///< Each reading, as a function of its parameters.
};

}  // namespace

Seq<ClauseMatch> find_matches(std::shared_ptr<const MatchClause> clause, const std::vector<Term>& subjects,
                              const Assignment& assignment) {
  return std::make_shared<const MatchSearch>(std::move(clause), subjects, assignment)->complete({});
}

}  // namespace scholium
