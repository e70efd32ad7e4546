#include "tactics/classical/hypsubst.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "tactics/goals/resolve.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// A goal with a value for a variable, and how to get back.
class Replacement {
 public:
  Replacement(const Goal& goal, const Term& variable, const Term& value) : goal_(goal) {
    const auto replace_in = [&](Term& formula) {
      const Term context = Term::lambda(variable, formula);
      formula = beta_apply(context, value);
      return context;
    };
    for (Term& assumption : goal_.assumptions) {
      if (assumption.mentions(variable)) contexts_.assumptions.push_back(replace_in(assumption));
    }
    if (goal_.conclusion.mentions(variable)) contexts_.conclusion = replace_in(goal_.conclusion);
  }

  /// The formulas that changed, as functions of the variable.
  struct Contexts {
    std::vector<Term> assumptions;
    std::optional<Term> conclusion;

    /// From the new goal's theorem and ⊢ variable = value, the old goal's.
    Thm restore(Thm theorem, const Thm& equation, Resolver& resolve) const {
      for (const Term& context : assumptions) {
        const Thm change = cong_context(resolve(context), equation);
        theorem = Thm::cut(Thm::eq_mp(change, Thm::assume(lhs(change))), theorem);
      }
      if (!conclusion) return theorem;
      const Thm change = cong_context(resolve(*conclusion), equation);
      return Thm::eq_mp(Thm::sym(change), coerce(theorem, rhs(change)));
    }
  };

  Goal& goal() { return goal_; }
  const Contexts& contexts() const { return contexts_; }
  bool changes_anything() const { return contexts_.conclusion || !contexts_.assumptions.empty(); }

 private:
  Goal goal_;
  Contexts contexts_;
};

bool is_parameter(const Goal& goal, const Term& term) {
  return is_local(term) && std::find(goal.parameters.begin(), goal.parameters.end(), term) != goal.parameters.end();
}

/// The lowest level of an unknown in `term` that can see the parameter, if there is one.
std::optional<Serial> lowest_watcher(const Assignment& assignment, const Term& term, const Term& parameter,
                                     std::optional<Serial> lowest = std::nullopt) {
  if (!has_unknowns(term)) return lowest;
  for (const Term& unknown : unknowns_in(term)) {
    const Serial level = assignment.level(unknown);
    if (assignment.may_mention(unknown, parameter) && (!lowest || level < *lowest)) lowest = level;
  }
  return lowest;
}

std::optional<Serial> lowest_watcher(const Assignment& assignment, const Goal& goal, const Term& parameter) {
  std::optional<Serial> lowest = lowest_watcher(assignment, goal.conclusion, parameter);
  for (const Term& assumption : goal.assumptions) lowest = lowest_watcher(assignment, assumption, parameter, lowest);
  return lowest;
}

/// Substitutes by the assumption at `position`, read from right to left if `is_reversed`.
std::optional<State> substitute_by(const State& state, const Goal& goal, std::size_t position, bool is_reversed,
                                   bool thin) {
  const Term& assumption = goal.assumptions[position];
  const Term variable = eta_contract(is_reversed ? assumption.right() : assumption.left());
  const Term& value = is_reversed ? assumption.left() : assumption.right();
  if (!variable.is_variable() || is_unknown(variable) || value.mentions(variable)) return std::nullopt;

  bool keep = !thin;
  if (is_parameter(goal, variable)) {
    if (lowest_watcher(state.assignment(), value, variable)) return std::nullopt;
    const std::optional<Serial> watcher = lowest_watcher(state.assignment(), goal, variable);
    const auto is_hidden = [&](const Term& other) { return is_local(other) && other.serial() >= *watcher; };
    if (watcher && std::ranges::any_of(free_variables(value), is_hidden)) return std::nullopt;
    keep = watcher.has_value();  // The unknown may bring the parameter back.
  }
  Replacement replacement(goal.without_assumption(position), variable, value);
  if (keep && !replacement.changes_anything()) return std::nullopt;
  const Term oriented = Term::equation(variable, value);
  if (keep) replacement.goal().assumptions.push_back(oriented);

  return state.refine({std::move(replacement.goal())}, [contexts = replacement.contexts(), assumption, oriented,
                                                        is_reversed](Resolver& resolve, std::span<const Thm> proofs) {
    const Thm given = Thm::assume(resolve(assumption));
    const Thm equation = coerce(is_reversed ? Thm::sym(given) : given, resolve(oriented));
    return contexts.restore(Thm::cut(equation, proofs[0]), equation, resolve);
  });
}

List<Term> with_parts(const List<Term>& parameters, const Term& whole, const Term& first, const Term& second) {
  List<Term> result;
  for (const Term& parameter : parameters.oldest_first()) {
    result = parameter == whole ? result.prepend(first).prepend(second) : result.prepend(parameter);
  }
  return result;
}

}  // namespace

Thm cong_context(const Term& context, const Thm& equation) {
  const Thm applied = cong_argument(context, equation);
  const Thm reduced = rewrite_rhs(applied, beta_conv(rhs(applied)));
  const Rewritten left = beta_conv(lhs(applied));
  return left ? Thm::trans(Thm::sym(*left), reduced) : reduced;
}

std::optional<State> substitute_hypothesis(const State& state, bool thin) {
  const Goal goal = state.goal();
  for (std::size_t position = 0; position < goal.assumptions.size(); ++position) {
    const Term& assumption = goal.assumptions[position];
    if (!assumption.is_equation()) continue;
    if (assumption.left() == assumption.right()) return scholium::thin(state, position);
    // A parameter is replaced rather than a fixed variable, and the left side rather than the right.
    const Term left = eta_contract(assumption.left());
    const bool prefers_right = !is_parameter(goal, left) && is_parameter(goal, eta_contract(assumption.right()));
    const bool is_reversed = prefers_right || !left.is_variable() || is_unknown(left);
    if (auto result = substitute_by(state, goal, position, is_reversed, thin)) return result;
  }
  return std::nullopt;
}

Tactic hypsubst(bool thin) {
  return repeat1([thin](const State& state) -> Seq<State> {
    if (state.is_finished()) return {};
    return substitute_hypothesis(state, thin);
  });
}

std::optional<State> split_tuple_parameter(const State& state, const Thm& pairing) {
  const Goal goal = state.goal();
  const TypeOp product = lhs(pairing).type().op();
  for (const Term& tuple : goal.parameters) {
    if (!tuple.type().is(product) || has_unknowns(tuple) || lowest_watcher(state.assignment(), goal, tuple)) continue;
    const Thm equation = instance_of(pairing, {tuple});
    const Term& parts = rhs(equation);
    const Term first = fresh_local("a", parts.left().type());
    const Term second = fresh_local("b", parts.right().type());
    Replacement replacement(goal, tuple, head_of(parts)(first)(second));
    replacement.goal().parameters = with_parts(goal.parameters, tuple, first, second);
    const Substitution projections{{}, {{first, parts.left()}, {second, parts.right()}}};
    return state.refine({std::move(replacement.goal())}, [contexts = replacement.contexts(), equation, projections](
                                                             Resolver& resolve, std::span<const Thm> proofs) {
      return contexts.restore(substitute(projections, proofs[0]), equation, resolve);
    });
  }
  return std::nullopt;
}

}  // namespace scholium
