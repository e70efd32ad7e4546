#include "repl/methods/match_method.hpp"

#include <algorithm>
#include <memory>
#include <optional>
#include <utility>

#include "repl/methods/match_search.hpp"
#include "repl/proof/method_frame.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/vectors.hpp"

namespace scholium {
namespace {

/// Replaces the first goal by one that differs only in which parameters and assumptions it lists.
State relisted(const State& state, Goal goal) {
  return state.refine({std::move(goal)}, [](Resolver&, std::span<const Thm> subproofs) { return subproofs.front(); });
}

bool is_thinned(const FocusPremise& premise, const State& state) {
  return state.assignment().find(premise.is_thinned) != nullptr;
}

/// The only goal `⋀x. A x ⟹ C x` becomes `C x`, with x fixed and the fact `A x`; or `A x ⟹ C x` if the assumptions
/// stay. Afterwards each goal that is left gets back the parameters, and the assumptions that were not thinned.
class GoalFocus {
 public:
  GoalFocus(const State& state, bool takes_assumptions) : goal_(state.goal()) {
    if (!takes_assumptions) return;
    for (const Term& assumption : goal_.assumptions)
      premises_.push_back({as_rule(Thm::assume(assumption)), fresh_unknown("thin", Type::boolean())});
  }

  const std::vector<FocusPremise>& premises() const { return premises_; }

  State enter(const State& state) const {
    if (hides_nothing()) return state;
    return relisted(state, {{}, premises_.empty() ? goal_.assumptions : std::vector<Term>(), goal_.conclusion});
  }

  State leave(State state) const {
    if (hides_nothing()) return state;
    for (std::size_t position = 0; position < state.goal_count(); ++position) {
      const auto [alone, shelf] = state.focus(position, 1);
      const Goal inner = alone.goal();
      Goal whole{goal_.parameters, {}, inner.conclusion};
      for (const Term& parameter : inner.parameters.oldest_first())
        whole.parameters = whole.parameters.prepend(parameter);
      for (std::size_t i = 0; i < premises_.size(); ++i) {
        if (!is_thinned(premises_[i], state)) whole.assumptions.push_back(goal_.assumptions[i]);
      }
      whole.assumptions = joined(whole.assumptions, inner.assumptions);
      state = relisted(alone, std::move(whole)).unfocus(shelf);
    }
    return state;
  }

 private:
  bool hides_nothing() const { return goal_.parameters.empty() && premises_.empty(); }

  Goal goal_;
  std::vector<FocusPremise> premises_;
};

/// `fact` with the names of `parameters` for its schematic `variables`; and what these have become.
std::pair<Fact, std::vector<Term>> with_variable_names(Fact fact, std::span<const Term> variables,
                                                       std::span<const Term> parameters) {
  if (parameters.empty()) return {fact, {}};
  std::vector<Term> renamed;
  Substitution renaming;
  const auto rename = [&](const Term& variable, Name wanted) {
    const Name name =
        variant_name(wanted, [&](Name other) { return std::ranges::count(renamed, other, &Term::name) != 0; });
    renaming.terms.emplace_back(variable, renamed.emplace_back(schematic(name, variable.type())));
  };
  for (std::size_t i = 0; i < variables.size(); ++i) rename(variables[i], parameters[i].name());
  const std::vector<Term> named = renamed;
  for (const Term& other : schematics_in(fact.statement())) {
    if (std::ranges::count(variables, other) == 0) rename(other, other.name());
  }
  fact.thm = instantiate(renaming, fact.thm);
  return {std::move(fact), named};
}

/// Names `facts` as the pattern says, after its attributes.
void bind_label(Context& context, const MatchPattern& pattern, Facts facts) {
  if (pattern.label.empty()) return;
  Context declaring = context;
  facts = apply_attributes(declaring, pattern.label.attributes, std::move(facts));
  adopt_declarations(context, declaring.scope.theory);
  if (!pattern.label.name.empty()) bind_facts(context, pattern.label.name, std::move(facts));
}

void check_clause(Context context, const MatchClause& clause) {
  change_frame(context, [](MethodFrame& frame) { frame.stage = MethodFrame::Stage::Checking; });
  fix_locals(context.scope, mapped(clause.variables, [](const Variable& variable) {
               return Variable{variable.name, variable.span, std::nullopt};
             }));
  for (const MatchPattern& pattern : clause.patterns) bind_label(context, pattern, {});
  Args body = clause.body;
  read_method(context, body);
}

struct MatchMethod : std::enable_shared_from_this<MatchMethod> {
  enum class Source : std::uint8_t { Term, Facts, Conclusion, Premises, LocalPremises };

  explicit MatchMethod(MethodArgs& args) : context(args.context.detached()), cases(args.cases) {
    read_source(args);
    args.expect("in");
    const MatchSubject subject = source == Source::Term         ? MatchSubject::Term
                                 : source == Source::Conclusion ? MatchSubject::Conclusion
                                                                : MatchSubject::Facts;
    do {
      clauses.push_back(std::make_shared<const MatchClause>(read_match_clause(args.context, args, subject)));
      if (frame_of(context).stage != MethodFrame::Stage::Running) check_clause(args.context, *clauses.back());
    } while (args.accept("¦") || args.accept("|"));
    change_frame(context, [](MethodFrame& frame) { frame.stage = MethodFrame::Stage::Running; });
  }

