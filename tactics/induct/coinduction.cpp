#include "tactics/induct/coinduction.hpp"

#include <algorithm>
#include <utility>

#include "tactics/goals/resolve.hpp"
#include "tactics/induct/rule_use.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/term_lists.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/inductive/coinduction_rules.hpp"
#include "tactics/packages/inductive/disjuncts.hpp"
#include "tactics/support/vectors.hpp"

namespace scholium {
namespace {

/// A rule whose conclusion is that of the goal.
struct Fitted {
  /// `?X ?a`, the last premise that it consumes.
  const Term& membership() const { return premises[leading - 1]; }

  Fact rule;
  Bindings bindings;
  std::vector<Term> premises;
  std::size_t leading;  ///< How many premises are no cases.
};

Fitted fitting_rule(const Theory& theory, const Term& conclusion, const Facts& given) {
  const List<Fact>& declared = theory.get<CoinductionRules>().rules;
  for (const Fact& rule : given.empty() ? Facts(declared.begin(), declared.end()) : given) {
    std::vector<Term> premises = premises_of(rule.statement());
    const std::size_t leading = std::max<std::size_t>(rule.consumes, 1);
    const std::optional<Bindings> bindings = match(conclusion_of(rule.statement()), conclusion);
    if (bindings && leading <= premises.size()) return {rule, *bindings, std::move(premises), leading};
  }
  if (given.empty()) throw ProofError("no rule for coinduction concludes ", conclusion);
  throw ProofError("the rule\n  ", given.front().statement(), "\ndoes not conclude\n  ", conclusion);
}

/// Binds the ?X of `?X ?a` so that this is `fact`.
bool bind_by_abstraction(const Term& membership, const Term& fact, Bindings& bindings) {
  const auto [candidate, arguments] = spine_of(membership);
  if (!is_schematic(candidate) || bindings.find(candidate) != nullptr) return match(membership, fact, bindings);
  const std::vector<Term> values = mapped(arguments, [&](const Term& argument) { return bindings(argument); });
  const std::vector<Term> variables = mapped(values, [](const Term& value) { return fresh_local("x", value.type()); });
  const Term body = replace(fact, [&](const Term& part) -> std::optional<Term> {
    const auto found = std::ranges::find(values, part);
    return found != values.end() ? std::optional(variables[static_cast<std::size_t>(found - values.begin())])
                                 : std::nullopt;
  });
  return bindings.bind(candidate, lambda_all(variables, body));
}

/// Describes the `count` goals after the first `skipped` by what they have besides `context`.
Analysed with_named_cases(const State& state, std::size_t skipped, std::size_t count, const Fact& rule,
                          const Goal& context) {
  const auto [focused, shelf] = state.focus(skipped, count);
  Analysed analysed = finish_cases(focused, count, rule, [&](State& branch, std::size_t) -> std::optional<Case> {
    const Goal goal = branch.goal();
    Case described{{}, goal.parameters.oldest_first(), {}, goal.conclusion};
    described.variables.erase(described.variables.begin(),
                              described.variables.begin() + std::ssize(context.parameters));
    for (const Term& assumed : std::span(goal.assumptions).subspan(context.assumptions.size()))
      described.assumptions.push_back({Case::Role::Hypothesis, assumed});
    return described;
  });
  analysed.state = analysed.state.unfocus(shelf);
  return analysed;
}

/// `λx. ∃variables. x = arguments ∧ assumptions`, and the proofs that go with it.
class GoalAsCandidate {
 public:
  GoalAsCandidate(std::vector<Term> variables, std::vector<Term> arguments, std::vector<Term> assumptions)
      : variables_(std::move(variables)), arguments_(std::move(arguments)), assumptions_(std::move(assumptions)) {}

  Term predicate() const {
    const std::vector<Term> subjects =
        mapped(arguments_, [](const Term& each) { return fresh_local("x", each.type()); });
    return lambda_all(subjects, at(subjects).formula());
  }

  /// assumptions ⊢ predicate arguments
  Thm holds() const {
    const std::vector<Term> subjects =
        mapped(arguments_, [](const Term& each) { return fresh_local("x", each.type()); });
    const Disjunct own = at(subjects);
    const Thm way = specialize(own.prove_case(discharge(own.formula(), Thm::assume(own.formula()))), variables_);
    return modus_ponens(instantiate(subjects, arguments_, way),
                        joined(mapped(arguments_, Thm::refl), assume_all(assumptions_)));
  }

