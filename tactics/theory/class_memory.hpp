#pragma once

#include <memory>
#include <mutex>
#include <utility>
#include <vector>

#include "tactics/theory/theory.hpp"

namespace scholium {

/// What has been worked out from one state of the classes. Two branches may give a type different instances, so such
/// a result cannot be kept by the type alone. Threads share it.
class ClassMemory {
 public:
  /// The value for `source`, which is made as `Value(source, arguments...)` the first time and must keep it alive.
  template <class Value, class Source, class... Arguments>
  const Value& kept(const std::shared_ptr<Source>& source, const Arguments&... arguments) {
    const std::scoped_lock lock(mutex_);
    for (auto entry = values_.rbegin(); entry != values_.rend(); ++entry) {
      if (entry->first == source.get()) return *static_cast<const Value*>(entry->second.get());
    }
    const auto value = std::make_shared<const Value>(source, arguments...);
    values_.emplace_back(source.get(), value);
    return *value;
  }

 private:
  std::mutex mutex_;
  std::vector<std::pair<const void*, std::shared_ptr<const void>>> values_;
};

/// Valid as long as the theory's tables.
ClassMemory& class_memory(const Theory& theory);

}  // namespace scholium
