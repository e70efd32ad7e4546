#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <new>
#include <span>
#include <type_traits>
#include <vector>

namespace scholium::tableau {

/// Memory for objects that need no destructor, given back in bulk when a search backtracks.
class Arena {
 public:
  struct Mark {
    std::size_t block = 0;
    std::size_t used = 0;
  };

  template <class T>
  T* make(const T& value) {
    return new (allocate<T>(1)) T(value);
  }
  template <class T>
  std::span<T> make_array(std::size_t count) {
    T* const first = static_cast<T*>(allocate<T>(count));
    std::uninitialized_value_construct_n(first, count);
    return {first, count};
  }

  Mark mark() const { return top_; }
  void release(Mark mark) { top_ = mark; }

 private:
  static constexpr std::size_t kBlockSize = 16 * 1024;
  struct Block {
    std::unique_ptr<std::byte[]> bytes;
    std::size_t size;
  };

  template <class T>
  void* allocate(std::size_t count) {
    static_assert(std::is_trivially_destructible_v<T> && alignof(T) == alignof(void*));
    const std::size_t size = count * sizeof(T);  // NOLINT(bugprone-sizeof-expression): T may be a pointer
    while (top_.block < blocks_.size() && top_.used + size > blocks_[top_.block].size) {
      top_ = {top_.block + 1, 0};
    }
    if (top_.block == blocks_.size()) {
      const std::size_t capacity = std::max(size, kBlockSize);
      blocks_.push_back({std::make_unique_for_overwrite<std::byte[]>(capacity), capacity});
    }
    top_.used += size;
    return blocks_[top_.block].bytes.get() + (top_.used - size);
  }

  std::vector<Block> blocks_;
  Mark top_;
};

}  // namespace scholium::tableau
