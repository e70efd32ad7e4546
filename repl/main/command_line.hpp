#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <variant>
#include <vector>

// It includes nothing of the prover, so that its .cpp, which is slow to compile, seldom has to be.

namespace scholium {

/// What the user typed after `scholium`.
struct CommandLine {
  enum class Action : std::uint8_t { Repl, Check, Article, Export, Html, Lsp };
  Action action = Action::Repl;

  std::vector<std::string> paths;
  std::vector<std::string> search;
  std::vector<std::string> plugins;
  std::string cache;
  std::size_t threads = 1;
  double timeout_seconds = 30;
  std::size_t memory_megabytes = 4096;
  bool allow_sorry = false;
  bool isabelle = false;
  bool validate = false;
  bool fresh = false;

  bool json = false;
  bool profile = false;
  std::string depfile;
  std::string output;

  std::size_t line = 0;
  bool ascii = false;

  int editor_process = 0;
};

/// An exit status instead, if all there was to do was to print help or a complaint.
std::variant<CommandLine, int> parse_command_line(int argc, const char* const* argv, const std::string& version);

}  // namespace scholium
