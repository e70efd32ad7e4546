#include "scholium/prover.hpp"

#include <algorithm>
#include <thread>
#include <utility>

#include "repl/engine/builtins.hpp"
#include "repl/frontends/report.hpp"
#include "repl/loader/loader.hpp"
#include "repl/plugins/extension.hpp"
#include "repl/proof/proof.hpp"
#include "tactics/theory/type_classes.hpp"

namespace scholium::api {
namespace {

std::shared_ptr<const Registry> language_for(const Prover::Options& options) {
  auto registry = std::make_shared<Registry>(builtin_registry());
  if (options.extend) extend_language(*registry, "this program", options.extend);
  return registry;
}

std::shared_ptr<const Source> header_importing(const std::vector<std::string>& imports) {
  std::string text = "theory Scratch imports";
  for (const std::string& import : imports) text += " \"" + import + "\"";
  return std::make_shared<const Source>("<imports>", text + " begin");
}

Theory load_imports(const Prover::Options& options, const Registry& registry) {
  LoaderOptions loading{.search = options.search,
                        .library = options.library,
                        .threads = std::max(1U, std::thread::hardware_concurrency())};
  if (options.fresh) loading.cache.reset();
  Loader loader(Engine(registry, {}), std::move(loading));
  std::string errors;
  const std::optional<Loader::Opening> opening =
      loader.open(header_importing(options.imports), [&](const Event& event) {
        const auto* fault = std::get_if<Diagnostic>(&event);
        if (fault != nullptr && fault->severity == Diagnostic::Severity::Error) errors += format_diagnostic(*fault, {});
      });
  if (!opening || !errors.empty()) throw ProofError(errors);
  return opening->snapshot.state.theory;
}

Thm prove_outright(const Term& statement, const Tactic& tactic) {
  const State start = State::start(statement);
  Seq<State> results = credited_to("the tactic", tactic)(start);
  std::optional<State> first;
  while (const std::optional<State> state = results.next()) {
    if (!first) first = state;
    if (!state->is_finished()) continue;
    Thm theorem = with_claims_settled(state->finish().front());
    if (assumptions_of(theorem).empty()) return theorem;
    throw ProofError("the proof rests on ", assumptions_of(theorem).front(), ", which the statement does not assume");
  }
  throw ProofError(first ? "the tactic leaves:" : "the tactic fails on:", list_goals(first.value_or(start)));
}

}  // namespace

Prover::Prover(const Options& options)
    : registry_(language_for(options)),
      context_(load_imports(options, *registry_), *registry_),
      is_fresh_(options.fresh) {}

Thm Prover::prove(std::string_view statement, const Tactic& tactic) const {
  const ClassesInForce in_force(classes_of(context_.theory()));
  try {
    Thm theorem = prove_outright(parse_term(context_, statement, Type::boolean()), tactic);
    if (is_fresh_ && std::ranges::count(theorem.rests_on(), Assumption::Kind::Cached, &Assumption::kind) > 0) {
      throw ProofError("the proof rests on a cache, though the prover is to be fresh");
    }
    return theorem;
  } catch (const ProofError& error) {
    throw ProofError(print_message(context_.scope, error.message()));
  }
}

}  // namespace scholium::api
