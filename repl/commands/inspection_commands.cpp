#include <array>
#include <chrono>
#include <memory>
#include <set>
#include <string>
#include <utility>

#include "repl/engine/builtins.hpp"
#include "repl/engine/engine.hpp"
#include "tactics/theory/facts.hpp"

namespace scholium {
namespace {

/// Sorted, and each once.
using Grounds = std::set<std::pair<Assumption::Kind, std::string>>;

void collect_grounds(const Datum& datum, Grounds& grounds) {
  if (const auto* theorem = std::get_if<Thm>(&datum.value())) {
    for (const Assumption reason : theorem->rests_on()) grounds.emplace(reason.kind(), reason.label());
  } else if (std::holds_alternative<Datum::Items>(datum.value())) {
    for (const Datum& item : datum.items()) collect_grounds(item, grounds);
  }
}

Grounds grounds_of_theory(const Theory& theory) {
  Grounds grounds;
  const Theory whole = theory.end();
  for (const auto& layer : whole.layers()) {
    for (const Theory::Declaration& declaration : layer->declarations) collect_grounds(declaration.datum, grounds);
  }
  return grounds;
}

Grounds grounds_of_facts(const Theory& theory, Args& names) {
  Grounds grounds;
  while (!names.at_end()) {
    const Token& name = names.name("the name of a fact");
    const std::optional<Facts> facts = find_facts(theory, name.text);
    if (!facts) throw SourceError(name.span, "unknown fact \"", name.text, "\"");
    for (const Fact& fact : *facts) collect_grounds(fact.thm, grounds);
  }
  return grounds;
}

const char* name_of(Assumption::Kind kind) {
  switch (kind) {
    case Assumption::Kind::Axiom: return "axiom";
    case Assumption::Kind::Sorry: return "sorry";
    case Assumption::Kind::Postulate: return "postulate";
    case Assumption::Kind::Cached: break;
  }
  return "cached";
}

Toplevel print_axioms(Invocation& call) {
  const Grounds grounds =
      call.args.at_end() ? grounds_of_theory(call.theory()) : grounds_of_facts(call.theory(), call.args);
  std::string text;
  for (const auto& [kind, label] : grounds) text += (text.empty() ? "" : "\n") + (name_of(kind) + (": " + label));
  call.output(text.empty() ? "no axioms" : text);
  return call.state;
}

constexpr auto kStandardMethods = std::to_array<const char*>(
    {"assumption", "simp", "auto", "blast", "linarith", "arith", "fastforce", "force", "wp", "wpsimp", "wpA"});
constexpr std::chrono::seconds kTimeForEach(2);

std::size_t goal_count(const Toplevel& state) { return state.proof->view({.max_nodes = 1}, 0).goal_count; }

/// How many goals `apply method` leaves, if it applies in time.
std::optional<std::size_t> goals_left(const Invocation& call, const std::string& method) {
  const Engine engine(call.registry, {.limits = {.time = kTimeForEach}});
  const auto source = std::make_shared<const Source>("try", "apply " + method);
  const std::optional<Snapshot> after =
      engine.attempt({call.state, ""}, split_commands(source, call.registry).front(), [](const Event&) {});
  // The attempt has swallowed any interruption, also one that was meant for the whole command.
  Budget({}).check();
  if (!after) return std::nullopt;
  return goal_count(after->state);
}

Toplevel try_methods(Invocation& call) {
  if (!call.state.proof || call.state.proof->view({.max_nodes = 1}, 0).mode != "prove" || goal_count(call.state) == 0) {
    throw ProofError("there is no goal to try a method on");
  }
  std::string advice = "None of the standard methods closes a goal.";
  std::size_t fewest = goal_count(call.state);
  for (const std::string method : kStandardMethods) {
    const std::optional<std::size_t> left = goals_left(call, method);
    if (!left || *left >= fewest) continue;
    fewest = *left;
    advice = (fewest == 0 ? "Try this: by " : "Try this: apply ") + method;
    if (fewest == 0) break;
  }
  call.output(advice);
  return call.state;
}

}  // namespace

void register_inspection_commands(Registry& registry) {
  registry.add_command({"print_axioms", "Lists the axioms and sorries under some facts, or under the whole theory.",
                        "print_axioms rev_rev_ident"},
                       CommandKind::Diagnostic, print_axioms);
  for (const char* name : {"try", "try0"}) {
    registry.add_command({name, "Runs the standard methods briefly and prints one that works.", name},
                         CommandKind::Diagnostic, try_methods);
  }
}

}  // namespace scholium
