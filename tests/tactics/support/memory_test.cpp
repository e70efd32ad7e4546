#include "tactics/support/memory.hpp"

#include <doctest/doctest.h>
#include <unistd.h>

#include <fstream>
#include <string>

TEST_CASE("a control group is bound by the least cap on the way to the root") {
  const auto root = std::filesystem::temp_directory_path() / ("scholium-groups-" + std::to_string(getpid()));
  const auto put = [&](const char* file, const char* text) {
    std::filesystem::create_directories((root / file).parent_path());
    std::ofstream(root / file) << text << '\n';
  };
  CHECK(!scholium::group_cap(root));

  put("proc/self/cgroup", "0::/user/job");
  put("sys/fs/cgroup/user/job/memory.max", "max");
  put("sys/fs/cgroup/other/memory.max", "1");
  CHECK(!scholium::group_cap(root));
  put("sys/fs/cgroup/user/memory.max", "5000");
  CHECK(scholium::group_cap(root).value_or(0) == 5000);
  put("sys/fs/cgroup/memory.max", "4000");
  CHECK(scholium::group_cap(root).value_or(0) == 4000);

  put("proc/self/cgroup", "5:cpu:/other\n4:memory:/job");
  put("sys/fs/cgroup/memory/job/memory.limit_in_bytes", "7000");
  CHECK(scholium::group_cap(root).value_or(0) == 7000);
  std::filesystem::remove_all(root);
}
