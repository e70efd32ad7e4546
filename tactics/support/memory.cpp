#include "tactics/support/memory.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <fstream>
#include <string>

namespace scholium {
namespace {

using Cap = std::optional<std::size_t>;

Cap lesser(Cap a, Cap b) { return a && b ? std::min(a, b) : a ? a : b; }

Cap cap_on(int resource) {
  rlimit limit{};
  return getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY ? Cap(limit.rlim_cur) : std::nullopt;
}

/// A group is bound by those above it too.
Cap cap_along(const std::filesystem::path& mount, const std::filesystem::path& group, const char* file) {
  std::size_t bytes = 0;
  const Cap own = std::ifstream(mount / group / file) >> bytes ? Cap(bytes) : std::nullopt;
  return group.empty() ? own : lesser(own, cap_along(mount, group.parent_path(), file));
}

}  // namespace

/// It allocates nothing, since it is asked when memory is short.
std::size_t resident_bytes() {
  std::array<char, 128> text{};
  const int file = open("/proc/self/statm", O_RDONLY | O_CLOEXEC);
  if (file < 0) return 0;
  std::size_t pages = 0;
  if (read(file, text.data(), text.size() - 1) > 0) std::sscanf(text.data(), "%*s %zu", &pages);
  close(file);
  return pages * static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
}

Cap address_cap() { return cap_on(RLIMIT_AS); }

Cap data_cap() { return lesser(address_cap(), cap_on(RLIMIT_DATA)); }

Cap group_cap(const std::filesystem::path& root) {
  Cap least;
  std::ifstream groups(root / "proc/self/cgroup");
  // Each line is NUMBER:CONTROLLER:/GROUP, and version 2 names no controller.
  for (std::string number, controller, group;
       std::getline(groups, number, ':') && std::getline(groups, controller, ':') && std::getline(groups, group);) {
    if (!controller.empty() && controller != "memory") continue;
    least = lesser(least, cap_along(root / "sys/fs/cgroup" / controller, std::filesystem::path(group).relative_path(),
                                    controller.empty() ? "memory.max" : "memory.limit_in_bytes"));
  }
  return least;
}

}  // namespace scholium
