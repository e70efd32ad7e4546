#include "tactics/support/budget.hpp"

#include <doctest/doctest.h>

#include <atomic>
#include <thread>

#include "kernel/term.hpp"

using namespace scholium;

TEST_CASE("a loop over large terms is stopped even if it has no checkpoint") {
  const Term x = Term::variable("x", Type::boolean());
  Term large = x;
  for (int i = 0; i < 200; ++i) large = Term::equation(large, x);
  const auto work = [&] {
    for (int i = 0; i < 1000; ++i) static_cast<void>(Term::lambda(x, large));
  };

  std::atomic<bool> cancelled = false;
  const Budget budget({.cancelled = &cancelled});
  CHECK_NOTHROW(work());
  cancelled = true;
  CHECK_THROWS_AS(work(), Interrupted);
}

TEST_CASE("only the time in which a thread runs is counted") {
  const Budget budget({.time = std::chrono::milliseconds(100)});
  std::this_thread::sleep_for(std::chrono::milliseconds(300));
  CHECK_NOTHROW(budget.check());
  const auto spin = [] {
    while (true) checkpoint();
  };
  CHECK_THROWS_AS(spin(), Interrupted);
}
