#pragma once

#include <cstddef>
#include <span>
#include <unordered_set>
#include <vector>

#include "tactics/logic/conv.hpp"
#include "tactics/simp/rewrite_rule.hpp"
#include "tactics/simp/splitter.hpp"
#include "tactics/support/message.hpp"

namespace scholium::rewriting {

/// What one run of the simplifier has done: enough to notice a loop, to name its rules, and for a trace.
class History {
 public:
  /// A rule, which must outlive its place in the chain, or else a procedure.
  struct Agent {
    const RewriteRule* rule = nullptr;
    const Name* procedure = nullptr;
    bool operator==(const Agent&) const = default;
  };

  explicit History(const Theory& theory);

  /// Makes room for the work that a term of this size may take.
  void allow_for(const Term& term);
  /// The size of what it has been given: terms, and the large right sides of the rules that it has used.
  std::size_t allowance() const { return allowance_; }

  /// The chain is the steps whose results are still being simplified, each within the result of the last.
  std::size_t chain_length() const { return chain_.size(); }
  void shorten_chain(std::size_t length) {
    chain_.erase(chain_.begin() + static_cast<std::ptrdiff_t>(length), chain_.end());
  }
  /// Adds a step to the chain. A `ProofError` if that has come back to a redex in the same `setting`, or is too long.
  void record(Agent agent, const Thm& step, const void* setting, std::size_t depth);
  /// Counts a split of a formula of this size. Splitting alone comes to an end, so it is a `ProofError` only if
  /// it has taken much work or `is_deep`, and rules have gone on bringing new cases.
  void record_split(std::size_t size, bool is_deep, const Splitter& splitter);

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
  void note_growth(const RewriteRule& rule);
  [[noreturn]] static void refuse(Message message, std::span<const Link> loop);

  std::vector<Link> chain_;
  std::size_t chain_limit_;
  std::size_t allowance_ = 0;
  std::unordered_set<Term> large_right_sides_;
  std::vector<RewriteRule> since_split_;  ///< The first few rules that have made a term grow since the last split.
  std::size_t split_work_ = 0;
  std::size_t trace_limit_;
  std::size_t trace_lines_ = 0;
  Message trace_;
};

}  // namespace scholium::rewriting
