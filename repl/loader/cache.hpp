#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "repl/engine/events.hpp"

namespace scholium {

/// 128 bits of hash, in hexadecimal.
std::string digest(std::string_view bytes);

/// What one check of a theory left behind.
struct CacheEntry {
  std::string image;
  std::vector<Event> events;  ///< Only theorems, diagnostics and output are kept.
  bool allowed_sorry = false;
};

/// A folder of checked theories, which any number of runs may share. It is disposable: an entry that is
/// damaged counts as absent.
class Cache {
 public:
  explicit Cache(std::filesystem::path folder) : folder_(std::move(folder)) {}

  /// The events are placed in `source`.
  std::optional<CacheEntry> load(const std::string& key, const std::shared_ptr<const Source>& source) const;
  /// A folder that is only for reading takes nothing. Any other failure, such as a full disk, is a `FileError`.
  void store(const std::string& key, const CacheEntry& entry) const;
  /// Removes the oldest entries while there are more than a gigabyte of them; it looks once an hour at most.
  void trim() const;

 private:
  std::filesystem::path path_of(const std::string& key) const;

  std::filesystem::path folder_;
};

}  // namespace scholium
