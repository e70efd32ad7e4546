#include "tactics/logic/sorts.hpp"

#include <doctest/doctest.h>

#include <array>

#include "dice.hpp"
#include "tactics/logic/variables.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium::testing {
namespace {

/// `good` holds `yes`, and `pair`s whose first part it holds. `better` lies within it, and holds only `best`.
class World {
 public:
  World() {
    const Type predicate = Type::function(type_term(Type::variable("'a")).type(), Type::boolean());
    for (const Sort sort : {good, better})
      classes.add_class(sort.classes().front(), Constant::declare("T.class", predicate));
    const Type any = schematic_type("'a");
    classes.add_subclass(granted({claim(any, better)}, claim(any, good)));
    classes.add_instance(granted({}, claim(yes, good)));
    classes.add_instance(granted({}, claim(best, better)));
    const Type first = good.variable("'a", kSchematicSerial);
    classes.add_instance(granted({claim(first, good)}, claim(paired(first, schematic_type("'b")), good)));
  }

  Term claim(Type type, Sort sort) const { return make_claim(type, *classes.predicate(sort.classes().front())); }
  Type paired(Type a, Type b) const { return Type::apply(pair, std::array{a, b}); }

  /// What the instances say, by plain recursion.
  bool holds(Type type, Sort sort) const {
    if (sort.is_empty() || type == best || Sort::of(type) == better || Sort::of(type) == sort) return true;
    return sort == good && (type == yes || (type.is(pair) && holds(type.arguments().front(), good)));
  }

  Type random_type(Dice& dice, int depth, const std::vector<Type>& variables) const {
    if (depth > 0 && dice.below(2) == 0) {
      const Type first = random_type(dice, depth - 1, variables);
      return paired(first, random_type(dice, depth - 1, variables));
    }
    const std::size_t choice = dice.below(variables.size() + 3);
    return choice < variables.size() ? variables[choice] : std::array{yes, no, best}.at(choice - variables.size());
  }

  const Sort good{std::vector<Name>{"T.good"}}, better{std::vector<Name>{"T.better"}};
  const Type yes = plain("T.yes"), no = plain("T.no"), best = plain("T.best");
  const TypeOp pair = TypeOp::declare("T.pair", 2);
  Classes classes;

 private:
  static Type plain(Name name) { return Type::apply(TypeOp::declare(name, 0)); }
  static Thm granted(const std::vector<Term>& hypotheses, const Term& conclusion) {
    return Thm::postulate(hypotheses, conclusion, Assumption::make(Assumption::Kind::Postulate, "a test"));
  }
};

TEST_CASE("a variable matches just the members of its sort, and the claim is then proved") {
  const World world;
  const ClassesInForce in_force(world.classes);
  int members = 0;
  for (unsigned seed = 0; seed < 500; ++seed) {
    CAPTURE(seed);
    Dice dice(seed);
    const Type type = world.random_type(dice, 3, {world.better.variable("'x"), Type::variable("'y")});
    const Type variable = world.good.variable("'a", kSchematicSerial);
    const bool expected = world.holds(type, world.good);
    REQUIRE(match(schematic("x", variable), Term::variable("t", type)).has_value() == expected);
    const Thm instance = substitute({{{variable, type}}, {}}, Thm::assume(world.claim(variable, world.good)));
    const auto is_made_by_a_sort = [&](const Term& claim) {
      return claim == world.claim(world.better.variable("'x"), world.better);
    };
    REQUIRE(std::ranges::all_of(instance.hypotheses(), is_made_by_a_sort) == expected);
    members += expected ? 1 : 0;
  }
  CHECK((members > 100 && members < 400));
}

TEST_CASE("unification leaves each unknown type a member of its sort") {
  const World world;
  const ClassesInForce in_force(world.classes);
  int unified = 0, refused_for_a_sort = 0;
  for (unsigned seed = 0; seed < 3'000; ++seed) {
    CAPTURE(seed);
    Dice dice(seed);
    Assignment assignment, unsorted;
    std::vector<Type> unknowns;
    TypeSubstitution without_sorts;
    for (const Sort sort : {world.good, world.better, Sort()}) {
      unknowns.push_back(assignment.fresh_unknown_type("'u", sort));
      without_sorts.emplace_back(unknowns.back(), unsorted.fresh_unknown_type("'u"));
    }
    const Type a = world.random_type(dice, 2, unknowns), b = world.random_type(dice, 2, unknowns);
    const bool would_unify = unify_types(unsorted, substitute(without_sorts, a), substitute(without_sorts, b));
    if (!unify_types(assignment, a, b)) {
      refused_for_a_sort += would_unify ? 1 : 0;
      continue;
    }
    REQUIRE((would_unify && assignment(a) == assignment(b)));
    for (const Type unknown : unknowns) REQUIRE(world.holds(assignment(unknown), Sort::of(unknown)));
    ++unified;
  }
  CHECK((unified > 300 && refused_for_a_sort > 100));
}

}  // namespace
}  // namespace scholium::testing
