#include "tactics/induct/equations.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "tactics/classical/hypsubst.hpp"
#include "tactics/goals/rearrange.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/table.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// What can be done with an equation.
struct Move {
  enum class Kind : std::uint8_t {
    Drop,     ///< `theorem` proves it.
    Refute,   ///< `theorem` is its negation.
    Split,    ///< `theorem` equates it with the conjunction of `parts` equations.
    Replace,  ///< `theorem` is the equation as `variable = term`.
  };
  Kind kind;
  Thm theorem;
  std::size_t parts = 0;
};

std::optional<Move> constructor_move(const Theory& theory, const Term& equation) {
  const Term& left = head_of(equation.left());
  const Term& right = head_of(equation.right());
  const Datatype* datatype = find_datatype(theory, equation.left().type());
  const auto is_constructor = [&](const Term& head) { return datatype_of_constructor(theory, head) != nullptr; };
  if (datatype == nullptr || !is_constructor(left) || !is_constructor(right)) return std::nullopt;
  if (left == right) {
    for (const Thm& injectivity : datatype->inject) {
      if (const std::optional<Thm> split = rewrite_with(injectivity, equation))
        return Move{Move::Kind::Split, *split, argument_count(equation.left())};
    }
    return std::nullopt;
  }
  const Term negation = make_not(equation);
  for (const Thm& distinctness : datatype->distinct) {
    if (const std::optional<Bindings> instance = match(distinctness.conclusion(), negation))
      return Move{Move::Kind::Refute, (*instance)(distinctness)};
  }
  return std::nullopt;
}

/// Of two replaceable variables the newer goes, so that the rule's own keep their places.
std::optional<Move> move_for(const Theory& theory, const Term& equation, std::span<const Term> replaceable) {
  checkpoint();
  if (!equation.is_equation()) return std::nullopt;
  if (convertible(equation.left(), equation.right()))
    return Move{Move::Kind::Drop, coerce(Thm::refl(equation.left()), equation)};
  for (auto variable = replaceable.rbegin(); variable != replaceable.rend(); ++variable) {
    if (*variable == equation.left() && !equation.right().mentions(*variable))
      return Move{Move::Kind::Replace, Thm::assume(equation)};
    if (*variable == equation.right() && !equation.left().mentions(*variable))
      return Move{Move::Kind::Replace, Thm::sym(Thm::assume(equation))};
  }
  return constructor_move(theory, equation);
}

template <class T>
void replace_at(std::vector<T>& items, std::size_t position, const std::vector<T>& replacement) {
  const auto place = items.erase(items.begin() + static_cast<std::ptrdiff_t>(position));
  items.insert(place, replacement.begin(), replacement.end());
}

State split_assumption(const State& state, std::size_t position, const Move& move) {
  std::vector<Thm> derived;
  for (const Term& assumed : state.goal().assumptions) derived.push_back(Thm::assume(assumed));
  replace_at(derived, position, split_conjunction(rewrite_by(derived[position], move.theorem), move.parts));
  return state.rewrite(std::move(derived), std::nullopt);
}

/// Replaces the parameter x throughout the goal by `equation`, `x = t`, which is the assumption at `position`.
State replace_parameter(const State& given, std::size_t position, const Thm& equation) {
  const Term& variable = lhs(equation);
  const State state = raise_unknowns(given, {&variable, 1});
  Goal goal = state.goal().without_assumption(position);
  const Term context = Term::lambda(variable, make_rule({}, goal.assumptions, goal.conclusion));
  const Substitution replacement{.terms = {{variable, state.assignment()(rhs(equation))}}};
  for (Term& assumed : goal.assumptions) assumed = beta_normal(substitute(replacement, assumed));
  goal.conclusion = beta_normal(substitute(replacement, goal.conclusion));
  std::vector<Term> parameters(goal.parameters.begin(), goal.parameters.end());
  std::erase(parameters, variable);
  goal.parameters = List<Term>().prepend_all(parameters);
  return state.refine(
      {goal}, [context, equation, assumptions = goal.assumptions](Resolver& resolve, std::span<const Thm> subproofs) {
        Thm theorem = subproofs.front();
        for (auto assumed = assumptions.rbegin(); assumed != assumptions.rend(); ++assumed)
          theorem = discharge(resolve(*assumed), theorem);
        const Thm backwards = cong_context(resolve(context), Thm::sym(resolve(equation)));
        theorem = Thm::eq_mp(backwards, coerce(theorem, lhs(backwards)));
        return undischarge(theorem, assumptions.size());
      });
}

