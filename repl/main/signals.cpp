#include "repl/main/signals.hpp"

#include <unistd.h>

#include <csignal>
#include <initializer_list>
#include <string_view>

namespace scholium {
namespace {

void explain_and_die(int signal) {
  const std::string_view text =
      signal == SIGXCPU ? "scholium: stopped at the system's limit on CPU time\n"
                        : "scholium: crashed, for lack of memory or through a fault in the program or a plugin\n";
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, text.data(), text.size());
  raise(signal);
}

}  // namespace

void explain_fatal_signals() {
  std::signal(SIGXFSZ, SIG_IGN);
  for (const int signal : {SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGXCPU}) {
    struct sigaction action {};
    // A sanitizer has been here first, and says more.
    if (sigaction(signal, nullptr, &action) != 0 || action.sa_handler != SIG_DFL) continue;
    action.sa_handler = explain_and_die;
    action.sa_flags = static_cast<int>(SA_RESETHAND);
    sigaction(signal, &action, nullptr);
  }
}

}  // namespace scholium