  /// For a case `⋀x. predicate x ⟹ C x`, ⊢ (⋀variables. assumptions ⟹ C arguments) ⟹ case. Any other stays as it is.
  Thm simplify_case(const Term& statement) const {
    const OpenRule step = open_rule(statement);
    const bool is_usual = step.parameters.size() >= arguments_.size() && !step.premises.empty() &&
                          types_of(std::span(step.parameters).first(arguments_.size())) == types_of(arguments_);
    const std::span<const Term> subjects = std::span(step.parameters).first(is_usual ? arguments_.size() : 0);
    if (!is_usual || !convertible(step.premises.front(), at(subjects).formula()))
      return discharge(statement, Thm::assume(statement));

    const std::span<const Term> others = std::span(step.parameters).subspan(subjects.size());
    const Term claim = lambda_all(subjects, make_rule(others, std::span(step.premises).subspan(1), step.conclusion));
    const Term simpler = make_rule(variables_, assumptions_, beta_apply(claim, arguments_));
    const Disjunct own = at(subjects);
    const Thm given = own.eliminate(own.prove_relation(claim, Thm::assume(simpler)));
    const Thm opened = Thm::cut(coerce(Thm::assume(step.premises.front()), own.formula()), specialize(given, others));
    return discharge(simpler, coerce(generalize(step.parameters, discharge(step.premises.front(), opened)), statement));
  }

 private:
  Disjunct at(std::span<const Term> subjects) const {
    return Disjunct(make_rule(variables_, joined(equate(subjects, arguments_), assumptions_), true_term()));
  }

  std::vector<Term> variables_, arguments_, assumptions_;
};

}  // namespace

Analysed coinduct(const Theory& theory, const State& given, const Subjects& subjects, const AnalysisOptions& options) {
  Fitted fitted = fitting_rule(theory, given.goal().conclusion, options.rules);
  const std::size_t consumed = std::min(fitted.leading, options.chained.size());
  bool fits = match_subjects(spine_of(fitted.membership()).arguments, subjects, fitted.bindings);
  for (std::size_t i = 0; fits && i < consumed; ++i)
    fits = bind_by_abstraction(fitted.premises[i], options.chained[i].statement(), fitted.bindings);
  if (!fits) reject_rule(fitted.rule, subjects, options.chained);

  const std::vector<Thm> facts = theorems_of(options.chained);
  const State state = insert_facts(given, std::span(facts).subspan(consumed));
  const std::optional<State> split =
      resolve(state, modus_ponens(fitted.bindings(fitted.rule.thm), std::span(facts).first(consumed))).next();
  if (!split) reject_rule(fitted.rule, subjects, options.chained);
  Analysed analysed = with_named_cases(*split, fitted.leading - consumed, fitted.premises.size() - fitted.leading,
                                       fitted.rule, state.goal());
  for (Case& each : analysed.cases) each.nameless = each.variables.size();
  return analysed;
}

Analysed coinduct_on_goal(const Theory& theory, const State& given, const std::vector<Term>& arbitrary,
                          const AnalysisOptions& options) {
  const State state = insert_facts(given, theorems_of(options.chained));
  const Goal goal = state.goal();
  Fitted fitted = fitting_rule(theory, goal.conclusion, options.rules);
  const Spine membership = spine_of(fitted.membership());
  const std::vector<Term> arguments =
      mapped(membership.arguments, [&](const Term& each) { return fitted.bindings(each); });

  // What the cases mention themselves, such as a parameter of the predicate, cannot vary.
  const std::span<const Term> cases = std::span(fitted.premises).subspan(fitted.leading);
  const Term shared = fitted.bindings(make_rule({}, cases, true_term()));
  const Term whole = make_rule({}, goal.assumptions, goal.conclusion);
  std::vector<Term> variables, kept;
  for (const Term& x : joined(arbitrary, goal.parameters.oldest_first())) {
    if (whole.mentions(x) && !shared.mentions(x) && std::ranges::count(variables, x) == 0) variables.push_back(x);
  }
  std::ranges::copy_if(goal.parameters.oldest_first(), std::back_inserter(kept),
                       [&](const Term& x) { return shared.mentions(x); });
  const GoalAsCandidate candidate(variables, arguments, goal.assumptions);
  if (!is_schematic(membership.head) || std::ranges::any_of(arguments, has_schematics) ||
      !fitted.bindings.bind(membership.head, candidate.predicate()))
    throw ProofError("this is no rule for coinduction:\n  ", fitted.rule.statement());

  const Goal context{List<Term>().prepend_all(kept), {}, goal.conclusion};
  Thm proof = fitted.bindings(fitted.rule.thm);
  if (has_schematics(proof.conclusion()))
    throw ProofError("the goal does not determine all the variables of\n  ", proof);
  std::vector<Goal> subgoals;
  for (std::size_t i = 0; i < fitted.premises.size(); ++i) {
    const Term premise = proof.conclusion().left();
    if (i + 1 == fitted.leading) {
      proof = modus_ponens(proof, candidate.holds());
      continue;
    }
    const Thm step = i < fitted.leading ? discharge(premise, Thm::assume(premise)) : candidate.simplify_case(premise);
    subgoals.push_back((i < fitted.leading ? goal : context).with_conclusion(step.conclusion().left()));
    proof = modus_ponens(proof, undischarge(step));
  }
  proof = discharge(mapped(subgoals, &Goal::conclusion), proof);
  const State split = state.refine(std::move(subgoals), [proof](Resolver& resolve, std::span<const Thm> subproofs) {
    return modus_ponens(resolve(proof), subproofs);
  });
  return with_named_cases(split, fitted.leading - 1, cases.size(), fitted.rule, context);
}

}  // namespace scholium
