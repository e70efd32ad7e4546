#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "tactics/logic/conv.hpp"
#include "tactics/simp/rewrite_rule.hpp"
#include "tactics/support/message.hpp"

namespace scholium::rewriting {

/// What one run of the simplifier has done: enough to notice a loop, to name its rules, and for a trace.
class History {
 public:
  /// A rule, which must outlive the history, or else a procedure.
  struct Agent {
    const RewriteRule* rule = nullptr;
    const Name* procedure = nullptr;
    bool operator==(const Agent&) const = default;
  };

  explicit History(const Theory& theory);

  /// Makes room for the work that a term of this size may take.
  void allow_for(const Term& term);

  /// The chain is the steps whose results are still being simplified, each within the result of the last.
  std::size_t chain_length() const { return chain_.size(); }
  void shorten_chain(std::size_t length) {
    chain_.erase(chain_.begin() + static_cast<std::ptrdiff_t>(length), chain_.end());
  }
  /// Adds a step to the chain. A `ProofError` if that has come back to a redex in the same `setting`, or is too long.
  void record(Agent agent, const Thm& step, const void* setting, std::size_t depth);
  /// The error for splitting that does not end. It names the recent rules that make terms grow.
  [[noreturn]] void refuse_endless_splitting() const;

  bool is_tracing() const { return trace_limit_ != 0; }
  /// Adds a line to the trace, if there is room. Conditions are indented by their depth.
  void trace(std::size_t depth, const Message& line);
  Message trace_text() const;

 private:
  struct Link {
    Agent agent;
    Term redex;
    const void* setting;
    std::size_t depth;
  };
  [[noreturn]] static void refuse(Message message, std::span<const Link> loop);

  std::vector<Link> chain_;
  std::size_t chain_limit_;
  std::array<Agent, 64> recent_;
  std::size_t steps_ = 0;
  std::size_t trace_limit_;
  std::size_t trace_lines_ = 0;
  Message trace_;
};

}  // namespace scholium::rewriting
