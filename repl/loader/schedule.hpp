#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "repl/engine/events.hpp"

namespace scholium {

struct Job {
  struct Channel {
    EventSink report;
    /// Says that the job has real work to do. Until one has, all share a thread: each costs megabytes, and a start from
    /// the cache is better off with one.
    std::function<void()> announce_work;
  };

  std::vector<std::size_t> after;  ///< Positions of earlier jobs that must be finished first.
  std::function<void(const Channel&)> run;
};

/// Told, many times a second, how many jobs are finished and which is the first that is not.
using ProgressSink = std::function<void(std::size_t finished, std::size_t awaited)>;

/// Runs `jobs` on up to `threads` threads with deep stacks. The two sinks are called on the caller's thread,
/// and the events come as if the jobs had run one after the other. What a job throws is passed on.
void run_jobs(std::span<const Job> jobs, std::size_t threads, const EventSink& sink, const ProgressSink& progress);

}  // namespace scholium
