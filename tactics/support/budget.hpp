#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>

namespace scholium {

/// Work was stopped from outside. Only the code that set the limit should catch this.
class Interrupted : public std::runtime_error {
 public:
  enum class Cause : std::uint8_t { Cancelled, Time, Memory, Stack };
  Interrupted(Cause cause, const std::string& what) : std::runtime_error(what), cause_(cause) {}
  Cause cause() const { return cause_; }

 private:
  Cause cause_;
};

struct Limits {
  std::optional<std::chrono::duration<double>> time = std::nullopt;
  std::optional<std::size_t> memory_bytes = std::nullopt;  ///< Resident, for the whole process.
  const std::atomic<bool>* cancelled = nullptr;
  void (*release_memory)() = nullptr;  ///< Has the allocator give back to the system what has been freed.
};

/// Puts this thread's work under limits for as long as it exists. Enclosing budgets stay in force.
class Budget {
 public:
  explicit Budget(const Limits& limits);
  Budget(const Budget&) = delete;
  Budget& operator=(const Budget&) = delete;
  ~Budget();

  /// Throws `Interrupted` if this budget or an enclosing one is spent.
  void check() const;

 private:
  bool is_to_blame_for_memory() const;

  Limits limits_;
  std::chrono::steady_clock::time_point start_;
  const Budget* enclosing_;
  mutable std::size_t least_resident_ = SIZE_MAX;
};

/// Throws `Interrupted` when a budget is spent or the stack is nearly full. It takes a few nanoseconds:
/// call it in every search loop, and in every recursion whose depth the input decides. The kernel calls it for
/// each large term that it traverses.
void checkpoint();

/// Runs `work` on a thread with stack enough for the deepest term, and passes on what it throws.
void run_with_deep_stack(const std::function<void()>& work);

}  // namespace scholium
