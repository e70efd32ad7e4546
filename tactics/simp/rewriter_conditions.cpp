// How the rewriter proves things: the conditions of rules, and what is left of a goal.

#include <algorithm>
#include <utility>

#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/simp/instance.hpp"
#include "tactics/simp/rewriter.hpp"

namespace scholium::rewriting {
namespace {

/// Conditions that branch would otherwise take exponential time to reach the depth limit.
constexpr std::size_t kMaxNestedAttempts = 5'000;

// Splitting is suspect once it nests this much deeper than it began.
constexpr std::size_t kSplitHeightFactor = 4;
constexpr std::size_t kSplitHeightMargin = 120;

}  // namespace

std::optional<Thm> Rewriter::Outcome::theorem() const {
  return proof && step ? Thm::eq_mp(Thm::sym(*step), *proof) : proof;
}

std::optional<Thm> Rewriter::solve(const Term& proposition, bool use_solvers) {
  if (proposition == true_term()) return truth();
  if (proposition.is_equation() && convertible(proposition.left(), proposition.right())) {
    return coerce(Thm::refl(proposition.left()), proposition);
  }
  for (const Thm& fact : assumptions()) {
    if (fact.conclusion() == false_term()) return false_elim(fact, proposition);
    if (convertible(fact.conclusion(), proposition)) return coerce(fact, proposition);
  }
  // A false condition could only follow from contradictory assumptions, and those will close the goal anyway.
  if (!use_solvers || (depth_ > 0 && proposition == false_term())) return std::nullopt;
  for (const Name name : rules_.solvers) {
    const Solver* solver = simpset_.catalogue().find_solver(name);
    if (solver == nullptr) throw ProofError("the theory uses the solver ", name, ", which is not loaded");
    if (const std::optional<Thm> proof = (*solver)(*this, proposition)) {
      if (history_.is_tracing()) history_.trace(depth_, Message("solver ", name, ": ", proposition));
      return coerce(*proof, proposition);
    }
  }
  return std::nullopt;
}

Rewriter::Outcome Rewriter::split_and_solve(const Term& proposition, Rewritten step, bool use_solvers) {
  const std::size_t height_limit = kSplitHeightFactor * result_of(proposition, step).height() + kSplitHeightMargin;
  while (true) {
    const Term rest = result_of(proposition, step);
    if (std::optional<Thm> proof = solve(rest, use_solvers)) return {std::move(step), std::move(proof)};
    const Rewritten split = rules_.splitter.split_conclusion(rest);
    if (!split) return {std::move(step), std::nullopt};
    history_.record_split(rest.size(), rest.height() > height_limit, rules_.splitter);
    if (history_.is_tracing()) history_.trace(depth_, Message("split: ", rest, "  ↝  ", rhs(*split)));
    step = chain(step, chain(split, simplify(rhs(*split))));
    // A rule that undoes the split would have it made again.
    if (rhs(*step) == rest) return {std::move(step), std::nullopt};
  }
}

std::optional<Thm> Rewriter::prove(const Term& proposition) {
  if (proposition == true_term()) return truth();
  if (depth_ == 0) nested_attempts_ = 0;
  if (depth_ >= depth_limit_ || ++nested_attempts_ > kMaxNestedAttempts) return std::nullopt;
  const auto [entry, is_new] = here_->conditions.try_emplace(proposition);
  std::optional<Thm>& proof = entry->second;
  if (!is_new) return proof;
  ++depth_;
  if (history_.is_tracing()) history_.trace(depth_, Message("condition: ", proposition));
  proof = prove_afresh(proposition);
  if (history_.is_tracing() && !proof) history_.trace(depth_, Message("not proved: ", proposition));
  --depth_;
  return proof;
}

std::optional<Thm> Rewriter::prove_afresh(const Term& proposition) {
  if (is_rule_all(proposition)) {
    const auto [parameter, body] = open_fresh(proposition.argument());
    const std::optional<Thm> proof = prove_afresh(body);
    return proof ? std::optional(coerce(generalize(parameter, *proof), proposition)) : std::nullopt;
  }
  if (is_rule_imp(proposition)) {
    const Supposition supposition(*this, {&proposition.left(), 1});
    const std::optional<Thm> proof = prove_afresh(proposition.right());
    return proof ? std::optional(discharge(proposition.left(), *proof)) : std::nullopt;
  }
  if (std::optional<Thm> proof = solve(proposition, false)) return proof;
  return split_and_solve(proposition, simplify(proposition), true).theorem();
}

bool Rewriter::prove_conditions(const Term& rule, Bindings& bindings, std::vector<Thm>& proofs) {
  if (!is_rule_imp(rule)) return true;
  const auto prove_all = [&](const Term& condition, Bindings& values) {
    const std::optional<Thm> proof = has_schematics(condition) ? std::nullopt : prove(condition);
    if (!proof) return false;
    proofs.push_back(*proof);
    if (prove_conditions(rule.right(), values, proofs)) return true;
    proofs.pop_back();
    return false;
  };
  const Term condition = bindings(rule.left());
  if (!has_schematics(condition)) return prove_all(condition, bindings);
  for (Bindings& values : likely_instances(condition, bindings)) {
    if (!prove_all(values(rule.left()), values)) continue;
    bindings = std::move(values);
    return true;
  }
  return false;
}

// A condition with variables left is matched with the assumptions, first as it stands and then simplified.
std::vector<Bindings> Rewriter::likely_instances(const Term& condition, const Bindings& bindings) {
  std::vector<Bindings> found;
  match_with_facts(condition, bindings, found);
  if (depth_ == 0) nested_attempts_ = 0;
  if (!found.empty() || depth_ >= depth_limit_ || ++nested_attempts_ > kMaxNestedAttempts) return found;
  // The variables get new stand-ins each time, so only this marker shows that the search has come round.
  if (!here_->conditions.try_emplace(condition).second) return found;
  const Freezer freezer(condition);
  ++depth_;
  const Rewritten step = simplify(freezer.freeze(condition));
  --depth_;
  here_->conditions.erase(condition);
  if (step) match_with_facts(freezer.thaw(rhs(*step)), bindings, found);
  return found;
}

void Rewriter::match_with_facts(const Term& pattern, const Bindings& bindings, std::vector<Bindings>& found) {
  if (!has_schematics(pattern)) return found.push_back(bindings);
  if (is_conj(pattern)) {
    std::vector<Bindings> partial;
    match_with_facts(pattern.left(), bindings, partial);
    for (const Bindings& values : partial) match_with_facts(values(pattern.right()), values, found);
    return;
  }
  const auto try_match = [&](const Term& part, const Term& target) {
    Bindings values = bindings;
    if (!has_schematics(target) && match(part, target, values)) found.push_back(std::move(values));
  };
  for (const Thm& fact : assumptions()) try_match(pattern, fact.conclusion());
  if (!pattern.is_equation()) return;
  for (const auto& [open, known] : {std::pair(pattern.left(), pattern.right()), {pattern.right(), pattern.left()}}) {
    if (!has_schematics(known)) try_match(open, known);
  }
}

}  // namespace scholium::rewriting
