#include <doctest/doctest.h>

#include <memory>
#include <vector>

#include "repl/engine/engine.hpp"
#include "repl/frontends/report.hpp"
#include "repl/loader/loader.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/theory/pure.hpp"

namespace scholium {
namespace {

/// Of a command that gets its theorem from somewhere else, as a plugin could from a prover of its own.
Tally tally_of_theorem_from(Assumption::Kind kind, const Settings& settings) {
  Registry registry;
  registry.add_command({"borrow", "", ""}, CommandKind::Theory, [=](Invocation& call) {
    call.derive("borrowed", Thm::postulate({}, false_term(), Assumption::make(kind, "Elsewhere")));
    return call.state;
  });
  Tally tally;
  Engine(registry, settings)
      .step(begin_theory("T", std::vector{pure_theory()}),
            split_commands(std::make_shared<const Source>("T.thy", "borrow"), registry).front(),
            [&](const Event& event) { tally.count(event); });
  return tally;
}

TEST_CASE("what rests on a cache is proved, unless the run is fresh") {
  const Tally trusting = tally_of_theorem_from(Assumption::Kind::Cached, {});
  CHECK(trusting.proved == 1);
  CHECK(trusting.exit_status() == kAccepted);

  const Tally fresh = tally_of_theorem_from(Assumption::Kind::Cached, {.allow_sorry = true, .fresh = true});
  CHECK(fresh.proved == 0);
  CHECK(fresh.admitted == 1);
  CHECK(fresh.exit_status() == kRejected);

  CHECK(tally_of_theorem_from(Assumption::Kind::Postulate, {.fresh = true}).proved_from_postulates == 1);
}

}  // namespace
}  // namespace scholium
