#include "tactics/annotations/recursion.hpp"

#include <algorithm>

#include "tactics/annotations/collect/collector.hpp"
#include "tactics/annotations/reuse.hpp"
#include "tactics/annotations/store.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/hoare/functions.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/packages/function/groups.hpp"
#include "tactics/theory/granted.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium {
namespace {

/// What is to be shown of `other`, a call of a function that is defined together with that of `judgement`.
std::optional<Term> statement_for(const Term& other, std::size_t parameters, const Judgement& judgement,
                                  const WpOptions& options) {
  const auto own_arguments = [&](const Term& call) {
    const std::vector<Term> all = spine_of(call).arguments;
    return std::vector(all.begin() + static_cast<std::ptrdiff_t>(parameters), all.end());
  };
  const std::vector<Term> own = own_arguments(judgement.program());
  const std::vector<Term> theirs = own_arguments(other);
  const auto is_about_arguments = [&](const Term& term) {
    return std::ranges::any_of(own, [&](const Term& x) { return term.mentions(x); });
  };
  const Assertions assertions(options.theory, options.rules);
  const auto [state, precondition] = open_fresh(*judgement.precondition(), "s");
  std::vector<Term> conjuncts;
  for (const AnnotationCandidate& candidate : annotations_for(options.theory, other)) {
    const std::optional<Bindings> bindings = match(candidate.stored.program(), other);
    if (bindings && conjuncts.empty() && !has_schematics((*bindings)(candidate.stored.precondition())))
      conjuncts.push_back(beta_apply((*bindings)(candidate.stored.precondition()), state));
  }
  // With no annotation to go by, an argument is taken to play the part of the one in its place.
  Substitution renaming;
  for (std::size_t i = 0; i < std::min(own.size(), theirs.size()); ++i) {
    if (own[i].type() == theirs[i].type()) renaming.terms.emplace_back(own[i], theirs[i]);
  }
  const bool renames = conjuncts.empty();
  for (const Term& conjunct : assertions.conjuncts(precondition)) {
    if (const Term theirs_too = renames ? substitute(renaming, conjunct) : conjunct; !is_about_arguments(theirs_too))
      conjuncts.push_back(theirs_too);
  }

  std::vector<Term> arguments = judgement.arguments();
  for (Term& argument : arguments) argument = substitute(renaming, argument);
  arguments[judgement.program_position()] = other;
  arguments[*judgement.precondition_position()] =
      assertions.chain(state, assertions.tidy(make_conj(conjuncts)).conjuncts);
  for (const std::size_t position :
       other.type() != judgement.program().type() ? judgement.postcondition_positions() : std::vector<std::size_t>()) {
    const auto [result, post] = open_fresh(arguments[position]);
    if (post.mentions(result) || judgement.postcondition_positions().size() > 1) return std::nullopt;
    const Type pairs = other.type().range().arguments().front().arguments().front();
    arguments[position] = Term::lambda(fresh_local("_", pairs.arguments().front()), post);
  }
  const Term statement = call(judgement.constant(), arguments);
  return is_about_arguments(statement) ? std::nullopt : std::optional(statement);
}

/// `⟦the cases of all⟧ ⟹ its statement`, for each function of the group; first for that of `judgement`.
std::vector<Thm> mutual_inductions(const Term& statement, const FunctionGroup& group, const WpOptions& options) {
  const Judgement judgement = *options.rules.judgement(statement);
  const Spine program = spine_of(judgement.program());
  const auto is_called = [&](const Term& function) { return head_of(function).is(program.head.constant()); };
  const Term& called = *std::ranges::find_if(group.functions, is_called);
  const std::size_t parameters = argument_count(called);
  const std::vector<Term> own(program.arguments.begin() + static_cast<std::ptrdiff_t>(parameters),
                              program.arguments.end());
  const Term& applied = without_arguments(judgement.program(), own.size());
  const auto is_distinct_variable = [&](const Term& x) {
    return x.is_variable() && std::ranges::count(program.arguments, x) == 1;
  };
  if (judgement.precondition() == nullptr || has_unknowns(statement) || !std::ranges::all_of(own, is_distinct_variable))
    return {};
  const Bindings instance = *match(called, applied);
  Bindings predicates;
  for (const auto& [parameter, value] : instance.terms) predicates.bind(parameter, value);
  std::vector<std::vector<Term>> arguments;
  for (std::size_t i = 0; i < group.functions.size(); ++i) {
    const Spine conclusion = spine_of(conclusion_of(group.inductions[i].conclusion()));
    Term other = instance(group.functions[i]);
    std::vector<Term> theirs;
    for (const Term& x : conclusion.arguments)
      other = other(theirs.emplace_back(fresh_local(x.name(), other.type().domain())));
    const bool is_own = is_called(group.functions[i]);
    const std::optional<Term> wanted = is_own ? statement
                                       : is_program_type(other.type())
                                           ? statement_for(other, parameters, judgement, options)
                                           : std::nullopt;
    arguments.push_back(is_own ? own : theirs);
    if (!predicates.bind(conclusion.head, lambda_all(arguments.back(), wanted.value_or(true_term())))) return {};
  }
  std::vector<Thm> rules;
  for (std::size_t i = 0; i < group.functions.size(); ++i) {
    Bindings bindings = predicates;
    const std::vector<Term> subjects = spine_of(conclusion_of(group.inductions[i].conclusion())).arguments;
    for (std::size_t k = 0; k < subjects.size(); ++k) bindings.bind(subjects[k], arguments[i][k]);
    rules.insert(is_called(group.functions[i]) ? rules.begin() : rules.end(), bindings(group.inductions[i]));
  }
  return rules;
}

/// Proves the triple by induction and `wp`, and with it those of the functions that are defined with its own.
std::vector<Thm> prove_by_induction(const Goal& goal, const Term& triple, const WpOptions& options) {
  const Tactic one_case = solved([&](const State& state) {
    const Focus focus(state, options.rules);
    const auto function =
        focus.judgement ? DefinedFunction::called_by(options.theory, focus.judgement->program()) : std::nullopt;
    return wp(options)((function ? unfold_program(state, *function, options.rules) : std::nullopt).value_or(state));
  });
  const Term program = options.rules.judgement(triple)->program();
  const FunctionGroup* group = find_function_group(options.theory, program);
  if (group == nullptr) {
    const Tactic whole = [&](const State& state) {
      const std::optional<State> cases =
          induct_on_call(state, *DefinedFunction::called_by(options.theory, program), program);
      return cases ? on_each_goal(one_case)(*cases) : Seq<State>();
    };
    const std::optional<Thm> proved = try_prove_from(goal.assumptions, triple, whole);
    return proved ? std::vector{*proved} : std::vector<Thm>();
  }
  std::vector<Thm> rules = mutual_inductions(triple, *group, options);
  while (!rules.empty() && is_rule_imp(rules.front().conclusion())) {
    const std::optional<Thm> proved = try_prove_from(goal.assumptions, rules.front().conclusion().left(), one_case);
    if (!proved) return {};
    for (Thm& rule : rules) rule = modus_ponens(rule, *proved);
  }
  return rules;
}

}  // namespace

