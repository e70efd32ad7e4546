#include "tactics/unify/net.hpp"

#include <doctest/doctest.h>

#include "random_terms.hpp"

namespace scholium::testing {
namespace {

/// Whether first-order terms have the same symbols wherever neither has a wildcard, which is all that a net asks.
bool overlaps(const Term& pattern, const Term& query, bool unifying) {
  if (is_schematic(pattern) || (unifying && is_unknown(query))) return true;
  if (!pattern.is_application() || !query.is_application()) return pattern == query;
  return overlaps(pattern.function(), query.function(), unifying) &&
         overlaps(pattern.argument(), query.argument(), unifying);
}

std::vector<Term> copied(const std::vector<const Term*>& found) {
  std::vector<Term> terms;
  for (const Term* term : found) terms.push_back(*term);
  return terms;
}

struct NetVersion {
  std::vector<Term> scan(const Term& query, bool unifying) const {
    std::vector<Term> found = newest_first;
    std::erase_if(found, [&](const Term& pattern) { return !overlaps(pattern, query, unifying); });
    return found;
  }

  Net<Term> net;
  std::vector<Term> newest_first;
};

TEST_CASE("every copy of a net finds what a scan of its patterns finds, newest first") {
  for (unsigned seed = 0; seed < 20; ++seed) {
    CAPTURE(seed);
    RandomTerms random(seed);
    std::vector<NetVersion> versions(1);
    for (int step = 0; step < 200; ++step) {
      if (random.one_in(30)) versions.push_back(random.pick(versions));
      auto& [net, newest_first] = versions[random.below(versions.size())];
      const Term pattern = random.first_order(3, random.three_holes(schematic));
      if (random.one_in(4)) {
        const Term old = newest_first.empty() || random.one_in(4) ? pattern : random.pick(newest_first);
        const bool was_there = std::erase(newest_first, old) != 0;
        REQUIRE(net.erase_if(old, [&](const Term& value) { return value == old; }) == was_there);
      } else {
        net.insert(pattern, pattern);
        newest_first.insert(newest_first.begin(), pattern);
      }
    }
    for (const NetVersion& version : versions) {
      REQUIRE(copied(version.net.all()) == version.newest_first);
      for (int i = 0; i < 20; ++i) {
        const Term query = random.first_order(4, random.three_holes(fresh_unknown));
        REQUIRE(copied(version.net.matching(query)) == version.scan(query, false));
        REQUIRE(copied(version.net.unifying(query)) == version.scan(query, true));
      }
    }
  }
}

TEST_CASE("a net misses no pattern that fits up to η, however large") {
  for (unsigned seed = 0; seed < 1'000; ++seed) {
    CAPTURE(seed);
    RandomTerms random(seed);
    const Term term = random.one_in(10) ? random.first_order(10, {}) : random.higher_order(4, {});
    const std::vector<Term> spellings{term, normal_form(term)};
    Values schematics;
    Values unknowns;
    Net<int> net;
    for (const Term& spelling : spellings) net.insert(random.generalise(spelling, schematic, schematics), 0);
    for (const Term& spelling : spellings) {
      REQUIRE(net.matching(spelling).size() == spellings.size());
      REQUIRE(net.unifying(random.generalise(spelling, fresh_unknown, unknowns)).size() == spellings.size());
    }
  }
}

}  // namespace
}  // namespace scholium::testing
