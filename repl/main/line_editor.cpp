#include "repl/main/line_editor.hpp"

#include <algorithm>
#include <clocale>
#include <csignal>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <system_error>
#include <utility>
#include <vector>

#include "repl/loader/output.hpp"

// These need <cstdio> first.
#include <langinfo.h>
#include <readline/history.h>
#include <readline/readline.h>

namespace scholium {
namespace {

constexpr int kHistoryLength = 2000;

// Signal handlers and readline's callbacks have no other way to be given anything.
std::atomic<bool> interrupt_flag = false;
const LineEditor* active_editor = nullptr;

int leave_line_if_interrupted() {
  if (interrupt_flag) rl_done = 1;
  return 0;
}

/// Readline takes its encoding from the locale, and theories are UTF-8 whatever that says.
void use_utf8() {
  std::setlocale(LC_CTYPE, "");
  if (std::string_view(nl_langinfo(CODESET)) == "UTF-8") return;
  setenv("LC_ALL", "C.UTF-8", 1);
  std::setlocale(LC_CTYPE, "");
}

/// The offsets of the time stamps, such as `#1700000000`, that start the entries.
std::vector<std::size_t> entry_starts(std::string_view history) {
  std::vector<std::size_t> starts;
  for (std::size_t begin = 0, end = 0; begin < history.size(); begin = end + 1) {
    end = std::min(history.find('\n', begin), history.size());
    if (end > begin + 1 && history[begin] == '#' && history.find_first_not_of("0123456789", begin + 1) >= end) {
      starts.push_back(begin);
    }
  }
  return starts;
}

/// Readline's own trimming counts lines and cuts an entry in two. Once the file starts with such a fragment, it takes
/// every line for an entry, so a fragment gets a stamp.
void trim_history(const std::filesystem::path& file) {
  constexpr auto kKept = static_cast<std::size_t>(kHistoryLength);
  try {
    const std::string history = read_file(file, SIZE_MAX);
    const std::vector<std::size_t> starts = entry_starts(history);
    if (starts.size() > kKept + kKept / 4) {
      write_file(file, std::string_view(history).substr(starts[starts.size() - kKept]));
    } else if (!starts.empty() && starts.front() > 0) {
      write_file(file, "#1\n" + history);
    }
  } catch (const FileError&) {
    // It stays as it is, and is tried again next time.
  }
}

/// The array that readline wants, and frees: what all candidates start with, and then each of them.
char** as_matches(const std::vector<std::string>& sorted) {
  const std::string& first = sorted.front();
  const std::string common(first.begin(), std::ranges::mismatch(first, sorted.back()).in1);
  auto** matches = static_cast<char**>(std::calloc(sorted.size() + 2, sizeof(char*)));
  if (matches == nullptr) return nullptr;
  matches[0] = strdup(common.c_str());
  for (std::size_t i = 0; sorted.size() > 1 && i < sorted.size(); ++i) matches[i + 1] = strdup(sorted[i].c_str());
  return matches;
}

}  // namespace

LineEditor::LineEditor(std::optional<std::filesystem::path> history_file, Completer completer)
    : history_file_(std::move(history_file)), completer_(std::move(completer)) {
  active_editor = this;
  use_utf8();
  std::signal(SIGINT, [](int) { interrupt_flag = true; });
  rl_readline_name = "scholium";
  rl_event_hook = leave_line_if_interrupted;
  rl_attempted_completion_function = complete;
  rl_completer_word_break_characters = " \t\n\"`()[]{},;:|=";
  rl_basic_quote_characters = "";  // Or else the first word of a string would be completed with a closing quote.
  rl_variable_bind("enable-bracketed-paste", "on");

  // Time stamps keep the lines of one entry together in the file.
  history_write_timestamps = 1;
  history_comment_char = '#';
  stifle_history(kHistoryLength);
  if (!history_file_) return;
  std::error_code ignored;
  std::filesystem::create_directories(history_file_->parent_path(), ignored);
  if (std::filesystem::exists(*history_file_, ignored)) {
    trim_history(*history_file_);
    read_history(history_file_->c_str());
  } else {
    write_history(history_file_->c_str());
  }
}

LineEditor::~LineEditor() {
  std::signal(SIGINT, SIG_DFL);
  active_editor = nullptr;
}

std::atomic<bool>& LineEditor::interrupted() { return interrupt_flag; }

std::optional<std::string> LineEditor::read(const std::string& prompt) {
  const std::unique_ptr<char, void (*)(void*)> line(readline(prompt.c_str()), std::free);
  if (!line) return std::nullopt;
  return line.get();
}

void LineEditor::remember(const std::string& entry) const {
  const HIST_ENTRY* last = history_get(history_base + history_length - 1);
  if (entry.find_first_not_of(" \t\n") == std::string::npos || (last != nullptr && entry == last->line)) return;
  add_history(entry.c_str());
  if (history_file_) append_history(1, history_file_->c_str());
}

char** LineEditor::complete(const char*, int start, int end) {
  const std::string_view line(rl_line_buffer, static_cast<std::size_t>(end));
  std::optional<Completions> completions = active_editor->completer_(line);
  if (!completions) return nullptr;
  rl_attempted_completion_over = 1;
  rl_completion_suppress_append = 1;
  // Readline replaces a longer word than ours when, say, a symbol stands before it.
  const auto word = static_cast<std::size_t>(start);
  if (completions->candidates.empty() || completions->start < word) return nullptr;
  for (std::string& candidate : completions->candidates)
    candidate.insert(0, line.substr(word, completions->start - word));
  return as_matches(completions->candidates);
}

}  // namespace scholium
