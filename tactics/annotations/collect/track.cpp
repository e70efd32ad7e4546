#include "tactics/annotations/collect/track.hpp"

#include <algorithm>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/theory/granted.hpp"

namespace scholium::collection {
namespace {

using Role = Known::Role;
using Premises = Derivation::Premises;

/// How a premise relates to the triple that the track is at.
enum class Relation : std::uint8_t { Part, Same, SameStatement, OneOfSeveral };

std::vector<Term> variables_of(const Derivation& triple) {
  std::vector<Term> variables;
  for (const Derivation::Parameter& parameter : triple.approach().parameters.oldest_first())
    variables.push_back(parameter.variable);
  return variables;
}

std::optional<Values> fit_program(const Derivation& triple, const Term& program) {
  return fit(triple.program(), program, variables_of(triple));
}

const Known* current_fact(const Knowledge& knowledge) {
  const auto is_current = [](const Known& fact) { return fact.role == Role::Current || fact.role == Role::Restated; };
  const auto found = std::ranges::find_if(knowledge.facts(), is_current);
  return found != knowledge.facts().end() ? &*found : nullptr;
}

/// `⊢ A s ⟹ B s` for each way in which `fact` leads from one assertion to another.
std::vector<Thm> implications_in(const Knowledge& knowledge, const Recorded& fact) {
  const Term statement = fact.context(fact.raw.conclusion());
  const Term& state = knowledge.state();
  const bool is_equation =
      statement.is_equation() && statement.left().type() == Type::function(state.type(), Type::boolean());
  const bool is_rule = is_rule_all(statement) && statement.argument().type().domain() == state.type() &&
                       statement.argument().is_abstraction() && !is_rule_all(statement.argument().body());
  const std::optional<Thm> theorem = is_equation || is_rule ? knowledge.instance(fact.theorem()) : std::nullopt;
  if (!theorem) return {};
  if (is_rule) return {specialize(*theorem, state)};
  const Thm applied = beta_normal(cong_function(*theorem, state));
  return {discharge(lhs(applied), Thm::eq_mp(applied, Thm::assume(lhs(applied)))),
          discharge(rhs(applied), Thm::eq_mp(Thm::sym(applied), Thm::assume(rhs(applied))))};
}

/// Proves `wanted` by the implications and equations between assertions that the step has.
std::optional<Thm> by_side_facts(const Knowledge& given, const Premises& step, const Term& wanted) {
  std::vector<Thm> rules;
  for (const auto& fact : step.side_facts) std::ranges::move(implications_in(given, *fact), std::back_inserter(rules));
  if (rules.empty()) return std::nullopt;
  Knowledge knowledge = given;
  for (std::size_t i = 0; i < rules.size();) {
    std::optional<Thm> consequence = rules[i];
    while (consequence && is_rule_imp(consequence->conclusion())) {
      const std::optional<Thm> premise = knowledge.see(consequence->conclusion().left());
      consequence = premise ? std::optional(modus_ponens(*consequence, *premise)) : std::nullopt;
    }
    if (!consequence) {
      ++i;
      continue;
    }
    if (convertible(consequence->conclusion(), wanted)) return coerce(*consequence, wanted);
    knowledge.add(*consequence, Role::Background);
    rules.erase(rules.begin() + static_cast<std::ptrdiff_t>(std::exchange(i, 0)));
  }
  return knowledge.see(wanted);
}

/// Makes variables of the case out of parameters of the postcondition, if the precondition holds for all their values.
bool holds_for_all(Knowledge& knowledge, const Derivation& triple, const std::vector<Term>& parameters) {
  const Judgement& judgement = triple.judgement();
  const auto is_in_postcondition = [&](const Term& x) {
    return std::ranges::any_of(judgement.postcondition_positions(),
                               [&](std::size_t i) { return judgement.arguments()[i].mentions(x); });
  };
  if (!std::ranges::all_of(parameters, is_in_postcondition)) return false;
  Knowledge general = knowledge;
  for (const Term& x : parameters) general.bind(x, general.add_variable(x.name(), x.type()));
  for (const Term& condition : triple.approach().conditions.oldest_first()) {
    if (std::ranges::any_of(parameters, [&](const Term& x) { return condition.mentions(x); }))
      general.add_guard(general.instance(condition));
  }
  if (!general.prove(beta_apply(general.instance(triple.precondition()), general.state()))) return false;
  knowledge = std::move(general);
  return true;
}

void bind_parameters(Track& track, const Derivation& triple, const Values& values, Relation relation) {
  Knowledge& knowledge = track.knowledge;
  std::vector<Term> results = relation == Relation::Part ? track.results : std::vector<Term>();
  std::vector<Term> open;
  for (const auto& [variable, chosen] : triple.approach().parameters) {
    const auto fitted = std::ranges::find(values, variable, &Values::value_type::first);
    const auto result = std::ranges::find(results.rbegin(), results.rend(), variable.type(), &Term::type);
    if (fitted != values.end() || chosen || result != results.rend()) {
      knowledge.bind(variable, fitted != values.end() ? fitted->second : chosen ? *chosen : *result);
    } else {
      open.insert(open.begin(), variable);
    }
    if (result != results.rend()) results.erase(std::next(result).base());
  }
  if (open.empty() || holds_for_all(knowledge, triple, open)) return;
  std::vector<Term> formulas = triple.approach().conditions.oldest_first();
  formulas.push_back(beta_apply(triple.precondition(), knowledge.state()));
  for (const Term& parameter : knowledge.solve(open, formulas))
    knowledge.bind(parameter, knowledge.add_variable(parameter.name(), parameter.type()));
}

/// Proves the triple's conditions, or makes them guards. False if one cannot hold here.
bool meet_conditions(const Library& library, Knowledge& knowledge, const Derivation& triple) {
  for (const Term& stated : triple.approach().conditions.oldest_first()) {
    if (library.rules.concludes_judgement(stated)) continue;  // An induction hypothesis.
    const Term condition = knowledge.instance(stated);
    if (knowledge.path().prove(condition)) continue;
    if (const std::optional<Thm> holds = knowledge.prove(condition)) {
      knowledge.add_lasting(*holds, condition.mentions(knowledge.state()) ? Role::Background : Role::Assumed);
    } else if (knowledge.refute(condition)) {
      return false;
    } else {
      knowledge.add_guard(condition);
    }
  }
  return true;
}

/// `¬ P s` for `(not P) s`, so that it is seen to be the opposite of another case.
Term plainly(const Library& library, const Term& formula) {
  const Rewritten negation = rewrite_with(library.lemma("pred_neg_app"), formula);
  return result_of(formula, negation ? negation : library.assertions.reduce(formula));
}

/// Where `A ∨ B` is known, A is the case under the guard A, and B under the guard `¬ A`: so the two leave nothing out.
std::optional<Thm> as_disjunct(const Library& library, Knowledge& knowledge, const Term& wanted) {
  const Known* current = current_fact(knowledge);
  if (current == nullptr) return std::nullopt;
  const Thm either = beta_normal(
      rewrite_by(current->theorem, rewrite_with(library.lemma("pred_disj_app"), current->theorem.conclusion())));
  if (!is_disj(either.conclusion())) return std::nullopt;
  const Term& first = either.conclusion().left();
  if (convertible(first, wanted)) {
    knowledge.add_guard(first);
    return coerce(Thm::assume(first), wanted);
  }
  const Term& second = either.conclusion().right();
  if (!convertible(second, wanted)) return std::nullopt;
  knowledge.add_guard(make_not(first));
  const Thm absurd = not_elim(Thm::assume(make_not(first)), Thm::assume(first));
  return coerce(disj_elim(either, false_elim(absurd, second), Thm::assume(second)), wanted);
}

/// Proves the precondition of `triple`, and makes it the current fact.
bool meet_precondition(const Library& library, Track& track, const Derivation& triple, const Premises& step,
                       Relation relation) {
  Knowledge& knowledge = track.knowledge;
  const Term wanted = beta_apply(knowledge.instance(triple.precondition()), knowledge.state());
  if (const Known* current = current_fact(knowledge);
      current != nullptr && convertible(current->theorem.conclusion(), wanted))
    return true;
  std::optional<Thm> proved = by_side_facts(knowledge, step, wanted);
  bool is_by_structure = false;
  if (!proved) is_by_structure = (proved = knowledge.see(wanted)).has_value();
  if (!proved) proved = knowledge.prove(wanted);
  if (!proved && relation == Relation::OneOfSeveral) proved = as_disjunct(library, knowledge, wanted);
  if (!proved && relation == Relation::OneOfSeveral) {  // The cases differ in the state that they start from.
    for (const Term& conjunct : library.assertions.conjuncts(wanted)) {
      const std::optional<Thm> holds = knowledge.prove(conjunct);
      holds ? knowledge.add(*holds, Role::Background) : knowledge.add_guard(plainly(library, conjunct));
    }
    proved = knowledge.prove(wanted);
  }
  if (!proved) return false;
  if (wanted == false_term()) knowledge.add_lasting(*proved, Role::Background);

  const bool is_kept = relation != Relation::Part && (!is_by_structure || !triple.approach().parameters.empty());
  const Role kept = relation == Relation::SameStatement ? Role::Stated
                    : track.is_at_precondition          ? Role::Precondition
                                                        : Role::Written;
  knowledge.recast(Role::Restated, Role::Background);
  knowledge.recast(Role::Current, is_kept || kept == Role::Precondition ? kept : Role::Background);
  knowledge.add(*proved, relation != Relation::Part && !step.rewritings.empty() ? Role::Restated : Role::Current);
  track.is_at_precondition = false;
  return true;
}

bool is_for_other_branch(const Knowledge& knowledge, const Derivation& triple) {
  const std::vector<Term> parameters = variables_of(triple);
  return std::ranges::any_of(triple.approach().conditions, [&](const Term& condition) {
    const Term& subject = condition.is_equation() ? condition.left() : condition;
    const auto is_open = [&](const Term& x) {
      return subject.mentions(x) || (condition.is_equation() && head_of(condition.right()) == x);
    };
    const bool is_settled = std::ranges::none_of(parameters, is_open);
    return is_settled && knowledge.rules_out(condition.is_equation() && !parameters.empty()
                                                 ? Term::equation(knowledge.instance(subject), condition.right())
                                                 : knowledge.instance(condition));
  });
}

/// Nothing if the triple is for another case.
std::optional<Track> enter(const Library& library, const Track& before, const std::shared_ptr<const Derivation>& triple,
                           const Values& values, const Premises& step, Relation relation) {
  if (is_for_other_branch(before.knowledge, *triple)) return std::nullopt;
  Track track = before;
  bind_parameters(track, *triple, values, relation);
  if (!meet_conditions(library, track.knowledge, *triple)) return std::nullopt;
  track.choices = {};
  track.results.clear();
  track.closed_part.reset();
  track.has_nothing_to_prove = false;
  if (!meet_precondition(library, track, *triple, step, relation)) {
    track.is_adrift = true;
    return track;
  }
  track.control = triple->program();
  track.node = triple;
  return track;
}

bool asks_nothing(const Knowledge& knowledge, const Judgement& judgement) {
  return std::ranges::all_of(judgement.postcondition_positions(), [&](std::size_t position) {
    return knowledge.prove(knowledge.instance(open_predicate(judgement.arguments()[position]).body)).has_value();
  });
}

bool have_same_postconditions(const Derivation& a, const Derivation& b) {
  const auto& positions = a.judgement().postcondition_positions();
  return a.judgement().constant() == b.judgement().constant() && std::ranges::all_of(positions, [&](std::size_t i) {
           return convertible(a.judgement().arguments()[i], b.judgement().arguments()[i]);
         });
}

}  // namespace

Track::Track(const Library& library, std::shared_ptr<const Derivation> proof, const Term& start)
    : knowledge(library, start),
      control(proof->program()),
      node(std::move(proof)),
      loose(std::make_shared<const LooseTriples>(library, node->record())) {
  const Thm theorem = node->theorem();
  for (const Term& premise : open_hypotheses(library.theory, theorem)) knowledge.take_branch(premise);
  knowledge.add(Thm::assume(beta_apply(node->precondition(), start)), Role::Current);
}

void Track::restart_at(const Term& program) {
  control = program;
  node = nullptr;
  stack = {};
  is_whole = true;
}

void Track::resume(const Term& value) {
  node = nullptr;
  results = {value};
  is_whole = false;
  control.reset();
  choices = {};
  if (stack.empty()) return;
  control = beta_apply(stack.head().continuation, value);
  choices = stack.head().choices;
  stack = stack.tail();
}

std::optional<Tracks> enter_premises(const Library& library, Track& track) {
  const std::shared_ptr<const Derivation> node = track.node;
  const Premises& step = node->premises(Derivation::Citations::Followed);
  std::vector<std::pair<std::shared_ptr<const Derivation>, Values>> same;
  for (const auto& triple : step.triples) {
    std::optional<Values> values = fit_program(*triple, node->program());
    if (values || (triple->approach().rewrites_program && triple->program().type() == node->program().type()))
      same.emplace_back(triple, std::move(values).value_or(Values()));
  }
  track.knowledge.add_rewritings(step.rewritings);
  if (same.empty()) {
    track.node = nullptr;
    track.choices = {step.triples, &step};
    if (step.triples.empty()) {
      track.closed_part = node->program();
      track.has_nothing_to_prove = asks_nothing(track.knowledge, node->judgement());
    }
    return std::nullopt;
  }
  Tracks entered;
  for (const auto& [triple, values] : same) {
    if (auto next =
            enter(library, track, triple, values, step, same.size() > 1 ? Relation::OneOfSeveral : Relation::Same))
      entered.push_back(*std::move(next));
  }
  return entered;
}

std::optional<Tracks> enter_choices(const Library& library, const Track& track) {
  Tracks entered;
  for (const auto& triple : track.choices.triples) {
    const std::optional<Values> values = fit_program(*triple, *track.control);
    if (auto next =
            values ? enter(library, track, triple, *values, *track.choices.source, Relation::Part) : std::nullopt)
      entered.push_back(*std::move(next));
  }
  // Two parts may read the same. The triple for the other one does not apply, or only under a guard.
  const auto applies = [&](const Track& next) {
    return !next.is_adrift && next.knowledge.guards().size() == track.knowledge.guards().size();
  };
  if (std::ranges::any_of(entered, applies)) std::erase_if(entered, std::not_fn(applies));
  return entered.empty() ? std::nullopt : std::optional(std::move(entered));
}

std::vector<Entered> enter_statement(const Library& library, Track& track) {
  std::vector<Entered> triples{{track.node, current_fact(track.knowledge)->theorem}};
  for (std::shared_ptr<const Derivation> node = track.node;;) {
    const Premises& step = node->premises(Derivation::Citations::Left);
    if (step.triples.size() != 1) return triples;
    const std::shared_ptr<const Derivation> inner = step.triples.front();
    const Derivation::Approach& approach = inner->approach();
    const bool keeps_postconditions = have_same_postconditions(*node, *inner);
    if (!approach.parameters.empty() || !approach.conditions.empty() || !convertible(inner->program(), node->program()))
      return triples;
    if (step.side_facts.empty() || (!keeps_postconditions && !step.rewritings.empty())) {
      // Any other change is the work of a lifting rule, whose premise says no more than its conclusion.
      if (!convertible(inner->precondition(), node->precondition())) return triples;
      if (!keeps_postconditions && inner->judgement().constant() == node->judgement().constant()) return triples;
    }
    track.knowledge.add_rewritings(step.rewritings);
    if (!meet_precondition(library, track, *inner, step, Relation::SameStatement)) return triples;
    if (!keeps_postconditions && !step.side_facts.empty())
      triples.push_back({inner, current_fact(track.knowledge)->theorem});
    node = inner;
  }
}

}  // namespace scholium::collection
