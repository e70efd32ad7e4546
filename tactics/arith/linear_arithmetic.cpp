#include "tactics/arith/linear_arithmetic.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "tactics/arith/cancel.hpp"
#include "tactics/arith/instances.hpp"
#include "tactics/arith/tableau.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"

namespace scholium {
namespace {

constexpr std::size_t kMaxSplits = 50'000;
/// Each round instantiates one more level of nested quantifiers.
constexpr std::size_t kInstantiationRounds = 3;

/// A witness of an existential is shown under the name of its bound variable.
Term display(const Term& atom) {
  const bool is_witness = is_call(atom, Constant::choice(), 1) && atom.argument().is_abstraction();
  return is_witness ? Term::variable(atom.argument().name(), atom.type()) : atom;
}

/// Gives the atoms of which the rules say nothing, variables first and in alphabetical order.
Message describe_model(FormulaReader& reader, std::span<const Formula* const> formulas, const Valuation& model) {
  std::vector<std::pair<Term, std::string>> values;
  for (const VariableId id : reader.variables_of(formulas)) {
    const Linearizer::Variable variable = reader.linearizer().variables()[id];
    if (variable.atom && reader.facts_about(id).size() > (variable.numbers->is_natural() ? 1U : 0U)) continue;
    values.emplace_back(display(reader.linearizer().term_of(id, *variable.numbers)), model.value(id).get_str());
  }
  if (values.empty()) return Message("the goal does not follow by linear arithmetic");
  const auto key = [](const Term& term) {
    return std::pair(!term.is_variable(), term.is_variable() ? term.name().str() : "");
  };
  std::stable_sort(values.begin(), values.end(),
                   [&](const auto& a, const auto& b) { return key(a.first) < key(b.first); });
  Message message("linear arithmetic has a counterexample");
  const char* separator = ": ";
  for (const auto& [term, value] : values) message.append(std::exchange(separator, ", "), term, " = ", value);
  if (!values.back().first.is_variable()) message.append(" (it takes each of these terms as a variable)");
  return message;
}

/// A search for a contradiction among theorems, to which more can be added.
class Attempt {
 public:
  Attempt(const Arithmetic& arithmetic, const Theory& theory)
      : reader_(arithmetic, theory.get<ArithRules>(), FormulaReader::Products::Bounded) {}

  void add(const Thm& fact) {
    facts_.push_back(rewrite_by(fact, atomize_conv(fact.conclusion())));
    formulas_.push_back(&reader_.read(facts_.back().conclusion()));
  }

  std::optional<Thm> refute() {
    SearchResult result = search_contradiction(reader_, formulas_, kMaxSplits);
    model_ = std::move(result.model);
    if (!result.falsity) return std::nullopt;
    for (auto fact = facts_.rbegin(); fact != facts_.rend(); ++fact) result.falsity = Thm::cut(*fact, *result.falsity);
    return result.falsity;
  }

  /// Whether there were any new ones.
  bool add_instances() {
    const bool added = add_likely_instances(reader_, formulas_);
    has_instances_ = has_instances_ || added;
    return added;
  }

  Message explain() {
    if (has_instances_) return Message("linear arithmetic found no instances of the quantifiers that prove the goal");
    if (!model_) return Message("linear arithmetic gave up: the goal has too many cases");
    return describe_model(reader_, formulas_, *model_);
  }

 private:
  FormulaReader reader_;
  std::vector<Thm> facts_;
  std::vector<const Formula*> formulas_;
  bool has_instances_ = false;
  std::optional<Valuation> model_;
};

Seq<State> decide_goal(const Theory& theory, const State& state, std::size_t rounds) {
  if (state.is_finished()) return {};
  const Arithmetic* arithmetic = Arithmetic::of(theory);
  if (arithmetic == nullptr) return state.fail([] { return Message("this theory does not import arithmetic"); });
  const Goal goal = state.goal();
  // An identity between polynomials needs no order.
  if (const Term& claim = goal.conclusion; claim.is_equation() && arithmetic->compared_in(claim) == nullptr) {
    const bool has_numbers = arithmetic->owner_of(claim) != nullptr;
    const auto identity = has_numbers ? prove_equal_polynomials(theory, claim.left(), claim.right()) : std::nullopt;
    if (identity) return state.close(*identity);
  }
  Attempt attempt(*arithmetic, theory);
  for (const Term& assumption : goal.assumptions) attempt.add(Thm::assume(assumption));
  attempt.add(Thm::assume(make_not(goal.conclusion)));
  do {
    if (const auto falsity = attempt.refute()) return state.close(by_contradiction(goal.conclusion, *falsity));
  } while (rounds-- > 0 && attempt.add_instances());
  return state.fail([reason = attempt.explain()] { return reason; });
}

}  // namespace

Tactic linarith(const Theory& theory) {
  return [theory](const State& state) { return decide_goal(theory, state, 0); };
}

Tactic arith(const Theory& theory) {
  return [theory](const State& state) { return decide_goal(theory, state, kInstantiationRounds); };
}

std::optional<Thm> prove_linear(const Theory& theory, const Term& proposition) {
  const Arithmetic* arithmetic = Arithmetic::of(theory);
  if (arithmetic == nullptr) return std::nullopt;
  Attempt attempt(*arithmetic, theory);
  attempt.add(Thm::assume(make_not(proposition)));
  const std::optional<Thm> falsity = attempt.refute();
  return falsity ? std::optional(by_contradiction(proposition, *falsity)) : std::nullopt;
}

}  // namespace scholium
