#include <pthread.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <thread>
#include <vector>

#include "kernel_terms.hpp"

namespace scholium::testing {
namespace {

constexpr std::size_t kSmallStack = std::size_t{256} << 10;
constexpr std::size_t kDeepStack = std::size_t{1} << 30;

void run_on_stack(std::size_t bytes, std::function<void()> work) {
  const auto run = [](void* function) -> void* {
    (*static_cast<std::function<void()>*>(function))();
    return nullptr;
  };
  pthread_attr_t attributes{};
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, bytes);
  pthread_t thread{};
  REQUIRE(pthread_create(&thread, &attributes, run, &work) == 0);
  pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
}

/// A tree with 2²⁵⁶ leaves.
Term doubled(const Term& pair, Term leaf) {
  for (int i = 0; i < 256; ++i) leaf = pair(leaf)(leaf);
  return leaf;
}

}  // namespace

TEST_CASE_FIXTURE(KernelTerms, "a term doubled 256 times costs only its DAG") {
  const Term huge = doubled(pair, x);
  CHECK(huge.size() == std::numeric_limits<std::uint32_t>::max());
  CHECK(huge == doubled(pair, x));
  CHECK(huge != doubled(pair, y));
  CHECK(substitute({.terms = {{x, h(y)}}}, huge) == doubled(pair, h(y)));
  CHECK(substitute({.types = {{alpha, boolean}}}, huge).type() == boolean);
  CHECK(Thm::beta(lam(x, huge)(y)).conclusion().right() == doubled(pair, y));
  CHECK(free_variables(huge) == std::vector{pair, x});
  CHECK(type_variables(huge) == std::vector{alpha});
  CHECK_NOTHROW(Definitions::define("c", lam(pair, lam(x, huge))));
}

TEST_CASE_FIXTURE(KernelTerms, "a variable that shares a summary bit is sought in the DAG, not the tree") {
  const Term present = Term::variable("v", alpha, 2);
  const Term absent = Term::variable("v", alpha, 34);
  REQUIRE(present.summary() == absent.summary());
  const Term huge = doubled(pair, present);
  CHECK_FALSE(huge.mentions(absent));
  CHECK(lam(absent, huge).body().is_same(huge));
  CHECK(substitute({.terms = {{absent, y}}}, huge).is_same(huge));
}

TEST_CASE_FIXTURE(KernelTerms, "a type doubled 256 times costs only its DAG") {
  const auto doubled_type = [](Type leaf) {
    for (int i = 0; i < 256; ++i) leaf = Type::function(leaf, leaf);
    return leaf;
  };
  CHECK(substitute({{alpha, boolean}}, doubled_type(alpha)) == doubled_type(boolean));
  CHECK(type_variables(doubled_type(alpha)) == std::vector{alpha});
  TypeSubstitution found;
  CHECK(match_type(doubled_type(alpha), doubled_type(beta), found));
}

TEST_CASE_FIXTURE(KernelTerms, "the deepest term is destroyed on a small stack, and a deeper one is refused") {
  run_on_stack(kSmallStack, [&] {
    Term deep = x;
    while (deep.height() < kMaxTermHeight) deep = h(deep);
    CHECK_REFUSED(h(deep));
    CHECK_REFUSED(lam(p, deep));
    CHECK_REFUSED(Thm::refl(deep));
  });
}

TEST_CASE_FIXTURE(KernelTerms, "a type past the height limit is refused") {
  const auto nested = [&](std::uint32_t depth) {
    Type type = alpha;
    for (std::uint32_t i = 0; i < depth; ++i) type = Type::function(boolean, type);
    return type;
  };
  CHECK_REFUSED(nested(kMaxTypeHeight + 1));
  const Type tall = nested(kMaxTypeHeight - 1);
  CHECK_REFUSED(substitute({{alpha, tall}}, tall));
}

TEST_CASE_FIXTURE(KernelTerms, "an index as large as the height limit allows stays exact") {
  run_on_stack(kDeepStack, [&] {
    const Term binder = Term::variable("binder", Type::function(Type::function(boolean, alpha), alpha));
    const Term unused = Term::variable("unused", boolean, 2);
    Term deep = x;
    std::uint32_t binders = 0;
    for (; deep.height() + 3 < kMaxTermHeight; ++binders) deep = binder(lam(unused, deep));

    const Term closed = lam(x, deep);
    const Term* innermost = &closed.body();
    while (!innermost->is_bound()) innermost = &innermost->argument().body();
    CHECK(innermost->index() == binders);
    CHECK(closed.loose_range() == 0);
    CHECK(closed.open(x) == deep);
    CHECK_REFUSED(substitute({.terms = {{x, deep}}}, deep));
  });
}

TEST_CASE_FIXTURE(KernelTerms, "a long recorded proof is destroyed on a small stack") {
  run_on_stack(kSmallStack, [&] {
    const Recording recording;
    Thm theorem = Thm::assume(eq(p, p));
    for (int i = 0; i < 50'000; ++i) theorem = Thm::sym(Thm::trans(theorem, theorem));
    CHECK(theorem.inference() != nullptr);
  });
}

TEST_CASE_FIXTURE(KernelTerms, "a node outlives any number of references to it") {
  std::optional<Term> parent = h(g(x));
  const Term child = parent->argument();
  { const std::vector<Term> copies(1000, child); }
  parent.reset();
  const std::vector<Term> reusing_memory{h(y), g(y), h(z)};
  CHECK(child == g(x));
}

TEST_CASE_FIXTURE(KernelTerms, "threads share theorems, names and types") {
  const Thm shared = Thm::assume(eq(h(x), g(y)));
  const auto work = [&] {
    Thm result = shared;
    for (int i = 0; i < 2000; ++i) {
      const Type type = Type::function(Type::variable("'t" + std::to_string(i)), alpha);
      result = Thm::sym(Thm::substitute({.types = {{alpha, type}}}, shared));
    }
    return result;
  };
  std::array<std::optional<Thm>, 4> results;
  {
    std::vector<std::jthread> threads;
    threads.reserve(results.size());
    for (std::optional<Thm>& result : results) threads.emplace_back([&work, &result] { result = work(); });
  }
  const Thm expected = work();
  for (const std::optional<Thm>& result : results) {
    CHECK(is_sequent(*result, {expected.hypotheses()[0]}, expected.conclusion()));
  }
}

}  // namespace scholium::testing
