#pragma once

#include <atomic>
#include <condition_variable>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <thread>

#include "repl/document/imports.hpp"

namespace scholium::lsp {

/// A text as far as it has been checked.
struct Progress {
  Document document;
  std::shared_ptr<const Imports> imports;  ///< Null if they could not even be looked for.
};

/// Keeps checking the newest text of one file, on a thread of its own.
class Checker {
 public:
  Checker(const Registry& registry, const Settings& settings, LoaderOptions loading);
  Checker(const Checker&) = delete;
  Checker& operator=(const Checker&) = delete;
  ~Checker();

  /// Stops the work on any earlier text. Only the commands from the first change on are run, unless an imported
  /// file has changed.
  void submit(std::shared_ptr<const Source> source);
  /// Of the text that was submitted last; nothing until its imports are loaded.
  std::optional<Progress> progress() const;
  /// Whether the disk no longer has the imports that are loaded.
  bool has_stale_imports() const;

 private:
  void work();
  /// Null when it is time to stop.
  std::shared_ptr<const Source> await_text();
  std::shared_ptr<const Imports> load_imports(const std::shared_ptr<const Source>& source) const;
  Progress begin(const std::shared_ptr<const Source>& source) const;
  void run_commands();

  std::atomic<bool> is_stale_ = false, is_header_stale_ = false;
  const Engine engine_;         ///< An edit interrupts it.
  const Engine import_engine_;  ///< Only an edit of the header does.
  const LoaderOptions loading_;

  mutable std::mutex mutex_;
  std::condition_variable has_news_;
  std::shared_ptr<const Source> waiting_;  ///< Submitted, and not yet begun.
  std::string header_;                     ///< Of the last text.
  bool is_closing_ = false;
  bool is_current_ = false;           ///< Whether `progress_` is about the last text.
  std::optional<Progress> progress_;  ///< Only the thread writes it.
  std::thread thread_;
};

}  // namespace scholium::lsp
