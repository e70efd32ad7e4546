#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "repl/frontends/report.hpp"
#include "repl/frontends/script.hpp"
#include "repl/loader/loader.hpp"

namespace scholium {

/// The user's end of a session.
class Console {
 public:
  virtual ~Console() = default;

  /// Whether a person is there. If so, what was pasted is dropped from its first error on.
  virtual bool is_interactive() const = 0;
  virtual std::size_t width() const = 0;
  virtual void print(std::string_view text) = 0;
  virtual void print_error(std::string_view text) = 0;
  virtual bool confirm(const std::string& question) = 0;

  Style style;
  Style error_style;
};

/// The REPL without its line editor: it takes lines, and decides when they make a command.
class Session {
 public:
  Session(const Registry& registry, const Settings& settings, LoaderOptions loading, Console& console);

  /// Begins a scratch theory. False if its imports cannot be had.
  bool start(const std::string& imports = "Annotations");
  /// Runs a file up to its `end`, its first error, or the last command that starts by line `last_line`.
  bool start_in(const std::filesystem::path& file, std::optional<std::size_t> last_line);

  /// Takes one line. Theory commands wait for `settle`, since the next line may continue them.
  void feed(std::string_view line);
  /// No more input is at hand: runs the commands that are complete, or with `force` all of them.
  void settle(bool force = false);
  /// Drops what has not been run.
  void discard() { pending_.clear(); }
  /// At the end of the input.
  ExitStatus finish();

  /// The start of a command that needs more lines.
  const std::string& pending() const { return pending_; }
  const Toplevel& state() const { return script_.last().after.state; }
  bool has_quit() const { return has_quit_; }

 private:
  enum class Outcome : std::uint8_t { Accepted, Rejected, Incomplete };

  /// With `may_wait`, a command that fails for want of more text is incomplete, and nothing is reported.
  Outcome run(const Line& line, bool may_wait = false);
  bool run_header(const Line& line, std::size_t offset, const EventSink& sink);
  bool run_command(const Line& line, const EventSink& sink);
  void run_all(const std::vector<Line>& lines, bool force);
  /// Input that cannot start a command, such as a further equation, is joined to the command before it.
  void amend(bool force);
  std::vector<Line> lines_of(std::string text, std::size_t lines_before);

  bool run_session_command(std::string_view line);
  void undo(std::size_t count);
  void redo(std::size_t count);
  void save(std::filesystem::path path);

  void report(const Event& event);
  void show(std::size_t most_goals = 10);
  PrintOptions printing(std::size_t indent = 0) const;
  bool is_cancelled() const;

  const Registry& registry_;
  Settings settings_;
  LoaderOptions loading_;
  Console& console_;
  Script script_;
  Tally tally_;

  std::string pending_;
  std::size_t lines_read_ = 0;
  std::map<std::shared_ptr<const Source>, std::size_t> lines_before_;
  std::optional<Command> rejected_;  ///< The last command, if it failed.
  std::optional<ProofView> shown_;
  bool needs_showing_ = false;
  bool is_loading_ = false;
  bool has_quit_ = false;
};

}  // namespace scholium
