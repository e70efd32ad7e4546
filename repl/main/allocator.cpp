#include "repl/main/allocator.hpp"

#include <mimalloc.h>
#include <sys/mman.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <new>

#include "tactics/support/memory.hpp"

namespace scholium {

void prefer_huge_pages() {
  // Only addresses are reserved. Without them, or beyond them, the allocator maps memory as it always does.
  constexpr std::size_t kMostArenaBytes = std::size_t{16} << 30;
  constexpr std::size_t kSegmentAlignment = std::size_t{64} << 20;
  // A cap counts them all the same.
  const std::size_t arena_bytes =
      std::min(kMostArenaBytes, data_cap().value_or(SIZE_MAX) / 2 / kSegmentAlignment * kSegmentAlignment);
  if (arena_bytes < 8 * kSegmentAlignment) return;
  std::size_t reserved = arena_bytes + kSegmentAlignment;
  void* start = mmap(nullptr, reserved, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (start == MAP_FAILED) return;
  std::align(kSegmentAlignment, arena_bytes, start, reserved);
  madvise(start, arena_bytes, MADV_HUGEPAGE);
  // As uncommitted, or it would never give pages back, and one runaway proof would leave the memory limit spent.
  mi_manage_os_memory(start, arena_bytes, /*is_committed=*/false, /*is_large=*/false, /*is_zero=*/true,
                      /*numa_node=*/-1);
}

void release_free_memory() {
  // No collection reaches what is waiting to be given back in a segment that is still in use.
  mi_option_set(mi_option_decommit_delay, 0);
  mi_collect(/*force=*/true);
}

}  // namespace scholium

// When memory runs out, mimalloc's own `new` aborts without a word. The sanitizers bring a `new` of their own.
#ifndef SCHOLIUM_SANITIZED
namespace {

void* or_bad_alloc(void* block) { return block != nullptr ? block : throw std::bad_alloc(); }

}  // namespace

void* operator new(std::size_t size) { return or_bad_alloc(mi_malloc(size)); }
void* operator new[](std::size_t size) { return or_bad_alloc(mi_malloc(size)); }
#endif
