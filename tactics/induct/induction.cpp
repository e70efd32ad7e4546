// Induction; see `induct` in analysis.hpp.

#include <algorithm>
#include <string>
#include <utility>

#include "tactics/goals/rearrange.hpp"
#include "tactics/induct/induction_cases.hpp"
#include "tactics/induct/motive.hpp"
#include "tactics/induct/rule_use.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"

namespace scholium {
namespace {

bool contains(std::span<const Term> terms, const Term& term) { return std::ranges::find(terms, term) != terms.end(); }

/// What the induction is to prove: the goal itself, or each conjunct of its conclusion.
std::vector<OpenRule> statements_of(const Goal& goal, const Induction& induction) {
  const std::size_t count = std::max(induction.statements, induction.targets.size());
  if (count == 1 && !induction.conclusion_only)
    return {{goal.parameters.oldest_first(), goal.assumptions, goal.conclusion}};
  if (conjuncts_of(goal.conclusion).size() < count)
    throw ProofError("a mutual induction on ", count, " terms needs as many statements");
  std::vector<OpenRule> statements;
  for (const Term& part : split_conjunction(goal.conclusion, count)) statements.push_back(open_rule(part));
  return statements;
}

/// One rule for each conjunct of a conclusion such as `?P ?x ∧ ?Q ?y`.
Facts projections(const Fact& rule) {
  const std::vector<Term> premises = premises_of(rule.statement());
  const Term& conclusion = conclusion_of(rule.statement());
  if (!is_conj(conclusion)) return {rule};
  const Thm opened = undischarge(rule.thm, premises.size());
  Facts rules;
  for (const Thm& part : split_conjunction(opened, conjuncts_of(conclusion).size()))
    rules.emplace_back(rule).thm = discharge(premises, part);
  return rules;
}

bool bind_to_first_fitting(const Term& variable, std::span<const Term> candidates, Bindings& bindings) {
  for (const Term& candidate : candidates) {
    if (is_unknown(candidate) || std::ranges::count(bindings.terms, candidate, &std::pair<Term, Term>::second) != 0)
      continue;
    Bindings extended = bindings;
    if (!extended.bind(variable, candidate)) continue;
    bindings = std::move(extended);
    return true;
  }
  return false;
}

/// Where the user has named no subject, takes the first variable of the statement that has the right type.
bool guess_subjects(std::span<const Term> parts, const OpenRule& statement, Bindings& bindings) {
  for (const Term& part : parts) {
    for (const Term& variable : schematics_in(part)) {
      if (bindings.find(variable) != nullptr) continue;
      std::vector<Term> candidates = free_variables(make_rule({}, statement.premises, statement.conclusion));
      std::stable_partition(candidates.begin(), candidates.end(), [](const Term& each) { return !is_fixed(each); });
      if (!bind_to_first_fitting(variable, candidates, bindings)) return false;
    }
  }
  return true;
}

/// One attempt, with one rule for all the statements or with one for each.
class Attempt {
 public:
  Attempt(const Theory& theory, const State& state, const Induction& induction, const AnalysisOptions& options,
          Facts rules)
      : theory_(theory),
        state_(state),
        induction_(induction),
        options_(options),
        rules_(std::move(rules)),
        goal_(state.goal()),
        statements_(statements_of(goal_, induction)),
        assignment_(state.assignment()),
        premises_(premises_of(rules_.front().statement())) {
    premises_.erase(
        premises_.begin(),
        premises_.begin() + std::min(std::ssize(premises_), static_cast<std::ptrdiff_t>(rules_.front().consumes)));
  }

  /// With `renames`, the recursive arguments of a constructor are named after the subject.
  std::optional<Analysed> run(bool renames) {
    for (std::size_t i = 0; i < statements_.size(); ++i) {
      if (!fit(i)) return std::nullopt;
    }
    const Goal context = context_of_cases();
    std::vector<InductionCases::Property> properties = bind_properties();
    leave_rest_unknown();
    const InductionCases cases{theory_, std::move(properties), context.parameters.size(), context.assumptions.size(),
                               options_.solve_equations};
    return finish_cases(refine(context), premises_.size(), rules_.front(), [&](State& branch, std::size_t number) {
      if (renames) branch = named_after_subject(branch, cases.fixed_parameters, premises_[number]);
      return cases.finish(branch, premises_[number]);
    });
  }

