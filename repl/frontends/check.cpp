#include "repl/frontends/check.hpp"

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>

#include "repl/frontends/progress_line.hpp"
#include "repl/loader/files.hpp"

namespace scholium {
namespace {

void print_event(const Event& event, bool json) {
  if (json) {
    write(stdout, json_line(event));
  } else if (const auto* diagnostic = std::get_if<Diagnostic>(&event)) {
    std::fflush(stdout);
    write(stderr, format_diagnostic(*diagnostic, Style::of(stderr)));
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

std::string escaped_for_make(std::string_view path) {
  std::string escaped;
  for (const char letter : path) {
    if (letter == ' ' || letter == '#' || letter == ':') escaped += '\\';
    if (letter == '$') escaped += '$';
    escaped += letter;
  }
  return escaped;
}

/// Each file also gets an empty rule, so that Make goes on when it has been removed.
std::string make_rule(const CheckOptions& options, const std::vector<TheoryFile>& files) {
  std::filesystem::path target = *options.depfile;
  if (target.extension() == ".d") target.replace_extension();
  std::string rule = escaped_for_make(target.string()) + ": " + escaped_for_make(executable_path().string());
  for (const std::filesystem::path& plugin : options.plugins) rule += " " + escaped_for_make(plugin.string());
  std::string empty_rules;
  for (const TheoryFile& file : files) {
    const std::string name = escaped_for_make(file.source->name());
    rule += " \\\n  " + name;
    empty_rules += name + ":\n";
  }
  return rule + "\n" + empty_rules;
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
  loader.check(theory_files(options.paths), [&](const Event& event) {
    tally.count(event);
    if (const auto* timing = std::get_if<Timing>(&event)) timings.push_back(*timing);
    progress.clear();
    print_event(event, options.json);
  });
  progress.clear();

  if (options.profile) write(options.json ? stderr : stdout, format_profile(std::move(timings)));
  const RunSummary summary{tally, loader.files().size() - loader.cached_count(), loader.cached_count(),
                           stopwatch.seconds()};
  write(stdout, options.json ? json_line(summary) : format_summary(summary, Style::of(stdout)));
  if (options.depfile) write_file(*options.depfile, make_rule(options, loader.files()));
  return tally.exit_status();
}

}  // namespace scholium
