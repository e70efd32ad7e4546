// Carrying what a program leaves alone across it; see `wps` in wp.hpp.

#include <algorithm>

#include "tactics/goals/resolve.hpp"
#include "tactics/hoare/links.hpp"
#include "tactics/hoare/steps.hpp"

namespace scholium {
namespace {

using Result = Stepper::Result;

/// The `λs. f s` of `⦃λs. P (f s)⦄ m ⦃λ_ s. P (f s)⦄`, for the program at hand.
std::optional<Term> preserved_projection(const Fact& fact, const Term& program, const WpRules& rules) {
  const auto judgement = rules.judgement(fact.statement());
  const Term* precondition = judgement ? judgement->precondition() : nullptr;
  if (precondition == nullptr) return std::nullopt;
  const auto [state, body] = open_fresh(*precondition);
  if (!body.is_application() || !is_schematic(body.function())) return std::nullopt;
  const std::optional<Bindings> bindings = match(judgement->program(), program);
  return bindings ? std::optional((*bindings)(Term::lambda(state, body.argument()))) : std::nullopt;
}

/// The instances of `projection s` in the postconditions, as functions of the state.
std::optional<Term> occurrence_in(const Judgement& judgement, const Term& projection) {
  std::optional<Term> found;
  for (const std::size_t position : judgement.postcondition_positions()) {
    const OpenPredicate post = open_predicate(judgement.arguments()[position]);
    const Term& state = post.variables.back();
    if (projection.type().domain() != state.type()) continue;
    const Term pattern = beta_apply(projection, state);
    replace(post.body, [&](const Term& part) -> std::optional<Term> {
      if (found || !part.mentions(state)) return part;
      if (part.newest() == state.serial() && !part.mentions(post.variables.front()) && match(pattern, part))
        found = Term::lambda(state, part);
      return std::nullopt;
    });
  }
  return found;
}

Result freeze(const Focus& focus, const Fact& fact, const WpOptions& options) {
  const std::optional<Term> pattern = preserved_projection(fact, focus.judgement->program(), options.rules);
  const std::optional<Term> projection = pattern ? occurrence_in(*focus.judgement, *pattern) : std::nullopt;
  if (!projection) return std::nullopt;
  for (const Fact& lifting : library_facts(options.theory, "wps_lift")) {
    const std::vector<Term> variables = schematics_in(lifting.statement());
    const auto variable = std::ranges::find(variables, Name("f"), &Term::name);
    ResolveOptions given;
    if (variable == variables.end() || !given.given.bind(*variable, *projection)) continue;
    const Result lifted = resolve(focus.state, focus.goal, lifting.thm, given).next();
    if (Result next = lifted ? resolve(*lifted, fact.thm).next() : std::nullopt) return next;
  }
  return std::nullopt;
}

}  // namespace

Tactic wps(WpOptions options, Facts preserved) {
  return [options = std::make_shared<const WpOptions>(std::move(options)),
          preserved = std::move(preserved)](const State& state) -> Seq<State> {
    if (state.is_finished() || !Focus(state, options->rules).judgement) return {};
    const Stepper stepper(*options);
    const Focus focus = stepper.without_alias(stepper.at(state));
    const Term* precondition = focus.judgement->precondition();
    if (precondition == nullptr) return {};
    const bool is_ready = is_open(state.assignment(), focus.goal, *precondition);
    const State start = is_ready ? focus.state : stepper.weaken_precondition(focus).value_or(focus.state);

    Facts facts = preserved;
    for (const WpRule* rule : options->rules.about(focus.judgement->program())) facts.push_back(rule->declared);
    State frozen = start;
    for (const Fact& fact : facts) {
      while (Result next = freeze(stepper.at(frozen), fact, *options)) frozen = std::move(*next);
    }
    return frozen.advanced_from(start) ? Seq<State>(frozen) : Seq<State>();
  };
}

}  // namespace scholium
