#include <algorithm>
#include <cstdio>
#include <exception>
#include <new>
#include <string>

#include "repl/engine/builtins.hpp"
#include "repl/frontends/check.hpp"
#include "repl/html/site.hpp"
#include "repl/loader/files.hpp"
#include "repl/lsp/server.hpp"
#include "repl/main/allocator.hpp"
#include "repl/main/command_line.hpp"
#include "repl/main/prompt.hpp"
#include "repl/main/signals.hpp"
#include "repl/opentheory/subcommands.hpp"
#include "repl/plugins/load.hpp"
#include "tactics/support/memory.hpp"

namespace scholium {
namespace {

void complain(const std::string& text) { write(stderr, "scholium: " + Style().printable(text) + "\n"); }

std::vector<std::filesystem::path> paths_of(const CommandLine& line) { return {line.paths.begin(), line.paths.end()}; }

/// Under a cap of the system it is lower, so that it is met first. The rest is for the allocator's own needs.
std::size_t memory_limit(std::size_t wanted) {
  for (const std::optional<std::size_t> cap : {data_cap(), group_cap()}) {
    if (cap) wanted = std::min(wanted, *cap / 3 * 2);
  }
  return wanted;
}

Settings settings_of(const CommandLine& line) {
  Settings settings{
      .validate = line.validate, .allow_sorry = line.allow_sorry, .isabelle = line.isabelle, .fresh = line.fresh};
  if (line.timeout_seconds > 0) settings.limits.time = std::chrono::duration<double>(line.timeout_seconds);
  if (line.memory_megabytes > 0) settings.limits.memory_bytes = memory_limit(line.memory_megabytes << 20);
  settings.limits.release_memory = release_free_memory;
  return settings;
}

LoaderOptions loading_of(const CommandLine& line) {
  LoaderOptions loading{.search = {line.search.begin(), line.search.end()}, .threads = line.threads};
  if (!line.cache.empty()) loading.cache = line.cache;
  if (line.fresh) loading.cache.reset();
  loading.is_final = line.action == CommandLine::Action::Check || line.action == CommandLine::Action::Export;
  return loading;
}

CheckOptions check_options_of(const CommandLine& line) {
  CheckOptions options{.paths = paths_of(line), .json = line.json, .profile = line.profile};
  if (!line.depfile.empty()) options.depfile = line.depfile;
  options.plugins.assign(line.plugins.begin(), line.plugins.end());
  return options;
}

ReplOptions repl_options_of(const CommandLine& line) {
  ReplOptions options{.ascii = line.ascii};
  if (!line.paths.empty()) options.file = line.paths.front();
  if (line.line > 0) options.line = line.line;
  return options;
}

ExitStatus run_action(const CommandLine& line, const Registry& registry, const LoaderOptions& loading) {
  const Settings settings = settings_of(line);
  switch (line.action) {
    case CommandLine::Action::Check: return run_check(registry, settings, loading, check_options_of(line));
    case CommandLine::Action::Article: return run_article(paths_of(line), line.json, settings.limits);
    case CommandLine::Action::Export: return run_export(registry, settings, loading, line.paths.front(), line.output);
    case CommandLine::Action::Html: return run_html(registry, settings, loading, line.paths.front(), line.output);
    case CommandLine::Action::Lsp: return run_language_server(registry, settings, loading, line.editor_process);
    case CommandLine::Action::Repl: break;
  }
  return run_repl(registry, settings, loading, repl_options_of(line));
}

/// A plugin that cannot be loaded shows in the exit status, but does not stop the work.
ExitStatus run(const CommandLine& line) {
  Registry registry = builtin_registry();
  LoaderOptions loading = loading_of(line);
  const LoadedPlugins plugins = load_plugins(line.plugins, registry);
  for (const std::string& error : plugins.errors) complain(error);
  loading.plugins = plugins.fingerprint;
  const ExitStatus status = run_action(line, registry, loading);
  return plugins.errors.empty() ? status : kMisused;
}

}  // namespace
}  // namespace scholium

int main(int argc, char** argv) {
  using namespace scholium;
  const std::variant<CommandLine, int> parsed = parse_command_line(argc, argv, version());
  if (const int* status = std::get_if<int>(&parsed)) return *status;
  explain_fatal_signals();
  prefer_huge_pages();
  try {
    ExitStatus status = kMisused;
    run_with_deep_stack([&] { status = run(std::get<CommandLine>(parsed)); });
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) throw FileError("cannot write to standard output");
    return status;
  } catch (const ProofError& error) {
    complain(error.what());
    return kRejected;
  } catch (const std::bad_alloc&) {
    write(stderr, "scholium: out of memory\n");
    return kMisused;
  } catch (const std::exception& error) {
    complain(error.what());
    return kMisused;
  }
}
