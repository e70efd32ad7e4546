#include "repl/frontends/depfile.hpp"

#include <string>
#include <string_view>
#include <vector>

#include "repl/loader/installation.hpp"
#include "repl/loader/output.hpp"

namespace scholium {
namespace {

namespace fs = std::filesystem;

/// Ninja 1.11 ends a path at each of these but `=`, escaped or not, and Make takes that one for an assignment.
constexpr std::string_view kUnspeakable = "\"&'*;<=>?^`|\t\r\n";

std::string escaped_for_make(const fs::path& path) {
  std::string escaped;
  for (const char letter : path.string()) {
    if (letter == ' ' || letter == '#' || letter == ':') escaped += '\\';
    if (letter == '$') escaped += '$';
    escaped += letter;
  }
  return escaped;
}

void warn_of_first_unspeakable(const fs::path& depfile, const std::vector<fs::path>& paths, const EventSink& sink) {
  for (const fs::path& path : paths) {
    const std::string name = path.string();
    if (const std::size_t at = name.find_first_of(kUnspeakable); at != std::string::npos) {
      return sink(Notice{name, "Make or Ninja will misread " + name + " in " + depfile.string() +
                                   ", since a depfile has no escape for " + name[at]});
    }
  }
}

}  // namespace

void write_depfile(const fs::path& depfile, std::span<const fs::path> plugins, std::span<const fs::path> theories,
                   const EventSink& sink) {
  const fs::path target = depfile.extension() == ".d" ? fs::path(depfile).replace_extension() : depfile;
  std::vector<fs::path> paths = {executable_path()};
  paths.insert(paths.end(), plugins.begin(), plugins.end());
  paths.insert(paths.end(), theories.begin(), theories.end());
  require_no_source(depfile, paths);

  std::string rules = escaped_for_make(target) + ":";
  for (const fs::path& path : paths) rules += " \\\n  " + escaped_for_make(path);
  rules += "\n";
  // With an empty rule, Make goes on when a theory has been removed.
  for (const fs::path& theory : theories) rules += escaped_for_make(theory) + ":\n";
  write_file(depfile, rules);

  paths.push_back(target);
  warn_of_first_unspeakable(depfile, paths, sink);
}

}  // namespace scholium
