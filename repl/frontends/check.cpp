#include "repl/frontends/check.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "repl/frontends/depfile.hpp"
#include "repl/frontends/progress_line.hpp"
#include "repl/loader/folders.hpp"
#include "repl/loader/output.hpp"

namespace scholium {
namespace {

void print_event(const Event& event, bool json) {
  if (json) {
    write(stdout, json_line(event));
  } else if (const auto* diagnostic = std::get_if<Diagnostic>(&event)) {
    std::fflush(stdout);
    write(stderr, format_diagnostic(*diagnostic, Style::of(stderr)));
  } else if (const auto* notice = std::get_if<Notice>(&event)) {
    std::fflush(stdout);
    write(stderr, format_notice(*notice, Style::of(stderr)));
  } else if (const auto* output = std::get_if<Output>(&event)) {
    write(stdout, Style().printable(output->text) + "\n");
  }
}

std::string format_profile(std::vector<Timing> timings) {
  constexpr std::size_t kCommands = 20;
  constexpr std::size_t kExcerpt = 60;
  std::ranges::stable_sort(timings, std::greater(), &Timing::seconds);
  timings.resize(std::min(timings.size(), kCommands));
  std::string text = "The slowest commands:\n";
  for (const auto& [place, seconds] : timings) {
    const Position start = place.position();
    const std::size_t end = std::min(place.span.end, place.source->offset({start.line, start.column + kExcerpt}));
    text += "  " + format_seconds(seconds, 4) + " s  " + format_place(place) + "  ";
    text.append(place.source->text({place.span.begin, end})).append("\n");
  }
  return Style().printable(text);
}

/// What was left out of a folder may still have been imported, or named by itself.
void report_omission(const FoundTheories::Omission& omission, const ImportGraph& read, const EventSink& sink) {
  std::vector<std::filesystem::path> unread = omission.theories;
  std::erase_if(unread, [&](const std::filesystem::path& file) { return read.contains(file); });
  if (unread.empty() && !omission.theories.empty()) return;
  sink(Notice{omission.path.string(), omission.path.string() + " is left out, because " + omission.reason});
  for (const std::filesystem::path& file : unread) sink(TheoryEvent{file.stem().string(), file.string(), false});
}

}  // namespace

ExitStatus run_check(const Registry& registry, Settings settings, LoaderOptions loading, const CheckOptions& options) {
  const Stopwatch stopwatch;
  ProgressLine progress;
  settings.timing = options.profile;
  loading.progress = [&](std::size_t finished, std::size_t total, const std::string& file) {
    std::fflush(stdout);
    progress.show(finished, total, file);
  };
  Loader loader(Engine(registry, settings), std::move(loading));

  Tally tally;
  std::vector<Timing> timings;
  const EventSink report = [&](const Event& event) {
    tally.count(event);
    if (const auto* timing = std::get_if<Timing>(&event)) timings.push_back(*timing);
    progress.clear();
    print_event(event, options.json);
  };
  const FoundTheories found = find_theories(options.paths);
  if (options.depfile) require_no_source(*options.depfile, found.files);
  loader.check(found.files, report);
  progress.clear();
  for (const FoundTheories::Omission& omission : found.omissions) report_omission(omission, loader.graph(), report);
  if (options.depfile) write_depfile(*options.depfile, options.plugins, loader.paths(), report);

  if (options.profile) write(options.json ? stderr : stdout, format_profile(std::move(timings)));
  const RunSummary summary{tally, loader.count(Loader::Origin::Checked), loader.count(Loader::Origin::Cached),
                           stopwatch.seconds()};
  write(stdout, options.json ? json_line(summary) : format_summary(summary, Style::of(stdout)));
  return tally.exit_status();
}

}  // namespace scholium