 private:
  /// A statement with its rule.
  struct Use {
    const Fact& rule;
    Bindings bindings;
    std::vector<Thm> consumed;
    Motive motive;
  };

  bool is_whole_goal() const { return statements_.size() == 1 && !induction_.conclusion_only; }
  bool is_in_cases(const Term& variable) const {
    return std::ranges::any_of(premises_, [&](const Term& premise) { return premise.mentions(variable); });
  }
  /// Whether the cases speak of `variable` as it is in the goal, as they do of a predicate's parameters.
  bool is_shared(const Term& variable) const {
    return std::ranges::any_of(shared_.terms, [&](const auto& pair) { return pair.second.mentions(variable); });
  }

  bool fit(std::size_t position) {
    const Fact& rule = rules_[rules_.size() == 1 ? 0 : position];
    const InductionTarget& target = induction_.targets[induction_.targets.size() == 1 ? 0 : position];
    const OpenRule& statement = statements_[position];
    const Spine conclusion = spine_of(conclusion_of(rule.statement()));
    const std::span<const Term> parts = conclusion.arguments;
    if (!is_schematic(conclusion.head) || parts.size() < target.subjects.size()) return false;

    Bindings bindings = shared_;
    if (!match_subjects(parts.last(target.subjects.size()), target.subjects, bindings)) return false;
    const std::optional<Consumed> consumed =
        consume(rule, options_.chained, induction_.conclusion_only ? goal_.assumptions : statement.premises, bindings);
    if (!consumed || !guess_subjects(parts, statement, bindings)) return false;
    shared_ = bindings;
    std::erase_if(shared_.terms, [&](const auto& pair) { return !is_in_cases(pair.first); });

    std::vector<Motive::Argument> arguments;
    for (const Term& part : parts) {
      const Term subject = eta_contract(bindings(part));
      const bool is_given = std::ranges::find(target.subjects, std::optional(subject)) != target.subjects.end();
      const bool is_repeated = std::ranges::count(arguments, subject, &Motive::Argument::subject) != 0;
      arguments.push_back({subject, is_given && (!subject.is_variable() || is_repeated)});
    }
    std::vector<Thm> premises;
    for (std::size_t i = 0; i < statement.premises.size(); ++i) {
      if (std::ranges::count(consumed->assumptions, i) == 0) premises.push_back(Thm::assume(statement.premises[i]));
    }
    for (const Thm& fact : unconsumed(rule, options_.chained)) premises.push_back(closed_fact(fact));
    std::vector<Term> generalised = generalised_variables(statement, target, arguments, premises);
    uses_.push_back({rule, std::move(bindings), consumed->theorems,
                     Motive(std::move(arguments), std::move(generalised), std::move(premises), statement.conclusion)});
    return true;
  }

  Thm closed_fact(const Thm& fact) {
    Substitution loosened;
    for (const Type variable : type_variables(fact.conclusion(), kSchematicTypeBit)) {
      loosened.types.emplace_back(variable, assignment_.fresh_unknown_type(variable));
    }
    const Thm typed = substitute(loosened, fact);
    return generalize(schematics_in(typed.conclusion()), typed);
  }

  std::vector<Term> generalised_variables(const OpenRule& statement, const InductionTarget& target,
                                          const std::vector<Motive::Argument>& arguments,
                                          const std::vector<Thm>& premises) const {
    const auto is_subject = [&](const Term& variable) {
      return std::ranges::any_of(arguments, [&](const Motive::Argument& argument) {
        return !argument.by_equation && argument.subject.mentions(variable);
      });
    };
    const auto occurs = [&](const Term& variable) {
      return statement.conclusion.mentions(variable) ||
             std::ranges::any_of(premises,
                                 [&](const Thm& premise) { return premise.conclusion().mentions(variable); }) ||
             std::ranges::any_of(arguments,
                                 [&](const Motive::Argument& argument) { return argument.subject.mentions(variable); });
    };
    std::vector<Term> variables;
    for (const Term& parameter : statement.parameters) {
      if (!is_subject(parameter) && !is_shared(parameter)) variables.push_back(parameter);
    }
    for (const Term& variable : target.arbitrary) {
      if (!contains(variables, variable) && !is_subject(variable) && occurs(variable)) variables.push_back(variable);
    }
    return variables;
  }

