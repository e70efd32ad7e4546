#include "tactics/support/deep_stack.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <atomic>
#include <bit>
#include <optional>

#include "tactics/support/memory.hpp"

namespace scholium {
namespace {

constexpr std::size_t kMostStackBytes = std::size_t{1} << 30;
constexpr std::size_t kLeastStackBytes = std::size_t{8} << 20;
constexpr std::size_t kGuardBytes = std::size_t{1} << 16;

std::atomic<std::size_t>& bytes_in_stacks() {
  static constinit std::atomic<std::size_t> total = 0;
  return total;
}

/// Nobody knows how many threads will follow, so each takes a part of what is left for stacks.
std::size_t fair_stack_size() {
  const std::optional<std::size_t> cap = address_cap();
  if (!cap) return kMostStackBytes;
  const std::size_t left = *cap / 4 - std::min(*cap / 4, bytes_in_stacks().load());
  return std::clamp(std::bit_floor(left / 6), kLeastStackBytes, kMostStackBytes);
}

}  // namespace

DeepStack::DeepStack() {
  // Without MAP_GROWSDOWN the system takes it for data, and a few threads use up `ulimit -d` without touching it.
  constexpr int kAsStack = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK | MAP_GROWSDOWN;
  for (std::size_t size = fair_stack_size(); size >= kLeastStackBytes; size /= 2) {
    void* const start = mmap(nullptr, size, PROT_READ | PROT_WRITE, kAsStack, -1, 0);
    if (start == MAP_FAILED) continue;
    mprotect(start, kGuardBytes, PROT_NONE);
    bytes_ = {static_cast<std::byte*>(start), size};
    bytes_in_stacks() += size;
    return;
  }
}

DeepStack::~DeepStack() {
  if (!bytes_.empty()) munmap(bytes_.data(), bytes_.size());
  bytes_in_stacks() -= bytes_.size();
}

}  // namespace scholium
