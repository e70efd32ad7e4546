#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "tactics/support/budget.hpp"

// The kernel never frees a type or a constant, and each check of a definition makes new ones. To get that memory back,
// the server now and then starts its program again, in the same process and on the same pipes.

namespace scholium::lsp {

/// Compares the memory of the process with what its open files needed at first.
class Growth {
 public:
  explicit Growth(const Limits& limits) : limits_(limits) {}

  /// Ask when all is checked. In a pause the user loses nothing by a renewal, so less growth is reason enough.
  bool calls_for_renewal(std::size_t open_files, bool in_pause);

 private:
  Limits limits_;
  std::optional<std::size_t> most_files_;
  std::size_t needed_bytes_ = 0;
};

/// Starts the program again, with the same arguments. It returns only if that cannot be done.
void renew(const std::string& legacy);
/// What was left to this run, if it is a renewal.
std::optional<std::string> take_legacy();

}  // namespace scholium::lsp
