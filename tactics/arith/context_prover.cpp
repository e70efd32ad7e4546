#include "tactics/arith/context_prover.hpp"

#include <algorithm>
#include <utility>

#include "tactics/arith/tableau.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/support/budget.hpp"

namespace scholium {
namespace {

constexpr std::size_t kLightSplits = 24;
constexpr std::size_t kLightDisequalities = 3;
constexpr std::size_t kFullSplits = 400;
/// The size of the largest compound proposition that is tried as a whole.
constexpr std::size_t kMaxCompoundSize = 1000;

const Term& without_negation(const Term& literal) { return is_not(literal) ? literal.argument() : literal; }

bool is_arithmetical(const Arithmetic& arithmetic, const Term& atom) {
  return arithmetic.compared_in(atom) != nullptr || arithmetic.op_of(atom) == Op::Dvd;
}

/// The a and b of a literal that says a ≤ b.
std::optional<std::pair<Term, Term>> weak_bounds(const Arithmetic& arithmetic, const Term& literal) {
  const Term& atom = without_negation(literal);
  if (arithmetic.op_of(atom) != (is_not(literal) ? Op::Less : Op::LessEq)) return std::nullopt;
  return is_not(literal) ? std::pair(atom.right(), atom.left()) : std::pair(atom.left(), atom.right());
}

}  // namespace

ContextProver::ContextProver(FormulaReader& reader, std::span<const Thm> assumptions) : reader_(reader) {
  for (const Thm& assumption : assumptions) {
    const Term& atom = without_negation(assumption.conclusion());
    if (!is_arithmetical(reader.arithmetic(), atom)) continue;
    premises_.push_back(
        {assumption, &reader.read(assumption.conclusion()), is_not(assumption.conclusion()) && atom.is_equation()});
  }
}

Rewritten ContextProver::decide(const Term& comparison) {
  const Term negation = make_not(comparison);
  if (const auto falsity = refute(negation, Effort::Light))
    return eq_true_intro(by_contradiction(comparison, *falsity));
  if (const auto falsity = refute(comparison, Effort::Light)) return eq_false_intro(not_intro(comparison, *falsity));
  return std::nullopt;
}

Rewritten ContextProver::by_antisymmetry(const Term& literal) {
  const auto bounds = weak_bounds(reader_.arithmetic(), literal);
  const auto is_converse = [&](const Premise& premise) {
    return weak_bounds(reader_.arithmetic(), premise.formula->statement) == std::pair(bounds->second, bounds->first);
  };
  if (!bounds || std::ranges::none_of(premises_, is_converse)) return std::nullopt;
  const Term& comparison = without_negation(literal);
  const Term equivalence = Term::equation(literal, Term::equation(comparison.left(), comparison.right()));
  const auto falsity = refute(make_not(equivalence), Effort::Light);
  return falsity ? Rewritten(by_contradiction(equivalence, *falsity)) : std::nullopt;
}

std::optional<Thm> ContextProver::prove(const Term& proposition) {
  if (is_worth_trying(proposition)) {
    if (const auto falsity = refute(make_not(proposition), Effort::Full))
      return by_contradiction(proposition, *falsity);
  }
  return contradiction() ? std::optional(false_elim(*contradiction(), proposition)) : std::nullopt;
}

bool ContextProver::is_worth_trying(const Term& proposition) const {
  if (is_arithmetical(reader_.arithmetic(), without_negation(proposition))) return true;
  if (proposition.size() > kMaxCompoundSize) return false;
  if (is_conj(proposition) || is_iff(proposition)) {
    return is_worth_trying(proposition.left()) && is_worth_trying(proposition.right());
  }
  if (is_disj(proposition) || is_imp(proposition)) {
    return is_worth_trying(proposition.left()) || is_worth_trying(proposition.right());
  }
  return false;
}

const std::optional<Thm>& ContextProver::contradiction() {
  if (std::exchange(is_consistency_known_, true) || premises_.empty()) return contradiction_;
  std::vector<const Premise*> all;
  for (const Premise& premise : premises_) all.push_back(&premise);
  return contradiction_ = refute(all, nullptr, Effort::Full);
}

std::optional<Thm> ContextProver::refute(const Term& claim, Effort effort) {
  if (satisfiable_.contains(claim)) return std::nullopt;
  const Formula& formula = reader_.read(claim);
  return refute(related_to(formula, effort), &formula, effort);
}

std::optional<Thm> ContextProver::refute(std::span<const Premise* const> premises, const Formula* claim,
                                         Effort effort) {
  std::vector<const Formula*> formulas;
  for (const Premise* premise : premises) formulas.push_back(premise->formula);
  if (claim != nullptr) formulas.push_back(claim);
  SearchResult result = search_contradiction(reader_, formulas, effort == Effort::Full ? kFullSplits : kLightSplits);
  if (!result.falsity) {
    const bool used_all = effort == Effort::Full || std::ranges::none_of(premises_, &Premise::is_disequality);
    if (claim != nullptr && result.model && used_all) satisfiable_.insert(claim->statement);
    return std::nullopt;
  }
  for (const Premise* premise : premises) {
    if (std::ranges::count(result.falsity->hypotheses(), premise->formula->statement) > 0) {
      result.falsity = Thm::cut(premise->theorem, *result.falsity);
    }
  }
  return result.falsity;
}

std::vector<const ContextProver::Premise*> ContextProver::related_to(const Formula& claim, Effort effort) {
  std::vector<const Premise*> related;
  std::vector<const Premise*> rest;
  for (const Premise& premise : premises_) {
    if (effort == Effort::Full || !premise.is_disequality) rest.push_back(&premise);
  }
  std::vector<bool> is_reached;
  const auto reach = [&](const Formula& formula) {
    for (const VariableId variable : reader_.variables_of(formula)) {
      if (variable >= is_reached.size()) is_reached.resize(variable + 1);
      is_reached[variable] = true;
    }
  };
  const auto was_reached = [&](VariableId variable) { return variable < is_reached.size() && is_reached[variable]; };
  const auto take_if_related = [&](const Premise* premise) {
    if (std::ranges::none_of(reader_.variables_of(*premise->formula), was_reached)) return false;
    reach(*premise->formula);
    related.push_back(premise);
    return true;
  };
  for (reach(claim); std::erase_if(rest, take_if_related) > 0;) checkpoint();
  if (effort == Effort::Full || related.empty()) return related;
  // Each disequality doubles the cases, so a light attempt takes only a few, about variables that it has anyway.
  const std::size_t limit = related.size() + kLightDisequalities;
  for (auto premise = premises_.rbegin(); premise != premises_.rend() && related.size() < limit; ++premise) {
    if (premise->is_disequality && std::ranges::all_of(reader_.variables_of(*premise->formula), was_reached)) {
      related.push_back(&*premise);
    }
  }
  return related;
}

}  // namespace scholium
