#include "tactics/annotations/collect/cases.hpp"

#include <algorithm>

#include "tactics/annotations/collect/library.hpp"
#include "tactics/classical/hypsubst.hpp"
#include "tactics/hoare/entailment.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/unify/match.hpp"

namespace scholium::collection {
namespace {

/// No name that a user can write starts so.
constexpr char kWitnessMark = '?';

bool has_hypothesis(const Thm& theorem, const Term& formula) {
  return std::ranges::count(theorem.hypotheses(), formula) != 0;
}

/// The datatype, if `guard` says which constructor a value has and nothing more.
const Datatype* datatype_of_guard(const Theory& theory, const Term& guard, std::span<const Term> variables) {
  if (!guard.is_equation() || !head_of(guard.right()).is_constant()) return nullptr;
  const auto is_open = [&](const Term& part) { return std::ranges::count(variables, part) != 0; };
  const auto is_in_subject = [&](const Term& variable) { return guard.left().mentions(variable); };
  if (!std::ranges::all_of(spine_of(guard.right()).arguments, is_open) || std::ranges::any_of(variables, is_in_subject))
    return nullptr;
  return datatype_of_constructor(theory, head_of(guard.right()));
}

Case instantiated(Case whole, const Values& values) {
  const Substitution substitution{{}, values};
  whole.theorem = instantiate(substitution, whole.theorem);
  for (Term& guard : whole.guards) guard = beta_normal(substitute(substitution, guard));
  for (const auto& [variable, value] : values) std::erase(whole.variables, variable);
  return whole;
}

/// The case where `condition` is assumed: one of its guards may be no guard then.
Case given(const Case& whole, const Term& condition) {
  for (const Term& guard : whole.guards) {
    if (const std::optional<Values> values = fit(guard, condition, whole.variables)) {
      Case narrowed = instantiated(whole, *values);
      std::erase(narrowed.guards, condition);
      return narrowed;
    }
  }
  return whole;
}

/// The cases that are left when `condition` is assumed, and none of `others` can hold.
std::vector<Case> narrowed(const std::vector<Case>& cases, const Term& condition, std::span<const Term> others) {
  std::vector<Case> left;
  for (const Case& each : cases) {
    const auto is_excluded = [&](const Term& other) { return given(each, other).guards.size() < each.guards.size(); };
    if (std::ranges::none_of(others, is_excluded)) left.push_back(given(each, condition));
  }
  return left;
}

std::optional<Thm> by_constructors(const Theory& theory, const std::vector<Case>& cases, const Datatype& datatype,
                                   const Term& subject) {
  const std::vector<Arm> arms = arms_of(datatype, subject);
  std::vector<Thm> proofs;
  for (const Arm& arm : arms) {
    std::vector<Term> others;
    for (const Arm& other : arms) {
      if (&other != &arm) others.push_back(other.condition);
    }
    const std::optional<Thm> proved = from_all_cases(theory, narrowed(cases, arm.condition, others));
    if (!proved) return std::nullopt;
    proofs.push_back(*proved);
  }
  return join_arms(datatype, arms, proofs);
}

std::optional<Thm> by_truth_value(const Theory& theory, const std::vector<Case>& cases, const Term& holds) {
  const Term fails = make_not(holds);
  const std::optional<Thm> if_so = from_all_cases(theory, narrowed(cases, holds, {&fails, 1}));
  const std::optional<Thm> if_not = if_so ? from_all_cases(theory, narrowed(cases, fails, {&holds, 1})) : std::nullopt;
  return if_not ? std::optional(disj_elim(excluded_middle(holds), *if_so, *if_not)) : std::nullopt;
}

void gather_leaves(const Assertions& assertions, Case branch, std::vector<Case>& leaves) {
  checkpoint();
  const Thm theorem = branch.theorem;
  const Term& formula = theorem.conclusion();
  const auto go_on = [&](const Thm& part) {
    gather_leaves(assertions, {part, branch.guards, branch.variables}, leaves);
  };
  if (is_conj(formula)) {
    go_on(conj_left(theorem));
    go_on(conj_right(theorem));
  } else if (is_imp(formula)) {
    branch.guards.push_back(formula.left());
    go_on(undischarge(theorem));
  } else if (is_all(formula)) {
    branch.variables.push_back(open_fresh(formula.argument()).variable);
    go_on(specialize(theorem, branch.variables.back()));
  } else if (const Rewritten exposed = assertions.expose(formula)) {
    go_on(Thm::eq_mp(*exposed, theorem));
  } else {
    leaves.push_back(std::move(branch));
  }
}

std::optional<Thm> from_leaves(const Assertions& assertions, const std::vector<Case>& leaves, const Term& formula,
                               const List<Term>& assumed) {
  checkpoint();
  const auto prove = [&](const Term& part) { return from_leaves(assertions, leaves, part, assumed); };
  if (formula == true_term()) return truth();
  if (std::ranges::count(assumed, formula) != 0) return Thm::assume(formula);
  if (is_conj(formula)) {
    const std::optional<Thm> left = prove(formula.left());
    const std::optional<Thm> right = left ? prove(formula.right()) : std::nullopt;
    return right ? std::optional(conj_intro(*left, *right)) : std::nullopt;
  }
  if (is_imp(formula)) {
    const auto body = from_leaves(assertions, leaves, formula.right(), assumed.prepend(formula.left()));
    return body ? std::optional(imp_intro(formula.left(), *body)) : std::nullopt;
  }
  if (is_all(formula)) {
    const auto [variable, opened] = open_fresh(formula.argument());
    const std::optional<Thm> body = prove(opened);
    return body ? std::optional(coerce(all_intro(variable, *body), formula)) : std::nullopt;
  }
  if (const Rewritten exposed = assertions.expose(formula)) {
    const std::optional<Thm> proved = prove(rhs(*exposed));
    return proved ? std::optional(Thm::eq_mp(Thm::sym(*exposed), *proved)) : std::nullopt;
  }
  std::vector<Case> cases;
  for (const Case& leaf : leaves) {
    const std::optional<Values> values = fit(leaf.theorem.conclusion(), formula, leaf.variables);
    if (!values) continue;
    Case fitting = instantiated(leaf, *values);
    for (const Term& condition : assumed) fitting = given(fitting, condition);
    fitting.theorem = coerce(fitting.theorem, formula);
    cases.push_back(std::move(fitting));
  }
  return from_all_cases(assertions.theory(), std::move(cases));
}

}  // namespace

Thm join_arms(const Datatype& datatype, std::span<const Arm> arms, std::span<const Thm> proofs) {
  const Term& rule = datatype.exhaust.conclusion();
  Bindings bindings;
  bindings.bind(open_rule(rule.left()).premises.front().left(), arms.front().condition.left());
  bindings.bind(conclusion_of(rule), proofs.front().conclusion());
  Thm joined = bindings(datatype.exhaust);
  for (std::size_t i = 0; i < arms.size(); ++i)
    joined =
        modus_ponens(joined, generalize(arms[i].variables, discharge(arms[i].condition, without_witnesses(proofs[i]))));
  return joined;
}

Case without_idle_guards(Case whole) {
  std::erase_if(whole.guards, [&](const Term& guard) { return !has_hypothesis(whole.theorem, guard); });
  std::erase_if(whole.variables, [&](const Term& x) {
    return !whole.theorem.conclusion().mentions(x) &&
           std::ranges::none_of(whole.guards, [&](const Term& guard) { return guard.mentions(x); });
  });
  return whole;
}

Thm closed_over(const Case& whole) {
  Thm closed = whole.theorem;
  for (auto guard = whole.guards.rbegin(); guard != whole.guards.rend(); ++guard) closed = imp_intro(*guard, closed);
  return all_intro_all(whole.variables, closed);
}

std::optional<Thm> from_all_cases(const Theory& theory, std::vector<Case> cases) {
  checkpoint();
  for (Case& each : cases) {
    each = without_idle_guards(std::move(each));
    if (each.guards.empty()) return each.theorem;
  }
  if (cases.empty()) return std::nullopt;
  const Case& first = cases.front();
  const Term& guard = first.guards.front();
  const Term positive = is_not(guard) ? guard.argument() : guard;
  const auto denies = [&](const Case& each) { return std::ranges::count(each.guards, make_not(positive)) != 0; };
  const Datatype* datatype = datatype_of_guard(theory, guard, first.variables);
  if (datatype != nullptr && std::ranges::none_of(cases, denies))
    return by_constructors(theory, cases, *datatype, guard.left());
  if (std::ranges::none_of(first.variables, [&](const Term& x) { return guard.mentions(x); }))
    return by_truth_value(theory, cases, positive);
  cases.erase(cases.begin());
  return from_all_cases(theory, std::move(cases));
}

std::optional<Thm> prove_from_branches(const Assertions& assertions, const Thm& known, const Term& formula) {
  if (convertible(known.conclusion(), formula)) return coerce(known, formula);
  Entailment entailment(assertions);
  entailment.add(known);
  if (std::optional<Thm> proved = entailment.prove(formula)) return proved;
  std::vector<Case> leaves;
  gather_leaves(assertions, {known, {}, {}}, leaves);
  return from_leaves(assertions, leaves, formula, {});
}

Witness choose_witness(const Thm& existential, std::span<const Term> variables) {
  const Term& predicate = existential.conclusion().argument();
  std::vector<Term> arguments;
  std::ranges::copy_if(variables, std::back_inserter(arguments), [&](const Term& x) { return predicate.mentions(x); });
  const Term choice = lambda_all(arguments, call(Constant::choice(), {predicate}));
  const Name name = predicate.is_abstraction() && !predicate.name().str().ends_with('_') ? predicate.name() : Name("x");
  const Term witness = fresh_local(kWitnessMark + name.str(), choice.type());
  const Thm definition = apply_definition(Thm::assume(Term::equation(witness, choice)), arguments);
  const Thm same = cong_context(predicate, definition);
  return {lhs(definition), Thm::eq_mp(Thm::sym(same), coerce(ex_choose(existential), rhs(same)))};
}

bool is_witness(const Term& term) { return is_local(term) && term.name().str().starts_with(kWitnessMark); }

Thm without_witnesses(Thm theorem) {
  const auto is_idle_definition = [&](const Term& hypothesis) {
    if (!hypothesis.is_equation() || !is_witness(hypothesis.left()) ||
        !head_of(innermost_body(hypothesis.right())).is(Constant::choice()))
      return false;
    const auto uses_it = [&](const Term& other) { return &other != &hypothesis && other.mentions(hypothesis.left()); };
    return !uses_it(theorem.conclusion()) && std::ranges::none_of(theorem.hypotheses(), uses_it);
  };
  while (true) {
    const auto found = std::ranges::find_if(theorem.hypotheses(), is_idle_definition);
    if (found == theorem.hypotheses().end()) return theorem;
    const Term& definition = *found;
    theorem =
        Thm::cut(Thm::refl(definition.right()), substitute({{}, {{definition.left(), definition.right()}}}, theorem));
  }
}

}  // namespace scholium::collection
