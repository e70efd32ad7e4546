#include "tactics/support/map.hpp"

#include <doctest/doctest.h>

#include <map>

#include "dice.hpp"

namespace scholium {
namespace {

/// Makes the map use all its levels, and overfill its deepest leaves.
struct CollidingHash {
  std::size_t operator()(std::size_t key) const { return key % 3; }
};

constexpr std::size_t kKeys = 120;

template <class Hash>
struct MapVersion {
  bool agrees() const {
    std::multimap<std::size_t, std::size_t> visited;
    map.for_each([&](std::size_t key, std::size_t value) { visited.emplace(key, value); });
    for (std::size_t key = 0; key < kKeys; ++key) {
      const std::size_t* found = map.find(key);
      if (reference.contains(key) ? found == nullptr || *found != reference.at(key) : found != nullptr) return false;
    }
    return map.size() == reference.size() && map.empty() == reference.empty() &&
           visited == decltype(visited)(reference.begin(), reference.end());
  }

  Map<std::size_t, std::size_t, Hash> map;
  std::map<std::size_t, std::size_t> reference;
};

TEST_CASE_TEMPLATE("every copy of a map agrees with a std::map of the same history", Hash, std::hash<std::size_t>,
                   CollidingHash) {
  for (unsigned seed = 0; seed < 10; ++seed) {
    CAPTURE(seed);
    testing::Dice dice(seed);
    std::vector<MapVersion<Hash>> versions(1);
    for (std::size_t step = 0; step < 2'000; ++step) {
      if (dice.one_in(100)) versions.push_back(dice.pick(versions));
      auto& [map, reference] = versions[dice.below(versions.size())];
      const std::size_t key = dice.below(kKeys);
      if (dice.one_in(3)) {
        map.erase(key);
        reference.erase(key);
      } else {
        map.set(key, step);
        reference[key] = step;
      }
    }
    for (const auto& version : versions) REQUIRE(version.agrees());
  }
}

}  // namespace
}  // namespace scholium
