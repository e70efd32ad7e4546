#include "repl/main/allocator.hpp"

#include <mimalloc.h>
#include <sys/mman.h>

#include <cstddef>
#include <memory>

namespace scholium {

void prefer_huge_pages() {
  // Only addresses are reserved. Without them, or beyond them, the allocator maps memory as it always does.
  constexpr std::size_t kArenaBytes = std::size_t{16} << 30;
  constexpr std::size_t kSegmentAlignment = std::size_t{64} << 20;
  std::size_t reserved = kArenaBytes + kSegmentAlignment;
  void* start = mmap(nullptr, reserved, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (start == MAP_FAILED) return;
  std::align(kSegmentAlignment, kArenaBytes, start, reserved);
  madvise(start, kArenaBytes, MADV_HUGEPAGE);
  // As uncommitted, or it would never give pages back, and one runaway proof would leave the memory limit spent.
  mi_manage_os_memory(start, kArenaBytes, /*is_committed=*/false, /*is_large=*/false, /*is_zero=*/true,
                      /*numa_node=*/-1);
}

void release_free_memory() { mi_collect(/*force=*/true); }

}  // namespace scholium