void replace_parameter(OpenFact& fact, const Thm& equation) {
  const Substitution replacement{.terms = {{lhs(equation), rhs(equation)}}};
  fact.theorem = instantiate(replacement, fact.theorem);
  for (Term& premise : fact.premises) premise = beta_normal(substitute(replacement, premise));
  std::erase(fact.parameters, lhs(equation));
}

/// Proves the premise at `position` from the equations between the arguments, which take its place.
void split_premise(OpenFact& fact, std::size_t position, const Move& move) {
  const std::vector<Term> parts = split_conjunction(rhs(move.theorem), move.parts);
  std::vector<Thm> assumed;
  for (const Term& part : parts) assumed.push_back(Thm::assume(part));
  fact.theorem = Thm::cut(Thm::eq_mp(Thm::sym(move.theorem), join_conjuncts(assumed)), fact.theorem);
  replace_at(fact.premises, position, parts);
}

}  // namespace

SolvedGoal solve_equations(const Theory& theory, State state, std::size_t first, std::size_t count, std::size_t fixed) {
  for (std::size_t position = first; position < first + count;) {
    const Goal goal = state.goal();
    const std::vector<Term> parameters = goal.parameters.oldest_first();
    const Term& equation = goal.assumptions[position];
    const std::optional<Move> move = move_for(theory, equation, std::span(parameters).subspan(fixed));
    if (!move) {
      ++position;
      continue;
    }
    switch (move->kind) {
      case Move::Kind::Refute:
        return {state.close(false_elim(not_elim(move->theorem, Thm::assume(equation)), goal.conclusion)), 0};
      case Move::Kind::Drop: state = thin(state, position); break;
      case Move::Kind::Split: state = split_assumption(state, position, *move); break;
      case Move::Kind::Replace:
        state = replace_parameter(state, position, move->theorem);
        position = first;
        break;
    }
    count = count - 1 + move->parts;
  }
  return {std::move(state), count};
}

void OpenFact::open(std::size_t count) {
  while (true) {
    const Term statement = theorem.conclusion();
    if (is_rule_all(statement)) {
      const Term& body = statement.argument();
      theorem = specialize(theorem, parameters.emplace_back(
                                        fresh_local(body.is_abstraction() ? body.name() : "x", body.type().domain())));
    } else if (is_rule_imp(statement) && count-- > 0) {
      premises.push_back(statement.left());
      theorem = undischarge(theorem);
    } else {
      return;
    }
  }
}

Thm OpenFact::closed() const {
  Thm rule = discharge(premises, theorem);
  for (auto parameter = parameters.rbegin(); parameter != parameters.rend(); ++parameter) {
    if (rule.conclusion().mentions(*parameter)) rule = generalize(*parameter, rule);
  }
  return rule;
}

bool solve_equations(const Theory& theory, OpenFact& fact, std::size_t first, std::size_t count) {
  for (std::size_t position = first; position < first + count;) {
    const std::optional<Move> move = move_for(theory, fact.premises[position], fact.parameters);
    if (!move) {
      ++position;
      continue;
    }
    switch (move->kind) {
      case Move::Kind::Refute: return false;
      case Move::Kind::Drop:
        fact.theorem = Thm::cut(move->theorem, fact.theorem);
        replace_at(fact.premises, position, {});
        --count;
        break;
      case Move::Kind::Split:
        split_premise(fact, position, *move);
        count += move->parts - 1;
        break;
      case Move::Kind::Replace:
        replace_parameter(fact, move->theorem);
        position = first;
        break;
    }
  }
  return true;
}

}  // namespace scholium
