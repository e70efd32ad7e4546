#include "tactics/packages/function/patterns.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "tactics/arith/numeral.hpp"
#include "tactics/classical/hypsubst.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/term_lists.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/case_reduction.hpp"
#include "tactics/packages/datatype/table.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

constexpr std::size_t kMaxEquations = 5000;
constexpr std::size_t kMaxNumeralDigits = 2;

bool is_constructed(const Theory& theory, const Term& term) {
  const Term& head = head_of(term);
  return datatype_of_constructor(theory, head) != nullptr && !term.type().is_function();
}

Term numerals_as_successors(const Theory& theory, const Term& pattern) {
  checkpoint();
  if (is_constructed(theory, pattern)) {
    const Spine spine = spine_of(pattern);
    return apply_all(spine.head,
                     mapped(spine.arguments, [&](const Term& part) { return numerals_as_successors(theory, part); }));
  }
  const std::optional<std::string> digits = numeral_digits(theory, pattern);
  if (!digits || !pattern.type().is(library_type(theory, "nat")) || digits->size() > kMaxNumeralDigits) return pattern;
  const std::vector<Term> constructors = constructors_at(*find_datatype(theory, pattern.type()), pattern.type());
  Term value = constructors.front();
  for (int count = std::stoi(*digits); count > 0; --count) value = constructors.back()(value);
  return value;
}

/// The first part of `pattern` that is neither a constructor with all its arguments nor a variable that is new to
/// `seen`.
std::optional<Term> fault_in(const Theory& theory, const Term& pattern, std::vector<Term>& seen) {
  checkpoint();
  if (pattern.is_variable()) {
    if (is_fixed(pattern) || std::ranges::count(seen, pattern) != 0) return pattern;
    seen.push_back(pattern);
    return std::nullopt;
  }
  if (!is_constructed(theory, pattern)) return pattern;
  for (const Term& argument : spine_of(pattern).arguments) {
    if (std::optional<Term> fault = fault_in(theory, argument, seen)) return fault;
  }
  return std::nullopt;
}

Equation checked_patterns(const Theory& theory, const EquationSystem& system, Equation equation) {
  const Term statement = system.statement(equation);
  const auto refuse = [&](const auto&... reason) {
    throw ProofError(reason..., ", in the equation\n  ", statement,
                     "\nUse if or case on the right, or the command function.");
  };
  if (!equation.guards.empty()) refuse("an equation that is tried in order cannot have a condition");
  std::vector<Term> seen;
  for (Term& argument : equation.arguments) {
    argument = numerals_as_successors(theory, argument);
    const std::optional<Term> fault = fault_in(theory, argument, seen);
    if (fault && is_fixed(*fault)) refuse("the parameter ", *fault, " is fixed, and cannot be a pattern");
    if (fault && fault->is_variable()) refuse("the variable ", *fault, " occurs twice on the left");
    if (fault) refuse("a pattern is made of constructors and variables, and ", *fault, " is neither");
  }
  return equation;
}

/// Whether two patterns have a value in common.
bool overlap(const Term& a, const Term& b) {
  if (a.is_variable() || b.is_variable()) return true;
  if (!a.is_application() || !b.is_application()) return a == b;
  return overlap(a.function(), b.function()) && overlap(a.argument(), b.argument());
}

/// The variables of `value` that stand where `pattern`, which overlaps it, has a constructor, with what it has there.
void find_undecided(const Term& value, const Term& pattern, std::vector<std::pair<Term, Term>>& found) {
  if (pattern.is_variable()) return;
  if (value.is_variable()) {
    found.emplace_back(value, pattern);
  } else if (value.is_application()) {
    find_undecided(value.function(), pattern.function(), found);
    find_undecided(value.argument(), pattern.argument(), found);
  }
}

/// `constructor` applied to new variables, which avoid the names of `taken` and join them.
Term saturated(Term constructor, std::vector<Term>& taken) {
  while (constructor.type().is_function()) {
    const Name name = variant_name("v", [&](Name each) { return std::ranges::count(taken, each, &Term::name) != 0; });
    taken.push_back(Term::variable(name, constructor.type().domain()));
    constructor = constructor(taken.back());
  }
  return constructor;
}

/// Instances of `values` that together cover what `patterns` do not match. They may overlap each other.
std::vector<Substitution> remainders(const Theory& theory, std::span<const Term> values, std::span<const Term> patterns,
                                     const std::vector<Term>& taken) {
  checkpoint();
  if (!std::ranges::equal(values, patterns, overlap)) return {Substitution{}};
  std::vector<std::pair<Term, Term>> undecided;
  for (std::size_t i = 0; i < values.size(); ++i) find_undecided(values[i], patterns[i], undecided);
  std::vector<Substitution> found;
  for (const auto& [variable, part] : undecided) {
    for (const Term& constructor : constructors_at(*find_datatype(theory, variable.type()), variable.type())) {
      std::vector<Term> now_taken = taken;
      const Term built = saturated(constructor, now_taken);
      for (const Substitution& inner : remainders(theory, {&built, 1}, {&part, 1}, now_taken)) {
        found.push_back({.terms = {{variable, substitute(inner, built)}}});
      }
    }
  }
  return found;
}

