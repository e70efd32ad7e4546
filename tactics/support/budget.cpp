#include "tactics/support/budget.hpp"

#include <pthread.h>
#include <sys/mman.h>

#include <algorithm>
#include <ctime>
#include <exception>
#include <sstream>
#include <thread>
#include <utility>

#include "kernel/term.hpp"
#include "tactics/support/deep_stack.hpp"
#include "tactics/support/memory.hpp"

namespace scholium {
namespace {

using Clock = std::chrono::steady_clock;

/// A level of the kernel's traversals fits into a quarter of this, even in an instrumented build. A quarter of the
/// stack lies below the deepest checkpoint.
constexpr std::size_t kStackBytesPerKernelLevel = 1 << 14;
constexpr int kCheckpointsPerCheck = 64;
constexpr std::chrono::milliseconds kMemoryCheckInterval(5);

struct ThreadLimits {
  const Budget* budget = nullptr;
  std::uintptr_t stack_floor = 0;
  int countdown = 0;
  bool has_deep_stack = false;
  bool has_met_memory_limit = false;
  Clock::time_point next_memory_check;
  Clock::time_point next_clock_check;
  Clock::duration time_not_running{};
};
constinit thread_local ThreadLimits thread_limits;

/// Those that work under a budget, and are not waiting for memory.
std::atomic<int>& working_threads() {
  static constinit std::atomic<int> count = 0;
  return count;
}

/// A clock that stands still while this thread is suspended, or waits for a core. Asking the system for that is slow,
/// so for a millisecond at a time the wall clock stands in.
Clock::time_point working_time() {
  const Clock::time_point now = Clock::now();
  if (timespec used{}; now >= thread_limits.next_clock_check && clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used) == 0) {
    thread_limits.next_clock_check = now + std::chrono::milliseconds(1);
    thread_limits.time_not_running =
        now.time_since_epoch() - std::chrono::seconds(used.tv_sec) - std::chrono::nanoseconds(used.tv_nsec);
  }
  return now - thread_limits.time_not_running;
}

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

void give_back_memory(const Limits& limits) {
  release_unused_stack();
  if (limits.release_memory != nullptr) limits.release_memory();
}

/// Until the process is back within `limit`, or no other thread is at work that could bring it back.
void wait_for_memory(std::size_t limit) {
  constexpr int kMostPauses = 5000;  // Another thread may be stuck in code that never checks.
  --working_threads();
  for (int pauses = 0; pauses < kMostPauses && resident_bytes() > limit; ++pauses) {
    if (int none = 0; working_threads().compare_exchange_strong(none, 1)) return;
    std::this_thread::sleep_for(std::chrono::milliseconds(2));
  }
  ++working_threads();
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
    : limits_(limits), start_(working_time()), enclosing_(std::exchange(thread_limits.budget, this)) {
  set_traversal_poll(checkpoint);
  if (enclosing_ == nullptr) ++working_threads();
}

Budget::~Budget() {
  thread_limits.budget = enclosing_;
  // By now the work has been unwound, and other threads may be waiting for what it held.
  if (limits_.memory_bytes && std::exchange(thread_limits.has_met_memory_limit, false)) give_back_memory(limits_);
  if (enclosing_ == nullptr) --working_threads();
}

void Budget::check() const {
  if (enclosing_ != nullptr) enclosing_->check();
  if (limits_.cancelled != nullptr && *limits_.cancelled)
    throw Interrupted(Interrupted::Cause::Cancelled, "interrupted");
  const Clock::time_point now = working_time();
  if (limits_.time && now - start_ > *limits_.time) {
    std::ostringstream text;
    text << "timed out after " << limits_.time->count() << " s";
    throw Interrupted(Interrupted::Cause::Time, text.str());
  }
  if (!limits_.memory_bytes || now < thread_limits.next_memory_check) return;
  if (is_to_blame_for_memory()) {
    thread_limits.has_met_memory_limit = true;
    throw Interrupted(Interrupted::Cause::Memory,
                      "stopped at the memory limit of " + std::to_string(*limits_.memory_bytes >> 20) + " MB");
  }
  thread_limits.next_memory_check = now + kMemoryCheckInterval;
}

/// The memory may be that of a runaway on another thread. So work that has seen the process grow little waits for the
/// others to be stopped first.
bool Budget::is_to_blame_for_memory() const {
  const std::size_t limit = *limits_.memory_bytes;
  std::size_t resident = 0;
  const auto is_excessive = [&] {
    resident = resident_bytes();
    least_resident_ = std::min(least_resident_, resident);
    return resident > limit;
  };
  if (!is_excessive()) return false;
  give_back_memory(limits_);
  if (is_excessive() && resident - least_resident_ <= limit / 8) wait_for_memory(limit);
  return is_excessive();
}

void checkpoint() {
  const auto position = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  if (--thread_limits.countdown < 0 || position < thread_limits.stack_floor) check_limits(position);
}

void run_with_deep_stack(const std::function<void()>& work) {
  if (thread_limits.has_deep_stack) return work();
  const DeepStack stack;
  struct Job {
    const std::function<void()>& work;
    std::size_t stack_bytes;
    std::exception_ptr failure;
  } job{work, stack.bytes().size(), nullptr};
  const auto run = [](void* argument) -> void* {
    Job& running = *static_cast<Job*>(argument);
    thread_limits.has_deep_stack = true;
    set_levels_per_stack(static_cast<std::uint32_t>(running.stack_bytes / kStackBytesPerKernelLevel));
    try {
      running.work();
    } catch (...) {
      running.failure = std::current_exception();
    }
    return nullptr;
  };
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_t thread{};
  const bool has_started = pthread_attr_setstack(&attributes, stack.bytes().data(), stack.bytes().size()) == 0 &&
                           pthread_create(&thread, &attributes, run, &job) == 0;
  pthread_attr_destroy(&attributes);
  // Where address space is scarce the ordinary stack has to do; `checkpoint` guards that one too.
  if (!has_started) return work();
  pthread_join(thread, nullptr);
  if (job.failure) std::rethrow_exception(job.failure);
}

}  // namespace scholium
