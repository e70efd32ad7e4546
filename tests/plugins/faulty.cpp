// A plugin with every mistake that the program must survive and name, and a few things that work.

#include <cstdlib>
#include <stdexcept>

#include "scholium/plugin.hpp"

using namespace scholium::api;

namespace {

void add(Registry& registry, const char* name, const Tactic& tactic) {
  registry.add_method({name, "", ""}, [tactic](MethodArgs&) { return Method::on_first_goal(tactic); });
}

void add_throwing_methods(Registry& registry) {
  add(registry, "throws", [](const State&) -> Seq<State> { throw std::out_of_range("off the end"); });
  add(registry, "throws_lazily",
      [](const State& state) { return Seq<State>(state).map([](const State&) -> State { throw 1; }); });
  add(registry, "throws_at_last", [](const State& state) -> Seq<State> {
    return state.refine({}, [](Resolver&, std::span<const Thm>) -> Thm { throw 1; });
  });
  add(registry, "misuses_kernel", [](const State& state) -> Seq<State> { return state.close(Thm::sym(truth())); });
  add(registry, "loops", [](const State&) -> Seq<State> {
    while (true) checkpoint();
  });
  registry.add_method({"throws_reading", "", ""}, [](MethodArgs&) -> Method { throw 1; });
}

void add_cheating_methods(Registry& registry) {
  add(registry, "proves_truth", [](const State& state) -> Seq<State> { return state.close(truth()); });
  add(registry, "assumes_goal",
      [](const State& state) -> Seq<State> { return state.close(Thm::assume(state.goal().conclusion)); });
  add(registry, "adds_assumption", [](const State& state) -> Seq<State> {
    Goal easier = state.goal();
    easier.assumptions.push_back(easier.conclusion);
    return state.refine({easier}, [](Resolver&, std::span<const Thm> proofs) { return proofs[0]; });
  });
  add(registry, "swaps_proof", [](const State&) -> Seq<State> { return State::start(true_term()).close(truth()); });
  add(registry, "drops_goal", [](const State& state) -> Seq<State> { return state.focus(0, 0).first; });
}

void add_sound_methods(Registry& registry) {
  registry.add_method({"everywhere", "", ""}, [](MethodArgs& args) {
    const Conv once = [equation = args.theorems().at(0)](const Term& term) { return rewrite_with(equation, term); };
    return Method::on_first_goal(convert([once](const Term& term) { return bottom_up(term, once); }));
  });
  registry.add_method({"parsed", "", ""}, [](MethodArgs& args) {
    return Method::on_first_goal(parse_tactic(args.context, args.text().text));
  });
}

}  // namespace

SCHOLIUM_PLUGIN(registry) {
  add_throwing_methods(registry);
  add_cheating_methods(registry);
  add_sound_methods(registry);
  registry.add_attribute({"throwing", "", ""},
                         [](AttributeArgs&) { return Attribute::rule([](const Thm&) -> Thm { throw 1; }); });
  registry.add_command({"throw_now", "", ""}, CommandKind::Theory, [](Invocation&) -> Toplevel { throw 1; });
  registry.add_procedure("no_equation", [](SimpContext&, const Term&) -> Rewritten { return truth(); });
  if (std::getenv("FAULTY_REGISTRATION") != nullptr) add(registry, "simp", succeed());
}
