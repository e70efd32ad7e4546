#pragma once

#include <cstddef>
#include <set>
#include <string>
#include <vector>

#include "repl/engine/events.hpp"
#include "repl/frontends/style.hpp"

// Events as text for people, and as JSON for programs. Every result ends in a line break, or is empty.

namespace scholium {

/// The exit status of every subcommand.
enum ExitStatus : int { kAccepted = 0, kRejected = 1, kMisused = 2 };

/// What a run has found so far.
struct Tally {
  std::size_t proved = 0;
  std::size_t failed = 0;
  std::size_t admitted = 0;
  std::size_t not_checked = 0;
  std::size_t errors = 0;
  std::size_t unchecked_theories = 0;
  std::size_t proved_from_postulates = 0;  ///< These count as proved too.
  std::set<std::string> postulates;        ///< Those that they rest on.

  void count(const Event& event);
  ExitStatus exit_status() const { return errors == 0 && failed == 0 ? kAccepted : kRejected; }
};

struct RunSummary {
  Tally tally;
  std::size_t checked_theories;
  std::size_t cached_theories;
  double seconds;
};

/// "FILE:LINE:COLUMN". `lines_before` is for a source that is one piece of a longer input.
std::string format_place(const Place& place, std::size_t lines_before = 0);
/// "FILE:LINE:COLUMN: error: …", the source line and a caret, and then any further lines of the message.
std::string format_diagnostic(const Diagnostic& diagnostic, const Style& style, std::size_t lines_before = 0);
std::string format_notice(const Notice& notice, const Style& style);
/// Such as " (2 rest on axiomatization: A.x, A.y), 1 failed", to follow the number of proved lemmas. No line break.
std::string format_reservations(const Tally& tally);
/// "axiomatization: A.x, A.y", with no line break.
std::string format_postulates(const std::vector<std::string>& postulates);
std::string format_summary(const RunSummary& summary, const Style& style);
/// With `decimals` digits after the point, and no line break.
std::string format_seconds(double seconds, int decimals);

std::string json_line(const Event& event);
std::string json_line(const RunSummary& summary);

}  // namespace scholium
