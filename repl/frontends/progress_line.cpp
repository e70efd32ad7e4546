#include "repl/frontends/progress_line.hpp"

#include <filesystem>
#include <utility>

#include "repl/frontends/report.hpp"

namespace scholium {
namespace {

constexpr double kPatienceSeconds = 0.5;
constexpr std::string_view kEraseLine = "\r\x1b[K";

}  // namespace

void ProgressLine::show(std::size_t finished, std::size_t total, const std::string& file) {
  if (stopwatch_.seconds() < kPatienceSeconds || !is_capable_terminal(stderr)) return;
  const std::string line = "[" + std::to_string(finished) + "/" + std::to_string(total) + "] " +
                           format_seconds(stopwatch_.seconds(), 1) + " s, checking " +
                           Style{.ascii = true}.printable(std::filesystem::path(file).stem().string());
  std::fflush(stdout);
  write(stderr, std::string(kEraseLine) + line.substr(0, terminal_width(stderr).value_or(80) - 1));
  shown_ = true;
}

void ProgressLine::clear() {
  if (std::exchange(shown_, false)) write(stderr, kEraseLine);
}

}  // namespace scholium
