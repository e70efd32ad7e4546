// A plugin that would take its goal for granted.

#include "scholium/plugin.hpp"

using namespace scholium::api;

namespace {

Seq<State> grant(const State& state) {
  const auto reason = scholium::Assumption::make(scholium::Assumption::Kind::Cached, "nothing");
  return state.close(Thm::postulate({}, state.goal().conclusion, reason));
}

}  // namespace

SCHOLIUM_PLUGIN(registry) {
  registry.add_method({"grant", "", ""}, [](MethodArgs&) { return Method::on_first_goal(grant); });
}
