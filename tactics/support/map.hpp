#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

#include "tactics/support/list.hpp"

namespace scholium {

/// A hash map that is copied in constant time; a change copies only the path to its key.
template <class Key, class Value, class Hash = std::hash<Key>>
class Map {
 public:
  bool empty() const { return size_ == 0; }
  std::size_t size() const { return size_; }
  bool contains(const Key& key) const { return find(key) != nullptr; }

  /// Valid until this copy of the map changes or goes.
  const Value* find(const Key& key) const {
    const Node* node = root_.get();
    for (std::uint64_t path = path_of(key); node != nullptr && node->present != 0; path >>= kBits) {
      node = (node->present & bit_of(path)) != 0 ? node->children[node->rank(path)].get() : nullptr;
    }
    if (node == nullptr) return nullptr;
    for (const auto& [known, value] : node->entries) {
      if (known == key) return &value;
    }
    return nullptr;
  }

  void set(const Key& key, Value value) {
    auto& entries = own_leaf(path_of(key)).entries;
    size_ += 1 - std::erase_if(entries, [&](const auto& entry) { return entry.first == key; });
    entries.emplace_back(key, std::move(value));
  }

  void erase(const Key& key) {
    if (!contains(key)) return;
    size_ -= std::erase_if(own_leaf(path_of(key)).entries, [&](const auto& entry) { return entry.first == key; });
  }

  /// Calls `visit(key, value)` for every entry, in no particular order.
  template <class Visit>
  void for_each(const Visit& visit) const {
    if (root_) visit_all(*root_, visit);
  }

 private:
  static constexpr unsigned kBits = 4;
  static constexpr unsigned kLevels = 64 / kBits;
  static constexpr std::size_t kLeafCapacity = 4;

  /// A branch, with a child for each bit of `present`, or else a leaf.
  struct Node {
    std::uint32_t present = 0;
    std::vector<std::shared_ptr<Node>> children;
    std::vector<std::pair<Key, Value>> entries;

    std::size_t rank(std::uint64_t path) const {
      return static_cast<std::size_t>(std::popcount(present & (bit_of(path) - 1)));
    }
    std::shared_ptr<Node>& child(std::uint64_t path) {
      const auto at = children.begin() + static_cast<std::ptrdiff_t>(rank(path));
      if ((present & bit_of(path)) != 0) return *at;
      present |= bit_of(path);
      return *children.insert(at, std::make_shared<Node>());
    }
  };

  static std::uint32_t bit_of(std::uint64_t path) { return 1U << (path & ((1U << kBits) - 1)); }
  static std::uint64_t path_of(const Key& key) {
    const std::uint64_t mixed = Hash{}(key)*0x9e3779b97f4a7c15U;
    return mixed ^ (mixed >> 32);
  }

  /// The leaf for `path`, with room for an entry and shared with no other copy.
  Node& own_leaf(std::uint64_t path) {
    if (!root_) root_ = std::make_shared<Node>();
    std::shared_ptr<Node>* link = &root_;
    for (unsigned level = 0;; ++level, path >>= kBits) {
      if (!is_sole_owner(*link)) *link = std::make_shared<Node>(**link);
      Node& node = **link;
      if (node.present == 0 && (node.entries.size() < kLeafCapacity || level == kLevels)) return node;
      for (auto& entry : std::exchange(node.entries, {})) {
        node.child(path_of(entry.first) >> (kBits * level))->entries.push_back(std::move(entry));
      }
      link = &node.child(path);
    }
  }

  template <class Visit>
  static void visit_all(const Node& node, const Visit& visit) {
    for (const auto& [key, value] : node.entries) visit(key, value);
    for (const auto& child : node.children) visit_all(*child, visit);
  }

  std::shared_ptr<Node> root_;
  std::size_t size_ = 0;
};

}  // namespace scholium
