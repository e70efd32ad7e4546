#include "repl/proof/context.hpp"

#include "repl/proof/proof.hpp"

namespace scholium {

Context Context::with_theory(Theory other) const {
  Context changed = *this;
  changed.scope.theory = std::move(other);
  return changed;
}

Context Context::detached() const {
  Context free = *this;
  free.call = nullptr;
  free.scope.uses = nullptr;
  free.scope.caveats = nullptr;
  return free;
}

std::optional<Facts> Context::find_facts(Name name) const {
  if (const Facts* local = facts.find(name)) return *local;
  return scholium::find_facts(theory(), name);
}

void Context::note(Name name, const Facts& known) {
  stated = stated.prepend_all(known);
  if (!name.str().empty()) facts.set(name, known);
}

void Context::warn(Span span, const Message& message) const {
  if (call != nullptr) call->warn(span, message);
}

Context context_of(const Invocation& call) {
  const auto* proof = dynamic_cast<const Proof*>(call.state.proof.get());
  return attached(proof != nullptr ? proof->level().context : Context(call.theory(), call.registry), &call);
}

}  // namespace scholium
