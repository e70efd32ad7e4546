#include "tactics/packages/function/equations.hpp"

#include <algorithm>
#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/occurrences.hpp"
#include "tactics/logic/term_lists.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/message.hpp"
#include "tactics/support/vectors.hpp"

namespace scholium {
namespace {

template <class... Parts>
[[noreturn]] void refuse(const Term& proposition, const Parts&... reason) {
  throw ProofError(reason..., ", in the equation\n  ", proposition);
}

void check_nothing_hidden(const Term& proposition, std::span<const Term> functions, const Equation& equation) {
  const std::vector<Term> inputs = joined(equation.arguments, equation.guards);
  for (const Term& variable : equation.variables) {
    if (std::ranges::none_of(inputs, [&](const Term& input) { return input.mentions(variable); })) {
      refuse(proposition, "the variable ", variable, " occurs only on the right");
    }
  }
  for (const Term& function : functions) {
    const std::vector<Type> visible = type_variables(function.type());
    for (const Type type : type_variables(proposition)) {
      if (!is_fixed(type) && std::ranges::count(visible, type) == 0) {
        refuse(proposition, "the type of ", function, " lacks the type variable ", type);
      }
    }
  }
}

Equation read_equation(std::span<const Term> functions, const Term& proposition, std::size_t source) {
  OpenRule rule = open_rule(proposition);
  if (!rule.conclusion.is_equation()) throw ProofError("expected an equation, but found\n  ", proposition);
  Spine left = spine_of(rule.conclusion.left());
  const auto function = std::ranges::find(functions, left.head);
  if (function == functions.end()) {
    refuse(proposition, "the left side starts with ", left.head, " and not with ", functions.front());
  }
  if (left.arguments.empty()) refuse(proposition, *function, " needs an argument");
  for (const Term& input : joined(left.arguments, rule.premises)) {
    if (mentions_any(input, functions)) refuse(proposition, "a recursive call can only stand on the right side");
  }
  std::vector<Term> variables = unfixed_variables(make_rule({}, rule.premises, rule.conclusion));
  std::erase_if(variables, [&](const Term& variable) { return std::ranges::count(functions, variable) != 0; });
  Equation equation{
      std::move(variables),      std::move(rule.premises), static_cast<std::size_t>(function - functions.begin()),
      std::move(left.arguments), rule.conclusion.right(),  source};
  check_nothing_hidden(proposition, functions, equation);
  return equation;
}

}  // namespace

Equation Equation::substituted(const Substitution& substitution) const {
  return {variables,
          substitute_all(substitution, guards),
          function,
          substitute_all(substitution, arguments),
          beta_normal(substitute(substitution, right)),
          source};
}

Term EquationSystem::left(const Equation& equation) const {
  return apply_all(functions[equation.function], equation.arguments);
}

Term EquationSystem::statement(const Equation& equation) const {
  return make_rule({}, equation.guards, Term::equation(left(equation), equation.right));
}

std::vector<Type> EquationSystem::parameter_types(std::size_t function) const {
  const std::vector<Type> types = argument_types(functions[function].type());
  return {types.begin(), types.begin() + static_cast<std::ptrdiff_t>(arities[function])};
}

Type EquationSystem::value_type(std::size_t function) const {
  Type type = functions[function].type();
  for (std::size_t i = 0; i < arities[function]; ++i) type = type.range();
  return type;
}

EquationSystem read_equations(std::span<const Term> functions, std::span<const Term> propositions) {
  EquationSystem system{{functions.begin(), functions.end()}, std::vector<std::size_t>(functions.size()), {}};
  for (const Term& proposition : propositions) {
    const Equation& equation =
        system.equations.emplace_back(read_equation(functions, proposition, system.equations.size()));
    std::size_t& arity = system.arities[equation.function];
    if (arity != 0 && arity != equation.arguments.size()) {
      refuse(proposition, functions[equation.function], " takes ", arity, " arguments in an earlier equation, but ",
             equation.arguments.size(), " here");
    }
    arity = equation.arguments.size();
  }
  for (std::size_t k = 0; k < functions.size(); ++k) {
    if (system.arities[k] == 0) throw ProofError("no equation defines ", functions[k]);
  }
  return system;
}

}  // namespace scholium
