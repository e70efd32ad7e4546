// Hoare triples from the front: a method that computes strongest postconditions, and a command.

#include <scholium/plugin.hpp>

using namespace scholium::api;

namespace {

// `sp rules` moves the precondition past the first statement. After the last, it leaves an implication.
Method read_sp(MethodArgs& args) {
  const Context& context = args.context;
  std::vector<Thm> rules = args.theorems();
  for (const Name name : {"return_sp", "get_sp", "gets_sp", "modify_sp", "assert_sp", "select_sp"})
    rules.push_back(theorem_named(context, name));

  // Both rules leave ⦃P⦄ statement ⦃?R⦄ as the first goal. Solving that fills in ?R in the second.
  const Tactic statement = solved(rule(rules));
  const Tactic first = then(rule({theorem_named(context, "bind_wp_fwd")}), statement);
  const Tactic last = then(rule({theorem_named(context, "hoare_strengthen_post")}), statement);

  const Pattern sequence(context, "⦃_⦄ _ >>= _ ⦃_⦄");
  return Method::on_first_goal(
      with_goal([=](const Goal& goal) { return sequence.match(goal.conclusion) ? first : last; }));
}

Toplevel list_statements(Invocation& call) {
  const Context context = context_of(call);
  const Pattern sequence(context, "?first >>= ?rest");
  Term program = next_term(context, call.args);
  while (const auto parts = sequence.match(program)) {
    call.output(Message((*parts)["first"]));
    program = open_fresh((*parts)["rest"]).body;
  }
  call.output(Message(program));
  return call.state;
}

}  // namespace

SCHOLIUM_PLUGIN(registry) {
  registry.add_method({"sp", "Moves the precondition past the first statement.", "apply (sp tick_sp)+"}, read_sp);
  registry.add_command({"statements", "Lists the statements of a program.", "statements \"do f; g od\""},
                       CommandKind::Diagnostic, list_statements);
}