  /// Gives each ?P of the rules its value. The statements that have one rule are joined.
  std::vector<InductionCases::Property> bind_properties() {
    std::vector<InductionCases::Property> properties;
    for (const Fact& rule : rules_) {
      const Spine conclusion = spine_of(conclusion_of(rule.statement()));
      InductionCases::Property& property =
          properties.emplace_back(InductionCases::Property{conclusion.head.name(), {}});
      std::vector<Term> variables;
      for (const Term& part : conclusion.arguments)
        variables.push_back(fresh_local("x", substitute(shared_.types, part.type())));
      std::vector<Term> bodies;
      for (const Use& use : uses_) {
        if (&use.rule != &rule) continue;
        bodies.push_back(use.motive.body(variables, assignment_));
        property.equations.push_back(use.motive.equation_count());
      }
      if (!shared_.bind(conclusion.head, lambda_all(variables, make_conj(bodies))))
        throw ProofError("two of the rules conclude ", conclusion.head);
    }
    return properties;
  }

  /// What nothing has determined, such as the relation of a well-founded induction, is left to the proof.
  void leave_rest_unknown() {
    const Term cases = make_rule({}, premises_, true_term());
    for (const Type variable : type_variables(cases, kSchematicTypeBit)) {
      if (std::ranges::count(shared_.types, variable, &std::pair<Type, Type>::first) != 0) continue;
      shared_.types.emplace_back(variable, assignment_.fresh_unknown_type(variable));
    }
    for (const Term& variable : schematics_in(cases)) {
      if (shared_.find(variable) == nullptr)
        shared_.bind(variable, fresh_unknown(variable.name(), substitute(shared_.types, variable.type())));
    }
  }

  /// The parameters and assumptions that stay outside the induction.
  Goal context_of_cases() const {
    if (!is_whole_goal()) return goal_;
    std::vector<Term> kept(goal_.parameters.begin(), goal_.parameters.end());
    std::erase_if(
        kept, [&](const Term& parameter) { return !is_shared(parameter) && !uses_.front().motive.keeps(parameter); });
    return {List<Term>().prepend_all(kept), {}, goal_.conclusion};
  }

  State refine(const Goal& context) const {
    std::vector<Goal> subgoals;
    for (const Term& premise : premises_) subgoals.push_back(context.with_conclusion(shared_(premise)));
    std::vector<Thm> assumed;
    for (const Goal& subgoal : subgoals) assumed.push_back(Thm::assume(subgoal.conclusion));
    std::vector<Thm> proved;
    for (std::size_t i = 0; i < uses_.size(); ++i) proved.push_back(prove_statement(i, assumed));
    Thm implication = join_conjuncts(proved);
    for (auto subgoal = subgoals.rbegin(); subgoal != subgoals.rend(); ++subgoal)
      implication = discharge(subgoal->conclusion, implication);
    return state_.with_assignment(assignment_)
        .refine(std::move(subgoals), [implication](Resolver& resolve, std::span<const Thm> subproofs) {
          return modus_ponens(resolve(implication), subproofs);
        });
  }

  Thm prove_statement(std::size_t position, std::span<const Thm> cases) const {
    const Use& use = uses_[position];
    Bindings bindings = shared_;
    for (const auto& [variable, value] : use.bindings.terms) bindings.bind(variable, value);
    Resolver resolve(assignment_);
    Thm property = bindings(use.rule.thm);
    for (const Thm& fact : use.consumed) property = modus_ponens(property, resolve(fact));
    property = modus_ponens(std::move(property), cases);
    if (rules_.size() == 1) property = split_conjunction(property, uses_.size())[position];
    const Thm conclusion = use.motive.conclude(property, resolve);
    if (is_whole_goal()) return conclusion;
    return close_as(resolve(split_conjunction(goal_.conclusion, uses_.size())[position]),
                    statements_[position].parameters, conclusion);
  }

