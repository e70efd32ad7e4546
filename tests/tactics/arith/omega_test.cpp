#include "tactics/arith/omega.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <random>
#include <vector>

namespace scholium {
namespace {

constexpr VariableId kVariables = 4;

/// Repeats the certificate's sums and cuts on the forms alone.
bool is_valid(const LinearProof& certificate, std::vector<Constraint> known) {
  for (const Combination& step : certificate.steps) {
    LinearForm sum;
    for (const auto& [position, multiplier] : step.parts) {
      if (multiplier < 0 && !known.at(position).is_equation) return false;
      sum = combine(1, sum, multiplier, known.at(position).form);
    }
    if (sum != step.sum) return false;
    if (&step == &certificate.steps.back()) return sum.is_constant() && sum.constant < 0;
    sum.divide(sum.content());
    known.push_back({sum});
  }
  return false;
}

Verdict verdict_on(const std::vector<Constraint>& constraints) {
  std::vector<const Constraint*> pointers;
  for (const Constraint& constraint : constraints) pointers.push_back(&constraint);
  return decide(pointers, kVariables);
}

std::vector<Constraint> random_system(std::mt19937& random) {
  const auto around_zero = [&](int radius) { return static_cast<int>(random() % (2 * radius + 1)) - radius; };
  std::vector<Constraint> constraints(2 + random() % 6);
  for (Constraint& constraint : constraints) {
    constraint = {{{}, around_zero(12)}, random() % 5 == 0};
    for (VariableId variable = 0; variable < kVariables; ++variable) {
      if (random() % 2 == 0)
        constraint.form = combine(1, constraint.form, around_zero(6), LinearForm::variable(variable));
    }
  }
  return constraints;
}

TEST_CASE("every model satisfies its system, and every certificate refutes its own") {
  std::mt19937 random(1);
  int models = 0;
  int certificates = 0;
  for (int round = 0; round < 5000; ++round) {
    const std::vector<Constraint> system = random_system(random);
    const Verdict verdict = verdict_on(system);
    if (const auto* model = std::get_if<Model>(&verdict)) {
      ++models;
      REQUIRE(std::ranges::all_of(system, [&](const Constraint& each) { return each.holds_in(*model); }));
    } else if (const auto* certificate = std::get_if<LinearProof>(&verdict)) {
      ++certificates;
      REQUIRE(is_valid(*certificate, system));
    } else {
      REQUIRE(!std::get<Gap>(verdict).form.is_constant());
    }
  }
  CHECK(models > 1000);
  CHECK(certificates > 1000);
}

TEST_CASE("equations without a unit coefficient are solved over the integers") {
  const Constraint solvable{{{{0, 6}, {1, 10}, {2, 15}}, -1}, true};
  CHECK(std::holds_alternative<Model>(verdict_on({solvable})));
  const Constraint no_third{{{{2, 1}}, 0}, true};
  CHECK(std::holds_alternative<LinearProof>(verdict_on({solvable, no_third})));
}

}  // namespace
}  // namespace scholium
