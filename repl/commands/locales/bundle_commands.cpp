// The commands that keep declarations for later, and make them.

#include "repl/commands/locales/target_commands.hpp"
#include "repl/proof/bundles.hpp"
#include "repl/proof/facts.hpp"
#include "repl/proof/proof.hpp"
#include "tactics/locales/bundle.hpp"

namespace scholium {
namespace {

Toplevel bundle(Invocation& call) {
  const Name name = call.args.name("the name of the bundle").text;
  if (call.args.accept("begin")) return open_target(call.state, Target::Kind::Bundle, call.theory(), {}, name);
  call.args.expect("=");
  Context context = context_of(call);
  read_declared_facts(context, call.args);
  return add_bundle(call.theory(), name, context.theory().declarations_after(call.theory().declarations().size()));
}

Toplevel include_in_proof(Invocation& call, Proof::Mode mode) {
  Proof proof = Proof::of(call, {mode});
  Theory& theory = proof.level().context.scope.theory;
  theory = include_bundles(theory, call.args.until({}), Reach::Block);
  return std::move(proof).toplevel();
}

}  // namespace

void register_bundle_commands(Registry& registry) {
  registry.add_command(
      {"bundle", "Keeps declarations under a name, without making them.", "bundle unfolded = f_def[simp]"},
      CommandKind::Theory, bundle);
  registry.add_command({"unbundle", "Makes the declarations of bundles.", "unbundle unfolded"}, CommandKind::Theory,
                       [](Invocation& call) {
                         return Toplevel(include_bundles(call.theory(), call.args.until({}), Reach::Everywhere));
                       });
  registry.add_command(
      {"including", "Makes the declarations of bundles for the proof of one goal.", "including unfolded"},
      CommandKind::ProofStep, [](Invocation& call) { return include_in_proof(call, Proof::Mode::Prove); });
  registry.add_command({"include", "Makes the declarations of bundles until the end of the block.", "include unfolded"},
                       CommandKind::ProofStep,
                       [](Invocation& call) { return include_in_proof(call, Proof::Mode::State); });
}

}  // namespace scholium