  void read_source(MethodArgs& args) {
    if (args.accept("conclusion")) {
      source = Source::Conclusion;
    } else if (args.accept("premises")) {
      source = args.flag("local") ? Source::LocalPremises : Source::Premises;
    } else if (args.accept("(")) {
      source = Source::Term;
      term = read_term(args.context.scope, args.term().content);
      args.expect(")");
    } else {
      if (!args.at_fact()) args.expected("premises, conclusion, a term in parentheses or facts");
      for (const Fact& fact : args.facts()) {
        if (std::ranges::count(facts, fact.statement(), &Fact::statement) == 0) facts.push_back(fact);
      }
    }
  }

  Seq<State> run(const State& state, const Facts& chained) const {
    if (source == Source::Term) return first_clause(context, state, {*term}, {}, chained);
    if (source == Source::Facts) return first_clause(context, state, mapped(facts, &Fact::statement), facts, chained);
    if (state.is_finished()) return {};
    return restrict_to(1, [self = shared_from_this(), chained](const State& alone) {
      return self->run_in_focus(alone, chained);
    })(state);
  }

  Seq<State> run_in_focus(const State& state, const Facts& chained) const {
    const GoalFocus focus(state, source != Source::Conclusion);
    Context inner = context;
    change_frame(inner, [&](MethodFrame& frame) { frame.premises = joined(focus.premises(), frame.premises); });
    Facts premises;
    for (const FocusPremise& premise : source == Source::Premises ? frame_of(inner).premises : focus.premises()) {
      if (!is_thinned(premise, state)) premises.emplace_back(Resolver(state.assignment())(premise.fact.thm));
    }
    const std::vector<Term> subjects =
        source == Source::Conclusion ? std::vector{state.goal().conclusion} : mapped(premises, &Fact::statement);
    return first_clause(inner, focus.enter(state), subjects, premises, chained).map([focus](const State& result) {
      return focus.leave(result);
    });
  }

  /// The first clause that matches is the only one tried, even if its body fails. `stating` has the facts of the
  /// subjects, if they are facts.
  Seq<State> first_clause(const Context& inner, const State& state, const std::vector<Term>& subjects,
                          const Facts& stating, const Facts& chained) const {
    for (const auto& clause : clauses) {
      Seq<ClauseMatch> matches = find_matches(clause, subjects, state.assignment());
      if (matches.empty()) continue;
      return std::move(matches).flat_map(
          [clause, inner, state, stating, chained, outlet = cases](const ClauseMatch& match) {
            Args body = clause->body;
            return read_method(bound(inner, *clause, match, stating), body,
                               outlet)(chained)(thinned(inner, state, *clause, match, stating));
          });
    }
    return state.fail([] { return Message("no pattern matches"); });
  }

  static Context bound(Context inner, const MatchClause& clause, const ClauseMatch& match, const Facts& stating) {
    for (const auto& [name, value] : match.values) bind_variable(inner, name, value);
    for (const auto& [name, variable] : clause.types) {
      const Type value = substitute(match.types, variable);
      if (name != Name() && value != variable) inner.scope.type_variables.set(name, value);
    }
    for (std::size_t i = 0; i < clause.patterns.size(); ++i) {
      const MatchPattern& pattern = clause.patterns[i];
      if (pattern.label.empty()) continue;
      bind_label(inner, pattern, mapped(match.subjects[i], [&](const ClauseMatch::Subject& subject) {
                   const auto named = with_variable_names(stating[subject.position], subject.parameters,
                                                          pattern.readings[subject.reading].parameters);
                   if (!named.second.empty()) {
                     change_frame(inner, [&](MethodFrame& frame) {
                       frame.variable_orders.emplace_back(named.first.statement(), named.second);
                     });
                   }
                   return named.first;
                 }));
    }
    return inner;
  }

  static State thinned(const Context& inner, const State& state, const MatchClause& clause, const ClauseMatch& match,
                       const Facts& stating) {
    Assignment assignment = state.assignment();
    for (std::size_t i = 0; i < clause.patterns.size(); ++i) {
      if (!clause.patterns[i].thins) continue;
      for (const ClauseMatch::Subject& subject : match.subjects[i]) {
        const Term statement = assignment(stating[subject.position].statement());
        for (const FocusPremise& premise : frame_of(inner).premises) {
          if (assignment.find(premise.is_thinned) == nullptr && assignment(premise.fact.statement()) == statement)
            assignment.assign(premise.is_thinned, true_term());
        }
      }
    }
    return state.with_assignment(std::move(assignment));
  }

  Context context;
  CaseOutlet cases;
  Source source = Source::Facts;
  std::optional<Term> term;
  Facts facts;
  std::vector<std::shared_ptr<const MatchClause>> clauses;
};

}  // namespace

Method read_match(MethodArgs& args) {
  return Method([method = std::make_shared<const MatchMethod>(args)](const Facts& chained) -> Tactic {
    return [method, chained](const State& state) { return method->run(state, chained); };
  });
}

}  // namespace scholium
