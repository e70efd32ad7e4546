#include "tactics/unify/unify.hpp"

#include <doctest/doctest.h>

#include "random_terms.hpp"

namespace scholium::testing {
namespace {

bool equates(const Assignment& assignment, const Term& a, const Term& b) {
  return normal_form(assignment(a)) == normal_form(assignment(b));
}

/// Whether first-order `special` is an instance of `general`.
bool is_as_general(const Term& general, const Term& special) {
  Values frozen;
  for (const Term& hole : unknowns_in(special)) frozen.emplace_back(hole, fresh_local("c", hole.type()));
  return common_instance(general, with_values(frozen, special), unknowns_in(general)).has_value();
}

TEST_CASE("first-order unification finds what Robinson's algorithm finds, and nothing else") {
  int unified = 0;
  for (unsigned seed = 0; seed < 2'000; ++seed) {
    CAPTURE(seed);
    RandomTerms random(seed);
    const std::vector<Term> holes = random.three_holes(fresh_unknown);
    const Term a = random.first_order(3, holes);
    const Term b = random.first_order(2, holes);
    const std::optional<Term> expected = common_instance(a, b, holes);
    Seq<Assignment> unifiers = unify({}, a, b);
    const std::optional<Assignment> found = unifiers.next();
    REQUIRE(found.has_value() == expected.has_value());
    if (!found) continue;
    REQUIRE(equates(*found, a, b));
    REQUIRE(is_as_general((*found)(a), *expected));
    REQUIRE(unifiers.empty());
    ++unified;
  }
  CHECK(unified > 200);
}

TEST_CASE("two patterns that were cut from one term have one unifier, of which that term is an instance") {
  for (unsigned seed = 0; seed < 1'000; ++seed) {
    CAPTURE(seed);
    RandomTerms random(seed);
    const Term term = random.higher_order(4, {});
    Values values;
    const Term a = random.generalise(term, fresh_unknown, values);
    const Term b = random.generalise(random.one_in(2) ? term : normal_form(term), fresh_unknown, values);
    Seq<Assignment> unifiers = unify({}, a, b);
    const std::optional<Assignment> found = unifiers.next();
    REQUIRE(found.has_value());
    REQUIRE(equates(*found, a, b));
    REQUIRE(unifiers.empty());
    const std::optional<Assignment> completed = unify(*found, a, term).next();
    REQUIRE(completed.has_value());
    for (const auto& [hole, value] : values) REQUIRE(equates(*completed, hole, value));
  }
}

TEST_CASE("beyond patterns, every result is a unifier, and no unknown sees a local that is newer than itself") {
  int unified = 0;
  for (unsigned seed = 0; seed < 600; ++seed) {
    CAPTURE(seed);
    RandomTerms random(seed);
    const Term function = fresh_unknown("F", random.unary);
    const Term early = fresh_unknown("x", random.item);
    const Term local = fresh_local("p", random.item);
    const Term late = fresh_unknown("y", random.item);
    const std::vector<Term> leaves{early, local, late, function(random.first_order(1, {local, late}))};
    const Term a = random.higher_order(1, leaves);
    const Term b = random.higher_order(2, leaves);
    Seq<Assignment> unifiers = unify({}, a, b);
    while (const std::optional<Assignment> found = unifiers.next()) {
      REQUIRE(equates(*found, a, b));
      for (const Term& older : {function, early}) {
        const Term value = (*found)(older);
        REQUIRE_FALSE(value.mentions(local));
        for (const Term& inner : unknowns_in(value)) REQUIRE_FALSE(found->may_mention(inner, local));
      }
      ++unified;
    }
  }
  CHECK(unified > 100);
}

/// The type that has the shape of a first-order term, with an unknown type for each unknown.
class Shapes {
 public:
  Type of(const Term& term) {
    if (term.is_application()) return Type::function(of(term.function()), of(term.argument()));
    const auto known = std::ranges::find(leaves_, term, &std::pair<Term, Type>::first);
    if (known != leaves_.end()) return known->second;
    const Type leaf = is_unknown(term) ? assignment.fresh_unknown_type("'u") : Type::variable(term.name());
    return leaves_.emplace_back(term, leaf).second;
  }

  Assignment assignment;

 private:
  std::vector<std::pair<Term, Type>> leaves_;
};

TEST_CASE("types unify exactly when terms of their shapes do") {
  for (unsigned seed = 0; seed < 2'000; ++seed) {
    CAPTURE(seed);
    RandomTerms random(seed);
    const std::vector<Term> holes = random.three_holes(fresh_unknown);
    const Term a = random.first_order(3, holes);
    const Term b = random.first_order(2, holes);
    Shapes shapes;
    const Type left = shapes.of(a);
    const Type right = shapes.of(b);
    const bool unified = unify_types(shapes.assignment, left, right);
    REQUIRE(unified == common_instance(a, b, holes).has_value());
    REQUIRE((!unified || shapes.assignment(left) == shapes.assignment(right)));
  }
}

}  // namespace
}  // namespace scholium::testing
