#pragma once

#include <cstddef>
#include <string>

#include "repl/engine/stopwatch.hpp"

namespace scholium {

/// A line on standard error that is written over as a long run goes on. It shows only on a terminal.
class ProgressLine {
 public:
  ProgressLine() = default;
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() { clear(); }

  void show(std::size_t finished, std::size_t total, const std::string& file);
  /// Call it before printing anything else.
  void clear();

 private:
  Stopwatch stopwatch_;
  bool shown_ = false;
};

}  // namespace scholium
