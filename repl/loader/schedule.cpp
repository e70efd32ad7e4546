#include "repl/loader/schedule.hpp"

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <optional>
#include <set>
#include <system_error>
#include <thread>
#include <utility>

#include "tactics/support/budget.hpp"

namespace scholium {
namespace {

constexpr std::chrono::milliseconds kTick(20);
constexpr std::chrono::milliseconds kLongRun(150);

class Schedule {
 public:
  explicit Schedule(std::span<const Job> jobs) : jobs_(jobs), records_(jobs.size()) {
    for (std::size_t job = 0; job < jobs.size(); ++job) {
      records_[job].awaits = jobs[job].after.size();
      for (const std::size_t earlier : jobs[job].after) records_[earlier].followers.push_back(job);
      if (jobs[job].after.empty()) ready_.insert(job);
    }
  }

  void work() {
    while (const std::optional<std::size_t> job = take()) {
      const auto report = [&](Event event) {
        const std::lock_guard lock(mutex_);
        records_[*job].events.push_back(std::move(event));
      };
      jobs_[*job].run({report, [this] { announce_work(); }});
      finish(*job);
    }
  }

  /// Waits until a job has real work or the run proves long. False if it ends first.
  bool await_work() {
    std::unique_lock lock(mutex_);
    changed_.wait_for(lock, kLongRun, [&] { return has_work_ || finished_ == jobs_.size() || failure_; });
    return finished_ < jobs_.size();
  }

  void deliver(const EventSink& sink, const ProgressSink& progress) {
    for (std::size_t job = 0; job < jobs_.size();) {
      std::unique_lock lock(mutex_);
      changed_.wait_for(lock, kTick, [&] { return records_[job].finished || failure_; });
      if (failure_) return;
      std::vector<Event> events = std::exchange(records_[job].events, {});
      const std::size_t finished = finished_;
      if (records_[job].finished) ++job;
      lock.unlock();
      for (Event& event : events) sink(std::move(event));
      if (progress && job < jobs_.size()) progress(finished, job);
    }
  }

  /// Runs `part`; if that throws, no further job is started.
  void guard(const std::function<void()>& part) {
    try {
      part();
    } catch (...) {
      const std::lock_guard lock(mutex_);
      if (!failure_) failure_ = std::current_exception();
      changed_.notify_all();
    }
  }

  /// Only once all threads are joined.
  void rethrow_failure() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  struct Record {
    std::size_t awaits = 0;
    std::vector<std::size_t> followers;
    std::vector<Event> events;
    bool finished = false;
  };

  void announce_work() {
    const std::lock_guard lock(mutex_);
    if (!std::exchange(has_work_, true)) changed_.notify_all();
  }

  std::optional<std::size_t> take() {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return !ready_.empty() || finished_ == jobs_.size() || failure_; });
    if (ready_.empty() || failure_) return std::nullopt;
    return ready_.extract(ready_.begin()).value();
  }

  void finish(std::size_t job) {
    const std::lock_guard lock(mutex_);
    records_[job].finished = true;
    ++finished_;
    for (const std::size_t follower : records_[job].followers) {
      if (--records_[follower].awaits == 0) ready_.insert(follower);
    }
    changed_.notify_all();
  }

  std::span<const Job> jobs_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::vector<Record> records_;
  std::set<std::size_t> ready_;
  std::size_t finished_ = 0;
  bool has_work_ = false;
  std::exception_ptr failure_;
};

}  // namespace

void run_jobs(std::span<const Job> jobs, std::size_t threads, const EventSink& sink, const ProgressSink& progress) {
  Schedule schedule(jobs);
  {
    std::vector<std::jthread> workers;
    const auto hire = [&](std::size_t count) {
      for (; count > 0; --count) {
        workers.emplace_back([&] { schedule.guard([&] { run_with_deep_stack([&] { schedule.work(); }); }); });
      }
    };
    schedule.guard([&] {
      if (jobs.empty()) return;
      hire(1);
      try {
        if (schedule.await_work()) hire(std::clamp<std::size_t>(threads, 1, jobs.size()) - 1);
      } catch (const std::system_error&) {
        // The system grants no more threads, and those that there are can do it all.
      }
      schedule.deliver(sink, progress);
    });
  }
  schedule.rethrow_failure();
}

}  // namespace scholium
