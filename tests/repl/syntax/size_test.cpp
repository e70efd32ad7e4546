// Large and deep input. A method that is exponential or quadratic would not let these end.

#include <algorithm>

#include "tactics/logic/connectives.hpp"
#include "vocabulary.hpp"

using namespace scholium;
using namespace scholium::testing;

TEST_CASE("a block of 10,000 statements is read, printed and read again") {
  run_with_deep_stack([] {
    constexpr int kStatements = 10'000;
    std::string text = "do\n";
    for (int i = 0; i < kStatements; ++i)
      text += "x" + std::to_string(i + 1) + " ← f (x" + std::to_string(i) + " + 1);\n";
    const Term block = read(text + "return x0 od");
    const std::string printed = print_term(vocabulary(), block);
    CHECK(std::ranges::count(printed, '\n') == kStatements + 2);
    CHECK(read(printed) == block);
  });
}

TEST_CASE("forms that share a prefix do not multiply the work when they nest") {
  run_with_deep_stack([] {
    CHECK(read(repeated("⦃", 200) + "P" + repeated("⦄ f ⦃Q⦄!", 200)).type() == Type::boolean());
    CHECK_NOTHROW(read(repeated("f (", 200) + "x" + repeated(")", 200)));
    CHECK_NOTHROW(read(repeated("{[", 200) + "x" + repeated("]}", 200)));
    CHECK_THROWS_AS(read(repeated("{[(⦃", 200) + "x"), SourceError);
  });
}

// AddressSanitizer does not clean up after a throw through so much stack, so nothing may follow it on that thread.
TEST_CASE("past the nesting limit there is a clear refusal") {
  const auto nested = [](std::size_t depth) { return repeated("(", depth) + "x" + repeated(")", depth); };
  run_with_deep_stack([&] { CHECK(read(nested(kMaxNesting - 2)).is_variable()); });
  CHECK_THROWS_WITH(run_with_deep_stack([&] { read(nested(kMaxNesting)); }), doctest::Contains("nested more than"));
}

TEST_CASE("an open comment and a huge numeral are refused") {
  run_with_deep_stack([] {
    CHECK_THROWS_WITH(read(repeated("(* ", 100'000)), doctest::Contains("no closing"));
    CHECK_NOTHROW(read(repeated("9", 10'000)));
    CHECK_THROWS_AS(read(repeated("9", 100'000)), SourceError);
  });
}

TEST_CASE("a term doubled 256 times is shown in part") {
  run_with_deep_stack([] {
    Term term = read("a ≠ Suc b");
    for (int i = 0; i < 256; ++i) term = make_conj(term, term);
    const std::string printed = print_term(vocabulary(), term);
    CHECK(printed.size() < 100'000);
    CHECK(printed.find("…") != std::string::npos);
  });
}
