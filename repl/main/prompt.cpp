#include "repl/main/prompt.hpp"

#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <string>
#include <utility>

#include "repl/frontends/help.hpp"
#include "repl/frontends/progress_line.hpp"
#include "repl/frontends/session.hpp"
#include "repl/main/line_editor.hpp"
#include "repl/source/encoding.hpp"

namespace scholium {
namespace {

bool input_arrives_within(int milliseconds) {
  pollfd input{STDIN_FILENO, POLLIN, 0};
  return poll(&input, 1, milliseconds) > 0;
}

class StandardConsole final : public Console {
 public:
  explicit StandardConsole(bool ascii) {
    style = Style::of(stdout);
    error_style = Style::of(stderr);
    style.ascii = error_style.ascii = ascii;
  }

  bool is_interactive() const override { return isatty(STDIN_FILENO) != 0; }
  std::size_t width() const override { return std::max<std::size_t>(terminal_width(stdout).value_or(100), 20); }
  void print(std::string_view text) override {
    progress.clear();
    write(stdout, text);
    std::fflush(stdout);
  }
  void print_error(std::string_view text) override {
    progress.clear();
    write(stderr, text);
  }
  bool confirm(const std::string& question) override {
    if (!is_interactive()) return false;
    const std::optional<std::string> answer = LineEditor::read(style.printable(question) + " [y/N] ");
    return !LineEditor::interrupted() && (answer == "y" || answer == "yes");
  }

  ProgressLine progress;
};

/// Feeds the whole lines at the start of `text`, and returns the rest.
std::string_view feed_lines(Session& session, std::string_view text) {
  for (auto end = text.find('\n'); end != std::string_view::npos && !session.has_quit(); end = text.find('\n')) {
    const std::string_view line = text.substr(0, end);
    session.feed(line.ends_with('\r') ? line.substr(0, end - 1) : line);
    text.remove_prefix(end + 1);
  }
  return text;
}

/// A program at the other end may be waiting for an answer, so a pause counts as the end of a command.
void read_pipe(Session& session) {
  constexpr int kPauseMilliseconds = 100;
  std::string unfinished;
  std::array<char, 1 << 16> block;
  while (!session.has_quit() && unfinished.size() <= kMaxSourceBytes) {
    if (!input_arrives_within(kPauseMilliseconds)) session.settle();
    const ssize_t count = read(STDIN_FILENO, block.data(), block.size());
    if (count < 0 && errno == EINTR) continue;
    if (count <= 0) break;
    unfinished.append(block.data(), static_cast<std::size_t>(count));
    // Wide text cannot be cut at a byte, and so waits for its end.
    if (!is_wide_text(unfinished)) unfinished.erase(0, unfinished.size() - feed_lines(session, unfinished).size());
  }
  const std::string rest = decode_text(unfinished);
  const std::string_view last_line = feed_lines(session, rest);
  if (!session.has_quit()) session.feed(last_line);
}

std::string prompt_for(const Session& session, const Style& style) {
  const bool in_proof = session.state().proof != nullptr;
  const std::string text = !session.pending().empty() ? "     ..." : in_proof ? "   proof>" : "scholium>";
  // Readline must be told which bytes take no room.
  const std::string padded = std::string(9 - text.size(), ' ') + text;
  return style.colour ? "\001\x1b[1m\002" + padded + "\001\x1b[0m\002 " : padded + " ";
}

std::optional<Completions> complete_line(const Registry& registry, const Session& session, std::string_view line) {
  if (line.starts_with("save ")) return std::nullopt;
  const std::string& pending = session.pending();
  Completions completions = complete(registry, session.state(), pending + std::string(line));
  completions.start -= pending.size();
  if (pending.empty() && (completions.start == 0 || line.substr(0, completions.start) == "help ")) {
    for (const Description& command : session_commands()) {
      if (command.name.starts_with(line.substr(completions.start))) completions.candidates.push_back(command.name);
    }
    std::ranges::sort(completions.candidates);
  }
  return completions;
}

void read_terminal(Session& session, const LineEditor& editor, Console& console) {
  std::string entry;
  while (!session.has_quit()) {
    LineEditor::interrupted() = false;
    const std::optional<std::string> line = LineEditor::read(prompt_for(session, console.style));
    if (!line) {
      session.discard();
      return console.print("\n");
    }
    if (LineEditor::interrupted()) {
      session.discard();
      entry.clear();
      continue;
    }
    entry += (entry.empty() ? "" : "\n") + *line;
    feed_lines(session, *line + "\n");
    // More at once is a paste, from a terminal that does not mark them.
    if (input_arrives_within(0) && !session.pending().empty()) continue;
    session.settle(line->empty());
    if (session.pending().empty()) editor.remember(std::exchange(entry, ""));
  }
}

}  // namespace

ExitStatus run_repl(const Registry& registry, Settings settings, LoaderOptions loading, const ReplOptions& options) {
  StandardConsole console(options.ascii);
  if (console.is_interactive()) {
    settings.allow_sorry = true;
    settings.limits.cancelled = &LineEditor::interrupted();
  }
  loading.progress = [&](std::size_t finished, std::size_t total, const std::string& file) {
    console.progress.show(finished, total, file);
  };
  // Never freed: the process ends with it, and taking the library apart costs a good part of what loading it did.
  Session& session = *new Session(registry, settings, std::move(loading), console);

  std::optional<LineEditor> editor;
  if (console.is_interactive()) {
    editor.emplace(default_history_file(),
                   [&](std::string_view line) { return complete_line(registry, session, line); });
    console.print("Scholium " + version() + ". Type \"help\" for help, Ctrl-D to leave.\n");
  }
  if (!(options.file ? session.start_in(*options.file, options.line) : session.start())) return kRejected;
  console.progress.clear();
  if (editor) {
    read_terminal(session, *editor, console);
  } else {
    read_pipe(session);
  }
  return session.finish();
}

}  // namespace scholium
