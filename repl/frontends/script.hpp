#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "repl/engine/engine.hpp"

namespace scholium {

/// A command with the blanks and comments before it.
struct Line {
  Command command;
  std::string lead;
};

/// The commands that a session has accepted, and those that it could run next.
class Script {
 public:
  /// A theory of the library by its name, or any other by its file.
  struct Import {
    std::filesystem::path file;
    bool in_library;
  };
  struct Step {
    Line line;
    Snapshot after;
    std::optional<std::vector<Import>> imports = std::nullopt;  ///< If it is a header.
  };

  bool empty() const { return steps_.empty(); }
  const Step& last() const { return steps_.back(); }
  /// Steps after the first header.
  std::size_t undoable() const { return steps_.size() - 1; }

  void push(Step step) { steps_.push_back(std::move(step)); }
  Step pop();

  /// What `redo` would run, the first of them last.
  std::vector<Line> ahead;

  /// The last theory that was begun, as the text of the file `path`. An open proof ends in `oops`.
  std::string as_theory(const std::filesystem::path& path) const;

 private:
  std::vector<Step> steps_;
};

}  // namespace scholium
