#pragma once

#include <functional>
#include <iterator>
#include <type_traits>
#include <vector>

namespace scholium {

template <class Item>
std::vector<Item> joined(std::vector<Item> first, const std::vector<Item>& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

/// `change(item)` for each of `items`.
template <class Items, class Change>
auto mapped(const Items& items, const Change& change) {
  std::vector<std::decay_t<decltype(std::invoke(change, *std::begin(items)))>> results;
  results.reserve(std::size(items));
  for (const auto& item : items) results.push_back(std::invoke(change, item));
  return results;
}

}  // namespace scholium
