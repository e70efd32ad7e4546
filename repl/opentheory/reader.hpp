#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "kernel/thm.hpp"
#include "repl/source/source.hpp"
#include "tactics/support/message.hpp"

namespace scholium::opentheory {

/// What an article has proved, up to its first fault if it has one.
struct ArticleReport {
  struct Fault {
    Span span;       ///< Of the command.
    Message reason;  ///< Starts with the command.
  };

  std::vector<Thm> theorems;     ///< One for each `thm` command.
  std::vector<Thm> assumptions;  ///< One for each `axiom` command.
  std::size_t inferences = 0;
  std::optional<Fault> fault;
};

/// Runs an OpenTheory article of version 5 or 6 on the kernel's rules. Its symbols are new to each run.
ArticleReport read_article(std::string_view text);

}  // namespace scholium::opentheory
