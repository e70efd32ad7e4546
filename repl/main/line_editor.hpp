#pragma once

#include <atomic>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "repl/frontends/completion.hpp"

namespace scholium {

/// GNU readline, with a history that lasts. Its state is global, so only one may exist at a time.
class LineEditor {
 public:
  /// Of the line up to the cursor; nothing, if the name of a file is wanted.
  using Completer = std::function<std::optional<Completions>(std::string_view line)>;

  LineEditor(std::optional<std::filesystem::path> history_file, Completer completer);
  LineEditor(const LineEditor&) = delete;
  LineEditor& operator=(const LineEditor&) = delete;
  ~LineEditor();

  /// Nothing at the end of the input. What is pasted may hold line breaks.
  static std::optional<std::string> read(const std::string& prompt);
  void remember(const std::string& entry) const;

  /// Ctrl-C sets it while an editor exists, and that also ends `read`.
  static std::atomic<bool>& interrupted();

 private:
  static char** complete(const char* word, int start, int end);

  std::optional<std::filesystem::path> history_file_;
  Completer completer_;
};

}  // namespace scholium
