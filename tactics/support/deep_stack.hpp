#pragma once

#include <cstddef>
#include <span>

namespace scholium {

/// Addresses for the stack of one thread: a gigabyte, of which only the part that is used costs memory.
/// Under `ulimit -v` it is smaller, so that all stacks together leave three quarters of the cap to the heap.
class DeepStack {
 public:
  DeepStack();
  DeepStack(const DeepStack&) = delete;
  DeepStack& operator=(const DeepStack&) = delete;
  ~DeepStack();

  /// Empty if the system has none to give.
  std::span<std::byte> bytes() const { return bytes_; }

 private:
  std::span<std::byte> bytes_;
};

}  // namespace scholium
