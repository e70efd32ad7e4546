#include "tactics/unify/match.hpp"

#include <doctest/doctest.h>

#include "random_terms.hpp"

namespace scholium::testing {
namespace {

bool takes_to(const Bindings& bindings, const Term& pattern, const Term& target) {
  return normal_form(substitute(bindings.substitution(), pattern)) == normal_form(target);
}

TEST_CASE("first-order matching agrees with Robinson's algorithm, and leaves unknowns alone") {
  int matched = 0;
  for (unsigned seed = 0; seed < 2'000; ++seed) {
    CAPTURE(seed);
    RandomTerms random(seed);
    const std::vector<Term> holes = random.three_holes(schematic);
    const Term pattern = random.first_order(2, holes);
    const Term target = random.first_order(3, random.three_holes(fresh_unknown));
    const std::optional<Bindings> found = match(pattern, target);
    REQUIRE(found.has_value() == common_instance(pattern, target, holes).has_value());
    if (!found) continue;
    REQUIRE(takes_to(*found, pattern, target));
    ++matched;
  }
  CHECK(matched > 200);
}

TEST_CASE("a higher-order pattern matches the term that it was cut from, up to η and at any type") {
  for (unsigned seed = 0; seed < 1'000; ++seed) {
    CAPTURE(seed);
    RandomTerms random(seed);
    const Term term = random.higher_order(4, {});
    Values values;
    const Term pattern = random.generalise(term, schematic, values);
    const Term polymorphic = substitute({{{random.item, schematic_type("'b")}}, {}}, pattern);
    for (const Term& target : {term, normal_form(term)}) {
      const std::optional<Bindings> found = match(pattern, target);
      REQUIRE(found.has_value());
      for (const auto& [hole, value] : values) REQUIRE(takes_to(*found, hole, value));
      const std::optional<Bindings> typed = match(polymorphic, target);
      REQUIRE(typed.has_value());
      REQUIRE(takes_to(*typed, polymorphic, target));
    }
  }
}

TEST_CASE("a match under binders gives the target, and lets no bound variable escape") {
  int refused = 0;
  for (unsigned seed = 0; seed < 2'000; ++seed) {
    CAPTURE(seed);
    RandomTerms random(seed);
    const Term bound = fresh_local("v", random.item);
    const Term hole = schematic("x", random.item);
    const Term body = random.higher_order(2, {bound, hole});
    const Term value = random.higher_order(1, {bound});
    const Term pattern = Term::lambda(bound, body);
    const Term target = Term::lambda(bound, with_values({{hole, value}}, body));
    const std::optional<Bindings> found = match(pattern, target);
    REQUIRE(found.has_value() == !(body.mentions(hole) && value.mentions(bound)));
    REQUIRE((!found || takes_to(*found, pattern, target)));
    refused += found ? 0 : 1;
  }
  CHECK(refused > 200);
}

}  // namespace
}  // namespace scholium::testing
