#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

#include "kernel/type.hpp"
#include "tactics/support/map.hpp"

namespace scholium {

/// A map from serials to values, copied in constant time, in which each key is set once.
///
/// A long proof has millions of unknowns, and works on those of about one age at a time. So neighbouring serials share
/// a page, which stays in the processor's cache, and new entries wait in a short list to be filed together.
template <class Value>
class SerialMap {
 public:
  bool empty() const { return size_ == 0; }
  std::size_t size() const { return size_; }

  /// Valid until this copy changes or goes.
  const Value* find(Serial serial) const {
    if (const Value* value = find_in(recent_, serial)) return value;
    const auto* page = pages_.find(serial >> kPageBits);
    return page != nullptr ? find_in(**page, serial) : nullptr;
  }

  void set(Serial serial, Value value) {
    if (recent_.size() == kMostRecent) file_recent();
    recent_ = recent_.prepend({serial, std::move(value)});
    ++size_;
  }

 private:
  using Entry = std::pair<Serial, Value>;
  using Page = std::vector<Entry>;
  static constexpr unsigned kPageBits = 11;
  static constexpr std::size_t kMostRecent = 12;

  template <class Entries>
  static const Value* find_in(const Entries& entries, Serial serial) {
    const auto entry =
        std::find_if(entries.begin(), entries.end(), [&](const Entry& each) { return each.first == serial; });
    return entry != entries.end() ? &(*entry).second : nullptr;
  }

  void file_recent() {
    Page entries = std::exchange(recent_, {}).oldest_first();
    std::ranges::sort(entries, {}, &Entry::first);
    for (auto next = entries.begin(); next != entries.end();) {
      const Serial number = next->first >> kPageBits;
      const auto* old = pages_.find(number);
      auto page = old != nullptr ? std::make_shared<Page>(**old) : std::make_shared<Page>();
      for (; next != entries.end() && next->first >> kPageBits == number; ++next) page->push_back(std::move(*next));
      pages_.set(number, std::move(page));
    }
  }

  List<Entry> recent_;
  Map<Serial, std::shared_ptr<const Page>> pages_;
  std::size_t size_ = 0;
};

}  // namespace scholium