std::optional<State> induct_on_function(const Focus& focus, const WpOptions& options) {
  const Term& program = focus.judgement->program();
  const std::optional<DefinedFunction> function = DefinedFunction::called_by(options.theory, program);
  if (!function) return std::nullopt;
  const FunctionGroup* group = find_function_group(options.theory, program);
  if (group == nullptr) return induct_on_call(focus.state, *function, program);
  const std::vector<Thm> rules = mutual_inductions(focus.goal.conclusion, *group, options);
  if (rules.empty()) return std::nullopt;
  return focus.state.reduce(rules.front(), premises_of(rules.front().conclusion()).size());
}

std::optional<State> collect_by_induction(const Focus& focus, const WpOptions& options) {
  const Term& annotator = focus.goal.conclusion;
  const Term& program = focus.judgement->program();
  const std::optional<DefinedFunction> function = DefinedFunction::called_by(options.theory, program);
  if (!function || !function->covers_all_cases(program) || !is_unknown(head_of(annotator.argument())) ||
      has_unknowns(annotator.function()))
    return std::nullopt;
  const collection::Library library(options.theory, [](const Thm&) { return std::nullopt; });
  Term triple = call(library.words.valid, spine_of(annotator.function()).arguments);
  const Rewritten with_exceptions = rewrite_with(Thm::sym(library.lemma("validE_outcome")), triple);

  collection::Request request{.kept = worthy_heads(options.theory)};
  const std::vector<Thm> proved = [&] {
    const Recording recording;
    std::vector<Thm> triples = prove_by_induction(focus.goal, result_of(triple, with_exceptions), options);
    for (const Thm& each : triples) {
      const std::vector<Term> premises = open_hypotheses(options.theory, each);
      request.lemmas = request.lemmas.prepend(export_rule(discharge(premises, each)));
    }
    return triples;
  }();
  if (proved.empty()) return std::nullopt;
  const Thm collected = collect(library, proved.front(), request).annotator;
  const auto assignment =
      unify(focus.state.assignment(), annotator.argument(), collected.conclusion().argument()).next();
  return assignment ? std::optional(focus.state.with_assignment(*assignment).close(collected)) : std::nullopt;
}

}  // namespace scholium
