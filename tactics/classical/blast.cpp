#include "tactics/classical/blast.hpp"

#include <utility>
#include <vector>

#include "kernel/error.hpp"
#include "tactics/classical/classical.hpp"
#include "tactics/classical/steps.hpp"
#include "tactics/classical/tableau/branch.hpp"
#include "tactics/classical/tableau/search.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium {
namespace {

using namespace tableau;

/// About a second.
constexpr std::size_t kBlastEffort = 60'000'000;

/// Has the kernel check a closed tableau, and gives the goal's unknowns the values that it found for them.
std::optional<State> adopt(const State& state, const Step& refutation, const Formula& goal,
                           const Translation& translation, Serial start) {
  Assignment assignment = state.assignment();
  Readback readback(translation, assignment, start);
  const Thm theorem = by_contradiction(readback.term(goal.atom), replay(refutation, readback));
  for (const auto& [unknown, node] : translation.unknowns().types) {
    if (!unify_types(assignment, unknown, readback.type(node))) return std::nullopt;
  }
  // The search checks a sort only if the type is known when the rule is applied.
  for (const Term& claim : theorem.hypotheses()) {
    if (!is_claim(claim)) continue;
    if (!impose_sort(assignment, claimed_type(claim), Sort(std::vector{classes_in_force().claimed_class(claim)})))
      return std::nullopt;
  }
  std::vector<TermPair> values;
  for (const auto& [unknown, node] : translation.unknowns().terms) values.emplace_back(unknown, readback.term(node));
  std::optional<Assignment> solved = unify(assignment, std::move(values)).next();
  if (!solved) return std::nullopt;
  return state.with_assignment(std::move(*solved)).close(theorem);
}

}  // namespace

std::optional<State> close_by_tableau(const Claset& claset, const State& given, std::size_t depth, std::size_t effort) {
  const State state = atomize_assumptions(given);
  const Goal goal = state.goal();
  const Serial start = fresh_local("now", Type::boolean()).serial();
  Translation translation(state.assignment());
  RuleBook rules(claset, translation);
  Arena arena;
  std::vector<Formula> formulas;
  for (const Term& assumption : goal.assumptions) {
    formulas.push_back(make_formula(arena, translation.term(assumption), Sign::Holds));
  }
  formulas.push_back(make_formula(arena, translation.term(goal.conclusion), Sign::Goal));
  for (Formula& formula : formulas) formula.is_reusable = true;

  std::optional<State> result;
  search(formulas, rules, start, {depth, effort}, [&](const Step& refutation) {
    // A tableau that applies a variable may be ill-typed. Then the search goes on.
    try {
      result = adopt(state, refutation, formulas.back(), translation, start);
    } catch (const KernelError&) {
      return false;
    } catch (const ProofError&) {
      return false;
    }
    return result.has_value();
  });
  return result;
}

Tactic blast(Claset claset, std::size_t depth) {
  return [claset = std::move(claset), depth](const State& state) -> Seq<State> {
    if (state.is_finished()) return {};
    return close_by_tableau(claset, state, depth, kBlastEffort);
  };
}

}  // namespace scholium
