#include "tactics/support/budget.hpp"

#include <pthread.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <exception>
#include <fstream>
#include <sstream>
#include <utility>

#include "kernel/term.hpp"

namespace scholium {
namespace {

constexpr std::size_t kDeepStackBytes = std::size_t{1} << 30;
/// These fit, even in an instrumented build, in the quarter of the stack that lies below the deepest checkpoint.
constexpr std::uint32_t kKernelLevelsOnDeepStack = 1 << 16;
constexpr int kCheckpointsPerCheck = 64;
constexpr std::chrono::milliseconds kMemoryCheckInterval(20);

struct ThreadLimits {
  const Budget* budget = nullptr;
  std::uintptr_t stack_floor = 0;
  int countdown = 0;
  bool has_deep_stack = false;
  std::chrono::steady_clock::time_point last_memory_check;
};
constinit thread_local ThreadLimits thread_limits;

std::uintptr_t find_stack_floor() {
  pthread_attr_t attributes;
  void* lowest = nullptr;
  std::size_t size = 0;
  if (pthread_getattr_np(pthread_self(), &attributes) == 0) {
    pthread_attr_getstack(&attributes, &lowest, &size);
    pthread_attr_destroy(&attributes);
  }
  return reinterpret_cast<std::uintptr_t>(lowest) + size / 4 + 1;
}

/// A deep recursion leaves its pages resident when it is over.
void release_unused_stack() {
  constexpr std::uintptr_t kMargin = 1 << 20;
  if (!thread_limits.has_deep_stack || thread_limits.stack_floor == 0) return;
  const std::uintptr_t begin = (thread_limits.stack_floor / kMargin + 1) * kMargin;
  const std::uintptr_t end = (reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) / kMargin - 1) * kMargin;
  if (begin < end) madvise(reinterpret_cast<void*>(begin), end - begin, MADV_DONTNEED);
}

std::size_t resident_bytes() {
  std::size_t total_pages = 0;
  std::size_t resident_pages = 0;
  std::ifstream("/proc/self/statm") >> total_pages >> resident_pages;
  return resident_pages * static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
}

[[gnu::noinline]] void check_limits(std::uintptr_t stack_position) {
  ThreadLimits& limits = thread_limits;
  limits.countdown = kCheckpointsPerCheck;
  if (limits.stack_floor == 0) limits.stack_floor = find_stack_floor();
  if (stack_position < limits.stack_floor)
    throw Interrupted(Interrupted::Cause::Stack, "the work is nested too deeply");
  if (limits.budget != nullptr) limits.budget->check();
}

}  // namespace

Budget::Budget(const Limits& limits)
    : limits_(limits), start_(std::chrono::steady_clock::now()), enclosing_(std::exchange(thread_limits.budget, this)) {
  set_traversal_poll(checkpoint);
}

Budget::~Budget() { thread_limits.budget = enclosing_; }

std::optional<std::chrono::duration<double>> Budget::time_left() {
  std::optional<std::chrono::duration<double>> least;
  for (const Budget* budget = thread_limits.budget; budget != nullptr; budget = budget->enclosing_) {
    if (!budget->limits_.time) continue;
    const std::chrono::duration<double> left =
        *budget->limits_.time - (std::chrono::steady_clock::now() - budget->start_);
    least = std::min(left, least.value_or(left));
  }
  return least;
}

void Budget::check() const {
  if (enclosing_ != nullptr) enclosing_->check();
  if (limits_.cancelled != nullptr && *limits_.cancelled)
    throw Interrupted(Interrupted::Cause::Cancelled, "interrupted");
  const auto now = std::chrono::steady_clock::now();
  if (limits_.time && now - start_ > *limits_.time) {
    std::ostringstream text;
    text << "timed out after " << limits_.time->count() << " s";
    throw Interrupted(Interrupted::Cause::Time, text.str());
  }
  if (limits_.memory_bytes && now - std::max(start_, thread_limits.last_memory_check) > kMemoryCheckInterval) {
    thread_limits.last_memory_check = now;
    if (is_to_blame_for_memory()) {
      throw Interrupted(Interrupted::Cause::Memory,
                        "stopped at the memory limit of " + std::to_string(*limits_.memory_bytes >> 20) + " MB");
    }
  }
}

/// The memory may be that of a runaway on another thread, or of one that has just been stopped. So a little past the
/// limit, only work that has seen the process grow is stopped.
bool Budget::is_to_blame_for_memory() const {
  const std::size_t limit = *limits_.memory_bytes;
  const auto is_excessive = [&] {
    const std::size_t resident = resident_bytes();
    least_resident_ = std::min(least_resident_, resident);
    return resident > limit + (resident - least_resident_ > limit / 8 ? 0 : limit / 2);
  };
  if (!is_excessive()) return false;
  release_unused_stack();
  if (limits_.release_memory != nullptr) limits_.release_memory();
  return is_excessive();
}

void checkpoint() {
  const auto position = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  if (--thread_limits.countdown < 0 || position < thread_limits.stack_floor) check_limits(position);
}

void run_with_deep_stack(const std::function<void()>& work) {
  if (thread_limits.has_deep_stack) return work();
  struct Job {
    const std::function<void()>& work;
    std::exception_ptr failure;
  } job{work, nullptr};
  const auto run = [](void* argument) -> void* {
    Job& running = *static_cast<Job*>(argument);
    thread_limits.has_deep_stack = true;
    set_levels_per_stack(kKernelLevelsOnDeepStack);
    try {
      running.work();
    } catch (...) {
      running.failure = std::current_exception();
    }
    return nullptr;
  };
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kDeepStackBytes);
  pthread_t thread{};
  const int error = pthread_create(&thread, &attributes, run, &job);
  pthread_attr_destroy(&attributes);
  // Where address space is scarce the ordinary stack has to do; `checkpoint` guards that one too.
  if (error != 0) return work();
  pthread_join(thread, nullptr);
  if (job.failure) std::rethrow_exception(job.failure);
}

}  // namespace scholium
