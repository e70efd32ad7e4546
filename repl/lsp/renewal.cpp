#include "repl/lsp/renewal.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <filesystem>
#include <system_error>
#include <vector>

#include "repl/loader/files.hpp"
#include "repl/loader/installation.hpp"
#include "tactics/support/memory.hpp"

namespace scholium::lsp {
namespace {

/// It holds the number of an open file.
constexpr const char* kLegacyVariable = "SCHOLIUM_LSP_LEGACY";

/// By its own name, which `ps` then shows, unless another program has been installed there since.
std::filesystem::path own_program() {
  std::error_code ignored;
  return std::filesystem::equivalent(executable_path(), "/proc/self/exe", ignored) ? executable_path()
                                                                                   : "/proc/self/exe";
}

}  // namespace

bool Growth::calls_for_renewal(std::size_t open_files, bool in_pause) {
  constexpr std::size_t kNegligibleBytes = std::size_t{8} << 20;
  if (most_files_ < open_files) {
    most_files_ = open_files;
    needed_bytes_ = resident_bytes();
  }
  const std::size_t limit = std::max(limits_.memory_bytes.value_or(SIZE_MAX), needed_bytes_);
  const std::size_t spare = std::max(std::min(needed_bytes_, (limit - needed_bytes_) / 2), 2 * kNegligibleBytes);
  return resident_bytes() > needed_bytes_ + (in_pause ? spare / 2 : spare);
}

void renew(const std::string& legacy) {
  std::string command_line = read_file("/proc/self/cmdline");
  std::vector<char*> arguments;
  for (std::size_t at = 0; at < command_line.size(); at += std::string_view(&command_line[at]).size() + 1) {
    arguments.push_back(&command_line[at]);
  }
  arguments.push_back(nullptr);
  const int file = memfd_create("legacy", 0);
  if (file < 0) return;
  if (::write(file, legacy.data(), legacy.size()) == static_cast<ssize_t>(legacy.size())) {
    setenv(kLegacyVariable, std::to_string(file).c_str(), 1);
    execv(own_program().c_str(), arguments.data());
  }
  close(file);
}

std::optional<std::string> take_legacy() {
  const char* const variable = std::getenv(kLegacyVariable);
  if (variable == nullptr) return std::nullopt;
  const std::string number = variable;
  unsetenv(kLegacyVariable);
  std::string legacy = read_file("/proc/self/fd/" + number, SIZE_MAX);
  close(std::stoi(number));
  return legacy;
}

}  // namespace scholium::lsp
