#pragma once

#include <array>
#include <cstdint>
#include <filesystem>

#include "repl/source/source.hpp"

namespace scholium {

/// What was at a path, or that nothing was. Take it before the file is read, so that no change can fall in between.
class FileStamp {
 public:
  explicit FileStamp(std::filesystem::path path);

  bool exists() const { return marks_ != Marks{}; }
  /// Whether the path is as it was. `read` is what was then read from it, if anything.
  bool holds(const Source* read) const;

 private:
  /// Its number, its size and the time of its last change.
  using Marks = std::array<std::int64_t, 4>;

  std::filesystem::path path_;
  Marks marks_{};
  bool was_just_written_ = false;  ///< Within one tick of the file system's clock, a second change leaves no mark.
};

}  // namespace scholium
