#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "kernel/term.hpp"
#include "tactics/support/map.hpp"

namespace scholium {

/// A discrimination net from patterns to numbers. Types, abstractions and the arguments of schematic
/// variables and unknowns are ignored, so a look-up may return more than what fits, never less.
class TermIndex {
 public:
  using Id = std::uint32_t;
  /// Whether the unknowns and schematic variables of a query stand for themselves or for anything.
  enum class Query : std::uint8_t { Match, Unify };

  void insert(const Term& pattern, Id id);
  /// Greatest first.
  std::vector<Id> find(const Term& term, Query query) const;

  struct Node;

 private:
  std::shared_ptr<Node> root_;
};

/// Values indexed by patterns. It is copied in constant time, and look-ups give the newest value first.
/// The pointers that they return are valid until this copy changes or goes.
template <class Value>
class Net {
 public:
  void insert(const Term& pattern, Value value) {
    index_.insert(pattern, next_);
    values_.set(next_++, std::make_shared<const Value>(std::move(value)));
  }

  /// Removes the values under `pattern` of which `test` holds, and says whether there were any.
  template <class Test>
  bool erase_if(const Term& pattern, const Test& test) {
    const std::size_t before = size();
    for (const TermIndex::Id id : index_.find(pattern, TermIndex::Query::Match)) {
      if (const auto* value = values_.find(id); value != nullptr && test(**value)) values_.erase(id);
    }
    return size() != before;
  }

  std::vector<const Value*> matching(const Term& term) const {
    return values_at(index_.find(term, TermIndex::Query::Match));
  }
  std::vector<const Value*> unifying(const Term& term) const {
    return values_at(index_.find(term, TermIndex::Query::Unify));
  }
  std::vector<const Value*> all() const {
    std::vector<TermIndex::Id> ids;
    for (TermIndex::Id id = next_; id > 0; --id) ids.push_back(id - 1);
    return values_at(ids);
  }
  std::size_t size() const { return values_.size(); }
  bool empty() const { return values_.empty(); }

 private:
  std::vector<const Value*> values_at(const std::vector<TermIndex::Id>& ids) const {
    std::vector<const Value*> found;
    found.reserve(ids.size());
    for (const TermIndex::Id id : ids) {
      if (const auto* value = values_.find(id)) found.push_back(value->get());
    }
    return found;
  }

  TermIndex index_;
  Map<TermIndex::Id, std::shared_ptr<const Value>> values_;
  TermIndex::Id next_ = 0;
};

}  // namespace scholium
