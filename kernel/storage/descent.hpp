#pragma once

#include <cstdint>
#include <functional>
#include <future>

#include "kernel/term.hpp"

namespace scholium::storage {

inline constinit thread_local std::uint32_t levels_per_stack = 1024;
inline thread_local void (*traversal_poll)() = nullptr;

/// Counts the levels of a recursion, and moves it to a new thread's stack before any one stack fills up.
class Descent {
 public:
  template <class Step>
  auto into(const Term& term, const Step& step) {
    if (depth_ == 0 && term.size() > 256 && traversal_poll != nullptr) traversal_poll();
    const bool needs_new_stack = (++depth_ & (levels_per_stack - 1)) == 0 && term.height() > 64;
    auto result = needs_new_stack ? on_new_stack<decltype(step())>(step) : step();
    --depth_;
    return result;
  }

 private:
  template <class Result>
  [[gnu::noinline]] static Result on_new_stack(const std::function<Result()>& step) {
    return std::async(std::launch::async, step).get();
  }
  std::uint32_t depth_ = 0;
};

}  // namespace scholium::storage