std::vector<Equation> subtract(const Theory& theory, const std::vector<Equation>& equations, const Equation& earlier) {
  std::vector<Equation> left;
  for (const Equation& equation : equations) {
    for (const Substitution& instance : remainders(theory, equation.arguments, earlier.arguments, equation.variables)) {
      Equation& part = left.emplace_back(equation.substituted(instance));
      part.variables.clear();
      for (const Term& argument : part.arguments) part.variables = joined(part.variables, free_variables(argument));
    }
    if (left.size() > kMaxEquations) {
      throw ProofError("the patterns overlap so much that they make more than ", kMaxEquations, " separate equations");
    }
  }
  return left;
}

Equation catch_all(const Theory& theory, const EquationSystem& system, std::size_t function) {
  std::vector<Term> arguments;
  for (const Type type : system.parameter_types(function)) {
    const auto is_taken = [&](Name name) { return std::ranges::count(arguments, name, &Term::name) != 0; };
    arguments.push_back(Term::variable(variant_name("a", is_taken), type));
  }
  const Term undefined = Term::constant(library_constant(theory, "undefined"), system.value_type(function));
  return {arguments, {}, function, arguments, undefined, system.equations.size()};
}

/// A case of `prove_exhaustive`.
struct Row {
  Term assumption;
  OpenRule rule;
  const Term& pattern() const { return rule.premises.front().right(); }
};

void match_pattern(const Term& pattern, const Term& value, Substitution& found) {
  if (pattern.is_variable()) {
    found.terms.emplace_back(pattern, value);
  } else if (pattern.is_application()) {
    match_pattern(pattern.function(), value.function(), found);
    match_pattern(pattern.argument(), value.argument(), found);
  }
}

/// Splits the value in `known`, which is `subject = value`, until the first row that overlaps it matches.
Thm cover(const Theory& theory, const Thm& known, std::vector<const Row*> rows) {
  checkpoint();
  const Term& value = rhs(known);
  std::erase_if(rows, [&](const Row* row) { return !overlap(value, row->pattern()); });
  if (rows.empty()) throw ProofError("no pattern matches ", value);
  const Row& first = *rows.front();
  std::vector<std::pair<Term, Term>> undecided;
  find_undecided(value, first.pattern(), undecided);
  if (undecided.empty()) {
    Substitution values;
    match_pattern(first.pattern(), value, values);
    return modus_ponens(specialize(Thm::assume(first.assumption), substitute_all(values, first.rule.parameters)),
                        known);
  }
  const Term& variable = undecided.front().first;
  return prove_by_cases(theory, variable, first.rule.conclusion, [&](const Thm& equation) {
    return cover(theory, Thm::trans(known, cong_context(Term::lambda(variable, value), equation)), rows);
  });
}

bool is_case_on_pattern(const Theory& theory, const OpenRule& rule) {
  std::vector<Term> variables;
  return rule.premises.size() == 1 && rule.premises.front().is_equation() &&
         rule.premises.front().left().is_variable() && !fault_in(theory, rule.premises.front().right(), variables) &&
         std::ranges::is_permutation(variables, rule.parameters);
}

}  // namespace

EquationSystem make_sequential(const Theory& theory, const EquationSystem& system) {
  std::vector<Equation> stated;
  for (const Equation& equation : system.equations) stated.push_back(checked_patterns(theory, system, equation));
  for (std::size_t k = 0; k < system.functions.size(); ++k) stated.push_back(catch_all(theory, system, k));

  EquationSystem sequential{system.functions, system.arities, {}};
  for (std::size_t i = 0; i < stated.size(); ++i) {
    std::vector<Equation> parts{stated[i]};
    for (const Equation& earlier : std::span(stated).first(i)) {
      if (earlier.function == stated[i].function) parts = subtract(theory, parts, earlier);
    }
    sequential.equations.insert(sequential.equations.end(), parts.begin(), parts.end());
  }
  return sequential;
}

Thm prove_exhaustive(const Theory& theory, std::span<const Term> cases) {
  std::vector<Row> rows;
  for (const Term& each : cases) rows.push_back({each, open_rule(each)});
  std::vector<const Row*> candidates;
  for (const Row& row : rows) candidates.push_back(&row);
  return cover(theory, Thm::refl(rows.front().rule.premises.front().left()), candidates);
}

Tactic pattern_completeness(Theory theory) {
  return [theory = std::move(theory)](const State& state) -> Seq<State> {
    if (state.is_finished()) return {};
    const Goal goal = state.goal();
    std::vector<Term> cases = goal.assumptions;
    std::erase_if(cases, [&](const Term& each) {
      const OpenRule rule = open_rule(each);
      return rule.conclusion != goal.conclusion || !is_case_on_pattern(theory, rule);
    });
    if (cases.empty()) {
      return state.fail([] { return Message("the goal does not ask whether patterns of constructors are complete"); });
    }
    return state.close(prove_exhaustive(theory, cases));
  };
}

}  // namespace scholium
