#include "repl/main/command_line.hpp"

#include <sched.h>

#include <CLI/CLI.hpp>
#include <cstdlib>

namespace scholium {
namespace {

constexpr int kWrongUsage = 2;

/// Those that this process may run on, which in a container can be fewer than the machine has.
std::size_t available_cores() {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof cores, &cores) == 0 ? static_cast<std::size_t>(CPU_COUNT(&cores)) : 1;
}

CLI::Validator number_between(long least, long most) {
  const auto complaint = [=](const std::string& text) -> std::string {
    char* end = nullptr;
    const double value = std::strtod(text.c_str(), &end);
    if (!text.empty() && *end == '\0' && value >= static_cast<double>(least) && value <= static_cast<double>(most))
      return "";
    return "expected a number from " + std::to_string(least) + " to " + std::to_string(most) + ", but found " + text;
  };
  return {complaint, ""};
}

void add_limits(CLI::App& app, CommandLine& line) {
  app.add_option("--timeout", line.timeout_seconds,
                 "Seconds of CPU time for each command; 0 for no limit (default: 30)")
      ->type_name("S")
      ->check(number_between(0, 1'000'000));
  app.add_option("--memory", line.memory_megabytes, "Megabytes for the whole run; 0 for no limit (default: 4096)")
      ->type_name("MB")
      ->check(number_between(0, 100'000'000));
}

/// The options of every subcommand that loads theories.
void add_loading_options(CLI::App& app, CommandLine& line) {
  app.add_option("-I", line.search, "Also look for imports in this folder")
      ->type_name("DIR")
      ->allow_extra_args(false)
      ->check(CLI::Validator(CLI::ExistingDirectory).description(""));
  app.add_option("--plugin", line.plugins, "Load methods, attributes and commands from this library")
      ->type_name("LIB")
      ->allow_extra_args(false);
  app.add_option("-j,--jobs", line.threads, "Check so many theories at once (default: all cores)")
      ->type_name("N")
      ->check(number_between(1, 1024));
  add_limits(app, line);
  app.add_flag("--isabelle", line.isabelle, "Read theories in the Isabelle dialect, without the conveniences");
  app.add_flag("--allow-sorry", line.allow_sorry, "Accept skipped proofs, with a warning");
  app.add_flag("--validate", line.validate, "Send each step through the kernel at once");
  app.add_flag("--fresh", line.fresh, "Ignore the cache: prove everything from the axioms");
  app.add_option("--cache", line.cache, "Keep checked theories in this folder")->type_name("DIR");
}

CLI::App& add_subcommand(CLI::App& app, CommandLine& line, CommandLine::Action action, const char* name,
                         const char* summary) {
  return *app.add_subcommand(name, summary)->callback([&line, action] { line.action = action; });
}

void add_check(CLI::App& app, CommandLine& line) {
  CLI::App& check = add_subcommand(app, line, CommandLine::Action::Check, "check", "Check theory files or folders");
  check.add_option("PATH", line.paths, "Theory files, or folders of them")->type_name("")->required();
  check.add_flag("--json", line.json, "Print JSON Lines");
  add_loading_options(check, line);
  check.add_flag("--profile", line.profile, "List the slowest commands");
  check.add_option("--depfile", line.depfile, "Write the files that were read as a rule for Make or Ninja")
      ->type_name("TARGET.d");
}

void add_repl(CLI::App& app, CommandLine& line) {
  CLI::App& repl = add_subcommand(app, line, CommandLine::Action::Repl, "repl", "Prove interactively (the default)");
  CLI::Option* file =
      repl.add_option("FILE", line.paths, "Load this theory, up to its first error")->type_name("")->expected(0, 1);
  repl.add_option("--line", line.line, "Stop after this line of FILE")
      ->type_name("N")
      ->check(number_between(1, 100'000'000))
      ->needs(file);
  repl.add_flag("--ascii", line.ascii, "Print keyboard spellings instead of symbols");
  add_loading_options(repl, line);
}

void add_article(CLI::App& app, CommandLine& line) {
  CLI::App& article = add_subcommand(app, line, CommandLine::Action::Article, "article", "Check OpenTheory articles");
  article.add_option("FILE", line.paths, "Articles, each checked on its own")->type_name("")->required();
  article.add_flag("--json", line.json, "Print JSON Lines");
  add_limits(article, line);
}

void add_export(CLI::App& app, CommandLine& line) {
  CLI::App& command =
      add_subcommand(app, line, CommandLine::Action::Export, "export", "Write a theory as an OpenTheory article");
  command.add_option("FILE", line.paths, "The theory")->type_name("")->expected(1)->required();
  command.add_option("-o,--output", line.output, "The article to write")->type_name("OUT.art")->required();
  add_loading_options(command, line);
}

void add_html(CLI::App& app, CommandLine& line) {
  CLI::App& html = add_subcommand(app, line, CommandLine::Action::Html, "html", "Write pages to browse a theory");
  html.add_option("FILE", line.paths, "The theory")->type_name("")->expected(1)->required();
  html.add_option("-o,--output", line.output, "The folder for the pages")->type_name("DIR")->required();
  add_loading_options(html, line);
}

void add_lsp(CLI::App& app, CommandLine& line) {
  CLI::App& lsp =
      add_subcommand(app, line, CommandLine::Action::Lsp, "lsp", "Serve an editor (Language Server Protocol)");
  lsp.add_flag("--stdio")->description("Changes nothing; some editors pass it");
  lsp.add_option("--clientProcessId", line.editor_process, "End when this process, the editor, has ended")
      ->type_name("PID");
  add_loading_options(lsp, line);
}

}  // namespace

std::variant<CommandLine, int> parse_command_line(int argc, const char* const* argv, const std::string& version) {
  CommandLine line{.threads = available_cores()};
  CLI::App app("A proof assistant for monadic programs, with function annotations.", "scholium");
  app.set_version_flag("--version", "scholium " + version);
  app.require_subcommand(0, 1);
  add_repl(app, line);
  add_check(app, line);
  add_article(app, line);
  add_export(app, line);
  add_html(app, line);
  add_lsp(app, line);
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : kWrongUsage;
  }
  return line;
}

}  // namespace scholium
