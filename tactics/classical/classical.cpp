#include "tactics/classical/classical.hpp"

#include <utility>

#include "tactics/classical/reasoner.hpp"
#include "tactics/classical/steps.hpp"

namespace scholium {
namespace {

Tactic depth_first(Claset claset, Reasoner::Breadth breadth) {
  return with_reasoner(std::move(claset), {}, [breadth](Reasoner& reasoner, const State& state) {
    return reasoner.depth_first(atomize_assumptions(state), breadth, kSearchDepth);
  });
}

}  // namespace

Tactic clarify(Claset claset) {
  return with_reasoner(std::move(claset), {}, [](Reasoner& reasoner, const State& state) {
    return if_changed(state, on_first_goal(state, [&](const State& first) {
                        return reasoner.saturate(first, Reasoner::Steps::Clarify, false);
                      }));
  });
}

Tactic safe(Claset claset) {
  return with_reasoner(std::move(claset), {}, [](Reasoner& reasoner, const State& state) {
    return if_changed(state, reasoner.saturate(state, Reasoner::Steps::Safe, false));
  });
}

Tactic fast(Claset claset) { return depth_first(std::move(claset), Reasoner::Breadth::Fast); }
Tactic slow(Claset claset) { return depth_first(std::move(claset), Reasoner::Breadth::Slow); }

Tactic best(Claset claset) {
  return with_reasoner(std::move(claset), {}, [](Reasoner& reasoner, const State& state) -> Seq<State> {
    return reasoner.best_first(atomize_assumptions(state));
  });
}

}  // namespace scholium