  /// Proves `statement`, whose opened form `conclusion` concludes.
  static Thm close_as(const Term& statement, std::span<const Term> parameters, const Thm& conclusion) {
    if (is_rule_imp(statement)) return discharge(statement.left(), close_as(statement.right(), parameters, conclusion));
    if (!is_rule_all(statement)) return conclusion;
    const Term& parameter = parameters.front();
    return generalize(parameter,
                      close_as(beta_apply(statement.argument(), parameter), parameters.subspan(1), conclusion));
  }

  State named_after_subject(const State& branch, std::size_t first, const Term& premise) const {
    const Term& subject = *induction_.targets.front().subjects.front();
    const std::vector<Term> parameters = branch.goal().parameters.oldest_first();
    const std::span<const Term> own = std::span(parameters).subspan(first, open_rule(premise).parameters.size());
    const bool is_alone = std::ranges::count(own, subject.type(), &Term::type) == 1;
    std::vector<Name> names;
    std::size_t number = 0;
    for (const Term& parameter : own) {
      names.emplace_back(
          parameter.type() != subject.type() ? "" : subject.name().str() + (is_alone ? "" : std::to_string(++number)));
    }
    return rename_parameters(branch, first, names);
  }

  const Theory& theory_;
  const State& state_;
  const Induction& induction_;
  const AnalysisOptions& options_;
  const Facts rules_;
  const Goal goal_;
  const std::vector<OpenRule> statements_;
  Assignment assignment_;
  std::vector<Term> premises_;  ///< The cases, which all the rules have in common.
  Bindings shared_;             ///< Of the variables in them.
  std::vector<Use> uses_;
};

/// The rules for a mutual induction, one for each statement; none if this is no such induction.
Facts mutual_rules(const Theory& theory, const std::vector<OpenRule>& statements, const Induction& induction,
                   const AnalysisOptions& options) {
  if (statements.size() == 1) return {};
  Facts rules = options.rules;
  for (std::size_t i = 0; options.rules.empty() && induction.targets.size() > 1 && i < statements.size(); ++i) {
    rules.push_back(
        default_rules(theory, Analysis::Induction, induction.targets[i].subjects, {}, statements[i].premises).front());
  }
  if (!rules.empty() && is_conj(conclusion_of(rules.front().statement()))) rules = projections(rules.front());
  const auto property = [](const Fact& rule) { return head_of(conclusion_of(rule.statement())).name(); };
  return rules.size() == statements.size() && property(rules[0]) != property(rules[1]) ? rules : Facts();
}

}  // namespace

Analysed induct(const Theory& theory, const State& state, const Induction& induction, const AnalysisOptions& options) {
  const std::vector<OpenRule> statements = statements_of(state.goal(), induction);
  if (induction.targets.size() != 1 && induction.targets.size() != statements.size()) {
    throw ProofError("there are ", statements.size(), " statements, but terms for ", induction.targets.size());
  }
  const Subjects& subjects = induction.targets.front().subjects;
  if (const Facts mutual = mutual_rules(theory, statements, induction, options); !mutual.empty()) {
    if (std::optional<Analysed> analysed = Attempt(theory, state, induction, options, mutual).run(false))
      return *std::move(analysed);
    reject_rule(mutual.front(), subjects, options.chained);
  }
  const Facts rules = !options.rules.empty() ? options.rules
                                             : default_rules(theory, Analysis::Induction, subjects, options.chained,
                                                             statements.front().premises);
  const bool is_on_variable = subjects.size() == 1 && subjects.front() && subjects.front()->is_variable();
  for (const Fact& rule : rules) {
    const bool renames = is_on_variable && options.rules.empty() && rule.consumes == 0 && !induction.conclusion_only;
    for (const Fact& projection : projections(rule)) {
      if (std::optional<Analysed> analysed = Attempt(theory, state, induction, options, {projection}).run(renames))
        return *std::move(analysed);
    }
  }
  reject_rule(rules.back(), subjects, options.chained);
}

}  // namespace scholium
