#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <vector>

namespace scholium {

struct FoundTheories {
  /// A part of a folder that was not searched.
  struct Omission {
    std::filesystem::path path;
    std::string reason;
    std::vector<std::filesystem::path> theories;  ///< None if it cannot be looked into.
  };

  std::vector<std::filesystem::path> files;
  std::vector<Omission> omissions;
};

/// `paths`, with each folder replaced by the theory files anywhere under it, in alphabetical order. Symbolic links are
/// followed, and hidden names are left out. A `FileError` if a folder cannot be read or has no theory.
FoundTheories find_theories(std::span<const std::filesystem::path> paths);

}  // namespace scholium
